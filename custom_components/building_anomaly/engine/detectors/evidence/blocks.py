"""Windows as scaled half-hour means, side by side in one array."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import DAY, Bools, Floats, Ints
from ...data.frame import STEP
from ...data.scaling import WILD, Ranges
from ...data.windows import local_hours
from ...zone import Role, Zone
from ..base import Window

MAX_ROWS = 6  # in a block
ENOUGH = 0.5  # the share of a window that must have readings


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


def modelled(zone: Zone) -> list[int]:
    """Return the columns of the states, then those of the inputs."""
    return zone.states + zone.inputs


def having(zone: Zone, *roles: Role) -> Bools:
    """Tell which modelled signals have one of `roles`."""
    return np.array([zone.signals[i].role in roles for i in modelled(zone)])


def weather(zone: Zone) -> Bools:
    """Tell which modelled signals set the scene: outdoor, setpoint and other input temperatures."""
    temperature = np.array([zone.signals[i].is_temperature for i in modelled(zone)])
    others = having(zone, Role.INPUT) & temperature
    return np.asarray(having(zone, Role.OUTDOOR, Role.SETPOINT) | others)


def readings(zone: Zone, values: Floats) -> Floats:
    """Return a frame's modelled columns, with gaps where an excluding signal is on."""
    chosen = values[..., modelled(zone)]
    chosen[(np.abs(values[..., zone.columns(Role.EXCLUDE)]) > 0).any(axis=-1)] = np.nan
    return chosen


def zeroed(values: Floats) -> Floats:
    """Return `values` with 0 for NaN, several times faster than `np.nan_to_num`."""
    return np.where(np.isnan(values), 0.0, values)


def mean(values: Floats, axis: int | tuple[int, ...], empty: float = np.nan) -> Floats:
    """Return the mean of the values that are not NaN, or `empty` where there are none."""
    count = (~np.isnan(values)).sum(axis)
    return np.where(count > 0, zeroed(values).sum(axis) / np.maximum(count, 1), empty)


def median(values: Floats, empty: float = 0.0) -> Floats:
    """Return each column's median without its NaNs, or `empty` where it has nothing else."""
    ordered, count = np.sort(values, axis=0), (~np.isnan(values)).sum(axis=0)
    middle = np.take_along_axis(ordered, np.stack([(count - 1) // 2, count // 2]), axis=0)
    return np.where(count > 0, middle.mean(axis=0), empty)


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
        mean(np.ascontiguousarray(np.moveaxis(values.reshape(*shape, -1), 2, 0)), 0),
        fine.reshape(shape).all(axis=2),
        usable.reshape(shape).all(axis=2),
        (~np.isnan(values)).sum(axis=1) / lengths[:, None],
        local_hours(middles, zone.timezone),
        ranges.span,
        (middles // DAY).astype(int),
    )
