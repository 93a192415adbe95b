"""The bases of the entities."""

from asyncio import Semaphore
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity import Entity, EntityDescription
from homeassistant.helpers.entity_platform import EntityPlatform
from homeassistant.util import slugify
from homeassistant.util.signal_type import SignalType

from .const import DOMAIN
from .engine.results import Snapshot
from .zone.runtime import ZoneRuntime


class BuildingEntity(Entity):
    """An entity that is told of new results, by its `_signal` if it has one."""

    _attr_has_entity_name = True
    _attr_should_poll = False
    _signal: SignalType[()] | None = None

    async def async_added_to_hass(self) -> None:
        """Follow the signal."""
        if self._signal:
            self.async_on_remove(
                async_dispatcher_connect(self.hass, self._signal, self.async_write_ha_state)
            )


class ZoneEntity(BuildingEntity):
    """An entity of a zone's device."""

    def __init__(self, zone: ZoneRuntime, description: EntityDescription) -> None:
        self.zone = zone
        self.entity_description = description
        self._attr_unique_id = f"{zone.id}_{description.key}"
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, zone.id)})

    @callback
    def add_to_platform_start(
        self, hass: HomeAssistant, platform: EntityPlatform, parallel_updates: Semaphore | None
    ) -> None:
        """Suggest an id of the zone and the entity. An entity that has an id keeps it.

        Newer releases would begin it with the area, which a zone is mostly named after.
        """
        super().add_to_platform_start(hass, platform, parallel_updates)
        device = dr.async_get(hass).async_get(self.zone.device_id)
        if not self.entity_id and not (device and device.name_by_user):
            name = slugify(f"{self.zone.title} {self.suggested_object_id}")
            self.entity_id = f"{platform.domain}.{name}"

    @property
    def available(self) -> bool:
        """Whether the zone has caught up with the present."""
        return self.zone.snapshot is not None

    @property
    def snapshot(self) -> Snapshot:
        """The zone's results, while the entity is available."""
        assert self.zone.snapshot is not None
        return self.zone.snapshot

    async def async_added_to_hass(self) -> None:
        """Follow the zone."""
        await super().async_added_to_hass()
        self.async_on_remove(self.zone.async_add_listener(self._async_updated))

    @callback
    def _async_updated(self, events: list[dict[str, Any]]) -> None:
        self.async_write_ha_state()
