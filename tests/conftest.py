"""Without XeLaTeX or Chromium their tests are skipped, and the run says so. With `--no-skips` a skip fails it.

Without `--sweeps`, a test marked `sweep(every=n)` runs every n-th of its cases, and one marked `sweep` is left out.
"""

import gc
from collections import Counter

import pytest
from browsing import chromium

from derive.render.run_latex import latex_lacks

_NO_BROWSER = "`chromium` is not on the PATH, and CHROMIUM names no other"


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")
    parser.addoption("--sweeps", action="store_true", help="run the long sweeps whole")


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    gc.set_threshold(200_000, 2, 2)  # as the command does
    gc.freeze()
    seen = Counter()

    def is_sampled(item: pytest.Item) -> bool:
        if not (sweep := item.get_closest_marker("sweep")):
            return True
        seen[test := (item.path, item.originalname)] += 1
        return bool(sweep.kwargs) and (seen[test] - 1) % sweep.kwargs["every"] == 0

    if not config.getoption("--sweeps"):
        items[:] = filter(is_sampled, items[:])


@pytest.fixture(scope="session")
def is_sweeping(pytestconfig: pytest.Config) -> bool:
    return pytestconfig.getoption("--sweeps")


def pytest_runtest_setup(item: pytest.Item) -> None:
    if item.get_closest_marker("latex") and (lacking := latex_lacks()):
        pytest.skip(f"LaTeX is not tested: {lacking}")
    if item.get_closest_marker("browser") and not chromium():
        pytest.skip(f"the studio's screens are not tested: {_NO_BROWSER}")


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report(collector: pytest.Collector):
    return _without_skip((yield), collector.config)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item: pytest.Item):
    return _without_skip((yield), item.config)


def _without_skip(report, config: pytest.Config):
    if report.skipped and config.getoption("--no-skips"):
        report.outcome = "failed"
        report.longrepr = f"skipped, which --no-skips forbids: {report.longrepr}"
    return report


def pytest_terminal_summary(terminalreporter) -> None:
    skipped = [report for report in terminalreporter.stats.get("skipped", ()) if "latex" in report.keywords]
    if skipped:
        terminalreporter.write_line(f"{len(skipped)} LaTeX tests were skipped: {latex_lacks()}.", yellow=True)
    if skipped := [report for report in terminalreporter.stats.get("skipped", ()) if "browser" in report.keywords]:
        terminalreporter.write_line(f"{len(skipped)} browser tests were skipped: {_NO_BROWSER}.", yellow=True)
    if not terminalreporter.config.getoption("--sweeps"):
        terminalreporter.write_line("The long sweeps were sampled. `make test SWEEPS=1` runs them whole.")


@pytest.fixture(scope="session", params=["typst", pytest.param("latex", marks=[pytest.mark.latex, pytest.mark.sweep])])
def engine(request: pytest.FixtureRequest) -> str:
    return request.param
