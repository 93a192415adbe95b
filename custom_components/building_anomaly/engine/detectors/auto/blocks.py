"""Windows as scaled half-hour means, side by side in one array."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import DAY, Bools, Floats, Ints
from ...data.frame import STEP
from ...data.gaps import known_mean
from ...data.local_time import local_hours
from ...data.scaling import WILD, Ranges
from ...zone import Zone
from ..base import Window
from ..signals import readings

MAX_ROWS = 6  # in a block


@dataclass(frozen=True)
class Blocks:
    """W windows of T blocks. Signals are in the order of `modelled`."""

    values: Floats  # (W, T, P): NaN in gaps and excluded times
    fine: Bools  # (W, T): not interpolated from hourly means
    usable: Bools  # (W, T)
    coverage: Floats  # (W, P): the share of each window that has readings
    hours: Floats  # (W,): the local time of each window's middle
    span: Floats  # (P,): what 1 is in each signal's unit
    days: Ints  # (W,): windows of one day share a number


def to_blocks(zone: Zone, ranges: Ranges, windows: Sequence[Window]) -> Blocks:
    """Average `windows` into blocks. A reading far outside its range is clipped, not dropped."""
    size = min(zone.settings.window_hours, MAX_ROWS)
    lengths = np.array([len(window.frame) for window in windows])
    count = 2 * -(-int(lengths.max()) // (2 * size))
    values = np.full((len(windows), count * size, len(zone.signals)), np.nan)
    fine, usable = np.ones((2, len(windows), count * size), bool)
    for i, (window, rows) in enumerate(zip(windows, lengths, strict=True)):
        values[i, :rows] = window.frame.values
        fine[i, :rows], usable[i, :rows] = ~window.frame.coarse, window.usable
    values = np.clip((readings(zone, values) - ranges.low) / ranges.span, -WILD, 1 + WILD)
    middles = np.array([window.frame.start for window in windows]) + lengths * STEP / 2
    shape = len(windows), count, size
    return Blocks(
        known_mean(np.ascontiguousarray(np.moveaxis(values.reshape(*shape, -1), 2, 0)), 0),
        fine.reshape(shape).all(axis=2),
        usable.reshape(shape).all(axis=2),
        (~np.isnan(values)).sum(axis=1) / lengths[:, None],
        local_hours(middles, zone.timezone),
        ranges.span,
        (middles // DAY).astype(int),
    )
