"""What the building's dialog stores, and what the building and its zones take from it."""

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.config import (
    BuildingConfig,
    ZoneConfig,
    ignores_notices,
)
from tests.integration.home import CELSIUS, OUTDOOR, ROOM, VALVE
from tests.integration.test_config_flow import THERMOSTAT, roles, start, submit, suggestions
from tests.integration.texts import form_message

STATES = {
    "climate.hall": ("heat", THERMOSTAT | {"hvac_modes": ["heat", "cool"]}),
    "climate.mute": ("heat", {"current_temperature": 20, "hvac_modes": ["heat"]}),
    "weather.home": ("sunny", {"temperature": 4, "temperature_unit": "°C", "cloud_coverage": 5}),
    "weather.plain": ("sunny", {"temperature": 4, "temperature_unit": "°C"}),
    "sensor.flow": ("113", CELSIUS | {"unit_of_measurement": "°F"}),
    "binary_sensor.flame": ("on", {}),
    "sensor.humidity": ("45", {"unit_of_measurement": "%"}),
}
EVERYTHING = {
    "outdoor": OUTDOOR,
    "weather": "weather.home",
    "thermostat": "climate.hall",
    "flow": "sensor.flow",
    "burner": "binary_sensor.flame",
}


@pytest.fixture
async def building(young):
    er.async_get(young.hass).async_get_or_create("sensor", "test", "1", suggested_object_id="flow")
    for entity_id, state in STATES.items():
        young.hass.states.async_set(entity_id, *state)
    return young


async def reconfigure(home, answers):
    return await submit(home, await home.entry.start_reconfigure_flow(home.hass), answers)


def config(home):
    return BuildingConfig.combine(home.hass, home.entry.data)


def zone_roles(home, answers):
    zone = ZoneConfig.combine(home.hass, home.entry.data, "Room", home.zone_data(answers))
    return roles(zone.sources)


async def test_the_building_reads_its_plant_and_no_zone_does(building):
    running = building.zone()
    await reconfigure(building, {k: v for k, v in EVERYTHING.items() if k != "thermostat"})

    built = config(building).build()
    assert {s.name: (s.role, s.unit) for s in built.signals} == {
        OUTDOOR: ("outdoor", "°C"),
        "sensor.flow": ("flow", "°C"),
        "binary_sensor.flame": ("burner", ""),
        "weather.home.cloud_coverage": ("cloud_cover", "%"),
    }
    assert (built.timezone, built.latitude) == ("Europe/Berlin", building.hass.config.latitude)
    assert building.zone().config.sources == running.config.sources


async def test_the_dialog_shows_what_is_stored_and_can_remove_it(building):
    await reconfigure(building, EVERYTHING)
    form = await building.entry.start_reconfigure_flow(building.hass)
    assert suggestions(form).items() >= EVERYTHING.items()

    await submit(building, form, {"outdoor": OUTDOOR})
    assert roles(config(building).sources) == {OUTDOOR: "outdoor"}


async def test_weather_as_the_outdoor_temperature_gives_the_cloud_cover_too(building):
    await reconfigure(building, {"outdoor": "weather.home"})
    assert roles(config(building).sources)["weather.home.cloud_coverage"] == "cloud_cover"


async def test_a_home_that_was_never_placed_has_no_place(building):
    building.hass.config.latitude = building.hass.config.longitude = 0
    assert config(building).build().latitude is None


async def test_a_renamed_flow_sensor_is_followed(building):
    await reconfigure(building, EVERYTHING)
    er.async_get(building.hass).async_update_entity("sensor.flow", new_entity_id="sensor.supply")
    await building.settle()
    assert roles(config(building).sources)["sensor.supply"] == "flow"


async def test_rooms_share_the_central_thermostat_unless_they_have_their_own_signal(building):
    await reconfigure(building, {"thermostat": "climate.hall"})

    cooling = {"climate.hall.cooling": "cooling"}
    assert zone_roles(building, {"temperature": ROOM}) == cooling | {
        ROOM: "state",
        "climate.hall.heating": "heating",
    }
    assert roles(building.zone().config.sources) == cooling | {ROOM: "state", VALVE: "heating"}
    assert zone_roles(building, {"signals": {"states": [VALVE]}}) == {VALVE: "state"}


async def test_a_witness_moves_no_other_column(building):
    answers = {"temperature": ROOM, "signals": {"humidity": "sensor.humidity"}}
    assert list(zone_roles(building, answers)) == [ROOM, OUTDOOR, "sensor.humidity"]


async def test_bad_choices_are_refused_by_name(building):
    for answers, message in [
        ({"thermostat": "climate.mute"}, "climate.mute does not report when it heats"),
        ({"flow": "sensor.humidity"}, "sensor.humidity does not report a temperature"),
        ({"weather": "weather.plain"}, "weather.plain has no attribute cloud_coverage"),
        ({"outdoor": OUTDOOR, "flow": OUTDOOR}, f"{OUTDOOR} is chosen twice"),
    ]:
        assert message in form_message(await reconfigure(building, answers), "config")


async def test_ignoring_notices_is_suggested_to_a_new_building(home):
    form = await start(home)
    answers = {"ignore_notices": suggestions(form)["ignore_notices"]}
    assert ignores_notices((await submit(home, form, answers))["result"].data)


async def test_a_building_from_before_the_setting_keeps_its_notices_until_told(young):
    for answers, expected in [({}, False), ({"ignore_notices": True}, True), ({}, True)]:
        await reconfigure(young, answers)
        assert ignores_notices(young.entry.data) is expected
    await reconfigure(young, {"ignore_notices": False})
    assert not ignores_notices(young.entry.data)


def add_phone(hass, name, **app_data):
    (app := MockConfigEntry(domain="mobile_app", data={"app_data": app_data})).add_to_hass(hass)
    identifiers = {("mobile_app", name)}
    return dr.async_get(hass).async_get_or_create(
        config_entry_id=app.entry_id, identifiers=identifiers
    )


async def test_phones_that_take_notifications_are_suggested_to_a_new_building(home):
    phone = add_phone(home.hass, "phone", push_websocket_channel=True)
    add_phone(home.hass, "tablet")
    form = await start(home)

    answers = {key: suggestions(form)[key] for key in ("phones", "weekly_summary")}
    entry = (await submit(home, form, answers))["result"]

    assert entry.data["notify"] == {"phones": [phone.id], "entities": [], "weekly_summary": True}


async def test_recipients_outlast_a_renaming_and_can_be_removed(young):
    registry = er.async_get(young.hass)
    add_phone(young.hass, "phone", push_websocket_channel=True)
    chat = registry.async_get_or_create("notify", "test", "chat")
    await reconfigure(young, {"notify_entities": [chat.entity_id]})
    registry.async_update_entity(chat.entity_id, new_entity_id="notify.family")

    form = await young.entry.start_reconfigure_flow(young.hass)
    assert suggestions(form)["notify_entities"] == ["notify.family"]
    assert "phones" not in suggestions(form)

    await submit(young, form, {})
    assert young.entry.data["notify"] == {}
