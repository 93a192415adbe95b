"""All signals of a building by local day and hour, in far less memory than their frames."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..data.frame import STEP
from ..data.gaps import known_mean, known_median
from ..data.sizes import noticeable
from ..methods.multivariate.thermal import ROWS
from ..zone import Role, Signal

COMMON = -1  # the room number of the building's own signals
PARTS = 8  # of a day
MEMORY = 56  # days that a model learns from
SAMPLE = ROWS * STEP
OFF = -5.0  # kelvin that a thermostat counts as turned down while it gives no setpoint
ENERGY_UNITS = {"w", "kw", "mw", "wh", "kwh", "mwh", "mj", "gj", "btu/h"}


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
class DayTable:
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
    def judged(self) -> Bools:
        """Which channels can be at fault."""
        return np.array([channel.judged for channel in self.channels], bool)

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
