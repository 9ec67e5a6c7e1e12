"""The studio's server: its pages, the tasks that they may ask for, uploads and downloads."""

import json
import secrets
import socket
import sys
from collections.abc import Callable, Mapping
from pathlib import Path

import rocher
import uvicorn
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import FileResponse, JSONResponse, PlainTextResponse, Response
from starlette.routing import Mount, Route

from derive import limits
from derive.errors import DeriveError
from derive.studio.answers import Json, faults_of
from derive.studio.guard import Gate
from derive.studio.lanes import Lane, answer, failed
from derive.studio.workspace import TABLES, Workspace, file_name

_USUAL_PORT = 7431
_PAGES = Path(__file__).parent / "web"
# On Windows the registry may say that a script is plain text, and the page then stays blank.
_SERVED = {
    ".html": "text/html",
    ".js": "text/javascript",
    ".css": "text/css",
    ".svg": "image/svg+xml",
    ".ttf": "font/ttf",
}
_DOWNLOADS = (".pdf", ".xml", *TABLES)
_REQUEST_BYTES = 8 * limits.FILE_BYTES  # a file's text, spelled out in JSON
# Each task with its lane. One without a lane only reads or writes a file.
_TASKS = {
    **dict.fromkeys(("files.labels", "files.read", "files.write", "files.copy", "files.new"), ""),
    **dict.fromkeys(("listing.everything", "listing.vocabulary", "exams.form", "exams.edit", "exams.roster"), "files"),
    **dict.fromkeys(("problems.preview", "problems.stored_key"), "preview"),
    **dict.fromkeys(("problems.check", "exams.check"), "check"),
    **dict.fromkeys(("exams.build", "exams.moodle", "results.run"), "build"),
    **dict.fromkeys(("marking.students", "marking.script", "marking.enter", "marking.undo", "results.show"), "marking"),
}


def serve(folder: Path, port: int | None, templates: Path | None, announce: Callable[[str], None]) -> None:
    """Until Ctrl-C. The address is announced once it takes connections."""
    folder.mkdir(parents=True, exist_ok=True)
    space, token = Workspace(folder.resolve(), templates and templates.resolve()), secrets.token_urlsafe(18)
    space.confine()
    with _listening(port) as listener:
        lanes = {
            "files": Lane(space, 60, warm_up="listing.everything"),
            "preview": Lane(space, 120, latest=True, warm_up="problems.warm_up"),
            "check": Lane(space, 300, latest=True, is_idle_work=True),
            "build": Lane(space, 7200),
            "marking": Lane(space, 600),
        }
        try:
            port = listener.getsockname()[1]
            app = Gate(Starlette(routes=[Mount(f"/{token}", routes=_Routes(space, lanes).routes())]), token, port)
            options = uvicorn.Config(app, log_level="error", lifespan="off", ws="none", timeout_graceful_shutdown=1)
            announce(f"http://127.0.0.1:{port}/{token}/")
            _Server(options, lanes).run([listener])
        finally:
            for lane in lanes.values():
                lane.close()


class _Server(uvicorn.Server):
    def __init__(self, options: uvicorn.Config, lanes: Mapping[str, Lane]) -> None:
        super().__init__(options)
        self._lanes = lanes

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        for lane in self._lanes.values():  # or their waiting requests would hold it up
            lane.close()
        await super().shutdown(sockets)


def _listening(port: int | None) -> socket.socket:
    listener = socket.socket()
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if sys.platform == "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind(("127.0.0.1", _USUAL_PORT if port is None else port))
    except OSError as error:
        listener.close()
        if port is None:
            return _listening(0)
        raise DeriveError(f"port {port} cannot be used: {error.strerror}", remedy="Give --port 0.") from None
    listener.listen(128)
    return listener


class _Routes:
    def __init__(self, space: Workspace, lanes: Mapping[str, Lane]) -> None:
        self._space, self._lanes = space, lanes

    def routes(self) -> list[Route]:
        return [
            Route("/call/{task}", self._call, methods=["POST"]),
            Route("/upload", self._upload, methods=["POST"]),
            Route("/progress", lambda _: JSONResponse(self._lanes["build"].progress)),
            Route("/file/{name:path}", self._download),
            Route("/vs/{name:path}", lambda request: _static(Path(rocher.path()), request.path_params["name"])),
            Route("/{name:path}", lambda request: _static(_PAGES, request.path_params["name"] or "index.html")),
        ]

    async def _call(self, request: Request) -> Response:
        if (task := request.path_params["task"]) not in _TASKS:
            return PlainTextResponse("There is no such task.", 404)
        if (body := await _body(request, _REQUEST_BYTES)) is None:
            return self._too_large(limits.FILE_BYTES)
        try:
            arguments = dict(json.loads(body))
        except (ValueError, TypeError, RecursionError):
            return PlainTextResponse("The arguments are not a JSON object.", 400)
        lane = self._lanes.get(_TASKS[task])
        found = await run_in_threadpool(
            lambda: lane.run(task, arguments) if lane else answer(self._space, task, arguments)
        )
        return Response(json.dumps(found), media_type="application/json")

    async def _upload(self, request: Request) -> Response:
        name, folder = file_name(request.query_params.get("name", "")), request.query_params.get("folder", "")
        if (body := await _body(request, limits.ROSTER_BYTES)) is None:
            return self._too_large(limits.ROSTER_BYTES)

        def store() -> Json:
            if Path(name).suffix.lower() not in TABLES:
                return failed(self._space, f"`{name}` is not a table", "Save it as .xlsx or as CSV.")
            try:
                return {"name": self._space.create(f"{folder}/{name}".lstrip("/"), body)}
            except DeriveError as error:
                return {"faults": faults_of(self._space, [error])}
            except OSError as error:
                return failed(self._space, f"`{name}` cannot be saved: {error.strerror}", "Check the folder.")

        return JSONResponse(await run_in_threadpool(store))

    def _download(self, request: Request) -> Response:
        try:
            path = self._space.path(request.path_params["name"])
        except DeriveError as error:
            return PlainTextResponse(error.cause, 403)
        if path.suffix.lower() not in _DOWNLOADS or not path.is_file():
            return PlainTextResponse("There is no such file.", 404)
        if path.suffix.lower() == ".pdf":  # a browser's own viewer does not start under the policy of the pages
            return FileResponse(
                path, media_type="application/pdf", headers={"Content-Security-Policy": "frame-ancestors 'none'"}
            )
        return FileResponse(path, media_type="application/octet-stream", filename=path.name)

    def _too_large(self, most: int) -> Response:
        return JSONResponse(
            failed(self._space, f"this is larger than {most / 1e6:g} MB", "Check that it is the file you meant."), 413
        )


async def _body(request: Request, most: int) -> bytes | None:
    body = bytearray()
    async for chunk in request.stream():
        body += chunk
        if len(body) > most:
            return None
    return bytes(body)


def _static(root: Path, name: str) -> Response:
    path = (
        (root / name.replace("\x00", "")).resolve()
        if ":" not in name and "\\" not in name and name[:1] != "/"
        else root
    )
    if not path.is_relative_to(root.resolve()) or path.suffix not in _SERVED or not path.is_file():
        return PlainTextResponse("There is no such page.", 404)
    return FileResponse(path, media_type=_SERVED[path.suffix])
