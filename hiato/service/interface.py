"""The model as a notebook, the command line and the pages ask it questions."""

from collections.abc import Iterable, Mapping
from functools import cached_property
from types import MappingProxyType

import pandas as pd

from hiato.data.frequencies import on_periods
from hiato.messages import Message, quoted
from hiato.models.dataset import Dataset
from hiato.models.engine import Equation, Normal
from hiato.models.quarterly import model as quarterly_model
from hiato.models.quarterly.history.trends import CENTRAL
from hiato.models.quarterly.projection.outputs import output
from hiato.models.quarterly.projection.start import Start, read_gap
from hiato.models.quarterly.specification import Specification, SpecificationError
from hiato.models.questions.risk import TOGETHER
from hiato.models.scenario import PRESETS, Scenario
from hiato.models.settings import ScenarioError
from hiato.service import results
from hiato.service.workspace import Workspace

AnyScenario = str | Mapping[str, object] | Scenario


def load_model(
    data: str | None = None, *, gap: str | float = CENTRAL, nowcast: bool = True
) -> "Model":
    """The model that the dashboard and `hiato run` use: on the data in use, from the cache.

    `data` names another data set, such as "bundled". `gap` is where scenarios start: a method's
    name, or the gap in the last published quarter in % of potential. With `nowcast=False` the near
    term is left to the model alone.

    >>> import hiato
    >>> hiato.load_model("bundled")
    <Model on bundled data to ...>
    """
    workspace = Workspace(data_name=data or "")
    return Model(workspace, workspace.data(), Start(read_gap(str(gap)), nowcast))


def as_scenario(given: AnyScenario) -> Scenario:
    if isinstance(given, Scenario):
        return given
    if isinstance(given, Mapping):
        return Scenario(given)
    if isinstance(given, str) and given in PRESETS:
        return PRESETS[given]
    template = "A scenario is one of {names}, a dictionary or a Scenario, not {given}."
    raise ScenarioError(Message(template, names=", ".join(PRESETS), given=quoted(given)))


