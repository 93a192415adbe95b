"""Read the cells of an .xlsx workbook (ECMA-376) as text, with the standard library alone."""

from __future__ import annotations

import io
import posixpath
import re
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from functools import cache, partial
from xml.etree.ElementTree import Element, ParseError, iterparse
from zipfile import BadZipFile, ZipFile

from ..arrays import DAY
from ..errors import InputError
from .limits import check_bytes, check_columns

_BUILT_IN_TIME_FORMATS = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_LAST_ROW = 1_048_576


def worksheets(data: bytes, place: str) -> dict[str, Callable[[], Iterator[list[str]]]]:
    """Return, for each visible sheet by name, a function that yields its rows."""
    with _refusing_damage(place):
        book = _Workbook(ZipFile(io.BytesIO(data)), place)
        return {name: partial(book.rows, part) for name, part in book.sheets().items()}


@contextmanager
def _refusing_damage(place: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (
        BadZipFile,
        EOFError,
        LookupError,
        OSError,
        ParseError,
        RuntimeError,
        ValueError,
        zlib.error,
    ):
        raise InputError(f"{place} is damaged or not an .xlsx workbook; save it as CSV") from None


class _Workbook:
    def __init__(self, archive: ZipFile, place: str) -> None:
        check_bytes(sum(part.file_size for part in archive.infolist()), place)
        self._archive, self._place = archive, place
        self._strings = [_text(item) for item in self._optional("xl/sharedStrings.xml", "si")]
        self._time_styles = self._find_time_styles()
        properties = self._elements("xl/workbook.xml", "workbookPr")
        from_1904 = any(element.get("date1904") in ("1", "true") for element in properties)
        self._epoch = datetime.fromisoformat("1904-01-01" if from_1904 else "1899-12-30")

    def sheets(self) -> dict[str, str]:
        links = self._elements("xl/_rels/workbook.xml.rels", "Relationship")
        targets = {link.get("Id"): link.attrib["Target"] for link in links}
        parts = {}
        for sheet in self._elements("xl/workbook.xml", "sheet"):
            link = {_local(name): value for name, value in sheet.items()}["id"]
            if sheet.get("state", "visible") == "visible":
                parts[sheet.attrib["name"]] = posixpath.join("xl", targets[link]).lstrip("/")
        return parts

    def rows(self, part: str) -> Iterator[list[str]]:
        with _refusing_damage(self._place):
            count = 0
            for element in self._elements(part, "row"):
                number = min(int(element.get("r", count + 1)), _LAST_ROW)
                yield from ([] for _ in range(number - count - 1))
                count = number
                row: list[str] = []
                for cell in element:
                    column = _column(cell.get("r", "").rstrip("0123456789"))
                    if text := self._value(cell):
                        check_columns(column, self._place)
                        row += [""] * (column - 1 - len(row))
                    if text or not column:
                        row.append(text)
                yield row

    def _value(self, cell: Element) -> str:
        kind = cell.get("t", "n")
        if kind == "inlineStr":
            return "".join(map(_text, cell))
        text = cell.findtext(cell.tag[:-1] + "v") or ""
        if kind == "s" and text:
            return self._strings[int(text)]
        if kind != "n" or not text:
            return text
        if cell.get("s", "0") in self._time_styles and 0 <= (days := float(text)) < 2e6:
            moment = self._epoch + timedelta(seconds=round(days * DAY, 3))
            return (moment.time() if days < 1 else moment).isoformat()
        # The exponent keeps 1.234 from being taken for a thousand where text cells use commas.
        return text + "e0" if text[-4:-3] == "." and "e" not in text.lower() else text

    def _find_time_styles(self) -> set[str]:
        formats = set(_BUILT_IN_TIME_FORMATS)
        for element in self._optional("xl/styles.xml", "numFmt"):
            code = re.sub(r'"[^"]*"|\[[^\]]*\]|[\\_*].', "", element.get("formatCode", ""))
            number = int(element.attrib["numFmtId"])
            formats = formats | {number} if re.search("(?i)[dyhs]", code) else formats - {number}
        return {
            str(index)
            for styles in self._optional("xl/styles.xml", "cellXfs")
            for index, style in enumerate(styles)
            if int(style.get("numFmtId", 0)) in formats
        }

    def _optional(self, part: str, tag: str) -> Iterator[Element]:
        return self._elements(part, tag) if part in self._archive.namelist() else iter(())

    def _elements(self, part: str, tag: str) -> Iterator[Element]:
        """Yield the elements of one kind, freeing each afterwards."""
        with self._archive.open(part) as file:
            for _, element in iterparse(file):
                if _local(element.tag) == tag:
                    yield element
                    element.clear()


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


@cache
def _column(letters: str) -> int:
    """Return 1 for A, 27 for AA, and 0 for a cell that gives no address."""
    return sum((ord(c) - ord("A") + 1) * 26**place for place, c in enumerate(letters[:4][::-1]))


def _text(element: Element) -> str:
    """Join the runs of a string, leaving out phonetic guides."""
    if _local(element.tag) == "t":
        return element.text or ""
    return "".join(_text(child) for child in element if _local(child.tag) in ("r", "t"))
