"""Table readings and empirical values inside a formula become steps of their own, as a student would do them."""

from collections.abc import Sequence
from dataclasses import replace
from typing import assert_never

from derive.formula.complex_parts import is_part
from derive.formula.quantities.quantity import ONE, Unit
from derive.formula.tree import (
    Add,
    Bare,
    BuiltinCall,
    Div,
    Equation,
    Expr,
    If,
    Name,
    Neg,
    Num,
    OverRange,
    UserCall,
    map_children,
    names,
    rewrite,
    walk,
)
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import Explicit, Extremum, Move, SolveBlock, Step, System, called_by, inputs

_LONG = 11  # names and numbers in a formula that is too long to be put into a calculator at once
_WORTH_A_LINE = 5
_IN_PARTS = ("sqrt", "cosh", "sinh")


class Lookups:
    """Remembers what it has taken out, so that a value read once is not read again."""

    def __init__(self, context: PlanningContext) -> None:
        self._context = context
        self._taken: dict[Expr, Name] = {}
        self._new: list[Explicit] = []

    def apart(self, block: SolveBlock) -> list[SolveBlock]:
        """The steps that read what the block needs, then the block."""
        match head := block.head:
            case Explicit():
                head = self._complex_first(self._exponent_first(self._step(head, block), block), block)
            case System():
                shown = tuple(e.map(lambda side: self._take(side, block, block.targets)) for e in head.shown)
                head = replace(head, shown=shown)
            case Extremum():
                pass
            case _:
                assert_never(head)
        before = [SolveBlock(step, (), (), block.law, block.place) for step in self._drain()]
        tail: list[Explicit] = []
        for step in block.tail:
            changed = self._step(step, block)
            tail += [*self._drain(), changed]
        return [*before, replace(block, head=head, tail=tuple(tail))]

    def _drain(self) -> list[Explicit]:
        new, self._new = self._new, []
        return new

    def _step(self, step: Explicit, block: SolveBlock) -> Explicit:
        def take(node: Expr) -> Expr:
            return self._arguments(node, block) if self._units(node) else self._take(node, block)

        return replace(step, branches=tuple(map(take, step.branches)), stable_forms=tuple(map(take, step.stable_forms)))

    def _exponent_first(self, step: Explicit, block: SolveBlock) -> Explicit:
        """A long formula is derived, then its exponent or the argument of its logarithm is computed, then the rest."""
        formula = step.branches[0]
        calls = [node for node in walk(formula) if isinstance(node, BuiltinCall) and node.function in ("exp", "ln")]
        is_plain = (
            len(step.branches) == 1
            and step.role == "law"
            and not any(isinstance(n, If | OverRange) for n in walk(formula))
        )
        if not is_plain or not calls or _operands(formula) < _LONG:
            return step
        part = max((call.args[0] for call in calls), key=_operands)
        part = part.arg if isinstance(part, Neg) else part
        if _operands(part) < _WORTH_A_LINE or part in self._taken:
            return step
        return self._after_parts(step, len(self._new), rewrite(formula, {part: self._name(part, ONE, block)}))

    def _complex_first(self, step: Explicit, block: SolveBlock) -> Explicit:
        """What is divided by, or has its modulus, angle, root or cosh taken, is first brought to the form a + jb."""
        context, first = self._context, len(self._new)
        if len(step.branches) > 1 or step.role != "law" or not context.phasors:
            return step

        def named(node: Expr) -> Expr:
            is_name = isinstance(node.arg if isinstance(node, Bare) else node, Name)
            is_plain = is_name or not (isinstance(node, Add) or set(names(node)) & set(context.phasors))
            if is_plain or not context.is_complex(node) or (isinstance(node, BuiltinCall) and node.function == "conj"):
                return node
            return self._name(node, context.unit_like(node).step, block)

        def apart(node: Expr) -> Expr:
            if isinstance(node, OverRange | If):
                return node
            is_whole, node = node is step.branches[0], map_children(node, apart)
            if isinstance(node, BuiltinCall) and node.function in _IN_PARTS and set(names(node)) & set(context.phasors):
                node = map_children(node, named)
                return node if is_whole else named(node)
            is_due = is_part(node) and set(names(node)) & set(context.phasors)
            return (
                map_children(node, named)
                if is_due or (isinstance(node, Div) and context.is_complex(node.bottom))
                else node
            )

        return self._after_parts(step, first, apart(step.branches[0]))

    def _after_parts(self, step: Explicit, first: int, formula: Expr) -> Explicit:
        """The formula is derived before the first of its parts is computed."""
        if first < len(self._new) and not any(part.moves for part in self._new):
            goal = Equation(Name(step.target), step.branches[0])
            moves = step.moves if step.moves[-1].equation == goal else (*step.moves, Move("rearranged", goal))
            self._new[first] = replace(self._new[first], moves=moves)
        return replace(step, branches=(formula,))

    def _take(self, node: Expr, block: SolveBlock, sought: tuple[str, ...] = ()) -> Expr:
        if isinstance(node, OverRange | If):  # what stands inside may have no value, or none in this variant
            return node
        units = self._units(node)
        if units is None or any(name in sought for name in names(node)):
            return map_children(node, lambda child: self._take(child, block, sought))
        return self._name(self._arguments(node, block), units[-1], block)

    def _arguments(self, node: Expr, block: SolveBlock) -> Expr:
        assert isinstance(node, UserCall)
        args = [self._take(arg, block) for arg in node.args]
        pairs = zip(args, self._units(node) or (), strict=False)
        return replace(node, args=tuple(a if isinstance(a, Name | Num) else self._name(a, u, block) for a, u in pairs))

    def _name(self, node: Expr, unit: Unit, block: SolveBlock) -> Name:
        if node not in self._taken:
            shown = node
            if isinstance(node, UserCall) and node.backwards is not None:
                shown = UserCall(self._context.problem.tables[node.name].axes[node.backwards].name, node.args)
            self._taken[node] = Name(name := self._context.alias(shown, unit, block.place))
            if self._context.is_complex(node):
                self._context.unknowns[name] = replace(self._context.unknowns[name], complex=True)
            self._new.append(Explicit(name, (node,), role="part"))
        return self._taken[node]

    def _units(self, node: Expr) -> list[Unit] | None:
        """Of the arguments and then of the result, if the node reads a table or an empirical function."""
        if not isinstance(node, UserCall):
            return None
        problem = self._context.problem
        name, axis = node.name, node.backwards
        if function := problem.functions.get(name):
            return [*function.parameter_units, function.unit] if function.unit else None
        if name not in problem.tables:
            return None
        units = [*(a.unit for a in problem.tables[name].axes), problem.tables[name].unit]
        if axis is not None:
            units[axis], units[-1] = units[-1], units[axis]
        return units


def values_together(steps: Sequence[Step]) -> list[Step]:
    """Readings and values of empirical functions follow one another where they can, and so share one sentence."""
    result: list[Step] = []
    last: int | None = None  # where the latest of them stands
    for step in steps:
        between = [] if last is None else result[last + 1 :]
        is_free = all(isinstance(other, SolveBlock) and not set(other.targets) & set(inputs(step)) for other in between)
        if not called_by(step):
            result.append(step)
        else:
            last = last + 1 if last is not None and is_free else len(result)
            result.insert(last, step)
    return result


def _operands(node: Expr) -> int:
    return sum(isinstance(part, Name | Num) for part in walk(node))
