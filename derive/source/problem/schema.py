"""Every key of a problem file. The loader checks files against this, and `derive schema problem` prints it."""

from derive import limits
from derive.source.figures.read import FIGURES
from derive.source.yaml.schema import AnyText, Flag, Key, Keyword, ListOf, MapOf, Number, OneOf, Record, Whole

FORMAT = 1

_QUANTITY = AnyText("a quantity such as `95 mm^2`")
_UNIT = AnyText("a unit")
_NAME = AnyText("a name")
_NAMES = ListOf(_NAME, lone=True)
_EQUATION = AnyText("an equation")
_TEST = AnyText("a test such as `I < 900 A`")
_PROSE = AnyText("a text")
_DIGITS = Whole(1, 12)

_SYMBOL = Key(AnyText("LaTeX"), "Its symbol in LaTeX, where the name does not say it.")
_DIFFERENCE = Key(Flag(), "Whether a quantity in K is a difference, where the laws leave that open.")
_OF = Key(_NAMES, "The variables that it is a function of.")
_UNITS = Key(MapOf(_UNIT), "For an empirical formula: the names that stand for pure numbers, each with its unit.")

_AMOUNT = OneOf((_QUANTITY, ListOf(_QUANTITY, 2, 3)))  # a list holds the components of a vector
_DRAWN = {
    "value": Key(_AMOUNT, "What `derive solve` uses without a seed. Bare numbers beside it take its unit."),
    "range": Key(ListOf(_AMOUNT, 2, 2), "The lowest and the highest value of a draw."),
    "step": Key(_AMOUNT, "The distance between the values of `range`."),
    "choose": Key(ListOf(_AMOUNT, 1), "The values that a draw chooses from."),
}
_ONE_GIVEN = Record(
    {
        **_DRAWN,
        "symbol": _SYMBOL,
        "min": Key(_QUANTITY, "Rejects smaller roots when `--find` asks for this given."),
        "max": Key(_QUANTITY, "Rejects larger roots when `--find` asks for this given."),
        "difference": _DIFFERENCE,
    }
)
_VALUE = OneOf((*_AMOUNT.shapes, _ONE_GIVEN))
_OPTIONS = Key(MapOf(MapOf(_VALUE), 1), "Givens that are drawn together. The first option is the default.", True)
_GIVENS = MapOf(OneOf((*_AMOUNT.shapes, _ONE_GIVEN, Record({"options": _OPTIONS}))))

NARROWING = MapOf(OneOf((AnyText("a quantity or an option"), _AMOUNT.shapes[1], Record(_DRAWN))))

_UNKNOWN = Record(
    {
        "unit": Key(_UNIT, "The unit in which it is printed; `1` or `%` for a pure number.", required=True),
        "min": Key(_QUANTITY, "Smaller roots are rejected."),
        "max": Key(_QUANTITY, "Larger roots are rejected."),
        "root": Key(Keyword(("smallest", "largest")), "Which of several roots is taken."),
        "guess": Key(_QUANTITY, "Where a numeric search starts."),
        "symbol": _SYMBOL,
        "difference": _DIFFERENCE,
        "digits": Key(_DIGITS, "Significant digits, instead of the problem's."),
        "tolerance": Key(_QUANTITY, "For marking: `2 %` or `0.5 K`, instead of the problem's."),
        "whole": Key(Keyword(("nearest", "up", "down")), "Rounds the result to a whole number of its unit."),
        "complex": Key(Flag(), "True for a phasor or an impedance."),
        "vector": Key(Whole(2, 3), "The number of its components, where the laws leave open that it is a vector."),
        "form": Key(Keyword(("rectangular", "polar")), "How a complex answer is given. It implies `complex`."),
        "answer": Key(Keyword(("number", "formula")), "`formula` when the question asks for an expression."),
        "keep": Key(
            ListOf(AnyText("an unknown"), lone=True), "Unknowns that such a formula may hold beside the givens."
        ),
        "of": _OF,
    }
)
_VARIABLE = Record({"unit": Key(_UNIT, "Its unit.", required=True), "symbol": _SYMBOL, "of": _OF})

