"""What is proposed for the devices that people have."""

from unittest.mock import patch

import pytest
from homeassistant.exceptions import ServiceValidationError
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import floor_registry as fr
from homeassistant.setup import async_setup_component
from sqlalchemy.exc import SQLAlchemyError

from custom_components.building_anomaly.config import stored_sources, to_stored
from custom_components.building_anomaly.flows import proposals, zone_form
from custom_components.building_anomaly.flows.discovery import recall
from custom_components.building_anomaly.flows.discovery.recall import async_recall
from custom_components.building_anomaly.flows.proposals import find_building, find_rooms
from tests.integration.devices import (
    CO2,
    CONFIG,
    DIAGNOSTIC,
    HEATS,
    HUMIDITY,
    PERCENT,
    SPLIT,
    WATTS,
    WINDOW,
    Device,
    boiler,
    car,
    plain_valve,
    thermometer,
    weather,
    without,
    zigbee_valve,
)
from tests.integration.home import CELSIUS, at
from tests.integration.test_config_flow import offered, start, submit, suggestions
from tests.integration.test_field_conditions import add_statistics

WALL = "sensor.wall_temperature"


def rooms(hass):
    """Return each room's signals by role, once its form is known to lead back to them."""
    found = {}
    for room in find_rooms(hass):
        sources = [*room.sources, *room.contacts]
        answers = zone_form.to_answers(room.title, to_stored(sources))
        again = zone_form.to_sources(hass, answers, room.choice.attributes, sources)
        assert set(again) == set(sources)
        found[room.title] = {source.role.value: source.name for source in sources}
    return found


def ticked(hass):
    return [room.title for room in find_rooms(hass) if room.likely]


async def test_two_radiators_heat_together_and_the_wall_thermometer_is_watched(hass):
    zigbee_valve(hass, "Left", "Study")
    zigbee_valve(hass, "Right", "Study")
    thermometer(hass, "Wall", "Study")

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "sensor.left_pi_heating_demand+sensor.right_pi_heating_demand",
        "setpoint": "climate.left.temperature+climate.right.temperature",
    }
    assert ticked(hass) == ["Study"]


async def test_entities_without_devices_are_ranked_by_their_names(hass):
    ar.async_get(hass).async_create("Salon")
    for entity_id, name, state, attributes in [
        ("climate.a", "Salon chauffage", "heat", HEATS),
        ("sensor.a", "Salon chauffage Local temperature", "21", CELSIUS),
        ("sensor.b", "Salon chauffage Batterie", "80", PERCENT),
        ("sensor.c", "Salon chauffage Ouverture vanne", "30", PERCENT),
        ("sensor.d", "Salon température", "20", CELSIUS),
        ("sensor.e", "Température extérieure", "12", CELSIUS),
        ("binary_sensor.a", "Salon fenêtre", "off", {}),
    ]:
        hass.states.async_set(entity_id, state, attributes | {"friendly_name": name})

    assert rooms(hass)["Salon"] == {
        "state": "sensor.d",
        "heating": "sensor.c",
        "setpoint": "climate.a.temperature",
        "exclude": "binary_sensor.a",
    }
    assert find_building(hass) == {"outdoor": "sensor.e"}


async def test_valves_that_tell_different_things_are_combined_all_the_same(hass):
    plain_valve(hass, "Left", "Study")
    zigbee_valve(hass, "Right", "Study")
    assert rooms(hass)["Study"]["heating"] == "sensor.right_pi_heating_demand+climate.left.heating"


async def test_homematic_has_its_thermostat_on_a_group_and_its_valve_on_the_radiator(hass):
    Device(hass, "Group", "Study", "homematicip_cloud", "HmIP-Heating-Group").climate()
    radiator = Device(hass, "A", "Study", "homematicip_cloud")
    radiator.temperature(21).percent("Heating")
    Device(hass, "Wall", "Study", "homematicip_cloud").temperature(20.5)

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "sensor.a_heating",
        "setpoint": "climate.group.temperature",
    }


@pytest.mark.parametrize("attributes", [SPLIT, without(SPLIT, "hvac_action")])
async def test_the_valve_heats_and_the_air_conditioner_cools(hass, attributes):
    Device(hass, "Aircon", "Study").climate(attributes, "off")
    plain_valve(hass, "Valve", "Study")
    thermometer(hass, "Wall", "Study")

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "climate.valve.heating",
        "cooling": "climate.aircon.cooling",
        "setpoint": "climate.valve.temperature+climate.aircon.temperature",
    }


