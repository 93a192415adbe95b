"""Normal windows pooled into one reference, and how far other windows lie from it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from ...arrays import Bools, Floats, Ints
from .blocks import ENOUGH, mean, median, zeroed
from .conditioned import Conditioned
from .plain import Plain
from .residuals import Pooled, Terms
from .sample import Sample

FOLDS = 5
# Differences that mean nothing, as shares of a signal's or a parameter's range.
ERROR_FLOOR = 0.015
LEVEL_FLOOR = 0.04
PARAMETER_FLOOR = 0.05
STATES, INPUTS, LEVELS, PARAMETERS, LIVE = range(5)
WEIGHTS = np.array([0.55, 0.2, 0.12, 0.08, 0.05])


class Evidence(NamedTuple):
    """How W windows differ from a reference. NaN is unknown."""

    bias: Floats  # (W, P): the mean residual
    error: Floats  # (W, P): its root mean square
    levels: Floats  # (W, 2P): deviations of the means, then of the spreads
    parameters: Floats  # (W, n P): deviations
    live: Floats  # (W, 3, n)
    phase: Floats  # (W,): the place among a day's windows


@dataclass(frozen=True)
class Reference:
    """The residual model, the levels and the CPN parameters of each of K sets of windows."""

    terms: Terms
    gram: Floats  # (K, F, F)
    levels: Conditioned
    parameters: Conditioned

    @classmethod
    def fit(cls, sample: Sample, sets: Bools, grams: Floats) -> Reference:
        """Pool each of (K, W) sets; `grams` are those of `window_grams`."""
        return cls(
            sample.terms,
            np.tensordot(sets.astype(float), grams, 1),
            Conditioned.fit(sample.levels, sample.conditions, sets, LEVEL_FLOOR, jointly=True),
            Conditioned.fit(sample.parameters, sample.modes, sets, PARAMETER_FLOOR, jointly=False),
        )

    def first(self) -> Reference:
        """Return the reference of the first set alone."""
        parts = self.gram[:1].copy(), self.levels.first(), self.parameters.first()
        return Reference(self.terms, *parts)

    @cached_property
    def _full(self) -> Pooled:
        return Pooled(self.terms, self.gram, np.zeros(len(self.terms.centre), bool))

    def _without(self, absent: Bools) -> Pooled:
        return Pooled(self.terms, self.gram, absent) if absent.any() else self._full

    def errors(self, sample: Sample, row: int) -> Floats:
        """Return one window's residuals (T - 1, P), NaN where a signal cannot be judged."""
        pooled = self._without(sample.absent[row])
        errors = pooled.errors(sample.regressors[row, None], np.zeros(1, int))
        return np.where(sample.judged[row], errors[0], np.nan)

    def compare(self, sample: Sample, model: Ints | None = None) -> Evidence:
        """Return each window's evidence against the set that `model` names, or else the first.

        A window that lacks signals is judged by a model without them, and by that model's accuracy.
        """
        model = np.zeros(len(sample.judged), int) if model is None else model
        errors, count = np.zeros(sample.judged.shape), sample.judged.sum(axis=1)
        for absent, rows in sample.patterns:
            pooled, x, k = self._without(absent), sample.regressors[rows], model[rows]
            worse = (pooled.variances + ERROR_FLOOR**2) / (self._full.variances + ERROR_FLOOR**2)
            errors[rows] = pooled.errors(x, k) / pooled.doubt(x, k) / np.sqrt(worse[k, None])
        errors *= sample.judged
        count = np.where(count >= ENOUGH / 2 * sample.judged.shape[1], count, np.nan)
        return Evidence(
            errors.sum(axis=1) / count,
            np.sqrt((errors**2).sum(axis=1) / count),
            self.levels.deviations(sample.levels, sample.conditions, model),
            self.parameters.deviations(sample.parameters, sample.modes, model),
            sample.live,
            sample.phase,
        )

    def dump(self) -> dict[str, Any]:
        """Return the reference as JSON data."""
        parts = {name: getattr(self, name).dump() for name in ("terms", "levels", "parameters")}
        return {**parts, "gram": self.gram.tolist()}

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Reference:
        """Undo `dump`."""
        levels, parameters = (Conditioned.load(saved[name]) for name in ("levels", "parameters"))
        return cls(Terms.load(saved["terms"]), np.array(saved["gram"]), levels, parameters)


def window_grams(sample: Sample, trusted: Bools) -> Floats:
    """Return XᵀX (W, F, F) over each window's usable blocks, or all blocks if it is `trusted`."""
    usable = sample.blocks.usable | trusted[:, None]
    rows = sample.judged.any(axis=2) & usable[:, 1:] & usable[:, :-1]
    regressors = sample.regressors * rows[..., None]
    grams: Floats = regressors.transpose(0, 2, 1) @ regressors
    return grams


