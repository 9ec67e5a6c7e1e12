"""The expression tree. Terms and factors stay in the author's order; brackets are implied by the nesting."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Literal, TypeVar, assert_never, cast

from derive.errors import Place
from derive.formula.quantities.quantity import Quantity, Unit


@dataclass(frozen=True, slots=True)
class _Node:
    place: Place | None = field(default=None, compare=False, repr=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class Num(_Node):
    """`2`, `0.018`, `20 degC`. The parser makes no negative ones, but a value put in for a name may be."""

    value: Quantity


@dataclass(frozen=True, slots=True)
class Name(_Node):
    id: str


@dataclass(frozen=True, slots=True)
class Const(_Node):
    id: Literal["pi", "j", "inf"]


@dataclass(frozen=True, slots=True)
class Neg(_Node):
    arg: "Expr"


@dataclass(frozen=True, slots=True)
class Add(_Node):
    """`a - b + c` is Add(a, Neg(b), c), and `-a*b` is Neg(Mul(a, b))."""

    terms: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Mul(_Node):
    factors: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class Div(_Node):
    """`a*b/c*d` is Mul(Div(Mul(a, b), c), d): the fraction takes what stands before the slash."""

    top: "Expr"
    bottom: "Expr"


@dataclass(frozen=True, slots=True)
class Pow(_Node):
    base: "Expr"
    exponent: "Expr"


@dataclass(frozen=True, slots=True)
class BuiltinCall(_Node):
    """A built-in function, by its name in `functions.FUNCTIONS`."""

    function: str
    args: tuple["Expr", ...]


@dataclass(frozen=True, slots=True)
class UserCall(_Node):
    """Something of the problem's own at a point: a function `a(T)`, a table `air.nu(T)`, an unknown `theta'(L)`."""

    name: str
    args: tuple["Expr", ...]
    order: int = 0  # the number of primes
    backwards: int | None = None  # of a table: the argument that is sought, in whose place the table's value stands


@dataclass(frozen=True, slots=True)
class Deriv(_Node):
    """`diff(theta, x)`, `diff(theta, x, 2)`."""

    arg: "Expr"
    variable: str
    order: int = 1
    partial: bool = False  # by a quantity that has a value, with the other givens held


OverKind = Literal["integral", "mean", "sum", "maximum", "minimum", "argmax", "argmin", "bracket"]


@dataclass(frozen=True, slots=True)
class OverRange(_Node):
    """An operation that runs `variable` from `low` to `high`. A `bracket` is an antiderivative between limits."""

    kind: OverKind
    body: "Expr"
    variable: str
    low: "Expr"
    high: "Expr"


@dataclass(frozen=True, slots=True)
class Differential(_Node):
    """The dx of separated variables. It is printed, never computed."""

    variable: str


@dataclass(frozen=True, slots=True)
class Bare(_Node):
    """The pure number that `arg` comes to in `unit`, as an empirical formula takes it. Printed as `arg` alone."""

    arg: "Expr"
    unit: Unit


@dataclass(frozen=True, slots=True)
class WithUnit(_Node):
    """The pure number `arg` read in `unit`, as in (80 + 273.15) K."""

    arg: "Expr"
    unit: Unit


@dataclass(frozen=True, slots=True)
class If(_Node):
    test: "Test"
    then: "Expr"
    otherwise: "Expr"


Expr = (
    Num
    | Name
    | Const
    | Neg
    | Add
    | Mul
    | Div
    | Pow
    | BuiltinCall
    | UserCall
    | Deriv
    | OverRange
    | Differential
    | Bare
    | WithUnit
    | If
)

Comparator = Literal["<", "<=", ">", ">=", "=", "!="]


@dataclass(frozen=True, slots=True)
class Meant:
    """What `numbers(...)` or `quantities(...)` around a law or a test says."""

    numbers: bool
    only: tuple[tuple[str, Unit | None], ...] = ()  # the names that are not in SI, if it lists them
    is_inherited: bool = False  # by a mistake, which need not hold all those names


@dataclass(frozen=True, slots=True)
class _Statement(_Node):
    meant: Meant | None = field(default=None, compare=False, repr=False, kw_only=True)


@dataclass(frozen=True, slots=True)
class Compare(_Statement):
    """`100 A < I < 900 A`: one relation between each two neighbours."""

    operands: tuple[Expr, ...]
    relations: tuple[Comparator, ...]


@dataclass(frozen=True, slots=True)
class Logic(_Statement):
    """`always` is an `and` of no tests, and `never` an `or` of none."""

    operator: Literal["and", "or"]
    tests: tuple["Test", ...]


Test = Compare | Logic


@dataclass(frozen=True, slots=True)
class Equation(_Statement):
    left: Expr
    right: Expr

    def map(self, change: Callable[[Expr], Expr]) -> "Equation":
        return Equation(change(self.left), change(self.right), place=self.place)

    def substitute(self, values: Mapping[str, Expr]) -> "Equation":
        return self.map(lambda side: substitute(side, values))

    def rewrite(self, parts: Mapping[Expr, Expr]) -> "Equation":
        return self.map(lambda side: rewrite(side, parts))


Formulation = Expr | Equation | Test
_F = TypeVar("_F", bound=Formulation)


def map_formula(formula: _F, change: Callable[[Expr], Expr]) -> _F:
    """An expression changed, or each side of an equation or a test."""
    if isinstance(formula, Equation):
        return cast(_F, formula.map(change))
    return cast(_F, map_test(formula, change) if isinstance(formula, Compare | Logic) else change(formula))


def operands(test: Test) -> tuple[Expr, ...]:
    """Every expression that a test compares."""
    if isinstance(test, Compare):
        return test.operands
    return tuple(operand for inner in test.tests for operand in operands(inner))


def map_test(test: Test, change: Callable[[Expr], Expr]) -> Test:
    if isinstance(test, Compare):
        return replace(test, operands=tuple(map(change, test.operands)))
    return replace(test, tests=tuple(map_test(inner, change) for inner in test.tests))


def children(node: Expr) -> tuple[Expr, ...]:
    match node:
        case Num() | Name() | Const() | Differential():
            return ()
        case Add():
            return node.terms
        case Mul():
            return node.factors
        case Div():
            return (node.top, node.bottom)
        case Pow():
            return (node.base, node.exponent)
        case Neg() | Deriv() | Bare() | WithUnit():
            return (node.arg,)
        case BuiltinCall() | UserCall():
            return node.args
        case OverRange():
            return (node.body, node.low, node.high)
        case If():
            return (*operands(node.test), node.then, node.otherwise)
        case _:
            assert_never(node)


def map_children(node: Expr, change: Callable[[Expr], Expr]) -> Expr:
    """The same node over changed children."""
    match node:
        case Num() | Name() | Const() | Differential():
            return node
        case Add():
            return Add(tuple(map(change, node.terms)), place=node.place)
        case Mul():
            return Mul(tuple(map(change, node.factors)), place=node.place)
        case Div():
            return Div(change(node.top), change(node.bottom), place=node.place)
        case Pow():
            return Pow(change(node.base), change(node.exponent), place=node.place)
        case Neg():
            return Neg(change(node.arg), place=node.place)
        case Deriv() | Bare() | WithUnit():
            return replace(node, arg=change(node.arg))
        case BuiltinCall() | UserCall():
            return replace(node, args=tuple(map(change, node.args)))
        case OverRange():
            return replace(node, body=change(node.body), low=change(node.low), high=change(node.high))
        case If():
            return If(map_test(node.test, change), change(node.then), change(node.otherwise), place=node.place)
        case _:
            assert_never(node)


def walk(node: Formulation) -> Iterator[Expr]:
    """Every expression in the tree, parents first and from left to right."""
    stack = list(reversed(sides(node)))
    while stack:
        current = stack.pop()
        yield current
        stack.extend(reversed(children(current)))


def size(node: Formulation) -> int:
    return sum(1 for _ in walk(node))


def occurrences(node: Formulation) -> Iterator[str]:
    """Each use of a name, from left to right, leaving out the running variables of integrals and sums."""
    for root in sides(node):
        if isinstance(root, Name):
            yield root.id
        elif isinstance(root, OverRange):
            yield from (name for name in occurrences(root.body) if name != root.variable)
            yield from occurrences(root.low)
            yield from occurrences(root.high)
        else:
            for child in children(root):
                yield from occurrences(child)


def names(node: Formulation) -> tuple[str, ...]:
    """The free names, each once, in the order in which they are first written."""
    return tuple(dict.fromkeys(occurrences(node)))


def substitute(node: Expr, values: Mapping[str, Expr]) -> Expr:
    """The tree with free names replaced and nothing else touched."""
    if isinstance(node, Name):
        return values.get(node.id, node)
    if isinstance(node, OverRange) and node.variable in values:
        inner = {name: value for name, value in values.items() if name != node.variable}
        low, high = substitute(node.low, values), substitute(node.high, values)
        return replace(node, body=substitute(node.body, inner), low=low, high=high)
    return map_children(node, lambda child: substitute(child, values))


def rewrite(node: Expr, parts: Mapping[Expr, Expr]) -> Expr:
    """The tree with whole parts replaced, the outermost first."""
    return parts[node] if node in parts else map_children(node, lambda child: rewrite(child, parts))


def sides(node: Formulation) -> tuple[Expr, ...]:
    if isinstance(node, Equation):
        return (node.left, node.right)
    return operands(node) if isinstance(node, Compare | Logic) else (node,)


def is_small(node: Expr | Equation, most: int) -> bool:
    return all(k < most for k, _ in enumerate(walk(node)))


def over_all_rows(body: Expr, index: str) -> OverRange:
    """A sum that is printed without limits, and never computed."""
    return OverRange("sum", body, index, Name(index), Name(index))
