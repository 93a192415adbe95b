"""Binary sensors that are on while an incident lasts."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from homeassistant.components.binary_sensor import (
    BinarySensorDeviceClass,
    BinarySensorEntity,
    BinarySensorEntityDescription,
)
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .building import BuildingConfigEntry
from .comparison.entities import BuildingSensor, DiffersSensor
from .engine.results import Incident, Kind
from .entity import ZoneEntity
from .zone import ZoneRuntime

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class IncidentDescription(BinarySensorEntityDescription):
    """Describes a binary sensor by the causes that turn it on."""

    causes: frozenset[Kind]
    with_parameters: bool = False


DESCRIPTIONS = (
    IncidentDescription(
        key="anomaly",
        translation_key="anomaly",
        device_class=BinarySensorDeviceClass.PROBLEM,
        causes=frozenset(Kind),
        with_parameters=True,
    ),
    IncidentDescription(
        key="open_window",
        translation_key="open_window",
        device_class=BinarySensorDeviceClass.WINDOW,
        causes=frozenset({Kind.OPEN_WINDOW}),
    ),
    IncidentDescription(
        key="sensor_fault",
        translation_key="sensor_fault",
        device_class=BinarySensorDeviceClass.PROBLEM,
        causes=frozenset({Kind.SENSOR_STUCK, Kind.SENSOR_JUMP}),
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the binary sensors."""
    building, comparer = entry.runtime_data, entry.runtime_data.comparer
    async_add_entities([BuildingSensor(comparer, entry.entry_id)])
    building.async_add_platform(_entities, async_add_entities)
    building.async_add_platform(lambda zone: [DiffersSensor(comparer, zone)], async_add_entities)


def _entities(zone: ZoneRuntime) -> Iterator[ZoneEntity]:
    return (IncidentSensor(zone, description) for description in DESCRIPTIONS)


class IncidentSensor(ZoneEntity, BinarySensorEntity):
    """Shows the newest open incident that has one of its causes."""

    entity_description: IncidentDescription
    _unrecorded_attributes = frozenset({"parameters"})

    @property
    def is_on(self) -> bool:
        """Whether such an incident is open."""
        return self._incident is not None

    @property
    def extra_state_attributes(self) -> dict[str, Any]:
        """What is wrong, since when, and which signal shows it."""
        attributes: dict[str, Any] = dict.fromkeys(
            ("incident_id", "kind", "reason", "signal", "since")
        )
        reporter = self.zone.reporter()
        if incident := self._incident:
            attributes.update(
                incident_id=incident.id,
                kind=str(incident.cause if incident.correction else incident.kind),
                reason=reporter.sentence(incident.correction or incident.reason),
                signal=incident.signal,
                since=reporter.time(incident.onset),
            )
        if self.entity_description.with_parameters:
            window = self.snapshot.window
            attributes["parameters"] = reporter.window(window)["parameters"] if window else {}
        return attributes

    @property
    def _incident(self) -> Incident | None:
        causes = self.entity_description.causes
        return next((i for i in self.snapshot.incidents if i.cause in causes), None)
