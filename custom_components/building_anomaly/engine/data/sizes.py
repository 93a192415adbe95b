"""How large a change in a signal must be before it means anything."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats

KELVIN = 1.0
SHARE_OF_RANGE = 0.25
NOISE = 0.1  # of a noticeable change: the least σ by which anything is scaled


def noticeable(values: Floats, is_temperature: bool) -> float:
    """Return 1 K for a temperature, else a quarter of the usual range or a tenth of the level."""
    known = values[~np.isnan(values)]
    if is_temperature or not known.size:
        return KELVIN
    low, middle, high = np.quantile(known[:: known.size // 2000 + 1], [0.02, 0.5, 0.98])
    size = max(SHARE_OF_RANGE * (high - low), 0.1 * abs(middle))
    return float(size or SHARE_OF_RANGE * np.ptp(known) or 1.0)
