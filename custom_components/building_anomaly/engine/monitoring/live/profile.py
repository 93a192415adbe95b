"""All that the live clock has learned about one state."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import DAY, HOUR, Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR, Frame
from ...results import Incident, Kind
from ..knowledge import Knowledge
from .conditions import conditions
from .filters import widened
from .limits import Limits, learn_limits
from .reference import ReferenceModel, fit_reference
from .rhythm import Rhythm, activity, learn_rhythm, outage
from .terms import design

LEARNING_DAYS = 5.0
COARSE_DAYS = 2.0  # of them, how many hourly means can stand in for
COARSE_WEIGHT = 0.1
ERA_WEIGHT = 0.3  # of the time before an accepted change
HALF_LIFE = 14 * DAY
AFTERMATH = 4 * PER_HOUR  # rows after an excluded stretch in which the walls still remember it


@dataclass(frozen=True)
class Profile:
    """A state's reference model, its limits, its sensor's rhythm and the conditions seen."""

    model: ReferenceModel
    limits: Limits
    rhythm: Rhythm
    familiar: Floats  # (low or high, conditions)
    plant_days: int  # on how many of the days a plant was seen at work


def progress(usable: Bools, frame: Frame, column: int) -> float:
    """Return how much of the learning period's data a state has, from 0 to 1."""
    rows = usable & ~np.isnan(frame.values[:, column])
    fine, coarse = (rows & ~frame.coarse).sum() / PER_DAY, (rows & frame.coarse).sum() / PER_DAY
    return min(float(fine + min(coarse, COARSE_DAYS)) / LEARNING_DAYS, 1.0)


def learn_profile(knowledge: Knowledge, frame: Frame, column: int) -> Profile | None:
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
    frozen = np.isin(spell, spell[seen.flat > rhythm.longest_flat])
    sound = measured & ~outage(rhythm, seen) & ~frozen
    rows = sound & (normal | ~widened(~usable, 0, AFTERMATH))
    if (rows & ~frame.coarse).sum() < PER_DAY:
        return None
    terms = design(zone, column, frame)
    recency = 0.5 ** ((frame.end - frame.times) / HALF_LIFE)
    changed, accepted = knowledge.accepted or (-np.inf, -np.inf)
    era = frame.times <= changed
    weights = (
        rows * recency * np.where(frame.coarse, COARSE_WEIGHT, 1) * np.where(era, ERA_WEIGHT, 1)
    )
    fitted = fit_reference(terms, weights, era, ~era & (frame.times <= accepted + DAY))
    if fitted is None:
        return None
    model, residual, trusted = fitted
    limits = learn_limits(
        residual,
        terms.hours,
        trusted & ~frame.coarse,
        tolerated & sound,
        resolution=rhythm.resolution,
        is_temperature=zone.signals[column].is_temperature,
        knows_plant=model.knows_plant(terms),
        false_alarm_days=zone.settings.false_alarm_days,
    )
    working = np.zeros(len(frame), bool)
    for plant in model.plants(terms):
        working |= rows & (terms.commands[plant] > np.nanmin(terms.commands[plant]))
    plant_days = len(np.unique(frame.times[working] // DAY))
    return Profile(model, limits, rhythm, _range(conditions(zone, frame, terms), rows), plant_days)


def _may_be_everyday(incident: Incident) -> bool:
    """Whether an incident may be part of life here: a valve that frees itself may be a stove."""
    passing = incident.end is not None and incident.end - incident.onset < 6 * HOUR
    return passing and incident.cause in (Kind.UNUSUAL, Kind.STUCK_ON)


def _range(values: Floats, rows: Bools) -> Floats:
    return np.stack((np.fmin.reduce(values[rows]), np.fmax.reduce(values[rows])))
