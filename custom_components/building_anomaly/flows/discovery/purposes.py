"""What an entity can be to a zone or to the building."""

from dataclasses import dataclass
from enum import Enum, auto

from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_TEMPERATURE,
    ATTR_UNIT_OF_MEASUREMENT,
    PERCENTAGE,
    UnitOfTemperature,
)
from homeassistant.core import State

from . import words as w
from .devices import Device, Trait
from .words import Words

_SWITCHED = w.WINDOW | w.BURNER | {"compressor"}


class Purpose(Enum):
    """What an entity can be."""

    THERMOSTAT = auto()
    TEMPERATURE = auto()
    VALVE = auto()
    PERCENTAGE = auto()  # on a thermostat, without a name that says of what
    SETPOINT = auto()
    CONTACT = auto()
    HUMIDITY = auto()
    CO2 = auto()
    OUTDOOR = auto()
    WEATHER = auto()
    FLOW = auto()
    BURNER = auto()
    LOOKALIKE = auto()  # it passes for one of the above, and is none


@dataclass(frozen=True, kw_only=True)
class Clues:
    """What is known of an entity, apart from its values."""

    state: State
    device: Device
    words: Words  # of all its names, but for the room's: a boiler room has air, too
    own: Words  # of those, the ones that are not its device's
    keys: Words  # of its unique id, which is in English whatever the home's language
    placed: bool  # in an area
    outdoors: bool  # by its area
    secondary: bool  # diagnostic, a setting, or hidden

    def has(self, *traits: Trait) -> bool:
        """Return whether its device has one of `traits`."""
        return not self.device.traits.isdisjoint(traits)


def may_serve(state: State, translation_key: str | None) -> bool:
    """Return whether an entity is worth a closer look."""
    kind = state.attributes.get(ATTR_DEVICE_CLASS)
    if state.domain == "binary_sensor":
        if kind not in (None, "opening", "door", "heat", "running", "power"):
            return bool(kind == "window")
        names = (state.name, state.object_id, translation_key)
        return any(not _SWITCHED.isdisjoint(w.words_of(name)) for name in names)
    if state.domain not in ("sensor", "number"):
        return True
    unit = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT)
    if unit == PERCENTAGE:
        return kind in (None, "power_factor", "humidity")
    if unit == "ppm":
        return kind == "carbon_dioxide"
    if unit == UnitOfTemperature.KELVIN:
        return kind == "temperature"
    return unit in tuple(UnitOfTemperature) and kind in (None, "temperature")


def purpose_of(clues: Clues) -> Purpose | None:
    """Return what an entity can be."""
    state = clues.state
    if clues.has(Trait.VEHICLE) or clues.words & w.VEHICLE:
        return Purpose.LOOKALIKE
    match state.domain:
        case "weather":
            return Purpose.WEATHER if ATTR_TEMPERATURE in state.attributes else None
        case "climate":
            misplaced = _is_outdoors(clues) or clues.has(Trait.MACHINE) or clues.words & w.MACHINE
            return Purpose.LOOKALIKE if misplaced else Purpose.THERMOSTAT
        case "binary_sensor":
            return _switched(clues)
        case "valve":
            return Purpose.VALVE if clues.words & w.HEATER else None
    if state.attributes.get(ATTR_DEVICE_CLASS) in ("humidity", "carbon_dioxide"):
        return _air_quality(clues)
    if state.attributes[ATTR_UNIT_OF_MEASUREMENT] == PERCENTAGE:
        return _percentage(clues)
    return _temperature(clues)


def _is_outdoors(clues: Clues) -> bool:
    if clues.own & w.INSIDE:
        return False
    # A sensor on the balcony door is inside.
    grounds = clues.words & w.GROUNDS and not clues.words & (w.DOOR | w.WINDOW | w.ROOM)
    named = clues.words & w.OUTSIDE or "outdoor" in clues.device.model
    weather = clues.words & w.WEATHER and not clues.placed and "lumi" not in clues.words
    # A station that names its outdoor sensor has its other channels elsewhere.
    station = clues.has(Trait.STATION) and not clues.device.parts & w.OUTSIDE
    return bool(clues.outdoors or grounds or named or weather or station)


