"""The building's form, and the way between its answers and the stored data."""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers.selector import BooleanSelector

from ..config import OUTPUT_ROLES, false_alarm_days, ignores_notices, stored_sources, to_stored
from ..const import (
    CONF_FALSE_ALARM_DAYS,
    CONF_IGNORE_NOTICES,
    CONF_METERS,
    CONF_NOTIFY,
    CONF_PLANT,
    CONF_SETTINGS,
    MAX_METERS,
)
from ..engine import Role, Settings
from ..errors import refusal
from ..home.choices import TOGGLE_DOMAINS, choose, choose_meter, from_thermostats
from ..home.sources import NUMBER_DOMAINS
from . import recipients
from .fields import (
    EXCLUDE_SELECTOR,
    METERS_SELECTOR,
    OUTDOOR_SELECTOR,
    SENSITIVITY_SELECTOR,
    THERMOMETER_SELECTOR,
    entities,
)

OUTDOOR = "outdoor"
WEATHER = "weather"
THERMOSTAT = "thermostat"
FLOW = "flow"
BURNER = "burner"
EXCLUDE = "exclude"
_PLANT = {FLOW: Role.FLOW, BURNER: Role.BURNER, WEATHER: Role.CLOUD_COVER}


def fields(before: Mapping[str, Any]) -> dict[vol.Marker, Any]:
    """Return the fields for a building that has stored `before`."""
    return {
        vol.Optional(OUTDOOR): OUTDOOR_SELECTOR,
        vol.Optional(WEATHER): entities("weather"),
        vol.Optional(THERMOSTAT): entities("climate"),
        vol.Optional(FLOW): THERMOMETER_SELECTOR,
        vol.Optional(BURNER): entities(*NUMBER_DOMAINS, *TOGGLE_DOMAINS),
        **recipients.fields(before.get(CONF_NOTIFY, {})),
        vol.Required(
            CONF_FALSE_ALARM_DAYS, default=f"{Settings.false_alarm_days:.0f}"
        ): SENSITIVITY_SELECTOR,
        vol.Optional(CONF_IGNORE_NOTICES, default=ignores_notices(before)): BooleanSelector(),
        vol.Optional(EXCLUDE): EXCLUDE_SELECTOR,
        vol.Optional(CONF_METERS): METERS_SELECTOR,
    }


def to_data(
    hass: HomeAssistant, answers: Mapping[str, Any], before: Mapping[str, Any]
) -> dict[str, Any]:
    """Return what the entry stores for a form's answers, or refuse."""
    known = [*stored_sources(before), *stored_sources(before, CONF_PLANT)]
    chosen = [(answers[OUTDOOR], Role.OUTDOOR)] if answers.get(OUTDOOR) else []
    chosen += [(entity, Role.EXCLUDE) for entity in dict.fromkeys(answers.get(EXCLUDE, ()))]
    sources = [choose(hass, entity, role, known=known) for entity, role in chosen]
    if thermostat := answers.get(THERMOSTAT):
        if not (central := from_thermostats(hass, [thermostat], OUTPUT_ROLES, known)):
            raise refusal("thermostat_without_action", entity=thermostat)
        sources += central
    plant = [
        choose(hass, answers[field], role, known=known)
        for field, role in _PLANT.items()
        if answers.get(field)
    ]
    names = [source.name for source in (*sources, *plant) if source.role is not Role.EXCLUDE]
    if twice := next((name for name in names if names.count(name) > 1), None):
        raise refusal("used_twice", entity=twice)
    metered = dict.fromkeys(answers.get(CONF_METERS, ()))
    if len(metered) > MAX_METERS:
        raise refusal("too_many_meters", limit=MAX_METERS)
    meters = [choose_meter(hass, meter, stored_sources(before, CONF_METERS)) for meter in metered]
    optional = {
        CONF_PLANT: [source.as_dict() for source in plant],
        CONF_METERS: [meter.as_dict() for meter in meters],
        CONF_NOTIFY: recipients.to_data(hass, answers),
        CONF_IGNORE_NOTICES: answers.get(CONF_IGNORE_NOTICES, False),
    }
    data = to_stored(sources, {CONF_FALSE_ALARM_DAYS: int(answers[CONF_FALSE_ALARM_DAYS])})
    return data | {key: value for key, value in optional.items() if value or key in before}


def to_answers(hass: HomeAssistant, data: Mapping[str, Any]) -> dict[str, Any]:
    """Return the answers that lead to a building's stored data."""
    sources = [*stored_sources(data), *stored_sources(data, CONF_PLANT)]
    field_of = {role: field for field, role in _PLANT.items()}
    field_of |= {Role.OUTDOOR: OUTDOOR, **dict.fromkeys(OUTPUT_ROLES, THERMOSTAT)}
    return {
        **{field_of[s.role]: s.entity_id for s in sources if s.role in field_of},
        **recipients.to_answers(hass, data.get(CONF_NOTIFY, {})),
        EXCLUDE: [s.entity_id for s in sources if s.role is Role.EXCLUDE],
        CONF_FALSE_ALARM_DAYS: f"{false_alarm_days(data[CONF_SETTINGS]):.0f}",
        CONF_METERS: [meter.entity_id for meter in stored_sources(data, CONF_METERS)],
    }
