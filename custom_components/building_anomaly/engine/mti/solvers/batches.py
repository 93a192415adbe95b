"""Pose batches of problems: of one state each, or of all states together."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...arrays import Bools, Floats, Ints
from ...errors import InputError
from ..checks import links
from ..structure.matrix import decompose_structure
from .pipeline import Options, pose
from .problem import Problem


def state_problems(
    z: Floats, weights: Floats, structure: Any, options: Options
) -> Iterator[tuple[Ints, Ints, Ints, Problem]]:
    """Split (W, T, n + m) into batches of one-state problems that hold only the linked signals.

    Yields each problem's window (B,), state (B,) and signals (B, P), and the batch.
    """
    count, length, signals = z.shape
    n = weights.shape[2]
    linked = links(structure, (n, signals))
    groups = defaultdict(list)
    for j, row in enumerate(linked):
        groups[len(row)].append(j)
    by_signal = np.ascontiguousarray(z.swapaxes(1, 2))
    for width, members in groups.items():
        size = options.batch_size(max(width, 1), 1, length - 1)
        for low in range(0, count * len(members), size):
            index = np.arange(low, min(low + size, count * len(members)))
            member, window = np.divmod(index, count)
            batch, position = np.unique(member, return_inverse=True)
            chosen = [members[i] for i in batch]
            state = np.array(chosen)[position]
            columns = np.array([_own_first(linked[j], j) for j in chosen])[position]
            problem = pose(
                by_signal[window[:, None], columns, :-1],
                by_signal[window, state, None, 1:],
                weights[window, 1:, state][:, None],
                np.full((*columns.shape, options.rank), width > 0),
                np.ones((len(index), 1, options.rank), bool),
            )
            yield window, state, columns, problem


def joint_problem(z: Floats, weights: Floats, free: Bools, feeds: Bools) -> Problem:
    """Pose all states of (B, P, T) together, with the weights (B, n, T) and `joint_masks`."""
    return pose(z[..., :-1], z[:, : feeds.shape[1], 1:], weights[..., 1:], free, feeds)


def joint_masks(
    structure: Any, shape: tuple[int, int, int], rank: int, shared: bool
) -> tuple[Bools, Bools]:
    """Return `free` and `feeds` for B problems of all n states and P signals.

    Shared terms take the patterns of the structure's Boolean decomposition in turn. Otherwise each
    state has `rank` terms of its own.
    """
    count, n, size = shape
    rows = links(structure, (n, size))
    if not shared:
        free, feeds = np.zeros((n, size), bool), np.eye(n, dtype=bool)
        for pattern, row in zip(free, rows, strict=True):
            pattern[row] = True
        turn = np.arange(n * rank) // rank
    elif structure is None:
        free, feeds, turn = np.ones((1, size), bool), np.ones((n, 1), bool), np.zeros(rank, int)
    else:
        feeds, free = (part.toarray() for part in decompose_structure(structure))
        if not all(row.size for row in rows):
            feeds, free = np.c_[feeds, np.ones(n, bool)], np.r_[free, [np.zeros(size, bool)]]
        if rank < len(free):
            raise InputError(
                f"this structure needs a shared rank of at least {len(free)}, not {rank}"
            )
        turn = np.arange(rank) % len(free)
    return np.repeat([free[turn].T], count, axis=0), np.repeat([feeds[:, turn]], count, axis=0)


def _own_first(signals: Ints, state: int) -> Ints:
    """Put the state itself first: it explains the most, so a sweep should begin with it.

    A state without links gets itself as a fixed factor, which leaves a constant.
    """
    if not signals.size:
        return np.array([state])
    return signals[np.argsort(signals != state, kind="stable")]
