import contextlib
import json
import socket
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest

from b3_adapters.reference import Reference
from b3_adapters.transports.dispatch import respond
from support import COMMAND, cli, outcomes


@contextlib.contextmanager
def server(behave=lambda handler, body: None):
    """The reference on loopback. `behave` may give a status and body of its own instead."""
    seen = []

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            seen.append((self.client_address, self.path, body))
            with contextlib.suppress(OSError):
                status, reply = behave(self, body) or (200, respond(Reference(), body))
                self.send_response(status)
                self.send_header("Content-Length", str(len(reply)))
                self.send_header("Location", "/elsewhere")
                self.end_headers()
                self.wfile.write(reply)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        threading.Thread(target=running.serve_forever, args=[0.02], daemon=True).start()
        yield f"http://127.0.0.1:{running.server_port}/rpc", seen
        running.shutdown()


def run(url, *more):
    return cli(
        "run",
        "--adapter",
        url,
        "--select",
        "calendar",
        "--only",
        "scenarios",
        "--out",
        "out",
        *more,
    )


def test_serve_binds_to_loopback_and_passes():
    with subprocess.Popen(
        [*COMMAND, "serve", "--http", "0"], stderr=subprocess.PIPE, text=True
    ) as serving:
        try:
            url = serving.stderr.readline().split()[-1]
            assert url.startswith("http://127.0.0.1:")
            assert cli("run", "--adapter", url, "--only", "scenarios").status == 0
            assert cli("serve", "--http", url.split("/")[2]).status == 2
        finally:
            serving.terminate()


def test_requests_go_in_batches_on_one_connection():
    with server() as (url, seen):
        assert run(url).status == 0
    assert len({client for client, _, _ in seen}) == 1
    assert len(seen) < len(outcomes()) / 5


@pytest.mark.parametrize(
    "refusal", [(400, b"no batches"), (200, b'{"id": null, "error": {"code": -32600}}')]
)
def test_a_server_without_batches_is_asked_singly(refusal):
    with server(lambda _, body: body.startswith(b"[") and refusal) as (url, seen):
        assert run(url).status == 0
    assert sum(body.startswith(b"[") for _, _, body in seen) == 1


def test_a_token_is_sent_and_never_written(monkeypatch):
    monkeypatch.setenv("TOKEN", "Bearer s3cret-token")

    def echo(handler, body):
        if b"2020-07-09" in body and body.startswith(b"{"):
            error = {
                "code": -32603,
                "message": f"bad {handler.headers['Authorization'].split()[1]}",
            }
            return 500, json.dumps({"id": json.loads(body)["id"], "error": error}).encode()
        return (500, handler.headers["Authorization"].encode()) if b"2020-07-09" in body else None

    with server(echo) as (url, seen):
        finished = run(f"{url}?key=s3cret-key", "--header", "Authorization=TOKEN")
    assert seen[0][1] == "/rpc?key=s3cret-key"
    assert "bad [hidden]" in finished.out
    assert "s3cret" not in finished.out + finished.err + "".join(
        p.read_text() for p in Path("out").iterdir()
    )


def test_a_token_typed_in_place_of_its_variable_is_not_shown():
    with server() as (url, _):
        finished = run(url, "--header", "Authorization=s3cret")
    assert finished.status == 2
    assert "is not set" in finished.err
    assert "s3cret" not in finished.err


def test_a_redirect_is_not_followed():
    with server(lambda *_: (307, b"")) as (url, seen):
        finished = run(url)
    assert (finished.status, len(seen)) == (2, 1)
    assert "redirects are not followed" in finished.err


def drip(handler):
    handler.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\n")
    for _ in range(100):
        handler.wfile.write(b" ")
        time.sleep(0.05)


@pytest.mark.parametrize(
    ("misbehave", "told"),
    [
        (drip, "no answer in 0.5 s"),
        (lambda handler: handler.connection.shutdown(socket.SHUT_RDWR), "connection failed"),
        (lambda _: (200, b"<html>"), "HTTP 200"),
        (lambda _: (200, b" " * 2_000_000), "over the limit"),
        (lambda _: (200, b'{"id": 0, "result": {}}'), "request's id"),
    ],
)
def test_a_fault_costs_only_its_case(misbehave, told):
    with server(lambda handler, body: b'"date":"2020-07-09"}' in body and misbehave(handler)) as (
        url,
        _,
    ):
        finished = run(url, "--timeout", 0.5)
    assert {i: outcome for i, outcome in outcomes().items() if outcome != "passed"} == {
        "cal-074": "error"
    }
    assert told in finished.out


def test_a_server_that_has_gone_is_exit_2():
    with server() as (url, _):
        pass
    assert run(url).status == 2
