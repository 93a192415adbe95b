"""Identify one model from one stretch of measurements (Schnelle 2026, chapter 4)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .checks import links, measurements, sample_weights, signal_names
from .forms import Norm, expand, normalize
from .models.base import MTIModel
from .models.cpn import CPNModel
from .models.dense import TensorModel
from .models.terms import Terms, stack_padded
from .solvers.batches import state_problems
from .solvers.pipeline import ITERATIONS, TOLERANCE, Method, Options, Solution, pose, solve
from .solvers.problem import Factors, Problem
from .solvers.quadratic import gram, variances
from .solvers.tensor import least_squares_tensor, monomial_design
from .structure.matrix import decompose_structure


@dataclass(frozen=True)
class Fit:
    """An identified CPN model, and what is needed to judge it.

    cost              (n,)  weighted sum of squared one-step errors
    samples           (n,)  steps that were free of gaps
    converged         (n,)
    influences        {state: {signal: parameter}} at the data's mean; see `MTIModel.influences`
    influence_errors  their standard errors, inf where the data do not determine them
    """

    model: CPNModel
    cost: Floats
    samples: Ints
    converged: Bools
    influences: dict[str, dict[str, float]]
    influence_errors: dict[str, dict[str, float]]
    _errors: Terms = field(repr=False)

    @property
    def uncertainty(self) -> Floats:
        """Standard errors of `model.parameters`: inf if not determined, 0 for a structural zero."""
        return self._errors.dense_parameters()


@dataclass(frozen=True)
class TensorFit:
    """An identified full tensor. `uncertainty` has its shape, and the rest is as in `Fit`.

    The solution is direct, so there is nothing to converge.
    """

    model: TensorModel
    cost: Floats
    samples: Ints
    uncertainty: Floats


class _Batch(NamedTuple):
    """Solved problems, with the states (B, n) and signals (B, P) of the model that they hold."""

    states: Ints
    signals: Ints
    linked: Bools
    solution: Solution


def identify(
    states: ArrayLike,
    inputs: ArrayLike | None = None,
    *,
    method: Method = "als",
    rank: int = 1,
    shared: bool = False,
    norm: Norm = 1,
    nonnegative: bool = False,
    weights: ArrayLike | None = None,
    structure: Any = None,
    start: MTIModel | None = None,
    starts: int = 1,
    seed: int = 0,
    iterations: int = ITERATIONS,
    tolerance: float = TOLERANCE,
    sample_time: float = 1.0,
    names: Sequence[str] | None = None,
) -> Fit:
    """Minimize Σₖ w(k+1) ‖x(k+1) − f(x(k), u(k))‖² over CPN models f (Problem 4-1.1).

    states, inputs  (T, n) and (T, m), best scaled to [0, 1]; NaN is a gap
    method          "als" (Algorithm 2), "nonlinear" (4-3-1) or "full_tensor" (4-2-1)
    rank            terms of each state; 1 gives the diagonal rank-n model
    shared          all states use the same `rank` terms: the rank-1 and rank-r models
    nonnegative     keep both parts of every factor ≥ 0; Φ may have either sign
    weights         (T,) or (T, n), for the prediction of each sample
    structure       Boolean (n, n + m), dense or scipy sparse; False is a structural zero
    start           a model to begin with; `starts` - 1 further starts are drawn from `seed`

    >>> x = 0.5 ** np.arange(9.0)[:, None]
    >>> identify(x, nonnegative=True).model.equations()
    ['x1(k+1) = 0.5 x1']
    """
    options = Options(method, rank, norm, nonnegative, starts, seed, iterations, tolerance)
    z, n = measurements(states, inputs)
    labels = signal_names(names, n, z.shape[1])
    weight = sample_weights(weights, (len(z), n))
    if start is not None and (start.n_states, len(start.names)) != (n, len(labels)):
        raise InputError(f"the start must have {n} states and {len(labels) - n} inputs: {start!r}")
    first = None if start is None else start._terms().in_norm(2)
    solver = _solve_shared if shared else _solve_diagonal
    batches = list(solver(z, weight, structure, first, options))

    cost, samples, converged = np.zeros(n), np.zeros(n, int), np.zeros(n, bool)
    influences: dict[str, dict[str, float]] = {name: {} for name in labels[:n]}
    errors: dict[str, dict[str, float]] = {name: {} for name in labels[:n]}
    for rows, signals, linked, (_, found, done, enough) in batches:
        cost[rows], samples[rows], converged[rows] = found.cost, found.samples, done[:, None]
        if not enough.all():
            worst = min(rows[~enough].ravel(), key=samples.__getitem__)
            raise InputError(
                f"too little data: {labels[worst]} has {samples[worst]} steps without a gap, "
                "and needs more than its model has parameters"
            )
        for b, j in np.ndindex(rows.shape):
            slots = np.flatnonzero(linked[b, j])
            slots = slots[np.argsort(signals[b, slots])]
            keys = [labels[i] for i in signals[b, slots]]
            for table, values in ((influences, found.influences), (errors, found.influence_errors)):
                table[labels[rows[b, j]]].update(
                    zip(keys, values[b, j, slots].tolist(), strict=True)
                )
    terms, spread = _assemble(batches, n, len(labels), norm)
    model = CPNModel._build(terms, sample_time, labels)
    return Fit(model, cost, samples, converged, influences, errors, spread)


def _solve_diagonal(
    z: Floats, weights: Floats, structure: Any, start: Terms | None, options: Options
) -> Iterator[_Batch]:
    for _, states, signals, problem in state_problems(z[None], weights[None], structure, options):
        first = None
        if start is not None:
            own_terms = [start.columns[start.rows == state] for state in states]
            first = _start_factors(start, own_terms, signals, options)
        yield _solved(states[:, None], signals, problem, first, options)


def _solve_shared(
    z: Floats, weights: Floats, structure: Any, start: Terms | None, options: Options
) -> Iterator[_Batch]:
    (length, size), n, rank = z.shape, weights.shape[1], options.rank
    options.batch_size(size, n, length - 1)  # refuses a bad size
    free, feeds = np.ones((size, rank), bool), np.ones((n, rank), bool)
    if structure is not None:
        free, feeds = _patterns(structure, (n, size), rank)
    problem = pose(z.T[None, :, :-1], z.T[None, :n, 1:], weights.T[:, 1:], free[None], feeds[None])
    signals = np.arange(size)[None]
    first = None
    if start is not None:
        first = _start_factors(start, [np.arange(len(start.signals))], signals, options)
    yield _solved(np.arange(n)[None], signals, problem, first, options)


def _solved(
    states: Ints, signals: Ints, problem: Problem, start: Factors | None, options: Options
) -> _Batch:
    return _Batch(states, signals, problem.linked, solve(problem, options, start))


def _patterns(structure: Any, shape: tuple[int, int], rank: int) -> tuple[Bools, Bools]:
    """Deal the patterns of the Boolean decomposition out to the terms, in turn."""
    unlinked = np.array([not row.size for row in links(structure, shape)])
    feeds, free = (part.toarray() for part in decompose_structure(structure))
    if unlinked.any():
        feeds, free = np.c_[feeds, np.ones(shape[0], bool)], np.r_[free, [np.zeros(shape[1], bool)]]
    if rank < len(free):
        raise InputError(f"this structure needs a shared rank of at least {len(free)}, not {rank}")
    turn = np.arange(rank) % len(free)
    return free[turn].T, feeds[:, turn]


def _start_factors(start: Terms, chosen: list[Ints], signals: Ints, options: Options) -> Factors:
    """Gather each problem's terms from a 2-norm model. Terms that it lacks are drawn."""
    if (most := max(map(len, chosen))) > options.rank:
        raise InputError(f"the start has {most} terms where the rank is {options.rank}")
    drawn = np.random.default_rng(options.seed).uniform(0, 1, (signals.shape[1], options.rank))
    angles = np.repeat(drawn[None] / signals.shape[1], len(signals), axis=0)
    for b, terms in enumerate(chosen):
        for r, term in enumerate(terms):
            known = dict(start.factors(term))
            angles[b, :, r] = [known.get(i, 0.0) for i in signals[b].tolist()]
    return Factors(*expand(angles, 2), np.zeros((len(signals), 1, options.rank)))


