"""What a fitted model says about each signal, and how well the data determine that."""

from typing import NamedTuple

import numpy as np

from ...arrays import Floats, Ints
from ..forms import Norm, expand, normalize
from .problem import Factors, Problem
from .quadratic import gram, variances


class Quality(NamedTuple):
    """The quality of B models.

    `cost` and `samples` are (B, n). `errors` (B, P, R) are the factors' standard errors.
    Along any one signal a multilinear function is affine: a single factor. `influences` (B, n, P)
    is that factor's parameter at the signals' mean, and `influence_errors` its standard error.
    With `gains` (B, n) they form the rank-1 model that has the same value and slopes there.
    """

    cost: Floats
    samples: Ints
    errors: Floats
    influences: Floats
    influence_errors: Floats
    gains: Floats


def count_unknowns(problem: Problem) -> Ints:
    """Return the number of independent parameters (B,), which is at most the full tensor's."""
    signals = problem.linked.sum(axis=2)
    full = (2 ** np.minimum(signals, 30)).sum(axis=1)
    return np.asarray(np.minimum(problem.unknowns.sum(axis=1), full))


def assess(
    problem: Problem, factors: Factors, norm: Norm, jacobian: Floats | None = None
) -> Quality:
    """Judge models by their data. Standard errors are σ √(gᵀ(JᵀJ)⁻¹g), σ² = cost / (N − K)."""
    _, signals, rank = factors.c.shape
    cost, samples = (problem.residual(factors) ** 2).sum(axis=2), (problem.root > 0).sum(axis=2)
    noise = cost.sum(axis=1) / np.maximum(samples.sum(axis=1) - count_unknowns(problem), 1)
    unknowns = problem.unknowns
    normal = gram(factors.jacobian(problem.z, problem.root) if jacobian is None else jacobian)
    normal *= unknowns[:, :, None] & unknowns[:, None]

    def standard_error(variance: Floats, c: Floats, s: Floats) -> Floats:
        known = np.isfinite(variance) & ((c != 0) | (s != 0))
        error = np.sqrt(np.where(known, np.abs(variance), 0.0) * noise[:, None, None])
        if norm == 1:
            error *= (c * c + s * s) / np.where(known, np.abs(c) + np.abs(s), 1.0) ** 2
        return np.where(known, error, np.inf)

    variance = variances(normal)[:, : signals * rank].reshape(factors.c.shape)
    errors = np.where(problem.free, standard_error(variance, factors.c, factors.s), 0.0)
    if rank == 1:
        shape = (*cost.shape, signals)
        parameters, length = normalize(factors.c, factors.s, norm)
        influences = np.broadcast_to(parameters.swapaxes(1, 2), shape)
        gains = factors.phi[..., 0] * length.prod(axis=1)
        influence_errors = np.broadcast_to(errors.swapaxes(1, 2), shape)
        return Quality(cost, samples, errors, influences, influence_errors, gains)

    weight = (problem.root**2).sum(axis=1)
    mean = np.einsum("bpk,bk->bp", problem.z, weight) / np.maximum(weight.sum(1), 1e-300)[:, None]
    used = problem.linked
    c, s, directions = _tangents(factors, mean)
    variance = variances(normal, directions * unknowns[..., None]).reshape(c.shape)
    influences = np.where(used, normalize(c, s, norm)[0], 0.0)
    constants, slopes = expand(influences, norm)
    product = (constants + slopes * mean[:, None]).prod(axis=2)
    value = factors.predict(mean[..., None])[..., 0]
    gains = np.divide(value, product, out=np.zeros_like(value), where=product != 0)
    influence_errors = np.where(used, standard_error(variance, c, s), 0.0)
    return Quality(cost, samples, errors, influences, influence_errors, gains)


def _tangents(factors: Factors, point: Floats) -> tuple[Floats, Floats, Floats]:
    """Return c and s (B, n, P) along each signal, and the gradient (B, K, n·P) of their angle."""
    count, signals = point.shape
    own = np.eye(signals, dtype=bool)
    at_zero, at_one = (np.where(own, value, point[..., None]) for value in (0.0, 1.0))
    c = factors.predict(at_zero)
    s = factors.predict(at_one) - c
    dc = factors.jacobian(at_zero, np.ones(c.shape))
    ds = factors.jacobian(at_one, np.ones(c.shape)) - dc
    flat_c, flat_s = c.reshape(count, 1, -1), s.reshape(count, 1, -1)
    return c, s, (flat_c * ds - flat_s * dc) / np.maximum(flat_c**2 + flat_s**2, 1e-100)
