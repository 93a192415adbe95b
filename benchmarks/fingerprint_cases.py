"""The two faults of Bode et al.'s field test, in a simulated meeting room."""

from typing import NamedTuple

import numpy as np
from building_anomaly.arrays import DAY, HOUR, Floats, Series
from building_anomaly.zone import CELSIUS, Signal

from benchmarks.heat_balance import HeatBalance

START = 1_767_571_200  # a Monday, 00:00 UTC
DAYS = 27
FAULT_DAY = 23  # a Wednesday
TICK = 120
_TIMES = START + np.arange(0.0, DAYS * DAY, TICK)
_DAYS, _HOURS = (_TIMES - START) // DAY, _TIMES % DAY / HOUR
_OPEN = (_DAYS % 7 < 5) & (_HOURS >= 6) & (_HOURS < 20)


class Case(NamedTuple):
    """One sensor's readings, with a fault between two times."""

    signal: Signal
    series: Series
    start: float
    end: float


def ventilation_failure(seed: int) -> Case:
    """Return the CO₂ of a room of 80 m³ whose air handler stands still for one working day.

    Whoever is in the room opens the windows at 2,500 ppm, until the air seems fresh again.
    """
    random = np.random.default_rng([seed, 0])
    start = START + FAULT_DAY * DAY + 6 * HOUR
    failed = (start <= _TIMES) & (start + 14 * HOUR > _TIMES)
    changes = np.where(_OPEN & ~failed, random.uniform(3, 5), 0.2)  # of the air, per hour
    level, airing, levels = 420.0, False, []
    for people, rate in zip(_people(random).tolist(), changes.tolist(), strict=True):
        airing = people > 0 and level > (1200 if airing else 2500)
        level += (people * 18_000 / 80 - (rate + 5 * airing) * (level - 420)) * TICK / HOUR
        levels.append(level)
    readings = np.round(levels + random.normal(0, 6, len(levels)))
    return Case(Signal("co2", unit="ppm"), Series(_TIMES, readings), start, start + 14 * HOUR)


def echoed_setpoint(seed: int) -> Case:
    """Return the temperature of a panel that loses its probe and reports its setpoint instead."""
    random = np.random.default_rng([seed, 1])
    start = START + FAULT_DAY * DAY + int(random.integers(8, 17)) * HOUR
    setpoint = np.where(_OPEN, 21.0, 18.0)
    weather = np.interp(_TIMES, _TIMES[:: DAY // TICK], random.normal(4, 3, DAYS))
    outdoor = weather - 3 * np.cos((_HOURS - 3) / 24 * 2 * np.pi)
    room = HeatBalance(
        air=19.0, power=3.5, emitter_hours=0.5, coupling=1, steps_an_hour=3600 // TICK
    )
    levels = []
    for wanted, outside, people in np.column_stack((setpoint, outdoor, _people(random))).tolist():
        valve = min(max(0.3 + 0.6 * (wanted - room.air), 0), 1)
        room.step(0.08 * (outside - room.air), valve, 0.15 * people)
        levels.append(room.air)
    readings = np.round(levels + random.normal(0, 0.03, len(levels)), 1)
    series = Series(_TIMES, np.where(start <= _TIMES, setpoint, readings))
    return Case(Signal("temperature", unit=CELSIUS), series, start, float(_TIMES[-1]))


def _people(random: np.random.Generator) -> Floats:
    """Return the head count: two to four meetings on each working day."""
    people = np.zeros(len(_TIMES))
    for day in (day for day in range(DAYS) if day % 7 < 5):
        for hour in random.choice([8.5, 10.5, 13, 15.5], random.integers(2, 5), replace=False):
            meeting = (day == _DAYS) & (hour <= _HOURS) & (hour + random.uniform(1, 2) > _HOURS)
            people[meeting] = random.integers(3, 11)
    return people
