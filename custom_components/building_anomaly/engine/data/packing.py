"""Arrays and fitted models as strict JSON data."""

from __future__ import annotations

from base64 import b64decode, b64encode
from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar, get_type_hints

import numpy as np
from numpy.typing import ArrayLike

from ..arrays import Bools, Floats, Ints

T = TypeVar("T")
_DTYPES: dict[Any, type] = {Floats: float, Ints: int, Bools: bool}


def listed(values: ArrayLike) -> Any:
    """Return nested lists with None for what is not finite, which `np.array(…, float)` reads."""
    array = np.asarray(values)
    finite = np.isfinite(array)
    return (array if finite.all() else np.where(finite, array, np.array(None))).tolist()


def packed(values: Floats) -> str:
    """Return an array's bytes as short text, little-endian and in its own precision."""
    return b64encode(values.astype(values.dtype.newbyteorder("<")).tobytes()).decode()


def unpacked(text: str, dtype: str, *shape: int) -> Floats:
    """Undo `packed`. `dtype` is "f2", "f4" or "f8". Raises `ValueError` if the size is wrong."""
    return np.frombuffer(b64decode(text), f"<{dtype}").reshape(shape)


def dumped(model: Any) -> dict[str, Any]:
    """Return a dataclass of arrays, numbers and dataclasses. A part may have its own `dump`."""
    return {field.name: _dumped_part(getattr(model, field.name)) for field in fields(model)}


def loaded(kind: type[T], saved: Mapping[str, Any]) -> T:
    """Undo `dumped`, by the annotations of the fields. A part may have its own `load`."""
    kinds = get_type_hints(kind)
    return kind(**{name: _loaded_part(kinds[name], part) for name, part in saved.items()})


def _dumped_part(part: Any) -> Any:
    if part is None:
        return None
    if not is_dataclass(part):
        return listed(part)
    return part.dump() if hasattr(part, "dump") else dumped(part)


def _loaded_part(kind: Any, saved: Any) -> Any:
    if kind in _DTYPES:
        return np.array(saved, _DTYPES[kind])
    if hasattr(kind, "load"):
        return kind.load(saved)
    return loaded(kind, saved) if isinstance(saved, Mapping) else saved
