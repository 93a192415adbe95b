"""The actions."""

from datetime import timedelta
from functools import partial
from typing import Any

import voluptuous as vol
from homeassistant.const import ATTR_DEVICE_ID
from homeassistant.core import (
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.service import async_register_admin_service
from homeassistant.util import dt as dt_util

from .const import DOMAIN
from .errors import refusal
from .hub import async_get_hub, async_get_zone
from .zone import labelling, transfer
from .zone.report import async_report
from .zone.runtime import ZoneRuntime

_DEVICES = vol.All(cv.ensure_list, [cv.string])
_ZONE: dict[Any, Any] = {vol.Required(ATTR_DEVICE_ID): vol.All(_DEVICES, vol.Length(min=1, max=1))}
_ZONES: dict[Any, Any] = {vol.Optional(ATTR_DEVICE_ID): _DEVICES}
_SPAN = {**_ZONE, vol.Required("start"): transfer.moment, vol.Optional("end"): transfer.moment}
_WHICH: dict[Any, Any] = {vol.Optional("incident_id"): cv.string}
_INCIDENT = {**_ZONE, **_WHICH}
_OVERWRITE = {vol.Optional("overwrite", default=False): cv.boolean}
_REPORT = {
    **_ZONES,
    vol.Optional("days", default=7): vol.All(vol.Coerce(int), vol.Range(1, 400)),
    vol.Optional("sight", default=False): cv.boolean,
}
_IMPORT = {
    **_ZONE,
    **_OVERWRITE,
    vol.Optional("path"): cv.string,
    vol.Optional("data"): dict,
    vol.Optional("labels", default=True): cv.boolean,
    vol.Optional("model", default=True): cv.boolean,
}


@callback
def async_setup_services(hass: HomeAssistant) -> None:
    """Register the actions. All but the report need an administrator."""
    for name, handler, fields in (
        ("label", _label, {**_SPAN, **_OVERWRITE, vol.Required("label"): cv.string}),
        ("remove_label", _remove_label, _SPAN),
        ("false_alarm", _false_alarm, _INCIDENT),
        ("confirm", _confirm, {**_INCIDENT, vol.Optional("label"): cv.string}),
        ("building_false_alarm", partial(_answer_building, real=False), _WHICH),
        ("building_confirm", partial(_answer_building, real=True), _WHICH),
        ("accept_as_normal", _accept_as_normal, _ZONE),
        ("refit", _refit, _ZONES),
        ("import_zone", _import_zone, _IMPORT),
    ):
        async_register_admin_service(hass, DOMAIN, name, handler, vol.Schema(fields))
    async_register_admin_service(
        hass,
        DOMAIN,
        "export_zone",
        _export_zone,
        vol.Schema({**_ZONE, vol.Optional("path"): cv.string}),
        SupportsResponse.OPTIONAL,
    )
    hass.services.async_register(
        DOMAIN, "get_report", _get_report, vol.Schema(_REPORT), SupportsResponse.ONLY
    )


def _zone(call: ServiceCall) -> ZoneRuntime:
    return async_get_zone(call.hass, call.data[ATTR_DEVICE_ID][0])


def _zones(call: ServiceCall) -> list[ZoneRuntime]:
    """Return the zones that were named, or else all that are working."""
    if devices := call.data.get(ATTR_DEVICE_ID):
        return [async_get_zone(call.hass, device) for device in dict.fromkeys(devices)]
    return [zone for zone in async_get_hub(call.hass).zones.values() if zone.error is None]


def _span(call: ServiceCall) -> tuple[float, float]:
    start = call.data["start"]
    end = call.data.get("end") or dt_util.start_of_local_day(start.date() + timedelta(days=1))
    return start.timestamp(), end.timestamp()


async def _label(call: ServiceCall) -> None:
    label = labelling.make_label(*_span(call), call.data["label"])
    await labelling.async_add_label(_zone(call), label, overwrite=call.data["overwrite"])


async def _remove_label(call: ServiceCall) -> None:
    await labelling.async_remove_labels(_zone(call), [_span(call)])


async def _false_alarm(call: ServiceCall) -> None:
    await labelling.async_false_alarm(_zone(call), call.data.get("incident_id"))


async def _confirm(call: ServiceCall) -> None:
    await labelling.async_confirm(_zone(call), call.data.get("incident_id"), call.data.get("label"))


async def _answer_building(call: ServiceCall, *, real: bool) -> None:
    building = async_get_hub(call.hass).building
    await building.async_answer(call.data.get("incident_id"), real=real)


async def _accept_as_normal(call: ServiceCall) -> None:
    await labelling.async_accept_as_normal(_zone(call))


async def _refit(call: ServiceCall) -> None:
    for zone in _zones(call):
        await zone.async_change(lambda monitor: monitor.refit())


async def _get_report(call: ServiceCall) -> ServiceResponse:
    building, days = async_get_hub(call.hass).building, call.data["days"]
    zones = _zones(call)
    for zone in zones:
        await zone.async_started()
    await building.async_started()
    return {
        "zones": [await async_report(zone, days, sight=call.data["sight"]) for zone in zones],
        "building": building.report(days),
    }


async def _export_zone(call: ServiceCall) -> ServiceResponse:
    if "path" not in call.data and not call.return_response:
        raise refusal("export_nowhere")
    zone = _zone(call)
    document = await zone.async_read(partial(transfer.exported, zone.title, zone.reporter()))
    if "path" in call.data:
        await call.hass.async_add_executor_job(
            transfer.write_document, call.hass, call.data["path"], document
        )
    return document if call.return_response else None


async def _import_zone(call: ServiceCall) -> None:
    zone, document = _zone(call), call.data.get("data")
    if ("path" in call.data) == ("data" in call.data):
        raise refusal("import_source")
    if document is None:
        document = await call.hass.async_add_executor_job(
            transfer.read_document, call.hass, call.data["path"]
        )
    options = {key: call.data[key] for key in ("labels", "model", "overwrite")}
    await transfer.async_import(zone, document, **options)
