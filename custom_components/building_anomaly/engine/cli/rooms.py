"""From name patterns to the rooms of a building and its own signals."""

from __future__ import annotations

import re
from argparse import Namespace
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from typing import NamedTuple

import numpy as np

from ..arrays import Series
from ..comparison.inputs import Common, Room, resampled
from ..errors import InputError
from ..files import Recording
from ..files.names import key, shown, split_unit, suggestion
from ..zone import Role, Signal, Zone
from .arguments import assignment, read_options
from .console import Console
from .units import Units

ROOM = "{room}"
METER = "meter"
_SHARED = (Role.SETPOINT, Role.EXCLUDE)  # given without {room}, these hold for every room


class _Wanted(NamedTuple):
    room: str | None
    name: str
    flag: str
    pattern: str

    @property
    def role(self) -> Role:
        return Role.INPUT if self.flag == METER else Role(self.flag)

    @property
    def column(self) -> str:
        return key(split_unit(self.name)[0])

    @property
    def spelled(self) -> int:
        return len(self.pattern.replace(ROOM, ""))


class _Found(NamedTuple):
    wanted: _Wanted
    signal: Signal
    series: Series


def load_building(
    arguments: Namespace, flags: Sequence[str], console: Console
) -> tuple[Iterator[Room], Common | None, str]:
    """Return the rooms, each resampled when it is reached, the rest, and the temperature unit."""
    typed = [(name.strip(), flag) for flag in flags for name in getattr(arguments, flag)]
    if not any(flag == Role.STATE or (flag == METER and ROOM in name) for name, flag in typed):
        raise InputError(f"name the rooms' signals, as in --state '{ROOM}_temperature'")
    units = Units(arguments, [pattern for pattern, _ in typed], console)
    recording = Recording(arguments.files, read_options(arguments, console))
    wanted, rooms = _chosen(_expanded(typed, recording), arguments.room)
    floors = _floors(arguments.floor, rooms)
    with console.progress("reading") as progress:
        readings = recording.read([(w.name, w.role) for w in wanted], progress)

    found = []
    end = max(reading.series.times.max(initial=0) for reading in readings)
    thermal = not any(flag == METER for _, flag in typed)
    # One room's dead meter never rises, so a pattern's meters are counters if any of them is.
    counters = {
        one.pattern
        for one, reading in zip(wanted, readings, strict=True)
        if one.flag in (METER, Role.HEATING, Role.COOLING) and _rises(reading.series)
    }
    for one, reading in zip(wanted, readings, strict=True):
        if dead := np.isnan(reading.series.values).all():
            console.warn(f"{shown(one.name)} has no numeric reading")
        signal = Signal(one.name, one.role)
        if one.pattern in units.by_name:
            unit = units.by_name[one.pattern]
        elif one.flag == METER:
            unit = reading.unit
        else:
            unit = "" if dead else units.of(signal, reading, thermal=thermal)
        counter = one.pattern in counters
        series = Series(np.array([end]), np.array([np.nan])) if dead else reading.series
        found.append(_Found(one, replace(signal, unit=unit, counter=counter), series))

    shared = [f for f in found if f.wanted.room is None and f.signal.role in _SHARED]
    own = [f for f in found if f.wanted.room is None and f.signal.role not in _SHARED]
    signals, common = [f.signal for f in own], None
    if own:
        common = Common(signals, resampled(signals, [f.series for f in own]), _meters(own))
    members = ([f for f in found if f.wanted.room == room] + shared for room in rooms)
    return map(_room, rooms, floors, members), common, units.reported(f.signal for f in found)


