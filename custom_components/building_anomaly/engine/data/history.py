"""Columns on the regular grid, kept in compressed weekly blocks."""

from __future__ import annotations

import math
import zlib
from collections.abc import Iterable, Iterator, Mapping, Sequence

import numpy as np

from ..arrays import DAY, Floats, Span
from .frame import STEP

BLOCK = 7 * DAY // STEP


class History:
    """A table with a row for every slot since 1970, of which only weeks with data take room.

    Values are rounded to `bits` binary digits as they are written, so saving loses nothing more.
    A block is float32 bytes in the order (column, byte, row), deflated.
    """

    def __init__(self, width: int, bits: int, blocks: Mapping[int, bytes] | None = None) -> None:
        self._width = width
        self._bits = bits
        self._packed = dict(blocks or {})
        self._open: tuple[int, Floats] | None = None  # the block being written
        self._cached: tuple[int, Floats] | None = None  # the last one unpacked

    def read(self, start: float, end: float) -> Floats:
        """Return the rows between two grid times, NaN where nothing was written."""
        first, last = int(start // STEP), int(end // STEP)
        values = np.full((max(last - first, 0), self._width), np.nan)
        for number, inside, outside in _pieces(first, last):
            if (block := self._block(number)) is not None:
                values[outside] = block[inside]
        return values

    def write(self, start: float, values: Floats) -> None:
        """Store rows from a grid time on."""
        mantissa, exponent = np.frexp(np.clip(values, -1e30, 1e30))
        values = np.ldexp(np.round(np.ldexp(mantissa, self._bits)), exponent - self._bits)
        first = int(start // STEP)
        for number, inside, outside in _pieces(first, first + len(values)):
            block = self._block(number)
            if block is None:
                if np.isnan(values[outside]).all():
                    continue
                block = np.full((BLOCK, self._width), np.nan, "<f4")
            if self._open is None or self._open[0] != number:
                self._seal()
                self._open = number, block
            block[inside] = values[outside]

    def rearranged(self, columns: Sequence[int | None]) -> History:
        """Return a table of some of these columns, with an empty one for each None."""
        table = History(len(columns), self._bits)
        for start, end in self.spans():
            rows = np.column_stack((self.read(start, end), np.full(BLOCK, np.nan)))
            table.write(start, rows[:, [-1 if column is None else column for column in columns]])
        return table

    def spans(self) -> list[Span]:
        """Return the weeks that hold data."""
        numbers = {*self._packed, *([self._open[0]] if self._open else [])}
        return [(n * BLOCK * STEP, (n + 1) * BLOCK * STEP) for n in sorted(numbers)]

    def forget(self, before: float, keep: Iterable[Span] = ()) -> None:
        """Drop the weeks that end by `before`, except those that touch a span in `keep`."""
        keep = list(keep)
        for start, end in self.spans():
            if end <= before and not any(a < end and b > start for a, b in keep):
                number = int(start // (BLOCK * STEP))
                self._packed.pop(number, None)
                self._cached = None
                if self._open and self._open[0] == number:
                    self._open = None

    def dump(self) -> dict[int, bytes]:
        """Return the blocks by week. A week's bytes change only when its rows do."""
        self._seal()
        return dict(self._packed)

    def _seal(self) -> None:
        if self._open:
            number, block = self._open
            planes = block.view(np.uint8).reshape(BLOCK, self._width * 4).T
            self._packed[number] = zlib.compress(planes.tobytes())
            self._open = None

    def _block(self, number: int) -> Floats | None:
        if self._open and self._open[0] == number:
            return self._open[1]
        if number not in self._packed:
            return None
        if self._cached is None or self._cached[0] != number:
            planes = np.frombuffer(zlib.decompress(self._packed[number]), np.uint8)
            self._cached = number, planes.reshape(self._width * 4, BLOCK).T.copy().view("<f4")
        return self._cached[1]


def _pieces(first: int, last: int) -> Iterator[tuple[int, slice, slice]]:
    """Yield each block of a range of rows, with the rows in the block and those in the range."""
    for number in range(first // BLOCK, math.ceil(last / BLOCK) if last > first else 0):
        low, high = max(first, number * BLOCK), min(last, (number + 1) * BLOCK)
        offset = number * BLOCK
        yield number, slice(low - offset, high - offset), slice(low - first, high - first)
