"""The habits of loggers and of published data sets."""

from datetime import UTC, datetime, timedelta

import numpy as np
import pytest
from building_anomaly import InputError
from numpy.testing import assert_array_equal

START = datetime(2026, 1, 12, 22, tzinfo=UTC)


def rows(write, minutes=60, count=30):
    times = [START + timedelta(minutes=minutes * row) for row in range(count)]
    return times, [write(time, 20.5 + row) for row, time in enumerate(times)]


def assert_read(files, header, write, minutes=60, names=("room",)):
    times, lines = rows(write, minutes)
    recording = files.open([*header, *lines])
    assert recording.names == list(names)
    series = recording.read([(names[0], None)])[0].series
    assert_array_equal(series.times[:-1], [time.timestamp() for time in times])
    assert_array_equal(series.values[:-1], 20.5 + np.arange(30))
    assert files.warnings == []


@pytest.mark.parametrize("mark", ["-999", "-9999", "-999.9", "-9999.0", "-99999", "-999 °C"])
def test_a_placeholder_is_a_gap_with_a_warning(files, mark):
    _, lines = rows(lambda time, value: f"{time},{mark if value in (21.5, 25.5) else value},1")
    series = files.read(["time,room,valve", *lines], "room")
    assert np.flatnonzero(np.isnan(series.values[:30])).tolist() == [1, 5]
    (warning,) = files.warnings
    assert f"row 3, 'room': '{mark}' is taken to mark a missing value; such cells (2)" in warning


def test_a_signal_that_gets_as_low_keeps_minus_999_and_loses_minus_9999(files):
    watts = [200, -700, -999, -1200, -9999, 999]
    _, lines = rows(lambda time, value: f"{time},{watts[int(value) - 20]}", count=6)
    values = files.read(["time,grid", *lines], "grid").values[:6]
    assert_array_equal(values, [200, -700, -999, -1200, np.nan, 999])


def _minutes(time):
    return time.hour * 60 + time.minute


@pytest.mark.parametrize(
    ("name", "minutes", "clock"),
    [
        ("Time", 30, lambda t: f"{t:%H%M}"),
        ("Time", 15, lambda t: t.hour * 100 + t.minute),
        ("HrMn", 60, lambda t: f"{t.hour * 100}.0"),
        ("Time (UTC)", 10, lambda t: int(f"{t:%H%M%S}")),
        ("Hour", 60, lambda t: t.hour),
        ("Stunde", 60, lambda t: f"{t:%H}"),
        ("hour", 15, lambda t: _minutes(t) / 60),
        ("Time", 30, lambda t: f"{t:%H.%M}"),
        ("Time", 30, lambda t: f"{t:%H.%M.%S}"),
        ("Time", 10, lambda t: round(_minutes(t) / 1440, 6)),
        ("Hour,Minute", 5, lambda t: f"{t.hour},{t.minute}"),
        ("", 60, lambda t: t.hour),
    ],
)
def test_a_bare_number_beside_a_date_is_the_time_of_day(files, name, minutes, clock):
    assert_read(files, [f"Date,{name},room"], lambda t, v: f"{t:%Y-%m-%d},{clock(t)},{v}", minutes)


def test_hour_24_ends_its_day(files):
    def write(time, value):
        before = time - timedelta(hours=1)
        return f"{before:%Y%m%d};{before.hour + 1};{value}"

    assert_read(files, ["date;hour;room"], write)


def test_a_serial_day_takes_a_time_of_day(files):
    def write(time, value):
        return f"{25569 + int(time.timestamp() // 86400)},{time:%H:%M},{value}"

    assert_read(files, ["date,time,room"], write)


def test_hours_in_a_table_of_days_are_a_measurement(files):
    _, lines = rows(lambda time, value: f"{time:%Y-%m-%d},{int(value) % 24},{value}", 1440)
    assert files.open(["date,hour,room", *lines]).names == ["hour", "room"]


def test_a_number_that_is_no_time_of_day_is_refused(files):
    _, lines = rows(lambda time, value: f"{time:%Y-%m-%d},{_minutes(time)},{value}", 10)
    with pytest.raises(InputError, match="is not a time"):
        files.read(["date,time,room", *lines], "room")


@pytest.mark.parametrize(
    ("header", "mark"),
    [
        (["#date,time,room"], ","),
        (["# Logger 5, hall", "# date;time;room"], ";"),
        (["# date time room"], " "),
        (["#\tdate\ttime\troom"], "\t"),
        (["// date,time,room"], ","),
        (["#  1:Date 2:Time 3:room"], " "),
        (["1. Date,2. Time,3. room"], ","),
    ],
)
def test_names_are_found_behind_comment_marks_and_numbers(files, header, mark):
    assert_read(files, header, lambda t, v: mark.join([f"{t:%Y-%m-%d}", f"{t:%H:%M}", str(v)]))


def test_a_name_may_still_be_given_with_its_mark(files):
    _, lines = rows(lambda time, value: f"{time},{value}")
    assert files.read(["#time,room", *lines], "room", time_column="#time").values[0] == 20.5


@pytest.mark.parametrize("stamp", [str, lambda time: f"{time.timestamp():.0f}"])
@pytest.mark.parametrize(
    ("header", "line", "names"),
    [
        ("room,,valve", "{1},{0},1", ["room", "valve"]),
        ("room,valve,", "{1},1,{0}", ["room", "valve"]),
        ("room,valve", "{1},1,{0}", ["room", "valve"]),
        ("room,", "{1},{0}", ["room"]),
        ('"date","room"', '"7",{0},{1}', ["room"]),
        (None, "{1},{0}", ["data"]),
    ],
)
def test_a_time_column_without_a_name_is_found_in_any_place(files, stamp, header, line, names):
    assert_read(files, [header] if header else [], lambda t, v: line.format(stamp(t), v), 60, names)


def test_text_of_the_same_name_in_another_file_hides_no_signal(files, tmp_path):
    files.write(["time,room,valve", *rows(lambda t, v: f"{t},{v},1")[1]], "a.csv")
    files.write(["time,valve,level", *rows(lambda t, v: f"{t},type {v},{v}")[1]], "b.csv")
    recording = files.open(tmp_path)

    assert set(recording.read_numeric()) == {"room", "valve", "level"}
    assert recording.read([("valve", None)])[0].series.values[0] == 1
    assert all("b.csv, row 2, 'valve'" in warning for warning in files.warnings)
    assert len(files.warnings) == 2
