"""Much less heat or cold arrives than used to, at once or by degrees, and the room falls short."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ....arrays import HOUR, Bools, Floats
from ....data.frame import PER_DAY, PER_HOUR, STEP
from ....results import Kind
from ....zone import Role
from ..evidence import Evidence
from ..faults import Fault
from ..filters import delayed, happened_within, trailing_sums
from ..habits import run_lengths
from ..observation import Observation
from ..ordinary.resting import is_summer
from ..reference import SIGNALLED
from ..terms import Group
from . import balances
from .base import Match, Rank, Words
from .no_output import SOME_OUTPUT
from .plants import PlantFault, delivered, direction, is_offset

WEAK = 0.62  # of what used to arrive
RESTORED = 0.8
SHORT = 0.7  # kelvin off the target
STRUGGLE = 1.5 * PER_HOUR  # rows of a day spent asking for much, and short
LONGER = (1.5, 1.5 * PER_HOUR)  # a run is far too long beyond this factor and sum on the longest
CLOSING_IN = 0.15  # kelvin in two hours, by which a room that is being reheated comes nearer
RECOVERY = PER_DAY  # after a holiday, in which cold walls take the heat
TRYING = 0.5
REHEATING, MOSTLY = 4 * PER_HOUR, 0.9  # rows that it may take after a setback, and a share of them
DUE = 10 * HOUR
PROVEN = 10  # days: nightly fits older than this are the reference
LOSS_LEAD = 0.95  # it must fit nearly as well as a loss to outdoors
GOOD_FIT = 0.35
SHORTEST = 4 * PER_HOUR


class WeakOutput(PlantFault):
    """Its size is the share of the modelled effect that is missing."""

    name = kind = Kind.WEAK_OUTPUT
    rank = Rank.BALANCE
    settles, needs_readings = 0.0, False

    def unasked(self, seen: Observation, plant: Group) -> Floats:
        """Return the lack of all that is asked."""
        return -seen.asked(plant)

    def signs(self, evidence: Evidence) -> Bools:
        """The plant works hard in a room that stays short, or has run for far too long."""
        seen = evidence.seen
        rows = np.zeros(len(seen.frame), bool)
        for plant in _signalled(seen):
            rows |= _struggles(evidence, plant) | _runs_too_long(seen, plant)
        moving = seen.activity.flat < max(seen.rhythm.usual_flat, PER_HOUR)
        rows &= balances.on_the_hour(seen) & moving & evidence.slow_rows
        return rows

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Fit the missing share. If next to nothing arrives, that is no output."""
        seen = evidence.seen
        plant = max(_signalled(seen), key=lambda plant: seen.asked(plant)[row])
        fault = Fault(seen.column, self.name, 0.0, -direction(plant), plant=plant.name)
        match = balances.fitted(fault, -seen.effect(plant), SHORTEST, evidence, row)
        if match.fault.size > 1 - SOME_OUTPUT:
            return replace(match, fault=replace(match.fault, by=Kind.NO_OUTPUT))
        return match

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether little is left of the plant's proven strength, beyond doubt."""
        fault, seen = match.fault, evidence.seen
        if evidence.knowledge.vouches(fault.onset, float(seen.times[row])):
            return False
        kept = _kept(seen, fault.group)
        day = slice(row + 1 - PER_DAY, row + 1)
        if kept < RESTORED and kept * delivered(evidence, fault.group, day)[0] < WEAK:
            return True
        loss = balances.fitted(fault, seen.drive / PER_HOUR, SHORTEST, evidence, row)
        if (1 - fault.size) * kept >= WEAK or match.gain < LOSS_LEAD * loss.gain:
            return False
        rows = seen.since(fault.onset, row)
        missing = fault.sign * balances.mean(evidence, rows)
        limit = seen.limits.slow[0] * np.sqrt(PER_DAY / 2 / min(match.age, PER_DAY / 2))
        lacked = fault.size * abs(seen.effect(fault.group)[rows].sum())
        beyond_doubt = match.misfit < GOOD_FIT and lacked >= 1.3 * seen.limits.alarm[fault.side, -1]
        return bool(missing >= limit or beyond_doubt or _runs_too_long(seen, fault.group)[row])

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether a day's output has been near that strength, or none is asked for."""
        seen, day = evidence.seen, slice(row + 1 - PER_DAY, row + 1)
        if fault.group not in seen.plants:
            return True
        if not balances.on_the_hour(seen)[row]:
            return False
        if not seen.asked(fault.group)[row - 3 * PER_DAY : row + 1].any():
            return True
        share, expected = delivered(evidence, fault.group, day)
        enough = expected >= seen.limits.alarm[fault.side, -1]
        return bool(enough and share * _kept(seen, fault.group) >= RESTORED)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether the room still falls short after many hours, or the plant runs on."""
        seen = evidence.seen
        if fault.group not in seen.plants or is_offset(evidence, row):
            return False
        # A weaker plant that gets there all the same, as on a mild day, harms nobody.
        stalled = _falls_short(seen, fault.group)[row + 1 - REHEATING : row + 1].mean() >= MOSTLY
        short = stalled and _struggles(evidence, fault.group)[row]
        short = short or _lacks_untold(fault, evidence, row)
        lasted = seen.times[row] - fault.onset >= DUE and short
        return bool(lasted or _runs_too_long(seen, fault.group)[row])

    def revised(self, fault: Fault, evidence: Evidence, row: int) -> Fault | None:
        """Return no output if nothing has arrived for half a day."""
        seen = evidence.seen
        if fault.group not in seen.plants or seen.times[row] % HOUR:
            return None
        share, expected = delivered(evidence, fault.group, slice(row + 1 - PER_DAY // 2, row + 1))
        gone = share < SOME_OUTPUT / 2 and expected >= seen.limits.alarm[fault.side, -1]
        onset = float(seen.times[row]) - PER_DAY // 2 * STEP
        return replace(fault, by=Kind.NO_OUTPUT, size=1.0, onset=onset) if gone else None

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say how much of the usual arrives."""
        share = (1 - fault.size) * _kept(evidence.seen, fault.group)
        return self.plant_words(
            fault, evidence.seen, "weak", "check_output", span=span, share=share
        )


