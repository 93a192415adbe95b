"""What humidity and carbon dioxide say about a window."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools
from ...data.frame import PER_HOUR
from ...zone import Role
from .filters import delayed, happened_within, trailing_least
from .observation import Observation

OUTDOOR_PPM = 420.0
CROWDED_PPM = 1200.0
LEAST_PPM = 80.0  # a smaller fall may be the sensor's noise
FLUSH_ROWS, FLUSHED = 3, 0.3  # people who leave take about three times as long to lose this share
DRYING_ROWS = PER_HOUR
DRY_SPELL = 4 * PER_HOUR  # the air must be drier than in all of it, so fading steam does not count
LEAST_POINTS = 2.5  # of relative humidity
COOLER = 0.2  # kelvin; warming dries the air too


def is_crowded(seen: Observation) -> Bools:
    """Return the rows in which the room has lately been full. It cools and dries as people go."""
    if (co2 := seen.signal(Role.CO2)) is None:
        return np.zeros(len(seen.frame), bool)
    return happened_within(co2 >= CROWDED_PPM, PER_HOUR)


def outdoor_air(seen: Observation) -> Bools:
    """Return the rows in which a witness sees the room's air being replaced."""
    rows = np.zeros(len(seen.frame), bool)
    if not seen.is_room:
        return rows
    if (co2 := seen.signal(Role.CO2)) is not None:
        before = delayed(co2, FLUSH_ROWS)
        rows |= before - co2 >= np.maximum(FLUSHED * (before - OUTDOOR_PPM), LEAST_PPM)
    if (humidity := seen.signal(Role.HUMIDITY)) is not None:
        # In a shut room that cools, relative humidity rises.
        driest = delayed(trailing_least(humidity, DRY_SPELL), DRYING_ROWS)
        cooled = seen.reading <= delayed(seen.reading, DRYING_ROWS) - COOLER
        rows |= cooled & (humidity <= driest - LEAST_POINTS) & ~is_crowded(seen)
    return rows
