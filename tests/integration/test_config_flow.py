"""The building's dialog, and the rooms that it proposes."""

import pytest
from homeassistant.const import EntityCategory
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.config import stored_sources
from custom_components.building_anomaly.const import DOMAIN
from custom_components.building_anomaly.flows import proposals
from custom_components.building_anomaly.flows import zone as zone_flow
from tests.integration.home import CELSIUS, OUTDOOR
from tests.integration.texts import form_message

PERCENT = {"unit_of_measurement": "%"}
WINDOW = {"device_class": "window"}
THERMOSTAT = {
    "current_temperature": 20,
    "temperature": 21,
    "hvac_action": "idle",
    "hvac_modes": ["heat", "off"],
}


@pytest.fixture
def add(home):
    """Adds an entity. Its area is that of its device, if it has one."""
    hass, owner = home.hass, MockConfigEntry(domain="test")
    owner.add_to_hass(hass)

    def add(entity_id, attributes, area=None, *, state=None, device=None, name=None, **fields):
        domain, key = entity_id.split(".")
        area_id = area and ar.async_get(hass).async_get_or_create(area).id
        if device:
            devices = dr.async_get(hass)
            made = devices.async_get_or_create(
                config_entry_id=owner.entry_id, identifiers={("test", device)}
            )
            fields["device_id"] = devices.async_update_device(made.id, area_id=area_id).id
        registry = er.async_get(hass)
        registry.async_get_or_create(domain, "test", key, suggested_object_id=key, **fields)
        registry.async_update_entity(entity_id, area_id=None if device else area_id)
        state = state or {"climate": "heat", "binary_sensor": "off"}.get(domain, "20")
        hass.states.async_set(entity_id, state, attributes | {"friendly_name": name or key})

    return add


def roles(sources):
    return {source.name: source.role.value for source in sources}


def proposed(home):
    return {room.title: roles(room.sources) for room in proposals.find_rooms(home.hass)}


def zones(entry):
    return {zone.title: roles(stored_sources(zone.data)) for zone in entry.subentries.values()}


def suggestions(form):
    fields = form["data_schema"].schema
    return {str(key): key.description["suggested_value"] for key in fields if key.description}


def offered(form):
    return [option["label"] for option in form["data_schema"].schema["rooms"].config["options"]]


async def start(home):
    return await home.hass.config_entries.flow.async_init(DOMAIN, context={"source": "user"})


async def submit(home, form, answers):
    result = await home.hass.config_entries.flow.async_configure(form["flow_id"], answers)
    await home.settle()
    return result


async def test_submitting_what_is_suggested_sets_every_room_up(home, add):
    add("climate.trv", THERMOSTAT, "Study", device="trv")
    add("sensor.trv_local_temperature", CELSIUS, "Study", device="trv")
    add("sensor.trv_valve", PERCENT, "Study", device="trv")
    add("sensor.trv_battery", PERCENT | {"device_class": "battery"}, "Study", device="trv")
    add("sensor.wall", CELSIUS, "Study", device="wall")
    add("binary_sensor.left", WINDOW, "Study")
    add("binary_sensor.entrance", {"device_class": "door"}, "Study")
    add("sensor.shelf", CELSIUS, "Boiler room")
    add("sensor.mystery", CELSIUS)
    add("sensor.north", CELSIUS, "Garden")

    form = await start(home)
    assert offered(form) == [
        "Boiler room (temperature: shelf)",
        "Mystery (please check · temperature: mystery)",
        "Study (temperature: wall · heating: trv_valve · target: trv · window contact: left)",
    ]
    entry = (await submit(home, form, suggestions(form)))["result"]

    assert roles(stored_sources(entry.data)) == {"sensor.north": "outdoor"}
    assert zones(entry) == {
        "Boiler room": {"sensor.shelf": "state"},
        "Study": {
            "sensor.wall": "state",
            "sensor.trv_valve": "heating",
            "climate.trv.temperature": "setpoint",
            "binary_sensor.left": "exclude",
        },
    }
    assert home.state("sensor.study_status") != "starting"


async def test_unticked_rooms_and_declined_contacts_are_left_out(home, add):
    add("sensor.a", CELSIUS, "Hall")
    add("binary_sensor.hall_fenster", {"device_class": "opening"}, "Hall")
    add("sensor.b", CELSIUS, "Loft")

    result = await submit(home, await start(home), {"rooms": ["hall"], "contacts": False})

    assert zones(result["result"]) == {"Hall": {"sensor.a": "state"}}


async def test_home_without_rooms_is_set_up_all_the_same(home):
    form = await start(home)
    assert "rooms" not in form["data_schema"].schema
    assert zones((await submit(home, form, {}))["result"]) == {}


@pytest.mark.parametrize(
    ("title", "temperature", "valve", "target"),
    [
        ("Guest room", "Guest room temperature", "Guest room radiator valve", "Guest room target"),
        ("Bad", "Bad Raumtemperatur", "Bad Ventilstellung", "Bad Solltemperatur"),
        (
            "ROOM 112",
            "ROOM-112_SEN.T_AIR_MEA.T_AI",
            "ROOM-112_VAL_WS.H_MEA.POS_AI",
            "ROOM-112_CTRL_AIR_SP.T_AO",
        ),
    ],
)
async def test_without_areas_names_say_what_belongs_together(
    home, add, title, temperature, valve, target
):
    add("sensor.x1", CELSIUS, name=temperature)
    add("sensor.x2", PERCENT, name=valve)
    add("number.x3", CELSIUS, name=target)
    add("sensor.x4", PERCENT, name="ROOM-113_VAL_WS.H_MEA.POS_AI")

    expected = {"sensor.x1": "state", "sensor.x2": "heating", "number.x3": "setpoint"}
    assert proposed(home) == {title: expected}


