"""A small exam with known numbers, for the tests of building and marking."""

import csv
import io
import json

import openpyxl

import derive

OHM = """
given:
  U: {value: 12 V, range: [10, 400], step: 1}
  R_1: {value: 2 ohm, range: [2, 40], step: 1}
  R_2: 4 ohm
unknown: {R: ohm, I: A, P: W}
laws:
  series: R = R_1 + R_2
  ohm: U = R*I
  power: P = U*I
find: [P]
mistakes:
  parallel: {series: R = R_1*R_2/(R_1 + R_2)}
text:
  en:
    statement: "{{ R_1 }} and {{ R_2 }} lie in series across {{ U }}. Find the power."
    mistakes: {parallel: the resistors are put in parallel}
  sr:
    statement: "{{ R_1 }} и {{ R_2 }} везани су на ред на {{ U }}. Одредити снагу."
    mistakes: {parallel: отпорници су везани паралелно}
"""


def exam_file(folder, entries="[{problem: ohm, points: 4}]", more="", **problems):
    folder.mkdir(parents=True, exist_ok=True)
    for name, text in {"ohm": OHM, **problems}.items():
        (folder / f"{name}.yaml").write_text(text, encoding="utf-8")
    (folder / "test.yaml").write_text(f"language: en\nproblems: {entries}\n{more}", encoding="utf-8")
    return folder / "test.yaml"


def manifest_of(folder):
    return json.loads((folder / "manifest.json").read_text("utf-8"))


def drawn(folder):
    return {variant["id"]: variant["problems"] for variant in manifest_of(folder)["variants"]}


def csv_rows(path, delimiter=","):
    return list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter=delimiter))


def contents(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


FIXED = "[{problem: ohm, points: 4, given: {U: 12, R_1: 2}}]"  # R = 6 Ω and I = 2 A earn a point each, P = 24 W two
COLUMNS = {"name": 1, "unit": 6, "answer": 7, "remark": 8, "points": 9}


def built(tmp_path, entries=FIXED, more="", problems=None, **options):
    exam = exam_file(tmp_path / "course", entries, more, **(problems or {}))
    return derive.build_exam(exam, **{"seed": 1, "engine": "typst", "out": tmp_path / "out", **options}).path


def filled(folder, results, target, source="answer-sheet.xlsx"):
    """`results` has each variant's cells by their quantity: the answer, or a mapping of columns."""
    book = openpyxl.load_workbook(folder / source)
    for row in book.active.iter_rows(min_row=2, max_col=11):
        typed = results.get(row[0].value, {}).get(row[4].value, {})
        for column, text in (typed if isinstance(typed, dict) else {"answer": typed}).items():
            row[COLUMNS[column]].value = text
    book.save(target)
    return target


def roster_file(folder, numbers):
    lines = "".join(f"{number};Student {number}\n" for number in numbers)
    (folder / "class.csv").write_text(f"Student number;Name\n{lines}", "utf-8")
    return folder / "class.csv"
