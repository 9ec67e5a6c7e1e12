import random

import pytest
from render_samples import measure, tex

from derive.document.notation.read_tex import read_tex
from derive.errors import DeriveError, Place
from derive.page.math import (
    Accent,
    Big,
    Digits,
    Fence,
    Fraction,
    Gap,
    Grid,
    Letter,
    Operator,
    Root,
    Row,
    Script,
    Sign,
    Word,
)
from derive.render.latex_math import math_latex
from derive.render.text import math_text
from derive.render.typst_math import math_typst

a, b, x = Letter("a"), Letter("b"), Letter("x")


@pytest.mark.parametrize(
    ("latex", "tree"),
    [
        ("0,5", Digits("0,5")),
        ("0{,}5", Digits("0,5")),
        ("0.5", Digits("0.5")),
        ("1, 5", Row((Digits("1"), Sign(","), Digits("5")))),
        ("x,5", Row((x, Sign(","), Digits("5")))),
        (r"\frac12", Fraction(Digits("1"), Digits("2"))),
        ("x^23", Row((Script(x, None, Digits("2")), Digits("3")))),
        ("10^{-3}", Script(Digits("10"), None, Row((Sign("−"), Digits("3"))))),
        (r"20^\circ\text{C}", Row((Digits("20"), Gap("unit"), Word("°C")))),
        (r"20\,^{\circ}\mathrm{C}", Row((Digits("20"), Gap("thin"), Word("°C")))),
        (r"95\text{ mm}^2", Row((Digits("95"), Gap("unit"), Script(Word("mm"), None, Digits("2"))))),
        (r"5\% a", Row((Digits("5"), Word("%"), a))),
        ("5% a", Row((Digits("5"), Word("%"), a))),
        ("R_{из}", Script(Letter("R"), Word("из"))),
        (r"T_{\max}", Script(Letter("T"), Word("max"))),
        (r"\vartheta", Letter("ϑ")),
        (r"\operatorname{tg} x", Row((Operator("tg"), x))),
        (r"\dot{Q}", Accent(Letter("Q"), "dot")),
        (r"\overline{x}", Accent(x, "bar")),
        (r"\mathcal{L}", Letter("ℒ")),
        (r"\sqrt[3]{x}", Root(x, Digits("3"))),
        (r"\int\limits_a^b", Big("∫", a, b)),
        ("(a+b)^2", Script(Fence("(", Row((a, Sign("+"), b)), ")"), None, Digits("2"))),
        (r"\left. x \right|_a", Script(Fence("", x, "|"), a)),
        (r"\begin{cases} a & x \\ b & x \end{cases}", Fence("{", Grid(((a, x), (b, x))), "")),
        (
            r"\begin{aligned} a &= b \\[2mm] x & \end{aligned}",
            Grid(((a, Row((Sign("="), b))), (x, Row(()))), "equations"),
        ),
    ],
)
def test_reads(latex, tree):
    assert tex(latex) == tree


def test_a_finished_tree_stands_where_its_slot_was():
    value = measure("95", "mm")
    assert tex(r"\frac{", value, r"}{2} \text{ at ", value, "}") == Row(
        (Fraction(value, Digits("2")), Gap("unit"), Word("at"), Gap("unit"), value)
    )


@pytest.mark.parametrize("command", [r"\input", r"\write", r"\def", r"\newcommand", r"\csname", r"\href", r"\unicode"])
def test_an_unknown_command_is_refused_at_its_place(command):
    line = f"  statement: $a + {command}{{b}}$"
    with pytest.raises(DeriveError) as caught:
        read_tex([f"a + {command}{{b}}"], Place("cable.yaml", 7, 15, 20, line))
    assert caught.value.cause == f"`{command}` is not known in a formula"
    assert caught.value.place == Place("cable.yaml", 7, 19, len(command), line)


@pytest.mark.parametrize(
    ("latex", "message"),
    [
        (r"\frac{a}{b", "`{` in this formula is never closed"),
        ("a}", "`}` in this formula closes nothing"),
        (r"\left(a", r"Add the `\right`"),
        (r"\begin{cases} a \end{matrix}", r"Add the `\end{cases}`"),
        (r"\begin{document}a\end{document}", "is not known"),
        (r"\frac{a}", "lacks an argument"),
        ("a_1_2", "double subscripts"),
        (r"\lamda", r"Did you mean `\lambda`?"),
        (r"\text{\input{a}}", r"`\input` is not known inside \text"),
        ("a & b", "cannot stand here"),
        ("{" * 50 + "}" * 50, "nested more than 40 deep"),
        ("a" * 2001, "more than 2000 characters"),
    ],
)
def test_a_faulty_formula_says_what_is_wrong(latex, message):
    with pytest.raises(DeriveError) as caught:
        tex(latex)
    assert message in str(caught.value)


def test_any_input_is_read_or_refused():
    words = [*"{}{}^_'&a1,.()[|-%#ж\"\\", r"\\", r"\,", r"\begin{cases}", r"\end{cases}"]
    commands = "frac sqrt left right text mathrm dot int max operatorname over rm circ mathcal boxed overset substack"
    words += [f"\\{command}" for command in commands.split()]
    chance, read = random.Random(1), 0
    for _ in range(4000):
        try:
            math = tex(" ".join(chance.choices(words, k=chance.randint(1, 6))))
        except DeriveError:
            continue
        read += all(isinstance(spell(math), str) for spell in (math_text, math_latex, math_typst))
    assert read > 400
