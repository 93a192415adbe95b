"""States and attributes as numbers."""

import math

_SWITCHED = {"on": 1.0, "off": 0.0, "open": 1.0, "closed": 0.0, "opening": 1.0, "closing": 1.0}


def as_number(raw: object) -> float:
    """Return a state or an attribute as a finite number, or else NaN."""
    if not isinstance(raw, str | int | float):
        return math.nan
    try:
        value = _SWITCHED[raw] if isinstance(raw, str) and raw in _SWITCHED else float(raw)
    except (ValueError, OverflowError):
        return math.nan
    return value if math.isfinite(value) else math.nan
