"""The formulas of one plan as functions of numbers, each compiled when it is first needed."""

from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

from derive.errors import DeriveError
from derive.formula.evaluate import Callee, Compiled, Values, compile_expr, compile_test, magnitude
from derive.formula.quantity import Scalar
from derive.formula.tree import Add, Deriv, Equation, Expr, Name, Test, UserCall, map_children, substitute
from derive.solver.evaluation import interpolation
from derive.solver.steps import Ode, Plan
from derive.solver.writing_out import expand_sums_and_functions
from derive.source.spec.inlining import is_closed
from derive.source.spec.problem import Function, Problem

# How closely a result must satisfy a law, against the size of the law's terms.
TOLERANCE = 1e-8


class CompiledPlan:
    def __init__(self, problem: Problem, plan: Plan) -> None:
        self.problem = problem
        self.plan = plan
        self.callables: dict[Callee, Callable[..., Scalar]] = {}
        self._compiled: dict[int, tuple[object, Any]] = {}
        self._outside: dict[Expr, Compiled] = {}
        for name, table in problem.tables.items():
            self.callables[Callee(name)] = partial(interpolation.read, table)
            for k in range(len(table.axes)):
                self.callables[Callee(name, backwards=k)] = partial(interpolation.read_backwards, table, k)
        for name, function in problem.functions.items():
            if is_closed(function):
                self.callables[Callee(name)] = _function(function)
        for name, ode in plan.odes.items():
            state = self._integrator(ode)
            for order in range(len(ode.initial) + 1):
                self.callables[Callee(name, order)] = partial(_component, state, order)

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
        return bool(gap <= tolerance * abs(left) or gap <= tolerance * self.size(equation, values))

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

    def _integrator(self, ode: Ode) -> Callable[..., Sequence[float]]:
        names = [ode.function + "'" * order for order in range(len(ode.initial))]

        @lru_cache(maxsize=64)
        def state(end: float, *parameters: float) -> Sequence[float]:
            """The function and its derivatives at `end`."""
            from scipy.integrate import solve_ivp

            values = dict(zip(ode.parameters, parameters, strict=True))
            start, first = self.function(ode.start)(values), [self.function(e)(values) for e in ode.initial]
            calls = iter(range(20_000))

            def slopes(x: float, y: Sequence[float]) -> list[float]:
                if next(calls, None) is None:
                    raise ValueError("the differential equation cannot be integrated that far")
                here = values | {ode.variable: float(x)} | {n: float(v) for n, v in zip(names, y, strict=True)}
                return [*map(float, y[1:]), float(self.function(ode.highest)(here))]

            if end != start:
                run = solve_ivp(slopes, (start, end), first, method="LSODA", rtol=1e-12, atol=1e-20)
                if not run.success:
                    raise ValueError("the differential equation cannot be integrated that far")
                first = [float(column[-1]) for column in run.y]
            return [*first, slopes(end, first)[-1]]

        return state


def _component(state: Callable[..., Sequence[float]], order: int, *args: float) -> float:
    return state(*args)[order]


def _function(function: Function) -> Callable[..., Scalar]:
    body = compile_expr(function.body, {})

    def value(*args: Scalar) -> Scalar:
        result: Scalar = body(dict(zip(function.parameters, args, strict=True)))
        return result

    return value
