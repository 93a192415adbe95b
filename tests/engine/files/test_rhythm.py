"""How long a reading holds, and that the end of a file has no say in it."""

import numpy as np
import pytest
from numpy.testing import assert_array_equal

START = 1_768_176_000


def held(series, seconds):
    at = np.searchsorted(series.times, START + np.asarray(seconds), side="right") - 1
    return np.where(at >= 0, series.values[at], np.nan)


def table(seconds, cell=str):
    return ["time,a,b", *(f"{START + s},{cell(s)},0" for s in seconds)]


def test_a_hole_in_a_regular_table_is_a_gap(files):
    series = files.read(table([*range(0, 600, 60), 7200]), "a")
    assert_array_equal(held(series, [599, 600, 7199, 7200]), [540, np.nan, np.nan, 7200])


def test_the_last_row_covers_the_usual_spacing(files):
    assert files.read(table(range(0, 86400, 60)), "a").times[-1] == START + 86400


def test_a_slow_signal_does_not_stretch_the_end_past_a_fast_one(files):
    slow = files.write(["time,c", *(f"{START + s},1" for s in range(0, 86400, 3600))], "slow.csv")
    readings = files.open(table(range(0, 83400, 60)), slow).read([("a", None), ("c", None)])
    assert max(series.times[-1] for series, _ in readings) == START + 83400


def test_a_logger_that_is_seconds_late_leaves_no_gaps_but_a_hole_does(files):
    seconds = np.cumsum(np.random.default_rng(0).integers(57, 64, 500))
    series = files.read(table([*seconds, seconds[-1] + 3600]), "a")
    assert series.times[np.isnan(series.values)][:-1] - START == pytest.approx(
        [seconds[-1] + 180], 1e-3
    )


def test_a_slower_column_holds_over_the_blank_cells_between_its_reports(files):
    series = files.read(table(range(0, 7200, 60), lambda s: "" if s % 600 else s), "a")
    assert_array_equal(held(series, range(0, 7200, 60)), np.arange(0, 7200, 60) // 600 * 600)


def test_a_column_that_is_blank_for_days_is_unavailable(files):
    series = files.read(table(range(0, 400_000, 600), lambda s: "" if s > 6000 else 20), "a")
    assert_array_equal(held(series, [6599, 6600, 300_000]), [20, np.nan, np.nan])


def test_a_patchy_column_shares_the_holes_of_its_table(files):
    rng = np.random.default_rng(0)
    seconds = [*range(0, 12_000, 60), *range(20_000, 21_000, 60)]
    series = files.read(table(seconds, lambda s: "" if s and rng.random() < 0.3 else 20), "a")
    assert_array_equal(held(series, [*range(3000, 12_000, 60), 12_000]), [20] * 150 + [np.nan])


def test_a_setpoint_that_is_written_only_when_it_changes_holds(files):
    changes = {0: 20, 180_000: 16, 200_400: 21}
    series = files.read(table(range(0, 400_000, 600), lambda s: changes.get(s, "")), "a")
    assert_array_equal(held(series, [179_000, 200_000, 399_000]), [20, 16, 21])


@pytest.mark.parametrize(
    ("header", "row"),
    [
        ([], "{0}\t{1}"),
        (["time,data"], "{0},{1}"),
        (["entity_id,state,last_changed"], "data,{1},{0}"),
    ],
)
def test_a_change_only_series_holds_after_a_run_of_changes(files, header, row):
    seconds = [*range(0, 12_000, 60), 500_000]
    series = files.read([*header, *(row.format(START + s, s) for s in seconds)], "data")
    assert held(series, 499_999) == 11_940


@pytest.mark.parametrize("header", [[], ["time,value"]])
def test_a_lone_series_that_is_sampled_has_gaps(files, header):
    seconds = [*range(0, 200_000, 3600), 500_000]
    series = files.read([*header, *(f"{START + s},{s}" for s in seconds)], "data")
    assert np.isnan(held(series, 201_600))


@pytest.mark.parametrize("seed", range(30))
def test_cutting_off_rows_changes_nothing_before_the_cut(files, seed):
    rng = np.random.default_rng(seed)
    spacings = 60 + rng.integers(-3, 4, 400) * (seed % 2)
    seconds = np.cumsum(spacings * rng.choice([1, 2, 40, 4000], 400, p=[0.95, 0.02, 0.02, 0.01]))
    blank = rng.choice([0, 0.05, 0.4, 0.95])
    lines = table(seconds, lambda s: "" if s > seconds[0] and rng.random() < blank else s % 7)
    if seed % 3 == 0:
        lines = [line.rpartition(",")[0] for line in lines]
    whole = files.read(lines, "a")
    for rows in rng.integers(1, 400, 5):
        part = files.read(lines[: rows + 1], "a")
        moments = np.union1d(whole.times, part.times) - START
        moments = moments[moments <= seconds[rows - 1]]
        assert_array_equal(held(part, moments), held(whole, moments))
