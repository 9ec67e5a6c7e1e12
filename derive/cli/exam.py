"""`derive exam`, and the commands that work on its folder or its file: `key` and `export moodle`."""

from pathlib import Path
from typing import Annotated

import typer

import derive
from derive.cli import options as o
from derive.cli.console import say, warn, warn_of


def exam(
    exam: Annotated[
        str,
        typer.Argument(metavar="EXAM", help="An id from `derive list`, a YAML file, or a folder to add students to."),
    ],
    variants: o.Variants = None,
    roster: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A CSV or XLSX class list: a paper for each student.")
    ] = None,
    spare: Annotated[int, typer.Option(metavar="N", min=0, help="Papers without a name, beside the roster's.")] = 0,
    seed: o.Seed = None,
    lang: o.Lang = None,
    engine: o.Typesetter = o.EngineChoice.auto,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="By default output/EXAM-LANGUAGE.")] = None,
    templates: o.Templates = None,
    force: Annotated[bool, typer.Option("--force", help="Replace a different exam in that folder.")] = False,
    workers: o.WorkerCount = None,
    encoding: o.Encoding = None,
    sheet: Annotated[str | None, typer.Option(metavar="NAME", help="The roster's sheet in a workbook.")] = None,
    id_column: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The heading or letter of the student numbers.")
    ] = None,
    name_column: Annotated[
        str | None, typer.Option(metavar="COLUMN", help="The same for names; join several with +.")
    ] = None,
) -> None:
    """Print papers and keys."""
    if variants is not None and roster is not None:
        raise typer.BadParameter("use only one of --variants and --roster")
    if engine != o.EngineChoice.typst:
        from derive.render.run_latex import probe_meanwhile

        probe_meanwhile()
    with o.progress_bar() as progress:
        built = derive.build_exam(
            exam,
            variants=variants,
            roster=roster,
            spare=spare,
            seed=seed,
            lang=lang,
            engine=engine.value,
            out=out,
            templates=templates,
            force=force,
            workers=workers,
            encoding=encoding,
            sheet=sheet,
            id_column=id_column,
            name_column=name_column,
            progress=progress,
        )
    for line in built.understood:
        warn(line)
    count, typesetter = len(built.variants), "XeLaTeX" if built.engine == "latex" else "Typst"
    say(f"{built.path}: {count} variant{'s' * (count > 1)} with keys, seed {built.seed}, typeset by {typesetter}")
    if built.added:
        say(f"{built.path / 'exams-added.pdf'}: the new papers alone, for {', '.join(built.added)}")
    warn_of(built.warnings)


def key(
    folder: o.Folder,
    variants: Annotated[
        list[str] | None, typer.Argument(metavar="[VARIANT]...", help="Variant or student numbers; else all.")
    ] = None,
    lang: o.Lang = None,
    engine: o.Typesetter = o.EngineChoice.auto,
    out: Annotated[Path | None, typer.Option(metavar="DIR", help="By default DIR/keys-LANGUAGE.")] = None,
    workers: o.WorkerCount = None,
    plain: Annotated[bool, typer.Option("--plain", help="Without the marker's notes, to publish to students.")] = False,
    corrected: Annotated[
        Path | None, typer.Option(metavar="FILE", help="A corrected problem, to be used from now on.")
    ] = None,
) -> None:
    """Print keys again, from an exam's folder alone."""
    with o.progress_bar() as progress:
        written = derive.reprint_keys(
            folder,
            variants or (),
            lang=lang,
            engine=engine.value,
            out=out,
            workers=workers,
            progress=progress,
            plain=plain,
            corrected=corrected,
        )
    warn_of(written.warnings)
    say("\n".join(map(str, written.files)))


def moodle(
    exam: o.ExamRef,
    out: Annotated[Path, typer.Option(metavar="FILE", help="The XML file to write.")],
    variants: o.Variants = None,
    seed: o.Seed = None,
    lang: o.Lang = None,
    templates: o.Templates = None,
) -> None:
    """Write a question bank in Moodle XML."""
    if out.suffix.lower() != ".xml":
        raise typer.BadParameter(f"{out} does not end in .xml", param_hint="--out")
    written = derive.export_moodle(exam, out, variants=variants, seed=seed, lang=lang, templates=templates)
    say(str(written.files[0]))
    warn_of(written.warnings)
