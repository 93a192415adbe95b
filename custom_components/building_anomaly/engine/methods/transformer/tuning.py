"""Fine-tuning: a copy of the long encoder learns to tell labelled faults from normal steps."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.special import expit

from ...arrays import DAY, HOUR, Bools, Floats
from ...data.packing import dumped, loaded, packed, unpacked
from ...slices import checkpoint
from ..thresholds import peaks_over_threshold
from .encoder import Encoder, Shape
from .masking import bridged, markov_mask
from .networks import Networks
from .preprocessing import LONG, Scale, Timeline
from .training import descend, shape_for

STEPS = 150
EACH = 2  # windows of faults in a batch, and as many normal ones
HELD_OUT = 3  # one in so many normal days sets the limits instead of being learned
SHIFT = 0.7  # standard deviations by which the weather is moved
LEAST_MARGIN = 2.0  # in log-odds, from a typical normal day to the limit


@dataclass(frozen=True)
class Classifier:
    """Gives each step the log-odds of each labelled fault."""

    names: tuple[str, ...]
    scale: Scale
    weights: Floats
    typical: Floats  # (faults,): the peak of a normal day that was not learned
    limits: Floats  # (faults,)

    @classmethod
    def tuned(
        cls,
        networks: Networks,
        timeline: Timeline,
        normal: Bools,
        faults: Mapping[str, Bools],
        weather: Bools,
        rate: float,
    ) -> Classifier | None:
        """Learn the rows of each fault against the `normal` ones; None if those are too few.

        `weather` (signals,) marks what is no evidence, and `rate` is the hourly false-alarm rate.
        """
        midnight = timeline.times - DAY * np.where(timeline.clock, timeline.clock, 1)
        day = np.cumsum(np.diff(midnight, prepend=midnight[0]) > DAY / 2)
        days = np.unique(day[normal])
        if len(days) < HELD_OUT:
            return None
        held = normal & np.isin(day, days[HELD_OUT // 2 :: HELD_OUT])
        targets = np.stack(list(faults.values()), axis=1)
        encoder = _with_new_head(networks.encoder(LONG), len(faults))
        scaled = networks.scale.apply(timeline.only(~held))
        _tune(encoder, scaled, normal & ~held, targets, weather)
        none = np.zeros(len(faults))
        tuned = cls(tuple(faults), networks.scale, encoder.weights.astype(np.float16), none, none)
        ends = np.array([timeline.times[held & (day == d)][-1] for d in np.unique(day[held])])
        unseen = timeline.only(held)
        odds = np.stack([tuned.log_odds(unseen, end) for end in ends])
        if np.isnan(odds).all():
            return None
        typical = np.nanmedian(np.fmax.reduce(odds, axis=1), axis=0)
        tails = (peaks_over_threshold(odds[..., i], shapes=(-0.5, 0)) for i in range(len(faults)))
        limits = np.maximum([tail.limit(rate) for tail in tails], typical + LEAST_MARGIN)
        return replace(tuned, typical=typical, limits=limits.clip(min=0))

    def log_odds(self, timeline: Timeline, end: float) -> Floats:
        """Return the hourly means (24, faults) of the window that ends at `end`, NaN in gaps."""
        checkpoint()
        timeline = timeline.between(end - DAY, end)
        values, clock = self.scale.apply(timeline).averaged(LONG).cut(LONG, np.array([end]))
        encoder = Encoder(_shape(self.scale, len(self.names)), self.weights.astype(np.float32))
        odds = encoder.forward(bridged(values).features, clock).outputs[0]
        odds[np.isnan(values[0]).all(axis=1)] = np.nan
        return np.asarray(odds.reshape(24, -1, len(self.names)).mean(axis=1), float)

    def recognise(self, timeline: Timeline, start: float, end: float) -> tuple[str, float]:
        """Return the fault that a span resembles most, and a score that is 1 at its limit."""
        odds = np.vstack([self.log_odds(timeline, t) for t in np.arange(end, start, -DAY)[::-1]])
        peaks = np.fmax.reduce(odds[int((start - end) // HOUR) :])
        scores = np.nan_to_num((peaks - self.typical) / (self.limits - self.typical))
        return self.names[scores.argmax()], max(float(scores.max()), 0.0)

    def dump(self) -> dict[str, Any]:
        """Return the classifier as JSON data."""
        return {
            "names": list(self.names),
            "scale": dumped(self.scale),
            "weights": packed(self.weights),
            "typical": self.typical.tolist(),
            "limits": self.limits.tolist(),
        }

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Classifier:
        """Undo `dump`."""
        names, scale = tuple(saved["names"]), loaded(Scale, saved["scale"])
        weights = unpacked(saved["weights"], "f2", _shape(scale, len(names)).size)
        return cls(names, scale, weights, np.array(saved["typical"]), np.array(saved["limits"]))


def _shape(scale: Scale, faults: int) -> Shape:
    return replace(shape_for(LONG, len(scale.mean)), outputs=faults)


def _with_new_head(trained: Encoder, faults: int) -> Encoder:
    shape = replace(trained.shape, outputs=faults)
    encoder = Encoder(shape, np.zeros(shape.size, np.float32))
    for name, parameter in encoder.parameters.items():
        if name != "output":
            parameter.value[:] = trained.parameters[name].value
    return encoder


def _tune(
    encoder: Encoder, timeline: Timeline, normal: Bools, targets: Bools, weather: Bools
) -> None:
    """Descend on the cross-entropy of each step and fault, through all of the encoder."""
    random = np.random.default_rng(0)
    timeline = timeline.averaged(LONG)
    truth = replace(timeline, values=targets.astype(np.float32)).only(normal | targets.any(axis=1))
    pools = [timeline.times[rows] for rows in targets.T]
    # A window should end within its own stretch of readings, as the ones that are judged do.
    reach = LONG.seconds * np.arange(LONG.steps)

    def around(time: float) -> float:
        later = time + reach
        return float(random.choice(later[np.isin(later, timeline.times, assume_unique=True)]))

    def gradient() -> Floats:
        chosen = [pools[i] for i in random.integers(len(pools), size=EACH)]
        drawn = [*chosen, *[timeline.times[normal]] * EACH]
        ends = np.array([around(random.choice(pool)) for pool in drawn])
        values, clock = timeline.cut(LONG, ends)
        wanted = truth.cut(LONG, ends)[0]
        # With few labelled days, their weather alone would tell them from all the others.
        values += weather * random.normal(0, SHIFT, values[:, :1].shape)
        shown = np.where(markov_mask(random, values.shape, share=0.05), np.nan, values)
        run = encoder.forward(bridged(shown).features, clock)
        return run.backward(np.nan_to_num(expit(run.outputs) - wanted) / wanted[..., 0].size)

    descend(encoder.weights, gradient, STEPS)
