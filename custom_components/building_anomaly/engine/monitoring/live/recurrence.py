"""What an incident's forerunners say about it."""

from __future__ import annotations

from collections.abc import Iterable

from ...arrays import DAY, HOUR
from ...results import Incident

HABIT_DAYS = 8
OCCASIONS = 2
SAME_TIME = 1.5 * HOUR
LONGER = 1.5  # than those occasions, for it to be more than the habit
BRIEF = 3 * HOUR  # daily airing does not excuse a window that is forgotten at the same time
RECURS_WITHIN = DAY


def is_habit(incident: Incident, others: Iterable[Incident], now: float) -> bool:
    """Whether the same came at this time of day on several recent days, and passed as late."""
    days = {
        round((incident.onset - other.onset) / DAY)
        for other in _forerunners(incident, others, HABIT_DAYS * DAY)
        if _at_the_same_time(incident, other)
        and max(now - incident.onset, BRIEF) < LONGER * ((other.end or now) - other.onset) < DAY
    }
    return len(days) >= OCCASIONS


def recurs(incident: Incident, others: Iterable[Incident]) -> bool:
    """Whether the same fault had only just ended, other than as what may become a habit."""
    before = _forerunners(incident, others, RECURS_WITHIN)
    return bool(before) and not any(_at_the_same_time(incident, other) for other in before)


def _at_the_same_time(incident: Incident, other: Incident) -> bool:
    apart = incident.onset - other.onset
    return apart > DAY / 2 and abs((apart + DAY / 2) % DAY - DAY / 2) <= SAME_TIME


def _forerunners(incident: Incident, others: Iterable[Incident], span: float) -> list[Incident]:
    return [
        other
        for other in others
        if other.end is not None
        and incident.start - span < other.end <= incident.start
        and (other.cause, other.signal) == (incident.cause, incident.signal)
    ]
