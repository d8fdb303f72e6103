"""One gap read from four series, as in the Central Bank's Inflation Report of June 2024.

    gap   = 0.85 × its lag − 0.11 × (real rate − neutral rate), a quarter before + shock
    shock = 0.84 × its lag + news                     the neutral rate is a random walk

    GDP's Hodrick-Prescott cycle = gap + noise        utilisation    =  1.87 × gap + noise
    the Phillips curve's rest    = 0.48 × gap + noise unemployment   = −1.10 × its lag + noise

The coefficients follow the Bank's estimates. Only the variances of the news and of the neutral
rate's steps are estimated here, and no published gap is read.
"""

import math
from collections.abc import Callable

import numpy as np
import pandas as pd

from hiato.messages import Message, UserError
from hiato.models.potential.economy import Economy, Settings
from hiato.models.potential.statistical import hodrick_prescott

PERSISTENCE, RATE_EFFECT, SHOCK_PERSISTENCE = 0.85, -0.11, 0.84

# By how many quarters each measure lags the gap, and its loading.
MEASURES = {
    "gdp": (0, 1.0),
    "utilisation": (0, 1.87),
    "unemployment": (1, -1.10),
    "price_pressure": (0, 0.48),
}
NOISE = 1.09  # times the loading; the Phillips curve's is its own standard deviation
NORMAL_YEARS = slice("2003", "2019")  # over which unemployment is natural on average
# A calibration: how many times its usual size the news is.
CRISES = {("2008Q4", "2009Q2"): 5, ("2020Q1", "2020Q4"): 25}
FIRST_VARIANCE = 25  # of the gap and the neutral rate, before anything is observed
BOUNDS = [(0.01, 5), (0.01, 2)]  # of the two standard deviations


def measures(economy: Economy, smoothing: float) -> tuple[np.ndarray, np.ndarray]:
    """A row a quarter and a column for each of `MEASURES`, and their noises' deviations."""
    economy.require("unemployment", "utilisation", "real_rate", "price_pressure")
    log_gdp, in_use = np.log(economy["gdp"]), np.log(economy["utilisation"])
    measured = {
        "gdp": 100 * (log_gdp - hodrick_prescott(log_gdp, smoothing)),
        "utilisation": 100 * (in_use - in_use.mean()),
        "unemployment": economy["unemployment"] - economy["unemployment"][NORMAL_YEARS].mean(),
        "price_pressure": economy["price_pressure"],
    }
    noise = [NOISE * abs(loading) for _, loading in MEASURES.values()]
    noise[-1] = economy["price_pressure"].std()
    return pd.DataFrame(measured, log_gdp.index).to_numpy(), np.array(noise)


def _prior(periods: pd.PeriodIndex, rate: pd.Series) -> tuple[np.ndarray, np.ndarray]:
    """The gap's mean before anything is measured, from the quarter before the first; and the
    covariances that it has from the first state, from unit news and from unit steps."""
    count, width = len(periods), np.ones(len(periods))
    for (start, end), times in CRISES.items():
        width[periods.slice_indexer(start, end)] = times
    # Each variable is a row of weights: on one, on the first state, on the news and on the steps.
    unit, first = np.eye(5 + 2 * count), FIRST_VARIANCE**0.5
    news, steps = unit[5 : 5 + count], unit[5 + count :]
    gaps, shock = [first * unit[1], first * unit[2]], unit[3]
    neutral = rate.mean() * unit[0] + first * unit[4]
    for at, last_rate in enumerate(rate.reindex(periods[:-1]).tolist(), start=1):
        shock = SHOCK_PERSISTENCE * shock + width[at] * news[at]
        # Until the real rate is known, it is taken to be neutral.
        stance = 0 if math.isnan(last_rate) else last_rate * unit[0] - neutral
        gaps.append(PERSISTENCE * gaps[-1] + RATE_EFFECT * stance + shock)
        neutral = neutral + steps[at]
    mean, *sources = np.split(np.array(gaps), [1, 5, 5 + count], axis=1)
    return mean[:, 0], np.array([weights @ weights.T for weights in sources])


def _update(economy: Economy, smoothing: float) -> Callable[..., tuple[float, np.ndarray]]:
    """From the two deviations to the log likelihood and the gap's mean given every measure.

    All quarters are taken at once: it is a Kalman smoother's result, without its loop.
    """
    from scipy.linalg import lapack

    observed, noise = measures(economy, smoothing)
    mean, sources = _prior(economy["gdp"].index, economy["real_rate"])
    # The measures of a quarter's gap count as one, their mean by precision.
    precision, pull, constant = np.zeros(len(mean)), np.zeros(len(mean)), 0.0
    for values, deviation, (lag, loading) in zip(observed.T, noise, MEASURES.values(), strict=True):
        known = np.isfinite(values)
        rows = np.flatnonzero(known) + 1 - lag
        surprise = (values[known] - loading * mean[rows]) / deviation
        precision[rows] += (loading / deviation) ** 2
        pull[rows] += loading / deviation * surprise
        constant += surprise @ surprise + len(rows) * np.log(2 * np.pi * deviation**2)
    root = np.sqrt(precision)
    surprise = np.divide(pull, root, out=np.zeros(len(mean)), where=root > 0)

    def updated(news: float, step: float) -> tuple[float, np.ndarray]:
        covariances = (sources[0] + news**2 * sources[1] + step**2 * sources[2]) * root
        factor, solved, _ = lapack.dposv(root[:, None] * covariances + np.eye(len(mean)), surprise)
        misfit = constant + surprise @ (solved - surprise) + 2 * np.log(factor.diagonal()).sum()
        return -misfit / 2, (mean + covariances @ solved)[1:]

    return updated


def fit_deviations(economy: Economy) -> np.ndarray:
    """The standard deviations of the news and of the neutral rate's steps, by maximum likelihood
    at the usual smoothing."""
    from scipy.optimize import minimize

    updated = _update(economy, economy.usual.smoothing)
    found = minimize(lambda both: -updated(*both)[0], [0.3, 0.3], bounds=BOUNDS)
    if not found.success:
        raise UserError(Message("The estimation did not converge."))
    return found.x


def multivariate(economy: Economy, settings: Settings, deviations: np.ndarray) -> pd.Series:
    """Log potential: GDP less the smoothed gap, so it keeps whatever in GDP the others lack."""
    _, gap = _update(economy, settings.smoothing)(*deviations)
    return np.log(economy["gdp"]) - gap / 100
