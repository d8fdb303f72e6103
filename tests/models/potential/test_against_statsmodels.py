"""The likelihoods, smoothers and filters, each beside statsmodels' own."""

import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from statsmodels.tsa.filters.bk_filter import bkfilter
from statsmodels.tsa.filters.cf_filter import cffilter
from statsmodels.tsa.statespace.initialization import Initialization
from statsmodels.tsa.statespace.kalman_smoother import KalmanSmoother
from statsmodels.tsa.statespace.sarimax import SARIMAX
from statsmodels.tsa.statespace.structural import UnobservedComponents
from statsmodels.tsa.vector_ar.vecm import VECM

from hiato.models.potential import multivariate as mv
from hiato.models.potential import statistical, stochastic
from hiato.models.potential.arma import stationary, unconstrained
from hiato.models.potential.common_cycle import CommonCycle
from hiato.models.potential.extension import bridged, extended, in_pandemic
from hiato.models.potential.johansen import johansen

pairs = st.lists(st.floats(-2, 2), min_size=2, max_size=2).map(stationary)
sizes = st.floats(0.05, 2)
# With the pandemic inside, at the end, at the start and absent.
starts = st.sampled_from(["2012Q1", "2008Q4", "2020Q3", "1990Q1"])


def walk(start, length=48):
    steps = np.random.default_rng(0).normal(0.005, 0.01, length)
    return pd.Series(4 + steps.cumsum(), pd.period_range(start, periods=length, freq="Q"))


@given(pairs)
def test_any_numbers_give_a_stationary_cycle_and_come_back(ar):
    assert np.abs(np.roots([1, -ar[0], -ar[1]])).max() < 1
    assert stationary(unconstrained(ar)) == pytest.approx(ar)
    assert unconstrained([1.5, -0.4]) == [0, 0]


@given(st.floats(-0.9, 0.9), pairs, sizes)
def test_the_armas_likelihood_and_trend(lag, ma, variance):
    level, parameters = walk("1990Q1"), np.array([0.8, 0.2, lag, -ma[0], -ma[1], variance])
    growth, regimes = 100 * np.diff(level), np.eye(2)[(np.arange(47) >= 20).astype(int)]
    model = SARIMAX(growth, regimes, order=(1, 0, 2), tolerance=0)
    theirs = model.filter(parameters, return_ssm=True)
    assert 47 * stochastic.arma_likelihood(growth, regimes, parameters) == pytest.approx(theirs.llf)
    step = model["transition"]
    to_come = (step @ np.linalg.solve(np.eye(3) - step, theirs.filtered_state))[0]
    ours = stochastic.arma_trend(level, stochastic.BrokenDrift(level.index[20], parameters))
    assert 100 * (ours - level).to_numpy()[1:] == pytest.approx(to_come, abs=1e-7)


@pytest.mark.filterwarnings("ignore")
def test_the_arma_finds_statsmodels_maximum_where_the_cycle_fades_soon(portugal):
    level = np.log(portugal["gdp"])
    fit, growth = stochastic.fit_arma(level), 100 * bridged(level).diff().iloc[1:]
    regimes = np.c_[growth.index <= fit.until, growth.index > fit.until].astype(float)
    theirs = SARIMAX(growth.to_numpy(), regimes, order=(1, 0, 2)).fit(disp=False)
    assert fit.parameters == pytest.approx(theirs.params, abs=0.005)


@pytest.mark.filterwarnings("ignore")
@given(starts, sizes, sizes, pairs)
def test_the_stochastic_trends_likelihood_and_smoother(start, trend, cycle, ar):
    level, parameters = walk(start), [trend, cycle, *ar]
    kink, observed = (np.arange(48.0) - 20).clip(min=0), level.mask(in_pandemic(level.index))
    options = {"exog": kink, "mle_regression": False, "use_exact_diffuse": True}
    model = UnobservedComponents(100 * observed.to_numpy(), "rwdrift", autoregressive=2, **options)
    theirs = model.smooth(parameters, return_ssm=True)
    ours, states = stochastic.Components(level, level.index[20]), theirs.smoothed_state
    assert 48 * ours.likelihood(parameters) == pytest.approx(theirs.llf_obs.sum())
    assert ours.trend(parameters) == pytest.approx(states[0] + states[-1] * kink, abs=1e-5)


