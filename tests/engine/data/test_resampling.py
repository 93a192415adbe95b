from itertools import pairwise

import numpy as np
import pytest
from building_anomaly import Role, Signal
from building_anomaly.arrays import DAY, Series
from building_anomaly.data.resampling import Resampler

NAN = np.nan


def resampled(signal, readings, edges):
    resampler = Resampler(signal)
    resampler.push(Series(*np.array(readings, float).T))
    parts = []
    for start, end in pairwise(edges):
        resampler.admit(end)
        parts.append(resampler.take(start, end))
    return np.concatenate(parts)


@pytest.mark.parametrize(
    ("signal", "readings", "expected"),
    [
        (Signal("s"), [(0, 1), (290, 2), (300, 3), (400, NAN), (900, 4)], [2, 3, NAN, 4]),
        (Signal("s", Role.INPUT), [(0, 0), (225, 1), (450, NAN), (900, 2)], [0.25, 1, NAN, 2]),
        (Signal("s", unit="°F"), [(0, 68)], [20] * 4),
        (Signal("s", unit="°C"), [(0, 20), (300, 85), (900, 21)], [20, NAN, NAN, 21]),
        (Signal("s", unit="°C"), [(0, 20), (300, 30), (600, 30.1)], [20, NAN, 30.1, 30.1]),
        (
            Signal("s", Role.HEATING, counter=True),
            [(0, 5), (300, 6), (600, 1), (900, 3)],
            [NAN, 12, 0, 24],
        ),
        (Signal("s", Role.HEATING, counter=True), [(0, 5), (300, 0), (600, 6)], [NAN, 0, 6, 0]),
    ],
    ids=["state", "input", "fahrenheit", "wild", "confirmed", "counter", "counter dropping out"],
)
def test_readings_become_slots(signal, readings, expected):
    np.testing.assert_allclose(resampled(signal, readings, [0, 1200]), expected)


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize(
    "signal",
    [Signal("s", unit="°C"), Signal("s", Role.INPUT), Signal("s", Role.INPUT, counter=True)],
)
def test_the_grid_does_not_depend_on_when_it_is_taken(signal, seed):
    rng = np.random.default_rng(seed)
    times = np.sort(rng.integers(0, 2880, 200) * 60)
    values = rng.choice([20, 20.5, 21, 85, NAN], 200, p=[0.3, 0.3, 0.25, 0.05, 0.1])
    readings, cuts = np.c_[times, values], np.unique(rng.integers(1, 576, 80)) * 300
    whole, pieces = (resampled(signal, readings, [0, *c, 2 * DAY]) for c in ([], cuts))
    np.testing.assert_allclose(whole, pieces)
