"""The switch that pauses a zone."""

from typing import Any

from homeassistant.components.switch import SwitchEntity, SwitchEntityDescription
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .engine.results import Status
from .entity import ZoneEntity
from .hub import BuildingConfigEntry

PARALLEL_UPDATES = 0

PAUSE = SwitchEntityDescription(key="pause", translation_key="pause")


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the switches."""
    entry.runtime_data.async_add_zone_entities(
        lambda zone: [PauseSwitch(zone, PAUSE)], async_add_entities
    )


class PauseSwitch(ZoneEntity, SwitchEntity):
    """While on, the zone raises no alarm and learns nothing."""

    @property
    def is_on(self) -> bool:
        """Whether the zone is paused."""
        return self.snapshot.status is Status.PAUSED

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Pause."""
        await self.zone.async_change(lambda monitor: monitor.set_paused(True))

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Resume."""
        await self.zone.async_change(lambda monitor: monitor.set_paused(False))