async def test_an_air_conditioner_heats_if_it_is_alone_or_set_to(hass):
    Device(hass, "Alone", "Loft").climate(SPLIT, "off")
    Device(hass, "Aircon", "Study").climate(SPLIT, "heat")
    plain_valve(hass, "Valve", "Study")

    assert rooms(hass)["Loft"]["heating"] == "climate.alone.heating"
    assert rooms(hass)["Study"]["heating"] == "climate.aircon.heating+climate.valve.heating"


@pytest.mark.parametrize("platform", ["versatile_thermostat", "a_fork_of_it"])
async def test_versatile_thermostat_gives_the_target_and_none_of_its_smoothed_values(
    hass, platform
):
    plain_valve(hass, "Valve", "Study")
    thermometer(hass, "Wall", "Study")
    versatile = Device(hass, "Clever", "Study", platform).climate()
    versatile.temperature(20.4, "EMA temperature").temperature(22, "Regulated temperature")
    versatile.add("binary_sensor", "Window state", "off", WINDOW)

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "climate.valve.heating",
        "setpoint": "climate.clever.temperature",
    }


async def test_better_thermostat_s_percentage_of_sun_is_no_valve(hass):
    plain_valve(hass, "Valve", "Guest room")
    thermometer(hass, "Wall", "Guest room")
    better = Device(hass, "Guest heating", "Guest room", "better_thermostat").climate()
    better.temperature(20.4, "Temperature EMA").percent("Sun Intensity Heatup", 0, **DIAGNOSTIC)

    assert rooms(hass)["Guest room"] == {
        "state": WALL,
        "heating": "climate.valve.heating",
        "setpoint": "climate.guest_heating.temperature",
    }


async def test_a_virtual_thermostat_s_settings_tell_its_room_and_its_thermometer(hass):
    plain_valve(hass, "Valve", "Study")
    thermometer(hass, "Another", "Study")
    thermometer(hass, "Wall", None)
    thermometer(hass, "North", "Garden", 3)
    settings = {
        "thermostat": [{"trv": "climate.valve"}],
        "temperature_sensor": WALL,
        "outdoor_sensor": "sensor.north_temperature",
    }
    Device(hass, "Clever", None, "unheard_of", settings=settings).climate().temperature(20, "Glatt")

    assert rooms(hass) == {
        "Study": {
            "state": WALL,
            "heating": "climate.valve.heating",
            "setpoint": "climate.clever.temperature",
            "second_thermometer": "sensor.another_temperature",
        }
    }


async def test_the_real_generic_thermostat_heats_its_room_and_no_other(hass):
    thermometer(hass, "Wall", "Study")
    thermometer(hass, "Shelf", "Hall")
    hass.states.async_set("switch.heater", "off")
    config = {"name": "Study", "unique_id": "1", "heater": "switch.heater", "target_sensor": WALL}
    config = {"climate": {"platform": "generic_thermostat", **config}}
    assert await async_setup_component(hass, "climate", config)
    await hass.async_block_till_done()

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "climate.study.heating",
        "setpoint": "climate.study.temperature",
    }
    assert "thermostat" not in find_building(hass)


VALVES = {
    "Bosch under Zigbee2MQTT": ("number", "Pi heating demand", {}),
    "Tuya": ("sensor", "Position", {}),
    "Shelly": ("number", "Ventilstellung", CONFIG | {"translation_key": "valve_position"}),
    "Matter in Finnish": ("sensor", "Lämmöntarve", {"translation_key": "pi_heating_demand"}),
    "tado in Greek": ("sensor", "Θέρμανση", {"translation_key": "heating"}),
    "renamed": ("sensor", "Mine", {"key": "pi_heating_demand_zigbee2mqtt"}),
    "Homematic by its CCU": ("sensor", "Level", DIAGNOSTIC),
    "French": ("sensor", "Ouverture de la vanne", {}),
}


async def test_a_valve_s_percentage_beats_on_and_off(hass):
    for number, (domain, name, fields) in enumerate(VALVES.values()):
        device = Device(hass, f"Head {number}", f"Room {number}").climate()
        device.percent("Battery level", 80).percent(name, domain=domain, **fields)

    for (brand, (domain, name, _)), room in zip(VALVES.items(), rooms(hass).values(), strict=True):
        state = hass.states.get(room["heating"])
        assert (state.domain, state.name[7:]) == (domain, name), brand


async def test_a_blind_s_position_is_no_valve(hass):
    thermometer(hass, "Wall", "Study")
    Device(hass, "Blind", "Study").percent("Position")
    assert rooms(hass)["Study"] == {"state": WALL}


