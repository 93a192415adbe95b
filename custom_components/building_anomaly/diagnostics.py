"""Diagnostics for a building and for one zone."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.device_registry import DeviceEntry

from .building import BuildingConfigEntry, async_get_zone
from .report import async_report
from .zone import ZoneRuntime


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: BuildingConfigEntry
) -> dict[str, Any]:
    """Return every zone's set-up and last week."""
    zones = list(entry.runtime_data.zones.values())
    return {"building": dict(entry.data), "zones": [await _zone(zone, 7) for zone in zones]}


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
