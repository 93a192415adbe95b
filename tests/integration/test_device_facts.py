"""What a zone tells the engine of its devices: the heating's power, and what is a contact."""

import numpy as np
import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.config import to_stored
from custom_components.building_anomaly.engine import Role
from custom_components.building_anomaly.flows.zone_form import to_answers
from custom_components.building_anomaly.home.choices import choose
from tests.integration.home import ROOM, SENSORS, VALVE, at


async def signals(home):
    return {s.name: s for s in await home.zone().async_read(lambda monitor: monitor.zone.signals)}


async def contacts(home):
    return {name for name, signal in (await signals(home)).items() if signal.contact}


async def reconfigure(home, answers):
    flows = home.hass.config_entries.subentries
    context = {"source": "reconfigure", "subentry_id": "office"}
    form = await flows.async_init((home.entry.entry_id, "zone"), context=context)
    result = await flows.async_configure(form["flow_id"], answers)
    await home.settle()
    return result


async def test_the_heating_s_power_takes_effect_and_keeps_the_history(young):
    before = await young.history(at(0), at(2))
    await young.purge(keep_days=0)
    answers = {"name": "Office", "temperature": ROOM}
    for power in ({"heating_kw": 1.5}, {"heating_kw": 2}, {}):
        given = {"heating": [VALVE], **power}
        await reconfigure(young, answers | {"signals": given})
        assert (await signals(young))[VALVE].kilowatts == power.get("heating_kw")
        assert to_answers("Office", young.entry.subentries["office"].data)["signals"] == given
    np.testing.assert_equal(await young.history(at(0), at(2)), before)

    refused = await reconfigure(young, answers | {"signals": {"heating_kw": 2}})
    assert refused["errors"] == {"base": "power_without_heating"}


@pytest.mark.parametrize(("unit", "kind"), [("W", "measurement"), ("kWh", "total_increasing")])
async def test_the_unit_of_a_metered_heating_reaches_the_engine(young, unit, kind):
    attributes = {"unit_of_measurement": unit, "state_class": kind}
    young.hass.states.async_set("sensor.heater", "3", attributes)
    await young.change_zone(SENSORS | {"signals": {"heating": "sensor.heater"}})
    heater = (await signals(young))["sensor.heater"]
    assert (heater.unit, heater.counter) == (unit, unit == "kWh")


async def test_only_a_room_s_own_openings_are_contacts_even_before_they_have_states(young):
    hass, registry = young.hass, er.async_get(young.hass)
    (maker := MockConfigEntry(domain="maker")).add_to_hass(hass)
    valve = dr.async_get(hass).async_get_or_create(
        config_entry_id=maker.entry_id, identifiers={("maker", "valve")}
    )
    registry.async_get_or_create("climate", "maker", "valve", device_id=valve.id)
    kinds = {"sash": "window", "inferred": "window", "plain": None, "loose": "door", "hall": "door"}
    for name, kind in kinds.items():
        if name != "loose":
            device = valve.id if name == "inferred" else None
            fields = {"original_device_class": kind, "device_id": device}
            registry.async_get_or_create(
                "binary_sensor", "maker", name, suggested_object_id=name, **fields
            )
        hass.states.async_set(f"binary_sensor.{name}", "off", {"device_class": kind})
    *own, hall = (f"binary_sensor.{name}" for name in kinds)
    shared = [*young.entry.data["sources"], choose(hass, hall, Role.EXCLUDE).as_dict()]
    hass.config_entries.async_update_entry(young.entry, data=to_stored([]) | {"sources": shared})
    await young.change_zone(SENSORS | {"signals": {"heating": VALVE, "exclude": own}})
    for entity_id in own:
        hass.states.async_remove(entity_id)
    await young.reload()
    assert await contacts(young) == {"binary_sensor.sash", "binary_sensor.loose"}

    registry.async_update_entity("binary_sensor.plain", device_class="opening")
    registry.async_update_entity("binary_sensor.sash", device_class="occupancy")
    await young.settle()
    assert await contacts(young) == {"binary_sensor.plain", "binary_sensor.loose"}
