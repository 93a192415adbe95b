"""Kills and a full disk, in a real Home Assistant."""

import random
import subprocess
import threading
import time
from contextlib import suppress
from datetime import UTC, datetime
from itertools import count

import pytest
from websockets.exceptions import WebSocketException

from rig.client import ApiError, wait_for
from rig.clock import MORNING
from rig.house import DAY, Scenario
from rig.instance import DOMAIN, Instance
from tests.system.building import add_building, issues, reports

ROOMS = ("office", "kitchen")
KILLS = 20
NOW = MORNING // 60 * 60


@pytest.fixture
def instance(tmp_path):
    instance = Instance(tmp_path, now=NOW)
    instance.add_house(Scenario(NOW - 8 * DAY))
    yield instance
    instance.kill()


def label(instance, device_id, number):
    """Label one minute, and return the label's text once that is acknowledged."""
    start, end = (datetime.fromtimestamp(NOW - 7 * DAY + 60 * n, UTC) for n in (number, number + 1))
    data = {"start": start.isoformat(), "end": end.isoformat(), "label": f"fault {number}"}
    instance.admin.call(f"{DOMAIN}.label", {"device_id": device_id, **data})
    return data["label"]


def troubles(instance):
    """Return the issues, without the offer of the signals that these zones leave out."""
    return issues(instance) - {"better_signals"}


def texts(report):
    return {label["label"] for label in report["labels"]}


def wait_until_configuration_is_stored(instance):
    """Home Assistant writes its entries and registries a little after they change."""
    storage = instance.folder / ".storage"
    for name in ("core.config_entries", "core.device_registry", "core.entity_registry"):
        path = storage / name

        def stored(path=path):
            zones = [folder.name for folder in storage.glob(f"{DOMAIN}/*/*")]
            return path.exists() and all(zone in path.read_text() for zone in zones)

        wait_for(stored, name, 240)


def test_every_acknowledged_label_survives_kills_at_random_moments(instance):
    instance.start()
    acknowledged = {report["device_id"]: set() for report in add_building(instance, *ROOMS)}
    wait_until_configuration_is_stored(instance)
    numbers, chance, refusals = count(), random.Random(0), []

    def keep_labelling(device_id):
        try:
            with suppress(OSError, EOFError, WebSocketException):
                while True:
                    acknowledged[device_id].add(label(instance, device_id, next(numbers)))
        except ApiError as error:
            refusals.append(error)

    for kill in range(KILLS):
        threads = [threading.Thread(target=keep_labelling, args=[key]) for key in acknowledged]
        for thread in threads:
            thread.start()
        time.sleep(chance.uniform(0.2, 4))
        instance.kill()
        for thread in threads:
            thread.join()
        instance.start()
        if kill % 5 == 4:
            # These kills, on top of the twenty, fall into loading and catching up.
            time.sleep(chance.uniform(0, 0.5))
            instance.kill()
            instance.start()
        for report in reports(instance, *ROOMS):
            assert acknowledged[report["device_id"]] <= texts(report)
            assert len(report["windows"]) >= 7
        assert troubles(instance) == set()

    print(f"{sum(map(len, acknowledged.values()))} labels were acknowledged")
    assert all(len(labels) >= KILLS // 2 for labels in acknowledged.values())
    assert (refusals, instance.problems()) == ([], [])


@pytest.fixture
def small_disk(instance):
    (folder := instance.folder / ".storage" / DOMAIN).mkdir(parents=True)
    if subprocess.run(["mount", "-t", "tmpfs", "-o", "size=1m", "tmpfs", folder]).returncode:
        pytest.skip("mounting a small file system needs root")
    yield folder
    instance.kill()
    subprocess.run(["umount", folder], check=True)


def test_a_full_disk_loses_nothing_that_was_saved(instance, small_disk):
    instance.start()
    (before,) = add_building(instance, "office")
    device_id = before["device_id"]
    saved = label(instance, device_id, 0)
    with pytest.raises(OSError, match="No space left"):
        (small_disk / "filler").write_bytes(bytes(2**21))

    with pytest.raises(ApiError, match="No space left"):
        label(instance, device_id, 1)
    instance.restart()
    (full,) = reports(instance, "office")
    assert texts(full) == {saved}
    assert len(full["windows"]) >= len(before["windows"])
    assert troubles(instance) == {"storage_unwritable", "building_unwritable"}

    (small_disk / "filler").unlink()
    later = label(instance, device_id, 2)
    assert troubles(instance) <= {"building_unwritable"}  # until the building next saves
    instance.restart()
    assert troubles(instance) == set()
    assert texts(reports(instance, "office")[0]) == {saved, later}
