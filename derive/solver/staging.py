"""A problem with `stages` as one without: each stage gets its own functions, and its own copy of the laws."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import permutations

from derive.errors import DeriveError, Place
from derive.formula.algebra import ZERO, add, contains, drop_trivia, is_zero, sub, terms
from derive.formula.quantities.quantity import Quantity
from derive.formula.tree import (
    Compare,
    Const,
    Deriv,
    Div,
    Equation,
    Expr,
    If,
    Name,
    Neg,
    OverRange,
    UserCall,
    children,
    map_children,
    names,
    rewrite,
    sides,
    substitute,
    walk,
)
from derive.solver import matching
from derive.solver.steps import within
from derive.source.spec.inlining import inline
from derive.source.spec.problem import Law, LawRole, Problem, Regime, Stage, Unknown

_ROMAN = (("X", 10), ("IX", 9), ("V", 5), ("IV", 4), ("I", 1))


def numeral(number: int) -> str:
    letters, value = next(((letters, value) for letters, value in _ROMAN if value <= number), ("", 0))
    return letters + numeral(number - value) if value else ""


def without_stages(problem: Problem) -> Problem:
    """The function itself stays, as a choice among those of the stages."""
    return _Staging(problem).problem() if problem.stages else problem


@dataclass(frozen=True)
class _Span:
    stage: Stage
    low: Expr
    high: Expr
    own: Mapping[str, str]  # the function that stands for each of the author's
    settings: Mapping[str, Expr]  # what the stage sets, in terms of no function


class _Staging:
    def __init__(self, problem: Problem) -> None:
        self._source, self._x = problem, problem.stage_variable
        self._functions = [name for name, unknown in problem.unknowns.items() if unknown.of == (self._x,)]
        self._unknowns = dict(problem.unknowns)
        self._laws: dict[str, Law] = {}
        self._spans: list[_Span] = []
        of_stages = {name for stage in problem.stages for name in (*stage.laws, stage.until)}
        rest = [law for law in problem.laws.values() if law.name not in of_stages]
        self._common = [law for law in rest if self._held(law)]
        self._others = [law for law in rest if not self._held(law)]

    def problem(self) -> Problem:
        for k, stage in enumerate(self._source.stages):
            self._stage(stage, numeral(k + 1))
        for name in self._functions:
            line = Equation(Name(name), self._whole(lambda span: Name(span.own[name])))  # noqa: B023
            self._made(f"{name} over all stages", line, "piecewise", self._source.stages[0].place)
        for law in self._others:
            changed = [regime.equation.map(self._resolved) for regime in law.regimes]
            is_cut = any(
                _integrals(new) > _integrals(old.equation) for new, old in zip(changed, law.regimes, strict=True)
            )
            self._copy(law, law.name, changed, "pieces" if is_cut else "point")
        # The key follows the stages, so what is needed before them comes first, and what they give comes last.
        first = [law.name for law in self._others if not self._is_about_functions(law)]
        laws = {name: self._laws[name] for name in first} | self._laws
        return replace(self._source, unknowns=self._unknowns, laws=laws)

    def _stage(self, stage: Stage, mark: str) -> None:
        source = self._source
        own = {name: self._new(name, mark, source.unknowns[name]) for name in self._functions}
        laws = [source.laws[name] for name in stage.laws]
        setting = {law.name: found for law in laws if (found := self._setting(law))}
        low = self._spans[-1].high if self._spans else ZERO
        length, high = self._extent(stage, mark, low)
        span = _Span(stage, low, high, own, dict(setting.values()))
        for law in laws:
            if law.name not in setting:
                self._copy(law, law.name, self._changed(law, span), "point", span)
            elif setting[law.name][0] in own:
                self._copy(law, law.name, self._changed(law, replace(span, settings={})), "point", span)
        kept = self._in_force([law for law in laws if self._held(law)], span)
        # A stage that only holds a value has no equation to solve, so the key tells of it before the next.
        earlier = [
            source.laws[name]
            for before in self._spans[-1:]
            for name in before.stage.laws
            if self._setting(source.laws[name])
        ]
        told = (*earlier, *(law for law in laws if law.name in setting))
        for law in kept:
            name = f"{law.name} ({stage.name})" if law.name in self._laws else law.name
            self._copy(law, name, self._changed(law, span), "stage", span, told)
        if self._spans:
            self._join(self._spans[-1], span, [*laws, *kept])
        if stage.until:
            law, point = source.laws[stage.until], add(low, length) if length else high
            fixed = {name: value for name, value in span.settings.items() if name not in own}
            line = law.regimes[0].equation.substitute(fixed).map(lambda side: self._at(side, span, point))
            self._copy(law, law.name, [line], "point")
        if length and stage.ends and stage.ends != add(low, length):
            self._made(f"{stage.name} (ends)", Equation(stage.ends, add(low, length)), "stage_time", stage.place)
        self._spans.append(span)

    def _changed(self, law: Law, span: _Span) -> list[Equation]:
        def changed(side: Expr) -> Expr:
            ranges = [node for node in walk(side) if isinstance(node, OverRange) and node.variable == self._x]
            marks = {node: Name(f"#{k}") for k, node in enumerate(ranges) if self._spans and self._varies(node.body)}
            whole = {mark.id: self._so_far(node, span, law) for node, mark in marks.items()}
            return substitute(self._in(span, rewrite(side, dict(marks.items()))), whole)

        return [regime.equation.map(changed) for regime in law.regimes]

    def _varies(self, node: Expr) -> bool:
        laws = [self._source.laws[name].regimes[0].equation for stage in self._source.stages for name in stage.laws]
        changing = {*self._functions, *(law.left.id for law in laws if isinstance(law.left, Name))}
        return not changing.isdisjoint(names(inline(self._source, node)))

    def _so_far(self, node: OverRange, span: _Span, law: Law) -> Expr:
        """An integral up to the present, as one for each stage that it crosses."""
        spans = [*self._spans, span]
        first = next((k for k, one in enumerate(spans) if _is_same(one.low, node.low)), None)
        if first is None or node.kind != "integral" or node.high != Name(self._x):
            remedy = f"Integrate from the start of a stage up to `{self._x}`, or write the law with `diff`."
            raise DeriveError("a law that holds in several stages cannot take this range", law.place, remedy)
        ends = [*(one.high for one in spans[first:-1]), node.high]
        pairs = zip(spans[first:], ends, strict=True)
        return add(*(replace(node, body=self._in(one, node.body), low=one.low, high=end) for one, end in pairs))

    def _in(self, span: _Span, node: Expr) -> Expr:
        """A formula as it reads in this stage."""

        def at_rest(part: Expr) -> Expr:
            part = map_children(part, at_rest)
            is_slope = isinstance(part, Deriv) and part.variable == self._x
            return ZERO if is_slope and not {self._x, *span.own.values()} & set(names(part)) else part

        values = {name: Name(own) for name, own in span.own.items()} | dict(span.settings)
        opened = inline(self._source, node)
        changed = at_rest(
            substitute(opened if set(names(opened)).difference(names(node)) & set(values) else node, values)
        )
        return drop_trivia(changed) if any(map(is_zero, walk(changed))) else changed

    def _extent(self, stage: Stage, mark: str, low: Expr) -> tuple[Expr | None, Expr]:
        """Its length and its end. A length that `until` decides is the shortest one that is not negative."""
        length = stage.lasts or (stage.ends if is_zero(low) else None)
        if stage.until and length is None:
            like = self._source.variables[self._x]
            length = Name(
                self._new(self._x if is_zero(low) else f"Delta_{self._x}", mark, Unknown("", like.unit, stage.place))
            )
        if stage.until and isinstance(length, Name) and (unknown := self._unknowns.get(length.id)):
            zero = Quantity(Decimal(0), unknown.unit)
            self._unknowns[length.id] = replace(unknown, min=unknown.min or zero, root=unknown.root or "smallest")
        return length, stage.ends or (add(low, length) if length else Const("inf"))

    def _setting(self, law: Law) -> tuple[str, Expr] | None:
        """`P = 0`, for a function or for a quantity that has a value outside this stage."""
        left, right = sides(law.regimes[0].equation)
        is_plain = isinstance(left, Name) and left.id not in self._source.variables and not self._held(right)
        if isinstance(left, Name) and is_plain:
            if left.id not in self._functions:
                self._refuse_hidden_use(left.id, law)
            return left.id, right
        if not self._held(law):
            remedy = "Write what changes on the left, as in `P = 0`, or move the law to `laws`."
            raise DeriveError("this law of a stage neither sets a quantity nor holds a function", law.place, remedy)
        return None

    def _refuse_hidden_use(self, name: str, law: Law) -> None:
        """A value that follows from the quantity outside the stages would not change with it."""
        source = self._source
        plain = [one.regimes[0].equation for one in self._others if not self._is_about_functions(one)]
        owner = matching.match({k: [n for n in names(one) if n in source.unknowns] for k, one in enumerate(plain)})
        needs = {other: names(plain[k]) for other, k in owner.items() if other != name}
        varying = [side for one in self._common for regime in one.regimes for side in sides(regime.equation)]
        nodes = (node for one in self._others for regime in one.regimes for node in walk(regime.equation))
        varying += [node.body for node in nodes if isinstance(node, OverRange) and node.variable == self._x]
        used = {n for part in varying for n in names(inline(source, part))}
        if hidden := sorted(other for other in used & needs.keys() if name in matching.reachable([other], needs)):
            remedy = f"Declare `{hidden[0]}` with `of: {self._x}` if it changes too, or use another name in its law."
            cause = f"this stage changes `{name}`, but `{hidden[0]}`, which follows from it, has one value throughout"
            raise DeriveError(cause, law.place, remedy)
        if name not in used:
            remedy = "Set a quantity that stands in the differential equation."
            raise DeriveError(f"this stage sets `{name}`, on which no function depends", law.place, remedy)

    def _in_force(self, own: Sequence[Law], span: _Span) -> list[Law]:
        """The common laws, but for those whose place the stage's own have taken."""
        common = sorted(self._common, key=lambda law: not _orders(law, self._functions))
        owner = matching.match({k: self._held(law) for k, law in enumerate([*own, *common])})
        if missing := [name for name in self._functions if name not in owner]:
            cause = f"too few laws: none gives `{missing[0]}` in the stage `{span.stage.name}`"
            raise DeriveError(cause, span.stage.place, f"Add one to the stage, as in `law: {missing[0]} = 0`.")
        used = [common[k - len(own)] for k in owner.values() if k >= len(own)]
        return [law for law in self._common if law in used]

    def _join(self, before: _Span, span: _Span, laws: Sequence[Law]) -> None:
        """What is differentiated goes on from where it was, unless the stage sets it."""
        orders = {name: order for law in laws for name, order in _orders(law, self._functions).items()}
        for name in (name for name in orders if name not in span.settings):
            for order in range(orders[name]):
                start, end = (UserCall(one.own[name], (span.low,), order) for one in (span, before))
                value = self._known(name, end, before) or end
                title = f"{span.stage.name} (start of {name}{chr(39) * order})"
                self._made(title, Equation(start, value), "continuity", span.stage.place)

    def _known(self, name: str, end: UserCall, before: _Span) -> Expr | None:
        """The value at the end of a stage, if the author has a name for it."""
        if name in before.settings and not contains(before.settings[name], self._x):
            return ZERO if end.order else before.settings[name]
        stated = [law.regimes[0].equation.map(self._resolved) for law in self._others if len(law.regimes) == 1]
        until = [self._laws[before.stage.until].regimes[0].equation] if before.stage.until else []
        for equation in (*until, *stated):
            for side, other in permutations(sides(equation)):
                if not isinstance(side, UserCall) or (side.name, side.order) != (end.name, end.order):
                    continue
                is_end = equation in until or _is_same(side.args[0], before.high)
                if is_end and not any(isinstance(node, UserCall) for node in walk(other)):
                    return other
        return None

    def _at(self, node: Expr, span: _Span, point: Expr) -> Expr:
        match node:
            case Name(name) if name in span.own:
                return UserCall(span.own[name], (point,))
            case Deriv(Name(name), variable) if name in span.own and variable == self._x:
                return UserCall(span.own[name], (point,), node.order)
            case Name(name):
                return point if name == self._x else node
            case _:
                return map_children(node, lambda child: self._at(child, span, point))

    def _resolved(self, node: Expr) -> Expr:
        """A value at the end of a stage is that stage's, and an integral over whole stages is one for each."""
        node, spans = map_children(node, self._resolved), self._spans
        edges = [ZERO, *(span.high for span in spans)]

        def edge(point: Expr) -> int | None:
            return next((k for k, one in enumerate(edges) if _is_same(one, point)), None)

        if isinstance(node, UserCall) and node.name in self._functions and (k := edge(node.args[0])) is not None:
            return replace(node, name=spans[max(k - 1, 0)].own[node.name])
        if not isinstance(node, OverRange) or node.variable != self._x:
            return node
        first, last = edge(node.low), edge(node.high)
        if (
            first is None
            or last is None
            or first >= last
            or (node.kind not in ("integral", "mean") and last - first > 1)
        ):
            changed = {name for span in spans for name in span.settings if name not in self._functions}
            whole = {n: self._whole(lambda span: span.settings.get(n, Name(n))) for n in changed}  # noqa: B023
            return replace(node, body=substitute(node.body, whole))
        parts = [
            replace(node, body=self._in(span, node.body), low=span.low, high=span.high) for span in spans[first:last]
        ]
        if len(parts) == 1:
            return parts[0]
        total = add(*(replace(part, kind="integral") for part in parts if not is_zero(part.body)))
        return total if node.kind == "integral" else Div(total, sub(node.high, node.low))

    def _whole(self, value: Callable[[_Span], Expr]) -> Expr:
        formula = value(self._spans[-1])
        for span in reversed(self._spans[:-1]):
            formula = If(Compare((Name(self._x), span.high), ("<=",)), value(span), formula)
        return formula

    def _held(self, formula: Law | Expr) -> list[str]:
        """The functions that stand without a point, and outside any integral."""

        def outside(node: Expr) -> Expr:
            return ZERO if isinstance(node, OverRange) else map_children(node, outside)

        parts = (
            [s for regime in formula.regimes for s in sides(regime.equation)] if isinstance(formula, Law) else [formula]
        )
        return list(dict.fromkeys(name for part in parts for name in names(outside(part)) if name in self._functions))

    def _is_about_functions(self, law: Law) -> bool:
        return any(
            isinstance(node, OverRange) or (isinstance(node, UserCall) and node.name in self._functions)
            for r in law.regimes
            for node in walk(r.equation)
        )

    def _new(self, stem: str, mark: str, like: Unknown) -> str:
        name = replace(self._source, unknowns=self._unknowns).free_name([f"{stem}_{mark}"])
        self._unknowns[name] = replace(like, name=name, symbol=like.symbol and f"{{{like.symbol}}}_{{{mark}}}")
        return name

    def _copy(
        self,
        law: Law,
        name: str,
        equations: Sequence[Equation],
        role: LawRole,
        span: _Span | None = None,
        after: tuple[Law, ...] = (),
    ) -> None:
        """A time constant or a steady value that the author has named belongs to the first stage."""
        pairs = zip(law.regimes, equations, strict=True)
        regimes = tuple(
            replace(regime, equation=new, written=regime.written or regime.equation) for regime, new in pairs
        )
        is_same = all(new.equation == old.equation for new, old in zip(regimes, law.regimes, strict=True))
        copy = replace(law, name=name, regimes=regimes, origin=law.origin or law.name, role=role, after=after)
        copy = replace(copy, within=within(self._x, span.low, span.high) if span else None)
        self._laws[name] = law if is_same else copy if name == law.name else replace(copy, time_constants=(), steady="")

    def _made(self, name: str, equation: Equation, role: LawRole, place: Place) -> None:
        self._laws[name] = Law(name, (Regime("", equation, None),), place, role=role)


def _orders(law: Law, functions: Collection[str]) -> dict[str, int]:
    """Of the derivatives that a law takes."""

    def inside(node: Expr, order: int) -> Iterator[tuple[int, str]]:
        if isinstance(node, Name) and node.id in functions and order:
            yield order, node.id
        for child in children(node):
            yield from inside(child, order + (node.order if isinstance(node, Deriv) else 0))

    found = sorted(pair for regime in law.regimes for side in sides(regime.equation) for pair in inside(side, 0))
    return {name: order for order, name in found}


def _is_same(first: Expr, second: Expr) -> bool:
    return is_zero(add(*terms(first), *terms(Neg(second))))


def _integrals(equation: Equation) -> int:
    return sum(isinstance(node, OverRange) for node in walk(equation))
