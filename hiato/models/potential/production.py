"""The Cobb-Douglas production function with filtered inputs (Bacciotti, 2020, eq. 6 to 8)."""

from functools import lru_cache

import numpy as np
import pandas as pd

from hiato.models.potential.capital import perpetual_inventory
from hiato.models.potential.economy import Economy, Settings, checked, per_year
from hiato.models.potential.extension import in_pandemic
from hiato.models.potential.filters import smooth
from hiato.models.potential.statistical import hodrick_prescott


def rate_smoothing(smoothing: float) -> float:
    """For a rate's first differences: 100 where λ is 1600, and in step with it by frequency."""
    return 2.5 * smoothing**0.5


def rate_trend(rate: pd.Series, smoothing: float) -> pd.Series:
    """The trend of a rate. It ends flat, since a rate has no drift to extend."""
    return smooth(rate, rate_smoothing(smoothing), order=1, weights=~in_pandemic(rate.index))


def mean_growth(level: pd.Series) -> float:
    """Mean compound growth, in per cent a period."""
    return float(100 * np.expm1(np.log(level).diff().mean()))


def capital_stock(economy: Economy, settings: Settings) -> pd.Series:
    """At each period's start: by perpetual inventory where investment is known, else as given."""
    if "investment" not in economy:
        return economy["capital"]
    gdp, investment = economy["gdp"], economy["investment"]
    depreciation, growth = settings.depreciation / per_year(gdp), mean_growth(gdp)
    stock = perpetual_inventory(investment, depreciation, growth)
    return stock.shift(fill_value=stock.iloc[0] / (1 + growth / 100))


@lru_cache(maxsize=4)  # several methods and the accounting ask for the same
def factors(economy: Economy, settings: Settings) -> pd.DataFrame:
    """Log GDP, capital and hours worked, over the periods that have all three."""
    economy.require("investment" if "investment" in economy else "capital", "employment")
    labour = economy["employment"] * economy.held("hours", 1)
    levels = {"gdp": economy["gdp"], "capital": capital_stock(economy, settings), "labour": labour}
    shared = pd.DataFrame(levels).dropna()
    checked(shared["labour"], "employment")
    return np.log(shared)


def solow_residual(logs: pd.DataFrame, capital_share: float) -> pd.Series:
    return logs["gdp"] - capital_share * logs["capital"] - (1 - capital_share) * logs["labour"]


def trend_labour(economy: Economy, smoothing: float, nawru: pd.Series | None = None) -> pd.Series:
    """Log hours at trend participation, trend hours a worker, and the natural unemployment rate,
    which is unemployment's own trend unless given."""
    employment = economy["employment"]
    unemployment = economy.held("unemployment", 0)[employment.index]
    labour_force = employment / (1 - unemployment / 100)
    if "population" in economy:
        population = economy["population"][employment.index]
        force = np.log(population * rate_trend(labour_force / population, smoothing))
    else:
        force = hodrick_prescott(np.log(labour_force), smoothing)
    natural = rate_trend(unemployment, smoothing) if nawru is None else nawru
    hours = hodrick_prescott(np.log(economy.held("hours", 1)), smoothing)
    return (force + np.log1p(-natural / 100) + hours).dropna()


@lru_cache(maxsize=4)
def trend_factors(economy: Economy, settings: Settings) -> pd.DataFrame:
    """Log productivity, capital and hours, each at its trend. Capital counts as far as it is in
    use, where utilisation is known."""
    share, smoothing = settings.capital_share, settings.smoothing
    logs = factors(economy, settings)
    utilisation = np.log(economy.held("utilisation", 1))[logs.index]
    tfp = hodrick_prescott(solow_residual(logs, share) - share * utilisation, smoothing)
    capital = logs["capital"] + rate_trend(utilisation, smoothing)
    labour = trend_labour(economy, smoothing)
    return pd.DataFrame({"capital": capital, "labour": labour, "tfp": tfp}).dropna()


def cobb_douglas(economy: Economy, settings: Settings) -> pd.Series:
    """Log potential."""
    trends, share = trend_factors(economy, settings), settings.capital_share
    return trends["tfp"] + share * trends["capital"] + (1 - share) * trends["labour"]
