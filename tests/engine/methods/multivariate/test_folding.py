import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.methods.multivariate.folding import Folded, fold, merge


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


@pytest.mark.parametrize(
    ("time", "message"), [({"signal": 4}, "name of its own"), ({"day": 5}, r"shape \(5, 2\)")]
)
def test_axes_that_do_not_describe_the_matrix_are_refused(time, message):
    with pytest.raises(InputError, match=message):
        fold(np.zeros((4, 2)), time, {"signal": 2})
