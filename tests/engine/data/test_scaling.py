import json

import numpy as np
import pytest
from building_anomaly.data.scaling import Ranges


@pytest.fixture
def room():
    return np.random.default_rng(0).uniform(18, 22, (2000, 1))


def test_readings_scale_to_the_unit_interval(room):
    scaled = Ranges.of(room).scale(room)
    assert scaled.min() == pytest.approx(0, abs=0.02)
    assert scaled.max() == pytest.approx(1, abs=0.02)


@pytest.mark.parametrize("wild", [85, -127, 0])
def test_a_wild_reading_neither_stretches_the_range_nor_is_scaled(room, wild):
    clean = Ranges.of(room)
    room[100:110] = wild
    ranges = Ranges.of(room)
    assert ranges.span == pytest.approx(clean.span, abs=0.05)
    assert np.isnan(ranges.scale(room)[100:110]).all()


def test_a_range_stays_fixed_until_readings_outgrow_it(room):
    ranges = Ranges.of(room)
    assert ranges.updated(room + 0.5).dump() == ranges.dump()
    assert ranges.updated(room + 3).high == pytest.approx(25, abs=0.1)


def test_a_range_outlasts_a_summer_without_heating():
    ranges = Ranges.of(np.linspace(0, 100, 50)[:, None])
    assert ranges.updated(np.zeros((50, 1))).dump() == [[0, 100]]
    assert ranges.updated(np.full((50, 1), np.nan)).dump() == [[0, 100]]


def test_a_switch_that_is_rarely_on_keeps_both_levels():
    switch = np.zeros((1000, 1))
    switch[:3] = 1
    assert Ranges.of(switch).dump() == [[0, 1]]


def test_unseen_and_constant_signals_survive_strict_json():
    ranges = Ranges.of(np.array([[np.nan, 5.0]] * 3))
    loaded = Ranges.load(json.loads(json.dumps(ranges.dump(), allow_nan=False)))
    np.testing.assert_array_equal(loaded.scale(np.array([[1.0, 5.0]])), [[np.nan, 0]])
    assert loaded.completed(np.array([[1.0, 9.0], [3.0, 9.0]])).dump() == [[1, 3], [5, 5]]
