"""Full-tensor least squares and CP decomposition (Schnelle 2026, 4-2-1).

A tensor is held unfolded as (B, n, 2^P). Signal 0 is the most significant bit of the last index.
"""

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError
from .problem import Factors, Problem
from .quadratic import apply, best_step

MAX_FIT_SIGNALS = 12


def check_tensor_size(signals: int, samples: int) -> None:
    """Refuse a full tensor that is too large, or has more coefficients than there are samples."""
    if signals > MAX_FIT_SIGNALS or 2**signals > samples:
        limit = (
            f"at most 2^{MAX_FIT_SIGNALS} can be identified"
            if signals > MAX_FIT_SIGNALS
            else f"a window has only {samples} steps"
        )
        raise InputError(
            f"a full tensor of {signals} signals has 2^{signals} coefficients for each state, "
            f"but {limit}: use fewer signals or the method 'als'"
        )


def outer(c: Floats, s: Floats) -> Floats:
    """Return the Kronecker product (B, 2^P, K) of the pairs (c, s), each (B, P, K) (4-7)."""
    count, signals, columns = s.shape
    result = np.ones((count, 1, columns))
    for i in range(signals):
        pair = np.stack([c[:, i], s[:, i]], axis=1)
        result = (result[:, :, None] * pair[:, None]).reshape(count, -1, columns)
    return result


def monomial_design(z: Floats, root: Floats, used: Bools) -> Floats:
    """Return the weighted monomials (B, n, 2^P, N), zero where a signal is not `used` (B, n, P)."""
    count, n, signals = used.shape
    masked = (z[:, None] * used[..., None]).reshape(count * n, signals, -1)
    monomials = outer(np.ones_like(masked), masked).reshape(count, n, 2**signals, -1)
    return monomials * root[:, :, None]


def least_squares_tensor(design: Floats, y: Floats) -> Floats:
    """Return the F (B, n, 2^P) of least norm that minimizes ‖X − M Fᵀ‖ (4-4)."""
    tensor = np.empty(design.shape[:3])
    for index in np.ndindex(design.shape[:2]):
        tensor[index] = np.linalg.lstsq(design[index].T, y[index], rcond=1e-10)[0]
    return np.where(design.any(axis=3), tensor, 0.0)


def decompose(
    tensor: Floats,
    start: Factors,
    masks: tuple[Bools, Bools],
    nonnegative: bool,
    iterations: int,
    tolerance: float,
) -> tuple[Factors, Bools]:
    """Minimize ‖F − ⟦F₁, …, F_P, Φ⟧‖ by CP-ALS (Kolda and Bader 2009).

    `masks` are a problem's `free` and `feeds`. Returns the models and which of them converged.
    """
    active = np.arange(len(tensor))
    result, converged = start.take(active), np.zeros(len(tensor), bool)
    error, floor = np.full(len(tensor), np.inf), 1e-26 * (tensor**2).sum(axis=(1, 2))
    for _ in range(iterations):
        free, feeds = masks[0][active], masks[1][active]
        factors, new = _cp_sweep(tensor[active], result.take(active), free, feeds, nonnegative)
        result.put(active, factors)
        converged[active] = error[active] - new <= tolerance * new + floor[active]
        error[active] = new
        active = active[~converged[active]]
        if not active.size:
            break
    return result, converged


def _cp_sweep(
    tensor: Floats, factors: Factors, free: Bools, feeds: Bools, nonnegative: bool
) -> tuple[Factors, Floats]:
    """Solve for Φ and then for each factor matrix, in place. Also return the squared error."""
    c, s, phi = factors
    (count, signals, rank), n = c.shape, phi.shape[1]
    overlap = c[..., None] * c[:, :, None] + s[..., None] * s[:, :, None]
    normal, old = np.repeat(overlap.prod(axis=1), n, axis=0), phi.reshape(-1, rank)
    gradient = (tensor @ outer(c, s)).reshape(-1, rank) - apply(normal, old)
    phi += best_step(normal, gradient, feeds.reshape(-1, rank)).reshape(phi.shape)
    for i in range(signals):
        others = np.arange(signals) != i
        normal = overlap[:, others].prod(axis=1) * (phi.swapaxes(1, 2) @ phi)
        normal = np.repeat(normal, 2, axis=0)
        unfolded = tensor.reshape(count, n, 2**i, 2, -1).transpose(0, 3, 1, 2, 4)
        projected = unfolded.reshape(count, 2, n, -1) @ outer(c[:, others], s[:, others])[:, None]
        v = np.stack([c[:, i], s[:, i]], axis=1).reshape(-1, rank)
        gradient = (projected * phi[:, None]).sum(axis=2).reshape(-1, rank) - apply(normal, v)
        bounds = (-v, np.full(v.shape, np.inf)) if nonnegative else None
        v = v + best_step(normal, gradient, np.repeat(free[:, i], 2, axis=0), bounds)
        length = np.hypot(v[::2], v[1::2])
        np.divide(v[::2], length, out=c[:, i], where=length > 1e-100)
        np.divide(v[1::2], length, out=s[:, i], where=length > 1e-100)
        phi *= length[:, None]
        overlap[:, i] = c[:, i, :, None] * c[:, i, None] + s[:, i, :, None] * s[:, i, None]
    return factors, ((tensor - phi @ outer(c, s).swapaxes(1, 2)) ** 2).sum(axis=(1, 2))


def solve_full_tensor(
    problem: Problem, start: Factors, nonnegative: bool, iterations: int, tolerance: float
) -> tuple[Factors, Bools]:
    """Identify the full tensor, decompose it, and fit Φ to the data once more."""
    free = problem.free
    design = monomial_design(problem.z, problem.root, problem.linked)
    tensor = least_squares_tensor(design, problem.y)
    first = Factors(np.where(free, start.c, 1.0), np.where(free, start.s, 0.0), start.phi)
    found, converged = decompose(
        tensor, first, (free, problem.feeds), nonnegative, iterations, tolerance
    )
    c, s = np.where(free, found.c, start.c), np.where(free, found.s, start.s)
    return problem.with_best_phi(c, s)[0], converged
