"""Published statistics, turned into the model's quarterly variables."""

import numpy as np
import pandas as pd

from hiato.models.benchmarking import annual_totals, chain, denton, splice, spread
from hiato.models.dataset import Dataset, by_quarter
from hiato.models.quarterly.equations import demand, prices

SEASONAL_YEARS = 15
COMPONENTS = ["consumption", "government", "investment", "exports", "imports"]


def observed(data: Dataset) -> pd.DataFrame:
    """A row a quarter, from the first published GDP to the last."""
    quarters = data["gdp"].index
    known = {name: series.reindex(quarters) for name, series in _prices(data).items()}
    frame = pd.DataFrame(known | _accounts(data, known["average_prices"]), quarters)
    rest = _labour(data, frame) | _abroad(data, quarters) | _policy(data)
    return pd.concat([frame, pd.DataFrame(rest, quarters)], axis=1)


def base_year(data: Dataset) -> pd.Period:
    """The last year with a supply and use table, whose prices are the closest to today's."""
    return data["nominal_investment"].index[-1]


def seasonal_factors(monthly_rate: pd.Series) -> np.ndarray:
    """Each calendar month's usual excess, in log points, from January. They sum to zero, so that
    the adjusted index has the published 12-month rates."""
    recent = np.log1p(monthly_rate.to_numpy()[-12 * SEASONAL_YEARS :] / 100)
    excess = recent[6:-5] - np.convolve(recent, np.full(12, 1 / 12), "valid")
    known = ~np.isnan(excess)
    months = monthly_rate.index.asi8[-len(recent) :][6:-5][known] % 12
    by_month = np.bincount(months, excess[known], 12) / np.bincount(months, minlength=12)
    return by_month - by_month.mean()


def adjusted(monthly_rate: pd.Series, factors: np.ndarray) -> pd.Series:
    """Monthly rates in per cent, as seasonally adjusted log changes."""
    logs = np.log1p(monthly_rate.to_numpy() / 100) - factors[monthly_rate.index.asi8 % 12]
    return pd.Series(logs, monthly_rate.index)


def monthly_change(index: pd.Series) -> pd.Series:
    levels = index.to_numpy()
    return pd.Series(100 * (levels[1:] / levels[:-1] - 1), index.index[1:]).dropna()


def annualised(quarterly_level: pd.Series) -> pd.Series:
    levels = quarterly_level.to_numpy()
    rates = np.append(np.nan, 100 * ((levels[1:] / levels[:-1]) ** 4 - 1))
    return pd.Series(rates, quarterly_level.index)


def adjusted_index(monthly_rate: pd.Series) -> pd.Series:
    return chain(100 * np.expm1(adjusted(monthly_rate, seasonal_factors(monthly_rate))))


def _prices(data: Dataset) -> dict[str, pd.Series]:
    index = adjusted_index(monthly_change(data["ipca"]))
    index /= index.loc[str(base_year(data))].mean()
    level = by_quarter(index, "last")
    parts = {
        f"{part}_inflation": annualised(by_quarter(adjusted_index(data[f"ipca_{part}"]), "last"))
        for part in ["free", "administered"]
    }
    return parts | {
        "price_level": level,
        "average_prices": by_quarter(index),
        "inflation": annualised(level),
        "expected_inflation": data.quarterly("focus_ipca"),
    }


