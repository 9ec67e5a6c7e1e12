"""Reading a key as a marker would, for the faults that make it unfit to hand out."""

import cmath
from contextlib import suppress
from itertools import pairwise

from calculator import calculate_sides
from recomputing import equations, is_numeric

from derive.document.localised import LocalisedSolution
from derive.document.problem import solution, statement
from derive.page.blocks import Display, Heading, Items, Paragraph, Tabular
from derive.page.inline import Formula
from derive.page.math import Fraction, Measure, Script, Sign, children, items_of
from derive.render.latex_math import math_latex
from derive.render.text import math_text


def proofread(model, worked, language):
    """Asserts the rules, and returns how many equations in symbols it could test with the values."""
    localised = LocalisedSolution(model, worked, language)
    before, blocks = statement(localised), solution(localised)
    displays = [block for block in blocks if isinstance(block, Display)]
    has_a_zero = any(given.unit.offset and not given.digits for case in worked.cases for given in case.givens.values())
    for display in displays:
        for math in (display.first, *(link.math for link in display.links)):
            assert storeys(math) <= 2, display.number
            assert has_a_zero or model.problem.tables or "− 0 °C" not in " ".join(math_text(math).split())
    _nothing_twice(blocks, displays)
    _defined_before_use(localised, [*before, *blocks])
    return _true_at_face_value(localised, blocks)


def storeys(math):
    return isinstance(math, Fraction) + max(map(storeys, children(math)), default=0)


def _nothing_twice(blocks, displays):
    lines = [(display.label, display.first, display.links) for display in displays if display.kind != "test"]
    if any(isinstance(block, Heading) for block in blocks):
        return  # each case is worked apart
    assert len(set(lines)) == len(lines), [d.number for d in displays if lines.count((d.label, d.first, d.links)) > 1]
    for first, second in pairwise(displays):
        assert second.label or list(equations(first))[-1][-2:] != next(equations(second))[:2], second.number
    sentences = [block.text for block in blocks if isinstance(block, Paragraph)]
    assert all(first != second for first, second in pairwise(sentences))


def _symbols(localised, case):
    """Each printed symbol that has a value, with that value at face value: ϑ as so many degrees, T in kelvin."""
    found = {}
    for name, value in case.values.items():
        if name not in case.plan.aliases:
            unit, symbol = localised.units(case)[name], localised.notation.symbol
            found[symbol(name)] = (unit.from_si(value) if unit.offset else value / unit.factor, str(unit))
            if unit.offset and symbol(name + "@") != symbol(name):
                found[symbol(name + "@")] = (value, "K")
    return found


def _defined_before_use(localised, blocks):
    """Every symbol whose value goes into a line has had that value, or its formula, further up."""
    valued, seen, formula = set(_symbols(localised, localised.worked.cases[0])), set(), None
    symbol = localised.notation.symbol
    for block in blocks:
        if isinstance(block, Tabular):  # its columns, for every row
            stems = {_stem(part.math) for cell in block.head for part in cell if isinstance(part, Formula)}
            seen |= {one for one in valued if _stem(one) in stems}
        elif isinstance(block, Paragraph | Items):
            text = block.text if isinstance(block, Paragraph) else [part for item in block.items for part in item.text]
            seen |= {held for part in text if isinstance(part, Formula) for held in _held(part.math, valued)}
            for vector in localised.problem.vectors.values():
                if any(isinstance(part, Formula) and _held(part.math, {symbol(vector.name)}) for part in text):
                    seen |= set(map(symbol, vector.components))
        for members in equations(block) if isinstance(block, Display) else ():
            formula = next((member for member in reversed(members[1:]) if not is_numeric(member)), None)
            if formula is not None and len(members) > 2 and is_numeric(members[-1]):
                assert _held(formula, valued) <= seen | _held(members[0], valued), (
                    f"{block.number}: {math_text(formula)}"
                )
            seen |= _held(members[0], valued) if members else set()


def _stem(symbol):
    return symbol.base if isinstance(symbol, Script) else symbol


def _held(math, symbols):
    plain = Script(math.base, math.sub) if isinstance(math, Script) and math.sub else _stem(math)
    if math in symbols or plain in symbols:
        return {math if math in symbols else plain}
    items = items_of(math)
    pairs = {whole for whole in symbols if len(own := items_of(whole)) > 1 and _within(own, items)}
    covered = {item for whole in pairs for item in items_of(whole)}
    inner = [] if isinstance(math, Measure) else [math.sup] if isinstance(math, Script) and math.sub else children(math)
    return pairs | {held for child in inner if child and child not in covered for held in _held(child, symbols)}


def _within(part, items):
    return any(items[k : k + len(part)] == part for k in range(len(items)))


def _true_at_face_value(localised, blocks):
    """An equation with a Celsius symbol in an absolute role is false for the values of its symbols."""
    cases, count = localised.worked.cases, 0
    if len({id(case.plan) for case in cases}) > 1:
        return 0
    values = {math_latex(symbol): value for symbol, value in _symbols(localised, cases[0]).items()}
    named_t = any(
        unit.offset and "T" in math_latex(localised.notation.symbol(name))
        for name, unit in localised.units(cases[0]).items()
    )
    problem = localised.problem
    of_stages = [problem.laws[name].regimes[0].equation for stage in problem.stages for name in stage.laws]
    settings = [localised.equation(law, cases[0]).sides for law in of_stages]  # true only within their stage
    for block in blocks:
        if not isinstance(block, Display) or block.label or block.kind == "test" or named_t:
            continue
        if (block.first, *(link.math for link in block.links)) in settings:
            continue
        for members in equations(block):
            for left, right in pairwise(member for member in members if not is_numeric(member)):
                if (sides := _sides(left, right, values)) is not None:
                    assert cmath.isclose(*sides, rel_tol=1e-6, abs_tol=1e-9) or "≈" in [
                        k.relation for k in block.links
                    ], block.number
                    count += 1
    return count


def _sides(left, right, values):
    """None for what holds a variable, a function, numbers put in, or an empirical formula's bare numbers."""
    if any(Sign("·") in items_of(side) or r"\mathrm{d}" in math_latex(side) for side in (left, right)):
        return None
    with suppress(KeyError, AssertionError, TypeError):
        return calculate_sides(math_latex(left), math_latex(right), values)
    return None
