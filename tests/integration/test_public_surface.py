"""What automations and dashboards are written against. tests/surface.py says how to add to it."""

import csv
import json
from pathlib import Path

import voluptuous as vol
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.json import json_dumps
from homeassistant.util.yaml import load_yaml

from tests.integration.home import OUTDOOR, ROOM, VALVE, at, day
from tests.integration.test_all_sensors import heat, learned  # noqa: F401
from tests.integration.test_blueprints import BLUEPRINTS
from tests.integration.test_panel import connect  # noqa: F401
from tests.surface import assert_surface, json_fields

SNAPSHOTS = Path(__file__).with_name("surface")
FIXED = ("device_class", "state_class", "unit_of_measurement")
OF_PROBLEMS = ("binary_sensor.building_needs_attention", "event.building_problem")
CHOICES = ("options", "event_types")


def fields(value, path):
    """Return the fields of JSON data, with one name for all signals and without the nulls."""
    text = json_dumps(value)
    for signal in (ROOM, VALVE, OUTDOOR):
        text = text.replace(f'"{signal}":', '"SIGNAL":')
    found = [line.rsplit(": ", 1) for line in json_fields(json.loads(text), path)]
    return {name for name, _ in found} | {f"{n}: {kind}" for n, kind in found if kind != "null"}


def entities(hass):
    for entry in er.async_get(hass).entities.values():
        if entry.platform != "building_anomaly":
            continue
        name = entry.entity_id
        subentry = entry.config_subentry_id or entry.config_entry_id
        yield f"{name} has the unique id {entry.unique_id.replace(subentry, 'OWNER', 1)}"
        yield f"{name} is {entry.entity_category or 'primary'}, {'off' if entry.disabled else 'on'}"
        attributes = dict(state.attributes) if (state := hass.states.get(name)) else {}
        attributes.pop("friendly_name", None)
        yield from (f"{name}.{key} = {attributes.pop(key)}" for key in FIXED if key in attributes)
        yield from (f"{name} can be {one}" for key in CHOICES for one in attributes.pop(key, ()))
        yield from fields(attributes, name)


async def test_entities_events_and_responses_keep_what_they_promise(office):
    office.open_window(office.now, minutes=60)
    await office.live(minutes=20)
    found = {line for line in entities(office.hass) if not line.startswith(OF_PROBLEMS)}
    await office.live(hours=3, tick=600)
    assert [event["type"] for event in office.events] == ["raised", "cleared"]
    found |= {line for line in entities(office.hass) if not line.startswith(OF_PROBLEMS)}
    assert_surface(SNAPSHOTS / "entities.txt", found)
    assert_surface(SNAPSHOTS / "events.txt", fields(office.events, "building_anomaly_incident"))

    unlabelled = await office.call("get_report", response=True)
    for number, label in enumerate(["normal"] * 3 + ["anomalous"] * 3, start=1):
        await office.call("label", start=day(number), label=label)
    export = await office.call("export_zone", response=True)
    export["model"] = dict.fromkeys(export["model"])  # its content is a stored format
    responses = fields(unlabelled, "get_report") | fields(export, "export_zone")
    responses |= fields(await office.call("get_report", response=True), "get_report")
    assert_surface(SNAPSHOTS / "responses.txt", responses)


async def test_problems_keep_what_they_promise(home):
    home.break_boiler(at(8, 4))
    await home.set_up_house(days=8, hours=22)
    found = {line for line in entities(home.hass) if line.startswith(OF_PROBLEMS)}
    await home.call("building_false_alarm", zone=None)
    await home.settle()
    report = await home.call("get_report", zone=None, response=True)
    found |= fields(report["building"], "get_report.building")
    found |= fields(home.problems, "building_anomaly_problem")
    assert_surface(SNAPSHOTS / "problems.txt", found)


async def test_the_list_of_unusual_sensors_keeps_what_it_promises(learned):  # noqa: F811
    await heat(learned)
    assert learned.state("sensor.unusual_sensors") == "1"
    found = (line for line in entities(learned.hass) if line.startswith("sensor.unusual_sensors"))
    assert_surface(SNAPSHOTS / "all_sensors.txt", found)


async def test_actions_and_blueprints_keep_their_fields(home):
    await home.set_up(None, outdoor=None)
    found = set()
    for name, action in home.hass.services.async_services()["building_anomaly"].items():
        required = sorted(str(key) for key in action.schema.schema if isinstance(key, vol.Required))
        found.add(f"action {name} requires {required}, with response {action.supports_response}")
        for key in action.schema.schema:
            default = "" if key.default is vol.UNDEFINED else f" = {key.default()}"
            found.add(f"action {name} takes {key}{default}")
    for path in BLUEPRINTS.rglob("*.yaml"):
        inputs = load_yaml(path)["blueprint"]["input"]
        required = sorted(key for key, field in inputs.items() if "default" not in field)
        found.add(f"blueprint {path.stem} requires {required}")
        found.update(f"blueprint {path.stem} takes {key}" for key in inputs)
    assert_surface(SNAPSHOTS / "actions.txt", found)


async def test_the_exported_sheets_keep_their_columns(young, connect):  # noqa: F811
    panel, found = await connect(), set()
    for sheet in ("incidents", "parameters"):
        header = next(csv.reader((await panel.ask("export", sheet=sheet)).splitlines()))
        found.update(f"{sheet} column {n}: {name}" for n, name in enumerate(header, start=1))
    header = next(csv.reader((await panel.send("export_building")).splitlines()))
    found.update(f"building column {n}: {name}" for n, name in enumerate(header, start=1))
    assert_surface(SNAPSHOTS / "sheets.txt", found)
