"""Turn a recording of the house into the states that its entities would have had."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from .plan import FLOW_SENSOR, FLOW_TYPE, OUTDOOR_SENSOR, ROOMS, SENSOR_TYPES, WEATHER, SensorType
from .simulation import Recording

StateRow = tuple[float, str, dict[str, Any]]
"""Unix time, state and attributes."""


def weather_condition(cloud_coverage: float) -> str:
    """Name the weather as Home Assistant does."""
    return "cloudy" if cloud_coverage > 60 else "partlycloudy"


def entity_histories(recording: Recording) -> dict[str, list[StateRow]]:
    """Return every entity's changes of state, oldest first."""
    histories = {
        WEATHER: _weather(recording),
        OUTDOOR_SENSOR: _sensor(recording, OUTDOOR_SENSOR, "Outdoor", SENSOR_TYPES["temperature"]),
        FLOW_SENSOR: _sensor(recording, FLOW_SENSOR, "Boiler", FLOW_TYPE),
    }
    for room in ROOMS:
        histories[f"climate.{room.key}"] = _climate(recording, f"climate.{room.key}", room.name)
        for sensor in room.sensors:
            entity_id = f"sensor.{room.key}_{sensor}"
            histories[entity_id] = _sensor(recording, entity_id, room.name, SENSOR_TYPES[sensor])
    return histories


def _changes(recording: Recording, *names: str) -> Iterator[list[float]]:
    """Yield the time and the named columns wherever one of them changes."""
    table = np.column_stack([recording.times, *(recording.columns[name] for name in names)])
    changed = np.diff(table[:, 1:], axis=0, prepend=np.nan).any(axis=1)
    yield from table[changed].tolist()


def _sensor(recording: Recording, entity_id: str, device: str, kind: SensorType) -> list[StateRow]:
    attributes = {
        "state_class": "measurement",
        "unit_of_measurement": kind.unit,
        "friendly_name": f"{device} {kind.name}",
    }
    if kind.device_class:
        attributes["device_class"] = kind.device_class
    return [
        (time, f"{value:.{kind.decimals}f}", attributes)
        for time, value in _changes(recording, entity_id)
    ]


def _climate(recording: Recording, entity_id: str, name: str) -> list[StateRow]:
    quantities = ("current_temperature", "temperature", "enabled", "heating")
    return [
        (
            time,
            "heat" if enabled else "off",
            {
                "current_temperature": current,
                "temperature": setpoint,
                "hvac_action": "heating" if heating else "idle" if enabled else "off",
                "friendly_name": name,
            },
        )
        for time, current, setpoint, enabled, heating in _changes(
            recording, *(f"{entity_id}:{quantity}" for quantity in quantities)
        )
    ]


def _weather(recording: Recording) -> list[StateRow]:
    return [
        (
            time,
            weather_condition(clouds),
            {
                "temperature": temperature,
                "temperature_unit": "°C",
                "cloud_coverage": clouds,
                "friendly_name": "Home",
            },
        )
        for time, temperature, clouds in _changes(
            recording, f"{WEATHER}:temperature", f"{WEATHER}:cloud_coverage"
        )
    ]
