"""Keep the simulation level with the clock."""

import asyncio
import logging
import time
from copy import deepcopy
from datetime import timedelta
from pathlib import Path

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.update_coordinator import CoordinatorEntity, DataUpdateCoordinator

from rig.house import House

from .const import DOMAIN

type HouseEntry = ConfigEntry[HouseCoordinator]


class HouseCoordinator(DataUpdateCoordinator[dict[str, float]]):
    """Publishes the house's readings."""

    def __init__(self, hass: HomeAssistant, entry: HouseEntry, house: House) -> None:
        super().__init__(
            hass,
            logging.getLogger(__name__),
            config_entry=entry,
            name=DOMAIN,
            update_interval=timedelta(seconds=30),
        )
        self.house = house
        self._saving = asyncio.Lock()

    async def _async_update_data(self) -> dict[str, float]:
        self.house.advance(time.time())
        return self.house.readings()

    async def async_scenario_changed(self) -> None:
        """Show a change at once, and store it so that a restart replays it."""
        self.async_set_updated_data(self.house.readings())
        async with self._saving:
            await self.hass.async_add_executor_job(
                deepcopy(self.house.scenario).save, Path(self.hass.config.config_dir)
            )


class HouseEntity(CoordinatorEntity[HouseCoordinator]):
    """An entity with a fixed id, so that it continues the recorded history."""

    _attr_has_entity_name = True

    def __init__(self, entry: HouseEntry, entity_id: str, device: str, area: str | None) -> None:
        super().__init__(entry.runtime_data)
        # Users may rename the entity, so readings are looked up by the id it started with.
        self.entity_id = self._attr_unique_id = self._source = entity_id
        self._attr_device_info = DeviceInfo(
            identifiers={(DOMAIN, device)}, name=device, model="Simulation", suggested_area=area
        )

    def reading(self, quantity: str | None = None) -> float:
        """Return this entity's value, or one of its quantities."""
        return self.coordinator.data[f"{self._source}:{quantity}" if quantity else self._source]
