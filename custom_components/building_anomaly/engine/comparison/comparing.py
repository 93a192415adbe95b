"""One call that runs the three views and kernel CVA, and joins what they find."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from zoneinfo import ZoneInfo

import numpy as np

from ..arrays import HOUR, Floats
from ..data.packing import listed
from ..results import Reason, Verdict
from ..zone import Settings
from .days import MIN_DAYS, DayView, Outcome
from .events import find_events
from .inputs import Common, Room
from .results import Comparison, Consumption, Day, Readiness, Standing
from .rooms import MIN_ROOMS, compare_rooms
from .table import DayTable
from .tabulation import tabulate


def compare(
    rooms: Iterable[Room],
    common: Common | None = None,
    settings: Settings | None = None,
    now: float | None = None,
) -> Comparison:
    """Judge every local day that is complete by `now`, and the rooms in the last week. It blocks.

    `rooms` is gone through once, so a generator keeps only one frame in memory. Eight weeks of
    measurements suit it. Of `settings` it uses the time zone and the days between false alarms.
    """
    settings = settings or Settings()
    table = tabulate(rooms, common, ZoneInfo(settings.timezone), now)
    standings, rate = compare_rooms(table), 1 / settings.false_alarm_days
    if not len(table):
        status, reason = _status(standings, 0, fresh=True)
        return Comparison(status=status, reason=reason, rooms=tuple(standings))
    view = DayView(table, rate / 2)
    view.run()
    for day, event in find_events(table, view.each.normal, rate / 2):
        view.outcomes[day].findings.append(event)
    days = [
        replace(_day(table, day, view.outcomes[day], view.has_data[day]), point=point)
        for day, point in enumerate(view.points())
    ]
    status, reason = _status(standings, int(view.has_data.sum()), fresh=view.has_data[-1])
    return Comparison(
        status=status,
        reason=reason,
        days=tuple(days),
        rooms=tuple(standings),
        consumption=tuple(_consumption(table, view.each.expected)),
        season_edges=tuple(view.edges),
    )


def _status(standings: list[Standing], days: int, *, fresh: bool) -> tuple[Readiness, Reason]:
    statuses = [standing.status for standing in standings]
    if len(standings) < MIN_ROOMS:
        values = {"count": len(standings), "needed": MIN_ROOMS}
        return Readiness.TOO_FEW_ROOMS, Reason("building_too_few_rooms", values)
    if not fresh:
        return Readiness.NO_DATA, Reason("too_little_data")
    if days <= MIN_DAYS:
        values = {"count": days, "needed": MIN_DAYS + 1}
        return Readiness.TOO_FEW_DAYS, Reason("building_too_few_days", values)
    if ready := statuses.count(Readiness.READY):
        return Readiness.READY, Reason("building_ready", {"count": ready})
    if Readiness.DIFFERENT_SIGNALS in statuses:
        reason = Reason("building_different_signals", {"needed": MIN_ROOMS})
        return Readiness.DIFFERENT_SIGNALS, reason
    nearest = max(standings, key=lambda standing: standing.status is Readiness.TOO_FEW_ROOMS)
    return nearest.status, nearest.reason


def _day(table: DayTable, day: int, outcome: Outcome, has_data: bool) -> Day:
    start, end = table.edges[day : day + 2].tolist()
    if outcome.score is None:
        reason = Reason("still_learning" if has_data else "too_little_data")
        return Day(start=start, end=end, verdict=Verdict.UNDECIDED, reason=reason)
    findings = sorted(outcome.findings, key=lambda found: -found.score)
    judged = Day(
        start=start,
        end=end,
        verdict=Verdict.NORMAL,
        reason=Reason("building_as_usual"),
        score=max([outcome.score, *(found.score for found in findings)]),
        season=outcome.season,
        findings=tuple(findings),
        contributions=outcome.contributions,
    )
    if not findings or (worst := findings[0]).score <= 1:
        return judged
    return replace(
        judged, verdict=Verdict.ANOMALOUS, reason=worst.reason, room=worst.room, signal=worst.signal
    )


def _consumption(table: DayTable, expected: Floats) -> Iterator[Consumption]:
    for i, channel in enumerate(table.channels):
        if channel.meter:
            hours = np.diff(table.edges) / HOUR if channel.signal.counter else 1.0
            yield Consumption(
                room=table.room_name(i),
                signal=channel.signal.name,
                unit=channel.signal.unit,
                measured=tuple(listed(table.levels[:, i] * hours)),
                expected=tuple(listed(expected[:, i].clip(0) * hours)),
            )
