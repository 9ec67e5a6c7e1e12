"""Who gets which problems with which numbers."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from derive.document.marking_scheme import Option, Question
from derive.document.paper import Sitter
from derive.exam.distractors import draw_options
from derive.exam.draw import draw, hashed
from derive.formula.quantities.quantity import Scalar
from derive.formula.symbolic.effort import Effort
from derive.solver.both_readings import doubt_warnings
from derive.solver.evaluation.inputs import Inputs
from derive.solver.planned_problem import PlannedProblem
from derive.source.exam.load import Exam

_RETRIES = 30  # for a numbered variant that comes out like an earlier one


@dataclass(frozen=True)
class Task:
    """All that was drawn for one problem of one paper."""

    entry: int  # its place in the exam file
    choice: int  # which of the entry's problems
    inputs: Inputs
    options: Mapping[str, tuple[Option, ...]]
    answers: Mapping[str, Scalar]  # in SI, so that a later version can tell if it would mark differently
    given_up: frozenset[str] = frozenset()  # the searches for closed forms that had met their limit by then
    points: Mapping[str, tuple[Decimal, ...]] | None = None  # of each item, once its key is printed
    has_signs: bool = True  # format 1 holds only the magnitude of each answer


@dataclass(frozen=True)
class Variant:
    sitter: Sitter
    tasks: tuple[Task, ...]
    code: str = ""  # tells a stored paper from that of any other build

    @property
    def content(self) -> str:
        """Equal for two papers that ask the same, in whatever order."""
        drawn = [
            (t.entry, t.choice, [str(q) for q in t.inputs.values.values()], [*t.inputs.picks.values()])
            for t in self.tasks
        ]
        return str(sorted(drawn))


class PlannedExam:
    """An exam with each of its problems planned once."""

    def __init__(self, exam: Exam, effort: Effort | None = None) -> None:
        self.exam = exam
        self.effort = effort or Effort()
        self.models = [[PlannedProblem(problem, self.effort) for problem in entry.problems] for entry in exam.entries]

    @property
    def every_model(self) -> list[PlannedProblem]:
        return [model for models in self.models for model in models]

    def warnings(self) -> list[str]:
        """The doubts about what a law means come last, where they are seen."""
        found = [warning for model in self.every_model for warning in model.limits_met]
        found += [warning for model in self.every_model for warning in model.problem.shadowed]
        found += [warning for model in self.every_model for warning in doubt_warnings(model)]
        return list(dict.fromkeys(map(str, found)))

    def variants(self, seed: int, sitters: Sequence[Sitter], printed: Sequence[Variant] = ()) -> Iterator[Variant]:
        """A student's paper depends on nobody else. A numbered variant avoids those before it, and only those."""
        seen: set[int] = set()
        failures = 0
        kept = {variant.sitter.id: variant for variant in printed}
        for sitter in sitters:
            if sitter.id in kept:
                seen.add(hashed(kept[sitter.id].content))
                yield replace(kept[sitter.id], sitter=sitter)
                continue
            # Once the papers have run out, looking for new ones would only cost time.
            for retry in range(1 if sitter.name or failures > 3 else _RETRIES):
                variant = self._variant(seed, sitter, f"{sitter.id}#{retry}" if retry else sitter.id)
                if (content := hashed(variant.content)) not in seen:
                    break
            failures += content in seen
            seen.add(content)
            yield variant

    def questions(self, variant: Variant) -> list[Question]:
        questions = []
        for number, task in enumerate(variant.tasks, 1):
            model, points = self.models[task.entry][task.choice], self.exam.entries[task.entry].points
            with self.effort.replaying(task.given_up):
                questions.append(Question(model, model.solve(task.inputs), number, points, task.options, task.points))
        return questions

    def _variant(self, seed: int, sitter: Sitter, who: str) -> Variant:
        tasks: list[Task] = []
        occurrences = Counter[str]()
        fixed = {models[0].problem.id for models in self.models if len(models) == 1}
        for entry, models in enumerate(self.models):
            pool = [model.problem.id for model in models]
            fresh = [k for k, name in enumerate(pool) if name not in fixed and not occurrences[name]] or range(
                len(pool)
            )
            choice = fresh[hashed(seed, who, "one_of", *pool, entry) % len(fresh)]
            model = models[choice]
            worked = draw(model, seed, who, occurrences[pool[choice]])
            options = draw_options(model, worked, seed, who, occurrences[pool[choice]])
            occurrences[pool[choice]] += 1
            answers = {
                c.key(name): c.values[name] for c in worked.cases for name in model.problem.find if name in c.values
            }
            tasks.append(Task(entry, choice, worked.inputs, options, answers, frozenset(self.effort.given_up)))
        if self.exam.shuffle:
            tasks.sort(key=lambda task: hashed(seed, who, "order", task.entry))
        return Variant(sitter, tuple(tasks))


def numbered(count: int) -> list[Sitter]:
    return [Sitter(f"{k:03}") for k in range(1, count + 1)]


def alike(variants: Sequence[Variant]) -> list[list[str]]:
    """The groups of variants that have the same paper."""
    groups: dict[int, list[str]] = {}
    for variant in variants:
        groups.setdefault(hashed(variant.content), []).append(variant.sitter.id)
    return [group for group in groups.values() if len(group) > 1]
