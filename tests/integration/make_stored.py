"""Write every stored format as this version has it: a zone for each detector, and the rest."""

import argparse
import json
import shutil
from dataclasses import asdict, replace
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory
from zoneinfo import ZoneInfo

from custom_components.building_anomaly.all_sensors.worker import AllSensorsWorker
from custom_components.building_anomaly.background.problems import needs_attention
from custom_components.building_anomaly.building.worker import BuildingWorker
from custom_components.building_anomaly.config import BuildingConfig, ZoneConfig, to_stored
from custom_components.building_anomaly.config_flow import BuildingFlow
from custom_components.building_anomaly.engine import Label, Role
from custom_components.building_anomaly.engine.detectors import DETECTORS
from custom_components.building_anomaly.engine.texts.report import Reporter
from custom_components.building_anomaly.home.sources import Source
from custom_components.building_anomaly.notifications.outbox import Outbox
from custom_components.building_anomaly.zone import transfer
from custom_components.building_anomaly.zone.worker import ZoneWorker
from rig.house import DAY, HOUR, Fault, Scenario, simulate

ROOT = Path(__file__).parents[2]
TIME_ZONE = "Europe/Berlin"
START = datetime(2026, 1, 5, tzinfo=ZoneInfo(TIME_ZONE)).timestamp()
END = START + 12 * DAY + 9.5 * HOUR
ROOM = Source(
    entity_id="sensor.office_temperature", role=Role.STATE, unit="°C", registry_id="0" * 32
)
HEATING = Source(entity_id="climate.office", attribute="heating", role=Role.HEATING)
OUTDOOR = Source(entity_id="sensor.outdoor_temperature", role=Role.OUTDOOR, unit="°C")
LIVING_ROOM = Source(entity_id="sensor.living_room_temperature", role=Role.STATE, unit="°C")
RADIATOR = Source(entity_id="sensor.living_room_valve_position", role=Role.HEATING, unit="%")
RADIATORS = replace(RADIATOR, others=(replace(RADIATOR, entity_id="sensor.second_valve"),))
WITNESSES = (
    Source(entity_id="sensor.living_room_humidity", role=Role.HUMIDITY, unit="%"),
    Source(entity_id="sensor.living_room_co2", role=Role.CO2, unit="ppm"),
    Source(entity_id="sensor.shelf", role=Role.SECOND_THERMOMETER, unit="°C"),
)
CENTRAL = replace(HEATING, entity_id="climate.living_room")
PLANT = (
    Source(entity_id="sensor.boiler_flow_temperature", role=Role.FLOW, unit="°C"),
    Source(entity_id="binary_sensor.burner", role=Role.BURNER),
    Source(entity_id="weather.home", attribute="cloud_coverage", role=Role.CLOUD_COVER, unit="%"),
)
METER = Source(entity_id="sensor.water", role=Role.INPUT, unit="L", counter=True)
# Columns of the simulated house, for the devices that it lacks.
STAND_INS = {
    "sensor.shelf": "sensor.living_room_temperature",
    "binary_sensor.burner": "climate.kitchen:heating",
}
ZONES = {name: ((ROOM, HEATING), {"detector": name}) for name in DETECTORS}
ZONES["cpn_live"] = (ROOM, HEATING), {"detector": "cpn", "live_alarms": True}
ZONES["equipped"] = (LIVING_ROOM, RADIATORS, *WITNESSES), {}
NOTIFY = {"phones": ["phone"], "entities": ["notify.chat"], "weekly_summary": True}
FAULTS = [
    Fault(None, "boiler_out", START + 8 * DAY, START + 10 * DAY),
    Fault("living_room", "frozen_sensor", END - 16 * HOUR),
    Fault("office", "open_window", END - HOUR),
]
LABELS = [
    Label(START + 2 * DAY, START + 7 * DAY, "normal"),
    Label(START + 8 * DAY, START + 10 * DAY, "Kessel aus ☃"),
]


