"""The method of Schnelle 2026 as published: classify each window's CPN parameters."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ..arrays import Floats
from ..data.scaling import Ranges
from ..labels import NORMAL
from ..mti import identify_windows
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Zone
from .base import Window

MIN_WINDOWS = 5


class CpnDetector:
    """Judges a window by the distance of its parameters from those of normal windows."""

    def __init__(self, zone: Zone) -> None:
        self._zone = zone
        self._ranges = Ranges.of(np.empty((0, len(zone.signals))))
        self._normal: list[list[float]] = []

    def fit(self, windows: Sequence[Window]) -> None:
        """Learn from recent and labelled windows."""
        if not windows:
            return
        self._ranges = self._ranges.updated(np.vstack([w.frame.values for w in windows]))
        normal = [w for w in windows if w.label in (None, NORMAL) and not w.incident]
        found = [self._identify(w)[0].ravel() for w in normal[-7:]]
        self._normal = [row.tolist() for row in found if np.isfinite(row).all()]

    def _identify(self, window: Window) -> tuple[Floats, Floats]:
        z = self._ranges.scale(window.frame.values)
        z[:, np.isnan(z).all(axis=0)] = 0
        states, inputs = z[None, :-1, self._zone.states], z[None, 1:, self._zone.inputs]
        fits = identify_windows(states, inputs, nonnegative=True)
        return fits.parameters[0], fits.gains[0]

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window."""
        return [self._judge(window) for window in windows]

    def _judge(self, window: Window) -> Assessment:
        start, end, zone = window.frame.start, window.frame.end, self._zone
        if np.isfinite(window.frame.values[:, zone.states]).sum(axis=0).min() < 6:
            return Assessment(
                start=start, end=end, verdict=Verdict.UNDECIDED, reason=Reason("too_little_data")
            )
        h, gains = self._identify(window)
        names = [zone.names[i] for i in zone.states + zone.inputs]
        verdict, score, reason = Verdict.UNDECIDED, None, Reason("still_learning")
        if len(self._normal) >= MIN_WINDOWS and np.isfinite(h).all():
            score = float(np.abs(self._normal - h.ravel()).mean(axis=1).min() * 2)
            verdict = Verdict.ANOMALOUS if score > 1 or window.incident else Verdict.NORMAL
            reason = window.incident.reason if window.incident else Reason("as_usual")
        known = [i for i in range(len(h)) if np.isfinite(h[i]).all()]
        return Assessment(
            start=start,
            end=end,
            verdict=verdict,
            score=score,
            reason=reason,
            parameters={names[i]: dict(zip(names, h[i].tolist(), strict=True)) for i in known},
            weights={names[i]: float(gains[i]) for i in known},
        )

    def review(self, windows: Sequence[Window]) -> Review:
        """Say how far learning is."""
        return Review(mode="one_class" if len(self._normal) >= MIN_WINDOWS else "learning")

    def dump(self) -> dict[str, Any]:
        """Return what was learned."""
        return {"ranges": self._ranges.dump(), "normal": self._normal}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._ranges, self._normal = Ranges.load(saved["ranges"]), saved["normal"]
