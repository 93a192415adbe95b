"""Reading one state."""

import math

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.building_anomaly.engine import Role
from custom_components.building_anomaly.home.sources import Source

GAP = math.nan
RANGE = {"temperature": None, "target_temp_low": 68, "target_temp_high": 77}


def unit(name):
    return {"unit_of_measurement": name}


CASES = [
    ("sensor.a", "°C", "68", unit("°F"), 20),
    ("sensor.a", "°C", "293.15", unit("K"), 20),
    ("sensor.a", "°C", "20", {}, 20),
    ("sensor.a", "K", "9", unit("°F"), 5),
    ("sensor.a", "W", "1.5", unit("kW"), 1500),
    ("sensor.a", "kWh", "500", unit("Wh"), 0.5),
    ("sensor.a", "W", "1.5", unit("lx"), GAP),
    *[("sensor.a", "", state, {}, GAP) for state in ("unavailable", "unknown", "inf", "", None)],
    ("binary_sensor.a", "", "on", {}, 1),
    ("valve.a", "", "closed", {}, 0),
    ("cover.a.current_position", "%", "open", {"current_position": 40}, 40),
    ("climate.a.current_temperature", "°C", "heat", {"current_temperature": 68}, 20),
    ("climate.a.current_temperature", "°C", "unavailable", {"current_temperature": 68}, GAP),
    ("climate.a.current_temperature", "°C", "heat", {"current_temperature": [68]}, GAP),
    ("climate.a.temperature", "°C", "off", {"temperature": 68}, GAP),
    ("climate.a.temperature", "°C", "heat_cool", RANGE, 20),
    ("climate.a.temperature", "°C", "heat_cool", RANGE | {"hvac_action": "cooling"}, 25),
    ("climate.a.heating", "", "heat", {"hvac_action": "heating"}, 1),
    ("climate.a.heating", "", "heat_cool", {"hvac_action": "cooling"}, 0),
    ("climate.a.heating", "", "off", {}, 0),
    ("climate.a.heating", "", "heat", {}, GAP),
    ("weather.a.temperature", "°C", "rainy", {"temperature": 5, "temperature_unit": "°C"}, 5),
    ("weather.a.dew_point", "°C", "unknown", {"dew_point": 41, "temperature_unit": "°F"}, 5),
    ("weather.a.wind_speed", "m/s", "windy", {"wind_speed": 36, "wind_speed_unit": "km/h"}, 10),
]


async def test_readings_in_a_fahrenheit_home_come_in_the_source_s_unit_or_as_gaps(hass):
    hass.config.units = US_CUSTOMARY_SYSTEM
    for name, held, state, attributes, expected in CASES:
        domain, entity, attribute, *_ = *name.split("."), None
        source = Source(
            entity_id=f"{domain}.{entity}", attribute=attribute, role=Role.INPUT, unit=held
        )
        reading = source.read(hass, state, attributes)
        assert reading == pytest.approx(expected, nan_ok=True), (name, state, attributes)


async def test_a_source_has_its_name_before_its_entity_has_a_state(hass):
    (entry := MockConfigEntry()).add_to_hass(hass)
    device = dr.async_get(hass).async_get_or_create(
        config_entry_id=entry.entry_id, identifiers={("test", "1")}, name="Attic"
    )
    entity = er.async_get(hass).async_get_or_create(
        "sensor", "test", "1", device_id=device.id, has_entity_name=True, original_name="CO2"
    )

    assert Source(entity_id=entity.entity_id, role=Role.STATE).friendly_name(hass) == "Attic CO2"
