"""One sensor's rows of the grid, compressed day by day."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterator, Mapping

import numpy as np

from ..arrays import DAY, Floats
from ..data.frame import PER_DAY, STEP

KEPT_DAYS = 60
_LARGEST = 1e30


class Past:
    """The latest days that have readings. Days are counted in UTC from 1970.

    Unlike a zone's `History` it keeps nothing unpacked, since there may be thousands of sensors.
    """

    __slots__ = ("days",)

    def __init__(self) -> None:
        self.days: dict[int, bytes] = {}

    def write(self, start: float, rows: Floats) -> None:
        """Keep the rows that begin at a grid time. A gap leaves what is known in its place."""
        first, skipped = divmod(int(start // STEP), PER_DAY)
        padded = np.full(-(-(skipped + len(rows)) // PER_DAY) * PER_DAY, np.nan, "<f4")
        padded[skipped : skipped + len(rows)] = np.clip(rows, -_LARGEST, _LARGEST)
        for day, values in enumerate(padded.reshape(-1, PER_DAY), first):
            if not (gaps := np.isnan(values)).all():
                self.days[day] = zlib.compress(np.where(gaps, self._day(day), values).tobytes(), 1)
        for day in sorted(self.days)[:-KEPT_DAYS]:
            del self.days[day]

    def between(self, start: float, end: float) -> Floats:
        """Return the rows between two grid times."""
        days = range(int(start // DAY), int((end - 1) // DAY) + 1)
        skipped = int(start % DAY // STEP)
        return np.concatenate([self._day(d) for d in days])[skipped:][: int(end - start) // STEP]

    def joined(self) -> tuple[Floats, Floats]:
        """Return the start times and values of all rows, with a blank day for any longer gap."""
        days = sorted({*self.days, *(day + 1 for day in self.days)})[:-1]
        times = np.add.outer(np.array(days, float) * DAY, np.arange(PER_DAY) * STEP).ravel()
        return times, np.concatenate([np.empty(0, "<f4"), *map(self._day, days)])

    def _day(self, day: int) -> Floats:
        if day not in self.days:
            return np.full(PER_DAY, np.nan, "<f4")
        return np.frombuffer(zlib.decompress(self.days[day]), "<f4")


def to_blocks(pasts: Mapping[str, Past]) -> dict[str, bytes]:
    """Return one block a day: a JSON line with each sensor's length, and then their bytes."""
    blocks = {}
    for day in sorted({day for past in pasts.values() for day in past.days}):
        parts = {name: past.days[day] for name, past in pasts.items() if day in past.days}
        header = json.dumps({name: len(part) for name, part in parts.items()})
        blocks[f"sensors-{day}"] = b"".join((header.encode(), b"\n", *parts.values()))
    return blocks


def from_blocks(blocks: Mapping[str, bytes]) -> Iterator[tuple[str, int, bytes]]:
    """Undo `to_blocks`: yield each sensor's name, a day and its bytes."""
    for key, block in blocks.items():
        header, _, body = block.partition(b"\n")
        position = 0
        for name, length in json.loads(header).items():
            part = body[position : position + length]
            if len(zlib.decompress(part)) != 4 * PER_DAY:
                raise ValueError(f"{key} holds no whole day")
            yield name, int(key.removeprefix("sensors-")), part
            position += length
