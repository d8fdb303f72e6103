"""A result of the scenario on the sliders, within the bands of its stochastic runs."""

from dataclasses import replace
from functools import partial

import numpy as np

from hiato.components.briefing.charts import ResultCharts
from hiato.components.live.page import Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets.charts import Band, TimeChart

COVERAGES = (80, 50)


def edges(context: PageContext, name: str, coverage: int, quarterly: bool) -> np.ndarray:
    """A band's lower and upper edge, in periods that end with the model's."""
    scenario = context.scenario_set.own.scenario
    return context.from_fans(scenario, lambda fans: fans.band(name, coverage, quarterly))


def on_bands(context: PageContext) -> str:
    return tr("{name}; the bands hold 50% and 80% of the runs.", name=context.scenario_set.own.name)


def fan_chart(context: PageContext, name: str, bands: bool = True) -> TimeChart:
    charts, own = ResultCharts(context, levels_only=True), context.scenario_set.own
    past, timeline = charts.level(own.scenario, name), context.model.timeline(context.quarterly)

    def band(coverage: int) -> Band:
        ahead = edges(context, name, coverage, context.quarterly)
        low, high = (
            charts.ahead(np.concatenate([past[: charts.observed], edge])[: len(past)])
            for edge in ahead[:, timeline.observed - len(timeline.labels) :]
        )
        return Band(f"{coverage}%", low, own.colour, upper=high, keyed=False)

    series = [*map(band, COVERAGES * bands), charts.line(own, name), charts.history(name)]
    return replace(charts.chart(name, series), help=on_bands(context))


def live_fan(context: PageContext, name: str) -> Slow:
    """A drag shows the line alone until its bands have been run."""
    return Slow(partial(fan_chart, context, name), partial(fan_chart, context, name, bands=False))
