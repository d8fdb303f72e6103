"""Run the output gap methods on the quarterly model's data, and tabulate potential growth."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

import numpy as np
import pandas as pd

from hiato.messages import Message
from hiato.models.dataset import Dataset
from hiato.models.engine import evaluate
from hiato.models.potential.countries import country
from hiato.models.potential.economy import Economy
from hiato.models.potential.methods import CENTRAL, IN_CENTRAL, LABELS, METHODS, estimate, fitted
from hiato.models.potential.revisions import REFIT_EVERY, REVISED, Revisions, revisions
from hiato.models.quarterly.equations import prices
from hiato.models.quarterly.history.observed import observed
from hiato.models.quarterly.history.trends import brazil
from hiato.models.quarterly.history.utilisation import utilisation
from hiato.models.quarterly.model import Model
from hiato.models.scenario import Scenario

BY_QUARTER = "quarterly"
"""In place of a country's code: Brazil, on the quarterly model's data."""

CUT = {name: LABELS[name] for name in (CENTRAL, "areosa", "cobb_douglas", "multivariate")}
"""The methods whose revisions come from cuts of today's data, as they read more than GDP."""
FIRST_CUT = "2014Q1"  # from then on, every input has the ten years that a method needs

TFP_GROWTH = np.arange(-1, 3.1, 0.5).tolist()
INVESTMENT_RATES = list(range(12, 27, 2))


def quarterly_economy(data: Dataset, frame: pd.DataFrame) -> Economy:
    """Brazil's quarterly inputs, plus those that no scenario's starting gap needs: two annual ones
    for growth accounting, and two for the multivariate filter."""
    quarters, years = brazil(data, frame), country(data, "BRA").inputs
    more = {name: years[name] for name in ("human_capital", "labour_quality")}
    more["real_rate"] = frame["selic"] - frame["expected_inflation"]
    more["price_pressure"] = _price_pressure(frame)
    return Economy(quarters.gdp, {**quarters.inputs, **more})


def _price_pressure(frame: pd.DataFrame) -> pd.Series:
    """What the Phillips curve leaves to the gap at its priors, which no gap of ours has moved."""
    curve, identities = prices.free_prices, (prices.ipca, prices.imported_inflation)
    frame = frame.assign(**{known.name: evaluate(known.equals, frame) for known in identities})
    others = [term for term in curve.terms if term.name != "slack"]
    explained = sum(t.prior.mean * evaluate(t.regressor, frame) for t in others if t.prior)
    return evaluate(curve.explains, frame) - explained


def cut_revisions(
    data: Dataset, progress: Callable[[str], None] = lambda message: None
) -> Revisions:
    """Each quarter's gap from today's data cut at that quarter, so without revisions to the data.
    Utilisation's stand-in is filtered anew, and the variances are estimated once a year."""
    whole, then = quarterly_economy(data, observed(data)), {}
    names, quarters = [*IN_CENTRAL, "multivariate"], whole["gdp"][FIRST_CUT:].index
    for done, quarter in enumerate(quarters):
        monthly = {"manufacturing", "nuci"} & data.series.keys()
        known = {name: data[name][: quarter.asfreq("M")] for name in monthly}
        in_use = utilisation(replace(data, series=known))
        economy = Economy(whole.gdp[:quarter], {**whole.inputs, "utilisation": in_use})
        if done % REFIT_EVERY == 0 or quarter == quarters[-1]:
            progress(Message("Data to {period}", period=str(quarter)))
            fits = {name: fitted(economy, name) for name in names}
        gaps = estimate(economy, economy.usual, names, fits).gaps.reindex(columns=list(CUT))
        then[quarter] = gaps.iloc[-1]
    return Revisions(pd.DataFrame(then).T, gaps.loc[quarters])


def gap_revisions(data: Dataset, progress: Callable[[str], None]) -> dict[str, Revisions]:
    """By method. Both kinds are one job, since starting a process takes as long as either."""
    cut, released = cut_revisions(data, progress), revisions(data, progress=progress)
    return dict.fromkeys(CUT, cut) | dict.fromkeys(REVISED, released)


def slow_fits(data: Dataset, code: str, progress: Callable[[str], None]) -> dict[str, object]:
    """Run the estimation step of each method that has one."""
    economy = quarterly_economy(data, observed(data)) if code == BY_QUARTER else country(data, code)
    fits = {}
    for name, method in METHODS.items():
        if method.fit:
            progress(Message("Estimating: {method}", method=Message(method.label)))
            fits[name] = fitted(economy, name)
    return fits


@lru_cache(maxsize=8)
def growth_grid(model: Model, scenario: Scenario, year: int) -> np.ndarray:
    """Potential growth in `year` from the whole model, a row a TFP growth rate and a column an
    investment rate, with the scenario's other assumptions."""
    scenarios = [
        scenario.but({"tfp_growth": tfp, "investment_rate": rate})
        for tfp in TFP_GROWTH
        for rate in INVESTMENT_RATES
    ]
    return model.outcomes(scenarios, "potential_growth", year).reshape(len(TFP_GROWTH), -1)
