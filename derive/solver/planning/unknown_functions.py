"""Unknowns that are functions of variables: finding their formulas, and putting those into the other laws."""

from collections.abc import Sequence
from dataclasses import replace

from derive.errors import DeriveError, listing
from derive.formula.algebra import ZERO, contains, drop_trivia, is_zero, opposite, terms
from derive.formula.cancel import cancel
from derive.formula.tree import (
    Add,
    Deriv,
    Div,
    Equation,
    Expr,
    Name,
    Neg,
    OverRange,
    UserCall,
    map_children,
    names,
    size,
    substitute,
    walk,
)
from derive.solver import matching
from derive.solver.planning.algebra.closed_form import confirmed, is_explicit, solve_for
from derive.solver.planning.calculus import derivative, work_out
from derive.solver.planning.context import PlanningContext, within_bounds
from derive.solver.planning.ode.coupled import solve_system
from derive.solver.planning.ode.equation import OdeProblem, as_condition
from derive.solver.planning.ode.first_order import Separated, from_sympy, separate, settles, solve_linear
from derive.solver.planning.ode.integrate_twice import integrate_twice
from derive.solver.planning.ode.limiting_value import solve_by_limit
from derive.solver.planning.ode.second_order import solve_second_order
from derive.solver.planning.ode.stages import in_stages
from derive.solver.steps import DerivedEquation, Separation


