"""A reading that has paused catches up with the room."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ....data.frame import PER_HOUR
from ..filters import trailing_sums
from ..limits import HORIZONS, SIGNS
from ..observation import Observation

PAUSE = PER_HOUR
LEEWAY = 1.5  # on what the model expected meanwhile, since it ran on a wrong reading


def overdue(seen: Observation) -> Floats:
    """Return the part of each step after a pause that the model had been waiting for."""
    paused = np.r_[0, seen.activity.flat[:-1]]
    rows = np.flatnonzero((paused >= PAUSE + seen.rhythm.period) & (seen.steps != 0))
    total, steps = np.r_[0, np.cumsum(seen.surprise)], seen.steps[rows]
    awaited = LEEWAY * (total[np.maximum(rows - paused[rows], 0)] - total[rows])
    found = np.zeros(len(paused))
    found[rows] = steps * np.clip(awaited / steps, 0, 1)
    return found


def reach(seen: Observation) -> Floats | None:
    """That part is old news."""
    steps = overdue(seen)
    return np.stack([trailing_sums(np.maximum(sign * steps, 0), HORIZONS) for sign in SIGNS], 1)
