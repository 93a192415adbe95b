"""Ordinary: the other rooms are off in the same way, so it is wind, cloud or a mild spell."""

from __future__ import annotations

import numpy as np

from ....arrays import DAY
from ....data.frame import PER_HOUR
from ..scene import Complaint, Scene
from .sunshine import is_up

SHARED = 0.45  # of the room's own residuals
HOTTER = 2.0  # kelvin further past its target than the typical room, which no night does
LATELY, GOES_ON = 4 * PER_HOUR, 0.6
SPELL = 3 * DAY  # weather changes within this


def is_weather(scene: Scene, complaint: Complaint) -> bool:
    """Whether the typical other room has about half as much of it."""
    now = float(scene.times[complaint.row])
    if not complaint.is_thermal or now - complaint.case.onset > SPELL:
        return False
    rows = complaint.rows
    lately = complaint._replace(rows=slice(max(rows.stop - LATELY, rows.start), rows.stop))
    (own, shared), (own_lately, shared_lately) = (_shares(scene, c) for c in (complaint, lately))
    # What goes on in one room after the others have stopped is that room's own.
    alone = own * own_lately > GOES_ON * own**2 and shared_lately < SHARED / 2
    past = scene.rooms.reading[complaint.row] - scene.rooms.setpoint[complaint.row]
    hottest = own > 0 and past[complaint.room] - np.median(np.nan_to_num(past)) > HOTTER
    return shared >= SHARED and not (alone or (hottest and not is_up(scene.building, now)))


def _shares(scene: Scene, complaint: Complaint) -> tuple[float, float]:
    """Return a room's mean residual, and the share of it that the typical other room has."""
    surplus = scene.surplus(complaint) / max(complaint.rows.stop - complaint.rows.start, 1)
    own, others = float(surplus[complaint.room]), np.delete(surplus, complaint.room)
    others = others[others != 0]
    return own, float(np.median(others / own)) if own and len(others) >= 2 else 0.0
