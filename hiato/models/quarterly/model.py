"""Fit the quarterly model to data, and project scenarios with it."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial

import numpy as np
import pandas as pd

from hiato.messages import Message
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.dataset import Dataset
from hiato.models.engine import Estimate, Paths, System
from hiato.models.nowcast.current import Nowcast, nowcast
from hiato.models.quarterly.estimates import estimate_all, recentred
from hiato.models.quarterly.history.assembly import groundwork, history
from hiato.models.quarterly.history.optional import as_observed
from hiato.models.quarterly.history.trends import CENTRAL, GAP_METHODS, gap_estimates
from hiato.models.quarterly.projection import held_paths
from hiato.models.quarterly.projection.calendar import Calendar
from hiato.models.quarterly.projection.jump_off import HORIZON_YEARS, Baseline, JumpOff, jump_off
from hiato.models.quarterly.projection.outputs import OUTPUTS, RESULTS, output
from hiato.models.quarterly.projection.start import Start, chosen_gap
from hiato.models.quarterly.specification import Specification
from hiato.models.scenario import BASELINE, Scenario
from hiato.models.settings import ScenarioError

FIRST_YEAR = 2008  # the first in which every result has a value: gross debt starts late in 2006
RECENT_YEARS = 3  # of history: all that a batch keeps, and enough for any lag or growth rate
PROJECTED_COLUMN = 36  # its released place: newer results come after it
SLIDERS = ASSUMPTIONS.keys() - {"fiscal_framework"}  # which hardly change how a held year is met
SMALLEST_BATCH = 18  # below this, solving one at a time is quicker

Results = dict[str, np.ndarray]
"""Outputs by name: a row a period and, from a batch, a column a run."""


@dataclass(frozen=True)
class Timeline:
    """The periods of a result. The first `observed` of them are history."""

    labels: list[str]
    observed: int


@dataclass(frozen=True, eq=False, repr=False)
class Fit:
    """What is estimated once a data set. `gaps` has a column a method."""

    data: Dataset
    groundwork: pd.DataFrame
    gaps: pd.DataFrame
    estimates: Mapping[str, Estimate]
    nowcast: Nowcast
    central_history: pd.DataFrame
    specification: Specification

    def starting(
        self,
        start: Start,
        horizon_years: int = HORIZON_YEARS,
        baseline: Baseline = lambda history, drivers: BASELINE,
    ) -> "Model":
        """The coefficients stay those estimated on the central gap, whichever is chosen."""
        past = self.central_history
        if start.gap != CENTRAL:
            past = history(self.groundwork, chosen_gap(self.gaps, start.gap), self.specification)
        equations = self.specification.equations(self.data)
        system, past = recentred(equations, self.estimates, past, self.specification)
        path = self.nowcast.path() if start.nowcast else None
        opening = jump_off(self.data, system, past, path, horizon_years, baseline)
        shown = opening.periods[opening.periods.year >= FIRST_YEAR]
        observed = int((shown <= past.index[-1]).sum())
        years = Timeline([str(year) for year in shown.year.unique()], observed // 4)
        quarters = Timeline([str(quarter) for quarter in shown], observed)
        return Model(self, start, past, system, opening, years, quarters)


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """The estimated model, ready to project."""

    fit: Fit
    start: Start
    history: pd.DataFrame
    system: System
    opening: JumpOff
    years: Timeline
    quarters: Timeline

    def __repr__(self) -> str:
        return f"<Model on data to {self.history.index[-1]}, projecting to {self.years.labels[-1]}>"

    @property
    def data(self) -> Dataset:
        return self.fit.data

    @property
    def last_year(self) -> int:
        """The year of the last published GDP, from which horizons are counted."""
        return self.history.index[-1].year

    def timeline(self, quarterly: bool) -> Timeline:
        return self.quarters if quarterly else self.years

    def row(self, year: int) -> int:
        """A projected year's place in annual results, counted from their end."""
        first, last = (int(self.years.labels[at]) for at in (self.years.observed, -1))
        if not first <= year <= last:
            template = "The year must be a projected one, from {first} to {last}, not {year}."
            raise ScenarioError(Message(template, first=first, last=last, year=year))
        return year - last - 1

    def solve(
        self, scenario: Scenario, shocks: Paths | None = None, holds: Paths | None = None
    ) -> Paths:
        """Every variable's quarterly path. Shocks and holds, on top of the scenario's own, have a
        row a projected quarter."""
        own_shocks, own_holds = self.judgement(scenario)
        paths = self.opening.paths | self.opening.drivers.paths(scenario)
        return self._solve(paths, [own_shocks, shocks or {}], {**own_holds, **(holds or {})})

    def judgement(self, scenario: Scenario) -> tuple[Paths, Paths]:
        """The scenario's add-factors and holds, a row a projected quarter."""
        if held_paths.NAMES.isdisjoint(scenario.assumptions):
            return self.opening.drivers.shocks(scenario), self.opening.drivers.holds(scenario)
        return _worked_out(self, scenario)

    def solve_batch(
        self,
        paths: Paths,
        shocks: Sequence[Paths],
        holds: Paths,
        results: Collection[str] | None = None,
    ) -> Paths:
        """Many runs at once, from paths over all periods of which some have a column a run.
        Only recent history comes back, and only what these `results` read if any are named: the
        rest would take hundreds of megabytes."""
        first = 4 * (self.opening.start // 4 - RECENT_YEARS)
        recent = {name: path[first:] for name, path in paths.items()}
        return self._solve(recent, shocks, holds, results and self._read_by(results))

    def _read_by(self, results: Collection[str]) -> set[str]:
        calendar = self._calendar(self.opening.paths, quarterly=False)
        for name in results:
            RESULTS[name].compute(calendar)
        return calendar.read

    def _calendar(self, paths: Paths, quarterly: bool) -> Calendar:
        return Calendar(paths, len(self.quarters.labels), quarterly, self.fit.specification.value)

    def _solve(
        self,
        paths: Paths,
        shocks: Sequence[Paths],
        holds: Paths,
        keep: Collection[str] | None = None,
    ) -> Paths:
        add_factors = dict(self.opening.add_factors)
        for group in shocks:
            for name, shock in group.items():
                add_factors[name] = (shock.T + np.transpose(add_factors.get(name, 0))).T
        first = len(self.opening.periods) - len(paths["gdp"])
        periods, start = self.opening.periods[first:], self.opening.start - first
        return self.system.solve(paths, periods, start, add_factors, holds, keep)

    def results(self, paths: Paths, quarterly: bool, names: Collection[str] = OUTPUTS) -> Results:
        """Outputs up to the end of `timeline(quarterly)`; a batch's start later than it does."""
        calendar = self._calendar(paths, quarterly)
        return {name: RESULTS[name].compute(calendar) for name in names}

    def outcomes(self, scenarios: Sequence[Scenario], name: str, year: int) -> np.ndarray:
        """One output in one projected year, for each scenario."""
        row = self.row(year)
        return self.outcomes_ahead(scenarios, output(name).name)[row]

    def outcomes_ahead(self, scenarios: Sequence[Scenario], name: str) -> np.ndarray:
        """One output, a row a projected year and a column a scenario."""
        ahead = slice(self.years.observed - len(self.years.labels), None)
        if len(scenarios) < SMALLEST_BATCH:
            solved = (self.results(self.solve(scenario), False, [name]) for scenario in scenarios)
            return np.column_stack([results[name][ahead] for results in solved])
        return self.batch_results(scenarios, [name])[name][ahead]

    def batch_results(self, scenarios: Sequence[Scenario], names: Collection[str]) -> Results:
        """Annual outputs from recent history on, a column a scenario."""
        shocks, holds = zip(*map(self.judgement, scenarios), strict=True)
        paths = self.opening.paths | _side_by_side(self.opening.drivers.paths_of(scenarios), np.nan)
        paths["gdp"] = np.repeat(paths["gdp"][:, None], len(scenarios), axis=1)  # even if all alike
        shocked, held = _side_by_side(shocks, 0), _side_by_side(holds, np.nan)
        return self.results(self.solve_batch(paths, [shocked], held, names), False, names)


@lru_cache(maxsize=64)
def _worked_out(model: Model, scenario: Scenario) -> tuple[Paths, Paths]:
    """A scenario's add-factors and holds, where some take a solution to work out."""
    shocks, holds, solve = _with_plain_judgement(model, scenario)
    only_holds = {k: x for k, x in scenario.changes().items() if k not in SLIDERS}
    found = _goals(model, Scenario(only_holds)).add_factors(solve)
    return {**shocks, **{name: x + shocks.get(name, 0) for name, x in found.items()}}, holds


@lru_cache(maxsize=32)
def _goals(model: Model, scenario: Scenario) -> held_paths.AnnualGoals:
    results = partial(model.results, quarterly=False, names=["gdp_growth", "primary_balance"])
    solve = _with_plain_judgement(model, scenario)[2]
    return held_paths.AnnualGoals(model.opening.drivers, scenario, solve, results)


def _with_plain_judgement(
    model: Model, scenario: Scenario
) -> tuple[Paths, Paths, held_paths.Solve]:
    """The shocks and the quarterly holds, and a way to solve with them and more add-factors."""
    drivers = model.opening.drivers
    paths = model.opening.paths | drivers.paths(scenario)
    shocks, holds = drivers.shocks(scenario), drivers.holds(scenario)
    without = {k: x for k, x in scenario.changes().items() if k != held_paths.YEAR_END_SELIC.name}
    holds |= held_paths.year_end_selic(drivers, scenario, lambda: model.solve(Scenario(without)))
    return shocks, holds, lambda extra: model.solve_batch(paths, [shocks, extra], holds)


def _side_by_side(runs: Sequence[Paths], absent: float) -> dict[str, np.ndarray]:
    """A column a run, except for a path that is the very same in all."""
    every: dict[str, np.ndarray] = {}
    for run in runs:
        every.update(run)

    def stacked(name: str, one: np.ndarray) -> np.ndarray:
        if all(run.get(name) is one for run in runs):
            return one
        blank = np.full(len(one), absent)
        return np.ascontiguousarray(np.array([run.get(name, blank) for run in runs]).T)

    return {name: stacked(name, one) for name, one in every.items()}


def fit(
    data: Dataset,
    progress: Callable[[str], None] = lambda message: None,
    *,
    specification: Specification | None = None,
) -> Model:
    """Estimate the quarterly model on `data`, uncached, telling `progress` of each step."""
    progress(Message("Nowcasting from the monthly indicators"))
    found = estimated(data, nowcast(data), specification or Specification(), progress)
    return found.starting(Start())


def estimated(
    data: Dataset,
    known: Nowcast,
    specification: Specification,
    progress: Callable[[str], None],
    gap_methods: Collection[str] = GAP_METHODS,
) -> Fit:
    progress(Message("Preparing the series and estimating potential output"))
    frame = groundwork(data, specification)
    gaps = gap_estimates(data, frame, specification, gap_methods)
    central = history(frame, gaps[CENTRAL], specification)
    sample = as_observed(data, central, specification)
    estimates = estimate_all(specification.equations(data), sample, progress)
    return Fit(data, frame, gaps, estimates, known, central, specification)


def project(
    model: Model, scenario: Scenario = BASELINE, *, quarterly: bool = False
) -> pd.DataFrame:
    """History and projection, a row a year or a quarter, with the columns of `hiato run`."""
    return as_frame(model, model.results(model.solve(scenario), quarterly), quarterly)


def as_frame(model: Model, results: Results, quarterly: bool) -> pd.DataFrame:
    timeline = model.timeline(quarterly)
    frame = pd.DataFrame(results, pd.Index(timeline.labels, name="period"))
    projected = (np.arange(len(frame)) >= timeline.observed).astype(int)
    frame.insert(PROJECTED_COLUMN, "projected", projected)
    return frame
