"""What one run of the planner has to hand, and what it has made up so far."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

from derive import limits
from derive.errors import DeriveError, Place
from derive.formula import spot_check
from derive.formula.complex_parts import is_complex, is_part
from derive.formula.quantities.dimensions import Dimensions
from derive.formula.quantities.quantity import NO_DIMENSION, TEMPERATURE, Unit
from derive.formula.quantities.temperatures import is_level
from derive.formula.quantities.units import coherent_unit
from derive.formula.signs import Signs
from derive.formula.symbolic.effort import Effort
from derive.formula.tree import (
    Add,
    Compare,
    Const,
    Deriv,
    Equation,
    Expr,
    Formulation,
    Mul,
    Name,
    OverRange,
    is_small,
    names,
    substitute,
    walk,
)
from derive.solver.declared_signs import declared_signs
from derive.solver.pieces import Witness
from derive.solver.steps import DerivedEquation, Guard, Ode, Piece, Query, Reply, Unanswered
from derive.source.meaning.bare_numbers import units_of
from derive.source.problem.unit_checks import dimensions_of
from derive.source.spec.problem import Given, Problem, Unknown

if TYPE_CHECKING:
    from derive.formula.symbolic.queries import SympyQueries


class NotInPieces(Exception):
    """Working piece by piece has come to a dead end, so the corners are left to the numerical methods."""


@dataclass
class PlanningContext:
    problem: Problem
    selection: Mapping[str, int]
    unknowns: dict[str, Unknown]
    effort: Effort
    witness: Witness
    asked: dict[Query, Reply]
    in_pieces: bool  # whether corners are worked out piece by piece, or left to the numerical methods
    closed_forms: bool  # the same for integrals and sums that come to a number
    partials: dict[Deriv, str] = field(default_factory=dict)  # the unknown that holds each
    stages: set[str] = field(default_factory=set)  # the functions that stand for one stage of another
    aliases: dict[str, Expr] = field(default_factory=dict)
    forks: dict[str, int] = field(default_factory=dict)
    guards: list[Guard] = field(default_factory=list)
    odes: dict[str, Ode] = field(default_factory=dict)
    brought_in: list[DerivedEquation] = field(default_factory=list)  # the laws of made-up unknowns
    constants: dict[str, str] = field(default_factory=dict)  # of integration -> the function that they belong to

    @cached_property
    def signs(self) -> Signs:
        return declared_signs(self.problem)

    @property
    def cut_short(self) -> list[Formulation]:
        return self.algebra.cut_short if "algebra" in vars(self) else []

    @cached_property
    def algebra(self) -> "SympyQueries":
        from derive.formula.symbolic.queries import SympyQueries

        return SympyQueries(self.signs, self.effort)

    @property
    def dimensions(self) -> Dimensions:
        """Also of the unknowns that have been made up so far."""
        return dimensions_of(replace(self.problem, unknowns=self.unknowns))

    def is_complex(self, node: Expr) -> bool:
        return is_complex(node, self.phasors)

    @property
    def phasors(self) -> list[str]:
        """The complex quantities."""
        return [*self.problem.phasors, *(name for name, unknown in self.unknowns.items() if unknown.complex)]

    def unit_like(self, formula: Expr) -> Unit:
        """That of a quantity in it which has its dimension, and else the coherent one."""
        dimension = self.dimensions.of(formula) or NO_DIMENSION
        units = units_of(replace(self.problem, unknowns=self.unknowns))
        alike = [units[name] for name in names(formula) if name in units and units[name].dimension == dimension]
        return max(alike, key=lambda unit: unit.offset) if alike and any(dimension) else coherent_unit(dimension)

    def part(self, shown: Expr, formula: Expr, place: Place) -> str | None:
        """An alias for a formula. None for one in kelvin that may be a temperature or a difference."""
        unit, level = self.unit_like(formula), None
        if unit.dimension == TEMPERATURE:
            declared: list[Given | Unknown] = [*self.problem.givens.values(), *self.unknowns.values()]
            differences = {one.name: one.difference for one in declared if one.difference is not None}
            if (level := is_level(formula, self.dimensions, differences)) is None:
                return None
        name = self.alias(shown, unit if level else unit.step, place)
        difference = None if level is None else not level
        self.unknowns[name] = replace(self.unknowns[name], complex=self.is_complex(formula), difference=difference)
        return name

    def solves(self, equation: Equation, name: str, solution: Expr) -> bool:
        taken_apart = [n for node in walk(solution) if is_part(node) for n in names(node) if n in self.phasors]
        if taken_apart:  # at real points, an imaginary part would always be zero
            parts = {n: Add((Name(f"#re {n}"), Mul((Const("j"), Name(f"#im {n}"))))) for n in taken_apart}
            signs = {**self.signs, **{part: 0 for both in parts.values() for part in names(both)}}
            if spot_check.solves(equation.substitute(parts), name, substitute(solution, parts), signs):
                return True
        return spot_check.solves(equation, name, solution, self.signs) or self.algebra.solves(equation, name, solution)

    def agree(self, first: Expr, second: Expr) -> bool:
        """Whether the second may stand for the first."""
        found = first == second or spot_check.agree(first, second, self.signs)
        return self.algebra.agree(first, second) if found is None else found

    def fork(self, key: str, ways: int) -> int:
        """Which way this plan goes at a choice that only the numbers can decide."""
        self.forks[key] = ways
        return self.selection.get(key, 0)

    def pieces(self, over: OverRange) -> tuple[Piece, ...]:
        """None where they cannot be told."""
        reply = self.ask(over) if self.in_pieces else ()
        return reply if isinstance(reply, tuple) else ()

    def holds(self, test: Compare) -> bool:
        """For the variants that this plan is for."""
        if isinstance(reply := self.ask(test), Unanswered):
            raise NotInPieces
        return bool(reply)

    def ask(self, query: Query) -> Reply:
        if query not in self.asked:
            self.asked[query] = self.witness.reply(query)
        return self.asked[query]

    def free_name(self, wishes: Sequence[str]) -> str:
        return replace(self.problem, unknowns=self.unknowns).free_name(wishes)

    def new_unknown(self, wishes: Iterable[str], unit: Unit, place: Place, like: str = "") -> str:
        """An unknown under the first free name. With `like`, its symbol follows the author's symbol for that name."""
        problem, name = self.problem, self.free_name(list(wishes))
        model = problem.unknowns.get(like) or problem.variables.get(like)
        mark = name.removeprefix(f"{like}_").replace("inf", r"\infty").replace("_", ",")
        symbol = f"{{{model.symbol}}}_{{{mark}}}" if model and model.symbol else ""
        if model and (of_stage := re.fullmatch(r"(\{.*\}_\{[IVX]+)\}", model.symbol)):
            symbol = f"{of_stage[1]},{mark}}}"
        self.unknowns[name] = Unknown(name, unit, place, symbol)
        return name

    def alias(self, node: Expr, unit: Unit, place: Place) -> str:
        """An unknown that stands for a part of a formula, and is printed as that part."""
        name = f"#{len(self.aliases)}"
        self.aliases[name] = node
        self.unknowns[name] = Unknown(name, unit, place)
        return name

    def bring_in(self, relation: DerivedEquation) -> None:
        order = relation.order + len(self.brought_in) / 1000
        self.brought_in.append(replace(relation, role="law", order=order))

    def unit(self, name: str) -> Unit:
        return (self.unknowns.get(name) or self.problem.variables[name]).unit

    def varies(self, node: Expr, variable: str) -> bool:
        """Whether a tree holds the variable, or an unspecified function of it."""
        variables = self.problem.variables
        return any(name == variable or (name in variables and variable in variables[name].of) for name in names(node))

    def confirm(self, holds: bool, relation: DerivedEquation) -> None:
        if not holds:
            raise DeriveError(
                f"a step in the derivation of law `{relation.law}` could not be confirmed, so nothing is printed",
                relation.place,
                "Write the law in a simpler form, or split it into two laws.",
            )


def within_bounds(equation: Equation, relation: DerivedEquation) -> Equation:
    """The equation, unless writing one formula into another has blown it up."""
    if not is_small(equation, limits.EXPANDED_NODES):
        raise DeriveError(
            f"law `{relation.law}` grows past {limits.EXPANDED_NODES} terms when its parts are written out",
            relation.place,
            "Give its inner parts unknowns of their own.",
        )
    return equation
