"""The nowcast from the data as they stand."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import pandas as pd

from hiato.models.dataset import Dataset
from hiato.models.nowcast.combination import Replay, replay
from hiato.models.nowcast.indicators import Indicator, indicators, months_out, regressor
from hiato.models.nowcast.vintages import vintages

TARGETS = ("gdp", "consumption", "investment", "exports", "imports")
HORIZONS = (1, 2)


@dataclass(frozen=True)
class Nowcast:
    """`out` counts each indicator's published months since the last GDP, and `replays` has one
    for each of `quarters`, by target. Growth is on the quarter before, seasonally adjusted."""

    quarters: pd.PeriodIndex
    indicators: Mapping[str, Indicator]
    out: Mapping[str, int]
    replays: Mapping[str, list[Replay]]

    def growth(self, target: str = "gdp") -> pd.DataFrame:
        """`estimate`, `low` and `high`, a row a quarter."""
        latest = [one.record.iloc[-1:] for one in self.replays[target]]
        return pd.concat(latest)[["estimate", "low", "high"]]

    def weights(self, horizon: int, target: str = "gdp") -> pd.Series:
        """By indicator, for those in use."""
        by_model = self.replays[target][horizon - 1].weights.iloc[-1]
        return by_model[by_model > 0].groupby(level="indicator", sort=False).sum()

    def path(self) -> pd.DataFrame:
        """Growth, a column a target, for scenarios to start from. Empty where no indicator is
        recent enough to count: an autoregression is no reason to overrule the model."""
        latest = {
            target: [one.record["estimate"].iloc[-1] for one in self.replays[target]]
            for target in TARGETS
        }
        path = pd.DataFrame(latest, self.quarters)
        return path.iloc[:0] if self.weights(1).empty else path

    def at(self, origin: pd.Period) -> "Nowcast":
        """As it stood when `origin` was the last quarter of GDP."""
        replays = {
            target: [one.until(origin + n) for n, one in zip(HORIZONS, both, strict=True)]
            for target, both in self.replays.items()
        }
        return replace(self, quarters=_after(origin), replays=replays)


def _after(origin: pd.Period) -> pd.PeriodIndex:
    return pd.period_range(origin + 1, periods=len(HORIZONS))


def nowcast(data: Dataset, days: int | None = None, targets: Sequence[str] = TARGETS) -> Nowcast:
    """From every month that the data hold; or from those that are usually out `days` after the end
    of the first quarter without GDP, to replay the past as of that day."""
    last = data["gdp"].index[-1]
    described = indicators(data)
    regressors = {name: regressor(data[name], one) for name, one in described.items()}
    out = {name: (x.index[-1] - last.asfreq("M", "end")).n for name, x in regressors.items()}
    if days is not None:
        out = {name: months_out(one.lag, days) for name, one in described.items()}
    pasts = {target: vintages(data, target) for target in targets}
    replays = {
        target: [replay(past, regressors, out, horizon) for horizon in HORIZONS]
        for target, past in pasts.items()
    }
    return Nowcast(_after(last), described, out, replays)


def carry_over(levels: pd.Series, growth: pd.Series, year: int) -> float:
    """Growth in `year`, in per cent, if `levels` go on at `growth` and then stand still."""
    path = pd.concat([levels, levels.iloc[-1] * (1 + growth / 100).cumprod()][: 1 + len(growth)])
    path = path.reindex(pd.period_range(f"{year - 1}Q1", f"{year}Q4", freq="Q"), method="ffill")
    return float(100 * (path.iloc[4:].sum() / path.iloc[:4].sum() - 1))
