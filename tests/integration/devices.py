"""The entities that real integrations create, as read in their sources."""

from homeassistant.const import EntityCategory
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify
from pytest_homeassistant_custom_component.common import MockConfigEntry

from tests.integration.home import CELSIUS

PERCENT = {"unit_of_measurement": "%"}
HUMIDITY = PERCENT | {"device_class": "humidity"}
BATTERY = PERCENT | {"device_class": "battery"}
CO2 = {"unit_of_measurement": "ppm", "device_class": "carbon_dioxide"}
WATTS = {"unit_of_measurement": "W", "device_class": "power"}
WINDOW = {"device_class": "window"}
DIAGNOSTIC = {"entity_category": EntityCategory.DIAGNOSTIC}
CONFIG = {"entity_category": EntityCategory.CONFIG}
HEATS = {
    "hvac_modes": ["off", "heat"],
    "hvac_action": "heating",
    "current_temperature": 21.5,
    "temperature": 21,
}
SPLIT = HEATS | {
    "hvac_modes": ["off", "heat", "cool", "dry", "fan_only"],
    "hvac_action": "off",
    "fan_modes": ["low", "high"],
    "temperature": 25,
}


def without(attributes, name):
    return {key: value for key, value in attributes.items() if key != name}


class Device:
    """A device of an integration. Its entities are named after it, as Home Assistant does."""

    def __init__(self, hass, name, area=None, platform="mqtt", model=None, settings=None):
        self.hass, self.name, self.platform = hass, name, platform
        self.entry = MockConfigEntry(domain=f"fake_{platform}", data=settings or {})
        self.entry.add_to_hass(hass)
        devices = dr.async_get(hass)
        self.id = devices.async_get_or_create(
            config_entry_id=self.entry.entry_id,
            identifiers={(platform, name)},
            name=name,
            model=model,
        ).id
        if area:
            area_id = ar.async_get(hass).async_get_or_create(area).id
            devices.async_update_device(self.id, area_id=area_id)

    def add(self, domain, name, state, attributes=None, *, key=None, **fields):
        full = f"{self.name} {name}" if name else self.name
        entity = er.async_get(self.hass).async_get_or_create(
            domain,
            self.platform,
            f"{self.id}_{key or len(er.async_get(self.hass).entities)}",
            config_entry=self.entry,
            device_id=self.id,
            has_entity_name=True,
            original_name=name,
            suggested_object_id=slugify(full),
            **fields,
        )
        attributes = (attributes or {}) | {"friendly_name": full}
        self.hass.states.async_set(entity.entity_id, str(state), attributes)
        return self

    def climate(self, attributes=HEATS, state="heat"):
        return self.add("climate", None, state, attributes)

    def temperature(self, value=20.5, name="Temperature", **fields):
        return self.add("sensor", name, value, CELSIUS, **fields)

    def percent(self, name, value=40, domain="sensor", **fields):
        return self.add(domain, name, value, PERCENT, **fields)


def thermometer(hass, name, area, value=20.5):
    device = Device(hass, name, area).temperature(value)
    return device.add("sensor", "Battery", 90, BATTERY, **DIAGNOSTIC)


def zigbee_valve(hass, name, area):
    """A Danfoss Ally under Zigbee2MQTT."""
    device = Device(hass, name, area).climate(HEATS | {"hvac_modes": ["heat"]})
    device.temperature(23, "Local temperature").percent("Pi heating demand")
    device.add("number", "Local temperature calibration", 0, CELSIUS, **CONFIG)
    return device.add("sensor", "Battery", 90, BATTERY, **DIAGNOSTIC)


def plain_valve(hass, name, area):
    """A Sonoff TRVZB, whose percentages are limits, and which tells only whether it heats."""
    device = Device(hass, name, area, model="Zigbee thermostatic radiator valve").climate()
    device.percent("Valve opening degree", 100, "number", **CONFIG)
    return device.percent("Valve closing degree", 100, "number", **CONFIG)


def car(hass, area=None, platform="fleet"):
    device = Device(hass, "Blue", area, platform).climate(HEATS | {"hvac_modes": ["heat_cool"]})
    return device.temperature(19, "Inside temperature").temperature(5, "Outside temperature")


def weather(hass, temperature=4):
    attributes = {"temperature": temperature, "temperature_unit": "°C", "cloud_coverage": 50}
    return Device(hass, "Forecast", platform="met").add("weather", None, "cloudy", attributes)


def boiler(hass):
    """As the OpenTherm gateway has it."""
    device = Device(hass, "OpenTherm", "Cellar", "opentherm_gw")
    for name, key, value in [
        ("Température eau chaude 1", "hot_water_temperature_n", 52),
        ("Consigne 1", "control_setpoint_n", 55),
        ("Température de retour", "return_water_temperature", 38),
        ("Température du circuit 1", "central_heating_temperature_n", 48),
        ("Température des fumées", "exhaust_temperature", 60),
    ]:
        device.temperature(value, name, translation_key=key, **DIAGNOSTIC)
    device.percent("Modulation", translation_key="relative_mod_level", **DIAGNOSTIC)
    return device.add("binary_sensor", "Feu", "on", translation_key="flame", **DIAGNOSTIC)
