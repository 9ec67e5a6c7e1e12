"""Formulas that can be read in two ways. Whether that matters, only the numbers of both can tell."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from derive.errors import Place
from derive.formula.tree import Formulation


class Site(NamedTuple):
    """Where a formula stands in a problem."""

    kind: Literal["law", "regime", "function", "requirement", "verdict"]
    name: str
    position: int = 0  # of the regime, the requirement or the outcome
    mistake: str = ""

    @property
    def title(self) -> str:
        titles = {"regime": f"the regime of law `{self.name}`", "requirement": "this requirement"}
        return titles.get(self.kind, f"{self.kind} `{self.name}`")


@dataclass(frozen=True)
class Edit:
    site: Site
    place: Place
    keep: str  # the text that says that the formula is meant as it is computed now
    change: str  # the text that says the other reading
    changed: Formulation  # what that text comes to


@dataclass(frozen=True)
class Doubt:
    """The temperatures of a problem make one doubt together, since its laws must agree on their scale."""

    typed: str  # how each reading is described: "with theta in kelvin"
    other: str
    edits: tuple[Edit, ...]
