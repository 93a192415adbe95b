"""Write every stored format as this version has it: a zone for each detector, and the rest."""

import json
from dataclasses import asdict
from datetime import datetime
from pathlib import Path
from zoneinfo import ZoneInfo

from custom_components.building_anomaly.all_sensors.worker import AllSensorsWorker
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
SOURCES = {
    "sensor.office_temperature": Source(
        entity_id="sensor.office_temperature", role=Role.STATE, unit="°C", registry_id="0" * 32
    ),
    "climate.office:heating": Source(
        entity_id="climate.office", attribute="heating", role=Role.HEATING
    ),
    "sensor.outdoor_temperature": Source(
        entity_id="sensor.outdoor_temperature", role=Role.OUTDOOR, unit="°C"
    ),
}
METER = Source(entity_id="sensor.water", role=Role.INPUT, unit="L", counter=True)
ZONES = {name: {"detector": name} for name in DETECTORS}
ZONES["cpn_live"] = {"detector": "cpn", "live_alarms": True}
FAULTS = [
    Fault("office", "valve_stuck_closed", START + 8 * DAY, START + 10 * DAY),
    Fault("office", "open_window", END - HOUR / 2),
]
LABELS = [
    Label(START + 2 * DAY, START + 7 * DAY, "normal"),
    Label(START + 8 * DAY, START + 10 * DAY, "Ventil klemmt ☃"),
]


def write(path, document):
    path.write_text(json.dumps(document, indent=1, ensure_ascii=False) + "\n", encoding="utf-8")


def stored_zone(folder, recording):
    settings = {**ZONES[folder.name], "timezone": TIME_ZONE}
    worker = ZoneWorker(
        ZoneConfig(title=folder.name, sources=(*SOURCES.values(),), settings=settings), folder
    )
    worker.open()
    worker.relabel(lambda _: LABELS)
    batch = {s.name: (recording.times, recording.columns[name]) for name, s in SOURCES.items()}
    worker.settle(batch, END)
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
    name, outdoor = list(SOURCES.items())[-1]
    config = BuildingConfig(sources=(outdoor,), timezone=TIME_ZONE, latitude=None, longitude=None)
    worker = BuildingWorker(config, "Home", folder / "building")
    worker.open()
    worker.begin(START)
    worker.feed({outdoor.name: (recording.times, recording.columns[name])}, END)
    while not worker.judge(END, {key: Running(zone) for key, zone in workers.items()}):
        pass
    assert worker.incidents, "the building's files must hold an incident"
    for incident in worker.incidents:
        worker.answer(incident.id, real=True)
    for zone in workers.values():
        zone.advance({}, END)
    tag = "building_anomaly|auto|1"
    outbox = Outbox({"phone": {tag: "open_window"}}, ["phone"], {tag: END}, {"phone": START})
    outbox.save(folder)
    alarms = [[i.id, i.kind, worker.answers[i.id]] for i in worker.incidents]
    return {"building": alarms, "outbox": asdict(outbox)}


def stored_sensors(folder, recording):
    """Watch two sensors, of which the room's reads 15 K too much for the last twenty hours."""
    room, _, outdoor = SOURCES
    worker, times = AllSensorsWorker(folder / "files"), recording.times
    worker.open()
    worker.advance(END)
    for name, error in ((room, 15), (outdoor, 0)):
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


def main():
    manifest = ROOT / "custom_components" / "building_anomaly" / "manifest.json"
    folder = Path(__file__).parent / "stored" / json.loads(manifest.read_text())["version"]
    if folder.exists():
        raise SystemExit(f"{folder} exists and may have been released: raise the version first")
    recording = simulate(Scenario(START, FAULTS), END)
    reporter = Reporter(ZoneInfo(TIME_ZONE))
    *own, outdoor = SOURCES.values()

    workers = {name: stored_zone(folder / "zones" / name, recording) for name in ZONES}
    building = stored_building(folder / "zones", recording, workers)
    monitors = {name: worker.monitor for name, worker in workers.items()}
    subentries = [
        {
            "subentry_id": name,
            "subentry_type": "zone",
            "title": name,
            "unique_id": None,
            "data": to_stored(own, ZONES[name]),
        }
        for name in monitors
    ]
    entry = {
        "version": BuildingFlow.VERSION,
        "minor_version": BuildingFlow.MINOR_VERSION,
        "data": to_stored([outdoor], {"false_alarm_days": 90}) | {"meters": [METER.as_dict()]},
        "subentries_data": subentries,
    }
    zones = {
        name: {
            "status": monitor.snapshot().status,
            "labels": [reporter.label(label) for label in monitor.labels],
            "verdicts": [window.verdict for window in monitor.windows],
            "alarms": [[incident.id, incident.kind] for incident in monitor.incidents],
        }
        for name, monitor in monitors.items()
    }
    stored_sensors(folder / "sensors", recording)
    write(folder / "entry.json", entry)
    write(folder / "export.json", transfer.exported("Office", reporter, monitors["auto"]))
    write(folder / "expected.json", {"time": END, "zones": zones, **building})


if __name__ == "__main__":
    main()
