"""Without XeLaTeX or Chromium their tests are skipped, and the run says so. With `--no-skips` a skip fails it."""

import pytest
from browsing import chromium

from derive.render.run_latex import latex_lacks

_NO_BROWSER = "`chromium` is not on the PATH, and CHROMIUM names no other"


def pytest_addoption(parser: pytest.Parser) -> None:
    parser.addoption("--no-skips", action="store_true", help="count a skipped test as a failure")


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


@pytest.fixture(scope="session", params=["typst", pytest.param("latex", marks=pytest.mark.latex)])
def engine(request: pytest.FixtureRequest) -> str:
    return request.param
