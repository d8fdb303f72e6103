"""What a standard change in each assumption does: the tornado and the ready reckoner."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from hiato.models.assumptions import BUDGET, MACRO
from hiato.models.quarterly.model import Model
from hiato.models.quarterly.projection.outputs import OUTPUTS
from hiato.models.scenario import Scenario
from hiato.models.settings import Assumption

HORIZONS = (1, 2, 5, 10)  # years after the one in which history ends


@dataclass(frozen=True)
class Sensitivity:
    """A result in each projected year less the scenario's, by the signed change. A direction in
    which the whole nudge would leave the assumption's range is left out."""

    assumption: Assumption
    effects: dict[float, np.ndarray]


def sensitivities(model: Model, scenario: Scenario, name: str) -> list[Sensitivity]:
    """The budget's levers are among the assumptions wherever they can move the result named."""
    in_play = scenario.assumptions["fiscal_framework"] or name not in OUTPUTS
    levers = [known for known in [*MACRO, *(BUDGET if in_play else [])] if known.nudge]
    nudged = {
        (lever, size): changed
        for lever in levers
        for size in (lever.nudge, -lever.nudge)
        if (changed := _nudged(scenario, lever, size, model.last_year))
    }
    base, *others = model.outcomes_ahead([scenario, *nudged.values()], name).T
    found = {lever: Sensitivity(lever, {}) for lever in levers}
    for (lever, size), outcome in zip(nudged, others, strict=True):
        found[lever].effects[size] = outcome - base
    return list(found.values())


def _nudged(scenario: Scenario, declared: Assumption, size: float, year: int) -> Scenario | None:
    """A path moves in every year, those before its first included."""
    setting = scenario.assumptions[declared.name]
    path = dict(setting) if isinstance(setting, Mapping) else {year: setting}
    if min(path) > year:
        path[year] = declared.baseline
    moved = {at: round(value + size, 10) for at, value in path.items()}
    if not all(declared.low <= value <= declared.high for value in moved.values()):
        return None
    return scenario.but({declared.name: moved if isinstance(setting, Mapping) else moved[year]})
