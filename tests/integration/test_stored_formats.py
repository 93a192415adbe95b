"""What any release has stored opens whole. scripts/make-fixtures adds a release's files."""

import json
import shutil
from dataclasses import asdict
from pathlib import Path

import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from custom_components.building_anomaly.notifications.outbox import Outbox
from tests.integration.home import CELSIUS, OUTDOOR, ROOM, THERMOSTAT

RELEASES = sorted((Path(__file__).parent / "stored").iterdir())
each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda folder: folder.name)


def read(path):
    return json.loads(path.read_text(encoding="utf-8"))


def sources_of(entry):
    """Return every source that an entry and its zones have stored."""
    stored = [entry["data"], *(zone["data"] for zone in entry["subentries_data"])]
    return [
        source for data in stored for key in ("sources", "plant") for source in data.get(key, ())
    ]


@each_release
async def test_a_stored_building_opens_with_its_labels_verdicts_and_alarms(home, release):
    expected, entry = read(release / "expected.json"), read(release / "entry.json")
    home.move_to(expected["time"])
    for source in sources_of(entry):
        for part in (source, *source.get("others", ())):
            home.hass.states.async_set(part["entity_id"], "unknown")
    home.hass.states.async_set("notify.chat", "unknown")
    sent = async_mock_service(home.hass, "notify", "send_message")
    home.hass.states.async_set(ROOM, "15", CELSIUS)
    home.hass.states.async_set(OUTDOOR, "0", CELSIUS)
    home.hass.states.async_set(THERMOSTAT, "heat", {"hvac_action": "heating"})
    shutil.copytree(release / "zones", home.folder.parent)
    home.entry = MockConfigEntry(domain="building_anomaly", entry_id="building", **entry)
    home.entry.add_to_hass(home.hass)
    await home.load()

    assert not home.issues
    assert not home.events
    assert not home.problems
    assert not sent
    assert home.entry.data == entry["data"]
    for name, zone in expected["zones"].items():
        report = await home.report(name)
        assert report["labels"] == zone["labels"]
        assert [window["verdict"] for window in report["windows"]] == zone["verdicts"]
        assert [[alarm["id"], alarm["kind"]] for alarm in report["alarms"]] == zone["alarms"]
        assert (report["status"] == "learning") == (zone["status"] == "learning")
        if "rulings" in zone:
            rulings = [[a["severity"], a["problem_kind"], a["part_of"]] for a in report["alarms"]]
            assert rulings == zone["rulings"]
    if "building" in expected:
        alarms = (await home.call("get_report", response=True, zone=None, days=400))["building"]
        assert [[a["id"], a["kind"], a["answer"]] for a in alarms["alarms"]] == expected["building"]
        assert home.state("binary_sensor.building_needs_attention") == "on"
        assert asdict(Outbox.load(home.folder.parent)) == expected["outbox"]


@each_release
async def test_an_export_can_be_imported(young, release):
    export = read(release / "export.json")
    young.hass.states.async_set(THERMOSTAT, "heat", {"hvac_action": "heating"})
    await young.change_zone({"temperature": ROOM, "signals": {"heating": THERMOSTAT}})
    await young.call("import_zone", data=export)

    report = await young.report()
    assert report["labels"] == export["labels"]
    assert report["status"] != "learning"
