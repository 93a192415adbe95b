"""Adding and changing zones."""

from unittest.mock import patch

import pytest
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er

from tests.integration.home import CELSIUS, OUTDOOR, ROOM, THERMOSTAT, VALVE
from tests.integration.texts import form_message

HEAT_PUMP = {
    "hvac_modes": ["off", "heat_cool"],
    "hvac_action": "idle",
    "current_temperature": 21,
    "current_humidity": 40,
    "target_temp_low": 20,
    "target_temp_high": 24,
    "min_temp": 7,
    "demand": 30,
}
STATES = {
    "climate.pump": ("heat_cool", HEAT_PUMP),
    "climate.blind": ("heat", {"hvac_modes": ["heat"], "temperature": 20}),
    "climate.gone": ("unavailable", {}),
    "weather.home": ("sunny", {"temperature": 40, "temperature_unit": "°F", "cloud_coverage": 5}),
    "weather.empty": ("sunny", {}),
    "sensor.mood": ("cheerful", {}),
    "sensor.mode": ("unknown", {"device_class": "enum"}),
    "sensor.co2": ("600", {"unit_of_measurement": "ppm"}),
    "sensor.energy": ("5", {"unit_of_measurement": "kWh", "state_class": "total_increasing"}),
    "sensor.asleep": ("unavailable", CELSIUS),
    "sensor.spread": ("9", {"unit_of_measurement": "°F", "device_class": "temperature_delta"}),
    "binary_sensor.contact": ("off", {}),
    "switch.fan": ("on", {}),
    "number.target": ("70", {"unit_of_measurement": "°F"}),
    "valve.loop": ("open", {}),
    "cover.blind": ("open", {"current_position": 70}),
    **{f"sensor.spare_{number}": ("1", {}) for number in range(40)},
}


@pytest.fixture
async def building(home):
    home.entities.append(THERMOSTAT)
    await home.record(hours=1)
    for entity_id, state in STATES.items():
        home.hass.states.async_set(entity_id, *state)
    await home.set_up(None)
    return home


async def answer(home, *answers, zone=None):
    flows = home.hass.config_entries.subentries
    context = {"source": "reconfigure", "subentry_id": zone} if zone else {"source": "user"}
    result = await flows.async_init(("building", "zone"), context=context)
    for given in answers:
        result = await flows.async_configure(result["flow_id"], given)
    await home.settle()
    return result


def only_zone(home):
    (zone,) = home.entry.subentries.values()
    return zone


def signals(home):
    sources = home.zone(only_zone(home).subentry_id).config.sources
    return {source.name: (source.role, source.unit) for source in sources}


def filled_in(schema):
    """Return what a form would submit untouched."""
    answers = {}
    for key, field in schema.schema.items():
        if hasattr(field, "schema"):
            answers[str(key)] = filled_in(field.schema)
        elif (value := (key.description or {}).get("suggested_value")) is not None:
            answers[str(key)] = value
    return answers


async def test_one_thermostat_fills_every_role_that_it_can(building):
    result = await answer(building, {"thermostat": THERMOSTAT, "advanced": {}})

    assert result["type"] is FlowResultType.CREATE_ENTRY
    assert (only_zone(building).title, only_zone(building).data["settings"]) == ("Office", {})
    assert signals(building) == {
        "climate.office.current_temperature": ("state", "°C"),
        "climate.office.heating": ("heating", ""),
        "climate.office.temperature": ("setpoint", "°C"),
        OUTDOOR: ("outdoor", "°C"),
    }
    assert building.state("sensor.office_status") == "learning"


EVERYTHING = {
    "name": " Great   hall ",
    "thermostat": "climate.pump",
    "temperature": "sensor.asleep",
    "signals": {
        "heating": "sensor.energy",
        "setpoint": "number.target",
        "outdoor": "weather.home",
        "states": ["sensor.co2"],
        "inputs": ["switch.fan", "valve.loop", "cover.blind", "sensor.spread"],
        "exclude": ["binary_sensor.contact"],
    },
    "advanced": {"false_alarm_days": "30", "detector": "cpn", "window_hours": "6", "gamma": 8},
}


async def test_every_kind_of_entity_can_be_a_signal(building):
    await answer(building, EVERYTHING)

    assert signals(building) == {
        "sensor.asleep": ("state", "°C"),
        "sensor.co2": ("state", "ppm"),
        "switch.fan": ("input", ""),
        "valve.loop": ("input", ""),
        "cover.blind.current_position": ("input", "%"),
        "sensor.spread": ("input", "K"),
        "weather.home.temperature": ("outdoor", "°C"),
        "sensor.energy": ("heating", "kWh"),
        "climate.pump.cooling": ("cooling", ""),
        "number.target": ("setpoint", "°C"),
        "binary_sensor.contact": ("exclude", ""),
    }
    zone = only_zone(building)
    assert zone.title == "Great hall"
    assert [s["entity_id"] for s in zone.data["sources"] if s["counter"]] == ["sensor.energy"]
    settings = await building.zone(zone.subentry_id).async_read(lambda m: m.zone.settings)
    assert (settings.false_alarm_days, settings.window_hours, settings.gamma) == (30, 6, 8)


