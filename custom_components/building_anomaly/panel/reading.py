"""The commands that anyone who is logged in may send."""

from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..building.runtime import BUILDING, SIGNAL_BUILDING_UPDATED
from ..const import CONF_FALSE_ALARM_DAYS, DOMAIN, SIGNAL_ZONE_UPDATED
from ..hub import async_find_hub, async_get_hub, async_zones
from ..zone.report import evidence
from . import charts, sheets, views
from .command import DAYS, LANGUAGE, SPAN, ZONE, Json, async_add_command, zone_of

PREVIEW_DAYS = 30
_STATE: dict[Any, Any] = {vol.Optional("state"): str}


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the commands."""
    websocket_api.async_register_command(hass, _subscribe)
    for name, answer, fields in (
        ("zone", _zone, {}),
        ("trace", _trace, {**_STATE, **SPAN}),
        ("parameters", _parameters, _STATE),
        ("review", _review, {}),
        ("evidence", _evidence, {}),
        ("preview", _preview, DAYS),
        ("export", _export, {vol.Required("sheet"): vol.In(sheets.SHEETS)}),
    ):
        async_add_command(hass, name, answer, {**ZONE, **LANGUAGE, **fields}, admin=False)
    async_add_command(hass, "building", _building, LANGUAGE, admin=False)
    async_add_command(hass, "export_building", _export_building, LANGUAGE, admin=False)


@websocket_command({vol.Required("type"): f"{DOMAIN}/subscribe", **LANGUAGE})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
    """Send every zone's summary, and then that of each that changes, always with the building's."""
    language = message.get("language")

    @callback
    def send(changed: str | None = None) -> None:
        zones = [zone for zone in async_zones(hass) if changed in (None, zone.id)]
        event = {
            "changed": changed,
            "zones": [views.summary(zone, language) for zone in zones],
            "building": views.building_summary(async_find_hub(hass), language),
        }
        connection.send_event(message["id"], event)

    listeners = (
        async_dispatcher_connect(hass, SIGNAL_ZONE_UPDATED, send),
        async_dispatcher_connect(hass, SIGNAL_BUILDING_UPDATED, partial(send, BUILDING)),
    )

    @callback
    def unsubscribe() -> None:
        for disconnect in listeners:
            disconnect()

    connection.subscriptions[message["id"]] = unsubscribe
    connection.send_result(message["id"])
    send()


async def _zone(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    return await zone.async_read(partial(views.details, zone.reporter(message.get("language"))))


async def _trace(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    span = message["start"], message["end"]
    return await zone.async_read(partial(charts.trace, zone.reporter(), message.get("state"), span))


async def _parameters(hass: HomeAssistant, message: Json) -> Json:
    return await zone_of(hass, message).async_read(partial(charts.parameters, message.get("state")))


async def _review(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    reporter = zone.reporter(message.get("language"))
    return await zone.async_read(lambda monitor: reporter.review(monitor.review()))


async def _evidence(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    reporter = zone.reporter(message.get("language"))
    return await zone.async_read(partial(evidence, reporter, await zone.async_sight()))


async def _preview(hass: HomeAssistant, message: Json) -> Json:
    zone = zone_of(hass, message)
    reporter = zone.reporter(message.get("language"))
    days = message[CONF_FALSE_ALARM_DAYS]
    found = await zone.async_read(lambda monitor: monitor.preview(days, PREVIEW_DAYS))
    return {"days": PREVIEW_DAYS, "incidents": views.incidents(reporter, found)}


async def _export(hass: HomeAssistant, message: Json) -> str:
    zone = zone_of(hass, message)
    reporter = zone.reporter(message.get("language"))
    return await zone.async_read(partial(sheets.write, message["sheet"], zone.title, reporter))


async def _building(hass: HomeAssistant, message: Json) -> Json:
    building, language = async_get_hub(hass).building, message.get("language")
    return {"incidents": views.building_incidents(building, building.incidents, language)}


async def _export_building(hass: HomeAssistant, message: Json) -> str:
    hub = async_get_hub(hass)
    alarms = hub.building.alarms(hub.building.incidents, message.get("language"))
    return await hass.async_add_executor_job(sheets.write_building, hub.entry.title, alarms)
