"""A multilinear model of every signal from the others, pooled over normal windows."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...data.gaps import known_mean, zeroed
from ..base import ENOUGH
from .blocks import Blocks

RIDGE = 0.03  # in blocks
CONSTANT = 3.0  # large, so that the ridge leaves it alone
MAX_FACTORS = 10  # signals that take part in products
TWINS = 0.995  # of two signals with this correlation, one is enough
MAX_DOUBT = 2.0  # extrapolation excuses a residual by this factor at most


@dataclass(frozen=True)
class Regressors:
    """The regressors 1, z(k), z(k - 1) and zᵢ(k) zⱼ(k), of signals less their `centre`."""

    states: int
    centre: Floats  # (P,)
    factors: Ints  # the signals that take part in products

    @classmethod
    def choose(cls, blocks: Blocks, states: int) -> Regressors:
        """Pair up the signals that go most closely with a state."""
        centre = known_mean(blocks.values, (0, 1), empty=0.0)
        z = zeroed(blocks.values - centre).reshape(-1, len(centre))
        length = np.linalg.norm(z, axis=0)
        related = np.abs(z.T @ z) / np.maximum(np.outer(length, length), 1e-12)
        factors: list[int] = []
        for i in np.argsort(-related[:states].max(axis=0).round(6), kind="stable").tolist():
            if i < states or (length[i] > 1e-6 and related[i, factors].max(initial=0) < TWINS):
                factors.append(i)
        return cls(states, centre, np.array(factors[:MAX_FACTORS]))

    @cached_property
    def pairs(self) -> Ints:
        """The two signals of each product, (2, products)."""
        pairs: Ints = self.factors[np.array(np.triu_indices(len(self.factors), 1))]
        return pairs

    @cached_property
    def allowed(self) -> Bools:
        """Which regressors predict each signal, (P, F).

        A signal's own past is left out, since it would carry a lasting error along and so hide it.
        Inputs do without products.
        """
        own = np.arange(len(self.centre))[:, None]
        others = own != own.T
        products = (self.pairs[0] != own) & (self.pairs[1] != own) & (own < self.states)
        return np.hstack([own >= 0, others, others, products])

    def using(self, signals: Bools) -> Bools:
        """Tell which regressors (F,) contain any of `signals`."""
        return np.hstack([[False], signals, signals, signals[self.pairs].any(axis=0)])

    def regressors(self, blocks: Blocks) -> tuple[Floats, Bools]:
        """Return the regressors (W, T - 1, F), and which signals (W, T - 1, P) can be judged."""
        known = ~np.isnan(blocks.values)
        # A gap in one signal takes the value beside it, so that the other signals still count.
        steps = np.arange(known.shape[1])[:, None]
        last = np.maximum.accumulate(np.where(known, steps, known.argmax(axis=1)[:, None]), axis=1)
        z = zeroed(np.take_along_axis(blocks.values - self.centre, last, axis=1))
        now = z[:, 1:]
        products = now[..., self.pairs[0]] * now[..., self.pairs[1]]
        parts = [np.full((*now.shape[:2], 1), CONSTANT), now, z[:, :-1], products]
        alive = known[..., : self.states].any(axis=2) & blocks.fine
        # A short gap's stand-in misleads more than the model can allow for.
        whole = (known | (blocks.coverage < ENOUGH)[:, None])[..., : self.states].all(axis=2)
        alive &= whole
        judged = known[:, 1:] & (alive[:, 1:] & alive[:, :-1])[..., None]
        return np.concatenate(parts, axis=2), judged


class Pooled:
    """Ridge regressions c = (XᵀX + ρI)⁻¹ Xᵀy of all P signals, for each of K Gram matrices."""

    def __init__(self, terms: Regressors, grams: Floats, without: Bools) -> None:
        allowed, n = terms.allowed & ~terms.using(without), terms.states
        self._signals, linear = slice(1, 1 + len(allowed)), slice(1 + 2 * len(allowed))
        right = (grams[:, self._signals] * allowed)[..., None]
        self._inverses = np.linalg.inv(_systems(grams, allowed[:n])) * allowed[:n, None]
        self._coefficients = np.zeros(right.shape[:3])
        self._coefficients[:, :n] = (self._inverses @ right[:, :n])[..., 0]
        systems = _systems(grams[:, linear, linear], allowed[n:, linear])
        self._coefficients[:, n:, linear] = np.linalg.solve(systems, right[:, n:, linear])[..., 0]
        totals = np.diagonal(grams, axis1=1, axis2=2)[:, self._signals]
        left = np.maximum(totals - (self._coefficients * right[..., 0]).sum(axis=2), 0)
        self.variances: Floats = left / np.maximum(grams[:, :1, 0] / CONSTANT**2, 1)  # (K, P)

    def errors(self, regressors: Floats, model: Ints) -> Floats:
        """Return measured less predicted (W, T, P), each window by its `model`."""
        predicted = regressors @ self._coefficients[model].swapaxes(1, 2)
        errors: Floats = regressors[..., self._signals] - predicted
        return errors

    def doubt(self, regressors: Floats, model: Ints) -> Floats:
        """Return √(1 + xᵀ(XᵀX + ρI)⁻¹x) for states and 1 for inputs, (W, T, P)."""
        doubt = np.ones_like(regressors[..., self._signals])
        for k, inverses in enumerate(self._inverses):
            x = regressors[rows := model == k]
            for state, inverse in enumerate(inverses):
                doubt[rows, :, state] += np.einsum("wtf,wtf->wt", x @ inverse, x)
        return np.sqrt(np.clip(doubt, 1, MAX_DOUBT**2))


def _systems(grams: Floats, allowed: Bools) -> Floats:
    """Return XᵀX + ρI of the allowed regressors, (K, signals, F, F)."""
    pairs = allowed[:, :, None] & allowed[:, None]
    systems: Floats = grams[:, None] * pairs + RIDGE * np.eye(grams.shape[1])
    return systems
