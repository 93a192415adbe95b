"""One room loses far more than the others for hours: a tilted window.

Alone, a room cannot tell that from a dull day.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS, Role
from ...live.filters import in_any, lag
from ..peers import HORIZON
from ..scene import Complaint
from .base import Diagnosis
from .one_room import OneRoom

SIGMAS = 3.35  # in the mean of both witnesses
MOST_FALL = 5.2  # the most that the readings count for
OWN = 0.5  # of the remainder, that the room must have lost by its own model
STILL = 0.5  # of the mean loss must show in the last hour
LEAST_EXCHANGE = 0.015  # of the difference to outdoors, per hour
LEAST_DRIVE = 5.0  # kelvin
COOLED_OFF = 24 * HOUR  # after a stuck valve, in which a room falls by itself
LEAST_AGE = 3 * PER_HOUR
ALONE = 0.55  # of its score, that no other room may reach
LACK, BEYOND_HEAT = (Kind.NO_OUTPUT, Kind.WEAK_OUTPUT), 1.2  # times what the plant should give
FADING_HOURS = 1.0
GONE = 0.3
LONGEST = 24 * HOUR  # then it is the room's own watch that finds a lasting loss


class OddRoom(OneRoom):
    """Its residuals and its readings must both stand out."""

    name, way = "odd_room", -1

    def learn(self, rows: slice) -> None:
        """Learn how the rooms usually differ."""
        self.peers.learn(rows)

    @cached_property
    def signs(self) -> Bools:
        """Some room's remainder is far below the usual."""
        return in_any(self._scores >= SIGMAS)

    def find(self, row: int) -> Diagnosis | None:
        """Return a window if the loss goes on, fits one, and nothing else is known of the room."""
        scene, room = self.scene, int(self._scores[row].argmax())
        for complaint in scene.complaints(row):
            if self._is_next_door(complaint, room) or (
                complaint.room == room and not complaint.is_thermal
            ):
                return None
        # Rooms that face the same way miss the sun together.
        if np.delete(self.peers.loss[row], room).max() > ALONE * self.peers.loss[row, room]:
            return None
        if scene.was_due(room, float(scene.times[row]) - HORIZON * STEP, float(scene.times[row])):
            return None
        if scene.having(Kind.STUCK_ON)[row - int(COOLED_OFF / STEP) : row, room].any():
            return None
        lost = -self.peers.remainder[row + 1 - 2 * HORIZON : row + 1, room][::-1]
        age = 1 + int((np.cumsum(lost) / np.sqrt(np.arange(1, len(lost) + 1))).argmax())
        rate, rows = float(lost[:age].mean()), slice(row + 1 - age, row + 1)
        if (
            age < LEAST_AGE
            or lost[:PER_HOUR].mean() < STILL * rate
            or scene.times[rows][0] < self.ended
        ):
            return None
        if -np.nansum(scene.rooms.residual[rows, room]) < OWN * rate * age:
            return None  # it has merely had less sun than the others
        if (outdoor := scene.signal(Role.OUTDOOR)) is not None:
            drive = np.nan_to_num(scene.rooms.reading[rows, room] - outdoor[rows]).mean()
            if drive < LEAST_DRIVE or rate * PER_HOUR < LEAST_EXCHANGE * drive:
                return None
        starved = any(c.room == room and c.phase.cause in LACK for c in scene.complaints(row))
        effect = np.nan_to_num(scene.rooms.effect[rows, room]).mean()
        if (starved and rate < BEYOND_HEAT * effect) or self._fits_missing_heat(room, row, age):
            return None
        zone, span = scene.zones[room], age * STEP
        values = {"span": span, "rate": round(rate * PER_HOUR, 3)}
        reason = Reason("odd_room", {**values, "zone": zone, "unit": CELSIUS})
        onset = float(scene.times[row]) - span
        return Diagnosis(Kind.OPEN_WINDOW, onset, "", reason, Reason("shut_window"), (zone,))

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether the last hour and a half lack the loss."""
        room = self.room_of(incident)
        if room is None or self.scene.times[row] - incident.onset > LONGEST:
            return True
        lost = -self.peers.remainder[row - 3 * PER_HOUR // 2 : row + 1, room]
        return bool(lost.mean() * PER_HOUR < GONE * float(incident.reason.values["rate"]))

    def _is_next_door(self, complaint: Complaint, room: int) -> bool:
        surplus = self.scene.surplus(complaint)
        return (
            complaint.is_thermal and complaint.phase.due and surplus[complaint.room] < surplus[room]
        )

    def _fits_missing_heat(self, room: int, row: int, age: int) -> bool:
        rows = slice(row + 1 - 3 * HORIZON, row + 1)
        lost = lag(-self.peers.remainder[rows, room], 0.25)
        steady = lag((np.arange(len(lost)) >= len(lost) - age) * 1.0, 0.25)
        effect = np.nan_to_num(self.scene.rooms.effect[rows, room])
        # Heat that stops arriving fades, as the radiator or the floor cools.
        shapes = [lag(effect, 0.25), lag(effect * (steady > 0), FADING_HOURS)]
        misfits = [
            np.sum((lost - np.clip(lost @ shape / (shape @ shape + 1e-12), 0, most) * shape) ** 2)
            for shape, most in ((steady, np.inf), (shapes[0], 1.1), (shapes[1], 1.1))
        ]
        return bool(misfits[0] > min(misfits[1:]))

    @cached_property
    def _scores(self) -> Floats:
        """The mean of both witnesses. The readings alone never suffice."""
        scores = self.peers.loss / 2
        for room in np.flatnonzero((scores >= SIGMAS - MOST_FALL / 2).any(axis=0)):
            scores[:, room] += np.minimum(self.peers.fall(int(room)), MOST_FALL) / 2
        return np.where(self.peers.loss >= 2 * SIGMAS - MOST_FALL, scores, 0)
