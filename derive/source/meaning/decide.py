"""Taking the reading of each formula where only one is in use, and noting a doubt where two are."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import cast

from derive.errors import Place
from derive.formula import spot_check
from derive.formula import tree as t
from derive.formula.algebra import is_zero
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import CELSIUS, KELVIN, NO_DIMENSION
from derive.formula.quantities.scales import on_scale, without_kelvin
from derive.formula.spelling import spelled
from derive.source.meaning import angles
from derive.source.meaning.bare_numbers import has_unit, in_numbers, opened, units_of
from derive.source.meaning.celsius_or_kelvin import scales
from derive.source.meaning.celsius_uses import Temperatures
from derive.source.meaning.conversions import conversion
from derive.source.meaning.sites import map_sites, sites
from derive.source.spec.doubt import Doubt, Edit, Site
from derive.source.spec.problem import Function, Problem, Table

_AS_QUANTITIES = t.Meant(numbers=False)


@dataclass(frozen=True)
class _Reading:
    """A formula as it would be typed."""

    formula: t.Formulation
    meant: t.Meant | None = None

    @property
    def text(self) -> str:
        if self.meant is None:
            return spelled(self.formula)
        only = "".join(f", {name}" + f" in {unit}" * bool(unit) for name, unit in self.meant.only)
        return f"{'numbers' if self.meant.numbers else 'quantities'}({spelled(self.formula)}{only})"


@dataclass(frozen=True)
class _Decision:
    taken: _Reading
    typed: _Reading  # the same, with the words that vouch for it
    other: _Reading
    celsius: tuple[str, ...]  # the temperatures that only the other takes in °C
    is_reread: bool  # what is taken differs from what the bare formula computes
    ways: tuple[str, ...] = ()  # in which else the other differs


def as_said(problem: Problem) -> Problem:
    """With what the author has said in words put into the formulas."""
    said = _inherited({site: _meant(formula) for site, formula in sites(problem).items()})
    return map_sites(problem, lambda site, formula: _lowered(problem, _Reading(formula, said[site])))


def decided(
    problem: Problem, dimensions: Dimensions, differences: Mapping[str, bool], vouched: Collection[str]
) -> Problem:
    """`problem` is as it was typed, and has passed the check of dimensions. `vouched` names are meant in kelvin."""
    sources: dict[str, Table | Function] = {**problem.tables, **problem.functions}
    readings = {name for name, unit in units_of(problem).items() if unit.offset and name not in vouched}
    readings |= {name for name, one in sources.items() if one.unit and one.unit.offset}
    for_kelvin = [name for name, one in problem.functions.items() if KELVIN in one.parameter_units]
    temperatures = Temperatures(dimensions, readings, {**differences, **dict.fromkeys(vouched, False)}, for_kelvin)
    typed, decisions = sites(problem), dict[Site, _Decision]()
    said = _inherited({site: _meant(formula) for site, formula in typed.items()})

    for site, formula in typed.items():
        meant = said[site]
        if (meant and meant.numbers) or any(isinstance(node, t.Bare | t.WithUnit) for node in t.walk(formula)):
            continue
        if site.kind == "function":
            if not (inside := _in_function(problem, site.name, temperatures)):
                continue
            decisions[site] = _on_scales(formula, inside)
            body = cast(t.Expr, decisions[site].taken.formula)
            functions = {**problem.functions, site.name: replace(problem.functions[site.name], body=body)}
            problem = replace(problem, functions=functions)
        elif not site.mistake:
            decisions[site] = (
                _on_scales(formula, temperatures, meant) if meant else _read(problem, formula, temperatures)
            )
        elif (right := decisions.get(Site("law", site.name))) and right.is_reread and site.kind == "law" and not meant:
            # Beside a law that is taken as typed, so is a mistake: the wrong scale may be its very point.
            numbers = right.taken.meant and replace(right.taken.meant, is_inherited=True)
            decisions[site] = _on_scales(formula, temperatures, numbers)

    def taken(site: Site, formula: t.Formulation) -> t.Formulation:
        return _lowered(problem, decisions[site].taken if site in decisions else _Reading(formula, said[site]))

    doubtful = {site: one for site, one in decisions.items() if (one.ways or one.celsius) and not site.mistake}
    on_scales = [site for site, one in doubtful.items() if one.celsius]
    groups = [on_scales] * bool(on_scales) + [[site] for site in doubtful if site not in on_scales]
    doubts = tuple(_doubt(problem, group, doubtful, typed) for group in groups)
    return replace(map_sites(problem, taken), doubts=doubts)


def _meant(formula: t.Formulation) -> t.Meant | None:
    return formula.meant if isinstance(formula, t.Equation | t.Compare | t.Logic) else None


def _inherited(said: Mapping[Site, t.Meant | None]) -> dict[Site, t.Meant | None]:
    """A mistake is written like the law that it changes."""
    found = dict(said)
    for site, own in said.items():
        if site.mistake and site.kind == "law" and own is None and (right := said.get(Site("law", site.name))):
            found[site] = replace(right, is_inherited=True)
    return found


def _lowered(problem: Problem, reading: _Reading) -> t.Formulation:
    formula = reading.formula
    if reading.meant and reading.meant.numbers:
        # Whoever puts in bare numbers has the calculator set to degrees.
        in_degrees = angles.in_degrees(problem, opened(problem, formula), in_sines_only=True)
        formula = in_numbers(problem, in_degrees, reading.meant)
    return t.map_formula(formula, without_kelvin)


def _in_function(problem: Problem, name: str, outer: Temperatures) -> Temperatures | None:
    """A parameter is a temperature in °C if a law passes it one. None if no law calls the function."""
    function = problem.functions[name]
    kinds = dict.fromkeys(function.parameters, NO_DIMENSION)
    readings = set(outer.readings) - set(function.parameters)
    callers = [
        (outer, formula)
        for site, formula in sites(problem).items()
        if site.kind != "function" and not site.mistake and not ((meant := _meant(formula)) and meant.numbers)
    ]
    callers += [
        (inside, one.body)
        for other, one in problem.functions.items()
        if any(isinstance(node, t.UserCall) and node.name == name for node in t.walk(one.body))
        if (inside := _in_function(problem, other, outer))
    ]
    calls = [(c, n) for c, formula in callers for n in t.walk(formula) if isinstance(n, t.UserCall) and n.name == name]
    for caller, call in calls:
        for parameter, arg in zip(function.parameters, call.args, strict=True):
            kinds[parameter] = caller.dimensions.of(arg) or kinds[parameter]
            readings |= {parameter} if caller.is_level(arg) else set()
    dimensions = replace(outer.dimensions, names={**outer.dimensions.names, **kinds})
    differences = {other: kind for other, kind in outer.differences.items() if other not in kinds}
    return replace(outer, dimensions=dimensions, readings=readings, differences=differences) if calls else None


def _on_scales(formula: t.Formulation, temperatures: Temperatures, meant: t.Meant | None = None) -> _Decision:
    marks = _scales(formula, temperatures)
    celsius, kelvin, either = (
        [node for node, scale in marks if scale == one] for one in ("celsius", "kelvin", "either")
    )
    # Among bare numbers, a temperature stays in °C unless it is said to be in kelvin.
    is_bare = meant is not None and meant.numbers
    typed = _Reading(_marked(formula, celsius, [*either, *kelvin * is_bare]), meant)
    other = _Reading(_marked(formula, [*celsius, *either], kelvin * is_bare), meant)
    names = tuple(dict.fromkeys(spelled(node) for node in either if not isinstance(node, t.Num)))
    return _Decision(typed, typed, other, names, is_reread=is_bare or bool(celsius))


def _read(problem: Problem, formula: t.Formulation, temperatures: Temperatures) -> _Decision:
    """Of a formula of which the author has not said whether it is for numbers."""
    found = conversion(problem, opened(problem, formula))
    certain = found if found and found.is_certain else None
    decision = _on_scales(formula, temperatures, certain.meant if certain else None)
    ways = []

    def reread(reading: _Reading, way: str, change: Callable[[Problem, t.Formulation], t.Formulation]) -> _Reading:
        whole = opened(problem, reading.formula)
        if (changed := change(problem, whole)) == whole:
            return reading
        ways.append(way)
        return replace(reading, formula=changed)

    other = decision.other
    if not (certain and any(has_unit(unit, "deg") for unit in certain.units.values())):
        other = reread(other, "with its bare angles in degrees", angles.in_degrees)
    if not certain and (found := conversion(problem, other.formula) if ways else found):
        other = _on_scales(other.formula, temperatures, found.meant).other
        ways.append(f"for numbers ({', '.join(f'{name} in {unit}' for name, unit in found.units.items())})")
    in_radians = partial(angles.in_radians, converted=found.units if found else ())
    other = reread(other, "with a turn counted as 2π radians", in_radians)
    other = reread(other, "with the phase continued beyond ±180°", angles.unwrapped)
    typed = replace(decision.typed, meant=decision.typed.meant or (_AS_QUANTITIES if ways else None))
    return replace(decision, typed=typed, other=other, ways=tuple(ways))


def _scales(formula: t.Formulation, temperatures: Temperatures) -> list[tuple[t.Expr, str]]:
    """Each temperature for which the scale matters. In ϑ = (m₁·ϑ₁ + m₂·ϑ₂)/(m₁ + m₂) it matters for none."""
    uses = temperatures.uses(formula)
    readings = [reading for use in uses for reading in use.readings]
    if not readings:
        return []
    if isinstance(formula, t.Equation):
        moved = t.sides(_marked(formula, readings, ()))
        before, after = (t.Add((left, t.Neg(right))) for left, right in (t.sides(formula), moved))
        if spot_check.agree(before, after, {}):
            return []
    found = zip(uses, scales(uses, formula, temperatures), strict=True)
    return [(reading, scale) for use, scale in found for reading in use.readings]


def _marked(formula: t.Formulation, celsius: Sequence[t.Expr], kelvin: Sequence[t.Expr]) -> t.Formulation:
    """By identity, since the same name may stand in a difference too."""
    marks = {id(node): KELVIN for node in kelvin} | {id(node): CELSIUS for node in celsius}

    def mark(node: t.Expr) -> t.Expr:
        inner = t.map_children(node, mark)
        if id(node) not in marks or (isinstance(node, t.Num) and marks[id(node)] == KELVIN):
            return inner
        return (
            t.Num(replace(node.value, unit=KELVIN), place=node.place)
            if isinstance(node, t.Num) and node.value.unit == CELSIUS
            else on_scale(inner, marks[id(node)])
        )

    sides = t.sides(formula)
    if len(sides) == 2 and marks.get(id(sides[0])) == CELSIUS and isinstance(zero := sides[1], t.Num) and is_zero(zero):
        # ϑ(0) = 0 stays a condition.
        return t.map_formula(formula, lambda side: t.Num(replace(zero.value, unit=CELSIUS)) if side is zero else side)
    return t.map_formula(formula, mark)


def _doubt(
    problem: Problem, group: Sequence[Site], decisions: Mapping[Site, _Decision], typed: Mapping[Site, t.Formulation]
) -> Doubt:
    def place(site: Site) -> Place:
        return typed[site].place or problem.place

    names = list(dict.fromkeys(name for site in group for name in decisions[site].celsius))
    ways = [f"with {', '.join(names)} in °C"] * bool(names)
    ways += dict.fromkeys(way for site in group for way in decisions[site].ways)
    edits = tuple(
        Edit(
            site,
            place(site),
            decisions[site].typed.text,
            decisions[site].other.text,
            _lowered(problem, decisions[site].other),
        )
        for site in group
    )
    return Doubt(f"with {', '.join(names)} in kelvin" if names else "", " and ".join(ways), edits)
