"""Who the studio answers, what it reaches, and what it does with slow or bad files."""

import json
import os
import re
import signal
import socket
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from browsing import Studio
from sitting import OHM, exam_file

from derive import limits
from derive.source.text.language import available_languages, load_language
from derive.studio import serving
from derive.studio.lanes import Lane
from derive.studio.workspace import Workspace

SLOW = """
given: {a: 1}
variable: {x: 1, y: 1, z: 1, w: 1}
unknown: {s: 1}
laws: ["s = integral(integral(integral(integral(exp(sin(a*x*y*z*w)), w, 0, 9), z, 0, 9), y, 0, 9), x, 0, 9)"]
find: [s]
"""


@pytest.fixture(scope="module")
def studio(tmp_path_factory):
    top = tmp_path_factory.mktemp("around")
    exam_file(top / "outside")
    (top / "outside/secret.csv").write_text("Index,Name\n1,Secret")
    exam_file(top / "course")
    (top / "course/link").symlink_to(top / "outside")
    with Studio(top / "course") as running:
        yield running


def test_it_listens_on_the_loopback_address_alone():
    with serving._listening(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("page", ["", "main.js", "vs/loader.js", "progress", "file/a.csv", "call/listing.everything"])
def test_every_page_needs_the_token(studio, page):
    body = "{}" if page.startswith("call") else None
    assert {studio.ask(f"/{start}{page}", body)[0] for start in ("", "wrong/", "%C5%BC/")} == {403}


def test_host_and_origin(studio):
    port = studio.parts.port
    assert studio.ask("", Host=f"localhost:{port}")[0] == 200
    assert studio.ask("", Host=f"example.org:{port}")[0] == 403
    for origin, status in (
        (f"http://127.0.0.1:{port}", 200),
        ("http://example.org", 403),
        ("null", 403),
        ("http://127.0.0.1", 403),
    ):
        assert studio.ask("call/listing.everything", "{}", Origin=origin)[0] == status


def test_the_policy_and_the_types(studio):
    _, headers, _ = studio.ask("main.js")
    assert headers["Content-Type"].startswith("text/javascript")
    assert "default-src 'none'; script-src 'self';" in headers["Content-Security-Policy"]
    (studio.folder / "page.svg").write_text("<svg/>")
    (studio.folder / "page.xml").write_text("<html/>")
    assert studio.ask("file/page.svg")[0] == 404
    assert studio.ask("file/page.xml")[1]["Content-Disposition"].startswith("attachment")


@pytest.mark.parametrize("start", ["../outside", "link", "..\\outside", "ABSOLUTE"])
def test_no_name_leads_out_of_the_folder(studio, start):
    outside = studio.folder.parent / "outside"
    start, before = start.replace("ABSOLUTE", str(outside)), sorted(outside.iterdir())
    for task, given in {
        "files.read": {"name": f"{start}/ohm.yaml"},
        "files.copy": {"name": f"{start}/ohm.yaml"},
        "files.write": {"name": f"{start}/ohm.yaml", "text": "", "version": ""},
        "exams.roster": {"name": f"{start}/secret.csv", "options": {}},
        "results.run": {"folder": start, "options": {}},
    }.items():
        assert "is not in the studio's folder" in studio.call(task, **given)["faults"][0]["cause"]
    for route in ("file/", "vs/", ""):
        assert studio.ask(f"{route}{start}/secret.csv".replace("/..", "/%2E%2E"))[0] in (403, 404)
    studio.ask(f"upload?name=a.csv&folder={start}", "x")
    assert sorted(outside.iterdir()) == before
    assert "link" not in json.dumps(studio.call("listing.everything")["tables"])


def test_no_file_leads_out_of_the_folder(studio):
    (studio.folder / "leak.yaml").write_text("problems: [{problem: ../outside/ohm.yaml, points: 1}]")
    (studio.folder / "heir.yaml").write_text("extends: link/ohm.yaml")
    assert "outside the studio's folder" in studio.call("exams.check", name="leak.yaml")["faults"][0]["cause"]
    assert "outside" in studio.call("problems.preview", name="heir.yaml", lang="en")["faults"][0]["cause"]
    assert "faults" in studio.call("files.write", name="bank:buried-cable", text="", version="")


def test_a_save_is_whole_and_needs_the_version_that_was_read(studio):
    (path := studio.folder / "own.yaml").write_bytes(b"a: 1\r\n")
    version, inode = studio.call("files.read", name="own.yaml")["version"], path.stat().st_ino
    assert "version" in studio.call("files.write", name="own.yaml", text="a: ж\n", version=version)
    assert (path.read_bytes(), path.stat().st_ino != inode) == ("a: ж\r\n".encode(), True)
    assert studio.call("files.write", name="own.yaml", text="a: 3\n", version=version)["changed"]
    assert studio.call("files.new", kind="problem", title="own", lang="en")["name"] == "own-2.yaml"
    assert path.read_bytes() == "a: ж\r\n".encode()


def test_uploads(studio):
    names = [json.loads(studio.ask("upload?name=C:%5Cx%5Clist.csv", body)[2])["name"] for body in ("a", "a", "b")]
    assert names == ["list.csv", "list.csv", "list-2.csv"]
    assert b"not a table" in studio.ask("upload?name=run.bat", "x")[2]
    assert studio.ask("upload?name=big.csv", b"x" * (limits.ROSTER_BYTES + 1))[0] == 413
    assert "larger than 1 MB" in studio.call("files.copy", name="ohm.yaml", text="x" * 1_000_001)["faults"][0]["cause"]
    assert not (studio.folder / "big.csv").exists()


def test_a_slow_or_bad_file_blocks_nothing_else(studio):
    (studio.folder / "slow.yaml").write_text(SLOW)
    (studio.folder / "bad.yaml").write_bytes(b"laws: [\x00\xff")
    with ThreadPoolExecutor() as pool:
        slow = pool.submit(studio.call, "problems.preview", name="slow.yaml", lang="en")
        assert "bad.yaml" in [one["name"] for one in studio.call("listing.everything")["problems"]]
        assert studio.call("files.read", name="ohm.yaml")["text"] == OHM
        while not slow.done():
            studio.call("problems.preview", name="ohm.yaml", lang="en")
    assert slow.result() == {"superseded": True}
    assert studio.call("problems.preview", name="bad.yaml", lang="en")["faults"][0]["file"] == "bad.yaml"
    assert len(studio.call("problems.preview", name="ohm.yaml", lang="en")["pages"]) == 2
    assert [studio.ask("call/os.system", "{}")[0], studio.ask("call/files.read", "[")[0]] == [404, 400]


def test_work_that_outlasts_its_limit_is_ended(tmp_path):
    (tmp_path / "slow.yaml").write_text(SLOW)
    lane = Lane(Workspace(tmp_path), 1)
    try:
        assert (
            "takes more than 1 s"
            in lane.run("problems.preview", {"name": "slow.yaml", "lang": "en"})["faults"][0]["cause"]
        )
    finally:
        lane.close()


@pytest.mark.skipif(os.name == "nt", reason="Windows has no such signal")
def test_ctrl_c_ends_it_quietly_and_a_taken_port_is_told(tmp_path):
    with Studio(tmp_path, stderr=subprocess.PIPE) as studio:
        assert studio.ask("")[0] == 200
        studio.process.send_signal(signal.SIGINT)
        assert "Traceback" not in studio.process.communicate(timeout=60)[1]
    with socket.create_server(("127.0.0.1", 0)) as taken:
        command = [sys.executable, "-m", "derive", "studio", tmp_path, "--port", str(taken.getsockname()[1])]
        assert "Give --port 0." in subprocess.run(command, capture_output=True, text=True).stderr


def test_every_label_of_the_pages_is_in_every_language():
    pages = "".join(path.read_text("utf-8") for path in (Path(serving.__file__).parent / "web").glob("*.js"))
    english = load_language("en")
    assert set(re.findall(r'\bt\("(\w+)"', pages)) <= {*english.studio, *english.phrases}
    assert all(load_language(code).studio.keys() == english.studio.keys() for code in available_languages())
