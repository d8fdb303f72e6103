"""The budget in scenarios: its accounts, its levers, and its place in the rest of the model."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from hiato.models import Scenario, project
from hiato.models.assumptions import ASSUMPTIONS, BUDGET
from hiato.models.budget_lines import MANDATORY, REVENUE
from hiato.models.questions.attribution import attribute
from hiato.models.questions.budget import budget_table, lever_savings, runs_out
from hiato.models.questions.cautions import cautions
from hiato.models.questions.risk import fans
from hiato.models.questions.sensitivity import sensitivities
from hiato.models.questions.targeting import solve_for
from hiato.models.scenario import BASELINE, PRESETS
from hiato.models.settings import Switch
from tests.dates import ROWS, YEARS

LAW = PRESETS["current_law"]
MOVED = [*BUDGET, *map(ASSUMPTIONS.get, ["tfp_growth", "revenue_share", "spending_share"])]
SETTINGS = {
    a.name: st.sampled_from([0, 1]) if isinstance(a, Switch) else st.floats(a.low, a.high)
    for a in [*MOVED, ASSUMPTIONS["fiscal_framework"]]
}


@pytest.fixture(scope="module")
def budget(model):
    def budget(scenario=LAW, reais=False, **changes):
        return budget_table(model, model.solve(scenario.but(changes)), reais)

    return budget


def test_it_starts_from_what_is_published(budget):
    reais, shares = budget(BASELINE, reais=True), budget(BASELINE)
    totals = ["net_revenue", "primary"]
    assert reais.loc["2025", totals].tolist() == pytest.approx([2332.558, -61.691], abs=2e-3)
    assert reais.loc["2026":"2027", "limit"].tolist() == pytest.approx([2391, 2576.5])
    assert reais.loc["2026", ["minimum_wage", "bolsa_familia"]].tolist() == pytest.approx(
        [1621, 158]
    )
    assert shares.loc["2026", ["net_revenue", "mandatory"]].tolist() == pytest.approx([18.9, 17.6])
    assert shares.index[0] == "2025"
    assert np.isnan(shares.at["2025", "limit"]) and np.isnan(shares.at["2031", "target"])


@settings(max_examples=25)
@given(st.fixed_dictionaries({}, optional=SETTINGS))
def test_the_accounts_add_up(model, budget, changes):
    scenario = Scenario(changes)
    b, f = budget(scenario).loc[ROWS[1] :], project(model, scenario).loc[ROWS[1] :]
    collected = b[[*REVENUE, "passing_revenue", "added_revenue"]].sum(axis=1)
    residuals = [
        collected - b["transfers"] - b["net_revenue"],
        b[[*MANDATORY, "reform_funds", "added_spending"]].sum(axis=1) - b["mandatory"],
        b["rigid_discretionary"] + b["free_discretionary"] - b["discretionary"],
        b["net_revenue"] - b["mandatory"] - b["discretionary"] - b["primary"],
        b["limit"] + b["exempt"] - b["protected"] - b["room"],
        b["room"] + b["over_limit"] - b["free_discretionary"],
    ]
    assert np.abs(residuals).max() < 1e-9
    assert (b["free_discretionary"] > scenario.assumptions["discretionary_floor"] - 1e-9).all()
    rest = scenario.assumptions["local_balance"] + 0.16 * f["output_gap"]
    assert (b["primary"] + b["measures"] + rest - f["primary_balance"]).abs().max() < 0.01
    assert (b["measures"].abs().max() < 1e-9) == bool(changes.get("fiscal_framework"))


def test_faster_growth_raises_revenue_at_once_and_pensions_two_years_later(budget):
    held = {"hold_ipca": dict.fromkeys(YEARS[1:], 3)}
    faster, base = (budget(BASELINE, True, tfp_growth={2032: x}, **held) for x in (2.5, 0.5))
    gain = 100 * (faster / base - 1)
    assert gain.at["2032", "net_revenue"] > 0.1
    assert gain.loc[:"2033", "pensions"].abs().max() < 1e-9
    assert gain.at["2034", "pensions"] > 0.05


@pytest.mark.parametrize(
    ("name", "value", "line", "sign"),
    [
        ("minimum_wage_gain", 0, "minimum_wage", -1),
        ("keep_wage_cap", 1, "minimum_wage", -1),
        ("pension_link", 0, "pensions", -1),
        ("bpc_link", 0, "bpc", -1),
        ("floors_link", 0, "health_education", -1),
        ("payroll_growth", 1, "payroll", 1),
        ("bolsa_familia_growth", 2, "bolsa_familia", 1),
        ("pensioner_growth", 1, "pensions", 1),
        ("limit_share", 30, "limit", -1),
        ("limit_floor", 2.5, "limit", 1),
        ("limit_ceiling", 1, "limit", -1),
        ("revenue_measures", -1, "net_revenue", -1),
        ("revenue_share", 17.4, "net_revenue", -1),
        ("spending_cuts", 1, "mandatory", -1),
        ("spending_share", 19.7, "mandatory", 1),
        ("discretionary_floor", 1.5, "free_discretionary", 1),
    ],
)
def test_a_lever_moves_its_line_and_the_debt_the_right_way(model, budget, name, value, line, sign):
    """In a fast economy, where the caps bind and revenue outgrows the limit. A rule reaches the
    debt where the floor binds, and the limit where it does not."""
    before = LAW.but({"tfp_growth": 2, "discretionary_floor": -5 if line == "limit" else 1.4})
    before = before.but({"spending_cuts": -2 * (line != "limit")})
    after = before.but({name: value})
    assert sign * (budget(after)[line] - budget(before)[line]).iloc[-1] > 0.005
    debts = model.outcomes([before, after], "gross_debt", YEARS[-1])
    assert (-sign if line == "net_revenue" else sign) * np.diff(debts)[0] > 0.01


def test_no_lever_changes_the_year_under_way(budget):
    ends = {lever.name: lever.low for lever in BUDGET if lever.name != "local_balance"}
    pd.testing.assert_series_equal(budget(**ends).loc[ROWS[0]], budget().loc[ROWS[0]])


@pytest.mark.parametrize("preset", PRESETS)
def test_at_the_lowest_floor_the_limit_always_holds(budget, preset):
    lowest = ASSUMPTIONS["discretionary_floor"].low
    found = budget(PRESETS[preset], discretionary_floor=lowest, pensioner_growth=2)
    assert found["over_limit"].abs().max() < 1e-9


def test_the_room_runs_out_between_ifis_year_and_the_treasurys(budget, record_property):
    """IFI has it under 0.7% of GDP in 2028, and the Treasury has it gone in 2034."""
    found = budget()
    record_property("room", str(found["room"].round(2).to_dict()))
    assert "2028" <= runs_out(found) <= found["room"].lt(0).idxmax() <= "2034"
    assert runs_out(budget(spending_cuts=3)) is None


def test_the_cycle_is_counted_once_whoever_sets_the_balance(model):
    """The rules give a little less than 0.35 at first, as the wage bill lags GDP."""

    def answer(scenario):
        base, hit = (project(model, scenario.but(x)) for x in ({}, {"shock_exports": {2032: -15}}))
        moves = (hit - base).loc["2032"]
        return moves["primary_balance"] / moves["output_gap"]

    assert answer(BASELINE) == pytest.approx(0.35, abs=0.01)
    assert answer(LAW) == pytest.approx(0.35, abs=0.1)


def test_with_the_slider_in_charge_a_lever_moves_only_the_measures_needed(model, budget, baseline):
    scenario = Scenario({"revenue_measures": 1})
    pd.testing.assert_frame_equal(project(model, scenario), baseline)
    assert -1 < (budget(scenario) - budget(BASELINE)).at[ROWS[-1], "measures"] < -0.8
    assert "no effect unless the fiscal framework" in cautions(model, scenario)[0]


def test_a_measure_costs_demand_and_lowers_risk_under_the_framework(model):
    moves = project(model, LAW.but({"revenue_measures": 2})) - project(model, LAW)
    assert moves.at["2028", "output_gap"] < -0.2
    assert moves.at["2030", "risk_premium"] < -30


def test_holding_the_limit_by_cutting_what_is_protected_gets_a_caution(model):
    [note] = cautions(model, LAW.but({"discretionary_floor": -5}))
    assert "cutting spending that the law protects" in note


def test_a_levers_saving_is_the_difference_between_two_budgets(model, budget):
    savings = {x.lever.name: x for x in lever_savings(model, Scenario({"bpc_link": 0.5}))}
    moves = (budget(BASELINE, True, bpc_link=0.5) - budget(BASELINE, True)).loc[ROWS[1] :]
    assert savings["bpc_link"].saved == pytest.approx(-moves["bpc"].to_numpy())
    assert savings["bpc_link"].kept == pytest.approx(moves["primary"].to_numpy())
    assert [name for name, x in savings.items() if x.saved[-1] < -1e-6] == []


def test_the_questions_take_the_budgets_levers_and_results(model, budget):
    found = solve_for(model, LAW, "spending_cuts", "room", 0.7, 2034)
    assert budget(spending_cuts=found.value).at["2034", "room"] == pytest.approx(0.7, abs=1e-6)
    changes = {"pension_link": 0, "bpc_link": 0, "limit_share": 50, "payroll_growth": -1}
    why = attribute(model, LAW, LAW.but(changes | {"tfp_growth": 1}), "room", 2034)
    assert why.end == pytest.approx(budget(**changes, tfp_growth=1).at["2034", "room"])
    assert why.contributions["pension_link"] > why.contributions["bpc_link"] > 0
    assert "pension_link" in [x.assumption.name for x in sensitivities(model, BASELINE, "room")]


def test_measures_that_meet_the_target_leave_it_an_even_chance(model):
    met = solve_for(model, LAW, "revenue_measures", "target_margin", 0, 2028).value
    chances = [
        fans(model, LAW.but({"revenue_measures": x}), 200).below(
            "target_margin", 0, model.row(2028)
        )
        for x in (0, met)
    ]
    assert chances[0] > 0.8
    assert chances[1] == pytest.approx(0.5, abs=0.1)
