"""What an incident's forerunners say about it."""

from __future__ import annotations

from collections.abc import Iterable

from ...arrays import DAY, HOUR
from ...results import Incident

HABIT_DAYS = 8
OCCASIONS = 3
SAME_TIME = 1.5 * HOUR
LONGER = 1.5  # than those occasions, for it to be more than the habit
BRIEF = 3 * HOUR  # daily airing does not excuse a window that is forgotten at the same time
RECURS_WITHIN = DAY


def is_habit(incident: Incident, others: Iterable[Incident], now: float) -> bool:
    """Whether the same came at this time of day on several recent days, and passed as late."""
    days = {
        round((incident.onset - other.onset) / DAY)
        for other in _forerunners(incident, others, HABIT_DAYS * DAY)
        if abs((incident.onset - other.onset + DAY / 2) % DAY - DAY / 2) <= SAME_TIME
        and max(now - incident.onset, BRIEF) < LONGER * ((other.end or now) - other.onset) < DAY
    }
    return len(days - {0}) >= OCCASIONS


def recurs(incident: Incident, others: Iterable[Incident]) -> bool:
    """Whether the same fault had ended only shortly before this one began."""
    return any(_forerunners(incident, others, RECURS_WITHIN))


def _forerunners(incident: Incident, others: Iterable[Incident], span: float) -> list[Incident]:
    return [
        other
        for other in others
        if other.end is not None
        and incident.start - span < other.end <= incident.start
        and (other.cause, other.signal) == (incident.cause, incident.signal)
    ]
