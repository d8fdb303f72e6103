"""Trends of one series (Barbosa Filho, 2005, section 5). Each takes a log level and gives its
trend; only the plain Hodrick-Prescott lets the pandemic into it."""

import math

import numpy as np
import pandas as pd

from hiato.models.potential.economy import per_year
from hiato.models.potential.extension import YEARS_ADDED, bridged, extended, in_pandemic
from hiato.models.potential.filters import smooth

CYCLE_YEARS = (2, 8)  # Barbosa Filho's band for Brazil
LOW_PASS_YEARS = 12  # Almeida and Félix's
LEADS = 3 / 8  # of the longest cycle: Baxter and King's three years for eight
SHORTEST_REGIME = 0.15  # of the sample, as is usual in tests for a break


def linear(log_level: pd.Series) -> pd.Series:
    time = np.arange(len(log_level))
    return pd.Series(np.polyval(np.polyfit(time, bridged(log_level), 1), time), log_level.index)


def break_candidates(length: int) -> range:
    margin = max(round(SHORTEST_REGIME * length), 2)
    return range(margin, length - margin)


def broken(log_level: pd.Series) -> pd.Series:
    """Two straight lines that meet, in the period that leaves the smallest squared gaps."""
    values, time = bridged(log_level).to_numpy(), np.arange(len(log_level))
    columns = np.vstack([values, (time - np.c_[break_candidates(len(time))]).clip(min=0)]).T
    line = np.linalg.qr(np.vander(time, 2))[0]
    off_line = columns - line @ (line.T @ columns)
    gaps, kinks = off_line[:, 0], off_line[:, 1:] / np.linalg.norm(off_line[:, 1:], axis=0)
    best = kinks[:, np.abs(gaps @ kinks).argmax()]
    return pd.Series(values - gaps + best * (best @ gaps), log_level.index)


def hodrick_prescott(log_level: pd.Series, smoothing: float) -> pd.Series:
    """The Hodrick-Prescott trend. The filter is two-sided, so recent values get revised."""
    series = extended(log_level)
    return _middle(smooth(series, smoothing, 2, ~in_pandemic(series.index)).to_numpy(), log_level)


def plain_hodrick_prescott(log_level: pd.Series, smoothing: float) -> pd.Series:
    """The textbook filter: not extended, and with the pandemic left in."""
    return log_level.mean() + smooth(log_level - log_level.mean(), smoothing, order=2)


def baxter_king(log_level: pd.Series, longest: float = CYCLE_YEARS[1]) -> pd.Series:
    """The swings longer than `longest` years. Those too short for the band stay in the gap, as they
    do in the other methods: a strike or a harvest is no change in capacity."""
    values = extended(log_level, max(YEARS_ADDED, math.ceil(LEADS * longest))).to_numpy()
    periods = longest * per_year(log_level)
    weights = _ideal_weights(2, periods, math.ceil(LEADS * periods))
    return _middle(values - np.convolve(values, weights - weights.mean(), "same"), log_level)


def band_pass(log_level: pd.Series) -> pd.Series:
    """Christiano and Fitzgerald's filter: all but the swings of two to eight years."""
    shortest, longest = (years * per_year(log_level) for years in CYCLE_YEARS)
    return _without_band(log_level, shortest, longest)


def low_pass(log_level: pd.Series) -> pd.Series:
    """Christiano and Fitzgerald's filter: the swings longer than twelve years."""
    return _without_band(log_level, 2, LOW_PASS_YEARS * per_year(log_level))


def _without_band(log_level: pd.Series, shortest: int, longest: int) -> pd.Series:
    """The ideal filter, on a series taken to go on as a random walk with its mean drift."""
    values = extended(log_level).to_numpy()
    off_line = values - np.linspace(values[0], values[-1], len(values))
    cycle = np.convolve(off_line, _ideal_weights(shortest, longest, len(values) - 1), "valid")
    return _middle(values - cycle, log_level)


def _ideal_weights(shortest: float, longest: float, leads: int) -> np.ndarray:
    """Of the filter that keeps just the swings of these lengths, as far as `leads` either side."""
    distance = np.arange(-leads, leads + 1)
    fast, slow = (2 / length * np.sinc(2 * distance / length) for length in (shortest, longest))
    return fast - slow


def _middle(values: np.ndarray, series: pd.Series) -> pd.Series:
    """The part of extended `values` that is over the periods of `series`."""
    added = (len(values) - len(series)) // 2
    return pd.Series(values[added : added + len(series)], series.index)


def hamilton(log_level: pd.Series) -> pd.Series:
    """What a regression on one year of past values would have expected (Hamilton, 2018), averaged
    over horizons of one to three years (Quast and Wolters) as IFI does.

    The regressions use no extended value; the first years' forecasts start from them.
    """
    frequency, length = per_year(log_level), len(log_level)
    values = extended(log_level).to_numpy()
    values, level = values - values.mean(), values.mean()
    now = np.arange(length) + (len(values) - length) // 2
    forecasts = []
    for horizon in range(frequency, 3 * frequency + 1):
        past = [values[now - horizon - lag] for lag in range(frequency)]
        terms, first = np.column_stack([np.ones(length), *past]), horizon + frequency - 1
        forecasts.append(terms @ np.linalg.lstsq(terms[first:], values[now][first:], 1e-10)[0])
    return pd.Series(level + np.mean(forecasts, axis=0), log_level.index)
