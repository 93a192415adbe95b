import numpy as np
from building_anomaly.arrays import DAY
from building_anomaly.data.history import History

NAN = np.nan
WEEK = 7 * DAY


def weeks(*numbers):
    history = History(1, 14)
    for number in numbers:
        history.write(number * WEEK, np.ones((2, 1)))
    return history


def test_saved_history_comes_back_as_written_to_a_thousandth():
    values = np.random.default_rng(0).normal(20, 2, (5000, 3))
    values[100:300, 1] = NAN
    history = History(3, 14)
    history.write(DAY, values)
    kept = history.read(DAY, DAY + 5000 * 300)
    np.testing.assert_allclose(kept, values, atol=1e-3)
    np.testing.assert_array_equal(History(3, 14, history.dump()).read(DAY, DAY + 5000 * 300), kept)


def test_a_week_of_gaps_takes_no_room():
    history = weeks(0)
    history.write(WEEK, np.full((9, 1), NAN))
    assert history.spans() == [(0, WEEK)]


def test_old_weeks_are_forgotten_unless_they_are_to_be_kept():
    history = weeks(0, 1, 2, 3)
    history.forget(3.5 * WEEK, keep=[(WEEK + DAY, WEEK + 2 * DAY)])
    assert set(history.dump()) == {1, 3}


def test_the_week_that_was_written_last_is_forgotten_too():
    history = weeks(0)
    history.forget(WEEK)
    assert history.dump() == {}


def test_a_forgotten_week_that_is_written_again_holds_the_new_rows():
    history = weeks(0, 1)
    history.read(0, 600)
    history.forget(WEEK)
    history.write(0, np.full((1, 1), 5.0))
    history.dump()
    np.testing.assert_equal(history.read(0, 600), [[5], [NAN]])
