"""What is left of a state's residuals when known faults and ordinary life have had their say."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import accumulate

import numpy as np

from ...arrays import DAY, HOUR, Bools, Floats, Span
from ...data.frame import PER_HOUR, STEP
from ...data.gaps import zeroed
from ...results import Incident
from ..knowledge import Knowledge, mask
from . import doubt, ordinary, witnesses
from .faults import Fault
from .filters import lag, trailing_sums
from .habits import half_hours
from .limits import FALL, HORIZONS, RISE, SIGNS, SLOW_HORIZONS, slow_means
from .observation import Observation
from .terms import Group

LEAST_LOSS = 0.25  # share of the modelled loss to outdoors that wind and sun may add
WITNESSED_HORIZONS = 8  # up to 90 minutes; over longer ones, a dry front does the same
FAST_HORIZONS = HORIZONS[HORIZONS <= PER_HOUR].tolist()
SURPLUS = 0.5  # of a limit: how far a fault must go beyond the best ordinary explanation
WITNESSED = 0.65  # of a limit is enough while a witness sees outdoor air come in


class Setting:
    """What holds for an observation whatever its incidents are, so it is worked out once."""

    def __init__(self, seen: Observation) -> None:
        self.seen = seen
        # (rows, fall or rise, horizons). With rows next to each other, numpy's loops are long.
        self.reach = np.asfortranarray(ordinary.reach(seen))
        self.drift = doubt.after_gaps(seen)
        self.doubt = (doubt.of_the_model(seen) + doubt.of_the_weather(seen))[
            :, None
        ] + doubt.rebound(seen)
        self.witnessed = witnesses.outdoor_air(seen)


@dataclass(frozen=True)
class Known:
    """What the policy has already explained."""

    settled: Sequence[Fault] = ()  # steps of the reading
    exact: Floats | float = 0.0  # their residuals
    rough: Sequence[Floats] = ()  # those of lasting faults, which may be there or not
    pushing: Sequence[Fault] = ()  # open faults that push the room
    past: Sequence[Incident] = ()  # finished disturbances
    muted: Iterable[Span] = ()  # no evidence of anything
    unsound: Iterable[Span] = ()  # no evidence of the heat balance


class Evidence:
    """Residuals, their sums, and how those compare with the limits."""

    def __init__(
        self, knowledge: Knowledge, setting: Setting, known: Known, *, finished: bool = True
    ) -> None:
        seen = self.seen = setting.seen
        self.knowledge, self.known, self._setting = knowledge, known, setting
        self.finished = finished  # otherwise a sharp reading stands in for the last row
        self.witnessed = setting.witnessed
        self.residual = seen.raw - known.exact * seen.known
        past = [(i.onset - STEP, i.end) for i in known.past]
        counted = ~mask(seen.frame, [*past, *knowledge.pauses, *known.muted])
        self.residual *= counted
        self.unexplained = self.residual - sum(known.rough, 0.0) * seen.known * counted
        self.sums = trailing_sums(self.residual, HORIZONS)
        self._drift = setting.drift + doubt.after_incidents(seen, known.past)
        allowance = setting.doubt + self._drift[:, None]
        for signature in known.rough:
            allowance = allowance + np.maximum((signature * seen.known)[:, None] * SIGNS, 0)
        self._doubt = np.stack([trailing_sums(way, HORIZONS).T for way in allowance.T], 1).T
        self.ratios = self._ratios(seen.limits.alarm)  # (rows, fall or rise, horizons)
        self.peaks = self.ratios.max(axis=2)

    @cached_property
    def passed(self) -> Bools:
        """The reports at which a limit is passed."""
        rows: Bools = (self.peaks.max(axis=1) >= 1) & self.seen.design.reports.fresh
        return rows

    def side(self, row: int) -> int:
        """Return whether a row's strongest evidence is of a fall or of a rise."""
        return int(self.peaks[row].argmax())

    @cached_property
    def unusual_ratios(self) -> Floats:
        """Like `ratios`, against the limits for an unexplained deviation."""
        return self._ratios(self.seen.limits.unusual)

    @cached_property
    def slow_rows(self) -> Bools:
        """The rows that count toward the heat balance."""
        seen, knowledge = self.seen, self.knowledge
        ended = ((i.onset, i.end or i.onset) for i in self.known.past)
        # The walls take about as long to recover as they were disturbed for.
        spans = [*((a, b + min(b - a + HOUR, DAY)) for a, b in ended), *self.known.unsound]
        if accepted := knowledge.accepted:
            spans.append((-np.inf, accepted[1]))
        out = mask(seen.frame, spans) | knowledge.excluded(seen.frame)
        out |= self._drift > seen.limits.clip
        out |= seen.pushes.any(axis=1) | knowledge.normal(seen.frame)
        # When a timer switches is known only to the half hour.
        if (supply := seen.profile.habits.supply).size:
            edges = (supply != np.roll(supply, 1)) | (supply != np.roll(supply, -1))
            out |= edges[half_hours(seen.design.hours)]
        rows: Bools = seen.known & ~out
        return rows

    @cached_property
    def slow_weights(self) -> Floats:
        """How much each row says about the heat balance. Sunny and busy hours say little."""
        return self.seen.limits.weights(self.seen.design.hours) * self.slow_rows

    @cached_property
    def slow_ratios(self) -> Floats:
        """The mean residual toward outdoors over its limit, as (rows, slow horizons)."""
        seen, limits = self.seen, self.seen.limits
        means = slow_means(self.residual, self.slow_weights, self.slow_rows, limits.clip)
        drive = lag(seen.drive - seen.drive[0], 12) + seen.drive[0]
        loss = seen.model.gain(seen.design.terms, Group.OUTDOOR) * np.abs(drive)
        limit = np.maximum(limits.slow, np.minimum(LEAST_LOSS * loss[:, None], 0.9 * limits.clip))
        judged = seen.is_room & ~seen.strange_regime & (np.abs(drive) >= 3)
        ratios = zeroed(means * (np.sign(drive) * judged)[:, None] / limit)
        # A lasting loss shows in both halves of the last day; an afternoon's weather does not.
        half = np.r_[np.zeros(SLOW_HORIZONS[0]), ratios[: -SLOW_HORIZONS[0], 0]]
        steady = 2 * np.minimum(ratios[:, 0], half)
        return seen.design.reports.latest(np.minimum(ratios[:, 1:], steady[:, None]))

    @cached_property
    def scores(self) -> Floats:
        """The largest ratio of each row, signed like its residuals."""
        fall, rise = np.maximum(self.peaks, 0).T
        slow = np.maximum(self.slow_ratios.max(axis=1), 0)
        fast = np.where(rise > fall, rise, -fall)
        return np.where(slow > np.abs(fast), slow * np.sign(self.seen.drive), fast)

    def could_pass(self, row: int, value: float) -> bool:
        """Whether a reading in the slot of `row` might pass a limit, judged from earlier rows."""
        seen = self.seen
        if seen.rhythm.period > 1:  # its report covers many rows, and waits for the slot's end
            return False
        step = float(value - seen.reading[row - 1] - seen.parts[row - 1].sum())
        earlier = self.residual[row - 1 : row - PER_HOUR : -1].tolist()
        sums = list(accumulate(earlier, initial=step))
        limits = seen.limits.alarm[RISE if step > 0 else FALL].tolist()
        sign = (step > 0) - (step < 0)
        return any(sign * sums[h - 1] >= 0.9 * limits[n] for n, h in enumerate(FAST_HORIZONS))

    def _ratios(self, limits: Floats) -> Floats:
        seen = self.seen
        needed = self._setting.reach + SURPLUS * limits
        np.maximum(needed, limits, out=needed)
        rows = np.flatnonzero(self.witnessed)
        toward = (seen.drive[rows] > 0).astype(int)
        needed[rows, toward, :WITNESSED_HORIZONS] = WITNESSED * limits[toward, :WITNESSED_HORIZONS]
        needed += self._doubt
        judged = ~seen.pushes.T & ~np.isnan(seen.frame.values[:, seen.column])
        ratios = self.sums.T[:, None, :] * (SIGNS[:, None] * 1.0 * judged)
        ratios /= needed.T
        return seen.design.reports.latest(ratios.T)
