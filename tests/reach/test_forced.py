"""Equations driven by sinusoids, against SciPy's integration of the same equations."""

from math import cos, pi, radians, sin, sqrt

import pytest
from pytest import approx
from sampling import solved_with_key as solved
from scipy.integrate import solve_ivp

RL = "L*diff(y, t) + R*y"
RLC = "L*C*diff(y, t, 2) + R*C*diff(y, t) + y"
LC = "L*C*diff(y, t, 2) + y"
R, L, C, U, W, END = 10, 0.03, 1e-4, 100, 314, 0.012
NATURAL = 1 / sqrt(L * C)
SLOPES = {
    RL: lambda u, y: [(u - R * y[0]) / L],
    RLC: lambda u, y: [y[1], (u - y[0] - R * C * y[1]) / (L * C)],
    LC: lambda u, y: [y[1], (u - y[0]) / (L * C)],
}


def problem(left, forcing, find="y_1"):
    unit = "A" if left == RL else "V"
    return f"""
        given: {{U: 100 V, omega: 314 rad/s, psi: 30 deg, R: 10 ohm, L: 30 mH, C: 100 uF, t_1: 12 ms}}
        variable: {{t: s}}
        unknown: {{y: {{unit: {unit}, of: t}}, y_1: {unit}}}
        laws: ["{left} = {forcing}", y(0) = 0, {"y'(0) = 0, " * (left != RL)}y_1 = y(t_1)]
        find: [{find}]
    """


@pytest.mark.parametrize("left", SLOPES)
@pytest.mark.parametrize(
    ("forcing", "function"),
    [
        ("U*sin(omega*t + psi)", lambda t: U * sin(W * t + radians(30))),
        ("U/2 - U*cos(3*omega*t)", lambda t: U / 2 - U * cos(3 * W * t)),  # above the natural frequency
        ("U*(sin(omega*t) + sin(psi - 2*omega*t)/3)", lambda t: U * (sin(W * t) + sin(pi / 6 - 2 * W * t) / 3)),
        ("U*sin(t/sqrt(L*C))", lambda t: U * sin(NATURAL * t)),
        ("U*cos(t/sqrt(L*C) + psi)", lambda t: U * cos(NATURAL * t + pi / 6)),
    ],
)
def test_the_response(tmp_path, left, forcing, function):
    start = [0] if left == RL else [0, 0]
    run = solve_ivp(lambda t, y: SLOPES[left](function(t), y), (0, END), start, rtol=1e-10, atol=1e-12)
    solution, key = solved(tmp_path, problem(left, forcing))
    assert solution["y_1"] == approx(run.y[0, -1])
    assert "numerically" not in key


def test_the_key_has_an_amplitude_and_one_phase(tmp_path):
    """100 V / |10 + j9.42| Ω = 7.279 A, and 30° − arctan 0.942 = −13.29°."""
    _, key = solved(tmp_path, problem(RL, "U*sin(omega*t + psi)", "y"))
    assert "A_y = U / √(R² + (ω L)²)" in key
    assert "φ = arctan(ω L / R)" in key
    assert "7.279 A · sin(314 rad/s · t − 13.29°)" in key


def test_a_room_follows_the_day_about_its_mean(tmp_path):
    text = """
        given: {C: 8 MJ/K, G: 200 W/K, theta_m: 22 degC, A: 8 K, T: 24 h, theta_0: 18 degC, t_1: 15 h, P: 400 W}
        variable: {t: h}
        unknown: {theta: {unit: degC, of: t}, theta_1: degC}
        laws:
          - C*diff(theta, t) = P + G*(theta_m + A*cos(2*pi*t/T) - theta)
          - theta(0) = theta_0
          - theta_1 = theta(t_1)
        find: [theta_1]
    """
    run = solve_ivp(
        lambda t, y: (400 + 200 * (22 + 8 * cos(2 * pi * t / 86400) - y)) / 8e6, (0, 54000), [18], rtol=1e-10
    )
    solution, key = solved(tmp_path, text)
    assert solution["theta_1"] == approx(run.y[0, -1])
    assert "= 24 °C" in key
    assert "(2 π · 8·10⁶ J/K)/86 400 s" in key
