"""A Home Assistant that ran 0.2.0, with its blueprints in use, is upgraded while a window is open.

The tests are one story, told in order. The old release comes from this repository's history.
"""

import json
import re
import shutil
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime

import pytest
import yaml

from rig.client import TIMEOUT, wait_for
from rig.clock import MORNING
from rig.house import DAY, HOUR, Fault, Scenario
from rig.instance import DOMAIN, Instance
from rig.phone import Phone, connect_phone
from tests.packaging.repository import INTEGRATION, MANIFEST, ROOT, read_json, run
from tests.system.building import add_building, issues, reports

OLD_COMMIT, OLD_VERSION = "f1ccd14", "0.2.0"
ROOMS = ("office", "bedroom")
START, MIDNIGHT = MORNING - 12 * DAY, MORNING - 10 * HOUR - 10
CONFIG = {"mobile_app": {}, "input_text": {"memory": {}}}
WINDOW, THERMOSTAT = "binary_sensor.office_open_window", "climate.office"
RENAMED = {"entity_id": "sensor.bedroom_score", "new_entity_id": "sensor.my_own_name"}


@dataclass
class Belongings:
    """What a household has, as Home Assistant's API shows it."""

    version: str
    entities: dict
    devices: dict
    reports: dict
    measured: dict

    @classmethod
    def of(cls, instance):
        admin = instance.admin
        found = {report["zone"]: report for report in reports(instance, *ROOMS)}
        entities = admin.command("config/entity_registry/list")
        devices = admin.command("config/device_registry/list")
        kept = ("id", "unique_id", "device_id", "config_subentry_id", "disabled_by")
        span = {"start": MIDNIGHT - 7 * DAY, "end": MIDNIGHT}
        return cls(
            admin.command("manifest/get", integration=DOMAIN)["version"],
            {e["entity_id"]: [e[key] for key in kept] for e in entities if e["platform"] == DOMAIN},
            {d["id"]: (d["name"], d["identifiers"], d["area_id"]) for d in devices},
            found,
            {
                zone: admin.command(f"{DOMAIN}/trace", zone=report["device_id"], **span)["measured"]
                for zone, report in found.items()
            },
        )


def install_blueprints(instance, release):
    """Copy the old release's blueprints, which an upgrade leaves alone, and use all three."""
    shutil.copytree(release / "blueprints", instance.folder / "blueprints", dirs_exist_ok=True)
    devices = instance.admin.command("config/device_registry/list")
    inputs = {
        "notify_phone": {"phone": next(d["id"] for d in devices if d["name"] == "Phone")},
        "pause_heating": {
            "window": WINDOW,
            "thermostat": THERMOSTAT,
            "longest": 480,
            "memory": "input_text.memory",
        },
        "weekly_summary": {"weekday": "wed", "time": "12:00:00"},
    }
    automations = [
        {"id": name, "use_blueprint": {"path": f"{DOMAIN}/{name}.yaml", "input": chosen}}
        for name, chosen in inputs.items()
    ]
    (instance.folder / "automations.yaml").write_text(yaml.safe_dump(automations), "utf-8")
    instance.admin.call("automation.reload")


def label(instance, report, days_ago, text):
    start, end = (datetime.fromtimestamp(MIDNIGHT - n * DAY, UTC) for n in (days_ago, days_ago - 1))
    span = {"start": start.isoformat(), "end": end.isoformat()}
    instance.admin.call(f"{DOMAIN}.label", {"device_id": report["device_id"], "label": text} | span)


def pass_time(instance, minutes):
    instance.admin.call("simulated_house.pass_time", {"minutes": minutes})


def open_window(instance, room):
    instance.admin.call("simulated_house.open_window", {"room": room})
    pass_time(instance, 20)
    instance.admin.wait_for_state(f"binary_sensor.{room}_open_window", "on")


@contextmanager
def same_phone(instance):
    """Listen as the phone that was registered before."""
    entries = read_json(instance.folder / ".storage/core.config_entries")["data"]["entries"]
    (webhook_id,) = (e["data"]["webhook_id"] for e in entries if e["domain"] == "mobile_app")
    channel = {"id": 1, "type": "mobile_app/push_notification_channel", "webhook_id": webhook_id}
    with instance.admin.connection() as socket:
        socket.send(json.dumps(channel))
        assert json.loads(socket.recv(TIMEOUT))["success"]
        yield socket


