import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import CPNModel, TensorModel, identify, identify_tensor
from numpy.testing import assert_allclose, assert_array_equal
from scipy.sparse import csr_array

from benchmarks import example_room

METHODS = ["als", "nonlinear", "full_tensor"]
KNOWN = CPNModel([[0.6, 0], [0.2, 0.7], [-0.1, 0], [0, 0.4]], np.diag([1.1, 0.9]))
STRUCTURE = KNOWN.parameters.T != 0


def run(model, steps=150, seed=0, noise=0.0):
    random = np.random.default_rng(seed)
    u, x = random.random((steps, model.n_inputs)), np.full((steps, model.n_states), 0.9)
    for k in range(steps - 1):
        x[k + 1] = model.evaluate([*x[k], *u[k]]) + random.normal(0, noise, model.n_states)
    return x, u


def hourly_room():
    z = example_room.scale(example_room.simulate(example_room.inputs(4, 24, 0), 1))
    return z[:, :2], z[:, 2:]


@pytest.mark.parametrize("norm", [1, 2])
@pytest.mark.parametrize("method", METHODS)
def test_a_known_diagonal_model_is_recovered(method, norm):
    fit = identify(*run(KNOWN), method=method, norm=norm)
    assert_allclose(fit.model.parameters, KNOWN.in_norm(norm).parameters, atol=1e-5)
    assert_allclose(fit.model.phi, KNOWN.in_norm(norm).phi, atol=1e-5)
    assert fit.converged.all()
    assert fit.cost.sum() < 1e-12
    assert_array_equal(fit.samples, [149, 149])


@pytest.mark.parametrize("method", METHODS)
def test_a_known_model_with_shared_terms_is_recovered(method):
    known = CPNModel([[0.6, -0.2], [0.1, 0.5], [0.5, -0.3], [-0.2, 0.6]], [[1, 0.4], [-0.3, 1.5]])
    fit = identify(*run(known), rank=2, shared=True, method=method, starts=3)
    order = np.argsort(-fit.model.parameters[0])
    assert_allclose(fit.model.parameters[:, order], known.parameters, atol=1e-4)
    assert_allclose(fit.model.phi[:, order], known.phi, atol=1e-4)


def test_shared_rank_1_makes_the_states_multiples_of_each_other():
    model = identify(*run(KNOWN), shared=True).model
    assert model.phi.shape == (2, 1)
    assert model.phi.all()


@pytest.mark.parametrize("options", [{"rank": 6, "shared": True}, {"rank": 3}])
def test_a_high_rank_reproduces_the_example_room(options):
    x, u = hourly_room()
    fit = identify(x, u, **options)
    assert fit.cost.sum() < 1e-6
    assert_allclose(fit.model.simulate(x[0], u), x, atol=1e-3)


@pytest.mark.parametrize("nonnegative", [False, True])
@pytest.mark.parametrize("method", METHODS)
def test_the_cost_is_that_of_the_returned_model(method, nonnegative):
    x, u = run(KNOWN, noise=0.02)
    weights = np.random.default_rng(1).random(x.shape)
    fit = identify(x, u, rank=2, method=method, weights=weights, nonnegative=nonnegative)
    errors = fit.model.evaluate(np.hstack([x, u])[:-1]) - x[1:]
    assert_allclose(fit.cost, (weights[1:] * errors**2).sum(axis=0), rtol=1e-6)
    assert not nonnegative or (fit.model.parameters >= 0).all()


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize("method", METHODS)
def test_structural_zeros_stay_zero(method, shared):
    x, u = run(KNOWN, noise=0.02)
    fit = identify(x, u, method=method, rank=2, shared=shared, structure=csr_array(STRUCTURE))
    assert_array_equal((fit.model.phi != 0) @ (fit.model.parameters.T != 0), STRUCTURE)
    assert [list(row) for row in fit.influences.values()] == [["x1", "x2", "u1"], ["x2", "u2"]]


@pytest.mark.parametrize("shared", [False, True])
def test_a_state_without_links_is_its_mean(shared):
    x, u = run(KNOWN)
    fit = identify(x, u, structure=[[0, 0, 0, 0], [0, 1, 0, 1]], rank=1 + shared, shared=shared)
    assert fit.model.evaluate([9, 9, 9, 9])[0] == pytest.approx(x[1:, 0].mean())
    assert fit.influences["x1"] == {}


def test_a_gap_costs_only_the_states_that_use_the_signal():
    x, u = run(KNOWN)
    u[10:30, 0] = np.nan
    fit = identify(x, u, structure=STRUCTURE)
    assert_array_equal(fit.samples, [129, 149])
    assert_allclose(fit.model.parameters, KNOWN.parameters, atol=1e-7)


