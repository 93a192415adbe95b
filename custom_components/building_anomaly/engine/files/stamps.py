"""Read one time stamp, in any of the ways that programs and people write it."""

from __future__ import annotations

import math
import re
from datetime import date
from functools import lru_cache
from typing import NamedTuple

from ..arrays import DAY, HOUR, MINUTE
from .names import plain

_EPOCH = date(1970, 1, 1).toordinal()
_SPREADSHEET_EPOCH = 25569  # the serial number of 1970-01-01
_MONTHS = {
    name: number
    for number, names in enumerate(
        (
            "jan jän ene gen",
            "feb fév fev",
            "mar mär mrz mrt maa",
            "apr avr abr",
            "may mai mei mag",
            "jun juin giu",
            "jul juil lug",
            "aug aoû ago",
            "sep set",
            "oct okt ott out",
            "nov",
            "dec dez déc dic",
        ),
        start=1,
    )
    for name in names.split()
}
# Abbreviations with one meaning. CST, IST and BST each have several.
_ZONES = {"": 0, "z": 0, "utc": 0, "gmt": 0, "wet": 0, "west": 1, "cet": 1, "cest": 2, "mez": 1}
_ZONES |= {"mesz": 2, "eet": 2, "eest": 3, "jst": 9, "aest": 10, "aedt": 11, "nzst": 12, "nzdt": 13}
_ZONES |= {"est": -5, "edt": -4, "cdt": -5, "mst": -7, "mdt": -6, "pst": -8, "pdt": -7}

_LETTERS = r"[^\W\d_]"
_WEEKDAY = rf"(?:{_LETTERS}{{2,10}}\.?,? )??"
_YEAR = r"(?P<y>\d{4}|\d\d)"
_DAY = r"(?P<d>\d\d?)(?:st|nd|rd|th|\.)?"
_MONTH = rf"(?P<m>{_LETTERS}{{3,10}})\.?"
_DATES = [
    re.compile(rf"{_WEEKDAY}{pattern}(?!\d)\.?")
    for pattern in (
        r"(?P<y>\d{4})[-/.年] ?(?P<m>\d\d?)[-/.月] ?(?P<d>\d\d?)日?",
        rf"(?P<first>\d\d?)(?P<mark>[-/.]) ?(?P<second>\d\d?)(?P=mark) ?{_YEAR}",
        rf"{_DAY}[- /]?{_MONTH},?[- /]?{_YEAR}(?!:)",
        rf"{_MONTH}[- ]{_DAY},?[- ]{_YEAR}(?!:)",
        rf"(?P<y>\d{{4}})[- ]{_MONTH}[- ]{_DAY}",
        r"(?P<y>(?:19|20)\d\d)(?P<m>[01]\d)(?P<d>[0-3]\d)(?=[ t_]\d\d?:)",
    )
]
_COMPACT = re.compile(
    r"((?:19|20)\d\d)([01]\d)([0-3]\d)(?:[t _]?(\d\d)(\d\d)(\d\d)?(z|[+-]\d{4})?)?"
)
_CLOCK = re.compile(
    r"(?P<h>\d\d?)(?:[:.h](?P<m>\d\d)(?:[:.](?P<s>\d\d(?:[.,]\d+)?))?)?"
    r" ?(?:(?P<half>[ap])\.? ?m\.?|uhr)? ?(?P<zone>.*)"
)
_OFFSET = re.compile(r"([a-z]*) ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?[(\[].*[)\]]| [a-z]{3,4})?")
_NUMBER = re.compile(r"\d+(?:[.,]\d*)?(?:e0)?|\d[.,]\d{9,}e\+?\d\d?")


class Stamp(NamedTuple):
    """Seconds since 1970 on the stamp's own clock, by either order of day and month, or NaN."""

    dmy: float
    mdy: float
    offset: float = math.nan  # seconds ahead of UTC; NaN is local time


UNREADABLE = Stamp(math.nan, math.nan)


