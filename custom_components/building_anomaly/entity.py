"""The bases of the entities."""

from typing import Any

from homeassistant.core import callback
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.entity import Entity, EntityDescription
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
