"""The numbers of a problem's figures and tables: those of the statement first, then those of the key."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from derive.solver.steps import laws_of
from derive.source.spec.prose import Prose, Slot, Tex

if TYPE_CHECKING:
    from derive.document.localised import Wording


def figure_number(wording: "Wording", name: str) -> str:
    problem = wording.problem
    case = wording.worked.cases[0]
    told = {law: k for k in case.outline.shown for law in laws_of(case.plan.steps[k])}

    def position(name: str) -> tuple[bool, int]:
        figure = problem.figures[name]
        if figure.where == "statement" or not figure.after:
            return figure.where == "key", -1
        order = told or {point: k for k, point in enumerate(wording.text.answer)}
        return True, order.get(figure.after, len(case.plan.steps) + len(order))

    return f"{wording.number}.{sorted(problem.figures, key=position).index(name) + 1}"


def table_number(wording: "Wording", name: str) -> str:
    return f"{wording.number}.{[*stated_tables(wording), *key_tables(wording)].index(name) + 1}"


def stated_tables(wording: "Wording") -> list[str]:
    """A table or series is printed where a text names it."""
    return list(dict.fromkeys(_tables(wording.text.statement)))


def key_tables(wording: "Wording") -> list[str]:
    text = wording.text
    prose = [
        text.approach,
        *text.steps.values(),
        *text.roots.values(),
        *text.answer.values(),
        text.conclusion,
        *text.captions.values(),
    ]
    stated = stated_tables(wording)
    return [name for name in dict.fromkeys(name for part in prose for name in _tables(part)) if name not in stated]


def slots(prose: Prose) -> Iterator[Slot]:
    for piece in prose:
        inner = piece.pieces if isinstance(piece, Tex) else (piece,)
        yield from (slot for slot in inner if isinstance(slot, Slot))


def _tables(prose: Prose) -> Iterator[str]:
    return (slot.path[1] for slot in slots(prose) if slot.path[0] == "table" and len(slot.path) > 1)
