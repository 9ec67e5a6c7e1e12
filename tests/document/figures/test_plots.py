"""A plot is checked by reading it off its own printed axes."""

import math
from itertools import pairwise

import pytest
from figure_checks import curves, labels, marks, pictures_of, sample, with_figure
from pytest import approx
from scipy.special import jv

from derive.errors import DeriveError


def plot(folder, text, where="key", language="en", **pinned):
    return pictures_of(with_figure(folder, f"{{in: {where}, plot: {{{text}}}}}"), language, **pinned)["f"]


def power(minutes, resistance=0.4):
    return 80 / resistance / (1 - math.exp(-60 * minutes / (3350 * resistance)))


@pytest.fixture(scope="module")
def heating():
    return pictures_of(sample("heating"))


@pytest.fixture(scope="module")
def day():
    return pictures_of(sample("day"))


def test_a_function_of_time_is_drawn_for_each_case(heating):
    for curve, minutes in zip(curves(heating["course"]), (1, 3, 5), strict=True):
        expected = [20 + 0.4 * power(minutes) * (1 - math.exp(-60 * t / 1340)) for t, _ in curve]
        assert [theta for _, theta in curve] == approx(expected, abs=0.1)
    assert {"a)", "b)", "c)", "t [min]", "ϑ [°C]"} <= set(labels(heating["course"]))


def test_a_sweep_over_a_given_is_one_curve_with_each_case_marked(heating):
    (curve,) = curves(heating["power"])
    assert [p for _, p in curve] == approx([power(t) / 1000 for t, _ in curve], rel=2e-3)
    assert marks(heating["power"]) == [approx((t, power(t) / 1000), rel=1e-3) for t in (1, 3, 5)]


def test_a_family_over_a_given_on_logarithmic_axes(heating):
    drawn = [curve for curve in curves(heating["family"], log=True) if len(curve) > 2]  # not those of the legend
    for curve, resistance in zip(drawn, (0.2, 0.4, 0.8), strict=True):
        assert [p for _, p in curve] == approx([power(t, resistance) for t, _ in curve], rel=2e-3)
    assert "R = 0.8 K/W" in labels(heating["family"])


def test_the_curve_stays_right_when_the_question_is_turned_round(tmp_path):
    path = with_figure(tmp_path, "{in: key, plot: {x: {name: R, from: 2, to: 8}, y: P}}")
    (curve,) = curves(pictures_of(path, find=["R"], P="36 W")["f"])
    assert [p for _, p in curve] == approx([144 / r for r, _ in curve], rel=2e-3)
    assert sorted((curve[0][0], curve[-1][0])) == approx([2, 8], abs=0.1)


def test_only_the_key_shows_the_reading():
    drawn = pictures_of(sample("sink"))
    assert marks(drawn["chart"]) == []
    assert drawn["chart"] == pictures_of(sample("sink"), R="0.18 K/W")["chart"]
    assert marks(drawn["reading"]) == [approx((150, 0.25), rel=1e-3)]
    assert {"150 mm", "0.25 K/W", "P = 50 W", "100 W", "200 W"} <= set(labels(drawn["reading"]))


def test_a_reading_between_two_curves_lies_on_a_curve_of_its_own():
    picture = pictures_of(sample("sink"), P="150 W", R="0.19 K/W")["reading"]
    assert marks(picture) == [approx((200, 0.19), rel=1e-3)]
    assert [r for _, r in curves(picture)[3]] == approx([0.41, 0.28, 0.19, 0.1625, 0.15], abs=1e-4)


def test_numbers_units_and_subscripts_follow_the_language():
    assert {"0,10", "l, мм", "0,25 К/Вт", "R_рад, К/Вт"} <= set(labels(pictures_of(sample("sink"), "ru")["reading"]))


def test_a_series_is_drawn_as_steps(day):
    expected = [(0, -5), (5, -5), (5, 4), (14, 4), (14, -3), (24, -3)]
    assert curves(day["profile"])[1] == [approx(point, abs=0.01) for point in expected]


