"""Table readings and empirical values inside a formula become steps of their own, as a student would do them."""

from dataclasses import replace
from typing import assert_never

from derive.formula.quantities.quantity import Unit
from derive.formula.tree import Expr, If, Name, Num, OverRange, UserCall, map_children, names, walk
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import Explicit, Extremum, SolveBlock, System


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
                head = self._step(head, block)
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
            if any(
                isinstance(part, Name) and (u := self._context.unknowns.get(part.id)) and u.complex
                for part in walk(node)
            ):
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
