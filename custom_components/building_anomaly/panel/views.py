"""A zone and the building as the panel shows them. Times are Unix seconds."""

from collections.abc import Iterable, Sequence
from dataclasses import asdict
from datetime import datetime
from itertools import groupby

from ..background.problems import needs_attention
from ..building.runtime import BuildingRuntime
from ..config import false_alarm_days
from ..engine import Monitor, Role
from ..engine.data.local_time import window_at
from ..engine.results import Assessment, Incident, Snapshot, Verdict
from ..engine.texts.report import Reporter
from ..engine.zone import F_PER_KELVIN, FAHRENHEIT
from ..home.wording import gist
from ..hub import Hub
from ..zone.runtime import ZoneRuntime
from .charts import Display
from .command import Json

MAX_INCIDENTS = 500
FROST = 20  # kelvin between a room and the outdoors, for which its cooling is given
_GRAVITY = (Verdict.UNDECIDED, Verdict.NORMAL, Verdict.ANOMALOUS)


def summary(zone: ZoneRuntime, language: str | None) -> Json:
    """Return what a zone is doing now, without waiting for its monitor."""
    reporter, snapshot = zone.reporter(language), zone.snapshot
    signals = [
        {
            "name": source.name,
            "title": reporter.names[source.name],
            "entity_id": source.entity_id,
            "attribute": source.attribute,
            "role": source.role,
            "unit": Display.of(source.signal, reporter).unit,
        }
        for source in zone.config.sources
        if source.role is not Role.EXCLUDE
    ]
    waiting = "failed" if zone.error else "starting"
    return {
        "id": zone.id,
        "device_id": zone.device_id,
        "title": zone.title,
        "signals": signals,
        "false_alarm_days": false_alarm_days(zone.config.settings),
        "status": snapshot.status if snapshot else waiting,
        "progress": snapshot.progress if snapshot else 0,
        "verdict": snapshot.window.verdict if snapshot and snapshot.window else None,
        "incidents": incidents(reporter, snapshot.incidents if snapshot else ()),
        "blind": bool(zone.sight and zone.sight.blind),
        "pace": _pace(reporter, snapshot),
    }


def details(reporter: Reporter, monitor: Monitor) -> Json:
    """Return a zone's days, incidents and labels."""
    zone = monitor.zone.timezone
    days = groupby(monitor.windows, lambda window: window_at(window.start, 24, zone))
    judged = {span: list(windows) for span, windows in days}
    if monitor.time is not None:
        judged.setdefault(window_at(monitor.time, 24, zone), [])
    return {
        "days": [_day(reporter, span, windows) for span, windows in judged.items()],
        "incidents": incidents(reporter, monitor.incidents),
        "labels": [asdict(label) for label in monitor.labels],
    }


def rates_between(start: float, end: float, monitor: Monitor) -> Json:
    """Return the rates of a day."""
    return _rates(_gravest(window for window in monitor.windows if start <= window.start < end))


def incidents(reporter: Reporter, found: Iterable[Incident]) -> list[Json]:
    """Return the open incidents and then the newest, each with today's best diagnosis."""
    return [_incident(reporter, incident) for incident in _foremost(found)]


def building_summary(hub: Hub | None, language: str | None) -> Json | None:
    """Return what the building as a whole is doing now."""
    if hub is None:
        return None
    building = hub.building
    lasting = [incident for incident in building.incidents if incident.end is None]
    return {
        "title": hub.entry.title,
        "status": building.standing,
        "incidents": building_incidents(building, lasting, language),
    }


def building_incidents(
    building: BuildingRuntime, found: Sequence[Incident], language: str | None
) -> list[Json]:
    """Do as `incidents` for the building's own, with their zones and what people answered."""
    if not found:
        return []
    reporter = building.reporter(language)
    return [
        {**_incident(reporter, i), "zones": i.zones, "answer": building.answers.get(i.id)}
        for i in _foremost(found)
    ]


def _pace(reporter: Reporter, snapshot: Snapshot | None) -> Json:
    """Return the degrees an hour by which a room cools in frost, and by which it is heated."""
    degree = F_PER_KELVIN if reporter.temperature_unit == FAHRENHEIT else 1.0
    hours, heats = (snapshot.time_constant, snapshot.heat_up_rate) if snapshot else (None, None)
    return {
        "unit": reporter.temperature_unit,
        "loss": degree * FROST / hours if hours else None,
        "heating": degree * heats if heats else None,
    }


def _foremost(found: Iterable[Incident]) -> list[Incident]:
    return sorted(found, key=lambda i: (i.end is not None, -i.start))[:MAX_INCIDENTS]


def _incident(reporter: Reporter, incident: Incident) -> Json:
    return {
        "id": incident.id,
        "onset": incident.onset,
        "start": incident.start,
        "end": incident.end,
        "kind": incident.current_kind,
        "cause": incident.cause,
        "first_kind": incident.kind if incident.correction else None,
        "signal": incident.signal,
        "reason": reporter.sentence(incident.current_reason),
        "severity": incident.severity,
        "problem_since": incident.problem_since,
        "part_of": incident.part_of,
        "needs_attention": needs_attention(incident),
        "advice": reporter.sentence(incident.advice),
        "lost_heating_hours": incident.lost_heating_hours,
        "lost_kwh": incident.lost_kwh,
        "gist": gist(reporter, incident),
    }


def _rates(window: Assessment | None) -> Json:
    """Return each rate and its standard error as shares of the usual one."""
    return {
        name: [round(part / rate.usual, 2) for part in (rate.value, rate.error)]
        for name, rate in (window.rates.items() if window else ())
        if rate.value or name != "loss"  # no room loses nothing: the fit has hit its bound
    }


def _gravest(windows: Iterable[Assessment]) -> Assessment | None:
    return max(windows, key=lambda w: (_GRAVITY.index(w.verdict), w.score or 0), default=None)


def _day(reporter: Reporter, span: tuple[float, float], windows: Sequence[Assessment]) -> Json:
    """Let the gravest of a day's windows stand for it."""
    worst = _gravest(windows)
    return {
        "date": datetime.fromtimestamp(span[0], reporter.timezone).date().isoformat(),
        "start": span[0],
        "end": span[1],
        "verdict": worst and worst.verdict,
        "reason": worst and reporter.sentence(worst.reason),
        "rates": _rates(worst),
    }
