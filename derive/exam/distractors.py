"""The options of a multiple choice. Neither its place, its size nor its digits may give the right one away."""

from collections.abc import Iterator, Mapping
from decimal import ROUND_HALF_UP, Decimal
from itertools import count, islice

from derive.document.marking_scheme import Option, allowance, is_accepted, keyed
from derive.errors import DeriveError
from derive.exam.draw import hashed
from derive.formula.quantities.numbers import rounded
from derive.formula.quantities.quantity import NO_DIMENSION, Quantity
from derive.solver.evaluation.solved import SolvedProblem
from derive.solver.planned_problem import PlannedProblem
from derive.source.spec.problem import Problem, Unknown


def draw_options(model: PlannedProblem, worked: SolvedProblem, *who: object) -> dict[str, tuple[Option, ...]]:
    problem, found = worked.problem, {}
    mistaken = model.mistaken(worked.inputs) if problem.choices else {}
    for name, wanted in problem.choices.items():
        for key, case in keyed(worked, name):
            salt = (*who, problem.id, key)
            if name in problem.verdicts:
                outcomes = sorted(
                    problem.verdicts[name].outcomes, key=lambda o: (o != case.verdicts[name], hashed(*salt, "kept", o))
                )
                options = [Option(outcome, outcome == case.verdicts[name]) for outcome in outcomes[:wanted]]
            else:
                wrong = {
                    mistake: w.cases[worked.cases.index(case)].values[name].real for mistake, w in mistaken.items()
                }
                options = _numbers(problem, problem.unknowns[name], case.values[name].real, wrong, wanted, salt)
            found[key] = tuple(sorted(options, key=lambda option: hashed(*salt, option.value)))
    return found


def _numbers(
    problem: Problem,
    unknown: Unknown,
    value: float,
    mistakes: Mapping[str, float],
    wanted: int,
    salt: tuple[object, ...],
) -> list[Option]:
    unit, right = unknown.unit, rounded(value, unknown.unit, 3)
    if not is_accepted(problem, unknown, value, right.si):
        right = rounded(value, unit, (unknown.digits or problem.digits) + 1)
    step = Decimal(1).scaleb(int(right.digits.as_tuple().exponent))
    if len(right.digits.as_tuple().digits) < 2 and not unknown.whole:
        step /= 10

    def like_the_right_one(si: float) -> Quantity:
        number = Decimal(f"{unit.from_si(si):.12g}").scaleb(-right.exponent)
        return Quantity(number.quantize(step, ROUND_HALF_UP), unit, right.exponent)

    options = [Option(like_the_right_one(value), right=True)]
    taken, gap = [value], 2.5 * allowance(problem, unknown, value)
    size = max(abs(value - unit.offset), 10 if unit.offset else 0) or unit.factor
    plausible = {name: x for name, x in mistakes.items() if abs(x - value) < 1e4 * size}
    for mistake, si in (
        *plausible.items(),
        *(("", x) for x in islice(_others(unknown, value, size, wanted, salt), 400)),
    ):
        printed = like_the_right_one(si)
        is_apart = all(abs(printed.si - other) > gap for other in taken) and (printed.digits or mistake)
        if len(options) < wanted and is_apart and not is_accepted(problem, unknown, value, printed.si):
            options.append(Option(printed, mistake=mistake))
            taken.append(printed.si)
    if len(options) < wanted:
        cause = f"there is no room for {wanted} options for `{unknown.name}`"
        raise DeriveError(cause, unknown.place, "Ask for fewer, widen its `min` and `max`, or tighten its `tolerance`.")
    return options


def _others(unknown: Unknown, value: float, size: float, wanted: int, salt: tuple[object, ...]) -> Iterator[float]:
    """A drawn number of them lie below the value. A share below one stays below one."""
    low, high = unknown.limits
    if unknown.unit.dimension == NO_DIMENSION and 0 < value < 1:
        high = min(high, 1.0)
    below = hashed(*salt, "rank") % wanted
    reached = {1: value, -1: value}
    for k in count():
        way = -1 if k < below else 1 if k < wanted - 1 else (-1) ** k
        stride = 0.09 + hashed(*salt, "stride", k) % 100 / 1000
        grown = size if unknown.unit.offset or not value else abs(reached[way])
        reached[way] += way * stride * grown
        yield reached[way] if low <= reached[way] < high else value
