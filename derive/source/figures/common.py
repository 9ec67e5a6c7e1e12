"""What all kinds of figures are made of: labels, points and lengths."""

import re
from collections.abc import Collection, Iterable
from dataclasses import replace
from typing import cast

from derive.errors import DeriveError, did_you_mean, listing
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.units import parse_unit
from derive.source.spec.figure import Label, Side
from derive.source.spec.problem import Problem
from derive.source.text.prose import read_prose
from derive.source.yaml.nodes import MapNode, ScalarNode

_GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|"
    "nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|omega"
)
_SYMBOL = re.compile(rf"([^\W\d_]|(var)?({_GREEK})|dT|Re|Nu|Pr|Gr|Ra|Bi|Fo)\d*(_\w+)?", re.IGNORECASE)
_WORD = re.compile(r"[^\W\d]\w*")
_FARTHEST = 10_000


class Labels:
    """Reads the labels of one figure, and keeps them."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.read: list[Label] = []
        self.names = {*problem.givens, *problem.unknowns, *problem.variables, *problem.functions, *problem.tables}
        self._keys = {key for text in problem.texts.values() for key in text.labels}
        # The heading of a series' column does not take the place of a symbol.
        self._keys -= self.names & {column for series in problem.series.values() for column in series.columns}

    def of(self, node: MapNode, key: str) -> Label | None:
        scalar = node.scalar(key)
        return self.label(scalar) if scalar and scalar.text.strip() else None

    def label(self, node: ScalarNode) -> Label:
        text = node.text.strip()
        if text in self._keys:
            return self._kept(Label(node.place, key=text))
        if text in self.names or (node.plain and _SYMBOL.fullmatch(text)):
            return self.symbol(node)
        if node.plain and _WORD.fullmatch(text) and not text.isupper() and len(self.problem.texts) > 1:
            remedy = (
                did_you_mean(text, self._keys | self.names) or "Add it there, or quote it to print it as it stands."
            )
            raise DeriveError(
                f"the label `{text}` is neither a symbol nor a key of `text.LANGUAGE.labels`", node.place, remedy
            )
        return self._kept(Label(node.place, prose=read_prose(node, self.names)))

    def symbol(self, node: ScalarNode) -> Label:
        return self._kept(Label(node.place, symbol=node.text.strip()))

    def _kept(self, label: Label) -> Label:
        self.read.append(label)
        return label


def numbers(node: ScalarNode, counts: Collection[int], example: str, farthest: float = _FARTHEST) -> tuple[float, ...]:
    """Numbers with spaces between them."""
    words = node.text.split()
    remedy = f"Write numbers with a space between them and a decimal point, as in `{example}`."
    if len(words) not in counts or any(word.endswith(",") for word in words):
        raise DeriveError(f"`{node.text}` is not {' or '.join(map(str, counts))} numbers", node.place, remedy)
    found = tuple(replace(node, text=word).number() for word in words)
    if any(abs(number) > farthest for number in found):
        raise DeriveError(f"`{node.text}` is too far out", node.place, f"Keep each number within {farthest:g}.")
    return found


def kind_of(node: MapNode, kinds: Iterable[str], what: str) -> str:
    """The one key that says what an entry is. Its value may be empty."""
    kinds = list(kinds)
    found = [key for key in node.entries if key in kinds]
    if len(found) > 1:
        cause = f"{what} cannot be both `{found[0]}` and `{found[1]}`"
        raise DeriveError(cause, node.key_place(found[1]), "Give each an entry of its own.")
    if not found:
        raise DeriveError(
            f"this does not say what kind of {what.split()[-1]} it is", node.place, f"Add one of {listing(kinds)}."
        )
    return found[0]


def only(node: MapNode, allowed: Collection[str], what: str) -> None:
    """A key that would be ignored is a mistake."""
    if (key := next((key for key, _ in node.items() if key not in allowed), None)) is not None:
        raise DeriveError(f"`{key}` has no meaning for {what}", node.key_place(key), "Remove it.")


def side_of(node: MapNode) -> Side | None:
    return cast(Side, node.text("side")) or None


def paper_length(node: ScalarNode | None) -> float | None:
    """In points."""
    if node is None:
        return None
    length = parse_quantity(node.text, node.place)
    if length.unit.dimension != parse_unit("m").dimension or not 0.01 <= length.si <= 0.25:
        raise DeriveError(f"`{node.text}` is not a length from 10 mm to 250 mm", node.place, "Write it as in `90 mm`.")
    return length.si * 72 / 0.0254
