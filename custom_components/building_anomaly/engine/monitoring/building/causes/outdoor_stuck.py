"""The outdoor value stands still, or is gone, for far longer than weather does."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ....arrays import Bools, Floats
from ....data.frame import PER_HOUR, STEP
from ....results import Incident, Kind
from ...live.filters import in_any, previous, rows_since
from .base import Diagnosis
from .outdoor import OutdoorFault

PATIENCE = (12 * PER_HOUR, 40 * PER_HOUR)  # fog holds a coarse value for the first
BEYOND_CUSTOM = 2.0
ROOMS_SILENT = 3 * PER_HOUR  # then the recording has stopped, and not this sensor


class OutdoorStuck(OutdoorFault):
    """Any new value ends it."""

    name = "outdoor_stuck"

    @property
    def measures(self) -> Mapping[str, Floats]:
        """How long it stands."""
        return {"outdoor flat": np.where(np.isnan(self.values), np.nan, self._stood)}

    @cached_property
    def signs(self) -> Bools:
        """It has stood for twice as long as on nearly any day."""
        patience = np.clip(BEYOND_CUSTOM * self.customs.nearly_most("outdoor flat"), *PATIENCE)
        began = self.scene.times - self.flat * STEP
        rows: Bools = (self._stood >= patience) & (began >= self.ended)
        return rows & (self.flat < np.arange(len(rows)))

    def find(self, row: int) -> Diagnosis | None:
        """Return a frozen or a dead sensor."""
        span = float(self.flat[row] * STEP)
        onset, level = float(self.scene.times[row]) - span, float(self.values[row])
        if np.isnan(level):
            return self.finding(Kind.SENSOR_STUCK, onset, "sensor_dead", "check_outdoor", span=span)
        usual = max(self.customs.usual("outdoor flat"), 1) * STEP
        values = {"span": span, "level": level, "usual": usual}
        return self.finding(Kind.SENSOR_STUCK, onset, "sensor_frozen", "check_outdoor", **values)

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether it has changed, or the building no longer has this sensor."""
        return bool(self.steps[row]) or incident.signal not in self.scene.building.names

    @cached_property
    def _stood(self) -> Floats:
        reading = self.scene.rooms.reading
        silent = rows_since(in_any(np.abs(reading - previous(reading)) > 0)) >= ROOMS_SILENT
        rows: Floats = np.minimum(self.flat, rows_since(silent)) * 1.0
        return rows
