"""The checks that need every declaration: dimensions, and temperatures against their differences."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

from derive.errors import DeriveError, Place, listing
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import TEMPERATURE, Quantity
from derive.formula.quantities.temperatures import (
    check_comparisons,
    infer_differences,
    is_ice_point,
    refuse_conversion_by_hand,
    refuse_difference_in_celsius,
)
from derive.formula.quantities.unit_table import CURRENCIES
from derive.formula.spelling import spelled
from derive.formula.tree import Add, Bare, BuiltinCall, Deriv, Equation, Num, OverRange, Test, UserCall, sides, walk
from derive.source.faults import Faults
from derive.source.meaning.bare_numbers import GIVE_ANGLES, all_declared, opened, units_of
from derive.source.meaning.decide import as_said, decided
from derive.source.meaning.logarithms import with_bare_logarithms
from derive.source.meaning.sites import map_sites, sites
from derive.source.problem.givens import each_given
from derive.source.problem.laws import mentioned
from derive.source.problem.pools import check_temperature
from derive.source.problem.stages import check_stages
from derive.source.spec.problem import Given, Problem, Unknown, Variable


def dimensions_of(problem: Problem) -> Dimensions:
    names = {name: unit.dimension for name, unit in units_of(problem).items()}
    signatures = {n: ([axis.unit.dimension for axis in t.axes], t.unit.dimension) for n, t in problem.tables.items()}
    functions: list[Unknown | Variable] = [*problem.unknowns.values(), *problem.variables.values()]
    signatures |= {
        f.name: ([names[x] for x in f.of], f.unit.dimension) for f in functions if f.of and set(f.of) <= set(names)
    }
    bodies = {name: (function.parameters, function.body) for name, function in problem.functions.items()}
    return Dimensions(names, signatures, bodies)


def checked(typed: Problem) -> Problem:
    """The problem with the meaning of each formula settled, and with what its laws say of each quantity in kelvin."""
    typed = with_bare_logarithms(typed)
    problem = as_said(typed)
    dimensions, faults = dimensions_of(problem), Faults()
    for title, formula, place in _formulas(problem):
        with faults:
            _check_calculus(problem, formula, place)
            _check_dimensions(problem, replace(dimensions, title=title, place=place), formula)
    with faults:
        check_stages(problem, dimensions)
    declared: list[Given | Unknown] = [*problem.givens.values(), *problem.unknowns.values()]
    scales = [name for name, unit in units_of(problem).items() if unit.offset]
    for entry in declared:
        if entry.name in scales:
            with faults:
                refuse_difference_in_celsius(entry.name, entry.place)
    faults.raise_any()

    known = {e.name: e.difference for e in declared if e.difference is not None} | dict.fromkeys(scales, False)
    laws = [regime.equation for law in problem.laws.values() for regime in law.regimes]
    ice_points = [
        n
        for n, given in problem.givens.items()
        if isinstance(given.value, Quantity) and is_ice_point(given.value) and not given.difference
    ]
    for law in laws:
        refuse_conversion_by_hand(law, scales, ice_points)
    found = infer_differences(laws, dimensions, known, scales)
    for _, formula, _ in _formulas(problem):
        if not isinstance(formula, Equation):
            with faults:
                check_comparisons(formula, dimensions, found, scales)
    found = {name: kind for name, kind in found.items() if dimensions.names.get(name) == TEMPERATURE}

    def marked(givens: Mapping[str, Given]) -> dict[str, Given]:
        givens = {n: replace(given, difference=found.get(n, given.difference)) for n, given in givens.items()}
        for given in givens.values():
            with faults:
                check_temperature(given, given.place)
        return givens

    unknowns = {
        n: replace(unknown, difference=found.get(n, unknown.difference)) for n, unknown in problem.unknowns.items()
    }
    inferred = replace(each_given(problem, marked), unknowns=unknowns)
    faults.raise_any()
    _refuse_two_currencies(problem)
    if typed.as_printed:
        return inferred
    vouched = [entry.name for entry in declared if entry.difference is False]
    read = decided(typed, dimensions, found, vouched)
    formulas = sites(read)
    return replace(map_sites(inferred, lambda site, _: formulas[site]), doubts=read.doubts)


def _check_dimensions(problem: Problem, dimensions: Dimensions, formula: Equation | Test) -> None:
    """Where a constant may hold the missing units, the remedy says how to tell that."""
    try:
        dimensions.check(formula)
    except DeriveError as error:
        whole = opened(problem, formula)
        bare = [node.value for node in walk(whole) if isinstance(node, Num) and not node.value.unit.parts]
        added = [node for part in (*walk(whole), Add(sides(whole))) if isinstance(part, Add) for node in part.terms]
        has_constant = any(not one.number.is_integer() or one.number > 4 for one in bare) or any(
            isinstance(node, Num) and node.value in bare and node.value.number > 1 for node in added
        )
        if not has_constant or any(
            isinstance(n, Bare) or (isinstance(n, Num) and n.value.unit.parts) for n in walk(whole)
        ):
            raise
        units = {name: unit for name, unit in all_declared(problem, whole).items() if unit.parts}
        listed = ", ".join(f"{name} in {unit}" for name, unit in units.items())
        kelvin = "".join(
            f" Write `kelvin({n})` if it takes `{n}` in K." for n in [n for n, u in units.items() if u.offset][:1]
        )
        remedy = f"If it is a formula for bare numbers ({listed}), write `numbers({spelled(formula)})`.{kelvin}"
        if inverse := [n for n in walk(formula) if isinstance(n, BuiltinCall) and n.function in GIVE_ANGLES]:
            remedy += f" Write `{spelled(inverse[0])}/(1 deg)` if it takes that angle in degrees."
        raise DeriveError(error.cause, error.place, f"{error.remedy}\n    {remedy}", error.note) from None


def _refuse_two_currencies(problem: Problem) -> None:
    """Money computes as a pure number, so nothing else would notice."""
    units = [*units_of(problem).values(), *(table.unit for table in problem.tables.values())]
    units += [
        node.value.unit for _, formula, _ in _formulas(problem) for node in walk(formula) if isinstance(node, Num)
    ]
    if len(used := sorted({part.symbol for unit in units for part in unit.parts} & set(CURRENCIES))) > 1:
        raise DeriveError(f"this problem mixes the currencies {listing(used)}", problem.place, "Use one of them.")


def _formulas(problem: Problem) -> Iterator[tuple[str, Equation | Test, Place]]:
    laws = [(f"law `{law.name}`", law) for law in problem.laws.values()]
    laws += [(f"mistake `{one.name}`", law) for one in problem.mistakes.values() for law in one.laws.values()]
    for title, law in laws:
        for regime in law.regimes:
            yield from ((title, formula, law.place) for formula in (regime.equation, regime.when) if formula)
    yield from (("this requirement", requirement.test, requirement.place) for requirement in problem.requirements)
    for verdict in problem.verdicts.values():
        yield from ((f"verdict `{verdict.name}`", test, verdict.place) for test in verdict.outcomes.values() if test)


def _check_calculus(problem: Problem, formula: Equation | Test, place: Place) -> None:
    running = {*problem.variables, *(name for name, unknown in problem.unknowns.items() if unknown.of)}
    for node in walk(formula):
        if (
            (isinstance(node, Deriv) and not (isinstance(formula, Equation) and _is_of_values(node, running)))
            or (isinstance(node, OverRange) and node.kind != "sum")
        ) and node.variable not in running:
            raise cannot_vary(node.variable, node.place or place)
        if isinstance(node, UserCall) and node.order and not (node.name in problem.unknowns and node.name in running):
            remedy = "Only an unknown with `of` takes a prime. Use `diff` for the derivative of a formula."
            raise DeriveError(f"`{node.name}` takes no prime", node.place or place, remedy)


def cannot_vary(name: str, place: Place) -> DeriveError:
    remedy = f"Declare `{name}` under `variable`, and give the value that it runs to another name."
    return DeriveError(f"`{name}` has a value, so it cannot vary here", place, remedy)


def _is_of_values(node: Deriv, running: Collection[str]) -> bool:
    """A partial derivative of a formula that has one value."""
    return node.partial and not mentioned(node.arg).intersection(running)
