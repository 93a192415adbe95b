"""What the integration costs a real Home Assistant with many zones and a long history."""

import argparse
import json
import tempfile
from dataclasses import replace
from datetime import datetime
from pathlib import Path
from typing import Any
from zoneinfo import ZoneInfo

import numpy as np

from custom_components.building_anomaly.config import ZoneConfig, to_stored
from custom_components.building_anomaly.const import DOMAIN
from custom_components.building_anomaly.engine import Monitor, Role
from custom_components.building_anomaly.engine.monitoring.saving import Saved
from custom_components.building_anomaly.home.sources import Source
from custom_components.building_anomaly.zone.worker import ZoneWorker
from rig.client import wait_for
from rig.house import DAY, HOUR, Scenario, simulate
from rig.house.simulation import Recording
from rig.instance import Instance
from rig.storage import write_store

TIME_ZONE = "Europe/Berlin"
MIDNIGHT = datetime(2026, 1, 15, tzinfo=ZoneInfo(TIME_ZONE)).timestamp()
START = MIDNIGHT - 6.25 * HOUR  # long enough before it to include one of the regular saves
LIVED_DAYS = 40  # are really monitored; older weeks are copies of these
MONTH = 30
SETTLING_DAYS = 5
SIGNALS = {
    "temperature": ("sensor.living_room_temperature", Role.STATE, "°C"),
    "co2": ("sensor.living_room_co2", Role.STATE, "ppm"),
    "clouds": ("weather.home:cloud_coverage", Role.INPUT, "%"),
    "outdoor": ("sensor.outdoor_temperature", Role.OUTDOOR, "°C"),
    "valve": ("sensor.living_room_valve_position", Role.HEATING, "%"),
    "target": ("climate.living_room:temperature", Role.SETPOINT, "°C"),
}
TARGETS = {
    "loop_hold_ms": 20,
    "steady_percent_of_a_core": 1,
    "night_cpu_seconds": 30,
    "added_memory_mb": 200,
    "stored_mb_per_zone_and_year": 2,
    "ten_times_the_zones_time": 12,
    "ten_times_the_zones_memory": 12,
    "ten_times_the_days_time": 12,
    "ten_times_the_days_memory": 12,
}


def zone_config(number: int) -> ZoneConfig:
    """Return a zone of six signals, each an entity of its own."""
    sources = (
        Source(entity_id=f"sensor.zone_{number}_{name}", role=role, unit=unit)
        for name, (_, role, unit) in SIGNALS.items()
    )
    return ZoneConfig(title=f"Zone {number}", sources=(*sources,), settings={"timezone": TIME_ZONE})


def changes(recording: Recording, name: str, start: float, end: float) -> Any:
    """Return the times and the values at which a signal changes within a span."""
    times, values = recording.times, recording.columns[SIGNALS[name][0]]
    kept = (np.diff(values, prepend=np.nan) != 0) & (times >= start) & (times < end)
    return times[kept], values[kept]


def lived(recording: Recording) -> Saved:
    """Return one zone after it has monitored the recording up to the start."""
    monitor = Monitor(zone := zone_config(0).build())
    for name, signal in zip(SIGNALS, zone.names, strict=True):
        monitor.feed(signal, *changes(recording, name, 0, START))
    monitor.advance(START)
    return monitor.dump()


