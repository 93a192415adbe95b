"""Whole recordings through a monitor: in time order, or with hindsight."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import replace
from zoneinfo import ZoneInfo

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import DAY, HOUR, Progress, Series, Span
from ..data.local_time import window_at
from ..data.measurements import check_span
from ..errors import InputError
from ..labels import Label
from ..zone import WITNESS_ROLES, Building, Role, Signal, Signals, Zone
from .building.monitor import BuildingMonitor
from .monitor import Monitor

Readings = Mapping[str, tuple[ArrayLike, ArrayLike]]  # Unix seconds and values, by signal
COUNTER_DAYS = 3
COUNTER_RISES = 20


def replay(
    zone: Zone, readings: Readings, labels: Iterable[Label] = (), progress: Progress | None = None
) -> Monitor:
    """Return the monitor after it has watched `readings` as they would have arrived.

    An input that begins by only rising is taken for a counter.
    """
    series = {name: _series(readings, name) for name in zone.names}
    start, end = _span(series)
    monitor = Monitor(replace(zone, signals=_metered(zone, series)), labels, retention=math.inf)
    for name, (times, values) in series.items():
        monitor.feed(name, times, values)
    monitor.advance(end, progress and (lambda time: progress((time - start) / (end - start))))
    _check_length([monitor], end - start)
    return monitor


def replay_building(
    building: Building,
    zones: Mapping[str, Zone],
    readings: Readings,
    labels: Mapping[str, Iterable[Label]] | None = None,
    progress: Progress | None = None,
) -> tuple[BuildingMonitor, dict[str, Monitor]]:
    """Return the monitors of a building and of its zones after they have watched `readings`."""
    if not zones:
        raise InputError("a building needs at least one zone")
    series = {n: _series(readings, n) for part in (building, *zones.values()) for n in part.names}
    start, end = _span(series)
    whole = BuildingMonitor(
        replace(building, signals=_metered(building, series)), retention=math.inf
    )
    monitors = {
        key: Monitor(
            replace(zone, signals=_metered(zone, series)),
            (labels or {}).get(key, ()),
            retention=math.inf,
            supervised=True,
        )
        for key, zone in zones.items()
    }
    for name in building.names:
        whole.feed(name, *series[name])
    for key, zone in zones.items():
        for name in zone.names:
            monitors[key].feed(name, *series[name])
    time = start
    whole.advance(time, monitors)
    while time < end:
        time = min(window_at(time, 24, ZoneInfo(building.timezone))[1], end)
        whole.advance(time, monitors)
        if progress:
            progress((time - start) / (end - start))
    _check_length(list(monitors.values()), end - start)
    return whole, monitors


def classify(
    zone: Zone, readings: Readings, labels: Iterable[Label] = (), progress: Progress | None = None
) -> Monitor:
    """Return the monitor after a replay, with every window judged anew on all data and labels."""
    monitor = replay(zone, readings, labels, progress)
    reached = monitor.time or 0.0
    end = window_at(reached, zone.settings.window_hours, zone.timezone)[1]
    if end - reached < min(HOUR, zone.settings.window_hours * HOUR / 4):
        # A recording that stops just short of a window's end still has that window.
        for name in zone.names:
            monitor.feed(name, reached, math.nan)
        monitor.advance(end)
    monitor.refit(everything=True)
    return monitor


def _span(series: Mapping[str, Series]) -> Span:
    start = min(float(times[0]) for times, _ in series.values())
    end = max(float(times[-1]) for times, _ in series.values())
    check_span(start, end)
    return start, end


def _check_length(monitors: list[Monitor], seconds: float) -> None:
    if not any(monitor.windows for monitor in monitors):
        raise InputError(
            f"too little data: {seconds / HOUR:.1f} hours of readings, in which no window of "
            f"{monitors[0].zone.settings.window_hours} hours ends"
        )


def _metered(owner: Signals, series: Mapping[str, Series]) -> tuple[Signal, ...]:
    return tuple(metered(signal, series[signal.name]) for signal in owner.signals)


def _series(readings: Readings, name: str) -> Series:
    if name not in readings:
        raise InputError(f"there are no readings of {name!r}")
    times, values = (np.asarray(part, float) for part in readings[name])
    if times.ndim != 1 or times.shape != values.shape or not np.isfinite(times).all():
        raise InputError(f"{name!r} needs one time for each value")
    if not np.isfinite(values).any():
        raise InputError(f"{name!r} has no numeric reading")
    order = np.argsort(times, kind="stable")
    return Series(times[order], values[order])


def metered(signal: Signal, series: Series) -> Signal:
    """Mark a signal as a counter if in its first days it only rose, but for a daily reset."""
    if signal.is_temperature or signal.role in (Role.STATE, Role.EXCLUDE, *WITNESS_ROLES):
        return signal
    values = series.values[series.times < series.times[0] + COUNTER_DAYS * DAY]
    values = values[np.isfinite(values)]
    steps = np.diff(values)
    resets = (steps < 0) & (values[1:] <= 0.1 * values[:-1])
    if (steps > 0).sum() < COUNTER_RISES or (steps < 0).sum() > min(resets.sum(), COUNTER_DAYS):
        return signal
    is_position = resets.any() and values.max() in (1, 100)
    return signal if is_position or values.min() < 0 else replace(signal, counter=True)
