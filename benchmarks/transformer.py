"""Measure the transformer: what it reconstructs, what training costs, and a stuck sensor.

`training` needs the Open Smart Home data (Fraunhofer IBP, CC BY-SA 4.0); `stuck` adds a room.
"""

import argparse
import json
import resource
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
from building_anomaly import detectors
from building_anomaly.arrays import DAY, HOUR, MINUTE, Floats, Series
from building_anomaly.data.frame import PER_DAY, STEP, Frame
from building_anomaly.detectors.base import Window
from building_anomaly.methods.transformer.masking import bridged, markov_mask
from building_anomaly.methods.transformer.networks import Networks
from building_anomaly.methods.transformer.preprocessing import LONG, Timeline
from building_anomaly.methods.transformer.training import reconstruct
from building_anomaly.monitoring.analysis import replay
from building_anomaly.monitoring.daily import RECENT
from building_anomaly.monitoring.monitor import Monitor
from building_anomaly.results import Verdict
from building_anomaly.zone import CELSIUS, Role, Settings, Signal, Zone

from .public_data import FLAT, add_data_option, flat_series
from .simulated_building import flat

ROOMS = ("Room1", "Room2", "Kitchen")
OUTDOOR = Signal("Room2_OutdoorTemperature", Role.OUTDOOR, CELSIUS)
SIGNALS = (
    *(Signal(f"{room}_Temperature", unit=CELSIUS) for room in ROOMS),
    *(Signal(f"{room}_ThermostatTemperature", unit=CELSIUS) for room in ROOMS),
    *(Signal(f"{room}_Humidity") for room in ROOMS),
    *(Signal(f"{room}_Brightness", Role.INPUT) for room in ROOMS[::2]),
    *(Signal(f"{room}_SetpointHistory", Role.INPUT, CELSIUS) for room in ROOMS[::2]),
    OUTDOOR,
)
DAYS = 90
LEARNING_DAYS = 14
STUCK_HOURS = 50
# Kelvin per hour, and the hour at which the sensor sticks.
LINES = ((0.0, 9), (0.04, 15), (-0.04, 21))
SETTINGS = {
    "default": Settings(),
    "transformer": Settings(detector="transformer"),
    "transformer, hourly": Settings(detector="transformer", stride_minutes=60),
}
Room = tuple[tuple[Signal, ...], dict[str, Series]]


