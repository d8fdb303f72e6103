"""The Data page: what is held and where it came from; importing, refreshing and undoing."""

import uuid
from functools import partial

from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.charts import TimeChart
from hiato.components.data import actions, inventory, preview
from hiato.components.data.choices import FILE, charted, choices
from hiato.components.data.moves import moves
from hiato.components.data.series_chart import held_chart, preview_chart
from hiato.components.formatting import month
from hiato.components.frames import as_is
from hiato.components.language import tr
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen
from hiato.data import store
from hiato.messages import Message, Refusal

KINDS = ".csv,.tsv,.txt,.xls,.xlsx,.json"


def layout(screen: Screen) -> Component:
    return frames.beside(
        frames.panel(
            controls.upload("Drop a file here, or click to choose one", "drop", KINDS, "drop"),
            frames.note("CSV, Excel or JSON, as the source gives it; up to 20 MB."),
            frames.region("settings", "spaced"),
        ),
        frames.region("verdict"),
        frames.chart_card("series", height=340),
        frames.region("moves", "stack"),
        frames.region("inventory", "stack"),
    )


def _in_use(screen: Screen) -> list[Component]:
    data, change = screen.data, store.change_of(screen.data.name)
    reach = tr("GDP to {gdp}; IPCA to {ipca}.", gdp=data["gdp"].index[-1], ipca=month(data.date))
    buttons = [controls.action("Refresh from the official sources", "refresh", uuid.uuid4().hex)]
    if change is None:
        made: list = [tr("The official statistics that come with Hiato.")]
    elif change.status == "refreshed":
        made = [tr("Last change: refreshed on {day}.", day=change.day)]
    else:
        made = [tr("Last change, on {day}: imported", day=change.day), " ", as_is(change.source)]
    if change:
        buttons.append(controls.action("Undo the last change", "undo-data", data.name))
    if data.name != store.default_name():
        scope = "These data belong to this link: only those who open it see them."
        if actions.is_local():
            buttons.append(controls.action("Use these data by default", "use-by-default"))
        buttons.append(controls.action("Back to the server's data", "back-to-default"))
    elif actions.is_local():
        scope = "A change here is kept on this computer, and can be undone."
    else:
        scope = "This server is shared: a change here shows only in your link."
    lines = [html.P(reach, className="strong"), html.P(made), frames.note(scope)]
    if change and change.status == "refreshed" and change.notes:
        failed = tr("Series not refreshed: {n}. The warnings say why.", n=len(change.notes))
        lines.insert(2, html.P(failed, className="notice"))
    return [html.H2(tr("Data in use")), *lines, *buttons]


def _previewed(screen: Screen) -> TimeChart:
    try:
        proposed = preview.proposal(screen)
    except Refusal:
        raise Refusal(Message("The preview will be here.")) from None
    name, series = next(iter(proposed.series.items()))
    return preview_chart(screen.data, name, series, proposed.source)


def answer(screen: Screen) -> Answer:
    data = screen.data
    held = {
        "inventory": [
            *inventory.series_tables(data),
            inventory.larger_tables(),
            frames.card("Bridges and stand-ins", inventory.stand_ins_table(data)),
        ]
    }
    if screen[FILE]:
        return held | {
            "settings": partial(preview.settings, screen),
            "verdict": partial(preview.verdict, screen),
            "series": partial(_previewed, screen),
            "moves": [],
        }
    return held | {
        "settings": _in_use(screen),
        "verdict": [],
        "series": partial(held_chart, data, screen[charted(screen)]),
        "moves": partial(moves, screen) if store.change_of(data.name) else [],
    }


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=choices,
    uploads={"drop": actions.drop},
    actions={
        "cancel": actions.cancel,
        "confirm": actions.confirm,
        "refresh": actions.refresh,
        "undo-data": actions.undo,
        "use-by-default": actions.use_by_default,
        "back-to-default": actions.back_to_default,
    },
)
