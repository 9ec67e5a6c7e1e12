"""Every `{{ slot }}` must name something that can be printed, and none on the paper may tell an answer."""

from collections.abc import Collection, Iterator, Sequence

from derive.errors import DeriveError, did_you_mean, listing
from derive.source.spec.problem import Problem
from derive.source.spec.prose import Prose, Slot
from derive.source.text.prose import slots
from derive.source.values import no_such

_FORMS = ("value", "symbol", "number", "unit")


def slot_names(problem: Problem) -> list[str]:
    """Everything that a slot may start with."""
    rows = [f"{stem}_{one.index}" for one in problem.series.values() for stem in (*one.columns, *one.computed)]
    declared = (problem.givens, problem.unknowns, problem.variables, problem.groups, problem.functions, problem.tables)
    return [*(name for names in declared for name in names), *problem.vectors, *rows, "law", "figure", "table"]


def slot_faults(prose: Prose, problem: Problem, figures: Collection[str], *, on_paper: bool) -> Iterator[DeriveError]:
    for slot in slots(prose):
        if fault := _fault(slot, problem, figures):
            yield fault
        elif on_paper and tells_answer(slot, problem):
            name = slot.path[0]
            cause = f"this prints the value of `{name}` on the paper, and `{name}` is asked for"
            yield DeriveError(cause, slot.place, f"For its symbol alone, write `{{{{ {name}.symbol }}}}`.")


def figure_faults(problem: Problem) -> Iterator[DeriveError]:
    for figure in problem.figures.values():
        proses = [label.prose for label in figure.labels]
        for text in problem.texts.values():
            proses += [text.captions.get(figure.name, ()), *(text.labels.get(one.key, ()) for one in figure.labels)]
        for prose in proses:
            yield from slot_faults(prose, problem, problem.figures, on_paper=figure.where == "statement")


def tells_value(slot: Slot) -> bool:
    return len(slot.path) == 1 or slot.path[-1] not in ("symbol", "unit")


def tells_answer(slot: Slot, problem: Problem) -> bool:
    unknowns = [problem.unknowns.get(name) for name in problem.components(slot.path[0])]
    return tells_value(slot) and any(one and not one.of and one.name in problem.find for one in unknowns)


def _fault(slot: Slot, problem: Problem, figures: Collection[str]) -> DeriveError | None:
    name, *rest = slot.path
    name, labels = problem.components(name)[0], [case.label for case in problem.cases]
    if name in problem.groups:
        rest = rest[1:] if rest and rest[0] in labels else rest
        return _form(slot, rest, rest[:1], labels)
    if name in problem.givens or (name in problem.unknowns and not problem.unknowns[name].of):
        return _form(slot, rest[1:] if rest and rest[0] in labels else rest, _FORMS, labels)
    if name in problem.unknowns or name in problem.variables:
        return _form(slot, rest, ("symbol", "unit"), ())
    if name == "law" and name not in problem.functions:
        if not rest or rest[0] not in problem.laws:
            return no_such("law", "".join(rest[:1]), problem.laws, slot.place)
        return _form(slot, rest[1:], [regime.name for regime in problem.laws[rest[0]].regimes if regime.name], ())
    if name in ("figure", "table") and name not in problem.functions:
        known = figures if name == "figure" else problem.table_names
        return None if len(rest) == 1 and rest[0] in known else no_such(name, ".".join(rest), known, slot.place)
    if name in (names := slot_names(problem)):
        return _form(slot, rest, ("symbol",), ())
    remedy = did_you_mean(name, names) or "A slot names a given, an unknown, a variable or a function."
    return DeriveError(f"`{name}` is not declared", slot.place, remedy)


def _form(slot: Slot, rest: Sequence[str], forms: Sequence[str], labels: Sequence[str]) -> DeriveError | None:
    if not rest or (len(rest) == 1 and rest[0] in forms):
        return None
    wrong = rest[1] if rest[0] in forms else rest[0]
    cases = f", after one of the cases {listing(labels)} where it matters" if labels else ""
    remedy = did_you_mean(wrong, forms) or (f"It takes {listing(forms)}{cases}." if forms else "Leave it out.")
    kind = "case" if len(wrong) == 1 else "form"
    return DeriveError(f"`{slot.path[0]}` has no {kind} `{wrong}`", slot.place, remedy)
