"""Whether the alarms under one condition are the right ones."""

from __future__ import annotations

from collections import Counter

from .cases import DAY, LEARNING, Case
from .scoring import RECOVERY

MOST_FALSE = 1.0  # alarms per 30 healthy days
LEAST_NAMED = 0.75  # the share of faults whose first alarm has the right kind
MOST_REPEATS = 2.0  # alarms for each fault that is caught

Told = list[tuple[float, str]]  # times and kinds, in time order


def score_condition(results: list[tuple[Case, Told]]) -> tuple[bool, str]:
    """Return whether a condition passes over all its rooms, and its figures."""
    false: Counter[str] = Counter()
    repeats: list[int] = []
    faults, named, healthy = 0, 0, 0.0
    for case, alarms in results:
        first, last = case.span
        excused = [(f.start, min(f.end + f.grace + RECOVERY, last)) for f in case.faults]
        healthy += last - first - LEARNING - sum(end - start for start, end in excused)
        false.update(
            k
            for t, k in alarms
            if t > first + LEARNING and not any(a <= t <= b for a, b in excused)
        )
        for fault in case.faults:
            hits = [kind for time, kind in alarms if fault.start <= time <= fault.end + fault.grace]
            faults, named = faults + 1, named + (hits[:1] == [fault.kind])
            repeats += [len(hits)] if hits else []
    rate, each = false.total() / healthy * 30 * DAY, sum(repeats) / max(len(repeats), 1)
    figures = f"{rate:.1f} false per 30 days {dict(false) or ''}".strip()
    if faults:
        figures += f"; caught {len(repeats)} and named {named} of {faults}, {each:.1f} alarms each"
    return rate <= MOST_FALSE and named >= LEAST_NAMED * faults and each <= MOST_REPEATS, figures
