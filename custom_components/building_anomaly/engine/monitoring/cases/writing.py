"""Winds monitors back to a midnight before an incident, and packs that with what followed.

Only what is named here goes into a case, so nothing that a monitor comes to store can leak.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, replace
from typing import NamedTuple
from zoneinfo import ZoneInfo

import numpy as np

from ...arrays import DAY, HOUR, Span
from ...data.frame import STEP, slot_start
from ...data.history import History
from ...data.measurements import BITS
from ...errors import InputError
from ...labels import Label
from ...results import Incident
from ...zone import Building, Zone
from ..live.watch import RECORD_BITS, TRAINING
from ..saving import Saved, weeks_of
from .disguise import Calendar, Disguise
from .file import Json, encoded, table_text

RUN_UP = 3 * DAY  # the building's lookback, and the days for which a daily rate must be off
LONGEST_RUN_UP = 28 * DAY  # to a midnight at which no incident was open
LONGEST_TAIL = 7 * DAY
ZONE = "zone"


class Kept(NamedTuple):
    """A zone's monitor at rest."""

    zone: Zone
    labels: Sequence[Label]
    saved: Saved

    @property
    def incidents(self) -> list[Incident]:
        """Its incidents."""
        return [Incident.load(incident) for incident in self.saved.data["incidents"]]

    @property
    def history(self) -> History:
        """Its measurements."""
        return History(len(self.zone.signals) + 1, BITS, weeks_of(self.saved.blocks, "history"))


def zone_case(kept: Kept, incident: Incident) -> bytes:
    """Return the file for an incident of a zone."""
    disguise = Disguise(Calendar(kept.zone.timezone, incident.start))
    span = _span(incident, kept.incidents, kept.saved.data["time"], disguise.calendar)
    if np.isnan(kept.history.read(slot_start(incident.onset) - DAY, span[1])).all():
        raise InputError("the measurements of this incident are no longer kept")
    zones = {ZONE: _zone(kept, incident, span, disguise)}
    return encoded({**_head(incident, span, disguise), "building": None, "zones": zones})


def whole_case(
    building: Building, saved: Saved, zones: Mapping[str, Kept], incident: Incident
) -> bytes:
    """Return the file for an incident of the building."""
    disguise = Disguise(Calendar(ZoneInfo(building.timezone), incident.start))
    others = [*map(Incident.load, saved.data["incidents"])]
    others += [other for kept in zones.values() for other in kept.incidents]
    span = _span(incident, others, saved.data["time"], disguise.calendar)
    keys = {key: f"{ZONE}_{n:02}" for n, key in enumerate(sorted(zones), 1)}
    customs = {}
    for name, peaks in saved.data["policy"]["customs"].items():
        measure, _, owner = name.partition(" ")
        if owner in keys or not owner or owner.isdigit():
            customs[f"{measure} {keys.get(owner, owner)}".strip()] = peaks
    history = _shared_history(building, saved, zones.values(), incident, span)
    shared = {
        "signals": [asdict(disguise.signal(signal)) for signal in building.signals],
        "customs": customs,
        "future": _moved(history, len(building.signals) + 1, BITS, [span], disguise),
    }
    parts = {keys[key]: _zone(zones[key], incident, span, disguise) for key in sorted(zones)}
    return encoded({**_head(incident, span, disguise), "building": shared, "zones": parts})


def _span(incident: Incident, others: Sequence[Incident], now: float, calendar: Calendar) -> Span:
    """Return what is to be lived through again."""
    latest = calendar.midnight(incident.onset - RUN_UP)
    midnights = np.arange(latest, latest - LONGEST_RUN_UP, -DAY).tolist()
    calm = (t for t in midnights if not any(i.onset < t < (i.end or math.inf) for i in others))
    end = min((incident.end or now) + HOUR, incident.start + LONGEST_TAIL, now)
    # A sharp reading may have raised it in a slot that has not yet ended.
    return next(calm, latest), max(slot_start(end), slot_start(incident.start - 1) + STEP)


def _head(incident: Incident, span: Span, disguise: Disguise) -> Json:
    calendar = disguise.calendar
    return {
        "kind": disguise.kind(incident.kind),
        "raised": calendar(incident.start),
        "start": calendar(span[1]) - (span[1] - span[0]),
        "end": calendar(span[1]),
    }


