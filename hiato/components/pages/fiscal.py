"""The Fiscal page: debt, what moves it, and the balances behind it."""

import numpy as np
from dash.development.base_component import Component

from hiato.components import frames, theme
from hiato.components.briefing import panel, tables
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.headlines import Headlines, headline_texts
from hiato.components.charts import Line, TimeChart
from hiato.components.language import tr
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen

SLIDERS = ["primary_balance", "fiscal_framework", "risk_premium", "debt_premium", "neutral_rate"]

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
BELOW = ["structural_balance", "fiscal_impulse", "nominal_balance", "framework"]


def layout(screen: Screen) -> Component:
    return frames.beside(
        panel.scenario_panel(screen, SLIDERS),
        frames.first_screen(
            frames.headlines(*HEADLINES),
            frames.toolbar(panel.comparison_bar(), *panel.period_switches()),
            frames.grid(*(frames.chart_card(f"{name}-chart") for name in FIRST)),
        ),
        frames.grid(*(frames.chart_card(f"{name}-chart", height=330) for name in BELOW)),
        tables.differences_card(),
        tables.by_year_card(screen),
    )


def framework_chart(screen: Screen) -> TimeChart:
    """The projection alone: the model has no history of federal revenue and spending."""
    model, own = screen.model, screen.lineup.own
    paths, years = model.solve(own.scenario), model.years.labels[model.years.observed :]

    def annual(quarters: np.ndarray) -> np.ndarray:
        return quarters[-4 * len(years) :].reshape(-1, 4).mean(axis=1)

    spending = paths["framework_spending"] / (1 + paths["output_gap"] / 100)
    federal = paths["revenue_share"] - paths["framework_spending"]
    in_force = annual(paths["fiscal_framework"])[-1]
    return TimeChart(
        title="The fiscal framework",
        unit="federal, % of GDP",
        help=tr(
            "Their difference, and {rest:+.1f} for all that they leave out, give the structural "
            "balance.",
            rest=annual(paths["structural_balance"] - federal)[-1],
        )
        if in_force
        else "What the law's limit would give; tick the box to let it set the primary balance.",
        source="Source: Complementary Law 200/2023, from Tesouro Nacional's last full year.",
        series=[
            Line("Net revenue", annual(paths["revenue_share"]), theme.BLUE),
            Line("Spending", annual(spending), theme.OCHRE),
        ],
        periods=years,
        projected=0,
    )


def answer(screen: Screen) -> Answer:
    charts = ResultCharts(screen)
    plain = [name for name in (*FIRST, *BELOW) if name not in ("change", "framework")]
    return {
        **panel.panel_parts(screen),
        **panel.comparison_parts(screen),
        **headline_texts(screen, HEADLINES),
        **{f"{name}-chart": charts.result(name) for name in plain},
        "change-chart": charts.change_in_debt(),
        "framework-chart": lambda: framework_chart(screen),
        "differing": lambda: tables.differences(screen),
        "by-year": lambda: tables.by_year(screen, GROUPS),
    }


PAGE = Page(layout=layout, answer=answer)
