import numpy as np
import pytest
from building_anomaly.data.frame import held
from building_anomaly.data.gaps import coarsened, known_mean, known_median, median

NAN = np.nan


@pytest.mark.parametrize("rows", [1, 4, 7])
@pytest.mark.parametrize("share", [0, 0.4])
def test_the_mean_and_the_median_of_what_is_known_are_numpys(rows, share):
    rng = np.random.default_rng(rows)
    values = np.where(rng.random((rows, 9)) < share, NAN, rng.normal(size=(rows, 9)))
    values[0] = 1
    assert known_median(values) == pytest.approx(np.nanmedian(values, axis=0))
    assert median(whole := values[~np.isnan(values)]) == np.median(whole)
    for axis in (0, 1, (0, 1)):
        assert known_mean(values, axis) == pytest.approx(np.nanmean(values, axis))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("statistic", [known_mean, known_median])
@pytest.mark.parametrize("rows", [0, 3])
def test_nothing_known_gives_a_gap_or_the_stand_in_and_no_warning(statistic, rows):
    np.testing.assert_equal(statistic(np.full((rows, 2), NAN)), [NAN, NAN])
    np.testing.assert_equal(statistic(np.full((rows, 2), NAN), empty=7), [7, 7])


def test_a_coarser_row_needs_half_of_its_rows():
    values = np.array([1, 3, NAN, NAN, 5, NAN, NAN, NAN, 9])
    np.testing.assert_equal(coarsened(values, 4), [2, NAN])


def test_a_value_is_held_through_the_first_rows_of_each_gap_in_its_own_column():
    values = np.array([[NAN, 1, NAN, NAN, NAN, 2, NAN], [3, NAN, 4, 5, NAN, NAN, NAN]]).T
    np.testing.assert_equal(held(values, 2).T, [[NAN, 1, 1, 1, NAN, 2, 2], [3, 3, 4, 5, 5, 5, NAN]])
