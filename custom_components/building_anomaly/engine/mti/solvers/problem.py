"""A batch of B identification problems with P signals, R terms, n states and N samples."""

from typing import NamedTuple, Self

import numpy as np

from ...arrays import Bools, Floats, Ints
from .quadratic import best_step, gram

FIRST_DAMPING = 1e-6
# An error sum this small, relative to the states' own, is an exact fit.
EXACT = 1e-22


class Factors(NamedTuple):
    """The models Φ ∏ᵢ (cᵢ + sᵢ zᵢ): `c` and `s` are (B, P, R) with c² + s² = 1, `phi` (B, n, R)."""

    c: Floats
    s: Floats
    phi: Floats

    def take(self, rows: Ints | Bools) -> Self:
        """Return some of the models."""
        return type(self)(*(part[rows] for part in self))

    def put(self, rows: Ints | Bools, other: Self) -> None:
        """Overwrite some of the models."""
        for part, new in zip(self, other, strict=True):
            part[rows] = new

    def factor(self, z: Floats, i: int) -> Floats:
        """Return the factors (B, R, N) of signal i, for the signals (B, P, N)."""
        values = self.s[:, i, :, None] * z[:, i, None]
        values += self.c[:, i, :, None]
        return values

    def products(self, z: Floats) -> Floats:
        """Return the terms (B, R, N)."""
        products = self.factor(z, 0)
        for i in range(1, z.shape[1]):
            products *= self.factor(z, i)
        return products

    def products_after(self, z: Floats) -> list[Floats]:
        """Return, for each signal, the product (B, R, N) of the later signals' factors."""
        after: list[Floats] = [np.ones((1, 1, 1))]
        for i in range(z.shape[1] - 1, 0, -1):
            after.append(self.factor(z, i))
            if len(after) > 2:
                after[-1] *= after[-2]
        return after[::-1]

    def predict(self, z: Floats) -> Floats:
        """Return the next states (B, n, N) for the signals (B, P, N)."""
        return np.asarray(np.einsum("bjr,brk->bjk", self.phi, self.products(z)))

    def jacobian(self, z: Floats, root: Floats) -> Floats:
        """Return ∂(root · prediction) / ∂(angles, Φ) as (B, P·R + n·R, n·N)."""
        (count, signals, rank), (_, n, length) = self.c.shape, root.shape
        after, turned = self.products_after(z), type(self)(-self.s, self.c, self.phi)
        # With each row contiguous over the batch, numpy fills it in one pass.
        result = np.empty((signals + n, rank, count, n, length)).transpose(2, 0, 1, 3, 4)
        before = amplitudes(self.phi, root)
        for i in range(signals):
            derivative = turned.factor(z, i)
            derivative *= after[i]
            np.multiply(before, derivative[:, :, None], out=result[:, i])
            if i + 1 < signals:
                before *= self.factor(z, i)[:, :, None]
        products = self.factor(z, 0) * after[0]
        result[:, signals:] = 0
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

    def take(self, rows: Ints | Bools) -> Self:
        """Return some of the problems."""
        return type(self)(
            self.z[rows], self.y[rows], self.root[rows], self.free[rows], self.feeds[rows]
        )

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
        products = Factors(c, s, phi).products(self.z)
        design = (self.root[:, :, None] * products[:, None]).reshape(count * n, rank, -1)
        y, old = self.y.reshape(count * n, -1), phi.reshape(-1, rank)
        normal = gram(design)
        gradient = np.einsum("brk,bk->br", design, y) - np.einsum("brq,bq->br", normal, old)
        new = old + best_step(normal, gradient, self.feeds.reshape(-1, rank))
        residual = y - np.einsum("br,brk->bk", new, design)
        return Factors(c, s, new.reshape(phi.shape)), residual.reshape(self.y.shape)


def amplitudes(phi: Floats, root: Floats) -> Floats:
    """Return what each term is multiplied by in each weighted equation: (B, R, n, N)."""
    return phi.swapaxes(1, 2)[..., None] * root[:, None]


def squares(residual: Floats) -> Floats:
    """Return the squared-error sums (B,) of (B, n, N)."""
    return np.asarray(np.einsum("bjk,bjk->b", residual, residual))
