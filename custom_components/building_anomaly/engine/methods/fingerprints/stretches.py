"""Stretches of one signal on the grid, as the network is to see them."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, held
from ...data.sizes import KELVIN
from .network import STEPS

KNOWN = 0.8  # the share of a window that must have readings
BRIEF = 2 * PER_HOUR + 1  # rows
EDGE = 1.25  # of the usual range, beyond which brief excursions are cut off
LARGEST = 1e3
SHARE_OF_LEVEL = 0.05


def usual_range(values: Floats, is_temperature: bool) -> tuple[float, float]:
    """Return the middle and half the width of the range that holds four in five days."""
    days = np.pad(values, (-len(values) % PER_DAY, 0), constant_values=np.nan).reshape(-1, PER_DAY)
    days = days[~np.isnan(days).all(axis=1)].astype(float)
    lows, highs = np.nanmin(days, axis=1), np.nanmax(days, axis=1)
    low, high = np.quantile(lows, 0.2), np.quantile(highs, 0.8)
    middle = float(low + high) / 2
    least = KELVIN if is_temperature else SHARE_OF_LEVEL * abs(middle)
    # An appliance that runs once a week is off on four in five days. One day may be a glitch.
    rare = (np.quantile(highs, 0.99, method="lower") - np.quantile(lows, 0.01, method="higher")) / 8
    return middle, float(max((high - low) / 2, least, rare)) or 1.0


def cut(values: Floats, ends: Ints) -> tuple[Floats, Bools]:
    """Return the windows (n, 128) that end before these rows, and for which ends there is one.

    A window needs its last reading and most others. Gaps hold the value before them.
    """
    rows = ends[:, None] + np.arange(-STEPS, 0)
    windows = np.where(rows >= 0, values[np.maximum(rows, 0)], np.nan)
    known = ~np.isnan(windows)
    found = known[:, -1] & (known.mean(axis=1) >= KNOWN)
    windows = windows[found]
    if not known[found].all():
        windows = held(held(windows.T)[::-1])[::-1].T
    return windows, found


def scaled(windows: Floats, middle: float, reach: float) -> Floats:
    """Return windows with a usual range of -1 to 1, and without brief excursions from it.

    A shower or a wild reading would otherwise mark every window that holds it, for ten hours.
    """
    from scipy.ndimage import grey_opening

    values = np.clip((windows - middle) / reach, -LARGEST, LARGEST).astype(np.float32)
    inside = np.clip(values, -EDGE, EDGE)
    if (rows := (inside != values).any(axis=1)).any():
        beyond = values[rows] - inside[rows]
        lasting = grey_opening(np.abs(beyond), (1, BRIEF), mode="constant")
        inside[rows] += np.sign(beyond) * lasting
    return inside
