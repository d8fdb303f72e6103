"""What is already published about the quarters after the last GDP.

Those quarters are the same in every scenario. A part-published quarter is never averaged as though
it were whole: its missing months are filled in first, each series in its own way.
"""

import numpy as np
import pandas as pd

from hiato.models.benchmarking import unrolled
from hiato.models.dataset import Dataset, by_quarter
from hiato.models.quarterly.history.observed import (
    adjusted,
    annualised,
    dollar_commodities,
    monthly_change,
    seasonal_factors,
)

OUTCOMES = [
    "rule_selic",
    "expected_inflation",
    "exchange_rate",
    "primary_balance",
    "inflation",
    "gross_debt",
]
PROMPT = ["ipca", "selic", "exchange_rate", "gross_debt", "primary_deficit"]


def begun_quarters(data: Dataset) -> pd.PeriodIndex:
    """The quarters after the last GDP in which a month of any `PROMPT` series is out."""
    latest = max(data[name].index[-1] for name in PROMPT)
    return pd.period_range(data["gdp"].index[-1] + 1, latest.asfreq("Q"))


def primary_flows(data: Dataset, nominal_gdp: pd.Series) -> pd.Series:
    """History's quarters, as the latest 12-month figure has them. Payments that change month from
    year to year, such as court-ordered ones, swing that figure for a quarter or two."""
    balance = -_as_last_seen(data["primary_deficit"], "last", begun_quarters(data))
    quarters = pd.period_range(nominal_gdp.index[0], balance.index[-1])
    return unrolled(balance, nominal_gdp.reindex(quarters).ffill())


def published_inputs(data: Dataset, history: pd.DataFrame) -> pd.DataFrame:
    """The model's inputs in the begun quarters."""
    quarters = begun_quarters(data)
    us_prices = data.quarterly("us_prices").loc[: history.index[-1]]
    balance = -_as_last_seen(data["primary_deficit"], "last", quarters)
    inputs = {
        "fed_funds": _as_last_seen(data["fed_funds"], "last", quarters),
        "commodity_growth": annualised(_as_last_seen(dollar_commodities(data), "mean", quarters)),
        "structural_path": balance - history["cyclical_balance"].iloc[-1],
        "foreign_inflation": 100 * (us_prices.iloc[-1] / us_prices.iloc[-5] - 1),
        "government_growth": 0.0,
    }
    return pd.DataFrame(inputs, index=quarters)


def published_outcomes(data: Dataset, guess: pd.DataFrame) -> pd.DataFrame:
    """Solved variables in the begun quarters; `guess` is the model's own view of them."""
    quarters = begun_quarters(data)
    outcomes = {
        "rule_selic": _as_last_seen(data["selic"], "last", quarters),
        "expected_inflation": _as_last_seen(data["focus_ipca"], "last", quarters),
        "exchange_rate": _as_last_seen(data["exchange_rate"], "mean", quarters),
        "primary_balance": -_as_last_seen(data["primary_deficit"], "last", quarters),
        "inflation": _inflation(data, guess["inflation"], quarters),
        "gross_debt": _debt(data["gross_debt"], guess["gross_debt"], quarters),
    }
    return pd.DataFrame(outcomes, index=quarters)[OUTCOMES]


def _months(series: pd.Series, quarters: pd.PeriodIndex) -> pd.PeriodIndex:
    first, last = series.index.asi8[[0, -1]]
    months = np.arange(first, max([last + 1, *3 * (quarters.asi8 + 1)]))
    return pd.PeriodIndex.from_ordinals(months, freq=series.index.freq)


def _as_last_seen(monthly: pd.Series, how: str, quarters: pd.PeriodIndex) -> pd.Series:
    """A level stays where it was last seen: the random walk of the paper's eq. 18."""
    return by_quarter(monthly.reindex(_months(monthly, quarters)).ffill(), how)


def _per_month(quarterly: pd.Series, months: pd.PeriodIndex) -> pd.Series:
    return quarterly.reindex(months.asfreq("Q")).set_axis(months) / 3


def _inflation(data: Dataset, guess: pd.Series, quarters: pd.PeriodIndex) -> pd.Series:
    """IPCA where it is out; then its mid-month preview, IPCA-15; then the model's rate."""
    published = monthly_change(data["ipca"])
    known = published.combine_first(monthly_change(data["ipca_preview"]))
    months = _months(known, quarters)
    rates = adjusted(known, seasonal_factors(published)).reindex(months)
    rates = rates.fillna(_per_month(np.log1p(guess / 100) / 4, months))
    return 100 * np.expm1(4 * by_quarter(rates, "sum"))


def _debt(published: pd.Series, guess: pd.Series, quarters: pd.PeriodIndex) -> pd.Series:
    """From the last published month, debt grows at the model's pace."""
    months = _months(published, quarters)
    pace = _per_month(guess.diff(), months).where(months > published.index[-1], 0)
    return by_quarter(published.reindex(months).ffill() + pace.cumsum(), "last")
