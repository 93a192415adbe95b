"""What the monitor asks of a detector."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Protocol

from ..arrays import DAY, Bools, Floats
from ..data.frame import Frame
from ..labels import NORMAL
from ..results import Assessment, Incident, Review

ENOUGH = 0.5  # the share of a window that must have readings
CLEAN = 0.75  # the usable share from which a window may be taken as normal
LEAD = DAY


@dataclass(frozen=True)
class Window:
    """One window's measurements, with all that is known about it."""

    frame: Frame
    usable: Bools  # (rows,): outside fault labels, incidents, pauses and excluded times
    label: str | None = None  # normal if that covers most of it; else any fault that touches it
    label_share: float = 0.0  # how much of the window that label covers
    incident: Incident | None = None  # the longest live one in it that no label calls normal
    live: Floats | None = None  # (rows, states): signed live scores, ±1 at the limit, NaN if none
    extended: Frame | None = None  # `frame` after the `LEAD` that came before it

    @property
    def with_lead(self) -> Frame:
        """The window after as much of its past as is known, in which lags can settle."""
        return self.frame if self.extended is None else self.extended

    @property
    def is_clean(self) -> bool:
        """Whether so much of it is usable that it may be taken as normal."""
        return bool(self.usable.mean() >= CLEAN)

    @property
    def is_coarse(self) -> bool:
        """Whether most of it is known only from hourly means."""
        return bool(self.frame.coarse.mean() > ENOUGH)

    @property
    def is_faulty(self) -> bool:
        """Whether it is labelled as anomalous or with a fault's name."""
        return self.label not in (None, NORMAL)


class Detector(Protocol):
    """A method that judges windows. It is built from a `Zone`, and is deterministic."""

    def fit(self, windows: Sequence[Window]) -> None:
        """Learn from recent and labelled windows. Too few is no error: verdicts are undecided."""

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window, which may or may not have been among those fitted."""

    def review(self, windows: Sequence[Window]) -> Review:
        """Cross-validate on the fitted `windows` and suggest some to label."""

    def dump(self) -> dict[str, Any]:
        """Return what was learned as strict JSON data, with signals by column and not by name."""

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
