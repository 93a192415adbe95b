"""What every form of an MTI model can do."""

import json
from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from os import PathLike
from pathlib import Path
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np
from numpy.typing import ArrayLike

from ...arrays import Floats
from ...errors import InputError
from ..checks import broadcast, finite, numbers, signal_names
from ..forms import expand
from .terms import Terms

FORMAT_VERSION = 1


class Linearization(NamedTuple):
    """A state-space model of the deviations from a point, whose outputs are its states.

    `scipy.signal.StateSpace` and `control.ss` take the four matrices in this order.
    """

    A: Floats  # (n, n)
    B: Floats  # (n, m)
    C: Floats
    D: Floats


class MTIModel(ABC):
    """A multilinear function f of the signals z = (x₁ … xₙ, u₁ … uₘ) (Schnelle 2026, 2-1-4).

    It is x(k+1) = f(z(k)) with a `sample_time`, and dx/dt = f(z) where that is None.
    Models do not change: every transformation returns a new one of the same form.
    """

    _form: ClassVar[str]
    _forms: ClassVar[dict[str, type["MTIModel"]]] = {}

    def __init_subclass__(cls) -> None:
        MTIModel._forms.setdefault(cls._form, cls)

    def __init__(
        self, n_states: int, n_signals: int, sample_time: float | None, names: Sequence[str] | None
    ) -> None:
        if not 0 < n_states <= n_signals:
            raise InputError(f"a model of {n_signals} signals cannot have {n_states} states")
        if sample_time is not None and not 0 < sample_time < np.inf:
            raise InputError(f"the sample time must be positive or None, not {sample_time}")
        self.n_states = int(n_states)
        self.n_inputs = int(n_signals - n_states)
        self.sample_time = None if sample_time is None else float(sample_time)
        self.names = signal_names(names, n_states, n_signals)

    @abstractmethod
    def _terms(self) -> Terms:
        """Return the function as a sum of normalized products."""

    @classmethod
    @abstractmethod
    def _build(cls, terms: Terms, sample_time: float | None, names: Sequence[str] | None) -> Self:
        """Return a model of this form."""

    @abstractmethod
    def _fields(self) -> dict[str, Any]:
        """Return this form's numbers as JSON values."""

    @classmethod
    @abstractmethod
    def _read(cls, data: Mapping[str, Any]) -> Self:
        """Return the model that `to_dict` described."""

    def __repr__(self) -> str:
        return (
            f"<{type(self).__name__} n_states={self.n_states} n_inputs={self.n_inputs} "
            f"sample_time={self.sample_time}>"
        )

    @classmethod
    def from_model(cls, model: "MTIModel") -> Self:
        """Convert any model to this form, exactly."""
        return cls._build(model._terms(), model.sample_time, model.names)

    def evaluate(self, signals: ArrayLike) -> Floats:
        """Return f (..., n) at the signals (..., n + m). NaN reaches the states that use it."""
        z = numbers(signals, "signals")
        if z.shape[-1:] != (len(self.names),):
            raise InputError(f"the signals must be (..., {len(self.names)}), not {z.shape}")
        return self._terms().evaluate(z)

    def simulate(
        self,
        initial: ArrayLike,
        inputs: ArrayLike | None,
        times: ArrayLike | None = None,
        *,
        samples: int | None = None,
    ) -> Floats:
        """Return the states (T, n), whose first row is `initial` (n,), for the inputs (T, m).

        A continuous model needs the `times` (T,), and holds each input until the next of them.
        The states are NaN after a gap in an input that they use, and after they overflow.
        One input may be (T,). Without any, `inputs` is None, and `samples` or `times` gives T.
        """
        u, terms = self._inputs(inputs, samples if times is None else np.size(times)), self._terms()
        if u.ndim != 2 or u.shape[1] != self.n_inputs or not len(u):
            raise InputError(f"the inputs must have the shape (T, {self.n_inputs}), not {u.shape}")
        if (times is None) == (self.sample_time is None):
            raise InputError("a continuous model needs times, and a discrete one takes none")
        spans = None if times is None else np.diff(finite(times, "times", 1))
        if spans is not None and (len(spans) != len(u) - 1 or (spans <= 0).any()):
            raise InputError("the times must increase, and there must be one for each input row")
        x = np.empty((len(u), self.n_states))
        x[0] = broadcast(initial, (self.n_states,), "initial state")
        with np.errstate(over="ignore", invalid="ignore"):
            for k in range(len(u) - 1):
                if spans is None:
                    x[k + 1] = terms.evaluate(np.concatenate([x[k], u[k]]))
                else:
                    x[k + 1] = _integrate(terms, x[k], u[k], spans[k])
        return np.where(np.isfinite(x), x, np.nan)

    def _inputs(self, inputs: ArrayLike | None, length: int | None) -> Floats:
        if inputs is not None:
            u = numbers(inputs, "inputs")
            return u[:, None] if u.ndim == self.n_inputs == 1 else u
        if not self.n_inputs and not (isinstance(length, int | np.integer) and length > 0):
            raise InputError("a model without inputs needs a positive number of samples, or times")
        return np.empty((0 if self.n_inputs else length or 0, 0))

    def linearized(self, point: ArrayLike) -> Linearization:
        """Return A = ∂f/∂x and B = ∂f/∂u at a point (n + m,), in this model's kind of time."""
        z, n = finite(broadcast(point, (len(self.names),), "point"), "point"), self.n_states
        states, signals, slopes = self._terms().slopes(z)
        jacobian = np.zeros((n, len(z)))
        jacobian[states, signals] = slopes
        a, b = np.split(jacobian, [n], axis=1)
        return Linearization(a, b, np.eye(n), np.zeros(b.shape))

    def equilibrium(self, inputs: ArrayLike = (), guess: ArrayLike = 0.5) -> Floats:
        """Return states (n,) that stay as they are under constant inputs (m,).

        With products of states there may be several, of which the search finds one near `guess`.
        It may be unstable: the eigenvalues of `linearized` tell.
        """
        from scipy.optimize import root

        n, kept = self.n_states, float(self.sample_time is not None)
        u = finite(broadcast(inputs, (self.n_inputs,), "inputs"), "inputs")

        def drift(x: Floats) -> tuple[Floats, Floats]:
            z = np.concatenate([x, u])
            return self.evaluate(z) - kept * x, self.linearized(z).A - kept * np.eye(n)

        first = finite(broadcast(guess, (n,), "guess"), "guess")
        x = root(drift, first, jac=True, method="lm", tol=1e-14).x
        left, slopes = drift(x)
        if not (np.abs(left) <= 1e-9 * np.abs(slopes) @ (1 + np.abs(x))).all():
            raise InputError("no equilibrium was found for these inputs: try another guess")
        return np.asarray(x, float)

    def merged(self) -> Self:
        """Return the same function with equal terms added up and unused terms dropped."""
        return self._build(self._terms().merged(), self.sample_time, self.names)

    def discretized(self, sample_time: float) -> Self:
        """Return the Euler approximation x(k+1) = x + T f (Proposition 2), not yet merged."""
        if self.sample_time is not None:
            raise InputError("the model is already in discrete time")
        return self._build(self._terms().discretized(sample_time), sample_time, self.names)

    def scaled(
        self, low: ArrayLike, high: ArrayLike, to: tuple[ArrayLike, ArrayLike] = (0.0, 1.0)
    ) -> Self:
        """Return the model for signals mapped from [low, high] onto `to` (Proposition 3).

        Each bound is a number or (n + m,). `scaled(0, 1, to=(low, high))` undoes it.
        """
        bounds = [broadcast(b, (len(self.names),), "bounds") for b in (low, high, *to)]
        old_low, old_high, new_low, new_high = finite(bounds, "bounds")
        if (empty := np.flatnonzero((old_low == old_high) | (new_low == new_high))).size:
            raise InputError(f"the range of {self.names[empty[0]]} is empty")
        a = (old_high - old_low) / (new_high - new_low)
        terms = self._terms().substituted(a, old_low - a * new_low, self.sample_time is not None)
        return self._build(terms, self.sample_time, self.names)

    def influences(self, point: ArrayLike) -> dict[str, dict[str, float]]:
        """Return {state: {signal: parameter}} at a point (n + m,), for the signals a state uses.

        Along one signal f is a single factor, and this is its normalized parameter (3-1-4).
        For a state with one term it is that term's own parameter, at any point.
        """
        z = finite(broadcast(point, (len(self.names),), "point"), "point")
        result: dict[str, dict[str, float]] = {name: {} for name in self.names[: self.n_states]}
        for state, signal, value in zip(*self._terms().tangents(z), strict=True):
            result[self.names[state]][self.names[signal]] = float(value)
        return result

    def equations(self, digits: int = 4) -> list[str]:
        """Return the equation of each state as text, in normalized factors."""
        terms = self._terms()
        sums = [""] * self.n_states
        for entry in np.argsort(terms.columns, kind="stable"):
            gain = terms.gains[entry]
            parts = [f" {'-' if gain < 0 else '+'} {abs(gain):.{digits}g}"]
            for signal, parameter in terms.factors(terms.columns[entry]):
                (c, s), name = expand(parameter, terms.norm), self.names[signal]
                factor = f"({c:.{digits}g} {'-' if s < 0 else '+'} {abs(s):.{digits}g} {name})"
                parts.append(name if c == 0 and s == 1 else factor)
            sums[terms.rows[entry]] += " ".join(parts)
        left = "d {}/dt" if self.sample_time is None else "{}(k+1)"
        return [
            f"{left.format(name)} = {'-' * text.startswith(' -')}{text[3:] or 0}"
            for name, text in zip(self.names, sums, strict=False)
        ]

    def to_dict(self) -> dict[str, Any]:
        """Return the model as plain, versioned JSON values."""
        return {
            "version": FORMAT_VERSION,
            "form": self._form,
            "names": list(self.names),
            "sample_time": self.sample_time,
            **self._fields(),
        }

    @classmethod
    def from_dict(cls, data: Mapping[str, Any]) -> Self:
        """Rebuild a model in its saved form, or converted to the form that this is called on."""
        try:
            if data["version"] != FORMAT_VERSION:
                raise InputError(f"its version is {data['version']!r}, from another release")
            model = cls._forms[data["form"]]._read(data)
        except KeyError as error:
            raise InputError(f"cannot read the model: {error} is missing or unknown") from error
        except (TypeError, ValueError) as error:
            raise InputError(f"cannot read the model: {error}") from error
        return model if isinstance(model, cls) else cls.from_model(model)

    def save(self, path: str | PathLike[str]) -> None:
        """Write `to_dict` to a JSON file."""
        Path(path).write_text(json.dumps(self.to_dict(), allow_nan=False) + "\n", "utf-8")

    @classmethod
    def load(cls, path: str | PathLike[str]) -> Self:
        """Read a file that `save` wrote."""
        try:
            data = json.loads(Path(path).read_text("utf-8"))
        except ValueError as error:
            raise InputError(f"{path} is not a saved model: {error}") from error
        return cls.from_dict(data)


def _integrate(terms: Terms, x: Floats, u: Floats, span: float) -> Floats:
    from scipy.integrate import solve_ivp

    def slope(_: float, state: Floats) -> Floats:
        return terms.evaluate(np.concatenate([state, u]))

    if np.isfinite(x).all() and np.isfinite(slope(0, x)).all():
        solution = solve_ivp(slope, (0, span), x, rtol=1e-8, atol=1e-10)
        if solution.success:
            return np.asarray(solution.y[:, -1])
    return np.full(len(x), np.nan)
