"""Learning as the days arrive: each is first scored, which sets the limits, and then trained on."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Span
from ...data.frame import PER_DAY
from ...data.packing import packed, unpacked
from .networks import Networks
from .preprocessing import Scale, Timeline, dropped_inputs
from .scores import CHARTS, hourly_peaks

FIRST_DAYS = 3  # that are gathered before training starts
FIRST_STEPS = 300
STEPS_PER_DAY = 36
NEARLY = 0.9  # of a day is as good as a day, for gaps and for the day that has 23 hours


class Seen(NamedTuple):
    """What is remembered of a window."""

    rows: int  # that could be learned from
    peaks: Floats  # (hours, charts, signals), from networks that had not learned it; may be empty


@dataclass(frozen=True)
class Learner:
    """All that has been learned without labels. Learning returns a new one."""

    states: int  # the first so many signals
    temperatures: tuple[bool, ...]  # by signal
    networks: Networks | None = None
    dropped: Mapping[int, str] = field(default_factory=dict)
    seen: Mapping[float, Seen] = field(default_factory=dict)  # by the window's start
    days: float = 0.0  # that were trained on

    def updated(self, timeline: Timeline, windows: Sequence[Span]) -> Learner:
        """Learn, a day at a time, the windows of a normal `timeline` that have gained rows.

        Less than a day waits for the next call. Windows that are not given are forgotten.
        """
        measured = timeline.measured(self.states)
        places = np.searchsorted(timeline.times, np.reshape(windows, (-1, 2)), side="right")
        learner = replace(self, seen={a: self.seen[a] for a, _ in windows if a in self.seen})
        known, seen = np.zeros_like(measured), dict(learner.seen)
        waiting: list[tuple[Span, slice, int]] = []
        for window, place in zip(windows, places, strict=True):
            rows = slice(*place)
            count = int(measured[rows].sum())
            before = seen[window[0]].rows if window[0] in seen else 0
            known[rows] = measured[rows] & bool(before)
            if count > before:
                waiting.append((window, rows, count - before))
            elif count < before:  # part of it has since turned out to be a fault
                seen[window[0]] = Seen(count, learner._peaks(timeline, window))
        first = 0
        for last in range(1, len(waiting) + 1):
            days = sum(gained for _, _, gained in waiting[first:last]) / PER_DAY
            if days < (1 if learner.networks else FIRST_DAYS) - 1 + NEARLY:
                continue
            new = np.zeros_like(measured)
            for window, rows, _ in waiting[first:last]:
                new[rows] = measured[rows]
                seen[window[0]] = Seen(int(new[rows].sum()), learner._peaks(timeline, window))
            known |= new
            learner, first = learner._trained(timeline.only(known), new, days), last
        return replace(learner, seen=seen)

    @property
    def peaks(self) -> Floats:
        """The hourly peaks of every window that is remembered."""
        return np.concatenate([self._no_peaks(), *(self.seen[t].peaks for t in sorted(self.seen))])

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON data."""
        return {
            "networks": self.networks and self.networks.dump(),
            "dropped": [*map(list, self.dropped.items())],
            "seen": [[t, seen.rows, len(seen.peaks)] for t, seen in sorted(self.seen.items())],
            "peaks": packed(self.peaks),
            "days": self.days,
        }

    def loaded(self, saved: Mapping[str, Any]) -> Learner:
        """Return a learner of the same signals that knows what `dump` returned."""
        edges = np.cumsum([0, *(hours for _, _, hours in saved["seen"])])
        peaks = unpacked(saved["peaks"], "f4", edges[-1], *self._no_peaks().shape[1:])
        parts = zip(saved["seen"], edges, strict=False)
        return replace(
            self,
            networks=saved["networks"] and Networks.load(saved["networks"]),
            dropped=dict(saved["dropped"]),
            seen={t: Seen(rows, peaks[at : at + hours]) for (t, rows, hours), at in parts},
            days=saved["days"],
        )

    def _trained(self, timeline: Timeline, new: Bools, days: float) -> Learner:
        dropped = dropped_inputs(timeline.values, self.states)
        scale = Scale.of(timeline.values, self.temperatures, list(dropped))
        steps = round(STEPS_PER_DAY * days) if self.networks else FIRST_STEPS
        networks = (self.networks or Networks.untrained(scale)).trained(scale, timeline, new, steps)
        return replace(self, networks=networks, dropped=dropped, days=self.days + days)

    def _peaks(self, timeline: Timeline, window: Span) -> Floats:
        return hourly_peaks(self.networks, timeline, *window) if self.networks else self._no_peaks()

    def _no_peaks(self) -> Floats:
        return np.empty((0, len(CHARTS), len(self.temperatures)), np.float32)
