"""MTI models in normalized CP form."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError
from .names import signal_names
from .terms import Terms


class CPNModel:
    """x(k+1) = Φ ∏ᵢ (1 − |hᵢ| + hᵢ zᵢ), with z = (states, inputs)."""

    def __init__(self, terms: Terms, names: Sequence[str] | None = None) -> None:
        self._terms = terms
        self.names = signal_names(names, terms.n_states, terms.n_signals)

    @classmethod
    def from_terms(
        cls,
        terms: Sequence[Sequence[int]],
        coefficients: ArrayLike,
        n_signals: int,
        *,
        names: Sequence[str] | None = None,
    ) -> Self:
        """Build a model from R monomials (tuples of signal indices) and (R,) or (n, R) numbers."""
        phi = np.atleast_2d(np.asarray(coefficients, float))
        signals = np.zeros((len(terms), max(map(len, terms), default=0)), int)
        parameters = np.zeros(signals.shape)
        for r, term in enumerate(terms):
            if len(set(term)) != len(term):
                raise InputError(f"The term {tuple(term)} repeats a signal, so is not multilinear")
            signals[r, : len(term)] = term
            parameters[r, : len(term)] = 1
        rows, columns = np.nonzero(phi)
        gains = phi[rows, columns]
        return cls(Terms(signals, parameters, rows, columns, gains, len(phi), n_signals, 1), names)

    def evaluate(self, signals: ArrayLike) -> Floats:
        """Return the right-hand side (..., n) at the signals (..., n + m)."""
        return self._terms.evaluate(np.asarray(signals, float))

    def to_dict(self) -> dict[str, Any]:
        """Return the model as plain JSON values."""
        fields = {k: np.asarray(v).tolist() for k, v in self._terms._asdict().items()}
        return {"version": 1, "names": list(self.names), **fields}

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Rebuild a model from `to_dict`."""
        terms = Terms(
            np.array(data["signals"], int),
            np.array(data["parameters"], float),
            np.array(data["rows"], int),
            np.array(data["columns"], int),
            np.array(data["gains"], float),
            data["n_states"],
            data["n_signals"],
            data["norm"],
        )
        return cls(terms, data["names"])
