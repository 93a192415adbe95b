"""What the faults of a room's heating or cooling share."""

from __future__ import annotations

from abc import abstractmethod
from collections.abc import Sequence
from dataclasses import replace
from typing import ClassVar

import numpy as np

from ....arrays import DAY, HOUR, Bools, Floats
from ....data.frame import PER_DAY
from ....zone import Role
from ..evidence import Evidence
from ..faults import Fault
from ..limits import SIGNS
from ..observation import Observation
from ..terms import Group
from . import pushes
from .base import Explanation, FaultExplanation, Match, Rank, Words, worded

SIMPLER = 1.04  # a plant's fault predicts its own size, so it wins a near tie with a window
INFERRED = 2.0  # on the margin, since a plant without a signal may have a schedule of its own
_ROLES = {Group.HEATING: Role.HEATING, Group.COOLING: Role.COOLING}


def direction(plant: Group) -> int:
    """Return the sign of a plant's push."""
    return -1 if plant is Group.COOLING else 1


class PlantFault(FaultExplanation):
    """A plant does not do as it is asked. The size is in shares of its modelled effect."""

    settles = 4.0 * HOUR

    @abstractmethod
    def unasked(self, seen: Observation, plant: Group) -> Floats:
        """Return by how much the plant's output exceeds what is asked, from -1 to 1."""

    def signature(self, seen: Observation, plant: Group) -> pushes.Signature:
        """Return its residuals at a size of 1."""
        unasked = self.unasked(seen, plant)
        return lambda active, rows: seen.response(plant, active * unasked[rows, None])

    def residuals(self, fault: Fault, seen: Observation) -> Floats:
        """Return its signature at its size, while the model has that plant."""
        if fault.group not in seen.plants:
            return super().residuals(fault, seen)
        return pushes.over_frame(fault, self.signature(seen, fault.group), seen)

    def hides(self, fault: Fault, other: Explanation, column: int, now: float) -> bool:
        """A plant has one fault at a time, however long that lasts."""
        same_cause = isinstance(other, PlantFault) or other.rank is Rank.REMAINDER
        return (same_cause and column == fault.column) or super().hides(fault, other, column, now)

    def plant_words(
        self, fault: Fault, seen: Observation, key: str, advice: str, **values: float
    ) -> Words:
        """Return words about the plant's signal, with keys that begin with what the plant does."""
        does = "cooling" if fault.group is Group.COOLING else "heating"
        words = worded(fault, seen, f"{does}_{key}", f"{does}_{advice}", **values)
        column = seen.zone.column(_ROLES[fault.group]) if fault.group in _ROLES else None
        return words if column is None else words._replace(signal=seen.zone.names[column])


class SuddenPlantFault(PlantFault):
    """One that shows as a push."""

    rank = Rank.PUSH
    steady = True  # a window that has only just opened can pass for one for a row
    way: ClassVar[int]  # 1 if it pushes as the plant does, -1 if against
    sizes: ClassVar[tuple[float, float]]
    worst_misfit: ClassVar[float]
    patience: ClassVar[int]  # rows from the onset
    off_target: ClassVar[float]  # kelvin, within which it does no harm
    advice: ClassVar[str]

    def signs(self, evidence: Evidence) -> Bools:
        """A room with a known plant has passed a limit."""
        return evidence.passed & bool(evidence.seen.plants)

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit the plant that could push the room this way."""
        seen, sign = evidence.seen, int(SIGNS[evidence.side(row)])
        plant = next((p for p in seen.plants if direction(p) * self.way == sign), None)
        if plant is None:
            return None
        fault = Fault(seen.column, self.name, 0.0, sign, plant=plant.name)
        match = pushes.fitted(fault, self.signature(seen, plant), self.sizes, evidence, row)
        return replace(match, gain=SIMPLER * match.gain)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether it fits well, goes on, and has taken the room off its target."""
        fault, seen = match.fault, evidence.seen
        if match.misfit > self.worst_misfit or pushes.own_ratios(match, evidence, row).max() < 1:
            return False
        inferred = fault.group is Group.DEMAND
        # A signal shows what the plant does on unfamiliar days too; the setpoint does not.
        unfamiliar = inferred and seen.strange_regime[row - PER_DAY : row + 1].any()
        if unfamiliar and evidence.unusual_ratios[row, fault.side].max() < 1:
            return False
        margin = max(self.off_target, 1.5 * seen.rhythm.resolution) * (INFERRED if inferred else 1)
        harmless = -fault.sign * seen.shortfall[row] < margin
        lately = slice(row - seen.rhythm.pace - 2, row + 1)
        lacking = (0.5 * self.residuals(fault, seen) - evidence.residual)[lately].sum() * fault.sign
        fading = lacking > seen.rhythm.resolution
        return not (harmless or fading) and match.age >= self.patience

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say what the room should have done, and what it did."""
        seen = evidence.seen
        moved = float(seen.steps[seen.since(fault.onset, row)].sum())
        expected = moved - pushes.gap(fault, evidence, row)
        return self.plant_words(
            fault, seen, self.kind, self.advice, span=span, expected=expected, moved=moved
        )


def is_offset(evidence: Evidence, row: int) -> bool:
    """Whether the reading has jumped, so that the thermostat asks for what the room cannot give."""
    seen = evidence.seen
    steps = (s.size for s in evidence.known.settled if seen.times[row] - s.onset < 1.5 * DAY)
    return abs(sum(steps)) > seen.rhythm.jump / 2


def level(seen: Observation, plant: Group, row: int) -> float:
    """Return what has been asked of a plant in the last quarter of an hour."""
    return float(seen.asked(plant)[row - 2 : row + 1].mean())


def delivered(evidence: Evidence, plant: Group, rows: slice) -> tuple[float, float]:
    """Return the share of a plant's effect that arrived in some rows, and the kelvin expected.

    Quiet hours weigh most, because sun passes for heat.
    """
    seen = evidence.seen
    effect = seen.design.reports.spread(seen.effect(plant))[rows] * seen.known[rows]
    weights = seen.limits.weights(seen.design.hours[rows]) * np.abs(effect)
    if not (expected := float(weights @ effect)):
        return 1.0, 0.0
    return 1 + float(weights @ evidence.residual[rows]) / expected, abs(float(effect.sum()))
