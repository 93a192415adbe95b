"""One model for each window and state: the parameters that anomaly detection classifies."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .checks import broadcast, check_parameters, measurements, sample_weights
from .forms import Norm, expand
from .solvers.batches import state_problems
from .solvers.pipeline import Method, Options, solve
from .solvers.problem import Factors


@dataclass(frozen=True)
class WindowFits:
    """The diagonal rank-n models xⱼ(k+1) = λⱼ ∏ᵢ (1 − |hⱼᵢ| + hⱼᵢ zᵢ(k)) of W windows.

    parameters   (W, n, n + m)  h, or θ in the 2-norm; NaN where there are too few samples
    gains        (W, n)         λ
    uncertainty  (W, n, n + m)  standard errors: inf if not determined, 0 for a structural zero
    cost         (W, n)         weighted sum of squared one-step errors
    samples      (W, n)         steps that were free of gaps
    converged    (W, n)

    Above rank 1, `parameters` and `gains` describe the rank-1 model that has the identified
    model's value and slopes at the window's mean, and `cost` is that of the identified model.
    """

    parameters: Floats
    gains: Floats
    uncertainty: Floats
    cost: Floats
    samples: Ints
    converged: Bools
    norm: Norm


def identify_windows(
    states: ArrayLike,
    inputs: ArrayLike | None = None,
    *,
    method: Method = "als",
    rank: int = 1,
    norm: Norm = 1,
    nonnegative: bool = False,
    weights: ArrayLike | None = None,
    structure: Any = None,
    start: ArrayLike | None = None,
    prior: tuple[ArrayLike, ArrayLike] | None = None,
    shrinkage: float = 0.0,
    starts: int = 1,
    seed: int = 0,
) -> WindowFits:
    """Identify every state in every window (Schnelle 2026, 4-3-2 and 5-1-1).

    `states` is (W, T, n) and `inputs` (W, T, m), best scaled to [0, 1]. NaN is a gap, or the
    padding of a shorter window. The result is deterministic, and no window depends on another.

    `start` holds parameters, and `prior` the parameters and gains of a reference model, for all
    windows or for each. The prior is also the default start. It counts as `shrinkage` further
    samples spread over the unit cube, which enter neither `cost` nor `uncertainty`.
    The other options are those of `identify`.
    """
    options = Options(method, rank, norm, nonnegative, starts, seed)
    if rank > 1:
        # Several terms go on trading places long after the function they add up to has settled.
        options = replace(options, iterations=100, tolerance=1e-5)
    z, n = measurements(states, inputs, windows=True)
    count, _, signals = z.shape
    shape = (count, n, signals)
    weight = sample_weights(weights, (*z.shape[:2], n))
    if not 0 <= shrinkage < np.inf:
        raise InputError(f"the shrinkage must be 0 or more, not {shrinkage}")
    if shrinkage and prior is None:
        raise InputError("shrinkage needs a prior model to shrink toward")
    first = None if start is None else _parameters(start, shape, norm, "start")
    if prior is not None:
        prior_parameters = _parameters(prior[0], shape, norm, "prior's parameters")
        prior_gains = broadcast(prior[1], shape[:2], "prior's gains")
        known = np.isfinite(prior_gains) & np.isfinite(prior_parameters).all(axis=2)
        first = prior_parameters if first is None else first

    fits = WindowFits(
        parameters=np.zeros(shape),
        gains=np.zeros(shape[:2]),
        uncertainty=np.zeros(shape),
        cost=np.zeros(shape[:2]),
        samples=np.zeros(shape[:2], int),
        converged=np.zeros(shape[:2], bool),
        norm=norm,
    )
    for window, state, columns, problem in state_problems(z, weight, structure, options):
        pair, cells = (window, state), (window[:, None], state[:, None], columns)
        warm = None if first is None else _rank_one(first[cells], np.ones(len(state)), norm)
        pull = None
        if shrinkage:
            model = _rank_one(prior_parameters[cells], prior_gains[pair], norm)
            pull = model, shrinkage * known[pair]
        _, found, converged, enough = solve(problem, options, warm, pull)
        fits.parameters[cells] = found.influences[:, 0]
        fits.parameters[window[~enough], state[~enough]] = np.nan
        errors = np.where(enough[:, None], found.influence_errors[:, 0], np.inf)
        fits.uncertainty[cells] = np.where(problem.free[..., 0], errors, 0.0)
        fits.gains[pair] = np.where(enough, found.gains[:, 0], np.nan)
        fits.cost[pair] = np.where(enough, found.cost[:, 0], np.nan)
        fits.samples[pair], fits.converged[pair] = found.samples[:, 0], converged
    return fits


def _parameters(value: ArrayLike, shape: tuple[int, ...], norm: Norm, what: str) -> Floats:
    parameters = broadcast(value, shape, what)
    check_parameters(parameters, norm, what)
    return parameters


def _rank_one(parameters: Floats, gains: Floats, norm: Norm) -> Factors:
    c, s = expand(np.nan_to_num(parameters)[..., None], norm)
    length = np.hypot(c, s)
    phi = np.nan_to_num(gains)[:, None] * length.prod(axis=1)
    return Factors(c / length, s / length, phi[:, None])
