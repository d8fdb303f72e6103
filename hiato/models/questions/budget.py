"""A scenario's federal budget by year, and what each lever saves."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
import pandas as pd

from hiato.models.assumptions import BUDGET
from hiato.models.budget_lines import DISCRETIONARY, LINES, MANDATORY, REVENUE, published_years
from hiato.models.engine import Paths
from hiato.models.quarterly.model import Model, Results
from hiato.models.quarterly.projection.budget_outputs import BUDGET_OUTPUTS, SHARE
from hiato.models.quarterly.projection.budget_start import budget_system
from hiato.models.scenario import Scenario
from hiato.models.settings import Assumption, Setting

SHARES = [name for name, result in BUDGET_OUTPUTS.items() if result.unit == SHARE]
OF_THE_LIMIT = ["limit", "room", "exempt", "protected", "over_limit", "floor", "limit_growth"]
OF_THE_TARGET = ["target", "counted", "target_margin"]

# These save by what they leave for free discretionary spending; the others, before it.
THROUGH_THE_LIMIT = ["limit_share", "limit_floor", "limit_ceiling", "discretionary_floor"]
SAVING_YEARS = 10

_budget_system = lru_cache(maxsize=8)(budget_system)


def budget_table(model: Model, paths: Paths, reais: bool = False) -> pd.DataFrame:
    """A row a year from the first published one, in % of GDP or R$ billion. What a year does not
    have, such as a target, is missing."""
    found = model.results(paths, False, [*BUDGET_OUTPUTS, "nominal_gdp"])
    years, figures = np.array(model.years.labels, dtype=int), model.data.figures
    published = np.isin(years, published_years(figures))
    base, gdp = years[published][-1], found["nominal_gdp"]
    found = {name: np.array(values) for name, values in found.items()}
    for name, values in _accounts(model, years, gdp).items():
        found[name] = np.where(published, values, found[name])
    lacking = {
        **dict.fromkeys(OF_THE_LIMIT, years < min(figures["spending_limit"].by_year)),
        **dict.fromkeys(OF_THE_TARGET, ~np.isin(years, list(figures["primary_target"].by_year))),
        "minimum_wage": years < min(figures["minimum_wage"].by_year),
        "measures": years <= model.opening.periods[model.opening.start - 1].year,
    }
    for name, rows in lacking.items():
        found[name][rows] = np.nan
    if reais:
        found |= {name: found[name] / 100 * gdp for name in SHARES}
    found["projected"] = (years > base).astype(int)
    frame = pd.DataFrame(found, pd.Index(model.years.labels, name="period"))
    return frame[published | (years > base)]


def _accounts(model: Model, years: np.ndarray, gdp: np.ndarray) -> Results:
    """As the Treasury published them, in % of GDP."""
    lines = {name: 100 * model.data.figures[name].at(years) / gdp for name in LINES}
    collected, mandatory, free = (
        np.sum([lines[name] for name in kind], axis=0)
        for kind in (REVENUE, MANDATORY, DISCRETIONARY)
    )
    revenue = collected - lines["transfers"]
    return lines | {
        "net_revenue": revenue,
        "mandatory": mandatory,
        "discretionary": free,
        "primary": revenue - mandatory - free,
    }


def runs_out(table: pd.DataFrame) -> str | None:
    """The first year with less room than the discretionary floor, or with none."""
    room, floor, projected = (table[name].to_numpy() for name in ("room", "floor", "projected"))
    short = (room < floor.clip(min=0)) & (projected == 1)
    return table.index[short.argmax()] if short.any() else None


@dataclass(frozen=True)
class Saving:
    """What a lever saves by going from `before` to `after`, and how much of that stays in the
    balance instead of being spent under the limit. R$ billion, by year."""

    lever: Assumption
    before: Setting
    after: Setting
    saved: np.ndarray
    kept: np.ndarray


def lever_savings(model: Model, scenario: Scenario) -> list[Saving]:
    """Over the last ten years of the projection: each lever that the scenario has moved, from its
    baseline, and a standard change in each of the others. The economy stays the scenario's."""
    opening, budget = model.opening, _budget_system(model.system)
    economy = model.solve(scenario)
    added = {name: x for name, x in opening.add_factors.items() if name in budget.equations}

    def balances(lever: Assumption, setting: Setting) -> np.ndarray:
        """Before free discretionary spending, and after."""
        path = opening.drivers.paths(Scenario({lever.name: setting}))[lever.name]
        run = budget.solve({**economy, lever.name: path}, opening.periods, opening.start, added)
        both = [run["federal_balance"] + run["free_discretionary"], run["federal_balance"]]
        return np.array(both)[:, -4 * SAVING_YEARS :].reshape(2, -1, 4).sum(axis=2)

    savings = []
    for lever in BUDGET:
        if lever.nudge:
            after = scenario.changes().get(lever.name, round(lever.baseline + lever.nudge, 10))
            saved, kept = balances(lever, after) - balances(lever, lever.baseline)
            saved = kept if lever.name in THROUGH_THE_LIMIT else saved
            savings.append(Saving(lever, lever.baseline, after, saved, kept))
    return savings
