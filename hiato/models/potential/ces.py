"""A CES function with a productivity for each factor (Almeida and Félix, 2006, section 2.2)."""

import math
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hiato.messages import Message, UserError
from hiato.models.potential.economy import Economy, Settings, per_year
from hiato.models.potential.extension import bridged
from hiato.models.potential.johansen import johansen
from hiato.models.potential.likelihood import NO_VARIATION
from hiato.models.potential.production import factors, rate_trend, trend_labour
from hiato.models.potential.statistical import hodrick_prescott

FEWEST_OBSERVATIONS = 20
PLAUSIBLE = (0.1, 3.0)
SIGNIFICANCE = 0.05
TRACE_CRITICAL = 25.87  # at 5%, for two series and a trend inside the relation
PAPERS_ELASTICITY = 0.65


@dataclass(frozen=True)
class Elasticity:
    """Of substitution. `p_value` is for the test that it is one, as in Cobb-Douglas;
    `cointegrated` is whether the trace test finds the long-run relation that it comes from."""

    value: float
    error: float
    p_value: float
    cointegrated: bool
    first: pd.Period
    last: pd.Period

    @property
    def differs_from_one(self) -> bool:
        return self.p_value < SIGNIFICANCE

    @property
    def plausible(self) -> bool:
        return PLAUSIBLE[0] <= self.value <= PLAUSIBLE[1]

    @property
    def used(self) -> float:
        """The paper's value stands in for an estimate that no economy could have."""
        return self.value if self.plausible else PAPERS_ELASTICITY

    def described(self) -> Message:
        template = (
            "Elasticity of substitution {value:.2f} (standard error {error:.2f}), {first}–{last}; "
            "the test against one gives p = {p:.4f}. {caveat}"
        )
        caveat: str = ""
        if not self.plausible:
            caveat = Message(
                "That is implausible, so Almeida and Félix's {value:g} stands in.", value=self.used
            )
        elif not self.cointegrated:
            caveat = Message("The trace test finds no long-run relation, so take it lightly.")
        figures = {"value": self.value, "error": self.error, "p": self.p_value}
        span = {"first": str(self.first), "last": str(self.last)}
        return Message(template, caveat=caveat, **figures, **span)


def elasticity(economy: Economy) -> Elasticity:
    """Johansen's σ in eq. 11: output a worker = σ × the real wage + a trend, in logs."""
    economy.require("employment", "labour_share")
    productivity = np.log(economy["gdp"] / economy["employment"])
    logs = pd.DataFrame({"y": productivity, "w": productivity + np.log(economy["labour_share"])})
    logs = logs.dropna()
    if len(logs) < FEWEST_OBSERVATIONS:
        template = "The elasticity needs {fewest} periods of labour's share, and there are {count}."
        raise UserError(Message(template, fewest=FEWEST_OBSERVATIONS, count=len(logs)))
    logs = logs.apply(bridged)
    span = logs.index[0], logs.index[-1]
    if (logs["w"] - logs["y"]).std() < NO_VARIATION:  # a constant share is Cobb-Douglas exactly
        return Elasticity(1, 0, 1, True, *span)
    lags = max(per_year(productivity) - 1, 1)  # in changes: a year of quarters, or two years
    try:
        value, error, trace = johansen(logs.to_numpy(), lags)
    except np.linalg.LinAlgError:
        raise UserError(Message("The estimation did not converge.")) from None
    p_value = math.erfc(abs(value - 1) / error / math.sqrt(2))
    return Elasticity(value, error, p_value, trace > TRACE_CRITICAL, *span)


def labour_share(economy: Economy, settings: Settings, periods: pd.PeriodIndex) -> pd.Series:
    """The measured share's movements about the mean that the settings give, which is the paper's
    δ. Its level depends on how the self-employed are counted, and its movements far less."""
    measured = economy.held("labour_share", 1)[periods]
    odds = np.log(measured / (1 - measured.clip(upper=0.99)))
    odds += np.log(1 / settings.capital_share - 1) - odds.mean()
    return 1 / (1 + np.exp(-odds))


def exponent(substitution: float) -> float:
    """ρ, kept off the zero at which the function is Cobb-Douglas."""
    return (substitution - 1) / substitution or 1e-12


def at_trend(economy: Economy, settings: Settings, substitution: float) -> pd.DataFrame:
    """In logs: `potential`, by eq. 14, and the trends of `capital`, `labour` and output `per_hour`.
    Beside them are labour's trend `share` and its `weight`, the ω of eq. 15.

    With s labour's share and ρ = (σ − 1) / σ, eq. 12 and 13 are B = (Y / L) (s / δ)^(1 / ρ) and
    X = (Y / K) ((1 − s) / (1 − δ))^(1 / ρ). The trends of their two factors are taken apart, with
    the trend shares summing to one; otherwise potential would explode as σ nears one.
    """
    logs, smoothing = factors(economy, settings), settings.smoothing
    share = rate_trend(labour_share(economy, settings, logs.index), smoothing)
    in_use = np.log(economy.held("utilisation", 1))[logs.index]
    per_hour = hodrick_prescott(logs["gdp"] - logs["labour"], smoothing)
    per_capital = hodrick_prescott(logs["gdp"] - logs["capital"] - in_use, smoothing)
    labour = trend_labour(economy, smoothing)
    capital = logs["capital"] + rate_trend(in_use, smoothing)
    # What each factor alone would say potential is, over GDP.
    by_labour, by_capital = per_hour + labour - logs["gdp"], per_capital + capital - logs["gdp"]
    rho = exponent(substitution)
    mean = share * np.expm1(rho * by_labour) + (1 - share) * np.expm1(rho * by_capital)
    found = {"capital": capital, "labour": labour, "per_hour": per_hour, "share": share}
    found["weight"] = share * np.exp(rho * by_labour) / (1 + mean)
    return pd.DataFrame(found).assign(potential=logs["gdp"] + np.log1p(mean) / rho).dropna()


def ces(economy: Economy, settings: Settings, substitution: float) -> pd.Series:
    """Log potential."""
    return at_trend(economy, settings, substitution)["potential"]
