from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from statsmodels.tsa.ar_model import AutoReg

from hiato.models.engine import Identity, Variable
from hiato.models.nowcast.current import nowcast
from hiato.models.nowcast.indicators import BUNDLED
from hiato.models.quarterly.projection.consensus import autoregression
from hiato.models.quarterly.specification import Specification
from hiato.models.track_record.as_of import LAGS, without_budget
from hiato.models.track_record.nowcasts import STAGES, WHOLE, replay_nowcasts
from hiato.models.track_record.projections import replay_projections
from hiato.models.track_record.scores import coverage, errors, scored


@pytest.fixture(scope="module")
def nowcasts(workspace, data):
    return scored(workspace.computed(replay_nowcasts, data)).query("variable == 'gdp_growth'")


@pytest.fixture(scope="module")
def projections(workspace, data):
    return workspace.computed(replay_projections, data)


def with_another_future(data, day):
    """Every observation and release that was not out on `day` is changed. This goes by the
    calendar, not by the replay's own count of months."""
    random, day = np.random.default_rng(0), pd.Timestamp(day)
    lags = {"M": 30, "Q": 55, "Y": 55}

    def changed(name, series):
        lag = -540 if name == "inflation_target" else LAGS.get(name, lags[series.index.freqstr[0]])
        later = series.index.end_time.normalize() + pd.Timedelta(days=lag) > day
        return series * np.where(later, random.uniform(1.05, 1.3, len(series)), 1)

    series = {name: changed(name, values) for name, values in data.series.items()}
    for name in ("gdp", "gdp_unadjusted", "consumption", "investment", "exports", "imports"):
        series[name] *= random.uniform(0.99, 1.01, len(series[name]))  # later revisions
    releases = data.tables["releases"].copy()
    later = [column for column in releases.columns[2:] if pd.Timestamp(column) > day]
    releases[later] *= random.uniform(0.9, 1.1, releases[later].shape)
    return replace(data, series=series, tables={"releases": releases})


def test_nothing_after_an_origin_moves_its_projection(data, projections):
    origin = pd.Period("2018Q3")
    again = replay_projections(with_another_future(data, "2018-10-15"), origins=[origin])
    first = projections[projections["origin"] == origin]
    forecasts = ["hiato", "low", "high", "ar1", "no_change", "model_alone", "focus"]
    assert again[forecasts].to_numpy() == pytest.approx(
        first[forecasts].to_numpy(), abs=1e-7, nan_ok=True
    )
    assert not np.isclose(again["outcome"], first["outcome"]).any()


@pytest.mark.slow
def test_leaving_out_the_budget_moves_no_projection(data, monkeypatch):
    origins = [pd.Period("2025Q3")]  # late enough for the budget to start from published figures
    without = replay_projections(data, origins=origins).select_dtypes(float)
    monkeypatch.setattr("hiato.models.track_record.projections.without_budget", lambda whole: whole)
    whole = replay_projections(data, origins=origins).select_dtypes(float)
    assert without.to_numpy() == pytest.approx(whole.to_numpy(), abs=1e-8, nan_ok=True)


def test_the_budget_stays_where_a_users_equation_reads_it():
    assert "net_revenue" not in without_budget(Specification()).declared
    reader = Identity(variable=Variable("extra_effort"), equals=Variable("net_revenue") / 1e6)
    own = Specification().with_equation(reader)
    assert without_budget(own) is own


@pytest.mark.parametrize("months", STAGES)
def test_nothing_after_an_origin_moves_its_nowcast(data, nowcasts, months):
    day = pd.Timestamp("2023-06-30") + pd.Timedelta(days=STAGES[months])
    again = nowcast(with_another_future(data, day), STAGES[months], ["gdp"]).at(pd.Period("2023Q1"))
    first = nowcasts[nowcasts["months"] == months].set_index(["horizon", "quarter"])
    first = first.loc[list(enumerate(again.quarters, start=1)), ["hiato", "low", "high"]]
    assert again.growth().to_numpy() == pytest.approx(first.to_numpy(), abs=1e-9)
    assert again.out["ibc_br"] == months
    assert set(again.out) == set(BUNDLED)


def test_with_three_months_the_nowcast_beats_the_ar1_by_28_per_cent(nowcasts):
    rmse = errors(nowcasts.query("horizon == 1"), ["months"])["rmse"].unstack()
    assert rmse["hiato"][WHOLE] <= 0.72 * rmse["ar1"][WHOLE]
    assert rmse["hiato"].is_monotonic_decreasing
    assert coverage(nowcasts, ["months", "horizon"])["coverage"].between(70, 90).all()
    assert str(nowcasts["quarter"].min()) == "2012Q1"


@pytest.fixture(scope="module")
def a_year_ahead(projections):
    return scored(projections).query("horizon == 4")


def test_a_year_ahead_steering_beats_the_model_alone(a_year_ahead):
    """Growth still loses to the AR(1), and IPCA to Focus: docs/nowcast.md has the figures."""
    rmse = errors(a_year_ahead, ["variable"])["rmse"].unstack()
    assert rmse["hiato"]["gdp_growth"] <= 1.35
    assert (rmse["hiato"] < rmse["model_alone"])[["gdp_growth", "ipca"]].all()
    assert (rmse["hiato"] < rmse["ar1"])[["ipca", "selic"]].all()


@pytest.mark.xfail(strict=True, reason="It is 1.47: see docs/nowcast.md")
def test_a_year_ahead_ipcas_error_is_at_most_1_45(a_year_ahead):
    assert errors(a_year_ahead, ["variable"])["rmse"]["ipca", "hiato"] <= 1.45


def test_a_year_ahead_the_80_per_cent_fans_hold_75_to_88(a_year_ahead, parts):
    held = coverage(a_year_ahead, ["variable"])["coverage"]
    assert held.between(75, 88).tolist() == [True] * 3
    assert f"held {held['gdp_growth']:.0f}% of outcomes" in parts("risk")["held"]["html"]


def test_outcomes_are_the_official_years_and_focus_is_the_last_whole_month_before(
    data, projections
):
    years = projections.query("horizon == 4").set_index(["variable", "quarter"])
    row = years.loc["gdp_growth", pd.Period("2024Q4")]
    assert row["outcome"] == pytest.approx(3.4, abs=0.05)
    assert row["focus"] == data["focus_gdp"]["2023-12"]
    assert years["outcome"]["ipca", pd.Period("2021Q4")] == pytest.approx(10.06, abs=0.005)


def test_leaving_out_the_pandemic_drops_every_forecast_that_spans_it(projections):
    kept = scored(projections)
    assert not ((kept["origin"] <= "2021Q2") & (kept["quarter"] >= "2020Q1")).any()
    with_it, without = (errors(scored(projections, flag)) for flag in (True, False))
    assert (with_it["n"] > without["n"]).all()


def test_the_ar1_equals_statsmodels(data):
    selic = data.quarterly("selic")["2003Q4":"2019Q4"]
    ours = autoregression(selic, pd.Period("2021Q4"))
    assert ours[-8:].to_numpy() == pytest.approx(AutoReg(selic.to_numpy(), 1).fit().forecast(8))
