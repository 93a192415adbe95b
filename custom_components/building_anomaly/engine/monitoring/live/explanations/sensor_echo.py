"""The reading repeats the setpoint, and steps exactly onto each new one."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from .base import Match, Words, worded
from .sensors import SAME, SensorFault
from .steps import confirmation

LEAST_STEP = 1.0  # kelvin


class SensorEcho(SensorFault):
    """It ends when the two differ again."""

    name, kind = "sensor_echo", Kind.SENSOR_STUCK

    def signs(self, evidence: Evidence) -> Bools:
        """A large step has landed on a setpoint that had just changed, and stays on it."""
        seen = evidence.seen
        equal, wait = np.abs(seen.shortfall) < SAME, confirmation(seen)
        large = np.abs(seen.steps) >= max(LEAST_STEP, 2 * seen.rhythm.resolution)
        rows = np.zeros(len(equal), bool)
        for step in np.flatnonzero(large[:-wait] & seen.is_room) if equal.any() else ():
            # The setpoint is a mean over its slot, so the rows next to the change need not match.
            setpoint = (seen.shortfall + seen.measured)[max(step - 3, 0) : step + 2]
            rows[step + wait] = (
                np.ptp(setpoint) >= LEAST_STEP and equal[step + 1 : step + wait + 1].all()
            )
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from that step."""
        return self.begun(evidence, row, evidence.seen.activity.flat[row])

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the two have differed for a quarter of an hour."""
        return not (np.abs(evidence.seen.shortfall[row - 2 : row + 1]) < SAME).any()

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say that it repeats the setpoint."""
        return worded(fault, evidence.seen, "sensor_echo", "check_mapping", span=span)
