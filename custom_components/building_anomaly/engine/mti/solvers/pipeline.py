"""From samples to assessed models: gaps, starts, the prior and the choice of method."""

from dataclasses import dataclass
from typing import Literal, NamedTuple, get_args

import numpy as np

from ...arrays import Bools, Floats
from ...errors import InputError
from ..forms import Norm, check_norm
from .als import solve_als
from .nonlinear import solve_nonlinear
from .problem import Factors, Problem, squares
from .quality import Quality, assess, count_unknowns
from .tensor import check_tensor_size, solve_full_tensor

Method = Literal["als", "nonlinear", "full_tensor"]
Objective = Literal["one_step", "simulation"]
SOLVERS = {"als": solve_als, "nonlinear": solve_nonlinear, "full_tensor": solve_full_tensor}
ITERATIONS = 300
TOLERANCE = 1e-8
# Numbers in the largest array of one batch: few enough for the cache, many enough for numpy.
BATCH_NUMBERS = 400_000
MAX_NUMBERS = 30_000_000


@dataclass(frozen=True)
class Options:
    """How to identify. See `identify`."""

    method: Method
    rank: int
    norm: Norm
    nonnegative: bool
    starts: int = 1
    seed: int = 0
    iterations: int = ITERATIONS
    tolerance: float = TOLERANCE
    objective: Objective = "one_step"

    def __post_init__(self) -> None:
        check_norm(self.norm)
        if self.method not in SOLVERS:
            raise InputError(f"the method must be one of {', '.join(SOLVERS)}, not {self.method!r}")
        if self.objective not in get_args(Objective):
            raise InputError(
                f"the objective must be one_step or simulation, not {self.objective!r}"
            )
        for name, least in (("rank", 1), ("starts", 1), ("iterations", 1), ("seed", 0)):
            value = getattr(self, name)
            if not isinstance(value, int | np.integer) or value < least:
                raise InputError(f"'{name}' must be a whole number from {least} up, not {value!r}")
        if not self.tolerance >= 0:
            raise InputError(f"the tolerance cannot be {self.tolerance}")

    def batch_size(self, signals: int, states: int, samples: int, rank: int = 0) -> int:
        """Return how many problems to solve at once, or refuse their size or their `rank`."""
        if samples < 1:
            raise InputError("too little data: identification needs at least two samples in a row")
        unknowns = (signals + states) * (rank or self.rank)
        numbers = unknowns * max(states * samples, unknowns)
        if self.method == "full_tensor":
            check_tensor_size(signals, samples)
            numbers = max(numbers, 2**signals * states * samples)
        if numbers > MAX_NUMBERS:
            raise InputError(
                f"rank {self.rank} with {signals} signals and {states * samples} samples is too "
                "large to identify in one piece: lower the rank, or "
                + ("use the one-step objective" if rank else "give a structure")
            )
        return max(1, BATCH_NUMBERS // numbers)


class Solution(NamedTuple):
    """B models. Where there were not `enough` (B,) samples, nothing else has a meaning."""

    factors: Factors
    quality: Quality
    converged: Bools
    enough: Bools


def pose(z: Floats, y: Floats, weights: Floats, free: Bools, feeds: Bools) -> Problem:
    """Give weight 0 to each equation with a gap in its next state or in a signal that it uses."""
    gaps = ~np.isfinite(z)
    usable = np.isfinite(y)
    if gaps.any():
        used = feeds @ free.swapaxes(1, 2)
        usable &= ~(used @ gaps)
        z = np.where(gaps, 0.0, z)
    root = np.where(usable, np.sqrt(weights), 0.0)
    return Problem(z, np.where(usable, y, 0.0) * root, root, free, feeds)


def solve(
    problem: Problem,
    options: Options,
    start: Factors | None = None,
    prior: tuple[Factors, Floats] | None = None,
) -> Solution:
    """Identify a batch. `prior` holds models and how many samples (B, n) they are worth."""
    samples = (problem.root > 0).sum(axis=2)
    enough = (samples.sum(axis=1) > count_unknowns(problem)) & samples.all(axis=1)
    data = problem if prior is None else with_prior(problem, *prior)
    if not enough.all():
        data = data._replace(y=data.y * enough[:, None, None])
    data, level = hold_constant_signals(data)

    def run(first: Factors) -> tuple[Factors, Bools]:
        return SOLVERS[options.method](
            data, first, options.nonnegative, options.iterations, options.tolerance
        )

    random = np.random.default_rng(options.seed)
    factors, converged = run(_first_start(data, problem.free, level, start, options, random))
    for _ in range(1, options.starts):
        c, s = _random_factors(data, options, random)
        c, s = np.where(data.free, c, factors.c), np.where(data.free, s, factors.s)
        other, other_converged = run(data.with_best_phi(c, s)[0])
        better = squares(data.residual(other)) < (1 - 1e-6) * squares(data.residual(factors))
        factors.put(better, other.take(better))
        converged[better] = other_converged[better]
    return Solution(factors, assess(problem, factors, options.norm), converged & enough, enough)


def with_prior(problem: Problem, prior: Factors, worth: Floats) -> Problem:
    """Append samples of the prior model, so that its pull is a distance between functions.

    They form a folded Hadamard design with the mean and covariance of the uniform unit cube.
    """
    count, signals, _ = problem.z.shape
    hadamard: Floats = np.ones((1, 1))  # as in `scipy.linalg`, whose import takes memory
    while len(hadamard) < signals:
        hadamard = np.kron(hadamard, [[1, 1], [1, -1]])
    points = 0.5 + np.hstack([hadamard, -hadamard])[:signals] / np.sqrt(12)
    z = np.broadcast_to(points, (count, *points.shape))
    y = prior.predict(z)
    root = np.broadcast_to(np.sqrt(worth / points.shape[1])[..., None], y.shape)
    return problem._replace(
        z=np.concatenate([problem.z, z], axis=2),
        y=np.concatenate([problem.y, y * root], axis=2),
        root=np.concatenate([problem.root, root], axis=2),
    )


def hold_constant_signals(problem: Problem) -> tuple[Problem, Floats]:
    """Fix the factors of constant signals, which Φ would trade against (3-1-4).

    Also returns one sample (B, P, 1) of every signal.
    """
    usable = problem.root.any(axis=1, keepdims=True)
    level = np.take_along_axis(problem.z, usable.argmax(axis=2, keepdims=True), axis=2)
    moves = ((np.abs(problem.z - level) > 1e-9 * np.abs(level)) & usable).any(axis=2)
    return problem._replace(free=problem.free & moves[..., None]), level


def _random_factors(
    problem: Problem, options: Options, random: np.random.Generator
) -> tuple[Floats, Floats]:
    """Draw one set of factors for the whole batch, so that no problem depends on its place."""
    _, signals, rank = problem.free.shape
    angles = random.uniform(0 if options.nonnegative else -0.5, 1, (signals, rank)) * np.pi / 2
    # A product of many steep factors is a spike that fits one sample and nothing else.
    angles *= min(1, 4 / signals)
    return np.where(problem.free, np.cos(angles), 1.0), np.where(problem.free, np.sin(angles), 0.0)


def _first_start(
    problem: Problem,
    allowed: Bools,
    level: Floats,
    given: Factors | None,
    options: Options,
    random: np.random.Generator,
) -> Factors:
    """Start from the given terms, or from a constant, and draw the remaining terms."""
    shape = problem.free.shape
    c, s = np.ones(shape), np.zeros(shape)
    known = 1 if given is None else given.c.shape[2]
    if given is not None:
        c[..., :known], s[..., :known] = given.c, given.s
        if options.nonnegative:
            # Move to the nearer end of the quadrant: angles are periodic in π.
            outside, steep = c * s < 0, np.abs(s) > np.abs(c)
            c, s = np.where(outside, ~steep, np.abs(c)), np.where(outside, steep, np.abs(s))
        # A fixed factor that is zero throughout would silence its whole term.
        reset = ~allowed | (~problem.free & (np.abs(c + s * level) < 1e-6))
        c, s = np.where(reset, 1.0, c), np.where(reset, 0.0, s)
    if known == shape[2]:
        return problem.with_best_phi(c, s)[0]
    if known == 1:
        # Growing the best single term keeps a higher rank from ending up worse than rank 1.
        single = problem._replace(free=problem.free[..., :1], feeds=problem.feeds[..., :1])
        first = single.with_best_phi(c[..., :1], s[..., :1])[0]
        first = solve_als(single, first, options.nonnegative, ITERATIONS, TOLERANCE)[0]
        c[..., :1], s[..., :1] = first.c, first.s
    drawn_c, drawn_s = _random_factors(problem, options, random)
    c[..., known:], s[..., known:] = drawn_c[..., known:], drawn_s[..., known:]
    return problem.with_best_phi(c, s)[0]
