import pytest
from render_samples import equation, measure, tex

from derive.page.math import Digits, Gap, Letter, Measure, Script, Sign, Word
from derive.render.latex_math import display_latex, math_latex


@pytest.mark.parametrize(
    "latex",
    [
        r"R_{\mathrm{el}}I^{2} = \frac{\vartheta_{\text{из}} - 0{,}16}{2\pi r}",
        r"\sqrt[3]{x} \cdot \ln\left(\frac{a}{b}\right) \le (a + b)^{2}",
        r"\int_{0}^{\infty}\dot{Q}\,\mathrm{d}t \approx -\operatorname{tg}\varphi",
        r"f'(x) = \left|x\right| \pm 5\%",
    ],
)
def test_is_spelt_as_a_person_would(latex):
    assert math_latex(tex(latex)) == latex


def test_a_value_is_set_tightly():
    power = Script(Digits("10"), None, Digits("7"))
    unit = (Word("W"), Word("/"), Word("("), Script(Word("m"), None, Digits("2")), Word("·"), Word("K"), Word(")"))
    value = Measure((Digits("4,61"), Sign("·"), power, Gap("unit"), *unit))
    assert math_latex(value) == r"4{,}61{\cdot}10^{7}\ \text{W/(m}^{2}\text{·K)}"


def test_a_power_of_a_power_is_grouped():
    assert math_latex(Script(Script(Letter("x"), None, Digits("2")), None, Digits("3"))) == "{x^{2}}^{3}"


def test_no_word_is_a_command():
    assert math_latex(Word(r"\input{a}")) == r"\backslash\text{input}\{\text{a}\}"


def test_a_chain_is_one_line():
    assert display_latex(equation("U", "RI", measure("6", "V"), number="1.1")) == r"U = RI = 6\ \mathrm{V}"
