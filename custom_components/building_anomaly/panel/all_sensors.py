"""The commands for the list of all watched sensors."""

import voluptuous as vol
from homeassistant.core import HomeAssistant, callback

from ..all_sensors.runtime import AllSensorsRuntime
from ..all_sensors.selection import MAX_SENSORS
from ..errors import failure
from ..home.sources import Source
from ..hub import async_find_hub
from .command import LANGUAGE, Json, async_add_command


@callback
def async_register(hass: HomeAssistant) -> None:
    """Register the commands."""
    fields = {**LANGUAGE, vol.Required("all"): bool}
    async_add_command(hass, "sensors", _sensors, fields, admin=False)
    async_add_command(hass, "accept_sensor", _accept, {vol.Required("sensor"): str}, admin=True)


async def _sensors(hass: HomeAssistant, message: Json) -> Json:
    """Return the unusual sensors, the latest first, and with `all` the others after them."""
    if (all_sensors := _all_sensors(hass)) is None:
        return {"state": "off", "watched": 0, "judged": 0, "left_out": 0, "sensors": []}
    sources, left_out = all_sensors.selection
    statuses = [all_sensors.status(source) for source in sources.values()]
    listed = {source.key: source for source, _ in all_sensors.unusual()}
    if message["all"]:
        listed |= sources
    starting = all_sensors.statuses is None or None in statuses
    return {
        "state": "failed" if all_sensors.error else "starting" if starting else "running",
        "watched": len(sources),
        "judged": sum(status is not None and status.score is not None for status in statuses),
        "left_out": left_out,
        "limit": MAX_SENSORS,
        "sensors": [_row(hass, all_sensors, s, message.get("language")) for s in listed.values()],
    }


def _row(
    hass: HomeAssistant, all_sensors: AllSensorsRuntime, source: Source, language: str | None
) -> Json:
    status = all_sensors.status(source)
    row: Json = {
        "key": source.key,
        "entity_id": source.entity_id,
        "name": source.friendly_name(hass),
        "status": status.condition if status else "starting",
        "progress": round(status.progress, 2) if status else 0,
    }
    if status and (incident := status.incident):
        reason = all_sensors.reporter(source, language).sentence(incident.current_reason)
        row |= {"since": incident.onset, "reason": reason}
    return row


async def _accept(hass: HomeAssistant, message: Json) -> None:
    if (all_sensors := _all_sensors(hass)) is None:
        raise failure("sensors_unavailable")
    await all_sensors.async_accept(message["sensor"])


def _all_sensors(hass: HomeAssistant) -> AllSensorsRuntime | None:
    hub = async_find_hub(hass)
    return hub.all_sensors if hub else None
