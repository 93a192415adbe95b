"""The rulings that a zone makes for itself, where the building's are not to be had."""

import math
from collections.abc import Iterable, Iterator
from dataclasses import replace

from ..engine.monitoring.accounts import Account, Course, Ruling
from ..engine.results import Incident


def as_told(incidents: Iterable[Incident]) -> Iterator[Ruling]:
    """Yield what people were told, so that an incident that is found again is no news."""
    for i in incidents:
        if i.problem_since is not None or i.part_of is not None:
            yield Ruling(i.id, i.problem_since, i.problem_kind, i.part_of)


def alone(account: Account, now: float) -> list[Ruling]:
    """Return the rulings while the building cannot judge. Nothing stands for a share then."""
    lasting = [case for case in account.cases if case.end is None]
    freed = tuple(replace(case, ruled=replace(case.ruled, part_of=None)) for case in lasting)
    shares = [Ruling(case.incident) for case in lasting if case.ruled.part_of is not None]
    return [*shares, *replace(account, cases=freed).alone(now)]


def with_hindsight(
    cases: Iterable[Course], judged: float, of_building: Iterable[Incident]
) -> Iterator[Ruling]:
    """Yield the rulings on what was over by the time that the building had `judged` without it.

    What was due is a problem, unless an incident of the building may have been its cause.
    """
    spans = [(incident.onset, incident.end or math.inf) for incident in of_building]
    for case in cases:
        if case.end is None or case.end > judged or case.ruled != Ruling(case.incident):
            continue
        due = next((phase for phase in case.phases if phase.due), None)
        if due and not any(start <= due.since < end for start, end in spans):
            yield Ruling(case.incident, due.since, due.kind)
