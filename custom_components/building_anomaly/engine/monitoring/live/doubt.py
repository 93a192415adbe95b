"""How much of a residual the model itself may be to blame for, as a change per row.

Limits widen by these amounts, so the watch grows careful where it knows less and never goes blind.
"""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np

from ...arrays import HOUR, Bools, Floats
from ...data.frame import PER_HOUR, STEP, Frame
from ...results import Incident, Kind
from .filters import lag, previous, settled_lag
from .limits import SIGNS
from .profile import Profile
from .reference import PLANTS, ReferenceModel, in_group
from .terms import Design, Group

PLANT_SHARE = 0.1  # of a plant's modelled effect, and more during its first days
EXTRAPOLATION_SHARE = 0.3  # of a term's effect beyond its learned range
WALL_HOURS = 7.0  # a generous time constant for the walls
WALL_PULL = 0.5  # and their pull on the air, per hour
MASS_HOURS = 36.0
MASS_KELVIN = 2.5  # from that slow mean, which a daily schedule does not exceed
PLANT_HOURS = 0.7
SETTLING_HOURS = 0.4  # of the air, after an incident
REBOUND_HOURS = 1.5


def model_doubt(profile: Profile, design: Design, parts: Floats) -> Floats:
    """Return the doubt from the plant's gain, from extrapolation, and from missing inputs."""
    model, terms, matrix = profile.model, design.terms, design.matrix
    size, share = np.abs(model.coefficients), PLANT_SHARE + 0.65**profile.plant_days
    outer = in_group(terms, Group.INPUT) | (in_group(terms, Group.OUTDOOR) & design.is_room)
    beyond = np.nan_to_num(np.maximum(np.fmax(model.low - matrix, matrix - model.high), 0))
    missing = np.isnan(matrix) & ~np.isnan(previous(design.reading))[:, None]
    doubt: Floats = (
        share * np.abs(parts[:, in_group(terms, *PLANTS)].sum(axis=1))
        + EXTRAPOLATION_SHARE * beyond @ (size * outer)
        + missing @ (size * (model.high - model.low) / 2)
    )
    return doubt


def after_gaps(model: ReferenceModel, design: Design, blind: Bools, idle: Bools) -> Floats:
    """Return the doubt from lags that ran on through `blind` rows, or wholly `idle` ones."""
    reach = np.abs(model.coefficients) * (model.high - model.low) / 2
    walls, plants = (in_group(design.terms, *groups) for groups in ([Group.WALL], PLANTS))
    unheard = idle | np.isnan(design.matrix[:, plants & (reach > 0)]).any(axis=1)
    return lag(blind * reach[walls].sum(), WALL_HOURS) + lag(
        unheard * reach[plants].sum(), PLANT_HOURS
    )


def after_incidents(
    frame: Frame, design: Design, residual: Floats, incidents: Iterable[Incident]
) -> Floats:
    """Return the doubt from air and walls that finished incidents have left warm or cold."""
    doubt, times = np.zeros(len(frame)), frame.times
    for incident in incidents:
        end = incident.end or 0.0
        rows = frame.rows(incident.onset - STEP, end)
        if np.isnan(during := design.reading[rows]).all():
            continue
        pull = (np.nanmax(during) - np.nanmin(during)) * WALL_PULL / PER_HOUR
        if incident.cause is Kind.SENSOR_STUCK:  # the room went its way unseen
            pull = max(pull, 1.5 * np.abs(residual[rows]).mean())
        soaked = 1 - np.exp((incident.onset - end) / (WALL_HOURS * HOUR)) if design.is_room else 1
        since = np.maximum(times - end, 0) / HOUR
        fading = soaked * np.exp(-since / WALL_HOURS) + np.exp(-since / SETTLING_HOURS)
        doubt += (since > 0) * pull * fading
    return doubt


def rebound(profile: Profile, design: Design, residual: Floats) -> Floats:
    """Return, as (rows, fall or rise), how fast a state may come back from an unusual excursion.

    That is one which the model did not expect, or one further from the walls than any it learned.
    """
    pushed = np.nan_to_num(previous(lag(residual, REBOUND_HOURS)))
    surprise = np.maximum(-pushed[:, None] * SIGNS - profile.limits.clip / 2, 0)
    slowest = np.flatnonzero(in_group(design.terms, Group.WALL))[-1]
    lead, model = np.nan_to_num(design.matrix[:, slowest]), profile.model
    beyond = np.column_stack((model.low[slowest] - lead, lead - model.high[slowest]))
    if design.is_room:  # after a holiday, the building's mass takes days to catch up
        mass = np.nan_to_num(previous(settled_lag(design.reading, MASS_HOURS) - design.reading))
        beyond = np.maximum(beyond, mass[:, None] * SIGNS - MASS_KELVIN)
    return lag(surprise + np.maximum(beyond, 0) * WALL_PULL / PER_HOUR, 0.5)
