import json

import numpy as np
import pytest
from building_anomaly import InputError, Signal, Zone
from building_anomaly.arrays import DAY, HOUR, Series
from building_anomaly.data.measurements import Measurements

ZONE = Zone((Signal("room", unit="°F"), Signal("valve", "heating")))


def series(*readings):
    return Series(*np.array(readings, float).reshape(-1, 2).T)


def measured(readings, until):
    measurements = Measurements(ZONE)
    measurements.feed("room", series(*readings))
    measurements.begin(until)
    measurements.extend(until)
    return measurements


def test_hourly_means_are_interpolated_in_celsius_and_a_missing_hour_stays_a_gap():
    measurements = Measurements(ZONE)
    means = series((0, 50), (HOUR, 71.6), (2 * HOUR, np.nan), (3 * HOUR, 68))
    measurements.add_hourly({"room": means, "valve": series((0, np.nan))})
    frame = measurements.frame(0, measurements.end)
    np.testing.assert_allclose(frame.values[6:18, 0], np.arange(10.5, 22), atol=1e-3)
    assert frame.coarse.tolist() == [True] * 24 + [False] * 12 + [True] * 12
    assert np.isnan(frame.values[24:36]).all()
    assert np.isnan(frame.values[:, 1]).all()


def test_hourly_means_fill_only_the_past_that_has_no_readings():
    measurements = measured([(HOUR, 68)], until=2 * HOUR)
    measurements.add_hourly({"room": series((0, 50), (HOUR, 50), (2 * HOUR, 50))})
    frame = measurements.frame(0, 3 * HOUR)
    np.testing.assert_equal(frame.values[:, 0], np.repeat([10, 20, np.nan], 12))
    assert frame.coarse.tolist() == [True] * 12 + [False] * 24


def test_no_hourly_means_do_not_start_the_grid():
    measurements = Measurements(ZONE)
    measurements.add_hourly({"room": series()})
    assert measurements.end is None


def test_readings_that_wait_survive_saving():
    before = measured([(0, 68), (700, np.nan), (1000, 69.8)], until=800)
    after = Measurements(ZONE, before.history.dump())
    after.load(json.loads(json.dumps(before.dump(), allow_nan=False)))
    after.extend(1500)
    np.testing.assert_allclose(after.frame(0, 1500).values[:, 0], [20, 20, 20, 21, 21])


def test_an_unknown_signal_and_an_impossible_span_are_refused():
    with pytest.raises(InputError, match="no signal 'hall'"):
        Measurements(ZONE).feed("hall", series())
    with pytest.raises(InputError, match="check their times"):
        measured([(0, 68)], until=20_000 * DAY)
