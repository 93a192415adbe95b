"""What the faults of the outdoor sensor share."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....arrays import Floats, Ints
from ....data.frame import held
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS, Role
from ...live.filters import previous, rows_since
from ..scene import Complaint
from .base import BuildingCause, Diagnosis

MISLED = (Kind.CHANGED_DYNAMICS, Kind.WEAK_OUTPUT, Kind.UNUSUAL)  # by a wrong outdoor value
SHARED = 0.3  # of any other incident must show in the typical room


class OutdoorFault(BuildingCause):
    """Every room's heat balance is wrong with it."""

    @cached_property
    def values(self) -> Floats:
        """The outdoor temperature, all NaN if the building has none."""
        outdoor = self.scene.signal(Role.OUTDOOR)
        return np.full(len(self.scene.times), np.nan) if outdoor is None else outdoor

    @cached_property
    def steps(self) -> Floats:
        """Each row's change."""
        return np.nan_to_num((level := held(self.values)) - previous(level))

    @cached_property
    def flat(self) -> Ints:
        """The rows since it last changed."""
        return rows_since(self.steps != 0)

    def finding(
        self, kind: Kind, onset: float, key: str, advice: str, **values: float
    ) -> Diagnosis:
        """Return a fault of this sensor."""
        name = self.scene.name(Role.OUTDOOR)
        numbers = {field: round(value, 2) for field, value in values.items()}
        reason = Reason(key, {**numbers, "signal": name, "unit": CELSIUS})
        return Diagnosis(kind, onset, name, reason, Reason(advice))

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether a room's incident rests on its heat balance."""
        surplus = self.scene.surplus(complaint)
        shared = (
            np.median(surplus) * surplus[complaint.room] > SHARED * surplus[complaint.room] ** 2
        )
        return complaint.phase.cause in MISLED or bool(complaint.is_thermal and shared)
