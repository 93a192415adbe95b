import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import identify_windows
from numpy.testing import assert_allclose, assert_array_equal

TRUE, GAIN = np.array([0.7, 0.3, -0.1]), 1.1


def windows(count=4, steps=96, noise=0.01):
    random = np.random.default_rng(0)
    z = random.random((count, steps, 3))
    for k in range(steps - 1):
        z[:, k + 1, 0] = GAIN * (1 - np.abs(TRUE) + TRUE * z[:, k]).prod(axis=1)
        z[:, k + 1, 0] += random.normal(0, noise, count)
    return z[..., :1], z[..., 1:]


@pytest.mark.parametrize("rank", [1, 2])
@pytest.mark.parametrize("method", ["als", "nonlinear", "full_tensor"])
def test_every_method_and_rank_gives_comparable_parameters(method, rank):
    fits = identify_windows(*windows(noise=1e-4), method=method, rank=rank)
    assert_allclose(fits.parameters, np.broadcast_to(TRUE, (4, 1, 3)), atol=0.01)
    assert_allclose(fits.gains, GAIN, atol=0.01)


@pytest.mark.parametrize("options", [{}, {"nonnegative": True}, {"rank": 2}, {"starts": 3}])
def test_a_window_does_not_depend_on_the_others(options):
    x, u = windows(6)
    together, alone = identify_windows(x, u, **options), identify_windows(x[4:5], u[4:5], **options)
    assert_array_equal(together.parameters[4:5], alone.parameters)


def test_padding_changes_nothing():
    x, u = windows()
    short = identify_windows(x[:, :60], u[:, :60])
    x[:, 60:] = np.nan
    assert_allclose(identify_windows(x, u).parameters, short.parameters, atol=1e-9)


def test_a_weight_of_zero_removes_the_prediction_of_that_sample():
    x, u = windows(noise=0)
    x[:, -1] = 50
    weights = np.ones((4, 96))
    weights[:, -1] = 0
    fits = identify_windows(x, u, weights=weights)
    assert_allclose(fits.parameters[0, 0], TRUE, atol=1e-8)
    assert (fits.samples == 94).all()


@pytest.mark.parametrize("rank", [1, 2])
@pytest.mark.parametrize("method", ["als", "nonlinear", "full_tensor"])
def test_windows_without_enough_data_are_nan_and_spoil_no_other(method, rank):
    x, u = windows()
    x[0], u[1, 3:], x[2] = np.nan, np.inf, 0
    fits = identify_windows(x, u, method=method, rank=rank)
    assert np.isnan(fits.parameters[:2]).all()
    assert np.isnan(fits.cost[:2]).all()
    assert np.isinf(fits.uncertainty[:3]).all()
    assert not fits.converged[:2].any()
    assert_array_equal(fits.samples[:, 0], [0, 3, 95, 95])
    assert np.isfinite(fits.parameters[2:]).all()


def test_no_windows_give_empty_results():
    assert identify_windows(np.ones((0, 9, 1)), np.ones((0, 9, 2))).parameters.shape == (0, 1, 3)


@pytest.mark.parametrize(("norm", "rank"), [(1, 1), (2, 1), (1, 2)])
def test_uncertainty_matches_the_scatter_between_windows(norm, rank):
    fits = identify_windows(*windows(200), norm=norm, rank=rank)
    assert_allclose(np.median(fits.uncertainty, axis=0), fits.parameters.std(axis=0), rtol=0.2)


@pytest.mark.parametrize("level", [0, 0.4])
def test_a_constant_signal_keeps_its_start_and_is_undetermined(level):
    x, u = windows()
    u = np.dstack([u, np.full((4, 96, 1), level)])
    fits = identify_windows(x, u, start=[[0, 0, 0, 0.25]])
    assert_allclose(fits.parameters[..., 3], 0.25)
    assert np.isinf(fits.uncertainty[..., 3]).all()
    assert (fits.uncertainty[..., :3] < 0.05).all()


def test_a_start_that_is_zero_throughout_does_not_silence_the_model():
    x, u = windows(noise=0)
    fits = identify_windows(x, np.dstack([u, np.zeros((4, 96, 1))]), start=[[1, -1, 1, 1]])
    assert_allclose(fits.parameters[0, 0, :3], TRUE, atol=1e-7)


def test_structural_zeros_have_no_uncertainty():
    fits = identify_windows(*windows(), structure=[[True, False, True]])
    assert not fits.parameters[..., 1].any()
    assert not fits.uncertainty[..., 1].any()
    assert fits.uncertainty[..., [0, 2]].all()


def test_nonnegative_parameters_rest_on_the_bound():
    x, u = windows()
    fits = identify_windows(x, u, nonnegative=True)
    without = identify_windows(x, u[..., :1])
    assert not fits.parameters[..., 2].any()
    assert_allclose(fits.parameters[..., :2], without.parameters, atol=1e-4)


@pytest.mark.parametrize("method", ["als", "nonlinear", "full_tensor"])
def test_shrinkage_moves_from_the_data_to_the_prior(method):
    x, u = windows(noise=0)
    prior = np.array([[0.5, 0.1, 0.2]])
    found = [
        identify_windows(x, u, prior=(prior, [0.8]), shrinkage=worth, method=method)
        for worth in (0, 1, 30, 1e8)
    ]
    assert_allclose(found[0].parameters[0, 0], TRUE, atol=1e-6)
    assert_allclose(found[-1].parameters[0], prior, atol=1e-4)
    assert (np.diff([fits.cost for fits in found], axis=0) > 0).all()
    assert (found[-1].samples == 95).all()


def test_the_prior_fills_in_what_a_window_leaves_open():
    x, u = windows(noise=0)
    u = np.dstack([u, np.ones((4, 96, 1))])
    fits = identify_windows(x, u, prior=([[*TRUE, 0.3]], [GAIN]), shrinkage=0.1, start=0)
    assert_allclose(fits.parameters[..., 3], 0.3, atol=1e-6)
    assert np.isinf(fits.uncertainty[..., 3]).all()


def test_a_prior_that_is_nan_has_no_pull():
    x, u = windows(noise=0)
    fits = identify_windows(x, u, prior=(np.full((1, 3), np.nan), [np.nan]), shrinkage=100)
    assert_allclose(fits.parameters[0, 0], TRUE, atol=1e-7)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"shrinkage": 1}, "needs a prior"),
        ({"shrinkage": -1}, "0 or more"),
        ({"start": [[2, 0, 0]]}, r"within \[-1, 1\]"),
        ({"start": [0, 0]}, "start must have the shape"),
        ({"norm": 0}, "1 or 2"),
    ],
)
def test_bad_options_name_the_cause(options, message):
    with pytest.raises(InputError, match=message):
        identify_windows(*windows(), **options)
