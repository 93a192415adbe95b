"""Sparse storage for a sum of products of factors."""

from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints
from .forms import Norm, expand


class Terms(NamedTuple):
    """The non-zero entries of H or Θ (Schnelle 2026, 3-30 and 3-31) and of Φ.

    Term r is the product over k of the factor `parameters[r, k]` on signal `signals[r, k]`.
    Shorter terms are padded with parameter 0, which is the factor 1.
    Entry e of Φ adds `gains[e]` times term `columns[e]` to state `rows[e]`.
    """

    signals: Ints
    parameters: Floats
    rows: Ints
    columns: Ints
    gains: Floats
    n_states: int
    n_signals: int
    norm: Norm

    def evaluate(self, z: Floats) -> Floats:
        """Return Φ ∏ (c + s z) (Proposition 1): (..., n + m) to (..., n)."""
        by_signal = z.reshape(-1, self.n_signals).T
        products = np.ones((len(self.signals), by_signal.shape[1]))
        constants, slopes = expand(self.parameters, self.norm)
        for signal, c, s in zip(self.signals.T, constants.T, slopes.T, strict=True):
            # A gap in a signal must not reach the terms that do not use it.
            used = np.flatnonzero(s)
            products[used] *= c[used, None] + s[used, None] * by_signal[signal[used]]
        result = np.zeros((self.n_states, by_signal.shape[1]))
        np.add.at(result, self.rows, self.gains[:, None] * products[self.columns])
        return result.T.reshape(*z.shape[:-1], self.n_states)
