"""The Sectors page: which industries a scenario strains, and what drove structural change."""

from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.briefing import panel
from hiato.components.data.actions import stored
from hiato.components.language import tr
from hiato.components.page import Answer, File, Page
from hiato.components.screen import Screen
from hiato.components.sectors.change import ChangeParts
from hiato.components.sectors.choices import GAIN, LEVEL, LINKAGES, SHARE, choices, years
from hiato.components.sectors.scenario import HEADLINES, ScenarioParts
from hiato.components.sectors.structure import StructureParts
from hiato.components.view import View
from hiato.data import store
from hiato.data.benchmark_matrix import with_matrix
from hiato.models.sectors.accounts import accounts


def _heading(title: str, *content: Component) -> html.Div:
    return frames.heading(title, *content, controls.switch(LEVEL))


def _scenario(screen: Screen) -> list[Component]:
    return [
        frames.first_screen(
            frames.headlines(*HEADLINES),
            frames.toolbar(
                panel.comparison_bar(measure=False),
                controls.select(years(screen).projected),
                controls.switch(LEVEL),
            ),
            frames.grid(
                frames.chart_card("gains", controls.switch(GAIN)), frames.chart_card("strains")
            ),
        ),
        frames.table_card(
            "by-sector",
            "The scenario by sector",
            frames.note(
                "Value added with taxes, imports and jobs add up to the scenario's. Jobs are split "
                "as in the national accounts, which count more farm work than the labour survey. "
                "Capital/output ratios are a calibration: the economy's capital, shared out by "
                "operating surplus. Investment is the yearly average that would hold them."
            ),
            frames.note(accounts(screen.data).method),
            unit=frames.slot("by-sector-unit"),
        ),
    ]


def _change(screen: Screen) -> list[Component]:
    first, last = years(screen).first, years(screen).last
    return [
        _heading("Structural change", controls.select(first), controls.select(last)),
        frames.grid(frames.chart_card("decomposition"), frames.chart_card("productivity")),
        frames.table_card(
            "terms",
            "The decomposition in full",
            frames.note(
                "Spending counts whatever its origin; the imported columns take off what was "
                "bought abroad. Market share is which industry makes each product."
            ),
            unit="points a year of the growth of all gross output",
        ),
        frames.grid(
            frames.chart_card("share-changes", controls.switch(SHARE)),
            frames.stack(
                frames.chart_card("industry-shares"),
                frames.table_card(
                    "deflators",
                    "Value added, by way of deflating",
                    frames.note(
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


def _structure(screen: Screen) -> list[Component]:
    return [
        _heading("How sectors depend on each other", controls.select(years(screen).table)),
        frames.chart_card("linkages", controls.switch(LINKAGES), height=560),
        frames.grid(
            frames.table_card(
                "multipliers",
                "Multipliers",
                frames.note("Direct and indirect effects, without households' respending."),
                unit="R$ for each R$ of final demand, at the year's prices",
            ),
            frames.table_card(
                "impacts",
                "What 1% more spending pulls",
                frames.note("Table 6 of Barbosa Filho (2005), for the year chosen."),
                unit="% more output",
            ),
            columns=1,
        ),
        frames.card(
            "The input-output tables",
            html.P(tr(accounts(screen.data).method)),
            frames.region("warnings"),
            frames.toolbar(controls.upload("Import IBGE's matrix", "matrix", ".xls,.xlsx")),
            frames.note(
                "IBGE publishes its Matriz de Insumo-Produto for 2010 and 2015. Import either or "
                "both, at level 67."
            ),
            files=frames.saving(
                "Download the year's tables", controls.download("Excel workbook", "tables")
            ),
        ),
    ]


def layout(screen: Screen) -> Component:
    content = [*_scenario(screen), *_change(screen), *_structure(screen)]
    return frames.beside(panel.scenario_panel(screen), *content)


def answer(screen: Screen) -> Answer:
    scenario, change, structure = ScenarioParts(screen), ChangeParts(screen), StructureParts(screen)
    return {
        **panel.panel_parts(screen),
        **panel.comparison_parts(screen, charts_of_all=False),
        **scenario.headlines(),
        "gains": scenario.gains(),
        "strains": scenario.strains(),
        "by-sector-unit": scenario.table_unit(),
        "by-sector": scenario.table,
        "decomposition": change.decomposition,
        "productivity": change.productivity,
        "terms": change.terms,
        "share-changes": change.share_changes,
        "industry-shares": change.industry_shares,
        "deflators": change.deflators,
        "linkages": structure.linkages,
        "impacts": structure.impacts,
        "multipliers": structure.multipliers,
        "warnings": lambda: [frames.note(text) for text in accounts(screen.data).warnings()],
    }


def import_matrix(screen: Screen, file: File) -> View:
    tables = with_matrix(screen.data, file.name, file.content)
    return stored(
        screen, store.draft(screen.data, tables=tables, status="imported", source=file.name)
    )


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=choices,
    uploads={"matrix": import_matrix},
    downloads={"tables": lambda screen: StructureParts(screen).workbook()},
)
