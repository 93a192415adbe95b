"""A habit: the same thing at about this time, or on this cue, on most earlier days."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ..filters import happened_within
from ..habits import CUE_ROWS, cues, half_hours
from ..observation import Observation


def reach(seen: Observation) -> Floats | None:
    """What comes on most such occasions may come again."""
    habits = seen.profile.habits
    if not habits.by_clock.size:
        return None
    reached: Floats = habits.by_clock[half_hours(seen.design.hours)]
    for cue, usual in zip(cues(seen.zone, seen.frame), habits.by_cue, strict=True):
        if usual.any():
            rows = happened_within(cue, CUE_ROWS)
            reached[rows] = np.maximum(reached[rows], usual)
    return reached
