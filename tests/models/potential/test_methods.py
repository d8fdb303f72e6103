import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from statsmodels.tsa.filters.bk_filter import bkfilter
from statsmodels.tsa.filters.hp_filter import hpfilter

from hiato.data.importing.seasonal import is_seasonal
from hiato.messages import UserError
from hiato.models.potential import likelihood, seasons, statistical
from hiato.models.potential.accounting import SCHEMES, labour_quality
from hiato.models.potential.ces import ces, elasticity
from hiato.models.potential.countries import country, country_names
from hiato.models.potential.economy import Economy, Settings
from hiato.models.potential.extension import in_pandemic
from hiato.models.potential.methods import IN_CENTRAL, METHODS, estimate
from hiato.models.potential.potential_accounting import POTENTIAL_SCHEMES
from hiato.models.potential.production import cobb_douglas
from hiato.models.potential.revisions import revisions
from hiato.models.questions.potential import cut_revisions
from hiato.models.releases import releases

GDP_ONLY = [name for name, method in METHODS.items() if method.gdp_only]
QUICK = [name for name, method in METHODS.items() if not method.fit]
# The multivariate filter, which has tests of its own, needs inputs that `steady` lacks.
ON_STEADY = [name for name in METHODS if name != "multivariate"]


def steady(growth, frequency="Q", last="2026"):
    """Balanced growth, at `growth` log points a period."""
    periods = pd.period_range("1996", last, freq=frequency)
    gdp, flat = (pd.Series(np.exp(g / 100 * np.arange(len(periods))), periods) for g in (growth, 0))
    inputs = {"investment": gdp / 5, "employment": gdp**0.3, "unemployment": 8 * flat}
    inputs |= {"utilisation": flat, "wage_pressure": 0 * flat, "labour_share": 0.6 * flat}
    return Economy(gdp, inputs)


def but(economy, **inputs):
    return Economy(inputs.pop("gdp", economy.gdp), {**economy.inputs, **inputs})


@pytest.fixture(scope="module")
def every(brazil):
    return estimate(brazil)


@settings(max_examples=10)
@given(st.floats(-0.5, 3), st.sampled_from("QY"), st.sampled_from(["2015", "2020", "2026"]))
def test_constant_growth_gives_a_zero_gap_by_every_method(growth, frequency, last):
    found = estimate(steady(growth, frequency, last), names=ON_STEADY)
    assert found.problems == {}
    assert found.gaps.abs().max(skipna=False).lt(1e-5).all()


def test_2020_does_not_drag_any_trend_down():
    economy = steady(0.6)
    collapse = np.where(in_pandemic(economy.gdp.index), 0.9, 1)
    hit = {name: economy[name] * collapse for name in ("gdp", "employment", "utilisation")}
    found = estimate(but(economy, **hit), names=[name for name in ON_STEADY if name != "hp_plain"])
    assert found.problems == {}
    assert found.gaps.sub(100 * (collapse - 1), axis=0).abs().max().max() < 1e-5


def test_every_method_works_on_brazil_and_sees_both_recessions(every):
    assert every.problems == {}
    assert every.gaps.notna().all().all()
    assert every.gaps.loc["2020Q2"].lt(-7).all()
    cyclical = every.gaps.drop(columns=["arma", "stochastic_trend"])  # to these, 2015 was permanent
    assert (cyclical.loc["2016Q4"] < cyclical.loc["2013Q2"] - 3).all()


def test_the_central_estimate_is_the_median_and_is_where_scenarios_start(every, model):
    assert every.gaps["central"].to_numpy() == pytest.approx(
        every.gaps[[*IN_CENTRAL]].median(axis=1)
    )
    assert model.history["output_gap"][1:].to_numpy() == pytest.approx(every.gaps["central"][1:])


def test_the_filters_are_statsmodels_away_from_the_ends(data):
    gdp = np.log(country(data, "USA").gdp[:"2019"])
    middle = slice("1975", "1995")
    hp, cycle = hpfilter(gdp, 100)[1], bkfilter(gdp, 2, 8, 3)
    assert statistical.hodrick_prescott(gdp, 100)[middle].values == pytest.approx(
        hp[middle], abs=1e-4
    )
    assert (gdp - statistical.baxter_king(gdp))[middle].values == pytest.approx(cycle[middle])


@pytest.mark.parametrize(
    ("name", "smoothing"), [("gdp", 1600), ("ibc_br", 129_600), ("hours", 100)]
)
def test_the_plain_filter_is_statsmodels_everywhere(data, name, smoothing):
    found = estimate(Economy(data[name]), names=["hp_plain"]).gaps["hp_plain"]
    expected = 100 * np.expm1(hpfilter(np.log(data[name] / data[name].mean()), smoothing)[0])
    assert found.to_numpy() == pytest.approx(expected, abs=1e-8)


