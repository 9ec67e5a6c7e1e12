"""Integrals, sums and derivatives in a relation, worked out line by line. What has no closed form stays as it is."""

from dataclasses import replace

from derive.errors import DeriveError
from derive.formula.algebra import (
    TWO,
    UNITY,
    ZERO,
    add,
    contains,
    div,
    drop_trivia,
    is_zero,
    mul,
    power,
    signed_product,
    sub,
    times,
    whole,
)
from derive.formula.cancel import factor_out, squares_factored
from derive.formula.polynomial import coefficients
from derive.formula.quantities.empirical import with_units_in_coefficients
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Compare,
    Const,
    Deriv,
    Div,
    Equation,
    Expr,
    If,
    Mul,
    Name,
    Neg,
    OverRange,
    UserCall,
    is_small,
    names,
    rewrite,
    size,
    substitute,
    walk,
)
from derive.solver.planning.antiderivative import Term, antiderivative, between, is_by_rule, linear_parts
from derive.solver.planning.context import PlanningContext, within_bounds
from derive.solver.steps import DerivedEquation, MoveKind, Piece

Stages = list[tuple[MoveKind, Expr]]

_READABLE = 130  # nodes of an integral between its limits; a longer one is better computed numerically
_FEW_PIECES = 4  # more are worked out only if each is an integral of a first course
_ORDER: tuple[MoveKind, ...] = (
    "differentiated",
    "mean",
    "inserted",
    "pieces",
    "trapezoids",
    "split",
    "summed",
    "bracket",
    "evaluated",
)


