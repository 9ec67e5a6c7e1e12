"""The other reading of an angle: degrees for radians, radians for turns, and a phase that goes on past ±180°."""

import math
import re
from collections.abc import Collection, Mapping
from dataclasses import replace
from decimal import Decimal

from derive.formula import algebra
from derive.formula import tree as t
from derive.formula.algebra import TWO, as_whole, factors, whole
from derive.formula.quantities.quantity import Quantity, Unit
from derive.formula.quantities.unit_table import dimension
from derive.formula.quantities.units import parse_unit
from derive.source.meaning.bare_numbers import GIVE_ANGLES, TRIGONOMETRIC, has_unit, name_of, opened, units_of
from derive.source.meaning.sites import sites
from derive.source.meaning.terms import Junction, junctions
from derive.source.spec.problem import Problem

_ANGULAR_SPEED = re.compile(r"(omega|Omega|[wωΩ])([_\d].*)?")
_SPEED_IN_TURNS = re.compile(r"[nNf]([_\d].*)?")
_PER_SECOND = dimension(s=-1)
_TURN = (TWO, t.Const("pi"))


def in_degrees(problem: Problem, formula: t.Formulation, *, in_sines_only: bool = False) -> t.Formulation:
    """With `deg` on each bare number that stands where an angle does: cos(30), 90 − φ, 360/z."""
    units, angles, degree = units_of(problem), _angles(problem), parse_unit("deg")

    def is_angle(node: t.Expr) -> bool:
        if isinstance(node, t.Add):
            return any(map(is_angle, node.terms))
        parts = factors(node)[1]
        return any(
            name_of(part) in angles
            or (isinstance(part, t.BuiltinCall) and part.function in GIVE_ANGLES)
            or (isinstance(part, t.Num) and has_unit(part.value.unit, "deg"))
            or (part is not node and isinstance(part, t.Add) and is_angle(part))
            for part in parts
        )

    def is_degrees_unsaid(node: t.Expr) -> bool:
        given = problem.givens.get(name_of(node))
        return given is not None and not given.value.unit.parts and max(abs(v.si) for v in given.extremes) > 2 * math.pi

    def as_angle(node: t.Expr, least: float) -> t.Expr:
        if isinstance(node, t.Add | t.Neg):
            changed = t.map_children(node, lambda child: as_angle(child, least))
            # Once one term is in degrees, so are the others: 180 − 57·(d₂ − d₁)/a.
            return changed if changed == node else t.map_children(changed, like_the_rest)
        _, above, below = factors(node)
        numbers = [part for part in (*above, *below) if isinstance(part, t.Num)]
        converts = t.Const("pi") in t.walk(node) or any(
            _is_near_pi(one.value.number) or one.value.unit.parts for one in numbers
        )
        if converts or any(has_unit(units.get(name_of(part)), "deg", "rad") for part in t.walk(node)):
            return node
        unsaid = [part for part in above if is_degrees_unsaid(part)]
        if unsaid and len(above) - len(numbers) + len(below) <= 1 and all(one.value.number <= 4 for one in numbers):
            return t.rewrite(node, {unsaid[0]: t.Mul((unsaid[0], t.Num(Quantity(Decimal(1), degree))))})
        large = [one for one in above if isinstance(one, t.Num) and one.value.number > least and not one.value.exponent]
        counts = all(name not in units or not units[name].parts for name in t.names(node))
        if large and not is_angle(node) and (not t.names(node) or large[0].value.number % (15 if counts else 90) == 0):
            return t.rewrite(node, {large[0]: t.Num(replace(large[0].value, unit=degree))})
        return node

    def is_over_an_angle(node: t.Expr) -> bool:
        return isinstance(node, t.OverRange) and node.kind != "sum" and node.variable in angles

    def like_the_rest(node: t.Expr) -> t.Expr:
        large = [one for one in factors(node)[1] if isinstance(one, t.Num) and one.value.number > 9]
        if not large or is_angle(node) or t.Const("pi") in t.walk(node):
            return node
        return t.rewrite(node, {large[0]: t.Num(replace(large[0].value, unit=degree))})

    def beside(parts: tuple[t.Expr, ...]) -> dict[t.Expr, t.Expr]:
        """Beside a name in degrees any number is suspect; beside other angles, one that is more than a half turn."""
        if not any(map(is_angle, parts)):
            return {}
        exact = any(
            has_unit(units.get(name_of(part.arg if isinstance(part, t.Neg) else part)), "deg") for part in parts
        )
        return {
            part: part if isinstance(part, t.Name) and not exact else as_angle(part, 0 if exact else 2 * math.pi)
            for part in parts
        }

    def tested(test: t.Test) -> t.Test:
        if isinstance(test, t.Logic):
            return replace(test, tests=tuple(map(tested, test.tests)))
        changed = beside(test.operands)
        return t.map_test(test, lambda side: changed.get(side, side))

    def visit(node: t.Expr) -> t.Expr:
        node = t.map_children(node, visit)
        if isinstance(node, t.BuiltinCall) and node.function in TRIGONOMETRIC:
            return replace(node, args=(as_angle(node.args[0], 4.9),))
        if in_sines_only:
            return node
        if isinstance(node, t.If):
            return replace(node, test=tested(node.test))
        if is_over_an_angle(node) and isinstance(node, t.OverRange):
            return replace(node, low=as_angle(node.low, 2 * math.pi), high=as_angle(node.high, 2 * math.pi))
        if isinstance(node, t.Mul | t.Div) and any(map(is_over_an_angle, factors(node)[1])):
            # A mean over a period: 1/360 before the integral.
            periods = [one for one in factors(node)[2] if (as_whole(one) or 1) % 30 == 0 and isinstance(one, t.Num)]
            return t.rewrite(node, {one: t.Num(replace(one.value, unit=degree)) for one in periods})
        changed = beside(node.terms) if isinstance(node, t.Add) else {}
        return t.map_children(node, lambda term: changed.get(term, term))

    formula = t.map_formula(formula, visit)
    if in_sines_only:
        return formula
    if isinstance(formula, t.Equation):
        changed = beside((formula.left, formula.right))
        return formula.map(lambda side: changed.get(side, side))
    return tested(formula) if isinstance(formula, t.Compare | t.Logic) else formula


