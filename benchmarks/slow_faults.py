"""What the daily rates show of heat loss and weak output, and what `auto` loses without them."""

from __future__ import annotations

import argparse
import json
from contextlib import nullcontext
from typing import Any
from unittest.mock import patch

import numpy as np
from building_anomaly import Monitor, Role, Settings, Signal, Zone, replay
from building_anomaly.detectors.balance.rates import Rates
from building_anomaly.results import Assessment
from sklearn.metrics import roc_auc_score

from benchmarks.scoreboard import simulated
from benchmarks.scoreboard.cases import HOUR, LEARNING, Case, held
from benchmarks.scoreboard.scoring import RECOVERY, score_rooms

PLANTS = ("heating", "cooling")


def watch(case: Case, *, live: bool, rates: bool) -> Monitor:
    """Replay a room with the default detector, which without `rates` never pools any."""
    degrees = "°F" if case.fahrenheit else "°C"
    signals = tuple(Signal(r, Role(r), "" if r in PLANTS else degrees) for r in case.signals)
    with nullcontext() if rates else patch.object(Rates, "fit"):
        return replay(Zone(signals, Settings(live_alarms=live)), case.signals)


def shortfall(window: Assessment) -> float:
    """Return the share more that was lost, plus the share less that was delivered."""
    changes = {name: rate.value / rate.usual - 1 for name, rate in window.rates.items()}
    return changes.pop("loss", 0.0) - sum(changes.values())


def duty_per_kelvin(case: Case, window: Assessment) -> float:
    """Return the mean command over the mean difference from outdoors: the degree-day rule."""
    times = np.arange(window.start, window.end, HOUR / 12)
    means = {role: np.nanmean(held(series, times)) for role, series in case.signals.items()}
    return float(
        sum(means.get(role, 0) for role in PLANTS) / abs(means["state"] - means["outdoor"])
    )


def days(case: Case, monitor: Monitor) -> list[dict[str, float]]:
    """Return the scores of the days wholly within the slow fault, and of those with no fault."""
    windows, slow, found = monitor.windows, case.faults[-1], []
    duties = [duty_per_kelvin(case, window) for window in windows]
    influences = [
        [w.parameters.get("state", {}).get(s, np.nan) for s in case.signals] for w in windows
    ]
    for day, window in enumerate(windows):
        faulty = slow.start <= window.start and window.end <= slow.end
        touched = any(f.start < window.end and f.end + RECOVERY > window.start for f in case.faults)
        if window.start >= case.span[0] + LEARNING and (faulty or not touched):
            moves = np.array(influences[day]) - np.nanmedian(influences[:day], axis=0)
            found.append(
                {
                    "faulty": faulty,
                    "verdict": window.verdict == "anomalous",
                    "rates": shortfall(window),
                    "influences": float(np.nansum(moves**2)),
                    "duty_per_kelvin": duties[day] / np.median(duties[:day]),
                    "score": window.score or 0.0,
                }
            )
    return found


def figures(cases: list[Case], *, live: bool, rates: bool) -> dict[str, Any]:
    """Return how well each daily figure ranks the days, and what is called anomalous or alarmed."""
    monitors = {id(case): watch(case, live=live, rates=rates) for case in cases}
    rows = [day for case in cases for day in days(case, monitors[id(case)])]
    table = {key: np.array([row[key] for row in rows]) for key in rows[0]}
    faulty, verdicts = table.pop("faulty"), table.pop("verdict")
    alarms = score_rooms(
        cases, lambda c: [(i.start, i.end or c.span[1], i.kind) for i in monitors[id(c)].incidents]
    )
    return {
        "auc": {key: round(roc_auc_score(faulty, scores), 2) for key, scores in table.items()},
        "faulty_days_anomalous": f"{verdicts[faulty].sum()}/{faulty.sum()}",
        "healthy_days_anomalous": f"{verdicts[~faulty].sum()}/{(~faulty).sum()}",
        "alarms": {name: alarms["by_fault"][name] for name in ("heat-loss", "weak-output")},
        "unexplained_per_30_days": alarms["unexplained_per_30_days"],
    }


def main() -> None:
    """Print one line of JSON with the rates, and one without."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", nargs="+", type=int, default=[7102])
    parser.add_argument("--live", action="store_true", help="with live alarms")
    options = parser.parse_args()
    cases = [
        simulated.simulate(name, 2 * seed + weak, weak=weak)
        for seed in options.seeds
        for name in simulated.PLANTS
        for weak in (False, True)
    ]
    for rates in (True, False):
        found = figures(cases, live=options.live, rates=rates)
        print("with rates" if rates else "without", json.dumps(found), flush=True)


if __name__ == "__main__":
    main()
