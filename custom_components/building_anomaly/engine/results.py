"""What the monitor finds. Times are Unix seconds and temperatures are in °C."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from typing import Any, Literal

Parameters = Mapping[str, Mapping[str, float]]  # by state, then by the signal that acts on it
_WORDED = ("reason", "correction", "advice", "situation")


class Verdict(StrEnum):
    """The judgement of one window."""

    NORMAL = "normal"
    ANOMALOUS = "anomalous"
    UNDECIDED = "undecided"


class Kind(StrEnum):
    """The faults that are named without labels."""

    OPEN_WINDOW = "open_window"
    NO_OUTPUT = "no_output"
    STUCK_ON = "stuck_on"
    SENSOR_STUCK = "sensor_stuck"
    SENSOR_JUMP = "sensor_jump"
    CHANGED_DYNAMICS = "changed_dynamics"
    UNUSUAL = "unusual"
    PLANT_OUTAGE = "plant_outage"
    WEAK_OUTPUT = "weak_output"
    SENSOR_ERRATIC = "sensor_erratic"


class Severity(StrEnum):
    """Whether an incident needs someone to act."""

    NOTICE = "notice"
    PROBLEM = "problem"


class Status(StrEnum):
    """What a monitor is doing."""

    LEARNING = "learning"
    MONITORING = "monitoring"
    UNFAMILIAR = "unfamiliar"
    NO_DATA = "no_data"
    PAUSED = "paused"


@dataclass(frozen=True, slots=True)
class Reason:
    """A sentence before it is put into a language and units; see `texts.describe`."""

    key: str
    values: Mapping[str, float | str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True, kw_only=True)
class Incident:
    """One alarm. `kind`, `signal` and `reason` stay what was reported at `start`."""

    start: float  # when it was raised
    end: float | None = None
    onset: float  # when the fault probably began
    kind: str  # a `Kind`, or a name from the labels
    cause: Kind  # today's best diagnosis, which may correct `kind`; never a label's name
    signal: str
    reason: Reason
    correction: Reason | None = None  # why `cause` differs from the first diagnosis
    score: float = 1.0  # the peak so far; 1 is the alarm limit
    live: bool = True  # raised by the live clock rather than by a window's verdict
    problem_since: float | None = None  # when it stopped being a notice; never backdated
    problem_kind: str | None = None  # its `current_kind` at that time
    zones: tuple[str, ...] = ()  # those that an incident of the building affects
    part_of: str | None = None  # the building's incident of which this is a zone's share
    advice: Reason | None = None  # what to check first
    lost_heating_hours: float | None = None  # wasted so far, in hours of the zone's full output
    lost_kwh: float | None = None  # the same, if the heating's power is measured or given
    situation: Reason | None = None  # how things stand, while it lasts

    @property
    def id(self) -> str:
        """A key that is unique within the zone, or among the building's own incidents."""
        return f"{self.start:.0f}"

    @property
    def severity(self) -> Severity:
        """A problem stays one until it ends."""
        return Severity.NOTICE if self.problem_since is None else Severity.PROBLEM

    @property
    def current_kind(self) -> str:
        """The kind after any correction."""
        return str(self.cause if self.correction else self.kind)

    @property
    def current_reason(self) -> Reason:
        """The reason after any correction."""
        return self.correction or self.reason

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Incident:
        """Undo `dataclasses.asdict`."""
        # Format 1 knew no notices: people were told of every incident as it began.
        told = {"problem_since": saved["start"], "problem_kind": saved["kind"]}
        typed = {key: _reason(saved.get(key)) for key in _WORDED}
        others = {"cause": Kind(saved["cause"]), "zones": tuple(saved.get("zones", ()))}
        return cls(**{**told, **saved, **typed, **others})


@dataclass(frozen=True, slots=True)
class Change:
    """Something that happened to an incident."""

    type: Literal["raised", "corrected", "escalated", "cleared"]
    time: float
    incident: Incident


@dataclass(frozen=True, slots=True)
class Rate:
    """One of a room's rates in one window, per hour."""

    value: float
    error: float  # its standard error
    usual: float  # on normal days


