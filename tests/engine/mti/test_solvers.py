import numpy as np
import pytest
from building_anomaly.mti import identify_windows
from building_anomaly.mti.solvers import quadratic
from building_anomaly.mti.solvers.als import solve_als, sweep
from building_anomaly.mti.solvers.pipeline import pose
from building_anomaly.mti.solvers.problem import Factors, squares
from numpy.testing import assert_allclose
from scipy.optimize import lsq_linear

from benchmarks.identification import year_of_days


def draw(seed, count=12):
    random = np.random.default_rng(seed)
    signals, n, rank = random.integers(1, 6), random.integers(1, 3), random.integers(1, 4)
    z, y = random.random((count, signals, 50)), random.random((count, n, 50))
    z[random.random(z.shape) < 0.02] = np.nan
    free, feeds = random.random((count, signals, rank)) < 0.8, random.random((count, n, rank)) < 0.9
    problem = pose(z, y, random.random(y.shape), free, feeds)
    angles = random.uniform(0, np.pi / 2, free.shape) * free
    return problem, Factors(np.cos(angles), np.sin(angles), random.normal(size=feeds.shape) * feeds)


@pytest.mark.parametrize("nonnegative", [False, True])
@pytest.mark.parametrize("seed", range(10))
def test_a_sweep_never_raises_the_cost(seed, nonnegative):
    problem, factors = draw(seed)
    costs = [squares(problem.residual(factors))]
    for _ in range(12):
        factors, _ = sweep(problem, factors, nonnegative)
        costs.append(squares(problem.residual(factors)))
        assert not nonnegative or min(factors.c.min(), factors.s.min()) >= 0
    assert (np.diff(costs, axis=0) <= 1e-9).all()
    assert costs[-1].sum() < costs[0].sum()


@pytest.mark.parametrize("nonnegative", [False, True])
@pytest.mark.parametrize("seed", range(4))
def test_further_iterations_never_raise_the_cost(seed, nonnegative):
    problem, start = draw(seed)
    found = [solve_als(problem, start, nonnegative, count, 0)[0] for count in range(8)]
    assert (np.diff([squares(problem.residual(each)) for each in found], axis=0) <= 1e-9).all()


@pytest.mark.parametrize("seed", range(5))
def test_the_jacobian_matches_finite_differences(seed):
    problem, factors = draw(seed)
    random = np.random.default_rng(seed)
    turn, shift = (random.normal(0, 1e-7, part.shape) for part in factors[1:])
    angles = np.arctan2(factors.s, factors.c) + turn
    moved = Factors(np.cos(angles), np.sin(angles), factors.phi + shift)
    step = np.concatenate([turn, shift], axis=1).reshape(12, -1)
    change = np.einsum("bkn,bk->bn", factors.jacobian(problem.z, problem.root), step)
    expected = problem.residual(factors) - problem.residual(moved)
    assert_allclose(change, expected.reshape(12, -1), atol=1e-11)


def bounded_problems(size):
    random = np.random.default_rng(size)
    design, y = random.normal(size=(40, size, 30)), random.normal(size=(40, 30))
    design += random.normal(size=(40, 1, 30))
    low, high = -0.1 * random.integers(0, 3, (40, size)), 0.3 * random.random((40, size))
    step = quadratic.best_step(
        quadratic.gram(design), quadratic.apply(design, y), np.ones((40, size), bool), (low, high)
    )
    return design, y, low, high, step


@pytest.mark.parametrize("size", [1, 2, 5, 9])
def test_bounded_steps_match_scipy(size):
    for design, y, low, high, step in zip(*bounded_problems(size), strict=True):
        assert_allclose(step, lsq_linear(design.T, y, (low, high), "bvls").x, atol=1e-8)


def test_a_step_still_helps_when_pivoting_gives_up(monkeypatch):
    monkeypatch.setattr(quadratic, "PIVOTS", 1)
    for design, y, low, high, step in zip(*bounded_problems(9), strict=True):
        assert ((low <= step) & (step <= high)).all()
        assert np.linalg.norm(y - step @ design) < np.linalg.norm(y)


def test_the_sweep_finds_a_single_term_in_centred_data():
    z = year_of_days(20, 0)
    z -= z[:, 1:].mean(axis=1, keepdims=True)
    fits = identify_windows(z[..., :2], z[..., 2:])
    assert (fits.cost < ((z[:, 1:, :2] - z[:, :-1, :2]) ** 2).sum(axis=1)).all()


def test_the_sweep_brings_terms_to_life_that_explain_nothing():
    random, rank = np.random.default_rng(0), 2
    z = random.normal(size=(20, 4, 60))
    z -= z.mean(axis=2, keepdims=True)
    y = z[:, :1] * (1 + 0.1 * z[:, 1:2]) * (1 - 0.2 * z[:, 2:3])
    y -= y.mean(axis=2, keepdims=True)
    free = np.ones((20, 4, rank), bool)
    problem = pose(z, y, np.ones(y.shape), free, free[:, :1])
    start = Factors(np.ones(free.shape), np.zeros(free.shape), np.zeros((20, 1, rank)))
    found, _ = solve_als(problem, start, False, 20, 1e-8)
    assert np.mean(squares(problem.residual(found)) < 0.01 * squares(y)) >= 0.8
