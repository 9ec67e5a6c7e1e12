"""Every key of a figure."""

from typing import get_args

from derive.source.spec.figure import Fill, Side, Style
from derive.source.yaml.schema import AnyText, Flag, Key, Keyword, ListOf, MapOf, Number, OneOf, Record, Shape, Whole

MOST_PARTS = 300  # elements of a network, or shapes of a sketch before they are repeated

SYMBOLS = (
    *("resistor", "variable_resistor", "capacitor", "inductor", "fuse", "lamp", "diode", "thyristor", "switch", "arc"),
    *("voltage_source", "battery", "ac_source", "current_source", "heat_source"),
    *("ammeter", "voltmeter", "wattmeter", "line_transformer", "dots"),
)
BRANCHES = (*SYMBOLS, "block", "transformer", "voltage")
LINES = ("wire", "arrow", "dashed")
STATIONS = ("node", "terminal", "ground", "text")
SHAPES = ("line", "arrow", "polygon", "rectangle", "ellipse", "circle", "box", "dimension", "dot", "ground", *SYMBOLS)
COURSES = ("table", "steps", "through", "points")

_LABEL = AnyText("a label")
_FORMULA = AnyText("a formula")
_POINT = AnyText("a point such as `2 1.5`")
_LENGTH = AnyText("a length such as `90 mm`")
_WAY = AnyText("a direction, a grid point or a node")
_LABELLED = {
    "label": Key(_LABEL, "A key of `labels`, the name of a symbol, or prose."),
    "side": Key(Keyword(get_args(Side)), "Where the label stands."),
}
_STYLE = Key(Keyword(get_args(Style)), "The kind of line.")
_SMOOTH = Key(Flag(), "Draws a curve through the points.")
_FLIP = Key(Flag(), "Mirrors the symbol across its wire.")
_CASE = Key(AnyText("a case's letter"), "Draws it for this case only.")
_POINTING = {
    "at": Key(_POINT, "Where a label stands."),
    "points_at": Key(_POINT, "Where a thin line from the label ends."),
}

_BRANCH_KEYS = {
    **{kind: Key(_LABEL, "Its label, which may be empty.") for kind in (*BRANCHES, *STATIONS)},
    "transformer": Key(ListOf(_LABEL, 1, 2, lone=True), "Its label, or those of its two windings."),
    **{kind: Key(ListOf(_WAY, 1, MOST_PARTS, lone=True), "Where it goes.") for kind in LINES},
    **_LABELLED,
    "flow": Key(_LABEL, "The label of an arrow along the element."),
    "backflow": Key(_LABEL, "The label of an arrow against the element."),
    "flip": _FLIP,
}
_BARE = Keyword((*BRANCHES, "wire", "arrow", "dashed", "node", "terminal", "ground"))
_INNER: Shape = OneOf((_BARE, Record(_BRANCH_KEYS)))
_ELEMENT = Record(
    {
        **_BRANCH_KEYS,
        "parallel": Key(ListOf(OneOf((_INNER, ListOf(_INNER, 1, 10))), 2, 10), "Branches side by side."),
        "from": Key(_WAY, "A grid point or a node at which the pen is put down."),
        "to": Key(_WAY, "`up`, `down`, `left`, `right`, perhaps with a length; a grid point; or a node."),
        "name": Key(AnyText("a name"), "Names the point at which it ends."),
    }
)

_SHAPE = Record(
    {
        **{kind: Key(ListOf(_POINT, 1, 500, lone=True), "Its points, in centimetres.") for kind in SHAPES},
        **_LABELLED,
        **_POINTING,
        "radius": Key(Number(0.001, 10_000), "Of a circle."),
        "cells": Key(AnyText("one or three whole numbers"), "Into how many cells a box is cut."),
        "offset": Key(Number(-10_000, 10_000), "How far a dimension line stands to the left of its points."),
        "style": _STYLE,
        "fill": Key(Keyword(get_args(Fill)), "A shade or a hatching."),
        "smooth": _SMOOTH,
        "flip": _FLIP,
        "times": Key(Whole(1, 100), "How often it is drawn."),
        "shift": Key(_POINT, "From each copy to the next."),
    }
)

