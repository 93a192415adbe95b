"""Windows of a simulated room and a simulated air handler, for the daily detectors' tests."""

import json
from dataclasses import replace
from functools import cache

import numpy as np
from building_anomaly import Settings, Signal, Zone, detectors
from building_anomaly.data.frame import Frame
from building_anomaly.detectors.base import Window

from benchmarks import simulated_air_handler as plant
from benchmarks.heat_balance import HeatBalance

DAY = 86400
ROOM = (
    Signal("room", "state", "°C"),
    Signal("outdoor", "outdoor", "°C"),
    Signal("heating", "heating", "%"),
    Signal("setpoint", "setpoint", "°C"),
)
AIR_HANDLER = tuple(
    Signal(name, "state" if i < 3 else "input", "°C" if i < 4 else "")
    for i, name in enumerate(plant.STATES + plant.INPUTS)
)


def room_day(day, *, colder=0.0, comfort=21.0, loss=1.0, output=1.0, extra=0.0):
    """Return a day's window. `extra` is unmeasured heat from noon on, in kelvin per hour."""
    rng, hour = np.random.default_rng(day), np.arange(288) / 12
    outdoor = 5 + 3 * np.sin(day * 2.4) - colder + 3 * np.sin((hour - 9) / 24 * 2 * np.pi)
    setpoint = comfort - 2.0 * ((hour < 6) | (hour >= 22))
    gains = rng.uniform(0, 0.4) * np.clip(np.sin((hour - 8) / 9 * np.pi), 0, 1)
    gains += extra * (hour >= 12) + rng.normal(0, 0.1, 288)
    room = HeatBalance(
        air=comfort - 2, power=3.5, emitter_hours=1 / 3, emitter=0.3, steps_an_hour=12
    )
    rows = []
    for k in range(288):
        valve = min(max(0.3 + 0.6 * (setpoint[k] - room.air), 0), 1)
        room.step(0.08 * loss * (outdoor[k] - room.air), valve * output, gains[k])
        rows.append((round(room.air, 1), outdoor[k], 100 * valve, setpoint[k]))
    return window(day, np.array(rows))


@cache
def healthy_room(days=14):
    return tuple(room_day(day) for day in range(days))


def air_handler(faults, climate="summer", seed=0):
    return [window(day, rows) for day, rows in enumerate(plant.simulate(faults, climate, seed))]


def window(day, values):
    rows = len(values)
    return Window(Frame(float(day * DAY), values, np.zeros(rows, bool)), np.ones(rows, bool))


def labelled(window, label, share=1.0):
    usable = (np.arange(len(window.frame)) >= share * len(window.frame)) | (label == "normal")
    return replace(window, label=label, label_share=share, usable=usable)


def changed(window, column, value, rows=slice(None)):
    values = window.frame.values.copy()
    values[rows, column] = value
    return replace(window, frame=replace(window.frame, values=values))


def hourly(window):
    """Return a window as the recorder's statistics give it: interpolated, and with no setpoint."""
    means = window.frame.values.reshape(24, 12, -1).mean(axis=1)
    values = np.column_stack([np.interp(np.arange(288), np.arange(6, 288, 12), m) for m in means.T])
    values[:, 3] = np.nan
    return replace(window, frame=Frame(window.frame.start, values, np.ones(288, bool)))


def fitted(windows, signals=ROOM, **settings):
    detector = detectors.create(Zone(signals, Settings(**settings)))
    detector.fit(windows)
    return detector


def reloaded(detector, signals=ROOM, /, **settings):
    twin = fitted([], signals, **settings)
    twin.load(json.loads(json.dumps(detector.dump(), allow_nan=False)))
    return twin


def judge(detector, window):
    return detector.assess([window])[0]
