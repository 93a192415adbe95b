"""A zone's form, and the way between its answers and the stored data."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

import voluptuous as vol
from homeassistant.const import CONF_NAME
from homeassistant.core import HomeAssistant
from homeassistant.data_entry_flow import section
from homeassistant.helpers.selector import (
    BooleanSelector,
    NumberSelector,
    NumberSelectorConfig,
    NumberSelectorMode,
    TextSelector,
)

from ..config import OUTPUT_ROLES, stored_sources
from ..const import CONF_FALSE_ALARM_DAYS, CONF_HEATING_KW, CONF_SETTINGS
from ..engine import Role, Settings
from ..engine.detectors import DETECTORS
from ..engine.methods.classifiers.one_class import CLASSIFIERS
from ..engine.zone import MAX_RANK, METHODS, WINDOW_HOURS, WITNESS_ROLES
from ..errors import refusal
from ..home.choices import (
    ATTRIBUTE_DOMAINS,
    THERMOSTAT_ATTRIBUTES,
    TOGGLE_DOMAINS,
    choose,
    from_thermostats,
    has_attributes,
    together,
)
from ..home.sources import NUMBER_DOMAINS, Source, parts_of
from .fields import (
    EXCLUDE_SELECTOR,
    OUTDOOR_SELECTOR,
    SENSITIVITY_SELECTOR,
    THERMOMETER_SELECTOR,
    OneOrMore,
    dropdown,
    entities,
    listed,
    measuring,
)

THERMOSTAT = "thermostat"
TEMPERATURE = "temperature"
SIGNALS = "signals"
ADVANCED = "advanced"
LIVE_ALARMS = "live_alarms"

# Of each field in the section of signals: its role, and whether it takes several entities.
FIELDS = {
    "heating": (Role.HEATING, True),
    "cooling": (Role.COOLING, True),
    "setpoint": (Role.SETPOINT, False),
    "outdoor": (Role.OUTDOOR, False),
    "humidity": (Role.HUMIDITY, False),
    "co2": (Role.CO2, False),
    "second_thermometer": (Role.SECOND_THERMOMETER, False),
    "states": (Role.STATE, True),
    "inputs": (Role.INPUT, True),
    "exclude": (Role.EXCLUDE, True),
}
_WHOLE_NUMBERS = (CONF_FALSE_ALARM_DAYS, "window_hours", "stride_minutes", "norm", "rank")
_DROPDOWNS = (CONF_FALSE_ALARM_DAYS, "window_hours", "norm")

type Attributes = Mapping[str, Sequence[str]]  # the names of the chosen attributes, by field


def _number(low: float, high: float, step: Any = 1) -> NumberSelector:
    return NumberSelector(
        NumberSelectorConfig(min=low, max=high, step=step, mode=NumberSelectorMode.BOX)
    )


_ANY = (*NUMBER_DOMAINS, *TOGGLE_DOMAINS, *ATTRIBUTE_DOMAINS)
_OUTPUT = OneOrMore(*NUMBER_DOMAINS, *TOGGLE_DOMAINS, "climate")
_SIGNALS = {
    vol.Optional("heating"): _OUTPUT,
    vol.Optional(CONF_HEATING_KW): _number(0.01, 10_000, "any"),
    vol.Optional("cooling"): _OUTPUT,
    vol.Optional("setpoint"): entities(*NUMBER_DOMAINS),
    vol.Optional("outdoor"): OUTDOOR_SELECTOR,
    vol.Optional("humidity"): measuring("humidity", "climate"),
    vol.Optional("co2"): measuring("carbon_dioxide"),
    vol.Optional("second_thermometer"): measuring("temperature", "climate"),
    vol.Optional("states"): entities(*_ANY, multiple=True),
    vol.Optional("inputs"): entities(*_ANY, multiple=True),
    vol.Optional("exclude"): EXCLUDE_SELECTOR,
}
_ADVANCED = {
    vol.Optional(CONF_FALSE_ALARM_DAYS): SENSITIVITY_SELECTOR,
    vol.Required("detector", default=Settings.detector): dropdown("detector", DETECTORS),
    vol.Required(LIVE_ALARMS, default=True): BooleanSelector(),
    vol.Required("window_hours", default=str(Settings.window_hours)): dropdown(
        "window_hours", WINDOW_HOURS
    ),
    vol.Optional("stride_minutes"): _number(5, 24 * 60, 5),
    vol.Required("method", default=Settings.method): dropdown("method", METHODS),
    vol.Required("rank", default=Settings.rank): _number(1, MAX_RANK),
    vol.Required("norm", default=str(Settings.norm)): dropdown("norm", (1, 2)),
    vol.Required("nonnegative", default=Settings.nonnegative): BooleanSelector(),
    vol.Required("classifier", default=Settings.classifier): dropdown("classifier", CLASSIFIERS),
    vol.Optional("gamma"): _number(0, 1e9, "any"),
    vol.Optional("sigma2"): _number(0, 1e9, "any"),
}
SCHEMA = vol.Schema(
    {
        vol.Optional(THERMOSTAT): OneOrMore("climate"),
        vol.Optional(TEMPERATURE): THERMOMETER_SELECTOR,
        vol.Optional(CONF_NAME): TextSelector(),
        vol.Optional(SIGNALS, default=dict): section(vol.Schema(_SIGNALS), {"collapsed": True}),
        vol.Optional(ADVANCED): section(vol.Schema(_ADVANCED), {"collapsed": True}),
    }
)


def chosen_entities(answers: Mapping[str, Any]) -> Iterator[tuple[str, str]]:
    """Yield the field and the entity of every choice in the section of signals."""
    for field in FIELDS:
        yield from ((field, entity) for entity in listed(answers.get(SIGNALS, {}).get(field)))


def needs_attributes(field: str, entity_id: str) -> bool:
    """Return whether a choice leaves open which of the entity's attributes is meant."""
    return has_attributes(entity_id) and FIELDS[field][0] not in (Role.OUTDOOR, *WITNESS_ROLES)