_REGIME = Record(
    {
        "name": Key(_NAME, "The name by which texts refer to this regime."),
        "when": Key(_TEST, "The test under which it applies, or `otherwise`.", required=True),
        "law": Key(_EQUATION, "The equation in this regime.", required=True),
    }
)
_FORMS = (_EQUATION, ListOf(_REGIME, 1))
_FULL_LAW = Record(
    {
        "law": Key(OneOf(_FORMS), "The equation, or a list of regimes.", required=True),
        "units": _UNITS,
        "substitute": Key(_NAMES, "The unknowns whose formulas the key puts into this law."),
        "method": Key(
            Keyword(("separation", "linear", "least_squares")),
            "How a first-order differential equation is solved; or that the law is fitted to the rows of a series.",
        ),
        "time_constant": Key(
            ListOf(_NAME, 1, 2, lone=True), "The unknown that is its time constant; of two, the longer first."
        ),
        "steady": Key(_NAME, "The unknown that is the steady value of this differential equation."),
    }
)
_LAW = OneOf((*_FORMS, _FULL_LAW))

_FORMULA = AnyText("a formula")
_FUNCTION = Record({"formula": Key(_FORMULA, "Its value.", required=True), "units": _UNITS, "symbol": _SYMBOL})

_READING = {
    "read": Key(Keyword(("linear", "nearest")), "Interpolate between rows, or take the nearest."),
    "chart": Key(Flag(), "True where the student reads the value off a plot."),
    "symbols": Key(MapOf(AnyText("LaTeX")), "Symbols of columns, where the name does not say it."),
}
_CELLS = {
    "columns": Key(MapOf(_UNIT, 2), "Each column with its unit. The first is the argument.", required=True),
    "across": Key(MapOf(ListOf(_QUANTITY, 2), 1), "A second argument, with its value for each column of numbers."),
    "rows": Key(
        OneOf(
            (
                ListOf(OneOf((AnyText("numbers"), ListOf(AnyText("a number"), gaps=True))), 2),
                AnyText("a block of numbers"),
            )
        ),
        "Each row is a list, or numbers separated by spaces; `-` or `null` is a gap.",
        required=True,
    ),
}
BUNDLED_TABLE = Record({"source": Key(_PROSE, "Where the numbers come from.", required=True), **_CELLS, **_READING})
_TABLE = OneOf(
    (
        Record({**_CELLS, **_READING}),
        Record({"use": Key(_NAME, "A bundled table: `air` or `water`.", required=True), **_READING}),
    )
)
_SERIES = Record(
    {
        "index": Key(_NAME, "The letter that stands for the row in laws; `i` unless given."),
        "rows": Key(ListOf(_GIVENS, 1, limits.LAWS), "Each row is written like `given`.", required=True),
    }
)
_STAGE = Record(
    {
        "law": Key(ListOf(_EQUATION, 1, lone=True), "What holds in this stage alone, such as `P = 0`."),
        "until": Key(_EQUATION, "The condition that ends it, such as `theta = theta_max`."),
        "lasts": Key(_FORMULA, "Its length: a given, or with `until` an unknown."),
        "ends": Key(_FORMULA, "Where it ends, counted from the start of the first stage."),
    }
)
_RESULTS = Record(
    {
        "columns": Key(ListOf(_NAME, 1), "The quantities: `p` for `p_1`, `p_2` ...", required=True),
        "rows": Key(ListOf(_NAME, 1), "The subscripts, such as the numbers of the states.", required=True),
    }
)
_CASE = MapOf(OneOf((AnyText("a quantity or an option"), _AMOUNT.shapes[1], _ONE_GIVEN)))
_PART = Record(
    {
        "find": Key(_NAMES, "The unknowns and verdicts that this part asks for."),
        "set_up": Key(_NAMES, "The laws that it only asks to write down."),
        "given": Key(_CASE, "Further givens, or other values that hold in this part alone."),
        "points": Key(Number(0, 1000), "Its weight among the parts."),
    }
)
_REFERENCE = Record(
    {
        "set": Key(MapOf(AnyText("a quantity or an option")), "Givens to pin, as `--set` does."),
        "expect": Key(MapOf(_AMOUNT, 1), "The values that must come out.", required=True),
        "tolerance": Key(_QUANTITY, "How far they may be off; 0.1 % unless given."),
    }
)

