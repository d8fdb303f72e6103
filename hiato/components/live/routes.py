"""The routes behind every page. They are private: each takes the link in a form, and keeps nothing.

/_live/PAGE       mode=drag, quick or later   → the page's fragments
/_sweep/PAGE      slider, mode=quick or later → those along its whole range
/_do/PAGE         action, argument or file    → the next link
/_download/PAGE   name, or fragment           → a file
"""

import json
import zlib
from collections.abc import Callable, Mapping
from contextlib import nullcontext, suppress
from dataclasses import replace
from functools import lru_cache
from importlib import import_module
from typing import Any, TypeVar

from flask import Flask, Response, abort, request
from flask.typing import ResponseReturnValue

from hiato.components.live import actions, changes, files, replies
from hiato.components.live.dash_pages import as_page, registered
from hiato.components.live.downloads import csv_of, sent
from hiato.components.live.link_state import THEME, LinkState, Problems, read_link
from hiato.components.live.page import File, Page
from hiato.components.live.page_context import PageContext, check_link, link_of, solve_scenarios
from hiato.components.live.sweep import page_along
from hiato.components.pages import PAGES
from hiato.components.translations import LANGUAGES, language, speaking, tr
from hiato.components.widgets import theme
from hiato.messages import Message, UserError, quoted
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.settings import Assumption
from hiato.service.jobs import Pending, Queue
from hiato.service.workspace import Workspace

T = TypeVar("T")
Handler = Callable[[Page, PageContext, Problems], ResponseReturnValue]

LARGEST_UPLOAD = 21 * 2**20  # a file of 20 MB, and the form around it
LARGEST_REQUEST = 2**20  # of any other kind
MODES = ("drag", "quick", "later")


def language_of(state: LinkState) -> str:
    """The link's, or else the browser's."""
    preferred = (code.split("-")[0].lower() for code, _ in request.accept_languages)
    return state.choices.get("lang") or next((c for c in preferred if c in LANGUAGES), "en")


def layout_key(context: PageContext) -> str:
    """The layout must be drawn again when this changes."""
    frozen = zlib.crc32(context.state.choices.get("round", "").encode())
    return f"{language()} {context.provenance} {context.earlier} {frozen}"


def page_named(name: str) -> Page:
    if name in PAGES:
        return import_module(f"hiato.components.pages.{name}").PAGE
    return as_page(registered().get(name) or abort(404))


def open_page(
    workspace: Workspace, name: str, state: LinkState, solve: bool = True
) -> tuple[PageContext, Problems]:
    """Check the link, then `solve` it. What fails either step is left out, and is a problem."""
    context, invalid = check_link(PageContext(workspace, state), name, page_named(name).choices)
    context, unsolved = solve_scenarios(context) if solve else (context, {})
    return context, invalid | unsolved


def wire(server: Flask, workspace: Workspace) -> None:
    server.config["MAX_FORM_MEMORY_SIZE"] = LARGEST_REQUEST
    sweeps = Queue()
    slow = Queue(behind=sweeps)

    @server.before_request
    def limit_size() -> None:
        upload = request.endpoint == "do" and request.mimetype == "multipart/form-data"
        request.max_content_length = LARGEST_UPLOAD if upload else LARGEST_REQUEST

    def route(kind: str, handler: Handler) -> None:
        def respond(name: str) -> ResponseReturnValue:
            page = page_named(name)
            if kind == "live" and "slider" in request.form and sweeps.crowded:
                return {"crowded": True}  # a move whose sweep is on its way would only delay it
            state, problems = read_link(request.form.get("link", ""))
            with speaking(language_of(state)):
                try:
                    heavy = kind == "download" or request.form.get("mode") == "later"
                    queue = slow if heavy else sweeps if kind == "sweep" else None
                    with queue.turn() if queue else nullcontext():
                        context, more = open_page(workspace, name, state, kind != "sweep")
                        return handler(page, context, problems | more)
                except Pending as pending:
                    return {"pending": tr(pending.args[0])}
                except UserError as error:
                    return {"error": tr(error.message)}

        server.add_url_rule(f"/_{kind}/<name>", kind, respond, methods=["POST"])

    route("live", _render)
    route("sweep", _sweep)
    route("do", _act)
    route("download", _download)


def _render(page: Page, context: PageContext, problems: Problems) -> dict[str, Any]:
    if problems:
        return {"problems": {key: tr(problem) for key, problem in problems.items()}}
    mode, dark = request.form.get("mode", "quick"), context[THEME] == "dark"
    if mode not in MODES:
        abort(400)
    fragments = page.render(context)
    if mode == "later":
        return {"fragments": replies.later(fragments, dark)}
    dragging = mode == "drag"
    drawn = (
        replies.dragged(fragments, dark, _unseen())
        if dragging
        else replies.at_once(fragments, dark)
    )
    reply = {"link": link_of(context), "layoutKey": layout_key(context), "fragments": drawn}
    with suppress(Pending):
        reply["colour"] = theme.css(context.scenario_set.own.colour)
        reply["draft"] = files.draft_name(context)
    return reply


def _sweep(page: Page, context: PageContext, problems: Problems) -> ResponseReturnValue:
    """The page along a slider of the scenario, or null where a drag must ask at every move."""
    slider, swept = ASSUMPTIONS.get(request.form.get("slider", "")), "null"
    if slider and not problems:
        others = context.state.scenario.but({slider.name: slider.baseline})
        link = replace(context.state, scenario=others).link()
        name, later = (request.view_args or {})["name"], request.form.get("mode") == "later"
        key = context.model, layout_key(context)
        swept = _swept(context.workspace, name, link, slider, later, _unseen(), key)
    return Response(swept, mimetype="application/json")


@lru_cache(maxsize=64)
def _swept(
    workspace: Workspace,
    page: str,
    link: str,
    slider: Assumption,
    later: bool,
    unseen: frozenset[str],
    cache_key: object,
) -> str:
    context = PageContext(workspace, read_link(link)[0], slider)
    return json.dumps(page_along(slider, page_named(page), context, later, unseen))


def _unseen() -> frozenset[str]:
    return frozenset(request.form.get("unseen", "").split())


def _act(page: Page, context: PageContext, problems: Problems) -> dict[str, Any]:
    name = request.form.get("action", "")
    if upload := request.files.get("file"):
        file = File(upload.filename or "", upload.read())
        state = _offered(name, actions.UPLOADS, page.uploads)(context, file)
        if name in actions.UPLOADS:  # the browser opens it as it would a link
            template = "Every scenario now starts from the file's gap and nowcast switch."
            notice = tr(template) if state.start != context.state.start else ""
            return {"link": state.link(), "open": True, "notice": notice}
    else:
        state = _offered(name, actions.ACTIONS, page.actions)(
            context, request.form.get("argument", "")
        )
    return {"link": state.link()}


def _download(page: Page, context: PageContext, problems: Problems) -> ResponseReturnValue:
    changes.refuse_if_unseen(context)
    if "fragment" not in request.form:
        name = request.form.get("name", "")
        return sent(_offered(name, actions.DOWNLOADS, page.downloads)(context))
    fragment = _offered(request.form["fragment"], page.render(context))
    return sent(csv_of(fragment() if callable(fragment) else fragment))


def _offered(name: str, *offers: Mapping[str, T]) -> T:
    for offer in offers:
        if name in offer:
            return offer[name]
    raise UserError(Message("This page has nothing called {given}.", given=quoted(name)))
