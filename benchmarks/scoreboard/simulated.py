"""Simulated rooms under thermostat control, with faults whose times are known exactly.

Sun, cooking and doors act on the room but are not measured. Sensors lag, round, report on change
and drop out.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from benchmarks.heat_balance import HeatBalance

from .cases import DAY, HOUR, LEARNING, MINUTE, Case, Fault, on_change

START = 1_767_225_600  # 2026-01-01 UTC
DAYS = 56


@dataclass(frozen=True)
class Plant:
    """A kind of heating or cooling, and the sensor that controls it."""

    emitter_hours: float  # time constant between the command and delivered heat
    modulating: bool  # valve position in percent, otherwise on/off
    resolution: float  # of the room sensor, in the unit it reports
    report_minutes: int
    fahrenheit: bool = False
    summer: bool = False


PLANTS = {
    "radiator": Plant(0.5, True, 0.1, 5),
    "electric": Plant(0.15, False, 0.1, 2),
    "underfloor": Plant(3.0, False, 0.1, 10),
    "coarse-sensor": Plant(0.5, False, 0.5, 10),
    "forced-air-fahrenheit": Plant(0.08, False, 0.2, 3, fahrenheit=True),
    "summer-cooling": Plant(0.1, False, 0.1, 5, summer=True),
}
# name: (alarm kind, shortest hours, longest hours, grace)
FAULTS = {
    "window-wide": ("open_window", 0.25, 0.75, 20 * MINUTE),
    "window-tilted": ("open_window", 3, 8, HOUR),
    "no-output": ("no_output", 8, 12, HOUR),
    "stuck-on": ("stuck_on", 8, 12, HOUR),
    "sensor-frozen": ("sensor_stuck", 12, 18, HOUR),
    "sensor-offset": ("sensor_jump", 12, 24, HOUR),
    "heat-loss": ("changed_dynamics", 72, 96, DAY),
}


def _wander(rng: np.random.Generator, size: int, minutes: float) -> np.ndarray:
    """Return unit-variance noise that forgets its past within about `minutes`."""
    keep = np.exp(-1 / minutes)
    steps, out, level = rng.normal(0, np.sqrt(1 - keep**2), size), np.empty(size), 0.0
    for k, step in enumerate(steps):
        out[k] = level = keep * level + step
    return out


def _schedule(rng: np.random.Generator, plant: Plant) -> list[Fault]:
    names = [*rng.permutation([*FAULTS][:-1] + ["window-wide"] * 2), "heat-loss"]
    faults = []
    for slot, name in enumerate(names):
        kind, shortest, longest, grace = FAULTS[name]
        hour = rng.uniform(12, 15) if plant.summer else rng.uniform(7, 17)
        start = START + LEARNING + (2 + 4.5 * slot) // 1 * DAY + round(hour * 60) * MINUTE
        faults.append(
            Fault(name, kind, start, start + rng.uniform(shortest, longest) * HOUR, grace)
        )
    return faults


def simulate(name: str, seed: int, *, weak: bool = False) -> Case:
    """Return eight weeks of one room. If `weak`, half the output stands in for the heat loss."""
    plant, rng = PLANTS[name], np.random.default_rng([seed, [*PLANTS].index(name)])
    size = DAYS * 1440
    times = START + np.arange(size) * MINUTE
    hour = np.arange(size) / 60 % 24
    weather = np.convolve(_wander(rng, size, 3000), np.ones(120) / 120, "same")
    daily = np.sin((hour - 9) / 24 * 2 * np.pi)
    if plant.summer:
        outdoor, setpoint = 29 + 2 * weather + 5 * daily, np.full(size, 24.0)
    else:
        outdoor = np.linspace(1, 7, size) + 3 * weather + 3 * daily
        setback = 1.0 if plant.emitter_hours > 2 else 3.0
        setpoint = 21 - setback * ((hour < 6) | (hour >= 22))
    clear = np.clip(0.45 + 0.45 * _wander(rng, size, 900), 0, 1)
    gains = rng.uniform(0.6, 1.4) * clear * np.clip(np.sin((hour - 8) / 9 * np.pi), 0, 1)
    gains += 0.1 * _wander(rng, size, 40) + 0.15 * ((hour > 17) & (hour < 23))
    for day in range(DAYS):  # cooking or guests, and a door left open to the hall
        at = day * 1440 + int(rng.uniform(11, 20) * 60)
        gains[at : at + int(rng.uniform(20, 70))] += rng.uniform(0, 1.5)
        at = day * 1440 + int(rng.uniform(7, 22) * 60)
        gains[at : at + int(rng.uniform(3, 15))] -= rng.uniform(0, 1.5)

    faults = _schedule(rng, plant)
    if weak:
        faults[-1] = replace(faults[-1], name="weak-output", kind="weak_output")
    active = np.full(size, "", dtype=object)
    for fault in faults:
        active[(times >= fault.start) & (times < fault.end)] = fault.name
    loss, coupling = rng.uniform(0.06, 0.1), rng.uniform(0.9, 1.4)  # per hour
    power = (loss * 32 + 1.2) * (-1 if plant.summer else 1)  # kelvin per hour at full output
    airing = {"window-wide": rng.uniform(0.5, 1.0), "window-tilted": rng.uniform(0.14, 0.22)}
    airing["heat-loss"] = 0.6 * loss
    offset, noise = rng.choice([-1, 1]) * rng.uniform(2, 3), rng.normal(0, 0.02, size)
    scale, zero = (1.8, 32) if plant.fahrenheit else (1, 0)

    reading, command = float(setpoint[0]), 0.0
    room = HeatBalance(
        air=reading, power=power, emitter_hours=plant.emitter_hours, coupling=coupling
    )
    readings, commands = np.empty(size), np.empty(size)
    for k in range(size):
        now = active[k]
        if k % plant.report_minutes == 0 and now != "sensor-frozen":
            raw = (room.probe + noise[k] + offset * (now == "sensor-offset")) * scale + zero
            reading = (round(raw / plant.resolution) * plant.resolution - zero) / scale
        error = (setpoint[k] - reading) * (-1 if plant.summer else 1)
        if plant.modulating:
            command = round(min(max(0.3 + 0.6 * error, 0), 1) * 20) / 20
        elif abs(error) > 0.25:
            command = float(error > 0)
        delivered = {"no-output": 0.0, "stuck-on": 1.0, "weak-output": command / 2}.get(
            now, command
        )
        room.step((loss + airing.get(now, 0)) * (outdoor[k] - room.air), delivered, gains[k])
        readings[k], commands[k] = reading, command

    readings = np.round(readings * scale + zero, 2)
    for at in rng.integers(0, size, 12):
        readings[at : at + int(rng.uniform(1, 40))] = np.nan
    forecast = outdoor[::30] + 0.7 * _wander(rng, size // 30, 12)
    signals = {
        "state": on_change(times, readings),
        "outdoor": on_change(times[::30], np.round(forecast * scale + zero, 1)),
        "setpoint": on_change(times, np.round(setpoint * scale + zero, 1)),
        "cooling" if plant.summer else "heating": on_change(
            times, np.round(commands * (100 if plant.modulating else 1))
        ),
    }
    return Case(f"{name}-{seed}", signals, faults, plant.fahrenheit)
