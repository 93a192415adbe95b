"""One state's measurements against its reference model. A report uses only earlier rows."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_HOUR, Frame, held
from ...zone import Role, Zone
from .conditions import conditions, unfamiliar_regime, unknown_pushes
from .filters import lag, previous
from .limits import TRACK_HOURS
from .profile import Profile
from .reference import in_group
from .rhythm import activity, outage
from .terms import BRIDGE, Group, design

ASSUMED_DRIVE = -12.0  # kelvin to outdoors, where that is not measured
KILOWATTS = {"W": 1e-3, "kW": 1.0, "Wh": 1e-3, "kWh": 1.0, "MWh": 1e3}  # a meter is held per hour


class Observation:
    """What was measured, what the model expected, and the residuals between the two."""

    def __init__(self, zone: Zone, frame: Frame, column: int, profile: Profile) -> None:
        self.zone, self.frame, self.column, self.profile = zone, frame, column, profile
        self.model, self.limits, self.rhythm = profile.model, profile.limits, profile.rhythm
        self.times = frame.times
        self.design = design(zone, column, frame, self.rhythm, profile.habits.supply)
        self.reading, self.is_room = self.design.reading, self.design.is_room
        self.plants = self.model.plants(self.design)
        self.knows_plant = self.model.knows_plant(self.design)
        self.activity = activity(frame, column)
        self.parts = self.model.parts(self.design)
        change = self.reading - previous(self.reading)
        self.steps = np.nan_to_num(change) if self.rhythm.stepping else self.activity.steps
        self.measured = held(frame.values[:, column], BRIDGE)
        self.outage = outage(self.rhythm, self.activity)
        self.known = ~np.isnan(change) & ~self.outage & ~frame.coarse
        self._unspread = np.where(self.known, change - self.parts.sum(axis=1), 0.0)
        self.raw = self.design.reports.spread(self._unspread) * self.known
        self.pushes = unknown_pushes(self.model, self.design, profile.plant_days)
        self._effects: dict[Group, Floats] = {}

    def signal(self, role: Role) -> Floats | None:
        """Return another of the zone's signals, held through gaps of an hour."""
        column = self.zone.column(role)
        return None if column is None else held(self.frame.values[:, column], PER_HOUR)

    @cached_property
    def surprise(self) -> Floats:
        """The residual of each report, all in its own row."""
        return self.design.reports.lumped(self._unspread)

    @cached_property
    def drive(self) -> Floats:
        """How much warmer it is outdoors."""
        if self.zone.column(Role.OUTDOOR) is None:
            return np.full(len(self.frame), ASSUMED_DRIVE)
        (index,) = np.flatnonzero(in_group(self.design.terms, Group.OUTDOOR))
        drive = self.design.matrix[:, index]
        return np.where(np.isnan(drive), self.model.centre[index], drive)

    @cached_property
    def shortfall(self) -> Floats:
        """How far the reading is below the setpoint; NaN without one."""
        column = self.zone.column(Role.SETPOINT)
        setpoint = np.nan if column is None else self.frame.values[:, column]
        shortfall: Floats = setpoint - self.measured
        return shortfall

    def off_target(self, sign: int) -> Floats:
        """Return how far the reading is below its target, or with a sign of 1, above it.

        Without a setpoint, the target is the furthest that a day's mean has been in that direction.
        """
        untold = self.profile.familiar[int(sign > 0), 0] - self.reading
        off: Floats = -sign * np.where(np.isnan(self.shortfall), untold, self.shortfall)
        return off

    @cached_property
    def strange_regime(self) -> Bools:
        """The rows whose day is unlike any that was learned."""
        if not self.is_room:
            return np.zeros(len(self.frame), bool)
        today = conditions(self.zone, self.frame, self.design)
        return unfamiliar_regime(today, self.profile.familiar)

    @cached_property
    def deviation(self) -> Floats:
        """How far the reading is from its expected value."""
        return self.design.reports.latest(lag(self.raw, TRACK_HOURS) * TRACK_HOURS * PER_HOUR)

    @cached_property
    def balance(self) -> Floats:
        """The residual, the push that the plants should give, and how much is asked of them."""
        effect = sum(map(self.effect, self.plants), np.zeros(len(self.frame)))
        asked = np.max([0 * effect, *map(self.asked, self.plants)], axis=0)
        table = np.column_stack((self.surprise, self.design.reports.lumped(effect), asked))
        return np.where(self.known[:, None], table, np.nan)

    def asked(self, plant: Group) -> Floats:
        """Return what is asked of a plant, from its lowest setting, 0, to the most ever, 1."""
        first = in_group(self.design.terms, plant).argmax()
        low, high = self.model.low[first], self.model.high[first]
        asked: Floats = np.maximum(np.nan_to_num(self.design.commands[plant] - low), 0)
        return asked / float(high - low)

    def response(self, plant: Group, asked: Floats) -> Floats:
        """Return the change per row that a plant would bring about, from rest."""
        first = in_group(self.design.terms, plant).argmax()
        full = float(self.model.high[first] - self.model.low[first])
        return self.model.response(self.design.terms, plant, asked * full)

    def effect(self, plant: Group) -> Floats:
        """Return the change per row that a plant should be bringing about."""
        if plant not in self._effects:
            self._effects[plant] = self.response(plant, self.asked(plant))
        return self._effects[plant]

    def full_effect(self, plant: Group) -> float:
        """Return the settled change per row at a plant's full output."""
        first = in_group(self.design.terms, plant).argmax()
        full = float(self.model.high[first] - self.model.low[first])
        return full * self.model.gain(self.design.terms, plant)

    def full_power(self) -> float | None:
        """Return the kilowatts of the heating's `full_effect`, if they are measured or given."""
        if (column := self.zone.column(Role.HEATING)) is None:
            return None
        signal, first = (
            self.zone.signals[column],
            in_group(self.design.terms, Group.HEATING).argmax(),
        )
        low, high = float(self.model.low[first]), float(self.model.high[first])
        if signal.unit in KILOWATTS:
            return (high - low) * KILOWATTS[signal.unit]
        # A valve that has never opened fully has shown only a part of the given power.
        full = 100 if 1 < high <= 100 else high
        return signal.kilowatts and signal.kilowatts * (high - low) / full

    def since(self, onset: float, row: int) -> slice:
        """Return the rows from a time up to and with a row."""
        return self.frame.rows(onset, float(self.times[row]))

    def beyond_learned(self, row: int) -> int:
        """Return 1 or -1 if a state other than the room is above or below all that was learned."""
        level = in_group(self.design.terms, Group.OUTDOOR).argmax()
        negated = self.design.matrix[row, level]
        return int(negated < self.model.low[level]) - int(negated > self.model.high[level])
