"""The reading has stood while the room had to move, or for longer than it ever does."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import DAY, HOUR, Bools
from ....data.frame import PER_HOUR, STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import rows_since
from ..limits import HORIZONS
from ..observation import Observation
from ..reference import LONGEST_TIME_CONSTANT
from .base import Match, Words, worded
from .sensor_dead import DEAD
from .sensors import SAME, SensorFault

LEAST_FLAT = 2 * PER_HOUR
OVERDUE = 1.5  # times a usual day's longest spell
SWITCHED_OFF = 8.0  # kelvin between the room and its setpoint
STEPS = 2.0  # of the sensor, that an idle room must have drifted by
IDLE_PATIENCE = 5.0  # on the longest spell, in a house whose plant has stopped


class SensorFrozen(SensorFault):
    """Any change ends it."""

    name = kind = Kind.SENSOR_STUCK

    def signs(self, evidence: Evidence) -> Bools:
        """It has stood against a push that passes a limit, or beyond all patience."""
        seen = evidence.seen
        activity, rhythm = seen.activity, seen.rhythm
        if activity.flat.max() < LEAST_FLAT:
            return np.zeros(len(seen.frame), bool)
        within = activity.flat[:, None] >= HORIZONS
        pushed = (evidence.ratios.max(axis=1) * within).max(axis=1) >= 1
        overdue = activity.flat >= max(LEAST_FLAT, OVERDUE * rhythm.usual_flat)
        heard = activity.others_quiet < activity.flat - PER_HOUR if rhythm.witnessed else True
        lost = np.cumsum(seen.outage.astype(int))
        unheard = lost - np.maximum.accumulate(np.where(activity.steps != 0, lost, 0))
        stood = activity.flat - unheard > rhythm.longest_flat
        judged = heard & (activity.missing == 0) & ~seen.outage & ~_may_idle(seen)
        rows: Bools = judged & ((pushed & overdue) | stood)
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from its last change."""
        return self.begun(evidence, row, evidence.seen.activity.flat[row])

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether no other fault accounts for the rest."""
        # A reading that kept moving well into a known fault may only have come to rest.
        onset = match.fault.onset
        rests = any(onset > other.onset + HOUR for other in evidence.known.pushing)
        if rests and evidence.seen.times[row] - onset < DAY / 2:
            return False
        return super().holds(match, rivals, evidence, row)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether it has moved, other than onto the setpoint, or is back after being dead."""
        seen = evidence.seen
        moved = seen.activity.steps[row] != 0 and not abs(seen.shortfall[row]) < SAME
        return bool(moved or seen.activity.missing[row - 1] >= DEAD)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say where it stands, and how soon it usually moves."""
        seen = evidence.seen
        values = {"level": float(seen.reading[row]), "usual": max(seen.rhythm.usual_flat, 1) * STEP}
        return worded(fault, seen, "sensor_frozen", "check_battery", span=span, **values)


def _may_idle(seen: Observation) -> Bools:
    """Return the rows in which nothing heats the room, and the weather need not have moved it."""
    flat, working = seen.activity.flat, np.zeros(len(seen.frame), bool)
    for plant in seen.plants:
        working |= seen.asked(plant) > 0
    off = (rows_since(working) > flat) & seen.knows_plant | (np.abs(seen.shortfall) > SWITCHED_OFF)
    hours = seen.model.time_constant(seen.design.terms) or LONGEST_TIME_CONSTANT
    drift = np.abs(seen.drive) / hours * flat / PER_HOUR
    patient = flat < IDLE_PATIENCE * seen.rhythm.longest_flat
    rows: Bools = off & patient & (drift < STEPS * seen.rhythm.resolution) & ~working
    return rows
