"""A problem's paper and key for the screen, and what `derive check` says of it."""

import re
from collections.abc import Sequence
from dataclasses import asdict
from decimal import Decimal
from pathlib import Path

from derive.document.marker_notes import notes
from derive.document.marking_scheme import Question
from derive.document.paper import LocalisedQuestion, solution_document
from derive.errors import DeriveError, Place
from derive.exam.check import check_file
from derive.exam.distractors import draw_options
from derive.exam.draw import draw
from derive.page.blocks import Block, Display, Document, Figure, Heading, Items, Paragraph
from derive.render.run_typst import screen_pages
from derive.render.templates import load_layout
from derive.solver.both_readings import TwoReadings, both_readings
from derive.solver.confirm import confirmed
from derive.solver.evaluation.inputs import choose_inputs
from derive.solver.planned_problem import PlannedProblem
from derive.source.problem.load import load_problem
from derive.source.spec.problem import Problem
from derive.source.text.language import Language, load_language
from derive.source.text.translations import require_translation
from derive.studio.answers import Json, faults_of
from derive.studio.tasks.marking import opened
from derive.studio.workspace import BUNDLED, Workspace

_POINTS = (Decimal(10),)
_last: dict[object, PlannedProblem] = {}


def warm_up(space: Workspace) -> Json:
    return preview(space, f"{BUNDLED}buried-cable", "en")


def preview(space: Workspace, name: str, lang: str, seed: int | None = None) -> Json:
    """A fault that the numbers show comes with the doubts, since a law that is misread often has no solution."""
    path = space.source(name)
    problem = load_problem(path)
    model = _planned(problem)
    code = lang if lang in problem.texts or not problem.texts else next(iter(problem.texts))
    found: Json = {"language": code, "languages": list(problem.texts), "names": _names(model)}
    inputs = choose_inputs(problem)
    try:
        worked = model.solve(inputs) if seed is None else draw(model, seed, "001")
        inputs = worked.inputs
        require_translation(problem, code)
        worked = worked if model.is_plain else confirmed(worked)
        question = Question(model, worked, 1, _POINTS, draw_options(model, worked, seed or 0, "001"))
        found |= _pages(space, question, load_language(code, space.templates), path)
        failing = [DeriveError(f"these numbers fail `{one.text}`", one.place) for one in worked.failed]
        found["warnings"] = faults_of(space, [*failing, *model.limits_met, *problem.shadowed])
    except DeriveError as error:
        found["faults"] = faults_of(space, [error])
    return found | {"doubts": [_doubt(one, path) for one in both_readings(model, inputs)]}


def stored_key(space: Workspace, folder: str, script: str, number: int) -> Json:
    """Of one problem on a printed paper."""
    book = opened(space, folder)
    question = book.exam.corrected(book.exam.stored.find(script.partition("#")[0], Place(folder)))[number - 1]
    return _pages(space, question, book.exam.language, Path(), book.exam.stored.templates)


def check(space: Workspace, name: str) -> Json:
    report = check_file(space.source(name), templates=space.templates)
    told_elsewhere = "can be read in two ways"
    return {
        "errors": faults_of(space, report.errors),
        "warnings": faults_of(space, (one for one in report.warnings if told_elsewhere not in one.cause)),
        "survey": asdict(report.survey) if report.survey else None,
    }


def _planned(problem: Problem) -> PlannedProblem:
    """Other numbers and another language need no new plan."""
    if (files := tuple((file, file.read_bytes()) for file in problem.files)) not in _last:
        _last.clear()
        _last[files] = PlannedProblem(problem)
    return _last[files]


def _pages(space: Workspace, question: Question, language: Language, path: Path, templates: Path | None = None) -> Json:
    text = question.worked.problem.texts.get(language.code)
    sheets: list[Sequence[Block]] = (
        [solution_document(question, language).blocks] if not (text and text.statement) else []
    )
    if not sheets:
        one = LocalisedQuestion(question, language)
        key = (Heading(one.localised.phrase("solution"), 2), *one.solved, *notes(one.localised, question, one.scheme))
        sheets = [(one.heading(), *one.asked(in_key=False)), key]
    documents = [Document(language.code, "solution", "", tuple(blocks)) for blocks in sheets]
    pages, tops = screen_pages(documents, load_layout(templates or space.templates))
    places = [_place_of(block) for blocks in sheets for block in blocks]
    links = [
        {"page": page, "top": top, "line": place.line, "column": place.column, "width": place.width}
        if place and Path(place.file) == path
        else {"page": page, "top": top}
        for k, (page, top) in enumerate(tops[: len(places)])
        for place in [next(filter(None, places[k : k + 2]), None)]
    ]
    heights = [float(found[1]) if (found := re.search(r'viewBox="0 0 \S+ ([\d.]+)', svg)) else 1 for svg in pages]
    return {
        "pages": [{"svg": svg, "height": height} for svg, height in zip(pages, heights, strict=True)],
        "links": links,
    }


def _place_of(block: Block) -> Place | None:
    if isinstance(block, Display | Figure):
        return block.place
    text = (
        block.items[0].text
        if isinstance(block, Items)
        else block.text
        if isinstance(block, Paragraph | Heading)
        else ()
    )
    return next((part.place for part in text if part.place), None)


def _names(model: PlannedProblem) -> dict[str, str]:
    problem = model.problem
    return {
        **{name: str(given.value) for name, given in problem.givens.items()},
        **{name: str(one.unit) for group in (problem.unknowns, problem.variables) for name, one in group.items()},
        **dict.fromkeys((*problem.functions, *problem.tables, *problem.vectors), ""),
    }


def _doubt(readings: TwoReadings, path: Path) -> Json:
    """An edit in a file that this one extends cannot be made here."""
    doubt = readings.doubt
    return {
        "title": " and ".join(dict.fromkeys(edit.site.title for edit in doubt.edits)),
        "is_here": all(Path(edit.place.file) == path for edit in doubt.edits),
        "readings": [
            {
                "how": how,
                "results": results,
                "edits": [
                    {"line": e.place.line, "column": e.place.column, "width": e.place.width, "text": getattr(e, which)}
                    for e in doubt.edits
                ],
            }
            for how, results, which in ((doubt.typed, readings.typed, "keep"), (doubt.other, readings.other, "change"))
        ],
    }
