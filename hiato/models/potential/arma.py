"""The exact likelihood of an ARMA(2, 2) or less, from a banded Cholesky factor (Ansley, 1979).

    u = φ₁ u₋₁ + φ₂ u₋₂ + e + θ₁ e₋₁ + θ₂ e₋₂

Taking the autoregression out of u, with zeros before its start, leaves a moving average in all but
the first two periods, so a covariance matrix with two diagonals either side of the main one. That
gives what a Kalman filter would, without a loop over periods.
"""

import math
from collections.abc import Sequence

import numpy as np


def covariances(ar: Sequence[float], ma: Sequence[float], length: int) -> np.ndarray:
    """Of `without_ar(u)` where e has unit variance: a row a diagonal, the main one first."""
    (a1, a2), (m1, m2) = ar, ma
    response = m1 + a1
    c0, c1 = 1 + m1 * response + m2 * (m2 + a1 * response + a2), m1 + m2 * response
    # Yule and Walker's equations, solved for u's variance and first autocovariance.
    ratio = a1 * (1 + a2) / (1 - a2)
    variance = (c0 + a2 * m2 + ratio * c1) / (1 - a2 * a2 - ratio * a1)
    first = (c1 + a1 * variance) / (1 - a2)
    bands = np.empty((3, length), order="F")
    bands.T[:] = 1 + m1 * m1 + m2 * m2, m1 + m1 * m2, m2
    bands[0, 0], bands[1, 0] = variance, first - a1 * variance
    bands[0, 1] = variance * (1 + a1 * a1) - 2 * a1 * first
    return bands


def autocovariances(ar: Sequence[float], length: int) -> np.ndarray:
    """Of an AR(2) whose shocks have unit variance, from lag zero."""
    variance = covariances(ar, (0, 0), 2).item(0, 0)
    found = [variance, variance * ar[0] / (1 - ar[1])]
    while len(found) < length:
        found.append(ar[0] * found[-1] + ar[1] * found[-2])
    return np.array(found)


def without_ar(ar: Sequence[float], values: np.ndarray) -> np.ndarray:
    """Each row less its autoregression on the rows before."""
    left = values.copy()
    left[1:] -= ar[0] * values[:-1]
    left[2:] -= ar[1] * values[:-2]
    return left


def innovations(bands: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The standardised errors in forecasting each row of `values` from those before, and the
    Cholesky factor of their covariances `bands`, whose first row is the errors' deviations."""
    from scipy.linalg import lapack  # scipy's checked wrappers take longer than the algebra

    factor, failed = lapack.dpbtrf(bands, lower=True)
    if failed:
        raise np.linalg.LinAlgError("The covariances are not positive definite.")
    return lapack.dtbtrs(factor, values, uplo="L")[0], factor


def stationary(free: Sequence[float]) -> list[float]:
    """One or two stationary autoregressive coefficients, from any numbers (Monahan, 1984)."""
    partial = [-x / math.hypot(1, x) for x in free]
    return [partial[0] * (1 - partial[1]), partial[1]] if len(partial) == 2 else partial


def unconstrained(ar: Sequence[float]) -> list[float]:
    """The inverse of `stationary`; zeros if the coefficients are not stationary."""
    partial = [ar[0] / (1 - ar[1]), ar[1]] if len(ar) == 2 else ar
    if max(map(abs, partial)) >= 1:
        return [0.0] * len(ar)
    return [-x / math.sqrt(1 - x * x) for x in partial]
