"""The options that several commands share, and the progress bar."""

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer


class EngineChoice(StrEnum):
    auto = "auto"
    latex = "latex"
    typst = "typst"


ExamRef = Annotated[str, typer.Argument(metavar="EXAM", help="An id from `derive list`, or a YAML file.")]
Folder = Annotated[Path, typer.Argument(metavar="DIR", help="The folder that `derive exam` wrote.")]
Variants = Annotated[int | None, typer.Option(metavar="N", help="How many variants.")]
Seed = Annotated[int | None, typer.Option(metavar="N", help="The same seed gives the same numbers. Else a fresh one.")]
Lang = Annotated[str | None, typer.Option(metavar="L", help="sr, pl, cs, ru or en.")]
Typesetter = Annotated[EngineChoice, typer.Option(help="What typesets the PDFs.")]
Templates = Annotated[
    Path | None, typer.Option(metavar="DIR", exists=True, file_okay=False, help="Your own layouts and languages.")
]
WorkerCount = Annotated[int | None, typer.Option(metavar="N", min=1, help="Processes to use; by default up to four.")]
Encoding = Annotated[
    str | None, typer.Option(metavar="NAME", help="Of a CSV file that does not show it: cp1250, cp1251, iso-8859-2.")
]


@contextmanager
def progress_bar() -> Iterator[Callable[[int, int], None]]:
    """It appears on a terminal once a run has taken a second and is not yet done."""
    start = time.monotonic()
    with ExitStack() as stack:
        shown: list[Callable[[int], None]] = []

        def report(done: int, total: int) -> None:
            if not shown and done < total and sys.stderr.isatty() and time.monotonic() - start > 1:
                from rich.console import Console
                from rich.progress import Progress

                bar = stack.enter_context(Progress(console=Console(stderr=True), transient=True))
                task = bar.add_task("Typesetting", total=total)
                shown.append(lambda count: bar.update(task, completed=count))
            for update in shown:
                update(done)

        yield report
