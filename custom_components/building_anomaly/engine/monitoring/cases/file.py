"""The case file: JSON that anyone can look into, with its tables as text."""

from __future__ import annotations

import json
import zlib
from base64 import b64decode, b64encode
from collections.abc import Mapping
from typing import Any

from ...data.history import BLOCK, History
from ...errors import InputError

MARK = "building_anomaly_case"  # the first key, whose value is the format
FORMAT = 1
Json = dict[str, Any]


def encoded(case: Json) -> bytes:
    """Return a case as a file."""
    return json.dumps({MARK: FORMAT, "checksum": _checksum(case), **case}, indent=1).encode()


def decoded(data: bytes) -> Json:
    """Undo `encoded`. Line ends, spaces and a byte order mark may have changed on the way."""
    try:
        case = json.loads(data)
    except (RecursionError, ValueError):
        raise InputError("the case is damaged: it is cut short, or not JSON") from None
    if not isinstance(case, dict) or MARK not in case:
        raise InputError("this is JSON, but not a saved case")
    if (found := case.pop(MARK)) != FORMAT:
        raise InputError(f"the case has format {found!r:.20}, and this version reads {FORMAT}")
    if case.pop("checksum", None) != _checksum(case):
        raise InputError("the case is damaged: it has changed since it was saved")
    return case


def table_text(table: History) -> dict[str, str]:
    """Return a table's weeks as text."""
    return {str(week): b64encode(block).decode() for week, block in table.dump().items()}


def table_blocks(text: Mapping[str, str], width: int) -> dict[int, bytes]:
    """Undo `table_text`. Raises `ValueError` if a week has the wrong size."""
    blocks, size = {int(week): b64decode(block) for week, block in text.items()}, 4 * BLOCK * width
    if any(len(zlib.decompressobj().decompress(b, size + 1)) != size for b in blocks.values()):
        raise ValueError("a table has the wrong size")
    return blocks


def _checksum(case: Json) -> int:
    return zlib.crc32(json.dumps(case, sort_keys=True).encode())
