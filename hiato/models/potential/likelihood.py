"""Maximum likelihood for the methods with a stochastic cycle; raises if no optimiser converges."""

import warnings
from collections.abc import Callable, Sequence

import numpy as np

from hiato.messages import Message, UserError
from hiato.models.potential.arma import stationary

MOST_ITERATIONS = 300
MOST_PERSISTENCE = 0.8  # a year: a cycle at least halves in about three, or it would be a trend
NO_VARIATION = 1e-7  # in growth, below which there is nothing to estimate and no cycle
NUDGE = 1e-5
LOG_2_PI = np.log(2 * np.pi)


def fading(free: Sequence[float], frequency: int) -> list[float]:
    """A cycle's autoregressive coefficients, from any numbers. Their roots are kept within
    `MOST_PERSISTENCE`: at a unit root, cycle and trend could be any size that cancels."""
    return [x * MOST_PERSISTENCE ** (lag / frequency) for lag, x in enumerate(stationary(free), 1)]


def diffuse_likelihood(errors: np.ndarray, deviations: np.ndarray, observations: int) -> float:
    """The log likelihood of a regression whose slopes have flat priors (de Jong, 1991), from the
    standardised forecast `errors` of its regressors and, last, of what it explains."""
    # The last element is the root of the sum of squares that the regressors leave.
    diagonal = np.linalg.cholesky(errors.T @ errors).diagonal()
    determinants = np.log(deviations).sum() + np.log(diagonal[:-1]).sum()
    return -(observations * LOG_2_PI + diagonal[-1] ** 2) / 2 - determinants


def regressed(columns: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The last column's slopes on the others, and its residuals."""
    slopes = np.linalg.lstsq(columns[:, :-1], columns[:, -1])[0]
    return slopes, columns[:, -1] - columns[:, :-1] @ slopes


def maximum_likelihood(
    log_likelihood: Callable[[list[float]], float],
    parameters: Callable[[list[float]], list[float]],
    starts: Sequence[Sequence[float]],
) -> np.ndarray:
    """The parameters at the best maximum found of `log_likelihood`, which is a mean over periods.
    The search is over unbounded numbers, from each of `starts`; `parameters` converts them."""
    from scipy.optimize import minimize

    def loss(free: np.ndarray) -> float:
        return -log_likelihood(parameters(free.tolist()))

    def with_slopes(free: np.ndarray) -> tuple[float, np.ndarray]:
        here, nudged = loss(free), free + NUDGE * np.eye(len(free))
        return here, (np.array([loss(point) for point in nudged]) - here) / NUDGE

    found, options = [], {"maxiter": MOST_ITERATIONS}
    for start in starts:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # convergence is checked below
            for method, function, slopes in ("L-BFGS-B", with_slopes, True), ("Powell", loss, None):
                try:
                    result = minimize(function, start, method=method, jac=slopes, options=options)
                except (ArithmeticError, ValueError):
                    continue
                if result.success and np.isfinite(result.fun):
                    found.append(result)
                    break
    if not found:
        raise UserError(Message("The estimation did not converge."))
    return np.array(parameters(min(found, key=lambda result: result.fun).x.tolist()))
