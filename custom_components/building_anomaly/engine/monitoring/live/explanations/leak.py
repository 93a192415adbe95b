"""A valve lets heat through that nobody asks for, too little for a push but day and night."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import Bools
from ....data.frame import PER_DAY, PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import trailing_sums
from ..terms import Group
from . import balances
from .base import Match, Rank
from .stuck_on import COOLING_DOWN, DAY_HOURS, MOST_ASKED, StuckOn

PAST_TARGET = 1.2  # kelvin
LASTING = 6 * PER_HOUR
MOSTLY = 0.85  # of those rows; airing interrupts it
LEAST_SIZE = 0.12  # of the heating's full effect
WARMER, COLD, STEADY = 0.5, -10.0, 0.25  # kelvin: over any day's mean, to outdoors, and of cooling
SMALL_HOURS = 3  # by then a party is over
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
        """Whether the room fails to cool by night, and its gain or its warmth is beyond doubt."""
        seen, fault, hour = evidence.seen, match.fault, evidence.seen.design.hours[row]
        lately = slice(row + 1 - QUIET, row + 1)
        reading, (coldest, warmest) = seen.reading[row], seen.profile.familiar[:, 0]
        cooled = seen.reading[lately.start] - reading
        by_day = (DAY_HOURS[0] < h < DAY_HOURS[1] for h in (seen.design.hours[lately.start], hour))
        if any(by_day) or reading < coldest or not cooled <= COOLING_DOWN:
            return False
        if evidence.knowledge.vouches(fault.onset, float(seen.times[row])):
            return False
        gain, limit = balances.mean(evidence, seen.since(fault.onset, row)), seen.limits.slow[0]
        latest = balances.mean(evidence, lately)
        if fault.size >= LEAST_SIZE and gain >= limit and latest >= max(0.6 * gain, limit):
            return True
        # Within hours the model credits a warm room to its walls, but those would cool by dawn.
        highest = np.nanmax((seen.shortfall + seen.measured)[row - PER_DAY : row + 1])
        warm = reading >= max(highest + PAST_TARGET, warmest + WARMER) and seen.drive[row] < COLD
        return bool(
            warm
            and SMALL_HOURS <= hour <= DAY_HOURS[0]
            and cooled <= STEADY
            and latest > 0.3 * limit
        )
