"""The sparse sum of products through which models are evaluated, converted and transformed."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from ...arrays import Floats, Ints
from ..forms import Norm, expand, normalize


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

    @classmethod
    def from_dense(cls, parameters: Floats, phi: Floats, norm: Norm) -> Self:
        """Keep the non-zero entries of the parameters (n + m, R) and Φ (n, R)."""
        width = np.count_nonzero(parameters, axis=0).max(initial=0)
        signals = np.argsort(parameters.T == 0, axis=1, kind="stable")[:, :width]
        rows, columns = np.nonzero(phi)
        kept = np.take_along_axis(parameters.T, signals, axis=1)
        return cls(
            signals, kept, rows, columns, phi[rows, columns], len(phi), len(parameters), norm
        )

    def dense_parameters(self) -> Floats:
        """Return H or Θ (n + m, R)."""
        dense = np.zeros((self.n_signals, len(self.signals)))
        term, slot = np.nonzero(self.parameters)
        dense[self.signals[term, slot], term] = self.parameters[term, slot]
        return dense

    def dense_phi(self) -> Floats:
        """Return Φ (n, R)."""
        dense = np.zeros((self.n_states, len(self.signals)))
        np.add.at(dense, (self.rows, self.columns), self.gains)
        return dense

    def factors(self, term: int) -> list[tuple[int, float]]:
        """Return one term's signals and parameters, in the signals' order."""
        pairs = zip(self.signals[term].tolist(), self.parameters[term].tolist(), strict=True)
        return sorted(pair for pair in pairs if pair[1])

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

    def with_factors(self, constants: Floats, slopes: Floats, norm: Norm) -> Self:
        """Put other factors in place of ours, normalized, with their lengths moved into Φ."""
        parameters, lengths = normalize(constants, slopes, norm)
        gains = self.gains * lengths.prod(axis=1)[self.columns]
        return self._replace(parameters=parameters, gains=gains, norm=norm)

    def in_norm(self, norm: Norm) -> Self:
        """Return the same function in either norm."""
        if norm == self.norm:
            return self
        return self.with_factors(*expand(self.parameters, self.norm), norm)

    def merged(self) -> Self:
        """Add up equal terms, and drop those that reach no state (Example 12)."""
        first: dict[tuple[tuple[int, float], ...], int] = {}
        twins = [
            first.setdefault(tuple((i, round(p, 13)) for i, p in self.factors(term)), term)
            for term in range(len(self.signals))
        ]
        keys = np.array(twins, int)[self.columns] * self.n_states + self.rows
        entries, index = np.unique(keys, return_inverse=True)
        gains = np.bincount(index, self.gains, len(entries))
        terms, rows = np.divmod(entries[gains != 0], self.n_states)
        kept, columns = np.unique(terms, return_inverse=True)
        return self._replace(
            signals=self.signals[kept],
            parameters=self.parameters[kept],
            rows=rows,
            columns=columns,
            gains=gains[gains != 0],
        )

    def discretized(self, sample_time: float) -> Self:
        """Return x + T f(x, u), the Euler step of Proposition 2."""
        states = np.arange(self.n_states)
        pure = normalize(np.zeros(self.n_states), 1.0, self.norm)[0]
        stepped = self._replace(gains=sample_time * self.gains)
        return stepped._extended(states, pure, states, np.ones(self.n_states))

    def less_states(self) -> Self:
        """Return f(x, u) − x, which undoes an Euler step of length 1."""
        states = np.arange(self.n_states)
        pure = normalize(np.zeros(self.n_states), 1.0, self.norm)[0]
        return self._extended(states, pure, states, -np.ones(self.n_states))

    def substituted(self, a: Floats, b: Floats, discrete: bool) -> Self:
        """Return the model of z̲, where z = a z̲ + b (Proposition 3).

        The next state loses the offset b. A derivative does not, as a constant has none.
        """
        c, s = expand(self.parameters, self.norm)
        terms = self.with_factors(c + s * b[self.signals], s * a[self.signals], self.norm)
        if discrete and b[: self.n_states].any():
            constant = np.zeros(1, int)
            terms = terms._extended(constant, np.zeros(1), constant, -b[: self.n_states])
        return terms._replace(gains=terms.gains / a[terms.rows])

    def _extended(self, signals: Ints, parameters: Floats, terms: Ints, gains: Floats) -> Self:
        """Append terms of one factor. State j gains `gains[j]` times the new term `terms[j]`."""
        width = max(self.signals.shape[1], 1)
        rows = np.flatnonzero(gains)
        columns = len(self.signals) + np.broadcast_to(terms, gains.shape)[rows]
        return self._replace(
            signals=stack_padded([self.signals, signals[:, None]], width).astype(int),
            parameters=stack_padded([self.parameters, parameters[:, None]], width),
            rows=np.append(self.rows, rows),
            columns=np.append(self.columns, columns),
            gains=np.append(self.gains, gains[rows]),
        )

    def slopes(self, point: Floats) -> tuple[Ints, Ints, Floats]:
        """Return each linked state and signal, and ∂f/∂z of that pair at a point."""
        c, s = expand(self.parameters, self.norm)
        values = c + s * point[self.signals]
        others = np.ones_like(values)
        others[:, 1:] = np.cumprod(values[:, :-1], axis=1)
        others[:, :-1] *= np.cumprod(values[:, :0:-1], axis=1)[:, ::-1]
        linked = s[self.columns] != 0
        keys = (self.rows[:, None] * self.n_signals + self.signals[self.columns])[linked]
        pairs, index = np.unique(keys, return_inverse=True)
        states, signals = np.divmod(pairs, self.n_signals)
        weights = self.gains[:, None] * others[self.columns]
        slopes = np.bincount(index, (weights * s[self.columns])[linked], len(pairs))
        return states, signals, slopes.astype(float)

    def tangents(self, point: Floats) -> tuple[Ints, Ints, Floats]:
        """Return each linked state and signal, and the normalized factor along it at a point."""
        states, signals, slopes = self.slopes(point)
        value = self.evaluate(point)[states]
        constants = value - slopes * point[signals]
        # Rounding error must not give a pure signal a negative constant, which flips its sign.
        constants[np.abs(constants) < 1e-13 * np.abs(value)] = 0
        return states, signals, normalize(constants, slopes, self.norm)[0]


def stack_padded(parts: Sequence[Floats | Ints], width: int) -> Floats:
    """Stack matrices, after filling their rows up with zeros."""
    return np.vstack([np.pad(part, ((0, 0), (0, width - part.shape[1]))) for part in parts])
