"""The Long run page: lasting shocks in Ziesemer's model."""

from collections.abc import Sequence
from functools import cache

from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.language import tr
from hiato.components.long_run import ahead, constraint, responses, tables
from hiato.components.long_run import choices as chosen
from hiato.components.page import Answer, Page
from hiato.components.screen import Screen
from hiato.components.view import View
from hiato.models.long_run import stochastic
from hiato.models.long_run.shocks import SHOCKS, read_shocks
from hiato.models.settings import as_text

FIRST_CHARTS = ("gdp", "factors", "exports", "foreign_capital")


def _panel(screen: Screen) -> html.Aside:
    experiments = [controls.action(s.label, "experiment", name) for name, s in SHOCKS.items()]
    return frames.panel(
        html.H2(tr("The paper's experiments")),
        html.Div(experiments, className="experiments"),
        *map(controls.slider, chosen.SLIDERS.values()),
        controls.select(chosen.start_choice(screen)),
        controls.select(chosen.COEFFICIENTS),
        frames.slot("stop", "notice"),
        frames.slot("unestimated", "notice"),
        frames.note(
            "Exports pay for imported machines, which raise capacity. Each shock lasts for ever; "
            "the charts show its distance from a reference path, which is history and then, "
            "shaded, an extension."
        ),
        frames.note("Foreign debt here is past deficits added up, not the official external debt."),
    )


def _pair(title: str, tools: Sequence[Component], *names: str) -> list[Component]:
    """A section's heading with its controls, and its charts."""
    charts = frames.grid(*(frames.chart_card(name, height=340) for name in names))
    return [frames.heading(title, *tools), charts]


def layout(screen: Screen) -> Component:
    others = [names[0] for names in responses.CHARTS if names[0] not in FIRST_CHARTS]
    carrying = [
        controls.slider(ahead.WORLD_GROWTH),
        controls.action("Carry productivity to Scenarios", "carry", style_class="primary"),
        frames.region("carried"),
    ]
    drawing = [controls.select(chosen.BANDED), controls.select(chosen.DRAWN)]
    return frames.beside(
        _panel(screen),
        frames.first_screen(
            frames.headlines(*(f"effect-{name}" for name in responses.HEADLINES), "thirlwall"),
            frames.grid(*map(frames.chart_card, FIRST_CHARTS)),
        ),
        frames.grid(*(frames.chart_card(name, height=280) for name in others), columns=3),
        *_pair("The external constraint", [], "debt-curve", "thirlwall-curve"),
        *_pair("How sure", drawing, "band", "failures"),
        *_pair("The years ahead", carrying, "both-models", "productivity"),
        frames.grid(
            frames.card("The 22 equations", frames.region("equations")),
            frames.table_card(
                "reference",
                "The reference path",
                frames.note(
                    "Stand-ins replace series that are not bundled. Past the end of its data, each "
                    "volume and debt grow with GDP, the labour force with the UN's population, and "
                    "schooling by its last step; unemployment and the terms of trade stay put."
                ),
            ),
            columns=1,
        ),
    )


def experiment(screen: Screen, name: str) -> View:
    """One shock at the paper's size, and the others at zero."""
    sizes = read_shocks([(name, SHOCKS[name].nudge if name in SHOCKS else 0)])
    return screen.view.choosing(
        {slider.name: as_text(sizes.get(key, 0)) for key, slider in chosen.SLIDERS.items()}
    )


def _carried(screen: Screen) -> list:
    names = [frames.as_is(pin.name, "pinned") for pin in screen.view.pins.values()]
    link = frames.page_link(tr("Open Scenarios"), "scenarios")
    return [tr("Pinned:"), *names, link] if names else []


def answer(screen: Screen) -> Answer:
    model, shocks = chosen.chosen_model(screen), chosen.chosen_shocks(screen)
    start = int(screen[chosen.start_choice(screen)])
    response = model.respond(shocks, start)
    left_out = stochastic.KNOWLEDGE if screen[chosen.DRAWN] == "most" else frozenset()
    bands = cache(lambda: stochastic.bands(model, shocks, start, left_out))
    unestimated = screen[chosen.COEFFICIENTS] == "reestimated" and not any(
        outcome.years for outcome in chosen.outcomes(screen).values()
    )
    return {
        **responses.headline_texts(model, response),
        **responses.response_charts(model, response),
        "stop": tr(response.stop) if response.stop else "",
        "unestimated": tr(tables.NOT_IMPORTED) if unestimated else "",
        "carried": _carried(screen),
        "both-models": ahead.world_chart(screen),
        "productivity": lambda: ahead.productivity_chart(screen),
        "debt-curve": lambda: constraint.debt_curve(model),
        "thirlwall-curve": lambda: constraint.thirlwall_chart(model),
        "band": lambda: responses.band_chart(model, response, bands(), screen[chosen.BANDED]),
        "failures": lambda: responses.failure_chart(model, response, bands()),
        "equations": lambda: tables.equation_list(chosen.outcomes(screen)),
        "reference": tables.reference_table,
    }


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=chosen.choices,
    actions={"experiment": experiment, "carry": ahead.carry},
)