def test_a_ten_year_swing_is_potential_in_a_band_of_eight_years_and_gap_in_one_of_twelve():
    time = pd.Series(np.arange(200.0), pd.period_range("1960Q1", periods=200, freq="Q"))
    economy = Economy(np.exp(time / 100 + 0.02 * np.sin(2 * np.pi * time / 40)))
    eight, twelve = (
        estimate(economy, Settings(1600, longest_cycle=years), ["baxter_king"])
        .gaps[40:-40]
        .max()
        .max()
        for years in (8, 12)
    )
    assert eight < 1 < 1.3 < twelve < 2


def test_the_multivariate_filter_finds_a_gap_that_its_measures_share():
    economy, random = steady(0.6), np.random.default_rng(3)
    quarters = economy.gdp.index
    gap = pd.Series(3 * np.sin(2 * np.pi * np.arange(len(quarters)) / 34), quarters)

    def noisy(values):
        return values + random.normal(0, 0.5, len(values))

    made = but(
        economy,
        gdp=economy.gdp * np.exp(gap / 100),
        utilisation=np.exp(noisy(1.87 * gap) / 100),
        unemployment=noisy(9 - 1.1 * gap.shift()),
        price_pressure=noisy(0.48 * gap),
        real_rate=5 + 0 * gap,
    )
    found = estimate(made, names=["multivariate", "hp"]).gaps.sub(gap, axis=0).abs().mean()
    assert found["multivariate"] < 0.4 < found["hp"]


@pytest.mark.slow
def test_the_multivariate_filter_is_revised_less_than_the_central_estimate(data, every):
    found = cut_revisions(data)
    summary = found.summary
    assert found.then.notna().all(axis=None)
    assert found.now["central"].to_numpy() == pytest.approx(every.gaps["central"]["2014":])
    assert summary.loc["multivariate", "size"] <= min(1.3, summary.loc["central", "size"])
    assert summary.loc["multivariate", "sign_changes"] <= 30


@pytest.mark.parametrize("code", ["quarterly", "PRT", "USA", "AGO"])
def test_the_sources_of_potential_growth_sum_to_it(data, brazil, code):
    economy = brazil if code == "quarterly" else country(data, code)
    usual = economy.usual
    substitution = elasticity(economy).used if "labour_share" in economy else 0.65
    potentials = [cobb_douglas(economy, usual), ces(economy, usual, substitution)]
    for scheme, potential in zip(POTENTIAL_SCHEMES.values(), potentials, strict=True):
        sources = scheme.contributions(economy, usual)
        growth = 100 * potential.groupby(potential.index.asfreq("Y")).mean().diff()
        assert len(sources) >= 20
        assert sources.sum(axis=1).values == pytest.approx(growth[sources.index])


def test_a_gap_too_wide_for_a_cycle_carries_a_warning(data, every):
    assert "% in 1991" in estimate(country(data, "IRQ"), names=IN_CENTRAL).warning("central")
    assert every.warning("central") is None


def test_the_band_pass_keeps_its_band_and_the_broken_trend_finds_its_break():
    time = pd.Series(np.arange(160.0), pd.period_range("1970Q1", periods=160, freq="Q"))
    cycle, noise = 0.02 * np.sin(2 * np.pi * time / 20), 0.01 * np.sin(2 * np.pi * time / 3)
    level = time / 100 + cycle + noise
    assert (level - statistical.band_pass(level) - cycle)[30:-30].abs().max() < 0.003
    assert (statistical.low_pass(level) - time / 100)[30:-30].abs().max() < 0.003
    kinked = time / 50 - (time - 70).clip(lower=0) / 70
    assert statistical.broken(kinked).values == pytest.approx(kinked)


def test_ces_tends_to_cobb_douglas_as_the_elasticity_nears_one(portugal):
    economy = but(portugal, labour_share=0 * portugal.gdp + 0.6)
    limit = cobb_douglas(economy, Settings(30))
    apart = [
        (ces(economy, Settings(30), s) - limit)["1965":"2005"].abs().max() for s in (0.3, 0.9, 1)
    ]
    assert apart[0] > apart[1] > apart[2]
    assert apart[2] < 1e-5
    moving = [ces(portugal, Settings(30), substitution) for substitution in (0.9999, 1, 1.0001)]
    assert moving[0].values == pytest.approx(moving[1]) == moving[2].values


@pytest.mark.parametrize("true", [0.5, 1.0])
def test_johansen_recovers_a_known_elasticity(true):
    random, years = np.random.default_rng(1), pd.period_range("1800", "2019", freq="Y")
    wage = np.cumsum(random.normal(0.02, 0.03, len(years)))
    output = true * wage + 0.005 * np.arange(len(years)) + random.normal(0, 0.01, len(years))
    gdp, share = pd.Series(np.exp(output), years), pd.Series(np.exp(wage - output), years)
    found = elasticity(Economy(gdp, {"employment": gdp**0, "labour_share": share}))
    assert found.value == pytest.approx(true, abs=0.03)
    assert (found.cointegrated, found.differs_from_one) == (True, true != 1)


