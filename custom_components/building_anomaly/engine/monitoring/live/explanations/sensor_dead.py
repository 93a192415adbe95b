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
        seen = evidence.seen.activity
        alone = rows_since((seen.missing == 0) | (seen.others_quiet >= SILENCE))
        rows: Bools = (alone >= DEAD) & (seen.missing < np.arange(len(alone)))
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        return self.begun(evidence, row, evidence.seen.activity.missing[row])

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        return True

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        return worded(fault, evidence.seen, "sensor_dead", "check_battery", span=span)
