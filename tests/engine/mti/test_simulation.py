"""Identification by simulation error."""

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import CPNModel, cut_windows, identify, identify_windows
from numpy.testing import assert_allclose
from scipy.optimize import least_squares

from benchmarks import time_constant

KNOWN = CPNModel([[0.8, 0.1], [0.1, 0.7], [0.15, 0], [0, 0.4]], np.diag([1.0, 0.9]))


def noisy(seed=0, steps=120, noise=0.02):
    random = np.random.default_rng(seed)
    u = random.random((steps // 10, 2)).repeat(10, axis=0)
    x = KNOWN.simulate([0.9, 0.2], u)
    x[1:] += random.normal(0, noise, x[1:].shape)
    return x, u


@pytest.mark.parametrize("seed", range(3))
def test_noise_shortens_the_one_step_time_constant_and_not_the_simulated_one(seed):
    found = time_constant.estimates(seed)
    assert found["simulation"] == pytest.approx(time_constant.STEPS, rel=0.1)
    assert found["one_step"] < 0.6 * time_constant.STEPS


@pytest.mark.parametrize(
    "options", [{}, {"nonnegative": True}, {"rank": 2, "shared": True}, {"method": "nonlinear"}]
)
def test_the_cost_is_that_of_simulating_the_model_and_below_the_one_step_models(options):
    x, u = noisy()
    weights = np.random.default_rng(1).uniform(0.5, 1, x.shape)
    fit, plain = (
        identify(x, u, objective=o, weights=weights, **options) for o in ("simulation", "one_step")
    )
    costs = [(weights * (f.model.simulate(x[0], u) - x) ** 2).sum(axis=0) for f in (fit, plain)]
    assert_allclose(fit.cost, costs[0], rtol=1e-6)
    assert costs[0].sum() < 0.95 * costs[1].sum()
    assert fit.converged.all()
    assert not options.get("nonnegative") or (fit.model.parameters >= 0).all()


def test_the_minimum_and_its_errors_are_those_that_scipy_finds():
    x, u = noisy()
    linked = KNOWN.parameters != 0

    def errors(p):
        h = np.zeros(linked.shape)
        h[linked] = p[:-2]
        return (CPNModel(h, np.diag(p[-2:])).simulate(x[0], u) - x)[1:].ravel()

    peer = least_squares(
        errors, np.r_[KNOWN.parameters[linked], 1, 0.9], bounds=(0, [1] * 6 + [2, 2])
    )
    fit = identify(x, u, objective="simulation", structure=linked.T)
    assert_allclose(fit.model.parameters[linked], peer.x[:-2], atol=1e-4)
    variances = np.diag(np.linalg.inv(peer.jac.T @ peer.jac)) * 2 * peer.cost / (238 - 8)
    assert_allclose(fit.uncertainty[linked], np.sqrt(variances[:-2]), rtol=0.01)


def test_a_run_goes_through_a_gap_in_a_state_and_begins_anew_after_one_in_an_input():
    x, u = noisy(noise=0)
    x[20:30, 0], u[60:65, 1], x[65, 1] = np.nan, np.nan, np.nan
    fit = identify(x, u, objective="simulation")
    assert fit.samples.tolist() == [119 - 10 - 6, 119 - 6]
    assert_allclose(fit.model.parameters, KNOWN.parameters, atol=1e-6)


@pytest.mark.parametrize("options", [{}, {"shared": True}])
def test_each_window_has_the_model_that_it_has_alone(options):
    x, u = (cut_windows(part, 60) for part in noisy(steps=180))
    x[2, 3:] = np.nan
    fits = identify_windows(x, u, objective="simulation", **options)
    alone = identify(x[1], u[1], objective="simulation", **options)
    assert_allclose(fits.cost[1], alone.cost, rtol=1e-6)
    assert_allclose(fits.model(1).parameters, alone.model.parameters, atol=1e-4)
    assert np.isnan(fits.parameters[2]).all()


def test_a_strong_prior_holds_the_simulated_model():
    other = CPNModel([[0.5, 0], [0, 0.5], [0.2, 0], [0, 0.2]], np.eye(2))
    x, u = noisy()
    prior = other.parameters.T, [1, 1]
    fits = identify_windows(x[None], u[None], objective="simulation", prior=prior, shrinkage=1e7)
    assert_allclose(fits.model(0).parameters, other.parameters, atol=1e-3)


@pytest.mark.parametrize("seed", range(4))
def test_data_that_no_model_explains_still_give_a_finite_model(seed):
    random = np.random.default_rng(seed)
    x, u = random.normal(size=(80, 2)).cumsum(axis=0), random.normal(size=(80, 2))
    fit = identify(x, u, objective="simulation", rank=2, iterations=20)
    assert np.isfinite(fit.model.phi).all()
    assert np.isfinite(fit.cost).all() or not fit.converged.any()


def test_an_unknown_objective_and_a_model_that_is_too_large_are_refused():
    with pytest.raises(InputError, match="one_step or simulation, not 'best'"):
        identify(*noisy(), objective="best")
    with pytest.raises(InputError, match="use the one-step objective"):
        identify(np.ones((50, 100)), objective="simulation")
