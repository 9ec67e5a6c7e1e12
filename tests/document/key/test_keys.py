"""What a key says, read as text."""

import pytest
from recomputing import recompute
from sampling import SAMPLES, model_of, written

import derive
from derive.exam.draw import draw
from derive.source.text.language import load_language


def key_of(name, lang="en", **options):
    path = SAMPLES / f"{name}.yaml" if isinstance(name, str) else name
    return " ".join(derive.solve(path, lang=lang, **options).text(400).split())


@pytest.mark.sweep(every=3)
@pytest.mark.parametrize(
    "name", sorted(path.stem for path in SAMPLES.glob("*.yaml") if path.stem not in ("crossing", "bridge", "riccati"))
)
def test_every_line_survives_a_calculator(name):
    model = model_of(name)
    assert all(recompute(model, draw(model, seed, "001"), load_language("sr")) for seed in range(25))


def test_a_law_is_shown_rearranged_substituted_and_worked_out():
    key = key_of("cable", "sr")
    assert "R_el I² = (ϑ_max − ϑ_soil) / R_th" in key
    assert (
        "I = √((ϑ_max − ϑ_soil) / (R_el R_th)) = √((70 °C − 10 °C) / (2,283·10⁻⁴ Ω/m · 1,894 m·K/W)) = 372,5 A" in key
    )


def test_celsius_stays_in_differences_and_means_but_not_in_powers():
    assert "200 W/(m²·K) · 120 °C" in key_of("wall")
    key = key_of("radiator")
    assert "T_a = ϑ_a + 273.15 K = 293.15 K" in key
    assert "(T_s⁴ − (293.15 K)⁴)" in key


def test_a_negative_value_gets_its_brackets():
    assert "(70 °C − (−5 °C))" in key_of("cable", set={"theta_soil": -5})


def test_an_intermediate_gains_digits_where_a_difference_needs_them(tmp_path):
    text = "given: {a: 1000 m, b: 333.3 m}\nunknown: {x: m, y: mm}\nlaws: {third: x = a/3, gap: y = x - b}\nfind: [y]"
    assert "333.33333 m − 333.3 m = 0.03333 m = 33.33 mm" in key_of(written(tmp_path, text))


def test_halves_round_away_from_zero(tmp_path):
    text = "given: {a: -2.5 m}\nunknown: {x: {unit: m, digits: 2}}\nlaws: {half: x = a/2}\nfind: [x]"
    assert "= −1.3 m" in key_of(written(tmp_path, text))


def test_both_roots_are_shown_and_one_is_chosen():
    key = key_of("source-load")
    assert key.index("= 1 A") < key.index("= 5 A") < key.index("The smallest value is the one sought")


def test_steps_that_the_cases_share_are_printed_once():
    key = key_of("kettle")
    assert key.count("τ = C R") == 1
    assert "a) t_b = 1340 s · ln((20 °C − 420 °C) / (100 °C − 420 °C)) = 299.0 s" in key
    assert "b) t_b = 1340 s · ln((50 °C − 420 °C) / (100 °C − 420 °C)) = 194.5 s" in key


def test_cases_in_different_regimes_are_worked_apart(tmp_path):
    text = """
given: {Re: 1000}
cases: [{Re: 1000}, {Re: 1e5}]
unknown: {Nu: 1}
laws:
  nusselt:
    - {name: fast, when: Re > 1e4, law: Nu = 0.018*Re^0.8}
    - {name: slow, when: otherwise, law: Nu = 3.66}
find: [Nu]
"""
    first, second = key_of(written(tmp_path, text)).split("Case b)")
    assert "Re = 1000 < 10⁴" in first
    assert "Nu = 3.66" in first
    assert "Re = 10⁵ > 10⁴" in second
    assert "= 180" in second


def test_a_key_says_what_was_read_and_what_was_numerical():
    key = key_of("lookup")
    assert "nearest to ϑ₁ = 40 °C is that for 50 °C" in key
    assert "linear interpolation" in key
    assert "by iteration" in key_of("radiator")
    assert "computed numerically" in key_of("riccati")


def test_an_integral_without_a_closed_form_is_said_to_be_numerical(tmp_path):
    text = "given: {a: 1}\nvariable: {x: 1}\nunknown: {y: 1}\nlaws:\n  area: y = integral(x^x, x, 0, a)\nfind: [y]"
    key = key_of(written(tmp_path, text))
    assert "computed numerically" in key
    assert "0.7834" in key


def test_a_function_is_given_with_this_variants_coefficients():
    assert "ϑ_s(x) = 255.8 °C + 106.8 K/m · x" in key_of("tube")
    assert "ϑ(x) = 200 °C − 10 000 K/m² · x²" in key_of("slab")
