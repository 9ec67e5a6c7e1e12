"""The plot that a key adds by itself, of coupled differential equations that are solved numerically."""

import math
from collections.abc import Iterator, Sequence

from derive.document.localised import LocalisedSolution
from derive.formula.quantities.quantity import Dimension
from derive.formula.tree import Name, OverRange, UserCall, names, walk
from derive.solver.evaluation.solved import SolvedCase
from derive.solver.steps import Ode, formulas
from derive.source.spec.figure import Curve, FigureSpec, Label, Plot, PlotAxis, Sweep
from derive.source.spec.prose import Slot, TextRun


def plots_of_solutions(localised: LocalisedSolution) -> list[FigureSpec]:
    """None for functions that the author has drawn."""
    case, figures = localised.worked.cases[0], localised.problem.figures.values()
    plots = [figure.content for figure in figures if isinstance(figure.content, Plot)]
    drawn = {
        n for plot in plots for curve in plot.curves if isinstance(curve.course, Sweep) for n in names(curve.course.y)
    }
    systems = [ode for ode in dict.fromkeys(case.plan.odes.values()) if len(ode.functions) > 1]
    return [plot for ode in systems if drawn.isdisjoint(ode.functions) for plot in _plots(localised, ode, case)]


def _plots(localised: LocalisedSolution, ode: Ode, case: SolvedCase) -> Iterator[FigureSpec]:
    """From the first to the last point at which the key takes a value, with two dimensions to a plot."""
    plan, place = case.plan, localised.problem.place
    points = [ode.start]
    for node in (node for k in case.dependencies.shown for part in formulas(plan.steps[k]) for node in walk(part)):
        if isinstance(node, UserCall) and node.name in ode.functions:
            points.append(node.args[0])
        elif isinstance(node, OverRange) and node.variable == ode.variable:
            points += [node.low, node.high]
    known = {case.evaluate(p).real: p for p in points if all(name in case.values for name in names(p))}
    if len(finite := sorted(filter(math.isfinite, known))) < 2:
        return
    low, high = known[finite[0]], known[finite[-1]]
    x_unit = next(
        (localised.units(case)[n] for n in names(high) if isinstance(high, Name)), localised.units(case)[ode.variable]
    )
    x = PlotAxis(ode.variable, x_unit, place, low=low, high=high)
    alike: dict[tuple[Dimension, float], list[str]] = {}
    for name in ode.functions:
        alike.setdefault((plan.unknowns[name].unit.dimension, plan.unknowns[name].unit.offset), []).append(name)
    groups = list(alike.values())
    for k in range(0, len(groups), 2):
        axes = [_axis(localised, case, group) for group in groups[k : k + 2]]
        curves = tuple(
            Curve(
                Sweep(ode.variable, Name(ode.variable), Name(name)), place, Label(place, symbol=name), right=bool(side)
            )
            for side, group in enumerate(groups[k : k + 2])
            for name in group
        )
        yield FigureSpec(ode.functions[0], "key", place, Plot(x, axes[0], axes[1] if axes[1:] else None, curves))


def _axis(localised: LocalisedSolution, case: SolvedCase, functions: Sequence[str]) -> PlotAxis:
    place = localised.problem.place
    symbols = [piece for name in functions for piece in (TextRun(", "), Slot((name, "symbol"), place))][1:]
    is_declared = all(name in localised.problem.unknowns for name in functions)
    label = Label(place, prose=tuple(symbols)) if len(functions) > 1 and is_declared else None
    return PlotAxis(functions[0], case.plan.unknowns[functions[0]].unit, place, label)
