"""Diagnostics for a building and for one zone."""

from collections import Counter
from dataclasses import asdict
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.device_registry import DeviceEntry

from .building import BuildingConfigEntry, async_get_zone
from .sweep.runtime import Sweep
from .zone.report import async_report
from .zone.runtime import ZoneRuntime


async def async_get_config_entry_diagnostics(
    hass: HomeAssistant, entry: BuildingConfigEntry
) -> dict[str, Any]:
    """Return the set-up and last week of the zones and the building, and the state of the rest."""
    building = entry.runtime_data
    result = building.comparer.result
    return {
        "building": dict(entry.data),
        "overseer": {
            "sources": [source.as_dict() for source in building.overseer.config.sources],
            "error": building.overseer.error,
            "report": building.overseer.report(7),
        },
        "zones": [await _zone(zone, 7) for zone in list(building.zones.values())],
        "comparison": {
            "building": asdict(result.building),
            "zones": {key: asdict(judgement) for key, judgement in result.zones.items()},
        },
        "all_sensors": _sweep(entry, building.sweep) if building.sweep else None,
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


def _sweep(entry: BuildingConfigEntry, sweep: Sweep) -> dict[str, Any]:
    subentry = entry.subentries.get(sweep.id)
    return {
        "scope": dict(subentry.data) if subentry else None,
        "error": sweep.error,
        "left_out": sweep.selection.left_out,
        "conditions": Counter(str(status.condition) for status in (sweep.statuses or {}).values()),
        "unusual": {source.entity_id: asdict(incident) for source, incident in sweep.unusual()},
    }
