"""Charts without a time axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from hiato.components.translations import tr
from hiato.components.widgets import theme
from hiato.components.widgets.charts.chart import (
    Bars,
    Chart,
    Figure,
    Points,
    layout,
    listed,
    plain_text,
)
from hiato.components.widgets.formatting import number

FEWEST_ROWS = 7  # fewer bars than this would be slabs if they filled the chart


def _titled(title: str) -> Figure:
    return {"title": {"text": plain_text(title), "standoff": 6}, "automargin": True}


def _categories(labels: Sequence[str]) -> Figure:
    """By position, so that two labels may be alike."""
    return {
        "tickvals": list(range(len(labels))),
        "ticktext": [plain_text(label) for label in labels],
        "showgrid": False,
        "zeroline": False,
        "automargin": True,
    }


@dataclass(frozen=True, kw_only=True)
class BarChart(Chart):
    """Horizontal `Bars`, and any `Points`, a row a label from the top down. With `texts`, the
    first series has them written to the right of its bars, where no row's name can be."""

    labels: Sequence[str]
    mode: Literal["relative", "group", "overlay"] = "relative"
    texts: Sequence[str] = ()
    span: tuple[float, float] | None = None

    def table(self) -> pd.DataFrame:
        return self._table([tr(label) for label in self.labels], "Item")

    def figure(self) -> Figure:
        figure = self.drag_figure()
        if self.span:
            figure["layout"]["xaxis"]["range"] = list(self.span)
        return figure

    def drag_figure(self) -> Figure:
        rows, traces = list(range(len(self.labels))), []
        for series in self.series:
            trace = self._traces(series, rows)[0]
            trace |= {
                "x": trace["y"],
                "y": rows,
                "orientation": "h",
                "customdata": [number(v, self.decimals) for v in np.asarray(series.values)],
                "hovertemplate": "%{y}: %{customdata}",
            }
            if isinstance(series, Bars) and series.base is not None:
                trace["base"] = listed(series.base)
            traces.append(trace)
        if self.texts:
            right = np.clip(np.array(traces[0]["x"], dtype=float), 0, None) + traces[0].get(
                "base", 0
            )
            texts = {
                "type": "scatter",
                "mode": "text",
                "x": listed(right),
                "y": rows,
                "text": [f"\xa0{text}" for text in self.texts],
                "textposition": "middle right",
                "textfont": {"color": theme.INK},
                "cliponaxis": False,
                "hoverinfo": "skip",
                "showlegend": False,
            }
            traces.append(texts)
        spare = max(FEWEST_ROWS - len(rows), 0) / 2
        down = _categories(self.labels) | {"range": [len(rows) - 0.5 + spare, -0.5 - spare]}
        return {"data": traces, "layout": layout({}, down, barmode=self.mode, bargap=0.3)}


@dataclass(frozen=True, kw_only=True)
class XYChart(Chart):
    """Lines and bands over the numbers `x`, and `Points` over their own. The `guides` are dotted
    lines at a value of x and of y."""

    x_title: str
    y_title: str
    x: ArrayLike = ()
    guides: tuple[float | None, float | None] = (None, None)

    def _x(self, series: object) -> ArrayLike:
        return series.x if isinstance(series, Points) and series.x is not None else self.x

    def table(self) -> pd.DataFrame:
        parts = [
            pd.DataFrame(
                {
                    tr("Series"): name,
                    tr("Item"): [tr(label) for label in getattr(series, "labels", ())] or "",
                    tr(self.x_title): np.asarray(self._x(series)),
                    tr(self.y_title): np.asarray(values),
                }
            )
            for series in self.series
            for name, values in series.columns().items()
        ]
        return pd.concat(parts).set_index(tr("Series"))

    def figure(self) -> Figure:
        traces = []
        for series in self.series:
            extra: Figure = {"xhoverformat": f",.{self.decimals}f"}
            if isinstance(series, Points) and series.labels:
                texts = [plain_text(label) for label in series.labels]
                extra |= {"text": texts, "mode": "markers+text", "textposition": "top center"}
                extra |= {"textfont": {"color": theme.INK}, "cliponaxis": False}
            traces += [trace | extra for trace in self._traces(series, listed(self._x(series)))]
        dotted = {"type": "line", "line": {"color": theme.MUTED, "width": 1.5, "dash": "dot"}}
        shapes = [
            dotted | {f"{on}0": at, f"{on}1": at, f"{by}ref": "paper", f"{by}0": 0, f"{by}1": 1}
            for (on, by), at in zip([("x", "y"), ("y", "x")], self.guides, strict=True)
            if at is not None
        ]
        look = layout(_titled(self.x_title), _titled(self.y_title), shapes=shapes)
        return {"data": traces, "layout": look}


@dataclass(frozen=True, kw_only=True)
class HeatMap(Chart):
    """`values` has a row for each of `y` and a column for each of `x`, and each is written in its
    cell. `mark` rings a point, in the units of the axes."""

    x_title: str
    y_title: str
    x: Sequence[float]
    y: Sequence[float]
    values: ArrayLike
    mark: Points | None = None

    def table(self) -> pd.DataFrame:
        name = f"{tr(self.y_title)} \\ {tr(self.x_title)}"
        return pd.DataFrame(np.asarray(self.values), pd.Index(self.y, name=name), list(self.x))

    def figure(self) -> Figure:
        cells = {
            "type": "heatmap",
            "x": list(self.x),
            "y": list(self.y),
            "z": listed(self.values),
            "colorscale": [[0, theme.PALE_ORANGE], [0.5, theme.SHADE], [1, theme.PALE_BLUE]],
            "showscale": False,
            "xgap": 2,
            "ygap": 2,
            "texttemplate": f"%{{z:.{self.decimals}f}}",
            "textfont": {"color": theme.INK},
            "hoverinfo": "skip",
        }
        traces = [cells]
        if self.mark and self.mark.x is not None:
            ring = {"color": self.mark.colour, "size": 36, "symbol": "circle-open"}
            trace = self._traces(self.mark, listed(self.mark.x))[0]
            traces.append(trace | {"marker": ring | {"line": {"width": 3}}, "cliponaxis": False})
        x_axis, y_axis = (
            _titled(title) | {"tickvals": list(at), "showgrid": False, "zeroline": False}
            for title, at in ((self.x_title, self.x), (self.y_title, self.y))
        )
        return {"data": traces, "layout": layout(x_axis, y_axis)}
