"""What can be wrong with a problem that loads and solves: the findings of `derive check`."""

from collections import Counter
from collections.abc import Iterator, Sequence

from derive.document.marking_scheme import is_accepted
from derive.errors import DeriveError, listing
from derive.exam.survey import Sample
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.phasors import Phasor, Value, in_polar_form
from derive.formula.quantities.quantity import NO_DIMENSION, Quantity, Scalar
from derive.solver.declared_signs import declared_signs
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.overrides import restate
from derive.source.spec.keys import CaseKey
from derive.source.spec.problem import Problem, Reference, Text
from derive.source.text.prose import slots
from derive.source.text.slot_checks import tells_value

_COMPARED = 60  # variants whose accepted intervals are looked at; one in twenty may hold another value by chance
_TRIES = 12  # variants on which a mistake is tried


def unstated(problem: Problem, variants: Sequence[SolvedProblem]) -> Iterator[DeriveError]:
    """Givens on which an answer rests, and whose values a student is not told."""
    cases = {(case.label, id(case.dependencies)): case for worked in variants for case in worked.cases}.values()
    needed = {
        (name, case.label)
        for case in cases
        for answer in problem.find
        if problem.asks(answer, case.label)
        for name in case.dependencies.ancestors(answer)
    }
    by_cases = set(choose_inputs(problem).values)
    for code, text in problem.texts.items():
        told = _told(problem, text)
        missing = [
            str(CaseKey(name, label)) if (name, label) in by_cases else name
            for name, given in problem.givens.items()
            for label in sorted(label for other, label in needed if other == name)
            if not given.constant and (name, label) not in told
            if (name, "") not in told or (problem.cases_are_parts and (name, label) in by_cases)
        ]
        if text.statement and missing:
            cause = (
                f"the statement in `{code}` does not tell {listing(dict.fromkeys(missing))}, which the solution needs"
            )
            yield DeriveError(cause, text.place, f"Write it with a slot, as in `{{{{ {missing[0]} }}}}`.")


def unvarying(problem: Problem, variants: Sequence[SolvedProblem]) -> Iterator[DeriveError]:
    """A neighbour's answer should be of no use."""
    for key, name, values in _answers(problem, variants):
        unknown = problem.unknowns[name]
        printed = Counter(rounded(value, unknown.unit, unknown.digits or problem.digits) for value, _ in values)
        value, count = printed.most_common(1)[0]
        if not unknown.formula and len(values) > 1 and (count == len(values) or 2 * count > len(values) >= 5):
            how = (
                f"never varies: it is {value} in every"
                if count == len(values)
                else f"is {value} in {100 * count // len(values)} % of the"
            )
            remedy = "Give a `range` or `choose` to a given on which it depends."
            yield DeriveError(f"the answer `{key}` {how} variant{'s' * (count < len(values))}", unknown.place, remedy)


def lenient_tolerances(model: PlannedProblem, variants: Sequence[SolvedProblem]) -> Iterator[DeriveError]:
    """Accepted intervals that hold a mistake's result, or the value that an answer has if nothing happens."""
    problem, variants = model.problem, variants[:_COMPARED]
    series = model.problem.series.values()
    readings = {f"{column}_{k + 1}" for one in series for column in one.columns for k in range(one.length)}
    mistaken = {
        id(case): (k, model.mistaken(worked.inputs)) for worked in variants for k, case in enumerate(worked.cases)
    }
    for key, name, values in _answers(problem, variants):
        unknown, hits = problem.unknowns[name], Counter[str]()
        for value, case in values if name not in problem.choices else ():
            k, wrong = mistaken[id(case)]
            rivals = {f"the result of the mistake `{m}`": w.cases[k].values.get(name, value) for m, w in wrong.items()}
            rivals |= {
                f"`{other}`, the value that it has if nothing happens": given.si
                for other, given in case.givens.items()
                if other in case.dependencies.ancestors(name) - readings
                and given.unit.dimension == unknown.unit.dimension != NO_DIMENSION
            }
            for step in _last_steps(case, name):
                if (without := case.follow(name, {step: 0.0})) is not None:
                    rivals[f"the value that it has if `{step}` is left out"] = without
            hits.update(
                what
                for what, x in rivals.items()
                if abs(x - value) > 1e-6 * abs(value) and is_accepted(problem, unknown, value, x)
            )
        for what in (what for what, count in hits.items() if 20 * count > len(values)):
            cause = f"in {hits[what]} of {len(values)} variants tried, the accepted interval of `{key}` holds {what}"
            yield DeriveError(
                cause, unknown.place, "Give it a tighter `tolerance`, or choose givens that set the two apart."
            )


def _last_steps(case: SolvedCase, name: str) -> list[str]:
    """The steps that go into an answer directly, and into it alone."""
    before = [
        step for step in case.needs(name) if step in case.computed and not case.plan.unknowns[step].is_temperature
    ]
    return sorted(step for step in before if not any(step in case.needs(other) for other in case.needs(name)))


def _answers(
    problem: Problem, variants: Sequence[SolvedProblem]
) -> Iterator[tuple[str, str, list[tuple[float, SolvedCase]]]]:
    """Each numeric answer's key and name, and its value in each variant; of a complex one, the magnitude."""
    for name in problem.find:
        for k in range(len(variants[0].cases) if variants else 0):
            cases = [worked.cases[k] for worked in variants if name in worked.cases[k].values]
            cases = [case for case in cases if problem.asks(name, case.label)]
            if found := [(abs(x) if isinstance(x := case.values[name], complex) else x, case) for case in cases]:
                yield cases[0].key(name), name, found


