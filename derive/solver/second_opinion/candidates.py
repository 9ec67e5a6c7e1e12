"""What the solver takes each unknown function to be, as something that can be put into the author's laws."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any

import sympy

from derive.solver.second_opinion import methods
from derive.solver.second_opinion.arithmetic import Arithmetic, Setting
from derive.solver.second_opinion.methods import Precise
from derive.solver.second_opinion.translation import Translation
from derive.solver.steps import Ode, Plan
from derive.source.spec.problem import Problem


class Candidates:
    """A formula is differentiated by SymPy. A numerical solution is integrated anew. A function of which only the
    separated equation is known has the value of its `free` symbol, and the slope that goes with that."""

    def __init__(self, problem: Problem, plan: Plan) -> None:
        self._plan = plan
        self._numerical = cache(self._functions_of)
        self.arithmetic = Arithmetic(problem.tables)
        self.translation = Translation(problem, plan.unknowns, cache(self._defined), plan.partials)
        self.free = {name: sympy.Dummy(name, real=True) for name in plan.separated if name not in plan.stated}

    def _defined(self, name: str) -> Any:
        plan, translation = self._plan, self.translation
        if name in plan.odes:
            return self._numerical(plan.odes[name])[name]
        if name in self.free:
            return self._implicit(name)
        variables = plan.unknowns[name].of
        return lambda *args: translation.expr(plan.stated[name], dict(zip(variables, args, strict=True)))

    def _implicit(self, name: str) -> Any:
        one, expr = self._plan.separated[name], self.translation.expr

        def slope(x: Any) -> Any:
            bound = {one.variable: x, name: solution(x)}
            return expr(one.right, bound) / expr(one.left, bound)

        solution: Any = self._special(name, slope, lambda setting, _: setting.values[self.free[name]])
        return solution

    def _special(self, name: str, slope: Any, value: Any) -> Any:
        function = type(name, (sympy.Function,), {"fdiff": lambda call, _=1: slope(*call.args), "is_real": True})
        self.arithmetic.special[function] = value
        return function

    def _functions_of(self, ode: Ode) -> dict[str, Any]:
        functions: dict[str, Any] = {}

        def slope(k: int, x: Any) -> Any:
            state = {name: function(x) for name, function in functions.items()}
            return self.translation.expr(ode.slopes[k], {ode.variable: x, **state})

        x, *state = (sympy.Dummy(real=True) for _ in range(len(ode.state) + 1))
        bound = dict(zip((ode.variable, *ode.state), (x, *state), strict=True))
        slopes = sympy.Tuple(*(self.translation.expr(one, bound) for one in ode.slopes))
        start, *initial = (self.arithmetic.of(self.translation.expr(part, {})) for part in (ode.start, *ode.initial))

        def value(k: int, setting: Setting, args: Sequence[Precise]) -> Precise:
            """From the nearest point that is known on the way from the start."""
            end, first = args[0], start(setting)
            known = setting.solutions.setdefault(
                ode.state, {first: ([one(setting) for one in initial], [0] * len(state))}
            )
            if end not in known:
                near = min((at for at in known if (at - first) * (end - at) >= 0), key=lambda at: abs(end - at))
                known[end] = self._integrated(slopes, x, state, near, end, known[near], setting)
            return known[end][0][k] + setting.wobble * known[end][1][k]

        functions |= {
            name: self._special(name, partial(slope, k), partial(value, k)) for k, name in enumerate(ode.state)
        }
        return functions

    def _integrated(
        self, slopes: Any, x: Any, state: Sequence[Any], start: Precise, end: Precise, known: Any, setting: Setting
    ) -> tuple[list[Precise], list[Precise]]:
        def here(at: Precise, values: Sequence[Precise]) -> Setting:
            return Setting(
                {**setting.values, x: at, **dict(zip(state, values, strict=True))}, solutions=setting.solutions
            )

        compiled = [self.arithmetic.of(slope) for slope in slopes]
        forms = [self.arithmetic.form(slopes, one, peaks=False) for one in state]
        frozen = here(start, known[0])
        points = self.arithmetic.edges(
            slopes,
            x,
            min(start, end),
            max(start, end),
            Setting(frozen.values, setting.careful, solutions=setting.solutions),
        )
        steps = max(400 // len(points), 8) if setting.careful else 1
        found, sizes = methods.integrated(
            lambda at, y: [slope(point) for point in [here(at, y)] for slope in compiled],
            lambda at, y: [form(here(at, y)) for form in forms],
            points[:: 1 if start < end else -1],
            known[0],
            steps,
        )
        return found, list(map(max, sizes, known[1]))
