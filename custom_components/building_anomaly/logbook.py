"""Incidents and problems in the logbook."""

from collections.abc import Callable
from typing import Any

from homeassistant.components.logbook.const import (
    LOGBOOK_ENTRY_ICON,
    LOGBOOK_ENTRY_MESSAGE,
    LOGBOOK_ENTRY_NAME,
)
from homeassistant.core import Event, HomeAssistant, callback

from .const import DOMAIN, EVENT_INCIDENT, EVENT_PROBLEM
from .notifications.messages import kind_name

# Home Assistant's translation files have no place for these.
_MESSAGES = {
    EVENT_INCIDENT: {
        "en": {
            "raised": "reported “{kind}”: {reason}",
            "corrected": "corrected its report to “{kind}”: {reason}",
            "cleared": "no longer reports “{kind}”",
        },
        "de": {
            "raised": "meldet „{kind}“: {reason}",
            "corrected": "korrigiert die Meldung zu „{kind}“: {reason}",
            "cleared": "meldet „{kind}“ nicht mehr",
        },
    },
    EVENT_PROBLEM: {
        "en": {
            "raised": "needs attention for “{kind}”: {reason}",
            "corrected": "now needs attention for “{kind}”: {reason}",
            "merged": "has “{kind}” because of a problem of the whole building",
            "cleared": "no longer needs attention for “{kind}”",
        },
        "de": {
            "raised": "braucht Aufmerksamkeit wegen „{kind}“: {reason}",
            "corrected": "braucht jetzt Aufmerksamkeit wegen „{kind}“: {reason}",
            "merged": "meldet „{kind}“ als Folge eines Problems des ganzen Gebäudes",
            "cleared": "braucht wegen „{kind}“ keine Aufmerksamkeit mehr",
        },
    },
}


@callback
def async_describe_events(
    hass: HomeAssistant,
    async_describe_event: Callable[[str, str, Callable[[Event], dict[str, Any]]], None],
) -> None:
    """Describe the incident event and the problem event."""

    @callback
    def describe(event: Event) -> dict[str, Any]:
        data, language = event.data, hass.config.language
        # Automations may fire the event too, and one that fails here would empty the logbook.
        kind = data.get("corrected_kind") or data.get("kind", "unusual")
        by_language = _MESSAGES[str(event.event_type)]
        messages = by_language.get(language[:2], by_language["en"])
        message = messages.get(str(data.get("type")), messages["raised"]).format(
            kind=kind_name(hass, kind),
            reason=data.get("corrected_reason") or data.get("reason", ""),
        )
        cleared = data.get("type") == "cleared"
        return {
            LOGBOOK_ENTRY_NAME: data.get("zone", ""),
            LOGBOOK_ENTRY_MESSAGE: message,
            LOGBOOK_ENTRY_ICON: "mdi:check-circle-outline" if cleared else "mdi:home-alert",
        }

    for event_type in _MESSAGES:
        async_describe_event(DOMAIN, event_type, describe)
