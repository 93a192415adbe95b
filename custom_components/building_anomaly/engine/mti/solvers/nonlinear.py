"""Bounded nonlinear least squares through scipy (Schnelle 2026, 4-3-1)."""

import numpy as np

from ...arrays import Bools, Floats
from .problem import Factors, Problem

# scipy's reflective method cannot leave a start that lies on a bound.
MARGIN = 1e-3


def solve_nonlinear(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Minimize the cost over the factors' angles and Φ (4-9), one problem after another."""
    result = start.take(np.arange(len(problem.z)))
    converged = np.zeros(len(problem.z), bool)
    for row in np.arange(len(converged))[:, None]:
        factors, converged[row] = _solve_one(
            problem.take(row), start.take(row), nonnegative, iterations, tolerance
        )
        result.put(row, factors)
    return result, converged


def _solve_one(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, bool]:
    from scipy.optimize import least_squares

    unknowns, angles = problem.unknowns[0], start.c.size
    everything = np.append(np.arctan2(start.s, start.c), start.phi)

    def unpack(values: Floats) -> Factors:
        everything[unknowns] = values
        theta = everything[:angles].reshape(start.c.shape)
        c = np.where(problem.free, np.cos(theta), start.c)
        s = np.where(problem.free, np.sin(theta), start.s)
        return Factors(c, s, everything[angles:].reshape(start.phi.shape).copy())

    def errors(values: Floats) -> Floats:
        return -problem.residual(unpack(values)).ravel()

    def jacobian(values: Floats) -> Floats:
        return np.asarray(unpack(values).jacobian(problem.z, problem.root)[0, unknowns].T)

    # Without a sign constraint the angle is periodic, and a tight bound would add false minima.
    limits = (0, np.pi / 2) if nonnegative else (-2 * np.pi, 2 * np.pi)
    is_angle = (np.arange(everything.size) < angles)[unknowns]
    low, high = np.where(is_angle, limits[0], -np.inf), np.where(is_angle, limits[1], np.inf)
    solution = least_squares(
        errors,
        np.clip(everything[unknowns], low + MARGIN, high - MARGIN),
        jac=jacobian,
        bounds=(low, high),
        ftol=tolerance,
        gtol=1e-12,
        max_nfev=iterations,
    )
    return unpack(solution.x), bool(solution.success)
