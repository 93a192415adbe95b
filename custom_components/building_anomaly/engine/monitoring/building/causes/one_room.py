"""What the faults share that show only when one room is held against the others."""

from __future__ import annotations

from functools import cached_property
from typing import ClassVar

from ....results import Incident, Reason
from ....zone import CELSIUS
from ...situations import against_target
from ..peers import Peers
from ..scene import Complaint
from .base import BuildingCause


class OneRoom(BuildingCause):
    """The room's own notice, if it has one, becomes a share of this."""

    of_one_room = True
    way: ClassVar[int]  # +1 if it warms the room, and -1 if it cools it

    @cached_property
    def peers(self) -> Peers:
        """The comparison of the rooms."""
        return Peers(self.scene, self.customs)

    def room_of(self, incident: Incident) -> int | None:
        """Return the column of an incident's room, unless that is no longer watched."""
        zone = str(incident.reason.values["zone"])
        return self.scene.zones.index(zone) if zone in self.scene.zones else None

    def situation(self, incident: Incident, row: int) -> Reason:
        """Return where the room stands."""
        if (room := self.room_of(incident)) is None:
            return super().situation(incident, row)
        rooms, now = self.scene.rooms, float(self.scene.times[row])
        level, target = rooms.reading[row, room], rooms.setpoint[row, room]
        return against_target(incident, now, level, target, CELSIUS)

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether it is the same room's loss or gain, while this lasts."""
        same = complaint.room == self.room_of(incident) and complaint.is_thermal
        pushed = self.way * self.scene.surplus(complaint)[complaint.room] > 0
        return same and incident.end is None and bool(pushed)