def test_a_chart_can_be_read_between_its_points_too(day):
    for curve, part in zip(curves(day["bessel"]), ("real", "imag"), strict=True):
        for (x0, y0), (x1, y1) in pairwise(curve):
            z = (1 - 1j) * (x0 + x1) / 2
            assert (y0 + y1) / 2 == approx(getattr(-(1 - 1j) * jv(1, z) / jv(0, z), part), abs=0.003)  # half a line


def test_a_curve_is_not_drawn_across_a_pole(tmp_path):
    picture = plot(tmp_path, "x: {name: u, from: 0, to: 3}, y: {name: v, from: -5, to: 5}, curves: [tan(u)]")
    rising, returning = curves(picture)
    assert (rising[-1][0], returning[0][0]) == approx((math.atan(5), math.pi - math.atan(5)), abs=0.01)


def test_a_curve_ends_where_its_formula_does(tmp_path):
    (curve,) = curves(plot(tmp_path, "x: {name: u, from: 0, to: 2}, y: v, curves: [sqrt(1.1 - u)]"))
    assert curve[-1][0] == approx(1.1, abs=0.01)


def test_an_axis_grows_to_hold_a_mark(tmp_path):
    picture = plot(tmp_path, "x: {name: U, from: 0, to: 10}, y: P, marks: [{x: U, y: P}]")
    assert marks(picture) == [approx((12, 36), rel=1e-3)]
    assert curves(picture)[0][-1][0] > 12


def test_large_numbers_leave_their_power_of_ten_to_the_title(tmp_path):
    picture = plot(tmp_path, "x: {name: U, from: 0, to: 4000}, y: P")
    assert "P [10⁶ W]" in labels(picture)
    assert curves(picture)[0][-1] == approx((4000, 4), rel=1e-3)


def test_a_plot_without_numbers_has_only_its_labels(tmp_path):
    text = "numbers: false, x: {name: I, from: 1, to: 9}, y: U, curves: [{y: 2 + 6/I, label: l_1}]"
    assert sorted(labels(plot(tmp_path, text))) == ["I", "U", "l₁"]


AXES = "x: {name: U, from: 0, to: 20}, y: P"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (f"{AXES}, curves: [U/R]", "this formula and its axis have different dimensions"),
        (f"{AXES}, marks: [{{x: R, y: P}}]", "this formula and its axis have different dimensions"),
        ("x: {name: U, from: 0, to: 2 A}, y: P", "this formula and its axis have different dimensions"),
        ("x: {name: U, from: 0, to: 20}, y: theta, curves: [theta - theta_a]", "difference of temperatures"),
        ("x: {name: U, unit: A, from: 0, to: 20}, y: P", "but this unit is of"),
        ("x: U, y: P", "the x axis has none"),
        ("x: {name: P, from: 0, to: 20}, y: theta", "no curve of this plot depends on `P`"),
        ("x: {name: U, from: 20, to: 0}, y: P", "runs from 20 to 0"),
        ("x: {name: U, from: 0, to: 20, log: true}, y: P", "cannot reach zero"),
        ("x: {name: U, from: 0, to: 20, step: 1e-9}, y: P", "more than 50 ticks"),
        (f"{AXES}, curves: [sqrt(-1 - U/(1 V))*1 W]", "no point to draw"),
        (f"{AXES}, curves: [j*U^2/R]", "complex value"),
        (f"{AXES}, curves: [{{y: P, for: {{R: [1 ohm, 2 V]}}}}]", "but this is not"),
        (f"{AXES}, curves: [{{y: P, case: b}}]", "there is no case `b`"),
        (f"{AXES}, curves: [{{y2: theta}}]", "no axis of its own"),
        ("curves: [{table: steel}]", "there is no table `steel`"),
        ("repeat: f", "there is no earlier plot `f`"),
    ],
)
def test_a_faulty_plot_is_refused_at_its_line(tmp_path, text, message):
    with pytest.raises(DeriveError, match=message) as caught:
        plot(tmp_path, text)
    assert caught.value.place.line == 2
    assert caught.value.remedy


def test_a_paper_cannot_mark_the_answer(tmp_path):
    with pytest.raises(DeriveError, match="would show the answer `theta`"):
        plot(tmp_path, "x: {name: U, from: 0, to: 20}, y: theta, marks: [{x: U, y: theta}]", where="statement")
