"""One term for one state, the model of every daily window, by joint steps alone."""

from typing import NamedTuple

import numpy as np

from ...arrays import Bools, Floats
from .problem import EXACT, FIRST_DAMPING, Factors, Problem
from .quadratic import RIDGE, best_step, decrease

# Added to each factor, so that a product can be divided by a factor that is zero.
TRACE = 1e-100


class _Point(NamedTuple):
    """B models, the direction (dc, ds) in which each factor moves, and what that does."""

    c: Floats  # (B, P)
    s: Floats
    phi: Floats  # (B,)
    dc: Floats
    ds: Floats
    gram: Floats  # (B, P + 1, P + 1), of the Jacobian and then the residual


def solve_single(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Take Levenberg-Marquardt steps in the factors, with the best Φ for each. See `solve_als`."""
    z, y, root, free = problem.z, problem.y[:, 0], problem.root[:, 0], problem.free[..., 0]
    root = root * problem.feeds[:, 0]
    result, active = start.take(np.arange(len(z))), np.arange(len(z))
    converged, damping = np.zeros(len(z), bool), np.full(len(z), FIRST_DAMPING)
    floor = EXACT * np.einsum("bk,bk->b", y, y)
    now = _linearized(z, y, root, *_unit(start.c[..., 0], start.s[..., 0], nonnegative))
    for iteration in range(iterations + 1):
        normal, gradient, cost = now.gram[:, :-1, :-1], now.gram[:, :-1, -1], now.gram[:, -1, -1]
        bounds = None
        if nonnegative:
            bounds = -now.s / np.maximum(now.ds, TRACE), now.c / np.maximum(-now.dc, TRACE)
        step = best_step(normal, gradient, free, bounds, damping)
        promised = decrease(normal, gradient, step)
        done = promised <= tolerance * cost + floor
        if iteration == iterations or done.any():
            result.put(active, Factors(now.c[..., None], now.s[..., None], now.phi[:, None, None]))
            converged[active] = done
            if iteration == iterations or done.all():
                break
            rest = ~done
            now = _Point(*(part[rest] for part in now))
            z, y, root, free, step, promised = (a[rest] for a in (z, y, root, free, step, promised))
            active, cost, damping, floor = active[rest], cost[rest], damping[rest], floor[rest]
        c, s = _unit(now.c + step * now.dc, now.s + step * now.ds, nonnegative)
        trial = _linearized(z, y, root, c, s)
        gained = cost - trial.gram[:, -1, -1]
        change = np.where(gained > 0.5 * promised, 0.2, np.where(gained > 0, 2.0, 10.0))
        damping = np.maximum(damping * change, RIDGE)
        if (worse := ~(gained > 0)).any():
            for new, old in zip(trial, now, strict=True):
                new[worse] = old[worse]
        now = trial
    return result, converged


def _unit(c: Floats, s: Floats, nonnegative: bool) -> tuple[Floats, Floats]:
    """Return factors of length 1. One that is within rounding of its bound is put on it."""
    if nonnegative:
        c, s = np.where(c > 1e-10, c, 0.0), np.where(s > 1e-10, s, 0.0)
    length = np.hypot(c, s)
    return c / length, s / length


def _linearized(z: Floats, y: Floats, root: Floats, c: Floats, s: Floats) -> _Point:
    """Return the models with these factors and the best Φ.

    A factor moves in the direction that Φ cannot make up for: it tilts about its signal's mean.
    Along those directions the model is nearly linear.
    """
    factors = s[..., None] * z
    factors += (c + TRACE)[..., None]
    product = factors.prod(axis=1) * root
    rows = np.empty((len(z), z.shape[1] + 2, z.shape[2]))
    turned = np.multiply(c[..., None], z, out=rows[:, :-2])
    turned -= s[..., None]
    turned /= factors
    turned *= product[:, None]
    size = np.einsum("bk,bk->b", product, product) + TRACE**2
    phi = np.einsum("bk,bk->b", product, y) / size
    rows[:, -2], rows[:, -1] = y - phi[:, None] * product, product
    gram = rows @ rows.swapaxes(1, 2)
    along = gram[:, :-1, -1] / size[:, None]
    gram = gram[:, :-1, :-1] - along[..., None] * gram[:, -1:, :-1]
    gram[:, :-1] *= phi[:, None, None]
    gram[:, :, :-1] *= phi[:, None, None]
    return _Point(c, s, phi, -s - along[:, :-1] * c, c - along[:, :-1] * s, gram)
