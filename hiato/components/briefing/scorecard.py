"""The scenarios side by side: where each takes debt and growth, and what defines it."""

from collections.abc import Iterator
from functools import partial

import numpy as np
from dash import html

from hiato.components.briefing.panel import key
from hiato.components.briefing.tables import with_unit
from hiato.components.live.link_state import DEBT_LEVEL
from hiato.components.live.page import Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards
from hiato.components.widgets.formatting import exact, number, percent_chance, setting, unit_of
from hiato.components.widgets.tables import Cell, Row, Table
from hiato.messages import UserError
from hiato.models.assumptions import SETTINGS
from hiato.models.scenario import BASELINE, Scenario, differing

HOW_TO_READ = (
    "The stabilising balance would hold debt still in that year. The chance is the share of the "
    "runs on How sure, with policy as assumed."
)


def scorecard_card() -> html.Section:
    return cards.table_card(
        "scorecard", "Scorecard", cards.note(HOW_TO_READ), style_class="scorecard"
    )


def live_scorecard(context: PageContext) -> Slow:
    return Slow(partial(scorecard, context), partial(scorecard, context, chances=False))


def scorecard(context: PageContext, chances: bool = True) -> Table:
    """A column a scenario. The first group of rows has the results; the second, if any scenario
    leaves the baseline, a heading and the assumptions. Each new scenario costs a set of fans."""
    shown = context.scenario_set.shown
    columns = [dict(_results(context, entry.scenario, chances)) for entry in shown]
    results = [
        Row([Cell(with_unit(*label), scope="row"), *(Cell(column[label]) for column in columns)])
        for label in columns[0]
    ]
    head = Row([Cell(tr("Result"), "text", "col"), *(Cell(key(e), scope="col") for e in shown)])
    defining = list(_assumptions(context))
    heading = Row([Cell(tr("What defines it"), "text", "col", colspan=len(shown) + 1)])
    return Table("Scorecard", [results, [heading, *defining]] if defining else [results], head)


def _results(
    context: PageContext, scenario: Scenario, chances: bool
) -> Iterator[tuple[tuple[str, str], str]]:
    """Each row's label and unit, and this scenario's figure."""
    model, results = context.model, context.results(scenario)
    year, last, now = context.year or context.until, context.until, model.years.observed - 1
    first = int(model.years.labels[now + 1])
    row, end = (model.years.labels.index(str(at)) for at in (year, last))
    debt = results["gross_debt"][now : end + 1]
    peak = first - 1 + int(debt.argmax())
    factors = 1 + results["gdp_growth"][now + 1 : row + 1] / 100
    level, share = context[DEBT_LEVEL], "% of GDP"

    yield (tr("Gross debt in {year}", year=year), share), number(results["gross_debt"][row])
    yield (tr("Peak of debt, to {year}", year=last), share), number(debt.max())
    yield ("Year of the peak", ""), tr("still rising") if peak == last else exact(peak)
    yield (
        (tr("Average growth, {first}–{last}", first=first, last=year), "% a year"),
        number(100 * (np.prod(factors) ** (1 / len(factors)) - 1)),
    )
    yield (
        (tr("Primary balance in {year}", year=year), share),
        number(results["primary_balance"][row]),
    )
    yield (
        (tr("Balance that stabilises debt in {year}", year=year), share),
        number(results["stabilising_balance"][row]),
    )
    yield (
        (tr("Chance of debt above {level}% in {year}", level=exact(level), year=year), "%"),
        _chance(context, scenario, level, model.row(year)) if chances else "…",
    )


def _chance(context: PageContext, scenario: Scenario, level: float, row: int) -> str:
    try:
        share = context.from_fans(scenario, lambda fans: fans.debt_above(level, row))
    except UserError:  # a scenario can solve where some of its runs do not
        return number(np.nan)
    return percent_chance(share)


def _assumptions(context: PageContext) -> Iterator[Row]:
    shown, reference = context.scenario_set.shown, context.scenario_set.reference.scenario
    for name in differing(BASELINE, *(entry.scenario for entry in shown)):
        declared, base = SETTINGS[name], reference.assumptions.get(name)
        values = (entry.scenario.assumptions.get(name) for entry in shown)
        cells = [Cell(setting(declared, v), "unit" if v == base else "strong") for v in values]
        yield Row([Cell(with_unit(declared.label, unit_of(declared)), scope="row"), *cells])
