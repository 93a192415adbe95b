"""Files that are damaged, newer, or cannot be written."""

import errno
import gzip
import json
import os
import shutil
from unittest.mock import patch

import numpy as np
import pytest
from homeassistant.exceptions import HomeAssistantError

from custom_components.building_anomaly.background import files
from tests.integration.home import ROOM, VALVE, at, day
from tests.integration.texts import issue_text, refused

LABELS = {f"{day(0)}T00:00": "Leak"}
MONITOR = "*/monitor.json.gz"


@pytest.fixture
async def labelled(young):
    await young.call("label", start=day(0), label="Leak")
    return young


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def edit(path, change):
    packed = path.suffix == ".gz"
    document = json.loads(gzip.decompress(path.read_bytes()) if packed else path.read_bytes())
    change(document)
    content = json.dumps(document).encode()
    path.write_bytes(gzip.compress(content) if packed else content)


def full_disk():
    return patch("os.fsync", side_effect=OSError(errno.ENOSPC, os.strerror(errno.ENOSPC)))


async def test_either_copy_of_the_labels_mends_the_other(labelled):
    for name, content in [
        ("labels.json", b""),
        ("labels.json", b'{"version": 1, "labels": [{"start": 1}]}'),
        ("labels.copy.json", b"\0" * 50),
        ("labels.json", b"[]"),
    ]:
        await labelled.unload()
        (labelled.folder / name).write_bytes(content)
        await labelled.load()

        assert await labelled.labels() == LABELS
        assert name in issue_text(labelled.issues["storage_damaged"])
        assert content in contents(labelled.folder / "damaged").values()

    await labelled.unload()
    (labelled.folder / "labels.json").unlink()
    await labelled.load()
    assert await labelled.labels() == LABELS


async def test_labels_open_although_their_lost_copy_cannot_be_renewed(labelled, caplog):
    await labelled.unload()
    (labelled.folder / "labels.json").unlink()
    with patch.object(files, "write_document", side_effect=OSError(errno.ENOSPC, "No space")):
        await labelled.load()

    assert await labelled.labels() == LABELS
    assert "Cannot renew the copy of the labels" in caplog.text


@pytest.mark.parametrize(
    "damage",
    [
        lambda path: path.write_bytes(path.read_bytes()[:200]),
        lambda path: edit(path, lambda document: document["monitor"].pop("daily")),
    ],
    ids=["cut_off", "incomplete"],
)
async def test_a_damaged_monitor_is_rebuilt_from_the_history(labelled, damage):
    before = await labelled.history(at(), at(1))
    await labelled.unload()
    await labelled.purge(keep_days=1)
    damage(*labelled.folder.glob(MONITOR))
    await labelled.load()

    assert "monitor.json.gz" in issue_text(labelled.issues["storage_damaged"])
    np.testing.assert_array_equal((await labelled.history(at(), at(1)))[ROOM], before[ROOM])
    assert [window["label"] for window in (await labelled.report())["windows"]] == ["Leak", None]


async def test_a_damaged_week_is_lost_alone(office):
    await office.unload()
    oldest = min(office.folder.glob("*/history-*.bin"))
    oldest.write_bytes(oldest.read_bytes()[:-1] + b"?")
    await office.load()

    issue = office.issues["storage_damaged"]
    assert oldest.name in issue_text(issue)
    assert (await office.repair(issue))["type"] == "create_entry"
    assert office.state("sensor.office_status") == "monitoring"
    assert np.isfinite((await office.history(at(4), at(8)))[ROOM]).all()


@pytest.mark.parametrize(
    ("pattern", "change"),
    [
        ("labels.json", lambda document: document.update(version=99, labels="other")),
        (MONITOR, lambda document: document.update(version=99)),
        (MONITOR, lambda document: document["monitor"].update(format=99)),
    ],
)
async def test_files_of_a_newer_version_are_left_untouched(labelled, pattern, change):
    await labelled.unload()
    edit(*labelled.folder.glob(pattern), change)
    before = contents(labelled.folder)
    await labelled.load()
    await labelled.tick(at(3, 1))

    assert "newer version" in issue_text(labelled.issues["storage_newer"])
    assert labelled.state("sensor.office_status") == "unavailable"
    with refused("Office is not running", HomeAssistantError):
        await labelled.call("label", start=day(1), label="normal")
    await labelled.unload()
    assert contents(labelled.folder) == before


async def test_on_a_full_disk_a_label_is_refused_and_nothing_saved_is_lost(labelled):
    before = contents(labelled.folder)
    with full_disk():
        with refused("No space left", HomeAssistantError):
            await labelled.call("label", start=day(1), label="normal")
        await labelled.tick(at(2, 17))

    assert await labelled.labels() == LABELS
    assert contents(labelled.folder) == before
    assert "No space left" in issue_text(labelled.issues["storage_unwritable"])
    assert labelled.state("sensor.office_status") == "learning"

    await labelled.tick(at(2, 18, 5))
    assert not labelled.issues
    assert contents(labelled.folder) != before


async def test_a_label_stored_just_before_a_crash_is_learned_at_the_next_start(young, tmp_path):
    (monitor,) = young.folder.glob(MONITOR)
    shutil.copy(monitor, tmp_path / "older")
    await young.call("label", start=day(1), label="Leak")
    await young.unload()
    shutil.copy(tmp_path / "older", monitor)
    await young.load()

    assert young.attributes("sensor.office_verdict")["fault"] == "Leak"


async def test_a_quiet_day_writes_four_times_and_never_a_finished_week(home):
    await home.record(days=3, hours=3)
    await home.set_up()
    finished = min(home.folder.glob("*/history-*.bin"))

    with patch.object(files, "write_durably", wraps=files.write_durably) as write:
        await home.live(days=1, hours=1, tick=3600)

    paths = [call.args[0] for call in write.call_args_list]
    for folder in (home.folder, home.folder.with_name("building")):
        written = [path for path in paths if path.is_relative_to(folder)]
        assert [path.name for path in written].count("monitor.json.gz") == 4
        assert finished not in written
        assert len(written) <= 12


async def test_weeks_past_the_retention_are_deleted_unless_labelled(office):
    await office.call("label", start=day(0), label="normal")
    labelled_week, other_week = sorted(office.folder.glob("*/history-*.bin"))
    for entity_id in office.entities:
        office.hass.states.async_set(entity_id, "unavailable")
    await office.tick(at(419))
    office.hass.states.async_set(ROOM, "20")
    await office.tick(at(420))

    assert (labelled_week.exists(), other_week.exists()) == (True, False)


async def test_a_witness_comes_and_goes_without_anything_being_forgotten(home):
    home.open_window(at(7, 9), minutes=60)
    await home.record(days=8, hours=10)
    await home.set_up()
    await home.purge(keep_days=0)
    before, span = await home.report(), (at(7), at(8))
    expected = await home.zone().async_read(lambda monitor: monitor.trace(*span).expected)
    home.hass.states.async_set("sensor.damp", "50", {"unit_of_measurement": "%"})

    for signals in ({"heating": VALVE, "humidity": "sensor.damp"}, {"heating": VALVE}):
        await home.change_zone({"temperature": ROOM, "signals": signals})
        report = await home.report()
        assert len(report["signals"]) == len(signals) + 2
        assert report["alarms"] == before["alarms"] != []
        kept = await home.zone().async_read(lambda monitor: monitor.trace(*span).expected)
        np.testing.assert_array_equal(kept, expected)
