"""A plot's axes, curves and marks, with every formula checked against its axis."""

from dataclasses import replace
from decimal import Decimal
from typing import cast

from derive.errors import DeriveError, Place, did_you_mean, listing
from derive.formula.quantities.numbers import parse_quantity
from derive.formula.quantities.quantity import ONE, Quantity, Unit
from derive.formula.quantities.units import describe, parse_unit
from derive.formula.tree import Expr, Name, Num, names, substitute
from derive.source.figures.common import Labels, numbers, only, paper_length
from derive.source.figures.plot_formulas import Formulas
from derive.source.figures.schema import COURSES
from derive.source.spec.figure import Curve, Plot, PlotAxis, PlotMark, Polyline, Style, Sweep, Tabulated
from derive.source.spec.problem import Problem, Table
from derive.source.yaml.nodes import MapNode, Node, ScalarNode, as_map

_LOOK = ("label", "style", "arrow", "case")


def read_plot(node: MapNode, problem: Problem, labels: Labels, *, chart: bool, secret: bool) -> Plot:
    """A `chart` is one from which a student reads. A `secret` one stands on the paper, and may not mark an answer."""
    return _PlotReader(node, problem, labels).plot(chart, secret)


def curves_of(node: MapNode) -> tuple[Node, ...]:
    """Without any, the name of each upright axis is its curve."""
    if "curves" in node:
        return node.list("curves")
    named = ((key, _record(node.get(key), "name", node.place).scalar("name")) for key in ("y", "y2"))
    return tuple(MapNode({key: name}, name.place) for key, name in named if name)


def _record(node: Node | None, key: str, place: Place) -> MapNode:
    """A scalar stands for the record with that one key."""
    return (
        MapNode({}, place)
        if node is None
        else MapNode({key: node}, node.place)
        if isinstance(node, ScalarNode)
        else as_map(node)
    )


