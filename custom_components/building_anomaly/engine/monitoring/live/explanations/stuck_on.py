"""Heat or cold arrives unasked, as with a valve head that has come loose."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ....arrays import HOUR, Floats
from ....data.frame import PER_HOUR
from ....results import Kind
from ....zone import Role
from ..evidence import Evidence
from ..faults import Fault
from ..limits import FALL
from ..observation import Observation
from ..ordinary.sun import usual_gain
from ..terms import Group
from . import pushes
from .base import Match
from .plants import SuddenPlantFault, level

MOST_ASKED = 0.25
FULL_OUTPUT = 0.7  # an unasked push weaker than this share of the plant's must outlast an oven
OVEN = 2 * PER_HOUR
FIRE = 6.5 * HOUR  # a stove's fire has burnt down by then, and the sun has left a window
LASTING = 0.6  # of its mean push, that is left after that
SUN, DAY_HOURS = 2.0, (7, 22)  # times the usual gain of such an hour
LATELY = 2 * PER_HOUR  # outlasts an open door, and the boiler's hot water
COOLING_DOWN = 0.5  # kelvin in that time
COLD_OUTSIDE = -6.0  # kelvin: the room then cools without any help
HARM = 1.2  # kelvin past the target


class StuckOn(SuddenPlantFault):
    """The plant works flat out, whatever is asked."""

    name = kind = Kind.STUCK_ON
    way, sizes, worst_misfit, patience, off_target = 1, (0.5, 2.5), 0.5, 8, 0.8
    advice = "check_valve"
    wastes_heat = True

    def unasked(self, seen: Observation, plant: Group) -> Floats:
        """Return all that the plant could give beyond what is asked."""
        return np.maximum(
            (seen.design.supply if plant is Group.HEATING else 1) - seen.asked(plant), 0
        )

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit a plant's full effect, but not the cooling's while it is cold outside."""
        seen = evidence.seen
        cold = seen.zone.column(Role.OUTDOOR) is not None and seen.drive[row] < COLD_OUTSIDE
        if cold and evidence.side(row) == FALL:
            return None
        return super().match(evidence, row)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether little is asked for, and it is stronger or longer than an oven."""
        if level(evidence.seen, match.fault.group, row) > MOST_ASKED:
            return False
        oven = match.fault.size < FULL_OUTPUT and match.age < OVEN
        return not oven and super().holds(match, rivals, evidence, row)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the push has been gone for two hours, and the room is on its way back."""
        seen, lately = evidence.seen, slice(row + 1 - LATELY, row + 1)
        if fault.group not in seen.plants:
            return True
        expected = abs(self.residuals(fault, seen)[lately].sum())
        found, moved = fault.sign * evidence.residual[lately].sum(), pushes.path(fault, seen, row)
        past = -fault.sign * seen.shortfall[lately]
        if expected < 0.5 * fault.size * abs(seen.full_effect(fault.group)) * LATELY:
            return bool(past.mean() < 0)  # while much is asked for, an open valve shows nothing
        usual = fault.sign * evidence.residual[seen.since(fault.onset, row)].mean() * LATELY
        if (
            found + seen.rhythm.resolution >= pushes.GONE * min(expected, usual)
            or not evidence.residual[lately].all()
        ):
            return False
        back = moved[-1] <= 0.7 * moved.max() or past[-1] < 0.5
        return bool(back or (found <= 0 and pushes.has_turned(moved, 0.3)))

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether it has outlasted a stove and the sun, and the room stays past its target."""
        seen = evidence.seen
        if seen.times[row] - fault.onset < FIRE or -fault.sign * seen.shortfall[row] < HARM:
            return False
        push = evidence.residual[seen.since(fault.onset, row)] * fault.sign
        sun = SUN * usual_gain(seen)[row] * (DAY_HOURS[0] < seen.design.hours[row] < DAY_HOURS[1])
        lasts = push[-PER_HOUR:].mean() >= max(LASTING * push.mean(), sun)
        lasts |= raised - fault.onset >= FIRE and not sun  # it was found by having lasted
        moved = pushes.path(fault, seen, row)[-LATELY:]
        return bool(lasts and moved.max() - moved[-1] <= COOLING_DOWN)
