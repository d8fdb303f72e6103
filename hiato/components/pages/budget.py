"""The Budget page: whether federal spending fits under the limit, and what would make it."""

from dataclasses import replace

import pandas as pd
from dash.development.base_component import Component

from hiato.components.briefing import budget_tables, panel
from hiato.components.briefing.budget_charts import REAIS, TITLES, BudgetCharts, first_screen
from hiato.components.briefing.headlines import Headlines, headline_texts
from hiato.components.briefing.view_menu import view_menu
from hiato.components.live.link_state import FRONT
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.choices import Options
from hiato.models.quarterly.projection.budget_outputs import SHARE
from hiato.models.questions.budget import runs_out
from hiato.service.results import budget_table

SLIDERS = replace(FRONT, name="budget.sliders", baseline=f"fiscal_framework,{FRONT.baseline}")
UNIT = Options("budget.unit", "Unit", {"gdp": SHARE, "reais": REAIS})
HEADLINES: Headlines = {
    "room": ("Room", 4),
    "mandatory": ("Mandatory", 10),
    "primary": ("Federal balance", 4),
    "measures": ("Measures needed", 4),
}


def layout(context: PageContext) -> Component:
    return cards.beside(
        panel.scenario_panel(context, SLIDERS, budget=True),
        cards.first_screen(
            cards.toolbar(cards.tabs("budget"), view_menu(context, SLIDERS)),
            cards.headlines("runs-out", *HEADLINES),
            panel.comparison_bar(measure=False),
            cards.grid(*(cards.chart_card(f"{name}-chart") for name in TITLES)),
        ),
        cards.heading("Line by line", controls.switch(UNIT)),
        cards.grid(*(cards.chart_card(f"{x}-chart", height=380) for x in ("revenue", "spending"))),
        cards.table_card(
            "savings",
            "What each lever saves",
            cards.note(
                "Each alone, on this scenario's economy: as you set it, or else a standard change. "
                "What frees room above the floor is spent, so not all of it stays in the balance."
            ),
            unit=cards.slot("savings-unit"),
        ),
        cards.table_card(
            "lines",
            "The budget by line",
            cards.note(
                "Court orders are taken out of each line. Revenue and mandatory spending in the "
                "year under way are set to a published forecast. The Data page has every figure's "
                "source, and takes the Treasury's RTN workbook for the history."
            ),
            unit=cards.slot("lines-unit"),
            style_class="by-year",
        ),
        cards.table_card("parameters", "Macro parameters", style_class="by-year"),
    )


def _headlines(context: PageContext) -> dict[str, str]:
    own, reference = context.scenario_set.own, context.scenario_set.reference
    tables = [budget_table(context.model, entry.scenario, False) for entry in (own, reference)]
    ours, theirs = (runs_out(found) or tr("Never") for found in tables)
    detail = tr("it falls below the floor") if runs_out(tables[0]) else own.name
    if own.scenario != reference.scenario:
        detail = tr("{year} in {name}", year=theirs, name=reference.name)
    texts = cards.headline("runs-out", "The room runs out", ours, detail)
    texts |= headline_texts(context, HEADLINES)
    by_the_rules = tables[0]["measures"].abs().max() < 1e-9
    said = "the rules set the balance" if by_the_rules else "for the slider's balance"
    if context.year and pd.isna(tables[0].at[str(context.year), "measures"]):
        texts["measures"] = "–"  # the year under way takes none
    return texts | {"measures-detail": tr(said)}


def render(context: PageContext) -> Fragments:
    reais = context[UNIT] == "reais"
    by_line = BudgetCharts(context, reais)
    unit = f"{tr(UNIT.options[context[UNIT]])}; {context.scenario_set.own.name}"
    return {
        **panel.panel_fragments(context, fiscal=True),
        **panel.comparison_fragments(context),
        **_headlines(context),
        **{f"{name}-chart": chart for name, chart in first_screen(context).items()},
        "revenue-chart": by_line.revenue(),
        "spending-chart": by_line.spending(),
        "savings-unit": unit,
        "lines-unit": unit,
        "savings": Slow(lambda: budget_tables.savings(context, reais)),
        "lines": Slow(lambda: budget_tables.lines(context, reais)),
        "parameters": Slow(lambda: budget_tables.parameters(context)),
    }


PAGE = Page(layout=layout, render=render, choices=lambda context: [SLIDERS, UNIT])
