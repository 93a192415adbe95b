"""The CPU time of `building-anomaly replay`, as a share of that of release 0.2.0."""

from __future__ import annotations

import argparse
import io
import json
import os
import resource
import shutil
import subprocess
import sys
import tarfile
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from benchmarks.scoreboard import simulated
from benchmarks.scoreboard.cases import DAY, Series, on_change
from rig.house import ROOMS, Fault, Scenario, simulate
from rig.house.plan import FLOW_SENSOR, OUTDOOR_SENSOR

REPOSITORY = Path(__file__).parents[1]
ENGINE = "custom_components/building_anomaly/engine"
RELEASE = "f1ccd14"
TARGET = 0.75  # for one room
PLANTS = ("radiator", "electric", "underfloor", "summer-cooling")
Flags = list[str]


@dataclass(frozen=True)
class Job:
    """The same recording, as the commands of each version take it."""

    name: str
    release: list[Flags]
    current: list[Flags]


def write_history(path: Path, signals: Mapping[str, Series]) -> str:
    """Write readings as Home Assistant's history download has them, and return the file's name."""
    lines = ["entity_id,state,last_changed"]
    for name, (times, values) in signals.items():
        stamps = np.datetime_as_string(times.astype("datetime64[s]"), "ms", "UTC")
        states = ("unavailable" if np.isnan(value) else f"{value:g}" for value in values)
        lines += (f"{name},{state},{stamp}" for state, stamp in zip(states, stamps, strict=True))
    path.write_text("\n".join(lines), encoding="utf-8")
    return str(path)


def room(folder: Path, plant: str, seed: int) -> Job:
    """Return eight weeks of a room of the detection benchmark, with its nine faults."""
    case = simulated.simulate(plant, seed)
    signals = {f"sensor.{role}": series for role, series in case.signals.items()}
    flags = [write_history(folder / f"{plant}.csv", signals)]
    flags += [f"--{role}=sensor.{role}" for role in case.signals]
    flags += ["--temperature-unit=F"] * case.fahrenheit
    return Job(plant, [flags], [flags])


def building(folder: Path, seed: int) -> Job:
    """Return eight weeks of the demo's house. The release reads only what it can use."""
    days = simulated.START + DAY * np.arange(simulated.DAYS + 1.0)
    faults = [
        Fault("office", "open_window", days[20] + DAY / 2, days[20] + DAY * 0.6),
        Fault("bedroom", "valve_stuck_closed", days[30], days[32]),
        Fault(None, "boiler_out", days[42], days[43]),
    ]
    scenario = Scenario(days[0], faults, seed=seed, time_zone="UTC", airing=True)
    recording = simulate(scenario, days[-1])
    signals = {
        name.replace("climate.", "sensor.thermostat_").replace(":", "_"): on_change(
            recording.times, values
        )
        for name, values in recording.columns.items()
    }
    zones, alone = {}, []
    for plan in ROOMS:
        own, thermostat = f"sensor.{plan.key}", f"sensor.thermostat_{plan.key}"
        roles = {
            "state": f"{own}_temperature",
            "heating": f"{own}_valve_position" if plan.modulates else f"{thermostat}_heating",
            "setpoint": f"{thermostat}_temperature",
            "outdoor": OUTDOOR_SENSOR,
        }
        path = write_history(folder / f"{plan.key}.csv", {n: signals[n] for n in roles.values()})
        alone.append([path, *(f"--{role}={name}" for role, name in roles.items())])
        zones[plan.key] = roles | {
            witness: f"{own}_{witness}"
            for witness in ("humidity", "co2")
            if witness in plan.sensors
        }
    shared = {"outdoor": OUTDOOR_SENSOR, "flow": FLOW_SENSOR}
    (file := folder / "house.json").write_text(json.dumps(shared | {"zones": zones}), "utf-8")
    used = {name: signals[name] for roles in (shared, *zones.values()) for name in roles.values()}
    whole = [write_history(folder / "house.csv", used), f"--building={file}"]
    return Job(f"building of {len(ROOMS)} rooms", alone, [whole])


def install(folder: Path) -> tuple[Path, Path]:
    """Put the release's engine and the working tree's in a folder each, compiled as pip does."""
    git = ["git", "-C", str(REPOSITORY), "archive", f"{RELEASE}:{ENGINE}"]
    if (archive := subprocess.run(git, capture_output=True, check=False)).returncode:
        raise SystemExit(f"This benchmark needs a git clone with the commit {RELEASE}.")
    release, current = folder / "release", folder / "current"
    with tarfile.open(fileobj=io.BytesIO(archive.stdout)) as files:
        files.extractall(release / "building_anomaly", filter="data")
    shutil.copytree(REPOSITORY / ENGINE, current / "building_anomaly")
    subprocess.run([sys.executable, "-m", "compileall", "-q", release, current], check=True)
    return release, current


def cpu_seconds(version: Path, commands: list[Flags]) -> float:
    """Return the CPU time of some replays, from the start of Python to its exit."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    for flags in commands:
        subprocess.run(
            [sys.executable, "-m", "building_anomaly", "replay", "--timezone=UTC", *flags],
            cwd=version,
            env=os.environ | {"PYTHONPATH": str(version)},
            stdout=subprocess.DEVNULL,
            check=True,
        )
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def compared(
    jobs: list[Job], versions: tuple[Path, Path], repeats: int
) -> Iterator[tuple[float, float]]:
    """Print and yield each job's median times. The versions take turns, to share any load."""
    for job in jobs:
        turns = [
            (cpu_seconds(versions[0], job.release), cpu_seconds(versions[1], job.current))
            for _ in range(repeats)
        ]
        old, new = np.median(turns, axis=0)
        print(f"{job.name:24}{old:8.2f} s{new:8.2f} s{new / old:8.2f}", flush=True)
        yield old, new


def main() -> None:
    """Print a line for each room and for the building, and fail if the rooms miss the target."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--plants", nargs="+", choices=simulated.PLANTS, default=PLANTS)
    parser.add_argument("--seed", type=int, default=0)
    parser.add_argument("--repeats", type=int, default=3)
    parser.add_argument("--no-building", action="store_true")
    options = parser.parse_args()
    if options.seed < 0 or options.repeats < 1:
        parser.error("a seed is at least 0, and --repeats at least 1")
    with tempfile.TemporaryDirectory() as name:
        versions = install(folder := Path(name))
        print(f"{'CPU time':24}{'0.2.0':>10}{'now':>10}{'share':>8}")
        rooms = [room(folder, plant, options.seed) for plant in options.plants]
        old, new = np.sum([*compared(rooms, versions, options.repeats)], axis=0)
        if not options.no_building:
            list(compared([building(folder, options.seed)], versions, options.repeats))
    print(f"One room takes {new / old:.2f} of the release's time; the target is {TARGET}.")
    sys.exit(int(new / old > TARGET))


if __name__ == "__main__":
    main()
