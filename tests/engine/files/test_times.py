from datetime import UTC, datetime, timedelta
from zoneinfo import ZoneInfo

import numpy as np
import pytest
from building_anomaly import InputError
from numpy.testing import assert_array_equal

AMBIGUOUS = ["time,room", "01/02/2026 08:00,20", "01/02/2026 09:00,21"]


def at(text):
    return datetime.fromisoformat(text).replace(tzinfo=UTC).timestamp()


def hourly(count):
    return [f"{np.datetime64('2026-01-12T00:00') + 60 * row},{row}" for row in range(count)]


@pytest.mark.parametrize(
    ("cell", "utc"),
    [
        ("2026-01-13T08:05:06.250Z", "2026-01-13 08:05:06.250"),
        ("2026-01-13 08:05-0530", "2026-01-13 13:35"),
        ("2026-01-13 08:05:00 +0100 CET", "2026-01-13 07:05"),
        ("2026-01-13 08:05 EST", "2026-01-13 13:05"),
        ("2026/1/13 8:05", "2026-01-13 08:05"),
        ("1/13/2026 12:05 AM", "2026-01-13 00:05"),
        ("1/13/2026 12:05\u202fp.m.", "2026-01-13 12:05"),
        ("13.1.26, 08.05", "2026-01-13 08:05"),
        ("13. März 2026 08:05", "2026-03-13 08:05"),
        ("Tue Jan 13 2026 08:05:00 GMT+0100 (Central European Time)", "2026-01-13 07:05"),
        ("2026-01-13 24:00", "2026-01-14 00:00"),
        ("20260113T080500Z", "2026-01-13 08:05"),
    ],
)
def test_a_stamp_gives_its_moment(files, cell, utc):
    assert files.read(["time;room", f"{cell};20"], "room").times[0] == at(utc)


def test_an_unclear_order_of_day_and_month_names_the_flag(files):
    with pytest.raises(InputError, match=r"row 2: .*'01/02/2026 08:00'.*--date-order"):
        files.read(AMBIGUOUS, "room")


@pytest.mark.parametrize(("order", "day"), [("dmy", "2026-02-01"), ("mdy", "2026-01-02")])
def test_the_date_order_settles_it(files, order, day):
    assert files.read(AMBIGUOUS, "room", date_order=order).times[0] == at(f"{day} 08:00")


def test_one_clear_date_settles_the_whole_column(files):
    assert files.read([*AMBIGUOUS, "13/02/2026 08:00,22"], "room").times[0] == at(
        "2026-02-01 08:00"
    )


def test_dotted_dates_are_day_first_and_say_so(files):
    assert files.read(["time,room", "01.02.2026,20"], "room").times[0] == at("2026-02-01")
    assert "--date-order" in files.warnings[0]


@pytest.mark.parametrize(("last", "order"), [("02/13/2026", None), ("14/02/2026", "mdy")])
def test_dates_that_contradict_the_order_are_refused(files, last, order):
    with pytest.raises(InputError, match="another order"):
        files.read(["time,room", "13/02/2026,20", f"{last},21"], "room", date_order=order)


@pytest.mark.parametrize("newest_first", [False, True])
@pytest.mark.parametrize("minutes", [7, 15, 60])
@pytest.mark.parametrize(
    ("zone", "start"),
    [
        ("Europe/Berlin", "2026-03-28 18:00"),
        ("Europe/Berlin", "2026-10-24 18:00"),
        ("America/New_York", "2026-11-01 00:00"),
        ("America/Santiago", "2026-04-04 20:00"),
        ("Australia/Lord_Howe", "2026-04-04 08:00"),
    ],
)
def test_local_times_keep_their_spacing_when_the_clocks_change(
    files, zone, start, minutes, newest_first
):
    if zone == "Australia/Lord_Howe" and minutes == 60:
        minutes = 30  # its clocks move by half an hour, so hourly rows show no repeat
    times = at(start) + 60 * np.arange(0, 900, minutes)
    rows = [f"{datetime.fromtimestamp(t, ZoneInfo(zone)):%Y-%m-%d %H:%M},{t},0" for t in times]
    series = files.read(["time,a,b", *(rows[::-1] if newest_first else rows)], "a", timezone=zone)
    assert_array_equal(series.times[:-1], times)
    assert_array_equal(series.values[:-1], times)
    assert not files.warnings


