"""The application, its guards, and the server that it runs in."""

import logging
import re
import tempfile
from collections.abc import Callable
from pathlib import Path
from urllib.parse import urlencode

import jinja2
from flask import Flask, Response, abort, render_template, request
from waitress.server import create_server
from werkzeug.exceptions import HTTPException

from b3_conformance.reports.language import spoken
from b3_conformance.reports.rendering import asset, finalize
from b3_conformance.support.errors import CannotRun
from b3_conformance.support.translation import SPOKEN, Code
from b3_conformance.web import browse, calculate, spreadsheet, verdict
from b3_conformance.web.jobs import Desk

MAX_UPLOAD_BYTES = 64 * 1024**2
_OUR_HOSTS = re.compile(r"(127\.0\.0\.1|localhost)(:[0-9]{1,5})?")
_HEADERS = {
    "Content-Security-Policy": "default-src 'none'; style-src 'self'; form-action 'self'; "
    "base-uri 'none'; frame-ancestors 'none'",
    "X-Content-Type-Options": "nosniff",
    "Referrer-Policy": "same-origin",
    "Cache-Control": "no-store",
}
_TROUBLES = {
    403: "This page answers only itself, on this computer.",
    404: "There is no such page. Files are kept only while the program runs.",
    413: (
        f"The upload is over the limit of {MAX_UPLOAD_BYTES // 2**20} "
        f"MiB. The commands take larger files."
    ),
}


def application(folder: Path, lang: Code = "en") -> Flask:
    """It keeps what it is given under `folder`."""
    app = Flask(__name__, static_folder=None)
    app.config |= {"MAX_CONTENT_LENGTH": MAX_UPLOAD_BYTES, "DESK": Desk(folder)}
    app.jinja_options = {
        "finalize": finalize,
        "undefined": jinja2.StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    for room in (calculate, spreadsheet, verdict, browse):
        app.register_blueprint(room.pages)

    @app.before_request
    def enter() -> None:
        wanted = request.args.get("lang") or request.cookies.get("b3-lang") or lang
        SPOKEN.set("pt-BR" if wanted == "pt-BR" else "en")
        _require_our_own()

    @app.after_request
    def leave(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        if "lang" in request.args:
            response.set_cookie("b3-lang", SPOKEN.get(), samesite="Strict", httponly=True)
        return response

    @app.context_processor
    def words() -> dict[str, object]:
        asked = [(k, v) for k, v in request.args.items(multi=True) if k != "lang"]
        other = "en" if spoken().portuguese else "pt-BR"
        here = request.path if request.method == "GET" and request.url_rule else "/"
        switch = f"{here}?{urlencode([*asked, ('lang', other)])}"
        return {"say": spoken(), "_": spoken().text, "other_language": switch}

    @app.errorhandler(HTTPException)
    def trouble(error: HTTPException) -> tuple[str, int]:
        cause = _TROUBLES.get(error.code or 0, "That request could not be understood.")
        return render_template("trouble.html", cause=cause), error.code or 500

    @app.errorhandler(CannotRun)
    def cannot(error: CannotRun) -> tuple[str, int]:
        return render_template("trouble.html", cause=app.config["DESK"].told(error)), 400

    @app.get("/")
    def home() -> str:
        return render_template("home.html")

    @app.get("/style.css")
    def style() -> Response:
        own = Path(__file__).with_name("templates").joinpath("web.css").read_text(encoding="utf-8")
        return Response(str(asset("page.css")) + own, mimetype="text/css")

    @app.get("/favicon.ico")
    def no_icon() -> tuple[str, int]:
        return "", 204

    return app


def _require_our_own() -> None:
    """Another site can send a browser here, by a form or by a name that it points at loopback."""
    host = request.headers.get("Host", "")
    foreign_origin = request.headers.get("Origin", f"http://{host}") != f"http://{host}"
    foreign_site = request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
    if not _OUR_HOSTS.fullmatch(host) or foreign_origin or (foreign_site and request.path != "/"):
        abort(403)


def serve(port: int, lang: Code, on_ready: Callable[[str], None]) -> None:
    """Until interrupted. Then every file that it was given, or made, is deleted."""
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory(prefix="b3-web-", ignore_cleanup_errors=True) as folder:
        app = application(Path(folder), lang)
        try:
            # Up to this size the application gets to say, in words, that an upload is too large.
            server = create_server(app, host="127.0.0.1", port=port, max_request_body_size=1024**3)
        except OSError as error:
            raise CannotRun(f"cannot serve on port {port}: {error.strerror}") from None
        on_ready(f"http://127.0.0.1:{getattr(server, 'effective_port', port)}/")
        try:
            server.run()
        finally:
            app.config["DESK"].close()
