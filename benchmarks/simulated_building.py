"""A simulated block of metered dwellings, and a simulated flat with a thermometer in each room."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from building_anomaly.arrays import DAY, HOUR, Floats
from building_anomaly.comparison import Common, Room
from building_anomaly.data.frame import PER_DAY, PER_HOUR, STEP, Frame
from building_anomaly.zone import CELSIUS, Role, Signal, Zone
from scipy.signal import lfilter

from benchmarks.heat_balance import HeatBalance

START = 1_767_571_200.0  # Monday 2026-01-05 UTC
OUTDOOR = Signal("outdoor", Role.OUTDOOR, CELSIUS)
METERS = (("heat", "kWh"), ("water", "L"), ("water_heat", "kWh"))


class Fault(NamedTuple):
    """Something done to one room, from a day's hour on."""

    kind: str
    room: int
    day: int
    hour: float
    hours: float

    @property
    def start(self) -> float:
        """When it begins."""
        return START + self.day * DAY + self.hour * HOUR

    @property
    def end(self) -> float:
        """When it ends."""
        return self.start + self.hours * HOUR

    def rows(self, step: float) -> slice:
        """Return its rows in a grid from `START`."""
        return slice(round((self.start - START) / step), round((self.end - START) / step))


def block(
    seed: int,
    faults: Sequence[Fault] = (),
    *,
    days: int = 56,
    dwellings: int = 96,
    warming: float = 5,
) -> tuple[list[Room], Common]:
    """Return dwellings with three meters each. Faults are `empty`, `leak` and `dead_meter`.

    Households differ in size, rhythm and warmth. They have guests, and spend some weekends away.
    """
    rng, hours = np.random.default_rng([seed, 1]), days * 24
    hour, weekend = np.arange(hours)[:, None] % 24, (np.arange(hours)[:, None] // 24 % 7) >= 5
    outdoor = _outdoor(rng, hours, 1, warming)
    rises = rng.normal(7, 0.8, dwellings) + 1.5 * weekend
    rhythm = 0.01 + 0.15 * ((hour > 7) & (hour < 23)) + np.exp(-((hour - rises) ** 2) / 2)
    rhythm += 0.8 * np.exp(-((hour - rng.normal(20, 1, dwellings)) ** 2) / 4)
    away = (
        np.repeat(rng.random((days // 7 + 1, dwellings)) < 0.06, 7 * 24, axis=0)[:hours] & weekend
    )
    guests = np.repeat(1 + (rng.random((days, dwellings)) < 0.03), 24, axis=0)
    draws = rng.poisson(2 * rhythm * rng.lognormal(0, 0.3, dwellings) * guests * ~away)
    water = rng.gamma(1.5 * draws + 1e-9, 5.0).round()
    warmth = rng.normal(18, 1, dwellings) + 0.7 * _wander(rng, (hours, dwellings), 48)
    warmth -= rng.uniform(0, 4, dwellings) * ((hour < rises - 1) | (hour >= 23)) + 4 * away
    demand = (
        warmth - lfilter([0.15], [1, -0.85], outdoor - outdoor[0])[:, None] - outdoor[0]
    ).clip(0)
    heat = demand * rng.lognormal(-2.8, 0.25, dwellings) * rng.gamma(8, 1 / 8, demand.shape)
    for fault in faults:
        if fault.kind == "empty":
            water[fault.rows(HOUR), fault.room] = 0
            heat[fault.rows(HOUR), fault.room] *= 0.3
        elif fault.kind == "leak":
            water[fault.rows(HOUR), fault.room] += 5
    meters = np.stack([heat, water, water * 0.05 * rng.gamma(50, 0.02, water.shape)], axis=2)
    plant = 1.15 * (meters[..., 0] + meters[..., 2]).sum(axis=1) * rng.normal(1, 0.03, hours)
    for fault in faults:
        if fault.kind == "dead_meter":
            meters[fault.rows(HOUR), fault.room, 0] = 0
    rooms = []
    for i in range(dwellings):
        signals = tuple(Signal(f"flat{i}_{name}", Role.STATE, unit, True) for name, unit in METERS)
        frame = _frame(np.repeat(meters[:, i], PER_HOUR, axis=0))
        rooms.append(Room(f"flat{i}", Zone(signals), frame, floor=str(i // 24)))
    own = _frame(np.repeat(np.column_stack([outdoor, plant]), PER_HOUR, axis=0))
    return rooms, Common((OUTDOOR, Signal("plant", Role.INPUT, "kWh", True)), own)


def flat(
    seed: int, faults: Sequence[Fault] = (), *, days: int = 42, rooms: int = 3, bare: bool = True
) -> list[Room]:
    """Return rooms under thermostats; `bare` ones report nothing but their temperature.

    Sun, doors and everyday cooking in room 0 are not measured. Faults are `open_window`,
    `tilted_window`, `cooking`, `sensor` and `blocked_valve`.
    """
    rng, size = np.random.default_rng([seed, 2]), days * PER_DAY
    hour = np.arange(size) / PER_HOUR % 24
    outdoor = _outdoor(rng, size, PER_HOUR, 4)
    setpoint = rng.normal(21, 0.4, rooms).round(1) - 2.0 * ((hour < 6) | (hour >= 22))[:, None]
    sun = (0.45 + 0.45 * _wander(rng, (size, 1), 180)).clip(0, 1) * rng.uniform(0.3, 1.2, rooms)
    gains = sun * np.sin((hour[:, None] - rng.uniform(7, 9, rooms)) / 9 * np.pi).clip(0)
    gains += 0.15 * _wander(rng, (size, rooms), 8)
    for day in range(days):
        at = day * PER_DAY + int(rng.uniform(17, 20) * PER_HOUR)
        gains[at : at + rng.integers(4, 12), 0] += rng.uniform(0, 1.2)
        at = day * PER_DAY + int(rng.uniform(7, 22) * PER_HOUR)
        gains[at : at + rng.integers(1, 4), rng.integers(rooms)] -= rng.uniform(0, 1.5)
    loss = np.tile(rng.uniform(0.06, 0.1, rooms), (size, 1))  # per hour
    power, opening, offset = loss[0] * 32 + 1.2, np.ones((size, rooms)), np.zeros((size, rooms))
    effects = {
        "open_window": (loss, 0.7),
        "tilted_window": (loss, 0.25),
        "cooking": (gains, 4.0),
        "sensor": (offset, 3.0),
        "blocked_valve": (opening, -0.9),
    }
    for fault in faults:
        target, amount = effects[fault.kind]
        target[fault.rows(STEP), fault.room] += amount

    balance = HeatBalance(
        air=setpoint[0],
        power=power,
        emitter_hours=0.7,
        coupling=1.1,
        wall_rate=0.14,
        steps_an_hour=PER_HOUR,
    )
    noise = rng.normal(0, 0.03, (size, rooms)) + offset
    readings, valves = np.empty((size, rooms)), np.empty((size, rooms))
    for k in range(size):
        air = balance.air
        readings[k] = air + noise[k]
        valves[k] = np.minimum(np.maximum(0.3 + 0.6 * (setpoint[k] - readings[k]), 0), 1)
        exchange = loss[k] * (outdoor[k] - air) + 0.15 * (air.sum() / rooms - air)
        balance.step(exchange, np.minimum(valves[k], opening[k]), gains[k])
    found = []
    for i in range(rooms):
        signals = (
            Signal(f"room{i}_temperature", Role.STATE, CELSIUS),
            Signal(f"room{i}_setpoint", Role.SETPOINT, CELSIUS),
            Signal(f"room{i}_valve", Role.HEATING, "%"),
            OUTDOOR,
        )[: 1 if bare else None]
        values = np.column_stack([readings[:, i], setpoint[:, i], 100 * valves[:, i], outdoor])
        found.append(Room(f"room{i}", Zone(signals), _frame(values[:, : len(signals)].round(1))))
    return found


def _frame(values: Floats) -> Frame:
    return Frame(START, values, np.zeros(len(values), bool))


def _wander(rng: np.random.Generator, shape: tuple[int, ...], steps: float) -> Floats:
    """Return noise of variance 1 that forgets its past within about `steps` rows."""
    keep = np.exp(-1 / steps)
    return np.asarray(lfilter([np.sqrt(1 - keep**2)], [1, -keep], rng.normal(size=shape), axis=0))


def _outdoor(rng: np.random.Generator, size: int, per_hour: int, warming: float) -> Floats:
    daily = np.sin((np.arange(size) / per_hour - 9) / 24 * 2 * np.pi)
    return 2 + np.linspace(0, warming, size) + 3 * _wander(rng, (size,), 50 * per_hour) + 3 * daily
