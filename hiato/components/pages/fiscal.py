"""The Fiscal page: debt, what moves it, and the balances behind it."""

from collections.abc import Callable
from dataclasses import replace

from dash.development.base_component import Component

from hiato.components.briefing import panel, tables
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.choices import chart_choice
from hiato.components.briefing.headlines import Headlines, headline_texts
from hiato.components.briefing.scorecard import live_scorecard, scorecard_card
from hiato.components.live.link_state import FRONT
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.widgets import cards, controls, theme
from hiato.components.widgets.charts import Line, TimeChart
from hiato.models.quarterly.model import FIRST_YEAR

SLIDERS = replace(
    FRONT,
    name="fiscal.sliders",
    baseline="primary_balance,fiscal_framework,risk_premium,debt_premium,neutral_rate",
)

HEADLINES: Headlines = {
    "gross_debt": ("Gross debt to GDP", 10),
    "primary_balance": ("Primary balance", 4),
    "stabilising_balance": ("Stabilising primary", 4),
    "interest_bill": ("Interest to GDP", 1),
    "nominal_balance": ("Nominal balance", 1),
}

GROUPS = {
    "Balances": [
        "primary_balance",
        "structural_balance",
        "fiscal_impulse",
        "nominal_balance",
        "stabilising_balance",
    ],
    "Debt": ["gross_debt", "debt_rate", "risk_premium"],
    "Change in debt": [
        "debt_change",
        "interest_bill",
        "debt_from_primary",
        "debt_from_growth",
        "debt_from_inflation",
        "debt_from_other",
    ],
}

FIRST = ["gross_debt", "change", "primary_balance", "interest_bill"]
BELOW = ["structural_balance", "fiscal_impulse", "nominal_balance", "net_debt"]
OWN_CHARTS = {"change": "Change in debt, by source", "net_debt": "Gross and net debt"}
CHARTS = {
    name: chart_choice(f"fiscal.chart{n}", name, **OWN_CHARTS)
    for n, name in enumerate([*FIRST, *BELOW], start=1)
}


def layout(context: PageContext) -> Component:
    def card(name: str, height: int | None = None) -> Component:
        picker = controls.picker(CHARTS[name])
        return cards.chart_card(f"{name}-chart", height=height, picker=picker)

    return cards.beside(
        panel.scenario_panel(context, SLIDERS),
        cards.first_screen(
            cards.toolbar(cards.tabs("fiscal"), *panel.period_switches(context, SLIDERS)),
            cards.headlines(*HEADLINES),
            panel.comparison_bar(),
            cards.grid(*map(card, FIRST)),
        ),
        cards.grid(*(card(name, 330) for name in BELOW)),
        scorecard_card(),
        tables.by_year_card(context),
    )


def net_debt_chart(context: PageContext) -> TimeChart:
    """History alone: the model has no equations for the public sector's assets."""
    past = context.model.history.loc[str(FIRST_YEAR) :]
    lines = {"Gross debt": ("gross_debt", theme.HISTORY), "Net debt": ("net_debt", theme.BLUE)}
    return TimeChart(
        title="Gross and net debt",
        unit="% of GDP",
        help="Net debt is the whole public sector's, less its reserves and other assets. It is not "
        "projected.",
        source="Source: Banco Central do Brasil.",
        series=[
            Line(label, past[name].to_numpy(), colour, keyed=False, labelled=True)
            for label, (name, colour) in lines.items()
        ],
        periods=[str(quarter) for quarter in past.index],
    )


def render(context: PageContext) -> Fragments:
    charts = ResultCharts(context)

    def chart(name: str) -> TimeChart | Callable[[], TimeChart]:
        if name == "net_debt":
            return lambda: net_debt_chart(context)
        return charts.change_in_debt() if name == "change" else charts.result(name)

    return {
        **panel.panel_fragments(context, fiscal=True),
        **panel.comparison_fragments(context),
        **headline_texts(context, HEADLINES),
        **{f"{name}-chart": chart(context[choice]) for name, choice in CHARTS.items()},
        "scorecard": live_scorecard(context),
        "by-year": Slow(lambda: tables.by_year(context, GROUPS)),
    }


PAGE = Page(layout=layout, render=render, choices=lambda context: [SLIDERS, *CHARTS.values()])
