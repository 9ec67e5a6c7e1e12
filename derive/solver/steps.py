"""A plan: typed steps with no prose and no numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from enum import Enum
from typing import Literal, assert_never

from derive.errors import Place
from derive.formula.tree import (
    Add,
    Compare,
    Const,
    Deriv,
    Equation,
    Expr,
    Formulation,
    Name,
    OverRange,
    Test,
    UserCall,
    names,
    substitute,
)
from derive.source.spec.keys import LawKey
from derive.source.spec.problem import Unknown, Verdict

MoveKind = Literal[
    "law",
    "condition",
    "inserted",
    "combined",
    "written_out",
    "mean",
    "split",
    "bracket",
    "evaluated",
    "summed",
    "differentiated",
    "simplified",
    "cancelled",
    "separated",
    "integrated",
    "running",
    "first_order",
    "time_constant",
    "steady",
    "exponential",
    "second_order",
    "parameter",
    "general",
    "one_derivative",
    "twice_integrated",
    "integrated_again",
    "numerical_ode",
    "applied",
    "derivative",
    "stationary",
    "rearranged",
    "inverted",
    "collected",
    "quadratic",
    "pieces",
    "trapezoids",
    "best_piece",
    "stage",
    "stage_end",
    "continuity",
    "parts",
    "solution_found",
    "proportional",
    "from_polynomial",
    "ratios",
    "defined",
    "angle",
    "real_parts",
    "polar_parts",
    "numerical_odes",
    "eliminated",
    "characteristic",
    "real_roots",
    "complex_roots",
    "double_root",
    "time_constants",
    "other_function",
    "initial_slope",
    "piecewise",
    "stage_time",
    "components",
    "partial",
    "chain_rule",
    "slope",
    "coefficient",
    "intercept",
    "normal_equation",
    "at_rest",
    "zero_root",
    "amplitude",
    "forced_mean",
    "forced_amplitude",
    "forced_lag",
]


@dataclass(frozen=True)
class Move:
    """One symbolic line of a derivation, and how it follows from the lines before."""

    kind: MoveKind
    equation: Equation
    law: LawKey | None = None  # for a line that the author wrote
    within: Compare | None = None  # the range of the variable in which it holds
    source: Equation | None = field(default=None, compare=False)  # which of several earlier lines it rearranges


@dataclass(frozen=True)
class DerivedEquation:
    """An equation on its way from a law to an algebraic form, with the moves that led to it.

    `claims` are equalities that the moves took for granted and that hold for some numbers only, such as an
    antiderivative across the range of integration. Each variant checks them.
    """

    equation: Equation
    moves: tuple[Move, ...]
    law: str
    place: Place
    order: float  # where it stands among the laws of the file
    claims: tuple[Equation, ...] = ()
    role: Literal["law", "row", "sum"] = "law"  # the copy of a law for one row of a series; a sum that a fit needs

    def then(self, kind: MoveKind, equation: Equation) -> "DerivedEquation":
        if equation == self.equation:
            return self
        return replace(self, equation=equation, moves=(*self.moves, Move(kind, equation, source=self.equation)))

    def after(self, *earlier: "DerivedEquation") -> "DerivedEquation":
        """The same, resting on other derivations."""
        moves = dict.fromkeys(move for relation in (*earlier, self) for move in relation.moves)
        claims = dict.fromkeys(claim for relation in (*earlier, self) for claim in relation.claims)
        return replace(self, moves=tuple(moves), claims=tuple(claims))


@dataclass(frozen=True)
class Explicit:
    """An unknown by formula. Each branch is one root; `stable_forms` are the same in a form that loses no digits."""

    target: str
    branches: tuple[Expr, ...]
    moves: tuple[Move, ...] = ()
    stable_forms: tuple[Expr, ...] = ()  # of a quadratic only
    role: Literal["law", "row", "back", "part", "coefficient", "sum"] = "law"
    later_turns: tuple[Expr, ...] = ()  # the roots of a periodic function, in terms of a whole number of turns

    @property
    def targets(self) -> tuple[str, ...]:
        return (self.target,)


@dataclass(frozen=True)
class System:
    """Unknowns with no formula. The block's tail gives its other unknowns in terms of these."""

    targets: tuple[str, ...]
    equations: tuple[Equation, ...]  # one for each target
    shown: tuple[Equation, ...]  # the same in the targets alone, where that is short enough to print
    linear: bool
    moves: tuple[Move, ...]
    inner: tuple[int, Explicit] | None = None  # of two targets, one that the equation at this index gives by formula


@dataclass(frozen=True)
class Extremum:
    """Where a function is largest or smallest in a range."""

    target: str
    over: OverRange
    slope: Expr | None
    stationary: tuple[Expr, ...]
    moves: tuple[Move, ...]
    stationary_moves: tuple[Move, ...]
    written: Expr  # the function as its law names it

    @property
    def targets(self) -> tuple[str, ...]:
        return (self.target,)


Head = Explicit | System | Extremum


@dataclass(frozen=True)
class SolveBlock:
    """Unknowns that can only be found together, and the laws that they must then satisfy."""

    head: Head
    tail: tuple[Explicit, ...]
    checks: tuple[DerivedEquation, ...]
    law: str
    place: Place

    @property
    def targets(self) -> tuple[str, ...]:
        return (*self.head.targets, *(step.target for step in self.tail))


@dataclass(frozen=True)
class Guard:
    """The test that selects one form of a law: its own holds, and those of the forms before it do not."""

    law: str
    holds: Test | None
    fails: tuple[Test, ...]
    place: Place
    general: bool = False  # it selects the form of the general solution of the law, not of the law itself
    moves: tuple[Move, ...] = ()  # that lead up to the test


