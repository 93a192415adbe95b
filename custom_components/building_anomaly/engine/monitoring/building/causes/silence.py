"""The sensors of several rooms stop at the same time, as when their gateway fails."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ....arrays import HOUR, Bools, Ints
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind, Reason
from ...live.filters import in_any, previous, rows_since
from ..scene import Complaint
from .base import BuildingCause, Diagnosis

TOGETHER = 1.5 * PER_HOUR  # rows between their last words; some speak only hourly
CALM_ROOMS = 3  # two may well be calm at once, so it takes more, or two that are known to be stuck


class Silence(BuildingCause):
    """A room's own watch must have found its sensor stuck; the others need only be silent."""

    name = "silence"

    @cached_property
    def signs(self) -> Bools:
        """Some room has a stuck sensor."""
        return in_any(self._stuck)

    def find(self, row: int) -> Diagnosis | None:
        """Return it if others stopped with a stuck sensor."""
        quiet, now = self._quiet[row], float(self.scene.times[row])
        for room in np.flatnonzero(self._stuck[row]):
            together = (
                (np.abs(quiet - quiet[room]) <= TOGETHER) & (quiet > TOGETHER) & (quiet < row)
            )
            sure = together & (self._stuck[row] | np.isnan(self.scene.rooms.reading[row]))
            span = float(quiet[room] * STEP)
            if now - span > self.ended and (sure.sum() >= 2 or together.sum() >= CALM_ROOMS):
                reason = Reason("silent_together", {"count": int(together.sum()), "span": span})
                advice, zones = Reason("check_gateway"), self.scene.keys(together)
                return Diagnosis(Kind.SENSOR_STUCK, now - span, "", reason, advice, zones)
        return None

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether all but one have spoken again. That one then has a fault of its own."""
        rooms = [n for n, key in enumerate(self.scene.zones) if key in incident.zones]
        lasted = min((self.scene.times[row] - incident.start) / STEP + 1, row)
        return bool((self._quiet[row, rooms] >= lasted).sum() < 2)

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether a room's incident rests on a sensor that stopped with the others."""
        since = complaint.case.onset >= incident.onset - 2 * HOUR
        silent = self._quiet[complaint.row, complaint.room] > TOGETHER
        return bool(
            since
            and (complaint.zone in incident.zones or complaint.phase.cause is Kind.SENSOR_STUCK)
            and silent
        )

    @cached_property
    def _stuck(self) -> Bools:
        return self.scene.having(Kind.SENSOR_STUCK)

    @cached_property
    def _quiet(self) -> Ints:
        """The rows since each room's reading last changed."""
        reading = self.scene.rooms.reading
        spoke = ~np.isnan(reading) & (reading != previous(reading))
        spoke[0] = False
        return np.array([rows_since(column) for column in spoke.T], int).T
