"""Types and time constants that every layer uses. Times are Unix seconds."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Span = tuple[float, float]  # a start, and an end that is excluded
Progress = Callable[[float], None]  # hears the share that is done

MINUTE = 60
HOUR = 3600
DAY = 86400


class Series(NamedTuple):
    """Readings in time order. Each holds until the next; NaN means unavailable from then on."""

    times: Floats
    values: Floats
