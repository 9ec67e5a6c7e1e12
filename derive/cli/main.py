"""The `derive` command. Each subcommand imports what it needs only when it runs, so that `--help` is instant."""

import atexit
import gc
import os
import sys
from typing import Annotated

import typer

from derive import __version__
from derive.cli import console
from derive.cli.check import check
from derive.cli.exam import exam, key, moodle
from derive.cli.list import list_bank
from derive.cli.mark import mark
from derive.cli.new import new
from derive.cli.schema import schema
from derive.cli.solve import solve
from derive.cli.studio import studio
from derive.errors import DeriveError

app = typer.Typer(
    name="derive",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"]},
)

app.command("list")(list_bank)
for command in (studio, solve, exam, key, mark, check, new, schema):
    app.command()(command)
export = typer.Typer(no_args_is_help=True, rich_markup_mode=None, help="Write an exam's problems for another system.")
export.command()(moodle)
app.add_typer(export, name="export")


def _version(asked: bool) -> None:
    if asked:
        console.say(f"derive {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool, typer.Option("--version", callback=_version, is_eager=True, help="Show the version.")
    ] = False,
) -> None:
    """Exam variants and worked keys, derived from physical laws written once."""


def main(arguments: list[str] | None = None) -> None:
    """Exits with 0 on success, 1 on bad input and 2 on bad usage."""
    console.prepare()
    # The trees of a key hold no cycles, and looking for some every 700 objects took a fifth of the time.
    gc.set_threshold(200_000, 2, 2)
    atexit.register(gc.freeze)  # or Python would search all of SymPy for cycles once more, for a quarter of a second
    try:
        app(console.arguments() if arguments is None else arguments, prog_name="derive")
    except BrokenPipeError:
        # The reader has had enough, as `head` does. Without this, Python complains once more as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except (DeriveError, OSError) as error:
        console.warn(console.explained(error))
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