def read_stamp(cell: str) -> Stamp:
    """Return the moment that `cell` names, or `UNREADABLE`."""
    text = _plain(cell)
    if len(text) > 80:
        return UNREADABLE
    if match := _COMPACT.fullmatch(text):
        year, month, day, hour, minute, second, zone = match.groups("")
        text = f"{year}-{month}-{day} {hour or 0}:{minute or '00'}:{second or '00'}{zone}"
    elif _NUMBER.fullmatch(text):
        return _counted(float(text.replace(",", ".")))
    # Most stamps are a date, one space and a clock, and both halves repeat from row to row.
    first, _, rest = text.partition(" ")
    dmy, mdy, left = _read_date(first)
    if left or (math.isnan(dmy) and math.isnan(mdy)):
        dmy, mdy, rest = _read_date(text)
    clock, offset = read_clock(rest) if rest else (0.0, math.nan)
    return Stamp(dmy + clock, mdy + clock, offset)


def looks_like_time(cell: str) -> bool:
    """Tell whether `cell` can be read as a moment."""
    stamp = read_stamp(cell)
    return not (math.isnan(stamp.dmy) and math.isnan(stamp.mdy))


def is_count(cell: str) -> bool:
    """Tell whether `cell` is a bare number, which may be a time or a measurement."""
    return bool(_NUMBER.fullmatch(_plain(cell)))


@lru_cache(maxsize=100_000)
def read_clock(cell: str) -> tuple[float, float]:
    """Return a time of day in seconds and its offset from UTC, each NaN where there is none."""
    match = _CLOCK.fullmatch(_plain(cell))
    if not match or not (match["m"] or match["half"]):
        return math.nan, math.nan
    hour, minute = int(match["h"]), int(match["m"] or 0)
    second = float((match["s"] or "0").replace(",", "."))
    if match["half"] and hour <= 12:
        hour = hour % 12 + 12 * (match["half"] == "p")
    seconds = hour * HOUR + minute * MINUTE + second
    offset = read_offset(match["zone"]) if match["zone"] else math.nan
    if minute > 59 or second >= 61 or seconds > DAY or (match["zone"] and math.isnan(offset)):
        return math.nan, math.nan
    return seconds, offset


def read_offset(text: str) -> float:
    """Return the seconds by which `+01:00`, `gmt-5` or `cet` is ahead of UTC, or NaN."""
    match = _OFFSET.fullmatch(text)
    if not match or match[1] not in _ZONES or not (match[1] or match[2]):
        return math.nan
    if not match[2]:
        return _ZONES[match[1]] * HOUR
    seconds = int(match[3]) * HOUR + int(match[4] or 0) * MINUTE
    return math.nan if seconds > 15 * HOUR else -seconds if match[2] == "-" else seconds


def _plain(cell: str) -> str:
    if not cell.isascii():
        cell = plain(cell)
    return " ".join(cell.lower().split()).strip("'=\"")


def _counted(number: float) -> Stamp:
    """Read a spreadsheet's serial day, or Unix time in seconds down to nanoseconds."""
    if 30_000 <= number < 80_000:
        seconds = round((number - _SPREADSHEET_EPOCH) * DAY)
        return Stamp(seconds, seconds)
    for per_second in (1, 1e3, 1e6, 1e9):
        if 3e8 <= number / per_second < 1e10:
            return Stamp(number / per_second, number / per_second, 0.0)
    return UNREADABLE


@lru_cache(maxsize=20_000)
def _read_date(text: str) -> tuple[float, float, str]:
    """Return the leading date's midnight by either order of day and month, and what follows."""
    for pattern in _DATES:
        if not (match := pattern.match(text)):
            continue
        rest = re.sub(r"^(?:t|_|,? ?(?:at |um |- )?)", "", text[match.end() :])
        year = int(match["y"])
        if len(match["y"]) == 2:
            year += 1900 if year >= 69 else 2000
        if "first" in pattern.groupindex:
            first, second = int(match["first"]), int(match["second"])
            return _midnight(year, second, first), _midnight(year, first, second), rest
        name = match["m"]
        month = int(name) if name.isdecimal() else _MONTHS.get(name[:4]) or _MONTHS.get(name[:3], 0)
        midnight = _midnight(year, month, int(match["d"]))
        return midnight, midnight, rest
    return math.nan, math.nan, ""


def _midnight(year: int, month: int, day: int) -> float:
    try:
        return float((date(year, month, day).toordinal() - _EPOCH) * DAY)
    except ValueError:
        return math.nan