def test_each_entity_passes_the_repeated_hour_on_its_own(files):
    clocks = ["02:10", "02:50", "02:20"]
    rows = [
        f"sensor.{name},{n},2026-10-25 {clock}" for name in "ab" for n, clock in enumerate(clocks)
    ]
    series = files.read(
        ["entity_id,state,last_changed", *rows], "sensor.b", timezone="Europe/Berlin"
    )
    assert_array_equal(series.times, at("2026-10-25") + 60 * np.array([10, 50, 80]))


def test_a_time_that_the_clocks_skipped_casts_doubt_on_the_zone(files):
    files.read(["time,room", "2026-03-29 02:30,20"], "room", timezone="Europe/Berlin")
    assert "does not exist in Europe/Berlin" in files.warnings[0]


def test_of_repeated_times_the_last_row_counts(files):
    series = files.read(["time,room", *hourly(3), "2026-01-12T01:00,9"], "room")
    assert series.values[:3].tolist() == [0, 9, 2]
    assert "different values for the same time" in files.warnings[0]


@pytest.mark.parametrize("stray", ["1970-01-01T00:00", "2099-12-31T23:59", "2016-01-12T00:00", "0"])
@pytest.mark.parametrize("position", [0, 20, 48])
def test_a_stray_stamp_is_left_out(files, stray, position):
    rows = hourly(48)
    rows.insert(position, f"{stray},20")
    series = files.read(["time,room", *rows], "room")
    assert series.times[[0, -1]].tolist() == [at("2026-01-12"), at("2026-01-14")]
    assert f"row {position + 2}" in files.warnings[0]


def test_days_on_a_clock_that_was_not_set_are_left_out(files):
    rows = [row.replace("2026", "1970") for row in hourly(40)] + hourly(48)
    assert files.read(["time,room", *rows], "room").times[0] == at("2026-01-12")


def test_two_campaigns_years_apart_are_both_kept(files):
    rows = hourly(48) + [row.replace("2026", "2029") for row in hourly(24)]
    assert np.isfinite(files.read(["time,room", *rows], "room").values).sum() == 72


def test_a_span_of_decades_is_refused(files):
    rows = [f"{year}-01-13,20" for year in range(1990, 2026)]
    with pytest.raises(InputError, match=r"from 1990-01-13 to 2025-01-13.*10 years"):
        files.read(["time,room", *rows], "room")


def test_many_rows_without_a_time_are_refused(files):
    with pytest.raises(InputError, match="row 50: '12h of day 0' is not a time"):
        files.read(["time,room", *hourly(48), *(f"12h of day {n},20" for n in range(9))], "room")


def test_the_column_with_an_offset_is_preferred_unless_another_is_named(files):
    rows = ["local,time,room", f"2026-01-12 09:00,{datetime(2026, 1, 12, 8, tzinfo=UTC)},20"]
    start = datetime(2026, 1, 12, 8, tzinfo=UTC)
    assert files.read(rows, "room").times[0] == start.timestamp()
    named = files.read(rows, "room", time_column="Local")
    assert named.times[0] == (start + timedelta(hours=1)).timestamp()


def test_a_meter_that_looks_like_a_serial_day_is_a_signal(files):
    rows = [f"{45000 + n},2026-01-12 0{n}:00" for n in range(5)]
    assert files.read(["energy,time", *rows], "energy").values[0] == 45000


def test_a_download_cut_in_the_middle_of_a_stamp_loses_only_that_row(files):
    text = (
        "entity_id,state,last_changed\nsensor.a,1,2026-01-12T08:00:00.000Z\nsensor.a,2,2026-01-12"
    )
    assert files.read(text, "sensor.a").values.tolist() == [1]
