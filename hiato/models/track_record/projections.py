"""The quarterly model, estimated afresh after each quarter and run ahead, beside its rivals."""

from collections.abc import Callable, Iterable, Mapping
from functools import partial

import numpy as np
import pandas as pd

from hiato.messages import Message
from hiato.models.dataset import Dataset
from hiato.models.engine import Paths
from hiato.models.nowcast.combination import COVERAGE
from hiato.models.nowcast.current import nowcast
from hiato.models.nowcast.vintages import by_origin
from hiato.models.potential.filters import PANDEMIC
from hiato.models.potential.methods import IN_CENTRAL
from hiato.models.quarterly.history.observed import observed
from hiato.models.quarterly.model import Model, estimated
from hiato.models.quarterly.projection.consensus import autoregression
from hiato.models.quarterly.projection.start import Start
from hiato.models.quarterly.specification import Specification
from hiato.models.questions.risk import simulate
from hiato.models.track_record.as_of import (
    ACCOUNTS,
    DAYS,
    data_as_of,
    scenario_as_of,
    without_budget,
)

FIRST = pd.Period("2015Q4")  # so the first forecast is of January 2016
QUARTERS = 8
FOCUS_HORIZON = 4
RUNS = 500
VARIABLES = ("gdp_growth", "ipca", "selic")


def replay_projections(
    data: Dataset,
    progress: Callable[[str], None] = lambda message: None,
    origins: Iterable[pd.Period] | None = None,
    specification: Specification | None = None,
) -> pd.DataFrame:
    """A row for each `origin` (the quarter just ended), `variable` and `horizon`, as `scores`
    reads them. Growth is of four quarters on the four before, so in a fourth quarter it is the
    year's; IPCA is over 12 months. Outcomes are today's figures."""
    progress(Message("Replaying the nowcasts"))
    nowcasts = nowcast(data, DAYS)
    accounts = {name: by_origin(data, name) for name in ACCOUNTS}
    if origins is None:
        last = data["ipca"].index[-1].asfreq("Q") - 1
        origins = [q + 1 for q in accounts["gdp"] if FIRST <= q + 1 < last]
    origins, tables = list(origins), []
    equations = without_budget(specification or Specification())
    for number, ended in enumerate(origins, start=1):
        template = "Estimating the model as of {quarter}: {n} of {count}"
        progress(Message(template, quarter=str(ended), n=number, count=len(origins)))
        then = data_as_of(data, ended, {name: accounts[name][ended - 1] for name in ACCOUNTS})
        fit = estimated(then, nowcasts.at(ended - 1), equations, lambda message: None, IN_CENTRAL)
        model = fit.starting(Start(), 3, partial(scenario_as_of, then))
        tables.append(forecasts(model, ended))
    return _with_hindsight(pd.concat(tables, ignore_index=True), data)


def forecasts(model: Model, ended: pd.Period) -> pd.DataFrame:
    """The baseline with its fan, the model alone after the nowcast, an AR(1) and no change."""
    scenario, periods = model.opening.baseline, model.opening.periods
    paths = _read(model.solve(scenario), periods)
    unsteered = {name: -values for name, values in model.opening.to_consensus.items()}
    alone = model.solve(scenario.but({"debt_sensitivity": 0}), unsteered)
    alone = _measures(_read(alone, periods))
    runs = simulate(model, scenario, RUNS, results=["gdp_growth", "ipca", "selic"])
    spread = {n: pd.DataFrame(runs[n], periods[-len(runs[n]) :]) for n in ("gdp", "ipca", "selic")}
    ahead = pd.period_range(ended + 1, periods=QUARTERS)
    known = paths[["gdp", "price_level", "selic"]].loc[:ended]
    known = known.assign(gdp=model.history["gdp"])  # without the quarter that is only nowcast
    ours, fans, plain = _measures(paths), _measures(spread), _measures(_ar1(known, ahead[-1]))
    tail = (100 - COVERAGE) / 2
    tables = []
    for name in VARIABLES:
        low, high = np.percentile(fans[name].loc[ahead], [tail, 100 - tail], axis=1)
        columns = {
            "origin": ended,
            "variable": name,
            "horizon": np.arange(1, QUARTERS + 1),
            "quarter": ahead,
            "hiato": ours[name][ahead].to_numpy(),
            "low": low,
            "high": high,
            "ar1": plain[name][ahead].to_numpy(),
            "no_change": ours[name][ended - 1 if name == "gdp_growth" else ended],
            "model_alone": alone[name][ahead].to_numpy(),
        }
        tables.append(pd.DataFrame(columns))
    return pd.concat(tables)


def _read(paths: Paths, periods: pd.PeriodIndex) -> pd.DataFrame:
    return pd.DataFrame({n: paths[n] for n in ("gdp", "price_level", "ipca", "selic")}, periods)


def _measures(levels: Mapping[str, pd.DataFrame] | pd.DataFrame) -> dict[str, pd.DataFrame]:
    gdp = levels["gdp"]
    year = gdp + gdp.shift(1) + gdp.shift(2) + gdp.shift(3)
    growth = 100 * (year / year.shift(4) - 1)
    return {"gdp_growth": growth, "ipca": levels["ipca"], "selic": levels["selic"]}


def _ar1(known: pd.DataFrame, last: pd.Period) -> pd.DataFrame:
    """On quarterly growth, adjusted quarterly inflation and the Selic, in the model's sample."""
    rates = np.log(known[["gdp", "price_level"]]).diff()
    gdp, prices = (np.exp(autoregression(rates[name], last).cumsum()) for name in rates)
    selic = autoregression(known["selic"], last)
    return pd.DataFrame({"gdp": gdp, "ipca": 100 * (prices / prices.shift(4) - 1), "selic": selic})


def _with_hindsight(table: pd.DataFrame, data: Dataset) -> pd.DataFrame:
    prices = data.quarterly("ipca")
    levels = {"gdp": observed(data)["gdp"], "ipca": 100 * (prices / prices.shift(4) - 1)}
    outcomes = pd.concat(_measures(levels | {"selic": data.quarterly("selic")}))
    # The last whole month's survey: the next month's mean has days that were still to come.
    surveys = {"gdp_growth": data["focus_gdp"], "ipca": data["focus_ipca"]}
    origins = pd.PeriodIndex(table["origin"])
    asked = list(zip(table["variable"], origins.asfreq("M", "end"), strict=True))
    focus = pd.concat(surveys).reindex(asked).to_numpy()
    return table.assign(
        focus=np.where(table["horizon"] == FOCUS_HORIZON, focus, np.nan),
        outcome=outcomes.reindex(
            list(zip(table["variable"], table["quarter"], strict=True))
        ).values,
        calm=(table["quarter"] < PANDEMIC[0]) | (origins - 1 > PANDEMIC[-1]),
    )
