"""A page's fragments as `fragments.js` takes them: on release, later, and in a drag."""

from collections.abc import Callable, Collection
from typing import Any

from markupsafe import Markup

from hiato.components.live.page import Fragment, Fragments, Slow
from hiato.components.translations import tr
from hiato.components.widgets import theme
from hiato.components.widgets.charts import Chart
from hiato.components.widgets.markup import markup
from hiato.messages import UserError
from hiato.service.jobs import Pending

Reply = dict[str, dict[str, Any]]

LATER = {"later": True}


def at_once(fragments: Fragments, dark: bool) -> Reply:
    return {name: LATER if callable(x) else _as_json(x, dark) for name, x in fragments.items()}


def later(fragments: Fragments, dark: bool) -> Reply:
    def computed(compute: Callable[[], Fragment]) -> dict[str, Any]:
        try:
            return _as_json(compute(), dark)
        except Pending as pending:
            return {"pending": tr(pending.args[0])}
        except UserError as error:
            return {"error": tr(error.message)}

    return {name: computed(x) for name, x in fragments.items() if callable(x)}


def dragged(fragments: Fragments, dark: bool, unseen: Collection[str]) -> Reply:
    """What is out of sight waits for the release."""

    def quickly(fragment: Fragment | Callable[[], Fragment]) -> dict[str, Any]:
        if isinstance(fragment, Slow) and fragment.draft:
            fragment = fragment.draft()
        return LATER if callable(fragment) else _as_json(fragment, dark, dragging=True)

    return {name: LATER if name in unseen else quickly(x) for name, x in fragments.items()}


def slow_in_sight(fragments: Fragments, unseen: Collection[str]) -> dict[str, Slow]:
    return {n: x for n, x in fragments.items() if isinstance(x, Slow) and n not in unseen}


def dragged_later(fragments: Fragments, dark: bool, unseen: Collection[str]) -> Reply:
    """What fails may do so only elsewhere in the slider's range, so the release says why."""

    def computed(fragment: Slow) -> dict[str, Any]:
        try:
            return _as_json(fragment(), dark, dragging=True)
        except UserError:
            return LATER

    return {name: computed(x) for name, x in slow_in_sight(fragments, unseen).items()}


def _as_json(fragment: Fragment, dark: bool, dragging: bool = False) -> dict[str, Any]:
    if isinstance(fragment, str) and not isinstance(fragment, Markup):
        return {"text": fragment}
    if not isinstance(fragment, Chart):
        return {"html": markup(fragment)}
    figure = fragment.drag_figure() if dragging else fragment.figure()
    return {
        "figure": theme.darkened(figure) if dark else figure,
        "title": tr(fragment.title),
        "unit": tr(fragment.unit),
        "source": f"{tr(fragment.help)} {tr(fragment.source)}",
        "keys": fragment.keys(),
    }
