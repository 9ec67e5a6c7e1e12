import pytest
from authoring import write

from derive.errors import DeriveError
from derive.exam.check import check_all, check_file

STATED = "{en: {statement: {{ U }} and {{ R }}}}"
SQUARE = {"unknown": "{I: {unit: A, min: 0}, P: W}", "laws": "[(U - 10 V)*(1 A) = R*I^2, P = U*I]"}


def test_few_combinations_are_counted_exactly(tmp_path):
    survey = check_file(write(tmp_path, require="[P <= 72 W]", verdicts="{v: {low: P < 1 W, high: otherwise}}")).survey
    powers = [p for u in range(12, 49) for r in (2, 4, 8) if (p := (u / 2) ** 2 / r) <= 72]
    assert (survey.draws, survey.passed, survey.variants, survey.exact) == (111, len(powers), len(powers), True)
    spread = survey.answers["P"]
    assert (spread.low, spread.high, sum(spread.histogram)) == (4.5, 72, len(powers))
    assert survey.rejected == {"P <= 72 W": 111 - len(powers)}


def test_a_problem_without_ranges_gets_one_note(tmp_path):
    report = check_file(write(tmp_path, given="{U: 12 V, R: 4 ohm}", find="[I, P]"))
    assert (report.warnings, len(report.notes)) == ([], 1)


def test_many_combinations_are_estimated(tmp_path):
    given = "{U: {value: 1 V, range: [1, 1000]}, R: {value: 1 ohm, range: [1, 100]}}"
    survey = check_file(write(tmp_path, given=given, require="U <= 500 V")).survey
    assert not survey.exact
    assert survey.variants == pytest.approx(50_000, rel=0.2)


@pytest.mark.parametrize(
    "sections",
    [
        {"text": STATED, "reference": "[{expect: {P: 36}}, {set: {U: 8}, expect: {I: 2000 mA}}]"},
        {"text": "{en: {statement: {{ U }} and {{ R.a }} or {{ R.b.value }}}}", "cases": "[{R: 1}, {R: 2}]"},
        {**SQUARE, "require": "U > 10 V"},
        {
            "given": "{U: {value: 1 V, range: [1, 9]}}",
            "series": "{loads: {rows: [{R: 1 ohm}, {R: 2}]}}",
            "laws": "[U = sum(R_i, i)*I, P = U*I*g_n/(1 [m/s^2])]",
            "text": "{en: {statement: {{ U }} and {{ table.loads }}}}",
        },
    ],
)
def test_a_sound_problem_is_clean(tmp_path, sections):
    report = check_file(write(tmp_path, **sections))
    assert [str(fault) for fault in (*report.errors, *report.warnings)] == []


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"text": "{en: {statement: {{ U }} and {{ R.symbol }}}}"}, "does not tell `R`"),
        ({"text": "{en: {statement: {{ U }} and {{ R.a }}}}", "cases": "[{R: 1}, {R: 2}]"}, "does not tell `R.b`"),
        ({"text": "{en: {title: A}, pl: {subscripts: {a: b}}}"}, "into `pl` lacks `title`"),
        ({"given": "{U: 12 V, R: 4 ohm, V: {choose: [1 V, 2 V]}}"}, "never varies: it is 36 W"),
        ({"laws": "{ohm: U = R*I, power: 'P = min(U*I, 20 W)'}"}, "is 20 W in 81 %"),
        ({"mistakes": "{near: {power: P = 1.005*I*U}}"}, "holds the result of the mistake `near`"),
        (
            {"unknown": "{I: A, P: V}", "laws": "{ohm: U = R*I, power: P = 1.001*U}"},
            "holds `U`, the value that it has if nothing happens",
        ),
        (SQUARE, "24 of 111 draws have no solution"),
        ({"mistakes": "{same: {power: P = I*U}}"}, "`same` changes no answer"),
        ({"require": "P > 40 W"}, "default values fail"),
    ],
)
def test_warnings(tmp_path, sections, message):
    report = check_file(write(tmp_path, **sections))
    assert report.errors == []
    (warning,) = report.warnings
    assert message in str(warning)


@pytest.mark.parametrize(
    ("sections", "message"),
    [
        ({"reference": "[{expect: {P: 36.1}}]"}, "`P` comes out 36 W, but the reference is 36.1 W"),
        ({"reference": "[{set: {V: 1}, expect: {P: 36}}]"}, "no given `V`"),
        ({"require": "P < 0 W"}, "P < 0 W"),
        ({"laws": "[U = R*I]"}, "`P`"),
        ({"text": r"{en: {title: $\input{x}$}}"}, r"\input"),
    ],
)
def test_errors(tmp_path, sections, message):
    (error,) = check_file(write(tmp_path, **sections)).errors
    assert message in str(error)


def test_an_exam_needs_its_language_in_every_problem(tmp_path):
    write(tmp_path, text=STATED)
    for language, errors in (("en", 0), ("pl", 1)):
        report = check_file(write(tmp_path, "exam", {}, language=language, problems="[{problem: ohm.yaml, points: 1}]"))
        assert (report.kind, len(report.errors)) == ("exam", errors)


def test_a_folder_is_searched_for_problems_but_not_for_other_yaml(tmp_path):
    write(tmp_path / "a")
    write(tmp_path, "broken", find="[")
    write(tmp_path, "other", {}, decimal="comma")
    write(tmp_path / "printed")
    (tmp_path / "printed" / "manifest.json").write_text("{}")
    assert [(r.path.stem, len(r.errors)) for r in check_all([str(tmp_path)], 5)] == [("broken", 1), ("ohm", 0)]
    (tmp_path / "empty").mkdir()
    with pytest.raises(DeriveError, match="holds no problem"):
        list(check_all([str(tmp_path / "empty")], 5))
