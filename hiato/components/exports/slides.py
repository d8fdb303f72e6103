"""The topics that a briefing can have. To add one, write its function and list it in `TOPICS`."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace

from hiato.components.briefing import target
from hiato.components.briefing.attribution import waterfall
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.fans import fan_chart
from hiato.components.briefing.scorecard import HOW_TO_READ, scorecard
from hiato.components.exports import budget, listings, sentences, sources
from hiato.components.exports.listings import Cell
from hiato.components.exports.section import Section, charted
from hiato.components.exports.sentences import Finding
from hiato.components.live.link_state import DEBT_LEVEL
from hiato.components.live.page_context import PageContext
from hiato.components.live.scenario_set import Entry
from hiato.components.translations import tr
from hiato.components.widgets.charts import Band, TimeChart
from hiato.components.widgets.choices import Several
from hiato.components.widgets.formatting import exact, percent_chance
from hiato.models.scenario import differing
from hiato.service.results import fans

FISCAL_INPUTS = [
    ("gdp_growth", "nominal_gdp"),
    ("ipca", "gdp_deflator"),
    ("selic", "exchange_rate"),
    ("unemployment", "wage_bill_growth"),
]
TABULATED = [
    *("gdp_growth", "potential_growth", "output_gap", "nominal_gdp"),
    *("ipca", "gdp_deflator", "selic", "exchange_rate"),
    *("unemployment", "wage_bill_growth", "primary_balance", "gross_debt"),
]
ROWS_A_PAGE = 16


def finding_year(context: PageContext) -> int:
    return context.year or context.until


def _results(topic: str, *slides: tuple[str, ...]) -> Callable[[PageContext], Iterator[Section]]:
    def sections(context: PageContext) -> Iterator[Section]:
        for names in slides:
            charts = map(ResultCharts(context).result, names)
            yield charted(topic, sentences.on_result(context, names[0]), *charts)

    return sections


def _scorecard(context: PageContext) -> Iterator[Section]:
    headline = sentences.on_stabilising(context, finding_year(context))
    listing = listings.from_table(scorecard(context), 3.2)
    yield Section(
        tr("Scorecard"), headline, listing=listing, note=tr(HOW_TO_READ), sheet="Scorecard"
    )


def _notes(context: PageContext) -> Iterator[Section]:
    listing = listings.notes(context)
    if listing.groups:
        headline = tr("What to bear in mind about the scenarios")
        yield Section(tr("Notes"), headline, listing=listing, sheet="Notes")


def _assumptions(context: PageContext) -> Iterator[Section]:
    scenario_set, notes = context.scenario_set, [sentences.on_start(context)]
    if len(scenario_set.shown) > 1:
        notes.insert(0, tr("Shaded values differ from {name}.", name=scenario_set.reference.name))
    headline, listing = sentences.on_assumptions(context), listings.assumptions(context)
    yield Section(tr("Assumptions"), headline, listing=listing, note=" ".join(notes))


def _debt(context: PageContext) -> Iterator[Section]:
    drawn = ResultCharts(context)
    finding = sentences.on_result(context, "gross_debt", finding_year(context))
    yield charted("Debt", finding, drawn.result("gross_debt"))
    finding = sentences.on_result(context, "primary_balance")
    yield charted("Debt", finding, drawn.result("primary_balance"), drawn.change_in_debt())


def _why(context: PageContext) -> Iterator[Section]:
    """For each scenario with more than one change to tell apart."""
    scenario_set, year = context.scenario_set, finding_year(context)
    for entry in scenario_set.shown:
        if len(differing(scenario_set.reference.scenario, entry.scenario)) > 1:
            chart = waterfall(context, entry, "gross_debt", year, finer=False)
            if any(round(value, chart.decimals) for value in chart.table().iloc[:, 0]):
                headline = sentences.on_attribution(context, entry, chart, year)
                yield Section(tr("Why"), headline, charts=[chart])


def _fans(context: PageContext) -> Iterator[Section]:
    """The bands are around one scenario, with the others' lines and everyone's chances."""
    model, shown, year = context.model, context.scenario_set.shown, finding_year(context)
    level, soon = context[DEBT_LEVEL], min(model.last_year + 1, context.until)

    def fan(name: str) -> TimeChart:
        chart = fan_chart(context, name)
        bands = [replace(s, keyed=False) for s in chart.series if isinstance(s, Band)]
        lines = ResultCharts(context, levels_only=True).lines(name)
        return replace(chart, series=[*bands, *lines])

    def finding(event: str, shares: dict[Entry, float], year: int) -> Finding:
        return sentences.compared(
            context, event, shares, "%", tr("in {year}", year=year), percent_chance
        )

    event = tr("The chance of debt above {level}% of GDP", level=exact(level))
    shares = {e: fans(model, e.scenario).debt_above(level, model.row(year)) for e in shown}
    yield charted("How sure", finding(event, shares, year), fan("gross_debt"))
    event = tr("The chance of IPCA outside its band")
    shares = {e: sum(fans(model, e.scenario).inflation_off_target(model.row(soon))) for e in shown}
    yield charted("How sure", finding(event, shares, soon), fan("ipca"), fan("gdp_growth"))


def _target(context: PageContext) -> Iterator[Section]:
    """The question of the What would it take page: put to each scenario, and drawn for one."""
    topic, scenario_set = tr("What would it take"), context.scenario_set
    asked = {
        e: context.showing(replace(context.state, scenario=e.scenario)) for e in scenario_set.shown
    }
    found = {entry: target.solution(its) for entry, its in asked.items()}
    answers = {entry: target.answer(asked[entry], found[entry]) for entry in asked}
    headline, own = sentences.on_target(context, found), scenario_set.own
    finding = Finding(headline, f"{own.name}: {answers[own]}")
    yield charted(topic, finding, target.answer_chart(context))
    if len(answers) > 1:
        listing = listings.by_scenario("Answer", {e: [Cell(text)] for e, text in answers.items()})
        note = tr("Every other assumption stays as in its scenario.")
        yield Section(topic, headline, listing=listing, note=note, sheet="What would it take")


def _tables(context: PageContext) -> Iterator[Section]:
    fitting = max(ROWS_A_PAGE // len(context.scenario_set.shown), 2)
    each = max(n for n in range(2, fitting + 1) if len(TABULATED) % n == 0)
    note = tr(
        "Shaded years are projections. History: IBGE, Banco Central do Brasil and Ipea; potential "
        "and the gap are estimates."
    )
    for first in range(0, len(TABULATED), each):
        names = TABULATED[first : first + each]
        finding, listing = sentences.on_average(context, names), listings.by_year(context, names)
        yield Section(tr("By year"), finding.headline, listing=listing, note=note)


def _sources(context: PageContext) -> Iterator[Section]:
    listing, note = sources.summary(context), sources.caveat(context)
    yield Section(tr("Sources"), sentences.on_data(context), listing=listing, note=note)


@dataclass(frozen=True)
class Topic:
    """One that is not `usual` is left out until it is chosen."""

    label: str
    sections: Callable[[PageContext], Iterable[Section]]
    usual: bool = True


TOPICS = {
    "scorecard": Topic("Scorecard", _scorecard),
    "notes": Topic("Notes and cautions", _notes),
    "debt": Topic("Debt", _debt),
    "why": Topic("Why", _why),
    "fans": Topic("How sure", _fans, usual=False),
    "target": Topic("What would it take", _target, usual=False),
    "budget": Topic("Budget", budget.slides, usual=False),
    "gap": Topic("Output gap", _results("Output gap", ("output_gap",))),
    "potential": Topic("Potential growth", _results("Potential growth", ("potential_growth",))),
    "inputs": Topic("Fiscal inputs", _results("Fiscal inputs", *FISCAL_INPUTS)),
    "assumptions": Topic("Assumptions", _assumptions),
    "tables": Topic("By year", _tables),
    "sources": Topic("Sources", _sources),
}
"""In the briefing's order, by their names in a link and on the command line."""

SLIDES = Several(
    "export.slides",
    "Slides",
    {name: topic.label for name, topic in TOPICS.items()},
    ",".join(name for name, topic in TOPICS.items() if topic.usual),
)
