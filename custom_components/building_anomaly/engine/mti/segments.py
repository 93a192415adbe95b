"""One model for each window and state: the parameters that anomaly detection classifies."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .checks import (
    broadcast,
    check_parameters,
    measurements,
    numbers,
    sample_weights,
    signal_names,
)
from .forms import Norm, expand, normalize
from .models.cpn import CPNModel
from .solvers.batches import joint_masks, joint_problem, state_problems
from .solvers.pipeline import Method, Objective, Options, Solution, solve
from .solvers.problem import Factors, Problem
from .solvers.simulation import Runs, solve_simulation


@dataclass(frozen=True)
class WindowFits:
    """The diagonal rank-n models xⱼ(k+1) = λⱼ ∏ᵢ (1 − |hⱼᵢ| + hⱼᵢ zᵢ(k)) of W windows.

    parameters   (W, n, n + m)  h, or θ in the 2-norm; NaN where there are too few samples
    gains        (W, n)         λ
    uncertainty  (W, n, n + m)  standard errors: inf if not determined, 0 for a structural zero
    cost         (W, n)         weighted sum of squared errors, of one step or of the simulation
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
    _factors: Factors = field(repr=False)

    def model(
        self, window: int, *, sample_time: float = 1.0, names: Sequence[str] | None = None
    ) -> CPNModel:
        """Return the model that was identified in one window, with all of its terms."""
        count, n, size = self.parameters.shape
        if not (isinstance(window, int | np.integer) and -count <= window < count):
            raise InputError(f"there are {count} windows, and none is number {window!r}")
        if sample_time is None:
            raise InputError("a window's model is in discrete time, and needs a sample time")
        if (lacking := np.isnan(self.gains[window])).any():
            name = signal_names(names, n, size)[lacking.argmax()]
            raise InputError(f"window {window} has too little data for a model of {name}")
        c, s, phi = (part[window] for part in self._factors)
        parameters, lengths = normalize(c, s, self.norm)
        phi = phi * lengths.prod(axis=0)
        return CPNModel(parameters, phi, norm=self.norm, sample_time=sample_time, names=names)


def cut_windows(signals: ArrayLike, length: int, stride: int | None = None) -> Floats:
    """Return the whole windows (W, length, …) of (T, …) that begin every `stride` samples (5-1-1).

    By default they follow each other. A stride of 1 is the moving horizon.
    """
    array, stride = numbers(signals, "signals"), length if stride is None else stride
    for name, value in (("length", length), ("stride", stride)):
        if not isinstance(value, int | np.integer) or value < 1:
            raise InputError(f"'{name}' must be a whole number from 1 up, not {value!r}")
    if not array.ndim or len(array) < length:
        raise InputError(f"too little data: the shape {array.shape} has no {length} samples")
    return array[np.arange(0, len(array) - length + 1, stride)[:, None] + np.arange(length)]


