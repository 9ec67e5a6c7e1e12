"""`derive new`."""

from pathlib import Path
from typing import Annotated

import typer

from derive.cli.console import say


def new(
    name: Annotated[str, typer.Argument(metavar="NAME", help="The file to write; .yaml is added.")],
    exam: Annotated[bool, typer.Option("--exam", help="Write an exam instead of a problem.")] = False,
    lang: Annotated[str, typer.Option(metavar="L", help="sr, pl, cs, ru or en.")] = "en",
) -> None:
    """Write a short, working problem or exam to start from."""
    from derive.api.starting import starter
    from derive.errors import DeriveError, Place

    if not Path(name).stem.strip(". "):
        raise typer.BadParameter("give the file a name", param_hint="NAME")
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    typed = f'"{path}"' if " " in str(path) else str(path)
    text = starter("exam" if exam else "problem", lang, typed)
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise DeriveError("this file exists already", Place(str(path)), "Choose another name.") from None
    following = f"derive exam {typed} --variants 3" if exam else f"derive solve {typed}"
    say(f"Wrote {path}. Edit it, then run:\n  derive check {typed}\n  {following}")
