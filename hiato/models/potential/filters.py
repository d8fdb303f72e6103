"""Penalised least-squares trends that can pass over a period such as the pandemic."""

from collections.abc import Collection

import numpy as np
import pandas as pd

PANDEMIC = pd.period_range("2020Q1", "2021Q1", freq="Q")


def smooth(
    series: pd.Series, smoothing: float, order: int, weights: np.ndarray | None = None
) -> pd.Series:
    """The trend τ that minimises Σ w (y − τ)² + smoothing × Σ (Δ^order τ)².

    Order 2 is the Hodrick-Prescott filter, whose trend ends on a slope: right for a level that
    grows. Order 1 ends flat: right for a rate that the projection will hold still.
    """
    weight = np.ones(len(series)) if weights is None else np.asarray(weights, dtype=float)
    differences = np.diff(np.eye(len(series)), n=order, axis=0)
    system = np.diag(weight) + smoothing * differences.T @ differences
    return pd.Series(np.linalg.solve(system, weight * series.to_numpy()), series.index)


def trend(
    series: pd.Series, smoothing: float, order: int, skip: Collection[pd.Period] = PANDEMIC
) -> pd.Series:
    """`smooth` on the observed periods, giving no weight to those in `skip`."""
    series = series.dropna()
    return smooth(series, smoothing, order, ~series.index.isin(skip))


def real_time_level(series: pd.Series, smoothing: float) -> pd.Series:
    """For each period, the end of `trend` of order 1 on the data up to it: the Kalman filter of a
    random walk whose steps have 1/`smoothing` of the noise's variance."""
    series = series.dropna()
    level, precision, levels = 0.0, 0.0, []
    for value, counts in zip(series.tolist(), ~series.index.isin(PANDEMIC), strict=True):
        precision = precision / (1 + precision / smoothing) + counts
        level += (value - level) / precision if counts else 0
        levels.append(level)
    return pd.Series(levels, series.index)
