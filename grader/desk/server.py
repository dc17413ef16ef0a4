"""The page's addresses, and the checks that keep other sites and other people out."""

from __future__ import annotations

import hmac
import io
import json
import logging
import secrets
import threading
from collections.abc import Callable
from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, request, send_from_directory
from PIL import Image
from pydantic import ValidationError
from waitress import create_server, wasyncore

from grader.desk import views
from grader.desk.choices import ORIGIN, Choice
from grader.desk.session import Session
from grader.errors import InputError
from grader.resources import TEMPLATES

HOST = "127.0.0.1"
_MOST_BYTES = 1024**2  # of a request
_HEADERS = {
    # A problem's own tables and figures have style attributes, and its images are inside the text.
    "Content-Security-Policy": "default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; "
    "style-src-attr 'unsafe-inline'; img-src 'self' data:; font-src 'self'; base-uri 'none'; "
    "form-action 'none'; frame-ancestors 'none'",
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
# Windows may have other types on record for these, and a browser would then refuse them.
_TYPES = {".js": "text/javascript", ".css": "text/css", ".otf": "font/otf", ".ttf": "font/ttf"}


def serve(session: Session, port: int, ready: Callable[[str], object]) -> None:
    """Answer until the instructor presses Finish or Ctrl-C. `ready` gets the page's address."""
    secret, finished = secrets.token_urlsafe(24), threading.Event()
    sockets: dict[int, Any] = {}
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # requests may wait their turn
    app = _app(session, secret, finished)
    try:
        server = create_server(app, sockets, host=HOST, port=port, max_request_body_size=_MOST_BYTES)
    except (OSError, ValueError, OverflowError) as error:
        wasyncore.close_all(sockets)
        raise InputError(
            f"cannot listen on port {port} ({error}). Choose another, or leave it out."
        ) from None
    try:
        ready(f"http://{HOST}:{server.effective_port}/{secret}/")
        while not finished.is_set():
            wasyncore.loop(timeout=0.2, map=sockets, count=1)
    except KeyboardInterrupt:
        pass
    finally:
        server.task_dispatcher.shutdown()  # waits for a decision that is being saved
        wasyncore.close_all(sockets)


def _json(data: object, status: int = 200) -> Response:
    return Response(json.dumps(data), status, mimetype="application/json")


def _picture(run: Path, name: str, turns: int = 0) -> Response:
    """A picture from the run folder, after some quarter turns clockwise."""
    stored = send_from_directory(run.resolve(), name)
    if not turns % 4:
        return stored
    stored.direct_passthrough, turned = False, io.BytesIO()
    with stored, Image.open(io.BytesIO(stored.get_data())) as image:
        image.rotate(-90 * (turns % 4), expand=True).save(turned, "PNG", compress_level=1)
    return Response(turned.getvalue(), mimetype="image/png")


def _guard(app: Flask, secret: str) -> None:
    @app.before_request
    def check() -> None:
        port = request.environ["SERVER_PORT"]
        host, origin = request.headers.get("Host"), request.headers.get("Origin")
        given = request.path.split("/")[1].encode()
        if (
            host not in (f"{HOST}:{port}", f"localhost:{port}")
            or origin not in (None, f"http://{host}")
            or not hmac.compare_digest(given, secret.encode())
        ):
            abort(403, "Open the whole address that `grader review` printed.")

    @app.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        return response

    @app.errorhandler(InputError)
    def refused(error: InputError) -> Response:
        in_a_file = error.place and error.place.file != ORIGIN
        return _json({"error": str(error) if in_a_file else views.sentence(error.message)}, 409)

    @app.errorhandler(ValidationError)
    def malformed(error: ValidationError) -> Response:
        return _json({"error": "The request was not understood. Load the page again."}, 400)


def _app(session: Session, secret: str, finished: threading.Event) -> Flask:
    app, root = Flask(__name__, static_folder=None), f"/{secret}"
    _guard(app, secret)

    def overview() -> Response:
        return _json(views.overview(session.open) | {"messages": session.take_messages()})

    @app.get(f"{root}/")
    def page() -> Response:
        return send_from_directory(TEMPLATES, "desk/review.html", mimetype="text/html")

    @app.get(f"{root}/<path:name>")
    def asset(name: str) -> Response:
        return send_from_directory(TEMPLATES, name, mimetype=_TYPES.get(Path(name).suffix) or abort(404))

    @app.get(f"{root}/items")
    def items() -> Response:
        session.refresh()
        return overview()

    @app.get(f"{root}/items/<item_id>")
    def item(item_id: str) -> Response:
        current = session.open
        return _json(views.detail(current, current.item(item_id)))

    @app.get(f"{root}/items/<item_id>/picture")
    def picture(item_id: str) -> Response:
        current = session.open
        item = current.item(item_id)
        return _picture(session.folder.path, current.paper.cut_out(item) or item.picture)

    @app.get(f"{root}/items/<item_id>/pages/<int:index>/<int:turns>")
    def whole_page(item_id: str, index: int, turns: int) -> Response:
        current = session.open
        pages = current.paper.pages(current.item(item_id))
        return _picture(session.folder.path, pages[index].picture if pages[index:] else abort(404), turns)

    @app.get(f"{root}/students")
    def students() -> Response:
        return _json(views.roster(session.open))

    @app.post(f"{root}/try")
    def try_choice() -> Response:
        return _json(views.marks(session.open.outcome(Choice.model_validate(request.json))[1]))

    @app.post(f"{root}/decide")
    def decide() -> Response:
        session.decide(Choice.model_validate(request.json))
        return overview()

    @app.post(f"{root}/undo/<int:step>")
    def undo(step: int) -> Response:
        session.undo(step)
        return overview()

    @app.post(f"{root}/finish")
    def finish() -> Response:
        response = _json({})
        response.call_on_close(finished.set)
        return response

    return app
