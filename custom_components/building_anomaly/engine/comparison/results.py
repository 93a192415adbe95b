"""What a comparison finds. Times are Unix seconds, and a score of 1 is the limit."""

from __future__ import annotations

from dataclasses import dataclass
from enum import StrEnum

from ..results import Reason, Verdict


class Readiness(StrEnum):
    """Whether a comparison could be made, or the first thing in its way."""

    READY = "ready"
    TOO_FEW_ROOMS = "too_few_rooms"
    TOO_FEW_DAYS = "too_few_days"
    DIFFERENT_SIGNALS = "different_signals"
    NO_DATA = "no_data"


class Cause(StrEnum):
    """What a finding looks like."""

    HIGHER = "higher"
    LOWER = "lower"
    LEAK = "leak"
    DEAD_METER = "dead_meter"
    EMPTY = "empty"
    SUDDEN_FALL = "sudden_fall"
    SUDDEN_RISE = "sudden_rise"


@dataclass(frozen=True, slots=True, kw_only=True)
class Finding:
    """Something unusual in one signal. With a score up to 1 it is notable, but no anomaly."""

    start: float
    end: float
    room: str | None  # None for a meter of the building, or for all rooms at once
    signal: str
    cause: Cause
    reason: Reason
    score: float
    method: str  # "pca" or "kcva"


@dataclass(frozen=True, slots=True)
class Point:
    """One observation in the control charts, from a model that had not seen it."""

    t2: float
    t2_limit: float
    spe: float
    spe_limit: float
    scores: tuple[float, float]  # along the first two components of one model for the whole plot


@dataclass(frozen=True, slots=True, kw_only=True)
class Contribution:
    """One signal's part of T² and of SPE, beside the three-sigma band of normal observations."""

    room: str | None
    signal: str
    t2: float
    t2_band: float
    spe: float
    spe_band: float
    t2_by_time: tuple[float, ...]  # by equal parts of the day; empty for weather
    spe_by_time: tuple[float, ...]
    t2_band_by_time: tuple[float, ...]
    spe_band_by_time: tuple[float, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Day:
    """The building on one day, judged by earlier days. Room and signal are the worst finding's."""

    start: float
    end: float
    verdict: Verdict
    reason: Reason
    score: float | None = None
    room: str | None = None
    signal: str | None = None
    season: int = 0  # counted from the coldest
    point: Point | None = None
    findings: tuple[Finding, ...] = ()  # the worst first
    contributions: tuple[Contribution, ...] = ()  # the largest first


@dataclass(frozen=True, slots=True, kw_only=True)
class Standing:
    """One room beside the others. Anomalous means that it differs from similar rooms."""

    name: str
    floor: str
    status: Readiness
    verdict: Verdict
    reason: Reason
    score: float | None = None
    signal: str | None = None
    point: Point | None = None  # its last week against the other rooms'
    contributions: tuple[Contribution, ...] = ()  # to that point
    days: tuple[tuple[float, Point], ...] = ()  # by start: each day against other rooms' days


@dataclass(frozen=True, slots=True, kw_only=True)
class Consumption:
    """A meter on each day, and what the other signals implied. A rate gives its mean."""

    room: str | None
    signal: str
    unit: str
    measured: tuple[float | None, ...]
    expected: tuple[float | None, ...]


@dataclass(frozen=True, slots=True, kw_only=True)
class Comparison:
    """The three views of a building. Days may be judged while rooms are not, and the reverse."""

    status: Readiness
    reason: Reason
    days: tuple[Day, ...] = ()  # every complete local day, oldest first
    rooms: tuple[Standing, ...] = ()
    consumption: tuple[Consumption, ...] = ()  # one value for each of `days`
    season_edges: tuple[float, ...] = ()  # outdoor temperatures in °C

    @property
    def latest(self) -> Day | None:
        """The last complete day."""
        return self.days[-1] if self.days else None
