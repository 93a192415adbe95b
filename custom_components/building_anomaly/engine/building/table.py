"""All signals of a building by local day and hour, in far less memory than their frames."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Hashable, Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import datetime, tzinfo
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..arrays import HOUR, Floats, Ints
from ..data.frame import STEP, Frame
from ..data.measurements import check_span
from ..data.windows import local_hours, window_at, windows
from ..errors import InputError
from ..methods.multivariate.folding import known_mean, known_median
from ..methods.multivariate.sizes import noticeable
from ..methods.multivariate.thermal import ROWS
from ..zone import Role, Signal
from .inputs import Common, Room

COMMON = -1  # the room number of the building's own signals
PARTS = 8  # of a day
MEMORY = 56  # days that a model learns from
SAMPLE = ROWS * STEP
MAX_ROOMS = 500
OFF = -5.0  # kelvin that a thermostat counts as turned down while it gives no setpoint
ENERGY_UNITS = {"w", "kw", "mw", "wh", "kwh", "mwh", "mj", "gj", "btu/h"}
FLOW_UNITS = {"l/h", "l/min", "gal/min", "m³/h", "m3/h", "ft³/min"}


@dataclass(frozen=True)
class Channel:
    """One signal of a room, or of the building."""

    room: int
    signal: Signal
    meter: bool
    quantity: Hashable = None  # equal for signals that can be compared between rooms

    @property
    def controls(self) -> bool:
        """Whether it is the heating or the cooling."""
        return self.signal.role in (Role.HEATING, Role.COOLING)

    @property
    def is_use(self) -> bool:
        """Whether it cannot be negative, and varies in proportion to its level."""
        return self.meter or self.controls

    @property
    def judged(self) -> bool:
        """Whether it can be at fault. The other signals only explain."""
        return self.is_use or (self.signal.role is Role.STATE and self.room != COMMON)

    @property
    def unit(self) -> str:
        """The unit of the table's values."""
        unit = self.signal.held_unit
        return f"{unit}/h" if self.signal.counter and unit else unit


@dataclass(frozen=True)
class Table:
    """Local days on which the clock changes have 24 hours here too."""

    names: list[str]  # of the rooms
    floors: list[str]
    channels: list[Channel]
    edges: Floats  # (days + 1,)
    hours: Floats  # (days, 24, channels)
    thermometers: list[int]  # channels: each room's first
    temperatures: Floats  # (quarters of an hour from the first edge, thermometers)

    def __len__(self) -> int:
        return len(self.hours)

    @cached_property
    def parts(self) -> Floats:
        """The means of each part of a day: (days, PARTS, channels)."""
        return known_mean(self.hours.reshape(len(self), PARTS, 24 // PARTS, len(self.channels)), 2)

    @cached_property
    def levels(self) -> Floats:
        """The means of each day that is three quarters known: (days, channels)."""
        return known_mean(self.hours, 1, 0.75)

    @cached_property
    def rooms(self) -> Ints:
        """Each channel's room number."""
        return np.array([channel.room for channel in self.channels], int)

    @cached_property
    def outdoor(self) -> Floats:
        """Each day's mean outdoor temperature, or NaN."""
        found = [i for i, c in enumerate(self.channels) if c.signal.role is Role.OUTDOOR]
        return self.levels[:, found[0]] if found else np.full(len(self), np.nan)

    @cached_property
    def quantities(self) -> list[list[int]]:
        """The judged channels of rooms, grouped by what they measure."""
        groups: dict[Hashable, list[int]] = {}
        for i, channel in enumerate(self.channels):
            if channel.judged and channel.room != COMMON:
                groups.setdefault(channel.quantity, []).append(i)
        return list(groups.values())

    @cached_property
    def sizes(self) -> Floats:
        """The smallest change in each channel's daily mean that matters."""
        sizes = np.array(
            [
                noticeable(self.hours[..., i], channel.signal.is_temperature)
                for i, channel in enumerate(self.channels)
            ]
        )
        usual = np.nan_to_num(known_mean(self.levels))
        for i in np.flatnonzero([channel.is_use for channel in self.channels]):
            sizes[i] = 0.3 * abs(usual[i]) or sizes[i]
        for group in self.quantities:
            if (channel := self.channels[group[0]]).is_use:
                # A valve that opens a little when the season begins is no news.
                top = np.nan_to_num(self.hours[..., group]).max(initial=0) / 8
                least = (
                    top if channel.controls and not channel.meter else 0.15 * usual[group].mean()
                )
                sizes[group] = np.maximum(sizes[group], least)
        return sizes

    @cached_property
    def setpoints(self) -> Floats:
        """Each room's setpoint, or NaN: (days, 24, rooms)."""
        setpoints = np.full((len(self), 24, len(self.names)), np.nan)
        for i, channel in enumerate(self.channels):
            if channel.signal.role is Role.SETPOINT and channel.room != COMMON:
                setpoints[..., channel.room] = self.hours[..., i]
        return setpoints

    @cached_property
    def steering(self) -> Floats:
        """How far each room's setpoint is above what is usual at that hour: (days, 24, rooms)."""
        steering = np.zeros_like(self.setpoints)
        for day in range(1, len(self)):
            now, usual = self.setpoints[day], known_median(self.setpoints[:day][-MEMORY:])
            steering[day] = np.where(np.isnan(now) & ~np.isnan(usual), OFF, now - usual)
        return np.nan_to_num(steering)

    def room_name(self, channel: int) -> str | None:
        """Return the name of a channel's room."""
        room = self.channels[channel].room
        return None if room == COMMON else self.names[room]


class _Stretch(NamedTuple):
    """The part of the table that one frame fills."""

    channels: list[Channel]
    first: int  # the ordinal of its first day
    hours: Floats
    start: float  # of `temperatures`
    temperatures: Floats | None


def tabulate(
    rooms: Iterable[Room], common: Common | None, timezone: tzinfo, now: float | None
) -> Table:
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
) -> Table:
    """Put the stretches side by side, with all outdoor temperatures merged into one."""
    days, samples = len(edges) - 1, int((edges[-1] - edges[0]) // SAMPLE)
    channels: list[Channel] = []
    columns, thermometers, temperatures, outdoors = [], [], [], {}
    for stretch in stretches:
        hours = _placed(stretch.hours, stretch.first - first, days)
        thermometer = _thermometer(stretch.channels)
        for i, channel in enumerate(stretch.channels):
            if channel.signal.role is Role.OUTDOOR:
                outdoors[channel] = hours[..., i]
                continue
            if i == thermometer and stretch.temperatures is not None:
                offset = round((stretch.start - edges[0]) / SAMPLE)
                thermometers.append(len(channels))
                temperatures.append(_placed(stretch.temperatures, offset, samples))
            channels.append(channel)
            columns.append(hours[..., i])
    if outdoors:
        channels.append(replace(next(iter(outdoors)), quantity=None))
        columns.append(known_median(np.array(list(outdoors.values()))))
    hours = np.array(columns).reshape(len(columns), days, 24).transpose(1, 2, 0)
    quarters = np.array(temperatures).reshape(len(temperatures), samples).T
    return Table(names, floors, channels, edges, hours, thermometers, quarters)