@pytest.mark.parametrize(
    ("advanced", "stored", "live"),
    [
        ({}, {}, True),
        ({"detector": "pca"}, {"detector": "pca", "live_alarms": True}, True),
        ({"detector": "pca", "live_alarms": False}, {"detector": "pca"}, False),
        ({"live_alarms": False}, {"live_alarms": False}, False),
    ],
)
async def test_live_alarms_stay_on_with_any_detector_unless_switched_off(
    building, advanced, stored, live
):
    await answer(building, {"temperature": ROOM, "advanced": advanced})
    zone = only_zone(building)
    assert zone.data["settings"] == stored
    assert building.zone(zone.subentry_id).config.build().settings.is_live is live

    form = await answer(building, zone=zone.subentry_id)
    assert filled_in(form["data_schema"])["advanced"]["live_alarms"] is live


WITNESSED = {
    "temperature": ROOM,
    "signals": {"humidity": "climate.pump", "co2": "sensor.co2", "second_thermometer": THERMOSTAT},
}


async def test_witnesses_need_no_second_step(building):
    await answer(building, WITNESSED)

    assert signals(building) == {
        ROOM: ("state", "°C"),
        OUTDOOR: ("outdoor", "°C"),
        "climate.pump.current_humidity": ("humidity", "%"),
        "sensor.co2": ("co2", "ppm"),
        "climate.office.current_temperature": ("second_thermometer", "°C"),
    }


RADIATORS = (
    {"temperature": ROOM, "signals": {"heating": ["climate.pump", THERMOSTAT]}},
    {"heating": ["climate.pump.demand", "climate.office.heating"]},
)


async def test_each_radiator_has_its_own_attribute_and_their_order_does_not_matter(building):
    await answer(building, *RADIATORS)
    zone = only_zone(building)
    before = dict(zone.data)
    assert signals(building)["climate.pump.demand+climate.office.heating"] == ("heating", "")

    turned = {"temperature": ROOM, "signals": {"heating": [THERMOSTAT, "climate.pump"]}}
    await answer(building, turned, RADIATORS[1], zone=zone.subentry_id)
    assert zone.data == before


ATTRIBUTES = (
    {
        "thermostat": "climate.pump",
        "signals": {
            "heating": "climate.pump",
            "states": ["climate.pump"],
            "inputs": ["weather.home", "switch.fan"],
        },
    },
    {
        "heating": "climate.pump.demand",
        "states": ["climate.pump.current_humidity"],
        "inputs": ["weather.home.cloud_coverage"],
    },
)


async def test_attributes_of_climate_and_weather_entities_are_asked_for(building):
    form = await answer(building, ATTRIBUTES[0])
    offered = form["data_schema"].schema["states"].config["options"]
    assert "climate.pump.current_humidity" in offered
    assert "climate.pump.min_temp" not in offered

    await answer(building, *ATTRIBUTES)
    assert {name: role for name, (role, _) in signals(building).items()} == {
        "climate.pump.current_temperature": "state",
        "climate.pump.current_humidity": "state",
        "weather.home.cloud_coverage": "input",
        "switch.fan": "input",
        "climate.pump.demand": "heating",
        "climate.pump.cooling": "cooling",
        "climate.pump.temperature": "setpoint",
        OUTDOOR: "outdoor",
    }


@pytest.mark.parametrize(
    "answers",
    [
        [{"thermostat": THERMOSTAT}],
        [{"thermostat": THERMOSTAT, "temperature": ROOM, "signals": {"heating": VALVE}}],
        [{"thermostat": THERMOSTAT, "signals": {"states": [ROOM]}}],
        [{"signals": {"states": ["sensor.co2"]}}],
        [EVERYTHING],
        [WITNESSED],
        [{"thermostat": [THERMOSTAT, "climate.pump"]}],
        [{"temperature": ROOM, "signals": {"heating": ["switch.fan", VALVE]}}],
        RADIATORS,
        ATTRIBUTES,
    ],
)
async def test_reconfiguring_without_a_change_changes_nothing_even_offline(building, answers):
    await answer(building, *answers)
    zone = only_zone(building)
    before, running = dict(zone.data), building.zone(zone.subentry_id)
    for thermostat in (THERMOSTAT, "climate.pump"):
        building.hass.states.async_set(thermostat, "unavailable")

    result = await answer(building, zone=zone.subentry_id)
    while result["type"] is FlowResultType.FORM and not result["errors"]:
        result = await building.hass.config_entries.subentries.async_configure(
            result["flow_id"], filled_in(result["data_schema"])
        )
    await building.settle()

    assert result.get("reason") == "reconfigure_successful"
    assert zone.data == before
    assert building.zone(zone.subentry_id) is running


