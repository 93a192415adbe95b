"""A room's window alarms, scored against its window contacts."""

from __future__ import annotations

import math

import numpy as np

from ..arrays import DAY, MINUTE, Bools, Floats, Span
from ..data.frame import PER_DAY, STEP, Frame
from ..results import ContactRecord, Incident, Kind, Reason
from .knowledge import Knowledge, mask
from .live.filters import trailing_sums

SCORED = 42 * DAY
BY_CONTACT = "contact_open"  # the reason of an alarm that the temperature had no part in
BELIEF = 3 * PER_DAY  # a contact that was on for most of these rows says nothing of a window
LEAST_OPEN = 2 * MINUTE  # less is someone reaching out
LATE = 20 * MINUTE  # a slow sensor shows an opening this long after it is over
PROOF = 5  # openings that both the contacts and the temperature showed
PLAIN = 2.0  # times the limit: such an alarm with all contacts shut was a window without one
OTHER_WINDOWS = 2  # of those show that the room has one


def openness(values: Floats) -> tuple[Floats, Bools]:
    """Return for (rows, contacts) the share of each slot that one was on, and if it is believed."""
    on = np.minimum(np.abs(np.nan_to_num(values)), 1)
    lead = on - (~np.isnan(values) - on)  # of the time on over the time off
    sums = [trailing_sums(column, np.array([BELIEF]))[:, 0] for column in lead.T]
    return on, np.array(sums).T < -0.5


def score_contacts(knowledge: Knowledge, frame: Frame, judged: Bools) -> ContactRecord:
    """Return the record of the rows that the live clock has `judged`."""
    values = frame.values[:, knowledge.zone.contacts]
    on, believed = openness(values)
    judged = judged & ~mask(frame, knowledge.pauses)
    start = frame.start + STEP * int(judged.argmax())
    shut = ((values == 0) | ~believed).all(axis=1) & believed.any(axis=1)
    alarms = [
        incident
        for incident in knowledge.log.all
        if incident.cause is Kind.OPEN_WINDOW
        and incident.reason.key != BY_CONTACT
        and incident.start > start
    ]
    openings = _openings(frame, (on * believed).max(axis=1), judged)
    delays = [delay for span in openings if (delay := _delay(span, alarms)) is not None]
    while_shut = [
        alarm
        for alarm in alarms
        if shut[frame.rows(min(alarm.onset, alarm.start - LATE) - STEP, alarm.start)].all()
    ]
    plain = [a for a in while_shut if a.score >= PLAIN and not knowledge.is_dismissed(a)]
    delay = float(np.median(delays)) if delays else None
    counts = {"openings": len(openings), "noticed": len(delays), "while_shut": len(while_shut)}
    key = "noticed" if delays else "unnoticed" if openings else "unused"
    return ContactRecord(
        start=start,
        openings=len(openings),
        noticed=len(delays),
        delay=delay,
        while_shut=len(while_shut),
        trusted=len(delays) >= PROOF and len(plain) < OTHER_WINDOWS,
        reason=Reason(
            f"contacts_{key}", {**counts, "span": frame.end - start, "delay": delay or 0}
        ),
    )


def _openings(frame: Frame, on: Floats, judged: Bools) -> list[Span]:
    """Return when windows were open. A slot's share is counted from its end, or its start."""
    edges = np.flatnonzero(np.diff(np.r_[0, on > 0, 0])).reshape(-1, 2)
    return [
        (frame.start + (first + 1 - on[first]) * STEP, frame.start + last * STEP)
        for first, last in edges
        if judged[first] and on[first:last].sum() * STEP >= LEAST_OPEN
    ]


def _delay(opening: Span, alarms: list[Incident]) -> float | None:
    start, end = opening
    during = (a for a in alarms if a.start <= end + LATE and (a.end or math.inf) > start)
    return next((max(float(alarm.start - start), 0.0) for alarm in during), None)