def _switched(clues: Clues) -> Purpose | None:
    kind = clues.state.attributes.get(ATTR_DEVICE_CLASS)
    if kind == "window" or (kind in (None, "opening", "door") and clues.words & w.WINDOW):
        # A thermostat infers the window from the very fall in temperature that is to be judged.
        inferred = clues.has(Trait.THERMOSTAT) or clues.own & w.INFERRED
        return Purpose.LOOKALIKE if inferred else Purpose.CONTACT
    burns = clues.own & w.BURNER or "compressor" in clues.own
    return Purpose.BURNER if burns and not clues.own & w.NOT_FLOW else None


def _air_quality(clues: Clues) -> Purpose | None:
    unfit = clues.has(Trait.MACHINE, Trait.VIRTUAL) or clues.words & (w.MACHINE | w.TARGET)
    if clues.state.domain != "sensor" or unfit or _is_outdoors(clues):
        return None
    if clues.state.attributes[ATTR_UNIT_OF_MEASUREMENT] == PERCENTAGE:
        return None if clues.own & w.NOT_MEASURED else Purpose.HUMIDITY
    return None if clues.own & w.ESTIMATED else Purpose.CO2


def _percentage(clues: Clues) -> Purpose | None:
    own, on_thermostat = clues.own, clues.has(Trait.THERMOSTAT)
    if own & w.NOT_VALVE or (clues.has(Trait.VIRTUAL) and not own & w.VALVE):
        return Purpose.LOOKALIKE if on_thermostat else None
    if clues.has(Trait.BOILER, Trait.MACHINE, Trait.CONDITIONER) or _is_outdoors(clues):
        return None
    if on_thermostat:
        named = own | clues.keys
        if clues.state.domain == "number":  # most are settings
            return Purpose.VALVE if named & w.VALVE or "demand" in named else None
        if named & (w.VALVE | w.HEATING | w.POSITION):
            return Purpose.VALVE
        return None if clues.secondary else Purpose.PERCENTAGE
    radiator = (clues.words | clues.device.model) & (w.RADIATOR | w.HEATER)
    named_valve = own & (w.VALVE | w.HEATING) or (own & w.POSITION and radiator)
    is_valve = clues.state.domain == "sensor" and named_valve and not clues.words & w.NOT_VALVE
    return Purpose.VALVE if is_valve else None


def _temperature(clues: Clues) -> Purpose | None:
    words = clues.words
    if clues.own & w.NOT_MEASURED or clues.has(Trait.VIRTUAL, Trait.MACHINE):
        return Purpose.LOOKALIKE
    if clues.own & w.TARGET:
        of_plant = words & (w.MACHINE | w.FLOW | w.SUPPLY) or clues.has(Trait.BOILER)
        return None if of_plant else Purpose.SETPOINT
    if clues.state.domain == "number":
        return None
    if _is_flow(clues):
        return Purpose.FLOW
    if clues.own & w.OUTSIDE and not clues.own & w.MACHINE:
        return Purpose.OUTDOOR
    of_boiler = (clues.has(Trait.BOILER) or words & w.SUPPLY) and not clues.own & (w.AIR | w.INSIDE)
    if words & (w.MACHINE | w.FLOW) or clues.own & w.SUPPLY or of_boiler:
        return Purpose.LOOKALIKE
    if _is_outdoors(clues):
        return Purpose.OUTDOOR
    # A plug or a bulb reports its own warmth as a diagnostic.
    return Purpose.LOOKALIKE if clues.secondary else Purpose.TEMPERATURE


def _is_flow(clues: Clues) -> bool:
    own = clues.own
    if own & (w.NOT_FLOW | w.OUTSIDE | w.AIR) or clues.has(Trait.CONDITIONER):
        return False
    of_heat_source = clues.has(Trait.BOILER) or clues.words & (w.BOILER | w.HEATING)
    return bool(own & w.FLOW or (own & (w.SUPPLY | w.CIRCUIT) and of_heat_source))
