"""What kind of device an entity belongs to, told by the entities beside it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto

from homeassistant.const import ATTR_DEVICE_CLASS, ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant, valid_entity_id
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er

from . import words as w
from .words import Words, words_of

_CARS = w.listed(
    "teslemetry tesla_fleet tesla_custom tessie bmw_connected_drive renault volvo subaru kia_uvo "
    "mbapi2020 audiconnect volkswagencarnet myskoda polestar_api starline"
)
_MACHINES = w.listed(
    "octoprint prusalink bambu_lab moonraker systemmonitor glances synology_dsm qnap home_connect "
    "miele plant"
)
_WRAPPERS = ("versatile_thermostat", "better_thermostat", "climate_group")
_RELAYS = ("generic_thermostat", "dual_smart_thermostat", "smart_thermostat")
_HELPERS = ("min_max", "group", "filter", "statistics", "compensation", "average", "template")
_DRIVEN = ("climate.", "switch.", "input_boolean.", "valve.", "number.")


class Trait(Enum):
    """Something that a device is or has."""

    THERMOSTAT = auto()
    CONDITIONER = auto()  # a room's own air conditioner
    VIRTUAL = auto()  # a thermostat made of other entities, whose own sensors are computed
    WRAPPER = auto()  # and one that drives other thermostats
    BOILER = auto()
    VEHICLE = auto()
    MACHINE = auto()  # nothing that it measures is a room's air
    STATION = auto()  # for the weather
    AIR = auto()  # it measures the air's quality, so it is made to measure the air
    APPLIANCE = auto()  # it warms itself
    ACCESSORY = auto()  # its thermometer is a by-product, and sits where the main job needs it
    COMPUTED = auto()  # a helper that works on other entities
    PROBES = auto()  # it has several thermometers


_BY_CLASS = {
    **dict.fromkeys(("wind_speed", "precipitation", "precipitation_intensity"), Trait.STATION),
    **dict.fromkeys(("moisture", "conductivity"), Trait.MACHINE),
    **dict.fromkeys(("humidity", "carbon_dioxide"), Trait.AIR),
    **dict.fromkeys(("power", "energy"), Trait.APPLIANCE),
}
_BY_DOMAIN = {
    "climate": Trait.THERMOSTAT,
    "weather": Trait.STATION,
    "water_heater": Trait.BOILER,
    **dict.fromkeys(("vacuum", "camera", "media_player"), Trait.APPLIANCE),
    **dict.fromkeys(("light", "switch", "fan", "cover", "humidifier"), Trait.ACCESSORY),
}


@dataclass(frozen=True)
class Device:
    """The entities that one integration has on one device, or an entity on its own."""

    key: str
    name: str = ""
    model: Words = frozenset()
    traits: frozenset[Trait] = frozenset()
    parts: Words = frozenset()  # the words of its entities' own names
    # The entities that a virtual thermostat is made of, with the name of the setting for each.
    links: Mapping[str, str] = field(default_factory=dict)


class Devices:
    """Looks each device over once."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._known: dict[str, Device] = {}

    def of(self, entity_id: str) -> Device:
        """Return an entity's device."""
        registry = er.async_get(self._hass)
        if (entry := registry.async_get(entity_id)) is None:
            thermostat = {Trait.THERMOSTAT} if entity_id.startswith("climate.") else set()
            return Device(entity_id, traits=frozenset(thermostat))
        # Routers and helpers hang their entities on the devices of other integrations.
        key = f"{entry.device_id}:{entry.platform}" if entry.device_id else entity_id
        if key not in self._known:
            entries = [entry]
            if entry.device_id:
                found = er.async_entries_for_device(registry, entry.device_id, True)
                entries = [other for other in found if other.platform == entry.platform]
            self._known[key] = self._look_over(key, entries)
        return self._known[key]

    def _look_over(self, key: str, entries: Sequence[er.RegistryEntry]) -> Device:
        device = dr.async_get(self._hass).async_get(entries[0].device_id or "")
        name = (device.name_by_user or device.name or "") if device else ""
        parts = frozenset().union(*(self._words(entry) for entry in entries)) - words_of(name)
        traits = {trait for entry in entries for trait in self._traits(entry)}
        thermometers = [e for e in entries if e.domain == "sensor" and not e.entity_category]
        if sum(self._class(e) == "temperature" and not e.area_id for e in thermometers) > 1:
            traits.add(Trait.PROBES)
        if parts & w.PRINTER and device:
            traits.add(Trait.MACHINE)
        flow = any(
            self._class(e) == "temperature" and self._words(e) & parts & w.FLOW for e in entries
        )
        if (flow or parts & w.BURNER) and Trait.CONDITIONER not in traits and device:
            traits.add(Trait.BOILER)
        links: dict[str, str] = {}
        if thermostat := next((e for e in entries if e.domain == "climate"), None):
            traits.discard(Trait.STATION)  # ecobee has a forecast on the thermostat
            links = self._links(thermostat)
            traits |= _made_of(thermostat.platform, links, parts)
            # What has an inside, an outside and a thermostat, and is in no room, is on the road.
            placed = any(e.area_id for e in entries) or (device and device.area_id)
            fixed = placed or traits & {Trait.CONDITIONER, Trait.BOILER, Trait.VIRTUAL}
            if not fixed and parts & w.INSIDE and parts & w.OUTSIDE and Trait.AIR not in traits:
                traits.add(Trait.VEHICLE)
        if Trait.STATION in traits:  # which measures the distance of lightning
            traits.discard(Trait.VEHICLE)
        model = words_of(getattr(device, "model", None))  # a child device has none
        return Device(key, name, model, frozenset(traits), parts, links)

    def _traits(self, entry: er.RegistryEntry) -> Iterator[Trait]:
        attributes, kind = self._attributes(entry), self._class(entry)
        unit = attributes.get(ATTR_UNIT_OF_MEASUREMENT, entry.unit_of_measurement)
        tracked = entry.domain == "device_tracker" and attributes.get("source_type") != "router"
        if entry.platform in _CARS or tracked or unit in ("km", "mi"):
            yield Trait.VEHICLE
        if entry.platform in _MACHINES or unit in ("µS/cm", "μS/cm"):
            yield Trait.MACHINE
        if entry.platform in _HELPERS:
            yield Trait.COMPUTED
        if entry.domain == "sensor" and kind in _BY_CLASS:
            yield _BY_CLASS[kind]
        if entry.domain == "binary_sensor" and kind in ("motion", "door", "window", "opening"):
            yield Trait.ACCESSORY
        if entry.domain in _BY_DOMAIN and not entry.entity_category:
            yield _BY_DOMAIN[entry.domain]
        modes = attributes.get("hvac_modes")
        if attributes.get("swing_modes") or (isinstance(modes, list | tuple) and "dry" in modes):
            yield Trait.CONDITIONER

    def _links(self, thermostat: er.RegistryEntry) -> dict[str, str]:
        """Return the entities named in a thermostat's settings, if it drives one of them."""
        owner = self._hass.config_entries.async_get_entry(thermostat.config_entry_id or "")
        named = _entities_in({**owner.data, **owner.options}) if owner else ()
        links = {e: key for e, key in named if self._hass.states.get(e)}
        links.pop(thermostat.entity_id, None)
        return links if any(entity.startswith(_DRIVEN) for entity in links) else {}

    def _attributes(self, entry: er.RegistryEntry) -> Mapping[str, object]:
        state = self._hass.states.get(entry.entity_id)
        return state.attributes if state else {}

    def _class(self, entry: er.RegistryEntry) -> str:
        return str(self._attributes(entry).get(ATTR_DEVICE_CLASS, entry.original_device_class))

    def _words(self, entry: er.RegistryEntry) -> Words:
        name = entry.original_name or self._attributes(entry).get("friendly_name", "")
        return words_of(entry.translation_key) | words_of(str(name))


def _made_of(platform: str, links: Mapping[str, str], parts: Words) -> set[Trait]:
    """Return the traits of a thermostat that is made of other entities."""
    if links:
        wraps = any(entity.startswith("climate.") for entity in links)
    else:
        wraps = platform in _WRAPPERS or bool(parts & w.SMOOTHED)
    if wraps:
        return {Trait.VIRTUAL, Trait.WRAPPER}
    return {Trait.VIRTUAL} if links or platform in _RELAYS else set()


def _entities_in(node: object, key: str = "") -> Iterator[tuple[str, str]]:
    if isinstance(node, Mapping):
        for name, value in node.items():
            yield from _entities_in(value, str(name))
    elif isinstance(node, list | tuple):
        for value in node:
            yield from _entities_in(value, key)
    elif isinstance(node, str) and valid_entity_id(node):
        yield node, key