def unsolved(problem: Problem, sample: Sample) -> Iterator[DeriveError]:
    if sample.unsolved:
        inputs, error = sample.unsolved[0]
        usual = choose_inputs(problem)
        drawn = [f"--set {key}={pick}" for key, pick in inputs.picks.items()]
        drawn += [f'--set {key}="{value}"' for key, value in inputs.values.items() if value != usual.values[key]]
        cause = f"{len(sample.unsolved)} of {sample.survey.draws} draws have no solution: {error.cause}"
        remedy = f"An exam draws again. Narrow the ranges, or `require` it of the givens. One is: {' '.join(drawn)}"
        yield DeriveError(cause, error.place, remedy, error.note)


def idle_mistakes(model: PlannedProblem, variants: Sequence[SolvedProblem]) -> Iterator[DeriveError]:
    problem = model.problem
    idle = dict.fromkeys(problem.mistakes, "leads to no result")
    for worked in variants[:_TRIES]:
        for name, mistaken in model.mistaken(worked.inputs).items() if idle else ():
            if _differ(worked, mistaken):
                idle.pop(name, None)
            elif name in idle:
                idle[name] = "changes no answer"
    for name, what in idle.items():
        remedy = "Check its law against the right one, or remove it."
        yield DeriveError(f"the mistake `{name}` {what}", problem.mistakes[name].place, remedy)


def wrong_references(model: PlannedProblem, reference: Reference) -> Iterator[DeriveError]:
    problem, place = model.problem, reference.place
    try:
        pinned = restate(problem, reference.set, (), place)
        same = declared_signs(pinned) == declared_signs(problem)  # a plan rests on the signs
        worked = (model if same else PlannedProblem(pinned)).solve(choose_inputs(pinned))
    except DeriveError as error:
        yield DeriveError(f"this reference cannot be worked out: {error.cause}", place, error.remedy)
        return
    remedy = "Check the laws and the reference. If it was rounded, give it a wider `tolerance`."
    wanted: dict[CaseKey, Value | str] = {**reference.expect, **reference.outcomes}
    for (name, label), expected in wanted.items():
        for case in (case for case in worked.cases if label in ("", case.label)):
            if isinstance(expected, str):
                got = "" if case.verdicts.get(name) == expected else case.verdicts.get(name, "undecided")
            elif name not in case.values:
                got = "not computed"
            else:
                got = _if_other(case.values[name], expected, reference.tolerance)
            if got:
                yield DeriveError(f"`{case.key(name)}` comes out {got}, but the reference is {expected}", place, remedy)


def _if_other(value: Scalar, expected: Value, tolerance: float) -> str:
    """The value, in the form of the reference, if it differs. A real reference is a complex value's modulus."""
    unit = expected.unit
    if isinstance(expected, Quantity):
        number = abs(value) if isinstance(value, complex) else value
        return "" if _agrees(number, expected, tolerance) else str(rounded(number, unit, 6))
    if abs(value - expected.si) <= tolerance * abs(expected.si):
        return ""
    parts = Phasor(rounded(value.real, unit, 6), rounded(value.imag, unit, 6))
    return str(in_polar_form(value, unit, 6) if expected.is_polar else parts)


def _agrees(value: float, expected: Quantity, tolerance: float) -> bool:
    """A percentage of a temperature near 0 °C means nothing, so it is taken of at least 10 degrees."""
    scale = max(abs(expected.number), 10 if expected.unit.offset else 0)
    return abs(expected.unit.from_si(value) - expected.number) <= (tolerance * scale if scale else 1e-9)


def _differ(right: SolvedProblem, wrong: SolvedProblem) -> bool:
    def apart(a: Scalar | None, b: Scalar | None) -> bool:
        return a is None or b is None or abs(a - b) > 1e-6 * max(abs(a), abs(b))

    # A symbolic answer has no number to compare, so a mistake gets the benefit of the doubt.
    return any(
        a.verdicts[name] != b.verdicts.get(name)
        if name in a.verdicts
        else apart(a.values.get(name), b.values.get(name))
        for a, b in zip(right.cases, wrong.cases, strict=True)
        for name in right.problem.find
    )


def _told(problem: Problem, text: Text) -> set[tuple[str, str]]:
    """Names with the case for which they are told; with none, for all."""
    figures = [figure for figure in problem.figures.values() if figure.where == "statement"]
    proses = [text.title, text.statement, *(text.captions.get(figure.name, ()) for figure in figures)]
    proses += [label.prose or text.labels.get(label.key, ()) for figure in figures for label in figure.labels]
    found = [(slot, "") for prose in proses for slot in slots(prose)]
    found += [(slot, part * problem.cases_are_parts) for part, prose in text.parts.items() for slot in slots(prose)]
    labels = [case.label for case in problem.cases]
    told = {(name, "") for figure in figures for name in figure.givens}
    for slot, own in found:
        name, label = slot.path[0], next((part for part in slot.path[1:2] if part in labels), own)
        if name == "table" and (cells := problem.cells_of(slot.path[-1])):
            told |= {(cell, one) for cell in cells for one in ("", *labels)}
            told |= {(inner.path[0], "") for inner in slots(text.captions.get(slot.path[-1], ())) if tells_value(inner)}
        elif name in problem.groups:
            words = [text.names.get(option, {}).get("", ()) for option in problem.groups[name].options]
            inside = [{inner.path[0] for inner in slots(prose) if tells_value(inner)} for prose in words]
            told |= {(member, label) for member in set.intersection(*inside)}
        elif tells_value(slot):
            told |= {(part, label) for part in problem.components(name)}
    # Told for one case, a given that the cases share is told for all.
    drawn = choose_inputs(problem).values
    return told | {(name, "") for name, label in told if CaseKey(name) in drawn and CaseKey(name, label) not in drawn}
