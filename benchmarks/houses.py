"""Faults caught and needless problems in whole buildings, which EnergyPlus simulates."""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial

from benchmarks.scoreboard import energyplus
from benchmarks.scoreboard.cases import Case
from benchmarks.scoreboard.house import KINDS, House
from benchmarks.scoreboard.house_cache import cached_house
from benchmarks.scoreboard.house_scoring import Report, score_houses
from benchmarks.scoreboard.replays import replay_house, replay_room
from benchmarks.scoreboard.rules import Alarm, fixed_rules
from benchmarks.scoreboard.storey import RELEASE


def room_by_room(detect: Callable[[Case], list[Alarm]], house: House) -> list[Report]:
    """Judge each room alone, without humidity and CO2. Every alarm is a problem from its start."""
    reports = []
    for room, roles in house.zones.items():
        signals = {r: house.signals[e] for r, e in roles.items() if r not in ("humidity", "co2")}
        signals["outdoor"] = house.signals[house.common["outdoor"]]
        alarms = detect(Case(room, signals, fahrenheit=house.fahrenheit))
        reports += [Report(start, end, kind, (room,), start, kind) for start, end, kind in alarms]
    return reports


def alone(case: Case) -> list[Alarm]:
    """Return the product's alarms in a room that knows nothing of the others."""
    return [(i.start, i.end or case.span[1], str(i.kind)) for i in replay_room(case)]


METHODS: dict[str, Callable[[House], list[Report]]] = {
    "building": replay_house,
    "room-by-room": partial(room_by_room, alone),
    "rules": partial(room_by_room, fixed_rules),
}


def main() -> None:
    """Print for each method one line of JSON for each building, and one for all."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs="+", type=int, default=[0])
    parser.add_argument("--kinds", nargs="+", choices=KINDS, default=[*KINDS])
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=[*METHODS])
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    if min(options.seeds) < 0 or options.jobs < 1:
        parser.error("a seed is at least 0, and --jobs at least 1")
    if not (energyplus.installed() or "").startswith(f"{RELEASE}."):
        install = f"pip --python .venv install '{energyplus.PACKAGE}=={RELEASE}.*'"
        raise SystemExit(f"This benchmark needs EnergyPlus {RELEASE}: {install}")
    wanted = [(kind, seed) for kind in options.kinds for seed in options.seeds]
    with ProcessPoolExecutor(options.jobs) as pool:
        houses = list(pool.map(cached_house, *zip(*wanted, strict=True)))
        for method in options.methods:
            results = []
            for house, reports in zip(houses, pool.map(METHODS[method], houses), strict=True):
                results.append((house, reports))
                print(house.name, method, json.dumps(score_houses(results[-1:])), flush=True)
            print("all", method, json.dumps(score_houses(results)), flush=True)


if __name__ == "__main__":
    main()
