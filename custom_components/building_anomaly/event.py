"""The event entities that tell of a zone's incidents, and of all problems."""

from typing import Any

from homeassistant.components.event import EventEntity, EventEntityDescription
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .background.problems import SIGNAL_PROBLEM
from .entity import BuildingEntity, ZoneEntity
from .hub import BuildingConfigEntry

PARALLEL_UPDATES = 0

INCIDENT = EventEntityDescription(
    key="incident", translation_key="incident", event_types=["raised", "corrected", "cleared"]
)
PROBLEM = EventEntityDescription(
    key="problem",
    translation_key="problem",
    event_types=["raised", "corrected", "merged", "cleared"],
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the event entities."""
    async_add_entities([ProblemEvent(entry.entry_id)])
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


class ProblemEvent(BuildingEntity, EventEntity):
    """Fires when anything in the building begins or ceases to need attention."""

    entity_description = PROBLEM

    def __init__(self, entry_id: str) -> None:
        self._attr_unique_id = f"{entry_id}_{PROBLEM.key}"

    async def async_added_to_hass(self) -> None:
        """Follow the problems."""
        self.async_on_remove(async_dispatcher_connect(self.hass, SIGNAL_PROBLEM, self._async_told))

    @callback
    def _async_told(self, event: dict[str, Any]) -> None:
        self._trigger_event(event["type"], {k: v for k, v in event.items() if k != "type"})
        self.async_write_ha_state()