@dataclass(frozen=True, slots=True, kw_only=True)
class Assessment:
    """A detector's judgement of one window."""

    start: float
    end: float
    verdict: Verdict
    score: float | None = None  # 0 is typical and 1 is the limit; None when undecided
    reason: Reason | None = None
    signal: str | None = None  # the one most responsible
    fault: str | None = None  # a name from the labels, if that fault is recognised
    alarm: bool = False  # sure enough to raise an incident by itself
    label: str | None = None  # what the labels say of the window, which decides its verdict
    parameters: Parameters = field(default_factory=dict)
    weights: Mapping[str, float] = field(default_factory=dict)  # the CPN model's λ, by state
    contributions: Mapping[str, float] = field(default_factory=dict)  # shares, by signal
    rates: Mapping[str, Rate] = field(default_factory=dict)  # loss, heating, cooling

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Assessment:
        """Undo `dataclasses.asdict`."""
        typed = {"verdict": Verdict(saved["verdict"]), "reason": _reason(saved["reason"])}
        rates = {name: Rate(**rate) for name, rate in saved.get("rates", {}).items()}
        return cls(**{**saved, **typed, "rates": rates})


@dataclass(frozen=True, slots=True)
class Confusion:
    """Counts of labelled windows; positive means anomalous."""

    true_positive: int
    false_negative: int
    true_negative: int
    false_positive: int

    @property
    def accuracy(self) -> float:
        """The share that was classified correctly (Schnelle 5-6)."""
        right = self.true_positive + self.true_negative
        return right / max(right + self.false_negative + self.false_positive, 1)


@dataclass(frozen=True, slots=True, kw_only=True)
class Review:
    """How a detector is doing, and what would help it."""

    mode: Literal["learning", "one_class", "supervised"]
    notes: tuple[Reason, ...] = ()
    dropped: Mapping[str, Reason] = field(default_factory=dict)  # by signal
    confusion: Confusion | None = None  # cross-validated on the labels
    gamma: float | None = None
    sigma2: float | None = None
    suggested: tuple[tuple[float, float], ...] = ()  # windows worth labelling, best first


@dataclass(frozen=True, slots=True, kw_only=True)
class Snapshot:
    """A monitor's present state, safe to hand to another thread."""

    time: float | None
    status: Status
    progress: float  # of learning, from 0 to 1
    incidents: tuple[Incident, ...] = ()  # the open ones, newest first
    score: float | None = None  # 1 is the alarm limit
    expected: Mapping[str, float] = field(default_factory=dict)  # by state
    window: Assessment | None = None  # the latest
    time_constant: float | None = None  # hours
    heat_up_rate: float | None = None  # kelvin per hour at full output


@dataclass(frozen=True, slots=True, kw_only=True)
class Trial:
    """What came of laying one fault over a zone's recent days, several times."""

    fault: str
    share: float | None  # of the times that it raised an alarm; None if it could not be tried
    delay: float | None = None  # seconds until then, in the median
    reported_as: Kind | None = None  # most often
    reason: Reason

    @property
    def found(self) -> bool:
        """Whether it raised an alarm more often than not."""
        return (self.share or 0.0) > 0.5


@dataclass(frozen=True, slots=True, kw_only=True)
class Sight:
    """What a zone can see."""

    time: float
    trials: tuple[Trial, ...]
    blind: bool  # it sees next to nothing
    reason: Reason
    helps: str | None = None  # the role of the signal that would add most, or "contact"
    advice: Reason | None = None  # to add that signal


@dataclass(frozen=True, slots=True, kw_only=True)
class ContactRecord:
    """How a room's temperature did against its window contacts."""

    start: float  # of the days that are counted
    openings: int
    noticed: int  # of those, by the temperature
    delay: float | None  # seconds until then, in the median
    while_shut: int  # window alarms while all contacts were shut
    trusted: bool  # so shut contacts speak against a window
    reason: Reason


def _reason(saved: Mapping[str, Any] | None) -> Reason | None:
    return Reason(**saved) if saved else None
