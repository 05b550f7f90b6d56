"""Serves a Python adapter by HTTP POST."""

import logging
from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from waitress.server import create_server

from b3_adapters.protocol.framing import MAX_MESSAGE_BYTES
from b3_adapters.transports.dispatch import Handler, respond

if TYPE_CHECKING:
    from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment


def application(handler: Handler) -> "WSGIApplication":
    def answer(environ: "WSGIEnvironment", start_response: "StartResponse") -> Iterable[bytes]:
        if environ["REQUEST_METHOD"] != "POST":
            start_response("405 Method Not Allowed", [("Allow", "POST"), ("Content-Length", "0")])
            return []
        body = respond(handler, environ["wsgi.input"].read(int(environ.get("CONTENT_LENGTH") or 0)))
        if body is None:
            start_response("204 No Content", [])
            return []
        headers = [("Content-Type", "application/json"), ("Content-Length", str(len(body)))]
        start_response("200 OK", headers)
        return [body]

    return answer


def serve_http(handler: Handler, host: str, port: int, on_ready: Callable[[str], None]) -> None:
    """Serves until interrupted. `on_ready` gets the URL, which matters when `port` is 0."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    server = create_server(
        application(handler), host=host, port=port, max_request_body_size=MAX_MESSAGE_BYTES + 1
    )
    bound = getattr(server, "effective_port", port)
    on_ready(f"http://{f'[{host}]' if ':' in host else host}:{bound}/")
    server.run()