def to_sources(
    hass: HomeAssistant,
    answers: Mapping[str, Any],
    attributes: Attributes | None = None,
    known: Sequence[Source] = (),
) -> list[Source]:
    """Return the sources for a form's answers, states first, or refuse."""
    sources = []
    if entity_id := answers.get(TEMPERATURE):
        sources.append(choose(hass, entity_id, Role.STATE, known=known))
    for field, entity_id in chosen_entities(answers):
        role, prefix = FIELDS[field][0], f"{entity_id}."
        names = (attributes or {}).get(field, ())
        picked = [name.removeprefix(prefix) for name in names if name.startswith(prefix)]
        picked = picked[:1] if role in OUTPUT_ROLES else picked
        sources += [choose(hass, entity_id, role, name, known) for name in picked]
        if not picked and not (names and has_attributes(entity_id)):
            sources.append(choose(hass, entity_id, role, known=known))
    for role in OUTPUT_ROLES:
        if parts := [source for source in sources if source.role is role]:
            sources = [*(s for s in sources if s.role is not role), together(parts)]
    if thermostats := list(dict.fromkeys(listed(answers.get(THERMOSTAT)))):
        taken = {s.role for s in sources} - (set() if TEMPERATURE in answers else {Role.STATE})
        roles = [role for role in THERMOSTAT_ATTRIBUTES if role not in taken]
        offered = from_thermostats(hass, thermostats, roles, known)
        sources = list(dict.fromkeys([*offered, *sources]))
    if not any(source.role is Role.STATE for source in sources):
        if thermostats:
            raise refusal("thermostat_without_temperature", entity=thermostats[0])
        raise refusal("no_state")
    names = [part.name for part in parts_of(sources)]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise refusal("used_twice", entity=twice)
    # Radiators in another order are the same signal, which keeps its history.
    before = {frozenset(source.parts): source for source in known}
    sources = [before.get(frozenset(source.parts), source) for source in sources]
    return sorted(sources, key=lambda source: list(Role).index(source.role))


def to_settings(answers: Mapping[str, Any]) -> dict[str, Any]:
    """Return the settings that differ from the defaults, so that the rest follow later releases."""
    settings = {
        key: int(value) if key in _WHOLE_NUMBERS else value
        for key, value in answers.get(ADVANCED, {}).items()
    }
    if settings.get(LIVE_ALARMS) == _is_live_by_default(settings):
        del settings[LIVE_ALARMS]
    if power := answers.get(SIGNALS, {}).get(CONF_HEATING_KW):
        settings[CONF_HEATING_KW] = power
    undefaulted = (CONF_FALSE_ALARM_DAYS, CONF_HEATING_KW)
    return {k: v for k, v in settings.items() if k in undefaulted or v != getattr(Settings, k)}


def to_answers(title: str, data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the answers that lead to a zone's stored data."""
    sources = stored_sources(data)
    settings = {k: str(v) if k in _DROPDOWNS else v for k, v in data[CONF_SETTINGS].items()}
    settings.setdefault(LIVE_ALARMS, _is_live_by_default(settings))
    answers: dict[str, Any] = {CONF_NAME: title, SIGNALS: {}, ADVANCED: settings}
    if CONF_HEATING_KW in settings:
        answers[SIGNALS][CONF_HEATING_KW] = settings.pop(CONF_HEATING_KW)
    first = sources[0]
    usual = [
        source
        for source in sources
        if all(_is_usual(part) for part in source.parts)
        and (source is first or source.role is not Role.STATE)
    ]
    main = [s for s in usual if s.role in (Role.STATE, Role.SETPOINT)]
    if thermostats := _entities(main):
        answers[THERMOSTAT] = thermostats
        sources = [s for s in sources if s not in usual or {*_entities([s])} - {*thermostats}]
    if first.entity_id.startswith("sensor.") and first.signal.is_temperature:
        answers[TEMPERATURE] = sources.pop(0).entity_id
    for field, (role, several) in FIELDS.items():
        if found := _entities(s for s in sources if s.role is role):
            answers[SIGNALS][field] = found if several else found[0]
    return answers


def _is_usual(source: Source) -> bool:
    """Whether it is what a thermostat gives by itself for the role."""
    return source.domain == "climate" and source.attribute == THERMOSTAT_ATTRIBUTES.get(source.role)


def _entities(sources: Iterable[Source]) -> list[str]:
    return list(dict.fromkeys(part.entity_id for part in parts_of(sources)))


def _is_live_by_default(settings: Mapping[str, Any]) -> bool:
    return Settings(detector=settings.get("detector", Settings.detector)).is_live