class _PlotReader:
    def __init__(self, node: MapNode, problem: Problem, labels: Labels) -> None:
        self.node = node
        self.problem = problem
        self.labels = labels
        self.numbers = node.flag("numbers") is not False
        self.formulas = Formulas(problem, checked=self.numbers)
        self.curves = [_record(item, "y", item.place) for item in curves_of(node)]
        table = next((self._table(curve.required("table")) for curve in self.curves if "table" in curve), None)
        along = table and table.axes[self._along(table, _record(node.get("x"), "name", node.place).text("name"))]
        self.x = self._axis("x", (along.name, along.unit) if along else None)
        self.y = self._axis("y", (table.name, table.unit) if table else None)
        self.y2 = self._axis("y2", None) if "y2" in node else None

    def plot(self, chart: bool, secret: bool) -> Plot:
        curves = tuple(map(self._curve, self.curves))
        marks = tuple(self._mark(as_map(item)) for item in self.node.list("marks"))
        if not curves and not marks:
            raise DeriveError("this plot has nothing to draw", self.node.place, "Add `curves`.")
        for mark in marks if secret and self.numbers else ():
            if told := [n for formula in (mark.x, mark.y) if formula for n in names(formula) if n in self.problem.find]:
                remedy = "Put the mark into a second plot, `in: key`, that has `repeat`."
                raise DeriveError(f"this mark would show the answer `{told[0]}` on the paper", mark.place, remedy)
        self._refuse_flat([curve.course for curve in curves])
        height, legend = paper_length(self.node.scalar("height")), bool(self.node.flag("legend"))
        return Plot(self.x, self.y, self.y2, curves, marks, self.numbers, legend, height, chart)

    def _refuse_flat(self, courses: list[Sweep | Tabulated | Polyline]) -> None:
        """An unknown drawn against a name that the laws cannot vary would be a level line, and a wrong one."""
        sweeps = [course for course in courses if isinstance(course, Sweep)]
        if self.x.name in self.problem.givens or len(sweeps) < len(courses):
            return
        if sweeps and not any(
            self.formulas.varies(sweep.y, sweep.name) or sweep.x != Name(sweep.name) for sweep in sweeps
        ):
            remedy = "Let `x` name a given, or a variable of which the curve is a function."
            raise DeriveError(f"no curve of this plot depends on `{self.x.name}`", self.x.place, remedy)

    def _axis(self, key: str, default: tuple[str, Unit] | None) -> PlotAxis:
        node = _record(self.node.get(key), "name", self.node.place)
        if not node and not default:
            raise DeriveError(
                f"this plot has no axis `{key}`", self.node.place, f"Add `{key}:` with the name of a quantity."
            )
        name = node.text("name", default[0] if default else "")
        unit = self._unit(node, name, default[1] if default else None)
        label = self.labels.of(node, "label")
        if label is None and name:
            label = self.labels.symbol(node.scalar("name") or ScalarNode(name, node.place))
        low, high = (self._formula(node, limit, unit) for limit in ("from", "to"))
        step = None
        if written := node.scalar("step"):
            quantity = parse_quantity(written.text, written.place, unit.step)
            step = float(f"{quantity.number * quantity.unit.factor / unit.factor:.12g}")
            if quantity.unit.dimension != unit.dimension or step <= 0:
                raise DeriveError(
                    "a step is a positive number in the axis's unit", written.place, "Write it as in `10`."
                )
        return PlotAxis(name, unit, node.place, label, low, high, step, bool(node.flag("log")))

    def _unit(self, node: MapNode, name: str, default: Unit | None) -> Unit:
        """Of an axis or a parameter: as written, or its name's, or that of its limits."""
        declared = self.formulas.unit_of(name) if self.numbers else None
        if (named := node.scalar("name")) and not all(part.isidentifier() for part in name.split(".")):
            raise DeriveError(
                f"`{name}` is not a name", named.place, "Formulas go under `curves`, and words under `label`."
            )
        if written := node.scalar("unit"):
            unit = parse_unit(written.text, written.place)
            if declared and declared.dimension != unit.dimension:
                cause = f"`{name}` is {describe(declared.dimension)}, but this unit is of {describe(unit.dimension)}"
                raise DeriveError(cause, written.place, "Change the unit, or take a name that is not declared.")
            return unit
        literal = (self.formulas.literal(limit) for key in ("to", "from") for limit in node.scalars(key))
        return declared or default or next((value.unit for value in literal if value and value.unit.parts), ONE)

    def _formula(self, node: MapNode, key: str, unit: Unit) -> Expr | None:
        written = node.scalar(key)
        return self.formulas.read(written, unit, {}) if written else None

    def _upright(self, node: MapNode) -> tuple[str, PlotAxis]:
        """The key of the y axis that a curve or a point belongs to."""
        if "y2" not in node:
            return "y", self.y
        if self.y2 is None or "y" in node:
            remedy = "Give the plot an axis `y2`, and each curve or mark either `y` or `y2`."
            raise DeriveError("this `y2` has no axis of its own", node.key_place("y2"), remedy)
        return "y2", self.y2

    def _case(self, node: MapNode) -> str:
        known = [case.label for case in self.problem.cases]
        if (case := node.scalar("case")) and case.text.strip() not in known:
            remedy = f"The cases are {listing(known)}." if known else "This problem has no cases."
            raise DeriveError(f"there is no case `{case.text}`", case.place, remedy)
        return node.text("case")

    def _mark(self, node: MapNode) -> PlotMark:
        key, axis = self._upright(node)
        x, y = self._formula(node, "x", self.x.unit), self._formula(node, key, axis.unit)
        if x is None and y is None:
            raise DeriveError("this mark does not say where it is", node.place, "Give it `x`, `y` or both.")
        label, x_label, y_label = (self.labels.of(node, name) for name in ("label", "x_label", "y_label"))
        lines, hollow = node.flag("lines") is not False, bool(node.flag("open"))
        return PlotMark(x, y, node.place, label, x_label, y_label, lines, hollow, key == "y2", self._case(node))

    def _curve(self, node: MapNode) -> Curve:
        course: Sweep | Tabulated | Polyline
        right = "y2" in node
        match next((key for key in COURSES if key in node), None):
            case "table":
                only(node, ("table", *_LOOK), "a table's curve")
                course = self._tabulated(node.required("table"))
            case "steps":
                only(node, ("steps", "until", "from", *_LOOK), "steps")
                course = self._steps(node)
            case "through":
                only(node, ("through", "smooth", *_LOOK), "a curve through computed points")
                points = [as_map(item) for item in node.list("through")]
                key, axis = self._upright(points[0])
                read, right = self.formulas.read, key == "y2"
                pairs = ((read(p.required("x"), self.x.unit, {}), read(p.required(key), axis.unit, {})) for p in points)
                course = Polyline(tuple(pairs), bool(node.flag("smooth")))
            case "points":
                only(node, ("points", "smooth", *_LOOK), "a curve of points")
                course = Polyline(tuple(map(self._point, node.scalars("points"))), bool(node.flag("smooth")))
            case _:
                only(
                    node,
                    ("x", "y", "y2", "over", "for", *_LOOK, *(() if "over" in node else ("from", "to"))),
                    "this curve",
                )
                course = self._sweep(node)
        label = self.labels.of(node, "label")
        if label is None and len(self.curves) > 1 and isinstance(course, Sweep) and not course.values:
            label = self.labels.symbol(ScalarNode(course.y.id, node.place)) if isinstance(course.y, Name) else None
        style = cast(Style, node.text("style")) or None
        return Curve(course, node.place, label, style, bool(node.flag("arrow")), right, self._case(node))

    def _point(self, node: ScalarNode) -> tuple[Expr, Expr]:
        x, y = numbers(node, (2,), "2 1.5", 1e30)
        return Num(Quantity(Decimal(repr(x)), self.x.unit)), Num(Quantity(Decimal(repr(y)), self.y.unit))

    def _table(self, node: ScalarNode) -> Table:
        tables = self.problem.tables
        if (name := node.text.strip()) not in tables:
            remedy = did_you_mean(name, tables) or (f"The tables are {listing(tables)}." if tables else "Add `tables`.")
            raise DeriveError(f"there is no table `{name}`", node.place, remedy)
        return tables[name]

    def _along(self, table: Table, name: str) -> int:
        """The first argument lies along x, unless the axis is clearly the second."""
        unit, (first, *others) = self.formulas.unit_of(name), table.axes
        fits = [unit is not None and unit.dimension == axis.unit.dimension for axis in table.axes]
        return int(bool(others) and name != first.name and (name == others[0].name or fits == [False, True]))

    def _tabulated(self, node: ScalarNode) -> Tabulated:
        table = self._table(node)
        along = self._along(table, self.x.name)
        for unit, axis in ((table.axes[along].unit, self.x), (table.unit, self.y)):
            if self.numbers and unit.dimension != axis.unit.dimension:
                cause = f"the table has {describe(unit.dimension)} where the axis has {describe(axis.unit.dimension)}"
                raise DeriveError(cause, node.place, "Leave the axis's name and unit to the table.")
        return Tabulated(table.name, along)

    def _steps(self, node: MapNode) -> Polyline:
        cells = self.formulas.cells
        level = self.formulas.read(node.required("steps"), self.y.unit, cells)
        until = self.formulas.read(node.required("until"), self.x.unit, cells)
        for series in self.problem.series.values():
            stems = {f"{stem}_{series.index}": stem for stem in series.columns + series.computed}
            used = cells.keys() & {*names(level), *names(until)}
            if stems.keys() & names(until) and used <= stems.keys():
                start = self._formula(node, "from", self.x.unit) or Num(Quantity(Decimal(0), self.x.unit))
                points: list[tuple[Expr, Expr]] = []
                for k in range(1, series.length + 1):
                    row = {cell: Name(f"{stem}_{k}") for cell, stem in stems.items()}
                    points += [
                        (start, substitute(level, row)),
                        (start := substitute(until, row), substitute(level, row)),
                    ]
                return Polyline(tuple(points))
        remedy = "Name the cells of the current row, as in `{steps: theta_i, until: t_i}`."
        raise DeriveError("steps need the rows of one series", node.key_place("until"), remedy)

    def _sweep(self, node: MapNode) -> Sweep:
        key, axis = self._upright(node)
        over = node.map("over")
        if over:
            name = over.text("name")
            unit = self._unit(over, name, None)
            low, high = (self.formulas.read(over.required(limit), unit, {}) for limit in ("from", "to"))
            sweep = Sweep(name, Name(name), Name(name), low, high)
        else:
            if "x" in node:
                raise DeriveError("a curve with its own `x` needs a parameter", node.key_place("x"), "Add `over`.")
            unit, name = self.x.unit, self.x.name or "x"
            sweep = Sweep(
                name, Name(name), Name(name), self._formula(node, "from", unit), self._formula(node, "to", unit)
            )
            if not (sweep.low or self.x.low) or not (sweep.high or self.x.high):
                remedy = f"Write `x: {{name: {name}, from: ..., to: ...}}`."
                raise DeriveError("a formula is drawn between limits, but the x axis has none", self.x.place, remedy)
        running = {name: unit}
        if family := node.map("for"):
            sweep = self._family(sweep, family)
            running[sweep.parameter] = sweep.values[0].unit
        x = self.formulas.read(node.required("x"), self.x.unit, running) if over else sweep.x
        y = self.formulas.read(node.required(key), axis.unit, running)
        solved = name in self.problem.givens and any(n in self.problem.unknowns for n in names(y))
        return replace(sweep, x=x, y=y, solved=solved)

    def _family(self, sweep: Sweep, node: MapNode) -> Sweep:
        name, *others = node.entries
        if others or name == sweep.name:
            cause = "a family has one parameter, and not the one that runs along its curves"
            raise DeriveError(cause, node.key_place((others or [name])[0]), "Write another curve for it.")
        declared = self.formulas.unit_of(name) if self.numbers else None
        values: list[Quantity] = []
        for item in node.scalars(name):
            values.append(parse_quantity(item.text, item.place, values[0].unit if values else declared or ONE))
            if values[-1].unit.dimension != (wanted := declared or values[0].unit).dimension:
                raise DeriveError(
                    f"`{name}` is {describe(wanted.dimension)}, but this is not", item.place, "Check its unit."
                )
        return replace(sweep, parameter=name, values=tuple(values))
