"""The European Commission's production function, as IFI adapts it (Bacciotti, 2020, III.3)."""

import numpy as np
import pandas as pd

from hiato.models.potential.arma import stationary, unconstrained
from hiato.models.potential.common_cycle import CommonCycle
from hiato.models.potential.economy import Economy, Settings, per_year
from hiato.models.potential.extension import bridged, in_pandemic
from hiato.models.potential.likelihood import NO_VARIATION, fading, maximum_likelihood
from hiato.models.potential.nawru import nawru
from hiato.models.potential.production import (
    factors,
    rate_smoothing,
    solow_residual,
    trend_labour,
)


def _model(economy: Economy, tfp: pd.Series) -> CommonCycle:
    utilisation = np.log(economy["utilisation"]).reindex(tfp.index)
    observed = 100 * pd.DataFrame({"tfp": tfp, "utilisation": utilisation})
    observed.loc[in_pandemic(tfp.index)] = np.nan
    observed["utilisation"] -= observed["utilisation"].mean()
    return CommonCycle(observed.to_numpy())


def fit_common_cycle(economy: Economy) -> np.ndarray | None:
    """The parameters at the usual capital share and depreciation, which hardly move them; none
    where productivity grows without any cycle outside the pandemic."""
    economy.require("unemployment", "utilisation", "wage_pressure")
    tfp = solow_residual(factors(economy, economy.usual), economy.usual.capital_share)
    if bridged(tfp).diff().std() < NO_VARIATION:
        return None
    model, frequency = _model(economy, tfp), per_year(tfp)
    moves, in_use = np.nanstd(np.diff(model.observed, axis=0), axis=0)
    deviations = [moves / 10, moves / 2, in_use / 2, moves / 2]
    return maximum_likelihood(
        model.likelihood,
        lambda free: [*free[:5], *stationary(free[5:6]), *fading(free[6:], frequency)],
        [[*deviations, 1, *unconstrained([0.7]), *unconstrained([1.1, -0.3])]],
    )


def commission(economy: Economy, settings: Settings, parameters: np.ndarray | None) -> pd.Series:
    """Log potential: all capital, labour at the NAWRU of a wage Phillips curve, and the trend that
    productivity is left with once the cycle that it shares with utilisation is taken out."""
    share, logs = settings.capital_share, factors(economy, settings)
    tfp = solow_residual(logs, share)
    if parameters is None:
        tfp = bridged(tfp)
    else:
        tfp = pd.Series(_model(economy, tfp).trend(parameters.tolist()) / 100, tfp.index)
    smoothing = rate_smoothing(settings.smoothing)
    natural = nawru(economy["unemployment"], economy["wage_pressure"], smoothing)
    labour = trend_labour(economy, settings.smoothing, natural)
    return (tfp + share * logs["capital"] + (1 - share) * labour).dropna()
