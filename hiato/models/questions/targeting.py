"""Solve for the assumption that hits a target."""

from dataclasses import dataclass

import numpy as np

from hiato.messages import Message, named
from hiato.models.assumptions import ASSUMPTIONS, assumption
from hiato.models.quarterly.model import Model
from hiato.models.quarterly.projection.outputs import output
from hiato.models.scenario import Scenario
from hiato.models.settings import ScenarioError, Switch

SOLVABLE = {name: known for name, known in ASSUMPTIONS.items() if not isinstance(known, Switch)}
SCANNED = 13
TOLERANCE = 0.005


@dataclass(frozen=True)
class Solution:
    """`value` gives `outcome`: the target or, with a `shortfall` that says so, the nearest to it.
    `curve` has the outcome at each of `tried`, across the assumption's range."""

    value: float
    outcome: float
    shortfall: Message | None
    tried: np.ndarray
    curve: np.ndarray


def solve_for(
    model: Model, scenario: Scenario, name: str, variable: str, target: float, year: int
) -> Solution:
    """Find the constant value that hits the target; of several, the nearest to the baseline."""
    from scipy.optimize import brentq, minimize_scalar  # slow to import

    declared = assumption(name)
    if name not in SOLVABLE:
        template = "{name} cannot be solved for. These can: {names}."
        raise ScenarioError(Message(template, name=declared.called, names=", ".join(SOLVABLE)))

    tried = np.linspace(declared.low, declared.high, SCANNED)
    misses = model.outcomes([scenario.but({name: x}) for x in tried], variable, year) - target
    known = dict(zip(tried.tolist(), misses.tolist(), strict=True))

    def miss(value: float) -> float:
        if value not in known:
            known[value] = model.outcomes([scenario.but({name: value})], variable, year)[0] - target
        return float(known[value])

    crossings = np.flatnonzero(misses[:-1] * misses[1:] <= 0)
    facts = {
        "name": declared.called,
        "variable": named(variable, output(variable).label),
        "year": year,
    }
    if np.ptp(misses) < 1e-9:
        template = "{name} does not move {variable} in {year}, in this scenario."
        raise ScenarioError(Message(template, **facts))
    if crossings.size:
        at = min(crossings, key=lambda at: abs(tried[at : at + 2].mean() - declared.baseline))
        value = brentq(miss, tried[at], tried[at + 1], xtol=1e-9)
    else:
        # Where the curve is flat, many are as near.
        nearest = np.flatnonzero(np.abs(misses) < np.abs(misses).min() + TOLERANCE)
        at = nearest[np.abs(tried[nearest] - declared.baseline).argmin()]
        value, around = tried[at], (tried[max(at - 1, 0)], tried[min(at + 1, SCANNED - 1)])
        # Mostly it is an end of the range, which one step inwards confirms.
        inwards = value + (np.mean(around) - value) / 5
        if value not in around or abs(miss(inwards)) < abs(misses[at]):
            inside = minimize_scalar(lambda x: abs(miss(x)), bounds=around, method="bounded")
            value = inside.x if inside.fun < abs(misses[at]) - TOLERANCE else value
    outcome, shortfall = miss(value) + target, None
    if abs(outcome - target) > TOLERANCE:
        shortfall = Message(
            "No value of {name} from {low:g} to {high:g} gives {variable} of {target:g} in {year}. "
            "The nearest is {value:.2f}, which gives {outcome:.2f}.",
            low=declared.low,
            high=declared.high,
            target=target,
            value=float(value),
            outcome=outcome,
            **facts,
        )
    return Solution(float(value), outcome, shortfall, tried, misses + target)
