"""The terms of the reference model: monomials of signals, their lags and the time of day."""

from __future__ import annotations

from dataclasses import dataclass
from enum import Enum, auto

import numpy as np

from ...arrays import Floats
from ...data.frame import PER_DAY, PER_HOUR, Frame, held
from ...data.gaps import zeroed
from ...data.local_time import local_hours
from ...zone import Role, Zone
from .filters import previous, settled_lag, settled_lags
from .habits import half_hours
from .reports import Reports
from .rhythm import Rhythm, unstepped

WALL_HOURS = (0.5, 2.0, 8.0)
PLANT_HOURS = (0.0, 0.1, 0.25, 0.6, 1.5, 4.0)
SENSOR_HOURS = 0.12  # every lagged command also passes through the sensor's own lag
INPUT_HOURS = 0.5
HARMONICS = 3
BRIDGE = 3  # rows of a state's gap that the model runs across
DEMAND_KELVIN = 1.0  # the band in which a thermostat is taken to go from shut to open


class Group(Enum):
    """What a term stands for."""

    CLOCK = auto()  # the constant and the time of day
    WALL = auto()  # the pull of the state's own past
    OUTDOOR = auto()
    HEATING = auto()
    COOLING = auto()
    DEMAND = auto()  # stands in for a plant's signal: the distance from the setpoint
    INPUT = auto()


@dataclass(frozen=True)
class Term:
    """One summand of a state's rate of change."""

    key: str  # the same in any zone with the same roles
    group: Group
    sign: int = 0  # the sign that physics gives its coefficient, if any
    hours: float = 0.0  # its lag
    pull: bool = False  # it falls by one when the state rises by one
    product: bool = False  # of an input and the state


_ORDERS = [(n, wave) for n in range(1, HARMONICS + 1) for wave in (np.sin, np.cos)]
_WAVES = [Term(f"{wave.__name__}{n}", Group.CLOCK) for n, wave in _ORDERS]
_WAVE_TABLE = np.array(  # (waves, slots of the day)
    [wave(np.arange(PER_DAY + 1) / PER_HOUR * n * np.pi / 12) for n, wave in _ORDERS]
)


@dataclass(frozen=True)
class Design:
    """A state's terms over a frame."""

    terms: tuple[Term, ...]
    matrix: Floats  # (rows, terms)
    reading: Floats  # (rows,): the state, held through short gaps and without rewritten offsets
    hours: Floats  # (rows,): of the local day
    commands: dict[Group, Floats]  # what is asked of each plant, before any lag
    is_room: bool
    reports: Reports
    supply: Floats  # (rows,): 0 while the heat source rests, which `commands` allows for


def room_column(zone: Zone) -> int | None:
    """Return the state that is a room's air, whose faults can be named."""
    first = next((c for c in zone.states if zone.signals[c].is_temperature), None)
    has_roles = zone.columns(Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)
    return first if has_roles or len(zone.inputs) < 4 else None


def design(
    zone: Zone,
    column: int,
    frame: Frame,
    rhythm: Rhythm | None = None,
    supply: Floats | None = None,
) -> Design:
    """Return the terms that may explain a state's change in each row, from what came before it.

    `rhythm` says how the sensor reports, and `supply` has an entry for each half hour.
    """
    reading = held(frame.values[:, column], BRIDGE)
    reports = Reports(reading, rhythm.period if rhythm else 1)
    reading = unstepped(reading, rhythm) if rhythm else reading
    state = previous(reading)
    hours = local_hours(frame.times, zone.timezone)
    is_room = column == room_column(zone)
    found: dict[Term, Floats] = {Term("constant", Group.CLOCK): np.ones(len(frame))}
    slots = np.rint(hours * PER_HOUR).astype(int)
    found |= zip(_WAVES, _WAVE_TABLE.take(slots, axis=1), strict=True)
    for lag, wall in zip(WALL_HOURS, settled_lags(state, WALL_HOURS), strict=True):
        found[Term(f"wall{lag:g}", Group.WALL, 1, lag, True)] = wall - state

    outdoor = zone.column(Role.OUTDOOR) if is_room else None
    if outdoor is None:
        found[Term("level", Group.OUTDOOR, 1, pull=True)] = -state
    else:
        outside = held(frame.values[:, outdoor], 6 * PER_HOUR)
        found[Term("outdoor", Group.OUTDOOR, 1, pull=True)] = outside - state

    commands = _commands(zone, frame, state) if is_room else {}
    supplied: Floats = np.ones(len(frame))
    if supply is not None and supply.size and Group.HEATING in commands:
        supplied = supply[half_hours(hours)]
        commands[Group.HEATING] = commands[Group.HEATING] * supplied
    for group, command in commands.items():
        sign = -1 if group is Group.COOLING else 1
        lagged = settled_lags(settled_lag(command, SENSOR_HOURS), PLANT_HOURS[1:])
        for lag, values in zip(PLANT_HOURS, (command, *lagged), strict=True):
            found[Term(f"{group.name.lower()}{lag:g}", group, sign, lag)] = values

    others = zone.columns(Role.STATE, Role.INPUT) if is_room else zone.states + zone.inputs
    for n, other in enumerate(c for c in others if c != column):
        signal = zone.signals[other]
        values = held(frame.values[:, other], PER_HOUR)
        if signal.role is Role.STATE:
            # Another state shares this one's faults, and would explain them away.
            if is_room:
                continue
            values = previous(values)
        found[Term(f"input{n}", Group.INPUT)] = values
        found[Term(f"input{n}lag", Group.INPUT, hours=INPUT_HOURS)] = settled_lag(
            values, INPUT_HOURS
        )
        if signal.role is not Role.STATE and not signal.is_temperature:
            drive = state if outdoor is None else outside - state
            found[Term(f"input{n}product", Group.INPUT, product=True)] = values * drive
    matrix = np.array(list(found.values())).T
    return Design(tuple(found), matrix, reading, hours, commands, is_room, reports, supplied)


def _commands(zone: Zone, frame: Frame, state: Floats) -> dict[Group, Floats]:
    commands = {}
    for role, group in ((Role.HEATING, Group.HEATING), (Role.COOLING, Group.COOLING)):
        if (column := zone.column(role)) is not None:
            commands[group] = held(frame.values[:, column], PER_HOUR)
    if (column := zone.column(Role.SETPOINT)) is not None:
        shortfall = held(frame.values[:, column], PER_HOUR) - state
        commands[Group.DEMAND] = zeroed(np.clip(shortfall / DEMAND_KELVIN + 0.5, 0, 1))
    return commands
