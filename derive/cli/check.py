"""`derive check`."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated, Any

import typer

from derive.cli.console import say, say_json, warn
from derive.cli.options import Templates
from derive.errors import DeriveError

if TYPE_CHECKING:
    from derive.exam.check import Report
    from derive.exam.survey import Survey

_BARS = "▁▂▃▄▅▆▇█"


def check(
    paths: Annotated[
        list[str] | None,
        typer.Argument(metavar="[PATH]...", help="Problems, exams or folders; the bundled ones if none."),
    ] = None,
    draws: Annotated[int, typer.Option(metavar="N", min=1, max=100_000, help="Variants to try of each problem.")] = 200,
    as_json: Annotated[bool, typer.Option("--json", help="Print the report as JSON.")] = False,
    strict: Annotated[bool, typer.Option("--strict", help="Exit with 1 on warnings too.")] = False,
    templates: Templates = None,
) -> None:
    """Find the faults of files, and show how their variants spread."""
    from derive.exam.check import check_all

    reports = []
    for report in check_all(paths or [], draws, templates):
        reports.append(report)
        if not as_json:
            say("\n".join(_lines(report)))
            for kind, faults in (("error", report.errors), ("warning", report.warnings)):
                for fault in faults:
                    warn(f"{kind}: {fault}")
    errors, warnings = sum(len(r.errors) for r in reports), sum(len(r.warnings) for r in reports)
    if as_json:
        say_json({"errors": errors, "warnings": warnings, "files": [_entry(report) for report in reports]})
    else:
        say(f"\n{_counted(len(reports), 'file')}: {_counted(errors, 'error')}, {_counted(warnings, 'warning')}")
    if errors or (strict and warnings):
        raise typer.Exit(1)


def _lines(report: "Report") -> Iterator[str]:
    found = [
        _counted(len(faults), kind)
        for kind, faults in (("error", report.errors), ("warning", report.warnings))
        if faults
    ]
    yield f"{report.path.stem}{' (exam)' * (report.kind == 'exam')}: {', '.join(found) or 'ok'}"
    if report.survey:
        yield from (f"  {line}" for line in _survey_lines(report.survey))
    yield from (f"  note: {note}" for note in report.notes)
    if report.references:
        yield f"  {_counted(report.references, 'reference')} verified"


def _survey_lines(survey: "Survey") -> Iterator[str]:
    estimate = (
        f"{float(f'{survey.variants:.2g}'):,.0f}".replace(",", " ") if survey.variants < 1e12 else "10^12 or more"
    )
    variants = (
        _counted(survey.variants, "different variant") if survey.exact else f"about {estimate} different variants"
    )
    share = f"{100 * survey.passed / survey.draws:.0f} %"
    yield f"requirements met in {share} of {_counted(survey.draws, 'draw')}; {variants}"
    yield from (f"{count} fail {text}" for text, count in survey.rejected.items() if count)
    ranges = {
        key: f"{_short(spread.low)} to {_short(spread.high)} {spread.unit if spread.unit != '1' else ''}"
        for key, spread in survey.answers.items()
    }
    width, wide = max(map(len, [*ranges, *survey.verdicts, ""])), max(map(len, [*ranges.values(), ""]))
    for key, spread in survey.answers.items():
        bars = "".join(_BARS[(n * len(_BARS) - 1) // max(spread.histogram)] if n else " " for n in spread.histogram)
        yield f"{key:<{width}}  {ranges[key]:<{wide}}  {bars}"
    for key, counts in survey.verdicts.items():
        yield f"{key:<{width}}  " + ", ".join(f"{name} {100 * n / survey.passed:.0f} %" for name, n in counts.items())


def _entry(report: "Report") -> dict[str, Any]:
    entry = {"path": str(report.path), "id": report.path.stem, "kind": report.kind, "references": report.references}
    if survey := report.survey:
        answers = {key: vars(spread) for key, spread in survey.answers.items()}
        entry |= {**vars(survey), "share": survey.passed / survey.draws, "answers": answers}
    return (
        entry
        | {"notes": list(report.notes)}
        | {"errors": list(map(_fault, report.errors)), "warnings": list(map(_fault, report.warnings))}
    )


def _fault(fault: DeriveError) -> dict[str, Any]:
    where = {"file": fault.place.file, "line": fault.place.line, "column": fault.place.column} if fault.place else {}
    return {**where, "cause": fault.cause, "note": fault.note, "remedy": fault.remedy}


def _short(number: float) -> str:
    return f"{number:.0f}" if 1e4 <= abs(number) < 1e7 else f"{number:.4g}"


def _counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"
