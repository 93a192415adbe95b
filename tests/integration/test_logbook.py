"""Incidents as the logbook words them."""

import pytest
from homeassistant.core import Event
from homeassistant.helpers.translation import async_get_translations

from custom_components.building_anomaly.const import DOMAIN, EVENT_INCIDENT, EVENT_PROBLEM
from custom_components.building_anomaly.logbook import async_describe_events

RAISED = {"zone": "Office", "type": "raised", "kind": "open_window", "reason": "Cold"}
CORRECTED = {"type": "corrected", "corrected_kind": "sensor_jump", "corrected_reason": "A step"}
OUTAGE = {"zone": "Home", "kind": "plant_outage"}


async def worded(home, language, event_type, data):
    home.hass.config.language = language
    await async_get_translations(home.hass, language, "entity", [DOMAIN])
    describers = {}
    async_describe_events(home.hass, lambda _, event, how: describers.update({event: how}))
    entry = describers[event_type](Event(event_type, data))
    return f"{entry['name']} {entry['message']}"


@pytest.mark.parametrize(
    ("language", "changes", "line"),
    [
        ("en", {}, "Office reported “Open window”: Cold"),
        ("en", {"kind": "{Cat flap}"}, "Office reported “{Cat flap}”: Cold"),
        ("en", CORRECTED, "Office corrected its report to “Sensor jumped”: A step"),
        ("de", {"type": "cleared"}, "Office meldet „Offenes Fenster“ nicht mehr"),
        ("fr", {"type": "cleared"}, "Office no longer reports “Open window”"),
    ],
)
async def test_incident_reads_as_a_sentence(home, language, changes, line):
    assert await worded(home, language, EVENT_INCIDENT, RAISED | changes) == line


@pytest.mark.parametrize(
    ("language", "changes", "line"),
    [
        ("en", OUTAGE, "Home needs attention for “Heat source delivers nothing”: Cold"),
        (
            "en",
            {"type": "merged"},
            "Office has “Open window” because of a problem of the whole building",
        ),
        (
            "de",
            {"type": "cleared"},
            "Office braucht wegen „Offenes Fenster“ keine Aufmerksamkeit mehr",
        ),
    ],
)
async def test_problem_reads_as_a_sentence(home, language, changes, line):
    assert await worded(home, language, EVENT_PROBLEM, RAISED | changes) == line