class UnknownFunctions:
    """Takes from the laws one for each function. `others` are the laws that are left to give numbers."""

    def __init__(self, context: PlanningContext, relations: list[DerivedEquation]) -> None:
        self._context = context
        self.names = [name for name, unknown in context.unknowns.items() if unknown.of]
        self._stated: dict[str, DerivedEquation] = {}  # in terms of other functions
        self._separated: dict[str, Separated] = {}
        self._solved: dict[str, DerivedEquation] = {}  # in terms of variables and numbers

        ranked = sorted(range(len(relations)), key=lambda k: self._preference(relations[k]))
        holds = {k: [name for name in names(relations[k].equation) if name in self.names] for k in ranked}
        owner = matching.match({k: held for k, held in holds.items() if self._may_define(relations[k])})
        for name in self.names:
            if name not in owner:
                raise DeriveError(
                    f"too few laws: none is left to give the function `{name}`",
                    context.unknowns[name].place,
                    f"Add a law in which `{name}` stands without arguments, or remove its `of`.",
                )
        self.others = [relation for k, relation in enumerate(relations) if k not in owner.values()]
        for group in matching.groups(holds, owner):
            self._solve_group(group, [relations[k] for k in sorted(owner[name] for name in group)])

    def definition(self, name: str) -> DerivedEquation:
        """`name = formula`, with its whole derivation."""
        if name not in self._solved:
            if separated := self._separated.get(name):
                found = separated.explicit(self._context) or separated.ode.numerically(self._context, separated.start)
            else:
                stated = self._cancelled_early(self._stated[name])
                found = cancel_if_shorter(self._context, work_out(self._context, self.insert(stated, (name,))))
            self._solved[name] = found
        return self._solved[name]

    def formulas(self) -> dict[str, Expr]:
        return {name: found.equation.right for name, found in (self._stated | self._solved).items()}

    def separations(self) -> dict[str, Separation]:
        return {
            name: Separation(one.ode.variable, one.left, one.right, one.start.point, one.start.value)
            for name, one in self._separated.items()
        }

    def integrated(self, relation: DerivedEquation) -> DerivedEquation | None:
        """A second condition as the upper limits of a separated equation, unless the function is known already."""
        for name, separated in self._separated.items():
            end = as_condition(relation, name)
            if end and not end.order and name not in self._solved and not self._calls(end.value):
                return separated.up_to(self._context, end)
        return None

    def insert(self, relation: DerivedEquation, keep: tuple[str, ...] = ()) -> DerivedEquation:
        """The relation with every function but those in `keep` replaced by its formula."""
        used: list[DerivedEquation] = []

        def put(node: Expr, bound: tuple[str, ...]) -> Expr:
            if isinstance(node, OverRange):
                low, high = put(node.low, bound), put(node.high, bound)
                return replace(node, body=put(node.body, (*bound, node.variable)), low=low, high=high)
            node = map_children(node, lambda child: put(child, bound))
            name = node.id if isinstance(node, Name) else node.name if isinstance(node, UserCall) else ""
            if name not in self.names or name in keep or (name in bound and isinstance(node, Name)):
                return node
            if isinstance(node, UserCall) and len(node.args) > len(self._context.unknowns[name].of):
                return node  # already a call to the numerical solution
            used.append(self.definition(name))
            formula, variables = used[-1].equation.right, self._context.unknowns[name].of
            if not isinstance(node, UserCall):
                return formula
            slope = derivative(self._context, formula, variables[0], node.order, relation)
            return substitute(slope, dict(zip(variables, node.args, strict=True)))

        line = within_bounds(relation.equation.map(lambda side: put(side, ())), relation)
        if not used:
            return relation
        is_condition = relation.moves[-1].kind in ("condition", "continuity", "initial_slope")
        points = [node for node in walk(relation.equation) if isinstance(node, UserCall)]
        if any(point.order or any(map(is_zero, point.args)) for point in points) or any(map(_is_rough, walk(line))):
            line = line.map(drop_trivia)
        return relation.after(*used).then("applied" if is_condition else "inserted", line)

    def vanish(self, condition: DerivedEquation) -> None:
        """A condition that makes a constant of integration zero takes it out of the general solution."""
        held = [name for name in names(condition.equation) if name in self._context.unknowns]
        function = self._context.constants.get(held[0]) if len(held) == 1 else None
        closed = solve_for(self._context, condition.equation, held[0]) if function else None
        if function and closed and closed.branches == (ZERO,) and function not in self._context.odes:
            general = self._solved[function]
            told = condition.then("rearranged", Equation(Name(held[0]), ZERO))
            without = general.equation.substitute({held[0]: ZERO}).map(drop_trivia)
            self._solved[function] = replace(general, moves=told.after(general).moves).then("inserted", without)

    def _cancelled_early(self, relation: DerivedEquation) -> DerivedEquation:
        """In η = P/(R·I²) the current cancels as soon as P is put in, and need not be written out."""
        left, right = relation.equation.left, relation.equation.right
        inner = {name: self._stated[name] for name in names(right) if name in self._stated}
        inner = {name: law for name, law in inner.items() if set(names(law.equation.right)) & set(self.names)}
        inserted = substitute(right, {name: law.equation.right for name, law in inner.items()})
        short = cancel(inserted)
        if not inner or set(names(short)) & set(self.names) or not self._context.agree(inserted, short):
            return relation
        return (
            relation.after(*inner.values())
            .then("inserted", Equation(left, inserted))
            .then("simplified", Equation(left, short))
        )

    def _calls(self, node: Expr) -> bool:
        return any(isinstance(part, UserCall) and part.name in self.names for part in walk(node))

    def _may_define(self, relation: DerivedEquation) -> bool:
        """A function that stands only under an integral or a maximum is used there, not defined."""

        def outside(node: Expr) -> Expr:
            return Name("") if isinstance(node, OverRange) else map_children(node, outside)

        return any(name in self.names for name in names(relation.equation.map(outside)))

    def _preference(self, relation: DerivedEquation) -> int:
        """Laws that read `function = ...` come first, and those that read `number = ...` last."""
        equation = relation.equation
        if any(is_explicit(equation, name) for name in self.names):
            return 0
        if any(isinstance(node, Deriv) for node in walk(equation)):
            return 1
        return 3 if any(is_explicit(equation, name) for name in self._context.unknowns) else 2

    def _solve_group(self, group: list[str], relations: list[DerivedEquation]) -> None:
        """Eliminate all the functions but one, and solve what is left for that."""
        context, group = self._context, list(group)
        told = replace(relations[-1], moves=(), claims=()).after(*relations)
        eliminated = len(group) > 1
        while len(group) > 1:
            pairs = self._eliminable(group, relations)
            is_coupled = all(_raises_order(name, relation, relations) for name, relation in pairs)
            if is_coupled and self._solve_coupled(
                group, [r.after(told) if r is relations[0] else r for r in relations]
            ):
                return
            name, relation, stated = self._eliminated(pairs, group, relations)
            self._stated[name] = stated
            group.remove(name)
            formula = {name: stated.equation.right}
            relations = [
                replace(other, equation=within_bounds(other.equation.substitute(formula), other))
                for other in relations
                if other is not relation
            ]
        (name,), (relation,) = group, relations
        if eliminated:
            line = relation.equation.map(drop_trivia)
            relation = replace(told, law=relation.law, place=relation.place).then("combined", line)
            relation = replace(relation, equation=line)
        if _is_differentiated(relation.equation, name):
            self._solve_ode(name, self.insert(relation, (name,)))
        elif explicit := _stated(context, relation, name):
            self._stated[name] = explicit
        else:
            raise _no_formula(relation, [name])

    def _eliminable(self, group: list[str], relations: list[DerivedEquation]) -> list[tuple[str, DerivedEquation]]:
        """Each function with each law that could give it, the simplest first."""
        pairs = [
            (n, r) for r in relations for n in group if n in names(r.equation) and not _is_differentiated(r.equation, n)
        ]
        return sorted(
            pairs,
            key=lambda p: (
                _raises_order(p[0], p[1], relations),
                any(_is_differentiated(r.equation, p[0]) for r in relations),
                not is_explicit(p[1].equation, p[0]),
            ),
        )

    def _eliminated(
        self, pairs: list[tuple[str, DerivedEquation]], group: list[str], relations: list[DerivedEquation]
    ) -> tuple[str, DerivedEquation, DerivedEquation]:
        for name, relation in pairs:
            if stated := _stated(self._context, relation, name):
                return name, relation, stated
        raise _no_formula(relations[0], group)

    def _solve_coupled(self, group: list[str], relations: list[DerivedEquation]) -> bool:
        context = self._context
        used = {(node.variable,) for r in relations for node in walk(r.equation) if isinstance(node, Deriv)}
        if len(used | {context.unknowns[name].of for name in group}) > 1 or not used:
            return False
        group = sorted(group, key=self.names.index)
        found = solve_system(context, group, [self.insert(r, tuple(group)) for r in relations], self.others)
        self._solved |= found or {}
        return bool(found)

    def _solve_ode(self, name: str, relation: DerivedEquation) -> None:
        context = self._context
        variables = context.unknowns[name].of
        used = {node.variable for node in walk(relation.equation) if isinstance(node, Deriv)}
        ode = OdeProblem(context, relation, name, variables[0], self.others)
        if used != set(variables) or len(used) > 1 or ode.order > 2:
            raise DeriveError(
                f"law `{relation.law}` is not an ordinary differential equation of first or second order",
                relation.place,
                f"Let `{name}` be a function of one variable, and differentiate it by that at most twice.",
            )
        gap = Add((relation.equation.left, Neg(relation.equation.right)))
        if context.witness.has_corners(gap, ode.variable) or context.witness.has_corners(gap, name):
            self._solve_with_corners(ode)
        elif ode.order == 2:
            self._solved[name] = (
                integrate_twice(context, ode) or solve_second_order(context, ode) or ode.numerically(context)
            )
        else:
            self._solve_first_order(ode)

    def _solve_with_corners(self, ode: OdeProblem) -> None:
        context, y = self._context, ode.function
        switched_by_itself = context.witness.has_corners(Add((ode.masked.left, ode.masked.right)), y)
        is_staged = context.in_pieces and not switched_by_itself and y not in context.stages
        if staged := in_stages(context, y, ode.relation, self.others, ode.order) if is_staged else None:
            self.names += staged.equations
            self.others[:] = staged.others
            self._stated[y] = staged.whole
            for stage, relation in staged.equations.items():
                self._solve_ode(stage, relation)
        elif (
            ode.order == 1
            and switched_by_itself
            and ode.reaches_given_values()
            and (separated := separate(context, ode))
        ):
            self._separated[y] = separated
        else:
            self._solved[y] = ode.numerically(context)

    def _solve_first_order(self, ode: OdeProblem) -> None:
        context, name, relation = self._context, ode.function, ode.relation
        laws = [context.problem.laws[relation.law]]
        laws = laws if laws[0].within else [context.problem.laws[move.law.name] for move in relation.moves if move.law]
        law = next((law for law in laws if law.method or law.time_constants or law.steady), None)
        if law:
            ode.relation = replace(relation, law=law.name)
        linear_first = law.method != "separation" if law else settles(ode)
        solved = solve_linear(context, ode) if linear_first else None
        solved = solved or (None if law else solve_by_limit(context, ode))
        if solved is None and (separated := separate(context, ode)):
            self._separated[name] = separated
        else:
            self._solved[name] = (
                solved or solve_linear(context, ode) or from_sympy(context, ode) or ode.numerically(context)
            )


