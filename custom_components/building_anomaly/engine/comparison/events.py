"""Kernel CVA across rooms: windows, heat and sensor faults, from thermometers alone."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..arrays import HOUR, Bools, Floats
from ..data.frame import held
from ..data.gaps import known_median
from ..data.sizes import KELVIN, NOISE
from ..methods.multivariate.limits import kde_limit, peak_limit
from ..methods.multivariate.thermal import ThermalModel, by_signal, feature_values, features_for
from ..slices import checkpoint
from .days import MIN_DAYS
from .naming import finding
from .results import Cause, Finding
from .table import SAMPLE, DayTable

GROUP = 4  # rooms in one model; more would drown one room's fault among all the differences
MEMORY = 28  # days
PER_HOUR = HOUR // SAMPLE
SAMPLE_RATE = 0.005
FOLDS = 3
RECOVERY = 3 * PER_HOUR
ALARMING = 1.5 * KELVIN


def find_events(table: DayTable, normal: Bools, rate: float) -> list[tuple[int, Finding]]:
    """Return each event with its day. `normal` (days, channels) says what may be learned from."""
    known = (~np.isnan(table.temperatures)).sum(axis=0) * SAMPLE > MIN_DAYS * 18 * HOUR
    floors = [table.floors[table.rooms[channel]] for channel in table.thermometers]
    columns = sorted(np.flatnonzero(known).tolist(), key=lambda column: floors[column])
    if len(columns) < 2:
        return []
    groups = np.array_split(columns, math.ceil(len(columns) / GROUP))
    # Many rooms share the work of a night by keeping each model for some days.
    stride = min(len(groups), 7)
    return [
        event
        for group in groups
        for event in _Group(table, group.tolist(), normal).run(stride, rate / len(groups))
    ]


class _Group:
    """A few rooms' thermometers, judged each day by a model of earlier days."""

    def __init__(self, table: DayTable, columns: list[int], normal: Bools) -> None:
        self._table = table
        self._channels = [table.thermometers[column] for column in columns]
        self._temperatures = held(table.temperatures[:, columns], PER_HOUR // 2)
        self._features = features_for(range(len(columns)), range(len(columns)))
        self._values = feature_values(self._temperatures, self._features)
        self._first = ((table.edges - table.edges[0]) // SAMPLE).astype(int)
        self._day = np.repeat(np.arange(len(table)), np.diff(self._first))
        self._usable = np.asarray(normal[:, self._channels].all(axis=1))[self._day]
        self._ordinary = self._usable.copy()  # also outside events that were too small to alarm
        self._t2 = np.full(len(self._values), np.nan)

    def run(self, stride: int, rate: float) -> list[tuple[int, Finding]]:
        """Return the events of each day but the first few."""
        present = (~np.isnan(self._temperatures)).sum(axis=1) > 1
        days = np.flatnonzero(np.bincount(self._day, present) >= 12 * PER_HOUR)
        if len(days) <= MIN_DAYS:
            return []
        for held_out in np.array_split(days[:MIN_DAYS], FOLDS):
            if model := self._fit(np.setdiff1d(days[:MIN_DAYS], held_out).tolist()):
                rows = np.isin(self._day, held_out)
                self._t2[rows] = model.t2(self._values)[rows]
        events, model = [], None
        for count, day in enumerate(days[MIN_DAYS:].tolist(), MIN_DAYS):
            checkpoint()
            earlier = days[:count][-MEMORY:].tolist()
            if model is None or (count - MIN_DAYS) % stride == 0:
                model = self._fit(earlier, day)
            if model is not None:
                events += [(day, event) for event in self._judge(model, day, earlier, rate)]
        return events

    def _fit(self, days: list[int], coming: int | None = None) -> ThermalModel | None:
        """Fit some days, without the thermometers that are silent on the `coming` one."""
        rows = slice(self._first[days[0]], self._first[days[-1] + 1])
        chosen = (np.isin(self._day, days) & self._ordinary)[rows]
        values = np.where(chosen[:, None], self._values[rows], np.nan)
        if coming is not None:
            values[:, np.isnan(self._values[self._day == coming]).all(axis=0)] = np.nan
        return ThermalModel.fit(values, NOISE * KELVIN)

    def _judge(
        self, model: ThermalModel, day: int, earlier: list[int], rate: float
    ) -> list[Finding]:
        first, last = self._first[day : day + 2]
        past = model.past(self._values[first - PER_HOUR : last])[PER_HOUR:]
        t2 = self._t2[first:last] = model.cva.t2(past)
        before = np.where(self._usable, self._t2, np.nan)
        peaks = np.fmax.reduceat(before, self._first[:-1])[earlier]
        peaks = peaks[~np.isnan(peaks)]
        if len(peaks) < MIN_DAYS // 2:
            return []
        limit = kde_limit(self._t2[np.isin(self._day, earlier) & self._ordinary], SAMPLE_RATE)
        alarm = max(peak_limit(peaks, rate), limit, 1.2 * peaks.max())
        above = np.flatnonzero(t2 > limit)
        events = []
        for run in np.split(above, np.flatnonzero(np.diff(above) > PER_HOUR) + 1):
            if len(run) < 2:
                continue
            parts = model.contributions(past[run])
            room = int(by_signal(parts, self._features, len(self._channels)).argmax())
            rows = slice(first + run[0], first + run[-1] + 1)
            if event := self._event(room, rows, earlier, math.sqrt(t2[run].max() / alarm)):
                events.append(event)
                aftermath = slice(rows.start - 1, rows.stop + RECOVERY)
                self._ordinary[aftermath] = False
                self._usable[aftermath] &= event.score <= 1
        return events

    def _event(self, room: int, rows: slice, earlier: list[int], score: float) -> Finding | None:
        """Describe an event by the room's temperature beside the others', if it is large enough."""
        start = max(rows.start - PER_HOUR, 0)
        day = self._day[rows.start]
        shifts = self._first[day] - self._first[earlier]
        samples = np.arange(start, rows.stop) - np.append(shifts, 0)[:, None]
        temperatures = self._temperatures[samples.clip(0)]
        off = temperatures[-1] - known_median(temperatures[:-1])
        apart = off[:, room] - known_median(np.delete(off, room, axis=1).T)
        swings, apart = np.nan_to_num(apart[PER_HOUR:] - apart[:-PER_HOUR]), np.nan_to_num(apart)
        # An hour's swing counts from its beginning, not when the room recovers from it.
        swing = swings[np.argmax(np.abs(swings) >= 0.7 * np.abs(swings).max())]
        swing = float(swings.max() if swing > 0 else swings.min())
        level = float(apart[np.abs(apart).argmax()])
        sudden = abs(swing) >= max(KELVIN, abs(level) / 2) and swing * level > 0
        size = swing if sudden else level
        if abs(size) < KELVIN or self._steered(room, rows, size):
            return None
        if sudden:
            cause, sentence = (
                (Cause.SUDDEN_RISE, "rise") if size > 0 else (Cause.SUDDEN_FALL, "fall")
            )
        else:
            cause, sentence = (Cause.HIGHER, "warmer") if size > 0 else (Cause.LOWER, "colder")
        begin, end = (float(self._table.edges[0] + SAMPLE * r) for r in (rows.start, rows.stop))
        score = min(score, max(abs(size), abs(level)) / ALARMING)
        channel = self._channels[room]
        found = finding(self._table, channel, (begin, end), cause, score, sentence, size=abs(size))
        return replace(found, method="kcva")

    def _steered(self, room: int, rows: slice, size: float) -> bool:
        """Whether the room followed an unusual setpoint of the last hours."""
        day = self._day[rows.start]
        first, last = (
            24 * day + (r - self._first[day]) // PER_HOUR for r in (rows.start, rows.stop)
        )
        steering = self._table.steering[..., self._table.rooms[self._channels[room]]].ravel()
        recent: Floats = steering[max(first - 6, 0) : last + 1]
        return bool((np.sign(size) * recent).max(initial=0) >= min(abs(size) / 2, KELVIN))
