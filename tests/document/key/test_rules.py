"""Each rule of a good key, on a small problem of its own. The values are worked out by hand."""

import pytest
from sampling import written

import derive
from derive.exam.check import check_file


@pytest.fixture
def key(tmp_path):
    def text(given, unknown, *laws, more="", lang="en"):
        listed = "".join(f"  - {law}\n" for law in laws)
        find = unknown.rpartition("; ")[2].partition(":")[0]
        source = f"given: {{{given}}}\nunknown: {{{unknown.replace(';', ',')}}}\nlaws:\n{listed}find: [{find}]\n{more}"
        return " ".join(derive.solve(written(tmp_path, source), lang=lang).text(500).split())

    return text


def test_a_given_is_converted_once_and_a_result_on_its_line(key):
    text = key("rho: 1000 kg/m^3, Q: 6 L/min, c: 4200 J/(kg*K), dT: 25 K", "P: kW", "P = rho*Q*c*dT")
    assert "Q = 6 L/min = 10⁻⁴ m³/s" in text
    assert "25 K = 10 500 W = 10.5 kW" in text


@pytest.mark.parametrize(
    ("given", "unknown", "law", "line"),
    [
        ("E: 90 kJ, P: 2 kW", "t: s", "t = E/P", "90 kJ / 2 kW = 45 s"),
        ("D: 30 mm, d: 10 mm, R: 2 K/W", "x: K/W", "x = R*ln(D/d)", "ln(30 mm / 10 mm)"),
        ("P: 200 kW, Q: 3 kW, S: 500 W", "T: kW", "T = P + Q + S", "200 kW + 3 kW + 0.5 kW = 203.5 kW"),
        ("c: 4000 kJ/(m^3*K), V: 2 L", "C: J/K", "C = c*V", "4·10⁶ J/(m³·K) · 0.002 m³ = 8000 J/K"),
        ("P: 2 kW, eta: 80 %", "Q: kW", "Q = eta*P", "0.8 · 2 kW = 1.6 kW"),
        ("F: 10 N, phi: 60 deg", "H: N", "H = F*cos(phi)", "10 N · cos(60°) = 5 N"),
        ("x: 0.5", "phi: deg", "phi = acos(x)", "arccos(0.5) = 60°"),
    ],
)
def test_units_that_cancel_or_agree_stay_but_not_those_that_fit_by_accident(key, given, unknown, law, line):
    assert line in key(given, unknown, law)


def test_an_absolute_temperature_has_its_own_symbol(key):
    text = key("theta_1: 700 degC, theta_2: 20 degC", "eta: 1", "eta = 1 - theta_2/theta_1")
    assert "T₁ = ϑ₁ + 273.15 K = 973.15 K" in text
    assert "η = 1 − T₂/T₁" in text


def test_a_result_that_comes_in_kelvin_is_turned_into_celsius(key):
    text = key("theta_1: 26.85 degC, k: 2", "theta_2: degC", "theta_2 = k*kelvin(theta_1)")
    assert "T₂ = k T₁ = 2 · 300.00 K = 600" in text
    assert "⇒ ϑ₂ = T₂ − 273.15 K = 326.85 °C" in text


def test_a_temperature_that_cancels_is_still_absolute(key):
    laws = ("q_1 = sigma_SB*theta^4", "q_2 = e*sigma_SB*theta^4", "{law: r = q_2/q_1, substitute: [q_1, q_2]}")
    assert "ϑ⁴" not in key("theta: 100 degC, e: 0.5", "q_1: W/m^2; q_2: W/m^2; r: 1", *laws)


def test_a_large_term_does_not_hide_a_temperature_beside_it(key):
    text = key("theta_a: 20 degC, R: 1e-20 K/W, P: 5 W", "theta: degC", "theta = theta_a + R*P*1e20")
    assert "ϑ = ϑ_a + R P" in text
    assert "= 25 °C" in text


def test_complex_values_go_in_steps_for_a_plain_calculator(key):
    unknown = "Z: {unit: ohm, complex: true}; I: {unit: A, complex: true}"
    text = key("U: 50 V, R: 3 ohm, X: 4 ohm", unknown, "Z = R + j*X", "I = U/Z")
    assert "50 V · (3 − j 4) Ω / ((3 Ω)² + (4 Ω)²) = (6" in text
    assert "|I| = √((6 A)² + (8 A)²) = 10 A" in text
    assert "= −53.13°" in text


def test_both_roots_come_from_one_formula(key):
    assert "x_1,2 = (b ∓ √(b² − 4 c)) / 2" in key("b: 5, c: 6", "x: {unit: 1, root: largest}", "x^2 - b*x + c = 0")


