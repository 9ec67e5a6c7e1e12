"""Documents into PDFs, by either engine."""

from collections.abc import Sequence
from itertools import groupby, islice, pairwise
from pathlib import Path
from typing import Literal

from derive.errors import DeriveError
from derive.page.blocks import Document
from derive.render.pdf import Batch
from derive.render.templates import load_layout

Engine = Literal["latex", "typst"]


def choose_engine(wish: str) -> Engine:
    """`auto` is LaTeX where a XeLaTeX with the needed packages and fonts works, and Typst elsewhere."""
    if wish == "typst":
        return "typst"
    if wish not in ("auto", "latex"):
        raise DeriveError(f"there is no engine `{wish}`", None, "Choose `auto`, `latex` or `typst`.")
    from derive.render.run_latex import latex_lacks

    lacking = latex_lacks()
    if lacking and wish == "latex":
        remedy = (
            "Use --engine typst, which needs nothing, or install TeX Live or MiKTeX with unicode-math and cm-unicode "
            "(on Debian and Ubuntu: apt install texlive-xetex fonts-lmodern fonts-cmu)."
        )
        raise DeriveError(lacking, None, remedy)
    return "typst" if lacking else "latex"


def typeset(documents: Sequence[Document], engine: Engine, templates: Path | None = None) -> list[bytes]:
    """A PDF for each document."""
    batches = (list(same) for _, same in groupby(documents, lambda document: document.language))
    return [pdf for batch in batches for pdf in typeset_batch(batch, engine, templates).split()]


def typeset_batch(documents: Sequence[Document], engine: Engine, templates: Path | None = None) -> Batch:
    return typeset_sets([documents], engine, templates)[0]


def typeset_sets(sets: Sequence[Sequence[Document]], engine: Engine, templates: Path | None = None) -> list[Batch]:
    """Documents of one language, in one run of the typesetter. It is quickest if the sets resemble one another."""
    every, layout = [document for documents in sets for document in documents], load_layout(templates)
    if len({document.language for document in every}) != 1:
        raise ValueError("a batch needs documents of exactly one language")
    if engine == "latex":
        from derive.render.run_latex import run_latex

        runs = [run_latex(every, layout)]
    else:
        from derive.render.run_typst import run_typst

        runs = run_typst(sets, layout)
    printed = ((pdf, range(start, end)) for pdf, ends in runs for start, end in pairwise([0, *ends]))
    batches = []
    for documents in sets:
        pdfs, pages = zip(*islice(printed, len(documents)), strict=True)
        batches.append(Batch(pdfs[0], pages, tuple(document.title for document in documents)))
    return batches
