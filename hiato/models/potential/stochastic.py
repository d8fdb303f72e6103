"""Trends that take random steps (Barbosa Filho, 2005, sections 5.1 and 6.5)."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np
import pandas as pd

from hiato.models.potential.arma import (
    autocovariances,
    covariances,
    innovations,
    stationary,
    unconstrained,
    without_ar,
)
from hiato.models.potential.economy import per_year
from hiato.models.potential.extension import bridged, in_pandemic
from hiato.models.potential.likelihood import (
    LOG_2_PI,
    NO_VARIATION,
    diffuse_likelihood,
    fading,
    maximum_likelihood,
    regressed,
)
from hiato.models.potential.statistical import break_candidates


@dataclass(frozen=True, eq=False)
class BrokenDrift:
    """A fitted model whose drift changes after the period `until`. It has no `parameters` where
    growth is constant, since there is then no cycle to find."""

    until: pd.Period
    parameters: np.ndarray | None


def growth_break(growth: pd.Series) -> pd.Period:
    """The last period of the first regime, where two means fit growth best."""
    values, at = growth.to_numpy(), np.array(break_candidates(len(growth)))
    explained = np.cumsum(values - values.mean())[at - 1] ** 2 / (at * (len(values) - at))
    return growth.index[at[explained.argmax()] - 1]


def _growth(log_level: pd.Series) -> pd.Series:
    return 100 * bridged(log_level).diff().iloc[1:]


def _regimes(periods: pd.PeriodIndex, until: pd.Period) -> np.ndarray:
    return np.eye(2)[(periods.asi8 > until.ordinal).astype(int)]


def arma_likelihood(growth: np.ndarray, regimes: np.ndarray, parameters: Sequence[float]) -> float:
    """The mean log likelihood of the two regimes' means, φ, θ₁, θ₂ and the shocks' variance."""
    before, after, lag, *ma, variance = parameters
    bands = variance * covariances((lag, 0), ma, len(growth))
    errors, factor = innovations(bands, without_ar((lag, 0), growth - regimes @ (before, after)))
    return -(LOG_2_PI + (errors @ errors + 2 * np.log(factor[0]).sum()) / len(growth)) / 2


def _arma_start(growth: np.ndarray, regimes: np.ndarray) -> list[float]:
    """By Hannan and Rissanen's regressions: an AR(4)'s residuals stand in for the shocks."""
    means, u = regressed(np.c_[regimes, growth])
    _, shocks = regressed(np.c_[u[3:-1], u[2:-2], u[1:-3], u[:-4], u[4:]])
    slopes, left = regressed(np.c_[u[5:-1], shocks[1:-1], shocks[:-2], u[6:]])
    variance = max((left[2:] ** 2).mean(), 1e-10)
    return [*means, *unconstrained([slopes[0]]), *unconstrained(list(-slopes[1:])), variance**0.5]


def fit_arma(log_level: pd.Series) -> BrokenDrift:
    """Growth as an ARMA(1, 2) about a mean that breaks once (table 13)."""
    growth, frequency = _growth(log_level), per_year(log_level)
    until = growth_break(growth)
    if growth.std() < NO_VARIATION:
        return BrokenDrift(until, None)

    def parameters(free: list[float]) -> list[float]:
        ma = [-x for x in stationary(free[3:5])]
        return [*free[:2], *fading(free[2:3], frequency), *ma, free[5] ** 2]

    known = growth.to_numpy(), _regimes(growth.index, until)
    found = maximum_likelihood(partial(arma_likelihood, *known), parameters, [_arma_start(*known)])
    return BrokenDrift(until, found)


def long_run_growth(log_level: pd.Series, arma: BrokenDrift) -> tuple[float, float]:
    """Trend growth before and after the break, in log points a year as in the paper."""
    means = [_growth(log_level).mean()] * 2 if arma.parameters is None else arma.parameters
    return per_year(log_level) * float(means[0]), per_year(log_level) * float(means[1])


def arma_trend(log_level: pd.Series, arma: BrokenDrift) -> pd.Series:
    """The level once the growth that the model still expects has played out (Beveridge-Nelson)."""
    level = bridged(log_level)
    if arma.parameters is None:
        return level
    before, after, lag, *ma, _ = arma.parameters
    excess = 100 * np.diff(level) - _regimes(level.index[1:], arma.until) @ (before, after)
    # Two periods more, for the weights with which the last errors enter the next two forecasts.
    padded = without_ar((lag, 0), np.append(excess, [0, 0]))
    errors, factor = innovations(covariances((lag, 0), ma, len(padded)), padded)
    next_period, the_one_after = (factor[1:] * errors)[:, :-2]
    shocks_to_come = next_period + the_one_after + np.append(0, the_one_after[:-1])
    return level + np.append(0, lag * excess + shocks_to_come) / (1 - lag) / 100


class Components:
    """Watson's (1986) model: a random walk whose drift breaks once, plus an AR(2) cycle.

    Its growth is an ARMA(2, 2) about the drifts. These have flat priors, as does an outlier in each
    period of the pandemic, which is the same as not observing it. The parameters are the variances
    of the trend's and the cycle's shocks, and the cycle's two coefficients.
    """

    def __init__(self, log_level: pd.Series, until: pd.Period) -> None:
        self.level = 100 * log_level.to_numpy()
        self.outliers = np.equal.outer(
            np.arange(len(log_level)), np.flatnonzero(in_pandemic(log_level.index))
        ).astype(float)
        drifts = _regimes(log_level.index[1:], until)
        self.columns = np.c_[drifts, np.diff(np.c_[self.outliers, self.level], axis=0)]

    def _innovations(self, parameters: Sequence[float]) -> tuple[np.ndarray, np.ndarray]:
        (trend, cycle, *ar), length = parameters, len(self.columns)
        bands = trend * covariances(ar, (-ar[0], -ar[1]), length)
        bands += cycle * covariances(ar, (-1, 0), length)
        return innovations(bands, without_ar(ar, self.columns))

    def likelihood(self, parameters: Sequence[float]) -> float:
        """The diffuse log likelihood, over the number of periods."""
        errors, factor = self._innovations(parameters)
        length, unobserved = self.outliers.shape
        return diffuse_likelihood(errors, factor[0], length - unobserved) / length

    def trend(self, parameters: Sequence[float]) -> np.ndarray:
        """The random walk's expected path, given all periods, in log points."""
        from scipy.linalg import lapack

        (trend, cycle, *ar), (errors, factor) = parameters, self._innovations(parameters)
        slopes, left = regressed(errors)
        # Growth's residuals over their covariances: anything's expectation is its covariances
        # with growth times these.
        solved = lapack.dtbtrs(factor, left, uplo="L", trans="T")[0]
        weights = without_ar(ar, solved[::-1])[::-1]
        steps = self.columns[:, :2] @ slopes[:2] + trend * weights
        first_cycle = cycle * without_ar(ar, np.diff(autocovariances(ar, 3))) @ solved[:2]
        first = self.level[0] - self.outliers[0] @ slopes[2:] - first_cycle
        return first + np.append(0, steps.cumsum())


def fit_components(log_level: pd.Series) -> BrokenDrift:
    growth, frequency = _growth(log_level), per_year(log_level)
    until, variance = growth_break(growth), growth.var()
    if growth.std() < NO_VARIATION:
        return BrokenDrift(until, None)

    def parameters(free: list[float]) -> list[float]:
        return [free[0] ** 2, free[1] ** 2, *fading(free[2:], frequency)]

    # The likelihood has a peak where the cycle is all, and another where the trend is.
    splits = np.sqrt(variance * np.array([[0.2, 0.8], [0.8, 0.2]]))
    starts = [[*deviations, *unconstrained([1.2, -0.4])] for deviations in splits]
    found = maximum_likelihood(Components(log_level, until).likelihood, parameters, starts)
    return BrokenDrift(until, found)


def stochastic_trend(log_level: pd.Series, fitted: BrokenDrift) -> pd.Series:
    if fitted.parameters is None:
        return bridged(log_level)
    trend = Components(log_level, fitted.until).trend(fitted.parameters.tolist())
    return pd.Series(trend / 100, log_level.index)
