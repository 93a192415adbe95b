"""Models as a full tensor and in CP form (Schnelle 2026, Definitions 2-1.4 to 2-1.6)."""

from collections.abc import Mapping, Sequence
from functools import cached_property
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Floats
from ...errors import InputError
from ..checks import finite, numbers
from ..forms import Form, expand, normalize
from ..solvers.pipeline import Options
from ..solvers.problem import Factors
from ..solvers.tensor import decompose, outer
from .base import MTIModel
from .terms import Terms

MAX_TENSOR_NUMBERS = 2**22


class TensorModel(MTIModel):
    """f = ⟨F | M(z)⟩, with one coefficient for every product of signals.

    `tensor` is (n, 2, …, 2), with an axis for each signal, states first. Index 1 on an axis means
    that the signal is in the product: `tensor[0, 1, 0, 1]` multiplies z₁ z₃ in the first equation.
    """

    _form = "tensor"

    def __init__(
        self,
        tensor: ArrayLike,
        *,
        sample_time: float | None = 1.0,
        names: Sequence[str] | None = None,
    ) -> None:
        self.tensor = finite(tensor, "tensor")
        if set(self.tensor.shape[1:]) != {2}:
            raise InputError(f"the tensor must be (n, 2, ..., 2), not {self.tensor.shape}")
        super().__init__(len(self.tensor), self.tensor.ndim - 1, sample_time, names)

    @cached_property
    def _monomials(self) -> Terms:
        unfolded = self.tensor.reshape(self.n_states, -1)
        present = np.flatnonzero(unfolded.any(axis=0))
        bits = np.array(np.unravel_index(present, self.tensor.shape[1:]), float)
        return Terms.from_dense(bits, unfolded[:, present], 1)

    def _terms(self) -> Terms:
        return self._monomials

    @classmethod
    def _build(cls, terms: Terms, sample_time: float | None, names: Sequence[str] | None) -> Self:
        n, size = terms.n_states, terms.n_signals
        if n * 2**size > MAX_TENSOR_NUMBERS:
            raise InputError(
                f"a full tensor of {size} signals has 2^{size} coefficients for each of {n} "
                "states, which is too large: keep the model in CP or CPN form"
            )
        c, s = expand(terms.dense_parameters(), terms.norm)
        tensor = np.zeros((n, 2**size))
        for r, gains in enumerate(terms.dense_phi().T):
            tensor += gains[:, None] * outer(c[None, :, r, None], s[None, :, r, None]).ravel()
        return cls(tensor.reshape(n, *[2] * size), sample_time=sample_time, names=names)

    def _fields(self) -> dict[str, Any]:
        return {"tensor": self.tensor.tolist()}

    @classmethod
    def _read(cls, data: Mapping[str, Any]) -> Self:
        return cls(data["tensor"], sample_time=data["sample_time"], names=data["names"])


class CPModel(MTIModel):
    """f = Φ ∏ᵢ (Fᵢ[0] + Fᵢ[1] zᵢ), with `factors` (n + m, 2, R) and `phi` (n, R) (2-42)."""

    _form = "cp"

    def __init__(
        self,
        factors: ArrayLike,
        phi: ArrayLike,
        *,
        sample_time: float | None = 1.0,
        names: Sequence[str] | None = None,
    ) -> None:
        self.factors, self.phi = finite(factors, "factors", 3), finite(phi, "matrix phi", 2)
        if self.factors.shape[1:] != (2, self.phi.shape[1]):
            raise InputError(
                "the factors and phi must be (n + m, 2, R) and (n, R), "
                f"not {self.factors.shape} and {self.phi.shape}"
            )
        super().__init__(len(self.phi), len(self.factors), sample_time, names)

    @classmethod
    def decompose(cls, model: MTIModel, rank: int, *, starts: int = 5, seed: int = 0) -> Self:
        """Approximate a model's full tensor by `rank` terms: the best CP-ALS of several starts."""
        Options("full_tensor", rank, 1, False, starts, seed)  # refuses bad ones
        n, size = model.n_states, len(model.names)
        tensor = TensorModel.from_model(model).tensor.reshape(n, -1)
        angles = np.random.default_rng(seed).uniform(0, np.pi, (starts, size, rank))
        found, _ = decompose(
            np.broadcast_to(tensor, (starts, *tensor.shape)),
            Factors(np.cos(angles), np.sin(angles), np.zeros((starts, n, rank))),
            (np.ones(angles.shape, bool), np.ones((starts, n, rank), bool)),
            nonnegative=False,
            iterations=2000,
            tolerance=1e-10,
        )
        errors = tensor - found.phi @ outer(found.c, found.s).swapaxes(1, 2)
        c, s, phi = (part[np.argmin((errors**2).sum(axis=(1, 2)))] for part in found)
        return cls(np.stack([c, s], axis=1), phi, sample_time=model.sample_time, names=model.names)

    def normal_form(self, form: Form) -> tuple[Floats, Floats]:
        """Return the parameters (n + m, R) and Φ (n, R) in a normal form of 3-1-1.

        1         1 − |p| + p z
        2         cos p + z sin p
        "zero"    p + z, where p = inf stands for the factor 1
        "sparse"  1 + p z, where p = inf stands for the factor z
        """
        parameters, lengths = normalize(self.factors[:, 0], self.factors[:, 1], form)
        return parameters, self.phi * lengths.prod(axis=0)

    @classmethod
    def from_normal_form(
        cls,
        parameters: ArrayLike,
        phi: ArrayLike,
        form: Form,
        *,
        sample_time: float | None = 1.0,
        names: Sequence[str] | None = None,
    ) -> Self:
        """Build a model from what `normal_form` returns."""
        c, s = expand(np.atleast_1d(numbers(parameters, "parameters")), form)
        return cls(np.stack([c, s], axis=1), phi, sample_time=sample_time, names=names)

    @cached_property
    def _normalized(self) -> Terms:
        return Terms.from_dense(*self.normal_form(1), 1)

    def _terms(self) -> Terms:
        return self._normalized

    @classmethod
    def _build(cls, terms: Terms, sample_time: float | None, names: Sequence[str] | None) -> Self:
        parameters, phi = terms.dense_parameters(), terms.dense_phi()
        return cls.from_normal_form(
            parameters, phi, terms.norm, sample_time=sample_time, names=names
        )

    def _fields(self) -> dict[str, Any]:
        return {"factors": self.factors.tolist(), "phi": self.phi.tolist()}

    @classmethod
    def _read(cls, data: Mapping[str, Any]) -> Self:
        return cls(
            data["factors"], data["phi"], sample_time=data["sample_time"], names=data["names"]
        )
