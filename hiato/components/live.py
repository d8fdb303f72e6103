"""The routes behind every page. They are private: each takes the link in a form, and keeps nothing.

/_live/PAGE       mode=drag, quick or later   → the page's parts
/_do/PAGE         action, argument or file    → the next link
/_download/PAGE   name, or part               → a file
"""

from collections.abc import Callable, Mapping
from contextlib import nullcontext, suppress
from typing import Any, TypeVar

from flask import Flask, abort, request
from flask.typing import ResponseReturnValue

from hiato.components import pins, theme
from hiato.components.downloads import csv_of, sent
from hiato.components.language import LANGUAGES, language, speaking, tr
from hiato.components.page import File, Page, link_of, opened, page_named
from hiato.components.pages import PAGES
from hiato.components.parts import later_parts, quick_parts
from hiato.components.screen import Screen
from hiato.components.view import THEME, Problems, View, read_link
from hiato.jobs import Line, Pending
from hiato.messages import Message, Refusal, quoted
from hiato.workspace import Workspace

T = TypeVar("T")
Handler = Callable[[Page, Screen, Problems], ResponseReturnValue]

LARGEST_UPLOAD = 21 * 2**20  # a file of 20 MB, and the form around it
LARGEST_REQUEST = 2**20  # of any other kind
MODES = ("drag", "quick", "later")


def language_of(view: View) -> str:
    """The link's, or else the browser's."""
    preferred = (code.split("-")[0].lower() for code, _ in request.accept_languages)
    return view.choices.get("lang") or next((c for c in preferred if c in LANGUAGES), "en")


def frame_of(screen: Screen) -> str:
    """The layout must be drawn again when this changes."""
    return f"{language()} {screen.data.digest}"


def wire(server: Flask, workspace: Workspace) -> None:
    server.config["MAX_FORM_MEMORY_SIZE"] = LARGEST_REQUEST
    line = Line()

    @server.before_request
    def limit_size() -> None:
        upload = request.endpoint == "do" and request.mimetype == "multipart/form-data"
        request.max_content_length = LARGEST_UPLOAD if upload else LARGEST_REQUEST

    def route(kind: str, handler: Handler) -> None:
        def respond(page: str) -> ResponseReturnValue:
            if page not in PAGES:
                abort(404)
            view, problems = read_link(request.form.get("link", ""))
            with speaking(language_of(view)):
                try:
                    heavy = kind == "download" or request.form.get("mode") == "later"
                    with line.turn() if heavy else nullcontext():
                        screen = opened(workspace, page, view, problems)
                        return handler(page_named(page), screen, problems)
                except Pending as pending:
                    return {"pending": tr(pending.args[0])}
                except Refusal as refusal:
                    return {"refusal": tr(refusal.message)}

        server.add_url_rule(f"/_{kind}/<page>", kind, respond, methods=["POST"])

    route("live", _answer)
    route("do", _act)
    route("download", _download)


def _answer(page: Page, screen: Screen, problems: Problems) -> dict[str, Any]:
    if problems:
        return {"problems": {key: tr(problem) for key, problem in problems.items()}}
    mode, dark = request.form.get("mode", "quick"), screen[THEME] == "dark"
    if mode not in MODES:
        abort(400)
    answer = page.answer(screen)
    if mode == "later":
        return {"parts": later_parts(answer, dark)}
    reply = {
        "link": link_of(screen),
        "frame": frame_of(screen),
        "parts": quick_parts(answer, mode == "drag", dark),
    }
    with suppress(Pending):
        reply["colour"] = theme.css(screen.lineup.own.colour)
    return reply


def _act(page: Page, screen: Screen, problems: Problems) -> dict[str, Any]:
    name = request.form.get("action", "")
    if upload := request.files.get("file"):
        file = File(upload.filename or "", upload.read())
        view = _offered(name, pins.UPLOADS, page.uploads)(screen, file)
    else:
        view = _offered(name, pins.ACTIONS, page.actions)(screen, request.form.get("argument", ""))
    return {"link": view.link()}


def _download(page: Page, screen: Screen, problems: Problems) -> ResponseReturnValue:
    if "part" not in request.form:
        name = request.form.get("name", "")
        return sent(_offered(name, pins.DOWNLOADS, page.downloads)(screen))
    part = _offered(request.form["part"], page.answer(screen))
    return sent(csv_of(part() if callable(part) else part))


def _offered(name: str, *offers: Mapping[str, T]) -> T:
    for offer in offers:
        if name in offer:
            return offer[name]
    raise Refusal(Message("This page has nothing called {given}.", given=quoted(name)))
