"""How much is read at most, so that a wrong file cannot use up the memory."""

from ..errors import InputError

MAX_BYTES = 500_000_000  # of a file, unpacked, or of a folder
MAX_ROWS = 10_000_000
MAX_COLUMNS = 10_000
MAX_FILES = 5_000
MAX_YEARS = 10
MAX_LABELS = 10_000


def check_columns(count: int, place: str) -> None:
    """Refuse a row that is too wide."""
    if count > MAX_COLUMNS:
        raise InputError(f"{place} has more than {MAX_COLUMNS:,} columns")


def check_bytes(count: int, place: object) -> None:
    """Refuse a file or folder that is too large, as it is or unpacked."""
    if count > MAX_BYTES:
        raise InputError(f"{place} holds more than the limit of {MAX_BYTES // 10**6} MB")
