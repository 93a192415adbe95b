"""What the faults of a reading that cannot be believed share."""

from __future__ import annotations

from collections.abc import Sequence

from ....data.frame import STEP
from ..evidence import Evidence
from ..faults import Fault
from .base import FaultExplanation, Match, Rank

SAME = 0.02  # kelvin


class SensorFault(FaultExplanation):
    """It takes hours to be sure of one, and from then on the zone is blind: it is due at once."""

    rank = Rank.READING
    needs_readings = False

    def begun(self, evidence: Evidence, row: int, rows: float, sign: int = 0) -> Match:
        """Return a match that began some rows ago."""
        seen = evidence.seen
        return Match(Fault(seen.column, self.name, float(seen.times[row] - rows * STEP), sign))

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether nobody has called that time normal."""
        return not evidence.knowledge.vouches(match.fault.onset, float(evidence.seen.times[row]))

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """At once."""
        return True
