"""Find signals by name in any number of files, and return their readings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..arrays import DAY, Floats, Progress, Series, Span
from ..errors import InputError
from .limits import MAX_YEARS
from .names import key, listed, shown, split_unit, suggestion
from .options import ReadOptions
from .rhythm import Form, next_row, with_gaps
from .sheets import files_in, open_sheets, read_bytes
from .table import Column, Table
from .values import ACTIONS, TextError

_LOADING = 0.7  # the share of the work that is splitting rows and reading times
_YEAR = 365.25 * DAY
_CLIMATE = {"state": "current_temperature", "setpoint": "temperature"} | {a: a for a in ACTIONS}


def _ignore(share: float) -> None:
    """Hear progress and show nothing."""


class _SharedNameError(InputError):
    """Files use one name for different signals."""


class Reading(NamedTuple):
    """One signal as read. `unit` is empty unless the file states it."""

    series: Series
    unit: str


class Recording:
    """The measurements in some files and folders."""

    def __init__(self, paths: Sequence[Path], options: ReadOptions | None = None) -> None:
        self._options = options or ReadOptions()
        self._place = str(paths[0]) if len(paths) == 1 else f"the {len(paths)} files"
        tables = [table for path in dict.fromkeys(paths) for table in self._open(path)]
        self._columns = [column for table in tables for column in table.columns]
        self._index: dict[tuple[int, str], list[Column]] = defaultdict(list)
        for column in self._columns:
            names = (column.name, column.full_name, *column.aliases)
            spellings = {spelling for name in names for spelling in _spellings(name)}
            for spelling in spellings | {(2, key(split_unit(name)[0])) for name in names}:
                self._index[spelling].append(column)

    @property
    def names(self) -> list[str]:
        """The name of every column and entity, numeric or not."""
        return list(dict.fromkeys(column.name for column in self._columns))

    def resolve(self, name: str, role: str | None) -> str:
        """Return `name`, or for a climate entity the name of the attribute that fills `role`."""
        if role not in _CLIMATE or not name.lower().startswith("climate.") or name.count(".") > 1:
            return name
        attribute, own = f"{name}.{_CLIMATE[role]}", self._matches(name)
        if self._matches(attribute):
            return attribute
        if own and own[0].table.form is not Form.CHANGES:
            return name  # a table's column that is named after the entity
        if own and role in ACTIONS:
            self._options.warn(f"{name} has no hvac_action, so its mode stands for {role}")
        return name if role in ACTIONS else attribute

    def read(
        self, wanted: Sequence[tuple[str, str | None]], progress: Progress = _ignore
    ) -> list[Reading]:
        """Read each (name, role). The latest time in the result is the end of the recording."""
        found = [self._find(name) for name, _ in wanted]
        span = self._load([column for columns in found for column in columns], progress)
        parts = []
        for (name, role), columns in zip(wanted, found, strict=True):
            parts.append(self._join(name, role, columns, span))
            progress(_LOADING + (1 - _LOADING) * len(parts) / len(wanted))
        return _ended(parts, span[1])

    def read_numeric(self, progress: Progress = _ignore) -> dict[str, Reading]:
        """Read every signal that has numbers, and warn of the others."""
        found: dict[str, list[Column]] = defaultdict(list)
        for column in self._columns:
            found[column.name].append(column)
        span = self._load(self._columns, progress)
        parts, problems = {}, []
        queue = list(found.items())
        for done, (name, columns) in enumerate(queue, 1):
            try:
                parts[name] = self._join(name, None, columns, span)
            except _SharedNameError:
                queue += [(column.full_name, [column]) for column in columns]
            except InputError as error:
                problems.append(error)
            progress(_LOADING + (1 - _LOADING) * done / len(queue))
        self._leave_out(problems, found=bool(parts))
        readings = zip(parts, _ended(list(parts.values()), span[1]), strict=True)
        return {name: r for name, r in readings if not np.isnan(r.series.values).all()}

    def _open(self, path: Path) -> Iterator[Table]:
        """Yield the tables of a file or folder. Notes and the like may lie among them."""
        problems, count = [], 0
        for member in files_in(path):
            try:
                sheets = open_sheets(member, read_bytes(member), self._options)
            except InputError as error:
                sheets = []
                problems.append(error)
            for sheet in sheets:
                try:
                    yield Table(sheet, self._options)
                    count += 1
                except InputError as error:
                    problems.append(error)
        if not count:
            problems.append(InputError(f"{path} holds no CSV or .xlsx table"))
        self._leave_out(problems, found=count > 0)

    def _leave_out(self, problems: list[InputError], *, found: bool) -> None:
        """Warn of what could not be read, or refuse if that was everything."""
        if problems and not found:
            raise problems[0]
        for problem in problems:
            self._options.warn(f"left out: {problem}")

    def _matches(self, name: str) -> list[Column]:
        spellings = [*_spellings(name), (2, key(name))]
        return next((self._index[s] for s in spellings if s in self._index), [])

    def _find(self, name: str) -> list[Column]:
        if not (columns := self._matches(name)):
            hint = suggestion(name, self.names)
            raise InputError(f"no column or entity {shown(name)} in {self._place}; {hint}")
        return columns

    def _load(self, columns: list[Column], progress: Progress) -> Span:
        """Load the columns, and return the first and last time that is not a stray."""
        tables = dict.fromkeys(column.table for column in columns)
        loaded: list[Floats] = [np.empty(0)]
        for table in tables:
            table.load(column.index for column in columns if column.table is table)
            progress(_LOADING * (len(loaded) - 0.5) / len(tables))
            loaded.append(table.times)
        times = np.concatenate(loaded)
        times = np.sort(times[~np.isnan(times)])
        if not len(times):
            raise InputError(f"no rows of data in {self._place}")
        first, last = _without_strays(times)
        if last - first > MAX_YEARS * _YEAR:
            raise InputError(
                f"the times in {self._place} run from {_day(first)} to {_day(last)}, "
                f"more than the limit of {MAX_YEARS} years"
            )
        for table in tables:
            if len(strays := np.flatnonzero((table.times < first) | (table.times > last))):
                self._options.warn(
                    f"{table.where(int(strays[0]))}: {_day(table.times[strays[0]])} is years "
                    f"from the other times; such rows ({len(strays)}) are left out"
                )
        return first, last

    def _join(
        self, name: str, role: str | None, columns: list[Column], span: Span
    ) -> tuple[Reading, float]:
        """Return one signal from the columns that have its name, and when its next row is due."""
        parts, units, stamps, texts = {}, {}, {}, list[InputError]()
        role = next((action for action in ACTIONS if name.lower().endswith(f".{action}")), role)
        for column in columns:
            table = column.table
            rows = table.rows_of(column)
            rows = rows[(table.times[rows] >= span[0]) & (table.times[rows] <= span[1])]
            try:
                parts[column], units[column] = table.read(column, role, rows)
            except TextError as error:
                texts.append(error)
            stamps[column] = table.times[rows]
        self._leave_out(texts, found=bool(parts))
        chosen = self._choose(name, parts)
        if len(stated := {units[column] for column in chosen} - {""}) > 1:
            raise InputError(f"{shown(name)} comes in the units {listed(sorted(stated))}")
        readings, clashes = _in_order(parts[column] for column in chosen)
        form = chosen[0].table.form
        if len(clashes) and form is not Form.CHANGES:
            self._options.warn(
                f"{shown(name)} has different values for the same time ({len(clashes)}, first on "
                f"{_day(clashes[0])}); the last row counts. If the clocks changed, give --timezone"
            )
        every_row = np.unique(np.concatenate([stamps[column] for column in chosen]))
        series = with_gaps(readings, form, every_row)
        return Reading(series, min(stated, default="")), next_row(every_row, form)

    def _choose(self, name: str, parts: dict[Column, Series]) -> list[Column]:
        """Tell parts of one signal, such as monthly files, from signals that share a name."""
        columns = sorted(parts, key=lambda column: parts[column].times.min(initial=np.inf))
        first = columns[0]
        if others := [c for c in columns if c.source and key(c.source) != key(first.source or "")]:
            self._options.warn(
                f"several sources report {shown(name)}; using {shown(first.name)}, the earliest, "
                f"and not {listed(dict.fromkeys(column.name for column in others))}"
            )
            columns = [column for column in columns if column not in others]
        if len(columns) == 1 or first.table.form is Form.CHANGES:
            return columns
        if len({column.table for column in columns}) < len(columns):
            if all(np.array_equal(parts[c], parts[first], equal_nan=True) for c in columns):
                return [first]
            raise InputError(f"{self._place} has several columns named {shown(name)}; rename one")
        if _disagreement([parts[column] for column in columns]) > 0.1:
            raise _SharedNameError(
                f"several files have a different {shown(name)} at the same time; "
                f"name one of {listed(column.full_name for column in columns)}"
            )
        return columns


def _without_strays(times: Floats) -> Span:
    """Return the span of sorted times, less any that lie years apart and are few or far off."""
    runs = np.split(times, np.flatnonzero(np.diff(times) > 2 * _YEAR) + 1)
    bulk = max(runs, key=len)

    def belongs(run: Floats) -> bool:
        # A clock that was not yet set may write many rows, but not for long.
        weight, bulk_weight = (len(r) * (r[-1] - r[0] + 1) for r in (run, bulk))
        distance = max(run[0] - bulk[-1], bulk[0] - run[-1])
        return bool(weight >= bulk_weight / 1000 and distance < MAX_YEARS * _YEAR)

    kept = [run for run in runs if belongs(run)]
    return float(kept[0][0]), float(kept[-1][-1])


def _spellings(name: str) -> list[tuple[int, str]]:
    """Return the ways to look a name up, the strictest first."""
    return [(0, name.strip()), (1, key(name))]


def _in_order(parts: Iterable[Series]) -> tuple[Series, Floats]:
    """Sort reports, keeping the last of each time. Also return the times whose reports differ."""
    times, values = (np.concatenate(arrays) for arrays in zip(*parts, strict=True))
    if np.count_nonzero(np.diff(times) < 0) > 0.9 * np.count_nonzero(np.diff(times)):
        times, values = times[::-1], values[::-1]  # newest first
    order = np.argsort(times, kind="stable")
    times, values = times[order], values[order]
    last = np.diff(times, append=np.inf) > 0
    clashes = ~last & (np.abs(np.diff(values, append=np.nan)) > 0)
    return Series(times[last], values[last]), times[clashes]


def _disagreement(parts: list[Series]) -> float:
    """Return the largest share of a part that falls within an earlier one and differs from it."""
    shares, known = [0.0], _in_order(parts[:1])[0]
    for times, values in parts[1:]:
        if len(times):
            at = np.minimum(np.searchsorted(known.times, times), len(known.times) - 1)
            differs = (known.times[at] != times) | (np.abs(known.values[at] - values) > 0)
            count = np.count_nonzero(differs & (times <= known.times[-1]))
            shares.append(float(count) / min(len(times), len(known.times)))
            known = _in_order([known, Series(times, values)])[0]
    return max(shares)


def _ended(parts: list[tuple[Reading, float]], last_row: float) -> list[Reading]:
    """End the series when the first further row is due: until then, no reading can be missing."""
    end = min((due for _, due in parts if due > last_row), default=last_row)
    readings = [
        Reading(Series(times[times <= end], values[times <= end]), unit)
        for ((times, values), unit), _ in parts
    ]
    if any(end in series.times[-1:] for series, _ in readings):
        return readings
    end = max(end, last_row + 0.001)  # the mark must not undo what held at the last row
    return [
        Reading(Series(np.append(times, end), np.append(values, np.nan)), unit)
        for (times, values), unit in readings
    ]


def _day(time: float) -> str:
    return datetime.fromtimestamp(max(time, 0), UTC).date().isoformat()
