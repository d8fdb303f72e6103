"""Replay every regression at every origin, and combine them by their past errors.

Indicators end in different months: the ragged edge. Each regression is fitted to the months that
are out, so an indicator with one month of the quarter published is compared with what it showed
one month into past quarters. Weights and ranges then come from errors made with as little known.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hiato.models.nowcast import midas
from hiato.models.nowcast.vintages import Vintages
from hiato.models.potential.filters import PANDEMIC

ALMON, UNRESTRICTED = "Exponential Almon", "Unrestricted"
ALMON_MONTHS = 6
FEWEST_QUARTERS = 16  # to fit a regression on
FEWEST_ERRORS = 4  # to give it a weight
FEWEST_FOR_RANGE = 8
MEMORY = 0.95  # the weight of an error, against that of the quarter after it
COVERAGE = 80
STALEST = -3  # in months out: an indicator may be a whole quarter behind GDP, but no more


@dataclass(frozen=True)
class Replay:
    """Frames with a row for each quarter forecast; the last row is the latest origin's.

    `record` has the combination (`estimate`, `low`, `high`), the benchmarks (`ar1`, `no_change`),
    the first release (`outcome`), and whether neither origin nor quarter is in the pandemic
    (`calm`). The others have a column for each indicator and kind of regression; `errors` is the
    root of the discounted mean squared error.
    """

    record: pd.DataFrame
    forecasts: pd.DataFrame
    errors: pd.DataFrame
    weights: pd.DataFrame

    def until(self, quarter: pd.Period) -> "Replay":
        rows = self.record.index.searchsorted(quarter, "right")
        return Replay(*(frame.iloc[:rows] for frame in vars(self).values()))


def replay(
    past: Vintages, regressors: Mapping[str, pd.Series], out: Mapping[str, int], horizon: int
) -> Replay:
    """`out` counts each indicator's published months in the first quarter after the origin."""
    targets = past.origins + horizon
    ar1, forecasts = _regressions(past, regressors, out, horizon)
    first_releases = past.first_releases()
    outcome = first_releases.reindex(targets).to_numpy()
    calm = is_calm(targets, horizon)
    age = past.origins.asi8[:, None] - targets.asi8  # of each column's error, at each row's origin
    seen = (age >= 0) & calm & np.isfinite(outcome)

    values = forecasts.to_numpy(dtype=float)
    errors = _discounted(values - outcome[:, None], seen, age)
    weights = _weights(np.where(np.isfinite(values), errors, np.nan))
    estimate = np.where(weights.any(axis=1), np.nansum(weights * values, axis=1), ar1)
    margin = _margins(estimate - outcome, seen)
    record = {
        "estimate": estimate,
        "low": estimate - margin,
        "high": estimate + margin,
        "ar1": ar1,
        "no_change": first_releases.to_numpy(),
        "outcome": outcome,
        "calm": calm,
    }
    tables = (pd.DataFrame(a, targets, forecasts.columns) for a in (values, errors, weights))
    return Replay(pd.DataFrame(record, targets), *tables)


def is_calm(quarters: pd.PeriodIndex, horizon: int) -> np.ndarray:
    return ~quarters.isin(PANDEMIC) & ~(quarters - horizon).isin(PANDEMIC)


def _regressions(
    past: Vintages, regressors: Mapping[str, pd.Series], out: Mapping[str, int], horizon: int
) -> tuple[np.ndarray, pd.DataFrame]:
    """The forecasts of growth on its own past, and of each MIDAS regression."""
    last_known = np.roll(past.growth, horizon, axis=1)[..., None]
    last_known[:, :horizon] = np.nan
    growth = np.where(is_calm(past.quarters, horizon), past.growth, np.nan)[..., None]
    ahead = np.arange(len(past.origins)), past.quarters.get_indexer(past.origins + horizon)

    def fitted(months: np.ndarray) -> tuple[midas.Moments, np.ndarray]:
        months = np.broadcast_to(months, (len(past.origins), *months.shape))
        columns = np.concatenate([last_known, months, growth], axis=2)
        enough = np.isfinite(columns).all(axis=2).sum(axis=1) >= FEWEST_QUARTERS
        return midas.moments(columns, columns[ahead][:, :-1]), enough

    forecasts = {}
    for name, values in regressors.items():
        if out[name] < STALEST:
            continue
        within = min(out[name] - 3 * (horizon - 1), 3)
        known, enough = fitted(_months(values, past.quarters, within))
        # A quarter's average grows with its own three months and the two before them.
        free = midas.unrestricted(known, max(within + 2, 3))
        for kind, slopes in ((ALMON, midas.almon(known)), (UNRESTRICTED, free)):
            forecasts[name, kind] = np.where(enough, known.forecast(slopes), np.nan)
    names = pd.MultiIndex.from_tuples(list(forecasts), names=["indicator", "kind"])
    plain, _ = fitted(np.empty((len(past.quarters), 0)))
    return plain.y_ahead, pd.DataFrame(forecasts, range(len(past.origins)), names)


def _months(values: pd.Series, quarters: pd.PeriodIndex, within: int) -> np.ndarray:
    """A row a quarter: its month number `within`, and then the months before that."""
    last = quarters.asfreq("M", "start").asi8 + within - 1 - values.index[0].ordinal
    places = last[:, None] - np.arange(ALMON_MONTHS)
    inside = (places >= 0) & (places < len(values))
    return np.where(inside, values.to_numpy()[np.where(inside, places, 0)], np.nan)


def _discounted(errors: np.ndarray, seen: np.ndarray, age: np.ndarray) -> np.ndarray:
    memory, made = seen * MEMORY ** age.clip(min=0), np.isfinite(errors)
    mean = memory @ np.nan_to_num(errors**2) / np.maximum(memory @ made, 1e-12)
    return np.where(seen.astype(int) @ made >= FEWEST_ERRORS, np.sqrt(mean), np.nan)


def _weights(errors: np.ndarray) -> np.ndarray:
    """Inverse to the square of the mean squared error. Plain inverse weights would let two dozen
    narrow indicators outvote the few that cover the whole economy."""
    merit = np.nan_to_num(np.maximum(errors, 1e-6) ** -4.0)
    total = merit.sum(axis=1, keepdims=True)
    return merit / np.where(total > 0, total, 1)


def _margins(errors: np.ndarray, seen: np.ndarray) -> np.ndarray:
    """At each origin, the size that `COVERAGE` per cent of the errors seen by then were within."""
    sizes = (np.abs(errors[row & np.isfinite(errors)]) for row in seen)
    return np.array(
        [np.percentile(s, COVERAGE) if len(s) >= FEWEST_FOR_RANGE else np.nan for s in sizes]
    )
