"""`derive mark`."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

import derive
from derive.cli import options as o
from derive.cli.console import say, warn, warn_of
from derive.errors import raise_all

if TYPE_CHECKING:
    from derive.api.marks import Marks


def mark(
    folder: o.Folder,
    answers: Annotated[
        list[Path] | None, typer.Argument(metavar="[SHEET]...", help="Filled-in answer sheets, as XLSX or CSV.")
    ] = None,
    out: Annotated[Path | None, typer.Option(metavar="FILE", help="CSV or XLSX; by default DIR/marks.csv.")] = None,
    encoding: o.Encoding = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The answers' sheet in a workbook.")] = None,
    corrected: Annotated[
        list[Path] | None, typer.Option(metavar="FILE", help="A corrected problem, to mark with and print keys from.")
    ] = None,
    annul: Annotated[list[int] | None, typer.Option(metavar="N", help="Take out problem N of the exam file.")] = None,
    award: Annotated[list[int] | None, typer.Option(metavar="N", help="Give everyone the points of problem N.")] = None,
    restore: Annotated[list[int] | None, typer.Option(metavar="N", help="Mark problem N as printed again.")] = None,
    grades: Annotated[
        str | None,
        typer.Option(metavar="PRESET", help="serbia, poland, czechia, russia, or an exam file with `grades`."),
    ] = None,
    outside: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A class list with points for other work.")
    ] = None,
    fill: Annotated[
        Path | None, typer.Option(metavar="FILE", help="The student system's export, to fill a copy of.")
    ] = None,
    points_column: Annotated[str | None, typer.Option(metavar="COLUMN", help="Its heading or letter there.")] = None,
    grade_column: Annotated[str | None, typer.Option(metavar="COLUMN", help="The same for the grade.")] = None,
    reports: Annotated[
        bool, typer.Option("--reports", help="From now on, also print the list, statistics and feedback.")
    ] = False,
    export_sheet: Annotated[
        bool, typer.Option("--export-sheet", help="Write an answer sheet with all results.")
    ] = False,
    engine: o.Typesetter = o.EngineChoice.auto,
) -> None:
    """Give points and grades for the students' results."""
    marks = derive.mark(
        folder,
        answers or (),
        out=out,
        encoding=encoding,
        sheet=sheet,
        corrected=corrected or (),
        annul=annul or (),
        award=award or (),
        restore=restore or (),
        grades=grades,
        outside=outside,
        fill=fill,
        points_column=points_column,
        grade_column=grade_column,
        reports=reports,
        export_sheet=export_sheet,
        engine=engine.value,
    )
    _say_points(marks)
    if corrected or annul or award or restore:
        say(f"The marks of {len(marks.changed)} changed{':' if marks.changed else '.'}")
        for script, (before, after) in marks.changed.items():
            grades = (
                ", grade {} -> {}".format(*(x or "?" for x in pair)) if (pair := marks.regraded.get(script)) else ""
            )
            say(f"  {script} {marks.names[script]}".rstrip() + f": {_shown(before)} -> {_shown(after)}{grades}")
    say("\n".join(map(str, (*marks.files, *marks.reports))))
    if marks.totals and not marks.unreadable and not any(path.name == "list.pdf" for path in marks.reports):
        warn(f"For the list to publish, the statistics and each student's feedback: derive mark {folder} --reports")
    warn_of(marks.warnings)
    raise_all(marks.unreadable)


def _say_points(marks: "Marks") -> None:
    width, absent = max(map(len, marks.points), default=0), set(marks.absent)
    for script, points in marks.points.items():
        total = None if None in points else sum(filter(None, points))
        line = "no results" if script in absent else f"{' + '.join(map(_shown, points))} = {_shown(total)}"
        say(f"{script:{width}}  {line}" + (f"  grade {marks.grades[script]}" if script in marks.grades else ""))


def _shown(points: float | None) -> str:
    return "?" if points is None else f"{points:g}"
