"""A deviation far greater than any learned, which no named fault fits."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import lag
from ..limits import RISE, SIGNS
from ..observation import Observation
from ..terms import SENSOR_HOURS
from . import pushes
from .base import FaultExplanation, Match, Rank, Words, worded

PATIENCE = 6  # rows from the onset
NAMED_PATIENCE = 3 * PER_HOUR  # while a named fault fits as well, and may yet meet its conditions
PAST_TARGET = 0.8  # kelvin
DUE = {True: 8 * HOUR, False: HOUR}  # in a room, where sun and guests stay for hours, or elsewhere


class Unusual(FaultExplanation):
    """A steady push of any size, in the state's unit per hour."""

    name = kind = Kind.UNUSUAL
    rank = Rank.REMAINDER
    provisional = True

    def signs(self, evidence: Evidence) -> Bools:
        """A limit is passed."""
        return evidence.passed

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit it if the wider limit is passed too, and no plant could be at work."""
        seen, side = evidence.seen, evidence.side(row)
        if evidence.unusual_ratios[row, side].max() < 1:
            return None
        if seen.is_room and not seen.knows_plant and (seen.drive[row] < 0) == (side == RISE):
            return None  # away from the weather is where any plant pushes, seen or not
        sign = int(SIGNS[side])
        if seen.is_room and sign * seen.shortfall[row] > -PAST_TARGET:
            return None  # on its way to the setpoint
        sizes = (0, np.inf) if sign > 0 else (-np.inf, 0)
        return pushes.fitted(
            Fault(seen.column, self.name, 0.0, sign), _steady, sizes, evidence, row
        )

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether it has lasted, and for longer if a named fault fits as well."""
        named = any(rival.gain >= pushes.CLEAR_LEAD * match.gain for rival in rivals)
        return match.age >= (NAMED_PATIENCE if named else PATIENCE)

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return the push."""
        return pushes.over_frame(fault, _steady, seen)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the push is gone, and the state has turned."""
        seen = evidence.seen
        if not seen.is_room and seen.beyond_learned(row) == fault.sign:
            return False
        lacking = pushes.is_lacking(fault, self.residuals(fault, seen), evidence, row, margin=0.6)
        gone = pushes.is_calm(fault, evidence, row) if lacking is None else lacking
        return gone and pushes.has_turned(pushes.path(fault, seen, row), 0.1)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether it has lasted, and is still past the wider limit."""
        lasted = evidence.seen.times[row] - fault.onset >= DUE[evidence.seen.is_room]
        return bool(lasted and evidence.unusual_ratios[row, fault.side].max() >= 1)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how far the state is from where it would be."""
        key = "unusual_high" if fault.sign > 0 else "unusual_low"
        gap = abs(pushes.gap(fault, evidence, row))
        return worded(fault, evidence.seen, key, "look_at_chart", span=span, gap=gap)


def _steady(active: Floats, rows: slice) -> Floats:
    return lag(active / PER_HOUR, SENSOR_HOURS)
