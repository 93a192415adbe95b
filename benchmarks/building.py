"""Measure the comparison of a building: what it finds, how often it is wrong, and what it costs."""

from __future__ import annotations

import argparse
import time
import tracemalloc
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from zoneinfo import ZoneInfo

import numpy as np
from building_anomaly.arrays import DAY, HOUR
from building_anomaly.comparison import Common, Comparison, Room, compare
from building_anomaly.comparison.inputs import resampled
from building_anomaly.comparison.results import Finding
from building_anomaly.results import Verdict
from building_anomaly.texts.report import Reporter
from building_anomaly.zone import CELSIUS, Role, Settings, Signal, Zone

from .public_data import FLAT, add_data_option, flat_series
from .simulated_building import Fault, block, flat

REAL_ROOMS = ("Bathroom", "Kitchen", "Room1", "Room2", "Room3", "Toilet")
BERLIN = "Europe/Berlin"
BLOCK_CAUSES = {"empty": 10 * 24, "leak": 10 * 24, "dead_meter": 10 * 24}  # hours
# The hour at which each begins, its hours, and whether the thermometer reads higher.
FLAT_CASES = {
    "open_window": (9, 0.5, False),
    "tilted_window": (8, 10, False),
    "cooking": (12, 1.5, True),
    "sensor": (14, 8, True),
    "blocked_valve": (6, 48, False),
}


def findings_of(comparison: Comparison, fault: Fault) -> list[Finding]:
    """Return what was found anywhere while a fault lasted, in time order."""
    found = (finding for day in comparison.days for finding in day.findings)
    return [f for f in found if f.end > fault.start and f.start < fault.end + HOUR]


def real_flat(data: Path, *, bare: bool) -> list[Room]:
    """Return the six rooms of the Open Smart Home data set."""
    kinds = (
        ("_Temperature", Role.STATE, CELSIUS),
        ("_Humidity", Role.STATE, "%"),
        ("_SetpointHistory", Role.SETPOINT, CELSIUS),
        ("*OutdoorTemperature", Role.OUTDOOR, CELSIUS),
    )[: 1 if bare else None]
    rooms = []
    for room in REAL_ROOMS:
        paths = [min((data / FLAT).glob(f"{room}{ending}.csv")) for ending, _, _ in kinds]
        signals = [Signal(p.stem, *kind[1:]) for p, kind in zip(paths, kinds, strict=True)]
        frame = resampled(signals, [flat_series(path) for path in paths])
        rooms.append(Room(room, Zone(tuple(signals)), frame))
    return rooms


def _block(seeds: range) -> None:
    delays: dict[str, list[float]] = {cause: [] for cause in BLOCK_CAUSES}
    differ, others, errors = Counter[str](), 0, []
    for seed in seeds:
        rooms = np.random.default_rng(seed).choice(96, 3, replace=False).tolist()
        faults = [Fault(c, rooms.pop(), 46, 0, hours) for c, hours in BLOCK_CAUSES.items()]
        result = compare(*block(seed, faults))
        names = {f"flat{fault.room}" for fault in faults}
        others += sum(f.room not in names for day in result.days for f in day.findings)
        for fault in faults:
            mine = [f for f in findings_of(result, fault) if f.room == f"flat{fault.room}"]
            if mine and mine[0].cause == fault.kind:
                delays[fault.kind].append((mine[0].end - fault.start) / DAY)
            differ[fault.kind] += result.rooms[fault.room].verdict is Verdict.ANOMALOUS
        plant = result.consumption[-1]
        errors += np.abs(np.divide(plant.expected[10:], plant.measured[10:]) - 1).tolist()
    print(f"Block of 96 dwellings, {len(seeds)} seeds")
    for cause, days in delays.items():
        print(
            f"  {cause}: room and cause right in {len(days)}, after {np.median(days):.0f} days "
            f"(at most {max(days, default=0):.0f}); differs from similar rooms in {differ[cause]}"
        )
    print(f"  findings in other dwellings: {others}")
    print(f"  mean error of the plant's expected daily use: {np.mean(errors):.1%}")


