"""From the entities that someone chose to sources, with a refusal that says what is wrong."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

from homeassistant.components.sensor.const import (
    ATTR_STATE_CLASS,
    SensorDeviceClass,
    SensorStateClass,
)
from homeassistant.const import (
    ATTR_DEVICE_CLASS,
    ATTR_SUPPORTED_FEATURES,
    ATTR_TEMPERATURE,
    PERCENTAGE,
    STATE_OFF,
    STATE_UNAVAILABLE,
    STATE_UNKNOWN,
    Platform,
    UnitOfTemperature,
)
from homeassistant.core import HomeAssistant, State, split_entity_id
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..engine import Role
from ..errors import refusal
from .contacts import shows_opening
from .numbers import as_number
from .sources import (
    CLOUD_COVERAGE,
    CURRENT_HUMIDITY,
    CURRENT_POSITION,
    DIFFERENCE,
    Source,
    parts_of,
)
from .thermostats import ACTIONS, CURRENT_TEMPERATURE, HVAC_ACTION, TARGET_LOW

TOGGLE_DOMAINS = ["binary_sensor", "switch", "input_boolean", "schedule", "valve", "cover"]
ATTRIBUTE_DOMAINS = ["climate", "weather"]
THERMOSTAT_ATTRIBUTES = {
    Role.STATE: CURRENT_TEMPERATURE,
    Role.HEATING: "heating",
    Role.COOLING: "cooling",
    Role.SETPOINT: ATTR_TEMPERATURE,
}

METER_COUNTERS = (SensorDeviceClass.ENERGY, SensorDeviceClass.GAS, SensorDeviceClass.WATER)
METER_RATES = (SensorDeviceClass.POWER, SensorDeviceClass.VOLUME_FLOW_RATE)
_MODES = {Role.HEATING: {"heat", "heat_cool", "auto"}, Role.COOLING: {"cool", "heat_cool"}}
_TEMPERATURES = (Role.OUTDOOR, Role.FLOW, Role.SECOND_THERMOMETER)
_UNITS = {Role.HUMIDITY: PERCENTAGE, Role.CO2: "ppm"}
_TOTALS = (SensorStateClass.TOTAL, SensorStateClass.TOTAL_INCREASING)
_NOT_NUMERIC = (SensorDeviceClass.ENUM, SensorDeviceClass.DATE, SensorDeviceClass.TIMESTAMP)
_FIXED = (ATTR_SUPPORTED_FEATURES, "min_", "max_", "target_temp_step", "target_humidity_step")


def choose(
    hass: HomeAssistant,
    entity_id: str,
    role: Role,
    attribute: str | None = None,
    known: Iterable[Source] = (),
) -> Source:
    """Return the source for an entity in a role. One in `known` is kept while it still fits."""
    state = hass.states.get(entity_id)
    contact = role is Role.EXCLUDE and state is not None and shows_opening(state)
    for source in parts_of(known):
        same = (source.entity_id, source.role) == (entity_id, role)
        if same and attribute in (None, source.attribute) and _still_fits(hass, source, state):
            return replace(source, contact=source.contact or contact)
    if state is None:
        raise refusal("entity_missing", entity=entity_id)
    registered = er.async_get(hass).async_get(entity_id)
    if registered and registered.platform == DOMAIN:
        raise refusal("entity_is_ours", entity=entity_id)
    source = Source(
        entity_id=entity_id,
        attribute=attribute or _usual_attribute(state, role),
        role=role,
        counter=state.attributes.get(ATTR_STATE_CLASS) in _TOTALS,
        registry_id=registered.id if registered else None,
        contact=contact,
    )
    _check_numeric(source, state)
    unit = source.reported_unit(hass, state.attributes)
    if state.attributes.get(ATTR_DEVICE_CLASS) == SensorDeviceClass.TEMPERATURE_DELTA:
        unit = DIFFERENCE
    elif unit in UnitOfTemperature and not _is_colour(unit, state):
        unit = UnitOfTemperature.CELSIUS
    if role in _TEMPERATURES and unit != UnitOfTemperature.CELSIUS:
        raise refusal("not_a_temperature", entity=entity_id)
    if role in _UNITS and unit != _UNITS[role]:
        raise refusal("wrong_unit", entity=entity_id, unit=unit, expected=_UNITS[role])
    return replace(source, unit=str(unit))


def choose_meter(hass: HomeAssistant, entity_id: str, known: Iterable[Source]) -> Source:
    """Return the source for a meter of the building, which counts even without a state class."""
    meter, state = choose(hass, entity_id, Role.INPUT, known=known), hass.states.get(entity_id)
    kind = state.attributes.get(ATTR_DEVICE_CLASS) if state else None
    return replace(meter, counter=meter.counter or kind in METER_COUNTERS)


def from_thermostats(
    hass: HomeAssistant,
    entity_ids: Sequence[str],
    roles: Iterable[Role],
    known: Iterable[Source] = (),
) -> list[Source]:
    """Return one source for each of `roles` that a room's climate entities offer."""
    known = [part for part in parts_of(known) if part.entity_id in entity_ids]
    kept = {(source.entity_id, source.role, source.attribute) for source in known}
    states = []
    for entity_id in entity_ids:
        if (state := hass.states.get(entity_id)) is None:
            raise refusal("entity_missing", entity=entity_id)
        if state.state == STATE_UNAVAILABLE and not any(s.entity_id == entity_id for s in known):
            raise refusal("entity_unavailable", entity=entity_id)
        states.append(state)
    sources = []
    for role in roles:
        attribute = THERMOSTAT_ATTRIBUTES[role]
        able = heaters(states) if role is Role.HEATING else states
        parts = [
            choose(hass, state.entity_id, role, attribute, known)
            for state in states
            if (state.entity_id, role, attribute) in kept or (state in able and offers(state, role))
        ]
        if parts:
            sources.append(parts[0] if role is Role.STATE else together(parts))
    return sources


