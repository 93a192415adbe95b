"""What any release has stored opens whole. scripts/make-fixtures adds a release's files."""

import json
import shutil
from dataclasses import asdict
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.notifications.outbox import Outbox
from tests.integration.home import CELSIUS, OUTDOOR, ROOM, THERMOSTAT

RELEASES = sorted((Path(__file__).parent / "stored").iterdir())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


@each_release
async def test_a_stored_building_opens_with_its_labels_verdicts_and_alarms(home, release):
    expected = read(release / "expected.json")
    home.move_to(expected["time"])
    home.hass.states.async_set(ROOM, "15", CELSIUS)
    home.hass.states.async_set(OUTDOOR, "0", CELSIUS)
    home.hass.states.async_set(THERMOSTAT, "heat", {"hvac_action": "heating"})
    shutil.copytree(release / "zones", home.folder.parent)
    home.entry = MockConfigEntry(
        domain="building_anomaly", entry_id="building", **read(release / "entry.json")
    )
    home.entry.add_to_hass(home.hass)
    await home.load()

    assert not home.issues
    assert not home.events
    assert not home.problems
    if "building" in expected:
        alarms = (await home.call("get_report", response=True, zone=None, days=400))["building"]
        assert [[a["id"], a["kind"], a["answer"]] for a in alarms["alarms"]] == expected["building"]
        assert asdict(Outbox.load(release / "zones")) == expected["outbox"]
    for name, zone in expected["zones"].items():
        report = await home.report(name)
        assert report["labels"] == zone["labels"]
        assert [window["verdict"] for window in report["windows"]] == zone["verdicts"]
        assert [[alarm["id"], alarm["kind"]] for alarm in report["alarms"]] == zone["alarms"]
        assert (report["status"] == "learning") == (zone["status"] == "learning")


@each_release
async def test_an_export_can_be_imported(young, release):
    export = read(release / "export.json")
    young.hass.states.async_set(THERMOSTAT, "heat", {"hvac_action": "heating"})
    await young.change_zone({"temperature": ROOM, "signals": {"heating": THERMOSTAT}})
    await young.call("import_zone", data=export)

    report = await young.report()
    assert report["labels"] == export["labels"]
    assert report["status"] != "learning"