def held_out(sample: Sample, normal: Bools, grams: Floats) -> tuple[Reference, Evidence]:
    """Return the reference of the `normal` windows, and evidence that no window gave of itself."""
    days = np.unique(sample.blocks.days[normal], return_inverse=True)[1]
    model = np.zeros(len(normal), int)
    if len(days) > 1:
        model[normal] = 1 + (days if days.any() else np.arange(len(days))) % FOLDS
    sets = normal & (model != np.arange(model.max() + 1)[:, None])
    sets[0] = normal
    references = Reference.fit(sample, sets, grams)
    return references.first(), references.compare(sample, model)


@dataclass(frozen=True)
class Yardstick(Plain):
    """Joins evidence into one distance: the log of how many times the typical it is."""

    noise: Floats  # (P,): a normal window's error
    typical: Floats  # (5,): a normal window's log size of each kind of evidence
    seen: Bools  # (5,): whether normal windows have that kind
    offsets: Floats  # for each of a day's windows: mornings are harder to predict than nights

    @classmethod
    def fit(cls, evidence: Evidence, normal: Bools, per_day: int) -> Yardstick:
        """Learn from the held-out evidence of the `normal` windows."""
        # A signal without residuals in any normal window gets a noise that nothing exceeds.
        noise = np.hypot(median(evidence.error[normal], empty=1e3), ERROR_FLOOR)
        sizes = _sizes(evidence, noise)[normal]
        seen = (~np.isnan(sizes)).sum(axis=0) >= min(3, normal.sum())
        typical = median(sizes)
        sums = _weighed(np.where(seen, sizes - typical, np.nan)).sum(axis=1, keepdims=True)
        places = np.round(evidence.phase[normal, None]) % per_day == np.arange(per_day)
        return cls(noise, typical, seen, median(np.where(places, sums, np.nan)))

    def parts(self, evidence: Evidence) -> Floats:
        """Return what each kind of evidence adds to the distance, (W, 5)."""
        return _weighed(np.where(self.seen, _sizes(evidence, self.noise) - self.typical, np.nan))

    def distances(self, evidence: Evidence) -> Floats:
        """Return each window's distance, 0 for a typical one."""
        beside = np.round(evidence.phase + np.array([[-0.4], [0.4]])).astype(int)
        offsets = self.offsets[beside % len(self.offsets)].max(axis=0)
        distances: Floats = self.parts(evidence).sum(axis=1) - offsets
        return distances

    def blame(self, evidence: Evidence) -> Floats:
        """Split each kind's part of the distance among the signals, (W, 5, P)."""
        count, signals = evidence.error.shape
        states = evidence.live.shape[2]
        squares = np.zeros((count, len(WEIGHTS), signals))
        errors = (evidence.error / self.noise) ** 2
        squares[:, STATES, :states], squares[:, INPUTS, states:] = np.split(errors, [states], 1)
        squares[:, LEVELS] = np.nansum(evidence.levels.reshape(count, 2, -1) ** 2, axis=1)
        squares[:, PARAMETERS] = np.nansum(evidence.parameters.reshape(count, states, -1) ** 2, 1)
        squares[:, LIVE, :states] = evidence.live[:, 0] ** 2
        squares[np.isnan(squares)] = 0
        split = squares / np.maximum(squares.sum(axis=2, keepdims=True), 1e-12)
        blame: Floats = split * np.maximum(self.parts(evidence), 0.01 * WEIGHTS)[..., None]
        return blame

    def signatures(self, evidence: Evidence) -> Floats:
        """Return vectors (W, D) that are near 0 for normal windows and alike for one fault."""
        count, signals = evidence.error.shape
        by_state = zeroed(evidence.parameters).reshape(count, -1, signals)
        parts = [
            np.arcsinh(evidence.bias / self.noise),
            np.log(np.maximum(evidence.error / self.noise, 1)),
            0.6 * np.arcsinh(evidence.levels),
            0.3 * np.arcsinh(by_state.max(axis=1, initial=0) + by_state.min(axis=1, initial=0)),
            0.5 * np.tanh(evidence.live[:, 1:].reshape(count, -1)),
        ]
        return zeroed(np.hstack(parts))


def _weighed(excess: Floats) -> Floats:
    """Weigh the kinds of evidence. Fewer scatter more, so they make up only partly for the rest."""
    present = (WEIGHTS * ~np.isnan(excess)).sum(axis=1, keepdims=True)
    parts: Floats = WEIGHTS * zeroed(excess) / np.sqrt(np.maximum(present, 1e-9))
    return parts


def _sizes(evidence: Evidence, noise: Floats) -> Floats:
    """Return the log root mean square of each kind of evidence, (W, 5)."""
    errors, states = (evidence.error / noise) ** 2, evidence.live.shape[2]
    squares = [
        mean(errors[:, :states], 1) + 0.05,
        mean(errors[:, states:], 1) + 0.1,
        mean(evidence.levels**2, 1) + 0.2,
        mean(evidence.parameters**2, 1) + 0.3,
        mean(evidence.live[:, 0] ** 2, 1) + 0.03,
    ]
    sizes: Floats = np.log(np.column_stack(squares)) / 2
    return sizes
