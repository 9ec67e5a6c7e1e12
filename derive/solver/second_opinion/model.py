"""The SymPy model as a notebook gets it."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import sympy

from derive.formula.tree import Equation, Expr, Name, UserCall, walk
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.second_opinion.translation import Translation
from derive.solver.steps import SolveBlock, moves_of
from derive.source.spec.problem import Problem


@dataclass(frozen=True)
class SympyModel:
    """A solved problem as SymPy objects. All numbers are in SI, and temperatures in kelvin."""

    symbols: Mapping[str, Any]  # by name; an unknown with `of` is a function of its variables
    laws: Mapping[str, Any]  # each as an Eq, in the regime that applies; a law for the rows of a series as `name.1` ...
    formulas: Mapping[str, Any]  # each unknown that has one, in terms of givens and of other unknowns
    values: Mapping[Any, float | complex]  # by symbol, for `subs`


def sympy_model(case: SolvedCase) -> SympyModel:
    problem, plan = case.compiled.problem, case.plan
    translation = Translation(problem, plan.unknowns)
    regimes = {move.law.name: move.law.regime for step in plan.steps for move in moves_of(step) if move.law}
    laws: dict[str, Any] = {}
    for law in problem.laws.values():
        regime = next((one for one in law.regimes if one.name == regimes.get(law.origin or law.name)), law.regimes[0])
        rows = [
            sympy.Eq(*sides, evaluate=False)
            for sides in (translation.normal_equations if law.method == "least_squares" else translation.rows)(
                regime.equation
            )
        ]
        laws |= {f"{law.name}.{k}": row for k, row in enumerate(rows, 1)} if len(rows) > 1 else {law.name: rows[0]}

    found: dict[str, Expr] = {name: formula for name, formula in plan.stated.items() if name not in plan.odes}
    for position, step in enumerate(plan.steps):
        if isinstance(step, SolveBlock):
            found |= {step.targets[0]: formula} if (formula := case.root(position).formula) else {}
            found |= {one.target: one.branches[0] for one in step.tail}
    plain = {name: plan.unaliased(formula) for name, formula in found.items() if name not in plan.aliases}
    named = [name for name in (*problem.givens, *problem.variables, *plan.unknowns) if name not in plan.aliases]
    symbols = {name: translation.expr(Name(name), {}) for name in named}
    return SympyModel(
        symbols,
        laws,
        {
            name: translation.rows(Equation(formula, formula))[0][0]
            for name, formula in plain.items()
            if not any(isinstance(node, UserCall) and not _is_known(node, problem, case) for node in walk(formula))
        },
        {symbols[name]: value for name, value in case.values.items() if name in symbols},
    )


def _is_known(call: UserCall, problem: Problem, case: SolvedCase) -> bool:
    """A table read backwards has no formula."""
    return call.backwards is None and any(
        call.name in one for one in (problem.functions, problem.tables, case.plan.unknowns)
    )
