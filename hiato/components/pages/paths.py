"""The Paths page: any assumption year by year, holds and shocks, and worked examples."""

from collections.abc import Iterable

from dash import html
from dash.development.base_component import Component
from markupsafe import Markup

from hiato.components.briefing import panel
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.tables import with_unit
from hiato.components.live.page import Fragments, Page
from hiato.components.live.page_context import PageContext
from hiato.components.translations import Verbatim, tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.cards import attributes
from hiato.components.widgets.choices import Options
from hiato.components.widgets.formatting import exact, setting
from hiato.components.widgets.markup import element
from hiato.components.widgets.tables import scrolling
from hiato.models.assumptions import BUDGET, FISCAL, HOLDS, MACRO, SHOCKS, STARTS
from hiato.models.scenario import examples
from hiato.models.settings import Assumption, Judgement, as_text

CHARTS = ["output_gap", "selic", "gross_debt"]
GROUPS: dict[str, Iterable[Assumption]] = {
    "Assumptions": MACRO,
    "Hold to a path": HOLDS,
    "Shocks, in the year's first quarter": SHOCKS,
    "Fiscal rule and debt": FISCAL,
    "Budget rules": BUDGET,
}


def _years(context: PageContext) -> list[int]:
    return sorted(set(context.model.opening.drivers.years.tolist()))


def _starts(context: PageContext) -> html.Div:
    """Any quarter that assumptions can move; a link's own is offered even if it has passed."""
    years = context.model.opening.drivers.years
    dates = [years[-1] + 1 - left / 4 for left in range(len(years) - 1, 0, -1)]
    given = context.state.scenario.assumptions.get(STARTS.name)
    dates = sorted({*dates, given} if isinstance(given, float) else dates)
    options = {as_text(float(date)): Verbatim(setting(STARTS, float(date))) for date in dates}
    return controls.select(
        Options(STARTS.name, STARTS.label, {"0": "At once"} | options, help=STARTS.help)
    )


def layout(context: PageContext) -> Component:
    shipped = [
        controls.action(scenario.name, "load", name)
        for name, scenario in examples(context.model.last_year + 1).items()
    ]
    overflow = tr("The pasted block does not fit in the grid from this cell, so nothing changed.")
    grid = html.Section(
        [
            html.Header(
                [html.H2(tr("Year by year")), html.Span(tr("Examples"), className="unit"), *shipped]
            ),
            cards.note(
                "Type, or paste from a spreadsheet, with or without a row of years above. An "
                "assumption holds from its year on; holds and shocks, further down, act only in "
                "their year. Grey figures are in force at the year's end."
            ),
            cards.region("grid"),
        ],
        className="card path-grid",
        **attributes(data_overflow=overflow),
    )
    return cards.beside(
        panel.scenario_panel(context, above=[_starts(context)]),
        cards.first_screen(
            cards.toolbar(cards.tabs("paths"), *panel.period_switches(context)),
            panel.comparison_bar(),
            cards.grid(*(cards.chart_card(name) for name in CHARTS), columns=3),
            grid,
        ),
    )


def _row(declared: Assumption, years: list[int]) -> html.Tr:
    heading = html.Th(
        [*with_unit(declared.label, declared.unit), html.P(className="problem", role="alert")],
        scope="row",
        title=tr(declared.help),
    )
    judgement = isinstance(declared, Judgement)

    def box(year: int) -> html.Span:
        label = f"{tr(declared.label)}, {year}"
        return controls.native_input(
            "cell", type="text", placeholder=" ", aria_label=label, data_year=year
        )

    def in_force(year: int) -> html.Span:
        return cards.slot(f"{declared.name}-{year}", "in-force")

    first, *later = years
    if judgement:
        cells = [html.Td(), *(html.Td(box(year)) for year in years)]
    else:  # an opening value is phased in, so it must not read as the first year's figure
        cells = [html.Td(box(first)), html.Td(in_force(first))]
        cells += [html.Td([box(year), in_force(year)]) for year in later]
    marks = {"data_judgement": ""} if judgement else {}
    return html.Tr(
        [heading, *cells], **attributes(data_path=declared.name, data_field=declared.name, **marks)
    )


def _grid(years: list[int]) -> Markup:
    def group(title: str, settings: Iterable[Assumption]) -> Markup:
        opening = "" if settings in (HOLDS, SHOCKS) else tr("Slider")
        headings = [
            element(text, "th" if text else "td", scope=text and "col")
            for text in (tr(title), opening, *years)
        ]
        head = element(headings, "tr")
        return element([head, *(_row(declared, years) for declared in settings)], "tbody")

    return scrolling("Year by year", element([group(*item) for item in GROUPS.items()], "table"))


def render(context: PageContext) -> Fragments:
    drivers, charts = context.model.opening.drivers, ResultCharts(context)
    years = drivers.years.tolist()  # by quarter, of which a year's last stays
    in_force = {
        f"{name}-{year}": exact(value, most=2)
        for name, path in drivers.in_force(context.scenario_set.own.scenario).items()
        for year, value in dict(zip(years, path.tolist(), strict=True)).items()
    }
    return {
        **panel.panel_fragments(context),
        **panel.comparison_fragments(context),
        **{name: charts.result(name) for name in CHARTS},
        **in_force,
        "grid": lambda: _grid(_years(context)),
    }


PAGE = Page(layout=layout, render=render)
