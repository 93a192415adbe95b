"""The names of a model's signals."""

from collections.abc import Sequence

from ..errors import InputError


def signal_names(names: Sequence[str] | None, n_states: int, n_signals: int) -> tuple[str, ...]:
    """Return the given names after checking their number, or x1, x2, ..., u1, u2, ..."""
    if names is None:
        return tuple(
            f"x{i + 1}" if i < n_states else f"u{i - n_states + 1}" for i in range(n_signals)
        )
    if len(names) != n_signals:
        raise InputError(f"Expected {n_signals} names (states, then inputs), got {len(names)}")
    return tuple(names)
