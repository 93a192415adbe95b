"""Better signals are offered to the zones that exist, and never taken for them."""

import pytest
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.setup import async_setup_component

from custom_components.building_anomaly.config import stored_sources
from custom_components.building_anomaly.const import DOMAIN
from custom_components.building_anomaly.flows.offers import async_find_offers
from tests.integration.devices import (
    HUMIDITY,
    WATTS,
    WINDOW,
    Device,
    boiler,
    car,
    thermometer,
    weather,
    zigbee_valve,
)
from tests.integration.test_config_flow import roles, suggestions

AS_FIRST_CHOSEN = {
    "thermostat": "climate.left",
    "temperature": "sensor.right_local_temperature",
    "signals": {
        "heating": "sensor.left_pi_heating_demand",
        "exclude": ["binary_sensor.left_window"],
    },
}


@pytest.fixture
async def study(home):
    """A room with two radiators, and a car for the weather."""
    assert await async_setup_component(home.hass, "repairs", {})
    zigbee_valve(home.hass, "Left", "Office").add("binary_sensor", "Window", "off", WINDOW)
    zigbee_valve(home.hass, "Right", "Office")
    thermometer(home.hass, "Wall", "Office").add("sensor", "Humidity", 45, HUMIDITY)
    car(home.hass)
    weather(home.hass)
    await home.set_up(AS_FIRST_CHOSEN, outdoor="sensor.blue_outside_temperature")
    return home


async def open_repair(home):
    data = {"issue_id": home.issues["better_signals"].issue_id}
    return await repairs_flow_manager(home.hass).async_init(DOMAIN, data=data)


async def take(home, form, answers):
    await repairs_flow_manager(home.hass).async_configure(form["flow_id"], answers)
    await home.settle()


def signals(home):
    return roles(home.zone().config.sources)


async def test_the_offers_are_shown_by_name_and_change_nothing_until_taken(study):
    form = await open_repair(study)
    assert [o["label"] for o in form["data_schema"].schema["offers"].config["options"]] == [
        "Home (outdoor temperature: Blue Outside temperature → Forecast)",
        "Office (temperature: Right Local temperature → Wall Temperature"
        " · heating: Left Pi heating demand → Left Pi heating demand + Right Pi heating demand"
        " · target: Left → Left + Right · humidity: Wall Humidity"
        " · window contact: Left Window → none)",
    ]
    assert study.entry.subentries["office"].data == study.zone_data(AS_FIRST_CHOSEN)

    await take(study, form, suggestions(form))

    assert signals(study) == {
        "sensor.wall_temperature": "state",
        "sensor.left_pi_heating_demand+sensor.right_pi_heating_demand": "heating",
        "climate.left.temperature+climate.right.temperature": "setpoint",
        "weather.forecast.temperature": "outdoor",
        "sensor.wall_humidity": "humidity",
    }
    assert study.issues == {}


async def test_only_what_is_ticked_is_taken(study):
    await take(study, await open_repair(study), {"offers": ["building"]})
    assert roles(stored_sources(study.entry.data)) == {"weather.forecast.temperature": "outdoor"}
    assert study.entry.subentries["office"].data == study.zone_data(AS_FIRST_CHOSEN)


async def test_what_was_declined_is_not_asked_again_after_it_has_lapsed_for_a_while(study):
    await take(study, await open_repair(study), {"offers": ["building"]})
    thermostat = study.hass.states.get("climate.right")
    for state in ("unavailable", thermostat.state):
        study.hass.states.async_set("climate.right", state, thermostat.attributes)
        await study.reload()
        assert study.issues["better_signals"].dismissed_version


async def test_a_zone_that_was_changed_while_the_dialog_was_open_stays(study):
    form = await open_repair(study)
    await study.change_zone({"thermostat": "climate.right"})
    await take(study, form, {"offers": ["office"]})
    assert "climate.right.current_temperature" in signals(study)


async def test_an_offer_that_has_lapsed_closes_its_issue(study):
    for entity_id in ("climate.right", "sensor.blue_outside_temperature"):
        study.hass.states.async_remove(entity_id)
    study.hass.states.async_set("climate.left", "unavailable")
    assert (await open_repair(study))["reason"] == "nothing_better"
    assert study.issues == {}


async def test_nothing_is_offered_while_a_thermostat_is_away(study):
    study.hass.states.async_set("climate.right", "unavailable")
    assert [offer.title for offer in await async_find_offers(study.hass, study.entry)] == ["Home"]


async def test_choices_of_one_s_own_are_left_alone(home):
    thermometer(home.hass, "Wall", "Office")
    zigbee_valve(home.hass, "Left", "Office")
    Device(home.hass, "Meter", "Office").add("sensor", "Power", 500, WATTS)
    thermometer(home.hass, "Shelf", "Kitchen")
    thermometer(home.hass, "Fridge", "Kitchen", 5)
    own = {"thermostat": "climate.left", "temperature": "sensor.wall_temperature"}
    await home.set_up(own | {"signals": {"heating": "sensor.meter_power"}}, outdoor=None)
    home.add_zone("Fridge", {"temperature": "sensor.fridge_temperature"})
    await home.settle()
    assert home.issues == {}

    home.hass.config_entries.async_update_subentry(
        home.entry, home.entry.subentries["fridge"], title="Kitchen"
    )
    boiler(home.hass)
    offers = await async_find_offers(home.hass, home.entry)
    assert {o.title: [swap.role for swap in o.swaps] for o in offers} == {
        "Home": ["flow", "burner"],
        "Kitchen": ["state"],
    }
