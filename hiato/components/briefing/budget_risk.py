"""How sure the budget is: its fans, and the events whose chances a briefing asks for."""

from collections.abc import Iterator
from functools import partial

from hiato.components.briefing.budget_charts import BudgetCharts
from hiato.components.briefing.fans import COVERAGES, edges, on_bands
from hiato.components.live.page import Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets.charts import Band, Line, TimeChart
from hiato.models.quarterly.projection.budget_outputs import BUDGET_OUTPUTS
from hiato.models.scenario import given_for

FANNED = ("room", "primary")


def fan_chart(context: PageContext, name: str, bands: bool = True) -> TimeChart:
    charts, own = BudgetCharts(context, ahead=True), context.scenario_set.own
    rows = [int(year) - int(context.model.years.labels[-1]) - 1 for year in charts.periods]

    def band(coverage: int) -> Band:
        low, high = edges(context, name, coverage, False)[:, rows]
        return Band(f"{coverage}%", low, own.colour, upper=high, keyed=False)

    line = Line(own.name, charts.values(own.scenario, name), own.colour, keyed=False)
    series = [*map(band, COVERAGES * bands), line]
    return charts.chart(BUDGET_OUTPUTS[name].label, on_bands(context), series)


def live_fan(context: PageContext, name: str) -> Slow:
    return Slow(partial(fan_chart, context, name), partial(fan_chart, context, name, bands=False))


def events(context: PageContext, year: int) -> Iterator[tuple[float, str]]:
    """Each one's share of the runs: next year's target and the last one, and `year`'s limit."""
    model, scenario = context.model, context.scenario_set.own.scenario

    def below(name: str, level: float, at: int) -> float:
        return context.from_fans(scenario, lambda fans: fans.below(name, level, model.row(at)))

    targets = [y for y in context.data.figures["primary_target"].by_year if y >= model.last_year]
    shown = [y for y in targets if y in (model.last_year + 1, year, min(targets[-1], year))]
    for at in shown:
        missed = below("target_margin", 0, at)
        yield missed, tr("the rules alone miss the primary target in {year}.", year=at)
    for at in dict.fromkeys([min(model.last_year + 3, year), year]):
        short = below("room", max(given_for(scenario, "discretionary_floor", at), 0), at)
        yield short, tr("the room is under the discretionary floor in {year}.", year=at)
