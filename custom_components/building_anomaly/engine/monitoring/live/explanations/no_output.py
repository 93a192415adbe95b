"""Heat or cold is asked for and none arrives, as with a valve that is stuck shut."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....arrays import HOUR, Floats
from ....data.frame import PER_DAY, PER_HOUR, STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..limits import HORIZONS
from ..observation import Observation
from ..ordinary.sun import usual_gain
from ..terms import Group
from . import pushes
from .base import Match
from .plants import SuddenPlantFault, delivered, direction, is_offset, level

LEAST_ASKED = 0.5
LEAK_LEAD = 0.98  # it must fit nearly as well as a loss to outdoors of any size
REST = 2 * HOUR  # hot water, defrosting and a late timer are over by then
HARM = 0.6  # kelvin short of the target
SOME_OUTPUT = 0.28  # of the usual: with more, it is weak and not missing
ARRIVES = 0.65
IDLE = 2 * PER_HOUR


class NoOutput(SuddenPlantFault):
    """The plant's whole effect is missing."""

    name = kind = Kind.NO_OUTPUT
    way, sizes, worst_misfit, patience, off_target = -1, (0.8, 1.25), 0.35, 4, 0.4
    advice = "check_supply"

    def unasked(self, seen: Observation, plant: Group) -> Floats:
        """Return the lack of all that is asked."""
        return -seen.asked(plant)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether much is asked for, and a loss to outdoors fits no better."""
        fault, seen = match.fault, evidence.seen
        if level(seen, fault.group, row) < LEAST_ASKED:
            return False
        leak = pushes.fitted(fault, pushes.exchange(seen), (0, np.inf), evidence, row)
        return match.gain >= LEAK_LEAD * leak.gain and super().holds(match, rivals, evidence, row)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether output arrives again, or has long not been asked for."""
        seen, plant = evidence.seen, fault.group
        if plant not in seen.plants:
            return True
        idle = not seen.asked(plant)[row - PER_DAY : row + 1].any()
        brief = seen.times[row] - fault.onset < REST + IDLE * HOUR / PER_HOUR
        if idle or (brief and not seen.asked(plant)[row - IDLE : row + 1].any()):
            return True
        # Only output that is seen to arrive ends it: sun, or a lower target, repairs nothing.
        back = slice(row, row - int(HORIZONS[-1]), -1)
        effect = np.cumsum((seen.effect(plant) * seen.known)[back])[HORIZONS - 1] * direction(plant)
        extra = np.cumsum(evidence.residual[back])[HORIZONS - 1] * direction(plant)
        sun = np.cumsum(usual_gain(seen)[back])[HORIZONS - 1]
        shown = effect >= 1.2 * np.maximum(seen.limits.alarm[fault.side], sun)
        shown &= seen.rhythm.pace + 2 < HORIZONS
        if shown.any():
            arrives = (1 + extra / np.maximum(effect, 1e-9))[shown.argmax()] >= ARRIVES
        else:
            share, expected = delivered(evidence, plant, slice(row + 1 - PER_DAY // 2, row + 1))
            arrives = share >= ARRIVES and expected >= seen.limits.alarm[fault.side, 0]
        on_target = -fault.sign * seen.shortfall[row] < self.off_target
        return bool(
            arrives and (on_target or pushes.has_turned(pushes.path(fault, seen, row), 0.3))
        )

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether it has outlasted any rest of the source, and the room is the worse for it."""
        seen, rows = evidence.seen, evidence.seen.since(fault.onset, row)
        if seen.times[row] - fault.onset < REST or fault.group not in seen.plants:
            return False
        share, expected = delivered(evidence, fault.group, rows)
        moving = seen.activity.flat[row] < (rows.stop - rows.start) / 2
        harmless = -fault.sign * seen.shortfall[row] < HARM or is_offset(evidence, row)
        enough = expected >= np.interp(
            REST / HOUR * PER_HOUR, HORIZONS, seen.limits.alarm[fault.side]
        )
        # The strength of a plant that is only inferred from the setpoint is a rough guess.
        missing = share < (ARRIVES if fault.group is Group.DEMAND else SOME_OUTPUT)
        return bool(moving and enough and missing and not harmless)

    def revised(self, fault: Fault, evidence: Evidence, row: int) -> Fault | None:
        """Return weak output if, over hours, a part does arrive."""
        seen = evidence.seen
        known = fault.group in seen.plants and fault.group is not Group.DEMAND
        if seen.times[row] - fault.onset < 3 * REST or not known:
            return None
        rows = seen.since(fault.onset, row)
        tried = (seen.asked(fault.group)[rows] >= LEAST_ASKED).sum() * STEP >= REST
        share = delivered(evidence, fault.group, rows)[0]
        weak = tried and SOME_OUTPUT + 0.05 <= share < ARRIVES
        return replace(fault, by=Kind.WEAK_OUTPUT, size=1 - share) if weak else None
