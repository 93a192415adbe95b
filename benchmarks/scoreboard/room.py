"""One healthy room, for a condition to change."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from benchmarks.heat_balance import HeatBalance

from .cases import HOUR, MINUTE, Case, Fault, on_change

START = 1_767_571_200  # a Monday, 00:00 UTC
DAYS = 35
SIZE = DAYS * 1440
MINUTES = np.arange(SIZE)
HOURS = MINUTES / 60 % 24
INDOORS = 19.0  # the rest of the house


@dataclass(frozen=True)
class Plant:
    """How a room is heated."""

    emitter_hours: float  # time constant between the command and delivered heat
    modulating: bool  # valve position in percent, otherwise on/off


RADIATOR, AIR, FLOOR = Plant(0.5, True), Plant(0.1, False), Plant(5.0, False)


def lagged(values: np.ndarray, minutes: float) -> np.ndarray:
    """Return `values` after a first-order lag of `minutes`."""
    out, level = [], float(values[0])
    for value in values.tolist():
        level += (value - level) / minutes
        out.append(level)
    return np.array(out)


def wander(rng: np.random.Generator, minutes: float) -> np.ndarray:
    """Return unit-variance noise that forgets its past within about `minutes`."""
    return lagged(np.r_[0, rng.normal(0, np.sqrt(2 * minutes - 1), SIZE - 1)], minutes)


def between(first: float, last: float) -> np.ndarray:
    """Return the minutes between two hours of every day."""
    return np.asarray((HOURS - first) % 24 < (last - first) % 24)


def period(day: float, hour: float, hours: float) -> slice:
    """Return the minutes of `hours` hours from an hour of a day."""
    first = round((day * 24 + hour) * 60)
    return slice(first, min(first + round(hours * 60), SIZE))


class Room:
    """A healthy room. A condition changes its arrays, one value a minute, or replaces a hook."""

    def __init__(self, seed: int, plant: Plant = RADIATOR) -> None:
        rng, self.rng = np.random.default_rng([seed, 0]), np.random.default_rng([seed, 1])
        self.seed, self.plant = seed, plant
        self.loss, self.coupling = rng.uniform(0.06, 0.1), rng.uniform(0.9, 1.4)  # per hour
        self.power = self.loss * 32 + 1.2  # kelvin per hour at full output; negative cools
        self.neighbours = 0.0  # exchange with the rest of the house, per hour
        self.outdoor = np.linspace(7, 2, SIZE) + 3 * lagged(wander(rng, 3000), 60)
        self.outdoor += 3 * np.sin((HOURS - 9) / 12 * np.pi)
        self.clear = np.clip(0.45 + 0.45 * wander(rng, 900), 0, 1)
        self.sun = rng.uniform(0.6, 1.4) * np.clip(np.sin((HOURS - 8) / 9 * np.pi), 0, 1)
        self.sun *= between(8, 17)
        self.gains = 0.1 * wander(rng, 40) + 0.15 * between(17, 23)
        for day in range(DAYS):  # cooking or guests, and a door left open to the hall
            cooking = period(day, rng.uniform(11, 20), rng.uniform(0.3, 1.2))
            self.gains[cooking] += rng.uniform(0, 1.5)
            door = period(day, rng.uniform(7, 22), rng.uniform(0.05, 0.25))
            self.gains[door] -= rng.uniform(0, 1.5)
        self.setpoint = 21 - 3.0 * between(22, 6)  # NaN is "off"
        self.supply = np.ones(SIZE)  # the share of the asked heat that arrives
        self.least_opening = np.zeros(SIZE)  # of the valve, whatever is reported
        self.forced = np.full(SIZE, np.nan)  # a command that overrides the thermostat's, and shows
        self.airing = np.zeros(SIZE)  # extra exchange with outdoors, per hour
        self.bias = rng.normal(0, 0.02, SIZE)  # of the room's sensor, which the thermostat obeys
        self.outdoor_bias = 0.7 * wander(rng, 360)
        self.report_minutes = 5
        self.always_heating = False  # what the thermostat says, whatever it does
        self.output: Callable[[int, float, float], float] = lambda minute, command, error: command
        self.sense: Callable[[int, float, float], float] = lambda minute, air, emitter: air
        self.faults: list[Fault] = []

    def fault(self, name: str, kind: str, span: slice, grace: float = HOUR) -> slice:
        """Note a true fault, and return its minutes."""
        start, end = START + span.start * MINUTE, START + span.stop * MINUTE
        self.faults.append(Fault(name, kind, start, end, grace))
        return span

    def open_window(self, day: int, hours: float, exchange: float) -> slice:
        """Open a window at some hour of the daytime, and return its minutes."""
        span = period(day, self.rng.uniform(7, 19), hours)
        self.airing[self.fault("window", "open_window", span)] = exchange
        return span

    def usual_faults(self) -> None:
        """Add a wide window, a tilted one, a valve stuck shut and one stuck open."""
        self.open_window(14, 0.6, 0.8)
        shut = period(19, self.rng.uniform(6, 9), 12)
        self.supply[self.fault("shut", "no_output", shut)] = 0
        self.open_window(25, 5, 0.2)
        stuck = period(30, self.rng.uniform(7, 17), 10)
        self.least_opening[self.fault("open", "stuck_on", stuck)] = 1

    def run(self) -> tuple[np.ndarray, np.ndarray]:
        """Return the sensor's readings and the commands."""
        gains = self.gains + self.sun * self.clear
        columns = (self.outdoor, self.setpoint, gains, self.supply, self.least_opening)
        rows = np.column_stack((*columns, self.forced, self.airing, self.bias)).tolist()
        room = HeatBalance(
            air=float(np.nanmean(self.setpoint[: 7 * 1440])),
            power=self.power,
            emitter_hours=self.plant.emitter_hours,
            coupling=self.coupling,
        )
        command = 0.0
        log = []
        for k, (outdoor, setpoint, gain, supply, least, forced, airing, bias) in enumerate(rows):
            sensed = self.sense(k, room.probe, room.emitter) + bias
            error = (setpoint - sensed) * (1 if self.power > 0 else -1)
            if math.isnan(error):
                command = 0.0
            elif self.plant.modulating:
                if k % 5 == 0:
                    command = round(min(max(0.3 + 0.6 * error, 0), 1) * 20) / 20
            elif abs(error) > 0.25:
                command = float(error > 0)
            asked = command if math.isnan(forced) else forced
            delivered = supply * max(self.output(k, asked, error), least)
            exchange = (self.loss + airing) * (outdoor - room.air)
            room.step(exchange + self.neighbours * (INDOORS - room.air), delivered, gain)
            log.append((sensed, asked))
        readings, commands = np.array(log).T
        return readings, commands

    def case(self, name: str) -> Case:
        """Simulate, and return what the recorder would hold."""
        readings, commands = self.run()
        commands[:] = 1 if self.always_heating else commands
        times, every = START + MINUTES * MINUTE, self.report_minutes
        signals = {
            "state": on_change(times[::every], np.round(readings[::every], 1)),
            "outdoor": on_change(times[::30], np.round(self.outdoor + self.outdoor_bias, 1)[::30]),
            "setpoint": on_change(times, self.setpoint),
            "heating" if self.power > 0 else "cooling": on_change(
                times, np.round(commands * (100 if self.plant.modulating else 1))
            ),
        }
        return Case(f"{name}-{self.seed}", signals, self.faults)
