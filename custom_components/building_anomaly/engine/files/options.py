"""What a file cannot say about itself."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, tzinfo


@dataclass(frozen=True)
class ReadOptions:
    """How to settle what is ambiguous. None means: tell from the file, or refuse."""

    timezone: tzinfo = UTC
    date_order: str | None = None  # "dmy" or "mdy"
    decimal: str | None = None  # "." or ","
    encoding: str | None = None
    time_column: str | None = None
    warn: Callable[[str], None] = warnings.warn
