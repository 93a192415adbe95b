"""Split a diagonal model into batches of one-state problems."""

from collections import defaultdict
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...arrays import Floats, Ints
from ..checks import links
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


def _own_first(signals: Ints, state: int) -> Ints:
    """Put the state itself first: it explains the most, so a sweep should begin with it.

    A state without links gets itself as a fixed factor, which leaves a constant.
    """
    if not signals.size:
        return np.array([state])
    return signals[np.argsort(signals != state, kind="stable")]
