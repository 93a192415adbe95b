"""The reading has stood while the room had to move, or for longer than it ever does."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import DAY, HOUR, Bools
from ....data.frame import PER_DAY, PER_HOUR, STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import happened_within
from ..limits import HORIZONS
from .base import Match, Words, worded
from .sensor_dead import DEAD
from .sensors import SAME, SensorFault

LEAST_FLAT = 2 * PER_HOUR
OVERDUE = 1.5  # times a usual day's longest spell
IDLE_PATIENCE = 3.0  # on the longest spell, in a house whose plant has stopped


class SensorFrozen(SensorFault):
    """Any change ends it."""

    name = kind = Kind.SENSOR_STUCK

    def signs(self, evidence: Evidence) -> Bools:
        seen = evidence.seen
        activity, rhythm = seen.activity, seen.rhythm
        if activity.flat.max() < LEAST_FLAT:
            return np.zeros(len(seen.frame), bool)
        within = activity.flat[:, None] >= HORIZONS
        pushed = (evidence.ratios.max(axis=1) * within).max(axis=1) >= 1
        overdue = activity.flat >= max(LEAST_FLAT, OVERDUE * rhythm.usual_flat)
        heard = activity.others_quiet < activity.flat - PER_HOUR if rhythm.witnessed else True
        lost = np.cumsum(seen.outage.astype(int))
        unheard = lost - np.maximum.accumulate(np.where(seen.steps != 0, lost, 0))
        working = sum((seen.asked(plant) for plant in seen.plants), np.zeros(len(lost))) > 0
        idle = seen.strange_regime & ~happened_within(working, PER_DAY)
        stood = activity.flat - unheard > rhythm.longest_flat * np.where(idle, IDLE_PATIENCE, 1)
        judged = heard & (activity.missing == 0) & ~seen.outage
        rows: Bools = judged & ((pushed & overdue & ~idle) | stood)
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        return self.begun(evidence, row, evidence.seen.activity.flat[row])

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        # A reading that kept moving well into a known fault may only have come to rest.
        onset = match.fault.onset
        rests = any(onset > other.onset + HOUR for other in evidence.known.pushing)
        if rests and evidence.seen.times[row] - onset < DAY / 2:
            return False
        return super().holds(match, rivals, evidence, row)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        seen = evidence.seen
        moved = seen.steps[row] != 0 and not abs(seen.shortfall[row]) < SAME
        return bool(moved or seen.activity.missing[row - 1] >= DEAD)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        seen = evidence.seen
        values = {"level": float(seen.reading[row]), "usual": max(seen.rhythm.usual_flat, 1) * STEP}
        return worded(fault, seen, "sensor_frozen", "check_battery", span=span, **values)
