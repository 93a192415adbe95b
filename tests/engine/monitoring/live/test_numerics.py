"""The live clock's arithmetic against independent libraries and known answers."""

import numpy as np
import pytest
from building_anomaly.data.frame import PER_DAY
from building_anomaly.monitoring.live.filters import lag, mixed_lags, trailing_sums
from building_anomaly.monitoring.live.limits import HORIZONS, TESTS, learn_limits
from building_anomaly.monitoring.live.reference import WHITENING, fit_reference, whitened
from building_anomaly.monitoring.live.terms import Group, design
from building_anomaly.mti import CPNModel
from scipy import signal, stats

from tests.engine.monitoring.live.rooms import Room


@pytest.mark.parametrize("hours", [0.1, 1.0, 8.0])
def test_the_lag_equals_scipy_s_filter(hours):
    values, keep = np.random.default_rng(0).normal(size=(500, 3)), np.exp(-1 / (12 * hours))
    expected = signal.lfilter([1 - keep], [1, -keep], values, axis=0)
    np.testing.assert_allclose(lag(values, hours), expected, atol=1e-12)


@pytest.mark.parametrize("slots", [5, 32, 3001])
def test_the_fit_whitens_every_other_slot_as_the_live_clock_does(slots):
    signals = np.random.default_rng(0).normal(1, size=(3, slots))
    expected = whitened(signals.T)[::2].T
    np.testing.assert_allclose(mixed_lags(signals, WHITENING, 2), expected, atol=1e-12)


def test_trailing_sums_equal_a_convolution():
    values = np.random.default_rng(0).normal(size=200)
    expected = [np.convolve(values, np.ones(rows))[:200] for rows in HORIZONS]
    np.testing.assert_allclose(trailing_sums(values, HORIZONS).T, expected, atol=1e-12)


@pytest.mark.parametrize("days", [7, 90])
def test_white_noise_passes_the_limits_no_more_often_than_asked(days):
    residual, every = (
        np.random.default_rng(days).normal(size=42 * PER_DAY),
        np.ones(42 * PER_DAY, bool),
    )
    limits = learn_limits(
        residual,
        np.arange(len(residual)) / 12 % 24,
        every,
        every,
        resolution=0,
        is_temperature=False,
        knows_plant=False,
        false_alarm_days=days,
    )
    per_day = PER_DAY / HORIZONS * stats.norm.sf(limits.alarm / np.sqrt(HORIZONS))
    assert (per_day < 1 / (TESTS * days)).all()


@pytest.mark.parametrize("seed", range(3))
def test_the_fit_finds_a_room_under_thermostat_control_and_is_a_cpn_model(seed):
    room = Room(days=14, seed=seed)
    room.gains[:] = 0.2  # unmeasured sun would leave the truth undetermined
    room.run()
    monitor = room.watch(detector="cpn")
    frame = monitor.trace(room.times[0], room.times[-1]).frame
    terms, none = design(monitor.zone, 0, frame), np.zeros(len(frame), bool)
    model, _, _ = fit_reference(terms, np.ones(len(frame)), none, none)
    heating, loss = (model.gain(terms.terms, group) for group in (Group.HEATING, Group.OUTDOOR))
    assert heating / loss == pytest.approx(3.4 / 0.07, rel=0.2)

    size = len(terms.terms)
    cpn = CPNModel.from_terms([(n,) for n in range(size)], model.coefficients, size)
    predicted = cpn.evaluate(terms.matrix[1:] - model.centre)[:, 0]
    np.testing.assert_allclose(predicted, model.parts(terms)[1:].sum(axis=1), atol=1e-12)