@dataclass(frozen=True)
class FormulaAnswer:
    """A symbolic answer. `compact` is the same polynomial with each coefficient worked out."""

    target: str
    equation: Equation
    moves: tuple[Move, ...]
    compact: Expr | None = None


@dataclass(frozen=True)
class Decision:
    verdict: Verdict


Step = SolveBlock | Guard | FormulaAnswer | Decision


@dataclass(frozen=True)
class Ode:
    """Differential equations left to numerical integration. A law calls each function with the point, then the
    parameters."""

    variable: str
    state: tuple[str, ...]  # each function, and after it its derivatives but the highest: y, y', z
    slopes: tuple[Expr, ...]  # of each of these
    start: Expr
    initial: tuple[Expr, ...]
    parameters: tuple[str, ...]

    @property
    def functions(self) -> list[str]:
        return [name for name in self.state if not name.endswith("'")]

    @property
    def whole(self) -> Expr:
        """All the slopes in one tree, in which to look for corners."""
        return Add(self.slopes)

    def places(self, function: str) -> list[int]:
        """Of its value and of each derivative, among the state followed by its slopes."""
        own = [k for k, name in enumerate(self.state) if name.rstrip("'") == function]
        return [*own, len(self.state) + own[-1]]


@dataclass(frozen=True)
class Piece:
    low: Expr
    high: Expr
    body: Expr
    trapezoid: tuple[Expr, Expr] | None = None  # the values at its ends, where it joins two rows of a table


class Unanswered(Enum):
    NOT_YET = "the witness lacks a value"
    NEVER = "there are no pieces that a key could show"


# The pieces of a range, for an extreme value only the best one; or whether a test holds.
Query = OverRange | Compare
Reply = tuple[Piece, ...] | bool | Unanswered


@dataclass(frozen=True)
class Separation:
    """left(y) dy = right(x) dx through a starting point, for a function that needs no formula of its own."""

    variable: str
    left: Expr
    right: Expr
    point: Expr
    value: Expr


@dataclass(frozen=True, eq=False)
class Plan:
    steps: tuple[Step, ...]
    unknowns: Mapping[str, Unknown]  # the author's, and those that the derivation brought in
    aliases: Mapping[str, Expr]  # what a made-up name stands for, and is printed as
    functions: Mapping[str, Expr]  # each unknown that has `of`, in terms of the variables
    odes: Mapping[str, Ode]
    forks: Mapping[str, int]  # each choice that the numbers decide, and how many ways it can go
    cut_short: tuple[Formulation, ...]  # where the search for a closed form met its limit
    asked: Mapping[Query, Reply]  # the plan holds for the variants that reply alike
    stated: Mapping[str, Expr]  # each unknown with `of` that is not separated, maybe in terms of others
    separated: Mapping[str, Separation]
    laws: Mapping[str, Move]  # each as the author wrote it, in the regime that this plan is for
    partials: Mapping[Deriv, str]  # the unknown that holds each derivative by a quantity with a value

    def unaliased(self, node: Expr) -> Expr:
        return unaliased(node, self.aliases)


def unaliased(node: Expr, aliases: Mapping[str, Expr]) -> Expr:
    while any(name in aliases for name in names(node)):
        node = substitute(node, aliases)
    return node


def outputs(step: Step) -> tuple[str, ...]:
    match step:
        case SolveBlock():
            return step.targets
        case Decision():
            return (step.verdict.name,)
        case Guard() | FormulaAnswer():
            return ()
        case _:
            assert_never(step)


def formulas(step: Step, *, checked: bool = True) -> list[Expr | Equation | Test]:
    """All that a step computes; without `checked`, only what it prints."""
    parts: list[Expr | Equation | Test | None]
    match step:
        case Guard():
            parts = [step.holds, *step.fails]
        case Decision():
            parts = list(step.verdict.outcomes.values())
        case FormulaAnswer():
            parts = [step.equation.right, step.compact]
        case SolveBlock():
            parts = [*(branch for inner in step.tail for branch in inner.branches), *_head_formulas(step.head)]
            if checked:
                parts += [equation for check in step.checks for equation in (check.equation, *check.claims)]
        case _:
            assert_never(step)
    return [part for part in parts if part is not None]


def _head_formulas(head: Head) -> tuple[Expr | Equation, ...]:
    match head:
        case Explicit():
            return head.branches
        case System():
            return head.shown or head.equations
        case Extremum():
            return (head.over,)
        case _:
            assert_never(head)


def inputs(step: Step, *, checked: bool = True) -> tuple[str, ...]:
    """The names that must have values before the step, and any variables that it holds."""
    held = (name for part in formulas(step, checked=checked) for name in names(part))
    return tuple(dict.fromkeys(name for name in held if name not in outputs(step)))


def moves_of(step: Step) -> tuple[Move, ...]:
    match step:
        case SolveBlock():
            return step.head.moves
        case FormulaAnswer():
            return step.moves
        case Guard() | Decision():
            return ()
        case _:
            assert_never(step)


def laws_of(step: Step) -> list[str]:
    """The author's laws that a step starts from."""
    return [move.law.name for move in moves_of(step) if move.law]


def called_by(step: Step) -> str:
    """The table or the empirical function, if the step only takes a value from one for a later formula."""
    match step:
        case SolveBlock(Explicit(branches=(UserCall(name),), role="part")):
            return name
        case _:
            return ""


def within(variable: str, low: Expr, high: Expr) -> Compare:
    if high == Const("inf"):
        return Compare((low, Name(variable)), ("<=",))
    return Compare((low, Name(variable), high), ("<=", "<="))
