"""The running config entry: what it watches, the clock that drives that, and the entities."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Iterable
from datetime import datetime
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE, EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.helpers.event import async_track_utc_time_change
from homeassistant.helpers.start import async_at_started

from .all_sensors.runtime import AllSensorsRuntime
from .all_sensors.store import ALL_SENSORS_FOLDER
from .background.files import building_folder, remove_folder
from .background.turns import Turns
from .building.attention import SIGNAL_ATTENTION, Attention
from .building.runtime import SIGNAL_BUILDING_UPDATED, BuildingRuntime
from .comparison.comparer import Comparer
from .config import (
    BuildingConfig,
    ZoneConfig,
    all_sensors_subentry_id,
    async_follow_renames,
    ignores_notices,
)
from .const import DOMAIN, SIGNAL_ZONE_UPDATED, SUBENTRY_ZONE
from .errors import refusal
from .home.places import place_of
from .notifications.notifier import EVENT_PRESSED, EVENT_SWIPED, Notifier
from .zone.runtime import ZoneRuntime

type BuildingConfigEntry = ConfigEntry[Hub]
type EntityFactory[T] = Callable[[T], Iterable[Entity]]
type Platform[T] = tuple[EntityFactory[T], AddConfigEntryEntitiesCallback]


class Hub:
    """Keeps its parts in step with the subentries, disturbing only those that changed."""

    def __init__(self, hass: HomeAssistant, entry: BuildingConfigEntry) -> None:
        self.entry = entry
        self.zones: dict[str, ZoneRuntime] = {}  # by subentry id
        self.all_sensors: AllSensorsRuntime | None = None
        self.comparer = Comparer(hass, entry, self.zones)
        self._hass = hass
        self._turns = Turns()
        self.building = BuildingRuntime(hass, entry, self.zones, self._turns)
        self.attention = Attention(hass)
        self.notifier = Notifier(hass, entry, self.attention, self.zones, lambda: self.building)
        self.ignores_notices = ignores_notices(entry.data)
        self._lock = asyncio.Lock()
        self._stopped = False
        self._zone_platforms: list[Platform[ZoneRuntime]] = []
        self._all_sensors_platforms: list[Platform[AllSensorsRuntime]] = []
        self._entities: dict[str, list[Entity]] = {}

    @callback
    def async_add_zone_entities(
        self, factory: EntityFactory[ZoneRuntime], add: AddConfigEntryEntitiesCallback
    ) -> None:
        """Give every zone, now and later, the entities that `factory` makes."""
        self._zone_platforms.append((factory, add))

    @callback
    def async_add_all_sensors_entities(
        self, factory: EntityFactory[AllSensorsRuntime], add: AddConfigEntryEntitiesCallback
    ) -> None:
        """Add the entities that `factory` makes whenever all sensors are watched."""
        self._all_sensors_platforms.append((factory, add))

    @callback
    def async_start(self) -> None:
        """Start the zones in the background, and keep them going."""
        hass, entry = self._hass, self.entry
        async_follow_renames(hass, entry)
        for unsubscribe in (
            entry.add_update_listener(self._async_entry_updated),
            async_dispatcher_connect(hass, SIGNAL_ZONE_UPDATED, self._async_zone_updated),
            async_dispatcher_connect(hass, SIGNAL_BUILDING_UPDATED, self._async_building_updated),
            async_dispatcher_connect(hass, SIGNAL_ATTENTION, self.notifier.async_wake),
            hass.bus.async_listen(EVENT_PRESSED, self.notifier.async_pressed),
            hass.bus.async_listen(EVENT_SWIPED, self.notifier.async_swiped),
            async_at_started(hass, self._async_wake),
            async_track_utc_time_change(hass, self._async_wake, minute="/5", second=2),
            hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, self._async_schedule_sync),
            hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, self.async_stop),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_renamed, _is_rename
            ),
            hass.bus.async_listen(
                er.EVENT_ENTITY_REGISTRY_UPDATED, self._async_schedule_sync, _is_new_class
            ),
        ):
            entry.async_on_unload(unsubscribe)
        self._async_schedule_sync()

    async def async_stop(self, _event: Event | None = None) -> None:
        """Stop and save every zone."""
        self._stopped = True
        self.comparer.async_stop()
        async with self._lock:
            for runner in self._runners():
                runner.async_halt()
            for runner in self._runners():
                await runner.async_stop()
            await self._turns.async_close()
        await self.notifier.async_stop()

    def _runners(self) -> list[BuildingRuntime | ZoneRuntime | AllSensorsRuntime]:
        # The building stops first, so that the zones save its last rulings.
        return [
            self.building,
            *self.zones.values(),
            *([self.all_sensors] if self.all_sensors else []),
        ]

    @callback
    def _async_zone_updated(self, zone_id: str) -> None:
        if zone := self.zones.get(zone_id):
            self.attention.async_note(zone)
        else:
            self.attention.async_forget(zone_id)
        self.building.async_wake()
        self.comparer.async_wake()

    @callback
    def _async_building_updated(self) -> None:
        self.attention.async_note(self.building)

    @callback
    def _async_wake(self, _cause: datetime | HomeAssistant) -> None:
        for runner in self._runners():
            runner.async_wake()
        self.notifier.async_wake()

    @callback
    def _async_renamed(self, _event: Event[er.EventEntityRegistryUpdatedData]) -> None:
        async_follow_renames(self._hass, self.entry)

    async def _async_entry_updated(self, _hass: HomeAssistant, _entry: ConfigEntry) -> None:
        await self._async_sync()

    @callback
    def _async_schedule_sync(self, _event: Event[Any] | None = None) -> None:
        self.entry.async_create_background_task(self._hass, self._async_sync(), "start zones")

    async def _async_sync(self) -> None:
        async with self._lock:
            for zone_id in dict.fromkeys([*self.zones, *self.entry.subentries]):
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
                await self._async_sync_building()
            if not self._stopped:
                await self._async_sync_all_sensors()
        self.comparer.async_wake()
        self.notifier.async_wake()

    async def _async_sync_building(self) -> None:
        hass, entry = self._hass, self.entry
        if self.building.config != BuildingConfig.combine(hass, entry.data):
            await self.building.async_stop()
            self.building = BuildingRuntime(hass, entry, self.zones, self._turns)
        self.building.title = entry.title
        if self.ignores_notices != ignores_notices(entry.data):
            self.ignores_notices = not self.ignores_notices
            for zone in self.zones.values():
                zone.async_wake()
        self.building.async_wake()

    async def _async_sync_all_sensors(self) -> None:
        hass, entry = self._hass, self.entry
        folder = building_folder(hass, entry) / ALL_SENSORS_FOLDER
        if (all_sensors := self.all_sensors) and all_sensors.id not in entry.subentries:
            self.all_sensors = None
            await all_sensors.async_stop(save=False)
            all_sensors.issues.async_withdraw_all()
        # Also if none is running: the subentry can be removed while the entry is not loaded.
        if self.all_sensors is None and (all_sensors or all_sensors_subentry_id(entry) is None):
            await hass.async_add_executor_job(remove_folder, folder)
        if self.all_sensors is None and (subentry_id := all_sensors_subentry_id(entry)):
            self.all_sensors = AllSensorsRuntime(hass, entry, subentry_id, folder, self._turns)
            for factory, async_add_entities in self._all_sensors_platforms:
                async_add_entities(factory(self.all_sensors), config_subentry_id=subentry_id)
        if self.all_sensors:
            self.all_sensors.async_wake()

    def _config(self, zone_id: str) -> ZoneConfig | None:
        subentry = self.entry.subentries.get(zone_id)
        if subentry is None or subentry.subentry_type != SUBENTRY_ZONE:
            return None
        return ZoneConfig.combine(self._hass, self.entry.data, subentry.title, subentry.data)

    async def _async_add(self, zone_id: str, config: ZoneConfig) -> None:
        hass, entry = self._hass, self.entry
        area = place_of(hass, config.sources[0].entity_id).area
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id,
            config_subentry_id=zone_id,
            identifiers={(DOMAIN, zone_id)},
            entry_type=dr.DeviceEntryType.SERVICE,
            name=config.title,
            suggested_area=area.name if area else None,
        )
        zone = self.zones[zone_id] = ZoneRuntime(
            hass,
            entry,
            zone_id=zone_id,
            device_id=device.id,
            config=config,
            turns=self._turns,
            unsupervised=lambda: self.building.is_absent,
        )
        entities = self._entities[zone_id] = []
        for factory, async_add_entities in self._zone_platforms:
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
        await zone.async_stop(save=zone.id in self.entry.subentries)
        entities = self._entities.pop(zone.id)
        if zone.id in self.entry.subentries:
            for entity in entities:
                if entity.enabled and entity.hass is not None:
                    await entity.async_remove()
        if zone.id not in self.entry.subentries:
            zone.async_clear_problems()
            zone.issues.async_withdraw_all()
            await self._hass.async_add_executor_job(remove_folder, zone.folder)
        del self.zones[zone.id]
        if zone.id not in self.entry.subentries:
            async_dispatcher_send(self._hass, SIGNAL_ZONE_UPDATED, zone.id)


@callback
def async_find_hub(hass: HomeAssistant) -> Hub | None:
    """Return the one building, if it is loaded."""
    entries: list[BuildingConfigEntry] = hass.config_entries.async_loaded_entries(DOMAIN)
    return entries[0].runtime_data if entries else None


@callback
def async_get_hub(hass: HomeAssistant) -> Hub:
    """Return the one hub, or refuse."""
    if (hub := async_find_hub(hass)) is None:
        raise refusal("not_loaded")
    return hub


@callback
def async_zones(hass: HomeAssistant) -> list[ZoneRuntime]:
    """Return every running zone."""
    hub = async_find_hub(hass)
    return list(hub.zones.values()) if hub else []


@callback
def async_get_zone(hass: HomeAssistant, key: str) -> ZoneRuntime:
    """Return the zone that has `key` as its own id or its device's, or refuse."""
    for zone in async_get_hub(hass).zones.values():
        if key in (zone.id, zone.device_id):
            return zone
    raise refusal("unknown_zone", zone=key)


@callback
def _is_rename(data: er.EventEntityRegistryUpdatedData) -> bool:
    return "old_entity_id" in data


@callback
def _is_new_class(data: er.EventEntityRegistryUpdatedData) -> bool:
    """Tell whether something may have become a window contact, or ceased to be one."""
    return data["action"] == "update" and any(k.endswith("device_class") for k in data["changes"])
