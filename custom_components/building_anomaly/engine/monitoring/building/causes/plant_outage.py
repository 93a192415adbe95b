"""The source that the rooms share delivers nothing: by its own signal, or by the rooms."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np

from ....arrays import DAY, HOUR, Bools, Floats
from ....data.frame import PER_DAY, PER_HOUR, STEP
from ....results import Incident, Kind, Reason
from ....zone import CELSIUS, Role
from ...live.filters import happened_within, in_any, lag, rows_since, trailing_least
from ...live.ordinary.resting import is_mild
from ..cooling_down import of_outage
from ..scene import Complaint
from .base import BuildingCause, Diagnosis
from .sunshine import is_up

HORIZONS = (2 * PER_HOUR, 4 * PER_HOUR, 8 * PER_HOUR)  # the first outlasts hot water and defrosting
LEAST_EFFECT = 0.4  # kelvin that a room expects within a horizon, to have a say
LEAST_MISSING = (1.0, 1.4, 2.0)  # kelvin that the typical room must lack, by horizon
LACKING, ARRIVING = 0.4, 0.65  # shares of the effect
WINDOW = 1.2  # of the effect: a room that loses this much beyond all of it has another trouble
BEYOND_HEAT = 1.6  # times the effect: a room that loses more has a window open, as it says
BEYOND_SUN = 2.0  # kelvin of effect, that sun does not pass for
MAJORITY, QUORUM = 0.66, 3
BEYOND_CUSTOM = 1.5
COLD = 0.25  # of the flow's usual lead on the rooms
ASKING, INSISTING = 0.3, 0.45
HARM = 0.5  # kelvin short of the target
LEAST_REST = 1.5 * PER_HOUR
SHARES = (Kind.NO_OUTPUT, Kind.WEAK_OUTPUT, Kind.CHANGED_DYNAMICS, Kind.UNUSUAL)


class PlantOutage(BuildingCause):
    """A rest is no outage until it has lasted half as long again as the building's longest."""

    name = "plant_outage"

    @property
    def measures(self) -> Mapping[str, Floats]:
        """What the rooms lack, how hot the flow gets, and how long the source rests."""
        found = {f"missing {rows}": self._missing[n] for n, rows in enumerate(HORIZONS)}
        if (flow := self.scene.signal(Role.FLOW)) is not None:
            found["flow"] = flow
        return found | self._rests

    @cached_property
    def signs(self) -> Bools:
        """The source has stood still too long, or most rooms that ask lack too much."""
        rows: Bools = self._source_is_off | (self._ratios.max(axis=0) >= 1)
        return rows

    def find(self, row: int) -> Diagnosis | None:
        """Return the outage, by the source's signal if that shows it."""
        scene, now = self.scene, float(self.scene.times[row])
        horizon = HORIZONS[int(self._ratios[:, row].argmax())]
        effect, arrived = self._sums(horizon)
        lacking = (effect[row] >= LEAST_EFFECT) & (arrived[row] < LACKING * effect[row])
        if self._source_is_off[row]:
            role = Role.FLOW if scene.signal(Role.FLOW) is not None else Role.BURNER
            span, key = self._rests["rest"][row] * STEP, "burner_off"
            values = {"signal": scene.name(role), "span": span, "unit": CELSIUS}
            if (flow := scene.signal(Role.FLOW)) is not None:
                key, values["level"] = "flow_cold", round(float(flow[row]), 1)
            zones = scene.keys(scene.rooms.asked[row] >= ASKING)
            reason, advice = Reason(key, values), Reason("check_plant")
            return Diagnosis(Kind.PLANT_OUTAGE, now - span, scene.name(role), reason, advice, zones)
        rows = slice(row + 1 - horizon, row + 1)
        effects = np.nan_to_num(scene.rooms.effect[rows])[:, lacking]
        missing = -np.nan_to_num(scene.rooms.residual[rows])[:, lacking] * np.sign(effects)
        # It began where the rooms' want of heat, less half of what they expected, starts to pay.
        age = 1 + int(np.cumsum((missing - np.abs(effects) / 2).sum(axis=1)[::-1]).argmax())
        if age < LEAST_REST:
            return None
        cools = effects.sum() < 0
        reason = Reason("cooling_outage" if cools else "plant_outage", {"span": age * STEP})
        advice = Reason("check_cooling" if cools else "check_plant")
        return Diagnosis(
            Kind.PLANT_OUTAGE, now - age * STEP, "", reason, advice, scene.keys(lacking)
        )

    def is_over(self, incident: Incident, row: int) -> bool:
        """Whether the source runs again, or heat arrives that the sun does not account for."""
        if self.scene.times[row] - incident.start > DAY and not self._asked_lately[row]:
            return True
        if incident.signal and self._cold is not None:
            return not self._cold[row - 2 : row + 1].any()
        now = float(self.scene.times[row])
        sunny = any(is_up(self.scene.building, time) for time in (now, now - 2 * HOUR))
        for horizon in (PER_HOUR, *HORIZONS[: 1 if sunny else None]):
            effect, arrived = (table[row] for table in self._sums(horizon))
            asking = effect >= (BEYOND_SUN if sunny else 2 * LEAST_EFFECT)
            if asking.sum() >= min(2, len(incident.zones)):
                return bool(np.median(arrived[asking] / effect[asking]) >= ARRIVING)
        return False

    def situation(self, incident: Incident, row: int) -> Reason:
        """Return how far the rooms have cooled, and how long they will last."""
        return of_outage(self.scene, incident, row)

    def covers(self, incident: Incident, complaint: Complaint) -> bool:
        """Whether missing heat accounts for a room's incident."""
        if complaint.phase.cause is Kind.OPEN_WINDOW:
            return incident.end is None and self._lacks_no_more_than_heat(complaint)
        # A reading that stands while heat is expected is taken for stuck.
        resting = complaint.phase.cause is Kind.SENSOR_STUCK and incident.end is None
        return resting or complaint.phase.cause in SHARES

    def suspects(self, complaint: Complaint) -> bool:
        """Whether the source has stopped, or other rooms lack heat too."""
        if complaint.phase.cause not in (*SHARES, Kind.OPEN_WINDOW):
            return False
        resting = self._cold is not None and self._rests["rest"][complaint.row] >= PER_HOUR / 2
        others = max(self._missing[:, complaint.row]) > 0 or self._others_lack(complaint)
        return bool(resting or others) and self._lacks_no_more_than_heat(complaint)

    def _others_lack(self, complaint: Complaint) -> bool:
        """Whether the other rooms lack heat too, or for a while, whether none has yet asked."""
        for horizon in HORIZONS[:2]:
            effect, arrived = (
                np.delete(t[complaint.row], complaint.room) for t in self._sums(horizon)
            )
            if (asking := effect >= LEAST_EFFECT).any():
                return bool(np.median(arrived[asking] / effect[asking]) < ARRIVING - 0.15)
        untold = self.scene.times[complaint.row] - complaint.phase.since < HORIZONS[0] * STEP
        return bool(untold and len(self.scene.zones) > 1 and complaint.phase.cause in SHARES)

    def _lacks_no_more_than_heat(self, complaint: Complaint) -> bool:
        effect = np.nansum(np.abs(self.scene.rooms.effect[complaint.rows, complaint.room]))
        return bool(abs(self.scene.surplus(complaint)[complaint.room]) <= BEYOND_HEAT * effect)

    @cached_property
    def _totals(self) -> tuple[Floats, Floats]:
        """The running totals of what each room expected of its plant, and of what it got."""
        scene, rooms = self.scene, self.scene.rooms
        effect, residual = np.nan_to_num(rooms.effect), np.nan_to_num(rooms.residual)
        counts = (scene.times > self.ended)[:, None] & ~(self._mild[:, None] & (effect > 0))
        beyond = np.abs(lag(residual, 1.0)) > BEYOND_HEAT * np.abs(lag(effect, 1.0))
        counts &= ~(beyond & scene.having(Kind.OPEN_WINDOW))
        way = np.sign(effect) * (np.abs(effect) > 0.005) * counts
        return np.cumsum(way * effect, axis=0), np.cumsum(way * (effect + residual), axis=0)

    def _sums(self, rows: int) -> tuple[Floats, Floats]:
        if rows not in self._by_horizon:
            effect, arrived = (t - np.r_[0 * t[:rows], t[:-rows]] for t in self._totals)
            self._by_horizon[rows] = effect, arrived
        return self._by_horizon[rows]

    @cached_property
    def _by_horizon(self) -> dict[int, tuple[Floats, Floats]]:
        return {}

    @cached_property
    def _missing(self) -> Floats:
        """What the rooms lack on average while most who ask get nothing, as (horizons, rows)."""
        found = []
        watched = np.isfinite(self.scene.rooms.effect).sum(axis=1)
        for horizon in HORIZONS:
            effect, arrived = self._sums(horizon)
            asking = effect >= LEAST_EFFECT
            lacking = asking & (arrived < LACKING * effect) & self._insisting
            lacking &= arrived > -WINDOW * effect
            lately, arrived_lately = self._sums(HORIZONS[0])
            lacking &= arrived_lately < ARRIVING * lately
            count = lacking.sum(axis=1)
            agreed = count >= np.maximum(MAJORITY * asking.sum(axis=1), np.clip(watched, 2, QUORUM))
            missing = (np.minimum(effect - arrived, effect) * lacking).sum(axis=1)
            found.append(np.where(watched > 0, agreed * missing / np.maximum(count, 1), np.nan))
        return np.array(found)

    @cached_property
    def _insisting(self) -> Bools:
        """Where a thermostat has asked for much without a break. On a dull day it still cycles."""
        asked = np.nan_to_num(self.scene.rooms.asked)
        rooms = self.scene.rooms
        content = np.sign(rooms.effect) * (rooms.setpoint - rooms.reading) < HARM
        table: Bools = (trailing_least(asked, int(LEAST_REST)) >= INSISTING) & ~content
        return table

    @cached_property
    def _ratios(self) -> Floats:
        usual = [self.customs.nearly_most(f"missing {rows}") for rows in HORIZONS]
        limits = np.fmax(LEAST_MISSING, BEYOND_CUSTOM * np.array(usual))
        ratios: Floats = np.nan_to_num(self._missing) / limits[:, None]
        return ratios

    @cached_property
    def _mild(self) -> Bools:
        outdoor = self.scene.signal(Role.OUTDOOR)
        return np.zeros(len(self.scene.times), bool) if outdoor is None else is_mild(outdoor)

    @cached_property
    def _heat_is_asked(self) -> Bools:
        rooms = self.scene.rooms
        return in_any((rooms.asked >= ASKING) & (rooms.effect >= 0))

    @cached_property
    def _asked_lately(self) -> Bools:
        return happened_within(in_any(self.scene.rooms.asked >= ASKING), PER_DAY)

    @cached_property
    def _cold(self) -> Bools | None:
        """The rows in which the source's own signal says that it stands still."""
        if (flow := self.scene.signal(Role.FLOW)) is not None:
            room = np.nan_to_num(np.fmax.reduce(self.scene.rooms.reading, axis=1, initial=np.nan))
            cold: Bools = flow - room < COLD * (self.customs.usual("flow", 7) - room)
            return cold
        burner = self.scene.signal(Role.BURNER)
        return None if burner is None else burner <= 0

    @cached_property
    def _rests(self) -> dict[str, Floats]:
        """For how many rows the source has stood still: at all, and with heat asked for."""
        if (cold := self._cold) is None:
            return {}
        cold = cold & (self.scene.times > self.ended)
        learned = self.scene.signal(Role.FLOW) is None or self.customs.usual("flow") > 0
        known = np.where(learned & np.isfinite(self.scene.rooms.effect).any(axis=1), 1.0, np.nan)
        waited = cold & self._heat_is_asked & ~self._mild
        return {"rest": known * rows_since(~cold), "wait": known * rows_since(~waited)}

    @cached_property
    def _source_is_off(self) -> Bools:
        rows = np.zeros(len(self.scene.times), bool)
        for name, rest in self._rests.items():
            rows |= rest >= np.maximum(BEYOND_CUSTOM * self.customs.nearly_most(name), LEAST_REST)
        waiting = trailing_least(self._heat_is_asked * 1.0, PER_HOUR // 2) > 0
        rows &= waiting & ~self._mild
        return rows