def _signalled(seen: Observation) -> list[Group]:
    return [plant for plant in SIGNALLED if plant in seen.plants]


def _kept(seen: Observation, plant: Group) -> float:
    """Return the share of its proven strength that the nightly refits have left a plant."""
    nights = seen.profile.habits.strengths
    if not nights.size or plant not in SIGNALLED or seen.zone.column(Role.SETPOINT) is None:
        return 1.0
    strengths = nights[:, 1 + SIGNALLED.index(plant)]
    proven = strengths[(nights[:, 0] <= nights[-1, 0] - PROVEN) & (strengths > 0)]
    if len(proven) < 3:
        return 1.0
    return min(float(strengths[-1] / np.median(proven[:PROVEN])), 1.0)


def _falls_short(seen: Observation, plant: Group) -> Bools:
    """Return the rows in which the plant should be able to do what the room waits for."""
    excused = is_summer(seen) & (plant is Group.HEATING)
    excused |= happened_within(seen.strange_regime, RECOVERY)
    short = seen.off_target(-direction(plant)) >= SHORT
    rows: Bools = short & seen.known & ~excused
    return rows


def _struggles(evidence: Evidence, plant: Group) -> Bools:
    seen = evidence.seen
    now = (seen.asked(plant) >= TRYING) & _falls_short(seen, plant) & evidence.slow_rows
    rows: Bools = now & (trailing_sums(now * 1.0, np.array([PER_DAY]))[:, 0] >= STRUGGLE)
    return rows


def _lacks_untold(fault: Fault, evidence: Evidence, row: int) -> bool:
    """Whether a room without a thermostat, which cannot ask for more, has lacked much all day."""
    seen = evidence.seen
    if seen.zone.column(Role.SETPOINT) is not None:
        return False
    share, expected = delivered(evidence, fault.group, slice(row + 1 - PER_DAY // 2, row + 1))
    return bool(share < WEAK and (1 - share) * expected >= seen.limits.alarm[fault.side, -1])


def _runs_too_long(seen: Observation, plant: Group) -> Bools:
    longest = seen.profile.habits.longest_run
    if not longest.size or plant not in SIGNALLED or not longest[SIGNALLED.index(plant)]:
        return np.zeros(len(seen.frame), bool)
    most = LONGER[0] * longest[SIGNALLED.index(plant)] + LONGER[1]
    gained = direction(plant) * (seen.reading - delayed(seen.reading, 2 * PER_HOUR))
    rows: Bools = (run_lengths(seen.asked(plant)) > most) & _falls_short(seen, plant)
    return rows & (gained < CLOSING_IN)
