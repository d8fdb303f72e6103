"""Prepare a series for a filter: bridge the pandemic, and extend both ends."""

from functools import cache

import numpy as np
import pandas as pd

from hiato.models.potential.economy import per_year
from hiato.models.potential.filters import PANDEMIC

YEARS_ADDED = 4  # enough for Baxter and King's three years of leads, and Hamilton's lags
RECENT_YEARS = 12  # a whole cycle or more; Almeida and Félix extend at the mean of 13
MOST_PERSISTENCE = 0.9


def in_pandemic(periods: pd.PeriodIndex) -> np.ndarray:
    """Which periods end in the pandemic's quarters; of years, only 2020."""
    first, after = _pandemic_ordinals(periods.dtype)
    return (first <= periods.asi8) & (periods.asi8 < after)


@cache
def _pandemic_ordinals(kind: pd.PeriodDtype) -> tuple[int, int]:
    first, after = (q.asfreq(kind.freq, "start").ordinal for q in (PANDEMIC[0], PANDEMIC[-1] + 1))
    return first, after


def bridged(series: pd.Series) -> pd.Series:
    """Interpolate linearly across the pandemic, or forecast if the series ends inside it."""
    return extended(series, years=0)


def extended(series: pd.Series, years: int = YEARS_ADDED, drifts: bool = True) -> pd.Series:
    """`bridged`, with `years` more at each end. Give a level in logs.

    Growth follows an AR(1) back to its mean over the nearest twelve years, or to zero for a rate,
    which does not drift. A filter then has both sides of every period, and less end bias.
    """
    frequency, values = per_year(series), series.to_numpy(dtype=float)
    kept = np.flatnonzero(~in_pandemic(series.index))
    known = np.interp(np.arange(kept[0], kept[-1] + 1), kept, values[kept])
    added, recent = years * frequency, RECENT_YEARS * frequency
    before = _forecast(known[::-1], added + kept[0], recent, drifts)[::-1]
    after = _forecast(known, added + len(values) - 1 - kept[-1], recent, drifts)
    ordinals = series.index.asi8[0] + np.arange(-added, len(values) + added)
    periods = pd.PeriodIndex.from_ordinals(ordinals, freq=series.index.freq)
    return pd.Series(np.concatenate([before, known, after]), periods)


def _forecast(values: np.ndarray, steps: int, recent: int, drifts: bool) -> np.ndarray:
    if not steps:
        return values[:0]
    changes = np.diff(values)
    drift = changes[-recent:].mean() if drifts else 0.0
    excess = changes - changes.mean()
    persistence = min(max(excess[1:] @ excess[:-1] / (excess @ excess or 1), 0), MOST_PERSISTENCE)
    fading = (changes[-1] - drift) * persistence ** np.arange(1, steps + 1)
    return values[-1] + np.cumsum(drift + fading)