def _accounts(data: Dataset, average_prices: pd.Series) -> dict[str, pd.Series]:
    """Adjusted volumes benchmarked to the official years, at the base year's prices."""
    base = base_year(data)

    def volume(name: str, official: pd.Series) -> pd.Series:
        return denton(data[name], official / official[base] * data[f"nominal_{name}"][base])

    official_gdp = splice(annual_totals(data["gdp_unadjusted"]), chain(data["annual_gdp_growth"]))
    gdp = volume("gdp", official_gdp)
    parts = {name: volume(name, chain(data[f"annual_{name}_growth"])) for name in COMPONENTS}
    # Past the last published year, the deflator gains on IPCA as it does in the projection.
    wedge = (1 + prices.deflator_wedge.value / 100) ** (np.arange(len(gdp)) / 4)
    nominal_gdp = denton(gdp * average_prices * wedge, data["nominal_gdp"])
    deflator = nominal_gdp / gdp
    nominal_investment = denton(parts["investment"] * deflator, _nominal_investment(data))
    spending = sum(parts[name] for name in COMPONENTS if name != "imports")
    return parts | {
        "gdp": gdp,
        "inventories": gdp - spending + parts["imports"],
        "deflator": deflator,
        "investment_rate": 100 * nominal_investment / nominal_gdp,
        "investment_price": nominal_investment / (parts["investment"] * deflator),
    }


def _nominal_investment(data: Dataset) -> pd.Series:
    """The supply and use tables' years, then those for which only the rate is published."""
    if "annual_investment_rate" not in data.series:  # as on a past day of the track record
        return data["nominal_investment"]
    later = data["annual_investment_rate"] / 100 * data["nominal_gdp"]
    return data["nominal_investment"].combine_first(later).dropna()


def _labour(data: Dataset, frame: pd.DataFrame) -> dict[str, pd.Series]:
    """The survey from 2012, and annual sources spliced to it before."""
    population = spread(data["population"])
    unemployment = splice(data.quarterly("unemployment"), spread(data["annual_unemployment"]))
    employment = splice(
        data.quarterly("employment_ratio") / 100 * population, spread(data["annual_employment"])
    )
    nominal_wage_bill = splice(
        data.quarterly("nominal_wage_bill") / 1000,
        denton(frame["gdp"] * frame["deflator"], data["compensation"]),
    )
    # Spread over quarters, 2020's collapse in hours would leak into 2019 and 2021.
    hours = spread(data["hours"].mask(data["hours"].index.year == 2020).interpolate())
    return {
        "population": population,
        "unemployment": unemployment,
        "employment": employment,
        "participation": 100 * employment / population / (1 - unemployment / 100),
        "real_wage": nominal_wage_bill / frame["average_prices"] / employment,
        "hours": hours.reindex(frame.index).ffill(),
    }


def _abroad(data: Dataset, quarters: pd.PeriodIndex) -> dict[str, pd.Series]:
    years = chain(data["world_growth"])
    us = data["us_gdp"]  # a refresh does not bring it, so it may end first
    span = pd.period_range(us.index[0], years.index[-1].asfreq("Q", "end"))
    beyond = np.maximum(span.asi8 - us.index[-1].ordinal, 0)
    world = denton(us.reindex(span).ffill() * (1 + us.pct_change().mean()) ** beyond, years)
    return {
        "world_growth": annualised(world).reindex(quarters).fillna(demand.world_trend.value),
        "fed_funds": data.quarterly("fed_funds"),
        "foreign_inflation": annualised(data.quarterly("us_prices")),
        "commodity_growth": annualised(by_quarter(dollar_commodities(data))),
        "exchange_rate": data.quarterly("exchange_rate"),
        "real_exchange_rate": data.quarterly("real_exchange_rate"),
    }


def dollar_commodities(data: Dataset) -> pd.Series:
    """IC-Br is in reais; left so, the Phillips curve would count a depreciation twice."""
    return (data["commodities_in_reais"] / data["exchange_rate"]).dropna()


def _policy(data: Dataset) -> dict[str, pd.Series]:
    quarters = data["gdp"].index
    target = data["inflation_target"].reindex(quarters.asfreq("Y")).ffill().set_axis(quarters)
    return {
        "selic": data.quarterly("selic"),
        "inflation_target": target,
        "gross_debt": data.quarterly("gross_debt"),
        "net_debt": data.quarterly("net_debt"),
        "primary_balance": -data.quarterly("primary_deficit"),
    }
