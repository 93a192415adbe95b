import numpy as np
import pytest
from building_anomaly.methods.transformer.networks import Comparison
from building_anomaly.methods.transformer.scores import (
    CHARTS,
    limits,
    straightness,
    weighted_errors,
)

STEPS = np.arange(96.0)[None, :, None]
WAVE = np.sin(STEPS / 3)


def test_errors_are_weighted_by_attention_and_outlast_a_crossing():
    line = np.zeros_like(WAVE)
    scores = weighted_errors(Comparison(line, WAVE, line + 1), 16)
    assert np.abs(WAVE).min() == 0
    assert scores[15:].min() > 0.5
    np.testing.assert_allclose(weighted_errors(Comparison(line, WAVE, line + 2), 16), 2 * scores)


@pytest.mark.parametrize("slope", [0, 0.3])
def test_a_line_of_any_slope_stands_out_only_where_movement_was_expected(slope):
    line, notable = 20 + slope * STEPS, np.ones(1)
    line[0, 40:44] = np.nan
    assert straightness(Comparison(line, WAVE, WAVE), 32, notable)[31:].min() > 25
    assert straightness(Comparison(line, -STEPS, WAVE), 32, notable)[31:].max() < 0.01
    assert straightness(Comparison(line + WAVE, WAVE, WAVE), 32, notable)[31:].max() < 1


def test_each_signal_has_its_own_limit_once_it_has_enough_scores():
    peaks = np.random.default_rng(0).exponential([1, 10, 1e-6, 1], (500, len(CHARTS), 4))
    peaks[20:, :, 3] = np.nan
    usual, limit = limits(peaks, np.ones(4), 1e-4)[:, 0]
    assert limit[:2] == pytest.approx(-np.log(1e-4) * np.array([1, 10]), rel=0.35)
    assert limit[2] == CHARTS[0].least
    assert (usual[:3] < limit[:3]).all()
    assert np.isnan(limit[3])
