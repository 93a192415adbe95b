"""From each room's frame, one at a time, to the table of the whole building."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import datetime, tzinfo
from typing import NamedTuple

import numpy as np

from ..arrays import HOUR, Floats, Ints
from ..data.frame import STEP, Frame
from ..data.gaps import known_median
from ..data.local_time import local_hours, window_at, windows
from ..data.measurements import check_span
from ..errors import InputError
from ..zone import Role, Signal
from .inputs import Common, Room
from .table import COMMON, ENERGY_UNITS, SAMPLE, Channel, DayTable

MAX_ROOMS = 500
FLOW_UNITS = {"l/h", "l/min", "gal/min", "m³/h", "m3/h", "ft³/min"}


class _Stretch(NamedTuple):
    """The part of the table that one frame fills."""

    channels: list[Channel]
    first: int  # the ordinal of its first day
    hours: Floats
    start: float  # of `temperatures`
    temperatures: Floats | None


def tabulate(
    rooms: Iterable[Room], common: Common | None, timezone: tzinfo, now: float | None
) -> DayTable:
    """Return the days that are complete by `now`, or within an hour of the last measurement."""
    names, floors, stretches, spans = [], [], [], []
    for number, room in enumerate(rooms):
        if room.name in names:
            raise InputError(f"two rooms have the name {room.name!r}")
        if number == MAX_ROOMS:
            raise InputError(f"at most {MAX_ROOMS} rooms can be compared")
        names.append(room.name)
        floors.append(room.floor)
        stretches.append(_stretch(_room_channels(number, room), room.frame, timezone))
        spans += [(room.frame.start, room.frame.end)] * bool(len(room.frame))
    if common:
        channels = [Channel(COMMON, s, _is_meter(s, common.meters)) for s in common.signals]
        stretches.append(_stretch(channels, common.frame, timezone))
    start = min((span[0] for span in spans), default=now or 0.0)
    end = max((span[1] + HOUR for span in spans), default=start) if now is None else now
    check_span(start, end)
    edges = [window_at(start, 24, timezone)[0], *(b for _, b in windows(start, end, 24, timezone))]
    return _joined(names, floors, stretches, np.array(edges), _ordinal(start, timezone))


def _is_meter(signal: Signal, meters: Collection[str]) -> bool:
    by_unit = signal.unit.lower() in ENERGY_UNITS | FLOW_UNITS
    return signal.counter or signal.name in meters or by_unit


def _room_channels(number: int, room: Room) -> list[Channel]:
    """Tell like signals of a room apart by their order, if other rooms have as many of them."""
    signals = room.zone.signals
    meters = [_is_meter(signal, room.meters) for signal in signals]
    kinds = [
        (Role.INPUT if meter and s.role is Role.STATE else s.role, s.held_unit, meter, label)
        for s, meter in zip(signals, meters, strict=True)
        for label in [room.quantities.get(s.name, "")]
    ]
    counts, channels = Counter(kinds), []
    for i, (signal, kind) in enumerate(zip(signals, kinds, strict=True)):
        place = kinds[:i].count(kind)
        # A room's first thermometer is its temperature, however many more it has.
        count = 0 if signal.is_temperature and not place else counts[kind]
        owner = COMMON if signal.role is Role.OUTDOOR else number
        channels.append(Channel(owner, signal, meters[i], (*kind, place, count)))
    return channels


def _ordinal(time: float, timezone: tzinfo) -> int:
    return datetime.fromtimestamp(time, timezone).toordinal()


def _stretch(channels: Sequence[Channel], frame: Frame, timezone: tzinfo) -> _Stretch:
    if frame.values.shape[1:] != (len(channels),):
        raise InputError(f"a frame needs one column for each of its {len(channels)} signals")
    check_span(frame.start, frame.end)
    toggles = np.array([channel.signal.role is Role.EXCLUDE for channel in channels], bool)
    values = np.where(np.isfinite(frame.values), frame.values, np.nan)[:, ~toggles]
    channels = [channel for channel, toggle in zip(channels, toggles, strict=True) if not toggle]
    inside = np.array([channel.room != COMMON for channel in channels], bool)
    values[(np.abs(frame.values[:, toggles]) > 0).any(axis=1, keepdims=True) & inside] = np.nan

    middles = frame.times - STEP / 2
    ends = [end for _, end in windows(frame.start, frame.end, 24, timezone)]
    hour = np.searchsorted(ends, middles) * 24 + local_hours(middles, timezone).astype(int)
    means = [_binned(column, hour, 24 * (len(ends) + 1), 4) for column in values.T]
    hours = np.array(means).T.reshape(len(ends) + 1, 24, len(channels))

    start, quarters = frame.start // SAMPLE * SAMPLE, None
    if (first := _thermometer(channels)) is not None and len(frame):
        quarter = ((middles - start) // SAMPLE).astype(int)
        quarters = _binned(np.where(frame.coarse, np.nan, values[:, first]), quarter, 0, 1)
    return _Stretch(channels, _ordinal(frame.start, timezone), hours, start, quarters)


def _thermometer(channels: Sequence[Channel]) -> int | None:
    return next((i for i, c in enumerate(channels) if c.judged and c.signal.is_temperature), None)


def _binned(values: Floats, bins: Ints, length: int, least: int) -> Floats:
    """Return the mean of each bin that has at least `least` values."""
    known = ~np.isnan(values)
    counts = np.bincount(bins, known, length)
    totals = np.bincount(bins, np.where(known, values, 0.0), length)
    return np.where(counts >= least, totals / np.maximum(counts, 1), np.nan)


def _placed(values: Floats, offset: int, length: int) -> Floats:
    """Return `length` rows, with `values` from row `offset` on as far as they fit."""
    placed = np.full((length, *values.shape[1:]), np.nan)
    first, last = max(offset, 0), min(offset + len(values), length)
    if first < last:
        placed[first:last] = values[first - offset : last - offset]
    return placed


def _joined(
    names: list[str], floors: list[str], stretches: list[_Stretch], edges: Floats, first: int
) -> DayTable:
    """Put the stretches side by side, with all outdoor temperatures merged into one."""
    days, samples = len(edges) - 1, int((edges[-1] - edges[0]) // SAMPLE)
    channels: list[Channel] = []
    outdoors: dict[Channel, list[Floats]] = {}  # a new room's copy of a sensor is short
    columns, thermometers, temperatures = [], [], []
    for stretch in stretches:
        hours = _placed(stretch.hours, stretch.first - first, days)
        thermometer = _thermometer(stretch.channels)
        for i, channel in enumerate(stretch.channels):
            if channel.signal.role is Role.OUTDOOR:
                outdoors.setdefault(channel, []).append(hours[..., i])
                continue
            if i == thermometer and stretch.temperatures is not None:
                offset = round((stretch.start - edges[0]) / SAMPLE)
                thermometers.append(len(channels))
                temperatures.append(_placed(stretch.temperatures, offset, samples))
            channels.append(channel)
            columns.append(hours[..., i])
    if outdoors:
        channels.append(replace(next(iter(outdoors)), quantity=None))
        sensors = [known_median(np.array(copies)) for copies in outdoors.values()]
        columns.append(known_median(np.array(sensors)))
    hours = np.array(columns).reshape(len(columns), days, 24).transpose(1, 2, 0)
    quarters = np.array(temperatures).reshape(len(temperatures), samples).T
    return DayTable(names, floors, channels, edges, hours, thermometers, quarters)
