"""Find a sheet's header and the columns that say when a row was measured, and by what."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import pairwise

from ..arrays import DAY
from ..errors import InputError
from .clocks import is_bare_clock
from .names import key, shown, split_unit, suggestion, tidy, words
from .options import ReadOptions
from .sheets import Row, Sheet
from .stamps import is_count, looks_like_time, read_clock, read_stamp
from .values import decimal_marks, is_text

_TIME_WORDS = {"time", "timestamp", "date", "datetime", "ts", "epoch", "unix", "utc", "changed"}
_TIME_WORDS |= {"updated", "start", "day", "zeit", "zeitstempel", "datum", "uhrzeit", "tijd"}
_TIME_WORDS |= {"fecha", "hora", "heure", "hour", "clock"}
_CLOCK_NAMES = {"time", "hour", "hr", "hh", "hhmm", "hrmn", "hhmmss", "timeofday", "hourofday"}
_CLOCK_NAMES |= {"hourending", "localtime", "clock", "zeit", "uhrzeit", "stunde", "tijd", "uur"}
_CLOCK_NAMES |= {"hora", "heure", "ora"}
_MINUTE_NAMES = {"minute", "min", "mm", "minuto", "minuut"}
_COMMENT = re.compile(r"(?:#+|//)\s*")
_NUMBERED = re.compile(r"(\d+)[:.)]\s*(\D.*)")
_IDENTIFIERS = {"entityid", "statisticid", "sensorid", "deviceid", "roomid", "zoneid", "id"}
_SOURCES = _IDENTIFIERS | {"entity", "source", "sensor", "device", "room", "zone", "location"}
_SOURCES |= {"name", "point", "signal", "tag", "series", "variable", "metric", "parameter"}
_SOURCES |= {"channel", "station", "field", "measurement"}
_SAMPLE = 12  # rows that tell what a column holds


@dataclass(frozen=True)
class Layout:
    """Where things are in a sheet. Rows and columns count from 0."""

    first_row: int
    header: list[str]  # empty names where the sheet has no header
    time: int
    clock: int | None  # the time of day, where it has a column of its own
    minute: int | None  # where that column has only the hour
    sources: tuple[int, ...]
    signals: tuple[int, ...]
    decimal_marks: set[str]


def find_layout(sheet: Sheet, options: ReadOptions) -> Layout:
    """Tell the layout from the top of a sheet, or say what is missing."""
    head = sheet.head()
    timed = {
        number: found
        for number, row in enumerate(head)
        if (found := {c for c, cell in enumerate(row) if _may_be_time(cell, c, len(row))})
    }
    if not timed:
        raise InputError(_no_times(sheet, head))
    start = _first_data_row(head, timed)
    titles = [_names(row, head[start], timed[start]) for row in head[:start]]
    above = _header_row(titles, timed[start], len(head[start]))
    rows = [head[number] for number in timed if number >= start]
    header = [""] * max(map(len, rows)) if above is None else [*map(tidy, titles[above])]
    while above is not None and len(header) > max(2, max(timed[start]) + 1) and not header[-1]:
        header.pop()
    columns = [[row[c] for row in rows if c < len(row) and row[c]] for c in range(len(header))]
    sample = [[*dict.fromkeys(cells)][:_SAMPLE] for cells in columns]

    times = [c for c, cells in enumerate(sample) if _mostly(map(looks_like_time, cells))]
    if options.time_column:
        times = [c for c, name in enumerate(header) if key(name) == key(options.time_column)]
        if not times:
            hint = suggestion(options.time_column, filter(None, header))
            raise InputError(f"{sheet.place} has no column {shown(options.time_column)}; {hint}")
    else:
        sure = [c for c in times if c == 0 or _names_time(header[c]) or not is_count(sample[c][0])]
        times = sure or [c for c in times if not header[c]]
    if not times:
        raise InputError(_no_times(sheet, head))
    time = max(times, key=lambda c: _merit(header[c], sample[c]))
    clock, minute = _clock_columns(header, columns, sample, time)

    named = [c for c, name in enumerate(header) if key(name) in _SOURCES and c != time]
    sources = [c for c in named if _mostly(map(is_text, sample[c]))]
    numbered = [c for c in named if key(header[c]) in _IDENTIFIERS]
    sources = sources or numbered
    # A row counter or a unique id tells nothing apart; an entity that changed once does.
    sources = [
        c for c in sources if key(header[c]) == "entityid" or len({*columns[c]}) < len(columns[c])
    ]
    signals = [
        c
        for c, name in enumerate(header)
        if c not in (time, clock, minute, *sources, *numbered)
        and (name or (sample[c] and (above is None or c > time)))
        and not (c in times and _names_time(name) and not _mostly(map(is_count, sample[c])))
    ]
    return Layout(
        first_row=start if above is None else above + 1,
        header=header,
        time=time,
        clock=clock,
        minute=minute,
        sources=tuple(sources),
        signals=tuple(signals),
        decimal_marks=decimal_marks(cell for c in signals for cell in sample[c]),
    )


def _clock_columns(
    header: list[str], columns: list[list[str]], sample: list[list[str]], time: int
) -> tuple[int | None, int | None]:
    """Return the columns that add the time of day to a date, and the minute to an hour."""
    if _has_clock(sample[time]):
        return None, None
    clocks = [c for c, cells in enumerate(sample) if _mostly(map(_is_clock, cells))]
    if clocks := [c for c in clocks if abs(c - time) == 1 or _names_time(header[c])]:
        return max(clocks, key=lambda c: (_names_time(header[c]), -abs(c - time - 0.5))), None
    if len(set(columns[time])) == len(columns[time]):
        return None, None  # with one row a day, a number of hours is a measurement
    names = [key(re.sub(r"(?i)[ _](utc|gmt)\S*$", "", split_unit(name)[0])) for name in header]
    bare = [
        c
        for c, cells in enumerate(sample)
        if c != time and _mostly(is_bare_clock(cell) or read_clock(cell)[0] >= 0 for cell in cells)
    ]
    for c in bare:
        if names[c] in _CLOCK_NAMES:
            has_minute = c + 1 in bare and names[c + 1] in _MINUTE_NAMES
            return c, c + 1 if has_minute else None
    if time + 1 in bare and not header[time + 1] and _rises_daily(columns[time], columns[time + 1]):
        return time + 1, None
    return None, None


def _rises_daily(days: list[str], cells: list[str]) -> bool:
    """Tell whether whole numbers rise within each day, and begin again with the next."""
    if len(days) != len(cells) or not all(cell.isdecimal() for cell in cells):
        return False
    steps = pairwise(zip(days, map(int, cells), strict=True))
    return all((a == b) == (first < second) for (a, first), (b, second) in steps)


def _names(row: Row, data: Row, times: set[int]) -> Row:
    """Return a row that may be the header as bare names, each above its column of `data`."""
    if row and (mark := _COMMENT.match(row[0])):
        if first := row[0][mark.end() :]:
            row = [first, *row[1:]]
        elif _width(row) > _width(data):
            row = row[1:]
    numbered = [match for name in row if (match := _NUMBERED.fullmatch(name))]
    numbers = [int(match[1]) for match in numbered]
    if len(numbers) == len(row[: _width(row)]) > 1 and numbers == sorted(set(numbers)):
        row = [match[2] for match in numbered] + row[len(numbered) :]
    if len(row) == len(data) - 1:
        if times == {len(row)} and not any(map(_names_time, row)):
            return [*row, ""]
        if times == {1} and data[0].isdecimal() and _names_time(row[0]):
            return ["", *row]  # R gives its row numbers no name
    return row


def _width(row: Row) -> int:
    return max((number for number, cell in enumerate(row, 1) if cell), default=0)


def _may_be_time(cell: str, column: int, width: int) -> bool:
    """Tell whether a cell is a time. In a very wide sheet only the outer columns are tried."""
    return len(cell) >= 5 and (column < 30 or column >= width - 10) and looks_like_time(cell)


def _first_data_row(head: list[Row], timed: dict[int, set[int]]) -> int:
    """Return where times start to follow each other, which a date in a title does not."""
    filled = [number for number, row in enumerate(head) if any(row)]
    named = (n for n in filled if n not in timed and sum(map(bool, head[n])) >= 2)
    widest = max(named, key=lambda n: sum(map(bool, head[n])), default=0)
    for at, number in enumerate(filled):
        run = [timed.get(later, set()) for later in filled[at : at + 3]]
        # A block such as "From: ..., To: ..., Exported: ..." may stand above the real header.
        preamble = number < widest < max(timed) and _is_property(head[number])
        if set.intersection(*run) and sum(map(bool, head[number])) >= 2 and not preamble:
            return number
    return next(iter(timed))


def _is_property(row: Row) -> bool:
    return sum(map(bool, row)) == 2 and not looks_like_time(row[0]) and is_text(row[0])


def _header_row(above: list[Row], times: set[int], width: int) -> int | None:
    """Return the row that names the columns, passing over titles, units and damaged rows."""

    def cell(row: Row, column: int) -> str:
        return row[column] if column < len(row) else ""

    def merit(number: int) -> tuple[bool, bool, bool, int]:
        row = above[number]
        named = any(_names_time(cell(row, column)) for column in times)
        units = _mostly(bool(re.fullmatch(r"[(\[].*[)\]]|°.|%", name)) for name in row if name)
        return len(row) >= width, named and not units, not units, number

    candidates = [
        number
        for number, row in enumerate(above)
        if len(row) >= 2
        and (sum(map(bool, row)) >= 2 or not row[0] or (times == {1} and len(row) == width == 2))
        and not any(re.match(r"\d", cell(row, column)) for column in times)
        and any(map(is_text, row))
    ]
    return max(candidates, key=merit, default=None)


def _merit(name: str, cells: list[str]) -> tuple[bool, ...]:
    """Rank time columns: not a meter, with a time of day, changing, with an offset, by name."""
    named = _names_time(name)
    aware = bool(cells) and not math.isnan(read_stamp(cells[0]).offset)
    sure = named or not all(map(is_count, cells))
    return sure, _has_clock(cells), len(cells) > 1, aware or "utc" in words(name), named


def _has_clock(cells: list[str]) -> bool:
    return any(stamp.dmy % DAY > 0 or stamp.mdy % DAY > 0 for stamp in map(read_stamp, cells))


def _is_clock(cell: str) -> bool:
    return (":" in cell or cell[-1] in "mM") and not math.isnan(read_clock(cell)[0])


def _names_time(name: str) -> bool:
    return not _TIME_WORDS.isdisjoint(words(name))


def _mostly(votes: Iterable[bool]) -> bool:
    votes = list(votes)
    return 2 * sum(votes) > len(votes)


def _no_times(sheet: Sheet, head: list[Row]) -> str:
    rows = [" | ".join(row) for row in head if any(row)]
    if len(rows) < 2:
        return f"{sheet.place} has no rows of data"
    return (
        f"{sheet.place} has no time column beside its values: a row reads {shown(rows[-1])}, "
        "and a time looks like 2026-01-12 08:00"
    )
