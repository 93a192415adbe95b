"""Many small least-squares problems at once, from their normal equations."""

import numpy as np

from ...arrays import Bools, Floats

# Relative to the diagonal. It keeps a step finite where the data leave a direction open.
RIDGE = 1e-12
PIVOTS = 8


def gram(design: Floats) -> Floats:
    """Return D Dᵀ (B, K, K) for D (B, K, N)."""
    if design.shape[1] <= 2:
        return np.asarray(np.einsum("bkn,bln->bkl", design, design))
    return design @ design.swapaxes(1, 2)


def apply(matrix: Floats, vector: Floats) -> Floats:
    """Return A v (B, K) for A (B, K, N) and v (B, N)."""
    return np.asarray(np.einsum("bkn,bn->bk", matrix, vector))


def decrease(normal: Floats, gradient: Floats, step: Floats) -> Floats:
    """Return 2 gᵀd − dᵀA d (B,): what a step takes off the squared error."""
    return np.asarray(np.einsum("bk,bk->b", step, 2 * gradient - apply(normal, step)))


def best_step(
    normal: Floats,
    gradient: Floats,
    free: Bools,
    bounds: tuple[Floats, Floats] | None = None,
    damping: Floats | float = RIDGE,
) -> Floats:
    """Return the d (B, K) that minimizes dᵀ(A + damping·diag A)d − 2 gᵀd.

    d is 0 where it is not `free`, and lies within `bounds`, which must contain 0. Bounds are found
    by block principal pivoting (Júdice and Pires 1994). The step never raises the squared error.
    """
    damped = normal.copy()
    diagonal = np.einsum("bkk->bk", damped)
    free = free & (diagonal > 1e-200)
    diagonal *= 1 + np.asarray(damping)[..., None]
    if bounds is None:
        return _solve(damped, gradient, free)

    low, high = bounds
    down, up = free & (low >= 0) & (gradient < 0), free & (high <= 0) & (gradient > 0)
    step, rows = np.zeros_like(gradient), np.arange(len(gradient))
    for _ in range(PIVOTS):
        held = np.where(down, low, np.where(up, high, 0.0))
        loose = free & ~(down | up)
        d = step[rows] = held + _solve(damped, gradient - apply(damped, held), loose)
        pull = gradient - apply(damped, d)
        next_down = np.where(loose, d < low, down & (pull <= 0))
        next_up = np.where(loose, d > high, up & (pull >= 0))
        changed = ((next_down != down) | (next_up != up)).any(axis=1)
        if not (count := np.count_nonzero(changed)):
            return step
        down, up = next_down, next_up
        if count < len(rows):
            parts = rows, damped, gradient, free, low, high, down, up
            rows, damped, gradient, free, low, high, down, up = (part[changed] for part in parts)
    step[rows] = _coordinate_descent(damped, gradient, free, low, high, step[rows])
    return step


def _coordinate_descent(
    normal: Floats, gradient: Floats, free: Bools, low: Floats, high: Floats, guess: Floats
) -> Floats:
    """Make progress where pivoting cycles."""
    step = np.clip(guess, low, high)
    step[decrease(normal, gradient, step) < 0] = 0
    for k in range(step.shape[1]):
        pull = gradient[:, k] - np.einsum("bk,bk->b", normal[:, k], step)
        move = pull / np.where(free[:, k], normal[:, k, k], np.inf)
        step[:, k] = np.clip(step[:, k] + move, low[:, k], high[:, k])
    return step


def _solve(normal: Floats, gradient: Floats, free: Bools) -> Floats:
    size = gradient.shape[1]
    if not free.all():
        normal = np.where(free[:, :, None] & free[:, None], normal, np.eye(size))
        gradient = np.where(free, gradient, 0.0)
    if size == 1:
        return gradient / normal[:, 0]
    if size == 2:
        ratio = normal[:, 0, 1] / normal[:, 0, 0]
        step = np.empty_like(gradient)
        step[:, 1] = gradient[:, 1] - ratio * gradient[:, 0]
        step[:, 1] /= normal[:, 1, 1] - ratio * normal[:, 0, 1]
        step[:, 0] = gradient[:, 0] / normal[:, 0, 0] - ratio * step[:, 1]
        return step
    return np.linalg.solve(normal, gradient[..., None])[..., 0]


def variances(normal: Floats, directions: Floats | None = None) -> Floats:
    """Return gᵀA⁻¹g (B, Q) for each column g of `directions` (B, K, Q), or diag A⁻¹ (B, K).

    It is infinite where g reaches into the null space of A: the data do not determine that.
    """
    size = normal.shape[1]
    diagonal = np.einsum("bkk->bk", normal)
    scale = 1 / np.sqrt(np.where(diagonal > 1e-200, diagonal, 1.0))
    inverse = np.linalg.inv(normal * scale[:, :, None] * scale[:, None] + RIDGE * np.eye(size))
    if directions is None:
        solved = inverse * scale[:, None]
        variance = np.einsum("bkk->bk", inverse) * scale**2
    else:
        scaled = directions * scale[:, :, None]
        solved = inverse @ scaled
        variance = np.einsum("bkq,bkq->bq", scaled, solved)
    # The share of the variance that only the ridge keeps finite.
    from_ridge = RIDGE * np.einsum("bkq,bkq->bq", solved, solved)
    return np.where(from_ridge > 0.5 * variance, np.inf, variance)
