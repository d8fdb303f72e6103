"""The presenter's view: large type, and only the sliders and charts chosen."""

from collections.abc import Callable
from functools import partial

from dash import html
from dash.development.base_component import Component

from hiato.components.briefing import budget_charts, panel, stepping
from hiato.components.briefing.attribution import explained
from hiato.components.briefing.captions import CAPTIONS, CHARTABLE
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.fans import live_fan
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.briefing.scorecard import live_scorecard, scorecard_card
from hiato.components.briefing.view_menu import ticks, view_fields
from hiato.components.live.link_state import FREQUENCY, FRONT
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.cards import as_is
from hiato.components.widgets.choices import Several
from hiato.components.widgets.markup import remembered
from hiato.models.assumptions import ASSUMPTIONS

FEWEST_SLIDERS = 4

SLIDERS = Several(
    "present.sliders",
    "Sliders",
    {"auto": "Those that define the scenario", **FRONT.options},
    "auto",
)
CHARTS = Several("present.charts", "Charts", CHARTABLE, "potential_growth,gross_debt")


def _why(context: PageContext) -> Slow:
    return Slow(partial(explained, context, "gross_debt", context.year or context.until))


EXHIBITS: dict[str, tuple[str, Callable[[PageContext], Slow]]] = {
    "scorecard": ("Scorecard", live_scorecard),
    "why": ("Why debt differs", _why),
    "fan_gross_debt": ("Fan of debt", partial(live_fan, name="gross_debt")),
    "fan_gdp_growth": ("Fan of growth", partial(live_fan, name="gdp_growth")),
    "fan_output_gap": ("Fan of the gap", partial(live_fan, name="output_gap")),
    "fan_ipca": ("Fan of IPCA", partial(live_fan, name="ipca")),
    "fan_selic": ("Fan of the Selic", partial(live_fan, name="selic")),
}
BUDGET = {f"budget_{name}": title for name, title in budget_charts.TITLES.items()}
MORE = Several(
    "present.also", "Also show", {k: title for k, (title, _) in EXHIBITS.items()} | BUDGET, ""
)


def layout(context: PageContext) -> Component:
    offered = {name: CHARTABLE[name] for name in (*CAPTIONS, *context[CHARTS])}
    usual = Several(CHARTS.name, CHARTS.label, offered, CHARTS.baseline)
    choosing = [*ticks(usual, MORE, SLIDERS), view_fields(context), controls.switch(FREQUENCY)]
    bar = cards.toolbar(
        controls.action("←", "step", "previous", "Previous scenario (left arrow)"),
        controls.action("→", "step", "next", "Next scenario (right arrow)"),
        cards.region("name", "scenario-name"),
        cards.region("buttons", "stage-buttons"),
        cards.menu("Choose", choosing, style_class="form"),
        controls.command("Undo", "undo"),
        controls.command("◐", "theme", "Light or dark"),
        cards.page_link(tr("Leave"), "scenarios"),
    )
    side = html.Div(
        [cards.region("sliders"), cards.slot("changed", "changed")], className="card panel"
    )
    return cards.first_screen(
        bar,
        cards.headlines(*MACRO),
        panel.comparison_bar(),
        html.Div([side, cards.region("cards")], className="stage"),
    )


def slider_names(context: PageContext) -> list[str]:
    """Those that the scenario moves; then, so that they seldom change places, those that the other
    scenarios move and those in front."""
    chosen, scenarios = set(context[SLIDERS]), context.scenario_set
    if "auto" in chosen:
        own = ASSUMPTIONS.keys() & scenarios.own.scenario.changes()
        moved = [n for e in scenarios.visible for n in e.scenario.changes() if n in ASSUMPTIONS]
        spare = [name for name in dict.fromkeys([*moved, *context[FRONT]]) if name not in own]
        chosen |= {*own, *spare[: max(FEWEST_SLIDERS - len(own), 0)]}
    return [name for name in ASSUMPTIONS if name in chosen]


@remembered
def _sliders(*names: str) -> list[html.Div]:
    return [controls.slider(ASSUMPTIONS[name]) for name in names]


@remembered
def _cards(*names: str) -> Component:
    shown = [
        scorecard_card() if n == "scorecard" else cards.chart_card(f"{n}-chart") for n in names
    ]
    if not shown:
        return cards.note("No chart is chosen. Pick some under Choose.")
    count = len(names) - ("scorecard" in names)  # it takes a row of its own
    return cards.grid(*shown, columns=2 if count == 4 else min(max(count, 1), 3))


@remembered
def _buttons(unpinned: bool, pins: bool, waiting: bool) -> list[html.Button]:
    pin = controls.action("Pin", "pin", style_class="primary")
    reveal = controls.action("Show all" if waiting else "One by one", "reveal")
    return [pin] * unpinned + [reveal] * pins


def render(context: PageContext) -> Fragments:
    pins, waiting = len(context.scenario_set.visible) > 1, bool(context[stepping.UNREVEALED])
    context = stepping.as_revealed(context)
    own = context.scenario_set.own
    if context.scenario_set.highlighted is None:
        context = context.showing(context.state.choosing({"highlight": own.key}))
    charts, names, more = ResultCharts(context), context[CHARTS], context[MORE]
    budget = budget_charts.first_screen(context) if BUDGET.keys() & more else {}
    later = [name for name in more if name in EXHIBITS]
    return {
        **panel.comparison_fragments(context),
        **headline_texts(context),
        **{f"{name}-chart": charts.result(name) for name in names},
        **{n if n == "scorecard" else f"{n}-chart": EXHIBITS[n][1](context) for n in later},
        **{f"budget_{n}-chart": chart for n, chart in budget.items() if f"budget_{n}" in more},
        "name": html.H1(as_is(own.name)),
        "buttons": _buttons(own.key == "own", pins, waiting),
        "changed": panel.changes(own.scenario),
        "sliders": _sliders(*slider_names(context)),
        "cards": _cards(*sorted([*names, *more], key=lambda name: name != "scorecard")),
    }


PAGE = Page(
    layout=layout,
    render=render,
    choices=lambda context: [SLIDERS, CHARTS, MORE, stepping.ASIDE, stepping.UNREVEALED],
    actions={"step": stepping.step, "reveal": stepping.reveal},
)
