"""Penalised least-squares trends that can pass over a period such as the pandemic."""

import math
from collections.abc import Collection
from itertools import combinations_with_replacement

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
    from scipy.linalg import solveh_banded  # slow to import, and a start from the cache never asks

    if len(series) <= order:  # there is no difference to penalise
        return series.astype(float)
    weight = np.ones(len(series)) if weights is None else np.asarray(weights, dtype=float)
    system = smoothing * _penalty(len(series), order)
    system[0] += weight
    found = solveh_banded(system, weight * series.to_numpy(), lower=True, check_finite=False)
    return pd.Series(found, series.index, copy=False)


def _penalty(length: int, order: int) -> np.ndarray:
    """The diagonals of Δ'Δ, from the main one down, for differences Δ of this order."""
    signs = [(-1) ** at * math.comb(order, at) for at in range(order + 1)]
    bands = np.zeros((order + 1, length))
    for at, later in combinations_with_replacement(range(order + 1), 2):
        bands[later - at, at : length - order + at] += signs[at] * signs[later]
    return bands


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
