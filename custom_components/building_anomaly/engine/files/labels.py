"""Read a labels file: `start,end,label`, a list of faulty days, or the same in JSON."""

from __future__ import annotations

import json
import math
import re
from datetime import datetime, timedelta
from difflib import get_close_matches
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from ..errors import InputError
from ..labels import ANOMALOUS, NORMAL, Label, checked
from .limits import MAX_LABELS
from .names import key, shown, tidy, words
from .options import ReadOptions
from .sheets import Row, Sheet, as_utf8, open_sheets, read_bytes
from .stamps import looks_like_time
from .times import read_times

# For each column, the words that may name it, the best first.
_COLUMNS = {
    "start": ("start", "from", "begin", "von", "date", "day", "time"),
    "end": ("end", "to", "until", "stop", "bis", "ende"),
    "label": ("label", "labels", "fault", "class", "kind", "name", "type", "status", "verdict"),
}
_NORMAL = (NORMAL, "ok", "okay", "healthy", "good", "fine", "faultfree", "nofault", "unfaulted")
_SYNONYMS = {**dict.fromkeys(_NORMAL, NORMAL), ANOMALOUS: ANOMALOUS}


class _Entry(NamedTuple):
    where: str
    start: str
    end: str
    label: str


def read_labels(path: Path, options: ReadOptions) -> tuple[Label, ...]:
    """Return the labels in time order. A date with no end stands for that local day."""
    data = read_bytes(path)
    if path.suffix.lower() == ".json":
        entries = _json_entries(as_utf8(data, str(path), options), str(path))
    else:
        entries = _workbook_entries(open_sheets(path, data, options), str(path))
    if len(entries) > MAX_LABELS:
        raise InputError(f"{path} has more than the limit of {MAX_LABELS:,} labels")
    cells = [cell for entry in entries for cell in (entry.start, entry.end)]
    times = read_times(cells, options, lambda at: entries[at // 2].where).reshape(-1, 2)
    labels = []
    for entry, (start, end) in zip(entries, times.tolist(), strict=True):
        try:
            labels.append(_label(entry, start, end, options))
        except InputError as error:
            raise InputError(f"{entry.where}: {error}") from None
    try:
        return checked(labels)
    except InputError as error:
        raise InputError(f"{path}: {error}") from None


def _label(entry: _Entry, start: float, end: float, options: ReadOptions) -> Label:
    if math.isnan(start) or start < 0:
        raise InputError(f"the start {shown(entry.start)} is not a date or time")
    if not entry.end:
        day = datetime.fromtimestamp(start, options.timezone)
        if day.hour or day.minute:
            raise InputError("a label that starts within a day needs an end")
        end = (day + timedelta(days=1)).timestamp()
    if math.isnan(end):
        raise InputError(f"the end {shown(entry.end)} is not a date or time")
    if end == start:
        raise InputError("the end is excluded, so the label of one day ends on the next")
    name = _SYNONYMS.get(key(entry.label), entry.label)
    if key(name) in ("0", "1", "true", "false", "yes", "no"):
        raise InputError(f"write normal, anomalous or the fault's name instead of {shown(name)}")
    if key(name) not in (NORMAL, "abnormal") and get_close_matches(key(name), [NORMAL], cutoff=0.8):
        options.warn(f"{entry.where}: {shown(name)} counts as a fault's name, not as 'normal'")
    return Label(start, end, name)


def _workbook_entries(sheets: list[Sheet], place: str) -> list[_Entry]:
    """Read the first sheet that holds labels."""
    for sheet in sheets:
        if found := _find_columns(sheet.head()):
            return _sheet_entries(sheet, *found)
    raise InputError(f"{place} needs the columns start, end and label")


def _find_columns(head: list[Row]) -> tuple[int, dict[str, int]] | None:
    """Return the first row of labels and the position of each column."""
    headers = []
    for number, row in enumerate(head):
        columns: dict[str, int] = {}
        for column, names in _COLUMNS.items():
            free = [(c, words(cell)) for c, cell in enumerate(row) if c not in columns.values()]
            found = (c for name in names for c, cell in free if name in cell and len(cell) < 5)
            if (position := next(found, None)) is not None:
                columns[column] = position
        if {"start", "label"} <= columns.keys() and not any(map(looks_like_time, row)):
            headers.append((number + 1, columns))
    if headers:
        return max(headers, key=lambda header: len(header[1]))
    number, row = next(((n, row) for n, row in enumerate(head) if any(row)), (0, []))
    if [*map(looks_like_time, row[:3])] == [True, True, False]:
        return number, {"start": 0, "end": 1, "label": 2}
    return None


def _sheet_entries(sheet: Sheet, first: int, columns: dict[str, int]) -> list[_Entry]:
    header = [*map(tidy, next(islice(sheet.rows(), first - 1, None)))] if first else []
    # `start date` and `start time` belong together.
    parts = {
        column: [c for c, name in enumerate(header) if column in words(name) and column != "label"]
        for column in _COLUMNS
    }
    entries = []
    for number, row in islice(enumerate(sheet.rows(), 1), first, None):
        cells = [*map(tidy, row)]
        filled = [cell for cell in cells if cell]
        if not filled or filled[0].startswith("#") or filled == [*filter(None, header)]:
            continue
        found = dict(enumerate(cells))
        start, end, label = (
            " ".join(found.get(c, "") for c in parts[column] or [columns.get(column, -1)]).strip()
            for column in _COLUMNS
        )
        if label or end or re.match(r"\d", start):  # anything else is a note or a total
            entries.append(_Entry(f"{sheet.place}, row {number}", start, end, label))
        if len(entries) > MAX_LABELS:
            break
    return entries


def _json_entries(data: bytes, place: str) -> list[_Entry]:
    """Read a list of objects or of [start, end] pairs, alone or as the one value of an object."""
    try:
        items = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise InputError(f"{place} is not valid JSON: {error}") from None
    if isinstance(items, dict):
        items = next(iter(items.values())) if len(items) == 1 else items.get("labels")
    if not isinstance(items, list):
        raise InputError(f"{place} must hold one list of labels")
    entries = []
    for number, item in enumerate(items, 1):
        if isinstance(item, dict):
            item = [item.get("start"), item.get("end"), item.get("label", item.get("name"))]
        if not isinstance(item, list) or len(item) not in (2, 3):
            raise InputError(f"{place}, label {number} needs a start, an end and a label")
        cells = ["" if cell is None else str(cell) for cell in [*item, ANOMALOUS][:3]]
        entries.append(_Entry(f"{place}, label {number}", *cells))
    return entries
