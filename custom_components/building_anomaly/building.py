"""A running building: its zones, their clock, and their entities."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable
from datetime import datetime

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.event import async_track_utc_time_change
from homeassistant.helpers.start import async_at_started

from .comparison.comparer import Comparer
from .config import ZoneConfig, async_follow_renames
from .const import DOMAIN, SIGNAL_ZONE_UPDATED, SUBENTRY_ZONE
from .errors import refusal
from .storage import remove_folder
from .sweep.sweeper import Sweeper
from .turns import Turns
from .zone import ZoneRuntime

type BuildingConfigEntry = ConfigEntry[Building]
type EntityFactory = Callable[[ZoneRuntime], Iterable[Entity]]


class Building:
    """Keeps the running zones in step with the subentries, disturbing only those that changed."""

    def __init__(self, hass: HomeAssistant, entry: BuildingConfigEntry) -> None:
        self.zones: dict[str, ZoneRuntime] = {}  # by subentry id
        self.comparer = Comparer(hass, entry, self.zones)
        self._hass = hass
        self._entry = entry
        self._turns = Turns()
        self.sweeper = Sweeper(hass, entry, self._turns)
        self._lock = asyncio.Lock()
        self._stopped = False
        self._platforms: list[tuple[EntityFactory, AddConfigEntryEntitiesCallback]] = []
        self._entities: dict[str, list[Entity]] = {}

    @callback
    def async_add_platform(
        self, factory: EntityFactory, async_add_entities: AddConfigEntryEntitiesCallback
    ) -> None:
        """Give every zone, now and later, the entities that `factory` makes."""
        self._platforms.append((factory, async_add_entities))

    @callback
    def async_start(self) -> None:
        """Start the zones in the background, and keep them going."""
        hass, entry = self._hass, self._entry
        async_follow_renames(hass, entry)
        for unsubscribe in (
            entry.add_update_listener(self._async_entry_updated),
            async_dispatcher_connect(hass, SIGNAL_ZONE_UPDATED, self.comparer.async_wake),
            async_at_started(hass, self._async_wake),
            async_track_utc_time_change(hass, self._async_wake, minute="/5", second=2),
            hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._async_schedule_sync),
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_stop),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_renamed, _is_rename
            ),
        ):
            entry.async_on_unload(unsubscribe)
        self._async_schedule_sync()

    async def async_stop(self, _event: Event | None = None) -> None:
        """Stop and save every zone."""
        self._stopped = True
        self.comparer.async_stop()
        async with self._lock:
            for zone in self.zones.values():
                zone.async_halt()
            await self.sweeper.async_stop()
            for zone in self.zones.values():
                await zone.async_stop()
            await self._turns.async_close()

    @callback
    def _async_wake(self, _cause: datetime | HomeAssistant) -> None:
        for zone in self.zones.values():
            zone.async_wake()
        self.sweeper.async_wake()

    @callback
    def _async_renamed(self, _event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        async_follow_renames(self._hass, self._entry)

    async def _async_entry_updated(self, _hass: HomeAssistant, _entry: ConfigEntry) -> None:
        await self._async_sync()

    @callback
    def _async_schedule_sync(self, _event: Event | None = None) -> None:
        self._entry.async_create_background_task(self._hass, self._async_sync(), "start zones")

    async def _async_sync(self) -> None:
        async with self._lock:
            for zone_id in dict.fromkeys([*self.zones, *self._entry.subentries]):
                # Fifty zones at once would hold the event loop.
                await asyncio.sleep(0)
                if self._stopped:
                    return
                running = self.zones.get(zone_id)
                if running and running.config != self._config(zone_id):
                    await self._async_retire(running)
                    running = None
                if running is None and (config := self._config(zone_id)):
                    await self._async_add(zone_id, config)
            if not self._stopped:
                await self.sweeper.async_sync()
        self.comparer.async_wake()

    def _config(self, zone_id: str) -> ZoneConfig | None:
        subentry = self._entry.subentries.get(zone_id)
        if subentry is None or subentry.subentry_type != SUBENTRY_ZONE:
            return None
        return ZoneConfig.combine(self._hass, self._entry.data, subentry.title, subentry.data)

    async def _async_add(self, zone_id: str, config: ZoneConfig) -> None:
        hass, entry = self._hass, self._entry
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=zone_id,
            identifiers={(DOMAIN, zone_id)},
            entry_type=dr.DeviceEntryType.SERVICE,
            name=config.title,
            suggested_area=area_name(hass, config.sources[0].entity_id),
        )
        zone = self.zones[zone_id] = ZoneRuntime(
            hass, entry, zone_id=zone_id, device_id=device.id, config=config, turns=self._turns
        )
        entities = self._entities[zone_id] = []
        for factory, async_add_entities in self._platforms:
            await asyncio.sleep(0)
            if zone_id not in entry.subentries:
                return
            entities += (made := list(factory(zone)))
            async_add_entities(made, config_subentry_id=zone_id)
        registry, wanted = er.async_get(hass), {entity.unique_id for entity in entities}
        for known in er.async_entries_for_device(registry, device.id, True):
            if known.platform == DOMAIN and known.unique_id not in wanted:
                registry.async_remove(known.entity_id)
        zone.async_wake()
        async_dispatcher_send(hass, SIGNAL_ZONE_UPDATED, zone_id)

    async def _async_retire(self, zone: ZoneRuntime) -> None:
        await zone.async_stop(save=zone.id in self._entry.subentries)
        entities = self._entities.pop(zone.id)
        if zone.id in self._entry.subentries:
            for entity in entities:
                if entity.enabled and entity.hass is not None:
                    await entity.async_remove()
        if zone.id not in self._entry.subentries:
            zone.issues.async_withdraw_all()
            await self._hass.async_add_executor_job(remove_folder, zone.folder)
        del self.zones[zone.id]
        if zone.id not in self._entry.subentries:
            async_dispatcher_send(self._hass, SIGNAL_ZONE_UPDATED, zone.id)


@callback
def async_zones(hass: HomeAssistant) -> list[ZoneRuntime]:
    """Return every running zone."""
    entries: list[BuildingConfigEntry] = hass.config_entries.async_loaded_entries(DOMAIN)
    return [zone for entry in entries for zone in entry.runtime_data.zones.values()]


@callback
def async_get_zone(hass: HomeAssistant, key: str) -> ZoneRuntime:
    """Return the zone that has `key` as its own id or its device's, or refuse."""
    if not hass.config_entries.async_loaded_entries(DOMAIN):
        raise refusal("not_loaded")
    for zone in async_zones(hass):
        if key in (zone.id, zone.device_id):
            return zone
    raise refusal("unknown_zone", zone=key)


def area_name(hass: HomeAssistant, entity_id: str) -> str | None:
    """Return the name of the area that an entity or its device is in."""
    if (entity := er.async_get(hass).async_get(entity_id)) is None:
        return None
    device = dr.async_get(hass).async_get(entity.device_id or "")
    area_id = entity.area_id or (device.area_id if device else None)
    area = ar.async_get(hass).async_get_area(area_id or "")
    return area.name if area else None


@callback
def _is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data
