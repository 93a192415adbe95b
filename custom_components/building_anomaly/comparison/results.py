"""A comparison as the entities show it. This loads none of the numerical code."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from ..engine.results import Reason, Verdict

if TYPE_CHECKING:
    from ..engine.comparison import Comparison

ZONES_FOR_DAYS = 2  # of which one may be a meter of the building
ZONES_FOR_ROOMS = 3


@dataclass(frozen=True, slots=True)
class Appraisal:
    """What is said of the building's last day, or of one zone's last week."""

    status: str
    reason: Reason
    verdict: Verdict = Verdict.UNDECIDED
    signal: str | None = None
    zone: str | None = None  # the title of the zone that is to blame for the day
    day: float | None = None  # its start


STARTING = Appraisal("starting", Reason("building_starting"))
PAUSED = Appraisal("paused", Reason("room_paused"))
FAILED = Appraisal("failed", Reason("building_failed"))


@dataclass(frozen=True, kw_only=True)
class Result:
    """All that is kept of a comparison."""

    building: Appraisal
    zones: Mapping[str, Appraisal] = field(default_factory=dict)  # by id, in the rooms' order
    others: Appraisal = STARTING  # for zones that took no part
    names: Mapping[str, str] = field(default_factory=dict)  # of signals, as people know them
    comparison: Comparison | None = None


def too_few_zones(count: int) -> Result:
    """Return the result for a building in which there is nothing to compare."""
    building, others = (
        Appraisal("too_few_rooms", Reason("building_too_few_rooms", {"count": count, "needed": n}))
        for n in (ZONES_FOR_DAYS, ZONES_FOR_ROOMS)
    )
    return Result(building=building, others=others)
