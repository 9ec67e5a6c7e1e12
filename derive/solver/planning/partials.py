"""Derivatives by quantities that have values, as the propagation of uncertainty needs them."""

from collections.abc import Sequence
from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.algebra import ZERO, add, contains, signed_product
from derive.formula.cancel import cancel
from derive.formula.spelling import spelled
from derive.formula.tree import Deriv, Equation, Expr, Name, is_small, names, size, substitute, walk
from derive.solver import matching
from derive.solver.planning.algebra.closed_form import confirmed, solve_for
from derive.solver.planning.assignment import Assignment
from derive.solver.planning.calculus import derivative
from derive.solver.planning.context import PlanningContext
from derive.solver.steps import DerivedEquation, Move, MoveKind
from derive.solver.writing_out import expand_sums_and_functions
from derive.source.problem.unit_checks import cannot_vary

_WRITTEN_OUT = 60  # nodes of a formula in the givens; a longer one is differentiated by the chain rule


def partials_named(context: PlanningContext, relations: Sequence[DerivedEquation]) -> list[DerivedEquation]:
    """Each such derivative becomes an unknown. Until `partials_defined`, a blank stands for its law."""
    result = []
    for relation in relations:
        found = [node for node in walk(relation.equation) if isinstance(node, Deriv) and node.partial]
        left = relation.equation.left
        if found == [relation.equation.right] and found[0] not in context.partials and _is_unknown(context, left):
            context.partials[found[0]] = names(left)[0]
            result.append(replace(relation, equation=Equation(left, ZERO)))
            continue
        for node in (node for node in found if node not in context.partials):
            result.append(
                replace(relation, equation=Equation(_alias(context, node, relation), ZERO), moves=relation.moves[:1])
            )
        named: dict[Expr, Expr] = {node: Name(context.partials[node]) for node in found}
        result.append(replace(relation, equation=relation.equation.rewrite(named)) if found else relation)
    return result


def partials_defined(context: PlanningContext, laws: Assignment) -> list[DerivedEquation]:
    result = list(laws.relations)
    for node, name in list(context.partials.items()):
        blank = laws.of(name)
        result[laws.owner[name]], *more = _Partial(context, laws, node, blank).relations()
        result += more
    return result


class _Partial:
    def __init__(self, context: PlanningContext, laws: Assignment, node: Deriv, blank: DerivedEquation) -> None:
        self._context, self._laws, self._node, self._blank = context, laws, node, blank
        self._arg = expand_sums_and_functions(context.problem, node.arg)
        needs = {name: names(laws.of(name).equation) for name in laws.owner if name != node.variable}
        below = matching.reachable(names(self._arg), needs)
        if node.variable not in below or context.partials[node] in below:
            error = cannot_vary(node.variable, node.place or blank.place)
            remedy = f"{error.remedy} For a partial derivative, `{spelled(node.arg)}` must depend on it by other laws."
            if node.variable in context.problem.unknowns and node.variable in context.problem.find:
                cause = f"a partial derivative by `{node.variable}` needs it as a given, but it is sought here"
                raise DeriveError(
                    cause, error.place, "Ask this in a copy of the file that lacks this law and its unknown."
                )
            raise DeriveError(error.cause, error.place, remedy)
        # The unknowns through which it depends on the variable, each after those that it needs.
        ordered = [name for group in laws.groups for name in group if name in below and name in needs]
        self._below = ordered
        self._between = [name for name in ordered if node.variable in matching.reachable([name], needs)]

    def relations(self) -> list[DerivedEquation]:
        """Its own, and then those of the further derivatives that it needs."""
        context, node, blank = self._context, self._node, self._blank
        # One formula in the givens serves for the derivatives by all of them.
        used = self._below if self._written_out(self._below) else self._between
        told = replace(blank, moves=()).after(*map(self._laws.of, used))
        if (formula := self._written_out(used)) is not None:
            if isinstance(node.arg, Name) and all(Equation(node.arg, formula) != move.equation for move in told.moves):
                told = told.then("inserted" if len(used) > 1 else "rearranged", Equation(node.arg, formula))
            slope = derivative(context, formula, node.variable, node.order, blank)
            return [self._line(told, "partial", Equation(blank.equation.left, slope))]
        if node.order > 1:
            remedy = "Write the quantity as one formula in the givens."
            raise DeriveError(f"`{spelled(node)}` cannot be taken through these laws", blank.place, remedy)
        own = [Deriv(Name(name), node.variable, partial=True) for name in self._between]
        fresh = {
            one: name
            for one, name in zip(own, self._between, strict=True)
            if one not in context.partials or one == node
        }
        for one in (one for one in fresh if one != node):
            _alias(context, one, blank)
        lines = [
            self._line(told, "chain_rule", self._laws.of(name).equation.map(self._total)) for name in fresh.values()
        ]
        if node in fresh:
            return lines[::-1]
        return [self._line(told, "chain_rule", Equation(blank.equation.left, self._total(self._arg))), *lines]

    def _line(self, told: DerivedEquation, kind: MoveKind, line: Equation) -> DerivedEquation:
        """After the laws of the quantity, and the law that asks for its derivative."""
        return replace(told, equation=line, moves=(*self._blank.after(told).moves, Move(kind, line)))

    def _written_out(self, unknowns: Sequence[str]) -> Expr | None:
        formula, context = self._arg, self._context
        for name in reversed(unknowns):
            equation = self._laws.of(name).equation
            closed = solve_for(context, equation, name) if [name] in self._laws.groups else None
            closed = None if context.unknowns[name].whole or name in context.partials.values() else closed
            if not closed or len(closed.branches) > 1 or not confirmed(context, equation, name, closed):
                return None
            if not is_small(formula := substitute(formula, {name: closed.branches[0]}), _WRITTEN_OUT):
                return None
        short = cancel(formula)
        return short if size(short) < size(formula) and context.agree(formula, short) else formula

    def _total(self, side: Expr) -> Expr:
        context, x = self._context, self._node.variable
        parts = [derivative(context, side, x, 1, self._blank)] if contains(side, x) else []
        for name in (name for name in names(side) if name in self._between):
            inner = Name(context.partials[Deriv(Name(name), x, partial=True)])
            parts.append(signed_product(derivative(context, side, name, 1, self._blank), inner))
        return add(*parts)


def _is_unknown(context: PlanningContext, node: Expr) -> bool:
    return isinstance(node, Name) and node.id in context.unknowns


def _alias(context: PlanningContext, node: Deriv, relation: DerivedEquation) -> Name:
    unit = context.unit_like(node.arg).per(context.unit_like(Name(node.variable)), node.order)
    context.partials[node] = context.alias(node, unit, relation.place)
    return Name(context.partials[node])
