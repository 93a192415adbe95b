"""The commands that need an administrator."""

from collections.abc import Awaitable, Callable, Iterable
from dataclasses import asdict
from functools import partial
from types import MappingProxyType
from typing import Any

import voluptuous as vol
from homeassistant.core import HomeAssistant, callback

from ..const import CONF_FALSE_ALARM_DAYS, CONF_SETTINGS, MAX_LABELS
from ..engine import Label, Monitor
from ..engine.results import Verdict
from ..flows.discovery.recall import async_recall
from ..flows.proposals import async_add_zones, async_descriptions, chosen_zones, find_rooms
from ..hub import async_get_hub
from ..zone import labelling
from ..zone.runtime import ZoneRuntime
from .command import DAYS, LANGUAGE, SPAN, ZONE, Json, async_add_command, zone_of

_LABELS = vol.All([{**SPAN, vol.Required("name"): str}], vol.Length(max=MAX_LABELS))
_ANSWER: dict[Any, Any] = {vol.Required("incident"): str, vol.Required("real"): bool}


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the commands."""
    for name, answer, fields in (
        ("label", _label, {**ZONE, **SPAN, vol.Required("name"): vol.Maybe(str)}),
        ("answer", _answer, {**ZONE, **_ANSWER}),
        ("answer_building", _answer_building, _ANSWER),
        ("case", _case, {vol.Optional("zone"): str, vol.Required("incident"): str}),
        ("undo", _undo, {**ZONE, vol.Required("added"): _LABELS, vol.Required("removed"): _LABELS}),
        ("set_sensitivity", _set_sensitivity, {**ZONE, **DAYS}),
        ("rooms", _rooms, LANGUAGE),
        ("add_room", _add_room, {vol.Required("room"): str, vol.Required("contacts"): bool}),
    ):
        async_add_command(hass, name, answer, fields, admin=True)


async def _label(hass: HomeAssistant, message: Json) -> Json:
    """Label a span, or without a name take its labels away."""
    zone, span = zone_of(hass, message), (message["start"], message["end"])
    if message["name"] is None:
        return await _edited(zone, partial(labelling.async_remove_labels, zone, [span]))
    label = labelling.make_label(*span, message["name"])
    return await _edited(zone, partial(labelling.async_add_label, zone, label, overwrite=True))


async def _answer(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    answer = labelling.async_confirm if message["real"] else labelling.async_false_alarm
    return await _edited(zone, lambda: answer(zone, message["incident"]))


async def _answer_building(hass: HomeAssistant, message: Json) -> None:
    await async_get_hub(hass).building.async_answer(message["incident"], real=message["real"])


async def _case(hass: HomeAssistant, message: Json) -> str:
    """Return the file that reproduces an incident of a zone, or else of the building."""
    key = message["incident"]
    if "zone" in message:
        return await zone_of(hass, message).async_read(lambda monitor: monitor.case(key).decode())
    return await async_get_hub(hass).building.async_case(key)


async def _undo(hass: HomeAssistant, message: Json) -> Json:
    """Take one edit back, and leave what was labelled elsewhere since."""
    zone = zone_of(hass, message)
    added, removed = (
        {labelling.make_label(**label) for label in message[key]} for key in ("added", "removed")
    )

    def edit(monitor: Monitor) -> list[Label]:
        return labelling.merged(set(monitor.labels) - added, removed, overwrite=False)

    return await _edited(zone, partial(zone.async_relabel, edit))


async def _edited(zone: ZoneRuntime, edit: Callable[[], Awaitable[None]]) -> Json:
    """Make an edit. Return what undoes it, and the starts of the windows with a new verdict."""
    labels, verdicts = await zone.async_read(_known)
    await edit()
    new_labels, new_verdicts = await zone.async_read(_known)
    return {
        "added": _listed(new_labels - labels),
        "removed": _listed(labels - new_labels),
        "changed": [start for start, new in new_verdicts.items() if verdicts.get(start) != new],
    }


def _known(monitor: Monitor) -> tuple[set[Label], dict[float, Verdict]]:
    return set(monitor.labels), {window.start: window.verdict for window in monitor.windows}


def _listed(labels: Iterable[Label]) -> list[Json]:
    return [asdict(label) for label in sorted(labels)]


async def _set_sensitivity(hass: HomeAssistant, message: Json) -> None:
    entry = async_get_hub(hass).entry
    subentry = entry.subentries[zone_of(hass, message).id]
    settings = {
        **subentry.data[CONF_SETTINGS],
        CONF_FALSE_ALARM_DAYS: int(message[CONF_FALSE_ALARM_DAYS]),
    }
    data = MappingProxyType({**subentry.data, CONF_SETTINGS: settings})
    hass.config_entries.async_update_subentry(entry, subentry, data=data)


async def _rooms(hass: HomeAssistant, message: Json) -> list[Json]:
    await async_recall(hass)
    rooms = find_rooms(hass, async_get_hub(hass).entry)
    found = await async_descriptions(hass, rooms, message.get("language"))
    return [
        {"key": r.key, "title": r.title, "found": found[r.key], "contacts": bool(r.contacts)}
        for r in rooms
    ]


async def _add_room(hass: HomeAssistant, message: Json) -> None:
    entry = async_get_hub(hass).entry
    zones = chosen_zones(hass, entry, [message["room"]], entry.data, contacts=message["contacts"])
    async_add_zones(hass, entry, zones)
