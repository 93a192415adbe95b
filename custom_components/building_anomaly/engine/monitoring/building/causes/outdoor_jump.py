"""The outdoor value steps to another level and stays there, and the rooms feel nothing of it."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ....arrays import DAY, HOUR, Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind
from ...live.filters import delayed
from .base import Diagnosis
from .outdoor import OutdoorFault

LEAST_STEP = 5.0  # kelvin
BEYOND_CUSTOM = 1.7
WAIT = 8 * PER_HOUR  # the sun has left a badly placed sensor by then
LONGEST_PAUSE = 2 * PER_HOUR  # after a longer one, a step is only catching up
BRISK, NO_FRONT = PER_HOUR - 2, 7.0  # rows and kelvin: no front does so much in so short a time
FRONT = 0.5  # of the step: a front goes on in the hours around it
BACK = 0.6
LASTS = 3 * DAY  # then the new level is taken for the sensor's own


class OutdoorJump(OutdoorFault):
    """A step back ends it."""

    name = "outdoor_jump"

    @property
    def measures(self) -> Mapping[str, Floats]:
        """How far it steps."""
        return {"outdoor step": np.where(np.isnan(self.values), np.nan, np.abs(self._leaps))}

    @cached_property
    def signs(self) -> Bools:
        """A large step lies just far enough back."""
        limit = np.maximum(LEAST_STEP, BEYOND_CUSTOM * self.customs.usual("outdoor step"))
        rows: Bools = delayed(np.abs(self._leaps), WAIT) >= limit
        return rows

    def find(self, row: int) -> Diagnosis | None:
        """Return the step if it was no front, no return from another, and has not been undone."""
        step, scene = row - WAIT, self.scene
        size, onset = float(self._leaps[step]), float(scene.times[step]) - 2 * STEP
        paused = int(self.flat[step - 3 : step].max())
        spent = onset < self.ended + HOUR or paused >= LONGEST_PAUSE
        if spent or (self._hourly[: row + 1] / size).min() < -BACK:
            return None
        around = self.steps[step - PER_HOUR : step + PER_HOUR].sum() / size - 1
        felt = np.nansum(scene.rooms.residual[step : row + 1], axis=0) * size >= 0
        abrupt = paused <= BRISK and around < FRONT and abs(size) >= NO_FRONT
        if not abrupt and felt.mean() > 1 / 3:
            return None
        key, span = "jump_up" if size > 0 else "jump_down", float(scene.times[row]) - onset
        return self.finding(Kind.SENSOR_JUMP, onset, key, "check_place", span=span, step=abs(size))

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether it has stepped back, or has stayed for days."""
        size = float(incident.reason.values["step"]) * (
            1 if incident.reason.key == "jump_up" else -1
        )
        return bool(
            self._leaps[row] / size < -BACK or self.scene.times[row] - incident.onset > LASTS
        )

    @cached_property
    def _leaps(self) -> Floats:
        """The change over two rows, since a slot holds the mean of the values before and after."""
        return self.steps + np.nan_to_num(delayed(self.steps, 1))

    @cached_property
    def _hourly(self) -> Floats:
        return np.convolve(self.steps, np.ones(PER_HOUR // 2 + 1))[: len(self.steps)]
