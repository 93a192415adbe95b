"""Arrays as short JSON text."""

from __future__ import annotations

from base64 import b64decode, b64encode

import numpy as np

from ...arrays import Floats


def packed(values: Floats) -> str:
    """Return an array's bytes as text, little-endian and in its own precision."""
    return b64encode(values.astype(values.dtype.newbyteorder("<")).tobytes()).decode()


def unpacked(text: str, dtype: str, *shape: int) -> Floats:
    """Undo `packed`. `dtype` is "f2", "f4" or "f8". Raises `ValueError` if the size is wrong."""
    return np.frombuffer(b64decode(text), f"<{dtype}").reshape(shape)
