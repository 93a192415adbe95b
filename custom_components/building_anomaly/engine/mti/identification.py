"""Identify one model from one stretch of measurements (Schnelle 2026, chapter 4)."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .checks import measurements, sample_weights, signal_names
from .forms import Norm, expand, normalize
from .models.base import MTIModel
from .models.cpn import CPNModel
from .models.terms import Terms, stack_padded
from .solvers.batches import joint_masks, joint_problem, state_problems
from .solvers.pipeline import (
    ITERATIONS,
    TOLERANCE,
    Method,
    Objective,
    Options,
    Solution,
    solve,
)
from .solvers.problem import Factors
from .solvers.simulation import Runs, solve_simulation


@dataclass(frozen=True)
class Fit:
    """An identified CPN model, and what is needed to judge it.

    cost              (n,)  weighted sum of squared errors, of one step or of the simulation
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


class _Batch(NamedTuple):
    """Solved problems, with the states (B, n) and signals (B, P) of the model that they hold."""

    states: Ints
    signals: Ints
    linked: Bools
    solution: Solution


class _Task(NamedTuple):
    """The signals (T, n + m), the weights (T, n), and what else all of a model's problems share."""

    z: Floats
    weights: Floats
    structure: Any
    options: Options


def identify(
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
    start: MTIModel | None = None,
    starts: int = 1,
    seed: int = 0,
    iterations: int = ITERATIONS,
    tolerance: float = TOLERANCE,
    sample_time: float | None = 1.0,
    names: Sequence[str] | None = None,
) -> Fit:
    """Minimize Σₖ w(k+1) ‖x(k+1) − f(x(k), u(k))‖² over CPN models f (Problem 4-1.1).

    states, inputs  (T, n) and (T, m), best scaled to [0, 1]; NaN is a gap. One signal may be
                    (T,), and several experiments are lists of such arrays
    objective       "simulation" goes on to minimize the error of a free simulation (Figure 4-1)
    method          "als" (Algorithm 2), "nonlinear" (4-3-1) or "full_tensor" (4-2-1)
    rank            terms of each state; 1 gives the diagonal rank-n model
    shared          all states use the same `rank` terms: the rank-1 and rank-r models
    nonnegative     keep both parts of every factor ≥ 0; Φ may have either sign
    weights         (T,) or (T, n), for the prediction of each sample
    structure       Boolean (n, n + m), dense or scipy sparse; False is a structural zero
    start           a model to begin with; `starts` - 1 further starts are drawn from `seed`
    sample_time     None gives dx/dt = f − x, in which the unit of time is one sample

    >>> x = 0.5 ** np.arange(9.0)[:, None]
    >>> identify(x, nonnegative=True).model.equations()
    ['x1(k+1) = 0.5 x1']
    """
    options = Options(
        method, rank, norm, nonnegative, starts, seed, iterations, tolerance, objective
    )
    z, n = measurements(states, inputs)
    labels = signal_names(names, n, z.shape[1])
    weight = sample_weights(weights, (len(z), n), states)
    if start is not None and (start.n_states, len(start.names)) != (n, len(labels)):
        raise InputError(f"the start must have {n} states and {len(labels) - n} inputs: {start!r}")
    first = None if start is None else start._terms().in_norm(2)
    if objective == "simulation":  # a bad size is refused before any work is done
        options.batch_size(len(labels), n, len(z) - 1, rank if shared else n * rank)
    task = _Task(z, weight, structure, options)
    batches = list((_solve_shared if shared else _solve_diagonal)(task, first))
    if objective == "simulation":
        batches = [_solve_simulated(task, _assemble(batches, n, len(labels), 2)[0], shared)]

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
    if sample_time is None:
        terms, spread = terms.less_states(), spread.less_states()
        spread.parameters[-n:] = 0
    model = CPNModel._build(terms, sample_time, labels)
    return Fit(model, cost, samples, converged, influences, errors, spread)


def _solve_diagonal(task: _Task, start: Terms | None) -> Iterator[_Batch]:
    z, weights, structure, options = task
    for _, states, signals, problem in state_problems(z[None], weights[None], structure, options):
        first = None
        if start is not None:
            own_terms = [start.columns[start.rows == state] for state in states]
            first = _start_factors(start, own_terms, signals, options)
        solution = solve(problem, options, first)
        yield _Batch(states[:, None], signals, problem.linked, solution)


def _solve_shared(task: _Task, start: Terms | None) -> Iterator[_Batch]:
    z, weights, structure, options = task
    (length, size), n = z.shape, weights.shape[1]
    options.batch_size(size, n, length - 1)  # refuses a bad size
    masks = joint_masks(structure, (1, n, size), options.rank, shared=True)
    problem = joint_problem(z.T[None], weights.T[None], *masks)
    states, signals, first = np.arange(n)[None], np.arange(size)[None], None
    if start is not None:
        first = _start_factors(start, [np.arange(len(start.signals))], signals, options)
    solution = solve(problem, options, first)
    yield _Batch(states, signals, problem.linked, solution)


def _solve_simulated(task: _Task, start: Terms, shared: bool) -> _Batch:
    z, weights, structure, options = task
    n, size = weights.shape[1], z.shape[1]
    masks = joint_masks(structure, (1, n, size), options.rank, shared)
    runs = Runs.pose(z.T[None], weights.T[None], *masks)
    first = Factors(*expand(start.dense_parameters()[None], 2), start.dense_phi()[None])
    states, signals = np.arange(n)[None], np.arange(size)[None]
    solution = solve_simulation(runs, first, options)
    return _Batch(states, signals, runs.problem.linked, solution)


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
