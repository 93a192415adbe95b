"""The event entity that tells of a zone's incidents."""

from typing import Any

from homeassistant.components.event import EventEntity, EventEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .building import BuildingConfigEntry
from .entity import ZoneEntity

PARALLEL_UPDATES = 0

INCIDENT = EventEntityDescription(
    key="incident", translation_key="incident", event_types=["raised", "corrected", "cleared"]
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the event entities."""
    entry.runtime_data.async_add_zone_entities(
        lambda zone: [IncidentEvent(zone, INCIDENT)], async_add_entities
    )


class IncidentEvent(ZoneEntity, EventEntity):
    """Fires when an incident is raised, corrected or cleared."""

    @property
    def available(self) -> bool:
        """Always, since a return from unavailable would look like the last event again."""
        return True

    @callback
    def _async_updated(self, events: list[dict[str, Any]]) -> None:
        for event in events:
            self._trigger_event(event["type"], {k: v for k, v in event.items() if k != "type"})
            self.async_write_ha_state()
