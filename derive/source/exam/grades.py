"""An exam's `grades`: from which percent each is given, and which points count besides the exam's."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise

from derive.errors import DeriveError, Place, did_you_mean, listing
from derive.formula.quantities.numbers import parse_number
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_scalar

_COUNTRIES = {"sr": "serbia", "pl": "poland", "cs": "czechia", "ru": "russia"}
PRESETS = {
    "serbia": ("5", {"6": 51, "7": 61, "8": 71, "9": 81, "10": 91}),
    "poland": ("2", {"3": 50, "3.5": 60, "4": 70, "4.5": 80, "5": 90}),
    "czechia": ("F", {"E": 50, "D": 60, "C": 70, "B": 80, "A": 90}),
    "russia": ("2", {"3": 55, "4": 70, "5": 90}),
}


@dataclass(frozen=True)
class Grading:
    fail: str
    passes: Mapping[str, Decimal]  # the lowest percent of each, rising
    outside: Mapping[str, Decimal] = field(default_factory=dict)  # the most points of each other work

    def grade(self, percent: Fraction) -> str:
        """Nothing is rounded: 50.9 % is less than 51 %."""
        return next((name for name, least in reversed([*self.passes.items()]) if percent >= least), self.fail)


def preset(name: str, place: Place | None = None) -> Grading:
    key = _COUNTRIES.get(name.lower(), name.lower())
    if key not in PRESETS:
        remedy = did_you_mean(name, PRESETS) or f"Choose one of {listing(PRESETS)}."
        raise DeriveError(f"there is no preset of grades `{name}`", place, remedy)
    fail, passes = PRESETS[key]
    return Grading(fail, {grade: Decimal(least) for grade, least in passes.items()})


def read_grading(node: Node) -> Grading:
    if not isinstance(node, MapNode):
        return preset(as_scalar(node).text.strip(), node.place)
    start = preset(named.text.strip(), named.place) if (named := node.scalar("preset")) else Grading("", {})
    own = {grade: _amount(as_scalar(least), 100) for grade, least in node.map("from").items()}
    if start.passes and (strange := [grade for grade in own if grade.replace(",", ".") not in start.passes]):
        remedy = f"Its passes are {listing(start.passes)}. For other grades, leave `preset` out and give `fail`."
        raise DeriveError(f"the preset has no pass `{strange[0]}`", node.map("from").key_place(strange[0]), remedy)
    passes = {**start.passes, **{grade.replace(",", "."): least for grade, least in own.items()}}
    passes = passes if start.passes else dict(sorted(own.items(), key=lambda pair: pair[1]))
    fail = node.text("fail", start.fail)
    if not passes or not fail:
        remedy = "Write `preset: poland`, or your own as in `fail: F` and `from: {C: 50, B: 70, A: 90}`."
        raise DeriveError("`grades` needs a `preset`, or `fail` and `from`", node.place, remedy)
    for (lower, least), (higher, more) in pairwise(passes.items()):
        if more <= least:
            cause = f"the grade `{higher}` begins at {more} %, which is not above the {least} % of `{lower}`"
            raise DeriveError(cause, node.key_place("from"), "Give each grade a higher percent than the one below it.")
    return Grading(fail, passes, {name: _amount(as_scalar(most), 10_000) for name, most in node.map("outside").items()})


def _amount(node: ScalarNode, most: int) -> Decimal:
    number = Decimal(str(parse_number(node.text.strip().rstrip("% "), node.place).number)).normalize() + 0
    if not 0 < number <= most:
        raise DeriveError(f"{number} is out of range here", node.place, f"Write a number above 0 and up to {most}.")
    return number
