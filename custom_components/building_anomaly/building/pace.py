"""How far the building may go, given how far its zones have come."""

import math
from collections.abc import Iterable

from ..engine.arrays import MINUTE
from ..engine.data.frame import slot_start

PATIENCE = 4 * MINUTE  # so that the next tick of the clock ends the wait


class Pace:
    """Waits once for a zone that is late, and then goes on without it until it has caught up."""

    def __init__(self) -> None:
        self._judged = -math.inf
        self._waiting_since: float | None = None

    def horizon(self, reached: Iterable[float], now: float) -> float | None:
        """Return the time to judge up to, if any. A zone that is starting has `reached` -inf."""
        slots = {slot_start(time) if math.isfinite(time) else time for time in reached}
        ahead = [slot for slot in slots if slot > self._judged]
        if ahead and self._judged in slots:
            self._waiting_since = self._waiting_since or now
            if now - self._waiting_since < PATIENCE:
                return None
        return min(ahead, default=None)

    def arrive(self, time: float) -> None:
        """Note that the building has judged up to a time."""
        self._judged, self._waiting_since = time, None
