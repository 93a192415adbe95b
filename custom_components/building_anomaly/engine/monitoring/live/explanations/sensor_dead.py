"""The sensor has long been unavailable, while the zone's other signals report."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools
from ....data.frame import PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import rows_since
from ..rhythm import SILENCE
from .base import Match, Words, worded
from .sensors import SensorFault

DEAD = 6 * PER_HOUR


class SensorDead(SensorFault):
    """Any reading ends it."""

    name, kind = "sensor_dead", Kind.SENSOR_STUCK

    def signs(self, evidence: Evidence) -> Bools:
        """It has been unavailable for six hours in which other signals changed."""
        seen = evidence.seen.activity
        alone = rows_since((seen.missing == 0) | (seen.others_quiet >= SILENCE))
        rows: Bools = (alone >= DEAD) & (seen.missing < np.arange(len(alone)))
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from when the readings stopped."""
        return self.begun(evidence, row, evidence.seen.activity.missing[row])

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Yes, since this is only asked of rows with a reading."""
        return True

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say for how long."""
        return worded(fault, evidence.seen, "sensor_dead", "check_battery", span=span)
