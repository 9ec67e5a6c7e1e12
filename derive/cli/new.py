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
    from derive import bundled
    from derive.errors import DeriveError, Place, listing

    if not Path(name).stem.strip(". "):
        raise typer.BadParameter("give the file a name", param_hint="NAME")
    samples = {path.stem: path for path in (bundled.TEMPLATES / "new" / ("exam" if exam else "problem")).glob("*.yaml")}
    if lang not in samples:
        raise DeriveError(f"there is no sample in `{lang}`", None, f"Use one of {listing(sorted(samples))}.")
    path = Path(name if name.lower().endswith((".yaml", ".yml")) else f"{name}.yaml")
    typed = f'"{path}"' if " " in str(path) else str(path)
    text = samples[lang].read_text(encoding="utf-8").replace("FILE", typed.replace("\n", " "))
    path.parent.mkdir(parents=True, exist_ok=True)
    try:
        with path.open("x", encoding="utf-8") as file:
            file.write(text)
    except FileExistsError:
        raise DeriveError("this file exists already", Place(str(path)), "Choose another name.") from None
    following = f"derive exam {typed} --variants 3" if exam else f"derive solve {typed}"
    say(f"Wrote {path}. Edit it, then run:\n  derive check {typed}\n  {following}")
