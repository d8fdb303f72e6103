"""A scenario's results, remembered in memory: solving again costs about as much as reading a file
would, so they are not worth the shared cache."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
import pandas as pd

from hiato.models.engine import Paths
from hiato.models.quarterly.model import Model, Results
from hiato.models.quarterly.projection.outputs import OUTPUTS
from hiato.models.questions import attribution, budget, outside, risk, targeting
from hiato.models.questions.cautions import cautions as _cautions
from hiato.models.scenario import Scenario

attribute = lru_cache(maxsize=16)(attribution.attribute)
lever_savings = lru_cache(maxsize=8)(budget.lever_savings)
cautions = lru_cache(maxsize=32)(_cautions)
debt_difference = lru_cache(maxsize=8)(outside.debt_difference)
fans = lru_cache(maxsize=20)(risk.fans)  # 2 MB each: every pin's, and those along two sliders
solve_for = lru_cache(maxsize=16)(targeting.solve_for)


@lru_cache(maxsize=160)
def _solved(model: Model, scenario: Scenario) -> tuple[Paths, Callable[[bool], Results]]:
    paths = model.solve(scenario)
    return paths, lru_cache(lambda quarterly: model.results(paths, quarterly))


def projected(model: Model, scenario: Scenario, quarterly: bool = False) -> Results:
    return _solved(model, scenario)[1](quarterly)


def annual(model: Model, scenario: Scenario, name: str) -> np.ndarray:
    """One result, which may be the budget's."""
    if name in OUTPUTS:
        return projected(model, scenario)[name]
    return model.results(_solved(model, scenario)[0], False, [name])[name]


@lru_cache(maxsize=32)
def budget_table(model: Model, scenario: Scenario, reais: bool) -> pd.DataFrame:
    return budget.budget_table(model, _solved(model, scenario)[0], reais)
