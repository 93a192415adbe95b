"""How much of a residual the model itself may be to blame for, as a change per row.

Limits widen by these amounts, so the watch grows careful where it knows less and never goes blind.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...arrays import HOUR, Floats
from ...data.frame import PER_HOUR, STEP
from ...data.gaps import zeroed
from ...results import Incident
from ...zone import Role
from .filters import delayed, lag, previous, rows_since, settled_lag
from .limits import SIGNS
from .observation import Observation
from .reference import PLANTS, in_group
from .terms import Group

PLANT_SHARE = 0.1  # of a plant's modelled effect, and more during its first days
EXTRAPOLATION_SHARE = 0.3  # of a term's effect beyond its learned range
WALL_HOURS = 7.0  # a generous time constant for the walls
WALL_PULL = 0.5  # and their pull on the air, per hour
MASS_HOURS = 36.0
MASS_KELVIN = 2.5  # from that slow mean, which a daily schedule does not exceed
PLANT_HOURS = 0.7
SETTLING_HOURS = 0.4  # of the air, after an incident
REBOUND_HOURS = 1.5
LEAP, LEAP_ROWS = (
    7.0,
    48 * PER_HOUR,
)  # kelvin between two outdoor values, and how long it is doubted
CALM_HOURS, STALE_KELVIN = (
    6.0,
    8.0,
)  # after the first, the weather may drift off by a kelvin an hour


def of_the_model(seen: Observation) -> Floats:
    """Return the doubt from the plant's gain, from extrapolation, and from missing inputs."""
    model, terms, matrix = seen.model, seen.design.terms, seen.design.matrix
    size, share = np.abs(model.coefficients), PLANT_SHARE + 0.65**seen.profile.plant_days
    outer = in_group(terms, Group.INPUT) | (in_group(terms, Group.OUTDOOR) & seen.is_room)
    values = matrix[:, outer]
    beyond = np.fmax(np.fmax(model.low[outer] - values, values - model.high[outer]), 0)
    missing = np.isnan(matrix.T) & ~np.isnan(previous(seen.reading))
    (gaps,) = missing.any(axis=1).nonzero()
    reach = size * (model.high - model.low) / 2
    doubt: Floats = (
        share * np.abs(seen.parts[:, in_group(terms, *PLANTS)].sum(axis=1))
        + EXTRAPOLATION_SHARE * (beyond * size[outer]).sum(axis=1)
        + (missing[gaps] * reach[gaps, None]).sum(axis=0)
    )
    return doubt


def after_gaps(seen: Observation) -> Floats:
    """Return the doubt from lags that ran on through gaps in a reading or a plant's signal."""
    model, design = seen.model, seen.design
    reach = np.abs(model.coefficients) * (model.high - model.low) / 2
    walls, plants = (in_group(design.terms, *groups) for groups in ([Group.WALL], PLANTS))
    unheard = seen.outage | np.isnan(design.matrix[:, plants & (reach > 0)]).any(axis=1)
    return lag(~seen.known * reach[walls].sum(), WALL_HOURS) + lag(
        unheard * reach[plants].sum(), PLANT_HOURS
    )


def of_the_weather(seen: Observation) -> Floats:
    """Return the doubt from an outdoor value that stands still, or has stepped and stays there."""
    if not seen.is_room or (outdoor := seen.signal(Role.OUTDOOR)) is None:
        return np.zeros(len(seen.frame))
    steps = zeroed(outdoor - delayed(outdoor, 2))
    flat = rows_since(steps != 0) / PER_HOUR
    leaps = steps * (np.abs(steps) >= LEAP)
    rows = np.arange(len(steps))
    last = rows - rows_since(leaps != 0)
    stepped = np.abs(leaps[last]) * (rows - last < LEAP_ROWS)
    kelvin = np.maximum(np.clip(flat - CALM_HOURS, 0, STALE_KELVIN), stepped)
    doubt: Floats = kelvin * seen.model.gain(seen.design.terms, Group.OUTDOOR)
    return doubt


def after_incidents(seen: Observation, incidents: Iterable[Incident]) -> Floats:
    """Return the doubt from air and walls that finished incidents have left warm or cold."""
    doubt = np.zeros(len(seen.frame))
    for incident in incidents:
        end = incident.end or 0.0
        rows = seen.frame.rows(incident.onset - STEP, end)
        if np.isnan(during := seen.reading[rows]).all():
            continue
        pull = (np.nanmax(during) - np.nanmin(during)) * WALL_PULL / PER_HOUR
        if not np.count_nonzero(seen.steps[rows][1:-1]):  # the room went its way unseen
            pull = max(pull, 1.5 * np.abs(seen.raw[rows]).mean())
        soaked = 1 - np.exp((incident.onset - end) / (WALL_HOURS * HOUR)) if seen.is_room else 1
        since = (seen.times[rows.stop :] - end) / HOUR
        fading = soaked * np.exp(-since / WALL_HOURS) + np.exp(-since / SETTLING_HOURS)
        doubt[rows.stop :] += pull * fading
    return doubt


def rebound(seen: Observation) -> Floats:
    """Return, as (rows, fall or rise), how fast a state may come back from an unusual excursion.

    That is one which the model did not expect, or one further from the walls than any it learned.
    """
    profile, design = seen.profile, seen.design
    pushed = zeroed(previous(lag(seen.raw, REBOUND_HOURS)))
    surprise = np.maximum(-pushed * SIGNS[:, None] - profile.limits.clip / 2, 0)
    slowest = np.flatnonzero(in_group(design.terms, Group.WALL))[-1]
    lead, model = zeroed(design.matrix[:, slowest]), profile.model
    beyond = np.array((model.low[slowest] - lead, lead - model.high[slowest]))
    if design.is_room:  # after a holiday, the building's mass takes days to catch up
        mass = zeroed(previous(settled_lag(design.reading, MASS_HOURS) - design.reading))
        beyond = np.maximum(beyond, mass * SIGNS[:, None] - MASS_KELVIN)
    return lag((surprise + np.maximum(beyond, 0) * WALL_PULL / PER_HOUR).T, 0.5)
