"""The room exchanges more heat with outdoors than it did, day and night."""

from __future__ import annotations

import numpy as np

from ....arrays import DAY, Bools, Floats
from ....data.frame import PER_DAY, PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..observation import Observation
from . import balances, pushes
from .base import FaultExplanation, Match, Rank, Words, worded

WEATHER = 2 * DAY  # a storm or a cold spell's dull days are over by then


class ChangedDynamics(FaultExplanation):
    """Its size is the extra share of the difference to outdoors that is lost in an hour."""

    name = kind = Kind.CHANGED_DYNAMICS
    rank = Rank.BALANCE
    settles, needs_readings, wastes_heat = 0.0, False, True

    def signs(self, evidence: Evidence) -> Bools:
        """The mean residual of a day or two has passed its limit, on a reading that moves."""
        seen = evidence.seen
        moving = seen.activity.flat < seen.rhythm.usual_flat
        rows: Bools = (evidence.slow_ratios.max(axis=1) >= 1) & moving
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit an extra exchange with outdoors that has lasted for half a day or more."""
        seen = evidence.seen
        sign = int(np.sign(seen.drive[row + 1 - PER_DAY : row + 1].sum()))
        fault = Fault(seen.column, self.name, 0.0, sign)
        return balances.fitted(fault, seen.drive / PER_HOUR, PER_DAY // 2, evidence, row)

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return that exchange."""
        return pushes.over_frame(fault, pushes.exchange(seen), seen)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether a whole day lacks it."""
        rows = slice(row + 1 - PER_DAY, row + 1)
        expected = self.residuals(fault, evidence.seen)[rows] * evidence.slow_rows[rows]
        if np.count_nonzero(expected) < PER_DAY // 2:
            return False
        weighted = evidence.slow_weights[rows] * expected
        return bool(weighted @ evidence.residual[rows] < pushes.GONE * weighted @ expected)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether it is still there a day after it was noticed."""
        lasted = evidence.seen.times[row] - raised >= WEATHER / 2
        return bool(lasted and evidence.slow_ratios[row, 0] >= 1)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how much more the room loses or gains."""
        seen, key = evidence.seen, "gains_more" if fault.sign > 0 else "loses_more"
        rate = abs(float(evidence.residual[seen.since(fault.onset, row)].mean())) * PER_HOUR
        return worded(fault, seen, key, "find_leak", span=span, rate=rate)
