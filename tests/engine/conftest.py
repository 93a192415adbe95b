import numpy as np
import pytest
from building_anomaly.arrays import DAY, Series


@pytest.fixture(scope="session")
def room():
    """Return a function of days, a seed and faults (first day, last day, change of the values)."""

    def simulate(days, seed=0, faults=()):
        rng = np.random.default_rng(seed)
        times = 20_000 * DAY + np.arange(0.0, days * DAY, 300)
        day = times / DAY - 20_000
        wander = np.convolve(rng.normal(0, 0.05, len(times)), 0.97 ** np.arange(200))[: len(times)]
        values = np.round(20 + 1.5 * np.sin(2 * np.pi * day) + wander, 1)
        for first, last, change in faults:
            rows = (day >= first) & (day < last)
            values[rows] = change(values[rows])
        return Series(times, values)

    return simulate
