"""An entity, one of its attributes, or several of them together, as a signal of a zone."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

from homeassistant.components.recorder.statistics import STATISTIC_UNIT_TO_UNIT_CONVERTER
from homeassistant.const import (
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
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
from .numbers import as_number
from .places import place_of
from .thermostats import ACTIONS, RECORDED_UNIT, TEMPERATURES, Target, Thermostat, action_of

NUMBER_DOMAINS = ["sensor", "number", "input_number"]
CURRENT_POSITION = "current_position"
CURRENT_HUMIDITY = "current_humidity"
CLOUD_COVERAGE = "cloud_coverage"
# Temperatures are held in °C, which leaves kelvin to mark a difference of temperatures.
DIFFERENCE = UnitOfTemperature.KELVIN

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
    # These two are stored only if they are set.
    others: tuple[Source, ...] = ()  # further radiators or thermostats
    contact: bool = False  # on a window or a door

    @classmethod
    def from_dict(cls, stored: Mapping[str, Any]) -> Source:
        """Undo `as_dict`."""
        known = {name: stored[name] for name in cls.__dataclass_fields__ if name in stored}
        others = tuple(map(cls.from_dict, stored.get("others", ())))
        return cls(**{**known, "role": Role(stored["role"]), "others": others})

    def as_dict(self) -> dict[str, Any]:
        """Return the stored form."""
        stored = {**asdict(self), "role": self.role.value}
        stored["others"] = [other.as_dict() for other in self.others]
        return {k: value for k, value in stored.items() if value or k not in ("others", "contact")}

    @property
    def parts(self) -> tuple[Source, ...]:
        """A source for each entity that this one stands for."""
        return (replace(self, others=()), *self.others) if self.others else (self,)

    @property
    def is_switch(self) -> bool:
        """Whether the reading is 1 or 0."""
        if self.attribute is None:
            return self.domain not in NUMBER_DOMAINS
        return self._is_climate and self.attribute in ACTIONS

    @property
    def is_share(self) -> bool:
        """Whether the reading is a share of the full output, as opposed to a power or a count."""
        return self.unit in ("", PERCENTAGE) and not self.counter

    @property
    def is_target(self) -> bool:
        """Whether it is a thermostat's target."""
        return self._is_climate and self.attribute == ATTR_TEMPERATURE

    @property
    def domain(self) -> str:
        """The entity's domain."""
        return self.entity_id.partition(".")[0]

    @property
    def name(self) -> str:
        """The signal's name in results."""
        own = f"{self.entity_id}.{self.attribute}" if self.attribute else self.entity_id
        return "+".join((own, *(other.name for other in self.others))) if self.others else own

    @property
    def key(self) -> str:
        """An identity that outlasts a renaming of the entity."""
        entity = self.registry_id or self.entity_id
        own = f"{entity}.{self.attribute}" if self.attribute else entity
        return "+".join((own, *(other.key for other in self.others))) if self.others else own

    @property
    def signal(self) -> Signal:
        """The signal as the engine knows it."""
        return Signal(self.name, self.role, self.unit, self.counter, contact=self.contact)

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
        if self.others:
            return " + ".join(part.friendly_name(hass) for part in self.parts)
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
            if self.attribute not in TEMPERATURES:
                return ""
            return str(attributes.get(RECORDED_UNIT) or hass.config.units.temperature_unit)
        return str(attributes.get(_WEATHER_UNITS.get(self.attribute, f"{self.attribute}_unit"), ""))

    def accepts(self, unit: str) -> bool:
        """Return whether a reading in `unit` can be used."""
        if not unit or not self.unit or unit == self.unit:
            return True
        return self.converter is not None and unit in self.converter.VALID_UNITS

    def read(self, hass: HomeAssistant, state: str | None, attributes: Mapping[str, Any]) -> float:
        """Return what one state says in the source's unit, or NaN if it holds no reading."""
        value = as_number(self._raw(state, attributes))
        return self.converted(value, self.reported_unit(hass, attributes))

    def combined(self, values: Sequence[float]) -> float:
        """Return the output that the readings of the parts amount to.

        Powers and counts add up. Shares are averaged over the radiators that report, with on and
        off as 100 and 0 where they stand beside a valve position.
        """
        if not self.is_share:
            return sum(values)
        switches = [self.is_switch, *(other.is_switch for other in self.others)]
        full = 1 if all(switches) else 100
        known = [
            value * full if switch else value
            for value, switch in zip(values, switches, strict=True)
            if not math.isnan(value)
        ]
        return sum(known) / len(known) if known else math.nan

    def converted(self, value: float, unit: str) -> float:
        """Return a reading in the source's unit, or NaN if it cannot be converted."""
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
            action = action_of(state, attributes)
            return action and action in ACTIONS[self.attribute]
        if self.is_target:
            return Target().follow([Thermostat.read(state, attributes)])
        return attributes.get(self.attribute)


def parts_of(sources: Iterable[Source]) -> list[Source]:
    """Return a source for each entity behind some sources."""
    return [part for source in sources for part in source.parts]
