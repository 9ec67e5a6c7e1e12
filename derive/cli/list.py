"""`derive list`."""

from typing import Annotated

import typer

from derive.cli.console import say, say_json


def list_bank(
    lang: Annotated[str, typer.Option(metavar="L", help="The language of the titles.")] = "en",
    as_json: Annotated[bool, typer.Option("--json", help="Print JSON.")] = False,
) -> None:
    """List the bundled problems and exams."""
    from derive import bundled
    from derive.errors import DeriveError, listing
    from derive.source import bank

    languages = sorted(path.stem for path in (bundled.TEMPLATES / "languages").glob("*.yaml"))
    if lang not in languages:
        raise DeriveError(f"the bundled problems have no language `{lang}`", None, f"Use one of {listing(languages)}.")
    problems, exams = bank.entries(bank.problem_paths(), lang), bank.entries(bank.exam_paths(), lang)
    if as_json:
        say_json({"problems": [vars(p) for p in problems], "exams": [{"id": e.id, "title": e.title} for e in exams]})
        return
    width = max((len(entry.id) for entry in (*problems, *exams)), default=0)
    lines, topic = [], ""
    for entry in (*problems, *exams):
        if entry.topic != topic:
            lines += ["", topic := entry.topic]
        lines.append(f"  {entry.id:<{width}}  {entry.title}".rstrip())
    say("\n".join(lines[1:]))
