"""A zone's report, for the action and for diagnostics."""

from typing import Any

from ..engine import Monitor
from ..engine.arrays import DAY
from ..engine.results import Sight
from ..engine.texts.report import Reporter
from .runtime import ZoneRuntime


async def async_report(zone: ZoneRuntime, days: float, *, sight: bool = False) -> dict[str, Any]:
    """Return the labels, how the detector is doing, and the last days' verdicts and alarms."""
    reporter, seen = zone.reporter(), await zone.async_sight() if sight else None

    def report(monitor: Monitor) -> dict[str, Any]:
        snapshot = monitor.snapshot()
        since = (monitor.time or 0.0) - days * DAY
        alarms = (i for i in monitor.incidents if i.end is None or i.end > since)
        return {
            "device_id": zone.device_id,
            "zone": zone.title,
            "status": str(snapshot.status),
            "progress": int(snapshot.progress * 100),
            "signals": {signal.name: str(signal.role) for signal in monitor.zone.signals},
            "windows": [reporter.window(w) for w in monitor.windows if w.end > since],
            "alarms": [reporter.incident(incident) for incident in alarms],
            "labels": [reporter.label(label) for label in monitor.labels],
            "review": reporter.review(monitor.review()),
            **evidence(reporter, seen, monitor),
        }

    return await zone.async_read(report)


def evidence(reporter: Reporter, sight: Sight | None, monitor: Monitor) -> dict[str, Any]:
    """Return what a zone can see, and its record against its window contacts."""
    record = monitor.contact_record()
    return {
        "sight": sight and reporter.sight(sight),
        "contact_record": record and reporter.contact_record(record),
    }
