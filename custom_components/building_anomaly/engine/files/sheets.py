"""Turn a file into rows of text, whatever its packing, encoding and delimiter."""

from __future__ import annotations

import codecs
import csv
import gzip
import io
import re
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import islice
from pathlib import Path

from ..errors import InputError
from .limits import MAX_BYTES, MAX_FILES, MAX_ROWS, check_bytes, check_columns
from .options import ReadOptions
from .stamps import looks_like_time
from .xlsx import worksheets

Row = list[str]

_HEAD_ROWS = 200
_SUFFIXES = {".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xlsm", ".gz"}
_DELIMITERS = ("\t", ";", "|", ",", " ")  # commas and spaces also occur inside cells, so come last
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_NOT_TEXT = {
    b"\xd0\xcf\x11\xe0": "an old or password-protected Excel workbook",
    b"SQLite format": "a database",
    b"PAR1": "a Parquet file",
    b"%PDF": "a PDF",
}


@dataclass(frozen=True)
class Sheet:
    """A text file or one worksheet. `rows()` starts from the top each time."""

    name: str  # stands for the sheet in a signal's name
    place: str  # stands for it in a message
    rows: Callable[[], Iterator[Row]]

    def head(self) -> list[Row]:
        """Return the first rows, enough to tell the layout."""
        rows, filled = [], 0
        for row in islice(self.rows(), 50 * _HEAD_ROWS):
            check_columns(len(row), self.place)
            rows.append([cell.strip() for cell in row])
            filled += any(rows[-1])
            if filled == _HEAD_ROWS:
                break
        return rows


def files_in(path: Path) -> list[Path]:
    """Return the tables in a folder, or the path itself if it is no folder."""
    try:
        if not path.is_dir():
            return [path]
        paths = [p for p in path.iterdir() if p.suffix.lower() in _SUFFIXES and p.is_file()]
        check_bytes(sum(p.stat().st_size for p in paths), path)
    except OSError as error:
        raise InputError(f"cannot read {path}: {error.strerror}") from None
    if len(paths) > MAX_FILES:
        raise InputError(f"{path} holds more than the limit of {MAX_FILES:,} files")
    return sorted(p for p in paths if not p.name.startswith((".", "~$")))


def read_bytes(path: Path) -> bytes:
    """Return the contents of a file, unpacked if it is gzipped."""
    try:
        check_bytes(path.stat().st_size, path)
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        if data.startswith(b"\x1f\x8b"):
            data = gzip.GzipFile(fileobj=io.BytesIO(data)).read(MAX_BYTES + 1)
    except (OSError, EOFError, zlib.error) as error:
        cause = getattr(error, "strerror", None) or error
        raise InputError(f"cannot read {path}: {cause}") from None
    check_bytes(len(data), path)
    if not data.strip():
        raise InputError(f"{path} is empty")
    return data


def open_sheets(path: Path, data: bytes, options: ReadOptions) -> list[Sheet]:
    """Return the one sheet of a text file, or each visible sheet of a workbook."""
    stem = Path(path.name.removesuffix(".gz")).stem
    if data.startswith(b"PK\x03\x04"):
        found = worksheets(data, str(path))
        if len(found) == 1:
            return [_unwrapped(Sheet(stem, str(path), *found.values()))]
        return [_unwrapped(Sheet(n, f"{path}, sheet {n!r}", rows)) for n, rows in found.items()]
    data = as_utf8(data, str(path), options)
    if max(data.count(b"\n"), data.count(b"\r")) > MAX_ROWS:
        raise InputError(f"{path} has more than the limit of {MAX_ROWS:,} rows")
    top = data[:1_000_000]
    delimiters = [d for d in _DELIMITERS if d.encode() in top] or [","]
    sheets = [Sheet(stem, str(path), partial(_rows, data, d, str(path))) for d in delimiters]
    return [_unwrapped(max(sheets, key=_plausibility))]


def as_utf8(data: bytes, place: str, options: ReadOptions) -> bytes:
    """Return text as UTF-8 without byte-order marks or the padding that a power cut leaves."""
    for magic, kind in _NOT_TEXT.items():
        if data.startswith(magic):
            raise InputError(f"{place} is {kind}; save it as CSV or as a plain .xlsx")
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), options.encoding)
    if encoding is None and data[:400].count(0) > len(data[:400]) / 4:
        encoding = "utf-16-be" if data[:400:2].count(0) > data[1:400:2].count(0) else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"unknown encoding {encoding!r}") from None
    except UnicodeError:
        if encoding:
            raise InputError(f"{place} is not valid {encoding} text") from None
        text = _mixed(data)
        options.warn(f"{place} is not all UTF-8; the rest was read as Windows-1252 (--encoding)")
    if len(re.findall(r"[\x01-\x08\x0e-\x19]", text[:2000])) > 20:
        raise InputError(f"{place} is not a text file or an .xlsx workbook")
    return text.replace("\ufeff", "").replace("\0", "").rstrip("\x1a").encode(errors="replace")


def _mixed(data: bytes) -> str:
    """Decode UTF-8 where it is valid and Windows-1252 elsewhere, as in a file edited on both."""
    others = {0xDC00 + byte: bytes([byte]).decode("cp1252", "replace") for byte in range(128, 256)}
    return data.decode(errors="surrogateescape").translate(others)


def _rows(data: bytes, delimiter: str, place: str) -> Iterator[Row]:
    lines = io.TextIOWrapper(io.BytesIO(data), encoding="utf-8")
    reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
    done = 0
    try:
        for row in reader:
            # A cell may hold line breaks, but one that holds whole rows has swallowed them.
            if reader.line_num > done + 1 and any(_holds_rows(cell, delimiter) for cell in row):
                raise InputError(f"{place}, line {done + 1}: a quotation mark is never closed")
            done = reader.line_num
            yield row
    except csv.Error:
        raise InputError(
            f"{place}, line {done + 1}: a cell is too long, or a quotation mark is never closed"
        ) from None


def _unwrapped(sheet: Sheet) -> Sheet:
    """Split the rows of a table that a spreadsheet has kept whole in its first column."""
    if any(any(row[1:]) for row in sheet.head()):
        return sheet
    data = "\n".join(row[0] if row else "" for row in sheet.rows()).encode()
    split = (replace(sheet, rows=partial(_rows, data, d, sheet.place)) for d in _DELIMITERS)
    return max(sheet, *split, key=_plausibility)


def _holds_rows(cell: str, delimiter: str) -> bool:
    lines = (line.split(delimiter) for line in cell.split("\n")[1:4])
    return any(len(cells) > 1 and any(map(looks_like_time, cells)) for cells in lines)


def _plausibility(sheet: Sheet) -> tuple[bool, bool, bool]:
    """Rank a delimiter: does it split most rows, or any, into a time and something else?"""
    rows: list[Row] = []
    try:
        for row in islice(filter(any, sheet.rows()), _HEAD_ROWS // 2):
            rows.append(row)  # noqa: PERF402 - the rows before an error count
    except InputError:
        pass
    timed = sum(len(row) > 1 and any(map(looks_like_time, row[:8] + row[8:][-8:])) for row in rows)
    return 2 * timed > len(rows), timed > 0, any(len(row) > 1 for row in rows)
