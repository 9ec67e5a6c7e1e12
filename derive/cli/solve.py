"""`derive solve`."""

import shutil
from pathlib import Path
from typing import Annotated

import typer

from derive.cli.console import say, say_json, say_source, warn
from derive.cli.options import EngineChoice, Lang, Templates, Typesetter


def solve(
    problem: Annotated[str, typer.Argument(metavar="PROBLEM", help="An id from `derive list`, or a YAML file.")],
    sets: Annotated[
        list[str] | None,
        typer.Option("--set", metavar="NAME=VALUE", help='Pin a given, as in S="70 mm^2". Repeatable.'),
    ] = None,
    finds: Annotated[
        list[str] | None, typer.Option("--find", metavar="NAME", help="Ask for this instead. Repeatable.")
    ] = None,
    seed: Annotated[int | None, typer.Option(metavar="N", help="Draw the givens instead of using `value`.")] = None,
    lang: Lang = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print values and steps as JSON.")] = False,
    latex: Annotated[bool, typer.Option("--latex", help="Print a whole LaTeX document.")] = False,
    pdf: Annotated[Path | None, typer.Option(metavar="FILE", help="Write a PDF.")] = None,
    engine: Typesetter = EngineChoice.auto,
    templates: Templates = None,
    watch: Annotated[bool, typer.Option("--watch", help="Solve again at each save, until Ctrl-C.")] = False,
) -> None:
    """Solve one problem and show its steps."""
    if as_json + latex + bool(pdf) > 1:
        raise typer.BadParameter("use only one of --json, --latex and --pdf")
    if pdf and pdf.suffix.lower() != ".pdf":
        raise typer.BadParameter(f"{pdf} does not end in .pdf", param_hint="--pdf")
    pinned = _pairs(sets or [])

    def once() -> None:
        import derive

        solution = derive.solve(problem, set=pinned, find=finds or (), seed=seed, lang=lang, templates=templates)
        if as_json:
            say_json(solution.to_dict())
        elif latex:
            say_source(solution.latex())
        elif pdf:
            from derive.render.typeset import choose_engine

            chosen = choose_engine(engine.value)
            warn(f"Wrote {solution.pdf(pdf, chosen)} with {'XeLaTeX' if chosen == 'latex' else 'Typst'}.")
        else:
            say(solution.text(min(max(shutil.get_terminal_size((100, 24)).columns, 60), 120)))
        for warning in solution.warnings:
            warn(f"warning: {warning}")

    if watch:
        from derive.cli.watch import follow

        follow(problem, once)
    else:
        once()


def _pairs(settings: list[str]) -> dict[str, str]:
    pinned: dict[str, str] = {}
    for setting in settings:
        name, _, value = (part.strip() for part in setting.partition("="))
        if not name or not value:
            raise typer.BadParameter(f'write `{setting}` as NAME=VALUE, as in S="70 mm^2"', param_hint="--set")
        if pinned.setdefault(name, value) != value:
            raise typer.BadParameter(f"`{name}` is set twice", param_hint="--set")
    return pinned
