"""Alarms against the true faults."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable

import numpy as np

from .cases import DAY, HOUR, LEARNING, MINUTE, Case
from .rules import Alarm

RECOVERY = 8 * HOUR  # an alarm this soon after a fault is neither a catch nor a false alarm


def score_rooms(cases: list[Case], detect: Callable[[Case], list[Alarm]]) -> dict:
    """Return faults caught and named, and the alarms and alarm time that no fault explains."""
    delays: dict[str, list[float]] = defaultdict(list)
    named = unexplained = healthy = alarmed = 0
    for case in cases:
        alarms = sorted(detect(case))
        grid = np.arange(case.span[0] + LEARNING, case.span[1], MINUTE)
        clean, on = np.ones(len(grid), bool), np.zeros(len(grid), bool)
        for fault in case.faults:
            hits = [a for a in alarms if fault.start <= a[0] <= fault.end + fault.grace]
            delays[fault.name].append((hits[0][0] - fault.start) / MINUTE if hits else np.nan)
            named += bool(hits) and hits[0][2] == fault.kind
            clean &= (grid < fault.start) | (grid > fault.end + fault.grace + RECOVERY)
        for start, end, _ in alarms:
            on |= (grid >= start) & (grid < end)
            unexplained += bool(start >= grid[0] and clean[np.searchsorted(grid, start) - 1])
        healthy += int(clean.sum())
        alarmed += int((on & clean).sum())
    caught = {name: [d for d in found if not np.isnan(d)] for name, found in delays.items()}
    total = sum(map(len, caught.values()))
    return {
        "caught": round(total / sum(map(len, delays.values())), 2),
        "named_first": round(named / max(total, 1), 2),
        "unexplained_per_30_days": round(unexplained / (healthy * MINUTE / (30 * DAY)), 1),
        "healthy_time_in_alarm": round(alarmed / healthy, 3),
        "median_minutes": {n: round(np.median(d)) for n, d in sorted(caught.items()) if d},
        "by_fault": {n: f"{len(caught[n])}/{len(delays[n])}" for n in sorted(delays)},
    }
