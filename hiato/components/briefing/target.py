"""A link's question of what it would take to hit a target, and its answer."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace

import numpy as np

from hiato.components.briefing.budget_charts import BudgetCharts
from hiato.components.briefing.charts import ResultCharts
from hiato.components.briefing.choices import result_choice, year_choice
from hiato.components.live.page_context import PageContext
from hiato.components.translations import Verbatim, tr
from hiato.components.widgets.charts import Line, TimeChart
from hiato.components.widgets.choices import Options
from hiato.components.widgets.formatting import exact, number
from hiato.messages import UserError
from hiato.models.quarterly.projection.outputs import OUTPUTS, RESULTS
from hiato.models.questions.targeting import SOLVABLE, Solution
from hiato.models.scenario import Scenario
from hiato.models.settings import Assumption
from hiato.service.results import solve_for

LEVER = Options(
    "target.for", "Solve for", {name: a.label for name, a in SOLVABLE.items()}, "primary_balance"
)
OPENING_TARGETS = {
    "gross_debt": 90,
    "debt_change": 0,
    "gdp_growth": 2.5,
    "potential_growth": 2.5,
    "output_gap": 0,
    "ipca": 3,
    "selic": 7,
    "exchange_rate": 6,
    "unemployment": 7,
    "nominal_gdp": 25_000,
    "primary_balance": 1,
    "nominal_balance": -5,
    "interest_bill": 7,
    "room": 0.7,
    "primary": 0,
    "mandatory": 17.5,
    "target_margin": 0,
}
TARGETS = {
    name: Assumption(f"target.{name}", "Target", RESULTS[name].unit, -1e5, 1e5, 1, value, "")
    for name, value in OPENING_TARGETS.items()
}
LEAST_REACH = 0.1  # a result's rounding on screen: within it, a solution would be an accident
RESULT = result_choice("target", TARGETS)


def target_year(context: PageContext) -> int:
    return int(context[year_choice("target", context)])


def target_value(context: PageContext) -> float:
    return context[TARGETS[context[RESULT]]]


def solution(context: PageContext) -> Solution:
    scenario = context.scenario_set.own.scenario
    return solve_for(
        context.questioned,
        scenario,
        context[LEVER],
        context[RESULT],
        target_value(context),
        target_year(context),
    )


def moves(found: Solution) -> bool:
    """Whether the lever has any hold on the result."""
    return bool(np.ptp(found.curve) >= LEAST_REACH)


def answer(context: PageContext, found: Solution) -> str:
    """In words: the solution and what it means, or why there is none."""
    lever, output = SOLVABLE[context[LEVER]], RESULTS[context[RESULT]]
    if not moves(found):
        template = "{lever} hardly moves {result} in {year}: by {reach:.2f} over its whole range."
        words = {"lever": tr(lever.label), "result": tr(output.label), "year": target_year(context)}
        return tr(template, reach=np.ptp(found.curve), **words)
    if found.shortfall:
        return tr(found.shortfall)
    sentence = tr(
        "{lever}: {value} ({unit}). {result} is then {target} ({result_unit}) in {year}.",
        lever=tr(lever.label),
        value=number(found.value, 2),
        unit=tr(lever.unit),
        result=tr(output.label),
        target=exact(target_value(context)),
        result_unit=tr(output.unit),
        year=target_year(context),
    )
    return Verbatim(" ".join([sentence, *_what_it_means(context, found)]))


def _solved(context: PageContext, found: Solution) -> Scenario:
    return context.scenario_set.own.scenario.but({context[LEVER]: found.value})


def _what_it_means(context: PageContext, found: Solution) -> Iterator[str]:
    """The fiscal effort, where the answer takes one, and where debt then peaks."""
    row, years = context.model.row(target_year(context)), context.model.years
    now, then = (
        context.results(x) for x in (context.scenario_set.own.scenario, _solved(context, found))
    )
    if context[LEVER] == "primary_balance":
        effort = then["structural_balance"][row] - now["structural_balance"][row]
        yield tr(
            "That is {points:+.1f} points of GDP from this scenario in that year, or "
            "R$ {reais:+,.0f} billion a year at {year}'s GDP.",
            points=effort,
            reais=effort / 100 * now["nominal_gdp"][years.observed],
            year=years.labels[years.observed],
        )
    debt = then["gross_debt"][years.observed :]
    if context[RESULT] == "debt_change" and (peak := debt.argmax()) < len(debt) - 1:
        yield tr("Debt peaks at {level:.1f}% of GDP.", level=debt[peak])


def answer_chart(context: PageContext, solved: bool = True) -> TimeChart:
    """The scenarios and, if `solved`, the answer before it is applied."""
    name = "gross_debt" if context[RESULT] == "debt_change" else context[RESULT]
    charts = ResultCharts(context) if name in OUTPUTS else BudgetCharts(context)
    chart, own = charts.result(name), context.scenario_set.own
    with suppress(UserError):
        if solved and moves(found := solution(context)):
            label = "Nearest" if found.shortfall else "Solution"
            values = charts.ahead(charts.values(_solved(context, found), name))
            answer = Line(label, values, own.colour, dash="dash", labelled=True)
            return replace(chart, series=[*chart.series, answer])
    return chart
