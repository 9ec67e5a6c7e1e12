"""Formulas in vectors, written out in components."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace

from derive.errors import DeriveError, Place
from derive.formula.algebra import TWO, drop_trivia, is_zero
from derive.formula.functions import OF_VECTORS
from derive.formula.spelling import spelled
from derive.formula.tree import (
    Add,
    BuiltinCall,
    Const,
    Deriv,
    Div,
    Equation,
    Expr,
    Formulation,
    If,
    Mul,
    Name,
    Neg,
    OverRange,
    Pow,
    UserCall,
    children,
    map_children,
    map_test,
    sides,
    walk,
)

_Parts = tuple[Expr, ...]


class Components:
    """`vectors` gives the components of each name that is one."""

    def __init__(self, vectors: Mapping[str, Sequence[str]], place: Place) -> None:
        self._vectors = vectors
        self._place = place

    def are_in(self, formula: Formulation) -> bool:
        return any(
            self._named(node) or (isinstance(node, BuiltinCall) and node.function in OF_VECTORS)
            for node in walk(formula)
        )

    def of_equation(self, equation: Equation) -> list[Equation]:
        """One for each component, but for those that say 0 = 0."""
        left, right = self._alike(sides(equation), "equated with")
        found = [Equation(a, b, place=equation.place, meant=equation.meant) for a, b in zip(left, right, strict=True)]
        return [one for one in found if not (is_zero(one.left) and is_zero(one.right))] or found[:1]

    def scalar(self, node: Expr) -> Expr:
        if len(parts := self.of(node)) > 1:
            remedy = "Take its length with `abs(...)`, or one component, such as `F_x`."
            raise DeriveError(
                f"`{spelled(node)}` is a vector, but a number is needed here", node.place or self._place, remedy
            )
        return parts[0]

    def of(self, node: Expr) -> _Parts:
        """A number has one part."""
        if not self.are_in(node):
            return (node,)
        if parts := self._named(node):
            if isinstance(node, UserCall):
                return tuple(replace(node, name=part, args=tuple(map(self.scalar, node.args))) for part in parts)
            return tuple(Name(part, place=node.place) for part in parts)
        return tuple(replace(part, place=node.place) for part in map(_without_zeros, self._composed(node)))

    def _composed(self, node: Expr) -> Iterable[Expr]:
        match node:
            case BuiltinCall("vector"):
                return map(self.scalar, node.args)
            case BuiltinCall("dot" | "cross"):
                return self._product(node)
            case BuiltinCall("abs", (arg,)) if len(parts := self.of(arg)) > 1:
                squares = [BuiltinCall("abs", (x,)) if Const("j") in walk(x) else x for x in parts]
                return [BuiltinCall("sqrt", (Add(tuple(Pow(x, TWO) for x in squares)),))]
            case Add():
                return [Add(column) for column in zip(*self._alike(node.terms, "added to"), strict=True)]
            case If():
                test = map_test(node.test, self.scalar)
                return [
                    If(test, *ways)
                    for ways in zip(*self._alike((node.then, node.otherwise), "an alternative to"), strict=True)
                ]
            case Mul():
                factors = list(map(self.of, node.factors))
                if sum(len(factor) > 1 for factor in factors) > 1:
                    raise DeriveError(
                        "two vectors are multiplied", node.place or self._place, "Write `dot(a, b)` or `cross(a, b)`."
                    )
                return [
                    Mul(tuple(factor[k % len(factor)] for factor in factors)) for k in range(max(map(len, factors)))
                ]
            case Neg() | Div() | Deriv() | OverRange("integral" | "mean" | "sum"):  # linear in the first operand
                first, *rest = children(node)
                return [_over(node, [part, *map(self.scalar, rest)]) for part in self.of(first)]
            case _:
                return [map_children(node, self.scalar)]

    def _product(self, node: BuiltinCall) -> list[Expr]:
        """In a plane, the cross product is the number that its third component would be."""
        a, b = self._alike(node.args, "multiplied by")
        if len(a) == 1:
            remedy = "Write a product of numbers with `*`. An unknown that is a vector may need `vector: 3`."
            raise DeriveError(f"`{node.function}` takes two vectors", node.place or self._place, remedy)
        if node.function == "dot":
            return [Add(tuple(Mul(pair) for pair in zip(a, b, strict=True)))]
        pairs = [(0, 1)] if len(a) == 2 else [(1, 2), (2, 0), (0, 1)]
        return [Add((Mul((a[i], b[k])), Neg(Mul((a[k], b[i]))))) for i, k in pairs]

    def _alike(self, nodes: Sequence[Expr], how: str) -> list[_Parts]:
        """A plain zero is the null vector of any size."""
        found = list(map(self.of, nodes))
        size = max(map(len, found))
        for node, parts in zip(nodes, found, strict=True):
            if len(parts) != size and not is_zero(node):
                kind = "a number" if len(parts) == 1 else f"a vector of {len(parts)} components"
                remedy = (
                    "Take `abs(...)` or a component of the vector. An unknown that is a vector may need `vector: 3`."
                )
                raise DeriveError(
                    f"`{spelled(node)}` is {kind}, {how} one of {size} components", node.place or self._place, remedy
                )
        return [parts * (size // len(parts)) for parts in found]

    def _named(self, node: Expr) -> Sequence[str]:
        return self._vectors.get(
            node.id if isinstance(node, Name) else node.name if isinstance(node, UserCall) else "", ()
        )


def inferred_sizes(
    equations: Sequence[Equation], known: Mapping[str, int], unknowns: Collection[str]
) -> dict[str, int]:
    """The number of components of each unknown that the laws make a vector."""
    sizes = dict(known)

    def size(node: Expr) -> int:
        match node:
            case Name(name) | UserCall(name):
                return sizes.get(name, 0)
            case BuiltinCall("vector"):
                return len(node.args)
            case BuiltinCall("cross"):
                return 3 if 3 in map(size, node.args) else 0
            case _:
                return max(map(size, _carriers(node)), default=0)

    def is_open(node: Expr) -> bool:
        own = node.id if isinstance(node, Name) else node.name if isinstance(node, UserCall) else ""
        return (
            own in unknowns
            or (isinstance(node, BuiltinCall) and node.function == "cross")
            or any(map(is_open, _carriers(node)))
        )

    def settle(node: Expr, count: int) -> None:
        match node:
            case Name(name) | UserCall(name) if name in unknowns:
                sizes.setdefault(name, count)
            case BuiltinCall("cross"):
                for arg in node.args:
                    settle(arg, count)
            case Mul():  # only one factor is the vector
                for factor in (
                    possible
                    if len(possible := [f for f in node.factors if size(f)] or [*filter(is_open, node.factors)]) == 1
                    else ()
                ):
                    settle(factor, count)
            case _:
                for carrier in _carriers(node):
                    settle(carrier, count)

    groups = [sides(equation) for equation in equations]
    groups += [
        n.args for e in equations for n in walk(e) if isinstance(n, BuiltinCall) and n.function in ("dot", "cross")
    ]
    groups += [node.terms for equation in equations for node in walk(equation) if isinstance(node, Add)]
    before = -1
    while before < len(sizes):
        before = len(sizes)
        for group in groups:
            for node in group if (count := max(map(size, group))) else ():
                settle(node, count)
    return {name: count for name, count in sizes.items() if name in unknowns}


def _carriers(node: Expr) -> Sequence[Expr]:
    """The operands that make a formula a vector if they are one."""
    match node:
        case Add() | Mul():
            return children(node)
        case Neg() | Div() | Deriv() | OverRange("integral" | "mean" | "sum"):
            return children(node)[:1]
        case If():
            return node.then, node.otherwise
        case _:
            return ()


def _over(node: Expr, operands: Sequence[Expr]) -> Expr:
    rest = iter(operands)
    return map_children(node, lambda _: next(rest))


def _without_zeros(node: Expr) -> Expr:
    """A component that is written as 0 takes its terms with it."""
    return drop_trivia(node) if any(map(is_zero, walk(node))) else node
