"""Identification by simulation error (Schnelle 2026, Figure 4-1): the model runs on its own states.

The one-step error takes a measured state for the true one, so noise makes a model forget too fast.
The simulation error has no such bias but many minima, so the runs are lengthened in stages.
"""

from typing import NamedTuple, Self

import numpy as np

from ...arrays import Bools, Floats, Ints
from .als import turn_bounds, turned
from .pipeline import Options, Solution, hold_constant_signals, with_prior
from .problem import EXACT, FIRST_DAMPING, Factors, Problem, squares
from .quadratic import RIDGE, apply, best_step, decrease, gram
from .quality import assess, count_unknowns

GROWTH = 4  # of the runs' length from one stage to the next
STAGE_ITERATIONS, STAGE_TOLERANCE = 10, 1e-3
RUNAWAY = 1e30  # a state or a sensitivity stops here, so that its square is still finite


class Runs(NamedTuple):
    """Problems of all n states together, which are the first signals. The masks are (B, N)."""

    problem: Problem
    restart: Bools  # the steps that begin at the measured states
    measured: Bools  # and those that could

    @classmethod
    def pose(cls, z: Floats, weights: Floats, free: Bools, feeds: Bools) -> Self:
        """Pose (B, P, T). After a gap in an input, a run begins where all states are measured."""
        n, gaps = feeds.shape[1], ~np.isfinite(z)
        now, steps = gaps[..., :-1], np.arange(z.shape[2] - 1)
        broken = (now & free.any(axis=2, keepdims=True))[:, n:].any(axis=1) | now.all(axis=1)
        measured = np.asarray(~now[:, :n].any(axis=1))
        last = (np.maximum.accumulate(np.where(m, steps, -1), axis=1) for m in (measured, broken))
        running = np.greater(*last)
        restart = ~running
        restart[:, 0], restart[:, 1:] = True, restart[:, 1:] | restart[:, :-1]
        root = np.sqrt(weights[..., 1:]) * (running[:, None] & ~gaps[:, :n, 1:])
        z = np.where(gaps, 0.0, z)
        problem = Problem(z[..., :-1], z[:, :n, 1:] * root, root, free, feeds)
        return cls(problem, restart, measured)

    def take(self, rows: Ints | Bools) -> Self:
        """Return some of the problems."""
        return type(self)(self.problem.take(rows), self.restart[rows], self.measured[rows])

    def simulated(self, factors: Factors) -> Problem:
        """Return the problem with simulated states: its one-step error is the simulation error."""
        (c, s, phi), n = factors, factors.phi.shape[1]
        z = self.problem.z.copy()
        driven = np.ones((len(z), c.shape[2], z.shape[2]))
        for i in range(n, z.shape[1]):
            driven *= factors.factor(z, i)
        x, c, s = z[:, :n, 0], c[:, :n], s[:, :n]
        for k in range(z.shape[2]):
            x = z[:, :n, k] = np.where(self.restart[:, k, None], z[:, :n, k], x)
            terms = (c + s * x[..., None]).prod(axis=1) * driven[..., k]
            x = np.fmin(np.fmax((phi @ terms[..., None])[..., 0], -RUNAWAY), RUNAWAY)
        return self.problem._replace(z=z)

    def jacobian(self, factors: Factors, z: Floats) -> Floats:
        """Return `Factors.jacobian` along the simulated `z`: S(k+1) = ∂f/∂θ + (∂f/∂x) S(k)."""
        count, n, length = (root := self.problem.root).shape
        direct = factors.jacobian(z, np.ones(root.shape)).reshape(count, -1, n, length)
        total = np.ascontiguousarray(direct.transpose(3, 0, 2, 1))
        slopes = np.empty((length, count, n, n))
        for i in range(n):
            own = (np.arange(z.shape[1]) == i)[:, None]
            low, high = (factors.predict(np.where(own, value, z)) for value in (0.0, 1.0))
            slopes[..., i] = ((high - low) * ~self.restart[:, None]).transpose(2, 0, 1)
        for k in range(1, length):
            total[k] += slopes[k] @ total[k - 1]
        total = np.nan_to_num(total).clip(-RUNAWAY, RUNAWAY)
        return (total.transpose(1, 3, 2, 0) * root[:, None]).reshape(count, -1, n * length)