def aged(saved: Saved, days: int) -> Saved:
    """Return the zone with its whole weeks repeated back to `days` ago, and every day judged."""
    blocks = dict(saved.blocks)
    for table in ("history", "trace"):
        weeks = sorted(int(k.split("-")[1]) for k in saved.blocks if k.startswith(table))
        for week in range(int((START - days * DAY) // (7 * DAY)), weeks[0] + 1):
            if days > LIVED_DAYS:
                blocks[f"{table}-{week}"] = blocks[f"{table}-{weeks[1 + week % (len(weeks) - 2)]}"]
    monitor = Monitor.load(zone_config(0).build(), (), replace(saved, blocks=blocks))
    monitor.refit()
    return monitor.dump()


def prepare(folder: Path, saved: Saved, zones: int) -> float:
    """Store a disabled building with its zones, and return the megabytes that one zone takes."""
    subentries = []
    for number in range(zones):
        config, home = zone_config(number), folder / ".storage" / DOMAIN / "building" / f"z{number}"
        worker = ZoneWorker(config, home)
        worker.monitor = Monitor.load(config.build(), (), saved)
        worker.change(lambda _: None)
        subentries.append(
            {
                "data": to_stored(config.sources),
                "subentry_id": home.name,
                "subentry_type": "zone",
                "title": config.title,
                "unique_id": None,
            }
        )
    entry = {
        "entry_id": "building",
        "domain": DOMAIN,
        "title": "Building",
        "version": 1,
        "source": "user",
        "disabled_by": "user",
        "data": to_stored([]),
        "subentries": subentries,
    }
    write_store(folder, "core.config_entries", 1, {"entries": [entry]})
    return sum(path.stat().st_blocks * 512 for path in home.rglob("*")) / 1e6


def run(recording: Recording, saved: Saved, zones: int, further_days: int = 0) -> dict[str, Any]:
    """Return what the probe measures in a new Home Assistant."""
    end = MIDNIGHT + further_days * DAY
    rows = sorted(
        (float(time), name, str(value))
        for name in SIGNALS
        for time, value in zip(*changes(recording, name, START, end), strict=True)
    )
    plan = {
        "zones": zones,
        "start": START,
        "midnight": MIDNIGHT,
        "further_days": further_days,
        "attributes": {name: {"unit_of_measurement": s[2]} for name, s in SIGNALS.items()},
        "first": {name: str(changes(recording, name, 0, START)[1][-1]) for name in SIGNALS},
        "rows": rows,
    }
    with tempfile.TemporaryDirectory() as name:
        folder, probe = Path(name), Path(__file__).parent / "load_probe"
        instance = Instance(folder, time_zone=TIME_ZONE, config={probe.name: {}}, links=(probe,))
        stored = prepare(folder, saved, zones)
        (folder / "plan.json").write_text(json.dumps(plan))
        answer = folder / "result.json"
        with instance:
            wait_for(lambda: answer.exists() and answer.stat().st_size, "the probe", 3 * HOUR)
        result: dict[str, Any] = json.loads(answer.read_text())
        if problems := instance.problems() or result.get("error"):
            raise SystemExit(f"The run failed: {problems}")
    return {**result, "stored_mb": stored}


def figures(full: dict[str, Any], days: int) -> dict[str, float]:
    """Return the figures of the run with every zone and the whole history."""
    cpu, memory = full["cpu"], full["memory"]
    steady = cpu["evening"] - cpu["baseline"]
    ours = [worst for phase, worst in full["loop"].items() if phase != "baseline"]
    return {
        "loop_hold_ms": max(worst["hold"] for worst in ours),
        "longest_garbage_collection_ms": max(worst["collection"] for worst in ours),
        "longest_timer_lag_ms": max(worst["lag"] for worst in ours),
        "start_cpu_seconds": cpu["imports"] + cpu["start"],
        "steady_percent_of_a_core": 100 * steady / full["evening_seconds"],
        "night_cpu_seconds": cpu["night"],
        "added_memory_mb": memory["after"] - memory["before"],
        "stored_mb_per_zone_and_year": full["stored_mb"] * 365 / days,
    }


def ratios(name: str, large: dict[str, Any], small: dict[str, Any]) -> dict[str, float]:
    """Return how many times more the larger run costs, leaving out the first imports."""
    times = [
        sum(r["cpu"][phase] for phase in ("start", "evening", "night")) - r["cpu"]["baseline"]
        for r in (large, small)
    ]
    memories = [r["memory"]["after"] - r["memory"]["imported"] for r in (large, small)]
    return {f"{name}_time": times[0] / times[1], f"{name}_memory": memories[0] / memories[1]}


def main() -> None:
    """Run the benchmark and print its figures."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--zones", type=int, default=50)
    parser.add_argument("--days", type=int, default=400, help="of history; 400 is all that is kept")
    parser.add_argument("--quick", action="store_true", help="skip the scaling runs and the month")
    parser.add_argument("--json", action="store_true", help="print every measurement")
    arguments = parser.parse_args()

    further = 0 if arguments.quick else SETTLING_DAYS + MONTH
    recording = simulate(Scenario(START - LIVED_DAYS * DAY), MIDNIGHT + further * DAY)
    saved = aged(young := lived(recording), arguments.days)
    runs = {"full": run(recording, saved, arguments.zones)}
    found = figures(runs["full"], arguments.days)
    if not arguments.quick:
        few = max(arguments.zones // 10, 1)
        runs["few_zones"] = run(recording, saved, few, further)
        runs["few_days"] = run(recording, aged(young, arguments.days // 10), few)
        found |= ratios("ten_times_the_zones", runs["full"], runs["few_zones"])
        found |= ratios("ten_times_the_days", runs["few_zones"], runs["few_days"])
        month = runs["few_zones"]["month"]
        growth = np.subtract(month[-1], month[SETTLING_DAYS - 1]).tolist()
        parts = ("mb", "of_sqlite_mb", "of_python_objects", "allocated_mb")
        found |= {f"month_growth_{part}": grown for part, grown in zip(parts, growth, strict=True)}

    if arguments.json:
        print(json.dumps({**found, "runs": runs}, indent=2))
        return
    for name, value in found.items():
        limit = TARGETS.get(name)
        note = "" if limit is None else f"{'within' if value <= limit else 'OVER'} {limit}"
        print(f"{name:32}{value:9.2f}  {note}")
    ours = (worst for phase, worst in runs["full"]["loop"].items() if phase != "baseline")
    print("The loop was held longest by", max(ours, key=lambda worst: worst["hold"])["holder"])


if __name__ == "__main__":
    main()
