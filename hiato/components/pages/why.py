"""The Why page: what makes two scenarios differ, and what each assumption does."""

from functools import cache, partial

import numpy as np
from dash.development.base_component import Component

from hiato.components.briefing import outside, panel
from hiato.components.briefing.attribution import explained, steps_chart
from hiato.components.briefing.choices import result_choice, year_choice
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.briefing.tables import with_unit
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls, theme
from hiato.components.widgets.charts import BarChart, Bars
from hiato.components.widgets.formatting import exact, number
from hiato.components.widgets.tables import Table, table
from hiato.models.quarterly.projection.outputs import RESULTS, Output
from hiato.models.questions.outside import REST, Outside
from hiato.models.questions.sensitivity import HORIZONS, Sensitivity, sensitivities
from hiato.service.results import debt_difference

RESULT = result_choice("why")
MOST_BARS = 14


def layout(context: PageContext) -> Component:
    return cards.beside(
        panel.scenario_panel(context),
        cards.first_screen(
            cards.toolbar(
                cards.tabs("why"),
                controls.select(RESULT),
                controls.select(year_choice("why", context)),
            ),
            cards.headlines(*MACRO),
            panel.comparison_bar(measure=False),
            cards.grid(cards.chart_card("waterfall"), cards.chart_card("tornado")),
        ),
        *(cards.chart_card(f"outside-{key}", height=320) for key in _replayable(context)),
        cards.table_card(
            "reckoner",
            "Ready reckoner",
            cards.note("Each change is made alone, to the scenario on the sliders, and is kept."),
            unit=cards.slot("reckoner-unit"),
        ),
    )


def _replayable(context: PageContext) -> dict[str, Outside]:
    own = {key: x for key, x in outside.projections(context).items() if key in outside.SLOTS}
    return {key: projection for key, projection in own.items() if projection.can_be_replayed}


def against_outside(context: PageContext, projection: Outside, year: int) -> BarChart:
    """Why the debt on the sliders differs from another forecaster's."""
    own, name = context.scenario_set.own, tr(projection.name)
    parts = debt_difference(context.model, own.scenario, projection, year)
    ours = context.results(own.scenario)["gross_debt"][context.model.row(year)]
    if REST not in parts:
        name = tr("{name}, replayed", name=name)
    return steps_chart(
        dict(parts.items()),
        RESULTS["gross_debt"],
        year,
        own,
        (name, ours - parts.sum()),
        "Each bar is the effect of our path in place of theirs, averaged over every order.",
    )


def _decimals(output: Output) -> int:
    return 2 if output.decimals else 0


def tornado(found: list[Sensitivity], output: Output, year: int, row: int) -> BarChart:
    def effect(one: Sensitivity, sign: int) -> float:
        size = sign * abs(one.assumption.nudge)
        return one.effects[size][row] if size in one.effects else np.nan

    ranked = sorted(
        found, key=lambda one: -np.nan_to_num(np.abs([effect(one, 1), effect(one, -1)])).max()
    )[:MOST_BARS]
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
            tr("{label} ±{size}", label=tr(a.label), size=exact(abs(a.nudge)))
            for a in (one.assumption for one in ranked)
        ],
    )


def reckoner(context: PageContext, found: list[Sensitivity], output: Output) -> Table:
    years = [context.model.last_year + horizon for horizon in HORIZONS]
    rows = [context.model.row(year) for year in years]
    lines = [
        [
            with_unit(one.assumption.label, one.assumption.unit),
            exact(size, signed=True),
            *(number(effects[row], _decimals(output), signed=True) for row in rows),
        ]
        for one in found
        for size, effects in list(one.effects.items())[:1]
    ]
    headings = [
        tr("Year {n}, {year}", n=n, year=year) for n, year in zip(HORIZONS, years, strict=True)
    ]
    return table("Ready reckoner", ["Assumption", "Change", *headings], lines)


def render(context: PageContext) -> Fragments:
    output, year = RESULTS[context[RESULT]], int(context[year_choice("why", context)])
    own = context.scenario_set.own
    found = cache(lambda: sensitivities(context.questioned, own.scenario, output.name))

    return {
        **panel.panel_fragments(context),
        **panel.comparison_fragments(context, charts_of_all=False),
        **headline_texts(context),
        "waterfall": Slow(lambda: explained(context, output.name, year)),
        **{
            f"outside-{key}": partial(against_outside, context, projection, year)
            for key, projection in _replayable(context).items()
        },
        "tornado": Slow(lambda: tornado(found(), output, year, context.model.row(year))),
        "reckoner-unit": f"{tr(output.label)}, {tr(output.unit)}",
        "reckoner": Slow(lambda: reckoner(context, found(), output)),
    }


PAGE = Page(
    layout=layout, render=render, choices=lambda context: [RESULT, year_choice("why", context)]
)
