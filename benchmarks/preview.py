"""The studio in a real Chromium: the time from a keystroke in a law to the new pages on the screen."""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from playwright.sync_api import sync_playwright

from derive import bundled
from derive.source.bank import problem_paths

# Typing a space into the first law makes the studio save, load, plan, solve and typeset the problem anew.
EDIT = """() => new Promise((resolve) => {
  const editor = monaco.editor.getEditors().at(-1), preview = document.querySelector(".preview");
  const [found] = editor.getModel().findMatches("(?<=^laws:\\\\n[^=]*) = |^(extends|text):", false, true);
  editor.setPosition(found.range.getEndPosition());
  const start = performance.now();
  new MutationObserver(() => requestAnimationFrame(() => resolve(performance.now() - start)))
    .observe(preview, { attributeFilter: ["data-shown"] });
  editor.trigger("keyboard", "type", { text: " " });
})"""


def preview_seconds() -> dict[str, float]:
    """For each bundled problem, edited once its screen has come to rest."""
    times = {}
    with tempfile.TemporaryDirectory() as name, sync_playwright() as playwright:
        shutil.copytree(bundled.PROBLEMS, name, dirs_exist_ok=True)
        command = [sys.executable, "-m", "derive", "studio", name, "--port", "0", "--no-browser"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as studio:
            try:
                address = studio.stdout.readline().strip()
                browser = playwright.chromium.launch(
                    executable_path=os.environ.get("CHROMIUM") or shutil.which("chromium")
                )
                page = browser.new_page(viewport={"width": 1366, "height": 768})
                for problem, path in problem_paths(Path(name)).items():
                    file = path.relative_to(name).as_posix()
                    page.goto(f"{address}#problem/{file.replace('/', '%2F')}")
                    page.wait_for_selector(f'select.file option[value="{file}"]:checked', state="attached")
                    page.wait_for_selector(".sheet img")
                    page.wait_for_selector(".survey:not(.stale)", state="attached")
                    times[problem] = page.evaluate(EDIT) / 1000
            finally:
                studio.terminate()
    return times
