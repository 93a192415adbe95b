"""The reading drifts away from a second thermometer in the same room."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools, Floats
from ....data.frame import PER_DAY
from ....results import Kind
from ....zone import Role
from ..evidence import Evidence
from ..faults import Fault
from ..filters import delayed, previous, trailing_sums
from ..observation import Observation
from .base import Match, Words, worded
from .sensors import SensorFault

LEAST_KELVIN = 1.2  # two places in a room differ by less as the weather changes
SPREADS = 4.0
HALF_DAY = PER_DAY // 2
AGREED = 0.5  # of the limit


class SensorDrift(SensorFault):
    """The gap between the two has changed by day and by night, while both keep moving."""

    name, kind = "sensor_drift", Kind.SENSOR_ERRATIC

    def signs(self, evidence: Evidence) -> Bools:
        """The gap is off the same way in both halves of a day."""
        seen = evidence.seen
        if seen.rhythm.gap is None:
            return np.zeros(len(seen.frame), bool)
        drift = _drift(evidence)
        earlier = delayed(drift, HALF_DAY)
        return (drift * earlier > 0) & (np.fmin(abs(drift), abs(earlier)) >= _limit(seen))

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from a day ago."""
        return self.begun(evidence, row, PER_DAY, int(np.sign(_drift(evidence)[row])))

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the two agree again, or the second is gone."""
        seen = evidence.seen
        if seen.rhythm.gap is None or seen.signal(Role.SECOND_THERMOMETER) is None:
            return True
        return bool(abs(_drift(evidence)[row]) < AGREED * _limit(seen))

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say by how much."""
        gap = float(_drift(evidence)[row])
        return worded(fault, evidence.seen, "sensor_drifts", "compare_sensors", span=span, gap=gap)


def _limit(seen: Observation) -> float:
    return max(LEAST_KELVIN, SPREADS * seen.rhythm.gap_spread)


def _drift(evidence: Evidence) -> Floats:
    """Return the last half day's mean gap beyond the usual one; NaN if either sensor stood."""
    seen, horizon = evidence.seen, np.array([HALF_DAY])
    if (second := seen.signal(Role.SECOND_THERMOMETER)) is None:
        return np.full(len(seen.frame), np.nan)
    stepped = sum(step.size * (seen.times > step.onset) for step in evidence.known.settled)
    gap = seen.measured - stepped - second - (seen.rhythm.gap or 0.0)
    counted, total, mine, theirs = (
        trailing_sums(np.nan_to_num(values * 1.0), horizon)[:, 0]
        for values in (~np.isnan(gap), gap, seen.steps != 0, abs(second - previous(second)) > 0)
    )
    judged = (counted >= 0.7 * HALF_DAY) & (mine > 0) & (theirs > 0)
    return np.where(judged, total / np.maximum(counted, 1), np.nan)
