"""Working through a key with a calculator: each line with numbers in it must give the result printed after it."""

from functools import cache

from calculator import calculate, last_digit

from derive.document.localised import LocalisedSolution
from derive.document.problem import solution
from derive.page.blocks import Display
from derive.page.math import Letter, children
from derive.render.latex_math import math_latex


def recompute(model, worked, language):
    """Asserts every line, and returns how many there were."""
    displays = [b for b in solution(LocalisedSolution(model, worked, language)) if isinstance(b, Display)]
    own_units = tuple(
        (printed, usual) for usual, printed in LocalisedSolution(model, worked, language).text.units.items()
    )
    count = 0
    for k, display in enumerate(displays):
        if display.kind != "substituted":
            continue
        # The two roots of a quadratic are followed by the line that names their unknown.
        name = next(later.name for later in displays[k:] if later.name).partition(".")[0]
        unit = next(case.plan.unknowns[name].unit for case in worked.cases if name in case.plan.unknowns)
        members = [math_latex(link.math) for link in display.links if link.relation == "=" and _is_numeric(link.math)]
        if unit.offset and len(members) > 1 and members[-2].endswith((r"\mathrm{K}", r"\text{К}")):
            *others, kelvin, celsius = members
            if r"\cdot" not in kelvin and "+" not in kelvin.replace("+ 273", "") and "(" not in kelvin:
                assert abs(calculate(kelvin, "K") - 273.15 - calculate(celsius, "K")) < 1e-9, members
                members = [*others, kelvin]
        for numbers in members[:-1]:
            _check(numbers, members[-1], str(unit.step), own_units)
            count += 1
    return count


@cache
def _check(numbers, result, unit, own_units):
    units = dict(own_units)
    gap = complex(calculate(numbers, unit, units=units) - calculate(result, unit, units=units))
    assert max(abs(gap.real), abs(gap.imag)) <= last_digit(result, unit, units) * (1 + 1e-9), f"{numbers} = {result}"


def _is_numeric(math):
    if isinstance(math, Letter):
        return math.text == "π" or (math.upright and math.text in "ejJYIK")
    return all(map(_is_numeric, children(math)))
