"""Who may ask the studio for anything, and what its pages may do."""

import secrets

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

# The editor sets styles from its scripts. No script runs that the studio has not served as a file.
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' blob: data:; "
    "font-src 'self' data:; worker-src 'self' blob:; connect-src 'self'; "
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_HEADERS = {
    "Content-Security-Policy": POLICY,
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Cross-Origin-Opener-Policy": "same-origin",
    "Cache-Control": "no-store",
}


class Gate:
    """The token begins every path. A cookie would also be sent to any other server on this machine."""

    def __init__(self, app: ASGIApp, token: str, port: int) -> None:
        self._app, self._token = app, token
        self._hosts = (f"127.0.0.1:{port}", f"localhost:{port}")

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def guarded(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                for name, value in _HEADERS.items():
                    headers.setdefault(name, value)
            await send(message)

        refusal = self._refusal(scope)
        await (PlainTextResponse(refusal, 403) if refusal else self._app)(scope, receive, guarded)

    def _refusal(self, scope: Scope) -> str:
        headers, first = Headers(scope=scope), [*scope["path"].split("/"), ""][1]
        if (host := headers.get("host")) not in self._hosts:
            return "The studio answers only to 127.0.0.1."
        if headers.get("origin") not in (None, f"http://{host}"):
            return "The studio answers only to its own pages."
        if not secrets.compare_digest(first.encode("utf-8", "replace"), self._token.encode()):
            return "Open the full address that `derive studio` has printed."
        return ""
