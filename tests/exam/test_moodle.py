"""The export, read as Moodle's importer reads it."""

import base64
import html
import re
from xml.etree import ElementTree

import pytest
from sitting import OHM, exam_file

import derive

FIXED = "[{problem: ohm, points: 4, given: {U: 100, R_1: 3}}]"
FIELD = re.compile(r"\{(\d+):(NUMERICAL|MULTICHOICE_VS):(.*?)(?<![\\&])\}", re.DOTALL)


def exported(tmp_path, exam, **options):
    path = derive.export_moodle(exam, tmp_path / "bank.xml", seed=1, **options).files[0]
    return ElementTree.parse(path).getroot().findall("question")


def test_one_answer_is_a_numerical_question_with_an_absolute_tolerance(tmp_path):
    category, question = exported(tmp_path, exam_file(tmp_path, FIXED), lang="sr", variants=3)
    assert category.findtext("category/text") == "$course$/top/test/1 ohm"
    assert (question.get("type"), question.findtext("defaultgrade")) == ("numerical", "4")
    right, mistake = question.findall("answer")
    assert (right.get("fraction"), right.findtext("text"), right.findtext("tolerance")) == ("100", "1429", "15")
    assert mistake.get("fraction") == "0"
    assert float(mistake.findtext("text")) == pytest.approx(100**2 * 7 / 12, rel=1e-3)
    assert r"\(U = 100\ \mathrm{V}\)" in question.findtext("questiontext/text")
    assert "1429" in question.findtext("generalfeedback/text")


def test_several_answers_are_a_cloze_whose_fields_survive_awkward_text(tmp_path):
    text = OHM.replace(
        "find: [P]", "find: [I, big]\nverdicts: {big: {high: P > 1 W, low: otherwise}}\npoints: {I: 3, big: 2}"
    )
    text = (
        text.split("text:")[0]
        + "text: {en: {statement: 'See ]]> {1:SA:=x} {{ U }} {{ R_1 }} {{ R_2 }}',"
        + " verdicts: {big: {high: 'a } # ~ b', low: '=c'}}}}"
    )
    _, question = exported(tmp_path, exam_file(tmp_path, FIXED, ohm=text))
    body = question.findtext("questiontext/text")
    assert question.get("type") == "cloze"
    assert "{1:SA" not in body
    assert "See ]]> {1:SA:=x}" in html.unescape(body)
    (weight, _, number), (other, _, options) = FIELD.findall(body)
    assert int(weight) / int(other) == pytest.approx(3 / 2, rel=0.15)
    centre, tolerance = map(float, re.match(r"=([\d.]+):([\d.]+)", number).groups())
    assert (centre, tolerance) == pytest.approx((100 / 7, 1 / 7), abs=0.01)
    assert [html.unescape(option).strip() for option in options.split("~")] == [r"=a \} \# ~ b", "%0%=c"]


def test_choices_essays_and_figures(tmp_path):
    entries = str([{"problem": id, "points": 1} for id in ("exchanger-effectiveness", "arc-circuit", "spot-welding")])
    questions = exported(tmp_path, exam_file(tmp_path, entries), variants=2)
    kinds = ["category", "multichoice", "multichoice", "category", "cloze", "cloze", "category", "essay"]
    assert [question.get("type") for question in questions] == kinds
    assert sorted(answer.get("fraction") for answer in questions[1].findall("answer")) == ["0", "0", "0", "100"]
    for part in (questions[4].find("questiontext"), questions[4].find("generalfeedback")):
        (file,) = part.findall("file")
        assert f'src="@@PLUGINFILE@@/{file.get("name")}"' in part.findtext("text")
        assert base64.b64decode(file.text).startswith(b"\x89PNG")


def test_prose_takes_no_answer_box_and_opens_no_tex_group(tmp_path):
    text = OHM.replace("Find the power.", "Fill in ______ for { the power.")
    body = exported(tmp_path, exam_file(tmp_path, FIXED, ohm=text))[1].findtext("questiontext/text")
    assert len(re.findall("_{5,}", body)) == 1
    assert not re.search(r"\{[^}]*<", body)
    assert "______ for { the" in html.unescape(body)


def test_mistakes_that_lie_close_keep_their_own_feedback(tmp_path):
    text = OHM.replace("mistakes:\n", "mistakes:\n  one: {power: P = 2*U*I}\n  two: {power: P = 2.01*U*I}\n", 1)
    answers = exported(tmp_path, exam_file(tmp_path, FIXED, ohm=text))[1].findall("answer")
    for factor, name in ((2, "one"), (2.01, "two")):
        fits = [
            a for a in answers if abs(factor * 1e4 / 7 - float(a.findtext("text"))) <= float(a.findtext("tolerance"))
        ]
        assert [one.findtext("feedback/text") for one in fits] == [name]


def test_a_language_with_a_decimal_comma_asks_for_a_point(tmp_path):
    exam = exam_file(tmp_path, FIXED)
    assert ["33.7" in exported(tmp_path, exam, lang=c)[1].findtext("questiontext/text") for c in ("sr", "en")] == [1, 0]
