"""The reading returns from a warm spell: a shower, an oven, guests, or sun on the sensor."""

from __future__ import annotations

import numpy as np

from ....arrays import Floats
from ....data.frame import PER_HOUR
from ..filters import at_horizons, happened_within, lag, trailing_least
from ..limits import FALL, HORIZONS
from ..observation import Observation
from ..terms import Group
from ..witnesses import is_crowded

MEMORY_HOURS = 3.0  # unexplained warmth soaks into the walls, and then leaves slowly
BIAS_HOURS = 24.0  # what is there all day is no spell
SPELL, SPIKE = 6 * PER_HOUR, PER_HOUR // 2
UNHEATED = PER_HOUR
GUESTS = 1.2  # kelvin that a room full of people gains


def reach(seen: Observation) -> Floats | None:
    """A reading may fall by what it had gained without a known cause when the fall began."""
    if not seen.is_room:
        return None
    lately = lag(seen.raw, MEMORY_HOURS) - np.maximum(lag(seen.raw, BIAS_HOURS), 0)
    gained = lately * MEMORY_HOURS * PER_HOUR
    if Group.HEATING in seen.plants:  # over hours, the model takes such warmth for the walls'
        unheated = ~happened_within(seen.asked(Group.HEATING) > 0.1, UNHEATED)
        gained = np.maximum(gained, GUESTS * (unheated & (seen.shortfall < 0)))
    risen = seen.reading - trailing_least(seen.reading, SPELL)
    if not seen.knows_plant:  # a room that climbs to its setpoint is being heated unseen
        spike = seen.reading - trailing_least(seen.reading, SPIKE)
        risen = np.where(seen.shortfall > 0, spike, risen)
    spell = np.fmax(np.minimum(gained, risen), GUESTS * is_crowded(seen))
    reached = np.zeros((len(gained), 2, len(HORIZONS)))
    reached[:, FALL] = at_horizons(spell, HORIZONS)
    return reached
