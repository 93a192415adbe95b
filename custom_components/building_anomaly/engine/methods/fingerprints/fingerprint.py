"""What is normal for one sensor: its usual range, and the embeddings that stand for its past."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.frame import PER_DAY, PER_HOUR, STEP
from ...data.packing import packed, unpacked
from ...results import Reason
from ...zone import Signal
from ..distances import squared_distances
from .clustering import cover
from .network import DIMENSIONS, STEPS, shipped
from .stretches import EDGE, cut, scaled, usual_range

CHECK = PER_HOUR // 2  # rows between two comparisons
AVERAGED = 12  # comparisons in the average that raises an alarm
STRONGEST = 2.0  # of the limit: what one comparison can add to that average
STRIDE = 23  # rows between learned windows; a prime, so that they do not keep to a schedule
FAULT_SHARE = 0.02
TIGHTER = 3.0  # than the network's threshold, the past is covered
# The limit is (BASE threshold + VARIETY novelty) (1 + YOUTH / days learned).
BASE, VARIETY, YOUTH = 1.4, 8.0, 3.0
STILL = "fingerprint_still"
_UNCHANGED = 1e-4  # of the usual range


@dataclass(frozen=True, slots=True)
class Fingerprint:
    """A sensor's normal behaviour. Levels are in the unit that the monitor holds."""

    middle: float
    reach: float  # half the usual range
    centres: Floats  # (k, 34), in half precision
    typical: float  # the median squared distance of a healthy window
    limit: float  # the squared distance that is a detection
    few_changes: float  # in a window, which one in ten falls short of
    much_movement: float  # the mean size of a window's steps, which one in ten exceeds

    @classmethod
    def learn(
        cls,
        values: Floats,
        vouched: Bools,
        *,
        is_temperature: bool,
        least_days: float,
        fault_share: float = FAULT_SHARE,
    ) -> Fingerprint | None:
        """Learn from rows of the grid, of which those that are `vouched` for hold no fault.

        Return None if the whole windows among them make up less than `least_days`.
        """
        ends = np.arange(len(values), STEPS - 1, -STRIDE)
        raw, found = cut(values, ends)
        ends, days = ends[found], found.sum() * STRIDE / PER_DAY
        if days < least_days:
            return None
        middle, reach = usual_range(values, is_temperature)
        windows, threshold = scaled(raw, middle, reach), shipped().threshold
        embeddings = embed(windows)
        required = vouched[ends - 1] | vouched[ends - STEPS]
        centres = cover(embeddings, threshold / TIGHTER, fault_share, required)
        typical, variety = np.quantile(_novelty(embeddings, ends), [0.5, 0.75])
        limit = (BASE * threshold + VARIETY * variety) * (1 + YOUTH / days)
        steps = np.abs(np.diff(windows))
        return cls(
            middle,
            reach,
            centres.astype(np.float16),
            float(typical),
            float(limit),
            float(np.quantile((steps > _UNCHANGED).sum(axis=1), 0.1)),
            float(np.quantile(steps.mean(axis=1), 0.9)),
        )

    def scaled(self, windows: Floats) -> Floats:
        """Return (n, 128) windows of readings as the network takes them."""
        return scaled(windows, self.middle, self.reach)

    def scores(self, embeddings: Floats, sensitivity: float = 1.0) -> Floats:
        """Return min ‖e - f‖² over the centres f (Bode, equation 2): 0 is typical, 1 the limit."""
        distances = squared_distances(embeddings, self.centres.astype(np.float32)).min(axis=1)
        scores: Floats = (distances - self.typical) / (self.limit - self.typical) * sensitivity
        return scores

    def explain(self, window: Floats, signal: Signal) -> Reason:
        """Say what most plainly sets a window of 128 readings apart."""
        (seen,) = self.scaled(window[None])
        steps = np.abs(np.diff(seen))
        about: dict[str, float | str] = {"signal": signal.name, "unit": signal.held_unit}
        changes = np.flatnonzero(np.abs(np.diff(window)) > _UNCHANGED * self.reach)
        # Two steps of a setpoint, each of which the grid may split, do not show that it is alive.
        recent = changes[changes >= STEPS // 2]
        if len(recent) <= min(4, self.few_changes / 8) and self.few_changes >= 4:
            return Reason(STILL, {**about, "span": STEPS // 2 * STEP, "value": float(window[-1])})
        if abs(extreme := seen[np.abs(seen).argmax()]) > EDGE:
            about["value"] = float(window.max() if extreme > 0 else window.min())
            usual = {"low": self.middle - self.reach, "high": self.middle + self.reach}
            return Reason("fingerprint_high" if extreme > 0 else "fingerprint_low", about | usual)
        if steps.mean() > 1.5 * self.much_movement:
            return Reason("fingerprint_restless", about)
        return Reason("fingerprint_shape", about)

    def dump(self) -> dict[str, Any]:
        """Return the fingerprint as JSON data."""
        return {**asdict(self), "centres": packed(self.centres)}

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Fingerprint:
        """Undo `dump`."""
        centres = unpacked(saved["centres"], "f2", -1, DIMENSIONS + 2)
        return cls(**{**saved, "centres": centres})


def embed(windows: Floats) -> Floats:
    """Map (n, 128) scaled windows to the network's embedding, and how far they rise and fall.

    On its unit sphere, a level ten ranges away is hardly further than a warm week. So two more
    coordinates are ln(max x / 1.25) and ln(max -x / 1.25), or 0 within the usual range.
    """
    extremes = np.column_stack((windows.max(axis=1), -windows.min(axis=1)))
    return np.hstack((shipped().embed(windows), np.log(np.maximum(extremes / EDGE, 1))))


def _novelty(embeddings: Floats, ends: Ints) -> Floats:
    """Return each window's squared distance to the nearest one that is well apart in time."""
    distances = squared_distances(embeddings, embeddings)
    distances[np.abs(ends[:, None] - ends) < 1.5 * STEPS] = np.inf
    return np.asarray(distances.min(axis=1))
