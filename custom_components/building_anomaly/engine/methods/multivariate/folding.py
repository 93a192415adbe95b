"""Folding, unfolding and merging of N-dimensional measurements (Burgas 2019, chapter 4)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Floats, Ints
from ...errors import InputError

SIGNAL = "signal"
Axes = Mapping[str, int]  # lengths by name; the first runs fastest


@dataclass(frozen=True)
class Unfolded:
    """A matrix whose rows and columns each run through some axes."""

    matrix: Floats
    rows: Axes
    columns: Axes

    def groups(self, *axes: str) -> Ints:
        """Number the columns so that those with the same place along `axes` share a number."""
        places = np.unravel_index(
            np.arange(self.matrix.shape[1]), tuple(self.columns.values()), order="F"
        )
        by_name = dict(zip(self.columns, places, strict=True))
        lengths = [self.columns[axis] for axis in axes]
        return np.asarray(np.ravel_multi_index([by_name[a] for a in axes], lengths, order="F"))


@dataclass(frozen=True)
class Folded:
    """An array with a name for each axis."""

    values: Floats
    axes: tuple[str, ...]

    def unfold(self, rows: Sequence[str], columns: Sequence[str]) -> Unfolded:
        """Return the matrix with i' = i₁ + Σ (i_l − 1) Π_{p<l} I_p, and j' likewise (9 and 10)."""
        if sorted([*rows, *columns]) != sorted(self.axes) or not rows or not columns:
            raise InputError(f"rows and columns must share out the axes {', '.join(self.axes)}")
        if SIGNAL in rows:
            raise InputError("the signals must be columns, since rows are compared with each other")
        lengths = dict(zip(self.axes, self.values.shape, strict=True))
        down, across = ({axis: lengths[axis] for axis in part} for part in (rows, columns))
        ordered = self.values.transpose([self.axes.index(axis) for axis in (*rows, *columns)])
        shape = math.prod(down.values()), math.prod(across.values())
        return Unfolded(ordered.reshape(shape, order="F"), down, across)


def fold(matrix: Floats, time: Axes, structure: Axes) -> Folded:
    """Split the rows by `time` and the columns by `structure` (equations 1 and 2).

    For example {"hour": 24, "day": 7, "week": 4} and {"signal": 3, "room": 8, "floor": 2}.
    This also undoes `Folded.unfold`.
    """
    axes = (*time, *structure)
    if len(set(axes)) < len(axes):
        raise InputError("each axis needs a name of its own")
    shape = math.prod(time.values()), math.prod(structure.values())
    if matrix.shape != shape:
        raise InputError(f"the axes describe a matrix of shape {shape}, not {matrix.shape}")
    return Folded(matrix.reshape((*time.values(), *structure.values()), order="F"), axes)


def merge(blocks: Sequence[Unfolded]) -> tuple[Floats, Ints]:
    """Join blocks that have the same rows, however they were sampled (section 3.6).

    Returns the matrix, and for each column the number of its signal, counted through all blocks.
    """
    if any(list(block.rows.items()) != list(blocks[0].rows.items()) for block in blocks):
        raise InputError("only blocks with the same rows can be merged")
    signals, first = [], 0
    for block in blocks:
        signals.append(first + block.groups(SIGNAL))
        first += block.columns[SIGNAL]
    return np.hstack([block.matrix for block in blocks]), np.concatenate(signals)


def past_vectors(features: Floats, lags: int, stride: int = 1) -> Floats:
    """Return [y(t − q + 1), …, y(t)] for each row t: (rows, lags · features), NaN at the start.

    The samples of one vector are `stride` rows apart.
    """
    padded = np.vstack([np.full(((lags - 1) * stride, features.shape[1]), np.nan), features])
    return np.hstack([padded[lag * stride :][: len(features)] for lag in range(lags)])
