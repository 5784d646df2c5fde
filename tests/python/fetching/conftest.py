"""A mock of the agencies' servers on loopback. No test may look up any other host."""

import socket
import threading
import time
from collections import defaultdict
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from suikei.cli import main
from suikei.fetching import schedule


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        """An address gives its answers in turn, and the last one for ever. One that has none is not found."""
        self.server.asked.append((self.path, time.monotonic()))
        answers = self.server.answers["https:/" + self.path]
        answer = answers.pop(0) if len(answers) > 1 else answers[0] if answers else {"status": 404}
        with suppress(OSError):
            answer(self) if callable(answer) else self.answer(**answer)

    def answer(self, status=200, body=b"", name=None, length=None, **headers):
        self.send_response(status)
        if name is not None:
            self.send_header("Content-Disposition", f"attachment; {name}")
        for header, value in {"Content-Length": length or len(body), **headers}.items():
            self.send_header(header.replace("_", "-"), value)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def only_loopback(monkeypatch):
    looked_up, lookup = [], socket.getaddrinfo

    def guarded(host, *arguments, **options):
        if host != "127.0.0.1":
            looked_up.append(host)
            raise socket.gaierror(host)
        return lookup(host, *arguments, **options)

    monkeypatch.setattr(socket, "getaddrinfo", guarded)
    for name in ("http_proxy", "https_proxy", "all_proxy", "no_proxy"):
        monkeypatch.delenv(name, raising=False)
        monkeypatch.delenv(name.upper(), raising=False)
    monkeypatch.setattr(schedule, "PACE", schedule.Pace(between=0, slow=0.2, pauses=(0.01, 0.02, 0.04, 0.08)))
    yield
    assert looked_up == []


@pytest.fixture
def mock():
    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.answers, server.asked = defaultdict(list), []
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def data(tmp_path):
    return tmp_path / "deep" / "data"


@pytest.fixture
def fetch(mock, data, capsys):
    """Runs the command against the mock. Returns the exit status and all that was printed."""

    def run(*arguments, mirror=None):
        status = main(["fetch", *arguments, "--out", str(data), "--mirror", mirror or mock.url])
        printed = capsys.readouterr()
        return status, printed.out + printed.err

    return run
