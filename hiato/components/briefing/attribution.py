"""Why two scenarios differ, as a waterfall."""

from collections.abc import Mapping

import numpy as np

from hiato.components.live.page_context import PageContext
from hiato.components.live.scenario_set import Entry
from hiato.components.translations import tr
from hiato.components.widgets import theme
from hiato.components.widgets.charts import BarChart, Bars
from hiato.components.widgets.formatting import number
from hiato.messages import Message, UserError
from hiato.models.assumptions import SETTINGS
from hiato.models.quarterly.projection.outputs import RESULTS, Output
from hiato.service.results import annual, attribute

MOST_BARS = 12


def explained(context: PageContext, name: str, year: int, finer: bool = True) -> BarChart:
    """The waterfall of the scenario on the sliders, which must differ from the reference."""
    own, reference = context.scenario_set.own, context.scenario_set.reference
    if own.scenario == reference.scenario:
        template = "Move a slider or choose a preset, to see why it differs from {name}."
        raise UserError(Message(template, name=reference.name))
    return waterfall(context, own, name, year)


def waterfall(
    context: PageContext, entry: Entry, name: str, year: int, finer: bool = True
) -> BarChart:
    """From the link's reference scenario to `entry`."""
    reference = context.scenario_set.reference
    found = attribute(context.questioned, reference.scenario, entry.scenario, name, year)
    return steps_chart(
        {SETTINGS[key].label: value for key, value in found.contributions.items()},
        RESULTS[name],
        year,
        entry,
        (reference.name, annual(context.model, reference.scenario, name)[context.model.row(year)]),
        "Shapley values: each change's effect, averaged over every order of making them."
        if found.exact
        else "Shapley values, from a sample of the orders of making the changes; the sum is exact.",
        finer,
    )


def steps_chart(
    parts: Mapping[str, float],
    output: Output,
    year: int,
    entry: Entry,
    reference: tuple[str, float],
    source: str,
    finer: bool = True,
) -> BarChart:
    """From the `reference`, a name and its value, to `entry`: largest part first. If `finer`, its
    figures have a decimal more than the result's."""
    ranked = sorted(parts.items(), key=lambda item: -abs(item[1]))
    labels, steps = [label for label, _ in ranked], [value for _, value in ranked]
    if len(steps) > MOST_BARS:
        labels[MOST_BARS - 1 :], steps[MOST_BARS - 1 :] = ["Others"], [sum(steps[MOST_BARS - 1 :])]
    reached, total = np.cumsum([0, *steps]), sum(steps)
    decimals = output.decimals + finer if output.decimals else 0
    room = 0.25 * np.ptp(reached) or 1
    bars = Bars(
        "Contribution",
        [*steps, total],
        entry.colour,
        base=[*reached[:-1], 0],
        colours=[*(theme.PALE_ORANGE if s > 0 else theme.PALE_BLUE for s in steps), entry.colour],
        keyed=False,
    )
    return BarChart(
        title=tr("{result} in {year}", result=tr(output.label), year=year),
        unit=tr("{unit}; less {name}", unit=tr(output.unit), name=reference[0]),
        help=tr(
            "From {start} in {reference} to {end} in {name}.",
            start=number(reference[1], decimals),
            end=number(reference[1] + total, decimals),
            reference=reference[0],
            name=entry.name,
        ),
        source=source,
        series=[bars],
        decimals=decimals,
        labels=[*labels, "Total"],
        texts=[number(value, decimals, signed=True) for value in [*steps, total]],
        span=(float(reached.min() - room), float(reached.max() + room)),
    )
