"""What the panel's websocket commands share."""

from collections.abc import Awaitable, Callable
from typing import Any

import voluptuous as vol
from homeassistant.components import websocket_api
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import (
    async_response,
    require_admin,
    websocket_command,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..const import CONF_FALSE_ALARM_DAYS, DOMAIN
from ..flows.fields import SENSITIVITIES
from ..hub import async_get_zone
from ..zone.runtime import ZoneRuntime

type Json = dict[str, Any]

ZONE: dict[Any, Any] = {vol.Required("zone"): str}
LANGUAGE: dict[Any, Any] = {vol.Optional("language"): str}
DAYS: dict[Any, Any] = {vol.Required(CONF_FALSE_ALARM_DAYS): vol.In(SENSITIVITIES)}
TIME = vol.All(vol.Any(int, float), vol.Range(0, 2**35))
SPAN: dict[Any, Any] = {vol.Required("start"): TIME, vol.Required("end"): TIME}


@callback
def async_add_command(
    hass: HomeAssistant,
    name: str,
    answer: Callable[[HomeAssistant, Json], Awaitable[Any]],
    fields: dict[Any, Any],
    *,
    admin: bool,
) -> None:
    """Register `building_anomaly/NAME`. A refusal goes to the panel, and not to the log."""

    @async_response
    async def handle(hass: HomeAssistant, connection: ActiveConnection, message: Json) -> None:
        try:
            connection.send_result(message["id"], await answer(hass, message))
        except HomeAssistantError as error:
            connection.send_error(
                message["id"],
                "refused",
                str(error),
                translation_key=error.translation_key,
                translation_domain=error.translation_domain,
                translation_placeholders=error.translation_placeholders,
            )

    command = websocket_command({vol.Required("type"): f"{DOMAIN}/{name}", **fields})
    websocket_api.async_register_command(hass, command(require_admin(handle) if admin else handle))


def zone_of(hass: HomeAssistant, message: Json) -> ZoneRuntime:
    """Return the zone that a command names."""
    return async_get_zone(hass, message["zone"])
