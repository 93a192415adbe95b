"""The normal forms of a factor c + s·z (Schnelle 2026, 3-1-1)."""

from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Floats
from ..errors import InputError

Norm = Literal[1, 2]
Form = Literal[1, 2, "zero", "sparse"]


def check_norm(norm: int) -> None:
    """Refuse anything but the two norms of a CPN model."""
    if norm not in (1, 2):
        raise InputError(f"the norm must be 1 or 2, not {norm!r}")


def normalize(constant: ArrayLike, slope: ArrayLike, form: Form = 1) -> tuple[Floats, Floats]:
    """Return the parameter p and the signed length λ of each factor constant + slope·z.

    form 1         λ (1 − |p| + p z)     p in (−1, 1]       equations 3-5 to 3-7
    form 2         λ (cos p + z sin p)   p in (−π/2, π/2]   equations 3-2 to 3-4
    form "zero"    λ (p + z)             p = inf is λ       equations 3-9 and 3-10
    form "sparse"  λ (1 + p z)           p = inf is λ z     equations 3-11 to 3-13

    The sign goes into λ, which makes p unique. The arguments broadcast against each other.
    """
    c, s = np.broadcast_arrays(np.asarray(constant, float), np.asarray(slope, float))
    if form in ("zero", "sparse"):
        free, fixed = (c, s) if form == "zero" else (s, c)
        ratio = np.divide(free, fixed, out=np.full(c.shape, np.inf), where=fixed != 0)
        return ratio, np.where(fixed != 0, fixed, free)
    if form not in (1, 2):
        raise InputError(f"the form must be 1, 2, 'zero' or 'sparse', not {form!r}")
    sign = np.where((c < 0) | ((c == 0) & (s < 0)), -1.0, 1.0)
    if form == 2:
        return np.arctan2(sign * s, np.abs(c)) + 0.0, sign * np.hypot(c, s)
    length = np.abs(c) + np.abs(s)
    return sign * s / np.where(length == 0, 1.0, length) + 0.0, sign * length


def expand(parameter: ArrayLike, form: Form = 1) -> tuple[Floats, Floats]:
    """Return the constant and the slope of normalized factors: the inverse of `normalize`."""
    p = np.asarray(parameter, float)
    if form == 1:
        return 1 - np.abs(p), p
    if form == 2:
        # cos(π/2) is 6e-17 in floating point, which would give a pure signal a constant part.
        return np.where(np.abs(p) == np.pi / 2, 0.0, np.cos(p)), np.sin(p)
    if form not in ("zero", "sparse"):
        raise InputError(f"the form must be 1, 2, 'zero' or 'sparse', not {form!r}")
    free, fixed = np.where(np.isinf(p), 1.0, p), np.where(np.isinf(p), 0.0, 1.0)
    return (free, fixed) if form == "zero" else (fixed, free)
