"""Lived-in buildings of six rooms, with faults whose times are known exactly."""

from __future__ import annotations

from collections.abc import Callable
from datetime import UTC, datetime, timedelta

import numpy as np

from . import energyplus, storey
from .cases import MINUTE
from .house import DAYS, KINDS, Event, House, Kind
from .house_events import draw_faults, draw_life
from .house_sensors import recorded
from .storey import PER_HOUR, STEP


def simulate(
    name: str,
    seed: int,
    draw: Callable[[Kind, float, np.random.Generator], list[Event]] = draw_faults,
) -> House:
    """Return ten weeks of the building `name`, as Home Assistant would have recorded them."""
    kind, rng = KINDS[name], np.random.default_rng([seed, [*KINDS].index(name)])
    first = kind.start + timedelta(weeks=int(rng.integers(0, 3)))
    begin = datetime(first.year, first.month, first.day, tzinfo=UTC).timestamp()
    times = begin + STEP * np.arange(DAYS * 24 * PER_HOUR)
    plant, faults = kind.plant(rng), draw(kind, begin, rng)
    life, airings = draw_life(kind, begin, rng)

    def during(*names: str) -> np.ndarray:
        active = np.zeros((len(times), 6), bool)
        for event in (e for e in [*faults, *airings] if e.name in names):
            rooms = slice(None) if event.room is None else event.room
            active[(times >= event.start) & (times < event.end), rooms] = True
        return active

    life["window"] = np.maximum(
        during("airing", "window-left-open") * rng.uniform(0.5, 1, 6),
        during("window-left-tilted") * 0.12,
    )
    comfort = (
        np.full(6, 21.0)
        if kind.office or kind.fahrenheit
        else np.array([21, 20, 21, 18.5, 22, 20.5])
    )
    setpoint = comfort - kind.setback * (1 - np.clip(life.pop("comfort"), 0, 1))
    output = 1 - during("no-output") - 0.6 * during("weak-output")
    stuck, frozen, outage = (
        during("stuck-on"),
        during("sensor-frozen"),
        during("plant-outage")[:, 0],
    )
    error = during("sensor-offset") * rng.choice([-1, 1]) * rng.uniform(2, 3) + rng.normal(
        0, 0.02, stuck.shape
    )
    log = {key: np.zeros(stuck.shape) for key in ("air", "reading", "command", "humidity", "co2")}
    outdoors, flows = np.zeros((2, len(times)))
    probe, reading, lag = np.full(6, 20.0), np.full(6, 20.0), rng.uniform(4, 12, 6) * MINUTE

    def control(step: int, outdoor: float, seen: dict[str, np.ndarray]) -> dict[str, np.ndarray]:
        k = min(step, len(times) - 1) if step >= 0 else 12 * PER_HOUR
        probe[:] += (0.7 * seen["air"] + 0.3 * seen["radiant"] - probe) * STEP / lag
        reading[:] = np.where(frozen[k], reading, probe + error[k])
        command = plant.ask(max(step, 0), reading, setpoint[k])
        heat = plant.deliver(
            k / PER_HOUR % 24,
            np.where(stuck[k], 1, command * (output[k] > 0)),
            seen["air"],
            outdoor,
            not outage[k],
        )
        for key, values in {**seen, "air": probe, "reading": reading, "command": command}.items():
            if key in log:
                log[key][k] = values
        outdoors[k], flows[k] = outdoor, plant.flow
        return {
            "heat": heat * np.where(output[k] > 0, output[k], 1),
            **{key: levels[k] for key, levels in life.items()},
        }

    idf = storey.model(kind.build, first, DAYS, rng, plant.radiant)
    energyplus.run(idf, energyplus.weather_file(kind.weather), control)

    _weigh([*faults, *airings], times, log, setpoint, outdoors)
    broken = during("outdoor-sensor")[:, 0]
    outdoors = np.where(broken, outdoors[broken.argmax()] if seed % 2 else outdoors + 9, outdoors)
    signals, common, zones = recorded(kind, rng, times, log, setpoint, outdoors, flows, frozen)
    span = (begin, float(times[-1]))
    return House(f"{name}-{seed}", signals, common, zones, faults, airings, span, kind.fahrenheit)


def _weigh(
    events: list[Event],
    times: np.ndarray,
    log: dict[str, np.ndarray],
    setpoint: np.ndarray,
    outdoors: np.ndarray,
) -> None:
    """Note which events matter: three hours too cold or too warm, or a window open to the cold."""
    for event in events:
        rows = (times >= event.start) & (times <= event.end)
        rooms = slice(None) if event.room is None else [event.room]
        over = (log["air"] - setpoint)[rows][:, rooms]
        asked = log["command"][rows][:, rooms] > 0.5
        if event.name in ("no-output", "weak-output", "plant-outage"):
            event.matters = bool(((over < -1) & asked).mean(axis=1).sum() >= 3 * PER_HOUR)
        elif event.name == "stuck-on":
            event.matters = bool(((over > 1.5) & ~asked).sum() >= 3 * PER_HOUR)
        elif event.room is not None and not event.name.startswith("sensor"):
            event.matters = bool((log["air"][rows][0, event.room] - outdoors[rows]).mean() >= 8)