async def test_reconfiguring_restarts_that_zone_alone_and_drops_entities_that_no_longer_apply(
    building,
):
    building.add_zone("Other")
    building.add_zone("Office")
    await building.settle()
    other = building.zone("other")

    await answer(building, {"temperature": ROOM, "name": "Study"}, zone="office")

    assert building.zone("other") is other
    assert building.attributes("sensor.office_status")["friendly_name"] == "Study Status"
    assert building.hass.states.get("sensor.office_heat_up_rate") is None
    assert building.hass.states.get("sensor.other_heat_up_rate")


async def test_a_zone_is_named_after_its_area_and_then_after_its_sensor(building):
    registry = er.async_get(building.hass)
    sensor = registry.async_get_or_create("sensor", "test", "attic", suggested_object_id="attic")
    area = ar.async_get(building.hass).async_create("Loft")
    registry.async_update_entity(sensor.entity_id, area_id=area.id)
    building.hass.states.async_set("sensor.attic", "12", CELSIUS | {"friendly_name": "Probe"})

    results = [await answer(building, {"temperature": "sensor.attic"}) for _ in range(3)]

    assert [result["title"] for result in results[:2]] == ["Loft", "Probe"]
    assert "already a zone named Loft" in form_message(results[2], "config_subentries.zone")


def with_room(**signals):
    return {"temperature": ROOM, "signals": signals}


REFUSED = [
    ({}, "Choose a thermostat"),
    ({"temperature": "sensor.nowhere"}, "sensor.nowhere does not exist"),
    ({"thermostat": "climate.nowhere"}, "climate.nowhere does not exist"),
    ({"thermostat": "climate.gone"}, "climate.gone is unavailable"),
    ({"thermostat": "climate.blind"}, "climate.blind does not report the temperature"),
    (with_room(inputs=["sensor.mood"]), "sensor.mood reports “cheerful”"),
    (with_room(inputs=["sensor.mode"]), "sensor.mode reports"),
    (with_room(inputs=[ROOM]), f"{ROOM} is chosen twice"),
    (with_room(inputs=["weather.empty"]), "weather.empty has no numeric attributes"),
    (with_room(inputs=["weather.nowhere"]), "weather.nowhere has no numeric attributes"),
    (with_room(inputs=["sensor.office_score"]), "sensor.office_score is a result"),
    (with_room(outdoor="weather.empty"), "weather.empty has no attribute temperature"),
    (with_room(outdoor="climate.gone"), "climate.gone is unavailable"),
    (with_room(outdoor="sensor.co2"), "sensor.co2 does not report a temperature"),
    (with_room(second_thermometer="sensor.co2"), "sensor.co2 does not report a temperature"),
    (with_room(heating=[VALVE, "sensor.energy"]), f"{VALVE} and sensor.energy cannot be combined"),
    (with_room(humidity="sensor.co2"), "sensor.co2 reports in “ppm”, where % is expected"),
    (with_room(inputs=[f"sensor.spare_{n}" for n in range(39)]), "more than 40 signals"),
    (with_room() | {"name": "x" * 101}, "at most 100 characters"),
    (with_room() | {"name": "Office"}, "already a zone named Office"),
    (with_room() | {"advanced": {"gamma": 0}}, "gamma must be a positive number"),
    (with_room() | {"advanced": {"window_hours": "1", "stride_minutes": 90}}, "the stride must"),
    (
        with_room(inputs=["sensor.co2", "switch.fan"])
        | {"advanced": {"window_hours": "1", "method": "full_tensor"}},
        "a full tensor of 4 signals",
    ),
]


async def test_bad_choices_are_refused_by_name_and_can_be_mended(building):
    building.add_zone("Office")
    await building.settle()
    flows = building.hass.config_entries.subentries
    result = await answer(building)

    for answers, message in REFUSED:
        result = await flows.async_configure(result["flow_id"], answers)
        assert message in form_message(result, "config_subentries.zone")

    result = await flows.async_configure(result["flow_id"], with_room())
    assert result["type"] is FlowResultType.CREATE_ENTRY
    await building.settle()


async def test_a_zone_past_the_limit_is_refused_at_once(building):
    building.add_zone("Office")
    with patch("custom_components.building_anomaly.flows.zone.MAX_ZONES", 1):
        result = await answer(building)

    assert result["reason"] == "too_many_zones"
