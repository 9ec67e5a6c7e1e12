"""The studio in a real Chromium. With 12 V across 2 Ω and 4 Ω: R = 6 Ω and I = 2 A earn a point each, and P two."""

import pdf_checks
import pytest
from browsing import Studio, browser_page
from playwright.sync_api import expect
from sitting import FIXED, OHM, built, csv_rows, drawn, exam_file, filled, roster_file

import derive

pytestmark = pytest.mark.browser

EDITOR = "monaco.editor.getEditors()[0]"


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def retype(page, old, new):
    page.evaluate(
        f"old => {{ const e = {EDITOR}; e.setSelection(e.getModel().findMatches(old)[0].range); e.focus() }}", old
    )
    page.keyboard.insert_text(new)


def typed(page, field, text):
    """Key by key: `fill` would not notice a field that swallows them."""
    page.locator(field).click()
    press(page, "ControlOrMeta+a", "Backspace", *text)
    expect(page.locator(field)).to_have_value(text)


def named(page, button, name):
    page.get_by_role("button", name=button).click()
    typed(page, "dialog input", name)
    press(page, "Enter")


def test_from_an_empty_folder_to_grades(tmp_path):
    folder, roster = tmp_path / "course", tmp_path / "class.csv"
    roster.write_text(
        "No.;Code;Name;Note\n1;101;Student A\n2;102;Student B;withdrawn\n3;103;Student C\n4;104;Student D\n"
    )
    with Studio(folder) as studio, browser_page() as page:
        page.goto(studio.address)
        expect(page.locator(".welcome")).to_be_visible()
        expect(page.locator(".sheet img")).to_have_count(2)
        page.locator("aside input").fill("кабла тлу")
        expect(page.locator("aside .item").first).to_have_text("Rating of a buried cable")

        named(page, "New problem", "wall")
        expect(page.locator(".share")).to_contain_text("% of the draws pass")
        shown = page.locator(".sheet img").last.get_attribute("src")
        retype(page, "d/(lambda*S)", "d/(lambda*A)")
        expect(page.locator(".fault.error").first).to_contain_text("line 21")
        expect(page.locator(".squiggly-error")).to_have_count(1)
        assert page.locator(".sheet img").last.get_attribute("src") == shown
        retype(page, "d/(lambda*A)", "d/(lam")
        press(page, "b")
        expect(page.locator(".suggest-widget")).to_contain_text("lambda")
        press(page, "Tab")
        page.keyboard.insert_text("*S)")
        expect(page.locator(".fault")).to_have_count(0)
        page.locator(".area[data-line='22']").last.click()
        assert (
            page.evaluate(f"{EDITOR}.getModel().getValueInRange({EDITOR}.getSelection())") == "theta_1 - theta_2 = R*P"
        )

        named(page, "Add to exam", "june")
        page.get_by_role("button", name="Open", exact=True).click()
        typed(page, "#course", "Physics: part 2")
        page.get_by_role("button", name="Add a problem").click(delay=300)
        typed(page, "dialog input", "wall")
        press(page, "Escape")
        typed(page, "#points-1", "10")
        press(page, "Enter")
        expect(page.locator(".card", has_text="Total points: 10")).to_be_visible()
        page.select_option("#preset", "poland")
        page.set_input_files("#roster", roster)
        expect(page.locator("#understood")).to_have_text("Students: 3")
        page.get_by_label("B", exact=True).select_option("number")
        expect(page.locator("th.number")).to_have_count(1)
        page.locator("#build").click()
        papers = page.request.get(
            studio.address + page.locator(".file-link", has_text="exams.pdf").get_attribute("href")
        )
        assert all(words in pdf_checks.text(papers.body()) for words in ("Physics: part 2", "Student D", "104"))
        assert "# Every line of the header is optional." in (folder / "june.yaml").read_text("utf-8")

        page.get_by_role("button", name="Start marking").click()
        expect(page.locator("#student")).to_have_text("Student A")
        press(page, "Enter", "a", "ArrowUp", "1", "Enter")
        givens = {k: float(v.split()[0]) for k, v in drawn(folder / "output/june-en")["104"][0]["givens"].items()}
        expect(page.locator(".followed")).to_have_text(f"{18 - givens['theta_2']:g} W")
        press(page, "Space")
        expect(page.locator(".result-carried")).to_have_count(1)
        page.get_by_role("link", name="Results").click()
        expect(page.locator(".threshold")).to_have_count(5)
        table = [row.split("\t") for row in page.locator(".marks tbody tr").all_inner_texts()]
        assert [[row[0], *row[2:]] for row in table] == [
            ["101", "10", "10", "100", "5"],
            ["103", "absent"],
            ["104", "6.5", "6.5", "65", "3.5"],
        ]
        page.get_by_role("button", name="Make tables and reports").click()
        expect(page.locator(".file-link", has_text="feedback.pdf")).to_be_visible()
    assert derive.mark(folder / "output/june-en", engine="typst").grades == {"101": "5", "104": "3.5"}


