"""Readings, as they arrive, onto the regular grid."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..arrays import HOUR, MINUTE, Floats, Series
from ..zone import F_AT_ZERO, F_PER_KELVIN, FAHRENHEIT, WITNESS_ROLES, Role, Signal
from .frame import STEP
from .packing import listed

WILD_KELVIN = 4.0  # a smaller step in a temperature is never held back
WILD_STEPS = 10.0  # nor is one below this many of the sensor's usual steps
WILD_PATIENCE = 90 * MINUTE  # how long a reading is held back before it is believed after all
COUNTER_GAP = HOUR  # what a meter counted during a longer gap cannot be placed in time


@dataclass
class WildFilter:
    """Holds back a reading that is far from the last one, until the next shows which was right."""

    floor: float
    last: float | None = None
    usual: float = 0.0
    steps: int = 0
    suspect: float | None = None
    due: float = 0.0

    def clean(self, raw: Series, now: float) -> Series:
        """Return `raw` with a gap in place of each lone wild reading."""
        out: list[tuple[float, float]] = []
        for time, value in zip(raw.times.tolist(), raw.values.tolist(), strict=True):
            out += self._expired(time)
            if math.isnan(value):
                self.due = math.inf
            elif self._is_wild(value):
                if value != self.suspect or math.isinf(self.due):
                    self.suspect, self.due = value, time + WILD_PATIENCE
                value = math.nan
            else:
                self._accept(value)
            out.append((time, value))
        times, values = np.array(out + self._expired(now)).reshape(-1, 2).T
        return Series(times, values)

    def _is_wild(self, value: float) -> bool:
        if self.last is None or (self.steps < 20 and not self.floor):
            return False
        step = abs(value - self.last)
        if step <= max(self.floor, WILD_STEPS * self.usual):
            return False
        return self.suspect is None or not 0 < abs(value - self.suspect) < step

    def _accept(self, value: float) -> None:
        if self.last is not None and value != self.last:
            self.steps += 1
            step = abs(value - self.last)
            if self.steps > 1:
                step = min(step, WILD_STEPS * self.usual)
            self.usual += (step - self.usual) / min(self.steps, 200)
        self.last, self.suspect = value, None

    def _expired(self, now: float) -> list[tuple[float, float]]:
        if (value := self.suspect) is None or self.due >= now:
            return []
        self._accept(value)
        return [(self.due, value)]


class Resampler:
    """One signal's way onto the grid. How readings are split between calls changes nothing."""

    def __init__(self, signal: Signal) -> None:
        self._signal = signal
        self._raw = self._clean = _EMPTY
        self._latest = -math.inf  # the time of the newest reading
        self._value = math.nan  # in force at the grid's end
        self._count = [math.nan, math.nan]  # a counter's last time and value
        measured = signal.role is Role.STATE or (
            signal.is_temperature and signal.role not in (Role.SETPOINT, Role.FLOW)
        )
        floor = WILD_KELVIN if signal.is_temperature else 0.0
        self._filter = WildFilter(floor) if measured and not signal.counter else None

    @property
    def first_time(self) -> float:
        """The time of the oldest reading that is still waiting."""
        return float(self._raw.times[0]) if len(self._raw.times) else math.inf

    def push(self, readings: Series) -> None:
        """Queue readings. Those older than one already seen are ignored."""
        order = np.argsort(readings.times, kind="stable")
        times, values = readings.times[order], readings.values[order]
        values = in_held_unit(self._signal, np.where(np.isfinite(values), values, np.nan))
        fresh = np.isfinite(times) & (times >= self._latest)
        if fresh.any():
            self._raw = _join(self._raw, Series(times[fresh], values[fresh]))
            self._latest = float(self._raw.times[-1])

    def admit(self, now: float) -> Series:
        """Clean the queued readings from before `now`, and return them."""
        due, self._raw = _split(self._raw, now)
        if self._filter:
            due = self._filter.clean(due, now)
        self._clean = _join(self._clean, due)
        return due

    def take(self, start: float, end: float) -> Floats:
        """Return the slots between two grid times, using up the admitted readings in them."""
        used, self._clean = _split(self._clean, end)
        edges = np.arange(start, end + 1, STEP)
        times = np.concatenate(([start], np.maximum(used.times, start)))
        values = np.concatenate(([self._value], used.values))
        self._value = float(values[-1])
        if self._signal.counter:
            return self._rates(times, values, edges)
        if self._signal.role in (Role.STATE, *WITNESS_ROLES):
            return _last_readings(times, values, edges)
        return _means(times, values, edges)

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "raw": [listed(part) for part in self._raw],
            "clean": [listed(part) for part in self._clean],
            "scalars": listed([self._latest, self._value, *self._count]),
            "filter": self._filter and {**asdict(self._filter), "due": listed([self._filter.due])},
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._raw, self._clean = (Series(*np.array(saved[k], float)) for k in ("raw", "clean"))
        latest, self._value, *self._count = np.array(saved["scalars"], float).tolist()
        self._latest = -math.inf if math.isnan(latest) else latest
        if self._filter and saved["filter"]:
            (due,) = saved["filter"]["due"]
            self._filter = WildFilter(
                **{**saved["filter"], "due": math.inf if due is None else due}
            )

    def _rates(self, times: Floats, values: Floats, edges: Floats) -> Floats:
        """Return a counter's rise per hour. A fall is a reset, and counts as no rise."""
        levels = _last_readings(times, values, edges)
        # Zero counts as no rise and no level: a meter that drops out to it comes back unchanged.
        valid = levels > 0
        when = np.concatenate(([self._count[0]], edges[1:][valid]))
        count = np.concatenate(([self._count[1]], levels[valid]))
        self._count = [float(when[-1]), float(count[-1])]
        rise, span = np.diff(count), np.diff(when)
        levels[valid] = np.where(span <= COUNTER_GAP, np.maximum(rise, 0) * HOUR / span, np.nan)
        return levels


