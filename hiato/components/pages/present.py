"""The presenter's view: large type, and only the sliders and charts chosen."""

from dataclasses import dataclass, replace

from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.briefing import panel
from hiato.components.briefing.captions import CAPTIONS
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.choices import Several
from hiato.components.frames import as_is
from hiato.components.language import tr
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen
from hiato.components.view import View, read_link
from hiato.messages import Refusal
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.scenario import Scenario

SLIDERS = Several(
    "present.sliders",
    "Sliders",
    {name: declared.label for name, declared in ASSUMPTIONS.items()},
    ",".join(panel.MAIN_SLIDERS),
)
CHARTS = Several(
    "present.charts",
    "Charts",
    {name: caption.title for name, caption in CAPTIONS.items()},
    "potential_growth,gross_debt",
)


@dataclass(frozen=True)
class Aside:
    """An unpinned scenario that the presenter has stepped away from, as a link of its own."""

    name: str = "present.aside"
    baseline: str = ""

    def check(self, given: object) -> Scenario:
        view, problems = read_link(str(given))
        if problems:
            raise Refusal(next(iter(problems.values())))
        return view.scenario


ASIDE = Aside()


def step(screen: Screen, direction: str) -> View:
    """Load the next or the previous of the baseline, the pins and the scenario that has no pin."""
    view, own = screen.view, screen.lineup.own
    aside = own.scenario if own.key == "own" else screen[ASIDE]
    order = list(dict.fromkeys([*(entry.scenario for entry in screen.lineup.kept), aside]))
    at = order.index(own.scenario) + (-1 if direction == "previous" else 1)
    return replace(view, scenario=order[at % len(order)]).choosing({ASIDE.name: View(aside).link()})


def layout(screen: Screen) -> Component:
    choosing = [
        part
        for choice in (SLIDERS, CHARTS)
        for part in (html.H2(tr(choice.label)), controls.switch(choice))
    ]
    bar = frames.toolbar(
        controls.action("←", "step", "previous", "Previous scenario (left arrow)"),
        controls.action("→", "step", "next", "Next scenario (right arrow)"),
        frames.region("name", "scenario-name"),
        frames.menu("Choose", [*choosing, frames.toolbar(*panel.period_switches())]),
        controls.command("Undo", "undo"),
        controls.command("◐", "theme", "Light or dark"),
        frames.page_link(tr("Leave"), "scenarios"),
    )
    return frames.first_screen(
        bar,
        frames.headlines(*MACRO),
        panel.comparison_bar(),
        html.Div(
            [frames.region("sliders", "card panel"), frames.region("cards")], className="stage"
        ),
    )


def answer(screen: Screen) -> Answer:
    charts, names = ResultCharts(screen), screen[CHARTS]
    cards = [frames.chart_card(f"{name}-chart") for name in names]
    return {
        **panel.comparison_parts(screen),
        **headline_texts(screen),
        **{f"{name}-chart": charts.result(name) for name in names},
        "name": html.H1(as_is(screen.lineup.own.name)),
        "sliders": [controls.slider(ASSUMPTIONS[name]) for name in screen[SLIDERS]],
        "cards": frames.grid(*cards, columns=min(len(cards), 2 if len(cards) <= 4 else 3))
        if cards
        else frames.note("No chart is chosen. Pick some under Choose."),
    }


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=lambda screen: [SLIDERS, CHARTS, ASIDE],
    actions={"step": step},
)
