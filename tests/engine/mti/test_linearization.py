import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import CPModel, CPNModel, TensorModel
from numpy.testing import assert_allclose
from scipy import signal

from benchmarks import example_room

INPUTS = [2.0, 0.5]


@pytest.mark.parametrize("form", [CPNModel, CPModel, TensorModel])
def test_the_example_rooms_matrices_are_its_derivatives_by_hand(form):
    a, b, c, d = form.from_model(example_room.room()).linearized([20, 100, *INPUTS])
    assert_allclose(a, [[-0.0705 - 0.0029 * 100, 0.0629 - 0.0029 * 20], [0, -0.5]], atol=1e-12)
    assert_allclose(b, [[0.0705, 0], [0, 262]], atol=1e-12)
    assert (c.tolist(), d.any()) == ([[1, 0], [0, 1]], False)


@pytest.mark.parametrize("step", [None, 0.25])
def test_the_equilibrium_is_the_one_by_hand_in_either_kind_of_time(step):
    model = example_room.room() if step is None else example_room.room().discretized(step)
    room = (0.0629 * 262 + 0.0705 * 2) / (0.0705 + 0.0029 * 262)
    assert_allclose(model.equilibrium(INPUTS), [room, 262])


def test_scipy_simulates_a_small_step_as_the_model_does():
    model = example_room.room().discretized(0.25)
    rest, steps = model.equilibrium(INPUTS), np.tile([0.01, 0.0005], (60, 1))
    system = signal.StateSpace(*model.linearized([*rest, *INPUTS]), dt=model.sample_time)
    expected = model.simulate(rest, INPUTS + steps) - rest
    assert_allclose(signal.dlsim(system, steps)[1], expected, rtol=0.01, atol=1e-9)


def test_the_guess_chooses_among_equilibria():
    prey = CPNModel.from_terms([(0,), (1,), (0, 1)], [[2, 0, -1], [0, -3, 1]], 2, sample_time=None)
    assert_allclose(prey.equilibrium(guess=[2.5, 2.5]), [3, 2])
    assert_allclose(prey.equilibrium(guess=0.1), [0, 0], atol=1e-12)


def test_a_model_that_never_rests_has_no_equilibrium():
    with pytest.raises(InputError, match="no equilibrium"):
        CPNModel.from_terms([(0,), (1,)], [1, 1], 2).equilibrium(1)