def solve_simulation(
    runs: Runs, start: Factors, options: Options, prior: tuple[Factors, Floats] | None = None
) -> Solution:
    """Minimize the simulation error from one-step models. `prior` is as in `solve`."""
    samples = (runs.problem.root > 0).sum(axis=2)
    enough = (samples.sum(axis=1) > count_unknowns(runs.problem)) & samples.all(axis=1)
    data = hold_constant_signals(
        runs.problem if prior is None else with_prior(runs.problem, *prior)
    )[0]
    steps = np.arange(data.z.shape[2])
    extra = ((0, 0), (0, len(steps) - runs.restart.shape[1]))
    restart, measured = (np.pad(mask, extra, constant_values=True) for mask in runs[1:])
    factors, length = start.take(np.arange(len(samples))), GROWTH
    last = np.maximum.accumulate(np.where(restart, steps, 0), axis=1)
    longest = (steps - last).max(axis=1) * enough
    with np.errstate(over="ignore", invalid="ignore"):
        while (rows := np.flatnonzero(longest > length)).size:
            stage = Runs(data, restart | (measured & (steps % length == 0)), measured).take(rows)
            limits = STAGE_ITERATIONS, STAGE_TOLERANCE
            factors.put(rows, _descend(stage, factors.take(rows), options.nonnegative, *limits)[0])
            length *= GROWTH
        limits = options.iterations, options.tolerance
        whole, converged = Runs(data, restart, measured).take(enough), np.zeros(len(enough), bool)
        if enough.any():
            found, converged[enough] = _descend(
                whole, factors.take(enough), options.nonnegative, *limits
            )
            factors.put(enough, found)
        simulated = runs.simulated(factors)
        quality = assess(simulated, factors, options.norm, runs.jacobian(factors, simulated.z))
    return Solution(factors, quality, converged, enough)


def _descend(
    runs: Runs, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Take Levenberg-Marquardt steps in the angles and Φ. A finished problem leaves the batch."""
    active = np.arange(len(start.c))
    result, converged = start.take(active), np.zeros(len(active), bool)
    damping, z = np.full(len(active), FIRST_DAMPING), runs.simulated(start).z
    for _ in range(iterations):
        now, factors = runs.take(active), result.take(active)
        residual = now.problem._replace(z=z[active]).residual(factors)
        jacobian, cost = now.jacobian(factors, z[active]), squares(residual)
        errors = np.nan_to_num(residual).clip(-RUNAWAY, RUNAWAY).reshape(len(active), -1)
        normal, gradient = gram(jacobian), apply(jacobian, errors)
        bounds = turn_bounds(factors) if nonnegative else None
        step = best_step(normal, gradient, now.problem.unknowns, bounds, damping[active])
        phi = factors.phi + step[:, factors.c[0].size :].reshape(factors.phi.shape)
        trial = Factors(*turned(factors, step, nonnegative), phi)
        simulated = now.simulated(trial)
        gained = cost - squares(simulated.residual(trial))
        promised, better = decrease(normal, gradient, step), gained > 0
        result.put(active[better], trial.take(better))
        z[active[better]] = simulated.z[better]
        change = np.where(gained > 0.5 * promised, 0.2, np.where(better, 2.0, 10.0))
        damping[active] = np.clip(damping[active] * change, RIDGE, 1e12)
        done = np.fmax(gained, promised) <= tolerance * cost + EXACT * squares(now.problem.y)
        converged[active] = done & (cost < RUNAWAY)
        if not (active := active[~done]).size:
            break
    return result, converged
