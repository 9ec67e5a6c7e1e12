"""The examples in the docs, run as a reader would run them.

A block whose fence names a file is saved under that name. In a `console` block, each line after a command must be
somewhere in its output.
"""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import derive

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w+) ?(\S*)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def blocks(page, *languages):
    return [block for block in BLOCK.findall(page.read_text("utf-8")) if block[0] in languages]


@pytest.mark.sweep(every=5)
@pytest.mark.parametrize(
    "page", [page for page in PAGES if blocks(page, "console", "python")], ids=lambda page: page.name
)
def test_commands_and_programs(page, tmp_path):
    def run(*arguments):
        done = subprocess.run(
            [sys.executable, "-X", "utf8", *arguments], cwd=tmp_path, capture_output=True, encoding="utf-8"
        )
        assert done.returncode == 0, done.stderr
        return " ".join(done.stdout.split())

    for language, file, text in blocks(page, "yaml", "csv", "console", "python"):
        if file:
            (tmp_path / file).write_text(text, encoding="utf-8")
        elif language == "python":
            run("-c", text)
        elif language == "console":
            for line in text.splitlines():
                if line.startswith("$ "):
                    output = run("-m", *shlex.split(line[2:]))
                else:
                    assert " ".join(line.split()) in output


WHOLE = [
    text
    for page in PAGES
    for _, _, text in blocks(page, "yaml")
    if re.search("^find:", text, re.MULTILINE) and re.search("^(laws|extends):", text, re.MULTILINE)
]


@pytest.mark.parametrize("text", WHOLE, ids=range(len(WHOLE)))
def test_whole_problems_are_solved(text, tmp_path):
    (tmp_path / "example.yaml").write_text(text, encoding="utf-8")
    result = derive.solve(tmp_path / "example.yaml").to_dict()
    assert {answer.partition(".")[0] for answer in result["answers"]} == {
        part
        for name in re.search(r"(?m)^find: \[(.*?)\]", text)[1].split(", ")
        for part in ([name] if name != "M" else ["M_x", "M_y", "M_z"])
    }
    assert set(result["answers"]) <= set(result["values"])


def test_the_example_files_are_clean():
    subprocess.run([sys.executable, "-m", "derive", "check", "--strict", ROOT / "docs/examples"], check=True)


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!https?:)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
