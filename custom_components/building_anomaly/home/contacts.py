"""Which excluding signals are contacts on a window or a door, rather than toggles."""

from homeassistant.const import ATTR_DEVICE_CLASS, Platform
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import entity_registry as er

from .sources import Source

_OPENINGS = ("window", "door", "opening")


def shows_opening(state: State) -> bool:
    """Return whether a state says that it is a window's or a door's."""
    return state.attributes.get(ATTR_DEVICE_CLASS) in _OPENINGS


def is_contact(hass: HomeAssistant, source: Source) -> bool:
    """Ask the registry, or else what was stored: a state may be missing during a start."""
    registry = er.async_get(hass)
    entry = registry.async_get(source.entity_id)
    if entry is None or not (kind := entry.device_class or entry.original_device_class):
        return source.contact
    # A thermostat infers its window from the very fall in temperature that is to be judged.
    beside = er.async_entries_for_device(registry, entry.device_id) if entry.device_id else ()
    return kind in _OPENINGS and all(other.domain != Platform.CLIMATE for other in beside)
