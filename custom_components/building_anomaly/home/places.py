"""Where entities are."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er


def device_of(hass: HomeAssistant, entity_id: str) -> dr.DeviceEntry | None:
    """Return an entity's device."""
    entity = er.async_get(hass).async_get(entity_id)
    return dr.async_get(hass).async_get(entity.device_id or "") if entity else None


def area_of(hass: HomeAssistant, entity_id: str) -> ar.AreaEntry | None:
    """Return the area that an entity is in, or else that of its device."""
    holders = er.async_get(hass).async_get(entity_id), device_of(hass, entity_id)
    area_id = next((holder.area_id for holder in holders if holder and holder.area_id), "")
    return ar.async_get(hass).async_get_area(area_id)
