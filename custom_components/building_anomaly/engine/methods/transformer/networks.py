"""The pair of encoders that a zone has: one for a day, and one for two hours."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from ...data.packing import dumped, loaded, packed, unpacked
from ...slices import checkpoint
from .encoder import Encoder
from .masking import covering_masks
from .preprocessing import LONG, SHORT, Extent, Scale, Timeline
from .training import pretrain, reconstruct, shape_for

EXTENTS = (LONG, SHORT)
BATCH_STEPS = 384  # in one pass: more no longer fit in the cache


class Comparison(NamedTuple):
    """Windows beside their reconstruction: (windows, steps, signals), in the signals' units."""

    measured: Floats
    expected: Floats
    attention: Floats  # that each step received; 1 is an even share


@dataclass(frozen=True)
class Networks:
    """Weights, and the scale that they were trained on. Training returns new ones."""

    scale: Scale
    weights: tuple[Floats, ...]  # for each of `EXTENTS`, in half precision as they are saved

    @classmethod
    def untrained(cls, scale: Scale) -> Networks:
        """Return networks that reconstruct by straight lines."""
        random = np.random.default_rng(0)
        encoders = (
            Encoder.untrained(shape_for(extent, len(scale.mean)), random) for extent in EXTENTS
        )
        return cls(scale, tuple(encoder.weights.astype(np.float16) for encoder in encoders))

    def encoder(self, extent: Extent) -> Encoder:
        """Return a working copy of one network."""
        weights = self.weights[EXTENTS.index(extent)].astype(np.float32)
        return Encoder(shape_for(extent, len(self.scale.mean)), weights)

    def trained(self, scale: Scale, timeline: Timeline, new: Bools, steps: int) -> Networks:
        """Return the networks after so many more steps each, with the `new` rows as the seed."""
        random = np.random.default_rng(int(abs(timeline.times[new][-1])))
        scaled, weights = scale.apply(timeline), []
        for extent in EXTENTS:
            encoder = self.encoder(extent)
            pretrain(encoder, extent, scaled, new, steps, random)
            weights.append(encoder.weights.astype(np.float16))
        return Networks(scale, tuple(weights))

    def details(self, extent: Extent, timeline: Timeline, ends: Floats) -> Comparison:
        """Reconstruct every value of the windows that end at `ends` while it is briefly hidden."""
        return self._compare(
            extent, timeline, ends, covering_masks(extent.steps, len(self.scale.mean))
        )

    def courses(self, timeline: Timeline, ends: Floats, only: Bools | None = None) -> Comparison:
        """Reconstruct each signal of long windows from the other signals and the time of day."""
        masks = np.eye(len(self.scale.mean), dtype=bool)[:, None].repeat(LONG.steps, axis=1)
        return self._compare(LONG, timeline, ends, masks if only is None else masks[only])

    def newest(self, timeline: Timeline, ends: Floats, signals: int, steps: int) -> Comparison:
        """Reconstruct the last `steps` of the first so many signals in short windows."""
        masks = np.zeros((1, SHORT.steps, len(self.scale.mean)), bool)
        masks[:, -steps:, :signals] = True
        return self._compare(SHORT, timeline, ends, masks)

    def dump(self) -> dict[str, Any]:
        """Return the networks as JSON data."""
        return {"scale": dumped(self.scale), "weights": [*map(packed, self.weights)]}

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Networks:
        """Undo `dump`."""
        scale = loaded(Scale, saved["scale"])
        sizes = (shape_for(extent, len(scale.mean)).size for extent in EXTENTS)
        pairs = zip(saved["weights"], sizes, strict=True)
        return cls(scale, tuple(unpacked(text, "f2", size) for text, size in pairs))

    def _compare(
        self, extent: Extent, timeline: Timeline, ends: Floats, masks: Bools
    ) -> Comparison:
        scale, encoder = self.scale, self.encoder(extent)
        timeline = timeline.between(ends[0] - extent.steps * extent.seconds, ends[-1])
        values, clock = scale.apply(timeline).averaged(extent).cut(extent, ends)
        expected, attention = np.zeros((2, *values.shape))
        size = BATCH_STEPS // extent.steps
        for first, mask in product(range(0, len(ends), size), masks):
            checkpoint()
            part = slice(first, first + size)
            found = reconstruct(encoder, np.where(mask, np.nan, values[part]), clock[part])
            expected[part] += mask * np.where(mask.all(axis=0), found.course, found.detail)
            attention[part] += mask * found.run.attention()[..., None]
        values, expected = (x * scale.spread + scale.mean for x in (values, expected))
        return Comparison(values, expected, attention)
