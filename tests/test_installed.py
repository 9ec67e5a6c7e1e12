"""The package as users get it: the wheel must carry its problems, templates and pages."""

import subprocess
import sys
import zipfile
from pathlib import Path

import pdf_checks
from browsing import Studio
from hatchling.builders.wheel import WheelBuilder

ROOT = Path(__file__).parent.parent


def test_the_wheel_builds_the_demo_and_serves_the_studio_in_an_empty_folder(tmp_path):
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=str(tmp_path), versions=["standard"])
    zipfile.ZipFile(wheel).extractall(tmp_path / "site")
    (tmp_path / "empty").mkdir()
    program = (
        f"import sys; sys.path.insert(0, {str(tmp_path / 'site')!r}); import derive.bundled, derive.cli.main;"
        "assert 'site' in derive.bundled.PROBLEMS.parts; derive.cli.main.main(['exam', 'demo', '--engine', 'typst'])"
    )
    subprocess.run([sys.executable, "-c", program], cwd=tmp_path / "empty", check=True)
    assert "Rating of a buried cable" in pdf_checks.text(tmp_path / "empty/output/demo-en/exams.pdf")
    alone = {"cwd": tmp_path / "empty", "env": {"PYTHONPATH": str(tmp_path / "site"), "PATH": ""}}
    with Studio(tmp_path / "empty", **alone) as studio:
        pages = [path.name for path in (ROOT / "derive/studio/web").iterdir()]
        assert {studio.ask(page)[0] for page in (*pages, "vs/loader.js")} == {200}
        assert studio.call("problems.preview", name="bank:buried-cable", lang="sr")["pages"]
