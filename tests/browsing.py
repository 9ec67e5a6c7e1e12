"""A running studio, and a real Chromium to use it with."""

import http.client
import json
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from urllib.parse import urlsplit


def chromium():
    """Its path, or None."""
    return os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, ("chromium", "chromium-browser"))), None)


class Studio:
    def __init__(self, folder, command=(sys.executable, "-m", "derive"), **options):
        self.folder = folder
        arguments = [*command, "studio", str(folder), "--port", "0", "--no-browser"]
        self.process = subprocess.Popen(arguments, stdout=subprocess.PIPE, text=True, **options)
        self.address = self.process.stdout.readline().strip()
        self.parts = urlsplit(self.address)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.kill()

    def kill(self):
        self.process.kill()
        self.process.wait()
        self.process.stdout.close()

    def ask(self, path, body=None, **headers):
        """The status, headers and body. A path that begins with a slash lacks the token."""
        connection = http.client.HTTPConnection("127.0.0.1", self.parts.port, timeout=200)
        whole = path if path.startswith("/") else self.parts.path + path
        connection.request("GET" if body is None else "POST", whole, body, headers)
        reply = connection.getresponse()
        return reply.status, reply.headers, reply.read()

    def call(self, task, **given):
        return json.loads(self.ask(f"call/{task}", json.dumps(given))[2])


@contextmanager
def browser_page(locale="en", size=(1366, 768)):
    """Any error in the page, a breach of its content policy included, fails the test."""
    from playwright.sync_api import expect, sync_playwright

    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium())
        page = browser.new_page(locale=locale, viewport=dict(zip(("width", "height"), size, strict=True)))
        page.set_default_timeout(60_000)
        errors = []
        page.on("pageerror", lambda error: errors.append(error.stack))
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        yield page
        browser.close()
    assert [error for error in errors if "net::ERR_" not in error and "Canceled" not in error] == []
