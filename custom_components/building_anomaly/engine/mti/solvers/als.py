"""CPN-ALS (Schnelle 2026, Algorithm 2), with a joint step after every sweep.

Building signals are strongly correlated, so sweeps alone creep along a narrow valley for hundreds
of iterations. A damped Gauss-Newton step on all factors at once follows the valley. It is kept
only where it lowers the cost, so the cost never rises and the minima are those of ALS.

The joint step cannot do without the sweep. Its slopes are all in proportion to Φ, so it is lost
where a term explains next to nothing, as at a constant start on centred data or for a new term.
A sweep solves for each factor outright. One term that already explains its state needs none.
"""

import numpy as np

from ...arrays import Bools, Floats
from .problem import EXACT, FIRST_DAMPING, Factors, Problem, amplitudes, squares
from .quadratic import RIDGE, apply, best_step, decrease, gram
from .single import solve_single

POOR_START = 0.5  # the share of the states' squares that it leaves unexplained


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
    jacobian = factors.jacobian(problem.z, problem.root)
    normal, gradient = gram(jacobian), apply(jacobian, residual.reshape(len(residual), -1))
    bounds = turn_bounds(factors) if nonnegative else None
    step = best_step(normal, gradient, problem.unknowns, bounds, damping)
    trial, trial_residual = problem.with_best_phi(*turned(factors, step, nonnegative))
    return trial, squares(trial_residual), decrease(normal, gradient, step)


def turn_bounds(factors: Factors) -> tuple[Floats, Floats]:
    """Return how far a step in the angles and Φ may go with both parts of every factor ≥ 0."""
    count, angles = len(factors.c), factors.c[0].size
    high = np.full((count, angles + factors.phi[0].size), np.inf)
    low, c, s = -high, factors.c.reshape(count, -1), factors.s.reshape(count, -1)
    np.divide(-s, c, out=low[:, :angles], where=c > 1e-100)
    np.divide(c, s, out=high[:, :angles], where=s > 1e-100)
    return low, high


def turned(factors: Factors, step: Floats, nonnegative: bool) -> tuple[Floats, Floats]:
    """Return the factors after a step t, which turns (c, s) into (c − t s, s + t c)."""
    turn = step[:, : factors.c[0].size].reshape(factors.c.shape)
    c, s = factors.c - turn * factors.s, factors.s + turn * factors.c
    if nonnegative:
        c, s = np.where(c > 1e-15, c, 0.0), np.where(s > 1e-15, s, 0.0)
    length = np.hypot(c, s)
    return c / length, s / length


def solve_als(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Iterate each problem until its relative improvement is below `tolerance`.

    Returns the models and which of them converged. A finished problem leaves the batch, so its
    result does not depend on the others.
    """
    active = np.arange(len(problem.z))
    cost, total = squares(problem.residual(start)), squares(problem.y)
    factors = start.take(active)
    if start.phi.shape[1:] == (1, 1):
        if (poor := cost > POOR_START * total).any():
            factors.put(poor, sweep(problem.take(poor), start.take(poor), nonnegative)[0])
        return solve_single(problem, factors, nonnegative, iterations, tolerance)
    result, converged, floor = start.take(active), np.zeros(len(active), bool), EXACT * total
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
