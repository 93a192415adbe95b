"""One state's measurements against its profile, row by row. Each row uses only earlier rows."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import HOUR, Bools, Floats
from ...data.frame import PER_HOUR, STEP, Frame
from ...results import Kind
from ...zone import Role
from ..knowledge import Knowledge, mask
from . import doubt
from .conditions import conditions, unfamiliar_regime, unknown_pushes
from .filters import lag, previous, trailing_sums
from .limits import HORIZONS, SIGNS, SLOW_HORIZONS, TRACK_HOURS, slow_means
from .profile import Profile
from .reference import in_group
from .rhythm import activity, outage
from .terms import SENSOR_HOURS, Group, design

LEAST_LOSS = 0.25  # share of the modelled loss to outdoors that wind and sun may add
ASSUMED_DRIVE = -12.0  # kelvin to outdoors, where that is not measured
LASTING = (Kind.CHANGED_DYNAMICS, Kind.SENSOR_JUMP)  # the watch goes on beside these


@dataclass(frozen=True)
class Fault:
    """A diagnosis, exact enough to say which residuals it should cause."""

    column: int
    cause: Kind
    onset: float
    sign: int  # of the residuals
    size: float = 0.0  # the factor on its signature
    plant: str | None = None  # a `Group`'s name

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Fault:
        """Undo `dataclasses.asdict`."""
        return cls(**{**saved, "cause": Kind(saved["cause"])})


class Evidence:
    """Residuals, their sums, and how those compare with the limits."""

    def __init__(
        self,
        knowledge: Knowledge,
        frame: Frame,
        column: int,
        profile: Profile,
        faults: Sequence[Fault] = (),
        muted: Iterable[tuple[float, float]] = (),
    ) -> None:
        zone = self.zone = knowledge.zone
        self.frame, self.column, self.profile = frame, column, profile
        self.times = frame.times
        self.design = design(zone, column, frame)
        self.is_room = self.design.is_room
        self.plants = profile.model.plants(self.design)
        self.knows_plant = profile.model.knows_plant(self.design)
        self.activity = activity(frame, column)
        self._knowledge = knowledge
        self._parts = profile.model.parts(self.design)
        change = self.design.reading - previous(self.design.reading)
        self.outage = outage(profile.rhythm, self.activity)
        self.known = ~np.isnan(change) & ~self.outage & ~frame.coarse
        self.raw = np.where(self.known, change - self._parts.sum(axis=1), 0.0)
        self.residual = self.raw.copy()
        allowance = doubt.rebound(profile, self.design, self.raw)
        for fault in (f for f in faults if f.column == column):
            signature = self.signature(fault) * self.known
            if fault.cause is Kind.SENSOR_JUMP:
                self.residual -= signature
            else:
                allowance += np.maximum(signature[:, None] * SIGNS, 0)

        closed = [i for i in knowledge.log.all if i.live and (i.end or 0) > frame.start]
        self._closed = [i for i in closed if i.cause not in LASTING]
        self._ended = [i for i in closed if i.cause in LASTING]
        over = [i for i in closed if i.cause is not Kind.SENSOR_JUMP]
        past = mask(frame, [*((i.onset - STEP, i.end) for i in over), *knowledge.pauses, *muted])
        self.residual[past] = 0
        self.sums = trailing_sums(self.residual, HORIZONS)
        self.pushes = unknown_pushes(profile.model, self.design, profile.plant_days)
        self._drift = doubt.after_incidents(frame, self.design, self.raw, self._closed)
        self._drift += doubt.after_gaps(profile.model, self.design, ~self.known, self.outage)
        either = self._drift + doubt.model_doubt(profile, self.design, self._parts)
        self._doubt = np.stack([trailing_sums(either + way, HORIZONS) for way in allowance.T], 1)
        self.ratios = self._ratios(profile.limits.alarm)  # (rows, fall or rise, horizons)

    @cached_property
    def unusual_ratios(self) -> Floats:
        """Like `ratios`, against the limits for an unexplained deviation."""
        return self._ratios(self.profile.limits.unusual)

    @cached_property
    def drive(self) -> Floats:
        """How much warmer it is outdoors."""
        if self.zone.column(Role.OUTDOOR) is None:
            return np.full(len(self.frame), ASSUMED_DRIVE)
        (index,) = np.flatnonzero(in_group(self.design.terms, Group.OUTDOOR))
        drive = self.design.matrix[:, index]
        return np.where(np.isnan(drive), self.profile.model.centre[index], drive)

    @cached_property
    def shortfall(self) -> Floats:
        """How far the reading is below the setpoint; NaN without one."""
        column = self.zone.column(Role.SETPOINT)
        setpoint = np.nan if column is None else self.frame.values[:, column]
        shortfall: Floats = setpoint - self.design.reading
        return shortfall

    @cached_property
    def strange_regime(self) -> Bools:
        """The rows whose day is unlike any that was learned."""
        if not self.is_room:
            return np.zeros(len(self.frame), bool)
        return unfamiliar_regime(
            conditions(self.zone, self.frame, self.design), self.profile.familiar
        )

    @cached_property
    def slow_rows(self) -> Bools:
        """The rows that count toward the heat balance."""
        spans = [(i.onset, (i.end or 0) + 2 * HOUR) for i in self._closed]
        spans += [(i.onset, i.end or 0) for i in self._ended if i.cause is Kind.CHANGED_DYNAMICS]
        spans += [
            (i.onset, np.inf) for i in self._knowledge.log.open if i.live and i.cause not in LASTING
        ]
        if accepted := self._knowledge.accepted:
            spans.append((-np.inf, accepted[1]))
        out = mask(self.frame, spans) | self._knowledge.excluded(self.frame)
        out |= self._drift > self.profile.limits.slow[0]
        out |= self.pushes.any(axis=1) | self._knowledge.normal(self.frame)
        rows: Bools = self.known & ~out
        return rows

    @cached_property
    def slow_ratios(self) -> Floats:
        """The mean residual toward outdoors over its limit, as (rows, slow horizons)."""
        limits, model = self.profile.limits, self.profile.model
        weights = limits.weights(self.design.hours)
        means = slow_means(self.residual, weights, self.slow_rows, limits.clip)
        drive = lag(self.drive - self.drive[0], 12) + self.drive[0]
        loss = model.gain(self.design.terms, Group.OUTDOOR) * np.abs(drive)
        limit = np.maximum(limits.slow, np.minimum(LEAST_LOSS * loss[:, None], 0.9 * limits.clip))
        judged = self.is_room & ~self.strange_regime & (np.abs(drive) >= 3)
        ratios = np.nan_to_num(means * (np.sign(drive) * judged)[:, None] / limit)
        # A lasting loss shows in both halves of the last day; an afternoon's weather does not.
        half = np.r_[np.zeros(SLOW_HORIZONS[0]), ratios[: -SLOW_HORIZONS[0], 0]]
        steady = 2 * np.minimum(ratios[:, 0], half)
        lasting: Floats = np.minimum(ratios[:, 1:], steady[:, None])
        return lasting

    @cached_property
    def deviation(self) -> Floats:
        """How far the reading is from its expected value."""
        return lag(self.raw, TRACK_HOURS) * TRACK_HOURS * PER_HOUR

    @cached_property
    def scores(self) -> Floats:
        """The largest ratio of each row, signed like its residuals."""
        fall, rise = np.maximum(self.ratios.max(axis=2), 0).T
        slow = np.maximum(self.slow_ratios.max(axis=1), 0)
        fast = np.where(rise > fall, rise, -fall)
        return np.where(slow > np.abs(fast), slow * np.sign(self.drive), fast)

    @cached_property
    def balance(self) -> Floats:
        """The residual, the push that the heating should give, and how much of it is asked for."""
        effect: Floats = np.zeros(len(self.frame))
        asked = effect
        for plant in set(self.plants) - {Group.COOLING}:
            command, most = self.command(plant)
            effect = self.profile.model.response(self.design.terms, plant, command)
            asked = command / most
        return np.where(self.known[:, None], np.column_stack((self.raw, effect, asked)), np.nan)

    def could_pass(self, row: int, value: float) -> bool:
        """Whether a reading in the slot of `row` might pass a limit, judged from earlier rows."""
        step = value - self.design.reading[row - 1] - self._parts[row - 1].sum()
        sums = np.cumsum(np.r_[step, self.residual[row - 1 : row - PER_HOUR : -1]])
        fast = HORIZONS <= PER_HOUR
        limits = self.profile.limits.alarm[int(step > 0), fast]
        return bool((np.sign(step) * sums[HORIZONS[fast] - 1] >= 0.9 * limits).any())

    def beyond_learned(self, row: int) -> int:
        """Return 1 or -1 if a state other than the room is above or below all that was learned."""
        model, level = self.profile.model, in_group(self.design.terms, Group.OUTDOOR).argmax()
        negated = self.design.matrix[row, level]
        return int(negated < model.low[level]) - int(negated > model.high[level])

    def command(self, plant: Group) -> tuple[Floats, float]:
        """Return what is asked of a plant above its lowest setting, and the most that ever was."""
        model, first = self.profile.model, in_group(self.design.terms, plant).argmax()
        asked = np.nan_to_num(self.design.commands[plant] - model.low[first])
        return np.maximum(asked, 0), float(model.high[first] - model.low[first])

    def signatures(self, cause: Kind, plant: Group | None, rows: slice, active: Floats) -> Floats:
        """Return the residuals of a fault of size 1 over `rows`, for each column of `active`."""
        if plant is not None:
            asked, most = self.command(plant)
            lacking = -asked if cause is Kind.NO_OUTPUT else np.maximum(most - asked, 0)
            command = active * lacking[rows, None]
            return self.profile.model.response(self.design.terms, plant, command)
        push = np.ones(len(active)) if cause is Kind.UNUSUAL else self.drive[rows]
        return lag(active * push[:, None] / PER_HOUR, SENSOR_HOURS)

    def signature(self, fault: Fault) -> Floats:
        """Return the residuals that a fault should cause over the whole frame."""
        active = (self.times > fault.onset) * 1.0
        if fault.cause is not Kind.SENSOR_JUMP:
            plant = Group[fault.plant] if fault.plant else None
            return (
                fault.size * self.signatures(fault.cause, plant, slice(None), active[:, None])[:, 0]
            )
        # The step itself, and then the return to the walls' temperature that fails to come.
        age = np.round((self.times - fault.onset) / STEP).astype(int) - 1
        recoil = np.r_[1.0, self.profile.model.recoil(self.design.terms, max(age[-1], 0))]
        residuals: Floats = fault.size * np.where(age >= 0, recoil[np.maximum(age, 0)], 0)
        return residuals

    def _ratios(self, limits: Floats) -> Floats:
        widened = limits + self._doubt
        judged = ~self.pushes & ~np.isnan(self.frame.values[:, [self.column]])
        ratios: Floats = self.sums[:, None, :] * (SIGNS * judged)[:, :, None] / widened
        return ratios
