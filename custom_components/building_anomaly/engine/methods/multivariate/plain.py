"""Fitted models as strict JSON data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from typing import Any, TypeVar, get_type_hints

import numpy as np

T = TypeVar("T")


def dumped(model: Any) -> Any:
    """Return a dataclass of arrays, numbers and such dataclasses, with None for NaN."""
    if is_dataclass(model):
        return {field.name: dumped(getattr(model, field.name)) for field in fields(model)}
    if isinstance(model, np.ndarray):
        return np.where(np.isfinite(model), model.astype(object), np.array(None)).tolist()
    return model


def loaded(kind: type[T], saved: Mapping[str, Any]) -> T:
    """Undo `dumped`."""
    types, values = get_type_hints(kind), dict(saved)
    for name, value in saved.items():
        if isinstance(value, list):
            values[name] = np.array(value, float)
        elif isinstance(value, Mapping):
            values[name] = loaded(types[name], value)
    return kind(**values)
