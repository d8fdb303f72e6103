import numpy as np
import pandas as pd
import pytest
from statsmodels.api import OLS
from statsmodels.sandbox.regression.penalized import TheilGLS
from statsmodels.stats.sandwich_covariance import S_hac_simple

from hiato.models.engine import (
    LEVEL,
    Behavioural,
    EstimationError,
    LongRun,
    Normal,
    Term,
    Variable,
    estimate,
)

a, b, y = Variable("a"), Variable("b"), Variable("y")
QUARTERS = pd.period_range("1990Q1", periods=120, freq="Q")


def regression(*terms, kind=Behavioural, since="1990Q1"):
    return kind(variable=y, title="Test", source="eq. 0", explains=y, terms=terms, since=since)


@pytest.fixture
def frame():
    draws = np.random.default_rng(1).normal(size=(120, 3))
    frame = pd.DataFrame(draws, QUARTERS, ["a", "b", "noise"])
    return frame.assign(y=2 * frame.a - frame.b + 3 * frame.noise)


def test_without_priors_it_is_least_squares(frame):
    found = estimate(regression(LEVEL, Term("a", a), Term("b", b)), frame)
    peer = OLS(frame.y, frame.assign(one=1)[["one", "a", "b"]]).fit()
    assert [c.final for c in found.coefficients] == pytest.approx(peer.params.tolist())
    assert [c.final_error for c in found.coefficients] == pytest.approx(peer.bse.tolist())
    assert found.r_squared == pytest.approx(peer.rsquared)


def test_mixed_estimation_matches_statsmodels_theil_gls(frame):
    found = estimate(regression(Term("a", a, Normal(1, 0.2)), Term("b", b)), frame)
    peer = TheilGLS(
        frame.y.to_numpy(),
        frame[["a", "b"]].to_numpy(),
        r_matrix=np.array([[1.0, 0.0]]),
        q_matrix=np.array([1.0]),
        sigma_prior=0.2**2,
    ).fit(cov_type="data-prior")
    assert [c.final for c in found.coefficients] == pytest.approx(peer.params)
    # TheilGLS scales its errors by the final residuals' variance; Theil kept least squares'.
    errors = np.sqrt(np.diag(peer.normalized_cov_params) * peer.model.sigma2_e)
    assert [c.final_error for c in found.coefficients] == pytest.approx(errors)
    assert 1 < found.values["a"] < found.coefficients[0].least_squares


def test_dynamic_ols_has_statsmodels_slopes_and_newey_west_variance(frame):
    found = estimate(regression(LEVEL, Term("a", a), kind=LongRun), frame)
    changes = {f"change {shift}": frame.a.diff().shift(shift) for shift in (-1, 0, 1)}
    peer = OLS(frame.y, frame[["a"]].assign(one=1, **changes), missing="drop").fit()
    variance = S_hac_simple(peer.resid.to_numpy(), 8).item() / peer.df_resid
    slope = found.coefficients[1]
    assert slope.least_squares == pytest.approx(peer.params["a"])
    assert slope.least_squares_error == pytest.approx(
        peer.bse["a"] * (variance / peer.scale) ** 0.5
    )


def test_dynamic_ols_removes_the_bias_of_an_endogenous_regressor():
    dynamic, static = [], []
    for seed in range(40):
        shocks, noise = np.random.default_rng(seed).normal(size=(2, 120))
        walk = shocks.cumsum()
        frame = pd.DataFrame({"a": walk, "y": 1.5 * walk + 3 * shocks + 0.3 * noise}, QUARTERS)
        dynamic.append(estimate(regression(LEVEL, Term("a", a), kind=LongRun), frame).values["a"])
        static.append(estimate(regression(LEVEL, Term("a", a)), frame).values["a"])
    assert np.mean(dynamic) == pytest.approx(1.5, abs=0.005)
    assert np.mean(static) > 1.55


def test_periods_left_out_have_no_say(frame):
    equation, pandemic = regression(Term("a", a)), QUARTERS[50:55]
    spoiled = frame.copy()
    spoiled.loc[pandemic, "y"] = 1e6
    assert (
        estimate(equation, spoiled, pandemic).values == estimate(equation, frame, pandemic).values
    )


def test_a_term_without_data_keeps_its_prior(frame):
    found = estimate(regression(Term("a", a), Term("b", b, Normal(5, 1))), frame.assign(b=0.0))
    assert (found.coefficients[1].least_squares, found.coefficients[1].final) == (None, 5)


def test_a_short_sample_or_twin_terms_are_refused_by_name(frame):
    with pytest.raises(EstimationError, match=r"Test \(eq. 0\) has only 1 complete"):
        estimate(regression(Term("a", a), since="2019Q4"), frame)
    with pytest.raises(EstimationError, match="cannot tell apart"):
        estimate(regression(Term("a", a), Term("twice", 2 * a)), frame)
