"""Ordinary life, one module for each thing that it does to a reading.

Each says how large a sum of residuals it could be behind. They raise nothing: the one that reaches
furthest is the rival that a fault has to beat.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ....arrays import Floats
from ..limits import HORIZONS
from ..observation import Observation
from . import catching_up, habit, noise, resting, sun, warm_spell

# Each returns (rows, fall or rise, horizons), or None where it has nothing to say.
EXPLANATIONS: tuple[Callable[[Observation], Floats | None], ...] = (
    warm_spell.reach,
    sun.reach,
    resting.reach,
    habit.reach,
    catching_up.reach,
    noise.reach,
)


def reach(seen: Observation) -> Floats:
    """Return the largest sums that ordinary life explains, as (rows, fall or rise, horizons)."""
    most = np.zeros((len(seen.frame), 2, len(HORIZONS)))
    for explanation in EXPLANATIONS:
        if (reached := explanation(seen)) is not None:
            np.fmax(most, reached, out=most)
    return most
