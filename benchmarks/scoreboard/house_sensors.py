"""What the sensors of a simulated building send to the recorder."""

from __future__ import annotations

import numpy as np

from . import plants
from .cases import Series, on_change
from .house import Kind
from .storey import BEDROOM, LIVING, OFFICE, ROOMS

Roles = dict[str, str]  # the entity in each role


def _reported(
    times: np.ndarray, values: np.ndarray, change: float, digits: int, heartbeat: int
) -> Series:
    """Keep what a battery sensor sends: a large enough change, or else a heartbeat."""
    keep, last, at = [], np.inf, 0
    for k, value in enumerate(values.tolist()):
        if abs(value - last) >= change or k - at >= heartbeat:
            keep.append(k)
            last, at = value, k
    return on_change(times[keep], np.round(values[keep], digits))


def recorded(
    kind: Kind,
    rng: np.random.Generator,
    times: np.ndarray,
    log: dict[str, np.ndarray],
    setpoint: np.ndarray,
    outdoors: np.ndarray,
    flows: np.ndarray,
    frozen: np.ndarray,
) -> tuple[dict[str, Series], Roles, dict[str, Roles]]:
    """Return what the sensors sent, and their roles in the building and in each room."""

    def shown(celsius: np.ndarray) -> np.ndarray:
        return celsius * 1.8 + 32 if kind.fahrenheit else celsius

    signals = {"sensor.outdoor_temperature": _reported(times, shown(outdoors), np.inf, 1, 10)}
    common = {"outdoor": "sensor.outdoor_temperature"}
    zones: dict[str, Roles] = {}
    if flows.any() and rng.random() < 0.5:
        signals["sensor.flow_temperature"] = _reported(times, flows, 1, 1, 15)
        common["flow"] = "sensor.flow_temperature"
    central = kind.plant is plants.ForcedAir
    for n, room in enumerate(ROOMS):
        change, digits, heartbeat = ((0.1, 1, 15), (0.2, 2, 15), (0.5, 2, 27))[
            n % 3 if central else rng.integers(3)
        ]
        command = log["command"][:, n]
        roles = {"state": _reported(times, shown(log["reading"][:, n]), change, digits, heartbeat)}
        scale = 100 if kind.plant is plants.Boiler else 1
        roles["heating"] = on_change(times, np.round(np.maximum(command, 0) * scale))
        if central:
            roles["cooling"] = on_change(times, np.maximum(-command, 0))
        if n == 0 or not central:
            roles["setpoint"] = on_change(times, np.round(shown(setpoint[:, n]), 1))
        live = np.maximum.accumulate(np.where(frozen[:, n], 0, np.arange(len(times))))
        if n != OFFICE:
            roles["humidity"] = _reported(
                times, log["humidity"][live, n] + rng.normal(0, 0.2, len(times))[live], 2, 0, 15
            )
        if n in (LIVING, BEDROOM):
            roles["co2"] = _reported(
                times, log["co2"][:, n] + rng.normal(0, 10, len(times)), np.inf, 0, 3
            )
        zone = zones[room] = {}
        for role, series in roles.items():
            owner = "thermostat" if central and role in ("heating", "cooling") else room
            zone[role] = f"sensor.{owner}_{'temperature' if role == 'state' else role}"
            signals[zone[role]] = series
    return signals, common, zones
