"""The steady response of a linear differential equation to sinusoidal forcing, as an amplitude and a lag."""

from dataclasses import dataclass, field, replace

from derive.formula.algebra import TWO, ZERO, add, call, div, is_zero, known_sign, mul, neg, power, sub, times
from derive.formula.polynomial import coefficients
from derive.formula.quantities.quantity import Unit
from derive.formula.quantities.units import parse_unit
from derive.formula.tree import BuiltinCall, Const, Deriv, Div, Equation, Expr, Name, rewrite, substitute, walk
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.equation import LinearForm, OdeProblem
from derive.solver.steps import DerivedEquation, Move, MoveKind

_MOST_WAVES = 4
_WAVE = "#wave"
_RIGHT_ANGLE = Div(Const("pi"), TWO)


@dataclass(frozen=True)
class _Wave:
    """size · sin(frequency · x + ...), or the same with cos."""

    size: Expr
    call: BuiltinCall
    frequency: Expr


@dataclass
class ParticularSolution:
    """It may hold names of its own, which `definitions` explain."""

    formula: Expr
    definitions: list[Move] = field(default_factory=list)

    @property
    def meanings(self) -> dict[str, Expr]:
        return {
            move.equation.left.id: move.equation.right
            for move in self.definitions
            if isinstance(move.equation.left, Name)
        }

    def defined_after(self, context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
        """Makes the definitions laws, and tells them next."""
        for move in self.definitions:
            context.bring_in(replace(relation, equation=move.equation, moves=(*relation.moves, move)))
        return replace(relation, moves=(*relation.moves, *self.definitions))


def particular_solution(ode: OdeProblem, linear: LinearForm) -> ParticularSolution | None:
    if oscillation := _forced_oscillation(ode, linear):
        return oscillation
    formula = ode.particular(ode.context, linear)
    return None if formula is None else ParticularSolution(formula)


def _forced_oscillation(ode: OdeProblem, linear: LinearForm) -> ParticularSolution | None:
    """None unless the forcing is a constant and a few sinusoids."""
    context, y, x, place = ode.context, ode.function, ode.variable, ode.relation.place
    c, b, a = (*linear.coefficients, ZERO)[:3]
    level, waves = _taken_apart(context, linear.forcing, x)
    if not waves or is_zero(c):
        return None
    stem, _, numeral = y.rpartition("_") if ode.is_stage else (y, "", "")
    definitions: list[Move] = []

    def named(kind: MoveKind, value: Expr, wishes: list[str], unit: Unit, like: str = "") -> Name:
        name = Name(context.new_unknown(wishes, unit, place, like))
        definitions.append(Move(kind, Equation(name, value)))
        return name

    def response(wave: _Wave, mark: str) -> Expr:
        inertia, angle, function = mul(a, power(wave.frequency, TWO)), wave.call.args[0], wave.call.function
        is_natural = not is_zero(a) and context.agree(c, inertia)
        real, imaginary = ZERO if is_natural else sub(c, inertia), mul(wave.frequency, b)
        if is_natural and is_zero(b):  # resonance
            growth = div(mul(wave.size, Name(x)), mul(TWO, a, wave.frequency))
            return times(growth, call("sin", angle)) if function == "cos" else neg(times(growth, call("cos", angle)))
        modulus = add(real, imaginary) if is_natural or is_zero(b) else _hypotenuse(real, imaginary)
        wishes = [f"{stem.upper()}_m{mark}"] * (stem in ("i", "u")) + [f"A_{stem}{mark}"]
        amplitude = named("forced_amplitude", div(wave.size, modulus), wishes, context.unit(y).step)
        if is_natural:
            angle = sub(angle, _RIGHT_ANGLE)
        elif not is_zero(b):
            lag = _argument(context, real, imaginary)
            angle = sub(angle, named("forced_lag", lag, [f"phi{mark}"], parse_unit("deg")))
        return times(amplitude, call(function, angle))

    mean = div(level, c)
    if not is_zero(level) and not isinstance(mean, Name):
        mean = named("forced_mean", mean, [f"{y}_av"], context.unit(y), like=y)
    marks = (f"_{k}" * (len(waves) > 1) + f"_{numeral}" * ode.is_stage for k in range(1, len(waves) + 1))
    found = ParticularSolution(add(mean, *map(response, waves, marks)), definitions)
    written = substitute(found.formula, found.meanings)
    left = add(*(mul(one, Deriv(written, x, k) if k else written) for k, one in enumerate(linear.coefficients)))
    context.confirm(context.agree(linear.forcing, left), ode.relation)
    return found


def _hypotenuse(first: Expr, second: Expr) -> Expr:
    return call("sqrt", add(power(first, TWO), power(second, TWO)))


def _argument(context: PlanningContext, real: Expr, imaginary: Expr) -> Expr:
    """With the arctangent of a calculator, where a sign is known."""
    if known_sign(real, context.signs) > 0:
        return call("atan", div(imaginary, real))
    if known_sign(imaginary, context.signs) > 0:
        return sub(_RIGHT_ANGLE, call("atan", div(real, imaginary)))
    return BuiltinCall("atan2", (imaginary, real))


def _taken_apart(context: PlanningContext, forcing: Expr, x: str) -> tuple[Expr, list[_Wave]]:
    """The constant and the sinusoids; none of those if anything else varies."""
    calls = dict.fromkeys(
        node
        for node in walk(forcing)
        if isinstance(node, BuiltinCall) and node.function in ("sin", "cos") and context.varies(node, x)
    )
    rest, waves = forcing, list[_Wave]()
    for one in calls:
        parts, angle = coefficients(rewrite(rest, {one: Name(_WAVE)}), _WAVE), coefficients(one.args[0], x)
        if not parts or not angle or not len(parts) == len(angle) == 2:
            return forcing, []
        if any(context.varies(part, x) for part in (parts[1], *angle)):
            return forcing, []
        rest = parts[0]
        waves.append(_Wave(parts[1], one, angle[1]))
    return (forcing, []) if context.varies(rest, x) or len(waves) > _MOST_WAVES else (rest, waves)
