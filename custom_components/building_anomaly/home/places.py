"""Where entities are."""

from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er


class Place(NamedTuple):
    """What the registries say of an entity's surroundings."""

    area: ar.AreaEntry | None  # its own, or else its device's
    device_name: str | None
    labels: set[str]  # of the entity, its device and its area


def place_of(hass: HomeAssistant, entity_id: str) -> Place:
    """Return an entity's place."""
    devices, entity = dr.async_get(hass), er.async_get(hass).async_get(entity_id)
    device = devices.async_get(entity.device_id or "") if entity else None
    # Later Home Assistants have child devices, which are in their parent's area by default.
    parent = devices.async_get(getattr(device, "parent_device_id", ""))
    area_id = next((part.area_id for part in (entity, device, parent) if part and part.area_id), "")
    area = ar.async_get(hass).async_get_area(area_id)
    labels = {label for part in (entity, device, area) if part for label in part.labels}
    return Place(area, (device.name_by_user or device.name) if device else None, labels)
