"""Measured rooms, with faults laid over the measurements.

Nobody labelled these rooms and people lived in them, so an alarm outside an added fault may be
a real open window. Those alarms are called unexplained, not false.
"""

from __future__ import annotations

from pathlib import Path

import numpy as np

from .cases import DAY, HOUR, LEARNING, MINUTE, Case, Fault, Series, held, on_change

ROOMS = ("Room1", "Room2", "Room3", "Kitchen")


def open_smart_home(data: Path, room: str) -> Case:
    """Return one room of the Fraunhofer flat. It has a setpoint but no heating signal."""

    def read(pattern: str) -> Series:
        rows = np.loadtxt(min((data / "open-smart-home").glob(f"{room}*{pattern}.csv")))
        rows = rows[np.argsort(rows[:, 0], kind="stable")]
        return rows[:, 0], rows[:, 1]

    signals = {
        "state": read("_Temperature"),
        "outdoor": read("OutdoorTemperature"),
        "setpoint": read("SetpointHistory"),
    }
    return Case(room, signals)


def add_faults(case: Case, seed: int) -> Case:
    """Lay an open window, a frozen sensor or an offset over `case` about every fifth day."""
    rng = np.random.default_rng(seed)
    times, values = case.signals["state"]
    values, faults = values.copy(), []
    first, last = case.span
    names = ("window-wide", "sensor-frozen", "window-wide", "sensor-offset")
    for slot, day in enumerate(np.arange(first + LEARNING + DAY, last - 3 * DAY, 5 * DAY)):
        start, name = day + rng.uniform(0, DAY), names[(slot + seed) % len(names)]
        since, at = times - start, np.array([start])
        if np.count_nonzero((since > -2 * HOUR) & (since < 2 * HOUR)) < 6:
            continue
        if name == "window-wide":
            difference = (held(case.signals["outdoor"], at) - held((times, values), at))[0]
            if not difference < -8:
                continue
            length = rng.uniform(25, 60) * MINUTE
            opening = 1 - np.exp(-np.clip(since, 0, length) / (25 * MINUTE))
            closing = np.exp(-np.clip(since - length, 0, None) / (50 * MINUTE))
            values += rng.uniform(0.15, 0.3) * difference * opening * closing
            faults.append(Fault(name, "open_window", start, start + length, 20 * MINUTE))
            continue
        length = rng.uniform(12, 20) * HOUR
        during = (since >= 0) & (since < length)
        if name == "sensor-frozen":
            values[during] = held((times, values), at)[0]
            faults.append(Fault(name, "sensor_stuck", start, start + length))
        else:
            values[during] += rng.choice([-1, 1]) * rng.uniform(2, 3)
            faults.append(Fault(name, "sensor_jump", start, start + length))
    signals = {**case.signals, "state": on_change(times, np.round(values, 2))}
    return Case(case.name, signals, faults, case.fahrenheit)
