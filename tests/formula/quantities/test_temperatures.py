"""What would be off by 273.15 K is refused on loading, and sound physics is not."""

import pytest
from authoring import load, refusal

GIVEN = "{theta_1: 80 degC, theta_2: 20 degC, P: 50 W, R: 2 K/W, m_1: 1 kg, m_2: 3 kg, T_0: 273.15 K}"


def sections(unknown, law, **more):
    return {
        "given": GIVEN,
        "unknown": f"{{{unknown}}}",
        "laws": f"{{law: '{law}'}}",
        "find": f"[{unknown.split(':')[0]}]",
    } | more


@pytest.mark.parametrize(
    ("unknown", "law", "is_difference"),
    [
        ("x: K", "x = theta_1 - theta_2", True),
        ("x: K", "x = abs(theta_2 - theta_1)", True),
        ("x: K", "theta_1 = theta_2 + x", True),
        ("x: K", "x = theta_1", False),
        ("x: K", "x = theta_2 + P*R", False),
        ("x: K", "P = (x - theta_2)/R", False),
        ("x: K", "P = sigma_SB*(1 [m^2])*x^4", False),
        ("dT: K", "P = dT/R", True),
        ("x: K", "P = x/R", None),
        ("x: degC", "x = (theta_1 + theta_2)/2", False),
        ("x: degC", "x = (theta_1 + T_0)/2", False),
        ("x: degC", "x = (m_1*theta_1 + m_2*theta_2)/(m_1 + m_2)", False),
        ("x: degC", "x = theta_1 + 10 K", False),
        ("x: degC", "x = 1.2*theta_1", False),
        ("x: degC", "x = max(theta_1, theta_2)", False),
        ("x: 1", "x = 1 - theta_2/theta_1", None),
        ("x: W", "x = (theta_1 - T_0)/R", None),
    ],
)
def test_the_laws_tell_a_temperature_from_a_difference(tmp_path, unknown, law, is_difference):
    problem = load(tmp_path, **sections(unknown, law))
    assert problem.unknowns[unknown.split(":")[0]].difference is is_difference


@pytest.mark.parametrize(
    ("unknown", "law", "message"),
    [
        ("x: degC", "x = theta_1 - theta_2", "must be a difference"),
        ("x: degC", "x = abs(theta_1 - theta_2)", "must be a difference"),
        ("x: degC", "x = (theta_1 - theta_2)/ln((theta_1 - 0 degC)/(theta_2 - 0 degC))", "must be a difference"),
        ("x: degC", "x = theta_1 + 10 degC", "must be a difference"),
        ("x: degC", "x = theta_1 + theta_2", "must be a difference"),
        ("Delta_theta: degC", "Delta_theta = P*R", "named like a difference"),
        ("x: K", "x = theta_1 + 273.15 K", "a second time"),
        ("x: K", "x = theta_1 + T_0", "a second time"),
        ("x: W", "x = sigma_SB*(1 [m^2])*(theta_1 + 273 K)^4", "a second time"),
        ("x: degC", "x = P*R - 273.15 K", "a second time"),
    ],
)
def test_an_error_of_273_kelvin_is_refused(tmp_path, unknown, law, message):
    assert message in refusal(tmp_path, **sections(unknown, law))


def test_a_requirement_compares_like_with_like(tmp_path):
    law = ("x: K", "x = theta_1 - theta_2")
    assert (
        len(load(tmp_path, **sections(*law, require="[x > 5 K, theta_1 > 5 degC, theta_1 > 300 K]")).requirements) == 3
    )
    assert "this test mixes up" in refusal(tmp_path, **sections(*law, require="[x < 90 degC]"))
    assert "this test mixes up" in refusal(tmp_path, **sections(*law, require="[theta_1 - theta_2 < 90 degC]"))
