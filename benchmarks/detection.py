"""Faults caught and false alarms raised, beside fixed rules, the thesis's method and a forest."""

from __future__ import annotations

import argparse
import json
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from building_anomaly import Monitor, Role, Settings, Signal, Zone, replay
from building_anomaly.detectors import DETECTORS
from sklearn.ensemble import IsolationForest
from sklearn.metrics import roc_auc_score

from benchmarks import air_handlers
from benchmarks.scoreboard import measured, simulated
from benchmarks.scoreboard.cases import DAY, HOUR, LEARNING, MINUTE, Case, held, on_change
from benchmarks.scoreboard.rules import Alarm, fixed_rules, spells
from benchmarks.scoreboard.scoring import RECOVERY, score_rooms

SUITES = ("simulated", "measured", "air-handlers")
LIVE = "+live"  # after a detector's name: with live alarms beside it
METHODS = ("rules", "forest", *DETECTORS, *(name + LIVE for name in DETECTORS if name != "auto"))
Days = list[tuple[bool, float]]  # whether each day had a fault, and its score
Result = tuple[list[Alarm], Days, list[Alarm]]  # the last are the alarms that became problems


def rooms(suite: str, seed: int, data: Path) -> list[Case]:
    """Return a suite's rooms with their faults."""
    if suite == "simulated":
        return [simulated.simulate(name, seed + n) for name in simulated.PLANTS for n in (0, 1)]
    flat = (measured.open_smart_home(data, room) for room in measured.ROOMS)
    return [measured.add_faults(case, seed + n) for n, case in enumerate(flat)]


def product(method: str, case: Case) -> Result:
    """Replay a room with no labels and default settings."""
    degrees = "°F" if case.fahrenheit else "°C"
    signals = tuple(
        Signal(role, Role(role), "" if role in ("heating", "cooling") else degrees)
        for role in case.signals
    )
    detector, live, _ = method.partition(LIVE)
    settings = Settings(detector=detector, live_alarms=bool(live) or None)
    monitor = replay(Zone(signals, settings), case.signals)
    alarms = [(i.start, i.end or case.span[1], str(i.kind)) for i in monitor.incidents]
    problems = [a for a, i in zip(alarms, monitor.incidents, strict=True) if i.problem_since]
    return alarms, scored_days(case, monitor), problems


def scored_days(case: Case, monitor: Monitor) -> Days:
    """Return the days after learning that are plainly faulty or healthy. Undecided scores 0."""
    days = []
    for window in monitor.windows:
        faulty = any(f.start < window.end and f.end > window.start for f in case.faults)
        recovering = any(0 <= window.start - f.end < f.grace + RECOVERY for f in case.faults)
        if window.start >= case.span[0] + LEARNING and (faulty or not recovering):
            days.append((faulty, window.score or 0.0))
    return days


def forest(case: Case) -> Result:
    """Alarm where an isolation forest, refitted weekly, finds a five-minute slot rarest.

    It sees every signal and the room's change over 15 and 60 minutes. Its limit is passed by one
    training slot in a thousand.
    """
    grid = np.arange(case.span[0] + HOUR, case.span[1], 5 * MINUTE)
    room = case.signals["state"]
    changes = [held(room, grid) - held(room, grid - span) for span in (15 * MINUTE, HOUR)]
    table = np.column_stack([*(held(series, grid) for series in case.signals.values()), *changes])
    known, rare = ~np.isnan(table).any(axis=1), np.zeros(len(grid), bool)
    for start in np.arange(case.span[0] + LEARNING, case.span[1], 7 * DAY):
        model = IsolationForest(contamination=0.001, random_state=0)
        model.fit(table[known & (grid < start)])
        if (week := known & (grid >= start) & (grid < start + 7 * DAY)).any():
            rare[week] = model.predict(table[week]) < 0
    lasting = np.convolve(rare, np.ones(6))[: len(grid)] > 0
    alarms = spells(grid, lasting, 0, "unusual")
    return alarms, [], alarms


def rules(case: Case) -> Result:
    """Apply the fixed rules."""
    alarms = fixed_rules(case)
    return alarms, [], alarms


def figures(method: str, cases: list[Case], jobs: int) -> dict[str, Any]:
    """Return a method's figures on some rooms, with the AUC of its daily scores if it has any."""
    baselines: dict[str, Callable[[Case], Result]] = {"rules": rules, "forest": forest}
    with ProcessPoolExecutor(jobs) as pool:
        results = list(pool.map(baselines.get(method) or partial(product, method), cases))
    by_name = {case.name: result for case, result in zip(cases, results, strict=True)}
    found = score_rooms(cases, lambda case: by_name[case.name][0])
    problems = score_rooms(cases, lambda case: by_name[case.name][2])
    found["unexplained_problems_per_30_days"] = problems["unexplained_per_30_days"]
    if days := [day for result in results for day in result[1]]:
        found["day_auc"] = round(float(roc_auc_score(*zip(*days, strict=True))), 2)
    return found


def main() -> None:
    """Print one line of JSON for each suite, seed and method."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", nargs="?", type=Path, help="the folder of public measurements")
    parser.add_argument("--suites", nargs="+", choices=SUITES)
    parser.add_argument("--methods", nargs="+", choices=METHODS, default=METHODS, help="for rooms")
    parser.add_argument("--seeds", nargs="+", type=int, default=[0])
    parser.add_argument(
        "--without", choices=("heating", "outdoor", "setpoint"), help="hide a signal"
    )
    parser.add_argument("--every", type=int, metavar="MINUTES", help="thin the room's readings")
    parser.add_argument("--rooms", default="", metavar="TEXT", help="only those so named")
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    suites = options.suites or (SUITES if options.data else SUITES[:1])
    if set(suites) != {"simulated"} and not (options.data and options.data.is_dir()):
        parser.error("the measured and air-handlers suites need the folder of public measurements")
    for suite in suites:
        for seed in options.seeds:
            if suite == "air-handlers":
                print(suite, seed, json.dumps(air_handlers.figures(options.data, seed)), flush=True)
                continue
            cases = [c for c in rooms(suite, seed, options.data) if options.rooms in c.name]
            if not cases:
                parser.error(f"no room of the {suite} suite has {options.rooms!r} in its name")
            for case in cases:
                if options.every:
                    times = np.arange(*case.span, options.every * MINUTE)
                    case.signals["state"] = on_change(times, held(case.signals["state"], times))
                case.signals.pop(options.without, None)
            for method in options.methods:
                found = figures(method, cases, options.jobs)
                print(suite, seed, method, json.dumps(found), flush=True)


if __name__ == "__main__":
    main()
