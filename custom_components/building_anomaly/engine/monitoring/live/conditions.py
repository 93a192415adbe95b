"""Whether the weather and the mode of operation are ones that the reference model has seen."""

from __future__ import annotations

import numpy as np

from ...arrays import Bools, Floats
from ...data.frame import PER_DAY, PER_HOUR, Frame
from ...data.gaps import zeroed
from ...zone import Role, Zone
from .filters import happened_within, trailing_sums
from .limits import RISE
from .reference import ReferenceModel, in_group
from .terms import Design, Group

CONDITIONS = 5
PLANT_DAYS = 3  # on which a plant must have been seen at work
OUTDOOR_MARGIN = 4.0  # kelvin beyond the daily means seen
SETPOINT_MARGIN = 1.0
ROOM_MARGIN = 1.5
INPUT_MARGIN = 0.3  # of an input's range


def conditions(zone: Zone, frame: Frame, design: Design) -> Floats:
    """Return the last day's means of the state, outdoors, the setpoint, heating and cooling."""
    roles = (Role.OUTDOOR, Role.SETPOINT, Role.HEATING, Role.COOLING)
    columns = (zone.column(role) for role in roles)
    signals = [design.reading, *(None if c is None else frame.values[:, c] for c in columns)]
    means, day = np.full((CONDITIONS, len(frame)), np.nan).T, np.array([PER_DAY])
    for n, values in enumerate(signals):
        if values is not None:
            count = trailing_sums(np.isfinite(values) * 1.0, day)[:, 0]
            total = trailing_sums(zeroed(values), day)[:, 0]
            np.divide(total, count, out=means[:, n], where=count >= PER_DAY / 2)
    return means


def unfamiliar_regime(now: Floats, familiar: Floats) -> Bools:
    """Return the rows whose day is unlike any learned, so that its heat balance says nothing.

    A plant that works harder than ever is not such a day, because a real loss looks like that.
    """
    low, high = familiar
    beyond = np.fmax(low - now, now - high)
    harder = (now[:, 3:] > (low + high)[3:] / 2).any(axis=1)
    rows: Bools = (
        ((beyond[:, 0] > ROOM_MARGIN) & ~harder)
        | (beyond[:, 1] > OUTDOOR_MARGIN)
        | (beyond[:, 2] > SETPOINT_MARGIN)
        | (now[:, 3:] < low[3:] / 2).any(axis=1)
    )
    return rows


def unknown_pushes(model: ReferenceModel, design: Design, plant_days: int) -> Bools:
    """Return, as (rows, fall or rise), where something acts whose effect is not yet learned."""
    inputs = in_group(design.terms, Group.INPUT) & np.array([not t.product for t in design.terms])
    values, low, high = design.matrix[:, inputs], model.low[inputs], model.high[inputs]
    margin = INPUT_MARGIN * (high - low) + 1e-3 * np.abs(high)
    strange = (np.fmax(low - values, values - high) > margin).any(axis=1)
    pushes = np.column_stack((strange, strange))
    learned = set(model.plants(design))
    for group in design.commands:
        first = in_group(design.terms, group).argmax()
        if group in learned - {Group.DEMAND} and plant_days < PLANT_DAYS:
            pushes |= (design.commands[group] > model.low[first])[:, None]
        if group in learned or (group is Group.DEMAND and learned):
            continue
        moved = design.commands[group] - model.centre[first]
        # A signal that often varied and explained nothing is no news when it varies again.
        slack = 0.9 * (model.high[first] - model.low[first]) + 1e-3 * abs(model.high[first])
        if group is Group.DEMAND:
            pushes[:, RISE] |= moved > slack
        else:
            pushes |= (np.abs(moved) > slack)[:, None]
    return np.array([happened_within(p, 2 * PER_HOUR) for p in pushes.T]).T
