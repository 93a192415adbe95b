"""The measurements of a zone or of the building: readings in, frames out."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import DAY, HOUR, Floats, Series
from ..errors import InputError
from ..zone import Role, Signals
from .frame import STEP, Frame, slot_start
from .history import History
from .resampling import Resampler, in_held_unit

MAX_SPAN = 3660 * DAY
BITS = 14  # a thousandth of a kelvin at room temperature


class Measurements:
    """Resamples each signal and keeps the grid, with a last column that marks coarse rows."""

    def __init__(self, zone: Signals, blocks: Mapping[int, bytes] | None = None) -> None:
        self._zone = zone
        self._states = zone.columns(Role.STATE)
        self._resamplers = [Resampler(signal) for signal in zone.signals]
        self.history = History(len(zone.signals) + 1, BITS, blocks)
        self.end: float | None = None  # of the last finished slot

    def feed(self, name: str, readings: Series) -> None:
        """Queue readings of one signal."""
        self._resamplers[self._column(name)].push(readings)

    def begin(self, now: float) -> float | None:
        """Return the grid's end, starting the grid if a first reading has arrived by `now`."""
        first = min(resampler.first_time for resampler in self._resamplers)
        if self.end is None and first <= now:
            check_span(first, now)
            self.end = slot_start(first)
        return self.end

    def extend(self, now: float) -> list[Series]:
        """Finish the slots up to `now`, and return each state's newly accepted readings."""
        readings = [resampler.admit(now) for resampler in self._resamplers]
        if self.end is not None and (end := slot_start(now)) > self.end:
            columns = [resampler.take(self.end, end) for resampler in self._resamplers]
            fine = np.full(int(end - self.end) // STEP, np.nan)
            self.history.write(self.end, np.column_stack([*columns, fine]))
            self.end = end
        return [readings[state] for state in self._states]

    def add_hourly(self, means: Mapping[str, Series]) -> None:
        """Fill rows that have no state from hourly means, each stamped with its hour's start."""
        means = {name: series for name, series in means.items() if len(series.times)}
        if not means:
            return
        start = slot_start(min(float(series.times.min()) for series in means.values()))
        last = slot_start(max(float(series.times.max()) for series in means.values())) + HOUR
        check_span(start, last)
        rows = np.full((int(last - start) // STEP, len(self._zone.signals)), np.nan)
        for name, series in means.items():
            rows[:, self._column(name)] = self._spread(name, series, start, len(rows))
        self.add_frame(Frame(start, rows, np.ones(len(rows), bool)))

    def add_frame(self, frame: Frame) -> None:
        """Fill rows that have no state from `frame`, whose end starts the grid if nothing has."""
        if self.end is None:
            self.end = frame.end
        frame = frame.between(frame.start, self.end)
        known = self.history.read(frame.start, frame.end)
        rows = np.column_stack((frame.values, np.where(frame.coarse, 1, np.nan)))
        empty, blank = (np.isnan(r[:, self._states]).all(axis=1) for r in (known, rows))
        self.history.write(frame.start, np.where(np.reshape(empty & ~blank, (-1, 1)), rows, known))

    def frame(self, start: float, end: float) -> Frame:
        """Return the rows between two grid times."""
        rows = self.history.read(start, end)
        return Frame(start, rows[:, :-1], rows[:, -1] == 1)

    def dump(self) -> dict[str, Any]:
        """Return everything but the history as JSON data."""
        return {"end": self.end, "signals": [resampler.dump() for resampler in self._resamplers]}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self.end = saved["end"]
        for resampler, state in zip(self._resamplers, saved["signals"], strict=True):
            resampler.load(state)

    def _column(self, name: str) -> int:
        if name not in self._zone.names:
            raise InputError(f"the {type(self._zone).__name__.lower()} has no signal {name!r}")
        return self._zone.names.index(name)

    def _spread(self, name: str, series: Series, start: float, rows: int) -> Floats:
        """Interpolate between the middles of the hours. Hours without a mean stay gaps."""
        signal = self._zone.signals[self._column(name)]
        valid = np.isfinite(series.values)
        hours, first = np.unique(series.times[valid], return_index=True)
        values = in_held_unit(signal, series.values[valid][first])
        if not len(hours):
            return np.full(rows, np.nan)
        middles = start + STEP * (np.arange(rows) + 0.5)
        hour = np.searchsorted(hours, middles) - 1
        covered = (hour >= 0) & (middles - hours[hour] < HOUR)
        return np.where(covered, np.interp(middles, hours + HOUR / 2, values), np.nan)


def checked_series(name: str, times: ArrayLike, values: ArrayLike) -> Series:
    """Return a caller's readings of a signal as arrays."""
    readings = Series(*(np.atleast_1d(np.asarray(x, float)) for x in (times, values)))
    if readings.times.ndim != 1 or readings.times.shape != readings.values.shape:
        raise InputError(f"{name!r} needs one time for each value")
    return readings


def check_span(start: float, end: float) -> None:
    """Refuse a span that only a wrong time stamp explains."""
    if not end - start <= MAX_SPAN:
        raise InputError(f"the readings span more than {MAX_SPAN // DAY} days: check their times")
