"""The heat source rests because it is warm outdoors. Its daily rests are part of the model."""

from __future__ import annotations

import numpy as np

from ....arrays import Bools, Floats
from ....zone import Role
from ..filters import settled_lag, trailing_sums
from ..limits import FALL, HORIZONS
from ..observation import Observation
from ..terms import Group

HEATING_LIMIT = 15.0  # °C outdoors, the lowest at which boilers are commonly set to stop
DAMPING_HOURS = 6.0  # they go by a slow mean, or by the present value


def is_mild(outdoor: Floats) -> Bools:
    """Return the rows in which a heat source may have stopped for the weather."""
    return np.fmax(outdoor, settled_lag(outdoor, DAMPING_HOURS)) >= HEATING_LIMIT


def is_summer(seen: Observation) -> Bools:
    """Like `is_mild`, for a zone that may have no outdoor signal."""
    outdoor = seen.signal(Role.OUTDOOR)
    return np.zeros(len(seen.frame), bool) if outdoor is None else is_mild(outdoor)


def reach(seen: Observation) -> Floats | None:
    """All the heat that was asked for in such weather may be missing."""
    plants = [plant for plant in seen.plants if plant is not Group.COOLING]
    if not plants or not (summer := is_summer(seen)).any():
        return None
    reached = np.zeros((len(summer), 2, len(HORIZONS)))
    reached[:, FALL] = trailing_sums(seen.effect(plants[0]) * summer, HORIZONS)
    return reached
