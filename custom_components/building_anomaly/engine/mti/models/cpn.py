"""Models in normalized CP form (Schnelle 2026, 3-1-2)."""

from collections.abc import Mapping, Sequence
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Floats, Ints
from ...errors import InputError
from ..checks import check_parameters, finite
from ..forms import Norm, check_norm
from .base import MTIModel
from .terms import Terms


class CPNModel(MTIModel):
    """f = Φ ∏ᵢ (1 − |hᵢ| + hᵢ zᵢ) in the 1-norm, or Φ ∏ᵢ (cos θᵢ + zᵢ sin θᵢ) in the 2-norm.

    `parameters` (n + m, R) holds h or θ, and `phi` is (n, R). R = 1 is a rank-1 model, and a
    diagonal Φ a diagonal rank-n model. Only non-zero entries are kept, so every model is sparse.

    >>> CPNModel([[0.75], [1.0], [0.5]], [[8.0], [16.0]]).evaluate([1, 1, 1]).tolist()
    [8.0, 16.0]
    """

    _form = "cpn"

    def __init__(
        self,
        parameters: ArrayLike,
        phi: ArrayLike,
        *,
        norm: Norm = 1,
        sample_time: float | None = 1.0,
        names: Sequence[str] | None = None,
    ) -> None:
        check_norm(norm)
        h, gains = finite(parameters, "parameters", 2), finite(phi, "matrix phi", 2)
        if h.shape[1] != gains.shape[1]:
            raise InputError(f"the parameters have {h.shape[1]} terms, phi has {gains.shape[1]}")
        check_parameters(h, norm, "parameters")
        super().__init__(len(gains), len(h), sample_time, names)
        self._sparse = Terms.from_dense(h, gains, norm)

    @classmethod
    def from_terms(
        cls,
        terms: Sequence[Sequence[int]],
        coefficients: ArrayLike,
        n_signals: int,
        *,
        sample_time: float | None = 1.0,
        names: Sequence[str] | None = None,
    ) -> Self:
        """Build a model from R monomials (tuples of signal indices) and (R,) or (n, R) numbers.

        >>> CPNModel.from_terms([(), (0, 1)], [1, -2], 2).equations()
        ['x1(k+1) = 1 - 2 x1 u1']
        """
        phi = np.atleast_2d(finite(coefficients, "coefficients"))
        if phi.shape[1:] != (len(terms),):
            raise InputError(f"there are {len(terms)} terms, but the coefficients are {phi.shape}")
        signals, parameters = _padded(terms, [[1.0] * len(term) for term in terms], n_signals)
        rows, columns = np.nonzero(phi)
        sparse = Terms(
            signals, parameters, rows, columns, phi[rows, columns], len(phi), n_signals, 1
        )
        return cls._build(sparse, sample_time, names)

    @property
    def norm(self) -> Norm:
        """1 or 2."""
        return self._sparse.norm

    @property
    def rank(self) -> int:
        """The number of terms, R."""
        return len(self._sparse.signals)

    @property
    def parameters(self) -> Floats:
        """H or Θ as a new dense array (n + m, R)."""
        return self._sparse.dense_parameters()

    @property
    def phi(self) -> Floats:
        """Φ as a new dense array (n, R)."""
        return self._sparse.dense_phi()

    def in_norm(self, norm: Norm) -> Self:
        """Return the same function in the 1-norm or the 2-norm."""
        check_norm(norm)
        return self._build(self._sparse.in_norm(norm), self.sample_time, self.names)

    def _terms(self) -> Terms:
        return self._sparse

    @classmethod
    def _build(cls, terms: Terms, sample_time: float | None, names: Sequence[str] | None) -> Self:
        model = cls.__new__(cls)
        MTIModel.__init__(model, terms.n_states, terms.n_signals, sample_time, names)
        model._sparse = terms
        return model

    def _fields(self) -> dict[str, Any]:
        terms = self._sparse
        entries = zip(
            terms.rows.tolist(), terms.columns.tolist(), terms.gains.tolist(), strict=True
        )
        return {
            "norm": self.norm,
            "n_states": self.n_states,
            "terms": [[list(pair) for pair in terms.factors(r)] for r in range(self.rank)],
            "phi": [list(entry) for entry in entries],
        }

    @classmethod
    def _read(cls, data: Mapping[str, Any]) -> Self:
        norm, n, size, terms = data["norm"], data["n_states"], len(data["names"]), data["terms"]
        check_norm(norm)
        signals, parameters = _padded(
            [[i for i, _ in term] for term in terms], [[p for _, p in term] for term in terms], size
        )
        check_parameters(finite(parameters, "parameters"), norm, "parameters")
        entries = finite(data["phi"] or np.empty((0, 3)), "entries of phi", 2)
        rows, columns, gains = entries.T
        if not (np.isin(rows, range(n)).all() and np.isin(columns, range(len(terms))).all()):
            raise InputError("phi refers to a state or a term that does not exist")
        sparse = Terms(
            signals, parameters, rows.astype(int), columns.astype(int), gains, n, size, norm
        )
        return cls._build(sparse, data["sample_time"], data["names"])


def _padded(
    terms: Sequence[Sequence[int]], values: Sequence[Sequence[float]], n_signals: int
) -> tuple[Ints, Floats]:
    signals = np.zeros((len(terms), max(map(len, terms), default=0)), int)
    parameters = np.zeros(signals.shape)
    for r, term in enumerate(terms):
        if not all(isinstance(i, int | np.integer) and 0 <= i < n_signals for i in term):
            raise InputError(f"the term {tuple(term)} needs indices from 0 to {n_signals - 1}")
        if len(set(term)) != len(term):
            raise InputError(f"the term {tuple(term)} repeats a signal, so it is not multilinear")
        signals[r, : len(term)], parameters[r, : len(term)] = term, values[r]
    return signals, parameters
