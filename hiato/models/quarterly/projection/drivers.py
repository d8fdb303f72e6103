"""From a scenario to the quarterly paths, shocks and holds that drive the model."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from hiato.messages import Message
from hiato.models.assumptions import ASSUMPTIONS, BUDGET, HOLDS, SETTINGS, SHOCKS, STARTS
from hiato.models.scenario import BASELINE, Scenario, given_for
from hiato.models.settings import Hold, Judgement, ScenarioError

# An assumption drives the variable of its own name, unless it is here.
DRIVEN = {
    "investment_rate": "investment_path",
    "primary_balance": "structural_path",
    "risk_premium": "risk_path",
}

# The years in which a slow assumption moves from where it stands. None means `closing_years`.
PHASE_IN: dict[str, float | None] = {
    "tfp_growth": 2,
    "investment_rate": None,
    "primary_balance": 4,
    "neutral_rate": 4,
    "fed_funds": 2,
    "foreign_inflation": 1,
    "population_growth": 2,
    "revenue_share": 2,
    "spending_share": 1,
}

FROM_JANUARY = {lever.name for lever in BUDGET} - {"local_balance"}


@dataclass(frozen=True)
class Drivers:
    """`before` holds every input up to the first quarter that assumptions can move, and `years`
    the year of each quarter from there on. `begun` projected quarters come before that one.
    `scheduled` has the whole paths of the inputs that are the same in every scenario, and
    `figures` the published values that an assumption left at its baseline takes."""

    before: Mapping[str, np.ndarray]
    years: np.ndarray
    un_population: np.ndarray
    begun: int
    scheduled: Mapping[str, np.ndarray]
    figures: Mapping[str, float]

    def paths(self, scenario: Scenario) -> dict[str, np.ndarray]:
        """Every input's whole path. One that no assumption sets stays at its last value."""
        return self.paths_of([scenario])[0]

    def paths_of(self, scenarios: Iterable[Scenario]) -> list[dict[str, np.ndarray]]:
        """`paths` for each. Those that set an assumption alike share its path."""
        known: dict[tuple, dict[str, np.ndarray]] = {}

        def paths(scenario: Scenario) -> dict[str, np.ndarray]:
            self.in_force(scenario, [])  # refuses dates beyond the projection
            found, settings = dict(self._baseline), scenario.assumptions
            timing = repr([settings["closing_years"], settings.get(STARTS.name)])
            changed = [name for name in scenario.changes() if name in ASSUMPTIONS]
            if "closing_years" in changed:
                changed += [name for name, years in PHASE_IN.items() if years is None]
            for name in changed:
                if (key := (name, repr(settings[name]), timing)) not in known:
                    known[key] = self._driven_by(scenario, [name])
                found |= known[key]
            return found

        return [paths(scenario) for scenario in scenarios]

    def in_force(
        self, scenario: Scenario, names: Iterable[str] = ASSUMPTIONS
    ) -> dict[str, np.ndarray]:
        """Each assumption in each of `years`. Only its opening value phases in: a value given
        for a later year applies in that year, as whoever typed it expects."""
        self._check_years(scenario)
        first = int(self.years[0])
        closing_years = given_for(scenario, "closing_years", first)
        waited = self._waited(scenario)
        elapsed = np.arange(1 - waited, len(self.years) + 1 - waited) / 4
        meanwhile = self.in_force(BASELINE, names := list(names)) if waited else {}
        paths = {}
        for name in names:
            opening = given_for(scenario, name, first)
            if opening == ASSUMPTIONS[name].baseline:
                opening = self.figures.get(name, opening)
            path = np.full(len(self.years), opening)
            if name in PHASE_IN:
                so_far = meanwhile[name][:waited] if waited else self.before[DRIVEN.get(name, name)]
                distance = so_far[-1] - opening
                path += distance * np.maximum(1 - elapsed / (PHASE_IN[name] or closing_years), 0)
            for year, value in _steps(scenario, name).items():
                if year > first:
                    path[self.years >= year] = value
            if waited:
                path[:waited] = meanwhile[name][:waited]
                if scenario.assumptions[name] == BASELINE.assumptions[name] and (
                    PHASE_IN.get(name, 0) is not None or "closing_years" not in scenario.changes()
                ):
                    path = meanwhile[name]  # it goes on as it was, and does not phase in anew
            if name in FROM_JANUARY:
                path[: waited + (len(path) - waited) % 4] = ASSUMPTIONS[name].baseline
            paths[name] = path
        return paths

    def shocks(self, scenario: Scenario) -> dict[str, np.ndarray]:
        """By equation, a row a projected quarter."""
        started = self.years * (np.arange(len(self.years)) >= self._waited(scenario))
        first_quarters = np.diff(started, prepend=0) != 0
        return {
            shock.variable: shock.scale * self._given(scenario, shock, first_quarters, 0)
            for shock in SHOCKS
            if shock.name in scenario.assumptions
        }

    def holds(self, scenario: Scenario) -> dict[str, np.ndarray]:
        """By variable, a row a projected quarter; NaN where it is free. `held_paths.py` has the
        holds that take a solution to work out."""
        return {
            hold.variable: self.held(scenario, hold)
            for hold in HOLDS
            if type(hold) is Hold and hold.name in scenario.assumptions
        }

    def held(self, scenario: Scenario, hold: Judgement) -> np.ndarray:
        """Each year's value in those of its quarters that the scenario can move."""
        return self._given(
            scenario, hold, np.arange(len(self.years)) >= self._waited(scenario), np.nan
        )

    def _waited(self, scenario: Scenario) -> int:
        """The quarters for which the scenario is still the baseline."""
        starts = scenario.assumptions.get(STARTS.name)
        if not isinstance(starts, float):
            return 0
        left = round(4 * (self.years[-1] + 1 - starts))
        if left <= 0:
            template = "The scenario starts in {year}, but the projection ends in {last}."
            raise ScenarioError(Message(template, year=int(starts), last=int(self.years[-1])))
        return max(len(self.years) - left, 0)

    def overtaken(self, scenario: Scenario) -> list[Message]:
        """A note for each hold or shock in a year that is history. Such a scenario still runs,
        since a saved one must outlive the data that it was made on."""
        return [
            Message(
                "{name} has no effect in {year}, which is already history.",
                name=judgement.called,
                year=year,
            )
            for judgement in [*HOLDS, *SHOCKS]
            for year in _steps(scenario, judgement.name)
            if year < self.years[0]
        ]

    @cached_property
    def _baseline(self) -> dict[str, np.ndarray]:
        ahead = (0, len(self.years))
        unmoved = {name: np.pad(past, ahead, "edge") for name, past in self.before.items()}
        return unmoved | dict(self.scheduled) | self._driven_by(BASELINE, ASSUMPTIONS)

    def _driven_by(self, scenario: Scenario, names: Iterable[str]) -> dict[str, np.ndarray]:
        ahead = {DRIVEN.get(x, x): path for x, path in self.in_force(scenario, names).items()}
        if "population_growth" in ahead:
            extra_people = np.cumprod((1 + ahead["population_growth"] / 100) ** 0.25)
            ahead["population"] = self.un_population * extra_people
        return {name: np.concatenate([self.before[name], ahead[name]]) for name in ahead}

    def _given(
        self, scenario: Scenario, judgement: Judgement, acts: np.ndarray, otherwise: float
    ) -> np.ndarray:
        values = np.full(self.begun + len(self.years), otherwise, dtype=float)
        for year, value in _steps(scenario, judgement.name).items():
            values[self.begun :][acts & (self.years == year)] = value
        return values

    def _check_years(self, scenario: Scenario) -> None:
        last = int(self.years[-1])
        for name, setting in scenario.assumptions.items():
            if isinstance(setting, dict) and (year := max(setting)) > last:
                template = "The path for {name} gives {year}, but the projection ends in {last}."
                called = SETTINGS[name].called
                raise ScenarioError(Message(template, name=called, year=year, last=last))


def _steps(scenario: Scenario, name: str) -> Mapping[int, float]:
    setting = scenario.assumptions.get(name)
    return setting if isinstance(setting, dict) else {}
