"""The Why page: what makes two scenarios differ, and what each assumption does."""

from functools import cache

import numpy as np
from dash.development.base_component import Component
from markupsafe import Markup

from hiato.components import controls, frames, theme
from hiato.components.briefing import panel
from hiato.components.briefing.attribution import waterfall
from hiato.components.briefing.choices import result_choice, year_choice
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.briefing.tables import with_unit
from hiato.components.charts import BarChart, Bars
from hiato.components.formatting import exact, number
from hiato.components.language import tr
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen
from hiato.components.tables import table
from hiato.messages import Message, Refusal
from hiato.models.quarterly.outputs import OUTPUTS, Output
from hiato.models.questions.sensitivity import HORIZONS, Sensitivity, sensitivities

RESULT = result_choice("why")


def layout(screen: Screen) -> Component:
    return frames.beside(
        panel.scenario_panel(screen),
        frames.first_screen(
            frames.toolbar(
                frames.tabs("why"),
                controls.select(RESULT),
                controls.select(year_choice("why", screen)),
            ),
            frames.headlines(*MACRO),
            panel.comparison_bar(measure=False),
            frames.grid(frames.chart_card("waterfall"), frames.chart_card("tornado")),
        ),
        frames.table_card(
            "reckoner",
            "Ready reckoner",
            frames.note("Each change is made alone, to the scenario on the sliders, and is kept."),
            unit=frames.slot("reckoner-unit"),
        ),
    )


def _decimals(output: Output) -> int:
    return 2 if output.decimals else 0


def tornado(found: list[Sensitivity], output: Output, year: int, row: int) -> BarChart:
    def effect(one: Sensitivity, sign: int) -> float:
        results = one.effects.get(sign * one.assumption.nudge)
        return results[output.name][row] if results else np.nan

    ranked = sorted(
        found, key=lambda one: -np.nan_to_num(np.abs([effect(one, 1), effect(one, -1)])).max()
    )
    return BarChart(
        title=tr("What moves it in {year}", year=year),
        unit=output.unit,
        help="The effect of raising or lowering each assumption by the amount shown.",
        source="A side is missing where the change would leave the slider's range.",
        series=[
            Bars("Raised", [effect(one, 1) for one in ranked], theme.BLUE),
            Bars("Lowered", [effect(one, -1) for one in ranked], theme.PALE_GOLD),
        ],
        decimals=_decimals(output),
        labels=[
            tr("{label} ±{size}", label=tr(a.label), size=exact(a.nudge))
            for a in (one.assumption for one in ranked)
        ],
    )


def reckoner(screen: Screen, found: list[Sensitivity], output: Output) -> Markup:
    years = [screen.model.last_year + horizon for horizon in HORIZONS]
    rows = [screen.model.row(year) for year in years]
    lines = [
        [
            with_unit(one.assumption.label, one.assumption.unit),
            ("+" if size > 0 else "") + exact(size),
            *(number(effects[output.name][row], _decimals(output), signed=True) for row in rows),
        ]
        for one in found
        for size, effects in list(one.effects.items())[:1]
    ]
    headings = [
        tr("Year {n}, {year}", n=n, year=year) for n, year in zip(HORIZONS, years, strict=True)
    ]
    return table("Ready reckoner", ["Assumption", "Change", *headings], lines)


def answer(screen: Screen) -> Answer:
    output, year = OUTPUTS[screen[RESULT]], int(screen[year_choice("why", screen)])
    own = screen.lineup.own
    found = cache(lambda: sensitivities(screen.model, own.scenario))

    def explained() -> BarChart:
        if own.scenario == screen.lineup.reference.scenario:
            template = "Move a slider or choose a preset, to see why it differs from {name}."
            raise Refusal(Message(template, name=screen.lineup.reference.name))
        return waterfall(screen, own, output.name, year)

    return {
        **panel.panel_parts(screen),
        **panel.comparison_parts(screen, charts_of_all=False),
        **headline_texts(screen),
        "waterfall": explained,
        "tornado": lambda: tornado(found(), output, year, screen.model.row(year)),
        "reckoner-unit": f"{tr(output.label)}, {tr(output.unit)}",
        "reckoner": lambda: reckoner(screen, found(), output),
    }


PAGE = Page(
    layout=layout, answer=answer, choices=lambda screen: [RESULT, year_choice("why", screen)]
)
