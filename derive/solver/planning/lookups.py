"""Table readings and empirical values inside a formula become steps of their own, as a student would do them."""

from dataclasses import replace

from derive.formula.quantity import Unit
from derive.formula.tree import Apply, Expr, If, Name, Num, Over, map_children, names, walk
from derive.solver.planning.context import Desk
from derive.solver.planning.isolate import BACKWARDS
from derive.solver.steps import Block, Explicit, System


class Parts:
    """Remembers what it has taken out, so that a value read once is not read again."""

    def __init__(self, desk: Desk) -> None:
        self._desk = desk
        self._taken: dict[Expr, Name] = {}
        self._new: list[Explicit] = []

    def apart(self, block: Block) -> list[Block]:
        """The steps that read what the block needs, then the block."""
        head = block.head
        if isinstance(head, Explicit):
            head = self._step(head, block)
        elif isinstance(head, System):
            shown = tuple(e.map(lambda side: self._take(side, block, block.targets)) for e in head.shown)
            head = replace(head, shown=shown)
        before = [Block(step, (), (), block.law, block.place) for step in self._drain()]
        tail: list[Explicit] = []
        for step in block.tail:
            changed = self._step(step, block)
            tail += [*self._drain(), changed]
        return [*before, replace(block, head=head, tail=tuple(tail))]

    def _drain(self) -> list[Explicit]:
        new, self._new = self._new, []
        return new

    def _step(self, step: Explicit, block: Block) -> Explicit:
        def take(node: Expr) -> Expr:
            return self._arguments(node, block) if self._units(node) else self._take(node, block)

        return replace(step, branches=tuple(map(take, step.branches)), twins=tuple(map(take, step.twins)))

    def _take(self, node: Expr, block: Block, sought: tuple[str, ...] = ()) -> Expr:
        if isinstance(node, Over | If):  # what stands inside may have no value, or none in this variant
            return node
        units = self._units(node)
        if units is None or any(name in sought for name in names(node)):
            return map_children(node, lambda child: self._take(child, block, sought))
        return self._name(self._arguments(node, block), units[-1], block)

    def _arguments(self, node: Expr, block: Block) -> Expr:
        assert isinstance(node, Apply)
        args = [self._take(arg, block) for arg in node.args]
        pairs = zip(args, self._units(node) or (), strict=False)
        return replace(node, args=tuple(a if isinstance(a, Name | Num) else self._name(a, u, block) for a, u in pairs))

    def _name(self, node: Expr, unit: Unit, block: Block) -> Name:
        if node not in self._taken:
            shown = node
            if isinstance(node, Apply) and BACKWARDS in node.name:
                table, _, axis = node.name.partition(BACKWARDS)
                shown = Apply(self._desk.problem.tables[table].axes[int(axis)].name, node.args)
            self._taken[node] = Name(name := self._desk.alias(shown, unit, block.place))
            if any(
                isinstance(part, Name) and (u := self._desk.unknowns.get(part.id)) and u.complex for part in walk(node)
            ):
                self._desk.unknowns[name] = replace(self._desk.unknowns[name], complex=True)
            self._new.append(Explicit(name, (node,), role="part"))
        return self._taken[node]

    def _units(self, node: Expr) -> list[Unit] | None:
        """Of the arguments and then of the result, if the node reads a table or an empirical function."""
        if not isinstance(node, Apply):
            return None
        problem = self._desk.problem
        name, _, axis = node.name.partition(BACKWARDS)
        if function := problem.functions.get(name):
            return [*function.parameter_units, function.unit] if function.unit else None
        if name not in problem.tables:
            return None
        units = [*(a.unit for a in problem.tables[name].axes), problem.tables[name].unit]
        if axis:
            units[int(axis)], units[-1] = units[-1], units[int(axis)]
        return units
