"""Least squares, dynamic OLS and mixed estimation, one equation at a time."""

from collections.abc import Collection
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hiato.messages import Message, UserError
from hiato.models.engine.equations import LongRun, Normal, Regression
from hiato.models.engine.expressions import evaluator

LEADS_AND_LAGS = 1
NEWEY_WEST_LAGS = 8
SPARE_PERIODS = 4

_METHODS = {
    (False, False): "Least squares",
    (False, True): "Least squares with priors",
    (True, False): "Dynamic OLS",
    (True, True): "Dynamic OLS with priors",
}


class EstimationError(UserError, ValueError):
    """The data cannot identify an equation."""


@dataclass(frozen=True)
class Coefficient:
    """`least_squares` is None where the data hold no variation, so that the prior stands."""

    term: str
    prior: Normal | None
    least_squares: float | None
    least_squares_error: float | None
    final: float
    final_error: float


@dataclass(frozen=True)
class Estimate:
    """An estimated equation. `r_squared` and `residual_error` are at the final coefficients."""

    method: str
    coefficients: tuple[Coefficient, ...]
    actual: pd.Series
    fitted: pd.Series
    r_squared: float
    least_squares_r_squared: float
    residual_error: float

    @property
    def values(self) -> dict[str, float]:
        return {coefficient.term: coefficient.final for coefficient in self.coefficients}


def estimate(
    equation: Regression, data: pd.DataFrame, leave_out: Collection[pd.Period] = ()
) -> Estimate:
    """Estimate by least squares, then combine with the priors (Theil and Goldberger, 1961).

    With error variance s², prior means m and prior precisions P (zero for a term with no prior),
    the final coefficients are (X'X/s² + P)⁻¹ (X'y/s² + P m). A long-run relation adds leads and
    lags of its regressors' changes (Stock and Watson, 1993), and its s² is the Newey-West
    long-run variance, since its errors are persistent.
    """
    dynamic = isinstance(equation, LongRun)
    periods, y, names, x = _sample(equation, data, leave_out)
    inverse = np.linalg.pinv(x)
    plain, spare = inverse @ y, len(y) - len(names)
    residuals = y - x @ plain
    variance = _newey_west(residuals, NEWEY_WEST_LAGS if dynamic else 0) / spare
    plain_errors = np.sqrt(variance * (inverse**2).sum(axis=1))

    priors = {term.name: term.prior for term in equation.terms if term.prior}
    precision = np.array([priors[c].deviation ** -2 if c in priors else 0.0 for c in names])
    means = np.array([priors[c].mean if c in priors else 0.0 for c in names])
    covariance = np.linalg.inv(x.T @ x / variance + np.diag(precision))
    final = covariance @ (x.T @ y / variance + precision * means)
    found = np.column_stack([plain, plain_errors, final, np.sqrt(np.diag(covariance))])

    def coefficient(name: str) -> Coefficient:
        if name not in names:
            prior = priors[name]
            return Coefficient(name, prior, None, None, prior.mean, prior.deviation)
        return Coefficient(name, priors.get(name), *found[names.index(name)].tolist())

    fitted = x @ final
    unexplained, spread = ((y - fitted) ** 2).sum(), ((y - y.mean()) ** 2).sum()
    return Estimate(
        method=_METHODS[dynamic, bool(priors)],
        coefficients=tuple(coefficient(term.name) for term in equation.terms),
        actual=pd.Series(y, periods),
        fitted=pd.Series(fitted, periods),
        r_squared=float(1 - unexplained / spread),
        least_squares_r_squared=float(1 - residuals @ residuals / spread),
        residual_error=float(np.sqrt(unexplained / spare)),
    )


def _newey_west(residuals: np.ndarray, lags: int) -> float:
    """The sum of squares, plus the products up to `lags` apart at Bartlett's weights."""
    weights = 1 - np.abs(np.arange(-lags, lags + 1)) / (lags + 1)
    return float(residuals @ np.convolve(residuals, weights)[lags:][: len(residuals)])


def _sample(
    equation: Regression, data: pd.DataFrame, leave_out: Collection[pd.Period]
) -> tuple[pd.Index, np.ndarray, list[str], np.ndarray]:
    """The periods, what is explained, and the regressors' names and values."""
    read = evaluator(data)
    terms = {term.name: read(term.regressor) for term in equation.terms}
    if isinstance(equation, LongRun):
        for name, values in list(terms.items()):
            changes = np.diff(values, prepend=np.nan)
            known = changes[np.isfinite(changes)]
            if len(known) > 1 and known.std() > 1e-9:  # not the level, nor a time trend
                padded = np.pad(changes, LEADS_AND_LAGS, constant_values=np.nan)
                for shift in range(-LEADS_AND_LAGS, LEADS_AND_LAGS + 1):
                    terms[f"Δ {name} {shift:+}"] = padded[LEADS_AND_LAGS - shift :][: len(values)]
    y = read(equation.explains)
    usable = np.isfinite([y, *terms.values()]).all(axis=0) & ~data.index.isin(leave_out)
    usable[: data.index.slice_locs(equation.since)[0]] = False
    unobserved = [t.name for t in equation.terms if t.prior and not terms[t.name][usable].any()]
    names = [name for name in terms if name not in unobserved]
    y, x = y[usable], np.column_stack([terms[name][usable] for name in names])
    which = {"title": Message(equation.title), "source": Message(equation.source)}
    # Two observations a term, of which a prior is one, and enough left over to judge the fit.
    believed = sum(term.name in names for term in equation.terms if term.prior)
    if len(y) < max(2 * x.shape[1] - believed, x.shape[1] + SPARE_PERIODS):
        raise EstimationError(
            Message(
                "{title} ({source}) has only {periods} complete periods since {since}, too few "
                "for its {terms} terms.",
                periods=len(y),
                since=equation.since,
                terms=len(equation.terms),
                **which,
            )
        )
    if np.linalg.matrix_rank(x) < x.shape[1]:
        raise EstimationError(
            Message("{title} ({source}) has terms that the data cannot tell apart.", **which)
        )
    return data.index[usable], y, names, x
