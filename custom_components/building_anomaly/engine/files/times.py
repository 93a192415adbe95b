"""Read a column of time stamps: settle the order of day and month, then place local times."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from datetime import datetime, timedelta, tzinfo
from itertools import chain

import numpy as np

from ..arrays import DAY, MINUTE, Bools, Floats, Ints
from ..errors import InputError
from .names import shown
from .options import ReadOptions
from .stamps import read_stamp

_EPOCH = datetime.fromisoformat("1970-01-01")
_EARLIEST, _LATEST = -2.3e9, 2.5e11  # the years 1897 and 9892, well inside what `datetime` takes
_ISO = re.compile(r"0000-00-00[T ]00:00(?::00(?:\.0+)?)?(?P<zone>Z|[+-]00:?00)?")
_UNIX = re.compile(r"0{10}(?:\.0+)?|0{13}")
_ZEROED = str.maketrans("123456789", "0" * 9)
_QUARTER = 15 * MINUTE  # clocks change on a multiple of this
_BLOCK = 20_000


def read_times(
    cells: Sequence[str],
    options: ReadOptions,
    where: Callable[[int], str],
    sources: Ints | None = None,
) -> Floats:
    """Return Unix seconds, NaN where a cell is no time. Each of `sources` has its own row order."""
    blocks = [_read_block(cells[at : at + _BLOCK]) for at in range(0, len(cells), _BLOCK)]
    dmy, mdy, offsets = np.concatenate([np.empty((0, 3)), *blocks]).T
    clock = _choose_order(dmy, mdy, cells, options, where)
    clock = np.where((clock > _EARLIEST) & (clock < _LATEST), clock, np.nan)
    local = np.flatnonzero(np.isnan(offsets) & ~np.isnan(clock))
    if len(local):
        groups = np.zeros(len(local), int) if sources is None else sources[local]
        offsets[local], skipped = _local_offsets(clock[local], options.timezone, groups)
        if skipped.any():
            row = int(local[skipped][0])
            options.warn(
                f"{where(row)}: {shown(cells[row])} does not exist in {options.timezone}, where "
                "the clocks went forward; check --timezone"
            )
    times: Floats = np.round(clock - offsets, 6)
    return times


def _read_block(cells: Sequence[str]) -> Floats:
    """Return one `Stamp` a row. ISO and Unix stamps, by far the most common, are read in bulk."""
    stamps = np.empty((len(cells), 3))
    shapes = "\n".join(cells).translate(_ZEROED).split("\n")
    rows: dict[str, list[int]] = defaultdict(list)
    for row, shape in enumerate(shapes if len(shapes) == len(cells) else [""] * len(cells)):
        rows[shape].append(row)
    for shape, found in rows.items():
        texts = [cells[row] for row in found]
        try:
            stamps[found] = (_read_unix if _UNIX.fullmatch(shape) else _read_iso)(texts, shape)
        except ValueError:
            flat = chain.from_iterable(map(read_stamp, texts))
            stamps[found] = np.fromiter(flat, float).reshape(-1, 3)
    return stamps


def _read_unix(texts: list[str], shape: str) -> Floats:
    seconds = np.array(texts, float) / (1000 if shape == "0" * 13 else 1)
    return np.column_stack([seconds, seconds, np.zeros(len(texts))])


def _read_iso(texts: list[str], shape: str) -> Floats:
    if not (match := _ISO.fullmatch(shape)):
        raise ValueError(shape)
    cut = len(shape) - len(match["zone"] or "")
    clock = np.array([text[:cut] for text in texts], "datetime64[us]").astype(np.int64) / 1e6
    zones = [text[cut:] for text in texts]
    stamps = {zone: read_stamp(f"1970-01-01 00:00{zone}") for zone in set(zones)}
    if any(np.isnan(stamp.dmy) for stamp in stamps.values()):
        raise ValueError(shape)
    return np.column_stack([clock, clock, [stamps[zone].offset for zone in zones]])


def _choose_order(
    dmy: Floats,
    mdy: Floats,
    cells: Sequence[str],
    options: ReadOptions,
    where: Callable[[int], str],
) -> Floats:
    readings = {"dmy": dmy, "mdy": mdy}
    only = {
        "dmy": np.flatnonzero(np.isnan(mdy) & ~np.isnan(dmy)),
        "mdy": np.flatnonzero(np.isnan(dmy) & ~np.isnan(mdy)),
    }
    if order := options.date_order or next((o for o, rows in only.items() if len(rows)), None):
        against = only["mdy" if order == "dmy" else "dmy"]
        if len(against):
            row = int(against[0])
            other = f"--date-order {order}" if options.date_order else shown(cells[only[order][0]])
            raise InputError(
                f"{where(row)}: {shown(cells[row])} has day and month in another order than {other}"
            )
        return readings[order]
    unclear = np.flatnonzero(np.abs(dmy - mdy) > 0)
    if len(unclear):
        row = int(unclear[0])
        doubt = f"{where(row)}: day and month cannot be told apart in {shown(cells[row])}"
        if not re.search(r"\d\. ?\d\d?\. ?\d\d", cells[row][:20].partition(":")[0]):
            raise InputError(f"{doubt}; give --date-order dmy or mdy")
        options.warn(f"{doubt}; with dots the day comes first, unless --date-order says otherwise")
    return dmy


def _local_offsets(clock: Floats, zone: tzinfo, sources: Ints) -> tuple[Floats, Bools]:
    """Return each local time's offset from UTC, and which of the times the clocks skipped."""

    def offsets(moments: Floats, fold: int) -> Floats:
        local = ((_EPOCH + timedelta(seconds=s)).replace(fold=fold) for s in moments.tolist())
        return np.array([(zone.utcoffset(m) or timedelta()).total_seconds() for m in local])

    days, day = np.unique(clock // DAY * DAY, return_inverse=True)
    at_start = offsets(days, 0)
    before, after = at_start[day], at_start[day]
    changing = (at_start != offsets(days + DAY, 1))[day]
    quarters, quarter = np.unique(clock[changing] // _QUARTER * _QUARTER, return_inverse=True)
    before[changing], after[changing] = offsets(quarters, 0)[quarter], offsets(quarters, 1)[quarter]

    steps = np.diff(clock)
    newest_first = np.count_nonzero(steps < 0) > 2 * np.count_nonzero(steps > 0)
    repeated: dict[tuple[int, int], list[int]] = defaultdict(list)
    for row in np.flatnonzero(before > after)[:: -1 if newest_first else 1]:
        repeated[sources[row], day[row]].append(int(row))
    chosen = before.copy()
    for rows in repeated.values():
        chosen[rows] = np.where(_second_pass(clock[rows]), after[rows], before[rows])
    # A skipped time falls on the next hour, whose own rows come later and replace it.
    return chosen, before < after


def _second_pass(clock: Floats) -> Bools:
    """Tell which rows of an hour that came twice are from after the clocks went back."""
    back = np.flatnonzero(np.diff(clock) < 0)
    if len(back) == 1:
        return np.arange(len(clock)) > int(back[0])
    second = np.ones(len(clock), bool)
    second[np.unique(clock, return_index=True)[1]] = False
    return second
