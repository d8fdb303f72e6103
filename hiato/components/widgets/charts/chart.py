"""What every chart has, and the kinds of series. Text is given in English and translated here."""

import html
from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from hiato.components.translations import language, tr
from hiato.components.widgets import theme

Figure = dict[str, Any]
"""Plotly's figures and their parts as plain data, which is far quicker than graph objects."""

DIMMED = 0.35  # opacity


def plain_text(text: str) -> str:
    """Translated, and safe from the markup that Plotly reads in names and labels."""
    return html.escape(tr(text), quote=False)


def listed(values: ArrayLike) -> list:
    """For JSON, which has no NaN."""
    array = np.asarray(values, dtype=float).round(4)
    return np.where(np.isfinite(array), array, None).tolist()  # type: ignore[call-overload]


@dataclass(frozen=True)
class Series:
    """A value for each of the chart's labels; NaN where there is none.

    One that is not `keyed` is left out of its card's legend, since the page explains it. One that
    is an `echo` repeats another, and is also left out of hover labels and downloads.
    """

    name: str
    values: ArrayLike
    colour: str
    _: KW_ONLY
    keyed: bool = True
    echo: bool = False

    def columns(self) -> dict[str, ArrayLike]:
        return {tr(self.name): self.values}

    def style(self) -> Figure:
        raise NotImplementedError

    def key(self) -> Figure:
        return {"name": tr(self.name), "colour": theme.css(self.colour), "kind": "block"}


@dataclass(frozen=True, kw_only=True)
class Line(Series):
    """One that is `labelled` has its last value and its name at its end. A click on it highlights
    the `scenario` with that key, and the others are then `dimmed`."""

    width: float = 2.5
    dash: str = "solid"
    steps: bool = False
    labelled: bool = False
    scenario: str = ""
    dimmed: bool = False

    def style(self) -> Figure:
        colour = f"{self.colour}{round(255 * DIMMED):02x}" if self.dimmed else self.colour
        line = {"color": colour, "width": self.width, "dash": self.dash}
        shape = "hvh" if self.steps else "linear"
        return {"type": "scatter", "mode": "lines", "line": line | {"shape": shape}}

    def key(self) -> Figure:
        return super().key() | {"kind": f"line {self.dash}"}


@dataclass(frozen=True, kw_only=True)
class Points(Series):
    """In an `XYChart`, points have their own `x`, and `labels` are written beside them."""

    x: ArrayLike | None = None
    labels: Sequence[str] = ()
    size: float = 9

    def style(self) -> Figure:
        marker = {"color": self.colour, "size": self.size}
        return {"type": "scatter", "mode": "markers", "marker": marker}

    def key(self) -> Figure:
        return super().key() | {"kind": "point"}


@dataclass(frozen=True, kw_only=True)
class Bars(Series):
    """In a `BarChart`, bars can float on a `base` and each have one of `colours`."""

    base: ArrayLike | None = None
    colours: Sequence[str] = ()

    def style(self) -> Figure:
        return {"type": "bar", "marker": {"color": list(self.colours) or self.colour}}


@dataclass(frozen=True, kw_only=True)
class Band(Series):
    """The area from `values` up to `upper`."""

    upper: ArrayLike
    opacity: float = 0.2

    def columns(self) -> dict[str, ArrayLike]:
        name = tr(self.name)
        return {
            tr("{name}, low", name=name): self.values,
            tr("{name}, high", name=name): self.upper,
        }

    def style(self) -> Figure:
        fill = f"{self.colour}{round(255 * self.opacity):02x}"
        return {"type": "scatter", "mode": "lines", "line": {"width": 0}, "fillcolor": fill}

    def key(self) -> Figure:
        return super().key() | {"opacity": 1.5 * self.opacity}


@dataclass(frozen=True, kw_only=True)
class Chart:
    """`help` is a line on how to read it. `decimals` is for hover labels and exports."""

    title: str
    unit: str
    help: str
    source: str
    series: Sequence[Series] = ()
    decimals: int = 1

    def figure(self) -> Figure:
        raise NotImplementedError

    def table(self) -> pd.DataFrame:
        """The numbers drawn, unrounded, for download."""
        raise NotImplementedError

    def keys(self) -> list[Figure]:
        """The legend of its card."""
        return [series.key() for series in self.series if series.keyed and not series.echo]

    def drag_figure(self) -> Figure:
        """For a drag: without the range of its values, which the browser holds still."""
        return self.figure()

    def _table(self, index: Sequence[object], name: str) -> pd.DataFrame:
        columns = [pair for s in self.series if not s.echo for pair in s.columns().items()]
        values = np.column_stack([np.asarray(values, dtype=float) for _, values in columns])
        return pd.DataFrame(values, pd.Index(index, name=tr(name)), [name for name, _ in columns])

    def _traces(self, series: Series, x: list, rows: slice = slice(None)) -> list[Figure]:
        """One trace, or a band's two edges."""
        traces = [
            series.style()
            | {
                "name": plain_text(name),
                "x": x[rows],
                "y": listed(np.asarray(values)[rows]),
                "yhoverformat": f",.{self.decimals}f",
                "showlegend": not series.echo,
                "hoverinfo": "skip" if series.echo else "all",
            }
            for name, values in series.columns().items()
        ]
        if isinstance(series, Band):
            traces[1]["fill"] = "tonexty"
        return traces


def layout(x: Figure, y: Figure, **others: object) -> Figure:
    axis = {
        "fixedrange": True,
        "gridcolor": theme.GRID,
        "zerolinecolor": theme.AXIS,
        "tickformat": ",~f",
        "ticklabelstandoff": 4,
    }
    return {
        "font": {"family": theme.FONT, "color": theme.MUTED},
        "separators": ",." if language() == "pt" else ".,",
        "paper_bgcolor": theme.PAPER,
        "plot_bgcolor": theme.PAPER,
        "showlegend": False,
        "dragmode": False,
        "hovermode": "closest",
        "hoverlabel": {
            "bgcolor": theme.PAPER,
            "bordercolor": theme.AXIS,
            "font": {"color": theme.INK},
            "namelength": -1,
        },
        "xaxis": axis | x,
        "yaxis": axis | y,
    } | others
