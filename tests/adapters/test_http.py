import contextlib
import json
import socket
import ssl
import subprocess
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
import trustme

from b3_adapters.reference import Reference
from b3_adapters.specs import connect
from b3_adapters.transports import http_line
from b3_adapters.transports.connection import Request, TlsFiles
from b3_adapters.transports.dispatch import respond
from support import COMMAND, cli, outcomes


@contextlib.contextmanager
def server(behave=lambda handler, body: None, tls=None):
    """The reference on loopback. `behave` may give a status and body of its own instead."""
    seen = []

    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def do_POST(self):
            body = self.rfile.read(int(self.headers["Content-Length"]))
            seen.append((self.client_address, self.path, body))
            with contextlib.suppress(OSError):
                status, reply, *headers = behave(self, body) or (200, respond(Reference(), body))
                self.send_response(status)
                self.send_header("Content-Length", str(len(reply)))
                self.send_header("Location", "/elsewhere")
                for header in headers:
                    self.send_header(*header)
                self.end_headers()
                self.wfile.write(reply)

        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as running:
        if tls:
            running.socket = tls.wrap_socket(running.socket, server_side=True)
        threading.Thread(target=running.serve_forever, args=[0.02], daemon=True).start()
        yield f"http{'s' * bool(tls)}://127.0.0.1:{running.server_port}/rpc", seen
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
    handler.close_connection = True
    handler.wfile.write(b"HTTP/1.1 200 OK\r\nContent-Length: 100\r\n\r\n")
    for _ in range(100):
        handler.wfile.write(b" ")
        time.sleep(0.05)
    raise OSError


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


def once(*response):
    """For the first batch of real questions."""
    left = [response]
    return lambda _, body: body.startswith(b"[") and b'"date"' in body and left and left.pop()


@pytest.mark.parametrize(
    "response",
    [
        (500, b"oops"),
        (503, b"down"),
        (500, b'{"id": null, "error": {"code": -32000}}'),
        (200, b'{"id": null, "error": {"code": -32603}}'),
        (200, b"<html>"),
    ],
)
def test_a_server_error_that_does_not_recur_still_fails_the_gate(response):
    with server(once(*response)) as (url, _):
        finished = run(url)
    assert finished.status == 1
    assert [each for each in outcomes().values() if each != "passed"] == ["error"]
    assert "it did not recur" in finished.out


def test_a_batch_that_is_too_large_for_the_server_is_only_a_warning():
    with server(once(413, b"too large")) as (url, _):
        finished = run(url)
    assert (finished.status, "Warning" in finished.out) == (0, True)


@pytest.mark.parametrize("value", ["2024", "true", "date", "calendar", "result", "2020-07-09"])
def test_a_header_that_looks_like_an_answer_changes_no_verdict(value, monkeypatch):
    monkeypatch.setenv("TENANT", value)
    with server() as (url, _):
        assert run(url, "--header", "X-Tenant=TENANT").status == 0


def test_a_token_echoed_in_a_result_is_hidden(monkeypatch):
    monkeypatch.setenv("TOKEN", "s3cret" * 20)

    def echo(handler, body):
        token = handler.headers["X-Key"].encode()
        reply = respond(Reference(), body).replace(b'"result":{', b'"result":{"key":"%s",' % token)
        return 200, reply.replace(b'"date":"2024', b'"date":"%s' % token)

    with server(echo) as (url, _):
        finished = run(url, "--header", "X-Key=TOKEN")
    written = "".join(path.read_text() for path in Path("out").iterdir())
    assert finished.status == 1
    assert "s3cret" not in finished.out + written


@pytest.fixture
def pauses(monkeypatch):
    taken = []
    monkeypatch.setattr(http_line.time, "sleep", taken.append)
    return taken


@pytest.mark.parametrize(
    ("response", "seconds"),
    [
        ((429, b"", ("Retry-After", "7")), 7),
        ((503, b"", ("Retry-After", "7")), 7),
        ((503, b"", ("Retry-After", "Mon, 01 Jan 2001 00:00:00 GMT")), 1),
        ((429, b""), 1),
    ],
)
def test_a_request_that_is_put_off_is_asked_again(response, seconds, pauses):
    with server(once(*response)) as (url, _):
        assert run(url).status == 0
    assert pauses == [seconds]


def test_a_server_that_stays_busy_is_waited_for_once(pauses):
    def busy(_, body):
        return b"describe" not in body and (429, b"", ("Retry-After", "50"))

    with server(busy) as (url, _):
        finished = run(url)
    assert (finished.status, pauses) == (1, [50, 50])
    assert "limit of 120 s" in finished.out


def test_a_batch_gets_time_for_its_size():
    def slow_on_one_batch(_, body):
        time.sleep(1.2 * (body.startswith(b"[") and b'"date":"2020-07-09"}' in body))

    with server(slow_on_one_batch) as (url, _):
        finished = run(url, "--timeout", 0.6)
    assert (finished.status, "Warning" in finished.out) == (0, False)


@pytest.fixture
def private_tls():
    """A server's context that demands a client certificate, with the files to reach it."""
    authority = trustme.CA()
    authority.cert_pem.write_to_path("ca.pem")
    client = authority.issue_cert("client.example")
    client.cert_chain_pems[0].write_to_path("client.pem")
    client.private_key_pem.write_to_path("client.key")
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.configure_trust(context)
    context.verify_mode = ssl.CERT_REQUIRED
    return context


def test_a_private_authority_and_a_client_certificate(private_tls):
    client = ["--client-cert", "client.pem", "--client-key", "client.key"]
    with server(tls=private_tls) as (url, _):
        assert run(url, "--ca-cert", "ca.pem", *client).status == 0
        assert "--ca-cert" in run(url, *client).err
        assert run(url, "--ca-cert", "ca.pem").status == 2
        assert "cannot read absent.pem" in run(url, "--ca-cert", "absent.pem").err
        assert "expected PEM" in run(url, "--client-cert", "ca.pem").err


def test_a_tls_connection_that_the_server_closed_is_reopened(private_tls):
    def close_after_answering(handler, _):
        handler.close_connection = True

    files = TlsFiles("ca.pem", "client.pem", "client.key")
    with server(close_after_answering, private_tls) as (url, _), connect(url, tls=files) as adapter:
        for _ in range(3):
            time.sleep(0.05)
            (reply,) = adapter.ask_all([Request("calendar.day", {"date": "2024-06-03"})])
            assert reply.result == {"business_day": True, "trading_day": True}
