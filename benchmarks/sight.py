"""What rooms say that they can see, against what is then caught, beside always saying yes."""

from __future__ import annotations

import argparse
import json
import time
from collections import Counter, defaultdict
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from building_anomaly import Monitor, Role, Signal, Zone
from building_anomaly.results import Sight

from benchmarks.scoreboard import simulated
from benchmarks.scoreboard.cases import DAY, Case, Fault

TRIALS = {
    "window-wide": "window_wide",
    "window-tilted": "window_tilted",
    "no-output": "no_output",
    "stuck-on": "stuck_on",
    "weak-output": "weak_output",
    "heat-loss": "heat_loss",
    "sensor-frozen": "sensor_stuck",
    "sensor-offset": "sensor_jump",
}
HIDDEN = {
    "all signals": (),
    "no heating signal": ("heating", "cooling"),
    "no heating signal or setpoint": ("heating", "cooling", "setpoint"),
}
ASKED_ON = (12, 34)  # days; each fault is held against the latest answer before it


class Outcome(NamedTuple):
    """One fault: the seconds until it was to be found, and until it was. None is never."""

    fault: str
    said: float | None
    real: float | None


def fed(case: Case, hidden: tuple[str, ...]) -> Monitor:
    """Return a monitor with all of a room's readings queued."""
    degrees = "°F" if case.fahrenheit else "°C"
    roles = [role for role in case.signals if role not in hidden]
    units = {role: "" if role in ("heating", "cooling") else degrees for role in roles}
    monitor = Monitor(Zone(tuple(Signal(role, Role(role), units[role]) for role in roles)))
    for role in roles:
        monitor.feed(role, *case.signals[role])
    return monitor


def outcomes(faults: list[Fault], sights: list[Sight], alarms: list[float]) -> Iterator[Outcome]:
    """Yield what was said of each fault beforehand, and what came of it."""
    for fault in faults:
        trials = [trial for s in sights if s.time <= fault.start for trial in s.trials]
        said = next((t for t in reversed(trials) if t.fault == TRIALS[fault.name]), None)
        hits = [t - fault.start for t in alarms if fault.start <= t <= fault.end + fault.grace]
        yield Outcome(
            fault.name, said.delay if said and said.found else None, min(hits, default=None)
        )


def figures(found: list[Outcome]) -> dict[str, Any]:
    """Return how often the answer was right, and how well it told the time."""
    counts = Counter((o.said is not None, o.real is not None) for o in found)
    ratios = [o.said / o.real for o in found if o.said and o.real]
    wrong = Counter(o.fault for o in found if (o.said is None) != (o.real is None))
    return {
        "faults": len(found),
        "agrees": round((counts[True, True] + counts[False, False]) / len(found), 3),
        "always_yes": round((counts[True, True] + counts[False, True]) / len(found), 3),
        "misses_foretold": f"{counts[False, False]}/{counts[False, False] + counts[True, False]}",
        "catches_foretold": f"{counts[True, True]}/{counts[True, True] + counts[False, True]}",
        "said_over_real_delay": np.quantile(ratios, [0.25, 0.5, 0.75]).round(2).tolist(),
        "wrong": dict(wrong.most_common()),
    }


def main() -> None:
    """Print one line of JSON for each set of signals. Odd seeds have weak output for heat loss."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs="+", type=int, default=[100, 101])
    found, helps, seconds = defaultdict(list), defaultdict(Counter), []
    for seed in parser.parse_args().seeds:
        for plant in simulated.PLANTS:
            case = simulated.simulate(plant, seed, weak=seed % 2 == 1)
            for signals, hidden in HIDDEN.items():
                monitor, sights = fed(case, hidden), []
                for day in ASKED_ON:
                    monitor.advance(simulated.START + day * DAY)
                    began = time.process_time()
                    if sight := monitor.sight():
                        seconds.append(time.process_time() - began)
                        helps[signals][sight.helps] += 1
                        sights.append(sight)
                monitor.advance(case.span[1])
                alarms = [incident.start for incident in monitor.incidents]
                found[signals] += outcomes(case.faults, sights, alarms)
    for signals, results in found.items():
        print(signals, json.dumps(figures(results) | {"helps": helps[signals]}))
    print("seconds for one answer", np.quantile(seconds, [0.5, 1]).round(1).tolist())


if __name__ == "__main__":
    main()
