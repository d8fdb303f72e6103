"""Productivity and capacity utilisation, with a cycle in common.

    TFP         = trend + cycle + noise       the trend's slope is a random walk
    utilisation = β × cycle + own part        the cycle is an AR(2), and the own part an AR(1)

Both are in log points, utilisation about its mean (Havik and others, 2014).
"""

from collections.abc import Sequence

import numpy as np

from hiato.models.potential.arma import autocovariances
from hiato.models.potential.likelihood import diffuse_likelihood, regressed


class CommonCycle:
    """`observed` has a column for each of the two, and may have gaps. The parameters are four
    standard deviations (slope, cycle, own part, noise), β, the own part's persistence and the
    cycle's two coefficients. The trend's first level and slope have flat priors."""

    def __init__(self, observed: np.ndarray) -> None:
        self.observed, time = observed, np.arange(len(observed))
        series, self.when = np.nonzero(np.isfinite(observed.T))
        self.is_tfp, self.apart = series == 0, np.abs(self.when[:, None] - self.when)
        self.line = np.vander(time, 2)
        regressors = self.line[self.when] * self.is_tfp[:, None]
        self.columns = np.c_[regressors, observed[self.when, series]]
        # The trend's covariances with each observation, where the slope takes unit steps.
        effects = (time[:, None] - time - 1.0).clip(min=0)
        self.with_trend = effects @ effects[self.when].T * self.is_tfp

    def _innovations(self, parameters: Sequence[float]) -> tuple[np.ndarray, np.ndarray]:
        """The columns' standardised forecast errors, and the Cholesky factor that gives them."""
        from scipy.linalg import cholesky, solve_triangular

        slope, cycle, own, noise, loading, own_lag, *ar = parameters
        length, count = len(self.line), self.is_tfp.sum()
        loadings = cycle * np.where(self.is_tfp, 1, loading)
        covariances = autocovariances(ar, length)[self.apart] * np.outer(loadings, loadings)
        covariances[:count] += slope**2 * self.with_trend[self.when[:count]]
        covariances[range(count), range(count)] += noise**2
        own_part = own**2 * autocovariances((own_lag, 0), length)
        covariances[count:, count:] += own_part[self.apart[count:, count:]]
        factor = cholesky(covariances, lower=True)
        return solve_triangular(factor, self.columns, lower=True), factor

    def likelihood(self, parameters: Sequence[float]) -> float:
        """The diffuse log likelihood, over the number of periods."""
        errors, factor = self._innovations(parameters)
        return diffuse_likelihood(errors, factor.diagonal(), len(errors)) / len(self.line)

    def trend(self, parameters: Sequence[float]) -> np.ndarray:
        """Productivity's expected trend, given all periods."""
        errors, factor = self._innovations(parameters)
        slopes, left = regressed(errors)
        bends = parameters[0] ** 2 * self.with_trend @ np.linalg.solve(factor.T, left)
        return self.line @ slopes + bends