_SENTENCES = MapOf(_PROSE)
_TEXT = Record(
    {
        "title": Key(_PROSE, "The problem's title."),
        "statement": Key(_PROSE, "What the student reads. `{{ S }}` prints a given with its value."),
        "parts": Key(OneOf((_SENTENCES, ListOf(_PROSE))), "The question of each part, after the statement."),
        "approach": Key(_PROSE, "Opens the key."),
        "conclusion": Key(_PROSE, "Closes the key."),
        "steps": Key(_SENTENCES, "The sentence before each law, by its name."),
        "roots": Key(_SENTENCES, "For an unknown with several roots, the reason for the one that is taken."),
        "verdicts": Key(MapOf(_SENTENCES), "For each verdict, a sentence for each outcome."),
        "mistakes": Key(_SENTENCES, "What each mistake is called."),
        "names": Key(MapOf(OneOf((_PROSE, MapOf(_PROSE, 1)))), "The name of each option, or its grammatical forms."),
        "answer": Key(_SENTENCES, "The marking points of a theory question's model answer."),
        "captions": Key(_SENTENCES, "Captions of figures, tables and series."),
        "labels": Key(_SENTENCES, "Words in figures, and the headings of a series' columns."),
        "subscripts": Key(MapOf(AnyText()), "Translations of subscripts."),
        "symbols": Key(MapOf(AnyText("LaTeX")), "Symbols that differ in this language."),
        "units": Key(MapOf(AnyText()), "Units that are printed otherwise in this problem."),
    }
)

PROBLEM = Record(
    {
        "format": Key(Whole(1, FORMAT), "The version of this file format."),
        "extends": Key(AnyText("an id or a path"), "The problem that this one starts from."),
        "given": Key(_GIVENS, "The quantities that the student is told."),
        "series": Key(MapOf(_SERIES), "Tables of givens, with any number of rows."),
        "cases": Key(
            OneOf((ListOf(_CASE, 0, limits.CASES), MapOf(_CASE))), "The same question again, with other givens."
        ),
        "variable": Key(MapOf(OneOf((_UNIT, _VARIABLE))), "Quantities that have a unit and never a value."),
        "unknown": Key(MapOf(OneOf((_UNIT, _UNKNOWN))), "The quantities that the laws determine."),
        "functions": Key(MapOf(OneOf((_FORMULA, _FUNCTION))), "Functions of your own, as `a(T): formula`."),
        "tables": Key(MapOf(_TABLE), "Tables and charts, which laws call like functions."),
        "results": Key(MapOf(_RESULTS), "Tables in which the key gathers givens and results."),
        "laws": Key(OneOf((MapOf(_LAW), ListOf(_LAW))), "One equation for each unknown, in any order."),
        "stages": Key(MapOf(_STAGE, 1), "The stages of a process, in their order."),
        "verdicts": Key(MapOf(MapOf(_TEST, 1)), "Conclusions in words: the first outcome whose test holds."),
        "find": Key(_NAMES, "The unknowns and verdicts that are asked for."),
        "parts": Key(OneOf((MapOf(_PART), ListOf(_PART, 0, limits.CASES))), "Instead of `find`: questions a), b), c)."),
        "require": Key(ListOf(_TEST, lone=True), "Tests that every variant must pass."),
        "choices": Key(MapOf(OneOf((Whole(2, 12), Keyword(("all",))))), "Answers asked as multiple choice."),
        "points": Key(MapOf(Number(0, 1000)), "Weights of unknowns, verdicts, laws, figures or marking points."),
        "mistakes": Key(MapOf(MapOf(_LAW, 1)), "Typical mistakes, each as one or more changed laws."),
        "reference": Key(ListOf(_REFERENCE), "Answers from elsewhere, which `derive check` verifies."),
        "figures": Key(FIGURES, "Images, plots, thermal networks and circuits."),
        "digits": Key(_DIGITS, "Significant digits of results; 4 unless given."),
        "tolerance": Key(_QUANTITY, "How far a right answer may be off; 1 % unless given."),
        "text": Key(MapOf(_TEXT), "The words of the problem, by language: `sr`, `pl`, `cs`, `ru`, `en`."),
    }
)