def test_a_percentage_is_printed_with_its_sign(key):
    assert "s = ((a − b) / a) · 100 % =" in key("a: 50 Hz, b: 49 Hz", "s: '%'", "s = (a - b)/a*100")


def test_a_weighted_mean_stays_in_celsius(key):
    laws = ("m = m_1 + m_2", "m*theta = m_1*theta_1 + m_2*theta_2")
    text = key("m_1: 1 kg, m_2: 3 kg, theta_1: 80 degC, theta_2: 20 degC", "m: kg; theta: degC", *laws)
    assert "(1 kg · 80 °C + 3 kg · 20 °C) / 4 kg = 35 °C" in text
    assert "273.15" not in text


def test_a_rearrangement_joins_its_own_law_and_no_other(key):
    text = key("a: 2, b: 3, U: 10 V", "y: V; x: V", "a*x = b*y", "U = x + y")
    assert "a x = b y ⇒ y = a x / b" in text
    assert "With this result" not in text  # nothing needs y


def test_many_cases_are_tabulated(key):
    text = key("a: 1 m", "S: m^2", "S = a^2", more="cases: [{a: 1}, {a: 2}, {a: 3}]")
    assert "a) S = (1 m)² = 1 m²" in text
    assert "(2 m)²" not in text
    assert "b) 2 4 c) 3 9" in text


def test_the_terms_of_a_sum_add_up_as_printed(key):
    text = key("a: 1 V", "x: V; y: V; z: V", "x = 65*a/3", "y = 97*a/7", "z = x - y")
    assert "21.667 V − 13.857 V = 7.810 V" in text


def test_the_answer_has_no_guard_digits(tmp_path):
    text = "given: {a: 1000 m, b: 333.3 m}\nunknown: {x: m, y: m}\nlaws: [x = a/3, y = x - b]\nfind: [x, y]"
    assert "Answer: x = 333.3 m; y = 0.03333 m" in " ".join(derive.solve(written(tmp_path, text)).text().split())


def test_a_numerical_root_is_reached_by_trials(key):
    text = key("a: 1", "x: {unit: 1, min: 0, max: 2}", "x*exp(x) = a")
    # 0.6·e^0.6 = 1.093 and 0.55·e^0.55 = 0.9533; the root is the omega constant.
    assert "1 0.6 1.093 1 0.093 2 0.55 0.9533 1 −0.0467" in text
    assert "x = 0.5671" in text


def test_taking_logarithms_is_called_so(key):
    text = key("a: 5, k: 2, b: 1", "x: 1", "a*exp(-k*x) = b")
    assert "take logarithms: e^(−k x) = b/a ⇒ x =" in text


def test_russian_has_its_own_letters_and_opens_with_the_data(key):
    text = key("theta_1: 20 degC, v: 2 K/s, t: 5 s", "theta_2: degC", "theta_2 = theta_1 + v*t", lang="ru")
    assert "Дано: t₁ = 20 °C; v = 2 К/с; τ = 5 с. Найти: t₂." in text
    assert "t₂ = t₁ + v τ" in text


def test_russian_keeps_the_letters_that_the_author_has_typed(key):
    more = "text: {ru: {statement: 'Найти $\\vartheta_2$.'}}"
    assert "ϑ₂ = ϑ₁ + d" in key(
        "theta_1: 20 degC, d: 2 K", "theta_2: degC", "theta_2 = theta_1 + d", more=more, lang="ru"
    )


def test_check_warns_of_symbols_that_differ_by_an_accent(tmp_path):
    text = "given: {D_c: 1 m}\nunknown: {D_s: m}\nlaws: [D_s = 2*D_c]\nfind: [D_s]\n"
    text += "text: {pl: {statement: '{{ D_c }}', subscripts: {c: ż, s: %s}}}"
    assert "only by an accent" in str(check_file(written(tmp_path, text % "z")).warnings[0])
    assert not check_file(written(tmp_path, text % "zewn")).warnings


def test_a_file_may_remove_what_an_inherited_sentence_or_figure_names(tmp_path):
    text = """
extends: heat-sink-length
unknown: {R_single: null, R_each: null, P_each: null, l_each: null, R_one: K/W}
laws:
  allowed: theta_max - theta_a = P*(R_t + R_one)
  single: R_one = R_s(l_single, P)
  parallel: null
  halves: null
  each: null
find: [l_single]
text: {en: {statement: "Find {{ l_single.symbol }}."}}
"""
    assert derive.solve(written(tmp_path, text))["R_one"] == pytest.approx(0.15)
