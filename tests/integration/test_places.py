"""The area of an entity."""

from unittest.mock import patch

from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.home.places import place_of


async def test_an_entity_is_in_its_own_area_or_its_device_s_or_that_of_the_device_s_parent(hass):
    areas, devices, entities = ar.async_get(hass), dr.async_get(hass), er.async_get(hass)
    (entry := MockConfigEntry()).add_to_hass(hass)
    parent, child = (
        devices.async_get_or_create(config_entry_id=entry.entry_id, identifiers={("test", name)})
        for name in ("parent", "child")
    )
    sensor = entities.async_get_or_create(
        "sensor", "test", "probe", device_id=child.id, original_name="Probe"
    ).entity_id
    devices.async_update_device(parent.id, area_id=areas.async_create("Cellar").id)
    assert place_of(hass, sensor).area is None

    # The oldest Home Assistant has no child devices.
    with patch.object(dr.DeviceEntry, "parent_device_id", parent.id, create=True):
        assert place_of(hass, sensor).area.name == "Cellar"
        devices.async_update_device(child.id, area_id=areas.async_create("Hall").id)
        assert place_of(hass, sensor).area.name == "Hall"
        entities.async_update_entity(sensor, area_id=areas.async_create("Loft").id)
        assert place_of(hass, sensor).area.name == "Loft"
