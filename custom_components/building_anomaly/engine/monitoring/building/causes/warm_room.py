"""One room stays far warmer than the others through the night, unasked: a valve is stuck open.

A small radiator gives too little for the room to be sure, since its model soon credits the walls.
"""

from __future__ import annotations

from functools import cached_property
from zoneinfo import ZoneInfo

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_DAY, PER_HOUR, STEP
from ....data.local_time import local_hours
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS
from ..peers import HORIZON, LEAST_ROOMS
from .base import Diagnosis
from .one_room import OneRoom

SMALL_HOURS = (3.0, 6.0)  # by then the sun, a stove and a party have worn off
NIGHT = 3 * PER_HOUR
LEAST_NIGHTS, LEAST_SPREAD = 7, 0.15
# In standard deviations: its lead on the others, its gain beside theirs, and their product.
LEAD, GAIN, BOTH = 2.0, 0.6, 5.5
LATELY = 2 * PER_HOUR
MOST_ASKED, HARM = 0.1, 0.8  # of the heating, and kelvin past the target
BACK = 0.4  # of the lead's excess
LONGEST = 72 * HOUR  # then it may be how the room is used now


class WarmRoom(OneRoom):
    """Only a room with a heating signal and a target can be seen not to ask."""

    name, way = "warm_room", 1

    def learn(self, rows: slice) -> None:
        """Learn by how much each room leads the others at night."""
        for row in np.flatnonzero(self.signs[rows])[-1:] + rows.start:
            for zone, lead in zip(self.scene.zones, self._leads(row), strict=True):
                if np.isfinite(lead):
                    self.customs.keep(f"lead {zone}", float(lead))

    @cached_property
    def signs(self) -> Bools:
        """It is in the small hours."""
        hours = local_hours(self.scene.times, ZoneInfo(self.scene.building.timezone))
        rows: Bools = (hours >= SMALL_HOURS[0]) & (hours < SMALL_HOURS[1])
        rows &= (self.scene.times % (HOUR / 2) == 0) & (len(self.scene.zones) >= LEAST_ROOMS)
        return rows

    def find(self, row: int) -> Diagnosis | None:
        """Return a stuck valve if the room still gains, and nothing else is known to warm it."""
        scene, now, span = self.scene, float(self.scene.times[row]), 2 * HORIZON * STEP
        usual, spread = self._usual
        excess = np.nan_to_num(self._leads(row) - usual)
        room = int(np.nan_to_num(excess / spread).argmax())
        lately = slice(row + 1 - LATELY, row + 1)
        past = scene.rooms.reading[row, room] - scene.rooms.setpoint[row, room]
        unasked = scene.rooms.asked[lately, room].mean() <= MOST_ASKED and past >= HARM
        if now - span < self.ended or not (unasked and excess[room] >= LEAD * spread[room]):
            return None
        # Heat comes through the wall from a room that is known to have too much.
        if np.delete(scene.having(Kind.STUCK_ON)[row - PER_DAY : row + 1], room, axis=1).any():
            return None
        known = scene.was_due(room, now - span, now) or scene.having(Kind.SENSOR_JUMP)[row, room]
        if known or self._gain(room, row) < max(GAIN, BOTH * spread[room] / excess[room]):
            return None
        zone, gap = scene.zones[room], round(float(excess[room]), 2)
        reason = Reason("warm_room", {"gap": gap, "zone": zone, "unit": CELSIUS})
        advice = Reason("heating_check_valve")
        return Diagnosis(Kind.STUCK_ON, now - span, "", reason, advice, (zone,))

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether the room is back among the others, and not merely since they are heated."""
        room, rooms = self.room_of(incident), self.scene.rooms
        if room is None or self.scene.times[row] - incident.onset > LONGEST:
            return True
        excess = self._leads(row)[room] - self._usual[0][room]
        back = not excess > BACK * float(incident.reason.values["gap"])
        cool = rooms.reading[row, room] - rooms.setpoint[row, room] < HARM
        return bool((back or cool) and self._gain(room, row) < GAIN / 2)

    def _gain(self, room: int, row: int) -> float:
        return float(-self.peers.loss[[row - HORIZON, row], room].mean())

    def _leads(self, row: int) -> Floats:
        """Return by how much each room has been warmer than the typical one in the last hours."""
        means: Floats = self.scene.rooms.reading[row + 1 - NIGHT : row + 1].mean(axis=0)
        known = means[np.isfinite(means)]
        return means - (np.median(known) if len(known) >= LEAST_ROOMS else np.nan)

    @cached_property
    def _usual(self) -> tuple[Floats, Floats]:
        """The median of each room's nightly leads, and their spread."""
        found = np.full((2, len(self.scene.zones)), np.nan)
        for room, zone in enumerate(self.scene.zones):
            if len(leads := self.customs.figures(f"lead {zone}")) >= LEAST_NIGHTS:
                middle = np.median(leads)
                found[:, room] = middle, 1.48 * np.median(np.abs(leads - middle)) + LEAST_SPREAD
        return found[0], found[1]
