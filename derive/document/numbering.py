"""The numbers of a problem's figures and tables: those of the statement first, then those of the key."""

from collections.abc import Iterator

from derive.document.localised import LocalisedSolution
from derive.solver.steps import laws_of
from derive.source.spec.prose import Prose
from derive.source.text.prose import slots


def figure_number(localised: LocalisedSolution, name: str) -> str:
    problem = localised.problem
    case = localised.worked.cases[0]
    told = {law: k for k in case.dependencies.shown for law in laws_of(case.plan.steps[k])}

    def position(name: str) -> tuple[bool, int]:
        figure = problem.figures[name]
        if figure.where == "statement" or not figure.after:
            return figure.where == "key", -1
        order = told or {point: k for k, point in enumerate(localised.text.answer)}
        return True, order.get(figure.after, len(case.plan.steps) + len(order))

    return f"{localised.number}.{sorted(problem.figures, key=position).index(name) + 1}"


def table_number(localised: LocalisedSolution, name: str) -> str:
    return f"{localised.number}.{[*stated_tables(localised), *key_tables(localised)].index(name) + 1}"


def stated_tables(localised: LocalisedSolution) -> list[str]:
    """A table or series is printed where a text names it."""
    return list(dict.fromkeys(_tables(localised.text.asking)))


def key_tables(localised: LocalisedSolution) -> list[str]:
    text = localised.text
    prose = [
        text.approach,
        *text.steps.values(),
        *text.roots.values(),
        *text.answer.values(),
        text.conclusion,
        *text.captions.values(),
    ]
    stated = stated_tables(localised)
    return [name for name in dict.fromkeys(name for part in prose for name in _tables(part)) if name not in stated]


def _tables(prose: Prose) -> Iterator[str]:
    return (slot.path[1] for slot in slots(prose) if slot.path[0] == "table" and len(slot.path) > 1)
