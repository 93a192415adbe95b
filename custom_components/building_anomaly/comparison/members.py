"""What Home Assistant knows of the zones that take part in a comparison."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from homeassistant.const import ATTR_DEVICE_CLASS
from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import floor_registry as fr

from ..engine import Role
from ..home.places import place_of
from ..home.sources import Source
from ..zone.runtime import ZoneRuntime


@dataclass(frozen=True)
class Member:
    """A zone as a room of the building."""

    zone: ZoneRuntime
    name: str  # no other member has it
    floor: str
    quantities: Mapping[str, str]


def members(hass: HomeAssistant, zones: Iterable[ZoneRuntime]) -> list[Member]:
    """Return the zones as members. Those that were renamed alike are numbered."""
    found: dict[str, Member] = {}
    for zone in zones:
        name, number = zone.title, 1
        while name in found:
            name = f"{zone.title} ({(number := number + 1)})"
        quantities = {s.name: _quantity(hass, s) for s in zone.config.with_role(Role.STATE)}
        found[name] = Member(zone, name, _floor(hass, zone), quantities)
    return list(found.values())


def _floor(hass: HomeAssistant, zone: ZoneRuntime) -> str:
    """Return the floor of the zone's device, or else that of its first signal."""
    device = dr.async_get(hass).async_get(zone.device_id)
    own = ar.async_get(hass).async_get_area(device.area_id or "") if device else None
    area = own or place_of(hass, zone.config.sources[0].entity_id).area
    floor = fr.async_get(hass).async_get_floor(area.floor_id or "") if area else None
    return floor.name if floor else ""


def _quantity(hass: HomeAssistant, source: Source) -> str:
    """Return what a signal measures, in the same word for a sensor and for a thermostat."""
    if source.signal.is_temperature:
        return ""
    if source.attribute:
        return source.attribute.removeprefix("current_")
    state = hass.states.get(source.entity_id)
    return str(state.attributes.get(ATTR_DEVICE_CLASS, "")) if state else ""
