"""Turn what callers pass into arrays of the right shape, or say what is wrong with it."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats, Ints
from ..errors import InputError


def numbers(value: ArrayLike, what: str) -> Floats:
    """Return a float array."""
    try:
        return np.asarray(value, float)
    except (TypeError, ValueError) as error:
        raise InputError(f"the {what} must be an array of numbers: {error}") from error


def finite(value: ArrayLike, what: str, ndim: int | None = None) -> Floats:
    """Return a read-only copy that has no NaN or infinity."""
    array = numbers(value, what).copy()
    if ndim is not None and array.ndim != ndim:
        raise InputError(f"the {what} must have {ndim} dimensions, not the shape {array.shape}")
    if not np.isfinite(array).all():
        raise InputError(f"the {what} must be finite")
    array.flags.writeable = False
    return array


def broadcast(value: ArrayLike, shape: tuple[int, ...], what: str) -> Floats:
    """Return a float array stretched to a shape."""
    array = numbers(value, what)
    try:
        return np.broadcast_to(array, shape)
    except ValueError as error:
        raise InputError(f"the {what} must have the shape {shape}, not {array.shape}") from error


def check_parameters(parameters: Floats, norm: int, what: str) -> None:
    """Refuse values that are no parameters of a normalized factor."""
    if np.isinf(parameters).any() or (norm == 1 and (np.abs(parameters) > 1).any()):
        raise InputError(f"the {what} must be finite, and within [-1, 1] in the 1-norm")


def measurements(
    states: ArrayLike, inputs: ArrayLike | None, *, windows: bool = False
) -> tuple[Floats, int]:
    """Return the signals (T, n + m), or (W, T, n + m) for windows, and n.

    One signal may lack the last axis. Experiments are joined by a gap, and windows padded by gaps.
    """
    x = _columns(_gathered(states, "states", windows, like=states), windows)
    u: Floats = np.empty((*x.shape[:-1], 0))
    if inputs is not None:
        u = _columns(_gathered(inputs, "inputs", windows, like=states), windows)
    axes = "W, T" if windows else "T"
    if x.ndim != 2 + windows or u.shape[:-1] != x.shape[:-1] or not x.shape[-1]:
        raise InputError(
            f"states and inputs must have the shapes ({axes}, n) and ({axes}, m), "
            f"not {x.shape} and {u.shape}"
        )
    return np.concatenate([x, u], axis=-1), x.shape[-1]


def _lengths(value: Any) -> list[int]:
    """Return the length of each experiment or window, if `value` is a list of them and no table."""
    if not isinstance(value, list | tuple) or not value:
        return []
    try:
        shapes = [np.shape(part) for part in value]
    except ValueError:
        return []
    several = all(shapes) and (len(set(shapes)) > 1 or len(shapes[0]) == 2)
    return [shape[0] for shape in shapes] if several else []


def _gathered(value: Any, what: str, windows: bool, like: Any) -> Floats:
    """Return one array, also of a list that has a part for each of those that `like` has."""
    if not (lengths := _lengths(like)) or not isinstance(value, list | tuple):
        return numbers(value, what)
    parts = [np.atleast_1d(numbers(part, what)) for part in value]
    if [len(part) for part in parts] != lengths or len({part.shape[1:] for part in parts}) > 1:
        raise InputError(
            f"the {what} must have the lengths {lengths} and the same signals in each part, "
            f"not the shapes {[part.shape for part in parts]}"
        )
    padded = []
    for part in parts:
        gap = max(lengths) - len(part) if windows else 1
        padded.append(np.concatenate([part, np.full((gap, *part.shape[1:]), np.nan)]))
    return np.stack(padded) if windows else np.concatenate(padded)[:-1]


def _columns(array: Floats, windows: bool) -> Floats:
    return array[..., None] if array.ndim == 1 + windows else array


def sample_weights(weights: ArrayLike | None, shape: tuple[int, ...], states: Any) -> Floats:
    """Return weights in the `shape` of the states, from one a sample or one a state's sample."""
    if weights is None:
        return np.broadcast_to(1.0, shape)
    array = _gathered(weights, "weights", len(shape) == 3, like=states)
    if (array < 0).any() or np.isinf(array).any():
        raise InputError("the weights must be finite and not negative")
    array = np.nan_to_num(array)
    if array.ndim < len(shape):
        array = broadcast(array, shape[:-1], "weights")[..., None]
    return broadcast(array, shape, "weights")


def links(structure: Any, shape: tuple[int, int] | None = None) -> list[Ints]:
    """Return the true columns of each row of a dense or scipy sparse matrix. None is all true."""
    if structure is None and shape:
        return [np.arange(shape[1])] * shape[0]
    matrix = structure if hasattr(structure, "tocsr") else numbers(structure, "structure")
    if matrix.ndim != 2 or matrix.shape != (shape or matrix.shape):
        raise InputError(
            f"the structure must have the shape {shape or '(n, n + m)'}, not {matrix.shape}"
        )
    rows, columns = (matrix != 0).nonzero()
    order = np.lexsort((columns, rows))
    return np.split(columns[order], np.searchsorted(rows[order], np.arange(1, matrix.shape[0])))


def signal_names(names: Sequence[str] | None, n_states: int, n_signals: int) -> tuple[str, ...]:
    """Return the given names after checking them, or x1, x2, ..., u1, u2, ..."""
    if names is None:
        return tuple(
            f"x{i + 1}" if i < n_states else f"u{i - n_states + 1}" for i in range(n_signals)
        )
    if len(names) != n_signals:
        raise InputError(f"expected {n_signals} names (states, then inputs), got {len(names)}")
    labels = tuple(map(str, names))
    if repeated := [name for name, count in Counter(labels).items() if count > 1]:
        raise InputError(f"the name {repeated[0]} is given twice")
    return labels
