"""What each entity of the home measures, and where: from the registries, or else from its name.

This is the pre-structuring of Schnelle 2026, Algorithm 1.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State
from homeassistant.helpers import area_registry as ar
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine.mti.structure.names import CAMEL_CASE, PLACE_WORDS, QUANTITY_WORDS, WORD
from ..home.places import place_of


def _set(text: str) -> frozenset[str]:
    return frozenset(text.split())


_OUTDOORS = _set(
    "outdoor outdoors outside exterior oa oat oda weather garden yard backyard balcony terrace "
    "patio porch aussen außen draussen draußen aussentemperatur außentemperatur aussenfühler "
    "außenfühler aussenbereich außenbereich wetter wetterstation garten balkon terrasse"
)
_NOT_AIR = _set(
    "cpu gpu processor core chip device internal disk drive nvme ssd battery akku batterie fridge "
    "refrigerator freezer kühlschrank gefrierschrank oven ofen backofen boiler kessel water wasser "
    "warmwasser dhw ws tank pool soil aquarium supply sup return ret flow exhaust vorlauf rücklauf "
    "vorlauftemperatur rücklauftemperatur zuluft abluft nozzle hotend coil compressor inverter car"
)
_NOT_MEASURED = _set(
    "dew dewpoint taupunkt apparent feels gefühlte chill forecast min max minimum maximum offset "
    "calibration color colour comfort eco away frost"
)
_TARGET = _set("set setpoint sp target soll sollwert solltemperatur zieltemperatur")
_VALVE = _set(
    "valve val ventil ventilstellung ventilposition ventilöffnung stellgrad stellwert heating "
    "heizleistung heizanforderung"
)
_NOT_VALVE = _set("battery batterie humidity cooling kühlung irrigation garden gas min max limit")
_WINDOW = _set("window fenster fensterkontakt")
_HEATER = _set("radiator heating heater heizung heizkörper trv")
# BUDO's codes for a data point's medium, type and function.
_BUDO = _set("ai ao av bi bo bv di do ws h rad act ctrl stat")
_NO_PLACE = QUANTITY_WORDS | _TARGET | _VALVE | _WINDOW | _HEATER | _BUDO | _set("local pi demand")
_DOMAINS = ("climate", "sensor", "number", "binary_sensor", "valve", "weather")


class Purpose(StrEnum):
    """What an entity can be to a zone."""

    THERMOSTAT = "thermostat"
    TEMPERATURE = "temperature"
    VALVE = "valve"
    SETPOINT = "setpoint"
    CONTACT = "contact"
    OUTDOOR = "outdoor"
    WEATHER = "weather"


@dataclass(frozen=True, kw_only=True)
class Point:
    """An entity that is of use."""

    state: State
    purpose: Purpose
    place: str  # an area's id, or a key made of words
    title: str  # of the place
    in_area: bool
    appointed: bool  # as the area's temperature sensor, in the area's settings
    device_id: str | None

    @property
    def silent(self) -> bool:
        """Whether it has no reading now."""
        return self.state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN)


def survey(hass: HomeAssistant) -> Iterator[Point]:
    """Yield the entities that are of use, in the order of their ids."""
    entities, areas = er.async_get(hass), ar.async_get(hass)
    named = {
        frozenset(_lower(name)): area
        for area in areas.async_list_areas()
        for name in (*area.aliases, area.name)
    }
    for state in sorted(hass.states.async_all(_DOMAINS), key=lambda state: state.entity_id):
        entry = entities.async_get(state.entity_id)
        if (entry and entry.platform == DOMAIN) or not _may_serve(state):
            continue
        words = {*_lower(state.name), *_lower(state.object_id)}
        area = place_of(hass, state.entity_id).area or _mentioned(named, words)
        place = set(_lower(area.name)) if area else set()
        # The room's own name says nothing about the sensor: a boiler room has air, too.
        purpose = _purpose(state, words - place, entry, outdoors=_is_outdoors(words - place, place))
        appointed = area is not None and area.temperature_entity_id == state.entity_id
        if appointed and purpose is None:
            purpose = Purpose.TEMPERATURE
        if purpose is not None:
            key, title = (area.id, area.name) if area else _place(state)
            yield Point(
                state=state,
                purpose=purpose,
                place=key,
                title=title,
                in_area=area is not None,
                appointed=appointed,
                device_id=entry.device_id if entry else None,
            )


def _mentioned(areas: dict[frozenset[str], ar.AreaEntry], words: set[str]) -> ar.AreaEntry | None:
    """Return the area with the longest name that is among some words."""
    names = [name for name in areas if name and name <= words]
    return areas[max(names, key=len)] if names else None


def _may_serve(state: State) -> bool:
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    return state.domain not in ("sensor", "number") or unit in (PERCENTAGE, *UnitOfTemperature)


def _is_outdoors(words: set[str], place: set[str]) -> bool:
    """A "garden" is outdoors, and a "garden room" is not."""
    return bool(words & _OUTDOORS or (place & _OUTDOORS and not place & PLACE_WORDS))


def _purpose(
    state: State, words: set[str], entry: er.RegistryEntry | None, *, outdoors: bool
) -> Purpose | None:
    kind = state.attributes.get(ATTR_DEVICE_CLASS)
    match state.domain:
        case "weather":
            return Purpose.WEATHER if ATTR_TEMPERATURE in state.attributes else None
        case "climate":
            return None if outdoors or words & _NOT_AIR else Purpose.THERMOSTAT
        case "binary_sensor":
            is_window = kind == "window" or (kind in (None, "opening", "door") and words & _WINDOW)
            return Purpose.CONTACT if is_window else None
        case "valve":
            return Purpose.VALVE if words & _HEATER else None
    if state.attributes[ATTR_UNIT_OF_MEASUREMENT] == PERCENTAGE:
        is_valve = state.domain == "sensor" and kind in (None, "power_factor") and words & _VALVE
        return Purpose.VALVE if is_valve and not words & _NOT_VALVE else None
    in_kelvin = state.attributes[ATTR_UNIT_OF_MEASUREMENT] == UnitOfTemperature.KELVIN
    if words & (_NOT_AIR | _NOT_MEASURED) or (kind != "temperature" and (kind or in_kelvin)):
        return None
    if words & _TARGET:
        return Purpose.SETPOINT
    if state.domain == "number":
        return None
    if outdoors:
        return Purpose.OUTDOOR
    # A plug or a bulb reports its own warmth as a diagnostic.
    return None if entry and (entry.entity_category or entry.hidden) else Purpose.TEMPERATURE


def _place(state: State) -> tuple[str, str]:
    """Return a key and a title from the words of a name that do not say what is measured."""
    words = [word for word in _words(state.name) if word.lower() not in _NO_PLACE]
    key = "_".join(word.lower() for word in words if word.lower() not in PLACE_WORDS)
    title = " ".join(words) if key else state.name
    return f"named:{key or state.entity_id}", title[:1].upper() + title[1:]


def _words(name: str) -> list[str]:
    return WORD.findall(CAMEL_CASE.sub(" ", name))


def _lower(name: str) -> list[str]:
    return [word.lower() for word in _words(name)]