def in_radians(problem: Problem, formula: t.Formulation, converted: Collection[str]) -> t.Formulation:
    """With 2π on each speed in rpm or Hz that stands where an angular speed does, and the other way round."""
    units = {name: unit for name, unit in units_of(problem).items() if name not in converted}
    changes: dict[str, t.Expr] = {}
    for pair in junctions(formula):
        turns, radians = _speeds(pair, units, "rpm", "Hz"), _speeds(pair, units, "rad")
        angular = {name: n for name, n in turns.items() if _ANGULAR_SPEED.fullmatch(name)}
        has_pi = any(_is_near_pi(number) for number, _ in pair.ratio.numbers)
        if has_pi:
            # ω = 2π·f with ω declared in rpm; and 2π·n with n declared in rad/s.
            wrong = angular if sum(angular.values()) and not sum(turns.values()) else {}
            counted = {name: n for name, n in radians.items() if _SPEED_IN_TURNS.fullmatch(name) and not turns}
            is_multiplied = sum(counted.values()) * sum(n for x, n in pair.ratio.numbers if x == math.pi) > 0
            changes |= {name: t.Div(t.Name(name), t.Mul(_TURN)) for name in counted if is_multiplied}
        else:
            is_mechanical = _has_torque(pair, units)
            wrong = (turns if radians or is_mechanical else angular) if sum(turns.values()) else {}
        changes |= {name: t.Mul((*_TURN, t.Name(name))) for name in wrong}
    return t.map_formula(formula, lambda side: t.substitute(side, changes))


