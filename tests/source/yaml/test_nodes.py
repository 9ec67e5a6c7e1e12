import pytest
import yaml

from derive.errors import DeriveError
from derive.source.yaml import compose
from derive.source.yaml.nodes import ScalarNode, SeqNode
from derive.source.yaml.read import parse_nodes


@pytest.fixture(autouse=True, params=[compose._LOADER, yaml.SafeLoader], ids=["libyaml", "python"])
def _either_parser(request, monkeypatch):
    monkeypatch.setattr(compose, "_LOADER", request.param)


def plain(node):
    if isinstance(node, ScalarNode):
        return node.text
    return (
        [plain(i) for i in node.items] if isinstance(node, SeqNode) else {k: plain(v) for k, v in node.entries.items()}
    )


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("[no, 010, 1e-3, 2.50, 09. 12. 2023.]", ["no", "010", "1e-3", "2.50", "09. 12. 2023."]),
        ("{value: 0,16 W, step: 0,5}", {"value": "0,16 W", "step": "0,5"}),
        ("[0,5; 1; 1,5]", ["0,5", "1", "1,5"]),
        ("[50,70,95]", ["50", "70", "95"]),
        ("[0.5,1.5]", ["0.5", "1.5"]),
        ("%", "%"),
        ("{unit: %, tolerance: 2 %}", {"unit": "%", "tolerance": "2 %"}),
        ("{{ S }} is the section.", "{{ S }} is the section."),
        ("{flow: With {{ S.value }}}", {"flow": "With {{ S.value }}"}),
        ("**Note.** Text", "**Note.** Text"),
        ("[max(a, min(b, c)) < 23 [W/(m^2*K)], u'(0, 1) > 2]", ["max(a, min(b, c)) < 23 [W/(m^2*K)]", "u'(0, 1) > 2"]),
        (r"{flow: Then $\frac{a}{b}, [c]$ holds}", {"flow": r"Then $\frac{a}{b}, [c]$ holds"}),
        ("""{a: "x (", b: "y )", c: 5 $, d: 6 $}""", {"a": "x (", "b": "y )", "c": "5 $", "d": "6 $"}),
        (
            r'"\theta \nu \rho \beta \alpha \vartheta \xi\,\upsilon"',
            r"\theta \nu \rho \beta \alpha \vartheta \xi\,\upsilon",
        ),
        (r'"\\theta \u00b0 \"a\"\nnext"', '\\theta ° "a"\nnext'),
        ("\n\tb:\t1\n\tc:\n\t\t- 2\t3\t# remark", {"b": "1", "c": ["2\t3"]}),
        ("\n\u00a0\u00a0b:\u00a024\u00a0000\u00a0\n  c: 2", {"b": "24\u00a0000", "c": "2"}),
        ("[&x1 [1, 2], *x1]", [["1", "2"], ["1", "2"]]),
        ("[&base {b: 1, c: 2}, {<<: *base, c: 3}]", [{"b": "1", "c": "2"}, {"b": "1", "c": "3"}]),
        ("1\n---\n", "1"),
    ],
)
def test_a_value_is_read_as_it_was_meant(typed, meant):
    assert plain(parse_nodes(f"a: {typed}", "a.yaml")) == {"a": meant}


@pytest.mark.parametrize(
    ("typed", "line", "cause"),
    [
        ("a: 1\nb: 2\na: 3", 3, "`a` appears twice"),
        ("a:\n  b: 1\n\tc: 2", 3, "indented with a tab"),
        ("a: Find this: the current", 1, "colon before a space"),
        ("a: In the steady state:\nb: 1", 1, "colon before a space"),
        ("a: 1\n  b: 2", 2, "continues the value above"),
        ("a:\n    b: 1\n  c: 2", 3, "indentation"),
        ("a: 1\nb:2\nc: 3", 2, "space is missing after the colon"),
        ("a: {value:2}", 1, "lacks a space after its colon"),
        ("a: {flow: First, all heat flows}", 1, "a comma ends the entry"),
        ("a: [0 < x[1]]", 1, "takes this `[` for its own"),
        ("a: [1, 2\nb: 3", 1, "is not closed"),
        ("a: 'text\nb: 3", 1, "never closed"),
        ('a: "PVC" is used', 1, "end at the quote"),
        (r'a: "\alpha \\ b"', 1, "turns `\\\\` into `\\`"),
        ("a: {{ 7*7 }}", 1, "single quotes"),
        ("a: *note", 1, "for a reference"),
        ("a: &x [*x]", 1, "for a reference"),
        ("a: !!python/object/apply:os.getcwd []", 1, "tags are not read"),
        ("a: 1\n---\nb: 2", 3, "second YAML document"),
        ("a: 1\nb: \x07", 2, "U+0007"),
        ("```yaml\na: 1\n```", 1, "Markdown"),
        ("- 1", 1, "name: value"),
        ("# nothing", 0, "empty"),
        ("a: " + "[" * 50_000, 1, "more than 30 levels"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_yaml_would_misread_gets_a_message(typed, line, cause):
    with pytest.raises(DeriveError) as caught:
        parse_nodes(typed, "a.yaml")
    assert cause in str(caught.value)
    assert caught.value.place.line == line
    assert caught.value.remedy


def test_an_alias_bomb_is_counted_and_not_built():
    lines = ["a0: &a0 [x, x]", *(f"a{k}: &a{k} [{', '.join([f'*a{k - 1}'] * 9)}]" for k in range(1, 20))]
    with pytest.raises(DeriveError, match="more than 100000 entries"):
        parse_nodes("\n".join(lines), "a.yaml")


def test_aliases_cannot_nest_past_the_limit():
    lines = ["a0: &a0 x", *(f"a{k}: &a{k} [*a{k - 1}]" for k in range(1, 40))]
    with pytest.raises(DeriveError, match="more than 30 levels"):
        parse_nodes("\n".join(lines), "a.yaml")


@pytest.mark.parametrize(
    "typed",
    [
        "a: један + wanted",
        "a: 'it''s  wanted'",
        'a: "x\\n \\"y\\" wanted"',
        "a: >-  # wanted\n  first line\n\n  then wanted here",
        "a: |\n    first\n      wanted",
        "a: first\n  then wanted",
        "a: &name wanted",
    ],
)
def test_a_place_inside_a_scalar_is_exact(typed):
    node = parse_nodes(typed, "a.yaml").required("a")
    place = node.place.within(node.text.index("wanted"), 6)
    assert (place.line, place.column) == (typed.count("\n") + 1, typed.split("\n")[-1].index("wanted") + 1)