@pytest.fixture(scope="module")
def old(tmp_path_factory):
    """Live with the old release, and return its folder, belongings and notification."""
    release = tmp_path_factory.mktemp("release")
    run("git", "archive", f"--output={release / 'old.tar'}", OLD_COMMIT, cwd=ROOT)
    shutil.unpack_archive(release / "old.tar", release, filter="data")
    folder = tmp_path_factory.mktemp("config")
    instance = Instance(folder, config=CONFIG, links=(release / INTEGRATION,), now=MORNING)
    stuck = Fault("office", "valve_stuck_closed", MIDNIGHT - 4 * DAY, MIDNIGHT - 3.3 * DAY)
    instance.add_house(Scenario(START, [stuck]))
    with instance, connect_phone(instance.admin) as phone:
        office = next(r for r in add_building(instance, *ROOMS) if r["zone"] == "Office")
        label(instance, office, 6, "normal")
        label(instance, office, 4, "Ventil klemmt ☃")
        instance.admin.command("config/entity_registry/update", **RENAMED)
        install_blueprints(instance, release)
        open_window(instance, "office")
        instance.admin.wait_for_state(THERMOSTAT, "off")
        (notification,) = wait_for(phone.shown, "a notification")
        belongings = Belongings.of(instance)
    assert belongings.version == OLD_VERSION
    return folder, belongings, notification


@pytest.fixture(scope="module")
def instance(old):
    with Instance(old[0], config=CONFIG) as instance:
        yield instance
    assert instance.problems() == []


@pytest.fixture(scope="module")
def before(old):
    return old[1]


@pytest.fixture(scope="module")
def after(instance):
    belongings = Belongings.of(instance)
    assert belongings.version == read_json(ROOT / MANIFEST)["version"]
    return belongings


def test_entities_and_devices_keep_their_ids(instance, before, after):
    assert RENAMED["new_entity_id"] in before.entities
    assert {key: after.entities.get(key) for key in before.entities} == before.entities
    assert {key: after.devices.get(key) for key in before.devices} == before.devices
    states = instance.admin.states()
    enabled = (key for key, (*_, disabled_by) in before.entities.items() if not disabled_by)
    assert [key for key in enabled if states[key]["state"] == "unavailable"] == []
    assert issues(instance) == {"better_signals"}  # an offer of the valve positions


def test_labels_verdicts_incidents_and_measurements_are_kept(before, after):
    office = before.reports["Office"]
    assert len(office["labels"]) == 2
    assert len(office["windows"]) >= 11
    assert {"no_output", "open_window"} <= {alarm["kind"] for alarm in office["alarms"]}
    assert len(set(before.measured["Office"])) > 10

    assert after.measured == before.measured
    for zone, was in before.reports.items():
        now = after.reports[zone]
        assert now["status"] == was["status"] == "monitoring"
        for part in ("labels", "windows", "alarms"):
            pairs = zip(was[part], now[part], strict=True)
            assert [{key: new[key] for key in known} for known, new in pairs] == was[part]


def test_the_open_incident_goes_on_and_is_not_raised_again(instance, before, after):
    incident = before.reports["Office"]["alarms"][-1]
    event = instance.admin.states()["event.office_incident"]
    pass_time(instance, 10)

    states = instance.admin.states()
    assert states["event.office_incident"]["state"] == event["state"] < "2026-01-21T09:21"
    assert states["binary_sensor.office_anomaly"]["attributes"]["incident_id"] == incident["id"]
    assert (states[WINDOW]["state"], states[THERMOSTAT]["state"]) == ("on", "off")


def test_shutting_the_window_restores_the_heating_and_withdraws_the_message(instance, old):
    with same_phone(instance) as socket:
        instance.admin.call("simulated_house.repair", {"room": "office"})
        pass_time(instance, 45)
        instance.admin.wait_for_state(WINDOW, "off")
        instance.admin.wait_for_state(THERMOSTAT, "heat")
        message = json.loads(socket.recv(TIMEOUT))["event"]

    assert message["message"] == "clear_notification"
    assert message["data"]["tag"] == old[2]["data"]["tag"]


def test_a_new_incident_reaches_the_phone_and_its_button_labels_it(instance):
    with same_phone(instance) as socket:
        open_window(instance, "bedroom")
        (notification,) = wait_for(Phone(instance.admin, "", socket).shown, "a notification")
    confirm = {"action": notification["data"]["actions"][1]["action"]}
    instance.admin.request("POST", "events/mobile_app_notification_action", confirm)

    def labels():
        return next(r for r in reports(instance, *ROOMS) if r["zone"] == "Bedroom")["labels"]

    assert notification["title"] == "Bedroom"
    assert [given["label"] for given in wait_for(labels, "the label")] == ["open_window"]


def test_the_weekly_summary_comes_at_its_time(instance):
    pass_time(instance, 30)

    admin = instance.admin
    (summary,) = wait_for(lambda: admin.command("persistent_notification/get"), "the summary")
    week = admin.call(f"{DOMAIN}.get_report", {"days": 7}, response=True)["zones"]
    count = next(len(report["alarms"]) for report in week if report["zone"] == "Office")
    assert summary["title"] == "Your building this week"
    assert re.search(rf"- Office: \d of 7 days normal, {count} incidents", summary["message"])
