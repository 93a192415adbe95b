"""What the people in a building would have been told, against what happened."""

from __future__ import annotations

from collections import Counter, defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from .cases import DAY, HOUR, LEARNING, MINUTE
from .house import FAULTS, Event, House
from .scoring import RECOVERY


@dataclass(frozen=True)
class Report:
    """An alarm in a building. It is a notice until `problem_since`, which may never come."""

    start: float
    end: float
    kind: str
    zones: tuple[str, ...]
    problem_since: float | None
    problem_kind: str | None


def score_houses(results: list[tuple[House, list[Report]]]) -> dict[str, Any]:
    """Return the faults that became problems, the needless problems, and how airing was seen."""
    delays: dict[str, list[float]] = defaultdict(list)
    needless: Counter[str | None] = Counter()
    told: list[int] = []
    aired: list[bool] = []
    lingered: list[float] = []
    named, shut, days = 0, 0, 0.0
    for house, reports in results:
        first = house.span[0] + LEARNING
        days += (house.span[1] - first) / DAY
        problems = [
            (r.problem_since, r) for r in reports if r.problem_since and r.problem_since >= first
        ]
        problems.sort(key=lambda problem: problem[0])
        for fault in (f for f in house.faults if f.matters):
            hits = [(since, r) for since, r in problems if _during(fault, HOUR, since, r)]
            if not fault.name.startswith("window"):  # airing meanwhile is no catch
                hits = [
                    (since, r)
                    for since, r in hits
                    if r.problem_kind != "open_window" or not _airing(r, house)
                ]
            delays[fault.name].append((hits[0][0] - fault.start) / MINUTE if hits else np.nan)
            if hits:
                named += hits[0][1].problem_kind in FAULTS[fault.name][0]
                told.append(len(hits))
        for since, report in problems:
            if not any(_during(fault, RECOVERY, since, report) for fault in house.faults):
                needless["airing" if _airing(report, house) else report.problem_kind] += 1
        windows = [r for r in reports if r.kind == "open_window"]
        for event in (e for e in house.airings if e.matters and e.start >= first):
            seen = [r for r in windows if _during(event, 15 * MINUTE, r.start, r)]
            aired.append(bool(seen))
            if seen:
                lingered.append((seen[0].end - event.end) / MINUTE)
        for report in (r for r in windows if r.start >= first and not _airing(r, house)):
            shut += not any(_during(fault, HOUR, report.start, report) for fault in house.faults)
    caught = {name: [d for d in found if not np.isnan(d)] for name, found in delays.items()}
    total = sum(map(len, caught.values()))
    return {
        "caught": round(total / sum(map(len, delays.values())), 2),
        "named_first": round(named / max(total, 1), 2),
        "needless_problems_per_building_and_30_days": round(sum(needless.values()) * 30 / days, 1),
        "problems_per_caught_fault": round(float(np.mean(told or [0])), 2),
        "airings_noticed": round(float(np.mean(aired)), 2),
        "shut_windows_called_open_per_building_and_30_days": round(shut * 30 / days, 1),
        "median_minutes_until_a_shut_window_clears": round(np.median(lingered))
        if lingered
        else None,
        "needless_by_kind": dict(needless.most_common()),
        "median_minutes": {n: round(np.median(d)) for n, d in sorted(caught.items()) if d},
        "by_fault": {n: f"{len(caught[n])}/{len(delays[n])}" for n in sorted(delays)},
    }


def _during(event: Event, grace: float, time: float, report: Report) -> bool:
    """Return whether `time` is within an event or its grace, and the report is about its room."""
    return event.start <= time <= event.end + grace and event.concerns(report.zones)


def _airing(report: Report, house: House) -> bool:
    return any(_during(event, 30 * MINUTE, report.start, report) for event in house.airings)
