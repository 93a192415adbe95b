"""Read a column of cells as numbers: decimal commas, units, words such as `on`, and errors."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..errors import InputError
from .names import listed, plain, shown
from .options import ReadOptions

_LARGEST = 1e30  # beyond this a logger means "invalid", and squares overflow
_PLACEHOLDERS = (-999, -999.9, -999.99, -999.999, -9999, -9999.9, -9999.99, -99999, -999999)
_BLANK = {"", "-", "--", "---", "?", "na", "n/a", "n.a", "#n/a", "#nv", "\\n"}
_BLANK |= {"nan", "null", "none", "nil", "<na>", "(null)", "(blank)", "missing"}
_FAILED = {"unavailable", "unknown", "undefined", "error", "err", "inf", "-inf", "infinity"}
_ON = {"on", "true", "yes", "y", "open", "opening", "home", "detected", "occupied", "active"}
_ON |= {"running", "wahr", "vrai", "waar", "verdadero", "ja", "an", "ein"}
_OFF = {"off", "false", "no", "n", "closed", "closing", "not_home", "away", "clear", "unoccupied"}
_OFF |= {"inactive", "stopped", "falsch", "faux", "onwaar", "falso", "nein", "aus"}
_OFF |= {"idle", "fan", "fan_only", "drying", "dry", "defrosting"}
_HEATING = {"heating", "preheating", "heat"}
_COOLING = {"cooling", "cool"}
ACTIONS = {"heating": (1.0, 0.0), "cooling": (0.0, 1.0)}  # role: value while heating, cooling

_QUANTITY = re.compile(
    r"(?P<sign>[-+]?) ?(?P<digits>\d{1,3}(?:[ '’]\d{3})+(?:[.,]\d+)?|[.,]?\d[\d.,]*)"
    r"(?P<exponent>[eE][-+]?\d+)? ?(?P<unit>(?:[°%]|[^\W\d_])[^\s:,]{0,9}|° [CF])?"
)
_GROUPED = {
    ".": re.compile(r"[1-9]\d{0,2}(?:,\d\d)*(?:,\d{3})+(?:\.\d*)?"),
    ",": re.compile(r"[1-9]\d{0,2}(?:\.\d{3})+(?:,\d*)?"),
}
_PLAIN = {".": re.compile(r"\d*\.?\d*"), ",": re.compile(r"\d*,?\d*")}
_NOT_PLAIN = {mark: re.compile(rf"[^0-9{mark}eE+\n-]") for mark in ".,"}


class TextError(InputError):
    """A column holds text rather than readings."""


class Values(NamedTuple):
    """One number a cell (NaN where there is none), which cells are blank, and the cells' unit."""

    numbers: Floats
    blank: Bools
    unit: str


def is_text(cell: str) -> bool:
    """Tell whether `cell` holds something other than a reading or the lack of one."""
    return _word(_keyword(cell), None) is None and not _quantity(cell)


def decimal_marks(cells: Iterable[str]) -> set[str]:
    """Return the decimal marks that `cells` prove: `21,5` does and `1,234` does not."""
    marks = set()
    for match in filter(None, map(_quantity, cells)):
        possible = [mark for mark in ".," if not math.isnan(_number(match, mark))]
        if len(possible) == 1:
            marks.add(possible[0])
    return marks


