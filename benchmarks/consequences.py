"""What incidents say of their consequences against the truth: heat lost, and time left."""

from __future__ import annotations

import argparse
import json
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from typing import Any, NamedTuple

import numpy as np
from building_anomaly import BuildingMonitor, Monitor

from benchmarks.scoreboard import house_simulation, room
from benchmarks.scoreboard.cases import DAY, HOUR, MINUTE, held
from benchmarks.scoreboard.house import Event, House, Kind
from benchmarks.scoreboard.replays import replay_room, set_up

PLANTS = {"radiator": room.RADIATOR, "air": room.AIR, "floor": room.FLOOR}
WINDOWS = ((0.3, 2.0, 0.5, 1.0), (3.0, 8.0, 0.14, 0.22))  # hours open, and exchange per hour
BUILDINGS = ("boiler", "heat-pump", "forced-air")  # those with a shared source
FLOOR = 12.0  # °C


class Forecast(NamedTuple):
    """The time left as stated, and along a straight line, each over the time that was left."""

    stated: float
    straight: float
    is_first: bool


def lost_heat(plant: str, seed: int) -> list[tuple[float, float]]:
    """Return the stated and the true hours of full output, for each window that was found."""
    scene, spans, air = room.Room(seed, PLANTS[plant]), [], np.zeros(room.SIZE)
    for n, day in enumerate(range(12, room.DAYS - 1, 3)):
        shortest, longest, least, most = WINDOWS[n % 2]
        hours, exchange = scene.rng.uniform((shortest, least), (longest, most))
        spans.append(scene.open_window(day, hours, exchange))

    def sense(minute: int, probe: float, emitter: float) -> float:
        air[minute] = probe
        return probe

    scene.sense = sense
    case = scene.case(plant)
    incidents = replay_room(case)
    lost = scene.airing * (air - scene.outdoor) / scene.power * MINUTE / HOUR
    found = []
    for span, fault in zip(spans, case.faults, strict=True):
        during = [i for i in incidents if fault.start <= i.start <= fault.end + fault.grace]
        if stated := [i.lost_heating_hours for i in during if i.lost_heating_hours is not None]:
            found.append((sum(stated), float(lost[span].sum())))
    return found


def long_outages(kind: Kind, begin: float, rng: np.random.Generator) -> list[Event]:
    """Return outages that nobody mends for five days."""
    starts = [begin + day * DAY + int(rng.uniform(0, 24)) * HOUR for day in (15, 27, 39, 51, 63)]
    return [Event("plant-outage", None, start, start + 5 * DAY) for start in starts]


def forecasts(name: str, seed: int) -> list[Forecast]:
    """Return what a building said every hour of its outages, until a room was at the floor."""
    house = house_simulation.simulate(name, seed, long_outages)
    building, zones = set_up(house)
    whole = BuildingMonitor(building)
    monitors = {key: Monitor(zone, supervised=True) for key, zone in zones.items()}
    for monitor, owner in ((whole, building), *zip(monitors.values(), zones.values(), strict=True)):
        for signal in owner.names:
            monitor.feed(signal, *house.signals[signal])
    whole.advance(house.span[0], monitors)
    found = []
    for outage in house.faults:
        for day in np.arange(whole.time or 0, outage.start, DAY):
            whole.advance(float(day), monitors)
        found += _follow(house, outage, whole, monitors)
    return found


def _follow(
    house: House, outage: Event, whole: BuildingMonitor, monitors: dict[str, Monitor]
) -> Iterator[Forecast]:
    times = np.arange(outage.start, outage.end, 5 * MINUTE)
    rooms = np.array([held(house.signals[r["state"]], times) for r in house.zones.values()])
    rooms = (rooms - 32) / 1.8 if house.fahrenheit else rooms
    cold, is_first = (rooms <= FLOOR).any(axis=0), True
    for row in range(12, int(cold.argmax()) - 12, 12):
        whole.advance(float(times[row]), monitors)
        situations = [i.situation for i in whole.incidents if i.end is None and i.situation]
        if stated := [float(s.values["left"]) for s in situations if "left" in s.values]:
            left = float(times[cold.argmax()] - times[row])
            rates = np.maximum(rooms[:, 0] - rooms[:, row], 0.01) / (times[row] - times[0])
            straight = float(np.nanmin((rooms[:, row] - FLOOR) / rates))
            yield Forecast(stated[0] / left, straight / left, is_first)
            is_first = False


def figures(ratios: list[float]) -> dict[str, Any]:
    """Return the quartiles of stated over true, and the median of its distance from 1."""
    return {
        "count": len(ratios),
        "quartiles": np.quantile(ratios, [0.25, 0.5, 0.75]).round(2).tolist(),
        "median_error": round(float(np.median(np.abs(np.array(ratios) - 1))), 2),
    }


def main() -> None:
    """Print a line of JSON for each figure, and for its baseline. Outages need EnergyPlus."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs="+", type=int, default=[0])
    parser.add_argument("--only", choices=("windows", "outages"))
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    lines: dict[str, list[float]] = {}
    with ProcessPoolExecutor(options.jobs) as pool:
        if options.only != "outages":
            runs = [pool.submit(lost_heat, p, seed) for p in PLANTS for seed in options.seeds]
            stated, true = np.array([pair for run in runs for pair in run.result()]).T
            lines["lost heat"] = (stated / true).tolist()
            lines["lost heat, always the median"] = (np.median(true) / true).tolist()
        if options.only != "windows":
            wanted = [(name, seed) for name in BUILDINGS for seed in options.seeds]
            said = [f for found in pool.map(forecasts, *zip(*wanted, strict=True)) for f in found]
            for name, part in (("first", [f for f in said if f.is_first]), ("hourly", said)):
                lines[f"time left, {name}"] = [f.stated for f in part]
                lines[f"time left, {name}, by a straight line"] = [f.straight for f in part]
    for name, ratios in lines.items():
        print(name, json.dumps(figures(ratios)))


if __name__ == "__main__":
    main()
