"""A valve lets heat through that nobody asks for, too little for a push but day and night."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import Bools
from ....data.frame import PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import trailing_sums
from ..terms import Group
from . import balances
from .base import Match, Rank
from .stuck_on import DAY_HOURS, MOST_ASKED, StuckOn

PAST_TARGET = 1.2  # kelvin
LASTING = 6 * PER_HOUR
MOSTLY = 0.85  # of those rows; airing interrupts it
LEAST_SIZE = 0.12  # of the heating's full effect
QUIET = 3 * PER_HOUR  # the latest rows must show it too: walls give the sun back ever more slowly


class Leak(StuckOn):
    """The slow way to find the same fault. Once found, it is followed like a sudden one."""

    name, rank, steady = "leak", Rank.BALANCE, False  # type: ignore[assignment]

    def signs(self, evidence: Evidence) -> Bools:
        """The room has long been past its target with its valve shut."""
        seen = evidence.seen
        if Group.HEATING not in seen.plants:
            return np.zeros(len(seen.frame), bool)
        hot = (seen.shortfall <= -PAST_TARGET) & (seen.asked(Group.HEATING) <= MOST_ASKED)
        long = trailing_sums(hot * 1.0, np.array([LASTING]))[:, 0] >= MOSTLY * LASTING
        return long & hot & balances.on_the_hour(seen)

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit the effect of an open valve to the heat balance."""
        seen = evidence.seen
        fault = Fault(seen.column, Kind.STUCK_ON, 0.0, 1, plant=Group.HEATING.name)
        effect = seen.response(Group.HEATING, self.unasked(seen, Group.HEATING))
        return balances.fitted(fault, effect, LASTING, evidence, row)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether the gain is beyond doubt, goes on in the dark, and the room does not cool."""
        seen, fault = evidence.seen, match.fault
        lately = slice(row + 1 - QUIET, row + 1)
        if fault.size < LEAST_SIZE or DAY_HOURS[0] < seen.design.hours[row] < DAY_HOURS[1]:
            return False
        gain, latest = (
            balances.mean(evidence, seen.since(fault.onset, row)),
            balances.mean(evidence, lately),
        )
        if gain < seen.limits.slow[0] or latest < max(0.6 * gain, seen.limits.slow[0]):
            return False
        return not evidence.knowledge.vouches(fault.onset, float(seen.times[row]))
