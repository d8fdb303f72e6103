"""The What would it take page: solve for the assumption that hits a target."""

from dataclasses import replace
from functools import cache

import numpy as np
from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.briefing import panel
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.choices import result_choice, year_choice
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.charts import Line, Points, XYChart
from hiato.components.choices import Options
from hiato.components.formatting import exact, number
from hiato.components.language import tr
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen
from hiato.components.view import View
from hiato.models.quarterly.outputs import OUTPUTS
from hiato.models.questions.targeting import SOLVABLE, TOLERANCE, Solution, solve_for
from hiato.models.settings import Assumption

LEVER = Options(
    "target.for", "Solve for", {name: a.label for name, a in SOLVABLE.items()}, "primary_balance"
)
OPENING_TARGETS = {
    "gross_debt": 90,
    "gdp_growth": 2.5,
    "potential_growth": 2.5,
    "output_gap": 0,
    "ipca": 3,
    "selic": 7,
    "exchange_rate": 6,
    "unemployment": 7,
    "nominal_gdp": 25_000,
    "primary_balance": 1,
    "nominal_balance": -5,
    "interest_bill": 7,
}
TARGETS = {
    name: Assumption(f"target.{name}", "Target", OUTPUTS[name].unit, -1e5, 1e5, 1, value, "")
    for name, value in OPENING_TARGETS.items()
}
LEAST_REACH = 0.1  # a result's rounding on screen: within it, a solution would be an accident
RESULT = result_choice("target", TARGETS)


def layout(screen: Screen) -> Component:
    question = frames.toolbar(
        controls.select(LEVER),
        controls.select(RESULT),
        frames.region("value"),
        controls.select(year_choice("target", screen)),
    )
    return frames.beside(
        panel.scenario_panel(screen),
        frames.first_screen(
            frames.toolbar(frames.tabs("target"), *panel.period_switches()),
            frames.headlines(*MACRO),
            html.Section([question, frames.region("verdict", "verdict")], className="card"),
            panel.comparison_bar(),
            frames.grid(frames.chart_card("curve"), frames.chart_card("result")),
        ),
    )


def _year(screen: Screen) -> int:
    return int(screen[year_choice("target", screen)])


def _target(screen: Screen) -> float:
    return screen[TARGETS[screen[RESULT]]]


def _solve(screen: Screen) -> Solution:
    scenario = screen.lineup.own.scenario
    return solve_for(
        screen.model, scenario, screen[LEVER], screen[RESULT], _target(screen), _year(screen)
    )


def apply(screen: Screen, _: str) -> View:
    """With as few decimals as still hit the target, so that the slider's box is readable."""
    found, scenario = _solve(screen), screen.view.scenario
    for decimals in range(2, 10):
        changed = scenario.but({screen[LEVER]: round(found.value, decimals)})
        outcome = screen.model.outcomes([changed], screen[RESULT], _year(screen))[0]
        if abs(outcome - found.outcome) < TOLERANCE:
            break
    return replace(screen.view, scenario=changed)


def verdict(screen: Screen, found: Solution) -> list[Component]:
    lever, output = SOLVABLE[screen[LEVER]], OUTPUTS[screen[RESULT]]
    if (reach := np.ptp(found.curve)) < LEAST_REACH:
        template = "{lever} hardly moves {result} in {year}: by {reach:.2f} over its whole range."
        words = {"lever": tr(lever.label), "result": tr(output.label), "year": _year(screen)}
        return [html.P(tr(template, reach=reach, **words), className="notice")]
    sentence = tr(
        "{lever}: {value} ({unit}). {result} is then {target} ({result_unit}) in {year}.",
        lever=tr(lever.label),
        value=number(found.value, 2),
        unit=tr(lever.unit),
        result=tr(output.label),
        target=exact(_target(screen)),
        result_unit=tr(output.unit),
        year=_year(screen),
    )
    button = "Apply the nearest" if found.shortfall else "Apply to the sliders"
    return [
        html.P(tr(found.shortfall or sentence), className="notice" if found.shortfall else None),
        controls.action(button, "apply", style_class="primary"),
    ]


def curve(screen: Screen, found: Solution) -> XYChart:
    lever, output, own = SOLVABLE[screen[LEVER]], OUTPUTS[screen[RESULT]], screen.lineup.own
    near = abs(found.outcome - _target(screen)) < 2 * np.ptp(found.curve)
    return XYChart(
        title=tr("{result} in {year}", result=tr(output.label), year=_year(screen)),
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
        guides=(None, _target(screen) if near else None),
    )


def answer(screen: Screen) -> Answer:
    found = cache(lambda: _solve(screen))
    return {
        **panel.panel_parts(screen),
        **panel.comparison_parts(screen),
        **headline_texts(screen),
        "value": controls.number_box(TARGETS[screen[RESULT]]),
        "result": ResultCharts(screen).result(screen[RESULT]),
        "verdict": lambda: verdict(screen, found()),
        "curve": lambda: curve(screen, found()),
    }


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=lambda screen: [LEVER, RESULT, *TARGETS.values(), year_choice("target", screen)],
    actions={"apply": apply},
)
