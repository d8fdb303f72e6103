"""A shock's effects: headline numbers, a chart a variable, and their bands."""

from collections.abc import Sequence

import numpy as np

from hiato.components.translations import tr
from hiato.components.widgets import theme
from hiato.components.widgets.cards import headline
from hiato.components.widgets.charts import Band, Bars, Line, Series, TimeChart
from hiato.components.widgets.formatting import number
from hiato.models.long_run import steady, stochastic
from hiato.models.long_run.model import SHORTEST_WINDOW, LongRunModel, Response
from hiato.models.long_run.outputs import FACTORS, OUTPUTS
from hiato.models.long_run.stochastic import Bands

SOURCE = "Source: Ziesemer (2022), on IBGE, IMF and Penn World Table data."
PER_CENT, POINTS = "% of the reference", "points from the reference"
HEADLINES = ("gdp", "exports", "debt_ratio")

# Each chart's variables, with a line on how to read it. The first names the chart.
CHARTS = {
    ("gdp", "world_gdp"): "Exports pay for imported machines, which raise capacity.",
    ("exports", "terms_of_trade"): "Dearer exports sell less.",
    ("foreign_capital", "domestic_capital"): "Foreign capital is imported machinery, a stand-in.",
    ("labour_force",): "Growth draws people into work.",
    ("unemployment",): "By Okun's law.",
    ("human_capital",): "Booms draw people out of school.",
    ("research", "technology"): "The level of R&D is a stand-in.",
    ("foreign_debt", "gdp"): "Above GDP's line, the debt ratio rises.",
    ("lending_rate",): "Its level is a stand-in.",
}
_TITLES = {
    "exports": "Exports and terms of trade",
    "foreign_capital": "Capital stocks",
    "research": "R&D and technology",
}
_FILLS = {
    "foreign_capital": theme.PALE_VIOLET,
    "domestic_capital": theme.CAPITAL,
    "employment": theme.LABOUR,
    "human_capital": theme.HUMAN_CAPITAL,
    "technology": theme.PRODUCTIVITY,
}
_COLOURS = {"gdp": theme.NAVY, "world_gdp": theme.HISTORY}


def by_year(
    model: LongRunModel, years: range, series: Sequence[Series], title: str, unit: str, help: str
) -> TimeChart:
    """The years past the end of history are shaded."""
    return TimeChart(
        title=title,
        unit=unit,
        help=help,
        source=SOURCE,
        series=series,
        decimals=2,
        periods=[str(year) for year in years],
        projected=max(model.last_year + 1 - years.start, 0),
        room=[np.zeros(1)],
    )


def _unit(name: str) -> str:
    return POINTS if OUTPUTS[name].rate else PER_CENT


def response_charts(model: LongRunModel, response: Response) -> dict[str, TimeChart]:
    charts = {}
    for names, reading in CHARTS.items():
        first = names[0]
        lines = [
            Line(
                OUTPUTS[name].label,
                response.deviations[name],
                _COLOURS.get(name, colour),
                dash="solid" if name == first else "dash",
                keyed=len(names) > 1,
            )
            for name, colour in zip(names, theme.LINES, strict=False)
        ]
        if response.stop and first == "gdp":
            reading = tr("The path stops early; the note under the sliders says why.")
        title = _TITLES.get(first, OUTPUTS[first].label)
        charts[first] = by_year(model, response.years, lines, title, _unit(first), reading)
    parts = [
        Bars(FACTORS[name], part, _FILLS[name]) for name, part in response.contributions.items()
    ]
    total = Line("GDP", response.deviations["gdp"], theme.NAVY, keyed=False)
    title, reading = "GDP, by production factor", "The bars add up to the line."
    charts["factors"] = by_year(model, response.years, [*parts, total], title, PER_CENT, reading)
    return charts


def headline_texts(model: LongRunModel, response: Response) -> dict[str, str]:
    """In the sixteenth year, as 2019 is in the paper, or in the last before the path stops."""
    row = max(min(SHORTEST_WINDOW, response.solved) - 1, 0)
    texts: dict[str, str] = {}
    for name in HEADLINES:
        value = number(response.deviations[name][row], 2, signed=True)
        label = tr("{result} in {year}", result=tr(OUTPUTS[name].label), year=response.years[row])
        rate = OUTPUTS[name].rate
        detail = POINTS if rate else "from the reference"
        texts |= headline(f"effect-{name}", label, value if rate else f"{value}%", detail)
    trade = steady.trade(model)
    return texts | headline(
        "thirlwall",
        "Thirlwall's growth rate",
        f"{number(trade.thirlwall(trade.world_growth))}%",
        tr("a year, with the world at {rate:.1f}%", rate=trade.world_growth),
    )


def band_chart(model: LongRunModel, response: Response, bands: Bands, name: str) -> TimeChart:
    coverage = tr("{share}% of runs", share=stochastic.COVERAGE)
    series = [
        Band(coverage, bands.low[name], theme.BLUE, upper=bands.high[name]),
        Line("No residuals", response.deviations[name], theme.NAVY),
    ]
    reading = tr(
        "It leaves out doubt about the coefficients, which is far larger. By {year}, {failed:.1%} "
        "of {runs:,} runs have failed; the band ends once {most:.0%} have.",
        failed=bands.failed[-1],
        runs=stochastic.RUNS,
        year=response.years[-1],
        most=stochastic.MOST_FAILED,
    )
    return by_year(model, response.years, series, OUTPUTS[name].label, _unit(name), reading)
