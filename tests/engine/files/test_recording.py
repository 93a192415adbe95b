import gzip
import io
import zipfile
from pathlib import Path

import numpy as np
import pytest
from building_anomaly import InputError
from building_anomaly.files import limits, sheets
from numpy.testing import assert_array_equal

DATA = Path(__file__).parents[4] / "shared" / "data"
needs_data = pytest.mark.skipif(not DATA.is_dir(), reason="the public measurements are absent")

HISTORY = [
    "entity_id,state,last_changed,current_temperature,hvac_action,target_temp_low,temperature",
    "climate.hall,heat,2026-01-12T08:00:00.000Z,19.5,heating,,21",
    "climate.hall,unavailable,2026-01-12T09:00:00.000Z,,,,",
    "climate.hall,cool,2026-01-12T10:00:00.000Z,24,cooling,,22",
    "sensor.outdoor,4.5,2026-01-12T08:00:00.000Z",
    'input_select.mode,"away, long",2026-01-12T11:00:00.000Z',
]
SOURCES = [
    "id,source,time,room,valve",
    *(f"7,meter,2026-01-12 08:{minute}5,18," for minute in range(6)),
    *(f"7,bms,2026-01-12 08:{minute}0,21,0.5" for minute in range(6)),
]


def zipped(name, content):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr(name, content)
    return buffer.getvalue()


@pytest.mark.parametrize(
    ("role", "attribute", "values"),
    [
        ("state", "current_temperature", [19.5, np.nan, 24]),
        ("setpoint", "temperature", [21, np.nan, 22]),
        ("heating", "heating", [1, np.nan, 0]),
        ("cooling", "cooling", [0, np.nan, 1]),
    ],
)
def test_a_climate_entity_fills_each_role(files, role, attribute, values):
    name = files.open(HISTORY).resolve("climate.hall", role)
    assert name == f"climate.hall.{attribute}"
    assert_array_equal(files.read(HISTORY, name).values[:3], values)


def test_an_entity_holds_to_the_end_of_the_download(files):
    series = files.read(HISTORY, "sensor.outdoor")
    assert series.values[0] == 4.5
    assert np.diff(series.times).tolist() == pytest.approx([3 * 3600], abs=0.01)


def test_two_downloads_of_an_entity_join(files):
    later = files.write([HISTORY[0], "sensor.outdoor,6,2026-01-13T08:00:00.000Z"], "later.csv")
    (reading,) = files.open(later, HISTORY).read([("sensor.outdoor", None)])
    assert reading.series.values.tolist() == [4.5, 6]


def test_reading_everything_passes_over_text(files):
    found = files.open(HISTORY).read_numeric()
    assert {"sensor.outdoor", "climate.hall.temperature"} <= found.keys()
    assert "input_select.mode" not in found
    assert "'away, long' is not a number" in files.warnings[0]


def test_two_sources_of_a_column_are_never_mixed(files):
    assert np.nanmin(files.read(SOURCES, "room").values) == 21
    assert "using 'bms.room', the earliest, and not 'meter.room'" in files.warnings[0]
    assert np.nanmax(files.read(SOURCES, "meter.room").values) == 18


def test_a_column_with_one_source_needs_no_prefix(files):
    assert files.read(SOURCES, "valve").values[:-1].tolist() == [0.5] * 6
    assert not files.warnings


def test_a_missing_name_comes_with_the_nearest(files):
    with pytest.raises(InputError, match=r"'sensor\.outdor' in .*nearest: 'sensor\.outdoor'"):
        files.read(HISTORY, "sensor.outdor")


def test_the_exact_name_wins_over_one_in_other_letter_case(files):
    assert files.read(["time,t,T", "2026-01-12,1,2"], "T").values[0] == 2


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "is empty"),
        ("time,a\n", "no rows of data"),
        ("b,a\n1,2\n3,4\n", "no time column"),
        ("time,a,a\n2026-01-12,1,2\n", "several columns named 'a'"),
        ("time,a\n2026-01-12,21,5\n", "row 2 has more cells than the header"),
        ('time,a\n2026-01-12,1\n2026-01-13,"2\n2026-01-14,3\n', "line 3: a quotation mark"),
        ("time" + ",a" * limits.MAX_COLUMNS + "\n2026-01-12,1\n", "more than 10,000 columns"),
        (bytes(range(1, 256)) * 9, "not a text file"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "old or password-protected Excel"),
        (zipped("content.xml", "<a/>"), "not an .xlsx workbook"),
        (gzip.compress(b"time,a\n" * 99)[:20], "cannot read"),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 40 else "",
)
def test_an_unusable_file_is_refused_with_its_cause(files, content, cause):
    with pytest.raises(InputError, match=cause):
        files.read(content, "a")


