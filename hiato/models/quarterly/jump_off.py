"""The state from which every scenario starts."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from hiato.models.benchmarking import spread
from hiato.models.dataset import Dataset
from hiato.models.engine import Carry, System, columns
from hiato.models.potential.filters import PANDEMIC
from hiato.models.quarterly import ragged_edge, steering
from hiato.models.quarterly.drivers import Drivers
from hiato.models.scenario import BASELINE

HORIZON_YEARS = 10


@dataclass(frozen=True)
class JumpOff:
    """`paths` run over all `periods` and are empty from row `start`, the first without GDP."""

    periods: pd.PeriodIndex
    start: int
    paths: dict[str, np.ndarray]
    add_factors: dict[str, np.ndarray]
    drivers: Drivers
    published: list[str]  # the variables that are already known in the begun quarters


def jump_off(
    data: Dataset, system: System, history: pd.DataFrame, nowcast: pd.DataFrame, years: int
) -> JumpOff:
    """`nowcast` is the growth of GDP and its components in the first quarters, if any."""
    periods = pd.period_range(history.index[0], f"{history.index[-1].year + years}Q4")
    start, ahead = len(history), len(periods) - len(history)
    paths = columns(history.reindex(periods))
    drivers = _drivers(data, system, history, periods)
    baseline = paths | drivers.paths(BASELINE)

    carries = {name: eq.carry for name, eq in system.equations.items() if eq.carry}
    past = system.residuals(history, carries)
    add_factors = {name: _fade(past[name], carry, ahead) for name, carry in carries.items()}

    # Every solution here names the same holds and add-factors, so the system is compiled once.
    adjusted = [*ragged_edge.OUTCOMES, *steering.INSTRUMENTS]
    holdable = list(dict.fromkeys([*adjusted, *nowcast]))
    add_factors = {name: np.zeros(ahead) for name in adjusted} | add_factors

    def solve(holds: pd.DataFrame) -> pd.DataFrame:
        held = columns(holds.reindex(index=periods[start:], columns=holdable))
        return pd.DataFrame(system.solve(baseline, periods, start, add_factors, held), periods)

    # Turn the nowcast, and what is published about the begun quarters, into add-factors that
    # reproduce them. A scenario or a shock then moves those quarters as it would any other.
    levels = steering.nowcast_levels(history, nowcast)
    guess = solve(levels)
    levels["inherited_gap"] = guess["output_gap"].reindex(levels.index)
    published = ragged_edge.published_outcomes(data, guess)
    held = solve(published.join(levels, how="outer"))
    for name, implied in system.residuals(held, published).items():
        so_far, rest = implied.iloc[: start + len(published)], ahead - len(published)
        later = _fade(so_far, carries[name], rest) if name in carries else np.zeros(rest)
        add_factors[name] = np.concatenate([so_far.iloc[start:], later])
    if len(levels):
        steered = steering.instruments(solve(levels).loc[levels.index])
        for name, implied in system.residuals(solve(steered), steered).items():
            # A forecast is no evidence about later quarters, so these do not fade into them.
            later = add_factors[name][len(steered) :]
            add_factors[name] = np.concatenate([implied[steered.index], later])
    return JumpOff(periods, start, paths, add_factors, drivers, list(published))


def _fade(residuals: pd.Series, carry: Carry, quarters: int) -> np.ndarray:
    calm = residuals.mask(residuals.index.isin(PANDEMIC), 0)  # no sample has them, so none lasts
    return calm.iloc[-carry.periods :].mean() * carry.decay ** np.arange(1, quarters + 1)


def _drivers(
    data: Dataset, system: System, history: pd.DataFrame, periods: pd.PeriodIndex
) -> Drivers:
    population = spread(data["population"])
    inputs = history[system.inputs].assign(population_growth=0.0)
    before = pd.concat([inputs, ragged_edge.published_inputs(data, history)]).ffill()
    before["population"] = population
    free = periods[len(before) :]
    begun = len(before) - len(history)
    return Drivers(columns(before), free.year.to_numpy(), population[free].to_numpy(), begun)
