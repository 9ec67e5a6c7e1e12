import jsonschema
import pytest
import yaml

from derive.errors import DeriveError
from derive.source.yaml import schema as s
from derive.source.yaml.read import parse_nodes

PART = s.Record(
    {"name": s.Key(s.AnyText(), "Its name.", required=True), "points": s.Key(s.Number(0, 10), "Its weight.")}
)
SHAPE = s.Record(
    {
        "range": s.Key(s.ListOf(s.AnyText(), 2, 2), "Two ends."),
        "choose": s.Key(s.ListOf(s.AnyText(), 1, lone=True), "Values."),
        "read": s.Key(s.Keyword(("linear", "nearest")), "How."),
        "chart": s.Key(s.Flag(), "Whether."),
        "digits": s.Key(s.Whole(1, 9), "How many."),
        "parts": s.Key(s.MapOf(s.OneOf((s.AnyText(), PART))), "Parts."),
    }
)
SCHEMA = s.json_schema(SHAPE, "sample")


def test_loader_and_schema_accept_the_same_file():
    text = "range: [1, 2]\nchoose: 5\nread: linear\nchart: true\ndigits: 3\nparts: {a: x, b: {name: y, points: 2.5}}"
    assert list(s.faults(parse_nodes(text, "a.yaml"), SHAPE)) == []
    jsonschema.Draft7Validator.check_schema(SCHEMA)
    jsonschema.validate(yaml.safe_load(text), SCHEMA)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("rnage: [1, 2]", "Did you mean `range`?"),
        ("range: [1, 2, 3]", "takes 2 entries, not 3"),
        ("range: 1", "must be a list"),
        ("read: lineer", "Did you mean `linear`?"),
        ("chart: perhaps", "neither `true` nor `false`"),
        ("digits: 2.5", "not a whole number"),
        ("digits: 12", "at most 9"),
        ("parts: {a: {points: 1}}", "`a` lacks `name`"),
        ("parts: {a: [1]}", "must be a text or entries"),
        ("choose:\n  - Note: this", "single quotes"),
    ],
)
def test_loader_and_schema_refuse_the_same_faults(text, message):
    (fault,) = s.faults(parse_nodes(text, "a.yaml"), SHAPE)
    assert message in str(fault)
    assert not jsonschema.Draft7Validator(SCHEMA).is_valid(yaml.safe_load(text))


@pytest.mark.parametrize(("typed", "ends"), [("[0,5, 1,5]", ["0,5", "1,5"]), ("[1,5]", ["1", "5"])])
def test_only_a_pair_settles_what_its_commas_mean(typed, ends):
    s.check(root := parse_nodes(f"range: {typed}", "a.yaml"), SHAPE)
    assert [end.text for end in root.scalars("range")] == ends
    with pytest.raises(DeriveError, match="may be a decimal comma"):
        s.check(parse_nodes(f"choose: {typed}", "a.yaml"), SHAPE)


def test_all_faults_come_at_once():
    with pytest.raises(DeriveError) as caught:
        s.check(parse_nodes("read: x\nchart: y\nparts:\n  a:", "a.yaml"), SHAPE)
    assert [fault.place.line for fault in caught.value.faults] == [1, 2, 4]
