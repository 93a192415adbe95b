"""The encoder: projection, learned positions, time2vec, two attention layers and a linear head."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...arrays import Floats
from .layers import HEADS, Backward, Parameter, attention, linear, normalized, time2vec

LAYERS = 2
HARMONICS = 3  # of the day, with which time2vec starts
CLOCK = 1 + 2 * HARMONICS


@dataclass(frozen=True)
class Shape:
    """The sizes of a network."""

    steps: int
    inputs: int
    outputs: int
    width: int  # a multiple of the number of heads

    def layout(self) -> dict[str, tuple[int, int]]:
        """Return the parameters' sizes, in the order in which they are stored."""
        width = self.width
        sizes = {
            "clock": (2, CLOCK),
            "input": (self.inputs + CLOCK + 1, width),
            "positions": (self.steps, width),
        }
        for layer in range(LAYERS):
            sizes |= {
                f"qkv{layer}": (width + 1, 3 * width),
                f"merge{layer}": (width + 1, width),
                f"first_norm{layer}": (2, width),
                f"widen{layer}": (width + 1, 2 * width),
                f"narrow{layer}": (2 * width + 1, width),
                f"second_norm{layer}": (2, width),
            }
        return sizes | {"output": (width + 1, self.outputs)}

    @property
    def size(self) -> int:
        """The number of parameters."""
        return sum(rows * columns for rows, columns in self.layout().values())


class Pass(NamedTuple):
    """The result of a forward pass. Its functions hold until the encoder's next pass."""

    outputs: Floats  # (windows, steps, outputs)
    backward: Callable[[Floats], Floats]  # from ∂L/∂outputs to ∂L/∂weights
    attention: Callable[[], Floats]  # (windows, steps): received, over heads and layers; 1 is even


class Encoder:
    """A network whose parameters are views of the one vector `weights`."""

    def __init__(self, shape: Shape, weights: Floats) -> None:
        self.shape, self.weights = shape, weights
        self._gradient = np.zeros_like(weights)
        self._room = np.empty((LAYERS + 1, 0), weights.dtype)
        self.parameters: dict[str, Parameter] = {}
        start = 0
        for name, size in shape.layout().items():
            part = slice(start, start := start + math.prod(size))
            views = weights[part].reshape(size), self._gradient[part].reshape(size)
            self.parameters[name] = Parameter(*views)

    @classmethod
    def untrained(cls, shape: Shape, random: np.random.Generator) -> Encoder:
        """Return a network that puts out zeros, and whose heads look at nearby steps."""
        encoder = cls(shape, np.zeros(shape.size, np.float32))
        values = {name: parameter.value for name, parameter in encoder.parameters.items()}
        for name, value in values.items():
            if "norm" in name:
                value[0] = 1
            elif name != "output":
                value[:-1] = random.normal(0, 0.5 / math.sqrt(len(value)), value[:-1].shape)
        values["clock"][0] = 1, *np.repeat(2 * np.pi * np.arange(1, HARMONICS + 1), 2)
        values["clock"][1] = -0.5, *np.tile([0, np.pi / 2], HARMONICS)
        _look_nearby(shape, values)
        return encoder

    def forward(self, features: Floats, times: Floats) -> Pass:
        """Run features (windows, steps, inputs) at times of day (windows, steps) in [0, 1)."""
        parameters, dtype = self.parameters, self.weights.dtype
        windows, steps, inputs = features.shape
        if self._room.shape[1] != windows:
            # Getting arrays of this size from the system anew takes as long as computing them.
            self._room = np.empty((LAYERS + 1, windows, HEADS, steps, steps), dtype)
        clock, back_clock = time2vec(times.ravel().astype(dtype), parameters["clock"])
        joined = np.concatenate([features.reshape(-1, inputs), clock], axis=1, dtype=dtype)
        x, back_input = linear(joined, parameters["input"])
        x = (x.reshape(windows, steps, -1) + parameters["positions"].value).reshape(x.shape)
        layers = []
        for layer in range(LAYERS):
            x, back_layer, received = self._layer(x, layer)
            layers.append((back_layer, received))
        y, back_output = linear(x, parameters["output"])

        def backward(dy: Floats) -> Floats:
            dx = back_output(dy.reshape(y.shape).astype(dtype, copy=False))
            for back_layer, _ in reversed(layers):
                dx = back_layer(dx)
            parameters["positions"].gradient[:] = dx.reshape(windows, steps, -1).sum(axis=0)
            back_clock(back_input(dx)[:, inputs:])
            return self._gradient

        return Pass(
            y.reshape(windows, steps, -1),
            backward,
            lambda: np.mean([received() for _, received in layers], axis=0),
        )

    def _layer(self, x: Floats, layer: int) -> tuple[Floats, Backward, Callable[[], Floats]]:
        """Return LayerNorm(FFN(H) + H) with H = LayerNorm(SelfAttention(x) + x) (equation 5)."""
        parameters = self.parameters
        qkv, back_qkv = linear(x, parameters[f"qkv{layer}"])
        heads, back_heads, received = attention(qkv, self._room[layer], self._room[-1])
        merged, back_merge = linear(heads, parameters[f"merge{layer}"])
        h, back_first = normalized(merged + x, parameters[f"first_norm{layer}"])
        wide, back_widen = linear(h, parameters[f"widen{layer}"])
        np.maximum(wide, 0, out=wide)
        narrow, back_narrow = linear(wide, parameters[f"narrow{layer}"])
        y, back_second = normalized(narrow + h, parameters[f"second_norm{layer}"])

        def backward(dy: Floats) -> Floats:
            dh = back_second(dy)
            dx = back_first(dh + back_widen(back_narrow(dh) * (wide > 0)))
            return dx + back_qkv(back_heads(back_merge(dx)))

        return y, backward, received


def _look_nearby(shape: Shape, values: dict[str, Floats]) -> None:
    """Start the positions as waves, and aim each head at steps a little before or after its own.

    From random weights it takes thousands of steps to find out which positions are neighbours.
    """
    frequencies = 2 * np.pi / np.array([1.25 * shape.steps, 11.0])
    phases = np.arange(shape.steps)[:, None] * frequencies
    values["positions"][:] = 0
    values["positions"][:, :4] = np.stack([np.cos(phases), np.sin(phases)], 2).reshape(-1, 4)
    values["input"][:, :4] = 0
    size = shape.width // HEADS
    # How far each head looks back, and how sharply the slow and the fast wave confine it.
    aims = ((1, 3, 2), (-1, 3, 2), (3, 3, 1.5), (-3, 3, 1.5), (6, 3, 0), (-6, 3, 0), (0, 0, 0))
    for layer in range(LAYERS):
        qkv = values[f"qkv{layer}"]
        gain = size**0.25 * (0.7 if layer else 1)
        for head, (lag, *sharpness) in enumerate(aims):
            for wave, (angle, sharp) in enumerate(zip(lag * frequencies, sharpness, strict=True)):
                rows, query = slice(2 * wave, 2 * wave + 2), head * size + 2 * wave
                turn = [[np.cos(angle), -np.sin(angle)], [np.sin(angle), np.cos(angle)]]
                qkv[rows, query : query + 2] += gain * sharp * np.array(turn)
                key = shape.width + query
                qkv[rows, key : key + 2] += gain * sharp * np.eye(2) / 2
