"""Least squares in which some coefficients may not be negative.

`scipy.optimize.nnls` can do the same, but its import takes as long as a week of a room's replay.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Bools, Floats

_PATIENCE = 3  # rounds without progress, after which one coefficient at a time changes sides
_ROUNDING = 1e-12  # of the largest entry of Xᵀy


def solve_signed(gram: Floats, right: Floats, free: Bools, guess: Floats | None = None) -> Floats:
    """Return the c that minimizes |y - X c|, with c ≥ 0 where it is not `free`.

    `gram` is XᵀX, which must be positive definite, and `right` is Xᵀy. The solution of a similar
    problem as `guess` saves rounds of the block principal pivoting (Júdice and Pires 1994).
    """
    size, slack = len(right), _ROUNDING * np.abs(right).max()
    loose = np.ones(size, bool) if guess is None else free | (guess > 0)
    fewest, stalled = size + 1, 0
    for _ in range(30 * size):
        solved = np.zeros(size)
        solved[loose] = np.linalg.solve(gram[loose][:, loose], right[loose])
        (wrong,) = np.nonzero(~free & np.where(loose, solved < 0, right - gram @ solved > slack))
        if not len(wrong):
            return solved
        fewest, stalled = (len(wrong), 0) if len(wrong) < fewest else (fewest, stalled + 1)
        loose[wrong if stalled <= _PATIENCE else wrong[-1]] ^= True
    return np.where(free, solved, np.maximum(solved, 0))
