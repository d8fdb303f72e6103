"""The years ahead, where the long-run model meets the scenarios."""

from dataclasses import replace
from functools import lru_cache

import pandas as pd

from hiato.components import pins, theme
from hiato.components.charts import Line, TimeChart
from hiato.components.formatting import exact, setting
from hiato.components.language import tr
from hiato.components.long_run.choices import chosen_model, chosen_shocks
from hiato.components.screen import Screen
from hiato.components.view import View
from hiato.messages import Message, Refusal
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.long_run import bridge
from hiato.models.scenario import PRESETS, Scenario

WORLD_GROWTH = ASSUMPTIONS["world_growth"]
SOURCE = "Source: Hiato's quarterly model, and Ziesemer (2022)."
NEGLIGIBLE = 0.0005  # points a year: less than a scenario's path keeps

_world_in_both = lru_cache(maxsize=8)(bridge.world_in_both)  # a shock's drag does not move it


def world_chart(screen: Screen) -> TimeChart:
    scenario, baseline = screen.view.scenario, exact(WORLD_GROWTH.baseline)
    template = "World growth of {growth} against the baseline's {baseline}, in % a year."
    if WORLD_GROWTH.name not in scenario.changes():
        scenario = PRESETS["optimistic"]
        template = "Your world growth is the baseline's {baseline}%, so this shows {growth}%."
    growth = setting(WORLD_GROWTH, scenario.assumptions[WORLD_GROWTH.name])
    both = _world_in_both(chosen_model(screen), screen.model, scenario)
    reading = tr(template, growth=growth, baseline=baseline)
    if both["long_run_gdp"].hasnans:
        reading = tr(
            "{reading} The long-run path stops as interest rates run away.", reading=reading
        )
    return TimeChart(
        title="World growth in both models",
        unit="% of the baseline",
        help=reading,
        source=SOURCE,
        series=[
            Line("Long-run model: GDP", both["long_run_gdp"], theme.NAVY),
            Line("Quarterly model: GDP", both["quarterly_gdp"], theme.OCHRE),
            Line(
                "Quarterly model: potential", both["quarterly_potential"], theme.GREEN, dash="dash"
            ),
        ],
        decimals=2,
        periods=[str(year) for year in both.index],
    )


def _extra(screen: Screen) -> pd.Series:
    return bridge.extra_productivity(chosen_model(screen), screen.model, chosen_shocks(screen))


def productivity_chart(screen: Screen) -> TimeChart:
    extra = _extra(screen)
    return TimeChart(
        title="Implied TFP growth",
        unit="points a year, on top of your scenario's",
        help=tr(
            "From technology and human capital, if the shock began in {year}.", year=extra.index[0]
        ),
        source=SOURCE,
        series=[Line("Implied TFP growth", extra, theme.BLUE, steps=True, keyed=False)],
        decimals=3,
        periods=[str(year) for year in extra.index],
        room=[[-0.05, 0.05]],
    )


def carry(screen: Screen, _: str) -> View:
    """Pin the scenario on the sliders with the implied productivity. The sliders stay as they
    are, so that pressing twice does not count it twice."""
    extra = _extra(screen)
    if not extra.abs().max() >= NEGLIGIBLE:
        raise Refusal(
            Message("These shocks leave productivity as it is. Try human capital or R&D.")
        )
    scenario = bridge.with_productivity(screen.model, screen.view.scenario, extra)
    if scenario in screen.view.pins.values():
        raise Refusal(Message("This productivity path is pinned already."))
    screen.results(scenario)  # refuses one that the model cannot run
    pinned = dict(pins.pin(screen.showing(replace(screen.view, scenario=scenario)), "").pins)
    (slot,) = pinned.keys() - screen.view.pins.keys()
    pinned[slot] = Scenario(scenario.assumptions, tr("Long-run productivity {n}", n=slot))
    return replace(screen.view, pins=pinned)