_EMPTY = Series(np.empty(0), np.empty(0))


def in_held_unit(signal: Signal, values: Floats) -> Floats:
    """Return a signal's readings in the unit that the grid holds."""
    return (values - F_AT_ZERO) / F_PER_KELVIN if signal.unit == FAHRENHEIT else values


def _last_readings(times: Floats, values: Floats, edges: Floats) -> Floats:
    """Return the last valid value that was in force at any time in each slot."""
    first = np.searchsorted(times, edges[:-1], side="right") - 1
    last = np.searchsorted(times, edges[1:]) - 1
    valid = np.maximum.accumulate(np.where(np.isnan(values), -1, np.arange(len(values))))[last]
    return np.where(valid >= first, values[valid], np.nan)


def _means(times: Floats, values: Floats, edges: Floats) -> Floats:
    """Return each slot's mean over the time in which the signal was available."""
    cuts = np.union1d(times, edges)
    level = values[np.searchsorted(times, cuts[:-1], side="right") - 1]
    seconds = np.where(np.isnan(level), 0.0, np.diff(cuts))
    first = np.searchsorted(cuts, edges[:-1])
    covered = np.add.reduceat(seconds, first)
    total = np.add.reduceat(seconds * np.nan_to_num(level), first)
    return np.where(covered > 0, total / np.maximum(covered, 1e-9), np.nan)


def _join(first: Series, second: Series) -> Series:
    if not len(first.times) or not len(second.times):
        return first if len(first.times) else second
    times = np.maximum.accumulate(np.concatenate((first.times, second.times)))
    return Series(times, np.concatenate((first.values, second.values)))


def _split(series: Series, time: float) -> tuple[Series, Series]:
    cut = int(np.searchsorted(series.times, time))
    if cut == len(series.times):
        return series, _EMPTY
    times, values = series
    return Series(times[:cut], values[:cut]), Series(times[cut:], values[cut:])
