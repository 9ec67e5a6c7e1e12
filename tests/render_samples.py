"""Blocks built by hand, for the tests of the renderers."""

import random

from derive.document.notation.read_tex import read_tex
from derive.page.blocks import Answer, Block, Display, Document, Header, Heading, Item, Items, Link, Paragraph, Tabular
from derive.page.inline import Formula, Inline, Span
from derive.page.math import Digits, Fence, Fraction, Gap, Math, Measure, Operator, Root, Script, Sign, Word, row

_UNITS = ("K", "mm", "W/(m·K)", "Дж/(кг·К)", "°C", "MW", "Ω")

HEADER = Header(
    institution="Универзитет\nЕлектротехнички факултет",
    department="Катедра за енергетику",
    course="Пренос топлоте (ПТ-101)",
    title="Први колоквијум",
    lecturer="Наставник: Име Презиме",
    date="15. 1. 2027.",
    duration="Трајање: 120 минута",
    total="Укупно поена: 11",
    variant="Варијанта 007",
    instructions="Дозвољен је калкулатор. Сваки задатак почети на новој страни, а одговоре уоквирити.",
    student=(("Име и презиме:", ""), ("Број индекса:", "")),
)


def tex(*pieces: str | Math) -> Math:
    return read_tex(pieces, None)


def measure(number: str, unit: str) -> Math:
    return Measure((Digits(number), Gap("unit"), Word(unit)))


def prose(text: str) -> Inline:
    """Text with formulas between dollar signs."""
    return tuple(Formula(tex(part)) if index % 2 else Span(part) for index, part in enumerate(text.split("$")) if part)


def equation(first: str, *members: str | Math, **options) -> Display:
    return Display(tex(first), tuple(Link("=", tex(member)) for member in members), **options)


def document(*blocks: Block, language: str = "en", **options) -> Document:
    return Document(language, "key", options.pop("title", "Sample"), blocks, **options)


def layers(count: int) -> str:
    """The thermal resistance of so many layers of insulation, with numbers."""
    return "+".join(
        rf"\frac{{\ln\frac{{{13 + 2 * i},00\text{{ mm}}}}{{{11 + 2 * i},00\text{{ mm}}}}}}"
        rf"{{2\pi\cdot 0,{16 + i}\text{{ W/(m·K)}}}}"
        for i in range(count)
    )


def products(count: int) -> str:
    return "+".join(rf"{4200 + i}\text{{ J/(kg·K)}}\cdot {80 + i},5\text{{ kg}}" for i in range(count))


def table(rows: int, columns: int) -> Tabular:
    head = (prose("Вар."), *(prose(rf"$\vartheta_{{{i}}}$, °C") for i in range(1, columns)))
    body = tuple((prose(f"r{r:03}"), *(prose(f"${r + 100}{c:02},25$") for c in range(1, columns))) for r in range(rows))
    return Tabular(head, body, prose("Табела 1. Температуре"))


KEY: tuple[Block, ...] = (
    Heading(prose("Задатак 1. Дозвољена струја кабла"), 1, prose("2,5 поена")),
    Paragraph(
        prose(
            r"Бакарни проводник пресека $S = 95\text{ mm}^2$ и специфичне електричне проводности "
            r"$\sigma = 4,61\cdot10^7\text{ S/m}$ има изолацију дебљине $d_{из} = 1\text{ mm}$. Температура тла је "
            "10 °C, а топлотна проводност 0,16 W·m⁻¹·K⁻¹ (ϑ ≤ 70 °C, Δϑ ≈ 60 K, −5 mm², CO₂). Одредити "
            r"највећу струју, ако је $" + products(5) + "$ топлотни капацитет."
        )
    ),
    Items((Item("а)", prose("у влажном тлу;"), prose("1 п")), Item("б)", prose("у сувом тлу."), marked=True))),
    Heading(prose("Решење"), 2),
    Paragraph(prose("У устаљеном стању сва Џулова топлота одлази у тло:"), "lead"),
    equation("R_{ел} I^2", r"\frac{\vartheta_{\max} - \vartheta_з}{R_т}", number="1.1"),
    equation(
        "I",
        r"\sqrt{\frac{\vartheta_{\max} - \vartheta_з}{R_{ел} R_т}}",
        r"\sqrt{\frac{70^\circ\text{C} - 10^\circ\text{C}}{2,283\cdot10^{-4}\text{ Ω/m}\cdot 1,894\text{ K·m/W}}}",
        measure("372,5", "A"),
        number="1.2",
        aside=prose("0,5 п"),
        boxed=True,
    ),
    Paragraph((Span("Отпори слојева", italic=True), Span(" се "), Span("сабирају", bold=True), Span(":")), "lead"),
    equation("R", layers(2), measure("1,894", "K·m/W"), number="1.3", label="а)"),
    equation("R", r"\sum_{i=1}^n R_i", layers(7), measure("1,894", "K·m/W"), number="1.4", aside=prose("1 п")),
    equation("t", rf"\frac{{{products(5)}}}{{2000\text{{ W}}}}", measure("12", "s"), number="1.5"),
    equation("I", rf"\sqrt{{\frac{{60\text{{ K}}}}{{{layers(6)}}}}}", measure("12", "A"), number="1.6"),
    equation(r"\vartheta(t)", r"\vartheta_\infty\left(1 - e^{-t/\tau}\right)", number="1.7", boxed=True),
    equation("C", products(5), number="1.8", boxed=True),
    Paragraph(prose(r"Прихвата се од $368,8\text{ A}$ до $376,2\text{ A}$."), "note"),
    equation(r"\int_0^t \dot Q\,\mathrm{d}t", r"\left[\frac{x^2}{2}\right]_0^L \operatorname{tg}\varphi\, f'(x)"),
    equation("Nu", r"\begin{cases} 3,66, & Re < 2300 \\ 0,018\,Re^{0,8}, & \text{иначе} \end{cases}", number="1.9"),
    Answer(prose(r"Одговор: $I = 372,5\text{ A}$; $\eta = \frac{T_1 - T_2}{T_1}$")),
    Heading(prose("Задатак 2"), 1, prose("3 поена")),
    table(3, 4),
    Answer(prose("Кабл у ваздуху тражи мање бакра од кабла у сувом тлу, " * 3 + "па је јефтинији.")),
    table(2, 16),
    Paragraph(prose("Мерења:"), "lead"),
    table(40, 5),
)


def random_formula(chance: random.Random, depth: int) -> Math:
    """Values with units in sums, products, fractions, roots, powers and functions, nested up to `depth`."""

    def factor() -> Math:
        kind = chance.choice("vvffrpa") if depth else "v"
        if kind == "v":
            return measure(f"{chance.randint(1, 999)},{chance.randint(1, 99)}", chance.choice(_UNITS))
        inner = random_formula(chance, chance.randrange(depth))
        if kind == "f":
            return Fraction(inner, random_formula(chance, chance.randrange(depth)))
        if kind == "p":
            return Script(Fence("(", inner, ")"), None, Digits("2"))
        return Root(inner) if kind == "r" else row(Operator("arctg"), Fence("(", inner, ")"))

    items = [factor()]
    for _ in range(chance.randint(0, 2)):
        items += [Sign(chance.choice("++−··")), factor()]
    return row(*items)
