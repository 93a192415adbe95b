"""Sensors for a zone's status, scores and models, and for the watch of all sensors."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Any

from homeassistant.components.sensor import (
    SensorDeviceClass,
    SensorEntity,
    SensorEntityDescription,
    SensorStateClass,
)
from homeassistant.const import EntityCategory, UnitOfTemperature, UnitOfTime
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util.unit_conversion import TemperatureDeltaConverter

from .all_sensors.runtime import SIGNAL_SWEPT, AllSensorsRuntime
from .engine import Role
from .engine.results import Snapshot, Status, Verdict
from .engine.zone import INPUT_ROLES
from .entity import BuildingEntity, ZoneEntity
from .home.sources import Source
from .hub import BuildingConfigEntry
from .zone.runtime import ZoneRuntime

PARALLEL_UPDATES = 0
STARTING = "starting"
MAX_LISTED = 20  # unusual sensors


@dataclass(frozen=True, kw_only=True)
class NumberDescription(SensorEntityDescription):
    """Describes a sensor that shows one number of a snapshot."""

    state_class: SensorStateClass | None = SensorStateClass.MEASUREMENT
    value_fn: Callable[[Snapshot], float | None]
    digits: int = 2  # further ones would only add rows to the recorder


STATUS = SensorEntityDescription(
    key="status",
    translation_key="status",
    device_class=SensorDeviceClass.ENUM,
    options=[STARTING, *map(str, Status)],
)
VERDICT = SensorEntityDescription(
    key="verdict",
    translation_key="verdict",
    device_class=SensorDeviceClass.ENUM,
    options=[*map(str, Verdict)],
)
SCORE = NumberDescription(
    key="score",
    translation_key="score",
    suggested_display_precision=2,
    value_fn=lambda snapshot: snapshot.score,
)
TIME_CONSTANT = NumberDescription(
    key="time_constant",
    translation_key="time_constant",
    device_class=SensorDeviceClass.DURATION,
    native_unit_of_measurement=UnitOfTime.HOURS,
    entity_category=EntityCategory.DIAGNOSTIC,
    suggested_display_precision=1,
    value_fn=lambda snapshot: snapshot.time_constant,
)
HEAT_UP_RATE = NumberDescription(
    key="heat_up_rate",
    translation_key="heat_up_rate",
    entity_category=EntityCategory.DIAGNOSTIC,
    suggested_display_precision=1,
    value_fn=lambda snapshot: snapshot.heat_up_rate,
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the sensors."""
    entry.runtime_data.async_add_zone_entities(_entities, async_add_entities)
    entry.runtime_data.async_add_all_sensors_entities(
        lambda all_sensors: [UnusualSensors(all_sensors)], async_add_entities
    )


def _entities(zone: ZoneRuntime) -> Iterator[ZoneEntity]:
    config = zone.config
    states = config.with_role(Role.STATE)
    yield StatusSensor(zone, STATUS)
    yield VerdictSensor(zone, VERDICT)
    yield NumberSensor(zone, SCORE)
    if any(state.signal.is_temperature for state in states):
        if config.with_role(Role.OUTDOOR):
            yield NumberSensor(zone, TIME_CONSTANT)
        if config.with_role(Role.HEATING):
            yield HeatUpSensor(zone, HEAT_UP_RATE)
    for state in states:
        yield NumberSensor(zone, _expected(zone, state, first=state is states[0]))
        for source in config.with_role(Role.STATE, *INPUT_ROLES):
            yield NumberSensor(zone, _parameter(zone, state, source))


def _expected(zone: ZoneRuntime, state: Source, *, first: bool) -> NumberDescription:
    is_temperature = state.signal.is_temperature
    plain = first and is_temperature
    return NumberDescription(
        key="expected" if plain else f"expected_{state.key}",
        translation_key="expected_temperature" if plain else "expected",
        translation_placeholders={"signal": _title(zone, state)},
        device_class=SensorDeviceClass.TEMPERATURE if is_temperature else None,
        native_unit_of_measurement=f"{state.unit}/h" if state.counter else state.unit or None,
        suggested_display_precision=1,
        value_fn=lambda snapshot: snapshot.expected.get(state.name),
    )


