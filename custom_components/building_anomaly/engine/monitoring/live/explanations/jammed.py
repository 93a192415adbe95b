"""A valve is jammed open and says so. The model has nothing to object, but the room overheats."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..habits import OPEN, OVERSHOOT_ROWS, overshoot
from ..observation import Observation
from ..reference import SIGNALLED
from ..terms import Group
from .base import Match, Rank, Words
from .plants import PlantFault, direction

FAR = 2.0  # kelvin past the target, and past what is usual while the plant works
SHUT_ROWS = PER_HOUR // 2


class Jammed(PlantFault):
    """The plant's signal stays on in a room that is far past its target."""

    name, kind, rank = "jammed", Kind.STUCK_ON, Rank.REMAINDER
    settles = 0.0

    def unasked(self, seen: Observation, plant: Group) -> Floats:
        """Return nothing: the signal is true."""
        return np.zeros(len(seen.frame))

    def signs(self, evidence: Evidence) -> Bools:
        """A plant has kept working for two hours in a room far past its target."""
        rows = np.zeros(len(evidence.residual), bool)
        for plant in SIGNALLED:
            rows |= _far_past(evidence.seen, plant)
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return the jam, unless someone has called those hours normal."""
        seen = evidence.seen
        plant = next(plant for plant in SIGNALLED if _far_past(seen, plant)[row])
        onset = float(seen.times[row]) - OVERSHOOT_ROWS * STEP
        if evidence.knowledge.vouches(onset, float(seen.times[row])):
            return None
        return Match(Fault(seen.column, self.name, onset, direction(plant), 0, plant.name), np.inf)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether the valve has shut, or the room needs it again."""
        seen = evidence.seen
        if fault.group not in seen.plants:
            return True
        # Within the margin by day and past it at night is still the same jam, until it shuts.
        shut = seen.asked(fault.group)[row + 1 - SHUT_ROWS : row + 1].min() < OPEN
        return bool(shut or fault.sign * seen.shortfall[row] > 0)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """At once: no sun or stove keeps a valve open."""
        return True

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how far the room is past its target."""
        past = abs(float(evidence.seen.shortfall[row]))
        return self.plant_words(fault, evidence.seen, "jammed", "check_valve", span=span, gap=past)


def _far_past(seen: Observation, plant: Group) -> Bools:
    usual = seen.profile.habits.overshoot
    if plant not in seen.plants or not usual.size:
        return np.zeros(len(seen.frame), bool)
    past = overshoot(seen.asked(plant), -direction(plant) * seen.shortfall * seen.known)
    rows: Bools = past >= FAR + usual[SIGNALLED.index(plant)]
    return rows
