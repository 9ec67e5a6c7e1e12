"""Each conversion is made once, in sight: that of a given before the first step, that of a result on its own line."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from derive.document.localised import LocalisedSolution
from derive.document.numbers.absolute import OFFSET
from derive.document.numbers.converted import conversion_of, origin
from derive.page.blocks import Block, Display, Link
from derive.page.math import Math, Sign, row
from derive.solver.evaluation.solved import SolvedCase


@dataclass(frozen=True)
class _Result:
    name: str
    first: str  # in the unit in which its line gives it first
    case: SolvedCase
    line: int


class ConversionLedger:
    """What the lines of one key have used. A name here may be the `id` of a converted value."""

    def __init__(self, localised: LocalisedSolution) -> None:
        self.localised = localised
        self.first_used: dict[str, int] = {}  # in which line
        self._with_numbers: dict[str, set[str]] = {}  # in which cases
        self._results: dict[str, list[_Result]] = {}  # by the number of their line

    def note_symbols(self, names: Iterable[str], line: int) -> None:
        for name in names:
            self.first_used.setdefault(name, line)

    def note_numbers(self, names: Sequence[str], case: SolvedCase, line: int, sought: Sequence[str]) -> None:
        self.note_symbols(names, line)
        for name in names:
            if origin(name) not in sought:
                self._with_numbers.setdefault(name, set()).add(case.label)

    def note_result(self, name: str, first: str, case: SolvedCase, number: str, line: int) -> None:
        self._results.setdefault(number, []).append(_Result(name, first, case, line))

    def other_units(self, name: str) -> list[str]:
        """The conversions of a value whose numbers go into some line."""
        return [other for other in self._with_numbers if other != name and origin(other) == name]

    def is_absolute(self, name: str) -> bool:
        """Whether it is a temperature in °C with a symbol of its own in kelvin."""
        symbol = self.localised.notation.symbol
        if any(origin(name) in case.plan.aliases for case in self.localised.worked.cases):
            return False
        return bool((found := conversion_of(name)) and found.is_absolute) and symbol(name) != symbol(origin(name))

    def undefined_absolutes(self) -> list[str]:
        """Each T that the key uses before a line of its own gives it."""
        lines = {result.name: result.line for results in reversed(self._results.values()) for result in results}
        return [
            name
            for name, line in self.first_used.items()
            if self.is_absolute(name) and line < lines.get(origin(name), line + 1)
        ]

    def has_numbers(self, name: str) -> bool:
        """Whether the value goes into a line, in any unit, or into a step that is computed without one."""
        inputs = (
            held
            for case in self.localised.worked.cases
            for k in case.dependencies.shown
            if case.dependencies.needed.intersection(case.dependencies.titles(case.plan.steps[k]))
            for held in case.dependencies.inputs[k]
        )
        return name in map(origin, self._with_numbers) or name in inputs

    def is_used_in(self, name: str, case: SolvedCase) -> bool:
        return case.label in self._with_numbers.get(name, ())

    def in_terms_of_celsius(self, name: str) -> Math:
        """ϑ₁ + 273.15 K."""
        notation = self.localised.notation
        return row(notation.symbol(origin(name)), Sign("+"), notation.quantity(OFFSET))

    def with_conversions(self, block: Block) -> Block:
        """A line whose result later lines take in another unit, with that conversion."""
        if not isinstance(block, Display):
            return block
        links, notation = list(block.links), self.localised.notation
        for result in self._results.get(block.number, ()):
            for name in sorted(self.other_units(result.name), key=self.is_absolute):
                value = self.localised.shown(name, result.case)
                if name == result.first or any(link.math == value for link in links):
                    continue
                if self.is_absolute(name):
                    links += [Link("⇒", notation.symbol(name)), Link("=", self.in_terms_of_celsius(name))]
                links.append(Link("=", value))
        return replace(block, links=tuple(links))