@pytest.mark.sweep
def test_a_right_script_takes_four_keys_and_survives_a_killed_server(tmp_path):
    folder = derive.build_exam("demo", variants=3, seed=1, engine="typst", out=tmp_path / "out").path
    with Studio(tmp_path) as studio, browser_page("ru") as page:
        page.goto(f"{studio.address}#marking")
        expect(page.locator("#student")).to_have_text("Вариант 001")
        press(page, *["Enter"] * 4)
        expect(page.locator("#student")).to_have_text("Вариант 002")
        press(page, "Enter")
        expect(page.locator("[data-id='002'] .total")).to_have_text("3")
        expect(page.locator("#status")).to_have_text("Сохранено")
        studio.kill()
        press(page, "Enter")
        expect(page.locator("#status")).to_have_text("Не сохранено")
    assert derive.mark(folder).totals == {"001": 10, "002": 3}


@pytest.mark.sweep
def test_each_key_and_the_way_through_the_answer_sheet(tmp_path):
    entries = FIXED[:-1] + ", {problem: other, points: 8, given: {U: 24, R_1: 2}}]"
    folder = built(tmp_path, entries, "shuffle: true", {"other": OHM}, roster=roster_file(tmp_path, [11, 12, 13]))
    with Studio(tmp_path) as studio, browser_page() as page:
        page.goto(f"{studio.address}#marking")
        page.get_by_role("button", name="By problem").click()
        page.get_by_label("Problem", exact=True).select_option("0")
        expect(page.locator(".problem-card")).to_have_count(1)
        press(page, "m", "p", "0", ",", "5", "Enter", "r", *"close", "Enter", "Enter")
        press(page, "Enter", "z", "b", *"24", "Escape", *"0,024 kW", "Enter", "Enter")
        press(page, "Enter")
        expect(page.locator("[data-id='11'] .total")).to_have_text("9.5")  # I follows from the mistaken R
        marks = derive.mark(folder, export_sheet=True)
        assert marks.by_problem == {"11": (1.5, 8), "12": (0, 0), "13": (4, 0)}
        assert "close" in csv_rows(marks.files[0])[1][-1]

        sheet = filled(folder, {"12": {"I": "2"}}, tmp_path / "back.xlsx", marks.reports[-1])
        press(page, "ArrowLeft", "b")
        expect(page.locator("[data-id='11'] .total")).to_have_text("1.5")
        page.get_by_role("link", name="Results").click()
        page.set_input_files("#answers", sheet)
        expect(page.locator("[data-id='12'] .strong").first).to_have_text("2")  # I, and the R that it rests on
        page.get_by_label("Correct… 2").select_option("award")
        expect(page.locator("summary")).to_have_text("Marks that changed: 3")
    assert derive.mark(folder).totals == {"11": 9.5, "12": 10, "13": 12}


