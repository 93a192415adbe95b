"""A batch of B identification problems with P signals, R terms, n states and N samples."""

from typing import NamedTuple, Self

import numpy as np

from ...arrays import Bools, Floats, Ints
from .quadratic import best_step, gram


class Factors(NamedTuple):
    """The models Φ ∏ᵢ (cᵢ + sᵢ zᵢ): `c` and `s` are (B, P, R) with c² + s² = 1, `phi` (B, n, R)."""

    c: Floats
    s: Floats
    phi: Floats

    def take(self, rows: Ints | Bools | slice) -> Self:
        """Return some of the models."""
        return type(self)(*(part[rows] for part in self))

    def put(self, rows: Ints | Bools, other: Self) -> None:
        """Overwrite some of the models."""
        for part, new in zip(self, other, strict=True):
            part[rows] = new

    def values(self, z: Floats) -> Floats:
        """Return every factor (B, P, R, N) at the signals (B, P, N)."""
        values = self.s[..., None] * z[:, :, None]
        values += self.c[..., None]
        return values

    def predict(self, z: Floats) -> Floats:
        """Return the next states (B, n, N) for the signals (B, P, N)."""
        return combine(self.phi, self.values(z).prod(axis=1))

    def jacobian(self, z: Floats, root: Floats) -> Floats:
        """Return ∂(root · prediction) / ∂(angles, Φ) as (B, P·R + n·R, n·N)."""
        (count, signals, rank), (_, n, length) = self.c.shape, root.shape
        values = self.values(z)
        after = products_after(values)
        result = np.zeros((count, signals + n, rank, n, length))
        before = amplitudes(self.phi, root)
        for i in range(signals):
            turned = self.c[:, i, :, None] * z[:, i, None]
            turned -= self.s[:, i, :, None]
            turned *= after[i]
            np.multiply(before, turned[:, :, None], out=result[:, i])
            before *= values[:, i, :, None]
        products = values[:, 0] * after[0]
        for j in range(n):
            np.multiply(products, root[:, j, None], out=result[:, signals + j, :, j])
        return result.reshape(count, -1, n * length)


class Problem(NamedTuple):
    """Minimize ‖y − root · Φ ∏ (c + s z)‖² (Schnelle 2026, 4-2 and 4-20).

    `z` (B, P, N) holds the signals, `root` (B, n, N) the square roots of the weights, which are 0
    in gaps, and `y` (B, n, N) the next states times `root`. `free` (B, P, R) marks the factors
    that may change, and `feeds` (B, n, R) the entries of Φ that may differ from 0.
    """

    z: Floats
    y: Floats
    root: Floats
    free: Bools
    feeds: Bools

    def take(self, rows: Ints | Bools | slice) -> Self:
        """Return some of the problems."""
        return type(self)(*(part[rows] for part in self))

    @property
    def unknowns(self) -> Bools:
        """Mark the rows of the Jacobian that may change: (B, P·R + n·R)."""
        return np.concatenate([self.free, self.feeds], axis=1).reshape(len(self.z), -1)

    @property
    def linked(self) -> Bools:
        """Mark the signals that may reach each state: (B, n, P)."""
        return self.feeds @ self.free.swapaxes(1, 2)

    def residual(self, factors: Factors) -> Floats:
        """Return the weighted one-step errors (B, n, N)."""
        return self.y - self.root * factors.predict(self.z)

    def with_best_phi(
        self, c: Floats, s: Floats, phi: Floats | None = None
    ) -> tuple[Factors, Floats]:
        """Solve for Φ (4-23), starting from `phi`, and return the models and their residual."""
        count, n, rank = self.feeds.shape
        phi = np.zeros(self.feeds.shape) if phi is None else phi
        products = Factors(c, s, phi).values(self.z).prod(axis=1)
        design = (self.root[:, :, None] * products[:, None]).reshape(count * n, rank, -1)
        y, old = self.y.reshape(count * n, -1), phi.reshape(-1, rank)
        normal = gram(design)
        gradient = np.einsum("brk,bk->br", design, y) - np.einsum("brq,bq->br", normal, old)
        new = old + best_step(normal, gradient, self.feeds.reshape(-1, rank))
        residual = y - np.einsum("br,brk->bk", new, design)
        return Factors(c, s, new.reshape(phi.shape)), residual.reshape(self.y.shape)


def combine(phi: Floats, products: Floats) -> Floats:
    """Return Φ (B, n, R) times the terms (B, R, N)."""
    return np.asarray(np.einsum("bjr,brk->bjk", phi, products))


def amplitudes(phi: Floats, root: Floats) -> Floats:
    """Return what each term is multiplied by in each weighted equation: (B, R, n, N)."""
    return phi.swapaxes(1, 2)[..., None] * root[:, None]


def products_after(values: Floats) -> list[Floats]:
    """Return, for each signal of (B, P, R, N), the product (B, R, N) of the later factors."""
    after = [np.ones(values[:, 0].shape)]
    for i in range(values.shape[1] - 1, 0, -1):
        after.append(after[-1] * values[:, i])
    return after[::-1]


def squares(residual: Floats) -> Floats:
    """Return the squared-error sums (B,) of (B, n, N)."""
    return np.asarray(np.einsum("bjk,bjk->b", residual, residual))
