"""The state from which every scenario starts."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.benchmarking import spread
from hiato.models.budget_lines import published_years
from hiato.models.dataset import Dataset
from hiato.models.engine import Carry, Paths, System, columns
from hiato.models.potential.extension import in_pandemic
from hiato.models.quarterly.equations import FEDERAL_BUDGET
from hiato.models.quarterly.history import ragged_edge
from hiato.models.quarterly.history.budget import scheduled
from hiato.models.quarterly.projection import conditioning
from hiato.models.quarterly.projection.budget_start import budget_system, started
from hiato.models.quarterly.projection.consensus import consensus
from hiato.models.quarterly.projection.drivers import DRIVEN, Drivers
from hiato.models.scenario import Scenario

HORIZON_YEARS = 10

# The inputs from which fiscal news is measured, and the baseline's variables that fill them.
PRICED_IN = {"baseline_debt": "gross_debt", "baseline_balance": "structural_balance"}

Baseline = Callable[[pd.DataFrame, Drivers], Scenario]
"""Gives the scenario that forecasters expect and markets have priced in, from history."""


@dataclass(frozen=True)
class JumpOff:
    """`paths` run over all `periods` and are empty from row `start`, the first without GDP."""

    periods: pd.PeriodIndex
    start: int
    paths: dict[str, np.ndarray]
    add_factors: dict[str, np.ndarray]
    drivers: Drivers
    published: list[str]  # the variables that are already known in the begun quarters
    baseline: Scenario
    to_consensus: Paths  # the part of `add_factors` that steers the year after the nowcast


@dataclass
class _AddFactorSearch:
    """The baseline, while its add-factors are being found. Nothing in it is fiscal news."""

    system: System
    paths: Paths
    periods: pd.PeriodIndex
    start: int
    add_factors: dict[str, np.ndarray]

    def solved(self, holds: pd.DataFrame | None = None) -> pd.DataFrame:
        held = {} if holds is None else columns(holds.reindex(self.periods[self.start :]))
        paths = self.system.solve(self.paths, self.periods, self.start, self.add_factors, held)
        return pd.DataFrame(np.transpose(list(paths.values())), self.periods, list(paths))

    def steer(self, wanted: pd.DataFrame) -> Paths:
        """Add what gives the `wanted` values, and return it. A forecast is no evidence about later
        quarters, so it does not fade into them."""
        if wanted.empty:
            return {}
        periods = self.periods[self.periods <= wanted.index[-1]]
        near = len(periods) - self.start
        paths = {name: path[: len(periods)] for name, path in self.paths.items()}
        steered = {name for name, _ in wanted}

        def solve(extra: Paths) -> Paths:
            added = {
                name: (values[:near] + np.transpose(extra.get(name, 0))).T
                for name, values in self.add_factors.items()
            }
            solved = self.system.solve(paths, periods, self.start, added, keep=steered)
            return {name: solved[name][self.start :] for name, _ in wanted}

        found = conditioning.add_factors(solve, wanted.reindex(periods[self.start :]))
        found = {n: np.pad(x, (0, len(self.periods) - len(periods))) for n, x in found.items()}
        self.add_factors |= {name: self.add_factors[name] + x for name, x in found.items()}
        return found


def jump_off(
    data: Dataset,
    system: System,
    history: pd.DataFrame,
    nowcast: pd.DataFrame | None,
    years: int,
    baseline: Baseline,
) -> JumpOff:
    """`nowcast` is the growth of GDP and its components in the first quarters, and may be empty.
    With `None` the near term is left to the model alone.

    What is published and forecast becomes add-factors that reproduce it in the baseline, so a
    scenario or a shock moves those quarters as it would any other.
    """
    periods = pd.period_range(history.index[0], f"{history.index[-1].year + years}Q4")
    start, ahead = len(history), len(periods) - len(history)
    paths = columns(history.reindex(periods))
    drivers = _drivers(data, system, history, periods)
    expected = baseline(history, drivers)
    no_news = drivers.paths(expected.but({"debt_sensitivity": 0}))
    no_news |= {name: np.zeros(len(periods)) for name in PRICED_IN}

    carries = {name: eq.carry for name, eq in system.equations.items() if eq.carry}
    past = system.residuals(history, carries)
    adjusted = [
        *ragged_edge.OUTCOMES,
        *conditioning.NOWCAST.values(),
        *conditioning.CONSENSUS.values(),
    ]
    add_factors = {name: np.zeros(ahead) for name in adjusted}
    add_factors |= {name: _fade(past[name], carry, ahead) for name, carry in carries.items()}
    draft = _AddFactorSearch(system, paths | no_news, periods, start, add_factors)

    growth = pd.DataFrame(index=periods[:0]) if nowcast is None else nowcast
    levels = (1 + growth / 100).cumprod() * history[growth.columns].iloc[-1]
    # Empty holds change nothing, and let the next solution use the same compiled program.
    guess = draft.solved(levels.reindex(columns=[*ragged_edge.OUTCOMES, *levels]))
    published = ragged_edge.published_outcomes(data, guess)
    held = draft.solved(published.join(levels, how="outer"))
    for name, implied in system.residuals(held, published).items():
        so_far, rest = implied.iloc[: start + len(published)], ahead - len(published)
        later = _fade(so_far, carries[name], rest) if name in carries else np.zeros(rest)
        draft.add_factors[name] = np.concatenate([so_far.iloc[start:], later])
    nowcast_goals = conditioning.goals(levels, conditioning.NOWCAST)
    draft.steer(nowcast_goals)

    to_consensus: Paths = {}
    if nowcast is not None:
        alone, known = draft.solved(), {"gdp": len(levels), "price_level": drivers.begun}
        wanted = {
            name: consensus(data, name, alone[name], history.index[-1] + quarters)
            for name, quarters in known.items()
        }
        later_goals = conditioning.goals(pd.DataFrame(wanted), conditioning.CONSENSUS)
        to_consensus = draft.steer(pd.concat([nowcast_goals, later_goals], axis=1).sort_index())

    solved = draft.solved()
    paths |= {name: solved[variable].to_numpy() for name, variable in PRICED_IN.items()}
    has_budget = all(equation.name in system.equations for equation in FEDERAL_BUDGET)
    if has_budget and published_years(data.figures)[-1] <= periods[start].year:  # not on a past day
        budget = budget_system(system)
        run, added = started(budget, solved, data.figures)
        paths |= columns(run[list(budget.equations)].iloc[:start].reindex(periods))
        draft.add_factors |= {n: x for n, x in columns(added.iloc[start:]).items() if x.any()}
    return JumpOff(
        periods, start, paths, draft.add_factors, drivers, list(published), expected, to_consensus
    )


def _fade(residuals: pd.Series, carry: Carry, quarters: int) -> np.ndarray:
    calm = np.where(in_pandemic(residuals.index), 0, residuals)  # no sample has them, so none lasts
    return np.nanmean(calm[-carry.periods :]) * carry.decay ** np.arange(1, quarters + 1)


def _drivers(
    data: Dataset, system: System, history: pd.DataFrame, periods: pd.PeriodIndex
) -> Drivers:
    population = spread(data["population"])
    names = {*system.inputs, *(DRIVEN.get(name, name) for name in ASSUMPTIONS)} - {*PRICED_IN}
    inputs = history.assign(population_growth=0.0)[sorted(names)]
    before = pd.concat([inputs, ragged_edge.published_inputs(data, history)]).ffill()
    before["population"] = population
    free = periods[len(before) :]
    begun = len(before) - len(history)
    return Drivers(
        columns(before),
        free.year.to_numpy(),
        population[free].to_numpy(),
        begun,
        columns(scheduled(data, periods)),
        {name: figure.value for name, figure in data.figures.items() if name in ASSUMPTIONS},
    )
