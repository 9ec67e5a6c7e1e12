"""y″ + a₁·y′ + a₀·y = g with constant coefficients, solved through its characteristic equation."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from derive.formula.algebra import (
    TWO,
    UNITY,
    ZERO,
    add,
    call,
    div,
    is_zero,
    known_sign,
    mul,
    neg,
    power,
    signed_product,
    sub,
    times,
    whole,
)
from derive.formula.cancel import neat
from derive.formula.quantities.conversion import in_si
from derive.formula.quantities.quantity import ONE, Unit
from derive.formula.tree import Add, Comparator, Compare, Div, Equation, Expr, Mul, Name, Neg, substitute
from derive.solver.planning.context import PlanningContext
from derive.solver.planning.ode.equation import LinearForm, OdeProblem
from derive.solver.planning.ode.harmonic import particular_solution
from derive.solver.steps import DerivedEquation, Guard, Move, MoveKind

DAMPING: tuple[Comparator, ...] = ("<", ">", "=")


class Response:
    """Once solved, it tells what the solution is made of, from which a coupled function follows."""

    def __init__(self, ode: OdeProblem, damping: Expr, stiffness: Expr, forcing: Expr, steady: str) -> None:
        self._ode, self._context = ode, ode.context
        self._damping, self._stiffness, self._forcing, self._steady = damping, stiffness, forcing, steady
        self._rate = ONE.per(in_si(ode.context.unit(ode.variable).step))
        start = ode.condition(0)
        self._elapsed = sub(Name(ode.variable), start.point if start else ZERO)
        self._defined: list[DerivedEquation] = []
        self._a: Expr = ZERO
        self._b: Expr = ZERO
        self._envelope: Expr = UNITY
        self._basis: list[Expr] = []
        self.particular: Expr = ZERO
        self.amplitudes: list[tuple[Expr, Expr]] = []  # of each part of the free response, in y and in y′
        self.is_double = False

    def standard_form(self, kind: MoveKind) -> DerivedEquation:
        """The equation with names for its coefficients and its steady value."""
        ode, context, y = self._ode, self._context, Name(self._ode.function)
        a = self._a = self._coefficient(["a_1", "b_1", "k_1"], self._rate, self._damping)
        b = self._b = self._coefficient(["a_0", "b_0", "k_0"], self._rate.per(ONE.per(self._rate)), self._stiffness)
        is_settling = not is_zero(b) and not context.varies(self._forcing, ode.variable)
        if is_settling:
            self.particular, lines = self.steady(y.id, neat(div(self._forcing, self._stiffness)), self._steady)
            self._defined += lines
        left = add(ode.derivative(2), signed_product(a, ode.derivative(1)), signed_product(b, sub(y, self.particular)))
        stated = relation = ode.relation.then(kind, Equation(left, ZERO if is_settling else self._forcing))
        for line in self._defined:
            relation = replace(relation, moves=(*relation.moves, line.moves[-1]))
            context.bring_in(replace(line, moves=(*stated.moves, line.moves[-1])))
        if not is_settling and not is_zero(self._forcing):
            found = particular_solution(ode, LinearForm((b, a, UNITY), self._forcing))
            context.confirm(found is not None, relation)
            if found:
                self.particular, relation = found.formula, found.defined_after(context, relation)
        return relation

    def general_solution(
        self, relation: DerivedEquation, time_constants: Sequence[str], *, is_real: bool = False
    ) -> DerivedEquation:
        """`is_real` says that the roots are real and distinct for all values."""
        a, b, s = self._a, self._b, Name(self._context.free_name(["s", "p", "r"]))
        relation = relation.then("characteristic", Equation(add(power(s, TWO), signed_product(a, s), b), ZERO))
        if is_zero(b):
            self._without_stiffness(relation, s.id, time_constants)
        else:
            ways: tuple[Comparator, ...] = (">",) if time_constants else DAMPING
            test = (power(a, TWO), mul(whole(4), b))
            match ">" if is_real else compared(self._context, self._ode, *test, ways, {}, relation.moves):
                case ">":
                    self._real(relation, s.id, time_constants)
                case "<":
                    self._oscillating(relation)
                case _:
                    self._double(relation, s.id, a)
        free = self.free([own for own, _ in self.amplitudes])
        return relation.then("general", Equation(Name(self._ode.function), add(self.particular, free)))

    def free(self, amplitudes: Sequence[Expr]) -> Expr:
        total = add(*map(times, amplitudes, self._basis))
        return total if self._envelope == UNITY else Mul((self._envelope, total))

    def steady(self, function: str, value: Expr, name: str) -> tuple[Expr, list[DerivedEquation]]:
        """What stands for a steady value in the solution, and the line that defines that."""
        context, relation = self._context, self._ode.relation
        if context.varies(value, self._ode.variable) or (not name and (is_zero(value) or isinstance(value, Name))):
            return value, []
        name = name or context.new_unknown([f"{function}_inf"], context.unit(function), relation.place, like=function)
        return Name(name), [relation.then("at_rest", Equation(Name(name), value))]

    def _parameter(
        self, wishes: Sequence[str], unit: Unit, value: Expr, after: DerivedEquation, kind: MoveKind
    ) -> Name:
        if name := self._ode.of_an_earlier_stage(value):
            return name
        name = Name(self._context.new_unknown(wishes, unit, after.place))
        self._context.bring_in(after.then(kind, Equation(name, value)))
        return name

    def _coefficient(self, wishes: Sequence[str], unit: Unit, value: Expr) -> Expr:
        if is_zero(value):
            return ZERO
        if name := self._ode.of_an_earlier_stage(value):
            return name
        name = Name(self._context.new_unknown(wishes, unit, self._ode.relation.place))
        self._defined.append(self._ode.relation.then("parameter", Equation(name, value)))
        return name

    def _constants(self) -> tuple[Name, Name]:
        """Beside a root of zero, the first is the level of the function, and may be a temperature."""
        context, unit = self._context, self._context.unit(self._ode.function)
        second = unit.per(context.unit(self._ode.variable)) if self.is_double else unit.step
        used = {name.partition("_")[0] for name in context.problem.givens}  # C₁ beside a heat capacity would mislead
        first, other = ([f"{letter}_{k}" for letter in sorted("CAK", key=lambda one: one in used)] for k in (1, 2))
        one = self._ode.constant(context, first, unit if is_zero(self._b) else unit.step)
        return one, self._ode.constant(context, other, second)

    def _real(self, relation: DerivedEquation, s: str, named: Sequence[str]) -> None:
        a, b = self._a, self._b
        spread = call("sqrt", sub(power(a, TWO), mul(whole(4), b)))
        values: list[Expr] = [Div(Add((Neg(a), way)), TWO) for way in (spread, Neg(spread))]
        values = [call("sqrt", Neg(b)), Neg(call("sqrt", Neg(b)))] if is_zero(a) else values
        roots = [
            self._parameter([f"{s}_{k}", f"r_{k}"], self._rate, value, relation, "real_roots")
            for k, value in enumerate(values, 1)
        ]
        signs = self._context.signs
        decays = known_sign(self._damping, signs) > 0 and known_sign(self._stiffness, signs) > 0
        parts = [self._exponential(relation, root, k, named, decays=decays) for k, root in enumerate(roots)]
        self._basis = [shape for shape, _ in parts]
        self.amplitudes = [(c, mul(c, rate)) for c, (_, rate) in zip(self._constants(), parts, strict=True)]

    def _exponential(
        self, relation: DerivedEquation, root: Expr, k: int, named: Sequence[str], *, decays: bool
    ) -> tuple[Expr, Expr]:
        """The part of the solution that belongs to a root, and its rate. A decay in time has a time constant."""
        context, unit = self._context, self._context.unit(self._ode.variable).step
        if k >= len(named) and not (decays and unit.dimension[2]):
            return call("exp", mul(root, self._elapsed)), root
        value = neg(div(UNITY, root))
        if k < len(named):
            tau = Name(named[k])
            context.bring_in(relation.then("time_constants", Equation(tau, value)))
        else:
            tau = self._parameter([f"tau_{k + 1}"], unit, value, relation, "time_constants")
        return call("exp", Neg(div(self._elapsed, tau))), Neg(div(UNITY, tau))

    def _oscillating(self, relation: DerivedEquation) -> None:
        a, b = self._a, self._b
        delta = (
            ZERO
            if is_zero(a)
            else self._parameter(["delta", "beta"], self._rate, div(a, TWO), relation, "complex_roots")
        )
        frequency = call("sqrt", sub(b, power(delta, TWO)))
        omega = self._parameter(["omega", "omega_d", "k"], self._rate, frequency, relation, "complex_roots")
        one, two = self._constants()
        self._envelope = call("exp", neg(mul(delta, self._elapsed)))
        self._basis = [call(function, mul(omega, self._elapsed)) for function in ("cos", "sin")]
        self.amplitudes = [
            (one, sub(mul(omega, two), mul(delta, one))),
            (two, sub(neg(mul(omega, one)), mul(delta, two))),
        ]

    def _double(self, relation: DerivedEquation, s: str, a: Expr) -> None:
        self.is_double = True
        root = (
            ZERO
            if is_zero(a)
            else self._parameter([f"{s}_1", "r_1"], self._rate, Neg(div(a, TWO)), relation, "double_root")
        )
        one, two = self._constants()
        self._envelope, self._basis = call("exp", mul(root, self._elapsed)), [UNITY, self._elapsed]
        self.amplitudes = [(one, add(mul(root, one), two)), (two, mul(root, two))]

    def _without_stiffness(self, relation: DerivedEquation, s: str, named: Sequence[str]) -> None:
        """One root is zero, as where two bodies exchange heat only with each other."""
        context, a, sign = self._context, self._a, known_sign(self._damping, self._context.signs)
        if is_zero(a) or (not sign and compared(context, self._ode, a, ZERO, ("!=", "="), {}, relation.moves) == "="):
            if not is_zero(self._forcing):
                self.particular = (
                    context.algebra.particular((ZERO, ZERO, UNITY), self._forcing, self._ode.variable) or ZERO
                )
            self._double(relation, s, ZERO)
            return
        root = self._parameter([f"{s}_1", "r_1"], self._rate, Neg(a), relation, "zero_root")
        shape, rate = self._exponential(relation, root, 0, named, decays=sign > 0)
        one, two = self._constants()
        self._basis, self.amplitudes = [UNITY, shape], [(one, ZERO), (two, mul(two, rate))]


def compared(
    context: PlanningContext,
    ode: OdeProblem,
    left: Expr,
    right: Expr,
    ways: tuple[Comparator, ...],
    meanings: Mapping[str, Expr],
    moves: tuple[Move, ...] = (),
) -> Comparator:
    """The way that this plan is for."""
    if ode.function in context.stages:
        way = next(
            (how for how in ways if context.holds(Compare((substitute(left, meanings), right), (how,)))), ways[0]
        )
    else:
        way = ways[context.fork(f"{ode.function}''", len(ways))]
    law, test = ode.relation.law, Compare((left, right), (way,))
    context.guards.append(Guard(law, test, (), ode.relation.place, general=True, moves=moves))
    return way