def unwrapped(problem: Problem, formula: t.Formulation) -> t.Formulation:
    """With the phase of a long product as the sum of its factors' phases, which is not brought back within ±180°."""
    phasors = {name for name, unknown in problem.unknowns.items() if unknown.complex}
    definitions = {
        law.left.id: opened(problem, law).right
        for site, law in sites(problem).items()
        if isinstance(law, t.Equation) and isinstance(law.left, t.Name) and law.left.id in phasors and not site.mistake
    }

    def complex_factors(node: t.Expr, power: int, seen: tuple[str, ...]) -> list[tuple[int, t.Expr]]:
        if isinstance(node, t.Name) and node.id in definitions and node.id not in seen:
            return complex_factors(definitions[node.id], power, (*seen, node.id))
        if not any(part == t.Const("j") or name_of(part) in phasors for part in t.walk(node)):
            return []
        if isinstance(node, t.Pow) and (n := as_whole(node.exponent)):
            return complex_factors(node.base, power * n, seen)
        sign, above, below = factors(node)
        if sign < 0 or above == [node]:
            return [(power, node)]
        sides = ((power, above), (-power, below))
        return [one for n, side in sides for part in side for one in complex_factors(part, n, seen)]

    def exponent(node: t.Expr) -> t.Expr | None:
        return node.args[0] if isinstance(node, t.BuiltinCall) and node.function == "exp" else None

    def visit(node: t.Expr) -> t.Expr:
        if isinstance(node, t.Add):
            parts = [(term, visit(term)) for term in node.terms]
            return t.Add(tuple(one for old, new in parts for one in ([old] if new == old else algebra.terms(new))))
        node = t.map_children(node, visit)
        if not isinstance(node, t.BuiltinCall) or node.function != "arg":
            return node
        found = complex_factors(node.args[0], 1, ())
        # A phasor in polar form has no preferred turn; a delay, exp(−jωτ), has.
        units = units_of(problem)
        has_delay = any(units[name].dimension[2] for _, part in found if exponent(part) for name in t.names(part))
        if not has_delay and sum(abs(n) for n, part in found if not exponent(part)) < 3:
            return node
        terms: list[t.Expr] = []
        for n, part in found:
            phase: t.Expr = (
                t.BuiltinCall("im", (raised,)) if (raised := exponent(part)) else t.BuiltinCall("arg", (part,))
            )
            phase = t.Num(Quantity(Decimal(90), parse_unit("deg"))) if part == t.Const("j") else phase
            term = phase if abs(n) == 1 else t.Mul((whole(abs(n)), phase))
            terms.append(term if n > 0 else t.Neg(term))
        return t.Add(tuple(terms))

    return t.map_formula(formula, visit)


def _angles(problem: Problem) -> set[str]:
    """The names that are declared as angles, go into a sine by themselves, or are given by an inverse function."""
    found = {name for name, unit in units_of(problem).items() if str(unit) in ("deg", "rad")}
    for formula in sites(problem).values():
        calls = [node for node in t.walk(formula) if isinstance(node, t.BuiltinCall)]
        found |= {name_of(call.args[0]) for call in calls if call.function in TRIGONOMETRIC}
        if isinstance(formula, t.Equation) and formula.right in [
            call for call in calls if call.function in GIVE_ANGLES
        ]:
            found.add(name_of(formula.left))
    return found - {""}


def _is_near_pi(number: float) -> bool:
    """π, 2π, 4π², 60/2π or 180/π, or the inverse of one, however rounded."""
    known = (math.pi, 2 * math.pi, 4 * math.pi**2, math.sqrt(2) * math.pi, 30 / math.pi, 3e4 / math.pi, 180 / math.pi)
    return bool(number) and any(abs(way / one - 1) < 0.004 for one in known for way in (number, 1 / number))


def _speeds(pair: Junction, units: Mapping[str, Unit], *symbols: str) -> dict[str, float]:
    powers = pair.ratio.powers
    return {n: powers[n] for n in powers if has_unit(units.get(n), *symbols) and units[n].dimension == _PER_SECOND}


def _has_torque(pair: Junction, units: Mapping[str, Unit]) -> bool:
    """A torque is in N·m, and a moment of inertia in kg·m²; work for each turn would be in J."""
    held = [units[name] for name in pair.ratio.powers if name in units]
    return any(
        (has_unit(unit, "N") and unit.dimension == dimension(2, 1, -2)) or unit.dimension == dimension(2, 1)
        for unit in held
    )
