import pytest

from derive.errors import DeriveError
from derive.source.decode import decode, read_text

POLISH = "title: Obciążalność długotrwała żyły\nvalue: 70 °C\n"
CZECH = "title: Součinitel přestupu tepla stěnou\n"
SERBIAN = "title: Дозвољена струја кабла у земљи\nvalue: 70 °C\n"
RUSSIAN = "title: Допустимый ток кабеля\nunit: Вт/(м·К)\n"


@pytest.mark.parametrize("text", [POLISH, SERBIAN])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_unicode_is_read_with_or_without_a_mark(text, encoding):
    assert decode(text.encode(encoding), "a.yaml") == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [(POLISH, "cp1250"), (CZECH, "cp1250"), (SERBIAN, "cp1251"), (RUSSIAN, "cp1251"), ("t: 5 °C, 3 µF", "cp1252")],
)
def test_a_windows_code_page_is_told_from_the_words(text, encoding):
    assert decode(text.encode(encoding), "a.yaml") == text


@pytest.mark.parametrize(
    "data",
    [
        "a: 1\nunit: ж\n".encode("cp1251"),
        "a: 1\nS: 95 mm²\n".encode("cp1252"),
        f"a: 1\n{RUSSIAN[:28]}".encode("koi8-r"),
    ],
)
def test_an_unclear_encoding_is_not_guessed(data):
    with pytest.raises(DeriveError, match=r"(?s)a\.yaml:2:1: .*encoding is not clear.*Save the file as UTF-8"):
        decode(data, "a.yaml")


def test_a_named_encoding_settles_it_but_yields_to_a_mark():
    assert decode("м".encode("cp1251"), "a.csv", "cp1251") == "м"
    assert decode("м".encode("utf-8-sig"), "a.csv", "cp1251") == "м"
    with pytest.raises(DeriveError, match="there is no encoding `klingon`"):
        decode(b"a", "a.csv", "klingon")


def test_one_foreign_line_in_utf8_is_pointed_out():
    with pytest.raises(DeriveError, match=r"a\.yaml:3:1: the file is UTF-8, but this line"):
        decode(SERBIAN.encode() + "x: 5 °C".encode("cp1250"), "a.yaml")


def test_line_ends_invisible_marks_and_split_letters_are_evened_out():
    assert decode("a\r\nb\rc\u200b\r\r\nz\u030c\x1a".encode(), "a.yaml") == "a\nb\nc\nž"


def test_what_is_not_a_small_text_file_is_refused(tmp_path):
    (tmp_path / "big.yaml").write_bytes(b"#" * 1_000_001)
    (tmp_path / "word.yaml").write_bytes(b"PK\x03\x04...")
    for name, cause in [
        ("big.yaml", "larger than 1 MB"),
        ("word.yaml", "Word"),
        ("no.yaml", "no such"),
        ("", "folder"),
    ]:
        with pytest.raises(DeriveError, match=cause):
            read_text(tmp_path / name)


@pytest.mark.parametrize(("unit", "encoding"), [("Вт/(м·К)", "cp1251"), ("м", "cp1251"), ("Kč/kWh", "cp1250")])
def test_the_reading_in_which_a_unit_is_one(unit, encoding):
    assert decode(f"x: 0,16 {unit}".encode(encoding), "a.yaml") == f"x: 0,16 {unit}"
