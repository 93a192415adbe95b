"""Fitted models as JSON data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any, Self

import numpy as np


class Plain:
    """Saves a dataclass whose fields are finite arrays and numbers."""

    def dump(self: Any) -> dict[str, Any]:
        """Return the fields as JSON data."""
        return {name: np.asarray(value).tolist() for name, value in asdict(self).items()}

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Self:
        """Undo `dump`."""
        return cls(**{k: np.array(v) if isinstance(v, list) else v for k, v in saved.items()})
