"""The two spreadsheets of an exam: every answer, and the blank sheet for the students' results."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from decimal import Decimal

from derive.document.key.answer_box import verdict_sentence
from derive.document.marker_notes import option_label, what_is_asked
from derive.document.marking_scheme import ScoredItem, accepted
from derive.document.paper import LocalisedQuestion, Sitter
from derive.formula.quantities.quantity import Quantity
from derive.render.spreadsheet import Cell, Code, Worksheet, csv_bytes, xlsx_bytes
from derive.render.text import inline_text, math_text
from derive.source.text.language import Language

ANSWERS = "answers.csv"
SHEET = "answer-sheet.xlsx"
SHEET_COLUMNS = (
    *("variant", "name", "number", "problem", "quantity", "symbol", "unit"),
    *("answer", "remark", "by_hand", "paper"),
)
_WIDTHS = (14, 28, 6, 26, 16, 14, 18, 20, 28, 16, 14)
_BEFORE_POINTS = 10  # columns of the answers


@dataclass(frozen=True, slots=True)
class AnswerRow:
    """One thing that earns points on one paper."""

    sitter: Sitter
    number: int
    problem: str
    key: str
    symbol: str
    unit: str
    prompt: str  # what the marker is to type
    value: Cell
    ends: tuple[Cell, Cell]
    points: tuple[Decimal, ...]


def lines(sitter: Sitter, questions: Sequence[LocalisedQuestion]) -> Iterator[AnswerRow]:
    for one in questions:
        for mark in one.scheme:
            yield _line(sitter, one, mark)


def who(sitter: Sitter) -> tuple[Cell, str]:
    return Code(sitter.id) if sitter.name else sitter.id, sitter.name


def points_columns(language: Language, scales: Sequence[str]) -> list[str]:
    return [f"{language.phrase('column_points')} ({scale})" for scale in scales] or [language.phrase("column_points")]


def answers_csv(found: Iterable[AnswerRow], language: Language, scales: Sequence[str]) -> bytes:
    head = [language.phrase(f"column_{name}") for name in (*SHEET_COLUMNS[:6], "value", "unit", "least", "most")]
    rows = ((*who(x.sitter), x.number, x.problem, x.key, x.symbol, x.value, x.unit, *x.ends, *x.points) for x in found)
    return csv_bytes([[*head, *points_columns(language, scales)], *rows], language.delimiter, language.decimal)


def printed_points(answers: str) -> dict[tuple[str, int], dict[str, str]]:
    """Read back from the text of the answers, by variant and problem."""
    delimiter = max(",;", key=answers.partition("\n")[0].count)
    found: dict[tuple[str, int], dict[str, str]] = {}
    for row in list(csv.reader(io.StringIO(answers), delimiter=delimiter))[1:]:
        variant = re.sub(r'^="(.*)"$|^\'(.*)', r"\1\2", row[0])
        found.setdefault((variant, int(row[2])), {})[row[4]] = " ".join(row[_BEFORE_POINTS:]).replace(",", ".")
    return found


def sheet_row(line: AnswerRow, code: str, typed: Sequence[str] = ("", "", "")) -> tuple[str, ...]:
    """`typed` are the answer, the remark and the points by hand."""
    start = (line.sitter.id, line.sitter.name, str(line.number), line.problem, line.key, line.symbol, line.prompt)
    return (*start, *typed, code)


def answer_sheet(rows: Iterable[Sequence[str]], language: Language) -> bytes:
    head = [language.phrase(f"column_{name}") for name in SHEET_COLUMNS]
    return xlsx_bytes([Worksheet("", head, rows, _WIDTHS, typed_in=range(7, 10))])


def _line(sitter: Sitter, one: LocalisedQuestion, mark: ScoredItem) -> AnswerRow:
    localised, name, case = one.localised, mark.name, mark.case
    language, unknown = localised.language, localised.problem.unknowns.get(name)
    symbol = inline_text(what_is_asked(localised, mark)).replace("\u00a0", " ")
    unit = math_text(localised.notation.unit(unknown.unit)) if unknown and unknown.unit.parts else ""
    value: Cell = ""
    ends: tuple[Cell, Cell] = ("", "")
    if name in case.verdicts:
        value = inline_text(verdict_sentence(localised, name, case.verdicts[name], case))
    elif unknown and isinstance(exact := case.values.get(name), float):
        value = _number(localised.rounded(name, case))
        low, high = accepted(localised.problem, unknown, exact)
        ends = (_number(low), _number(high))
    elif name in case.values:
        value = math_text(localised.answer(name, case))
    prompt = unit
    if mark.kind == "choice":
        options = one.question.options[mark.key]
        value, ends, unit = option_label(localised, [option.right for option in options].index(True)), ("", ""), ""
        prompt = " / ".join(option_label(localised, k) for k in range(len(options)))
    elif mark.kind != "number":
        prompt = language.phrase("points_up_to", n=language.number(mark.points[0]))
    return AnswerRow(
        sitter, one.question.number, localised.problem.id, mark.key, symbol, unit, prompt, value, ends, mark.points
    )


def _number(quantity: Quantity) -> Decimal:
    return quantity.digits.scaleb(quantity.exponent)
