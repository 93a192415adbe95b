"""The encoder's layers. Each returns its output, and a function that carries a gradient back.

A `Backward` takes ∂L/∂output, writes its parameters' gradients in place and returns ∂L/∂input.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ...arrays import Floats

HEADS = 7
SAFE_EXPONENT = 30.0
EPSILON = 1e-5

Backward = Callable[[Floats], Floats]


class Parameter(NamedTuple):
    """An array that is learned, and the place for its gradient."""

    value: Floats
    gradient: Floats


def linear(x: Floats, weight: Parameter) -> tuple[Floats, Backward]:
    """Return x W + b for x (rows, in). `weight` is (in + 1, out), with b as its last row."""
    matrix = weight.value[:-1]
    y = x @ matrix
    y += weight.value[-1]

    def backward(dy: Floats) -> Floats:
        weight.gradient[:-1] = x.T @ dy
        weight.gradient[-1] = _column_sums(dy)
        return dy @ matrix.T

    return y, backward


def normalized(x: Floats, weight: Parameter) -> tuple[Floats, Backward]:
    """Return (x − mean) / σ · g + b of each row of x (rows, width). `weight` is g above b."""
    average = np.full((x.shape[1], 1), 1 / x.shape[1], x.dtype)
    unit = x - x @ average
    inverse = 1 / np.sqrt((unit * unit) @ average + EPSILON)
    unit *= inverse

    def backward(dy: Floats) -> Floats:
        weight.gradient[:] = _column_sums(dy * unit), _column_sums(dy)
        dx: Floats = dy * weight.value[0]
        dx -= dx @ average + unit * ((dx * unit) @ average)
        dx *= inverse
        return dx

    return unit * weight.value[0] + weight.value[1], backward


def time2vec(times: Floats, weight: Parameter) -> tuple[Floats, Backward]:
    """Return ω₀ τ + φ₀, then each sin(ω τ + φ), of τ (rows,) (equation 7). `weight` is (ω, φ)."""
    angles = times[:, None] * weight.value[0] + weight.value[1]
    y = np.sin(angles)
    y[:, 0] = angles[:, 0]

    def backward(dy: Floats) -> Floats:
        slopes = dy * np.cos(angles)
        slopes[:, 0] = dy[:, 0]
        weight.gradient[:] = times @ slopes, _column_sums(slopes)
        return np.asarray(slopes @ weight.value[0])

    return y, backward


def attention(
    qkv: Floats, weights: Floats, dlogits: Floats
) -> tuple[Floats, Backward, Callable[[], Floats]]:
    """Return softmax(Q Kᵀ / √D) V of every head, side by side (equations 2 and 3).

    `qkv` is (windows · steps, 3 · width); `weights` and `dlogits` are room to work in, of (windows,
    heads, steps, steps). The last result gives the attention (windows, steps) that each step
    receives, averaged over the heads, where 1 is an even share.
    """
    steps, size = weights.shape[2], qkv.shape[1] // (3 * HEADS)
    scale = size**-0.5
    # (windows, heads, size, steps): with steps last, numpy's inner loops are long.
    q, k, v = qkv.reshape(-1, steps, 3, HEADS, size).transpose(2, 0, 3, 4, 1)
    q, k = np.multiply(q, scale, order="C"), k.copy()
    # The (keys, queries) arrays are nearly all of the cost. A row of ones in V makes the matrix
    # products sum the softmax as well, so that those arrays are never summed or divided.
    padded = np.ones((len(v), HEADS, size + 1, steps), qkv.dtype)
    padded[:, :, :-1] = v
    np.matmul(k.swapaxes(2, 3).copy(), q, out=weights)
    if weights.max() > SAFE_EXPONENT or weights[:, :, 0].min() < -SAFE_EXPONENT:
        weights -= weights.max(axis=2, keepdims=True)
        np.maximum(weights, -SAFE_EXPONENT, out=weights)  # denormal numbers are slow
    np.exp(weights, out=weights)
    sums = padded @ weights
    inverse = 1 / sums[:, :, -1:]
    heads = sums[:, :, :-1] * inverse

    def backward(dy: Floats) -> Floats:
        dsums = np.empty_like(padded)
        dsums[:, :, :-1] = dy.reshape(-1, steps, HEADS, size).transpose(0, 2, 3, 1) * inverse
        dsums[:, :, -1] = -(dsums[:, :, :-1] * heads).sum(axis=2)
        np.matmul(padded.swapaxes(2, 3).copy(), dsums, out=dlogits)
        np.multiply(dlogits, weights, out=dlogits)
        dqkv = np.empty_like(qkv)
        dq, dk, dv = dqkv.reshape(-1, steps, 3, HEADS, size).transpose(2, 0, 3, 1, 4)
        dq[:] = ((k * scale) @ dlogits).swapaxes(2, 3)
        dk[:] = dlogits @ q.swapaxes(2, 3).copy()
        dv[:] = weights @ dsums[:, :, :-1].swapaxes(2, 3).copy()
        return dqkv

    def received() -> Floats:
        return np.asarray((weights @ inverse.swapaxes(2, 3))[..., 0].mean(axis=1))

    return heads.transpose(0, 3, 1, 2).reshape(len(qkv), -1), backward, received


def _column_sums(x: Floats) -> Floats:
    return np.ones(len(x), x.dtype) @ x  # several times faster than sum(axis=0)
