import pytest

from hiato.models import project
from hiato.models.questions.targeting import solve_for
from hiato.models.scenario import BASELINE, PRESETS
from tests.dates import YEARS


@pytest.mark.parametrize(
    ("name", "variable", "target", "year"),
    [
        ("primary_balance", "gross_debt", 90, YEARS[-1]),
        ("tfp_growth", "potential_growth", 3, YEARS[4]),
        ("investment_rate", "gdp_growth", 1.5, YEARS[-1]),
        ("inflation_target", "selic", 12, YEARS[8]),
        ("risk_premium", "exchange_rate", 6.5, YEARS[1]),
    ],
)
def test_a_solved_assumption_run_again_hits_its_target(model, name, variable, target, year):
    scenario = PRESETS["pessimistic"].but({"neutral_rate": 5, "risk_premium": 0})
    found = solve_for(model, scenario, name, variable, target, year)
    again = project(model, scenario.but({name: found.value}))
    assert found.shortfall is None
    assert again[variable][str(year)] == pytest.approx(target, abs=0.01)


def test_an_unreachable_target_gets_the_nearest(model):
    found = solve_for(model, BASELINE, "primary_balance", "gross_debt", 50, YEARS[4])
    assert (found.value, found.outcome) == (5, pytest.approx(found.curve.min()))
    assert f"The nearest is 5.00, which gives {found.outcome:.2f}" in found.shortfall


def test_of_many_values_that_come_as_near_the_least_change_is_given(model):
    scenario = BASELINE.but({"fiscal_framework": 1, "tfp_growth": 2})
    found = solve_for(model, scenario, "spending_cuts", "gross_debt", 50, YEARS[-1])
    as_near = found.tried[found.curve < found.curve.min() + 0.005]
    assert found.shortfall and len(as_near) > 1
    assert found.value == pytest.approx(as_near.min(), abs=found.tried[1] - found.tried[0])
