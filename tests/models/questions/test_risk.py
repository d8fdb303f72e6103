import numpy as np
import pytest

from hiato.models import Scenario, project
from hiato.models.questions.risk import FANS, RUNS, fans, simulate
from hiato.models.scenario import BASELINE
from tests.dates import PROJECTED_QUARTERS, YEARS, quarter


@pytest.fixture(scope="module")
def runs(model):
    return fans(model, BASELINE)


def widths(runs, name):
    """Of the 80% band, from the first whole year of the projection."""
    low, high = runs.band(name, 80, quarterly=False)
    return (high - low)[-10:]


def test_the_same_seed_gives_the_same_fan(model, runs):
    again, other = (fans(model, BASELINE, seed=seed).band("ipca", 80, True) for seed in (0, 1))
    assert RUNS >= 2000
    assert np.array_equal(runs.band("ipca", 80, True), again)
    assert not np.array_equal(again, other)


def test_the_gaps_fan_is_as_wide_in_the_last_year_as_in_the_third(runs):
    assert widths(runs, "output_gap")[-1] == pytest.approx(widths(runs, "output_gap")[2], rel=0.15)


def test_the_debts_fan_keeps_widening(runs):
    assert (np.diff(widths(runs, "gross_debt")) > 1).all()


@pytest.mark.parametrize("name", FANS)
def test_the_fan_is_centred_on_the_scenario(runs, baseline, name):
    median = np.median(runs.runs[name], axis=1)[-10:]
    assert (np.abs(median - baseline[name].iloc[-10:]) < 0.08 * widths(runs, name)).all()


def test_what_is_published_or_held_has_no_spread_but_the_starting_gap_has(model):
    scenario = Scenario({"hold_selic": {YEARS[2]: 10}})
    paths, central = simulate(model, scenario, runs=50), project(model, scenario, quarterly=True)
    results = model.results(paths, quarterly=True)
    for name in ("ipca", "selic", "gross_debt"):
        assert results[name][-PROJECTED_QUARTERS] == pytest.approx(central[name][quarter(1)])
    assert (results["selic"][-36:-32] == 10).all()
    assert results["output_gap"][-PROJECTED_QUARTERS - 1].std() > 0.3


def test_probabilities_agree_with_the_bands(model, runs):
    row = model.row(YEARS[4])
    assert runs.debt_above(runs.band("gross_debt", 80, False)[1, row], row) == pytest.approx(
        0.1, abs=1e-3
    )
    inflation = runs.runs["ipca"][row]
    assert runs.inflation_off_target(row) == ((inflation < 1.5).mean(), (inflation > 4.5).mean())
