"""Paths as economists hold them, and a scenario that starts later."""

import numpy as np
import pytest

from hiato.models import Scenario, ScenarioError, project
from hiato.models.questions.risk import fans
from tests.dates import ROWS, YEARS


@pytest.mark.parametrize("framework", [0, 1])
def test_held_growth_and_balances_are_met_in_their_years_and_leave_earlier_ones(model, framework):
    growth = {YEARS[2]: 3, YEARS[3]: -1, YEARS[6]: 2.5}
    balance = {YEARS[3]: 1, YEARS[4]: -2}
    free = Scenario({"fiscal_framework": framework, "tfp_growth": 1})
    f = project(model, free.but({"hold_gdp_growth": growth, "hold_primary_balance": balance}))
    for column, held in (("gdp_growth", growth), ("primary_balance", balance)):
        assert f[column][[str(y) for y in held]].tolist() == pytest.approx(list(held.values()))
    assert np.allclose(f.loc[: ROWS[1]], project(model, free).loc[: ROWS[1]])


def test_a_held_recession_opens_a_gap_and_lasting_growth_raises_potential(model, baseline):
    slump = project(model, Scenario({"hold_gdp_growth": {YEARS[1]: -2}})) - baseline
    assert slump["output_gap"][ROWS[1]] < 0.6 * slump["gdp_growth"][ROWS[1]]
    boom = Scenario({"hold_gdp_growth": dict.fromkeys(YEARS[1:], 3)})
    assert project(model, boom)["potential_growth"].iloc[-1] == pytest.approx(3, abs=0.25)
    quarters = 100 * project(model, boom, quarterly=True)["real_gdp"].pct_change().iloc[-28:]
    assert quarters.diff().abs().max() < 0.25  # even growth within each year would zigzag


def test_a_batch_and_a_fan_follow_the_same_holds(model):
    held = Scenario({"hold_gdp_growth": {YEARS[2]: 4}})
    many = [held.but({"primary_balance": x}) for x in np.linspace(-1, 2, 30)]
    assert model.outcomes(many, "gdp_growth", YEARS[2]) == pytest.approx(4)
    runs = fans(model, held, runs=400).runs["gdp_growth"][model.row(YEARS[2])]
    assert np.median(runs) == pytest.approx(4, abs=0.3)


def test_year_end_selics_are_joined_in_even_steps(model, baseline):
    scenario = Scenario({"hold_selic_year_end": {YEARS[1]: 12, YEARS[3]: 8}})
    selic = project(model, scenario, quarterly=True)["selic"]
    first = np.linspace(baseline["selic"][ROWS[0]], 12, 5)
    joined = selic[f"{YEARS[0]}Q4" : f"{YEARS[3]}Q4"]
    assert joined.tolist() == pytest.approx([*first, *np.linspace(12, 8, 9)[1:]])
    assert selic[f"{YEARS[4]}Q4"] != pytest.approx(8, abs=0.05)


def test_a_later_start_is_the_baseline_until_then_and_phases_in_from_there(model):
    later = Scenario({"starts": f"{YEARS[3]}Q3", "tfp_growth": 2.5, "shock_ipca": {YEARS[1]: 2}})
    ours, base = (project(model, x, quarterly=True) for x in (later, Scenario()))
    assert ours.loc[: f"{YEARS[3]}Q2"].equals(base.loc[: f"{YEARS[3]}Q2"])
    tfp = model.solve(later)["tfp_growth"][-4 * len(YEARS[3:]) :]
    assert tfp[:11].tolist() == pytest.approx([0.5, *np.linspace(0.5, 2.5, 9), 2.5])
    in_force = model.opening.drivers.in_force
    assert (in_force(later)["primary_balance"] == in_force(Scenario())["primary_balance"]).all()


@pytest.mark.parametrize(
    ("given", "message"), [("2028Q5", "such as 2028"), (2028.1, "such as"), (2190, "ends in")]
)
def test_a_start_that_cannot_be_is_refused(model, given, message):
    with pytest.raises(ScenarioError, match=message):
        project(model, Scenario({"starts": given, "tfp_growth": 1}))