def _parameter(zone: ZoneRuntime, state: Source, source: Source) -> NumberDescription:
    def value(snapshot: Snapshot) -> float | None:
        window = snapshot.window
        return window.parameters.get(state.name, {}).get(source.name) if window else None

    return NumberDescription(
        key=f"parameter_{state.key}_{source.key}",
        translation_key="parameter",
        translation_placeholders={"state": _title(zone, state), "signal": _title(zone, source)},
        entity_category=EntityCategory.DIAGNOSTIC,
        entity_registry_enabled_default=False,
        value_fn=value,
        digits=4,
    )


def _title(zone: ZoneRuntime, source: Source) -> str:
    name = source.friendly_name(zone.hass)
    return f"{name} {source.attribute.replace('_', ' ')}" if source.attribute else name


class NumberSensor(ZoneEntity, SensorEntity):
    """Shows one number of the snapshot."""

    entity_description: NumberDescription

    @property
    def native_value(self) -> float | None:
        """The number."""
        value = self.entity_description.value_fn(self.snapshot)
        return None if value is None else round(self._shown(value), self.entity_description.digits)

    def _shown(self, value: float) -> float:
        return float(value)


class HeatUpSensor(NumberSensor):
    """Shows a rate of temperature, which Home Assistant has no device class to convert."""

    @property
    def native_unit_of_measurement(self) -> str:
        """The home's degrees per hour."""
        return f"{self.hass.config.units.temperature_unit}/h"

    def _shown(self, value: float) -> float:
        return TemperatureDeltaConverter.convert(
            float(value), UnitOfTemperature.KELVIN, self.hass.config.units.temperature_unit
        )


class StatusSensor(ZoneEntity, SensorEntity):
    """Shows what the zone is doing."""

    _unrecorded_attributes = frozenset({"progress"})

    @property
    def available(self) -> bool:
        """Whether the zone is running or about to."""
        return self.zone.snapshot is not None or self.zone.error is None

    @property
    def native_value(self) -> str:
        """The status."""
        return str(self.zone.snapshot.status) if self.zone.snapshot else STARTING

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """How far learning has come, in percent."""
        return {"progress": int(self.zone.snapshot.progress * 100) if self.zone.snapshot else 0}


class VerdictSensor(ZoneEntity, SensorEntity):
    """Shows the verdict on the latest window."""

    @property
    def native_value(self) -> str | None:
        """The verdict."""
        return str(self.snapshot.window.verdict) if self.snapshot.window else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """The window, and why it was judged so."""
        window = self.snapshot.window
        told = self.zone.reporter().window(window) if window else {}
        return {
            key: told.get(key) for key in ("start", "end", "score", "reason", "signal", "fault")
        }


class UnusualSensors(BuildingEntity, SensorEntity):
    """Counts the sensors that look unlike themselves. It has no device, as each is a zone."""

    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_translation_key = "unusual_sensors"
    _signal = SIGNAL_SWEPT
    _unrecorded_attributes = frozenset({"sensors"})

    def __init__(self, all_sensors: AllSensorsRuntime) -> None:
        self._all_sensors = all_sensors
        self._attr_unique_id = f"{all_sensors.id}_unusual_sensors"

    @property
    def available(self) -> bool:
        """Whether the watch of all sensors has caught up, and has not failed."""
        return self._all_sensors.statuses is not None

    @property
    def native_value(self) -> int | None:
        """The count, which is unknown until some sensor can be judged."""
        judged = any(
            status.score is not None for status in (self._all_sensors.statuses or {}).values()
        )
        return len(self._all_sensors.unusual()) if judged else None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """How many sensors are watched, and the latest of the unusual ones."""
        all_sensors, listed = self._all_sensors, []
        for source, incident in all_sensors.unusual()[:MAX_LISTED]:
            reporter = all_sensors.reporter(source)
            listed.append(
                {
                    "entity_id": source.entity_id,
                    "kind": str(incident.cause),
                    "reason": reporter.sentence(incident.current_reason),
                    "since": reporter.time(incident.onset),
                }
            )
        return {"watched": len(all_sensors.selection.sources), "sensors": listed}
