"""The Potential page: the gap by every method, where growth came from, and how sure it all is."""

from dash import html
from dash.development.base_component import Component

from hiato.components import controls, frames
from hiato.components.choices import Choice
from hiato.components.page import Answer, Page
from hiato.components.potential import gaps, outlook, revised, sources
from hiato.components.potential.subject import (
    ANNUAL_SMOOTHING,
    CAPITAL_SHARE,
    DEPRECIATION,
    SMOOTHING,
    Subject,
    country_choice,
)
from hiato.components.screen import Screen
from hiato.components.view import View
from hiato.models.potential.methods import METHODS


def _when(kind: str, *content: Component) -> html.Div:
    """potential.css shows it for that kind of economy only."""
    return html.Div(list(content), className=f"when-{kind}")


def layout(screen: Screen) -> Component:
    panel = frames.panel(
        controls.select(country_choice(screen)),
        _when("quarterly", controls.slider(SMOOTHING)),
        _when("annual", controls.slider(ANNUAL_SMOOTHING)),
        controls.slider(CAPITAL_SHARE),
        _when("quarterly", controls.slider(DEPRECIATION)),
        controls.switch(gaps.SPAN),
        html.Div(
            [controls.action("Every method", "every"), controls.action("Reset", "usual")],
            className="toolbar",
        ),
        frames.region("inputs", "inputs"),
    )
    return frames.beside(
        panel,
        frames.first_screen(
            frames.headlines(*gaps.HEADLINES),
            frames.toolbar(controls.switch(gaps.SHOWN)),
            frames.grid(
                frames.chart_card("gap-chart"), frames.chart_card("growth-chart"), columns=1
            ),
        ),
        frames.table_card(
            "methods",
            "Methods",
            html.P(frames.slot("starting"), className="source"),
            unit="%",
            style_class="methods",
        ),
        *sources.layout(),
        _when("quarterly", *outlook.layout(screen), *revised.layout()),
    )


def answer(screen: Screen) -> Answer:
    subject = Subject(screen)
    brazil_only = {**outlook.parts(subject), **revised.parts(subject)} if subject.quarterly else {}
    return {**gaps.parts(subject), **sources.parts(subject), **brazil_only}


def choices(screen: Screen) -> list[Choice]:
    return [
        country_choice(screen),
        *(SMOOTHING, ANNUAL_SMOOTHING, CAPITAL_SHARE, DEPRECIATION),
        *(gaps.SHOWN, gaps.SPAN, *sources.CHOICES, revised.METHOD),
        *outlook.boxes(screen.model.fit).values(),
    ]


def every(screen: Screen, _: str) -> View:
    return screen.view.choosing({gaps.SHOWN.name: ",".join(METHODS)})


def usual(screen: Screen, _: str) -> View:
    """The country stays."""
    return screen.view.choosing(dict.fromkeys(choice.name for choice in choices(screen)[1:]))


PAGE = Page(
    layout=layout,
    answer=answer,
    choices=choices,
    actions={"start": gaps.start, "every": every, "usual": usual},
)
