"""`derive studio`."""

from pathlib import Path
from typing import Annotated

import typer

from derive.cli import options as o
from derive.cli.console import say, warn


def studio(
    folder: Annotated[
        Path, typer.Argument(metavar="[FOLDER]", file_okay=False, help="By default the current one.")
    ] = Path(),
    port: Annotated[int | None, typer.Option(metavar="N", min=0, max=65535, help="0 takes a free one.")] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
    templates: o.Templates = None,
) -> None:
    """Write, print and mark in the browser."""
    import webbrowser

    from derive.studio.serving import serve

    def announce(address: str) -> None:
        say(address)
        warn(f"The studio has opened {folder.resolve()}. Leave this window open; Ctrl+C ends it.")
        if not no_browser:
            webbrowser.open(address)

    serve(folder, port, templates, announce)
