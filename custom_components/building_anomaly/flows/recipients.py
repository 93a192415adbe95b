"""The part of the building's form that says who is notified.

It is stored as `phones` (device ids), `entities` (registry ids where there are any, so that they
outlast a renaming) and `weekly_summary`.
"""

from collections.abc import Mapping
from typing import Any

import voluptuous as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.selector import BooleanSelector, DeviceSelector, DeviceSelectorConfig

from .fields import entities

PHONES = "phones"
NOTIFY_ENTITIES = "notify_entities"
WEEKLY_SUMMARY = "weekly_summary"
_ENTITIES = "entities"
_APP = "mobile_app"


def fields(stored: Mapping[str, Any]) -> dict[vol.Marker, Any]:
    """Return the fields for a building that has stored these recipients."""
    return {
        vol.Optional(PHONES): DeviceSelector(DeviceSelectorConfig(integration=_APP, multiple=True)),
        vol.Optional(NOTIFY_ENTITIES): entities("notify", multiple=True),
        vol.Optional(WEEKLY_SUMMARY, default=stored.get(WEEKLY_SUMMARY, False)): BooleanSelector(),
    }


def suggested(hass: HomeAssistant) -> dict[str, Any]:
    """Return the answers for a new building: every phone that takes notifications."""
    phones = [
        device.id
        for app in hass.config_entries.async_entries(_APP, include_disabled=False)
        if any(map(app.data.get("app_data", {}).get, ("push_url", "push_websocket_channel")))
        for device in dr.async_entries_for_config_entry(dr.async_get(hass), app.entry_id)
    ]
    return {PHONES: phones, WEEKLY_SUMMARY: True}


def to_data(hass: HomeAssistant, answers: Mapping[str, Any]) -> dict[str, Any]:
    """Return what is stored for a form's answers, which is empty if nothing was chosen."""
    registry = er.async_get(hass)
    stored = {
        PHONES: list(dict.fromkeys(answers.get(PHONES, ()))),
        _ENTITIES: [
            entry.id if (entry := registry.async_get(entity_id)) else entity_id
            for entity_id in dict.fromkeys(answers.get(NOTIFY_ENTITIES, ()))
        ],
        WEEKLY_SUMMARY: answers.get(WEEKLY_SUMMARY, False),
    }
    return stored if any(stored.values()) else {}


def to_answers(hass: HomeAssistant, stored: Mapping[str, Any]) -> dict[str, Any]:
    """Return the answers that lead to what is stored, without recipients that are gone."""
    found = (er.async_resolve_entity_id(er.async_get(hass), k) for k in stored.get(_ENTITIES, ()))
    answers = {
        PHONES: [phone for phone in stored.get(PHONES, ()) if dr.async_get(hass).async_get(phone)],
        NOTIFY_ENTITIES: [entity_id for entity_id in found if entity_id],
    }
    return {field: chosen for field, chosen in answers.items() if chosen}
