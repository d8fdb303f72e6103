"""The data and the assumptions of a past day: the 15th of the month after a quarter ends.

By then that quarter's IPCA and Selic are out, and GDP up to the quarter before.
"""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.dataset import Dataset
from hiato.models.engine import Identity
from hiato.models.engine.expressions import Number
from hiato.models.nowcast.indicators import BUNDLED, months_out
from hiato.models.quarterly.equations import FEDERAL_BUDGET, budget, budget_variables
from hiato.models.quarterly.projection.drivers import DRIVEN, Drivers
from hiato.models.quarterly.specification import Specification
from hiato.models.scenario import Scenario

DAYS = 15
ACCOUNTS = ("gdp", "consumption", "government", "investment", "exports", "imports")

# Days from a month's end to its publication. Any other monthly series is taken to be slow.
LAGS = {
    **{name: indicator.lag for name, indicator in BUNDLED.items()},
    **dict.fromkeys(["ipca_preview", "focus_ipca", "focus_gdp", "selic", "exchange_rate"], 1),
    **dict.fromkeys(["fed_funds", "embi", "swap_rate", "commodities_in_reais"], 5),
    **dict.fromkeys(["ipca", "ipca_free", "ipca_administered"], 10),
    **dict.fromkeys(["gross_debt", "primary_deficit", "unemployment", "nominal_wage_bill"], 33),
}
SLOW = 75

# Other annual series are the supply and use tables and the Penn World Table, which take two years.
PROMPT = ("nominal_gdp", "annual_gdp_growth", "annual_unemployment", "world_growth", "population")
PROJECTED_YEARS = 15

# Today's baseline would be hindsight, so these stay where they stood.
STANDING = ("investment_rate", "primary_balance", "neutral_rate", "fed_funds")


def data_as_of(data: Dataset, ended: pd.Period, accounts: Mapping[str, pd.Series]) -> Dataset:
    """The data known just after the quarter `ended`, with that day's national `accounts`."""
    cut = {name: s.loc[: _last(name, s, ended)] for name, s in data.series.items()}
    series = {name: values for name, values in cut.items() if values.count()} | dict(accounts)
    series["gdp_unadjusted"] = accounts["gdp"]  # its past releases are not bundled
    series["population"] = _extrapolated(series["population"])
    return replace(data, series=series, tables={})


def _last(name: str, series: pd.Series, ended: pd.Period) -> pd.Period:
    match series.index.freqstr[0]:
        case "M":
            return ended.asfreq("M", "end") + months_out(LAGS.get(name, SLOW), DAYS) - 3
        case "Q":
            return ended - 1
    if name == "inflation_target":  # always set at least eighteen months ahead
        return (ended + 1).asfreq("Y") + 1
    return ended.asfreq("Y") - 1 if name in PROMPT else (ended + 1).asfreq("Y") - 3


def _extrapolated(annual: pd.Series) -> pd.Series:
    years = pd.period_range(annual.index[-1] + 1, periods=PROJECTED_YEARS)
    factors = (annual.iloc[-1] / annual.iloc[-2]) ** np.arange(1, PROJECTED_YEARS + 1)
    return pd.concat([annual, pd.Series(annual.iloc[-1] * factors, years)])


def without_budget(specification: Specification) -> Specification:
    """The federal budget is a third of the equations, and no past day's scenario follows its
    rules, so it moves nothing else. It stays if the user's own equations could read it."""
    lines = {equation.name for equation in FEDERAL_BUDGET}
    rest = [equation for name, equation in specification.declared.items() if name not in lines]
    readers = [eq for eq in rest if eq.reads() & {*lines, budget.budget_flow.name}]
    if readers != [budget.primary_flow, budget.budget_flow]:
        return specification
    ends = budget_variables.federal_balance, budget_variables.passing_revenue  # read, and shocked
    zeros = [Identity(variable=variable, equals=Number(0)) for variable in ends]
    return replace(specification, blocks={"All but the budget": [*rest, *zeros]})


def scenario_as_of(data: Dataset, history: pd.DataFrame, drivers: Drivers) -> Scenario:
    """No judgement: the announced targets, average productivity growth, and no other change."""
    values = {name: drivers.before[DRIVEN.get(name, name)][-1] for name in STANDING}
    values["tfp_growth"] = history["tfp_growth"].mean()
    settings = {
        name: float(np.clip(value, ASSUMPTIONS[name].low, ASSUMPTIONS[name].high))
        for name, value in values.items()
    }
    targets = data["inflation_target"]
    first = min(int(drivers.years[0]), targets.index[-1].year)
    announced = {year.year: float(target) for year, target in targets[str(first) :].items()}
    return Scenario(settings | {"inflation_target": announced})