@settings(max_examples=12)
@given(st.sampled_from(list(SCHEMES)), st.floats(0.2, 0.6), st.floats(2, 12), st.booleans())
def test_contributions_sum_to_growth(data, brazil, scheme, share, depreciation, annual):
    economy = country(data, "BRA") if annual else brazil
    sources = SCHEMES[scheme].contributions(economy, Settings(100, share, depreciation))
    years = economy.gdp.groupby(economy.gdp.index.asfreq("Y")).mean()
    assert len(sources) >= 20
    assert sources.sum(axis=1).values == pytest.approx(100 * np.log(years).diff()[sources.index])


def test_moving_to_a_better_paid_industry_raises_labour_quality():
    rows = [(2000, 1, 90, 90), (2000, 2, 10, 20), (2001, 1, 89, 89), (2001, 2, 11, 22)]
    quality = labour_quality(pd.DataFrame(rows, columns=["year", "industry", "jobs", "pay"]))
    assert quality.tolist() == pytest.approx([1, 111 / 110], abs=1e-5)


@pytest.mark.parametrize(
    ("spoil", "said"),
    [
        (lambda s: s.drop(pd.Period("2005Q3")), "has no value for 2005Q3"),
        (lambda s: s.mask(s.index == "2005Q3"), "has no value for 2005Q3"),
        (lambda s: s.mask(s.index == "2005Q3", 0), "is 0 in 2005Q3"),
        (lambda s: s.mask(s.index == "2005Q3", -2), "is -2 in 2005Q3"),
        (lambda s: s[-12:], "is too short: 12 periods"),
    ],
)
def test_a_bad_series_is_named_and_stops_only_the_methods_that_read_it(brazil, spoil, said):
    with pytest.raises(UserError, match=f"GDP {said}"):
        estimate(but(brazil, gdp=spoil(brazil.gdp)))
    found = estimate(but(brazil, employment=spoil(brazil["employment"])), names=QUICK)
    assert list(found.problems) == ["cobb_douglas"]
    assert f"Cobb-Douglas: Employment {said}" in found.problems["cobb_douglas"]
    assert found.members == ["hp", "hamilton", "baxter_king", "areosa"]
    assert found.gaps.notna().all().all()


def test_a_model_that_does_not_converge_is_named_and_the_others_stand(portugal, monkeypatch):
    monkeypatch.setattr(likelihood, "MOST_ITERATIONS", 1)
    found = estimate(portugal, names=["arma", "hp"])
    assert found.problems == {"arma": "ARMA with a break: The estimation did not converge."}
    assert list(found.gaps) == ["hp"]


@pytest.mark.parametrize("code", ["UKR", "QAT", "ZWE", "PAK"])
def test_a_cycle_never_takes_over_from_the_trend(data, code):
    assert estimate(country(data, code), names=["stochastic_trend"]).gaps.abs().max().max() < 50


def test_a_sample_of_countries_has_a_central_gap_and_says_what_is_missing(data):
    assert len(country_names(data)) == 185
    for code in list(country_names(data))[::9]:
        found = estimate(country(data, code), names=IN_CENTRAL)
        assert found.gaps["central"].notna().all(), code
        assert "Capacity utilisation" in found.problems["areosa"]


def test_seasons_are_found_and_taken_out_much_as_ibge_does(data):
    raw = data["gdp_unadjusted"]
    assert (is_seasonal(raw), is_seasonal(data["gdp"])) == (True, False)
    assert (100 * np.log(seasons.adjusted(raw) / data["gdp"])).std() < 0.5


def test_a_revision_sees_only_its_own_release(data):
    found, table = revisions(data, ["hp", "hp_plain"]), releases(data)
    first = np.log(table.iloc[:, 20].dropna())
    expected = 100 * np.expm1(hpfilter(first, 1600)[0].iloc[-1])
    assert found.then["hp_plain"][first.index[-1]] == pytest.approx(expected)
    assert (
        found.then["hp"].count()
        == table.shape[1]
        == (data["gdp"].index[-1] - pd.Period("2010Q1")).n
    )
    size = found.summary["size"]
    assert size["hp"] < size["hp_plain"] == pytest.approx(1.85, abs=0.3)


@pytest.mark.slow
def test_the_pages_jobs_run_without_statsmodels_slow_imports():
    code = (
        "import sys; from hiato.data.bundle import load; "
        "from hiato.models.questions.potential import BY_QUARTER, gap_revisions, slow_fits; "
        "loaded = 'statsmodels' in sys.modules; data, quiet = load(), lambda _: None; "
        "slow_fits(data, BY_QUARTER, quiet), gap_revisions(data, quiet); "
        "print(loaded, 'scipy.stats' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "False False"
