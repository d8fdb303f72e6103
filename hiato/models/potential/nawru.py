"""The unemployment rate at which wages neither speed up nor slow down."""

import numpy as np
import pandas as pd

from hiato.models.potential.filters import PANDEMIC, smooth, trend


def nawru(unemployment: pd.Series, wage_pressure: pd.Series, smoothing: float) -> pd.Series:
    """A multivariate filter (Laxton and Tetlow, 1992) with a wage Phillips curve.

    The curve is `wage_pressure` = c − β (u − n) + e, where pressure is wage growth over four
    quarters beyond expected inflation and trend productivity. Each quarter thus gives two readings
    of n: u itself, and u + (pressure − c) / β. They are weighted by the inverse of their error
    variances and smoothed; curve and trend are re-estimated in turn until they agree. Where the
    data give β the wrong sign, wages say nothing of slack and the plain trend stands.
    """
    unemployment = unemployment.dropna()
    index, rate = unemployment.index, unemployment.to_numpy()
    observed = ~index.isin(PANDEMIC)
    pressure = wage_pressure.reindex(index).to_numpy()
    # Growth over four quarters is distorted until the pandemic has left its base.
    usable = observed & ~(index - 4).isin(PANDEMIC) & np.isfinite(pressure)
    natural = trend(unemployment, smoothing, order=1).to_numpy()
    for _ in range(100):
        slack = rate - natural
        slope, level = np.polyfit(slack[usable], pressure[usable], 1)
        if slope >= 0:
            break
        from_wages = np.where(usable, rate - (pressure - level) / slope, 0)
        weight = usable * slack[observed].var(ddof=1) / (from_wages - natural)[usable].var(ddof=1)
        reading = pd.Series((rate + weight * from_wages) / (1 + weight))
        previous = natural
        natural = smooth(reading, smoothing, 1, observed + weight).to_numpy()
        if np.abs(natural - previous).max() < 1e-8:
            break
    return pd.Series(natural, index)
