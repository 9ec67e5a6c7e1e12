"""Networks, sketches and their labels."""

import pytest
from figure_checks import (
    box_of,
    collisions,
    dots,
    labels,
    letterings,
    paths,
    pictures_of,
    sample,
    with_figure,
    words_of,
)
from pytest import approx

from derive.errors import DeriveError
from derive.source.problem.load import load_problem

CENTIMETRE = 72 / 2.54


def content(folder, kind, items):
    return load_problem(with_figure(folder, f"{{in: key, {kind}: [{items}]}}")).figures["f"].content


def drawn(folder, kind, items, rest="", language="en"):
    return pictures_of(with_figure(folder, f"{{in: key, {kind}: [{items}]}}", rest), language)["f"]


def test_a_chain_needs_no_coordinates(tmp_path):
    network = content(tmp_path, "network", "node: theta, resistor: R_th, resistor, ground: theta_a")
    assert [(e.kind, e.start, e.end) for e in network.elements] == [
        ("node", (0, 0), (0, 0)),
        ("resistor", (0, 0), (1, 0)),
        ("resistor", (1, 0), (2, 0)),
        ("ground", (2, 0), (2, 0)),
    ]


def test_a_wire_goes_on_and_then_turns_to_its_node(tmp_path):
    network = content(
        tmp_path, "network", "node: A, {resistor: R, to: up}, wire: right 2, {lamp: , to: down 0.5}, wire: A"
    )
    assert [(e.start, e.end) for e in network.elements[-2:]] == [((2, 0.5), (2, 0)), ((2, 0), (0, 0))]


def test_junctions_get_dots_but_corners_and_crossings_do_not(tmp_path):
    assert len(dots(drawn(tmp_path, "network", "wire: [right 2, up], {from: 1 0, resistor: , to: down}"), 1.7)) == 1
    assert dots(drawn(tmp_path, "network", "wire: right 2, {from: 1 1, wire: down 2}"), 1.7) == []
    assert len(dots(drawn(tmp_path, "network", "parallel: [resistor, capacitor]"), 1.7)) == 2


def test_the_grid_stretches_for_long_labels(tmp_path):
    long = r"'$\frac{1 - \varepsilon_1}{\varepsilon_1 S} + R_1 + R_2$'"
    items = f"node: {long}, {{resistor: {long}, flow: {long}}}, node: {long}, {{capacitor: {long}, to: down}}, "
    items += f"{{from: 1 0, wire: right}}, {{resistor: {long}, to: down, flow: {long}}}, wire: 0 -1"
    assert collisions(drawn(tmp_path, "network", items)) == []


@pytest.mark.parametrize("name", ["drawings", "heating", "sink", "day"])
def test_no_label_lies_on_a_line_or_outside_the_picture(name):
    for picture in pictures_of(sample(name)).values():
        assert collisions(picture) == []
        for box in map(box_of, letterings(picture)):
            assert min(box.left, box.bottom, picture.width - box.right, picture.height - box.top) >= 0


def test_labels_follow_the_language_and_the_variant(tmp_path):
    text = "text:\n  en: {labels: {air: air}}\n  ru: {labels: {air: воздух}, subscripts: {th: т}}\n"
    items = "node: air, resistor: R_th, resistor: '{{ R_th }}'"
    assert sorted(labels(drawn(tmp_path, "network", items, text, "ru"))) == ["R_т", "R_т = 2 К/Вт", "воздух"]


def test_an_untranslated_word_is_refused(tmp_path):
    text = "text:\n  en: {labels: {air: air}}\n  ru: {title: Задача}\n"
    with pytest.raises(DeriveError, match="the label `air` has no words in `ru`"):
        drawn(tmp_path, "network", "node: air", text, "ru")
    with pytest.raises(DeriveError, match=r"(?s)neither a symbol nor a key.*Did you mean `air`"):
        drawn(tmp_path, "network", "node: aire", text)


def test_a_figure_tells_which_givens_it_shows(tmp_path):
    figure = "{in: statement, network: [voltage_source: '{{ U }}', resistor: '{{ R.symbol }}', resistor: R_th]}"
    assert load_problem(with_figure(tmp_path, figure)).figures["f"].givens == {"U"}


def test_a_label_on_the_paper_cannot_tell_the_answer(tmp_path):
    with pytest.raises(DeriveError, match="theta"):
        load_problem(with_figure(tmp_path, "{in: statement, network: [node: '{{ theta }}']}"))


def test_a_sketch_is_drawn_in_centimetres_with_its_label_inside(tmp_path):
    picture = drawn(tmp_path, "sketch", "{rectangle: [0 0, 4 2], fill: hatch, label: S}")
    (left, bottom), _, (right, top), _ = paths(picture)[-1].runs[0]
    assert (right - left, top - bottom) == approx((4 * CENTIMETRE, 2 * CENTIMETRE), abs=0.02)
    (label,) = letterings(picture)
    assert (words_of(label), label.backed) == ("S", True)
    assert label.at == approx(((left + right) / 2, (bottom + top) / 2), abs=0.02)
    assert all(left <= x <= right and bottom <= y <= top for run in paths(picture)[1].runs for x, y in run)


def test_boxes_and_repeats_are_written_out(tmp_path):
    cube = content(tmp_path, "sketch", "{box: [0 0 0, 3 3 3], cells: 3}")
    assert sorted(shape.kind for shape in cube.shapes) == ["line"] * 12 + ["polygon"] * 3
    row = content(tmp_path, "sketch", "{dot: 0 1, times: 3, shift: 0.5 0}")
    assert [shape.points for shape in row.shapes] == [((0, 1),), ((0.5, 1),), ((1, 1),)]


@pytest.mark.parametrize(
    ("figure", "message"),
    [
        ("{in: key}", "what kind of figure"),
        ("{in: key, after: powr, network: [resistor]}", "Did you mean `power`"),
        ("{in: statement, after: power, network: [resistor]}", "`after` has no meaning"),
        ("{in: key, width: 90, network: [resistor]}", "not a length"),
        ("{in: key, network: [resistr: R]}", "Did you mean `resistor`"),
        ("{in: key, network: [{resistor: R, capacitor: C}]}", "cannot be both"),
        ("{in: key, network: [node: theta, resistor, wire: thet]}", "Did you mean `theta`"),
        ("{in: key, network: [node: A, resistor, node: A, {from: A, wire: up}]}", "more than one node"),
        ("{in: key, network: [wire: 0 0]}", "there already"),
        ("{in: key, network: [wire: right 1e9]}", "too far out"),
        ("{in: key, network: [transformer]}", "upwards or downwards"),
        ("{in: key, network: [{parallel: null, name: star}]}", "empty"),
        ("{in: key, sketch: [line: [0 0]]}", "at least 2 different points"),
        ("{in: key, sketch: [line: [0, 0, 1, 1]]}", "is not 2 or 3 numbers"),
        ("{in: key, sketch: [circle: 0 0]}", "`radius` is missing"),
        ("{in: key, sketch: [{line: [0 0, 1 1], fill: grey}]}", "`fill` has no meaning"),
        ("{in: key, sketch: [{box: [0 0 0, 1 1 1], cells: 30, times: 100, shift: 1 0}]}", "more than 10000 points"),
    ],
)
def test_a_faulty_drawing_is_refused_at_its_line(tmp_path, figure, message):
    with pytest.raises(DeriveError, match=message) as caught:
        load_problem(with_figure(tmp_path, figure))
    assert caught.value.place.line == 2
    assert caught.value.remedy
