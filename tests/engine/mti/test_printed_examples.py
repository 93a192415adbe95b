"""The numbers that Schnelle 2026 prints."""

import numpy as np
import pytest
from building_anomaly.mti import CPModel, CPNModel, TensorModel, decompose_structure
from numpy.testing import assert_allclose, assert_array_equal

EXAMPLE_5 = CPModel(
    [
        [[0, 1, 0, 1, 1, 1], [1, 0, 1, 0, 0, 0]],
        [[1, 0, 0, 1, 0, 1], [0, 1, 1, 0, 1, 0]],
        [[1, 1, 1, 0, 1, 1], [0, 0, 0, 1, 0, 0]],
        [[1, 1, 1, 1, 1, 0], [0, 0, 0, 0, 0, 1]],
    ],
    [[-0.0705, 0.0629, -0.0029, 0.0705, 0, 0], [0, 0, 0, 0, -0.5, 262]],
    sample_time=None,
)
SELECTION = [[1, 0, 1, 0, 0], [0, 1, 1, 0, 0], [0, 0, 0, 1, 0], [0, 0, 0, 0, 1]]


def rank_one(factors, phi):
    return CPModel(np.array(factors)[..., None], np.array(phi)[:, None])


@pytest.mark.parametrize(
    ("form", "parameter", "length"),
    [(2, 0.6435, 2.5), (1, 3 / 7, 3.5), ("zero", 4 / 3, 1.5), ("sparse", 3 / 4, 2)],
)
def test_example_3_in_all_four_normal_forms(form, parameter, length):
    found = rank_one([[2, 1.5]], [1]).normal_form(form)
    assert_allclose(np.ravel(found), [parameter, length], rtol=1e-5)


@pytest.mark.parametrize(
    ("factors", "gain"),
    [([[1, 1], [2, 1]], 1), ([[1, 1], [1, 0.5]], 2), ([[0.5, 0.5], [1, 0.5]], 4)],
)
def test_example_4_three_factorings_have_one_normal_form(factors, gain):
    model = CPNModel.from_model(rank_one(factors, [gain]))
    assert_allclose(model.parameters, [[1 / 2], [1 / 3]])
    assert_allclose(model.phi, [[6]])
    assert_allclose(TensorModel.from_model(model).tensor, [[[2, 1], [2, 1]]])


def test_example_5_merges_to_rank_5():
    model = CPNModel.from_model(EXAMPLE_5).merged()
    assert_array_equal(model.parameters, SELECTION)
    assert_allclose(model.phi, [[-0.0705, 0.0629, -0.0029, 0.0705, 0], [0, -0.5, 0, 0, 262]])
    assert model.equations() == [
        "d x1/dt = -0.0705 x1 + 0.0629 x2 - 0.0029 x1 x2 + 0.0705 u1",
        "d x2/dt = -0.5 x2 + 262 u2",
    ]


def test_example_6_weights_and_polynomial():
    model = CPNModel([[3 / 4], [1], [1 / 2]], [[8], [16]])
    assert_allclose(model.in_norm(2).phi, [[4.47], [8.94]], atol=0.005)
    assert_allclose(model.in_norm(2).parameters.ravel(), [np.arctan(3), np.pi / 2, np.pi / 4])
    x1, x2, u = 0.3, -1.7, 2.1
    first = x2 + u * x2 + 3 * x1 * x2 + 3 * u * x1 * x2
    assert_allclose(model.evaluate([x1, x2, u]), [first, 2 * first])


def test_example_7_follows_its_factors():
    model = CPNModel([[1 / 3, 1], [1, 0.5], [0.5, 1]], np.diag([6, 2]))
    x1, x2, u = 0.3, -1.7, 2.1
    assert_allclose(model.evaluate([x1, x2, u]), [(2 + x1) * x2 * (1 + u), x1 * u + x1 * x2 * u])


def test_example_8_sparse_angles():
    polynomial = CPNModel.from_terms(
        [(), (0,), (1,), (0, 1), (3, 4), (2, 3, 4)], [[1, 1, 2, 2, 0, 0], [0, 0, 0, 0, 2, 2]], 5
    )
    theta = np.arctan2(
        [[1, 0], [2, 0], [0, 1], [0, 2], [0, 1]], [[1, 1], [1, 1], [1, 1], [1, 0], [1, 0]]
    )
    printed = CPNModel(theta, np.diag([np.sqrt(10), 2 * np.sqrt(2)]), norm=2)
    z = np.random.default_rng(0).normal(size=(20, 5))
    assert_allclose(printed.evaluate(z), polynomial.evaluate(z))


def test_example_10_boolean_decomposition():
    structure = [[0, 0, 1, 1, 1, 0], [1, 1, 0, 0, 0, 0]]
    phi, theta = decompose_structure(structure)
    assert_array_equal(phi.toarray(), np.eye(2))
    assert_array_equal(theta.toarray(), structure)


def test_example_12_euler_step_and_merged_columns():
    discrete = CPNModel.from_model(EXAMPLE_5).merged().discretized(1)
    assert_array_equal(discrete.parameters, np.hstack([SELECTION, np.eye(4, 2)]))
    merged = discrete.merged()
    assert_array_equal(merged.parameters, SELECTION)
    assert_allclose(merged.phi, [[0.9295, 0.0629, -0.0029, 0.0705, 0], [0, 0.5, 0, 0, 262]])


def test_discretizing_in_the_2_norm_selects_states_with_right_angles():
    discrete = CPNModel.from_model(EXAMPLE_5).in_norm(2).discretized(1)
    assert_array_equal(discrete.parameters[:, -2:], np.eye(4, 2) * np.pi / 2)
