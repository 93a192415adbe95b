"""The entities of a zone, and its diagnostics."""

import json

import pytest
import yaml
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from custom_components.building_anomaly import diagnostics
from custom_components.building_anomaly.engine.detectors import DETECTORS
from tests.integration.home import OUTDOOR, ROOM
from tests.integration.texts import ENGLISH, FOLDER

INCIDENT = {"incident_id", "kind", "reason", "signal", "since", "severity", "advice"}
ENTITIES = {
    "binary_sensor.office_anomaly": ("anomaly", INCIDENT | {"parameters"}),
    "binary_sensor.office_open_window": ("open_window", INCIDENT),
    "binary_sensor.office_sensor_fault": ("sensor_fault", INCIDENT),
    "button.office_accept_as_the_new_normal": ("accept_as_normal", set()),
    "button.office_confirm_incident": ("confirm", set()),
    "button.office_false_alarm": ("false_alarm", set()),
    "event.office_incident": ("incident", {"event_type", "event_types"}),
    "sensor.office_expected_temperature": ("expected", set()),
    "sensor.office_heat_up_rate": ("heat_up_rate", set()),
    "sensor.office_score": ("score", set()),
    "sensor.office_status": ("status", {"progress"}),
    "sensor.office_time_constant": ("time_constant", set()),
    "sensor.office_verdict": ("verdict", {"start", "end", "score", "reason", "signal", "fault"}),
    "switch.office_pause": ("pause", set()),
}


async def test_a_zone_keeps_its_entities_their_ids_and_their_attributes(young):
    entries = er.async_entries_for_device(er.async_get(young.hass), young.zone().device_id)
    found = {entry.entity_id: entry.unique_id for entry in entries}

    for entity_id, (key, attributes) in ENTITIES.items():
        assert found[entity_id] == f"office_{key}"
        assert attributes <= set(young.attributes(entity_id))
    assert young.attributes("binary_sensor.office_anomaly")["device_class"] == "problem"
    assert young.attributes("binary_sensor.office_open_window")["device_class"] == "window"


async def test_a_zone_in_an_area_of_its_name_has_the_documented_ids_and_old_ids_stay(home):
    registry, area = er.async_get(home.hass), ar.async_get(home.hass).async_create("Office")
    room = registry.async_get_or_create(
        "sensor", "test", "room", suggested_object_id="office_temperature"
    )
    registry.async_update_entity(room.entity_id, area_id=area.id)
    await home.record(hours=1)
    await home.set_up()
    device = dr.async_get(home.hass).async_get(home.zone().device_id)
    assert device.area_id == area.id
    assert set(ENTITIES) <= {e.entity_id for e in er.async_entries_for_device(registry, device.id)}

    registry.async_update_entity(
        "sensor.office_status", new_entity_id="sensor.office_office_status"
    )
    await home.reload()
    assert home.state("sensor.office_office_status") == "learning"
    assert home.hass.states.get("sensor.office_status") is None


async def test_each_parameter_has_a_sensor_that_is_disabled_at_first(office):
    registry = er.async_get(office.hass)
    parameters = [e for e in registry.entities.values() if e.translation_key == "parameter"]
    assert [entry.disabled_by for entry in parameters] == [er.RegistryEntryDisabler.INTEGRATION] * 3

    registry.async_update_entity(parameters[-1].entity_id, disabled_by=None)
    await office.reload()
    expected = office.attributes("binary_sensor.office_anomaly")["parameters"][ROOM][OUTDOOR]
    assert float(office.state(parameters[-1].entity_id)) == expected
    assert "Outdoor Temperature on Office Temperature" in parameters[-1].original_name


async def test_values_and_reasons_follow_the_home_s_units_and_language(home):
    home.hass.config.units, home.hass.config.language = US_CUSTOMARY_SYSTEM, "de"
    await home.record(days=8, hours=10)
    await home.set_up()
    zone, states = home.zone(), er.async_get(home.hass).entities.values()
    entity = {entry.unique_id.removeprefix("office_"): entry.entity_id for entry in states}

    fahrenheit = float(home.state(ROOM)) * 1.8 + 32
    assert float(home.state(entity["expected"])) == pytest.approx(fahrenheit, abs=1)
    assert home.attributes(entity["heat_up_rate"])["unit_of_measurement"] == "°F/h"
    rate = float(home.state(entity["heat_up_rate"]))
    assert rate == pytest.approx(zone.snapshot.heat_up_rate * 1.8, abs=0.01)

    home.open_window(home.now, minutes=30)
    await home.live(minutes=20)
    reason = home.attributes(entity["anomaly"])["reason"]
    assert "°F" in reason
    assert "kälter" in reason


async def test_any_state_gets_an_expected_value_in_its_own_unit(home):
    home.hass.states.async_set("sensor.co2", "600", {"unit_of_measurement": "ppm"})
    await home.set_up({"signals": {"states": ["sensor.co2"]}}, outdoor=None)

    assert home.attributes("sensor.office_expected_co2")["unit_of_measurement"] == "ppm"
    assert home.hass.states.get("sensor.office_time_constant") is None


async def test_diagnostics_hold_the_set_up_and_the_results_even_of_a_stopped_zone(young):
    device = dr.async_get(young.hass).async_get(young.zone().device_id)
    zone = await diagnostics.async_get_device_diagnostics(young.hass, young.entry, device)
    assert zone["sources"][0]["entity_id"] == ROOM
    assert len(json.loads(json.dumps(zone))["report"]["windows"]) == 2

    await young.change_zone(detector="of_a_later_release")
    whole = await diagnostics.async_get_config_entry_diagnostics(young.hass, young.entry)
    assert whole["building"]["sources"][0]["entity_id"] == OUTDOOR
    assert "of_a_later_release" in whole["zones"][0]["error"]


async def test_every_action_field_and_detector_is_described(young):
    described = yaml.safe_load((FOLDER / "services.yaml").read_text(encoding="utf-8"))
    icons = json.loads((FOLDER / "icons.json").read_text(encoding="utf-8"))

    for name, action in young.hass.services.async_services()["building_anomaly"].items():
        fields = {str(field) for field in action.schema.schema}
        assert fields == set(described[name]["fields"]) == set(ENGLISH["services"][name]["fields"])
        assert name in icons["services"]
    assert set(DETECTORS) <= set(ENGLISH["selector"]["detector"]["options"])