def cancel_if_shorter(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    """With equal factors cancelled on the right, where putting one formula into another has left some."""
    left, right = relation.equation.left, relation.equation.right
    if relation.moves[-1].kind != "inserted" or size(short := cancel(right)) >= size(right):
        return relation
    return relation.then("simplified", Equation(left, short)) if context.agree(right, short) else relation


def _is_rough(node: Expr) -> bool:
    """−(−a), L − L, or r/r."""
    if isinstance(node, Div):
        return node.top == node.bottom
    if isinstance(node, Add):
        return any(opposite(term) in terms(node) for term in terms(node))
    return isinstance(node, Neg) and isinstance(node.arg, Neg)


def _is_differentiated(equation: Equation, name: str) -> bool:
    return any(isinstance(node, Deriv) and contains(node.arg, name) for node in walk(equation))


def _raises_order(name: str, source: DerivedEquation, relations: Sequence[DerivedEquation]) -> bool:
    """Whether taking the function from this law would put a derivative inside another."""
    has_derivative = any(isinstance(node, Deriv) for node in walk(source.equation))
    return has_derivative and any(_is_differentiated(other.equation, name) for other in relations)


def _stated(context: PlanningContext, relation: DerivedEquation, name: str) -> DerivedEquation | None:
    closed = solve_for(context, relation.equation, name)
    if closed is None or len(closed.branches) > 1 or not confirmed(context, relation.equation, name, closed):
        return None
    line = Equation(Name(name), closed.branches[0])
    return replace(relation, moves=relation.moves + closed.moves).then("rearranged", line)


def _no_formula(relation: DerivedEquation, functions: list[str]) -> DeriveError:
    return DeriveError(
        f"law `{relation.law}` gives no single formula for {listing(functions)}",
        relation.place,
        "Write the function explicitly, or give it `min: 0` where it is a square root.",
    )
