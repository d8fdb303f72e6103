"""The Scenarios page: the sliders, the headline numbers, four charts and the tables."""

from dataclasses import replace

from dash.development.base_component import Component

from hiato.components.briefing import panel, tables
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.choices import chart_choice
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.briefing.scorecard import live_scorecard, scorecard_card
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.choices import Options

FISCAL_INPUT = Options(
    "scenarios.show",
    "Fiscal inputs",
    {
        "gdp_growth": "GDP",
        "nominal_gdp": "Nominal GDP",
        "ipca": "IPCA",
        "gdp_deflator": "Deflator",
        "selic": "Selic",
        "exchange_rate": "R$/US$",
        "unemployment": "Unemployment",
        "wage_bill_growth": "Wage bill",
    },
)

CHARTS = {
    "gap": chart_choice("scenarios.chart1", "output_gap"),
    "potential": chart_choice("scenarios.chart2", "potential_growth"),
    "inputs": chart_choice(FISCAL_INPUT.name, FISCAL_INPUT.baseline),
    "debt": chart_choice("scenarios.chart4", "gross_debt"),
}

GROUPS = {
    "Activity": [
        "gdp_growth",
        "potential_growth",
        "world_contribution",
        "output_gap",
        "consumption_growth",
        "investment_rate",
        "net_exports",
    ],
    "Prices and rates": ["ipca", "gdp_deflator", "selic", "exchange_rate", "risk_premium"],
    "Labour market": ["unemployment", "wage_bill_growth"],
    "Fiscal": ["nominal_gdp", "nominal_gdp_growth", "primary_balance", "gross_debt"],
}


def layout(context: PageContext) -> Component:
    shortcuts = {"inputs": [controls.switch(FISCAL_INPUT)]}
    charts = [
        cards.chart_card(name, *shortcuts.get(name, []), picker=controls.picker(choice))
        for name, choice in CHARTS.items()
    ]
    return cards.beside(
        panel.scenario_panel(context),
        cards.first_screen(
            cards.toolbar(cards.tabs("scenarios"), *panel.period_switches(context)),
            cards.headlines(*MACRO),
            panel.comparison_bar(),
            cards.grid(*charts),
        ),
        scorecard_card(),
        tables.by_year_card(context),
    )


def render(context: PageContext) -> Fragments:
    charts = ResultCharts(context)
    drawn = {name: charts.result(context[choice]) for name, choice in CHARTS.items()}
    if context[CHARTS["inputs"]] in FISCAL_INPUT.options:
        title = tr("Fiscal inputs: {title}", title=tr(drawn["inputs"].title))
        drawn["inputs"] = replace(drawn["inputs"], title=title)
    return {
        **panel.panel_fragments(context),
        **panel.comparison_fragments(context),
        **headline_texts(context),
        **drawn,
        "scorecard": live_scorecard(context),
        "by-year": Slow(lambda: tables.by_year(context, GROUPS)),
    }


PAGE = Page(layout=layout, render=render, choices=lambda context: CHARTS.values())