def _zone(kept: Kept, incident: Incident, span: Span, disguise: Disguise) -> Json:
    zone, data, calendar, (start, end) = kept.zone, kept.saved.data, disguise.calendar, span
    signals = [asdict(disguise.signal(signal)) for signal in zone.signals]
    # What people have said of the incident itself came after it.
    labels = [label for label in kept.labels if label.end <= incident.onset]
    accepted = data["accepted"] if data["accepted"] and data["accepted"][1] < incident.start else ()
    past = [(start - TRAINING - DAY, start)]
    past += [
        (calendar.midnight(k.start) - DAY, min(calendar.midnight(k.end) + DAY, start))
        for k in labels
    ]
    earlier = [
        other
        for other in kept.incidents
        if other.start <= start and any(other.onset < b and (other.end or b) > a for a, b in past)
    ]
    width, scores = len(zone.signals) + 1, 3 * len(zone.states)
    trace = History(scores, RECORD_BITS, weeks_of(kept.saved.blocks, "trace"))
    judged = not np.isnan(trace.read(start - TRAINING, start + DAY)).all()
    days = calendar(start) // DAY - start // DAY
    history = _with_last_reading(kept, end)
    return {
        "signals": signals,
        "settings": asdict(replace(zone.settings, timezone="UTC")),
        "labels": [asdict(disguise.label(label)) for label in labels],
        "accepted": [*map(calendar, accepted)] or None,
        "pauses": [
            [calendar(a), calendar(b or end)]
            for a, b in data["pauses"]
            if past[0][0] < (b or end) and a < end
        ],
        "incidents": [asdict(disguise.incident(other, start)) for other in earlier],
        "glances": [
            calendar(i.start)
            for i in kept.incidents
            if start < i.start <= end and i.live and i.start % STEP
        ],
        "profiles": [_profile(p, days) if p and judged else None for p in data["live"]["profiles"]],
        "lessons": [
            _lesson(lesson, disguise)
            for lesson in data["live"]["lessons"]
            if lesson["label"]["end"] < start - DAY
        ],
        "past": _moved(history, width, BITS, past, disguise),
        "trace": _moved(trace, scores, RECORD_BITS, past, disguise),
        "future": _moved(history, width, BITS, [span], disguise),
    }


def _with_last_reading(kept: Kept, end: float) -> History:
    """Return the measurements, with the room's latest reading in a slot that has not ended."""
    history, data = kept.history, kept.saved.data
    if (last := data["measurements"]["end"]) is not None and last < end:
        row = history.read(last - STEP, last)
        for column in kept.zone.states:
            if values := data["measurements"]["signals"][column]["clean"][1]:
                row[0, column] = values[-1]
        history.write(last, row)
    return history


def _shared_history(
    building: Building, saved: Saved, zones: Iterable[Kept], incident: Incident, span: Span
) -> History:
    """Return the building's own signals, of which it keeps only days, unless a zone has them."""
    history = History(len(building.signals) + 1, BITS, weeks_of(saved.blocks, "history"))
    first = history.spans()[0][0] if history.spans() else math.inf
    rows, lost = history.read(*span), set(building.names)
    for kept in zones:
        for name in lost & set(kept.zone.names):
            mine, theirs = rows[:, building.names.index(name)], kept.history.read(*span)
            mine[:] = np.where(np.isnan(mine), theirs[:, kept.zone.names.index(name)], mine)
            lost.remove(name)
    if incident.signal in lost and first > incident.onset:
        raise InputError("the building keeps its own signals for two days, and these are gone")
    history.write(span[0], rows)
    return history


def _moved(
    table: History, width: int, bits: int, spans: Sequence[Span], disguise: Disguise
) -> dict[str, str]:
    return table_text(disguise.calendar.moved(table, spans, History(width, bits)))


def _profile(profile: Json, days: float) -> Json:
    """Return a profile, whose only dates are those of the plant's nightly strengths."""
    habits = profile.get("habits", {})
    strengths = [[day + days, *rest] for day, *rest in habits.get("strengths", ())]
    return {**profile, "habits": {**habits, "strengths": strengths}}


def _lesson(lesson: Json, disguise: Disguise) -> Json:
    fault = lesson["fault"]
    return {
        "label": asdict(disguise.label(Label(**lesson["label"]))),
        "final": lesson["final"],
        "tolerances": lesson["tolerances"],
        "fault": fault and {**fault, "onset": disguise.calendar(fault["onset"])},
    }
