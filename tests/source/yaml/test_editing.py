"""Changing one entry of a file, and nothing else."""

import pytest

from derive.errors import DeriveError
from derive.source.yaml.editing import with_entry, with_items

EXAM = """# June
header:  # printed on top
  title: Old  # short
  course:
    sr: Курс
    en: Course
  instructions: >-
    No
    phones.

problems:
  # the easy one
  - {problem: a, points: 2,5}  # was 3
  - problem: b
    # narrowed
    given: {U: 12}
    points: 1

# the end
"""
A, B = {"problem": "a", "points": "2,5"}, {"problem": "b", "given": {"U": "12"}, "points": "1"}


@pytest.mark.parametrize(
    ("keys", "value", "old", "new"),
    [
        (["header", "title"], "New: #1", "title: Old  #", 'title: "New: #1"  #'),
        (["header", "course", "en"], "Heat", "en: Course", "en: Heat"),
        (["header", "instructions"], None, "  instructions: >-\n    No\n    phones.\n", ""),
        (["header", "minutes"], ["90", "60"], "phones.\n", "phones.\n  minutes: [90, 60]\n"),
        (["grades"], {"preset": "poland"}, "    points: 1\n", "    points: 1\ngrades: {preset: poland}\n"),
    ],
)
def test_an_entry(keys, value, old, new):
    assert with_entry(EXAM, "a.yaml", keys, value) == EXAM.replace(old, new)


def test_items_take_their_comments_along():
    lines = EXAM.split("\n")
    swapped = "\n".join([*lines[:11], *lines[13:17], *lines[11:13], "  - {problem: c}", *lines[17:]])
    assert with_items(EXAM, "a.yaml", "problems", [(1, B), (0, A), (None, {"problem": "c"})]) == swapped
    changed = with_items(EXAM, "a.yaml", "problems", [(0, A | {"points": "4"}), (1, B | {"points": "2"})])
    assert "  # the easy one\n  - {problem: a, points: 4}  # was 3\n  # narrowed\n  - {problem: b," in changed


def test_lists_and_mappings_on_one_line():
    text = "header: {title: A}  # top\nproblems: [{problem: a}]\n"
    assert with_entry(text, "a.yaml", ["header", "date"], "2027-01-15").startswith(
        "header: {title: A, date: 2027-01-15}  # top"
    )
    assert with_items(text, "a.yaml", "problems", [(0, {"problem": "a"}), (None, {"problem": "b"})]).endswith(
        "problems:\n  - {problem: a}\n  - {problem: b}\n"
    )


def test_a_layout_that_cannot_be_kept_is_refused():
    with pytest.raises(DeriveError, match="Edit it as text"):
        with_entry("{header: {title: A},\n problems: []}", "a.yaml", ["shuffle"], "true")
