"""Times whole `derive` processes against one XeLaTeX run for each document, for the table of docs/performance.md.

    python benchmarks/speed.py [--quick]

Needs XeLaTeX, Chromium, and Linux for the memory figure. `--quick` leaves out 3000 variants and the studio.
"""

import argparse
import compileall
import csv
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import openpyxl
from preview import preview_seconds

import derive

DERIVE = [sys.executable, "-m", "derive"]
SAMPLE = 5  # variants whose documents the baseline typesets


def resident(pid: int) -> int:
    """Bytes in memory of a process and all below it; pages that they share count once."""
    try:
        own = Path(f"/proc/{pid}/smaps_rollup").read_text().partition("Pss:")[2].split()
        below = [
            child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
        ]
    except OSError:
        return 0
    return (int(own[0]) * 1024 if own else 0) + sum(resident(int(child)) for child in below)


def run(command: list[str], folder: Path, *, watch: bool = False) -> tuple[float, int]:
    """Seconds, and with `watch` the peak of memory."""
    start, peak = time.perf_counter(), 0
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL)
    while watch and process.poll() is None:
        peak = max(peak, resident(process.pid))
        time.sleep(0.2)
    if process.wait():
        sys.exit(f"failed: {' '.join(command)}")
    return time.perf_counter() - start, peak


def median(command: list[str], folder: Path, times: int) -> float:
    return statistics.median(run(command, folder)[0] for _ in range(times))


def building(name: str, variants: int, engine: str = "typst") -> list[str]:
    return [*DERIVE, *f"exam {name} --variants {variants} --seed 1 --lang sr --engine {engine} --out built".split()]


def fresh(command: list[str], times: int = 3) -> float:
    """Each run writes into an empty folder."""
    seconds = []
    for _ in range(times):
        with tempfile.TemporaryDirectory() as folder:
            seconds.append(run(command, Path(folder))[0])
    return statistics.median(seconds)


def built_and_marked(variants: int) -> tuple[float, int, float]:
    """Seconds and peak memory of the build, and seconds of marking. Every third result is wrong, and carried on."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        seconds, peak = run(building("demo", variants), folder, watch=True)
        with (folder / "built/answers.csv").open(encoding="utf-8-sig") as file:
            answers = list(csv.reader(file, delimiter=";"))[1:]
        book = openpyxl.load_workbook(folder / "built/answer-sheet.xlsx")
        for k, (cells, answer) in enumerate(zip(book.active.iter_rows(min_row=2), answers, strict=True)):
            if answer[8]:
                cells[7].value = float(answer[6].replace(",", ".")) * (1 if k % 3 else 1.3)
        book.save(folder / "typed.xlsx")
        return seconds, peak, run([*DERIVE, "mark", "built", "typed.xlsx"], folder)[0]


def baseline(folder: Path) -> float:
    """Seconds for one variant: its paper and its key, one XeLaTeX run each."""
    run([*DERIVE, "exam", "demo", "--variants", str(SAMPLE), "--seed", "1", "--lang", "sr", "--out", "sample"], folder)
    files = sorted((folder / "sample" / "variants").glob("*.tex"))
    return (
        sum(run(["xelatex", "-interaction=batchmode", "-no-shell-escape", f.name], f.parent)[0] for f in files) / SAMPLE
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--quick", action="store_true")
    quick = parser.parse_args().quick

    def row(work: str, seconds: float, measured: str, target: str, is_met: bool) -> None:
        print(f"| {work} | {seconds:.2f} s | {measured} | {target} | {'yes' if is_met else 'no'} |", flush=True)

    compileall.compile_dir(Path(derive.__file__).parent, quiet=1)  # as pip does, but not for an editable install
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        variant, sympy = baseline(folder), median([sys.executable, "-c", "import sympy"], folder, 7)
        print(f"{os.cpu_count()} cores. Baseline: {variant:.2f} s a variant. `import sympy`: {sympy:.2f} s.\n")
        print("| Work | Time | Measured | Target | Met |\n|---|---|---|---|---|")
        times = {}
        for count, engine, title, least in (
            (30, "typst", "Typst", 25),
            (300, "typst", "Typst", 40),
            (30, "latex", "LaTeX", 15),
        ):
            seconds = times[count, engine] = fresh(building("demo", count, engine))
            ratio = count * variant / seconds
            row(f"{count} variants, {title}", seconds, f"{ratio:.1f} times faster", f"at least {least}", ratio >= least)
        if not quick:
            seconds, peak, marking = built_and_marked(3000)
            ratio = seconds / times[300, "typst"]
            measured = f"{ratio:.1f} times 300 variants, {peak / 1e6:.0f} MB"
            row("3000 variants, Typst", seconds, measured, "at most 11, under 1 GB", ratio <= 11 and peak < 1e9)
            fewer = built_and_marked(300)[2]
            measured = f"{marking / fewer:.1f} times 300 scripts, which take {fewer:.2f} s"
            row("Marking 3000 scripts", marking, measured, "at most 11", marking <= 11 * fewer)
        seconds = fresh(building("sr-exam", 30))
        ratio = seconds / times[30, "typst"]
        row("30 variants of `sr-exam`, Typst", seconds, f"{ratio:.1f} times `demo`", "at most 3", ratio <= 3)
        for arguments, most in (("solve buried-cable", 3), ("--help", 1), ("list", 1)):
            seconds = median([*DERIVE, *arguments.split()], folder, 7)
            measured = f"{seconds / sympy:.2f} times `import sympy`"
            row(f"`derive {arguments}`", seconds, measured, f"under {most}", seconds < most * sympy)
        if not quick:
            each = preview_seconds().values()
            seconds = statistics.median(each)
            measured = f"{seconds / sympy:.2f} times `import sympy`; the slowest problem {max(each):.2f} s"
            row("From an edit to the preview", seconds, measured, "at most 1", seconds <= sympy)


if __name__ == "__main__":
    main()
