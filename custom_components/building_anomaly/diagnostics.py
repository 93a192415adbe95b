"""Diagnostics for a building and for one zone."""

from collections import Counter
from dataclasses import asdict
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.device_registry import DeviceEntry

from .all_sensors.runtime import AllSensorsRuntime
from .hub import BuildingConfigEntry, async_get_zone
from .zone.report import async_report
from .zone.runtime import ZoneRuntime


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: BuildingConfigEntry
) -> dict[str, Any]:
    """Return the set-up and last week of the zones and the building, and the state of the rest."""
    hub = entry.runtime_data
    result = hub.comparer.result
    return {
        "building": dict(entry.data),
        "building_monitor": {
            "sources": [source.as_dict() for source in hub.building.config.sources],
            "error": hub.building.error,
            "report": hub.building.report(7),
        },
        "zones": [await _zone(zone, 7) for zone in list(hub.zones.values())],
        "comparison": {
            "building": asdict(result.building),
            "zones": {key: asdict(judgement) for key, judgement in result.zones.items()},
        },
        "all_sensors": _all_sensors(entry, hub.all_sensors) if hub.all_sensors else None,
    }


async def async_get_device_diagnostics(
    hass: HomeAssistant, entry: BuildingConfigEntry, device: DeviceEntry
) -> dict[str, Any]:
    """Return a zone's set-up and last six weeks."""
    return await _zone(async_get_zone(hass, device.id), 42)


async def _zone(zone: ZoneRuntime, days: int) -> dict[str, Any]:
    try:
        report = await async_report(zone, days)
    except HomeAssistantError:
        report = None
    return {
        "title": zone.title,
        "sources": [source.as_dict() for source in zone.config.sources],
        "settings": dict(zone.config.settings),
        "error": zone.error,
        "report": report,
    }


def _all_sensors(entry: BuildingConfigEntry, all_sensors: AllSensorsRuntime) -> dict[str, Any]:
    subentry = entry.subentries.get(all_sensors.id)
    return {
        "scope": dict(subentry.data) if subentry else None,
        "error": all_sensors.error,
        "left_out": all_sensors.selection.left_out,
        "conditions": Counter(
            str(status.condition) for status in (all_sensors.statuses or {}).values()
        ),
        "unusual": {
            source.entity_id: asdict(incident) for source, incident in all_sensors.unusual()
        },
    }