class Model:
    """The quarterly model on one data set. Get one from `load_model`.

    A scenario is a preset's name, a dictionary of assumptions or a `Scenario`. A variable is a
    column of `project` or `budget`; rates are in per cent, and debt and balances in % of GDP. The
    `with_` methods leave this model as it is and give another, which is estimated when first asked.

    >>> import hiato
    >>> model = hiato.load_model()
    >>> float(model.project().loc["2024", "ipca"].round(2))
    4.83
    """

    def __init__(self, workspace: Workspace, data: Dataset, start: Start) -> None:
        self._workspace, self._data, self._start = workspace, data, start

    def __repr__(self) -> str:
        changed = self._specification.digest != Specification().digest
        last = self._data["gdp"].index[-1]
        return f"<Model on {self._data.name} data to {last}{', changed' * changed}>"

    @property
    def _specification(self) -> Specification:
        return self._workspace.specification

    @cached_property
    def _estimated(self) -> quarterly_model.Model:
        return self._workspace.model(self._data, self._start)

    def project(self, scenario: AnyScenario = "baseline", quarterly: bool = False) -> pd.DataFrame:
        """History and projection with the columns of `hiato run`, a row a year or a quarter.

        >>> debt = model.project({"primary_balance": 2})["gross_debt"]
        >>> bool(debt.iloc[-1] < model.project()["gross_debt"].iloc[-1])
        True
        """
        found = results.projected(self._estimated, as_scenario(scenario), quarterly)
        frame = quarterly_model.as_frame(self._estimated, found, quarterly)
        return frame.set_axis(pd.PeriodIndex(frame.index, freq="Q" if quarterly else "Y"))

    def budget(self, scenario: AnyScenario = "baseline", reais: bool = False) -> pd.DataFrame:
        """The federal budget with the columns of `hiato budget`, a row a year from the last
        published one, or from 2008 once RTN is imported. In % of GDP or, with `reais`, R$ billion.

        >>> budget = model.budget("current_law", reais=True)
        >>> budget.loc["2025", ["net_revenue", "pensions", "primary"]].round(1).tolist()
        [2332.6, 984.6, -61.7]
        """
        frame = results.budget_table(self._estimated, as_scenario(scenario), reais)
        return frame.set_axis(pd.PeriodIndex(frame.index, freq="Y")).copy()

    def compare(
        self,
        scenarios: Iterable[AnyScenario] | Mapping[str, AnyScenario],
        variable: str,
        quarterly: bool = False,
    ) -> pd.DataFrame:
        """One variable, a column a scenario. A dictionary's keys name its scenarios.

        >>> list(model.compare(["baseline", "pessimistic"], "gross_debt"))
        ['Baseline', 'Pessimistic']
        """
        name = output(variable).name
        columns = {s.name: self.project(s, quarterly)[name] for s in named(scenarios)}
        return pd.DataFrame(columns).rename(columns=str).rename_axis(columns=name)

    def fan(self, scenario: AnyScenario, variable: str, quarterly: bool = False) -> pd.DataFrame:
        """The projection as `central`, and percentiles of 2,000 seeded runs, in its units.

        >>> list(model.fan("baseline", "ipca"))
        ['central', 'p10', 'p25', 'p75', 'p90']
        """
        chosen, name = as_scenario(scenario), output(variable).name
        alone = {} if name in TOGETHER else {"of": (name,)}
        runs = results.fans(self._estimated, chosen, **alone)
        ahead = self.project(chosen, quarterly).query("projected == 1").index
        found = self._estimated.results(self._estimated.solve(chosen), quarterly, [name])
        central = pd.Series(found[name][-len(ahead) :], ahead)
        (p10, p90), (p25, p75) = (
            runs.band(name, x, quarterly)[:, -len(central) :] for x in (80, 50)
        )
        return pd.DataFrame({"central": central, "p10": p10, "p25": p25, "p75": p75, "p90": p90})

    def explain(
        self, scenario: AnyScenario, variable: str, year: int, against: AnyScenario = "baseline"
    ) -> pd.Series:
        """Each assumption's part in the difference from `against`, in the variable's units.

        These are Shapley values, and sum to the difference. With over ten changes they are from
        sampled orders, and `attrs["exact"]` is false.

        >>> list(model.explain({"tfp_growth": 1, "primary_balance": 1}, "gross_debt", 2035).index)
        ['tfp_growth', 'primary_balance']
        """
        chosen, reference = as_scenario(scenario), as_scenario(against)
        found = results.attribute(self._estimated, reference, chosen, variable, year)
        parts = pd.Series(found.contributions, name="contribution", dtype=float)
        parts.attrs["exact"] = found.exact
        return parts.rename_axis("assumption")

    def solve_for(
        self,
        assumption: str,
        variable: str,
        target: float,
        year: int,
        scenario: AnyScenario = "baseline",
    ) -> pd.Series:
        """The assumption's value with which the variable is `target` in `year`, by its name.

        If no value in its range gives that, a `ScenarioError` says which comes nearest.

        >>> found = model.solve_for("primary_balance", "gross_debt", 100, 2035)
        >>> float(model.project(found.to_dict()).loc["2035", "gross_debt"].round(2))
        100.0
        """
        chosen = as_scenario(scenario)
        found = results.solve_for(self._estimated, chosen, assumption, variable, target, year)
        if found.shortfall:
            raise ScenarioError(found.shortfall)
        return pd.Series({assumption: found.value}, name="value").rename_axis("assumption")

    def cautions(self, scenario: AnyScenario) -> list[str]:
        """What is hard to defend in a scenario, as the page says it beside the sliders.

        >>> model.cautions({"revenue_share": 20, "tfp_growth": 3})[0]
        'tfp_growth: 3 is unusual for years on end; -0.5 to 2 is easier to defend.'
        """
        return list(results.cautions(self._estimated, as_scenario(scenario)))

    def variables(self, scenario: AnyScenario = "baseline") -> pd.DataFrame:
        """Every variable of the equations, yours too, by quarter. The Model page has their units.

        These names follow the equations, and may change between releases.

        >>> "real_rate_gap" in model.variables()
        True
        """
        model = self._estimated
        paths = pd.DataFrame(model.solve(as_scenario(scenario)), model.opening.periods)
        return paths[[*model.system.equations, *model.system.inputs]].rename_axis("period")

    @property
    def equations(self) -> Mapping[str, Equation]:
        """By the variable that each determines. Copy one with `dataclasses.replace`.

        >>> model.equations["inflation"]
        <Rule: inflation = free_share × free_inflation + (1 − free_share) × administered_inflation>
        """
        return MappingProxyType({eq.name: eq for eq in self._specification.equations(self._data)})

    @property
    def coefficients(self) -> pd.DataFrame:
        """The estimates and their standard errors, a row an equation and term.

        >>> list(model.coefficients)
        ['least_squares', 'least_squares_error', 'final', 'final_error']
        """
        rows = {
            (name, c.term): {k: x for k, x in vars(c).items() if k not in ("term", "prior")}
            for name, found in self._estimated.fit.estimates.items()
            for c in found.coefficients
        }
        return pd.DataFrame(rows).T.astype(float).rename_axis(["variable", "term"])

    def with_equation(self, equation: Equation) -> "Model":
        """With this equation for its variable, which may be a new one.

        A new `Rule` or `Behavioural` needs its variable's history first, from `with_series`.

        >>> from hiato import Identity, Variable as V
        >>> real_selic = Identity(variable=V("real_selic"), equals=V("selic") - V("ipca"))
        >>> "real_selic" in model.with_equation(real_selic).equations
        True
        """
        return self._changed(self._specification.with_equation(equation))

    def with_prior(self, variable: str, term: str, prior: Normal | None) -> "Model":
        """With another prior for one coefficient; None leaves it to least squares.

        >>> model.with_prior("free_inflation", "slack", hiato.Normal(0.8, 0.05))
        <Model on ..., changed>
        """
        return self._changed(self._specification.with_prior(variable, term, prior))

    def with_calibration(self, name: str, value: float) -> "Model":
        """With another value for a calibrated number, in the units that the Model page gives.

        >>> mine = model.with_calibration("capital_share", 0.35)
        >>> mine.equations["potential"].parameters()[0].value
        0.35
        """
        return self._changed(self._specification.with_calibration(name, value))

    def with_series(self, name: str, values: pd.Series) -> "Model":
        """With the quarterly history of a new variable, for equations to read or explain.

        Without an equation, it stays at its last value in the projection.

        >>> credit = pd.Series(50.0, pd.period_range("2004Q1", "2024Q4", freq="Q"))
        >>> model.with_series("credit", credit)
        <Model on ..., changed>
        """
        values = on_periods(values).dropna()
        if values.index.freqstr[0] != "Q":
            raise SpecificationError(Message("{name} must be a series by quarter.", name=name))
        return self._changed(self._specification.with_series(name, values))

    def _changed(self, specification: Specification) -> "Model":
        workspace = Workspace(None, specification, self._workspace.data_name)
        return Model(workspace, self._data, self._start)


def named(scenarios: Iterable[AnyScenario] | Mapping[str, AnyScenario]) -> list[Scenario]:
    """Scenarios whose names differ."""
    if isinstance(scenarios, Mapping):
        return [Scenario(as_scenario(x).assumptions, name) for name, x in scenarios.items()]
    chosen = [as_scenario(x) for x in ([scenarios] if isinstance(scenarios, str) else scenarios)]
    names = [scenario.name for scenario in chosen]
    return [
        Scenario(x.assumptions, f"{x.name} {n}") if names.count(x.name) > 1 else x
        for n, x in enumerate(chosen, start=1)
    ]
