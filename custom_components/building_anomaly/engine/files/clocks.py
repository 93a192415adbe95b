"""Times of day that are written as bare numbers, such as `2300` or `15`."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from ..arrays import DAY, HOUR, MINUTE

_NUMBER = re.compile(r"(\d{1,6})(?:[.,](\d*))?")


def is_bare_clock(cell: str) -> bool:
    """Tell whether a cell is a number that may stand for a time of day."""
    return bool(_NUMBER.fullmatch(cell))


def spelled_out(cells: Sequence[str], minutes: Sequence[str] | None = None) -> list[str]:
    """Return a column of times of day with colons. The whole column tells what its numbers count.

    `minutes` is a column that goes with one of hours. Other cells stay as they are.
    """
    if minutes is not None:
        return [f"{h.strip()}:{m.strip():0>2}" for h, m in zip(cells, minutes, strict=True)]
    numbers = {cell: match for cell in set(cells) if (match := _NUMBER.fullmatch(cell.strip()))}
    if 2 * len(numbers) <= len(set(cells)):
        return list(cells)
    spelled = dict(zip(numbers, _clocks(list(numbers.values())), strict=True))
    return [spelled.get(cell, cell) for cell in cells]


def _clocks(numbers: list[re.Match[str]]) -> Iterable[str]:
    values = [float(f"{match[1]}.{match[2] or 0}") for match in numbers]
    width = max(len(match[1]) for match in numbers)
    if width > 2:
        digits = (match[1].zfill(4 if width <= 4 else 6) for match in numbers)
        return (":".join(re.findall("..", text)) for text in digits)
    decimals = {match[2] for match in numbers} - {None}
    if decimals and all(len(text) == 2 and text < "60" for text in decimals):
        return (f"{match[1]}:{match[2] or '00'}" for match in numbers)  # such as 18.30
    # A spreadsheet counts the time of day in days, and rounds it.
    unit = DAY if decimals and max(values) <= 1 else HOUR
    minutes = (round(value * unit / MINUTE) for value in values)
    return (f"{count // 60}:{count % 60:02}" for count in minutes)