@pytest.mark.sweep
def test_no_key_gives_or_loses_points_unawares(tmp_path):
    entries = FIXED[:-1] + ", {problem: spot-welding, points: 6}]"
    folder = built(tmp_path, entries, roster=roster_file(tmp_path, [11, 12, 13, 14]))
    with Studio(tmp_path) as studio, browser_page() as page:
        page.goto(f"{studio.address}#marking")
        expect(page.locator(".problem-card")).to_have_count(2)
        press(page, "Enter", "ArrowUp", "m", "Enter", "b")  # right after all but for a mistake; a blank essay
        press(page, "a", "ArrowLeft", "Enter")  # Enter passes over one who is absent
        press(page, "Enter", "ArrowRight", "7", "Enter")
        expect(page.locator("[data-id='14'] .total")).to_have_text("0")
        marks = derive.mark(folder, filled(folder, {"14": {"P": "24"}}, tmp_path / "a.xlsx"))
        assert marks.by_problem == {"11": (3, 0), "13": (4, 0), "14": (4, 0)}
        assert any("not every problem is marked for 13 Student 13," in warning for warning in marks.warnings)

        press(page, "z")
        expect(page.locator(".toast")).to_contain_text("a sheet has changed it")
        press(page, "ArrowLeft", "Enter")
        expect(page.locator("[data-id='13'] .total")).to_have_text("10")
        expect(page.locator("[data-id='14'] .total")).to_have_text("4")
        page.get_by_role("link", name="Results").click()
        page.get_by_role("button", name="Write them again").click()
        expect(page.locator(".file-link").first).to_be_visible()
        expect(page.locator(".banner")).to_have_count(0)
    assert csv_rows(folder / "results/results.csv")[3][-3:-1] == ["10", "100"]


@pytest.mark.sweep
def test_a_letter_is_an_option_and_another_markers_points_stay(tmp_path):
    entries = FIXED[:-1] + ", {problem: choice, points: 2}]"
    folder = built(tmp_path, entries, problems={"choice": OHM + "choices: {P: 4}"}, variants=1)
    with Studio(tmp_path) as studio, browser_page() as page:
        page.goto(f"{studio.address}#marking")
        expect(page.locator(".problem-card")).to_have_count(2)
        derive.mark(folder, filled(folder, {"001": {"R": "6"}}, tmp_path / "a.xlsx"))
        press(page, "Enter")
        expect(page.locator(".toast")).to_contain_text("changed elsewhere")
        expect(page.locator("[data-id='001'] .total")).to_have_text("1")
        press(page, "Enter", "b")
        expect(page.locator(".problem-card").last.locator("[data-key='P'] .box")).to_have_text("B")
        press(page, "Shift+B")
        expect(page.locator(".problem-card").last.locator("[data-key='P'] .box")).to_have_text("-")
    assert derive.mark(folder).by_problem == {"001": (1, 0)}


@pytest.mark.sweep
def test_a_doubt_has_a_button_and_the_preview_keeps_its_place(tmp_path):
    text = "given: {P: 5.5 kW, n: 1450 rpm}\nunknown: {M: N*m}\nlaws: [M = 9550*P/n]\nfind: [M]\n"
    (tmp_path / "motor.yaml").write_text(text)
    with Studio(tmp_path) as studio, browser_page("pl") as page:
        page.goto(f"{studio.address}#problem")
        expect(page.locator(".reading").last).to_contain_text("M = 36.224")
        page.locator(".reading button").last.click()
        expect(page.locator(".doubt")).to_have_count(0)
        assert derive.solve(tmp_path / "motor.yaml")["M"] == pytest.approx(9550 * 5.5 / 1450)

        page.goto(f"{studio.address}#bank")
        page.locator("[data-name='bank:buried-cable']").click()
        page.get_by_role("button", name="Skopiuj i edytuj").click()
        preview = page.locator(".problem .preview")
        expect(preview).to_have_attribute("data-shown", "1")
        preview.evaluate("one => one.scrollTop = 300")
        page.get_by_role("button", name="Inne dane").click()
        expect(preview).to_have_attribute("data-shown", "2")
        page.locator(".problem select").last.select_option("ru")
        expect(preview).to_have_attribute("data-shown", "3")
        assert preview.evaluate("one => one.scrollTop") == 300


@pytest.mark.sweep
def test_a_file_that_changed_on_disk_is_not_overwritten(tmp_path):
    path = exam_file(tmp_path).with_name("ohm.yaml")
    with Studio(tmp_path) as studio, browser_page() as page:
        page.goto(f"{studio.address}#problem/ohm.yaml")
        expect(page.locator(".sheet img")).to_have_count(2)
        path.write_text(OHM + "# theirs\n", "utf-8")
        retype(page, "4 ohm", "5 ohm")
        page.get_by_role("button", name="Keep both").click()
        expect(page.locator("#status")).to_have_text("Saved")
    assert path.read_text("utf-8").endswith("# theirs\n")
    assert "5 ohm" in (tmp_path / "ohm-2.yaml").read_text("utf-8")


