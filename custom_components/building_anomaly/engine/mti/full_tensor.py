"""Identify the full tensor by linear least squares (Schnelle 2026, 4-2-1)."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints
from ..errors import InputError
from .checks import links, measurements, sample_weights, signal_names
from .models.dense import TensorModel
from .solvers.pipeline import Options, pose
from .solvers.quadratic import gram, variances
from .solvers.tensor import least_squares_tensor, monomial_design


@dataclass(frozen=True)
class TensorFit:
    """An identified full tensor. `uncertainty` has its shape, and the rest is as in `Fit`.

    The solution is direct, so there is nothing to converge.
    """

    model: TensorModel
    cost: Floats
    samples: Ints
    uncertainty: Floats


def identify_tensor(
    states: ArrayLike,
    inputs: ArrayLike | None = None,
    *,
    weights: ArrayLike | None = None,
    structure: Any = None,
    sample_time: float | None = 1.0,
    names: Sequence[str] | None = None,
) -> TensorFit:
    """Solve min ‖X − M Fᵀ‖ for the full tensor (4-4 to 4-8), with arguments as in `identify`.

    Where the data leave coefficients open, the solution is the one of least norm.
    """
    z, n = measurements(states, inputs)
    length, size = z.shape
    labels = signal_names(names, n, size)
    Options("full_tensor", 1, 1, False).batch_size(size, n, length - 1)  # refuses a bad size
    used = np.zeros((1, n, size), bool)
    for j, row in enumerate(links(structure, (n, size))):
        used[0, j, row] = True
    weight, own = sample_weights(weights, (length, n), states), np.eye(n, dtype=bool)[None]
    problem = pose(z.T[None, :, :-1], z.T[None, :n, 1:], weight.T[:, 1:], used.swapaxes(1, 2), own)
    samples, unknowns = (problem.root[0] > 0).sum(axis=1), 2 ** used[0].sum(axis=1)
    if (short := samples < unknowns).any():
        j = int(short.argmax())
        raise InputError(
            f"too little data: {labels[j]} has {samples[j]} steps without a gap, "
            f"and its tensor has {unknowns[j]} coefficients"
        )
    design = monomial_design(problem.z, problem.root, used)
    tensor = least_squares_tensor(design, problem.y)[0]
    cost = ((problem.y[0] - np.einsum("jq,jqk->jk", tensor, design[0])) ** 2).sum(axis=1)
    variance = np.vstack([variances(gram(rows[None])) for rows in design[0]])
    known = np.isfinite(variance) & (samples > unknowns)[:, None]
    noise = cost / np.maximum(samples - unknowns, 1)
    errors = np.where(known, np.sqrt(np.where(known, variance, 0.0) * noise[:, None]), np.inf)
    allowed = monomial_design(np.ones((1, size, 1)), np.ones((1, n, 1)), used)[0, ..., 0] > 0
    shape = (n, *[2] * size)
    if sample_time is None:
        tensor[np.arange(n), 2 ** (size - 1 - np.arange(n))] -= 1
    model = TensorModel(tensor.reshape(shape), sample_time=sample_time, names=labels)
    return TensorFit(model, cost, samples, np.where(allowed, errors, 0.0).reshape(shape))
