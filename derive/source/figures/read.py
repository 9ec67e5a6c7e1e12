"""The `figures` of a problem file."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Literal

from derive.errors import DeriveError, did_you_mean, listing
from derive.formula.tree import names
from derive.source.faults import Faults
from derive.source.figures.common import Labels, kind_of, only, paper_length
from derive.source.figures.images import read_image
from derive.source.figures.networks import read_network
from derive.source.figures.phasors import read_phasors
from derive.source.figures.plots import curves_of, read_plot
from derive.source.figures.schema import FIGURES
from derive.source.figures.sketches import read_label, read_sketch
from derive.source.folders import Folders
from derive.source.problem.questions import is_inherited
from derive.source.spec.figure import AT_THE_END, Content, FigureSpec, Image, Label, Plot, Polyline
from derive.source.spec.problem import Problem
from derive.source.spec.prose import Prose
from derive.source.text.prose import slots
from derive.source.text.slot_checks import slot_faults
from derive.source.yaml.nodes import MapNode, SeqNode, as_map

__all__ = ["FIGURES", "read_figures"]


def read_figures(node: MapNode, problem: Problem, folders: Folders) -> Mapping[str, FigureSpec]:
    """`problem` is complete but for its figures."""
    figures: dict[str, FigureSpec] = {}
    faults = Faults()
    for name, _ in node.items():
        own = Faults()
        with own:
            figure = _figure(name, node, problem, folders)
            captions = [text.captions.get(name, ()) for text in problem.texts.values()]
            for prose in (*_all_prose(figure.labels, problem), *captions):
                own.add(*slot_faults(prose, problem, node.entries, on_paper=figure.where == "statement"))
            figures[name] = figure
        if own and is_inherited(node, name, problem) and node.map(name).text("in") == "key":
            figures.pop(name, None)  # it shows what this problem no longer has
        else:
            faults.add(*own.found)
    faults.raise_any()
    return figures


def _figure(name: str, figures: MapNode, problem: Problem, folders: Folders) -> FigureSpec:
    node, labels = figures.map(name), Labels(problem)
    where: Literal["statement", "key"] = "key" if node.text("in") == "key" else "statement"
    kind = kind_of(
        MapNode(dict(node.items()), figures.key_place(name), node.keys),
        ("image", "plot", "network", "sketch", "phasors"),
        "a figure",
    )
    keys = ("in", "width", kind, *(["labels"] if kind == "image" else []), *(["after"] if where == "key" else []))
    only(node, keys, f"{'an' if kind == 'image' else 'a'} {kind} in the {where}")
    width = paper_length(node.scalar("width"))
    content: Content
    if kind == "image":
        path = folders.file(file := node.required("image"))
        placed = tuple(read_label(as_map(item), labels) for item in node.list("labels"))
        content = Image(path, read_image(path, file.place), placed)
    elif kind == "plot":
        plot, first = _with_repeated(name, figures)
        content = read_plot(plot, problem, labels, chart=first.text("in") == "statement", secret=where == "statement")
        width = width or paper_length(first.scalar("width"))
    elif kind == "network":
        content = read_network(node.list(kind), labels)
    elif kind == "phasors":
        content = read_phasors(node.list(kind), problem, labels, secret=where == "statement")
    else:
        content = read_sketch(node.list(kind), labels)
    givens = frozenset(_shown(content, labels.read, problem)) & problem.givens.keys()
    after = _after(node, problem) or (AT_THE_END if kind == "phasors" else "")  # it shows results
    return FigureSpec(
        name, where, figures.key_place(name), content, after, width, tuple(labels.read), frozenset(givens)
    )


def _with_repeated(name: str, figures: MapNode) -> tuple[MapNode, MapNode]:
    """A plot with what it repeats written into it, and the figure that it first came from."""
    own = figures.map(name).map("plot")
    if (repeated := own.scalar("repeat")) is None:
        return own, figures.map(name)
    order = list(figures.entries)
    earlier = [other for other in order[: order.index(name)] if "plot" in figures.map(other)]
    if (wanted := repeated.text.strip()) not in earlier:
        remedy = did_you_mean(wanted, earlier) or "Name a plot that stands above this one."
        raise DeriveError(f"there is no earlier plot `{wanted}`", repeated.place, remedy)
    base, first = _with_repeated(wanted, figures)
    curves, marks = curves_of(base) + own.list("curves"), base.list("marks") + own.list("marks")
    lists = {"curves": SeqNode(curves, own.place), "marks": SeqNode(marks, own.place)}
    return MapNode({**base.entries, **own.entries, **lists}, own.place, {**base.keys, **own.keys}), first


def _after(node: MapNode, problem: Problem) -> str:
    after = node.scalar("after")
    known = list(dict.fromkeys([*problem.laws, *(point for text in problem.texts.values() for point in text.answer)]))
    if after and after.text.strip() not in known:
        remedy = did_you_mean(after.text, known) or (f"Name one of {listing(known)}." if known else "Remove `after`.")
        raise DeriveError(f"there is no law or marking point `{after.text}`", after.place, remedy)
    return node.text("after")


def _all_prose(labels: Iterable[Label], problem: Problem) -> Iterator[Prose]:
    for label in labels:
        yield from (label.prose, *(text.labels.get(label.key, ()) for text in problem.texts.values()))


def _shown(content: Content, labels: list[Label], problem: Problem) -> Iterator[str]:
    """The names whose values are told by a label, or can be read off at a corner or a mark."""
    for prose in _all_prose(labels, problem):
        yield from (slot.path[0] for slot in slots(prose) if slot.path[-1] not in ("symbol", "unit"))
    if isinstance(content, Plot) and content.numbers:
        points = [
            point for curve in content.curves if isinstance(curve.course, Polyline) for point in curve.course.points
        ]
        for point in (*points, *((mark.x, mark.y) for mark in content.marks)):
            yield from (name for formula in point if formula for name in names(formula))