async def test_netatmo_tells_the_demand_in_an_attribute_and_fritz_not_at_all(hass):
    Device(hass, "Netatmo", "Hall", "netatmo").climate(HEATS | {"heating_power_request": 30})
    fritz = Device(hass, "Fritz", "Loft", "fritzbox").climate(without(HEATS, "hvac_action"))
    fritz.temperature(21.5, **DIAGNOSTIC).temperature(16, "Eco temperature", **DIAGNOSTIC)
    fritz.add("binary_sensor", "Open window detected", "off", translation_key="window_open")

    assert rooms(hass)["Hall"]["heating"] == "climate.netatmo.heating_power_request"
    assert rooms(hass)["Loft"] == {
        "state": "climate.fritz.current_temperature",
        "setpoint": "climate.fritz.temperature",
    }


async def test_tado_has_all_on_one_device_and_its_window_flag_is_no_contact(hass):
    tado = Device(hass, "Zone", "Study", "tado").climate().temperature(21.5).percent("Heating")
    tado.add("sensor", "Humidity", 50, HUMIDITY).add("binary_sensor", "Window", "off", WINDOW)
    Device(hass, "Raam", "Study").add("binary_sensor", "Contact", "off", {"device_class": "door"})

    assert rooms(hass)["Study"] == {
        "state": "sensor.zone_temperature",
        "heating": "sensor.zone_heating",
        "setpoint": "climate.zone.temperature",
        "humidity": "sensor.zone_humidity",
        "exclude": "binary_sensor.raam_contact",
    }


def plant(hass):
    device = Device(hass, "Aloe", "Study").temperature(20)
    device.add("sensor", "Vocht", 30, PERCENT | {"device_class": "moisture"})


def printer(hass):
    Device(hass, "Ender", "Study").temperature(21, "Bed").temperature(21, "Nozzle")


def plug(hass):
    Device(hass, "Adapter", "Study").temperature(22).add("sensor", "Power", 5, WATTS)


NOT_AIR = {
    "plant": plant,
    "printer": printer,
    "plug": plug,
    "floor": lambda hass: Device(hass, "A", "Study").temperature(22, "Floor temperature"),
    "floor in Dutch": lambda hass: thermometer(hass, "Vloertemperatuur", "Study", 22),
    "fridge": lambda hass: thermometer(hass, "Koelkast", "Study", 20),
    "fridge in Turkish": lambda hass: thermometer(hass, "Buzdolabı", "Study", 4),
    "heated bed": lambda hass: thermometer(hass, "Tabla", "Study", 60),
}


@pytest.mark.parametrize("other", NOT_AIR.values(), ids=NOT_AIR)
async def test_what_is_not_the_air_is_never_ticked_and_loses_to_a_thermometer(hass, other):
    other(hass)
    assert ticked(hass) == []
    thermometer(hass, "Wall", "Study")
    assert rooms(hass) == {"Study": {"state": WALL}}
    assert ticked(hass) == ["Study"]


@pytest.mark.parametrize(
    "name", ["First floor", "LUMI lumi.weather", "Acurite CH2", "Max", "Balcony door", "Ida"]
)
async def test_a_name_that_only_sounds_like_something_else_is_still_the_air(hass, name):
    thermometer(hass, name, "Landing")
    assert ticked(hass) == ["Landing"]


async def test_thermometers_that_disagree_leave_the_room_unticked(hass):
    thermometer(hass, "Aaa", "Study", 27)
    thermometer(hass, "Wall", "Study")
    assert (rooms(hass)["Study"], ticked(hass)) == ({"state": WALL}, [])


async def test_the_air_s_quality_and_a_second_thermometer_bear_witness(hass):
    thermometer(hass, "Shelf", "Study")
    monitor = Device(hass, "Wall", "Study").temperature(21).add("sensor", "CO2", 600, CO2)
    monitor.add("sensor", "Humidity", 45, HUMIDITY)
    Device(hass, "Dryer", "Study").add("sensor", "Humidity", 80, HUMIDITY)

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "humidity": "sensor.wall_humidity",
        "co2": "sensor.wall_co2",
        "second_thermometer": "sensor.shelf_temperature",
    }


async def test_a_device_without_an_area_stays_together(hass):
    zigbee_valve(hass, "0x84fd27", None)
    assert [set(room) for room in rooms(hass).values()] == [{"state", "heating", "setpoint"}]


