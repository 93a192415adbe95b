"""All that the live clock has learned about one state."""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np

from ...arrays import DAY, HOUR, Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR, Frame
from ...data.gaps import zeroed
from ...results import Incident, Kind
from ...zone import Role, Zone
from ..knowledge import Knowledge
from .conditions import conditions
from .filters import rows_since
from .habits import Habits, cues, nearly_most, overshoot, recurring, run_lengths
from .limits import Limits, learn_limits
from .reference import SIGNALLED, ReferenceModel, fit_reference, whitened
from .rhythm import Rhythm, activity, learn_rhythm, outage
from .supply import DAYS as SUPPLY_DAYS
from .supply import suspected_rests
from .terms import Design, Group, design

LEARNING_DAYS = 5.0
COARSE_DAYS = 2.0  # of them, how many hourly means can stand in for
COARSE_WEIGHT = 0.1
ERA_WEIGHT = 0.3  # of the time before an accepted change
HALF_LIFE = 14 * DAY
AFTERMATH = 4 * PER_HOUR  # the most rows after an excluded stretch that the walls remember it for
BETTER = (0.9, 1.05)  # the misfit that a model with rests may leave: to be taken up, to be kept
LONGEST_HABIT = 12 * HOUR
STRENGTH_DAYS = 56
PROVEN_DAYS = 7  # on which a plant must have worked for its strength to be noted


@dataclass(frozen=True)
class Profile:
    """A state's reference model, its limits, its sensor's rhythm and the conditions seen."""

    model: ReferenceModel
    limits: Limits
    rhythm: Rhythm
    familiar: Floats  # (low or high, conditions)
    plant_days: int  # on how many of the days a plant was seen at work
    habits: Habits = field(default_factory=Habits)


def progress(usable: Bools, frame: Frame, column: int) -> float:
    """Return how much of the learning period's data a state has, from 0 to 1."""
    rows = usable & ~np.isnan(frame.values[:, column])
    fine, coarse = (rows & ~frame.coarse).sum() / PER_DAY, (rows & frame.coarse).sum() / PER_DAY
    return min(float(fine + min(coarse, COARSE_DAYS)) / LEARNING_DAYS, 1.0)


def learn_profile(
    knowledge: Knowledge, frame: Frame, column: int, before: Profile | None = None
) -> Profile | None:
    """Learn a state from the usable rows of `frame`, or return None if they are too few."""
    usable = knowledge.usable(frame)
    if progress(usable, frame, column) < 1:
        return None
    zone, normal = knowledge.zone, knowledge.normal(frame)
    seen = activity(frame, column)
    measured = ~np.isnan(frame.values[:, column])
    tolerated = knowledge.usable(frame, despite=_may_be_everyday) & measured & ~frame.coarse
    if tolerated.sum() < PER_DAY:
        return None
    rhythm = learn_rhythm(zone, column, frame, seen, tolerated)

    spell = np.cumsum(seen.steps != 0)
    frozen = np.bincount(spell, seen.flat > rhythm.longest_flat)[spell] > 0
    sound = measured & ~outage(rhythm, seen) & ~frozen
    rows = sound & (normal | ~_with_aftermath(~usable))
    if (rows & ~frame.coarse).sum() < PER_DAY:
        return None
    earlier = before.habits if before else Habits()
    habits = Habits()
    terms = design(zone, column, frame, rhythm)
    passing = knowledge.usable(frame, despite=_has_passed) & sound & ~frame.coarse
    recency = 0.5 ** ((frame.end - frame.times) / HALF_LIFE)
    changed, accepted = knowledge.accepted or (-np.inf, -np.inf)
    era = frame.times <= changed
    weights = (
        rows * recency * np.where(frame.coarse, COARSE_WEIGHT, 1) * np.where(era, ERA_WEIGHT, 1)
    )
    vouched = ~era & (frame.times <= accepted + DAY)
    if (fitted := fit_reference(terms, weights, era, vouched)) is None:
        return None
    if (supply := suspected_rests(terms, passing, earlier.supply)) is not None:
        rested = design(zone, column, frame, rhythm, supply)
        other = fit_reference(rested, weights, era, vouched)
        if other and _misfit(other[1], passing) < BETTER[bool(earlier.supply.size)] * _misfit(
            fitted[1], passing
        ):
            terms, fitted, habits = rested, other, Habits(supply)
    model, residual, trusted = fitted
    limits = learn_limits(
        residual,
        terms.hours,
        # What a slow sensor's timing does to a fall is no outlier, and comes again.
        (rows if rhythm.period > 1 else trusted) & ~frame.coarse,
        tolerated & sound,
        resolution=rhythm.resolution,
        is_temperature=zone.signals[column].is_temperature,
        knows_plant=model.knows_plant(terms),
        false_alarm_days=zone.settings.false_alarm_days,
    )
    working = np.zeros(len(frame), bool)
    for plant in model.plants(terms):
        working |= rows & (terms.commands[plant] > np.nanmin(terms.commands[plant]))
    plant_days = len(np.unique(np.floor(frame.times[working] / DAY)))
    by_clock, by_cue = recurring(residual, passing, terms.hours, cues(zone, frame), limits)
    habits = replace(
        habits,
        by_clock=by_clock,
        by_cue=by_cue,
        strengths=_strengths(model, terms, frame, earlier, changed, plant_days >= PROVEN_DAYS),
        **_extremes(zone, frame, terms, rows),
    )
    familiar = _range(conditions(zone, frame, terms), rows)
    return Profile(model, limits, rhythm, familiar, plant_days, habits)


