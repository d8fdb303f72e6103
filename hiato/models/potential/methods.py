"""Every method behind one interface, and the central estimate that five of them make."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

import numpy as np
import pandas as pd

from hiato.messages import Message, UserError
from hiato.models.potential import ces, statistical, stochastic
from hiato.models.potential.areosa import areosa
from hiato.models.potential.commission import commission, fit_common_cycle
from hiato.models.potential.economy import Economy, Settings, per_year
from hiato.models.potential.multivariate import fit_deviations, multivariate
from hiato.models.potential.production import cobb_douglas

CENTRAL, CENTRAL_LABEL = "central", "Central estimate"
WIDEST_CYCLE = 15  # per cent: no business cycle opens a wider gap


@dataclass(frozen=True)
class Method:
    """`log_potential` is called with the economy and the settings and, if the method has a slow
    step to `fit` once an economy, with its result."""

    label: str
    log_potential: Callable[..., pd.Series]
    gdp_only: bool = False
    fit: Callable[[Economy], object] | None = None


def _filter(label: str, trend: Callable[..., pd.Series]) -> Method:
    """No setting moves it, so it is remembered while the user drags one."""
    remembered = lru_cache(4)(lambda economy, *fit: trend(np.log(economy["gdp"]), *fit))
    return Method(label, lambda economy, _, *fit: remembered(economy, *fit), gdp_only=True)


def _fitted_filter(
    label: str, fit: Callable[[pd.Series], object], trend: Callable[..., pd.Series]
) -> Method:
    return replace(_filter(label, trend), fit=lambda economy: fit(np.log(economy["gdp"])))


def _hodrick_prescott(economy: Economy, settings: Settings) -> pd.Series:
    return statistical.hodrick_prescott(np.log(economy["gdp"]), settings.smoothing)


def _plain_hodrick_prescott(economy: Economy, settings: Settings) -> pd.Series:
    return statistical.plain_hodrick_prescott(np.log(economy["gdp"]), settings.smoothing)


@lru_cache(maxsize=4)  # remembered while the user drags another setting
def _baxter_king(economy: Economy, longest: float) -> pd.Series:
    return statistical.baxter_king(np.log(economy["gdp"]), longest)


METHODS = {
    "hp": Method("Hodrick-Prescott", _hodrick_prescott, gdp_only=True),
    "hamilton": _filter("Hamilton", statistical.hamilton),
    "baxter_king": Method(
        "Baxter-King", lambda e, s: _baxter_king(e, s.longest_cycle), gdp_only=True
    ),
    "areosa": Method("Areosa", areosa),
    "cobb_douglas": Method("Cobb-Douglas", cobb_douglas),
    "christiano_fitzgerald": _filter("Christiano-Fitzgerald", statistical.band_pass),
    "low_pass": _filter("12-year low-pass", statistical.low_pass),
    "linear": _filter("Linear trend", statistical.linear),
    "broken_trend": _filter("Broken trend", statistical.broken),
    "arma": _fitted_filter("ARMA with a break", stochastic.fit_arma, stochastic.arma_trend),
    "stochastic_trend": _fitted_filter(
        "Stochastic trend", stochastic.fit_components, stochastic.stochastic_trend
    ),
    "commission": Method("European Commission", commission, fit=fit_common_cycle),
    "ces": Method(
        "CES",
        lambda economy, settings, found: ces.ces(economy, settings, found.used),
        fit=ces.elasticity,
    ),
    "hp_plain": Method("Hodrick-Prescott, plain", _plain_hodrick_prescott, gdp_only=True),
    "multivariate": Method("Multivariate", multivariate, fit=fit_deviations),
}

IN_CENTRAL = ("hp", "hamilton", "baxter_king", "areosa", "cobb_douglas")
"""The families that IFI names for its own estimate."""

LABELS = {CENTRAL: CENTRAL_LABEL} | {name: method.label for name, method in METHODS.items()}


@dataclass(frozen=True, eq=False)
class Estimates:
    """`log_potentials` has a column for the central estimate and each method that worked;
    `problems` says why each of the others did not."""

    gdp: pd.Series
    log_potentials: pd.DataFrame
    problems: Mapping[str, Message]

    @cached_property
    def gaps(self) -> pd.DataFrame:
        """Per cent of potential."""
        logs = np.log(self.gdp.to_numpy())[:, None] - self.log_potentials.to_numpy(dtype=float)
        return pd.DataFrame(100 * np.expm1(logs), self.gdp.index, self.log_potentials.columns)

    @cached_property
    def growth(self) -> pd.DataFrame:
        """Potential's growth over a year, in per cent."""
        return 100 * np.expm1(self.log_potentials.diff(per_year(self.gdp)))

    @property
    def members(self) -> list[str]:
        """The methods of which the central estimate is the median."""
        return [name for name in IN_CENTRAL if name in self.log_potentials]

    def warning(self, name: str) -> Message | None:
        """Where this method's gap is too wide to be a business cycle."""
        gap = self.gaps[name].dropna()
        if not (wide := gap.abs() > WIDEST_CYCLE).any():
            return None
        template = (
            "The gap passes ±{limit}% in {count} of {total} periods, and is {gap:+.0f}% in "
            "{period}. That is no business cycle: wars, collapses and oil booms move capacity "
            "itself, which the methods miss."
        )
        widest, counts = gap.abs().idxmax(), {"count": int(wide.sum()), "total": len(gap)}
        return Message(template, limit=WIDEST_CYCLE, gap=gap[widest], period=str(widest), **counts)


def remark(economy: Economy, name: str, fit: object) -> Message | None:
    """A sentence for the user about a method's fitted parameters, if it has one."""
    if isinstance(fit, ces.Elasticity):
        return fit.described()
    if name == "arma" and isinstance(fit, stochastic.BrokenDrift):
        before, after = stochastic.long_run_growth(np.log(economy["gdp"]), fit)
        template = "Long-run growth of {before:.1f}% to {until}, and {after:.1f}% since."
        return Message(template, before=before, after=after, until=str(fit.until))
    return None


def fitted(economy: Economy, name: str) -> object:
    """Run a method's estimation step; return its result, or the `UserError` that it raised."""
    fit = METHODS[name].fit
    try:
        return fit(economy) if fit else None
    except UserError as error:
        return error


def estimate(
    economy: Economy,
    settings: Settings | None = None,
    names: Iterable[str] = METHODS,
    fits: Mapping[str, object] | None = None,
) -> Estimates:
    """The named methods, with the central estimate if its own are among them. `fits` holds slow
    steps already taken. Only a fault in GDP itself is refused as a whole."""
    gdp, settings = economy["gdp"], settings or economy.usual
    found, problems = {}, {}
    for name in names:
        method = METHODS[name]
        try:
            slow = fits[name] if fits and name in fits else fitted(economy, name)
            if isinstance(slow, UserError):
                raise UserError(slow.message)
            found[name] = method.log_potential(economy, settings, *([slow] if method.fit else []))
        except UserError as error:
            label, reason = Message(method.label), error.message
            problems[name] = Message("{method}: {reason}", method=label, reason=reason)
    potentials = pd.DataFrame(found, gdp.index)
    if set(IN_CENTRAL) <= {*found, *problems}:
        potentials.insert(0, CENTRAL, potentials.filter(IN_CENTRAL).median(axis=1))
    return Estimates(gdp, potentials, problems)
