"""The reading steps to another level and stays there, as when a sensor is moved or damaged."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ....arrays import HOUR
from ....data.frame import STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from .base import FaultExplanation, Match, Words, worded
from .steps import StepExplanation, is_confirmed, stands_alone, taken_back

LASTS = 30 * HOUR  # then the new level is taken for the sensor's own
RECOVERY = 2 * HOUR  # a room that is back by itself within this really had moved
BACK = (0.7, 0.35)  # of the step; less of one toward outdoors, since airing cools the walls too


class SensorJump(StepExplanation, FaultExplanation):
    """Its residuals are taken out of the evidence, and the watch goes on."""

    name = kind = Kind.SENSOR_JUMP
    settles, needs_readings = 0.0, False

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return the last large step, while it stands alone."""
        match = self.latest_step(evidence, row)
        return replace(match, gain=1.0) if match and stands_alone(match, evidence, row) else None

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether the next reports have kept to the new level."""
        return is_confirmed(match, evidence)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether it has stepped back, has lasted long enough, or was the room after all."""
        lasted = evidence.seen.times[row] - fault.onset >= LASTS
        return bool(
            lasted or _steps_back(fault, evidence, row) or self.is_withdrawn(fault, evidence, row)
        )

    def is_withdrawn(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the room is coming back by itself, and by degrees."""
        seen = evidence.seen
        if seen.times[row] - fault.onset > RECOVERY or _steps_back(fault, evidence, row):
            return False
        back = taken_back(fault.size, evidence, seen.since(fault.onset + STEP, row))
        toward = bool(fault.sign * seen.drive[row] > 0)
        return back >= BACK[toward]

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether the room has had time to show that it was no real change."""
        return bool(evidence.seen.times[row] - fault.onset > RECOVERY)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how far it stepped."""
        key = "jump_up" if fault.sign > 0 else "jump_down"
        return worded(fault, evidence.seen, key, "check_place", span=span, step=abs(fault.size))


def _steps_back(fault: Fault, evidence: Evidence, row: int) -> bool:
    offset = sum(step.size for step in evidence.known.settled if step.onset >= fault.onset)
    return bool(abs(offset + evidence.seen.steps[row]) < 0.35 * abs(fault.size))
