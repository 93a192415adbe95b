"""More or less sun than on most days."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ....data.frame import PER_HOUR
from ....zone import Role
from ..filters import settled_lag, trailing_sums
from ..limits import HORIZONS
from ..observation import Observation
from ..reference import in_group
from ..terms import HARMONICS, Group

DAY_HOURS = 12.0
NIGHT = np.arange(0.0, 5.0, 0.5)  # hours at which no sun shines and few people are about
# Of the usual gain, what a dull day lacks or a bright one adds. Clouds take their time.
SHARES = np.array([np.where(HORIZONS > PER_HOUR, 1.0, 0.5), np.full(len(HORIZONS), 0.7)])


def usual_gain(seen: Observation) -> Floats:
    """Return what the time of day adds in each row, above the level of the night."""
    clock = in_group(seen.design.terms, Group.CLOCK)
    angles = np.outer(NIGHT, np.arange(1, HARMONICS + 1)) * np.pi / 12
    waves = np.stack((np.sin(angles), np.cos(angles)), axis=2).mean(axis=0).ravel()
    night = (np.r_[1.0, waves] - seen.model.centre[clock]) @ seen.model.coefficients[clock]
    gain: Floats = np.maximum(seen.parts[:, clock].sum(axis=1) - night, 0)
    return gain


def reach(seen: Observation) -> Floats | None:
    """The model expects an average day's sun, which may stay away or come twice over."""
    if not seen.is_room:
        return None
    gain = usual_gain(seen)
    if (outdoor := seen.signal(Role.OUTDOOR)) is not None:
        # Sunny hours are warm ones, so the model credits some of the sun to the outdoor value.
        warmer = np.nan_to_num(outdoor - settled_lag(outdoor, DAY_HOURS))
        gain = gain + np.maximum(warmer, 0) * seen.model.gain(seen.design.terms, Group.OUTDOOR)
    reached: Floats = trailing_sums(gain, HORIZONS)[:, None, :] * SHARES
    return reached
