"""Windows and hours of the local clock."""

from __future__ import annotations

from collections.abc import Iterator
from datetime import datetime, timedelta, tzinfo

import numpy as np

from ..arrays import DAY, HOUR, Floats, Span
from .frame import slot_start


def window_at(time: float, hours: int, zone: tzinfo) -> Span:
    """Return the window that holds `time`. They follow the local clock, so a day may be 23 h."""
    midnight = datetime.fromtimestamp(time, zone).replace(
        hour=0, minute=0, second=0, microsecond=0, fold=0
    )
    clock = (midnight + timedelta(hours=hour) for hour in range(-hours, 25 + hours, hours))
    edges = [slot_start(edge.timestamp()) for edge in clock]
    return max(e for e in edges if e <= time), min(e for e in edges if e > time)


def windows(start: float, end: float, hours: int, zone: tzinfo) -> Iterator[Span]:
    """Yield the windows that end after `start` and by `end`."""
    while (window := window_at(start, hours, zone))[1] <= end:
        yield window
        start = window[1]


def local_hours(times: Floats, zone: tzinfo) -> Floats:
    """Return the hour of the day, from 0 to 24, by the offset in force at noon UTC of each day."""
    days = np.floor(times / DAY)
    firsts = np.flatnonzero(np.diff(days, prepend=np.nan))
    noons = (datetime.fromtimestamp((day + 0.5) * DAY, zone) for day in days[firsts].tolist())
    offsets = [(noon.utcoffset() or timedelta()).total_seconds() for noon in noons]
    local = times + np.repeat(offsets, np.diff(firsts, append=len(times)))
    hours: Floats = (local - np.floor(local / DAY) * DAY) / HOUR  # `%` is slow on floats
    return hours
