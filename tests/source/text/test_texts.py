import pytest
from authoring import load, refusal

from derive.errors import DeriveError
from derive.source.spec.prose import Break, Slot, Tex, TextRun
from derive.source.text.prose import read_prose
from derive.source.text.translations import require_translation
from derive.source.yaml.read import parse_nodes


def dependencies(piece):
    if isinstance(piece, Tex):
        return ["display" if piece.display else "math", *map(dependencies, piece.pieces)]
    if isinstance(piece, TextRun):
        return piece.text.upper() if piece.bold else piece.text
    return piece.path if isinstance(piece, Slot) else "¶" if isinstance(piece, Break) else piece


@pytest.mark.parametrize(
    ("typed", "pieces"),
    [
        ("{{ S }} or {{S.a.value}}", [("S",), " or ", ("S", "a", "value")]),
        ("{{ S | value }}", [("S", "value")]),
        ("a **b** c, x**2", ["a ", "B", " c, x**2"]),
        (r"5 \$ & {% if %} \input{x}", [r"5 $ & {% if %} \input{x}"]),
        (r"$\frac{{S}}{{{ S.value }}} \$$", [["math", r"\frac{{S}}{", ("S", "value"), r"} \$"]]),
        (r"$$a$$ \(b\)", [["display", "a"], " ", ["math", "b"]]),
        (">\n  one\n  two\n\n  three\n", ["one two", "¶", "three"]),
        ("w\u00a0domu " + "słowo\u00a0" * 8 + "x", ["w\u00a0domu " + "słowo " * 8 + "x"]),
        ("A title  # a remark", ["A title"]),
    ],
)
def test_prose_is_text_math_and_slots(typed, pieces):
    assert list(map(dependencies, read_prose(parse_nodes(f"a: {typed}", "a.yaml").required("a"), ["S"]))) == pieces


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("statement: Cable #2 is hot", "cuts this text short"),
        ("statement: The # of turns", "cuts this text short"),
        ("statement: It costs 5 $", "never closed"),
        ("statement: So {{ 7*7 }}", "not a slot"),
        ("statement: So {{ U.__class__ }}", "no form `__class__`"),
        ("statement: So {{ ''.join(U) }}", "not a slot"),
        ("statement: {{ u }}", "Did you mean `U`?"),
        ("statement: ${{ Ux.value }}$", "`Ux` is not declared"),
        ("statement: {{ U.vaule }}", "Did you mean `value`?"),
        ("statement: {{ U.b }}", "no case `b`"),
        ("statement: {{ figure.wall }}", "no figure `wall`"),
        ("statement: {{ law.omh }}", "Did you mean `ohm`?"),
        ("statement: Find {{ P }}.", "{{ P.symbol }}"),
        ("steps: {omh: So}", "Did you mean `ohm`?"),
        ("verdicts: {v: {a: So}}", "no verdict `v`"),
        ("names: {pvc: PVC}", "no option `pvc`"),
        ("captions: {wall: A wall}", "no figure, table or series `wall`"),
        ("symbols: {u: u}", "Did you mean `U`?"),
    ],
)
def test_faulty_text_is_refused_on_loading(tmp_path, text, message):
    assert message in refusal(tmp_path, text=f"\nen:\n  {text}")


def test_a_statement_may_tell_an_intermediate_and_a_key_the_answer(tmp_path):
    text = load(tmp_path, text="{en: {statement: {{ I }} {{ P.symbol }}, conclusion: {{ P }}}}").texts["en"]
    assert list(map(dependencies, text.conclusion)) == [("P",)]


def test_a_country_is_not_a_language(tmp_path):
    assert "Did you mean `cs`?" in refusal(tmp_path, text="{cz: {title: Zákon}}")


def test_a_language_must_have_what_another_has(tmp_path):
    problem = load(tmp_path, text="{en: {title: A, steps: {ohm: So}}, pl: {title: B}}")
    require_translation(problem, "en")
    with pytest.raises(DeriveError, match=r"into `pl` lacks `steps\.ohm`"):
        require_translation(problem, "pl")
    with pytest.raises(DeriveError, match="has no text in `ru`"):
        require_translation(problem, "ru")


def test_every_option_needs_the_form_that_a_slot_asks_for(tmp_path):
    problem = load(
        tmp_path,
        given="{U: 1 V, metal: {options: {cu: {R: 1 ohm}, al: {R: 2}}}}",
        text="{pl: {statement: z {{ metal.gen }}, names: {cu: {nom: miedź, gen: miedzi}, al: glin}}}",
    )
    assert problem.texts["pl"].names["cu"][""] == (TextRun("miedź"),)
    with pytest.raises(DeriveError, match="`al` has no form `gen`"):
        require_translation(problem, "pl")
