"""A phasor diagram: arrows from the origin, or from the tip of another."""

from collections.abc import Sequence
from typing import cast

from derive.errors import DeriveError
from derive.formula.quantities.quantity import Dimension
from derive.formula.tree import Name, names
from derive.source.figures.common import Labels
from derive.source.figures.plot_formulas import Formulas
from derive.source.spec.figure import PhasorArrow, PhasorDiagram, Style
from derive.source.spec.problem import Problem
from derive.source.values import no_such
from derive.source.yaml.nodes import MapNode, Node


def read_phasors(nodes: Sequence[Node], problem: Problem, labels: Labels, *, secret: bool) -> PhasorDiagram:
    """A `secret` one stands on the paper."""
    formulas, arrows = Formulas(problem, checked=True), list[PhasorArrow]()
    called: dict[str, int] = {}
    scales: dict[Dimension, int] = {}
    for node in nodes:
        entry = node if isinstance(node, MapNode) else MapNode({"phasor": node}, node.place)
        written, start = entry.required("phasor"), entry.scalar("from")
        value, dimension = formulas.of_any_unit(written)
        scale = scales.setdefault(dimension, len(scales))
        if secret and (told := [name for name in names(value) if name in problem.find]):
            raise DeriveError(f"this draws the answer `{told[0]}` on the paper", written.place, "Put it `in: key`.")
        if start and start.text.strip() not in called:
            raise no_such("earlier arrow", start.text, called, start.place)
        earlier = called[start.text.strip()] if start else None
        if start and earlier is not None and arrows[earlier].scale != scale:
            cause = f"`{written.text}` cannot be added to `{start.text}`, which has another dimension"
            raise DeriveError(cause, start.place, "Remove `from`, or name another arrow.")
        label = labels.of(entry, "label") or (labels.symbol(written) if isinstance(value, Name) else None)
        called |= dict.fromkeys(filter(None, (entry.text("phasor"), entry.text("label"))), len(arrows))
        style = cast(Style | None, entry.text("style") or None)
        arrows.append(PhasorArrow(value, scale, written.place, label, earlier, style))
    return PhasorDiagram(tuple(arrows))
