"""The reading has begun to wobble, as it does on a weak battery."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools, Floats
from ....data.frame import PER_DAY, PER_HOUR
from ....results import Kind
from ..evidence import Evidence
from ..faults import Fault
from ..filters import trailing_least
from ..observation import Observation
from ..rhythm import noise
from . import balances
from .base import Match, Words, worded
from .sensors import SensorFault

NOISIER = 2.2  # times a usual day's peak
FLICKER = 0.55  # of the resolution: any reading may flicker between two neighbouring values
HARMLESS = 0.06  # kelvin; the turns of a cycling heater leave this much
LASTING = 3 * PER_HOUR
QUIET_AGAIN = 0.7  # of the limit


class SensorNoise(SensorFault):
    """Each step takes back much of the one before it, for hours."""

    name, kind = "sensor_noise", Kind.SENSOR_ERRATIC

    def signs(self, evidence: Evidence) -> Bools:
        """The noise has been past its limit for hours."""
        rows: Bools = trailing_least(_ratios(evidence.seen), LASTING) >= 1
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from a day ago."""
        return self.begun(evidence, row, PER_DAY)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether half a day has been quiet."""
        seen = evidence.seen
        hourly = balances.on_the_hour(seen)[row]
        return bool(hourly and _ratios(seen)[row - PER_DAY // 2 : row + 1].max() < QUIET_AGAIN)

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how much it wobbles."""
        seen = evidence.seen
        wobble = 3 * float(noise(seen.steps, seen.rhythm.resolution)[row])
        return worded(fault, seen, "sensor_noisy", "check_battery", span=span, wobble=wobble)


def _ratios(seen: Observation) -> Floats:
    rhythm = seen.rhythm
    if not (rhythm.noise and seen.is_room):
        return np.zeros(len(seen.frame))
    limit = max(NOISIER * rhythm.noise, FLICKER * rhythm.resolution, HARMLESS)
    # A heater that begins to cycle fast makes the reading wobble too, but not the residuals.
    both = (noise(steps, rhythm.resolution) for steps in (seen.steps, seen.surprise))
    ratios: Floats = np.minimum(*both) / limit
    return ratios