def _flat(seeds: range) -> None:
    print(f"Three-room flat with thermometers only, {len(seeds)} seeds")
    right, anomalous = Counter[str](), Counter[str]()
    for seed in seeds:
        order = np.random.default_rng(seed).permutation(list(FLAT_CASES)).tolist()
        faults = [
            Fault(kind, (seed + i) % 3 * (kind != "cooking"), 18 + 5 * i, *FLAT_CASES[kind][:2])
            for i, kind in enumerate(order)
        ]
        result = compare(flat(seed, faults))
        for fault in faults:
            worst = max(findings_of(result, fault), key=lambda found: found.score, default=None)
            if worst and worst.room == f"room{fault.room}":
                higher = worst.cause in ("higher", "sudden_rise")
                right[fault.kind] += higher == FLAT_CASES[fault.kind][2]
                anomalous[fault.kind] += worst.score > 1
    for kind in FLAT_CASES:
        print(f"  {kind}: room and sign right in {right[kind]}, alarm in {anomalous[kind]}")


def _healthy_buildings(seed: int) -> Iterator[tuple[str, list[Room], Common | None]]:
    yield "3 rooms, thermometers only", flat(seed, days=56), None
    yield "8 rooms with thermostats", flat(seed, days=56, rooms=8, bare=False), None
    yield "96 dwellings", *block(seed)
    yield "12 dwellings, winter into summer", *block(seed, days=150, dwellings=12, warming=20)


def _healthy(seeds: range) -> None:
    counts: dict[str, Counter[str]] = {}
    for seed in seeds:
        for name, rooms, common in _healthy_buildings(seed):
            result, count = compare(rooms, common), counts.setdefault(name, Counter())
            count.update(str(day.verdict) for day in result.days)
            count.update(f"room {room.verdict}" for room in result.rooms)
            for point in filter(None, (day.point for day in result.days)):
                count.update(t2=point.t2 > point.t2_limit, spe=point.spe > point.spe_limit)
    print(f"Healthy buildings, {len(seeds)} seeds each")
    for name, count in counts.items():
        days = count["normal"] + count["anomalous"]
        print(
            f"  {name}: {count['anomalous']} of {days} days anomalous; "
            f"{count['room anomalous']} of "
            f"{count['room anomalous'] + count['room normal']} rooms differ; above the 1 % limit: "
            f"T² {count['t2'] / days:.1%}, SPE {count['spe'] / days:.1%}"
        )


def _real(data: Path) -> None:
    if not (data / FLAT).is_dir():
        print(f"The real flat is left out: there is no {data / FLAT}")
        return
    settings, reporter = Settings(timezone=BERLIN), Reporter(ZoneInfo(BERLIN))
    for bare in (True, False):
        rooms, days, differ = real_flat(data, bare=bare), [], Counter[str]()
        for day in compare(rooms, settings=settings).days:
            recent = (replace(r, frame=r.frame.between(day.end - 56 * DAY, day.end)) for r in rooms)
            night = compare(recent, settings=settings, now=day.end)
            days += [d for d in night.days[-1:] if d.verdict is not Verdict.UNDECIDED]
            differ.update(room.name for room in night.rooms if room.verdict is Verdict.ANOMALOUS)
        flagged = [day for day in days if day.verdict is Verdict.ANOMALOUS]
        methods = Counter(found.method for day in days for found in day.findings)
        print(f"Real flat night by night, {'thermometers only' if bare else 'four signals a room'}")
        print(f"  {len(flagged)} of {len(days)} days anomalous; findings: {dict(methods)}")
        print(f"  nights on which a room differs: {dict(differ)}")
        for day in flagged:
            when, method = str(reporter.time(day.start))[:10], day.findings[0].method
            print(f"  {when} {method} {day.score:.1f} {reporter.sentence(day.reason)}")


def _cost() -> None:
    for count in (5, 50):
        rooms = flat(0, days=56, rooms=count, bare=False)
        began = time.process_time()
        compare(rooms)
        seconds = time.process_time() - began
        tracemalloc.start()
        compare(rooms)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        print(
            f"{count} zones of 4 signals, 56 days: {seconds:.1f} CPU s, {peak / 1e6:.0f} MB at most"
        )


def main() -> None:
    """Run the parts that are named, or all."""
    parts = {
        "block": lambda: _block(seeds),
        "flat": lambda: _flat(seeds),
        "healthy": lambda: _healthy(seeds),
        "real": lambda: _real(arguments.data),
        "cost": _cost,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--seeds", type=int, default=10)
    parser.add_argument("--first-seed", type=int, default=100)
    add_data_option(parser)
    arguments = parser.parse_args()
    seeds = range(arguments.first_seed, arguments.first_seed + arguments.seeds)
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"unknown part {unknown.pop()!r}")
    for name in arguments.parts or parts:
        parts[name]()


if __name__ == "__main__":
    main()