@pytest.mark.parametrize("area", [None, "Garage"])
async def test_a_car_is_neither_a_room_nor_the_weather(hass, area):
    device = car(hass, area)
    if area:
        device.add("sensor", "Kilometerstand", 12000, {"unit_of_measurement": "km"})
        device.add("binary_sensor", "Window", "on", WINDOW)
    assert (rooms(hass), find_building(hass)) == ({}, {})


async def test_an_air_conditioner_is_no_car_but_its_outdoor_unit_loses_to_the_forecast(hass):
    daikin = Device(hass, "Daikin", None, "daikin").climate(SPLIT, "off")
    daikin.temperature(21, "Inside temperature").temperature(6, "Outside temperature")
    assert list(rooms(hass)) == ["Daikin"]
    assert find_building(hass)["outdoor"] == "sensor.daikin_outside_temperature"
    weather(hass)
    assert find_building(hass) == dict.fromkeys(("outdoor", "weather"), "weather.forecast")


@pytest.mark.parametrize(
    "area", ["Tuin", "Jardin", "Achtertuin", "Extérieur", "Giardino", "Trädgård", "Ogród", "阳台"]
)
async def test_a_garden_is_outdoors_in_any_language(hass, area):
    thermometer(hass, "North", area, 18)
    assert (rooms(hass), find_building(hass)) == ({}, {"outdoor": "sensor.north_temperature"})


async def test_an_icon_a_floor_or_a_wind_gauge_says_outdoors_without_a_known_word(hass):
    areas = ar.async_get(hass)
    areas.async_create("Bahçe", icon="mdi:tree")
    areas.async_create("Avlu", floor_id=fr.async_get(hass).async_create("Outside").floor_id)
    for area in ("Bahçe", "Avlu", "Wintergarten", "Jardin d'hiver"):
        thermometer(hass, f"Sensor {len(hass.states.async_all())}", area)
    wind = {"device_class": "wind_speed", "unit_of_measurement": "km/h"}
    station = Device(hass, "Ecowitt", "Hall").add("sensor", "Rüzgar", 5, wind).temperature(18)
    station.temperature(21, "Indoor temperature")

    assert list(rooms(hass)) == ["Hall", "Jardin d'hiver", "Wintergarten"]
    assert rooms(hass)["Hall"] == {"state": "sensor.ecowitt_indoor_temperature"}


async def test_a_boiler_gives_its_flow_and_its_flame_and_is_no_room(hass):
    boiler(hass)
    assert find_building(hass) == {
        "flow": "sensor.opentherm_temperature_du_circuit_1",
        "burner": "binary_sensor.opentherm_feu",
    }
    assert rooms(hass) == {}


@pytest.mark.parametrize("name", ["Vorlauftemperatur", "Aanvoertemperatuur", "Flow temperature"])
async def test_a_probe_on_the_pipe_is_the_flow_by_its_name(hass, name):
    probes = Device(hass, "ESP", "Cellar").temperature(45, name)
    probes.temperature(35, "Rücklauftemperatur").temperature(18, "Supply air temperature")
    assert hass.states.get(find_building(hass)["flow"]).name == f"ESP {name}"


async def test_rooms_with_only_a_thermometer_share_the_central_thermostat(home):
    ecobee = HEATS | {"hvac_modes": ["heat_cool", "heat", "cool", "off"], "fan_modes": ["auto"]}
    device = Device(home.hass, "Ecobee", "Hall", "ecobee").climate(ecobee).temperature(21.5)
    device.add("weather", None, "sunny", {"temperature": 4, "temperature_unit": "°C"})
    thermometer(home.hass, "Wall", "Study")

    form = await start(home)
    entry = (await submit(home, form, suggestions(form)))["result"]

    assert suggestions(form)["thermostat"] == "climate.ecobee"
    for zone in entry.runtime_data.zones.values():
        outputs = [s.name for s in zone.config.sources if s.role in ("heating", "cooling")]
        assert outputs == ["climate.ecobee.heating", "climate.ecobee.cooling"]
    assert len(entry.runtime_data.zones) == 2


LOCAL = {
    "valve": lambda hass: zigbee_valve(hass, "Head", "Hall"),
    "plain valve": lambda hass: plain_valve(hass, "Head", "Hall"),
    "air conditioner": lambda hass: Device(hass, "Aircon", "Hall").climate(SPLIT),
    "panel": lambda hass: Device(hass, "Mill", "Hall").climate().add("sensor", "Power", 9, WATTS),
    "floor": lambda hass: Device(hass, "Heatit", "Hall").climate().temperature(24, "Floor"),
    "two": lambda hass: [Device(hass, area, area).climate() for area in ("Hall", "Loft")],
}