def together(parts: Sequence[Source]) -> Source:
    """Return the one source for several of one role, or refuse if they cannot be combined."""
    first, *others = sorted(parts, key=lambda part: part.unit != PERCENTAGE)
    for index, other in enumerate(others):
        if first.is_share and other.is_share:
            continue
        alike = (first.is_share, first.counter) == (other.is_share, other.counter)
        if not alike or not first.accepts(other.unit):
            raise refusal("not_combinable", entity=first.entity_id, other=other.entity_id)
        others[index] = replace(other, unit=first.unit)
    return replace(first, others=tuple(others))


def can(state: State, role: Role) -> bool:
    """Return whether a thermostat has a mode in which it heats, or cools."""
    return not _MODES[role].isdisjoint(state.attributes.get("hvac_modes") or ())


def heaters(thermostats: Sequence[State]) -> list[State]:
    """Return those that heat a room: an air conditioner beside a radiator only if it is set to."""
    able = [state for state in thermostats if can(state, Role.HEATING)]
    if all(can(state, Role.COOLING) for state in able):
        return able
    return [state for state in able if state.state == "heat" or not can(state, Role.COOLING)]


def offers(state: State, role: Role) -> bool:
    """Return whether a thermostat reports what a role needs."""
    attributes = state.attributes
    if role in _MODES:
        return can(state, role) and _tells_action(state, role)
    if role is Role.SETPOINT:
        return ATTR_TEMPERATURE in attributes or TARGET_LOW in attributes
    return attributes.get(CURRENT_TEMPERATURE) is not None


def numeric_attributes(hass: HomeAssistant, entity_id: str) -> list[str]:
    """Return the attributes of a climate or weather entity that can be signals."""
    if (state := hass.states.get(entity_id)) is None:
        return []
    found = [
        str(name)
        for name, value in state.attributes.items()
        if isinstance(value, int | float) and not name.startswith(_FIXED)
    ]
    return [*found, *ACTIONS] if HVAC_ACTION in state.attributes else found


def has_attributes(entity_id: str) -> bool:
    """Return whether an entity's readings are its attributes rather than its state."""
    return split_entity_id(entity_id)[0] in ATTRIBUTE_DOMAINS


def _tells_action(state: State, role: Role) -> bool:
    """An air conditioner that is off may tell no action until it is switched on."""
    return HVAC_ACTION in state.attributes or (role is Role.COOLING and state.state == STATE_OFF)


def _usual_attribute(state: State, role: Role) -> str | None:
    if state.domain == Platform.CLIMATE:
        other = CURRENT_HUMIDITY if role is Role.HUMIDITY else CURRENT_TEMPERATURE
        return THERMOSTAT_ATTRIBUTES.get(role, other)
    if state.domain == Platform.WEATHER:
        return CLOUD_COVERAGE if role is Role.CLOUD_COVER else ATTR_TEMPERATURE
    return CURRENT_POSITION if CURRENT_POSITION in state.attributes else None


def _still_fits(hass: HomeAssistant, source: Source, state: State | None) -> bool:
    return state is not None and source.accepts(source.reported_unit(hass, state.attributes))


def _is_colour(unit: str, state: State) -> bool:
    """Return whether kelvin measure something other than warmth, as for a lamp."""
    device_class = state.attributes.get(ATTR_DEVICE_CLASS)
    return unit == UnitOfTemperature.KELVIN and device_class != SensorDeviceClass.TEMPERATURE


def _check_numeric(source: Source, state: State) -> None:
    if source.attribute is None:
        silent = state.state in (STATE_UNAVAILABLE, STATE_UNKNOWN)
        worded = state.attributes.get(ATTR_DEVICE_CLASS) in _NOT_NUMERIC
        if (silent and worded) or (not silent and math.isnan(as_number(state.state))):
            raise refusal("not_numeric", entity=source.entity_id, value=state.state)
    elif state.state == STATE_UNAVAILABLE:
        raise refusal("entity_unavailable", entity=source.entity_id)
    else:
        derived = state.domain == Platform.CLIMATE and source.attribute in ACTIONS
        needed = HVAC_ACTION if derived else source.attribute
        ranged = needed == ATTR_TEMPERATURE and TARGET_LOW in state.attributes
        told = derived and _tells_action(state, source.role)
        if needed not in state.attributes and not ranged and not told:
            raise refusal("attribute_missing", entity=source.entity_id, attribute=needed)
