"""The How sure page: fan charts, and probabilities in words."""

from functools import partial

import numpy as np
from dash import html
from dash.development.base_component import Component

from hiato.components.briefing import budget_risk, panel
from hiato.components.briefing.choices import year_choice
from hiato.components.briefing.fans import live_fan
from hiato.components.briefing.headlines import MACRO, headline_texts
from hiato.components.live.page import Fragments, Page, Slow
from hiato.components.live.page_context import PageContext
from hiato.components.translations import tr
from hiato.components.widgets import cards, controls
from hiato.components.widgets.formatting import exact, percent_chance
from hiato.models.questions import risk
from hiato.models.settings import Assumption
from hiato.models.track_record import scores
from hiato.models.track_record.projections import FOCUS_HORIZON, replay_projections

DEBT_LEVEL = Assumption("risk.debt", "Debt threshold", "% of GDP", 0, 300, 1, 100, "")

# The share of runs below which each phrase applies, as the IPCC's likelihood scale has them.
LIKELIHOODS = {
    0.10: "Very unlikely, {chance}%",
    0.33: "Unlikely, {chance}%",
    0.66: "About as likely as not, {chance}%",
    0.90: "Likely, {chance}%",
    np.inf: "Very likely, {chance}%",
}


def layout(context: PageContext) -> Component:
    words = cards.card(
        "In words",
        cards.toolbar(
            controls.number_box(DEBT_LEVEL), controls.select(year_choice("risk", context))
        ),
        cards.region("chances", "chances"),
        cards.region("held", "source"),
        style_class="in-words",
    )
    return cards.beside(
        panel.scenario_panel(context),
        cards.first_screen(
            cards.toolbar(cards.tabs("risk"), *panel.period_switches(context)),
            cards.headlines(*MACRO),
            cards.grid(*(cards.chart_card(f"{name}-fan") for name in risk.FANS), words, columns=3),
        ),
        cards.grid(
            *(cards.chart_card(f"{name}-fan", height=330) for name in budget_risk.FANNED),
            cards.card("The budget", cards.region("budget-chances", "chances")),
            columns=3,
        ),
        cards.note(
            "From {runs:,} runs of the whole model. Each draws years of history's shocks, all "
            "equations together and without the pandemic, and its own starting gap, trend "
            "productivity, neutral rate and surprises in federal revenue. Policy is as assumed: a "
            "change of fiscal effort or target is not drawn.",
            runs=risk.RUNS,
        ),
    )


def _chance(share: float, event: str) -> html.P:
    phrase = next(text for limit, text in LIKELIHOODS.items() if share < limit)
    return html.P([html.Strong(f"{tr(phrase, chance=percent_chance(share))}: "), event])


def chances(context: PageContext) -> list[html.P]:
    model, scenario = context.model, context.scenario_set.own.scenario
    level, year = context[DEBT_LEVEL], int(context[year_choice("risk", context)])
    debt = tr("gross debt above {level}% of GDP in {year}.", level=exact(level), year=year)
    share = context.from_fans(scenario, lambda fans: fans.debt_above(level, model.row(year)))
    said = [_chance(share, debt)]
    for at in dict.fromkeys([model.last_year + 1, year]):
        target = context.results(scenario)["inflation_target"][model.row(at)]
        off_target = partial(risk.Fans.inflation_off_target, row=model.row(at))
        below, above = np.clip(context.from_fans(scenario, off_target), 0, 1)
        event = tr(
            "IPCA outside the band of {low:g}% to {high:g}% in {year}; a {above:.0%} chance "
            "above it.",
            low=target - risk.TOLERANCE_BAND,
            high=target + risk.TOLERANCE_BAND,
            year=at,
            above=above,
        )
        said.append(_chance(below + above, event))
    return said


def budget_chances(context: PageContext) -> list[html.P]:
    year = int(context[year_choice("risk", context)])
    return [_chance(*event) for event in budget_risk.events(context, year)]


def held(context: PageContext) -> html.P:
    """How often such fans have held, from the track record."""
    rows = scores.scored(context.computed(replay_projections))
    rows = rows[rows["horizon"] == FOCUS_HORIZON]
    return html.P(
        tr(
            "Since {year}, outside the pandemic, the 80% bands held {gdp_growth:.0f}% of outcomes "
            "a year ahead for growth, {ipca:.0f}% for IPCA and {selic:.0f}% for the Selic.",
            year=(rows["origin"].min() + 1).year,
            **scores.coverage(rows, ["variable"])["coverage"],
        )
    )


def render(context: PageContext) -> Fragments:
    return {
        **panel.panel_fragments(context),
        **headline_texts(context),
        **{f"{name}-fan": live_fan(context, name) for name in risk.FANS},
        "chances": Slow(lambda: chances(context)),
        **{f"{name}-fan": budget_risk.live_fan(context, name) for name in budget_risk.FANNED},
        "budget-chances": Slow(lambda: budget_chances(context)),
        "held": lambda: held(context),
    }


PAGE = Page(
    layout=layout, render=render, choices=lambda context: [DEBT_LEVEL, year_choice("risk", context)]
)