def test_a_huge_file_is_refused_before_it_is_read(files):
    path = files.write("time,a\n")
    with path.open("r+b") as file:
        file.truncate(limits.MAX_BYTES + 1)
    with pytest.raises(InputError, match="limit of 500 MB"):
        files.open(path)


def test_the_limits_hold_after_unpacking(files, monkeypatch):
    packed = gzip.compress(b"\n" * (limits.MAX_ROWS + 1) + b"time,a", 1)
    with pytest.raises(InputError, match="limit of 10,000,000 rows"):
        files.open(packed)
    monkeypatch.setattr(limits, "MAX_BYTES", 10**6)
    with pytest.raises(InputError, match="limit of 1 MB"):
        files.open(packed)


def test_a_folder_of_too_many_files_is_refused(files, monkeypatch):
    monkeypatch.setattr(sheets, "MAX_FILES", 1)
    for name in ("a.csv", "b.csv"):
        files.write("time,a\n2026-01-12,1\n", name)
    with pytest.raises(InputError, match="limit of 1 files"):
        files.open(files.folder)


def test_files_that_give_one_signal_two_units_are_refused(files):
    files.write("time,a\n2026-01-12,20 °C\n", "january.csv")
    files.write("time,a\n2026-02-12,68 °F\n", "february.csv")
    with pytest.raises(InputError, match="comes in the units '°C', '°F'"):
        files.read(files.folder, "a")


def test_a_column_that_is_there_twice_with_the_same_values_is_read(files):
    assert files.read(["time,a,a", "2026-01-12,1,1"], "a").values[0] == 1


def test_a_thermostat_without_an_action_stands_in_with_its_mode(files):
    recording = files.open(["entity_id,state,last_changed", "climate.hall,heat,2026-01-12T00:00Z"])
    assert recording.resolve("climate.hall", "heating") == "climate.hall"
    assert "has no hvac_action" in files.warnings[0]


@pytest.mark.parametrize("role", ["state", "setpoint", "heating"])
def test_a_table_s_column_may_be_named_after_a_thermostat(files, role):
    recording = files.open(["time,climate.office,valve", "2026-01-12,21,1"])
    assert recording.resolve("climate.office", role) == "climate.office"
    assert not files.warnings


def test_a_thermostat_s_mode_is_never_taken_for_its_temperature(files):
    recording = files.open(["entity_id,state,last_changed", "climate.hall,heat,2026-01-12T00:00Z"])
    with pytest.raises(InputError, match=r"no column or entity 'climate\.hall\.current_temp"):
        recording.read([(recording.resolve("climate.hall", "state"), "state")])


@needs_data
@pytest.mark.parametrize(
    ("path", "name", "readings", "gaps"),
    [
        ("b4b-offices/917810_raw_properties.csv", "valve_frac__0", 34446, 1),
        ("darkgreybox/demo_data.csv", "Ti", 792, 0),
        ("history-download/washing_machine_history.csv", "sensor.washing_machine_power", 1184, 0),
        ("housetemp/hass.csv", "target_temp", 6882, 0),
        ("lbnl/MZVAV-2-2.csv", "AHU: Outdoor Air Damper Control Signal", 37440, 9),
        ("lbnl/SZVAV.csv", "AHU: Outdoor Air Temperature", 15838, 3),
        ("nab/ambient_temperature_system_failure.csv", "value", 7267, 10),
        ("open-smart-home", "Room2_Temperature", 10760, 0),
        ("open-smart-home", "Room2_SetpointHistory", 358, 0),
    ],
)
def test_public_measurements_are_read_as_they_are(files, path, name, readings, gaps):
    times, values = files.read(DATA / path, name)
    assert np.isfinite(values).sum() == readings
    assert np.sum(np.isnan(values[:-1]) & (np.diff(times) >= 60)) == gaps
    assert not files.warnings


@needs_data
@pytest.mark.parametrize(
    ("path", "count"), [("lbnl/SZVAV-faults.csv", 7), ("nab/combined_windows.json", 2)]
)
def test_public_labels_are_read_as_they_are(files, path, count):
    assert [label.is_normal for label in files.labels(DATA / path)] == [False] * count