_RANGE = {
    "from": Key(_FORMULA, "Where it starts."),
    "to": Key(_FORMULA, "Where it ends."),
}
_UNIT = Key(AnyText("a unit"), "Instead of the name's own unit.")
_AXIS = OneOf(
    (
        AnyText("a name"),
        Record(
            {
                "name": Key(AnyText("a name"), "Gives the symbol and the unit."),
                "label": Key(_LABEL, "Instead of the name's symbol."),
                "unit": _UNIT,
                **_RANGE,
                "step": Key(AnyText("a number"), "Between numbered ticks."),
                "log": Key(Flag(), "Makes the axis logarithmic."),
            }
        ),
    )
)
_XY = {
    "x": Key(_FORMULA, "A formula for the x axis."),
    "y": Key(_FORMULA, "A formula for the y axis."),
    "y2": Key(_FORMULA, "A formula for the second y axis."),
}
_CURVE = Record(
    {
        **_XY,
        **_RANGE,
        "over": Key(
            Record({"name": Key(AnyText("a name"), "It runs along the curve.", True), "unit": _UNIT, **_RANGE}),
            "The parameter of a parametric curve.",
        ),
        "for": Key(MapOf(ListOf(AnyText("a quantity"), 1, 30, lone=True), 1), "A name and its values, for a family."),
        "table": Key(AnyText("the name of a table"), "Draws a table."),
        "steps": Key(_FORMULA, "The value in each row of a series."),
        "until": Key(_FORMULA, "Where the step of each row ends."),
        "through": Key(ListOf(Record(_XY), 2, 100), "Computed points, joined by straight lines."),
        "points": Key(ListOf(_POINT, 2, 500), "Points in the units of the axes."),
        "smooth": _SMOOTH,
        "label": _LABELLED["label"],
        "style": _STYLE,
        "arrow": Key(Flag(), "Puts an arrowhead on it."),
        "case": _CASE,
    }
)
_MARK = Record(
    {
        **_XY,
        "label": Key(_LABEL, "At the dot."),
        "x_label": Key(_LABEL, "At the x axis."),
        "y_label": Key(_LABEL, "At the y axis."),
        "lines": Key(Flag(), "`false` leaves out the dashed lines to the axes."),
        "open": Key(Flag(), "Makes the dot hollow."),
        "case": _CASE,
    }
)
_PLOT = Record(
    {
        "x": Key(_AXIS, "The level axis."),
        "y": Key(_AXIS, "The upright axis."),
        "y2": Key(_AXIS, "A second upright axis, on the right."),
        "curves": Key(ListOf(OneOf((_FORMULA, _CURVE)), 0, 50, lone=True), "Without it, `y` is drawn against `x`."),
        "marks": Key(ListOf(_MARK, 0, 50), "Points and lines at this variant's numbers."),
        "repeat": Key(AnyText("the name of a plot"), "Draws an earlier plot again, with more in it."),
        "numbers": Key(Flag(), "`false` leaves out ticks, units and the grid."),
        "legend": Key(Flag(), "Puts the labels of the curves in a legend."),
        "height": Key(_LENGTH, "Its height."),
    }
)

_PHASOR = Record(
    {
        "phasor": Key(_FORMULA, "A complex quantity, or a formula for one.", required=True),
        "label": Key(_LABEL, "Beside the arrow; a quantity has its symbol unless given."),
        "from": Key(AnyText("an earlier arrow"), "The formula or the label of the arrow at whose tip it begins."),
        "style": _CURVE.keys["style"],
    }
)

FIGURES = MapOf(
    Record(
        {
            "in": Key(Keyword(("statement", "key")), "It is `statement` or `key`.", required=True),
            "after": Key(AnyText("a name"), "The law or marking point after which it stands in the key."),
            "width": Key(_LENGTH, "Its width."),
            "image": Key(AnyText("a file name"), "A PNG, JPEG, SVG or PDF in the problem's folder."),
            "labels": Key(
                ListOf(Record({**_LABELLED, **_POINTING}), 0, MOST_PARTS), "Placed on the image, in percent."
            ),
            "plot": Key(_PLOT, "Curves between axes."),
            "network": Key(ListOf(OneOf((_BARE, _ELEMENT)), 1, MOST_PARTS), "A thermal network or a circuit."),
            "phasors": Key(ListOf(OneOf((_FORMULA, _PHASOR)), 1, 30), "A phasor diagram of this variant's values."),
            "sketch": Key(ListOf(_SHAPE, 1, MOST_PARTS), "Lines, shapes and dimensions."),
        }
    )
)
