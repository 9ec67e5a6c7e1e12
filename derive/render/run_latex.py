"""Finding XeLaTeX, and running it without shell escape, away from the user's files and under a time limit."""

import os
import re
import shutil
import subprocess
import tempfile
import threading
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from derive import limits
from derive.errors import DeriveError
from derive.page.blocks import Document
from derive.render.latex import PAGES_MARK, latex_batch
from derive.render.templates import Layout
from derive.render.typesetter_errors import failure, missing_glyphs

_SETTINGS = {
    "openin_any": "p",  # no absolute paths, no parent folders; TeX Live ignores this one from 2026 on
    "openout_any": "p",
    "max_print_line": "1000",
    "MKTEXTFM": "0",
    "SOURCE_DATE_EPOCH": "0",  # the same input gives the same bytes
    "FORCE_SOURCE_DATE": "1",
}
_PACKAGES = ("article.cls", "amsmath.sty", "graphicx.sty", "longtable.sty", "fontspec.sty", "unicode-math.sty")
_PROBING = threading.Lock()
# Looks for everything and loads nothing, which takes a fraction of a real run.
_PROBE = (
    r"\def\lacks#1{\typeout{lacks: #1}}\suppressfontnotfounderror=1"
    + "".join(rf"\IfFileExists{{{name}}}{{}}{{\lacks{{{name}}}}}" for name in _PACKAGES)
    + r"""
\ifdefined\RawShipout\else\lacks{a LaTeX of 2021 or later}\fi
\font\x="[latinmodern-math.otf]"\relax \ifx\x\nullfont\lacks{the font Latin Modern Math}\fi
\font\x="[cmunrm.otf]"\relax \ifx\x\nullfont\font\x="CMU Serif"\relax\fi \ifx\x\nullfont\lacks{the font CMU Serif}\fi
\typeout{probe: done}\stop
"""
)


def latex_lacks() -> str:
    """What keeps XeLaTeX from printing our documents, in words; nothing if it can."""
    program = shutil.which("xelatex")
    with _PROBING:
        return _probe(program) if program else "there is no `xelatex` on the PATH"


def probe_meanwhile() -> None:
    """So that the answer is there once Python has loaded and planned."""
    threading.Thread(target=latex_lacks).start()


@lru_cache(maxsize=4)
def _probe(program: str) -> str:
    with tempfile.TemporaryDirectory(prefix="derive-", ignore_cleanup_errors=True) as folder:
        try:
            _, output = _xelatex(program, Path(folder), _PROBE, ["-no-pdf"])
        except DeriveError as error:
            return error.cause
    if "probe: done" not in output:
        return "`xelatex` does not run"
    lacking = re.findall(r"^lacks: (.*\S)", output, re.MULTILINE)
    return f"XeLaTeX lacks {', '.join(lacking)}" if lacking else ""


def run_latex(documents: Sequence[Document], layout: Layout) -> tuple[bytes, list[int]]:
    """One PDF of all the documents, and the number of its pages up to the end of each."""
    source = latex_batch(documents, layout)
    with tempfile.TemporaryDirectory(prefix="derive-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        for path, content in source.files.items():
            (folder / path).parent.mkdir(parents=True, exist_ok=True)
            (folder / path).write_bytes(content)
        status, output = _xelatex(shutil.which("xelatex") or "xelatex", folder, source.text, [])
        log = (folder / "main.log").read_text("utf-8", "replace") if (folder / "main.log").exists() else ""
        if missing := re.findall(r'Missing character: There is no (?:.*?\((?:U\+|")([0-9A-F]+)\)|(.))', log):
            raise missing_glyphs([chr(int(code, 16)) if code else sign for code, sign in missing], documents)
        ends = [int(count) for count in re.findall(f"^{PAGES_MARK}(\\d+)", log, re.MULTILINE)]
        if status or len(ends) != len(documents) or not (folder / "main.pdf").exists():
            error = re.search(r"^(?:\S*main\.tex:(\d+):|\S+:\d+:|!|xdvipdfmx:fatal:) (.*\S)", output, re.MULTILINE)
            message, line = (error[2], int(error[1] or 0)) if error else ("it made no PDF", 0)
            raise failure("XeLaTeX", message, line, source, layout, ".tex")
        return (folder / "main.pdf").read_bytes(), ends


def _xelatex(program: str, folder: Path, text: str, options: list[str]) -> tuple[int, str]:
    (folder / "main.tex").write_text(text, encoding="utf-8")
    command = [program, "-no-shell-escape", "-interaction=nonstopmode", "-halt-on-error", "-file-line-error"]
    # MiKTeX would otherwise stop to ask whether it may download what is missing.
    command += ["--disable-installer"] * ("miktex" in f"{program} {Path(program).resolve()}".lower())
    # Into a file, as a pipe would be held open by the PDF driver after XeTeX has been stopped.
    with (folder / "output.txt").open("wb") as output:
        try:
            status = subprocess.run(
                [*command, *options, "main.tex"],
                cwd=folder,
                env=os.environ | _SETTINGS,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=subprocess.STDOUT,
                timeout=limits.TEX_SECONDS,
                check=False,
            ).returncode
        except subprocess.TimeoutExpired:
            cause = f"XeLaTeX did not finish in {limits.TEX_SECONDS} s"
            raise DeriveError(cause, None, "Check your own layouts, if any, or use --engine typst.") from None
        except OSError as error:
            raise DeriveError(f"`xelatex` does not run: {error.strerror}", None, "Use --engine typst.") from None
    return status, (folder / "output.txt").read_text("utf-8", "replace")
