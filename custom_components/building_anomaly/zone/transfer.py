"""A zone's labels and model as one JSON document, to keep or to give to another zone."""

from collections.abc import Mapping
from datetime import date, datetime
from pathlib import Path
from typing import Any

import voluptuous as vol
from homeassistant.core import HomeAssistant
from homeassistant.helpers.json import json_bytes
from homeassistant.util import dt as dt_util
from homeassistant.util.json import json_loads

from ..background.files import write_durably
from ..const import DOMAIN, MAX_IMPORT_BYTES, MAX_LABELS
from ..engine import Monitor
from ..engine.texts.report import Reporter
from ..errors import failure, refusal
from .labelling import async_fetch_statistics, make_label, merged
from .runtime import ZoneRuntime

FORMAT = f"{DOMAIN}_zone"
VERSION = 1
YEARS = range(1971, 3000)


def moment(value: object) -> datetime:
    """Validate a date or a time, which is local unless it says otherwise."""
    text = value.isoformat() if isinstance(value, date) else value
    try:
        parsed = dt_util.parse_datetime(text) if isinstance(text, str) else None
    except ValueError:
        parsed = None
    if parsed is None or parsed.year not in YEARS:
        raise vol.Invalid(f"{value!r} is not a date or a time such as 2026-01-12 08:00")
    return dt_util.as_local(parsed)


_HEADER = vol.Schema(
    {vol.Required("format"): FORMAT, vol.Required("version"): int}, extra=vol.ALLOW_EXTRA
)
_LABEL = {vol.Required("start"): moment, vol.Required("end"): moment, vol.Required("label"): str}
_BODY = vol.Schema(
    {
        vol.Required("labels"): vol.All(list, vol.Length(max=MAX_LABELS), [_LABEL]),
        vol.Required("model"): vol.Any(None, dict),
    },
    extra=vol.ALLOW_EXTRA,
)


def exported(title: str, reporter: Reporter, monitor: Monitor) -> dict[str, Any]:
    """Return a zone's document."""
    return {
        "format": FORMAT,
        "version": VERSION,
        "zone": title,
        "labels": [reporter.label(label) for label in monitor.labels],
        "model": monitor.export_model(),
    }


async def async_import(
    zone: ZoneRuntime, document: object, *, labels: bool, model: bool, overwrite: bool
) -> None:
    """Add a document's labels to a zone, and start the zone from its model."""
    body = await zone.hass.async_add_executor_job(_validated, document)
    if model and not labels and body["model"] is None:
        raise refusal("import_without_model")
    new = [
        make_label(label["start"].timestamp(), label["end"].timestamp(), label["label"])
        for label in (body["labels"] if labels else ())
    ]
    # Labels that clash are refused before the model is taken, so a refusal changes nothing.
    await zone.async_read(lambda monitor: merged(monitor.labels, new, overwrite=overwrite))
    if model and body["model"] is not None:
        await zone.async_change(lambda monitor: _take_model(monitor, body["model"]))
    if new:
        for label in new:
            await async_fetch_statistics(zone, label)
        await zone.async_relabel(lambda monitor: merged(monitor.labels, new, overwrite=overwrite))


def write_document(hass: HomeAssistant, name: str, document: Mapping[str, Any]) -> None:
    """Write a document to a file in an allowed folder. This blocks."""
    try:
        write_durably(_allowed(hass, name), json_bytes(document))
    except OSError as error:
        raise failure("file_error", path=name, error=error.strerror or error) from error


def read_document(hass: HomeAssistant, name: str) -> object:
    """Read a document from a file in an allowed folder. This blocks."""
    try:
        if not (path := _allowed(hass, name)).is_file():
            raise refusal("file_missing", path=name)
        if path.stat().st_size > MAX_IMPORT_BYTES:
            raise refusal("file_too_large", path=name, limit=MAX_IMPORT_BYTES // 1_000_000)
        return json_loads(path.read_text("utf-8-sig"))
    except OSError as error:
        raise failure("file_error", path=name, error=error.strerror or error) from error
    except ValueError as error:
        raise refusal("import_invalid", error=error) from error


def _allowed(hass: HomeAssistant, name: str) -> Path:
    if "\0" in name or not name.lower().endswith(".json"):
        raise refusal("file_not_json", path=name)
    path = Path(hass.config.path(name)).resolve()
    if not hass.config.is_allowed_path(str(path)):
        raise refusal("file_not_allowed", path=name)
    return path


def _validated(document: object) -> dict[str, Any]:
    try:
        if _HEADER(document)["version"] > VERSION:
            raise refusal("import_newer")
        body: dict[str, Any] = _BODY(document)
    except vol.Invalid as error:
        raise refusal("import_invalid", error=error) from error
    return body


def _take_model(monitor: Monitor, model: Mapping[str, Any]) -> None:
    try:
        monitor.import_model(model)
    except (ValueError, LookupError, TypeError, AttributeError) as error:
        raise refusal("import_model", error=error) from error