def _expanded(typed: list[tuple[str, str]], recording: Recording) -> list[_Wanted]:
    wanted: list[_Wanted] = []
    for pattern, flag in typed:
        if pattern.count(ROOM) > 1:
            raise InputError(f"{shown(pattern)} may hold {ROOM} only once")
        matches: list[tuple[str | None, str]] = [(pattern if flag == Role.STATE else None, pattern)]
        if ROOM in pattern:
            # A room's name has no dot, so `climate.{room}` does not take an attribute for a room.
            before, after = map(re.escape, pattern.split(ROOM))
            form = re.compile(f"{before}([^.]+?){after}", re.IGNORECASE)
            fits = (
                (form.fullmatch(split_unit(n)[0]) or form.fullmatch(n), n) for n in recording.names
            )
            matches = [(fit[1], name) for fit, name in fits if fit]
            if not matches:
                hint = suggestion(pattern.replace(ROOM, ""), recording.names)
                raise InputError(f"no column or entity fits {shown(pattern)}; {hint}")
        wanted += [_Wanted(room, recording.resolve(n, flag), flag, pattern) for room, n in matches]
    # A column goes to the flag that spells most of it: `outdoor_temperature`, if it is named, is no
    # room of `{room}_temperature`.
    spelled: dict[str, int] = {}
    for one in wanted:
        spelled[one.column] = max(spelled.get(one.column, 0), one.spelled)
    return list({(w.name, w.flag): w for w in wanted if w.spelled == spelled[w.column]}.values())


def _chosen(wanted: list[_Wanted], only: list[str]) -> tuple[list[_Wanted], list[str]]:
    """Return the signals that are used, and the rooms: those that have a state or a meter."""
    rooms: dict[str, str] = {}
    for one in wanted:
        if one.room is not None and one.flag in (Role.STATE, METER):
            rooms.setdefault(key(one.room), one.room)
    for room in only:
        if key(room) not in rooms:
            raise InputError(f"there is no room {shown(room)}; {suggestion(room, rooms.values())}")
    if only:
        rooms = {key(room): rooms[key(room)] for room in only}
    used = [
        one._replace(room=None if one.flag == Role.OUTDOOR else rooms.get(key(one.room or "")))
        for one in wanted
        if one.room is None or one.flag == Role.OUTDOOR or key(one.room) in rooms
    ]
    return used, list(rooms.values())


def _floors(flags: list[str], rooms: list[str]) -> list[str]:
    floors = dict.fromkeys(rooms, "")
    for flag in flags:
        pattern, floor = assignment(flag, "--floor", "ROOM=FLOOR")
        if not (fitting := [room for room in rooms if fnmatchcase(key(room), key(pattern))]):
            raise InputError(f"there is no room {shown(pattern)}; {suggestion(pattern, rooms)}")
        floors |= dict.fromkeys(fitting, floor)
    return list(floors.values())


def _rises(series: Series) -> bool:
    """Whether a signal counts up. A rate or a switch falls about as often as it rises.

    Unlike a replay's `metered`, this may use the whole recording, and so knows a seldom used meter.
    """
    steps = np.diff(series.values[np.isfinite(series.values)])
    rises = np.count_nonzero(steps > 0)
    return bool(rises > 2 and np.count_nonzero(steps < 0) <= rises / 3)


def _meters(found: list[_Found]) -> set[str]:
    return {f.signal.name for f in found if f.wanted.flag == METER}


def _room(name: str, floor: str, found: list[_Found]) -> Room:
    signals = [f.signal for f in found]
    frame = resampled(signals, [f.series for f in found])
    for i, signal in enumerate(signals):
        if signal.role is Role.COOLING and signal.name in (s.name for s in signals[:i]):
            signals[i] = replace(signal, name=f"{signal.name}.{signal.role}")
    if signals[0].role is not Role.STATE:
        signals[0] = replace(signals[0], role=Role.STATE)  # a room that has only meters
    try:
        zone = Zone(tuple(signals))
    except InputError as error:
        raise InputError(f"room {shown(name)}: {error}") from None
    quantities = {
        f.signal.name: f.wanted.pattern
        for f in found
        if not f.signal.is_temperature and ROOM in f.wanted.pattern
    }
    return Room(name, zone, frame, floor, _meters(found), quantities)
