"""A sensor that has lately been noisier than when its limits were learned."""

from __future__ import annotations

from ....arrays import Floats
from ..observation import Observation
from ..rhythm import noise

SIGMAS = 9.0  # a sum of residuals holds the noise of two readings


def reach(seen: Observation) -> Floats | None:
    """Any one reading may be a wobble."""
    reached: Floats = SIGMAS * noise(seen.steps, seen.rhythm.resolution)[:, None, None]
    return reached