def identify_windows(
    states: ArrayLike,
    inputs: ArrayLike | None = None,
    *,
    objective: Objective = "one_step",
    method: Method = "als",
    rank: int = 1,
    shared: bool = False,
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

    `states` is (W, T, n) and `inputs` (W, T, m), best scaled to [0, 1]. NaN is a gap. Windows of
    unequal length come as lists. The result is deterministic, and no window depends on another.

    `start` holds parameters, and `prior` the parameters and gains of a reference model, for all
    windows or for each. The prior is also the default start. It counts as `shrinkage` further
    samples spread over the unit cube, which enter neither `cost` nor `uncertainty`.
    The other options are those of `identify`.
    """
    options = Options(method, rank, norm, nonnegative, starts, seed, objective=objective)
    if rank > 1:
        # Several terms go on trading places long after the function they add up to has settled.
        options = replace(options, iterations=100, tolerance=1e-5)
    z, n = measurements(states, inputs, windows=True)
    count, _, signals = z.shape
    shape = (count, n, signals)
    weight = sample_weights(weights, (*z.shape[:2], n), states)
    if not 0 <= shrinkage < np.inf:
        raise InputError(f"the shrinkage must be 0 or more, not {shrinkage}")
    if shrinkage and prior is None:
        raise InputError("shrinkage needs a prior model to shrink toward")
    if shared and start is not None:
        raise InputError("a start holds each state's own parameters, so it cannot be shared")
    first = None if start is None else _parameters(start, shape, norm, "start")
    usual = None
    if prior is not None:
        parameters = _parameters(prior[0], shape, norm, "prior's parameters")
        gains = broadcast(prior[1], shape[:2], "prior's gains")
        known = np.isfinite(gains) & np.isfinite(parameters).all(axis=2)
        first = parameters if first is None else first
        usual = _Prior(parameters, gains, shrinkage * known, norm) if shrinkage else None

    terms = rank if shared else n * rank
    factors = (count, signals, terms)
    fits = WindowFits(
        parameters=np.zeros(shape),
        gains=np.zeros(shape[:2]),
        uncertainty=np.zeros(shape),
        cost=np.zeros(shape[:2]),
        samples=np.zeros(shape[:2], int),
        converged=np.zeros(shape[:2], bool),
        norm=norm,
        _factors=Factors(np.ones(factors), np.zeros(factors), np.zeros((count, n, terms))),
    )
    simulated = objective == "simulation"
    size = 0
    if shared or simulated:
        size = options.batch_size(signals, n, z.shape[1] - 1, terms * simulated)
    if not shared:
        _fit_states(fits, state_problems(z, weight, structure, options), options, first, usual)
    for low in range(0, count, size) if size else ():
        rows = np.arange(low, min(low + size, count))
        masks = joint_masks(structure, (len(rows), n, signals), rank, shared)
        data, pull = (z[rows].swapaxes(1, 2), weight[rows].swapaxes(1, 2)), usual and usual.of(rows)
        if shared:
            problem = joint_problem(*data, *masks)
            _enter(fits, rows, problem, solve(problem, options, None, pull))
        if simulated:
            runs = Runs.pose(*data, *masks)
            _enter(
                fits,
                rows,
                runs.problem,
                solve_simulation(runs, fits._factors.take(rows), options, pull),
            )
    return fits


class _Prior(NamedTuple):
    """Rank-1 models (W, n, n + m), their gains (W, n), and how many samples each is worth."""

    parameters: Floats
    gains: Floats
    worth: Floats
    norm: Norm

    def of(self, windows: Ints) -> tuple[Factors, Floats]:
        """Return the prior of all states together."""
        c, s = expand(np.nan_to_num(self.parameters[windows]).swapaxes(1, 2), self.norm)
        phi = np.nan_to_num(self.gains[windows])[:, None] * np.eye(c.shape[2])
        return Factors(c, s, phi), self.worth[windows]


def _fit_states(
    fits: WindowFits,
    batches: Iterator[tuple[Ints, Ints, Ints, Problem]],
    options: Options,
    first: Floats | None,
    prior: _Prior | None,
) -> None:
    """Fill `fits` with models in which each state has terms of its own."""
    for window, state, columns, problem in batches:
        pair, cells = (window, state), (window[:, None], state[:, None], columns)
        warm = None if first is None else _rank_one(first[cells], np.ones(len(state)), fits.norm)
        pull = None
        if prior:
            model = _rank_one(prior.parameters[cells], prior.gains[pair], fits.norm)
            pull = model, prior.worth[pair][:, None]
        (c, s, phi), found, converged, enough = solve(problem, options, warm, pull)
        fits.parameters[cells] = found.influences[:, 0]
        fits.parameters[window[~enough], state[~enough]] = np.nan
        errors = np.where(enough[:, None], found.influence_errors[:, 0], np.inf)
        fits.uncertainty[cells] = np.where(problem.free[..., 0], errors, 0.0)
        fits.gains[pair] = np.where(enough, found.gains[:, 0], np.nan)
        fits.cost[pair] = np.where(enough, found.cost[:, 0], np.nan)
        fits.samples[pair], fits.converged[pair] = found.samples[:, 0], converged
        terms = state[:, None] * options.rank + np.arange(options.rank)
        places = window[:, None, None], columns[..., None], terms[:, None]
        fits._factors.c[places], fits._factors.s[places] = c, s
        fits._factors.phi[window[:, None], state[:, None], terms] = phi[:, 0]


def _enter(fits: WindowFits, windows: Ints, problem: Problem, solution: Solution) -> None:
    """Fill some windows of `fits` with models of all states together."""
    factors, found, converged, enough = solution
    known, linked = enough[:, None], problem.linked
    fits.parameters[windows] = np.where(known[..., None], found.influences * linked, np.nan)
    errors = np.where(known[..., None], found.influence_errors, np.inf)
    fits.uncertainty[windows] = np.where(linked, errors, 0.0)
    fits.gains[windows] = np.where(known, found.gains, np.nan)
    fits.cost[windows] = np.where(known, found.cost, np.nan)
    fits.samples[windows], fits.converged[windows] = found.samples, converged[:, None]
    fits._factors.put(windows, factors)


def _parameters(value: ArrayLike, shape: tuple[int, ...], norm: Norm, what: str) -> Floats:
    parameters = broadcast(value, shape, what)
    check_parameters(parameters, norm, what)
    return parameters


def _rank_one(parameters: Floats, gains: Floats, norm: Norm) -> Factors:
    c, s = expand(np.nan_to_num(parameters)[..., None], norm)
    length = np.hypot(c, s)
    phi = np.nan_to_num(gains)[:, None] * length.prod(axis=1)
    return Factors(c / length, s / length, phi[:, None])