@pytest.mark.parametrize("local", LOCAL.values(), ids=LOCAL)
async def test_a_room_s_own_heater_is_not_the_central_thermostat(hass, local):
    local(hass)
    thermometer(hass, "Wall", "Study")
    assert "thermostat" not in find_building(hass)


async def test_five_ordinary_rooms_take_one_submit_and_show_their_entities_by_name(home):
    for area in ("Bad", "Büro", "Flur", "Küche", "Stube"):
        zigbee_valve(home.hass, f"Heizung {area}", area)
        thermometer(home.hass, f"Klima {area}", area)
    weather(home.hass)

    form = await start(home)
    entry = (await submit(home, form, suggestions(form)))["result"]

    assert offered(form)[0] == (
        "Bad (temperature: Klima Bad Temperature · heating: Heizung Bad Pi heating demand"
        " · target: Heizung Bad)"
    )
    assert [len(stored_sources(zone.data)) for zone in entry.subentries.values()] == [3] * 5
    assert home.issues == {}


async def test_recorded_values_tell_what_names_and_present_values_do_not(home):
    hass = home.hass
    for name in ("Aaa", "Bbb", "Wall"):
        thermometer(hass, name, "Study")
    head = Device(hass, "Kafa", "Study").climate().percent("Pil", 80).percent("Vana", 40)
    home.move_to(at(1))
    hass.states.async_set(WALL, "21", CELSIUS)
    hass.states.async_set("sensor.kafa_vana", "0", PERCENT)
    home.move_to(at(2))
    hass.states.async_set("sensor.kafa_vana", "30", PERCENT)
    hours = {at(hours=h): {"mean": 21, "min": 20, "max": 60 if h % 9 else 21} for h in range(70)}
    add_statistics(home, "sensor.aaa_temperature", "°C", "temperature", hours)
    home.move_to(at(2, 23))
    await home.settle()
    assert rooms(hass)["Study"]["state"] == "sensor.aaa_temperature"

    await async_recall(hass)

    assert rooms(hass)["Study"] == {
        "state": WALL,
        "heating": "sensor.kafa_vana",
        "setpoint": f"climate.{head.name.lower()}.temperature",
    }


async def test_a_printer_a_helper_and_a_setting_lose_to_the_wall_thermometer(hass):
    Device(hass, "Aardvark", "Study", "octoprint").temperature(22)
    Device(hass, "Average", "Study", "min_max").temperature(20.4)
    Device(hass, "Knob", "Study").add("number", "Temperature", 21, CELSIUS)
    thermometer(hass, "Wall", "Study")

    assert rooms(hass)["Study"]["state"] == WALL
    assert not {"sensor.aardvark_temperature", "number.knob_temperature"} & set(
        rooms(hass)["Study"].values()
    )


async def test_a_sauna_s_thermostat_and_a_percentage_that_is_gone_are_passed_over(hass):
    Device(hass, "Cabin", "Annex").climate(HEATS | {"temperature": 85})
    Device(hass, "Dial", "Study").climate().percent("Channel 4", "unavailable")

    found = rooms(hass)
    assert list(found) == ["Study"]
    assert found["Study"]["heating"].startswith("climate.dial")


async def test_a_boiler_s_thermostat_is_central_although_it_tells_a_valve(hass):
    Device(hass, "Boiler", "Hall").climate().percent("Valve position")
    thermometer(hass, "Wall", "Study")

    assert "climate.boiler" in str(find_building(hass))


async def test_a_room_whose_signals_are_refused_leaves_the_others_proposed(hass):
    thermometer(hass, "Wall", "Study")
    thermometer(hass, "Odd", "Attic")

    def to_sources(hass, answers, attributes):
        if "sensor.odd_temperature" in answers.values():
            raise ServiceValidationError
        return zone_form.to_sources(hass, answers, attributes)

    with patch.object(proposals, "to_sources", to_sources):
        assert [room.title for room in find_rooms(hass)] == ["Study"]


async def test_rooms_are_proposed_although_the_recorder_cannot_be_read(home, caplog):
    thermometer(home.hass, "Wall", "Study")
    with patch.object(recall, "_read", side_effect=SQLAlchemyError("locked")):
        await async_recall(home.hass)

    assert "cannot be read: locked" in caplog.text
    assert rooms(home.hass)["Study"]["state"] == WALL
