"""What the solver takes each unknown function to be, as something that can be put into the author's laws."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any

import sympy

from derive.solver.second_opinion import methods
from derive.solver.second_opinion.arithmetic import Arithmetic, Setting
from derive.solver.second_opinion.methods import Precise, mp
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
            end, first = float(mp.re(args[0])), float(start(setting))
            way, at_start = 1 if end >= first else -1, [float(one(setting)) for one in initial]
            course = setting.solutions.setdefault(
                (ode.state, way), methods.Course(first, at_start, [*map(abs, at_start)])
            )
            if way * (end - course.reached) > 0:
                self._extend(course, slopes, x, state, end, setting)
            return mp.mpf((at_start if end == first else course.at(end, way))[k]) + setting.wobble * course.sizes[k]

        functions |= {
            name: self._special(name, partial(slope, k), partial(value, k)) for k, name in enumerate(ode.state)
        }
        return functions

    def _extend(
        self, course: methods.Course, slopes: Any, x: Any, state: Sequence[Any], end: float, setting: Setting
    ) -> None:
        def here(at: Precise, values: Sequence[Precise]) -> Setting:
            known = {**setting.values, x: at, **dict(zip(state, values, strict=True))}
            return Setting(known, setting.careful, solutions=setting.solutions)

        compiled = [self.arithmetic.of(slope) for slope in slopes]
        forms = [self.arithmetic.form(slopes, one, peaks=False) for one in state]
        low, high = map(mp.mpf, sorted((course.reached, end)))
        points = self.arithmetic.edges(slopes, x, low, high, here(course.reached, [*map(mp.mpf, course.state)]))
        course.extend(
            lambda at, y: [slope(point) for point in [here(at, y)] for slope in compiled],
            lambda at, y: [form(here(at, y)) for form in forms],
            points[:: 1 if course.reached < end else -1],
            max(400 // len(points), 8) if setting.careful else 1,
        )
