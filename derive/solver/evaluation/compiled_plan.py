"""The formulas of one plan as functions of numbers, each compiled when it is first needed."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

from derive.errors import DeriveError
from derive.formula.corners import OwnSwitches, Switch, switches
from derive.formula.evaluate import (
    Callee,
    Compiled,
    Values,
    WithCorners,
    compile_expr,
    compile_test,
    magnitude,
    own_switches,
)
from derive.formula.numeric import UNDEFINED
from derive.formula.quantities.quantity import Scalar
from derive.formula.tree import Add, Deriv, Equation, Expr, Name, Test, UserCall, map_children, names, substitute
from derive.solver.evaluation.callables import callables_of
from derive.solver.evaluation.integration import Integrator
from derive.solver.steps import Ode, Plan
from derive.solver.writing_out import expand_sums_and_functions
from derive.source.spec.problem import Problem

# How closely a result must satisfy a law, against the size of the law's terms.
TOLERANCE = 1e-8


class CompiledPlan:
    def __init__(self, problem: Problem, plan: Plan) -> None:
        self.problem = problem
        self.plan = plan
        self.callables = callables_of(problem)
        self._compiled: dict[int, tuple[object, Any]] = {}
        self._outside: dict[Expr, Compiled] = {}
        for ode in dict.fromkeys(plan.odes.values()):
            state, kinks = Integrator(ode, self.callables), partial(_kinks, ode, own_switches(self.callables))
            for name in ode.functions:
                for order, place in enumerate(ode.places(name)):
                    self.callables[Callee(name, order)] = WithCorners(partial(_component, state, place), kinks)

    def function(self, node: Expr) -> Compiled:
        """For trees of the plan, which live as long as this does."""
        found: Compiled = self._once(node, lambda: compile_expr(node, self.callables))
        return found

    def compile_outside_formula(self, node: Expr) -> Compiled:
        """For a formula from outside the laws, such as a curve of a figure, which may name the unknown functions."""
        if node not in self._outside:
            self._outside[node] = compile_expr(
                self._inline_unknown_functions(expand_sums_and_functions(self.problem, node)), self.callables
            )
        return self._outside[node]

    def is_noise(self, node: Expr, values: Values, value: Scalar) -> bool:
        """Whether a result is only what rounding leaves of terms that cancel."""
        return bool(abs(value) < 1e-15 * compile_expr(magnitude(node), self.callables)(values))

    def holds(self, test: Test, values: Values) -> bool:
        return bool(self._once(test, lambda: compile_test(test, self.callables))(values))

    def residual(self, equation: Equation, values: Values) -> Any:
        return self.function(equation.left)(values) - self.function(equation.right)(values)

    def size(self, equation: Equation, values: Values) -> float:
        both = self._once(
            equation, lambda: compile_expr(magnitude(Add((equation.left, equation.right))), self.callables)
        )
        return float(both(values))

    def satisfies(self, equation: Equation, values: Values, tolerance: float = TOLERANCE) -> bool:
        left, right = self.function(equation.left)(values), self.function(equation.right)(values)
        gap = abs(left - right)
        if gap <= tolerance * abs(left) or gap <= tolerance * self.size(equation, values):
            return True
        # In sin(x) = 0 no term has a size. It holds if a change in the last digits of a name would make it hold.
        return any(gap <= 1e-4 * self._change(equation, values, name, left - right) for name in names(equation))

    def _change(self, equation: Equation, values: Values, name: str, residual: Any) -> float:
        """Of the residual, as a name moves by a part in 10⁹. The lesser of the two ways, since one may cross a jump."""
        try:
            moved = [self.residual(equation, {**values, name: values[name] * (1 + step)}) for step in (1e-9, -1e-9)]
        except UNDEFINED:
            return 0.0
        return float(min(abs(other - residual) for other in moved))

    def _inline_unknown_functions(self, node: Expr) -> Expr:
        node = map_children(node, self._inline_unknown_functions)
        functions = self.plan.functions
        if isinstance(node, Name):
            return functions.get(node.id, node)
        if isinstance(node, UserCall) and node.name in functions and not node.order:
            return substitute(functions[node.name], dict(zip(self.plan.unknowns[node.name].of, node.args, strict=True)))
        if isinstance(node, Deriv) or (isinstance(node, UserCall) and node.order):
            remedy = "Give the derivative an unknown and a law of its own, and name that here."
            raise DeriveError("a derivative can stand only in a law", node.place or self.problem.place, remedy)
        return node

    def _once(self, key: object, make: Callable[[], Any]) -> Any:
        """By identity, as hashing a tree costs as much as computing it. Holding the key keeps its id its own."""
        if id(key) not in self._compiled:
            self._compiled[id(key)] = (key, make())
        return self._compiled[id(key)][1]


def _component(state: Callable[..., Sequence[float]], place: int, *args: float) -> float:
    return state(*args)[place]


def _kinks(ode: Ode, own: OwnSwitches, args: Sequence[Expr]) -> list[Switch]:
    """A solution bends where its equation changes."""
    known = (ode.variable, *ode.parameters)
    fixed = [switch for switch in switches(ode.whole, own) if set(names(switch.expr)) <= set(known)]
    return [replace(s, expr=substitute(s.expr, dict(zip(known, args, strict=True)))) for s in fixed]