def flat_days(folder: Path) -> tuple[float, Floats]:
    """Return the first midnight of `SIGNALS`, and their whole days (days, rows, signals)."""
    series = [flat_series(folder / f"{signal.name}.csv") for signal in SIGNALS]
    start = (max(times[0] for times, _ in series) // DAY + 1) * DAY
    minutes = np.arange(start, min(times[-1] for times, _ in series) // DAY * DAY, MINUTE)
    held = np.column_stack([v[np.searchsorted(t, minutes, "right") - 1] for t, v in series])
    return start, held.reshape(-1, PER_DAY, STEP // MINUTE, len(SIGNALS)).mean(axis=2)


def masked_errors(networks: Networks, frame: Frame, seed: int) -> Floats:
    """Return the squared errors (2, signals) of the network and of straight lines, in σ²."""
    timeline = Timeline(frame.times, frame.times % DAY / DAY, frame.values)
    values, clock = networks.scale.apply(timeline).averaged(LONG).cut(LONG, np.full(8, frame.end))
    hidden = markov_mask(np.random.default_rng(seed), values.shape)
    shown = np.where(hidden, np.nan, values)
    guesses = reconstruct(networks.encoder(LONG), shown, clock).detail, bridged(shown).lines
    return np.array([((guess - values) ** 2 * hidden).sum(axis=(0, 1)) for guess in guesses])


def training(folder: Path) -> Iterator[dict[str, Any]]:
    """Fit every night as a monitor does, and reconstruct each day before it is learned.

    The recording is a little shorter than 90 days, so its first days are trained on again.
    """
    start, days = flat_days(folder)
    detector = detectors.create(Zone(SIGNALS, SETTINGS["transformer"]))
    windows: list[Window] = []
    errors, seconds = np.zeros((2, len(SIGNALS))), 0.0
    for day in range(DAYS):
        frame = Frame(start + day * DAY, days[day % len(days)], np.zeros(PER_DAY, bool))
        if LEARNING_DAYS <= day < len(days):
            networks = Networks.load(detector.dump()["learner"]["networks"])
            errors += masked_errors(networks, frame, day)
        windows.append(Window(frame, np.ones(PER_DAY, bool)))
        before = time.process_time()
        detector.fit(windows[-RECENT // DAY :])
        seconds += time.process_time() - before
    ratios = (errors[0] / errors[1]).round(2).tolist()
    yield {
        "cpu_seconds": round(seconds, 1),
        "process_peak_mb": resource.getrusage(resource.RUSAGE_SELF).ru_maxrss // 1024,
        "saved_kb": len(json.dumps(detector.dump())) // 1000,
        "unseen_days": len(days) - LEARNING_DAYS,
        "squared_error_to_interpolation": round(float(errors[0].sum() / errors[1].sum()), 3),
        "by_signal": {signal.name: ratio for signal, ratio in zip(SIGNALS, ratios, strict=True)},
    }


def rooms(folder: Path, seed: int) -> Iterator[tuple[str, Room]]:
    """Yield a simulated room, and a measured one that has no heating signal."""
    room = flat(seed, days=LEARNING_DAYS + 6, bare=False)[1]
    columns = zip(room.zone.names, room.frame.values.T, strict=True)
    readings = {name: Series(room.frame.times - STEP, values) for name, values in columns}
    yield "simulated", (room.zone.signals, readings)
    if folder.exists():
        name = ROOMS[seed % len(ROOMS)]
        setpoint = Signal(f"{name}_SetpointHistory", Role.SETPOINT, CELSIUS)
        signals = Signal(f"{name}_Temperature", unit=CELSIUS), setpoint, OUTDOOR
        yield name, (signals, {s.name: flat_series(folder / f"{s.name}.csv") for s in signals})


def stuck_hours(room: Room, settings: Settings) -> Iterator[dict[str, Any]]:
    """Learn for two weeks, and from there put the sensor on each line in turn."""
    (signals, readings), state = room, room[0][0].name
    fork = (readings[state].times[0] // DAY + LEARNING_DAYS) * DAY
    past = {name: (t[t < fork], v[t < fork]) for name, (t, v) in readings.items()}
    learned = replay(Zone(signals, settings), past)
    for slope, hour in LINES:
        start = fork + hour * HOUR
        end = start + STUCK_HOURS * HOUR
        times, values = readings[state]
        during = np.arange(start, end, STEP)
        line = np.round(values[times < start][-1] + slope * (during - start) / HOUR, 1)
        parts = zip((times, values), (during, line), strict=True)
        faulty = Series(*(np.r_[old[times < start], new, old[times >= end]] for old, new in parts))
        monitor = Monitor.load(learned.zone, (), learned.dump())
        for name, (t, v) in (readings | {state: faulty}).items():
            monitor.feed(name, t[t >= fork], v[t >= fork])
        monitor.advance((end // DAY + 1) * DAY)
        hours = start + HOUR * (np.arange(STUCK_HOURS * 12) + 0.5) / 12
        flagged = [(w.start, w.end) for w in monitor.windows if w.verdict is Verdict.ANOMALOUS]
        incidents = [i for i in monitor.incidents if start <= i.start < end]
        yield {
            "kelvin_per_hour": slope,
            "hours_in_anomalous_windows": _covered(hours, flagged),
            "hours_under_alarm": _covered(hours, [(i.start, i.end or end) for i in incidents]),
            "kinds": [str(i.kind) for i in incidents],
        }


def stuck(folder: Path, seed: int, only: list[str] | None) -> Iterator[dict[str, Any]]:
    """Count how many of a stuck sensor's 50 hours are flagged."""
    for name, room in rooms(folder, seed):
        for method in only or SETTINGS:
            for row in stuck_hours(room, SETTINGS[method]):
                yield {"room": name, "detector": method, **row}


def _covered(times: Floats, spans: list[tuple[float, float]]) -> float:
    inside = [any(start <= t < end for start, end in spans) for t in times]
    return round(STUCK_HOURS * float(np.mean(inside)), 1)


def main() -> None:
    """Print one JSON line for each result."""
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("part", nargs="?", choices=["training", "stuck"], help="default: both")
    parser.add_argument("--seed", type=int, default=0, help="chooses the rooms of `stuck`")
    parser.add_argument("--detector", action="append", choices=list(SETTINGS))
    add_data_option(parser)
    options = parser.parse_args()
    folder = options.data / FLAT
    if options.part != "stuck" and not folder.exists():
        parser.error(f"`training` needs the Open Smart Home data in {folder}")
    parts = {"training": training(folder), "stuck": stuck(folder, options.seed, options.detector)}
    for part, rows in parts.items():
        for row in rows if options.part in (None, part) else ():
            print(json.dumps(row), flush=True)


if __name__ == "__main__":
    main()