@pytest.mark.parametrize("shared", [False, True])
def test_a_warm_start_needs_no_search(shared):
    x, u = hourly_room()
    found = identify(x, u, rank=2, shared=shared)
    cold = identify(x, u, rank=2, shared=shared, iterations=1)
    warm = identify(x, u, rank=2, shared=shared, iterations=1, start=found.model)
    assert warm.cost.sum() <= 1.000001 * found.cost.sum() < cold.cost.sum()
    assert not cold.converged.all()


def test_more_starts_find_a_better_minimum_and_repeat_exactly():
    random = np.random.default_rng(3)
    x, u = random.normal(size=(40, 4)), random.normal(size=(40, 2))
    one, many = identify(x, u), identify(x, u, starts=8)
    assert (many.cost <= one.cost).all()
    assert many.cost.sum() < 0.99 * one.cost.sum()
    assert identify(x, u, starts=8).model.to_dict() == many.model.to_dict()


@pytest.mark.parametrize("rank", [1, 2])
def test_influences_are_the_models_at_the_mean(rank):
    x, u = run(KNOWN, noise=0.02)
    fit = identify(x, u, rank=rank)
    expected = fit.model.influences(np.hstack([x, u])[:-1].mean(axis=0))
    for state, row in fit.influences.items():
        assert row == pytest.approx(expected[state], abs=1e-6)


def test_redundant_terms_are_undetermined_but_their_influences_are_not():
    x, u = run(KNOWN, noise=0.02)
    fit = identify(x, u, rank=2, structure=[[1, 0, 1, 0], [0, 1, 0, 1]])
    assert np.isinf(fit.uncertainty[fit.model.parameters != 0]).all()
    assert all(0 < error < 0.2 for error in fit.influence_errors["x2"].values())


def test_the_full_tensor_of_the_example_room_is_exact():
    u = np.random.default_rng(0).random((100, 2)) * [10, 1]
    z = example_room.simulate(u, 1)
    fit = identify_tensor(z[:, :2], u)
    exact = TensorModel.from_model(example_room.room().discretized(1))
    assert_allclose(fit.model.tensor, exact.tensor, atol=1e-6)
    assert fit.cost.sum() < 1e-12


def test_full_tensor_errors_are_those_of_linear_regression():
    x, u = run(KNOWN, noise=0.02)
    fit = identify_tensor(x, u, structure=STRUCTURE)
    design = np.column_stack([np.ones(149), u[:-1, 1], x[:-1, 1], x[:-1, 1] * u[:-1, 1]])
    coefficients, (cost,), *_ = np.linalg.lstsq(design, x[1:, 1], rcond=None)
    errors = np.sqrt(np.diag(np.linalg.inv(design.T @ design)) * cost / 145)
    assert_allclose(fit.model.tensor[1, 0, :, 0].ravel(), coefficients)
    assert_allclose(fit.uncertainty[1, 0, :, 0].ravel(), errors, rtol=1e-5)
    assert not fit.model.tensor[1, 1].any()
    assert not fit.uncertainty[1, 1].any()


@pytest.mark.parametrize(
    "call", [identify_tensor, lambda x, u: identify(x, u, method="full_tensor")]
)
@pytest.mark.parametrize(("inputs", "message"), [(25, r"2\^27.*at most"), (6, "only 99 steps")])
def test_a_full_tensor_that_is_too_large_is_refused(call, inputs, message):
    with pytest.raises(InputError, match=message):
        call(np.ones((100, 2)), np.ones((100, inputs)))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"method": "magic"}, "one of als, nonlinear, full_tensor"),
        ({"rank": 1.5}, "'rank' must be a whole number"),
        ({"rank": 10_000}, "too large"),
        ({"weights": -np.ones(150)}, "not negative"),
        ({"weights": np.ones(3)}, "weights must have the shape"),
        ({"weights": np.arange(150) < 4}, "too little data: x1 has 3 steps"),
        ({"structure": np.ones((4, 2))}, r"shape \(2, 4\)"),
        ({"structure": STRUCTURE, "shared": True}, "rank of at least 2"),
        ({"start": KNOWN, "shared": True}, "2 terms where the rank is 1"),
        ({"start": CPNModel([[1]], [[1]])}, "2 states and 2 inputs"),
        ({"names": ["a"]}, "expected 4 names"),
    ],
)
def test_bad_options_name_the_cause(options, message):
    with pytest.raises(InputError, match=message):
        identify(*run(KNOWN), **options)
