"""What people tell a zone, whether through a form, a button or an action."""

import math
from collections.abc import Iterable, Sequence
from functools import partial

import numpy as np
from homeassistant.util import dt as dt_util

from ..const import MAX_LABEL_DAYS
from ..engine import Label, Monitor
from ..engine.arrays import DAY, HOUR
from ..engine.data.frame import STEP
from ..engine.labels import ANOMALOUS, MAX_LABEL_LENGTH, NORMAL, overwritten
from ..engine.results import Incident, Kind
from ..errors import refusal
from ..home import clock
from ..home.past import async_hourly
from .runtime import ZoneRuntime


def make_label(start: float, end: float, name: str) -> Label:
    """Return a label, or refuse."""
    if not 0 < len(name.strip()) <= MAX_LABEL_LENGTH:
        raise refusal("label_text", limit=MAX_LABEL_LENGTH)
    if not start < end:
        raise refusal("end_before_start")
    if end - start > MAX_LABEL_DAYS * DAY + HOUR:
        raise refusal("label_too_long", limit=MAX_LABEL_DAYS)
    return Label(start, end, name)


def merged(known: Iterable[Label], new: Iterable[Label], *, overwrite: bool) -> list[Label]:
    """Return both sets of labels. Where they overlap, the new ones win or are refused."""
    labels = list(known)
    for label in new:
        if clashes := [k for k in labels if k.start < label.end and k.end > label.start]:
            if not overwrite and clashes != [label]:
                raise refusal("label_overlap", label=clashes[0].name, span=span_text(clashes[0]))
            labels = list(overwritten(labels, label.start, label.end))
        labels.append(label)
    return labels


def span_text(label: Label) -> str:
    """Return a label's local dates, with times unless it covers whole days."""
    start, end = clock.local(label.start), clock.local(label.end)
    if (start, end) != (dt_util.start_of_local_day(start), dt_util.start_of_local_day(end)):
        return f"{start:%Y-%m-%d %H:%M} – {end:%Y-%m-%d %H:%M}"
    first, last = start.date(), clock.local(label.end - 1).date()
    return str(first) if first == last else f"{first} – {last}"


async def async_add_label(zone: ZoneRuntime, label: Label, *, overwrite: bool = False) -> None:
    """Label a span, of which our history or the hourly statistics must hold something."""
    await async_fetch_statistics(zone, label)

    def edit(monitor: Monitor) -> list[Label]:
        if _first_reading(monitor, label) is None:
            raise refusal("no_data", zone=zone.title, span=span_text(label))
        return merged(monitor.labels, [label], overwrite=overwrite)

    await zone.async_relabel(edit)


async def async_fetch_statistics(zone: ZoneRuntime, label: Label) -> None:
    """Fill the days of a label that come before our own history from hourly statistics."""
    first = await zone.async_read(partial(_first_reading, label=label))
    if first is not None and first - label.start < DAY:
        return
    end = first or min(label.end + HOUR - 1, clock.now())
    start = label.start // HOUR * HOUR
    if start < end and (hourly := await async_hourly(zone.hass, zone.config.sources, start, end)):
        await zone.async_change(lambda monitor: monitor.add_hourly(hourly))


async def async_remove_labels(zone: ZoneRuntime, spans: Iterable[tuple[float, float]]) -> None:
    """Cut spans out of the labels."""

    def edit(monitor: Monitor) -> tuple[Label, ...]:
        labels = monitor.labels
        for start, end in spans:
            if not start < end:
                raise refusal("end_before_start")
            labels = overwritten(labels, start, end)
        if labels == monitor.labels:
            raise refusal("no_label", zone=zone.title)
        return labels

    await zone.async_relabel(edit)


async def async_false_alarm(zone: ZoneRuntime, incident_id: str | None = None) -> None:
    """Label an incident normal, which ends it. Without an id, the latest is meant."""
    await zone.async_relabel(partial(_with_incident, zone, incident_id, NORMAL))


async def async_confirm(
    zone: ZoneRuntime, incident_id: str | None = None, name: str | None = None
) -> None:
    """Label an incident a fault, by `name` or else by its diagnosis."""
    await zone.async_relabel(partial(_with_incident, zone, incident_id, name))


async def async_label_shares(zone: ZoneRuntime, part_of: str, name: str | None) -> None:
    """Label the zone's shares of an incident of the building, by `name` or else by diagnosis."""

    def shares(monitor: Monitor) -> list[Incident]:
        return [incident for incident in monitor.incidents if incident.part_of == part_of]

    def edit(monitor: Monitor) -> list[Label]:
        new = (_label_of(share, name, monitor) for share in shares(monitor))
        return merged(monitor.labels, new, overwrite=True)

    if await zone.async_read(shares):
        await zone.async_relabel(edit)


async def async_accept_as_normal(zone: ZoneRuntime) -> None:
    """End the open incidents, and learn the zone as it is now."""
    await zone.async_change(lambda monitor: monitor.accept_as_normal())


def _with_incident(
    zone: ZoneRuntime, incident_id: str | None, name: str | None, monitor: Monitor
) -> list[Label]:
    incident = chosen_incident(zone.title, monitor.incidents, incident_id)
    return merged(monitor.labels, [_label_of(incident, name, monitor)], overwrite=True)


def _label_of(incident: Incident, name: str | None, monitor: Monitor) -> Label:
    if name is None:
        name = ANOMALOUS if incident.current_kind == Kind.UNUSUAL else incident.current_kind
    span = monitor.label_for(incident.id, NORMAL)
    return make_label(max(span.start, span.end - MAX_LABEL_DAYS * DAY), span.end, name)


def chosen_incident(owner: str, incidents: Sequence[Incident], key: str | None) -> Incident:
    """Return the incident with an id, without one the open or else the latest, or refuse."""
    if key is None:
        if not incidents:
            raise refusal("no_incident", zone=owner)
        return max(incidents, key=lambda incident: (incident.end is None, incident.start))
    for incident in incidents:
        if incident.id == key:
            return incident
    raise refusal("unknown_incident", zone=owner, incident=key)


def _first_reading(monitor: Monitor, label: Label) -> float | None:
    frame = monitor.trace(label.start, math.ceil(label.end / STEP) * STEP).frame
    found = frame.times[~np.isnan(frame.values[:, monitor.zone.states]).all(axis=1)]
    return float(found[0]) if len(found) else None