@given(st.lists(sizes, min_size=5, max_size=5), st.floats(-0.9, 0.9), pairs)
def test_the_common_cycles_likelihood_and_smoother(scales, own_lag, ar):
    observed = np.random.default_rng(0).normal(size=(40, 2)).cumsum(axis=0)
    observed[:6, 1] = observed[30:35] = np.nan
    slope, cycle, own, noise, loading = scales
    # The states are the trend, its slope, the cycle, its lag and utilisation's own part.
    model, first = KalmanSmoother(observed, k_states=5), Initialization(5)
    first.set((0, 2), "diffuse")
    first.set((2, 5), "stationary")
    model.initialize(first)
    model["design"] = np.array([[1, 0, 1, 0, 0], [0, 0, loading, 0, 1]])
    model["transition", [0, 0, 1, 2, 2, 3, 4], [0, 1, 1, 2, 3, 2, 4]] = [1, 1, 1, *ar, 1, own_lag]
    model["selection"], model["state_cov"] = np.eye(5), np.diag([0, slope, cycle, 0, own]) ** 2
    model["obs_cov", 0, 0] = noise**2
    ours, theirs, parameters = CommonCycle(observed), model.smooth(), [*scales, own_lag, *ar]
    assert 40 * ours.likelihood(parameters) == pytest.approx(theirs.llf)
    assert ours.trend(parameters) == pytest.approx(theirs.smoothed_state[0], abs=1e-5)


def test_the_multivariate_gap_is_a_kalman_smoothers_at_its_maximum(brazil):
    (observed, noise), periods = mv.measures(brazil, 1600), brazil["gdp"].index
    rate, width = brazil["real_rate"], pd.Series(1.0, periods + 1)
    for (start, end), times in mv.CRISES.items():
        width[start:end] = times
    # The states are the gap, its lag, the shock and the neutral rate.
    effect, transition = mv.RATE_EFFECT * periods.isin(rate.index), np.zeros((4, 4, len(periods)))
    transition[0, 0], transition[0, 3] = mv.PERSISTENCE, -effect
    transition[[0, 2], 2], transition[[1, 3], [0, 3]] = mv.SHOCK_PERSISTENCE, 1
    model = KalmanSmoother(np.ascontiguousarray(observed), k_states=4, k_posdef=2)
    model["design"] = np.array([loading * np.eye(4)[lag] for lag, loading in mv.MEASURES.values()])
    model["obs_cov"], model["transition"] = np.diag(noise**2), transition
    model["state_intercept"] = np.outer([1, 0, 0, 0], effect * rate.reindex(periods, fill_value=0))
    model["selection"] = np.array([[1, 0], [0, 0], [1, 0], [0, 1]])
    model.initialize_known(np.array([0, 0, 0, rate.mean()]), np.diag([25, 25, 1, 25]))

    def smoothed(news, step):
        model["state_cov"] = np.dstack([np.diag([news * x, step]) ** 2 for x in width])
        return model.smooth()

    found = mv.fit_deviations(brazil)
    gap = 100 * (np.log(brazil["gdp"]) - mv.multivariate(brazil, brazil.usual, found))
    assert gap.to_numpy() == pytest.approx(smoothed(*found).smoothed_state[0], abs=1e-8)
    nearby = found + 0.005 * np.r_[np.eye(2), -np.eye(2)]
    assert max(smoothed(*other).llf for other in nearby) < smoothed(*found).llf


@pytest.mark.parametrize("lags", [1, 3])
def test_johansens_slope_error_and_trace(lags):
    random = np.random.default_rng(lags)
    levels = random.normal(size=(60, 1)).cumsum(axis=0) * [0.6, 1] + random.normal(size=(60, 2))
    none, one, two = (
        VECM(levels, k_ar_diff=lags, coint_rank=rank, deterministic="coli").fit()
        for rank in range(3)
    )
    expected = -one.beta[1, 0], one.stderr_beta[1, 0], 2 * (two.llf - none.llf)
    assert johansen(levels, lags) == pytest.approx(expected)


def test_the_band_filters_to_both_ends():
    level = walk("2012Q1")
    longer = extended(level)
    for ours, cycle in [
        (statistical.baxter_king, bkfilter(longer, 2, 32, 12)),
        (statistical.band_pass, cffilter(longer, 8, 32)[0]),
        (statistical.low_pass, cffilter(longer, 2, 48)[0]),
    ]:
        assert ours(level).to_numpy() == pytest.approx((longer - cycle)[level.index], abs=1e-10)
