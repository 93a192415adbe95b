"""What a room would have recorded with a fault: its own model, under its own thermostat."""

from __future__ import annotations

import math

import numpy as np

from ...arrays import DAY, Floats
from ...data.frame import PER_HOUR, STEP, Frame
from ...zone import Role
from ..live.observation import Observation
from ..live.terms import SENSOR_HOURS, Group
from .mishaps import Mishap

ERRORS = np.arange(-1.5, 1.6, 0.25)  # kelvin short of the target
BAND = 0.75  # either side of its target, in which a thermostat is taken to go from shut to open
LEAST_ROWS = PER_HOUR  # at an error, to learn what is asked there
SIGNALS = {Group.HEATING: Role.HEATING, Group.COOLING: Role.COOLING}


class Lag:
    """A first-order lag from rest, a row at a time."""

    def __init__(self, hours: float) -> None:
        self._share = 1 - math.exp(-1 / (hours * PER_HOUR)) if hours else 1.0
        self._level = 0.0

    def __call__(self, value: float) -> float:
        """Return the next row."""
        self._level += self._share * (value - self._level)
        return self._level


class Loop:
    """Works out only the difference that a fault makes, so sun, people and noise stay."""

    def __init__(self, seen: Observation) -> None:
        self.seen = seen
        self.plant = max(seen.plants, key=lambda p: abs(seen.effect(p).sum()), default=None)
        nothing = np.zeros(len(seen.frame))
        self.asked = np.minimum(seen.asked(self.plant), 1) if self.plant else nothing
        self._way = -1 if self.plant is Group.COOLING else 1
        self._error = np.nan_to_num(self._way * seen.shortfall)
        self._curve = _thermostat(self._way * seen.shortfall, self.asked)
        self._usual = np.interp(self._error, ERRORS, self._curve)
        self._terms = [
            (term, coefficient)
            for term, coefficient in zip(
                seen.design.terms, seen.model.coefficients.tolist(), strict=True
            )
            if coefficient
        ]

    def laid_over(self, mishap: Mishap, start: float, end: float) -> Frame:
        """Return the measurements up to `end`, had a fault begun at `start`."""
        seen = self.seen
        frame = seen.frame.between(seen.frame.start, end)
        rows, values = frame.rows(start, end), frame.values.copy()
        shift, more = self._differences(mishap, rows)
        values[rows, seen.column] += shift
        if (
            column := seen.zone.column(SIGNALS.get(self.plant or Group.DEMAND, Role.STATE))
        ) is not None and self.plant in SIGNALS:
            values[rows, column] += more * self._reach()
        if mishap.exchange and seen.zone.contacts:
            values[frame.rows(start, start + mishap.lasts), seen.zone.contacts[0]] = 1
        if (
            not mishap.of_sensor
            and (second := seen.zone.column(Role.SECOND_THERMOMETER)) is not None
        ):
            values[rows, second] += shift
        return Frame(frame.start, values, frame.coarse)

    def _reach(self) -> float:
        """Return the range of the plant's signal."""
        model, groups = self.seen.model, [term.group for term in self.seen.design.terms]
        if self.plant is None:
            return 0.0
        first = groups.index(self.plant)
        return float(model.high[first] - model.low[first])

    def _differences(self, mishap: Mishap, rows: slice) -> tuple[Floats, Floats]:
        """Return by how much the reading and what is asked of the plant would have differed."""
        seen, reach = self.seen, self._reach()
        walls = [(c, Lag(t.hours)) for t, c in self._terms if t.group is Group.WALL]
        plant = [
            (c * reach, Lag(t.hours), t.hours) for t, c in self._terms if t.group is self.plant
        ]
        loss = seen.model.gain(seen.design.terms, Group.OUTDOOR)
        exchange = mishap.exchange / PER_HOUR + mishap.extra_loss * loss
        felt_air, felt_plant = Lag(SENSOR_HOURS), Lag(SENSOR_HOURS)
        resolution, pace = seen.rhythm.resolution, seen.rhythm.pace
        before = float(seen.measured[rows.start - 1])
        room = shift = 0.0
        found, waited = [], 0
        for age, row in enumerate(range(rows.start, rows.stop)):
            active, asked = age * STEP < mishap.lasts, float(self.asked[row])
            wanted = self._reaction(row, shift)
            arrives = (1.0 if mishap.stuck_on else mishap.output * wanted) if active else wanted
            extra = (arrives - asked) * seen.design.supply[row]
            sensed = felt_plant(extra)
            room += (
                sum(c * (lag(room) - room) for c, lag in walls)
                + sum(c * (lag(sensed) if hours else extra) for c, lag, hours in plant)
                + felt_air(active * exchange * (seen.drive[row] - room))
                - loss * room
            )
            waited += 1
            if mishap.frozen:
                shift = float(np.nan_to_num(before - seen.measured[row]))
            elif seen.steps[row] or waited >= pace:
                wrong = room + mishap.jump + mishap.drift * age * STEP / DAY
                shift, waited = round(wrong / resolution) * resolution if resolution else wrong, 0
            found.append((shift, wanted - asked))
        shifts, more = np.array(found).T
        return shifts, more

    def _reaction(self, row: int, shift: float) -> float:
        """Return what the thermostat would have asked for, had its reading been shifted."""
        asked, usual = float(self.asked[row]), float(self._usual[row])
        now = float(np.interp(self._error[row] - self._way * shift, ERRORS, self._curve))
        if now > usual:
            return asked + (1 - asked) * (now - usual) / (1 - usual)
        return asked * now / usual if now < usual else asked


def _thermostat(error: Floats, asked: Floats) -> Floats:
    """Return the mean of what is asked at each of `ERRORS`, and a ramp where that is unknown."""
    curve = np.clip(0.5 + ERRORS / (2 * BAND), 0, 1)
    for n, level in enumerate(ERRORS[1:-1], 1):
        if (near := np.abs(error - level) <= (ERRORS[1] - ERRORS[0]) / 2).sum() >= LEAST_ROWS:
            curve[n] = asked[near].mean()
    return np.sort(curve)
