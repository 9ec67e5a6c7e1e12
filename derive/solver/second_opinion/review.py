"""A solved variant held against the author's laws, and the steps of its plan against its numbers."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial
from weakref import WeakKeyDictionary

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula import tree as t
from derive.formula.deadline import OutOfTime, within
from derive.formula.evaluate import Values
from derive.formula.spelling import spelled
from derive.solver.evaluation.solved import SolvedCase, SolvedProblem
from derive.solver.second_opinion.arithmetic import Setting, moved
from derive.solver.second_opinion.candidates import Candidates
from derive.solver.second_opinion.claims import Claims, Ranges, Sides
from derive.solver.second_opinion.differences import confirm_partial
from derive.solver.second_opinion.methods import NO_VALUE, Precise, mp
from derive.solver.steps import Extremum, FormulaAnswer, Move, Plan, SolveBlock, formulas, laws_of, moves_of
from derive.source.spec.problem import Law, Problem

_REMEDY = (
    "Nothing is printed. Check that the law has a solution over the whole range that you ask about. "
    "If it has, the fault is derive's: write the law in another form, or split it into two."
)
_WITHOUT_VALUES = ("proportional", "characteristic")  # the lines that follow from these are tested
_REVIEWS: WeakKeyDictionary[Plan, "_Review"] = WeakKeyDictionary()


class Disagreement(DeriveError):
    """The two routes give different results. Unlike NoSolution, it stops the run."""


def confirm(solved: SolvedProblem) -> None:
    def work() -> None:
        held = []
        for case in solved.cases:
            if case.plan not in _REVIEWS:
                _REVIEWS[case.plan] = _Review(case.compiled.problem, case.plan)
            held.append(_REVIEWS[case.plan].of(case))
        for k, requirement in enumerate(solved.problem.requirements if not solved.problem.as_printed else ()):
            if all(one[k] for one in held) == (requirement in solved.failed):
                raise Disagreement(
                    "a second calculation decides this requirement otherwise", requirement.place, _REMEDY
                )

    try:
        within(limits.CONFIRM_SECONDS, work)
    except OutOfTime:
        cause = f"confirming the numbers of `{solved.problem.id}` takes more than {limits.CONFIRM_SECONDS} s"
        raise DeriveError(cause, solved.problem.place, "Avoid integrals and sums inside one another.") from None


@contextmanager
def _about(title: str, place: Place) -> Iterator[None]:
    try:
        yield
    except (*NO_VALUE, KeyError) as trouble:
        raise Disagreement(f"a second calculation cannot confirm {title}: {trouble}", place, _REMEDY) from None


class _Review:
    def __init__(self, problem: Problem, plan: Plan) -> None:
        self._problem = problem
        self._plan = replace(plan)  # a copy, so that the plan itself can be forgotten
        self._candidates = Candidates(problem, self._plan)
        self._symbol = self._candidates.translation.symbol
        self._claims = Claims(problem, self._candidates)
        self._tests: dict[t.Test, object] = {}
        self._rows: dict[tuple[str, t.Equation], list[Sides]] = {}
        self._confirmed: set[tuple[object, ...]] = set()
        self._stages = {
            name: move.within
            for step in plan.steps
            for move in moves_of(step)
            if move.kind == "stage"
            for name in t.names(move.equation)
            if name in plan.unknowns and plan.unknowns[name].of
        }

    def of(self, case: SolvedCase) -> list[bool | None]:
        """Raises at a disagreement, and returns whether each requirement holds."""
        setting = Setting({self._symbol(name): mp.convert(value) for name, value in case.values.items()})
        laws = {law.name: self._in_force(law, setting) for law in self._problem.laws.values()}
        rows: list[Sides] = []
        for name, equation in laws.items():
            with _about(f"law `{name}`", self._problem.laws[name].place):
                rows += self._claims.sides(equation)
        setting = self._claims.with_unspecified(rows, setting)
        ranges = self._ranges(laws, setting)
        for name, equation in laws.items():
            with _about(f"law `{name}`", equation.place or self._problem.laws[name].place):
                law = self._problem.laws[name]
                self._law(law, equation, case, setting, self._narrowed(ranges, law.within, setting))

        for node, name in self._plan.partials.items():
            with _about(f"`{spelled(node)}`", node.place or self._problem.place):
                confirm_partial(case, node, case.values[name], partial(self._value, node.arg))
        # The steps are the same for every variant, but what they assume of signs and roots need not hold for all.
        signs = (*(value.real > 0 for value in case.values.values()), *(case.root(k).formula for k in case.roots))
        if signs not in self._confirmed:
            self._lines(case, setting, ranges)
            self._confirmed.add(signs)
        return [] if self._problem.as_printed else self._decisions(case, setting)

    def _value(self, node: t.Expr, values: Values) -> Precise:
        return self._claims.value(node, Setting({self._symbol(name): mp.convert(x) for name, x in values.items()}))

    def _holds(self, test: t.Test, setting: Setting) -> bool:
        if test not in self._tests:
            self._tests[test] = self._candidates.translation.test(test, {})
        return bool(self._candidates.arithmetic.of(self._tests[test])(setting))

    def _in_force(self, law: Law, setting: Setting) -> t.Equation:
        with _about(f"the regime of law `{law.name}`", law.place):
            for regime in law.regimes:
                with suppress(*NO_VALUE * self._problem.as_printed):
                    if regime.when is None or self._holds(regime.when, setting):
                        return regime.equation
            raise ValueError("none holds")

    def _decisions(self, case: SolvedCase, setting: Setting) -> list[bool | None]:
        for verdict in self._problem.verdicts.values():
            with _about(f"the verdict `{verdict.name}`", verdict.place):
                held = (name for name, test in verdict.outcomes.items() if test is None or self._holds(test, setting))
                if (outcome := next(held, None)) != case.verdicts[verdict.name]:
                    raise ValueError(f"it comes to `{outcome}`")
        found: list[bool | None] = []
        for requirement in self._problem.requirements:
            try:
                found.append(self._holds(requirement.test, setting))
            except NO_VALUE:
                found.append(None)
        return found

    def _ranges(self, laws: Mapping[str, t.Equation], setting: Setting) -> Ranges:
        """Of each variable, from the first to the last point at which the laws use it."""
        points: dict[str, list[Precise]] = {name: [] for name in (*self._problem.variables, *self._candidates.free)}
        for equation in laws.values():
            used: list[tuple[str, t.Expr]] = []
            for node in t.walk(equation):
                if isinstance(node, t.UserCall) and node.name in self._plan.unknowns:
                    used += zip(self._plan.unknowns[node.name].of, node.args, strict=False)
                elif isinstance(node, t.OverRange):
                    used += [(node.variable, node.low), (node.variable, node.high)]
            if condition := self._condition(equation):
                used.append((condition[0].name, condition[1]))
            for name, point in used:
                with suppress(*NO_VALUE, KeyError):  # a point in terms of variables
                    points[name].append(mp.re(self._claims.value(point, setting)))
        found = {}
        for name, values in points.items():
            unit = (self._problem.variables.get(name) or self._plan.unknowns[name]).unit
            values = [value for value in values if mp.isfinite(value)] or [mp.mpf(unit.to_si(x)) for x in (0.6, 1.9)]
            low, high = min(values), max(values)
            found[self._candidates.free.get(name) or self._symbol(name)] = (
                low,
                high if high > low else low + 1e-3 * unit.factor,
            )
        return found

    def _condition(self, equation: t.Equation) -> tuple[t.UserCall, t.Expr] | None:
        """y(point) = value, for a function without a formula."""
        for side, other in ((equation.left, equation.right), (equation.right, equation.left)):
            if isinstance(side, t.UserCall) and side.name in self._candidates.free:
                return side, other
        return None

    def _law(self, law: Law, equation: t.Equation, case: SolvedCase, setting: Setting, ranges: Ranges) -> None:
        blocks = {
            k: s
            for k, s in enumerate(self._plan.steps)
            if isinstance(s, SolveBlock) and law.name in (s.law, *laws_of(s))
        }
        hinted = [
            setting.values[self._symbol(name)] for name in (*t.names(equation), *case.values) if name in case.values
        ]
        setting = replace(setting, hints=[value for value in hinted if isinstance(value, mp.mpf)])
        unrounded = [self._unrounded(case, k, setting) for k in blocks if not case.root(k).compared]
        for sides in self._rows_of(law, equation, setting):
            found = self._claims.miss(sides, setting, ranges)
            if found and any(one is not setting and not self._claims.miss(sides, one, ranges) for one in unrounded):
                continue
            if found and not (any(map(self._reads_nearest_row, blocks.values())) and self._is_nearest(sides, setting)):
                raise Disagreement(
                    f"a second calculation does not confirm law `{law.name}`",
                    equation.place or law.place,
                    _REMEDY,
                    _both(found),
                )
        self._continuity(equation, setting, ranges)

    def _rows_of(self, law: Law, equation: t.Equation, setting: Setting) -> list[Sides]:
        if law.method != "least_squares" and law.role != "component":
            return [row for claim in self._claims_of(equation, setting) for row in self._claims.sides(claim)]
        if (key := (law.name, equation)) not in self._rows:
            translation = self._candidates.translation
            written = next(regime.written for regime in law.regimes if regime.equation is equation)
            is_first = law.origin == law.name and not any(
                self._plan.unknowns[n].of for n in t.names(equation) if n in self._plan.unknowns
            )
            self._rows[key] = (
                translation.normal_equations(equation)
                if law.method == "least_squares"
                else [
                    *self._claims.sides(equation),
                    *(translation.vector_rows(written) if written and is_first else ()),
                ]
            )
        return self._rows[key]

    def _claims_of(self, equation: t.Equation, setting: Setting) -> Iterator[t.Equation]:
        """The equation; for a point of a separated equation, the integrals up to it, which a pole would spoil."""
        if condition := self._condition(equation):
            call, value = condition
            one = self._plan.separated[call.name]
            if isinstance(value, t.UserCall) and value.name in self._candidates.free and call.args[0] == one.point:
                call, value = value, one.value  # a stage ends where the next begins
                one = self._plan.separated[call.name]
            left = t.OverRange("integral", one.left, call.name, one.value, value)
            yield t.Equation(left, t.OverRange("integral", one.right, one.variable, one.point, call.args[0]))
            return
        yield equation
        for call in (node for node in t.walk(equation) if isinstance(node, t.UserCall) and not node.order):
            has_values = all(self._symbol(name) in setting.values for name in t.names(call))
            if has_values and call.name not in self._plan.odes and (known := self._plan.separated.get(call.name)):
                change = t.OverRange(
                    "integral", t.Div(known.right, known.left), known.variable, known.point, call.args[0]
                )
                yield t.Equation(call, t.Add((known.value, change)))

    def _continuity(self, equation: t.Equation, setting: Setting, ranges: Ranges) -> None:
        """A solution in stages may not jump, nor may its slope if the equation is of second order."""
        for node in t.walk(equation):
            if not isinstance(node, t.Deriv):
                continue
            for name in (
                n for n in t.names(node.arg) if self._stages.keys() & set(t.names(self._plan.stated.get(n, node)))
            ):
                formula = self._plan.stated.get(name)
                while isinstance(formula, t.If) and isinstance(formula.test, t.Compare):
                    after = formula.otherwise.then if isinstance(formula.otherwise, t.If) else formula.otherwise
                    for order in range(node.order):
                        ends = (
                            t.UserCall(t.names(stage)[0], formula.test.operands[1:], order)
                            for stage in (formula.then, after)
                        )
                        if found := self._claims.miss(self._claims.sides(t.Equation(*ends))[0], setting, ranges):
                            raise ValueError(f"its solution jumps; {_both(found)}")
                    formula = formula.otherwise

    def _unrounded(self, case: SolvedCase, position: int, setting: Setting) -> Setting:
        for name, value in case.root(position).values.items():
            unknown = self._plan.unknowns[name]
            if unknown.whole and not case.root(position).compared:
                gap = (case.values[name] - value).real / unknown.unit.factor
                low, high = {"nearest": (-0.5, 0.5), "up": (0, 1), "down": (-1, 0)}[unknown.whole]
                if not low - 1e-6 <= gap <= high + 1e-6:
                    raise ValueError(f"`{name}` is not rounded as its `whole` says")
            if unknown.whole:
                setting = moved(setting.at(self._symbol(name), mp.convert(value)))
        return setting

    def _reads_nearest_row(self, block: SolveBlock) -> bool:
        calls = (node for part in formulas(block) for node in t.walk(part) if isinstance(node, t.UserCall))
        return any(call.backwards is not None and self._problem.tables[call.name].read == "nearest" for call in calls)

    def _is_nearest(self, sides: Sides, setting: Setting) -> bool:
        gaps = [abs(self._claims.gap(sides, moved(setting, row_shift=shift))) for shift in (0, 1, -1)]
        return bool(gaps[0] <= min(gaps) * (1 + 1e-9))

    def _lines(self, case: SolvedCase, setting: Setting, ranges: Ranges) -> None:
        """Each line that a key can print holds at the results."""
        seen: set[Move] = set()
        inexact = {s.law for s in self._plan.steps if isinstance(s, SolveBlock) and self._reads_nearest_row(s)}
        for position, step in enumerate(self._plan.steps):
            if isinstance(step, SolveBlock) and step.law not in inexact:
                law, here = step.law, self._unrounded(case, position, setting)
                root = case.root(position)
                moves = [
                    *step.head.moves,
                    *(Move("rearranged", t.Equation(t.Name(one.target), one.branches[0])) for one in step.tail),
                ]
                moves += [Move("rearranged", t.Equation(t.Name(step.targets[0]), root.formula))] if root.formula else []
                if isinstance(step.head, Extremum) and root.formula in step.head.stationary:
                    moves += step.head.stationary_moves
            elif isinstance(step, FormulaAnswer) and not inexact:
                owners = [k for k in case.roots if step.target in case.root(k).values]
                law, here = (
                    (laws_of(step) or [""])[-1],
                    self._unrounded(case, owners[0], setting) if owners else setting,
                )
                moves = [*step.moves, Move("rearranged", step.equation)]
                moves += [Move("rearranged", t.Equation(step.equation.left, step.compact))] if step.compact else []
            else:
                continue
            for move in moves:
                if not move.law and move.kind not in _WITHOUT_VALUES and move not in seen:
                    seen.add(move)
                    self._step(move, law, here, ranges)

    def _has_value(self, node: t.Expr) -> bool:
        match node:
            case t.UserCall():
                return node.backwards is None and node.name not in self._candidates.free
            case t.OverRange("bracket"):
                return t.Const("inf") not in t.walk(node)
            case t.OverRange():
                return node.kind in ("integral", "mean", "sum")
            case _:
                return True

    def _narrowed(self, ranges: Ranges, span: t.Compare | None, setting: Setting) -> Ranges:
        """To one stage."""
        if span is None:
            return ranges
        x = self._symbol(t.names(span.operands[1])[0])
        low, *high = (mp.re(self._claims.value(end, setting)) for end in span.operands[::2])
        return {**ranges, x: (low, high[0] if high else max(ranges[x][1], low + (abs(low) or 1) * 1e-3))}

    def _before_it_settles(self, move: Move, ranges: Ranges) -> Iterator[Ranges]:
        """At its steady value, a separated equation is 0/0. Its law has been confirmed there too."""
        held = {node.name for node in t.walk(move.equation) if isinstance(node, t.UserCall)} | {*t.names(move.equation)}
        for name in held.intersection(self._plan.stated, held if move.kind == "separated" else self._plan.separated):
            low, high = ranges[x := self._symbol(self._plan.unknowns[name].of[0])]
            yield from ({**ranges, x: (low, low + (high - low) * share)} for share in (0.3, 1e-2))

    def _holds_on(self, sides: Sides, setting: Setting, ranges: Ranges) -> bool:
        with suppress(*NO_VALUE):
            return not self._claims.miss(sides, setting, ranges)
        return False

    def _step(self, move: Move, law: str, setting: Setting, ranges: Ranges) -> None:
        if not all(map(self._has_value, t.walk(move.equation))):
            return  # it has no value of its own, and the law that it comes from has been confirmed
        place = self._problem.laws[law].place if law in self._problem.laws else self._problem.place
        title = f"the step `{spelled(move.equation)[:100]}` of law `{law}`"
        with _about(title, place):
            span = move.within or next((self._stages[n] for n in t.names(move.equation) if n in self._stages), None)
            ranges = self._narrowed(ranges, span, setting)
            for sides in self._claims.sides(move.equation):
                if any(self._holds_on(sides, setting, near) for near in self._before_it_settles(move, ranges)):
                    continue
                if found := self._claims.miss(sides, setting, ranges):
                    raise Disagreement(f"a second calculation does not confirm {title}", place, _REMEDY, _both(found))


def _both(sides: tuple[Precise, Precise]) -> str:
    return f"its two sides come to {mp.nstr(sides[0], 7)} and {mp.nstr(sides[1], 7)} in SI units"
