"""Switches the watch over all sensors on and off with its subentry."""

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import SUBENTRY_SENSORS
from ..storage import building_folder, remove_folder
from ..turns import Turns
from .entity import UnusualSensors
from .runtime import Sweep
from .store import FOLDER


class Sweeper:
    """Holds the running sweep, if there is one."""

    async_add_entities: AddConfigEntryEntitiesCallback  # set by the sensor platform

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, turns: Turns) -> None:
        self.sweep: Sweep | None = None
        self._hass = hass
        self._entry = entry
        self._turns = turns
        self._folder = building_folder(hass, entry.entry_id) / FOLDER
        self._may_have_files = True  # the subentry can be removed while the building is not loaded

    async def async_sync(self) -> None:
        """Start, stop or wake the sweep, as the subentries say. One call at a time."""
        if (sweep := self.sweep) and sweep.id not in self._entry.subentries:
            self.sweep = None
            await sweep.async_stop(save=False)
            sweep.issues.async_withdraw_all()
            await self._async_remove_files()
        if self.sweep is None and (subentry_id := find_subentry(self._entry)):
            self.sweep = Sweep(self._hass, self._entry, subentry_id, self._folder, self._turns)
            self.async_add_entities([UnusualSensors(self.sweep)], config_subentry_id=subentry_id)
        if self.sweep is None and self._may_have_files:
            await self._async_remove_files()
        self.async_wake()

    @callback
    def async_wake(self) -> None:
        """Bring the sweep up to the present."""
        if self.sweep:
            self.sweep.async_wake()

    async def async_stop(self) -> None:
        """Stop and save the sweep."""
        if self.sweep:
            await self.sweep.async_stop()

    async def _async_remove_files(self) -> None:
        self._may_have_files = False
        await self._hass.async_add_executor_job(remove_folder, self._folder)


def find_subentry(entry: ConfigEntry) -> str | None:
    """Return the id of the subentry that switches the sweep on."""
    found = (key for key, s in entry.subentries.items() if s.subentry_type == SUBENTRY_SENSORS)
    return next(found, None)