async def test_entity_without_an_area_joins_the_area_that_it_names(home, add):
    add("sensor.thermometer", CELSIUS, "Living room")
    add("valve.living_room_radiator", {"current_position": 40}, state="open")
    add("valve.living_room_tap", {}, state="open")

    assert proposed(home)["Living room"] == {
        "sensor.thermometer": "state",
        "valve.living_room_radiator.current_position": "heating",
    }


async def test_sensor_in_the_settings_of_the_area_wins_whatever_its_name(home, add):
    add("sensor.a", CELSIUS, "Hall")
    add("sensor.eco_cube", CELSIUS, "Hall")
    add("climate.eco", THERMOSTAT, "Hall")
    ar.async_get(home.hass).async_update("hall", temperature_entity_id="sensor.eco_cube")

    assert proposed(home)["Hall"] == {
        "sensor.eco_cube": "state",
        "climate.eco.heating": "heating",
        "climate.eco.temperature": "setpoint",
        "sensor.a": "second_thermometer",
    }


async def test_valve_attribute_of_a_thermostat_beats_its_action(home, add):
    add("climate.trv", THERMOSTAT | {"pi_heating_demand": 30}, "Hall")
    assert proposed(home)["Hall"]["climate.trv.pi_heating_demand"] == "heating"


async def test_what_does_not_measure_room_air_makes_no_room(home, add):
    add("sensor.fridge_temperature", CELSIUS, "Kitchen")
    add("sensor.plug", CELSIUS, "Kitchen", entity_category=EntityCategory.DIAGNOSTIC)
    add("sensor.lamp", {"unit_of_measurement": "K"}, "Kitchen")
    add("number.threshold", CELSIUS, "Kitchen")
    add("climate.hot_water", THERMOSTAT, "Kitchen")
    add("climate.blind", THERMOSTAT | {"current_temperature": None}, "Hall")
    add("climate.gone", {}, "Loft", state="unavailable")

    assert proposed(home) == {}


async def test_outdoor_sensor_beats_the_weather_unless_it_is_silent(home, add):
    add("weather.home", {"temperature": 4, "temperature_unit": "°C"}, state="cloudy")
    add("sensor.outdoor_dew_point", CELSIUS)
    add("sensor.sofa", CELSIUS, "Garden room")
    assert proposals.find_outdoor(home.hass) == "weather.home"
    add("sensor.t1", CELSIUS, name="Außentemperatur")
    assert proposals.find_outdoor(home.hass) == "sensor.t1"
    home.hass.states.async_set("sensor.t1", "unavailable", home.attributes("sensor.t1"))
    assert proposals.find_outdoor(home.hass) == "weather.home"


async def test_room_that_vanishes_while_the_dialog_is_open_is_refused(home, add):
    add("sensor.a", CELSIUS, "Hall")
    add("sensor.b", CELSIUS, "Loft")
    form = await start(home)
    home.hass.states.async_remove("sensor.b")

    form = await submit(home, form, suggestions(form) | {"outdoor": "sensor.a"})

    assert "no longer available" in form_message(form, "config")
    assert suggestions(form)["rooms"] == ["hall"]


@pytest.mark.parametrize(
    ("limit", "message"), [("MAX_ZONES", "at most 0 zones"), ("MAX_SIGNALS", "more than 0 signals")]
)
async def test_limits_hold_for_proposed_rooms(home, add, monkeypatch, limit, message):
    add("sensor.a", CELSIUS, "Hall")
    monkeypatch.setattr(proposals, limit, 0)
    form = await submit(home, await start(home), {"rooms": ["hall"]})
    assert message in form_message(form, "config")


async def test_reconfiguring_changes_the_building_and_adds_only_new_rooms(young, add):
    add("sensor.a", CELSIUS, "Hall")
    add("input_boolean.holiday", {}, state="off")
    form = await young.entry.start_reconfigure_flow(young.hass)
    assert offered(form) == ["Hall (temperature: a)"]
    before = {"rooms": [], "outdoor": OUTDOOR, "exclude": [], "false_alarm_days": "90"}
    assert suggestions(form) == before | {"meters": []}

    changes = {"rooms": ["hall"], "false_alarm_days": "7", "exclude": ["input_boolean.holiday"]}
    assert (await submit(young, form, before | changes))["reason"] == "reconfigure_successful"

    configs = {zone.title: zone.config for zone in young.entry.runtime_data.zones.values()}
    assert configs.keys() == {"Office", "Hall"}
    for config in configs.values():
        assert config.settings["false_alarm_days"] == 7
        assert roles(config.sources)["input_boolean.holiday"] == "exclude"


async def test_reconfiguring_refuses_what_a_zone_could_not_take(young, add, monkeypatch):
    add("input_boolean.holiday", {}, state="off")
    monkeypatch.setattr(zone_flow, "MAX_SIGNALS", 3)
    form = await young.entry.start_reconfigure_flow(young.hass)

    form = await submit(young, form, {"outdoor": OUTDOOR, "exclude": ["input_boolean.holiday"]})

    assert "Office would have more than 3 signals" in form_message(form, "config")
    assert roles(stored_sources(young.entry.data)) == {OUTDOOR: "outdoor"}
