"""Every variable of the model in history: observed, filtered, or following from an identity."""

import numpy as np
import pandas as pd

from hiato.messages import Message
from hiato.models.assumptions import ASSUMPTIONS
from hiato.models.dataset import Dataset
from hiato.models.engine import Equation, Expression, Identity, LongRun, System, evaluate, growth
from hiato.models.potential.filters import trend
from hiato.models.quarterly.equations import EQUATIONS, budget, debt, demand, rates, supply
from hiato.models.quarterly.equations import variables as v
from hiato.models.quarterly.history import optional, ragged_edge
from hiato.models.quarterly.history.budget import budget_history
from hiato.models.quarterly.history.late_series import caught_up
from hiato.models.quarterly.history.observed import annualised, observed
from hiato.models.quarterly.history.trends import trends
from hiato.models.quarterly.specification import Specification, SpecificationError

# What acts on the projection only.
ZERO_IN_HISTORY = [
    v.extra_saving,
    v.long_run_saving,
    v.world_spillover,
    v.world_gain,
    v.extra_government,
    v.extra_effort,
    v.debt_sensitivity,
    v.lost_trust,
    v.lasting_risk,
    v.fiscal_demand,
    v.fiscal_multiplier,
    v.fiscal_framework,
    v.debt_premium,
]

# An equation that builds on its own past needs a first value.
FIRST_VALUES: dict[str, Expression] = {
    v.normal_growth.name: growth(v.potential),
    v.settled_premium.name: v.swap_premium,
    **{average.name: new_bonds for average, (_, new_bonds) in debt.NEW_BONDS.items()},
}

TFP_SMOOTHING = 100  # light: it only takes out the noise that some methods leave in potential


def groundwork(data: Dataset, specification: Specification) -> pd.DataFrame:
    """The part of history that does not depend on which estimate of the gap is believed."""
    data = caught_up(data)
    frame = observed(data)
    frame = frame.assign(**trends(data, frame, specification))
    frame = frame.assign(**optional.extended(data, frame, specification))
    world = specification.evaluate(demand.extra_world_growth, frame).cumsum()
    frame = frame.join(budget_history(data, frame))
    return frame.assign(
        **{variable.name: 0.0 for variable in ZERO_IN_HISTORY},
        **{name: figure.value for name, figure in data.figures.items() if name in ASSUMPTIONS},
        **{name: x.reindex(frame.index).ffill() for name, x in specification.series.items()},
        closing_years=ASSUMPTIONS["closing_years"].baseline,
        planned_consumption=frame["consumption"],
        rule_selic=frame["selic"],
        risk_premium=frame["risk_path"],
        world_surplus=world - world.iloc[-1],
        baseline_debt=frame["gross_debt"],
        trend_employment=specification.evaluate(supply.trend_employment.equals, frame),
        primary_flow=ragged_edge.primary_flows(data, frame["gdp"] * frame["deflator"]),
        opening_debt=frame["gross_debt"].iloc[-1],
        years=np.arange(1 - len(frame), 1) / 4,
    )


def history(groundwork: pd.DataFrame, gap: pd.Series, specification: Specification) -> pd.DataFrame:
    """History with this output gap. Trend productivity is whatever makes the production function
    give the potential that the gap implies, so every method tells one story."""
    potential = groundwork["gdp"] / (1 + gap / 100)
    trend_tfp = potential / specification.evaluate(supply.inputs, groundwork)
    tfp_growth = annualised(np.exp(trend(np.log(trend_tfp), TFP_SMOOTHING, order=2)))
    frame = groundwork.assign(trend_tfp=trend_tfp, tfp_growth=tfp_growth, output_gap=gap)
    frame["cyclical_balance"] = specification.evaluate(budget.cyclical_balance, frame)
    structural = frame["primary_balance"] - frame["cyclical_balance"]
    balances = [v.structural_path, v.policy_balance, v.baseline_balance]
    frame = _apply_identities(frame.assign(**{x.name: structural for x in balances}), specification)
    faster = specification.evaluate(growth(v.government) - growth(v.potential), frame)
    # Built a column at a time, it is fragmented until it is copied.
    return frame.assign(government_growth=100 * np.expm1(faster / 25)).copy()


def _apply_identities(frame: pd.DataFrame, specification: Specification) -> pd.DataFrame:
    """A variable whose identity the user replaced with a rule keeps the history that it gave."""
    usual = [equation for equation in EQUATIONS if equation.name in specification.declared]
    declared = [*usual, *specification.declared.values()]
    defined = {eq.name: eq for eq in declared if isinstance(eq, Identity)}
    every: list[Equation] = [*defined.values(), rates.settled_premium]
    missing = {eq.name: specification.calibrated(eq) for eq in every if eq.name not in frame}
    frame, needs = frame.copy(), {name: eq.reads() - {name} for name, eq in missing.items()}

    def ready(equation: Equation) -> bool:
        return all(name in frame for name in needs[equation.name])

    while equation := next(filter(ready, missing.values()), None):
        del missing[equation.name]
        value = equation.solved({}, None)
        if equation.name in FIRST_VALUES:
            first = specification.evaluate(FIRST_VALUES[equation.name], frame)
            frame[equation.name] = _accumulate(equation, frame, first)
        elif all(variable.name != equation.name for variable in value.variables()):
            frame[equation.name] = evaluate(value, frame)
    for equation in specification.declared.values():
        if equation.name not in frame and not isinstance(equation, LongRun):
            template = "{name} has no history. Give it one with with_series."
            raise SpecificationError(Message(template, name=equation.name))
    return frame


def _accumulate(equation: Equation, frame: pd.DataFrame, first: pd.Series) -> pd.Series:
    paths = {name: frame[name].to_numpy(dtype=float) for name in equation.reads() - {equation.name}}
    paths[equation.name] = first.to_numpy()
    known = ~np.isnan(list(paths.values())).any(axis=0)
    periods, seeded = frame.index[known], {name: path[known] for name, path in paths.items()}
    return pd.Series(System([equation]).solve(seeded, periods, 1)[equation.name], periods)
