"""What a comparison is given."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from ..arrays import Series
from ..data.frame import STEP, Frame, slot_start
from ..data.measurements import check_span
from ..data.resampling import Resampler
from ..zone import Signal, Zone


@dataclass(frozen=True)
class Room:
    """A zone and its recent measurements, in the zone's order of signals."""

    name: str
    zone: Zone
    frame: Frame
    floor: str = ""
    meters: Collection[str] = ()  # signals that measure use, though not counters or known by unit
    # What a signal measures, such as "humidity", where its role and unit leave that open.
    quantities: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Common:
    """Signals of the whole building. Its meters are judged; the rest is taken as weather."""

    signals: Sequence[Signal]
    frame: Frame
    meters: Collection[str] = ()


def resampled(signals: Sequence[Signal], readings: Sequence[Series]) -> Frame:
    """Return readings, in each signal's own unit, on the grid that a monitor would put them on."""
    stamped = [series.times for series in readings if len(series.times)] or [np.zeros(1)]
    start = slot_start(min(float(times.min()) for times in stamped))
    end = slot_start(max(float(times.max()) for times in stamped)) + STEP
    check_span(start, end)
    columns = []
    for signal, series in zip(signals, readings, strict=True):
        resampler = Resampler(signal)
        resampler.push(series)
        resampler.admit(end)
        columns.append(resampler.take(start, end))
    return Frame(start, np.column_stack(columns), np.zeros(len(columns[0]), bool))
