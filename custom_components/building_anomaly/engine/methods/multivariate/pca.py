"""Principal components with T², SPE, contributions and reconstruction (Burgas 2019, chapter 3)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...data.gaps import zeroed
from ...errors import InputError
from . import limits
from .standardizing import Scaling

ABOVE_NOISE = 3.0  # a component is kept if it has this many times the median variance
ROWS_PER_COMPONENT = 4


@dataclass(frozen=True)
class Pca:
    """X = T Pᵀ + X̃ (equation 1), for scaled rows. NaN is a gap in every method's argument."""

    loadings: Floats  # P: (columns, components)
    variances: Floats  # λ: (components,)
    rest: Floats  # the variances of the components that are left out
    rows: int

    @classmethod
    def fit(cls, x: Floats, components: int | None = None, explained: float | None = None) -> Pca:
        """Fit centred (rows, columns), with gaps at the mean.

        It keeps `components`, or enough for the share `explained`, or those above the noise.
        """
        n, m = x.shape
        most = min(n - 1, m)
        if most < 1 or not 1 <= (components or 1) <= most:
            raise InputError(
                f"{n} rows of {m} columns are too few for {components or 1} components"
            )
        x = zeroed(x)
        values, vectors = np.linalg.eigh((x @ x.T if n < m else x.T @ x) / (n - 1))
        values, vectors = values[::-1][:most].clip(0), vectors[:, ::-1]
        if components is None:
            real = values[values >= 1e-9 * values[0]]
            wanted = (real > ABOVE_NOISE * np.median(real)).sum()
            if explained is not None:
                wanted = np.searchsorted(np.cumsum(real), explained * real.sum()) + 1
            components = max(min(int(wanted), n // ROWS_PER_COMPONENT, len(real) - 1), 1)
        variances = np.maximum(values[:components], limits.TINY)
        loadings = vectors[:, :components]
        if n < m:
            loadings = x.T @ loadings / np.sqrt((n - 1) * variances)
        # A fixed sign keeps score plots from flipping between fits.
        signs = np.where(loadings.sum(axis=0) < 0, -1.0, 1.0)
        return cls(np.ascontiguousarray(loadings * signs), variances, values[components:], n)

    def scores(self, x: Floats) -> Floats:
        """Return t = x P, (rows, components), with gaps reconstructed first."""
        return self.reconstruct(x) @ self.loadings

    def residuals(self, x: Floats) -> Floats:
        """Return x − t Pᵀ, whose squares are the contributions to SPE (equation 9)."""
        return x - self.scores(x) @ self.loadings.T

    def statistics(self, x: Floats) -> tuple[Floats, Floats]:
        """Return T² = Σ t²/λ and SPE = Σ (x − x̂)² of each row (equations 2 and 3)."""
        t = self.scores(x)
        return (t**2 / self.variances).sum(axis=1), np.nansum((x - t @ self.loadings.T) ** 2, 1)

    def t2_contributions(self, x: Floats) -> Floats:
        """Return Σ_i t_i p_ij x_j / λ_i, (rows, columns), which adds up to T² (equation 8)."""
        x = self.reconstruct(x)
        return np.asarray((x @ self.loadings / self.variances) @ self.loadings.T * x)

    def t2_limit(self, rate: float) -> float:
        """Return the T² that a share `rate` of new normal rows exceeds."""
        return limits.t2_limit(len(self.variances), self.rows, rate)

    def spe_limit(self, rate: float) -> float:
        """Return the SPE that a share `rate` exceeds, if there were many more rows than columns."""
        return limits.spe_limit(self.rest, rate)

    def reconstruct(self, x: Floats) -> Floats:
        """Return `x` with each gap at the value that the rest of its row implies."""
        gaps = np.isnan(x)
        if not gaps.any():
            return x
        x = np.where(gaps, 0.0, x)
        alike: dict[bytes, list[int]] = {}
        for row in np.flatnonzero(gaps.any(axis=1)).tolist():
            alike.setdefault(gaps[row].tobytes(), []).append(row)
        for rows in alike.values():
            gap = gaps[rows[0]]
            p = self.loadings[~gap]
            t = np.linalg.solve(p.T @ p + self._prior, (x[rows] @ self.loadings).T)
            x[np.ix_(rows, gap)] = (self.loadings[gap] @ t).T
        return x

    def expected(self, row: Floats, blocks: Ints) -> Floats:
        """Return each block of one row as reconstructed from the columns outside that block.

        t = (P_oᵀ P_o + σ² Λ⁻¹)⁻¹ P_oᵀ x_o over the other columns o, with the residual variance σ².
        `blocks` numbers the columns from 0; those of block −1 are never left out.
        """
        p = self.loadings * ~np.isnan(row)[:, None]
        x = zeroed(row)
        gram = np.tile(p.T @ p + self._prior, (int(blocks.max()) + 2, 1, 1))
        moment = np.tile(x @ p, (len(gram), 1))
        order = np.argsort(blocks, kind="stable")
        for members in np.split(order, np.flatnonzero(np.diff(blocks[order])) + 1):
            if (block := blocks[members[0]]) >= 0:
                gram[block] -= p[members].T @ p[members]
                moment[block] -= x[members] @ p[members]
        t = np.linalg.solve(gram, moment[..., None])[..., 0]
        return np.asarray((self.loadings * t[blocks]).sum(axis=1))

    @property
    def _prior(self) -> Floats:
        columns, components = self.loadings.shape
        noise = max(float(self.rest.sum()) / max(columns - components, 1), 1e-9)
        return np.diag(noise / self.variances)


@dataclass(frozen=True)
class ScaledPca:
    """A scaling, and the principal components of what it gives."""

    scaling: Scaling
    pca: Pca

    @classmethod
    def fit(
        cls,
        matrix: Floats,
        signals: Ints,
        least: Floats,
        *,
        components: int | None = None,
        explained: float | None = None,
    ) -> ScaledPca:
        """Fit with group scaling, so that a signal's quiet hours are not blown up.

        `signals` (columns,) numbers each column's signal, and `least` (signals,) is its least σ.
        """
        scaling = Scaling.of(matrix, "group", signals, least[signals])
        return cls(scaling, Pca.fit(scaling.apply(matrix), components, explained))

    def residuals(self, matrix: Floats) -> Floats:
        """Return the residuals in the signals' own units."""
        return self.pca.residuals(self.scaling.apply(matrix)) * self.scaling.spread
