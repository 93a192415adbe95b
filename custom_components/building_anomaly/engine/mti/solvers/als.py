"""CPN-ALS (Schnelle 2026, Algorithm 2), with a joint step after every sweep.

Building signals are strongly correlated, so sweeps alone creep along a narrow valley for hundreds
of iterations. A damped Gauss-Newton step on all factors at once follows the valley. It is kept
only where it lowers the cost, so the cost never rises and the minima are those of ALS.
"""

import numpy as np

from ...arrays import Bools, Floats
from .problem import Factors, Problem, amplitudes, squares
from .quadratic import RIDGE, apply, best_step, decrease, gram

FIRST_DAMPING = 1e-6
# An error sum this small, relative to the states' own, is an exact fit.
EXACT = 1e-22


def sweep(problem: Problem, factors: Factors, nonnegative: bool) -> tuple[Factors, Floats]:
    """Solve X = U V (4-26, 4-27) for each signal in turn, then for Φ. Also return the residual."""
    count, signals, rank = factors.c.shape
    y = problem.y.reshape(count, -1)
    after = factors.products_after(problem.z)
    before = amplitudes(factors.phi, problem.root)
    design = np.empty((2, rank, count, *before.shape[2:])).transpose(2, 0, 1, 3, 4)
    rows = design.reshape(count, 2 * rank, -1)
    pairs = np.concatenate([factors.c, factors.s], axis=2)
    free = np.concatenate([problem.free, problem.free], axis=2)
    unlimited = np.full((count, 2 * rank), np.inf)
    for i in range(signals):
        v, z = pairs[:, i], problem.z[:, i, None]
        np.multiply(before, after[i][:, :, None], out=design[:, 0])
        np.multiply(design[:, 0], z[:, None], out=design[:, 1])
        normal = gram(rows)
        bounds = (-v, unlimited) if nonnegative else None
        v += best_step(normal, apply(rows, y) - apply(normal, v), free[:, i], bounds)
        if i + 1 < signals:
            before *= (v[:, :rank, None] + v[:, rank:, None] * z)[:, :, None]
    c, s = pairs[..., :rank], pairs[..., rank:]
    length = np.hypot(c, s)
    # A factor that shrank to nothing keeps its direction, so that Φ can bring its term back.
    alive = length > 1e-100
    c = np.divide(c, length, out=factors.c.copy(), where=alive)
    s = np.divide(s, length, out=factors.s.copy(), where=alive)
    return problem.with_best_phi(c, s, factors.phi * length.prod(axis=1)[:, None])


def joint_step(
    problem: Problem, factors: Factors, residual: Floats, damping: Floats, nonnegative: bool
) -> tuple[Factors, Floats, Floats]:
    """Try a Levenberg-Marquardt step. Return the models, their cost and the promised decrease."""
    count, angles = len(factors.c), factors.c[0].size
    jacobian = factors.jacobian(problem.z, problem.root)
    normal, gradient = gram(jacobian), apply(jacobian, residual.reshape(count, -1))
    bounds = None
    if nonnegative:
        # A step t turns (c, s) into (c − t s, s + t c).
        bounds = np.full(gradient.shape, -np.inf), np.full(gradient.shape, np.inf)
        c, s = factors.c.reshape(count, -1), factors.s.reshape(count, -1)
        np.divide(-s, c, out=bounds[0][:, :angles], where=c > 1e-100)
        np.divide(c, s, out=bounds[1][:, :angles], where=s > 1e-100)
    step = best_step(normal, gradient, problem.unknowns, bounds, damping)
    turn = step[:, :angles].reshape(factors.c.shape)
    c, s = factors.c - turn * factors.s, factors.s + turn * factors.c
    if nonnegative:
        c, s = np.where(c > 1e-15, c, 0.0), np.where(s > 1e-15, s, 0.0)
    length = np.hypot(c, s)
    trial, trial_residual = problem.with_best_phi(c / length, s / length)
    return trial, squares(trial_residual), decrease(normal, gradient, step)


def solve_als(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Iterate each problem until its relative improvement is below `tolerance`.

    Returns the models and which of them converged. A finished problem leaves the batch, so its
    result does not depend on the others.
    """
    active = np.arange(len(problem.z))
    factors, result = start.take(active), start.take(active)
    converged = np.zeros(len(active), bool)
    cost, floor = squares(problem.residual(start)), EXACT * squares(problem.y)
    damping = np.full(len(active), FIRST_DAMPING)
    for _ in range(iterations):
        swept, residual = sweep(problem, factors, nonnegative)
        swept_cost = squares(residual)
        trial, trial_cost, promised = joint_step(problem, swept, residual, damping, nonnegative)
        gained = swept_cost - trial_cost
        swept.put(gained > 0, trial.take(gained > 0))
        change = np.where(gained > 0.5 * promised, 0.2, np.where(gained > 0, 2.0, 10.0))
        damping = np.clip(damping * change, RIDGE, 1e6)

        new_cost = np.fmin(swept_cost, trial_cost)
        better = new_cost < cost
        factors.put(better, swept.take(better))
        done = np.maximum(cost - new_cost, promised) <= tolerance * cost + floor
        cost = np.fmin(cost, new_cost)
        if done.any():
            result.put(active[done], factors.take(done))
            converged[active[done]] = True
            rest = ~done
            problem, factors = problem.take(rest), factors.take(rest)
            active, cost, floor, damping = active[rest], cost[rest], floor[rest], damping[rest]
            if not active.size:
                break
    result.put(active, factors)
    return result, converged
