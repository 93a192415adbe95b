"""A sensor whose offset is rewritten many times a day, as a radiator valve's often is."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ..filters import trailing_sums
from ..limits import HORIZONS, SIGNS
from ..observation import Observation
from ..rhythm import sudden_steps

LARGEST = 1.8  # times a usual day's largest step


def reach(seen: Observation) -> Floats | None:
    """A step with no lead-up may be one more, and the walls then fail to pull the reading back."""
    if not (usual := seen.rhythm.stepping):
        return None
    steps = np.clip(
        sudden_steps(seen.steps, seen.rhythm.resolution, seen.rhythm.pace),
        -LARGEST * usual,
        LARGEST * usual,
    )
    recoil = np.r_[1.0, seen.model.recoil(seen.design.terms, int(HORIZONS[-1]))]
    ways = (np.convolve(np.maximum(sign * steps, 0), recoil)[: len(steps)] for sign in SIGNS)
    return np.stack([trailing_sums(way, HORIZONS) for way in ways], axis=1)
