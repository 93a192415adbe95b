"""An entity, or one of its attributes, as a signal of a zone."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

from homeassistant.components.recorder.statistics import STATISTIC_UNIT_TO_UNIT_CONVERTER
from homeassistant.const import (
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
    STATE_OFF,
    STATE_UNAVAILABLE,
    Platform,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_conversion import (
    BaseUnitConverter,
    TemperatureConverter,
    TemperatureDeltaConverter,
)

from ..engine import Role, Signal
from .places import place_of

CURRENT_TEMPERATURE = "current_temperature"
CURRENT_POSITION = "current_position"
CURRENT_HUMIDITY = "current_humidity"
CLOUD_COVERAGE = "cloud_coverage"
HVAC_ACTION = "hvac_action"
TARGET_LOW = "target_temp_low"
TARGET_HIGH = "target_temp_high"
# Attributes of ours: 1 while a thermostat's action is one of these, else 0.
ACTIONS = {"heating": ("heating", "preheating"), "cooling": ("cooling",)}
# Temperatures are held in °C, which leaves kelvin to mark a difference of temperatures.
DIFFERENCE = UnitOfTemperature.KELVIN

_SWITCHED = {"on": 1.0, "off": 0.0, "open": 1.0, "closed": 0.0, "opening": 1.0, "closing": 1.0}
_CLIMATE_TEMPERATURES = (CURRENT_TEMPERATURE, ATTR_TEMPERATURE, TARGET_LOW, TARGET_HIGH)
_PERCENTAGES = (CURRENT_POSITION, "humidity", CURRENT_HUMIDITY, CLOUD_COVERAGE)
_WEATHER_UNITS = {
    "apparent_temperature": "temperature_unit",
    "dew_point": "temperature_unit",
    "wind_gust_speed": "wind_speed_unit",
}


@dataclass(frozen=True, kw_only=True)
class Source:
    """Where a signal comes from. The fields are the stored form."""

    entity_id: str
    attribute: str | None = None
    role: Role
    unit: str = ""  # to which every reading is converted
    counter: bool = False
    registry_id: str | None = None

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Source:
        """Undo `as_dict`."""
        known = {name: stored[name] for name in cls.__dataclass_fields__ if name in stored}
        return cls(**{**known, "role": Role(stored["role"])})

    def as_dict(self) -> dict[str, Any]:
        """Return the stored form."""
        return {**asdict(self), "role": self.role.value}

    @property
    def domain(self) -> str:
        """The entity's domain."""
        return self.entity_id.partition(".")[0]

    @property
    def name(self) -> str:
        """The signal's name in results."""
        return f"{self.entity_id}.{self.attribute}" if self.attribute else self.entity_id

    @property
    def key(self) -> str:
        """An identity that outlasts a renaming of the entity."""
        entity = self.registry_id or self.entity_id
        return f"{entity}.{self.attribute}" if self.attribute else entity

    @property
    def signal(self) -> Signal:
        """The signal as the engine knows it."""
        return Signal(self.name, self.role, self.unit, self.counter)

    @property
    def converter(self) -> type[BaseUnitConverter] | None:
        """What converts other units to this source's."""
        if self.unit == DIFFERENCE:
            return TemperatureDeltaConverter
        if self.unit == UnitOfTemperature.CELSIUS:
            return TemperatureConverter
        return STATISTIC_UNIT_TO_UNIT_CONVERTER.get(self.unit) if self.unit else None

    def friendly_name(self, hass: HomeAssistant) -> str:
        """Return the name that people know the entity by."""
        if state := hass.states.get(self.entity_id):
            return state.name
        # While Home Assistant starts, the entity may not have a state yet.
        if (entity := er.async_get(hass).async_get(self.entity_id)) is None:
            return self.entity_id
        prefix = place_of(hass, self.entity_id).device_name if entity.has_entity_name else None
        composed = " ".join(filter(None, (prefix, entity.original_name)))
        return entity.name or composed or self.entity_id

    def reported_unit(self, hass: HomeAssistant, attributes: Mapping[str, Any]) -> str:
        """Return the unit in which a state with these attributes gives the reading."""
        if self.attribute is None:
            return str(attributes.get(ATTR_UNIT_OF_MEASUREMENT) or "")
        if self.attribute in _PERCENTAGES:
            return PERCENTAGE
        if self._is_climate:
            is_temperature = self.attribute in _CLIMATE_TEMPERATURES
            return hass.config.units.temperature_unit if is_temperature else ""
        return str(attributes.get(_WEATHER_UNITS.get(self.attribute, f"{self.attribute}_unit"), ""))

    def accepts(self, unit: str) -> bool:
        """Return whether a reading in `unit` can be used."""
        if not unit or not self.unit or unit == self.unit:
            return True
        return self.converter is not None and unit in self.converter.VALID_UNITS

    def read(self, hass: HomeAssistant, state: str | None, attributes: Mapping[str, Any]) -> float:
        """Return the reading in the source's unit, or NaN if the state holds none."""
        value = as_number(self._raw(state, attributes))
        unit = self.reported_unit(hass, attributes)
        if math.isnan(value) or not self.accepts(unit):
            return math.nan
        if unit and unit != self.unit and self.converter:
            return self.converter.convert(value, unit, self.unit)
        return value

    @property
    def _is_climate(self) -> bool:
        return self.domain == Platform.CLIMATE

    def _raw(self, state: str | None, attributes: Mapping[str, Any]) -> object:
        if self.attribute is None:
            return state
        if not state or state == STATE_UNAVAILABLE:
            return None
        if self._is_climate and self.attribute in ACTIONS:
            action = attributes.get(HVAC_ACTION, STATE_OFF if state == STATE_OFF else None)
            return action and action in ACTIONS[self.attribute]
        if self._is_climate and self.attribute == ATTR_TEMPERATURE:
            return None if state == STATE_OFF else _setpoint(attributes)
        return attributes.get(self.attribute)


def as_number(raw: object) -> float:
    """Return a state or an attribute as a finite number, or else NaN."""
    if not isinstance(raw, str | int | float):
        return math.nan
    try:
        value = _SWITCHED[raw] if isinstance(raw, str) and raw in _SWITCHED else float(raw)
    except (ValueError, OverflowError):
        return math.nan
    return value if math.isfinite(value) else math.nan


def _setpoint(attributes: Mapping[str, Any]) -> object:
    """Return a thermostat's target, or the end of its range that it is working towards."""
    if (target := attributes.get(ATTR_TEMPERATURE)) is not None:
        return target
    cooling = attributes.get(HVAC_ACTION) in ACTIONS["cooling"]
    return attributes.get(TARGET_HIGH if cooling else TARGET_LOW)
