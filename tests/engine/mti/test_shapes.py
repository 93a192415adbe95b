"""The forms in which data may come, and in which models come back."""

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import CPNModel, cut_windows, identify, identify_tensor, identify_windows
from numpy.testing import assert_allclose, assert_array_equal

KNOWN = CPNModel([[0.8], [0.3]], [[1.05]])


def run(steps, seed=0):
    u = np.random.default_rng(seed).random(steps)
    return KNOWN.simulate(seed / 4, u)[:, 0], u


def test_one_state_and_one_input_need_no_second_axis():
    x, u = run(40)
    assert_allclose(identify(x, u).model.parameters, KNOWN.parameters, atol=1e-7)
    assert_allclose(identify_tensor(x, u).model.simulate(x[0], u)[:, 0], x, atol=1e-7)
    fits = identify_windows(cut_windows(x, 20), cut_windows(u, 20))
    assert_allclose(fits.parameters, [[[0.8, 0.3]]] * 2, atol=1e-6)


@pytest.mark.parametrize("objective", ["one_step", "simulation"])
@pytest.mark.parametrize("lengths", [(30, 7, 12), (15, 15)])
def test_experiments_are_fitted_together_and_no_step_leads_from_one_to_the_next(objective, lengths):
    x, u = zip(*(run(steps, seed) for seed, steps in enumerate(lengths)), strict=True)
    weights = [np.ones(steps) for steps in lengths]
    fit = identify([part[:, None] for part in x], list(u), weights=weights, objective=objective)
    assert fit.samples[0] == sum(lengths) - len(lengths)
    assert_allclose(fit.model.parameters, KNOWN.parameters, atol=1e-7)


def test_windows_may_be_of_unequal_length():
    x, u = zip(run(30), run(12, 1), strict=True)
    fits = identify_windows(list(x), list(u))
    assert fits.samples.tolist() == [[29], [11]]
    assert_allclose(fits.parameters, [[[0.8, 0.3]]] * 2, atol=1e-6)


def test_experiments_whose_inputs_have_other_lengths_are_refused():
    with pytest.raises(InputError, match=r"inputs must have the lengths \[5, 6\]"):
        identify([np.ones(5), np.ones(6)], [np.ones(6), np.ones(5)])


@pytest.mark.parametrize("objective", ["one_step", "simulation"])
def test_a_model_without_inputs_is_identified_and_simulated(objective):
    cooling = [5 + start * 0.9 ** np.arange(steps) for start, steps in ((15, 20), (3, 9))]
    model = identify(cooling, objective=objective).model
    assert_allclose(model.simulate(20, None, samples=20)[:, 0], cooling[0], atol=1e-6)
    assert model.equilibrium() == pytest.approx([5])
    with pytest.raises(InputError, match="number of samples"):
        model.simulate(20, None)
    with pytest.raises(InputError, match=r"shape \(T, 1\)"):
        KNOWN.simulate(0, None, samples=5)


@pytest.mark.parametrize("call", [identify, identify_tensor])
def test_without_a_sample_time_the_model_is_a_derivative_per_sample(call):
    x = 20 + 3 * 0.98 ** np.arange(100)
    fit = call(x, sample_time=None)
    assert fit.model.evaluate([21]) == pytest.approx([-0.02])
    assert_allclose(fit.model.simulate(23, None, np.arange(100))[:, 0], x, atol=0.02)
    assert_allclose(fit.model.discretized(1).simulate(23, None, samples=100)[:, 0], x, atol=1e-6)
    numbers = fit.model.parameters if call is identify else fit.model.tensor
    assert fit.uncertainty.shape == numbers.shape


@pytest.mark.parametrize("options", [{}, {"rank": 2, "norm": 2}, {"shared": True, "rank": 2}])
def test_a_windows_model_has_that_windows_cost(options):
    z = np.random.default_rng(0).random((3, 40, 4))
    structure = [[1, 0, 1, 1], [1, 1, 0, 0]]
    fits = identify_windows(z[..., :2], z[..., 2:], structure=structure, **options)
    model = fits.model(-1, sample_time=60, names="abcd")
    errors = model.evaluate(z[-1, :-1]) - z[-1, 1:, :2]
    assert_allclose((errors**2).sum(axis=0), fits.cost[-1])
    assert (model.sample_time, model.names) == (60, tuple("abcd"))
    assert_array_equal(fits.parameters[-1] != 0, structure)


def test_a_window_without_a_model_says_so():
    fits = identify_windows(np.full((1, 9), np.nan))
    with pytest.raises(InputError, match="too little data for a model of x1"):
        fits.model(0)
    with pytest.raises(InputError, match="none is number 1"):
        fits.model(1)


def test_shared_terms_in_windows_are_those_of_identify():
    z = np.random.default_rng(0).random((2, 40, 3))
    fits = identify_windows(z[..., :2], z[..., 2:], shared=True, norm=2)
    alone = identify(z[1, :, :2], z[1, :, 2:], shared=True, norm=2).model
    assert_allclose(fits.parameters[1], [alone.parameters[:, 0]] * 2)
    assert_allclose(fits.gains[1], alone.phi[:, 0])


def test_windows_follow_each_other_or_move_by_their_stride():
    assert cut_windows(range(7), 3).tolist() == [[0, 1, 2], [3, 4, 5]]
    assert cut_windows(np.ones((600, 2)), 30, 1).shape == (571, 30, 2)
    for arguments, message in (((8,), "no 8 samples"), ((3, 0), "'stride' must be")):
        with pytest.raises(InputError, match=message):
            cut_windows(range(7), *arguments)
