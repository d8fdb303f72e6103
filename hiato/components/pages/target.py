"""The What would it take page: solve for the assumption that hits a target."""

from dataclasses import replace

import numpy as np
from dash import html
from dash.development.base_component import Component

from hiato.components.briefing import panel
from hiato.components.briefing.choices import year_choice
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.briefing.target import (
    LEVER,
    RESULT,
    TARGETS,
    answer,
    answer_chart,
    moves,
    solution,
    target_value,
    target_year,
)
from hiato.components.live.link_state import LinkState
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.charts import Line, Points, XYChart
from hiato.models.quarterly.projection.outputs import RESULTS
from hiato.models.questions.targeting import SOLVABLE, TOLERANCE, Solution


def layout(context: PageContext) -> Component:
    question = cards.toolbar(
        controls.select(LEVER),
        controls.select(RESULT),
        cards.region("value"),
        controls.select(year_choice("target", context)),
        controls.action(tr("Stabilise debt by {year}", year=_soon(context)), "stabilise"),
    )
    return cards.beside(
        panel.scenario_panel(context),
        cards.first_screen(
            cards.toolbar(cards.tabs("target"), *panel.period_switches(context)),
            cards.headlines(*MACRO),
            html.Section([question, cards.region("verdict", "verdict")], className="card"),
            panel.comparison_bar(),
            cards.grid(cards.chart_card("curve"), cards.chart_card("result")),
        ),
    )


def _soon(context: PageContext) -> int:
    return context.model.last_year + 4  # when the primary balance slider has phased in


def stabilise(context: PageContext, _: str) -> LinkState:
    """Ask for the primary balance with which debt stops rising."""
    asked = {RESULT.name: "debt_change", year_choice("target", context).name: str(_soon(context))}
    return context.state.choosing(asked | {LEVER.name: None, TARGETS["debt_change"].name: None})


def apply(context: PageContext, _: str) -> LinkState:
    """With as few decimals as still hit the target, so that the slider's box is readable."""
    found, scenario = solution(context), context.state.scenario
    for decimals in range(2, 10):
        changed = scenario.but({context[LEVER]: round(found.value, decimals)})
        outcome = context.model.outcomes([changed], context[RESULT], target_year(context))[0]
        if abs(outcome - found.outcome) < TOLERANCE:
            break
    return replace(context.state, scenario=changed)


def verdict(context: PageContext, found: Solution) -> list[Component]:
    if not moves(found):
        return [html.P(answer(context, found), className="notice")]
    button = "Apply the nearest" if found.shortfall else "Apply to the sliders"
    return [
        html.P(answer(context, found), className="notice" if found.shortfall else None),
        controls.action(button, "apply", style_class="primary"),
    ]


def curve(context: PageContext, found: Solution) -> XYChart:
    lever, output, own = (
        SOLVABLE[context[LEVER]],
        RESULTS[context[RESULT]],
        context.scenario_set.own,
    )
    near = abs(found.outcome - target_value(context)) < 2 * np.ptp(found.curve)
    return XYChart(
        title=tr("{result} in {year}", result=tr(output.label), year=target_year(context)),
        unit="across the slider's range",
        help="The dotted line is the target.",
        source="Every other assumption stays as on the sliders.",
        series=[
            Line(output.label, found.curve, own.colour, keyed=False),
            Points(
                "Nearest" if found.shortfall else "Solution",
                [found.outcome],
                own.colour,
                x=[found.value],
                size=13,
            ),
        ],
        decimals=2,
        x=found.tried,
        x_title=tr("{label}, {unit}", label=tr(lever.label), unit=tr(lever.unit)),
        y_title=output.unit,
        guides=(None, target_value(context) if near else None),
    )


def render(context: PageContext) -> Fragments:
    return {
        **panel.panel_fragments(context),
        **panel.comparison_fragments(context),
        **headline_texts(context),
        "value": controls.number_box(TARGETS[context[RESULT]]),
        "result": Slow(lambda: answer_chart(context), lambda: answer_chart(context, solved=False)),
        "verdict": Slow(lambda: verdict(context, solution(context))),
        "curve": Slow(lambda: curve(context, solution(context))),
    }


PAGE = Page(
    layout=layout,
    render=render,
    choices=lambda context: [LEVER, RESULT, *TARGETS.values(), year_choice("target", context)],
    actions={"apply": apply, "stabilise": stabilise},
)
