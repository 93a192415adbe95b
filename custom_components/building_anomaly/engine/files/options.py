"""What a file cannot say about itself, and the limits on what is read."""

from __future__ import annotations

import warnings
from collections.abc import Callable
from dataclasses import dataclass
from datetime import UTC, tzinfo

MAX_BYTES = 500_000_000  # of a file, unpacked, or of a folder
MAX_ROWS = 10_000_000
MAX_COLUMNS = 10_000
MAX_FILES = 5_000
MAX_YEARS = 10
MAX_LABELS = 10_000


@dataclass(frozen=True)
class ReadOptions:
    """How to settle what is ambiguous. None means: tell from the file, or refuse."""

    timezone: tzinfo = UTC
    date_order: str | None = None  # "dmy" or "mdy"
    decimal: str | None = None  # "." or ","
    encoding: str | None = None
    time_column: str | None = None
    warn: Callable[[str], None] = warnings.warn