def _with_aftermath(out: Bools) -> Bools:
    """Lengthen each stretch by three times itself: a few minutes of airing are soon forgotten."""
    since, lasted = rows_since(out), rows_since(~out)
    aftermath = np.minimum(3 * lasted[np.arange(len(out)) - since], AFTERMATH)
    rows: Bools = out | (since <= aftermath) & (aftermath > 0)
    return rows


def _misfit(residual: Floats, rows: Bools) -> float:
    return float(np.abs(whitened(residual * rows))[-SUPPLY_DAYS * PER_DAY :].mean())


def _extremes(zone: Zone, frame: Frame, terms: Design, rows: Bools) -> dict[str, Floats]:
    """Return the longest run and the largest overshoot of the heating and of the cooling."""
    column, found = zone.column(Role.SETPOINT), np.zeros((2, len(SIGNALLED)))
    above = terms.reading - (np.nan if column is None else frame.values[:, column])
    for n, plant in enumerate(SIGNALLED):
        command = zeroed(terms.commands.get(plant, np.zeros(len(frame))))
        if reach := np.ptp(command[rows]):
            asked = (command - command[rows].min()) / reach
            past = overshoot(asked, -above if plant is Group.COOLING else above)
            found[:, n] = nearly_most(run_lengths(asked), rows), nearly_most(past, rows)
    return {"longest_run": found[0], "overshoot": found[1]}


def _strengths(
    model: ReferenceModel, terms: Design, frame: Frame, earlier: Habits, changed: float, sure: bool
) -> Floats:
    """Add tonight's strength of each plant to those of earlier nights, which no refit changes."""
    nights = earlier.strengths.reshape(-1, 1 + len(SIGNALLED))
    day = frame.end // DAY
    kept = (nights[:, 0] < day) & (nights[:, 0] > max(day - STRENGTH_DAYS, changed / DAY + 7))
    return np.vstack(
        (nights[kept], [day, *(sure * model.strength(terms.terms, p) for p in SIGNALLED)])
    )


def _has_passed(incident: Incident) -> bool:
    """Whether an incident ended by itself soon enough to be one day's share of a habit."""
    return incident.end is not None and incident.end - incident.onset < LONGEST_HABIT


def _may_be_everyday(incident: Incident) -> bool:
    """Whether an incident may be part of life here: a valve that frees itself may be a stove."""
    passing = incident.end is not None and incident.end - incident.onset < 6 * HOUR
    return passing and incident.cause in (Kind.UNUSUAL, Kind.STUCK_ON)


def _range(values: Floats, rows: Bools) -> Floats:
    columns = values.T.compress(rows, axis=1)
    return np.stack((np.fmin.reduce(columns, axis=1), np.fmax.reduce(columns, axis=1)))
