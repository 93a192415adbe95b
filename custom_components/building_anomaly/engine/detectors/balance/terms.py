"""The terms of a state's rate of change: signals, their differences, and lags of both."""

from __future__ import annotations

from enum import IntEnum

import numpy as np

from ...arrays import Floats
from ...data.frame import PER_HOUR, Frame, held
from ...data.gaps import zeroed
from ...data.local_time import local_hours
from ...zone import Role, Zone
from ..signals import modelled_signals, readings

WALL_HOURS = (0.5, 2.0, 8.0)
PLANT_HOURS = (0.1, 0.3, 1.0, 3.0)
OTHER_HOURS = (0.0, 0.5)
HARMONICS = 2
BRIDGE = 3  # rows of a state's gap that are run across
DEMAND_KELVIN = 1.0  # the band in which a thermostat is taken to go from shut to open


class Part(IntEnum):
    """What a term stands for. Physics allows those from `WALL` on no negative coefficient."""

    CLOCK = 0
    OTHER = 1
    WALL = 2  # the pull of the state's own past
    LOSS = 3
    HEATING = 4
    COOLING = 5
    DEMAND = 6  # stands in for a plant's signal: the distance from the setpoint


class BalanceTerms:
    """The terms of one state, which is given by its place among the modelled signals."""

    def __init__(self, zone: Zone, state: int) -> None:
        self._zone, self.state = zone, state
        roles = [signal.role for signal in modelled_signals(zone)]
        known = {role: i for i, role in enumerate(roles) if role not in (Role.STATE, Role.INPUT)}
        self._roles = known if state == room_state(zone) else {}
        self.has_outdoor = Role.OUTDOOR in self._roles
        plants = {Role.HEATING: Part.HEATING, Role.COOLING: Part.COOLING}
        self.plants = {self._roles[r]: part for r, part in plants.items() if r in self._roles}
        if not self.plants and Role.SETPOINT in self._roles:
            self.plants = {self._roles[Role.SETPOINT]: Part.DEMAND}
        # A room's other states share its faults, and would explain them away.
        others = [i for i, role in enumerate(roles) if not self._roles or role is Role.INPUT]
        self._others = [i for i in others if i != state]
        lagged = [
            *((Part.WALL, state, hours) for hours in WALL_HOURS),
            *((part, i, hours) for i, part in self.plants.items() for hours in PLANT_HOURS),
            *((Part.OTHER, i, hours) for i in self._others for hours in OTHER_HOURS),
        ]
        self._sources = [source for _, source, _ in lagged]
        self._keep = np.array([np.exp(-1 / (h * PER_HOUR)) if h else 0.0 for _, _, h in lagged])
        self.parts = np.array(
            [*(part for part, _, _ in lagged), Part.LOSS, *[Part.CLOCK] * (2 * HARMONICS + 1)]
        )

    def table(self, frame: Frame) -> Floats:
        """Return each row's terms and then the state's change per hour, from what came before."""
        values = readings(self._zone, frame.values)
        values[frame.coarse] = np.nan
        states = len(self._zone.states)
        signals = held(values, PER_HOUR)
        now = held(values[:, :states], BRIDGE)
        signals[1:, :states], signals[0, :states] = now[:-1], np.nan
        state = signals[:, self.state].copy()
        for source, part in self.plants.items():
            if part is Part.DEMAND:
                shortfall = (signals[:, source] - state) / DEMAND_KELVIN
                signals[:, source] = zeroed(np.clip(shortfall + 0.5, 0, 1))
            elif part is Part.COOLING:
                signals[:, source] *= -1
        lagged = lags(signals[:, self._sources], self._keep)
        lagged[:, : len(WALL_HOURS)] -= state[:, None]
        outdoor = signals[:, self._roles[Role.OUTDOOR]] if self.has_outdoor else 0.0
        angles = np.outer(
            local_hours(frame.times, self._zone.timezone) * np.pi / 12, np.arange(HARMONICS) + 1
        )
        change = (now[:, self.state] - state) * PER_HOUR
        clock = np.sin(angles), np.cos(angles), np.ones(len(frame))
        return np.column_stack([lagged, outdoor - state, *clock, change])


def room_state(zone: Zone) -> int | None:
    """Return the state that the outdoor temperature, the plants and the setpoint belong to."""
    return next((i for i, c in enumerate(zone.states) if zone.signals[c].is_temperature), None)


def lags(values: Floats, keep: Floats) -> Floats:
    """Return y[k] = a y[k-1] + (1 - a) u[k] for each column, which starts settled and keeps gaps.

    The sum is built by doubling, so that a row's result does not depend on the rows after it.
    """
    missing = np.isnan(values)
    first = values[missing.argmin(axis=0), np.arange(values.shape[1])]
    total = zeroed(held(values) - first) * (1 - keep)
    for shift in 2 ** np.arange((len(values) - 1).bit_length()):
        total[shift:] += keep**shift * total[:-shift]
    return np.where(missing, np.nan, total + first)