@pytest.mark.sweep
def test_texts_names_and_pictures_stay_inert(tmp_path):
    markup = "<img src=x onerror='window.ran=1'>"
    picture = "<svg xmlns='http://www.w3.org/2000/svg' width='20' height='20' onload='top.ran=1'/>"
    (tmp_path / "course").mkdir()
    (tmp_path / "course/picture.svg").write_text(picture)
    (tmp_path / "class.csv").write_text(f"Index;Name\n11;{markup}")
    text = (
        OHM.replace("  en:\n", f'  en:\n    title: "{markup}"\n')
        + "figures: {one: {in: statement, image: picture.svg}}"
    )
    built(tmp_path, problems={"ohm": text}, roster=tmp_path / "class.csv")
    with Studio(tmp_path) as studio, browser_page() as page:
        for screen, where in (
            ("bank", ".toolbar h2"),
            ("exam", ".member"),
            ("marking", "#student"),
            ("results", ".members"),
        ):
            page.goto(f"{studio.address}#{screen}")
            expect(page.locator(where)).to_contain_text("onerror" if screen != "results" else "ohm")
            expect(page.locator(".sheet img")).to_have_count(2 * (screen == "bank"))
        assert page.evaluate("[window.ran ?? 0, document.querySelectorAll('img[src=x]').length]") == [0, 0]


@pytest.mark.sweep
def test_one_key_enters_the_steps_too_and_a_remark_is_no_mark(tmp_path):
    doubled = OHM.replace("mistakes:\n", "mistakes:\n  twice: {power: P = 2*U*I}\n", 1)
    doubled = doubled.replace("mistakes: {", "mistakes: {twice: it is doubled, ")
    folder = built(tmp_path, problems={"ohm": doubled}, variants=2)
    with Studio(tmp_path) as studio, browser_page() as page:
        page.goto(f"{studio.address}#marking")
        expect(page.locator(".mistake")).to_have_count(2)
        press(page, "m", "1", "Enter", "r", *"good", "Enter", "Enter")
        expect(page.locator("[data-id='002'] .total")).to_have_text("4")
    assert derive.mark(folder).totals == {"001": 2, "002": 4}
    (tmp_path / "ohm.yaml").write_text(doubled.replace("power: P = U*I", "power: P = U*I/3"), "utf-8")
    assert derive.mark(folder, corrected=tmp_path / "ohm.yaml", engine="typst").totals == {"001": 2, "002": 2}


@pytest.mark.sweep
def test_a_longer_list_keeps_its_columns_and_the_results_offer_changed_grades(tmp_path):
    folder, rows = tmp_path / "course", ["Index;Card;Name", "101;701;Student A", "102;702;Student B"]
    exam = exam_file(folder, FIXED, "grades: poland")
    with Studio(folder) as studio, browser_page() as page:
        page.goto(f"{studio.address}#exam")
        for count in (1, 2):
            (tmp_path / "class.csv").write_text("\n".join(rows[: count + 1]))
            page.set_input_files("#roster", tmp_path / "class.csv")
            expect(page.locator("#understood")).to_have_text(f"Students: {count}")
            if count == 1:
                page.get_by_label("B", exact=True).select_option("number")
                expect(page.get_by_label("A", exact=True)).to_have_value("")
            page.locator("#build").click()
            expect(page.locator(".good")).to_have_text(f"Done. Papers: {count}.")
        exam.write_text(exam.read_text("utf-8").replace("poland", "serbia"), "utf-8")
        typed(page, "#course", "Physics")
        press(page, "Tab")
        expect(page.locator("#preset")).to_have_value("serbia")
        assert "Physics" in exam.read_text("utf-8")
        page.get_by_role("link", name="Marking").click()
        page.locator("[data-id='702']").click()
        press(page, *"24", "Enter")
        page.get_by_role("link", name="Results").click()
        page.locator(".banner button").click()
        expect(page.locator(".marks [data-id='702'] td").last).to_have_text("10")
