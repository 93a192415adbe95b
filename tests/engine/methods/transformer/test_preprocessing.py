import numpy as np
from building_anomaly.methods.transformer.preprocessing import (
    Extent,
    Scale,
    Timeline,
    dropped_inputs,
)


def test_steps_are_means_of_their_known_rows_and_absent_rows_are_gaps():
    times = 300.0 * np.array([1, 2, 3, 4, 5, 6, 10, 11, 12])
    values = np.array([1, 2, 6, np.nan, 4, 8, 1, 1, 4])[:, None]
    span = Extent(4, 3)
    timeline = Timeline(times, times / 86400, values).averaged(span)
    steps, clock = timeline.cut(span, times[-1:])
    np.testing.assert_array_equal(steps.ravel(), [3, 6, np.nan, 2])
    np.testing.assert_allclose(clock.ravel() * 96, [1, 2, 3, 4])


def test_gappy_constant_and_duplicate_inputs_are_left_out_but_no_state():
    a, b, c = np.random.default_rng(0).normal(size=(3, 1000))
    rows = np.arange(1000)
    gappy, patchy = np.where(rows < 160, np.nan, c), np.where(rows < 140, np.nan, c)
    values = np.column_stack([a, a, a, b, 0.2 * c - b, gappy, patchy, 0 * a])
    assert dropped_inputs(values, states=2) == {4: "duplicate", 5: "missing", 7: "constant"}


def test_signals_are_standardized_and_a_steady_one_is_not_blown_up():
    values = np.random.default_rng(0).normal([20, 21, 5], [3, 1e-3, 1], (500, 3))
    timeline = Timeline(np.arange(500.0), np.zeros(500), values)
    scaled = Scale.of(values, [True] * 3, dropped=[2]).apply(timeline).values
    np.testing.assert_allclose(scaled[:, :2].mean(axis=0), 0, atol=1e-5)
    np.testing.assert_allclose(scaled[:, :2].std(axis=0), [1, 0.01], atol=1e-3)
    assert np.isnan(scaled[:, 2]).all()
