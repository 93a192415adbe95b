"""Most rooms get too little, so the source has weakened and not each radiator."""

from __future__ import annotations

from functools import cached_property

from ....arrays import Bools
from ....results import Incident, Kind, Reason
from ..scene import Complaint
from .base import BuildingCause, Diagnosis


class PlantWeak(BuildingCause):
    """It rests on the rooms' own incidents."""

    name = "plant_weak"

    @cached_property
    def signs(self) -> Bools:
        """At least two rooms, and half of all, have weak output."""
        rows: Bools = self._weak.sum(axis=1) >= max(2, len(self.scene.zones) / 2)
        return rows

    def find(self, row: int) -> Diagnosis | None:
        """Return it as soon as one of those rooms would be a problem."""
        weak = [c for c in self.scene.complaints(row) if c.phase.cause is Kind.WEAK_OUTPUT]
        if not any(c.phase.due and c.case.onset > self.ended for c in weak):
            return None
        onset, zones = min(c.case.onset for c in weak), self.scene.keys(self._weak[row])
        span = float(self.scene.times[row]) - onset
        reason = Reason("plant_weak", {"count": len(zones), "span": span})
        return Diagnosis(Kind.WEAK_OUTPUT, onset, "", reason, Reason("check_plant_output"), zones)

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether at most one room is still weak."""
        return bool(self._weak[row].sum() < 2)

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether the room lacks heat."""
        return complaint.phase.cause in (Kind.WEAK_OUTPUT, Kind.CHANGED_DYNAMICS)

    @cached_property
    def _weak(self) -> Bools:
        return self.scene.having(Kind.WEAK_OUTPUT)
