"""One room loses far more than the others for hours: a tilted window.

Alone, a room cannot tell that from a dull day. Its residuals are therefore regressed on what the
other rooms have in common, and only the remainder counts.
"""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS, Role
from ...live.filters import in_any, lag, trailing_least
from ...situations import against_target
from ..scene import Complaint
from .base import Cause, Finding

LEAST_ROOMS = 4
HORIZON = 4 * PER_HOUR
SIGMAS = 5.3
STILL = 0.5  # of the mean loss must show in the last hour
LEAST_EXCHANGE = 0.015  # of the difference to outdoors, per hour
LEAST_DRIVE = 5.0  # kelvin
AIRING = 9  # rows from the notice of a window that are left out, since it may be only airing
LEAST_AGE = 3 * PER_HOUR
ALONE = 0.55  # of its score, that no other room may reach
LACK, BEYOND_HEAT = (Kind.NO_OUTPUT, Kind.WEAK_OUTPUT), 1.2  # times what the plant should give
FADING_HOURS = 1.0
GONE = 0.3
LONGEST = 24 * HOUR  # then it is the room's own watch that finds a lasting loss


class OddRoom(Cause):
    """The room's own notice, if it has one, becomes a share of this."""

    name = "odd_room"

    def sums(self, rows: slice) -> Mapping[str, float]:
        """Return the day's sums of squares and products, over the rows without an incident."""
        own, common = (np.where(self._calm, table, 0)[rows] for table in self._totals)
        parts = {"n": self._calm[rows], "oo": own**2, "oc": own * common, "cc": common**2}
        return {
            f"{part} {zone}": float(total)
            for part, table in parts.items()
            for zone, total in zip(self.scene.zones, table.sum(axis=0), strict=True)
        }

    @cached_property
    def signs(self) -> Bools:
        """Some room's remainder is far below the usual."""
        return in_any(self._scores >= SIGMAS)

    def find(self, row: int) -> Finding | None:
        """Return a window if the loss goes on, fits one, and nothing else is known of the room."""
        scene, room = self.scene, int(self._scores[row].argmax())
        for complaint in scene.complaints(row):
            if self._is_next_door(complaint, room) or (
                complaint.room == room and not complaint.is_thermal
            ):
                return None
        # Rooms that face the same way miss the sun together.
        if np.sort(self._scores[row])[-2] > ALONE * self._scores[row, room]:
            return None
        if scene.was_due(room, float(scene.times[row]) - HORIZON * STEP, float(scene.times[row])):
            return None
        lost = -self._remainder[row + 1 - 2 * HORIZON : row + 1, room][::-1]
        age = 1 + int((np.cumsum(lost) / np.sqrt(np.arange(1, len(lost) + 1))).argmax())
        rate, rows = float(lost[:age].mean()), slice(row + 1 - age, row + 1)
        if (
            age < LEAST_AGE
            or lost[:PER_HOUR].mean() < STILL * rate
            or scene.times[rows][0] < self.ended
        ):
            return None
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
        return Finding(Kind.OPEN_WINDOW, onset, "", reason, Reason("shut_window"), (zone,))

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether the last hour and a half lack the loss."""
        scene, zone = self.scene, incident.reason.values["zone"]
        if zone not in scene.zones or scene.times[row] - incident.onset > LONGEST:
            return True
        lost = -self._remainder[row - 3 * PER_HOUR // 2 : row + 1, scene.zones.index(str(zone))]
        return bool(lost.mean() * PER_HOUR < GONE * float(incident.reason.values["rate"]))

    def situation(self, incident: Incident, row: int) -> Reason:
        """Return where the room stands."""
        scene, zone = self.scene, str(incident.reason.values["zone"])
        if zone not in scene.zones:
            return super().situation(incident, row)
        at, rooms = (row, scene.zones.index(zone)), scene.rooms
        now = float(scene.times[row])
        return against_target(incident, now, rooms.reading[at], rooms.setpoint[at], CELSIUS)

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether it is the same room's loss, begun before the window was shut."""
        same = complaint.zone == incident.reason.values["zone"] and complaint.is_thermal
        return same and incident.end is None and self.scene.surplus(complaint)[complaint.room] < 0

    def _is_next_door(self, complaint: Complaint, room: int) -> bool:
        surplus = self.scene.surplus(complaint)
        return (
            complaint.is_thermal and complaint.phase.due and surplus[complaint.room] < surplus[room]
        )

    def _fits_missing_heat(self, room: int, row: int, age: int) -> bool:
        rows = slice(row + 1 - 3 * HORIZON, row + 1)
        lost = lag(-self._remainder[rows, room], 0.25)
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
    def _own(self) -> Floats:
        """The residuals, without the fall and the rebound of airing."""
        residual, window = (
            np.nan_to_num(self.scene.rooms.residual),
            self.scene.having(Kind.OPEN_WINDOW),
        )
        for row, room in np.argwhere(window[1:] & ~window[:-1]) + np.array([1, 0]):
            residual[row, room] = -residual[max(row - 3, 0) : row, room].sum()  # what led to it
            residual[row + 1 : row + AIRING, room] = 0
        return residual

    @cached_property
    def _common(self) -> Floats:
        """For each room, what the others do, with none counting for much more than the rest."""
        smooth = lag(self._own, 0.5)
        if (rooms := smooth.shape[1]) < LEAST_ROOMS:
            return 0 * smooth
        ranked = np.sort(smooth, axis=1)
        tamed = np.clip(smooth, ranked[:, [1]], ranked[:, [-2]])
        common: Floats = (tamed.sum(axis=1, keepdims=True) - tamed) / (rooms - 1)
        return common

    @cached_property
    def _totals(self) -> tuple[Floats, Floats]:
        own, common = (np.cumsum(t, axis=0) for t in (lag(self._own, 0.5), self._common))
        return own - np.r_[0 * own[:HORIZON], own[:-HORIZON]], common - np.r_[
            0 * own[:HORIZON], common[:-HORIZON]
        ]

    @cached_property
    def _calm(self) -> Bools:
        scene = self.scene
        window = trailing_least(scene.having(Kind.OPEN_WINDOW) * 1.0, AIRING) > 0
        troubled = window | scene.having(*(set(Kind) - {Kind.OPEN_WINDOW}))
        table: Bools = trailing_least(~troubled * 1.0, HORIZON) > 0
        table &= np.isfinite(scene.rooms.residual) & (self._scores < SIGMAS)
        return table

    @cached_property
    def _fit(self) -> tuple[Floats, Floats]:
        """Each room's share in what is common, and the spread of what remains."""
        n, oo, oc, cc = (
            np.array([self.customs.total(f"{part} {zone}") for zone in self.scene.zones])
            for part in ("n", "oo", "oc", "cc")
        )
        share = np.clip(oc / np.maximum(cc, 1e-12), 0, 3)
        variance = (oo - 2 * share * oc + share**2 * cc) / np.maximum(n, 1)
        learned = (n >= 4 * 24 * PER_HOUR) & (cc > 0)
        return share, np.where(learned, np.sqrt(np.maximum(variance, 0.01)), np.inf)

    @cached_property
    def _remainder(self) -> Floats:
        return self._own - self._fit[0] * self._common

    @cached_property
    def _scores(self) -> Floats:
        own, common = self._totals
        scores: Floats = (self._fit[0] * common - own) / self._fit[1]
        return scores
