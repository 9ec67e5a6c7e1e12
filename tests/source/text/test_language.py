import datetime
import re
from decimal import Decimal

import pytest

from derive import bundled
from derive.errors import DeriveError
from derive.source.text.language import available_languages, load_language


def own(folder, code, text):
    (folder / "languages").mkdir()
    (folder / "languages" / f"{code}.yaml").write_text(text, encoding="utf-8")
    return folder


def slots(phrase):
    return set(re.findall(r"\{\w+\}", phrase["other"] if isinstance(phrase, dict) else phrase))


@pytest.mark.parametrize("code", ["sr", "pl", "cs", "ru"])
def test_every_language_has_every_phrase_and_no_slot_of_its_own(code):
    phrases, english = load_language(code).phrases, load_language("en").phrases
    assert phrases.keys() == english.keys()
    assert [key for key in english if not slots(phrases[key]) <= slots(english[key])] == []


def test_numbers_are_grouped_from_five_digits():
    assert load_language("sr").number(Decimal("2400.50")) == "2400,50"
    assert load_language("en").number(Decimal("-24000.5")) == "−24\u202f000.5"


def test_plural_forms():
    forms = [load_language("cs").plural("points", Decimal(n)).split() for n in ("1", "2", "5", "2.5")]
    assert forms == [["1", "bod"], ["2", "body"], ["5", "bodů"], ["2,5", "bodu"]]


@pytest.mark.parametrize(
    ("code", "date", "letter"), [("sr", "15. 1. 2027.", "в"), ("pl", "15.01.2027", "c"), ("en", "15 January 2027", "c")]
)
def test_dates_and_list_letters(code, date, letter):
    language = load_language(code)
    assert (language.date(datetime.date(2027, 1, 15)), language.letter(2)) == (date, letter)


def test_one_letter_words_do_not_end_a_line():
    assert load_language("pl").bind("W kablu i w ziemi") == "W\u00a0kablu i\u00a0w\u00a0ziemi"


def test_what_is_missing_is_an_error():
    with pytest.raises(DeriveError, match="lacks the phrase `greeting`"):
        load_language("sr").phrase("greeting")
    with pytest.raises(DeriveError, match="there is no language `de`"):
        load_language("de")


def test_a_faculty_changes_single_entries(tmp_path):
    language = load_language(
        "cs", own(tmp_path, "cs", "unit_style: slash\nphrases: {otherwise: v ostatních případech}")
    )
    assert (language.unit_style, language.decimal, language.phrase("otherwise")) == (
        "slash",
        ",",
        "v ostatních případech",
    )


def test_a_new_language_starts_from_a_copy(tmp_path):
    english = (bundled.TEMPLATES / "languages" / "en.yaml").read_text("utf-8")
    folder = own(tmp_path, "de", english.replace("en_GB", "de"))
    assert "de" in available_languages(folder)
    assert load_language("de", folder).date(datetime.date(2027, 1, 15)) == "15 Januar 2027"


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("phrases: {otherwize: x}", "Did you mean `otherwise`?"),
        ("phrases: {otherwise: '{n}'}", "a slot that nothing fills"),
        ("phrases: {points: x}", "plural forms"),
        ("locale: xx", "no locale"),
    ],
)
def test_a_faulty_language_file(tmp_path, text, message):
    with pytest.raises(DeriveError) as caught:
        load_language("en", own(tmp_path, "en", text))
    assert message in str(caught.value)


def test_a_language_of_an_earlier_release_still_prints(tmp_path):
    from sampling import SAMPLES

    import derive
    from derive import bundled

    english = (bundled.TEMPLATES / "languages/en.yaml").read_text("utf-8")
    (tmp_path / "languages").mkdir()
    (tmp_path / "languages/de.yaml").write_text(
        english.partition("  pieces:")[0].replace("Answer:", "Antwort:"), "utf-8"
    )
    text = derive.solve(SAMPLES / "numbers/integral-of-if.yaml", lang="de", templates=tmp_path).text()
    assert "Antwort:" in text
    assert "piece by piece" in text
