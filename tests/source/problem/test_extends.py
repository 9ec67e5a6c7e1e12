import shutil

import pytest
from authoring import run, write

import derive
from derive.errors import DeriveError
from derive.source.problem.load import load_problem

TEXT = "{en: {title: Ohm, statement: {{ U }} {{ R }}, steps: {ohm: First, power: Then}}, pl: {statement: {{ U }}}}"


def child(folder, name="child", extends="ohm", **sections):
    return write(folder, name, {}, extends=extends, **sections)


def test_a_given_and_an_unknown_change_places(tmp_path):
    parent = write(tmp_path, text=TEXT, reference="[{expect: {P: 36}}]", points="{I: 1, P: 2}")
    problem = load_problem(path := child(tmp_path, given="{P: 36 W}", unknown="{R: ohm}", find="[R]"))
    assert (list(problem.givens), list(problem.unknowns), problem.find) == (["U", "P"], ["I", "R"], ("R",))
    assert (problem.files, problem.references, problem.points) == ((path, parent), (), {"I": 1})
    assert problem.texts["en"].title
    assert not problem.texts["en"].statement  # it tells R


def test_null_removes_a_law_with_all_that_was_said_of_it(tmp_path):
    write(tmp_path, text=TEXT, mistakes="{half: {power: P = U*I/2}}")
    problem = load_problem(child(tmp_path, unknown="{P: null}", laws="{power: null}", find="I"))
    assert (list(problem.laws), list(problem.texts["en"].steps), problem.mistakes) == (["ohm"], ["ohm"], {})


def test_a_new_statement_leaves_no_language_asking_the_old_question(tmp_path):
    write(tmp_path, text=TEXT)
    problem = load_problem(child(tmp_path, find="I", text="{en: {statement: Find the current., steps: {ohm: So}}}"))
    assert list(problem.texts) == ["en"]
    assert [prose[0].text for prose in problem.texts["en"].steps.values()] == ["So", "Then"]


def test_a_fault_in_the_parent_is_blamed_on_the_parent(tmp_path):
    write(tmp_path, laws="{ohm: U = R*J, power: P = U*I}")
    with pytest.raises(DeriveError, match=r"ohm\.yaml:3:"):
        load_problem(child(tmp_path))


def test_a_cycle_and_a_long_chain_are_refused(tmp_path):
    child(tmp_path, "a", "b")
    with pytest.raises(DeriveError, match="cycle: b → a → b"):
        load_problem(child(tmp_path, "b", "a"))
    write(tmp_path, "p0")
    paths = [child(tmp_path, f"p{k + 1}", f"p{k}") for k in range(11)]
    assert len(load_problem(paths[9]).files) == 11
    with pytest.raises(DeriveError, match="more than 10 problems"):
        load_problem(paths[10])


def test_extends_and_images_stay_in_the_folder(tmp_path):
    outside, own = write(tmp_path), tmp_path / "own"
    for written, cause in [("../ohm.yaml", "outside"), (r"..\ohm", "outside"), (str(outside), "absolute")]:
        with pytest.raises(DeriveError, match=cause):
            load_problem(child(own, extends=written))
        with pytest.raises(DeriveError, match=cause):
            load_problem(write(own, figures=f"\nf:\n  in: key\n  image: {written}"))


def test_a_link_does_not_lead_out(tmp_path):
    path = child(tmp_path / "own")
    try:
        (tmp_path / "own" / "ohm.yaml").symlink_to(write(tmp_path))
    except OSError:
        pytest.skip("this user may not make links")
    with pytest.raises(DeriveError, match="outside"):
        load_problem(path)


def test_the_problems_of_an_exam_may_share_its_folder_and_no_more(tmp_path):
    write(tmp_path / "exam")
    child(tmp_path / "exam" / "week-1", extends="../ohm.yaml")
    assert load_problem("week-1/child.yaml", base=tmp_path / "exam").find == ("P",)
    with pytest.raises(DeriveError, match="outside"):
        load_problem("../week-1/child.yaml", base=tmp_path / "exam" / "week-2")


def test_copies_of_its_files_load_without_the_originals(tmp_path):
    first, second = tmp_path / "first", tmp_path / "second"
    write(first / "bank" / "topic")
    child(first / "own", "ohm", find="I")  # it extends its namesake in the bank
    for file in load_problem("ohm", base=first / "own", bank=first / "bank").files:
        (target := second / file.relative_to(first)).parent.mkdir(parents=True)
        shutil.copy(file, target)
    shutil.rmtree(first)
    assert load_problem("ohm", base=second / "own", bank=second / "bank").find == ("I",)


def test_a_misspelt_id_gets_a_suggestion(tmp_path):
    write(tmp_path / "topic", "ohms-law")
    with pytest.raises(DeriveError, match="Did you mean `ohms-law`"):
        load_problem("ohm-law", bank=tmp_path)


@pytest.mark.parametrize(
    ("inherited", "remedy"),
    [
        (
            {"given": "{U: 12 V, wire: {options: {thin: {R: 4 ohm}, thick: {R: 2}}}}"},
            {"given": "{R: 6 ohm, wire: {options: {thin: {R: 6}, thick: {R: 2}}}}"},
        ),
        (
            {"given": "{U: 12 V, wire: {options: {thin: {R: 4 ohm, U: 12}, thick: {R: 2, U: 6}}}}"},
            {"given": "{R: 6 ohm, wire: {options: {thin: {U: 12}, thick: {U: 6}}}}"},
        ),
        ({"cases": "[{R: 4 ohm}, {R: 2 ohm}]"}, {"given": "{R: 6 ohm}", "cases": "[{R: 6 ohm}, {R: 2 ohm}]"}),
        ({"cases": "[{R: 4, U: 12}, {R: 2, U: 6}]"}, {"given": "{R: 6 ohm}", "cases": "[{U: 12}, {U: 6}]"}),
    ],
)
def test_a_value_that_loses_to_inherited_options_or_cases_is_reported(tmp_path, capsys, inherited, remedy):
    assert not derive.solve(write(tmp_path, **inherited)).warnings
    path = child(tmp_path, given="{R: 6 ohm}")
    for heir in (path, child(tmp_path, "grandchild", "child", find="[P]")):
        (warning,) = derive.solve(heir).warnings
        assert "child.yaml:2:" in warning
        assert "`R` is never used" in warning
    assert "`R` is never used" in run(capsys, "check", path).err

    mended = derive.solve(child(tmp_path, **remedy))
    assert not mended.warnings
    assert mended["P.a" if "cases" in remedy else "P"] == pytest.approx(12**2 / 6)
