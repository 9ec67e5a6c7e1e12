"""Working through a key with a calculator: each line with numbers in it must give the result printed after it.

The numbers are read twice: with their units, and bare, as by a calculator that knows none.
"""

import math
import re
from functools import cache
from itertools import groupby, pairwise

from calculator import calculate_alike, calculate_bare, last_digit

from derive.document.localised import LocalisedSolution
from derive.document.problem import solution
from derive.page.blocks import Display, Paragraph
from derive.page.inline import Formula
from derive.page.math import Fence, Letter, Measure, Sign, children, items_of, row
from derive.render.latex_math import math_latex


def recompute(model, worked, language):
    """Asserts every line, and returns how many there were."""
    localised = LocalisedSolution(model, worked, language)
    own_units = tuple((printed, usual) for usual, printed in localised.text.units.items())
    count = 0
    for block in solution(localised):
        digits = model.problem.digits
        if isinstance(block, Display) and (unknown := model.problem.unknowns.get(block.name.partition(".")[0])):
            digits = unknown.digits or digits
        for members in equations(block):
            numbers = [member for member in members if is_numeric(member)]
            for first, second in (
                pair for column in zip(*map(_components, numbers), strict=True) for pair in pairwise(column)
            ):
                _check(math_latex(first), math_latex(second), digits, not is_value(first), own_units)
                count += 1
    return count


def _components(math):
    """Of the value of a vector, each with the unit; anything else is its own."""
    first, *unit = items_of(math)
    parts = (
        [
            list(part)
            for is_mark, part in groupby(items_of(first.body), lambda item: item in (Sign(","), Sign(";")))
            if not is_mark
        ]
        if isinstance(first, Fence)
        else []
    )
    if len(parts) < 2:
        return [math]
    unit = [inner for item in unit for inner in (item.items if isinstance(item, Measure) else (item,))]
    return [
        row(*sign, Measure((*(number.items if isinstance(number, Measure) else (number,)), *unit)))
        for *sign, number in parts
    ]


def equations(block):
    """The members of each chain of equalities in a numbered line, or in the list of data."""
    if isinstance(block, Display):
        items = [
            *items_of(block.first),
            *(i for link in block.links for i in (Sign(link.relation), *items_of(link.math))),
        ]
        rows = [items]
    else:
        is_data = isinstance(block, Paragraph) and block.role == "values"
        rows = [items_of(part.math) for part in block.text if isinstance(part, Formula)] if is_data else []
    for items in rows:
        members = [[]]
        for item in (*items, Sign("⇒")):
            if item == Sign("="):
                members.append([])
            elif isinstance(item, Sign) and item.text in "⇒≈∼<>≤≥≠,":
                yield [row(*member) for member in members if member]
                members = [[]]
            else:
                members[-1].append(item)


def is_numeric(math):
    if isinstance(math, Letter):
        return math.text == "π" or (math.upright and math.text in "ejJYIK")
    if isinstance(math, Measure):
        return True
    return all(map(is_numeric, children(math)))


def is_value(math):
    """A number as it is printed, with nothing left to compute."""
    number = r"[\d.{},\\]+(?:cdot\}10\^\{-?\d+\})?"
    imaginary, unit = rf"\\mathrm\{{j\}}{number}", r"\\ \\\w+\{[^{}]+\}(?:\^\{-?\d\})?"
    if re.fullmatch(rf"(?:\((?:-?{number} [-+] |-)?{imaginary}\)|-?{imaginary}){unit}", math_latex(math)):
        return True
    return len([item for item in items_of(math) if item != Sign("−")]) == 1 and not re.search(
        r"frac|sqrt|left|\\lceil", math_latex(math)
    )


@cache
def _check(numbers, result, digits, is_a_calculation, own_units):
    units = dict(own_units)
    found, printed, size = calculate_alike(numbers, result, units)
    if not is_a_calculation:
        found += _zero(numbers) - _zero(result)
    bare = calculate_bare(result, units)
    due = 10.0 ** (math.floor(math.log10(abs(bare))) + 1 - digits) if bare else 0
    step = max(last_digit(result, units=units), due) * (1 + 1e-9)
    assert _gap(found, printed) <= step * size, f"{numbers} = {result}"
    if is_a_calculation:
        typed = calculate_bare(numbers, units) / (size if result.endswith("°}") else 1)
        assert _gap(typed, bare) <= step, f"as bare numbers: {numbers} = {result}"


def _zero(value):
    """Where a converted temperature's scale begins."""
    return 273.15 if value.endswith("°C}") else 459.67 * 5 / 9 if value.endswith("°F}") else 0


def _gap(first, second):
    gap = complex(first - second)
    return max(abs(gap.real), abs(gap.imag))