def read_values(
    cells: Sequence[str],
    options: ReadOptions,
    where: Callable[[int], str],
    *,
    role: str | None = None,
    marks_nearby: set[str],
) -> Values:
    """Read one signal. `role` decides what `heating` and `cooling` count as."""
    distinct = list(dict.fromkeys(cells))
    marks = {options.decimal} if options.decimal else _column_marks(distinct) or marks_nearby
    lookup = _plain_numbers(distinct, "," if marks == {","} else ".") if len(marks) < 2 else {}
    blanks, junk, quantities = set(), set(), {}
    for cell in distinct:
        if cell in lookup:
            continue
        text = _keyword(cell)
        if (value := _word(text, role)) is not None:
            lookup[cell] = value
            if text in _BLANK:
                blanks.add(cell)
        elif match := _quantity(cell):
            quantities[cell] = match
        else:
            lookup[cell] = math.nan
            junk.add(cell)

    for cell, match in quantities.items():
        point, comma = (_number(match, mark) for mark in ".,")
        if len(marks) != 1 and abs(point - comma) > 0 and (marks or "," in cell):
            raise InputError(
                f"{where(cells.index(cell))}: {shown(cell)} may be {point:g} or {comma:g}; "
                "give --decimal point or comma"
            )
        lookup[cell] = comma if marks == {","} or (math.isnan(point) and marks != {"."}) else point
        if math.isnan(lookup[cell]):
            junk.add(cell)
    units = {match["unit"] for match in quantities.values()} - {None}
    if len({unit.lower().lstrip("° ") for unit in units}) > 1:
        row = next(row for row, cell in enumerate(cells) if cell in quantities)
        raise InputError(f"{where(row)} and later rows mix the units {listed(sorted(units))}")

    numbers = np.fromiter(map(lookup.__getitem__, cells), float, len(cells))
    numbers[np.abs(numbers) > _LARGEST] = np.nan
    if junk:
        rows = np.flatnonzero(_among(cells, junk))
        problem = f"{where(int(rows[0]))}: {shown(cells[rows[0]])} is not a number"
        if len(rows) > np.count_nonzero(~np.isnan(numbers)):
            raise TextError(f"{problem}; a signal must be numeric or on/off")
        options.warn(f"{problem}; such cells ({len(rows)}) count as unavailable")
    if len(gaps := _placeholders(numbers)):
        numbers[gaps] = np.nan
        options.warn(
            f"{where(int(gaps[0]))}: {shown(cells[gaps[0]])} is taken to mark a missing value; "
            f"such cells ({len(gaps)}) count as unavailable"
        )
    return Values(numbers, _among(cells, blanks), min(units, default=""))


def _placeholders(numbers: Floats) -> Ints:
    """Return the rows of a number such as -999, unless the signal gets half as low by itself."""
    suspect = np.isin(numbers, _PLACEHOLDERS)
    lowest = np.nanmin(numbers[~suspect], initial=0.0)
    return np.flatnonzero(suspect & (numbers < 2 * lowest))


def _column_marks(cells: list[str]) -> set[str]:
    """Return the marks that a column proves, looking for each no further than its first proof."""
    return {
        mark
        for mark in ".,"
        if any(decimal_marks([cell]) == {mark} for cell in cells if mark in cell)
    }


def _plain_numbers(cells: list[str], mark: str) -> dict[str, float]:
    """Read the cells that need no second look, which in most files is nearly all."""
    if _NOT_PLAIN[mark].search("\n".join(cells)):
        cells = [cell for cell in cells if not _NOT_PLAIN[mark].search(cell)]
    cells = [cell for cell in cells if cell.strip(".,-")]
    try:
        return {cell: float(cell.replace(",", ".")) for cell in cells}
    except ValueError:
        return {}


def _among(cells: Sequence[str], wanted: set[str]) -> Bools:
    if not wanted:
        return np.zeros(len(cells), bool)
    return np.fromiter(map(wanted.__contains__, cells), bool, len(cells))


def _keyword(cell: str) -> str:
    return plain(cell).lower().rstrip(".")


def _word(text: str, role: str | None) -> float | None:
    if text in _BLANK or text in _FAILED or text.startswith(("#", "err:")):
        return math.nan
    if text in _ON or text in _OFF:
        return float(text in _ON)
    if text in _HEATING or text in _COOLING:
        return ACTIONS.get(role or "", (1.0, -1.0))[text in _COOLING]
    return None


def _quantity(cell: str) -> re.Match[str] | None:
    text = plain(cell.replace("º", "°")).strip("'=\"")
    if text.startswith("(") and text.endswith(")"):  # a spreadsheet's accounting format
        text = "-" + text[1:-1]
    elif text.endswith("-"):
        text = "-" + text[:-1]
    return _QUANTITY.fullmatch(text) if len(text) < 60 else None


def _number(match: re.Match[str], mark: str) -> float:
    """Return the value if `mark` is the decimal mark, or NaN if it cannot be."""
    digits = re.sub("[ '’]", "", match["digits"])
    if not match["exponent"] and _GROUPED[mark].fullmatch(digits):
        digits = digits.replace("," if mark == "." else ".", "")
    elif not _PLAIN[mark].fullmatch(digits):
        return math.nan
    return float(match["sign"] + digits.replace(",", ".") + (match["exponent"] or ""))
