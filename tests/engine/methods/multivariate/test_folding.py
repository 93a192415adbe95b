import itertools

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.multivariate.folding import Folded, fold, known_median, merge
from building_anomaly.methods.multivariate.standardizing import Scaling


def test_the_printed_element_unfolds_to_row_95_and_column_7869():
    matrix = np.zeros((60 * 24 * 70, 11 * 10), np.int8)
    matrix[9 + 19 * 60 + 29 * 60 * 24, 3 + 4 * 11] = 1
    folded = fold(matrix, {"minute": 60, "hour": 24, "day": 70}, {"signal": 11, "room": 10})
    assert (np.argwhere(folded.values) + 1).tolist() == [[10, 20, 30, 4, 5]]
    unfolded = folded.unfold(["room", "minute"], ["signal", "hour", "day"])
    assert (np.argwhere(unfolded.matrix) + 1).tolist() == [[95, 7869]]


@pytest.mark.parametrize("seed", range(25))
def test_folding_and_any_unfolding_can_be_undone(seed):
    rng = np.random.default_rng(seed)
    time, structure = (
        {axis: int(rng.integers(1, 5)) for axis in axes[: rng.integers(1, 4)]}
        for axes in (("hour", "day", "week"), ("signal", "room", "floor"))
    )
    matrix = rng.normal(size=[np.prod(list(axes.values())) for axes in (time, structure)])
    folded = fold(matrix, time, structure)
    assert np.array_equal(folded.unfold(list(time), list(structure)).matrix, matrix)
    others = rng.permutation([axis for axis in folded.axes if axis != "signal"]).tolist()
    for cut in range(1, len(others) + 1):
        view = folded.unfold(others[:cut], [*others[cut:], "signal"])
        back = fold(view.matrix, view.rows, view.columns).unfold(list(time), list(structure))
        assert np.array_equal(back.matrix, matrix)


@pytest.mark.parametrize(
    ("rows", "columns", "message"),
    [(["signal"], ["day"], "must be columns"), (["day"], ["day"], "share out")],
)
def test_a_meaningless_unfolding_is_refused(rows, columns, message):
    with pytest.raises(InputError, match=message):
        Folded(np.zeros((2, 3)), ("day", "signal")).unfold(rows, columns)


def test_hourly_rooms_merge_with_daily_weather_by_day_only():
    rooms = fold(np.ones((24 * 5, 2)), {"hour": 24, "day": 5}, {"signal": 2})
    weather = fold(np.zeros((5, 3)), {"day": 5}, {"signal": 3}).unfold(["day"], ["signal"])
    matrix, signals = merge([rooms.unfold(["day"], ["hour", "signal"]), weather])
    assert matrix.shape == (5, 51)
    assert signals.tolist() == [0] * 24 + [1] * 24 + [2, 3, 4]
    with pytest.raises(InputError, match="same rows"):
        merge([rooms.unfold(["hour", "day"], ["signal"]), weather])


def test_each_scaling_equalizes_what_it_should():
    rng, groups = np.random.default_rng(0), np.array([0, 0, 0, 1, 1])
    matrix = rng.normal([1, 5, 9, 100, 200], [1, 2, 3, 10, 30], (200, 5))
    auto, continuous, group, block = (
        Scaling.of(matrix, method, groups).apply(matrix)
        for method in ("auto", "continuous", "group", "block")
    )
    assert auto.std(axis=0, ddof=1) == pytest.approx(1)
    for scaled in (auto, group, block):
        assert scaled.mean(axis=0) == pytest.approx(0, abs=1e-9)
    for columns in (groups == 0, groups == 1):
        assert continuous[:, columns].mean() == pytest.approx(0, abs=1e-9)
        assert continuous[:, columns].std(ddof=1) == pytest.approx(1)
        assert group[:, columns].var(axis=0, ddof=1).mean() == pytest.approx(1)
        assert block[:, columns].var(axis=0, ddof=1).sum() == pytest.approx(1)
    assert group[:, 2].std() > 2 * group[:, 0].std()


def test_gaps_and_constants_do_not_spoil_other_columns():
    matrix = np.array([[1, 7, np.nan], [np.nan, 7, np.nan], [3, 7, np.nan]])
    for method in ("auto", "continuous", "group"):
        scaling = Scaling.of(matrix, method)
        assert scaling.apply(matrix)[0, :2] == pytest.approx([-(0.5**0.5), 0])
        np.testing.assert_allclose(scaling.undo(scaling.apply(matrix)), matrix)
    np.testing.assert_equal(known_median(matrix), [2, 7, np.nan])


def test_the_median_of_what_is_known_is_numpys():
    rng = np.random.default_rng(1)
    for rows, share in itertools.product((1, 4, 7), (0, 0.4)):
        values = np.where(rng.random((rows, 9)) < share, np.nan, rng.normal(size=(rows, 9)))
        values[0] = 1
        assert known_median(values) == pytest.approx(np.nanmedian(values, axis=0))
