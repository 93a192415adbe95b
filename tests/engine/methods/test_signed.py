import numpy as np
import pytest
from building_anomaly.methods.signed import solve_signed
from scipy.optimize import lsq_linear


@pytest.mark.parametrize("guessed", [False, True])
def test_the_solution_is_scipy_s_from_any_guess_even_if_the_terms_are_much_alike(guessed):
    rng = np.random.default_rng(0)
    for size in rng.integers(1, 25, 200):
        terms = rng.normal(size=(40, 3)) @ rng.normal(size=(3, size))
        terms += 0.02 * rng.normal(size=terms.shape)
        target, free = rng.normal(size=40), rng.random(size) < 0.3
        guess = rng.normal(size=size) if guessed else None
        solved = solve_signed(terms.T @ terms, terms.T @ target, free, guess)
        bounds = np.where(free, -np.inf, 0), np.inf
        expected = lsq_linear(terms, target, bounds, "bvls", tol=1e-14, max_iter=1000).x
        np.testing.assert_allclose(solved, expected, atol=1e-6)
        assert (solved[~free] >= 0).all()


def test_nothing_to_explain_gives_no_coefficient():
    assert not solve_signed(np.eye(3), np.zeros(3), np.array([True, False, False])).any()