def work_out(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    """Innermost operations first; those side by side, such as the integrals on two sides, advance together."""
    start, left_alone = relation, set[Expr]()
    while pending := _innermost(relation.equation, left_alone):
        stages = {node: _stages(context, node, relation) for node in pending}
        left_alone |= {node for node in pending if not stages[node]}
        claims = [
            Equation(node, found[-1][1]) for node, found in stages.items() if found and _is_claim(context, node, found)
        ]
        base, now = relation.equation, dict[Expr, Expr]()
        for kind in _ORDER:
            if changed := {node: value for node, found in stages.items() for how, value in found if how == kind}:
                now |= changed
                line = Equation(_put(base.left, now), _put(base.right, now), place=base.place)
                relation = relation.then(kind, within_bounds(line, relation))
        relation = replace(relation, claims=(*relation.claims, *claims))
    is_tabled = any(move.kind == "trapezoids" for move in relation.moves)
    return relation if relation is start or is_tabled else factor_if_shorter(context, relation)


def factor_if_shorter(context: PlanningContext, relation: DerivedEquation) -> DerivedEquation:
    """With common factors taken out and cancelled, where that is clearly shorter."""
    has_sum = any(move.kind == "summed" for move in relation.moves)

    def neat(side: Expr) -> Expr:
        forms = [factor_out(side), factor_out(squares_factored(side))]
        forms += [merged for form in forms if size(merged := mul(form)) < size(form) - 2]
        forms += filter(None, [context.algebra.simplified(side)] if has_sum and size(side) > 8 else [])
        best = min(forms, key=size)
        return best if size(best) <= size(side) - (4 if has_sum else 2) and context.agree(side, best) else side

    return relation.then("simplified", relation.equation.map(neat))


def derivative(context: PlanningContext, node: Expr, variable: str, order: int, relation: DerivedEquation) -> Expr:
    if order == 0:
        return node
    if isinstance(node, UserCall) and node.name in context.odes and node.args[0] == Name(variable):
        return replace(node, order=node.order + order)
    if (fork := _first_fork(node, variable)) and is_small(node, 200):
        part, choice = fork
        ways = (rewrite(node, {part: way}) for way in (choice.then, choice.otherwise))
        return If(choice.test, *(derivative(context, way, variable, order, relation) for way in ways))
    unspecified = any(name != variable and context.varies(Name(name), variable) for name in names(node))
    found = (
        None if unspecified else context.algebra.derivative(with_units_in_coefficients(node, variable), variable, order)
    )
    if found is None:
        raise DeriveError(
            f"law `{relation.law}` asks for a derivative that cannot be taken",
            relation.place,
            "Tables, rounding and unspecified functions have none. Use a formula.",
        )
    context.confirm(context.agree(Deriv(node, variable, order), found), relation)
    return found


def _first_fork(node: Expr, variable: str) -> tuple[Expr, If] | None:
    """A part that chooses between two forms, and that choice as an `if`."""
    if Const("j") in walk(node):
        return None
    for part in (part for part in walk(node) if contains(part, variable)):
        match part:
            case If():
                return part, part
            case BuiltinCall("abs", (arg,)):
                return part, If(Compare((arg, ZERO), ("<",)), Neg(arg), arg)
            case BuiltinCall("min" | "max" as which, (first, *rest)):
                other = rest[0] if len(rest) == 1 else BuiltinCall(which, tuple(rest))
                return part, If(Compare((first, other), ("<" if which == "min" else ">",)), first, other)
    return None


def _put(side: Expr, parts: dict[Expr, Expr]) -> Expr:
    changed = rewrite(side, parts)
    return side if changed == side else drop_trivia(changed)


def _innermost(equation: Equation, left_alone: set[Expr]) -> list[Expr]:
    def is_open(node: Expr) -> bool:
        known = isinstance(node, Deriv) or (isinstance(node, OverRange) and node.kind in ("integral", "mean", "sum"))
        return known and node not in left_alone

    return list(dict.fromkeys(n for n in walk(equation) if is_open(n) and sum(map(is_open, walk(n))) == 1))


def _has_values(context: PlanningContext, node: Expr) -> bool:
    unknowns = context.unknowns
    return all(name in context.problem.givens or (name in unknowns and not unknowns[name].of) for name in names(node))


def _is_claim(context: PlanningContext, node: Expr, found: Stages) -> bool:
    """A closed form that a variant can compare with the plain numerical value."""
    if not isinstance(node, OverRange) or found[-1][0] in ("mean", "split") or not _has_values(context, node):
        return False
    return node.kind == "sum" or coefficients(node.body, node.variable) is None  # a polynomial has no pole to cross


def _stages(context: PlanningContext, node: Expr, relation: DerivedEquation) -> Stages:
    if isinstance(node, Deriv):
        return [("differentiated", derivative(context, node.arg, node.variable, node.order, relation))]
    assert isinstance(node, OverRange)
    if node.kind == "mean":
        return [("mean", Mul((div(UNITY, sub(node.high, node.low)), replace(node, kind="integral"))))]
    if not context.closed_forms and _has_values(context, node) and coefficients(node.body, node.variable) is None:
        return []
    if context.witness.has_corners(node.body, node.variable):
        pieces = context.pieces(node)
        is_tedious = node.kind == "integral" and len(pieces) > _FEW_PIECES and not context.problem.as_printed
        if is_tedious and not all(is_by_rule(context, piece.body, node.variable) for piece in pieces):
            return []
        return _in_pieces(node, pieces)
    return _sum(context, node) if node.kind == "sum" else _integral(context, node)


def _in_pieces(node: OverRange, pieces: tuple[Piece, ...]) -> Stages:
    def part(piece: Piece) -> Expr:
        if node.kind == "integral" and is_read and not contains(piece.body, node.variable):
            return Mul((piece.body, sub(piece.high, piece.low)))
        if node.kind == "integral" and piece.trapezoid:
            return Mul((Div(Add(piece.trapezoid), TWO), sub(piece.high, piece.low)))
        return replace(node, body=piece.body, low=piece.low, high=piece.high)

    if not pieces or pieces[0].body == node.body:
        return []
    is_read = any(piece.trapezoid for piece in pieces)
    parts = [part(piece) for piece in pieces if not is_zero(piece.body)]
    kind: MoveKind = "trapezoids" if is_read else "pieces" if len(pieces) > 1 else "inserted"
    return [(kind, Add(tuple(parts)) if len(parts) > 1 else parts[0] if parts else ZERO)]


def _total(parts: list[Term]) -> Expr:
    """Each constant stays in front of its bracket, integral or sum."""
    return add(
        *(
            signed_product(constant, rest) if isinstance(rest, Name) else times(constant, rest)
            for constant, rest in parts
        )
    )


def _integral(context: PlanningContext, node: OverRange) -> Stages:
    x = node.variable
    parts = linear_parts(context, with_units_in_coefficients(node.body, x), x)
    if any(name != x and context.varies(Name(name), x) for name in names(node.body)):
        apart = _total([(constant, replace(node, body=kernel)) for constant, kernel in parts])
        return [("split", apart)] if apart != node else []

    primitives: list[Term] = []
    for constant, kernel in parts:
        found = antiderivative(context, kernel, x)
        if found is None:
            return []
        primitives += [(signed_product(constant, factor), primitive) for factor, primitive in found]
    values = [between(context, primitive, x, node.low, node.high) for _, primitive in primitives]
    if None in values:
        return []
    brackets = _total([(constant, replace(node, kind="bracket", body=primitive)) for constant, primitive in primitives])
    evaluated = _total([(constant, value) for (constant, _), value in zip(primitives, values, strict=True) if value])
    if (
        not is_small(Add((brackets, evaluated)), 2 * _READABLE)
        and _has_values(context, node)
        and not context.problem.as_printed
    ):
        return []
    return [("bracket", brackets), ("evaluated", evaluated)]


def _sum(context: PlanningContext, node: OverRange) -> Stages:
    if node.high == Const("inf"):
        return []  # whether a series converges depends on the numbers
    k = node.variable
    polynomial = coefficients(node.body, k)
    if polynomial is None:
        parts = linear_parts(context, node.body, k)
    else:
        parts = [(c, power(Name(k), whole(n))) for n, c in enumerate(polynomial) if c != ZERO]
    closed: list[Term] = []
    for constant, kernel in parts:
        value = context.algebra.closed_sum(kernel, k, node.low, Name("#last"))
        if value is None or not _adds_one_term(context, value, kernel, node):
            return []
        closed.append((constant, drop_trivia(substitute(value, {"#last": node.high}))))
    apart = _total([(constant, replace(node, body=kernel)) for constant, kernel in parts])
    stages: Stages = [("split", apart), ("summed", _total(closed))]
    return stages[apart == node :]


def _adds_one_term(context: PlanningContext, value: Expr, kernel: Expr, node: OverRange) -> bool:
    """Proof by induction: the closed form is 0 for no terms, and grows by the last term."""
    last = Name("#last")
    before, empty = (substitute(value, {last.id: sub(end, UNITY)}) for end in (last, node.low))
    step = add(before, substitute(kernel, {node.variable: last}))
    return context.agree(value, step) and context.agree(add(UNITY, mul(empty)), UNITY)
