"""One room gains more than the others, into the night and unasked: a valve that is stuck open.

A small radiator, or one whose boiler rests at night, gives too little for the room to be sure.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....arrays import HOUR, Bools
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS
from ...live.filters import in_any
from ..peers import HORIZON
from .base import Diagnosis
from .one_room import OneRoom
from .sunshine import is_up

STRETCHES = 4  # of the horizon, which outlast a stove or a party
EACH, SIGMAS = 0.8, 2.0  # in every stretch, and in their mean
DARK = 5 * HOUR  # by then the walls have given back most of the sun
LATELY = 2 * PER_HOUR
MOST_ASKED, HARM = 0.1, 0.8  # of the heating, and kelvin past the target
GONE, BACK = 0.25, 0.5  # of the gain, and kelvin past the target
LONGEST = 72 * HOUR  # then the nightly fit has made the gain its own


class WarmRoom(OneRoom):
    """Only a room with a heating signal and a target can be seen not to ask."""

    name, way = "warm_room", 1

    @cached_property
    def signs(self) -> Bools:
        """Some room's remainder has been above the usual for most of a day."""
        return in_any(self._gaining)

    def find(self, row: int) -> Diagnosis | None:
        """Return a stuck valve if the room is too warm for it, long after dark."""
        scene, now = self.scene, float(self.scene.times[row])
        rows, span = slice(row + 1 - STRETCHES * HORIZON, row + 1), STRETCHES * HORIZON * STEP
        if now - span < self.ended or any(is_up(scene.building, t) for t in (now, now - DARK)):
            return None
        gains = self.peers.remainder[rows].mean(axis=0)
        room, lately = int(gains.argmax()), slice(row + 1 - LATELY, row + 1)
        known = scene.was_due(room, now - span, now) or scene.having(Kind.SENSOR_JUMP)[row, room]
        past = scene.rooms.reading[lately, room] - scene.rooms.setpoint[lately, room]
        unasked = scene.rooms.asked[lately, room].mean() <= MOST_ASKED and past.min() >= HARM
        goes_on = self.peers.remainder[lately, room].mean() >= gains[room] / 2
        goes_on &= np.nanmean(np.r_[0, scene.rooms.residual[rows, room]]) >= gains[room] / 2
        if known or not (self._gaining[row, room] and unasked and goes_on):
            return None
        zone, rate = scene.zones[room], round(float(gains[room]) * PER_HOUR, 3)
        reason = Reason("warm_room", {"span": span, "rate": rate, "zone": zone, "unit": CELSIUS})
        return Diagnosis(
            Kind.STUCK_ON, now - span, "", reason, Reason("heating_check_valve"), (zone,)
        )

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether the gain has been gone for hours, in a room that is back at its target."""
        room, rooms = self.room_of(incident), self.scene.rooms
        if room is None or self.scene.times[row] - incident.onset > LONGEST:
            return True
        gain = self.peers.remainder[row + 1 - HORIZON : row + 1, room].mean() * PER_HOUR
        warm = rooms.reading[row, room] - rooms.setpoint[row, room] > BACK
        return bool(gain < (0 if warm else GONE * float(incident.reason.values["rate"])))

    @cached_property
    def _gaining(self) -> Bools:
        gain = np.r_[np.zeros((STRETCHES * HORIZON, len(self.scene.zones))), -self.peers.loss]
        each = np.array(
            [gain[n * HORIZON :][: len(self.scene.times)] for n in range(1, STRETCHES + 1)]
        )
        table: Bools = (each.min(axis=0) >= EACH) & (each.mean(axis=0) >= SIGMAS)
        return table
