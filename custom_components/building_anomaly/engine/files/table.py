"""One sheet of measurements: the signals that it offers, and their readings."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import timedelta, timezone
from functools import cached_property
from itertools import islice, zip_longest

import numpy as np

from ..arrays import Floats, Ints, Series
from ..errors import InputError
from .clocks import spelled_out
from .layout import find_layout
from .limits import check_columns
from .names import key, shown, split_unit, tidy
from .options import ReadOptions
from .rhythm import Form
from .sheets import Sheet
from .stamps import is_count, looks_like_time, read_offset, read_stamp
from .times import read_times
from .values import ACTIONS, read_values

_CHUNK = 500  # rows held at once, few enough to spare the garbage collector
_VALUE_COLUMNS = {"state", "value", "val", "reading", "wert", ""}


@dataclass(frozen=True)
class Column:
    """One signal of a table: a column, or the rows of one source in it."""

    table: Table
    index: int
    source: str | None
    name: str
    aliases: tuple[str, ...]

    @property
    def full_name(self) -> str:
        """The name that tells it from a signal of the same name in another file."""
        title = self.table.layout.header[self.index] or f"column {self.index + 1}"
        return ".".join(filter(None, (self.table.sheet.name, self.source, title)))


class Table:
    """A sheet with a time column. Only the columns that are asked for are kept in memory."""

    def __init__(self, sheet: Sheet, options: ReadOptions) -> None:
        self.sheet = sheet
        self.layout = layout = find_layout(sheet, options)
        self._options = options
        self._cells: dict[int, list[str]] = {}
        self._overlong: list[int] = []
        if any(key(layout.header[c]) == "entityid" for c in layout.sources):
            self.form = Form.CHANGES
        elif len(layout.signals) > 1:
            self.form = Form.TABLE
        else:
            self.form = Form.COLUMN if any(layout.header) else Form.BARE

    @cached_property
    def columns(self) -> list[Column]:
        """Every signal on offer."""
        layout, stem, found = self.layout, self.sheet.name, []
        titles = {c: layout.header[c] or f"column {c + 1}" for c in layout.signals}
        for index, title in titles.items():
            main = key(split_unit(layout.header[index])[0]) in _VALUE_COLUMNS
            if not layout.sources:
                names = [title]
                if len(titles) == 1:
                    names.insert(0 if main else 1, stem)
                found.append(Column(self, index, None, names[0], tuple(names[1:])))
                continue
            for source, rows in self._sources.items():
                cells = self._cells[index]
                if not main and not any(cells[row].strip() for row in rows.tolist()):
                    continue
                names = [f"{source}.{title}"]
                if main or len(titles) == 1:
                    names.insert(0 if main else 1, source)
                if self.form is not Form.CHANGES:
                    names.append(title)
                elif key(title) == "hvacaction":
                    names += [f"{source}.{action}" for action in ACTIONS]
                found.append(Column(self, index, source, names[0], tuple(names[1:])))
        return found

    def load(self, wanted: Iterable[int]) -> None:
        """Read the cells of some columns, with those of the time, in one pass."""
        layout, width = self.layout, len(self.layout.header)
        clock = (c for c in (layout.clock, layout.minute) if c is not None)
        cells: dict[int, list[str]] = {
            c: [] for c in {layout.time, *clock, *layout.sources, *wanted} - self._cells.keys()
        }
        if not cells:
            return
        seen: dict[str, str] = {}  # readings repeat, so one copy of each text saves most memory
        rows, count = islice(self.sheet.rows(), layout.first_row, None), 0
        self._overlong = []
        while chunk := list(islice(rows, _CHUNK)):
            check_columns(max(map(len, chunk)), self.sheet.place)
            columns = list(zip_longest(*chunk, fillvalue=""))
            if any(map(any, columns[width:])):
                extra = ("".join(row[width:]).strip() for row in chunk)
                self._overlong += [row for row, text in enumerate(extra, count) if text]
            for index, kept in cells.items():
                column = columns[index] if index < len(columns) else ("",) * len(chunk)
                kept += column if index == layout.time else map(seen.setdefault, column, column)
            if len(seen) > 200_000:
                seen.clear()
            count += len(chunk)
        self._cells |= cells

    @cached_property
    def times(self) -> Floats:
        """The time of each row in Unix seconds, NaN for a row that is no measurement."""
        self.load(())
        layout, options = self.layout, self._options
        cells, title = self._cells[layout.time], layout.header[layout.time]
        if layout.clock is not None:
            title += " " + layout.header[layout.clock]
            days = {day: _date(day) for day in set(cells)}
            minutes = None if layout.minute is None else self._cells[layout.minute]
            clocks = zip(cells, spelled_out(self._cells[layout.clock], minutes), strict=True)
            cells = [f"{days[day]} {clock.strip() or '?'}" if day else "" for day, clock in clocks]
        declared = re.search(r"(?<![a-z])(?:utc|gmt)(?: ?[+-][\d:]+)?(?![a-z])", title.lower())
        if declared and not math.isnan(offset := read_offset(declared[0])):
            options = replace(options, timezone=timezone(timedelta(seconds=offset)))
        sources = np.zeros(len(cells), int)
        for number, rows in enumerate(self._sources.values()):
            sources[rows] = number
        times = read_times(cells, options, self.where, sources)
        if len(cells) > 1 and cells[-2].endswith("Z") and _is_cut_short(cells[-1], cells[-2]):
            times[-1] = np.nan
        self._check_rows(times, cells)
        return times

    def read(self, column: Column, role: str | None, rows: Ints) -> tuple[Series, str]:
        """Return the reports of a signal in `rows`, in file order, and their unit if stated."""
        self.load([column.index])
        cells = self._cells[column.index]
        values = read_values(
            cells if len(rows) == len(cells) else [cells[row] for row in rows.tolist()],
            self._options,
            lambda at: f"{self.where(int(rows[at]))}, {shown(column.name)}",
            role=role,
            marks_nearby=self.layout.decimal_marks,
        )
        # In shared rows a blank is another signal's turn; on its own row it is a failed reading.
        reported = ~values.blank if self.form is Form.TABLE else slice(None)
        unit = values.unit or split_unit(self.layout.header[column.index])[1]
        return Series(self.times[rows][reported], values.numbers[reported]), unit

    def rows_of(self, column: Column) -> Ints:
        """Return the rows that belong to a signal."""
        return np.arange(len(self.times)) if column.source is None else self._sources[column.source]

    def where(self, row: int) -> str:
        """Name a row of data as a spreadsheet numbers it."""
        return f"{self.sheet.place}, row {self.layout.first_row + row + 1}"

    @cached_property
    def _sources(self) -> dict[str, Ints]:
        """The rows of each source."""
        layout = self.layout
        if not layout.sources:
            return {}
        self.load(layout.signals)
        stamps = self._cells[layout.time]
        codes: dict[tuple[str, ...], int] = {}
        parts = zip(*(self._cells[c] for c in layout.sources), strict=True)
        numbers = np.array([codes.setdefault(part, len(codes)) for part in parts], int)
        order = np.argsort(numbers, kind="stable")
        groups = np.split(order, np.flatnonzero(np.diff(numbers[order])) + 1)
        found: dict[str, Ints] = {}
        spellings: dict[str, str] = {}
        for part, rows in zip(codes, groups, strict=False):
            name = ".".join(filter(None, map(tidy, part)))
            if name and any(looks_like_time(stamps[row]) for row in rows[:100]):
                name = spellings.setdefault(name.casefold(), name)
                found[name] = np.union1d(found[name], rows) if name in found else rows
        return found

    def _check_rows(self, times: Floats, cells: list[str]) -> None:
        """Refuse shifted cells, and say how many rows that look like data have no time."""
        for row in self._overlong:
            if not np.isnan(times[row]):
                raise InputError(
                    f"{self.where(row)} has more cells than the header has names; "
                    "a decimal comma needs quotes or another delimiter"
                )
        lost = [int(row) for row in np.flatnonzero(np.isnan(times)) if re.search(r"\d", cells[row])]
        if lost:
            problem = f"{self.where(lost[0])}: {shown(cells[lost[0]])} is not a time"
            if len(lost) > max(5, len(times) / 20):
                raise InputError(f"{problem}, and {len(lost) - 1} more rows have none")
            self._options.warn(f"{problem}; such rows ({len(lost)}) are left out")


def _date(cell: str) -> str:
    """Return a date so that a time of day can follow it."""
    if is_count(cell) and looks_like_time(cell):
        return str(np.datetime64(int(read_stamp(cell).dmy), "s").astype("datetime64[D]"))
    return re.sub(r"[T ]00?:00(:00)?$", "", cell.strip())


def _is_cut_short(stamp: str, previous: str) -> bool:
    """Tell whether a file ends in the middle of a stamp, whose start may still read as a time."""
    shape, whole = (re.sub(r"\d", "0", text) for text in (stamp, previous))
    return shape != whole and whole.startswith(shape)
