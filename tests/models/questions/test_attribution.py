from itertools import permutations

import numpy as np
import pytest

from hiato.models import Scenario, project
from hiato.models.assumptions import MACRO
from hiato.models.questions import attribution
from hiato.models.questions.attribution import attribute
from hiato.models.questions.sensitivity import sensitivities
from hiato.models.scenario import BASELINE, PRESETS, examples
from tests.dates import ROWS, YEARS

EVERYTHING = Scenario(
    {a.name: a.baseline + a.nudge for a in MACRO} | {"hold_selic": {YEARS[1]: 11}}
)


def debt(model, scenario):
    return project(model, scenario)["gross_debt"][ROWS[-1]]


def test_the_values_are_the_average_over_every_order(model):
    changes = {"tfp_growth": 2, "neutral_rate": 8, "shock_debt": {YEARS[1]: 5}}
    gains = {name: [] for name in changes}
    for order in permutations(changes):
        path = [debt(model, Scenario({k: changes[k] for k in order[:n]})) for n in range(4)]
        for name, gain in zip(order, np.diff(path), strict=True):
            gains[name].append(gain)
    found = attribute(model, BASELINE, Scenario(changes), "gross_debt", YEARS[-1])
    assert found.contributions == pytest.approx({k: np.mean(gain) for k, gain in gains.items()})


@pytest.mark.parametrize(
    ("reference", "scenario"),
    [
        (PRESETS["optimistic"], PRESETS["pessimistic"]),
        (
            examples(YEARS[1])["world_recession"],
            Scenario({"hold_ipca": {YEARS[2]: 8}, "debt_premium": 1}),
        ),
        (BASELINE, EVERYTHING),
    ],
)
def test_the_contributions_sum_to_the_difference(model, reference, scenario):
    found = attribute(model, reference, scenario, "gross_debt", YEARS[-1])
    difference = debt(model, scenario) - debt(model, reference)
    assert sum(found.contributions.values()) == pytest.approx(difference, abs=1e-8)
    assert found.exact == (scenario is not EVERYTHING)


def test_sampled_orders_come_close_to_all_of_them(model, monkeypatch):
    question = (model, PRESETS["optimistic"], PRESETS["pessimistic"], "gross_debt", YEARS[-1])
    exact = attribute(*question).contributions
    monkeypatch.setattr(attribution, "MOST_FOR_EXACT", 3)
    assert attribute(*question).contributions == pytest.approx(exact, abs=0.05)


def test_a_sensitivity_is_the_nudged_scenario_less_the_scenario(model):
    scenario = Scenario({"tfp_growth": {YEARS[4]: 1}, "investment_rate": 26})
    tfp, investment, *_ = sensitivities(model, scenario, "gross_debt")
    raised = scenario.but({"tfp_growth": {YEARS[0]: 1, YEARS[4]: 1.5}})
    assert tfp.effects[0.5][-1] == pytest.approx(debt(model, raised) - debt(model, scenario))
    assert list(investment.effects) == [-2]
