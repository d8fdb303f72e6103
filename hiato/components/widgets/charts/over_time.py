"""Lines, stacked bars and bands over years, quarters or months."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from hiato.components.translations import digits, period, tr
from hiato.components.widgets import theme
from hiato.components.widgets.charts.chart import (
    Band,
    Bars,
    Chart,
    Figure,
    Line,
    Series,
    layout,
    plain_text,
)
from hiato.components.widgets.formatting import number


def _spacing(label: str) -> tuple[float, float]:
    """A period's place on an axis of years, and its length."""
    if len(label) == 4:
        return int(label), 1
    length = 1 / 4 if "Q" in label else 1 / 12
    return int(label[:4]) + (int(label[5:]) - 1) * length, length


def _span(series: Series) -> slice:
    known = np.flatnonzero(np.isfinite(np.asarray(series.values, dtype=float)))
    return slice(known[0], known[-1] + 1) if known.size else slice(0)


@dataclass(frozen=True)
class Level:
    """A dashed rule across a chart."""

    name: str
    value: float


@dataclass(frozen=True)
class EndLabel:
    """What is written at a line's end: `text`, which is `value` rounded, then `name`."""

    line: Line
    name: str
    value: float
    text: str


@dataclass(frozen=True, kw_only=True)
class TimeChart(Chart):
    """`periods` read `2027`, `2027Q1` or `2027-01`, with none skipped. Those from the position
    `projected` on are shaded. The axis also makes `room` for values that are not drawn, so that it
    seldom has to move.

    Behind the series lie a `corridor`, such as the inflation band, which moves in steps, and a
    `level`. Neither is in the table. Labels have `label_decimals`, or else `decimals`."""

    periods: Sequence[str]
    projected: int | None = None
    room: Sequence[ArrayLike] = ()
    corridor: Band | None = None
    level: Level | None = None
    label_decimals: int | None = None

    def end_labels(self) -> list[EndLabel]:
        """One for each labelled line. Whoever draws them moves them apart."""
        decimals = self.decimals if self.label_decimals is None else self.label_decimals
        ends = [
            (s, np.asarray(s.values, dtype=float)[_span(s)])
            for s in self.series
            if isinstance(s, Line) and s.labelled and not s.echo
        ]
        return [
            EndLabel(line, tr(line.name), float(values[-1]), number(values[-1], decimals))
            for line, values in ends
            if values.size
        ]

    def keys(self) -> list[Figure]:
        keys = super().keys() + ([self.corridor.key()] if self.corridor else [])
        if self.level:
            keys.append(Line(self.level.name, (), theme.MUTED, dash="dash").key())
        return keys

    def _ends(self) -> list[Figure]:
        """As `end_labels.js` takes them."""
        return [
            {
                "name": end.name,
                "text": end.text,
                "y": round(end.value, 4),
                "color": end.line.colour,
                "scenario": end.line.scenario,
                "dimmed": end.line.dimmed,
            }
            for end in self.end_labels()
        ]

    def _outline(self, corridor: Band) -> str:
        """An SVG path in the axes' units, along the lower edge and back along the upper."""
        first, step = _spacing(self.periods[0])
        edges = [np.asarray(edge, dtype=float) for edge in (corridor.values, corridor.upper)]
        lower, upper = (
            [
                f"{first + step * (at + side):.3f},{edge[at]:.3f}"
                for at in np.flatnonzero(np.isfinite(edge)).tolist()
                for side in (-0.5, 0.5)
            ]
            for edge in edges
        )
        return "M" + "L".join([*lower, *reversed(upper)]) + "Z"

    def table(self) -> pd.DataFrame:
        return self._table(self.periods, "Period")

    def extent(self) -> list[float]:
        drawn = [v for s in self.series if not isinstance(s, Bars) for v in s.columns().values()]
        if bars := [s.values for s in self.series if isinstance(s, Bars)]:
            stacked = np.nan_to_num(np.array(bars, dtype=float))
            drawn += [stacked.clip(min=0).sum(axis=0), stacked.clip(max=0).sum(axis=0)]
        drawn += [self.corridor.values, self.corridor.upper] if self.corridor else []
        drawn += [[self.level.value]] if self.level else []
        values = np.concatenate([np.ravel(values) for values in [*drawn, *self.room]])
        values = values[np.isfinite(values)]
        return [float(values.min()), float(values.max())] if values.size else [0, 0]

    def figure(self) -> Figure:
        figure = self.drag_figure()
        low, high = self.extent()
        margin = 0.08 * (high - low) or 0.1
        figure["layout"]["yaxis"]["range"] = [round(low - margin, 4), round(high + margin, 4)]
        figure["layout"]["xaxis"]["labelalias"] = {
            digits(f"{_spacing(label)[0]:.2f}"): period(label) for label in self.periods
        }
        return figure

    def drag_figure(self) -> Figure:
        first, step = _spacing(self.periods[0])
        x = (first + step * np.arange(len(self.periods))).round(4).tolist()
        traces = []
        for series in self.series:
            extra: Figure = (
                {"width": step * (0.75 if len(x) < 50 else 1)} if isinstance(series, Bars) else {}
            )
            if isinstance(series, Line) and series.scenario:
                extra["meta"] = series.scenario
            traces += [trace | extra for trace in self._traces(series, x, _span(series))]
        left, right = x[0] - step / 2, x[-1] + step / 2
        across = {
            "range": [left, right],
            "tick0": int(x[-1]),  # `plots.js` spaces the years to suit the width
            "tickformat": "d",
            "showgrid": False,
            "zeroline": False,
            "hoverformat": ".2f",
        }
        shapes = [] if self.projected is None else [_shade(left + step * self.projected, right)]
        if self.corridor:
            fill = {"fillcolor": self.corridor.style()["fillcolor"], "line": {"width": 0}}
            path = {"type": "path", "path": self._outline(self.corridor), "layer": "below"}
            shapes.append(path | fill | _named(self.corridor.name))
        if self.level:
            at = {"xref": "paper", "x0": 0, "x1": 1, "y0": self.level.value, "y1": self.level.value}
            line = {"color": theme.MUTED, "width": 1.2, "dash": "dash"}
            shapes.append(at | {"type": "line", "line": line} | _named(self.level.name))
        look = layout(across, {}, shapes=shapes, barmode="relative", hovermode="x unified")
        return {"data": traces, "layout": look | {"meta": {"ends": self._ends()}}}


def _named(name: str) -> Figure:
    return {"name": plain_text(name), "showlegend": True}


def _shade(start: float, end: float) -> Figure:
    return {
        "type": "rect",
        "layer": "below",
        "fillcolor": theme.SHADE,
        "line": {"width": 0},
        "x0": start,
        "x1": end,
        "yref": "paper",
        "y0": 0,
        "y1": 1,
    }