def _assemble(batches: list[_Batch], n: int, size: int, norm: Norm) -> tuple[Terms, Terms]:
    """Return the model's terms in the order of their states, and their standard errors."""
    signals, parameters, errors, rows, columns, gains, places = [], [], [], [], [], [], []
    for batch in batches:
        c, s, phi = batch.solution.factors
        _, width, rank = c.shape
        values, lengths = normalize(c, s, norm)
        place = batch.states[:, :1] * rank + np.arange(rank)
        b, j, r = np.nonzero(phi)
        signals.append(np.repeat(batch.signals, rank, axis=0))
        parameters.append(values.swapaxes(1, 2).reshape(-1, width))
        errors.append(batch.solution.quality.errors.swapaxes(1, 2).reshape(-1, width))
        rows.append(batch.states[b, j])
        columns.append(place[b, r])
        gains.append(phi[b, j, r] * lengths.prod(axis=1)[b, r])
        places.append(place.ravel())
    width, order = max(part.shape[1] for part in signals), np.argsort(np.concatenate(places))
    terms = Terms(
        stack_padded(signals, width)[order].astype(int),
        stack_padded(parameters, width)[order],
        np.concatenate(rows),
        np.concatenate(columns),
        np.concatenate(gains),
        n,
        size,
        norm,
    )
    return terms, terms._replace(parameters=stack_padded(errors, width)[order])


def identify_tensor(
    states: ArrayLike,
    inputs: ArrayLike | None = None,
    *,
    weights: ArrayLike | None = None,
    structure: Any = None,
    sample_time: float = 1.0,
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
    weight, own = sample_weights(weights, (length, n)), np.eye(n, dtype=bool)[None]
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
    model = TensorModel(tensor.reshape(shape), sample_time=sample_time, names=labels)
    return TensorFit(model, cost, samples, np.where(allowed, errors, 0.0).reshape(shape))
