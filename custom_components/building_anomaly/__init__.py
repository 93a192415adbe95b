"""Building Anomaly learns how each room behaves, and says when it stops behaving that way."""

from homeassistant.const import Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

from .background.files import building_folder, remove_folder
from .building.runtime import BUILDING
from .const import DOMAIN
from .hub import BuildingConfigEntry, Hub
from .issues import Issues
from .panel import async_remove_panel, async_setup_panel, async_show_panel
from .repairs.inspector import Inspector
from .services import async_setup_services

PLATFORMS = [
    Platform.BINARY_SENSOR,
    Platform.BUTTON,
    Platform.EVENT,
    Platform.SENSOR,
    Platform.SWITCH,
]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the actions and the panel's commands."""
    async_setup_services(hass)
    await async_setup_panel(hass)
    return True


async def async_setup_entry(hass: HomeAssistant, entry: BuildingConfigEntry) -> bool:
    """Set up a building. Its zones load and catch up in the background."""
    await async_show_panel(hass)
    entry.runtime_data = Hub(hass, entry)
    await entry.runtime_data.notifier.async_load()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    Inspector(hass, entry).async_start()
    entry.runtime_data.async_start()
    return True


async def async_unload_entry(hass: HomeAssistant, entry: BuildingConfigEntry) -> bool:
    """Save and unload a building."""
    await entry.runtime_data.async_stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: BuildingConfigEntry) -> None:
    """Delete a building's files, issues and panel."""
    async_remove_panel(hass)
    Issues(hass, BUILDING, entry.title).async_withdraw_all()
    for zone_id, subentry in entry.subentries.items():
        Issues(hass, zone_id, subentry.title).async_withdraw_all()
    await hass.async_add_executor_job(remove_folder, building_folder(hass, entry))