def write(path, document):
    path.write_text(json.dumps(document, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def readings(recording, sources):
    def column(source):
        name = ":".join(filter(None, (source.entity_id, source.attribute)))
        return recording.columns[STAND_INS.get(name, name)]

    return {source.name: (recording.times, column(source)) for source in sources}


def stored_zone(folder, recording):
    (room, heating, *witnesses), settings = ZONES[folder.name]
    sources = (room, heating, OUTDOOR, *witnesses)
    settings = settings | {"timezone": TIME_ZONE}
    worker = ZoneWorker(ZoneConfig(title=folder.name, sources=sources, settings=settings), folder)
    worker.open()
    worker.relabel(lambda _: LABELS)
    worker.settle(readings(recording, sources), END)
    return worker


class Running:
    """A zone as the building's worker sees it."""

    reached = END

    def __init__(self, worker):
        self.worker = worker

    def visit(self, job):
        return job(self.worker)


def stored_building(folder, recording, workers):
    """Judge the zones, which are all without heat at once, and confirm what was found."""
    config = BuildingConfig(
        sources=(OUTDOOR, *PLANT), timezone=TIME_ZONE, latitude=53.55, longitude=10.0
    )
    worker = BuildingWorker(config, "Home", folder / "building")
    worker.open()
    worker.begin(START)
    worker.feed(readings(recording, config.sources), END)
    while not worker.judge(END, {key: Running(zone) for key, zone in workers.items()}):
        pass
    assert worker.incidents, "the building's files must hold an incident"
    for incident in worker.incidents:
        worker.answer(incident.id, real=True)
    for zone in workers.values():
        zone.advance({}, END)
    return [[i.id, i.kind, worker.answers[i.id]] for i in worker.incidents]


def stored_outbox(folder, monitors):
    """Note that everyone has heard of the open problems, of which one is snoozed."""
    told = {
        f"building_anomaly|{name}|{incident.id}": incident.current_kind
        for name, monitor in monitors.items()
        for incident in monitor.incidents
        if needs_attention(incident)
    }
    assert told, "the notifications must hold a problem"
    snoozed, *_ = told
    sent = {"phone": {tag: told[tag] for tag in told if tag != snoozed}, "notify.chat": told}
    outbox = Outbox(sent, ["phone"], {snoozed: END + HOUR}, dict.fromkeys(sent, START + 7 * DAY))
    outbox.save(folder)
    return asdict(outbox)


def stored_sensors(folder, recording):
    """Watch two sensors, of which the room's reads 15 K too much for the last twenty hours."""
    worker, times = AllSensorsWorker(folder / "files"), recording.times
    worker.open()
    worker.advance(END)
    for name, error in ((ROOM.name, 15), (OUTDOOR.name, 0)):
        worker.gather({name: (times, recording.columns[name] + error * (times > END - 20 * HOUR))})
        worker.learn(Source(entity_id=name, role=Role.INPUT, unit="°C"), END)
    worker.report()
    worker.close(save=True)
    subentry = {
        "subentry_type": "sensors",
        "title": "All sensors",
        "unique_id": "sensors",
        "data": {"areas": [], "labels": [], "device_classes": ["temperature"]},
    }
    conditions = {name: status.condition for name, status in worker.statuses.items()}
    write(folder / "expected.json", {"time": END, "subentry": subentry, "conditions": conditions})


def store_all(folder):
    recording = simulate(Scenario(START, FAULTS), END)
    reporter = Reporter(ZoneInfo(TIME_ZONE))

    workers = {name: stored_zone(folder / "zones" / name, recording) for name in ZONES}
    building = stored_building(folder / "zones", recording, workers)
    monitors = {name: worker.monitor for name, worker in workers.items()}
    subentries = [
        {
            "subentry_id": name,
            "subentry_type": "zone",
            "title": name,
            "unique_id": None,
            "data": to_stored(*ZONES[name]),
        }
        for name in monitors
    ]
    entry = {
        "version": BuildingFlow.VERSION,
        "minor_version": BuildingFlow.MINOR_VERSION,
        "data": {
            **to_stored([OUTDOOR, CENTRAL], {"false_alarm_days": 90}),
            "meters": [METER.as_dict()],
            "plant": [source.as_dict() for source in PLANT],
            "notify": NOTIFY,
            "ignore_notices": True,
        },
        "subentries_data": subentries,
    }
    zones = {
        name: {
            "status": monitor.snapshot().status,
            "labels": [reporter.label(label) for label in monitor.labels],
            "verdicts": [window.verdict for window in monitor.windows],
            "alarms": [[incident.id, incident.kind] for incident in monitor.incidents],
            "rulings": [[i.severity, i.problem_kind, i.part_of] for i in monitor.incidents],
        }
        for name, monitor in monitors.items()
    }
    stored_sensors(folder / "sensors", recording)
    write(folder / "entry.json", entry)
    write(folder / "export.json", transfer.exported("Office", reporter, monitors["auto"]))
    outbox = stored_outbox(folder / "zones", monitors)
    expected = {"time": END, "zones": zones, "building": building, "outbox": outbox}
    write(folder / "expected.json", expected)


def main():
    parser = argparse.ArgumentParser(prog="scripts/make-fixtures", description=__doc__)
    parser.add_argument("--replace", action="store_true", help="for a version not yet released")
    arguments = parser.parse_args()
    manifest = ROOT / "custom_components" / "building_anomaly" / "manifest.json"
    folder = Path(__file__).parent / "stored" / json.loads(manifest.read_text())["version"]
    if folder.exists() and not arguments.replace:
        parser.error(f"{folder} exists: raise the version, or --replace it if it is not released")
    with TemporaryDirectory() as draft:
        store_all(Path(draft))
        shutil.rmtree(folder, ignore_errors=True)
        shutil.copytree(draft, folder)


if __name__ == "__main__":
    main()
