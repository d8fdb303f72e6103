"""What the budget starts from: its drivers in history, and the numbers that the law sets by year.

No open bundle has the lines' history. They stand at the base year's shares of GDP in every quarter,
which gives the equations their lags and is never shown; `projection/budget_start.py` then puts the
published years in.
"""

import numpy as np
import pandas as pd

from hiato.models.assumptions import ASSUMPTIONS, BUDGET
from hiato.models.budget_lines import LINES, net_revenue, published_years
from hiato.models.dataset import Dataset, by_quarter
from hiato.models.quarterly.history.observed import adjusted_index, monthly_change

DATED = [
    "wage_cap",
    "payroll_rule",
    "fundeb_share",
    "reform_share",
    "primary_target",
    "target_band",
    "orders_counted",
]


def scheduled(data: Dataset, quarters: pd.PeriodIndex) -> pd.DataFrame:
    """The inputs that are the same in every scenario. A dated figure runs straight between the
    years given, and is flat beyond them."""
    years, figures = quarters.year.to_numpy(), data.figures
    older = 100 * data["older_population"].pct_change().dropna()
    exempt, limit = figures["exempt_spending"], figures["spending_limit"]
    exempt_shares = [100 * x / limit.at(year) for year, x in exempt.by_year.items()]
    inputs = {name: figures[name].at(years) for name in DATED} | {
        "new_year": quarters.quarter == 1,
        "ageing": np.interp(years, older.index.year, older),
        "exempt_share": np.interp(years, list(exempt.by_year), exempt_shares),
        "target_set": np.isin(years, list(figures["primary_target"].by_year)),
    }
    extraordinary = figures["extraordinary"].by_year
    inputs["extraordinary"] = [extraordinary.get(year, 0) / 4 for year in years]
    return pd.DataFrame(inputs, quarters, dtype=float)


def budget_history(data: Dataset, frame: pd.DataFrame) -> pd.DataFrame:
    """The budget's inputs, and each of its variables that no identity gives."""
    figures, gdp = data.figures, frame["gdp"] * frame["deflator"]
    base = published_years(figures)[-1]
    scale = ASSUMPTIONS["revenue_share"].baseline / 100 * gdp / net_revenue(figures, base)
    lines = {name: figures[name].by_year[base] * scale for name in LINES}
    levers = [*(lever.name for lever in BUDGET), "revenue_share", "spending_share"]
    inpc = adjusted_index(monthly_change(data["inpc"]))
    middle = inpc[inpc.index.month % 3 == 2]
    oil = by_quarter((data["energy_prices"] * data["oil_output"]).dropna())

    def carried(series: pd.Series, along: pd.Series) -> pd.Series:
        """Over all of history, moving with `along` where it is not published."""
        return (series.reindex(frame.index) / along).ffill().bfill().fillna(1) * along

    inpc_level = carried(by_quarter(inpc, "last"), frame["price_level"])
    known = {
        "inpc_level": inpc_level,
        "inpc_middle": middle.set_axis(middle.index.asfreq("Q"))
        .reindex(frame.index)
        .fillna(inpc_level * frame["average_prices"] / frame["price_level"]),
        "oil_value": carried(oil / oil.iloc[-1], frame["exchange_rate"]),
        "indexation": _in_force(100 * inpc_level.pct_change(4), 1),
        "limit_indexation": _in_force(100 * frame["price_level"].pct_change(4), 3),
        "limit_growth": ASSUMPTIONS["limit_ceiling"].baseline,
        "minimum_wage": figures["minimum_wage"].at(frame.index.year.to_numpy()),
        "spending_limit": figures["spending_limit"].at(base) * scale,
        "passing_revenue": 0.0,
        **{name: float(ASSUMPTIONS[name].baseline) for name in levers},
    }
    return pd.DataFrame(lines | known | dict(scheduled(data, frame.index).items()))


def _in_force(rate: pd.Series, back: int) -> pd.Series:
    """Through each year, the rate of `back` quarters before its first."""
    return rate.shift(back).where(rate.index.quarter == 1).ffill()
