"""The Sectors page: which industries a scenario strains, and what drove structural change."""

from dash import html
from dash.development.base_component import Component

from hiato.components.briefing import panel
from hiato.components.live.link_state import LinkState
from hiato.components.live.page import File, Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.pages.data.actions import stored
from hiato.components.pages.sectors.change import ChangeParts
from hiato.components.pages.sectors.choices import (
    GAIN,
    LEVEL,
    LINKAGES,
    METHOD,
    SHARE,
    choices,
    years,
)
from hiato.components.pages.sectors.scenario import HEADLINES, ScenarioParts
from hiato.components.pages.sectors.structure import StructureParts
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.data import store
from hiato.data.reading.benchmark_matrix import with_matrix
from hiato.models.sectors.accounts import accounts


def _heading(title: str, *content: Component) -> html.Div:
    return cards.heading(title, *content, controls.switch(LEVEL))


def _scenario(context: PageContext) -> list[Component]:
    return [
        cards.first_screen(
            cards.headlines(*HEADLINES),
            cards.toolbar(
                panel.comparison_bar(measure=False),
                controls.select(years(context).projected),
                controls.switch(LEVEL),
            ),
            cards.grid(
                cards.chart_card("gains", controls.switch(GAIN)), cards.chart_card("strains")
            ),
        ),
        cards.table_card(
            "by-sector",
            "The scenario by sector",
            cards.note(
                "Value added with taxes, imports and jobs add up to the scenario's. Jobs are split "
                "as in the national accounts, which count more farm work than the labour survey. "
                "Capital/output ratios are a calibration: the economy's capital, shared out by "
                "operating surplus. Investment is the yearly average that would hold them."
            ),
            cards.note(accounts(context.data).method),
            unit=cards.slot("by-sector-unit"),
        ),
    ]


def _change(context: PageContext) -> list[Component]:
    first, last = years(context).first, years(context).last
    return [
        _heading("Structural change", controls.select(first), controls.select(last)),
        cards.grid(
            cards.chart_card("decomposition", controls.switch(METHOD)),
            cards.chart_card("productivity"),
        ),
        cards.table_card(
            "terms",
            "The decomposition in full",
            cards.note(
                "Spending counts whatever its origin; the imported columns take off what was "
                "bought abroad. Market share is which industry makes each product."
            ),
            unit="points a year of the growth of all gross output",
        ),
        cards.grid(
            cards.chart_card("share-changes", controls.switch(SHARE)),
            cards.stack(
                cards.chart_card("industry-shares"),
                cards.table_card(
                    "deflators",
                    "Value added, by way of deflating",
                    cards.note(
                        "Chained volume is IBGE's measure. Double deflation, at the first year's "
                        "prices, drifts far from it where value added is a thin slice of output. "
                        "Constant prices keep the gain or loss from relative prices. A dash marks "
                        "value added that turned negative."
                    ),
                    unit="% a year",
                ),
            ),
        ),
    ]


def _structure(context: PageContext) -> list[Component]:
    return [
        _heading("How sectors depend on each other", controls.select(years(context).table)),
        cards.chart_card("linkages", controls.switch(LINKAGES), height=560),
        cards.grid(
            cards.table_card(
                "multipliers",
                "Multipliers",
                cards.note("Direct and indirect effects, without households' respending."),
                unit="R$ for each R$ of final demand, at the year's prices",
            ),
            cards.table_card(
                "impacts",
                "What 1% more spending pulls",
                cards.note("Table 6 of Barbosa Filho (2005), for the year chosen."),
                unit="% more output",
            ),
            columns=1,
        ),
        cards.card(
            "The input-output tables",
            html.P(tr(accounts(context.data).method)),
            cards.region("warnings"),
            cards.toolbar(controls.upload("Import IBGE's matrix", "matrix", ".xls,.xlsx")),
            cards.note(
                "IBGE publishes its Matriz de Insumo-Produto for 2010 and 2015. Import either or "
                "both, at level 67."
            ),
            files=cards.saving(
                "Download the year's tables", controls.download("Excel workbook", "tables")
            ),
        ),
    ]


def layout(context: PageContext) -> Component:
    content = [*_scenario(context), *_change(context), *_structure(context)]
    return cards.beside(panel.scenario_panel(context), *content)


def render(context: PageContext) -> Fragments:
    scenario, change, structure = (
        ScenarioParts(context),
        ChangeParts(context),
        StructureParts(context),
    )
    return {
        **panel.panel_fragments(context),
        **panel.comparison_fragments(context, charts_of_all=False),
        **scenario.headlines(),
        "gains": scenario.gains(),
        "strains": scenario.strains(),
        "by-sector-unit": scenario.table_unit(),
        "by-sector": Slow(scenario.table),
        "decomposition": change.decomposition,
        "productivity": change.productivity,
        "terms": change.terms,
        "share-changes": change.share_changes,
        "industry-shares": change.industry_shares,
        "deflators": change.deflators,
        "linkages": structure.linkages,
        "impacts": structure.impacts,
        "multipliers": structure.multipliers,
        "warnings": lambda: [cards.note(text) for text in accounts(context.data).warnings()],
    }


def import_matrix(context: PageContext, file: File) -> LinkState:
    tables = with_matrix(context.data, file.name, file.content)
    return stored(
        context, store.draft(context.data, tables=tables, status="imported", source=file.name)
    )


PAGE = Page(
    layout=layout,
    render=render,
    choices=choices,
    uploads={"matrix": import_matrix},
    downloads={"tables": lambda context: StructureParts(context).workbook()},
)
