"""Every way to save a table gives the readings of the clean file."""

import gzip
import io
from datetime import UTC, datetime, timedelta, timezone

import numpy as np
import openpyxl
import pytest
from building_anomaly import InputError
from numpy.testing import assert_array_equal
from openpyxl.utils.datetime import CALENDAR_MAC_1904

START = datetime(2026, 1, 12, 22, tzinfo=UTC)
TIMES = [START + timedelta(minutes=30 * row) for row in range(30)]
COLUMNS = {
    "Küche": [round(20.25 + row / 8, 3) for row in range(30)],
    "outdoor": [-3.5 + row / 2 for row in range(30)],
    "valve": [row % 2 for row in range(30)],
}
ROWS = list(zip(TIMES, *COLUMNS.values(), strict=True))


def table(stamp="%Y-%m-%d %H:%M:%S", header="time,Küche,outdoor,valve", number=str, mark=","):
    write = stamp if callable(stamp) else lambda time: time.strftime(stamp)
    rows = [mark.join([write(time), *map(number, values)]) for time, *values in ROWS]
    return "\n".join([header.replace(",", mark), *rows]) + "\n"


def rearranged(arrange):
    header, *rows = table().splitlines()
    return [header, *arrange(rows)]


def comma(number):
    return str(number).replace(".", ",")


def workbook(fill):
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    fill(book)
    book.save(buffer)
    return buffer.getvalue()


def plain_sheet(book):
    book.active.append(["time", *COLUMNS])
    for time, *values in ROWS:
        book.active.append([time.replace(tzinfo=None), *values])


def mac_sheet(book):
    book.epoch = CALENDAR_MAC_1904
    plain_sheet(book)


def decorated_sheet(book):
    book.active.append(["Notes on the measurements"])
    sheet = book.create_sheet("Data")
    sheet["B2"] = "Kitchen log"
    sheet.append([None, "Date", "Time", *COLUMNS])
    for time, room, outdoor, valve in ROWS:
        sheet.append([None, time.date(), time.time(), room, comma(outdoor), bool(valve)])


FORMS = {
    "byte-order mark": table().encode("utf-8-sig"),
    "utf-16": table(mark="\t").encode("utf-16"),
    "utf-16 without a mark": table().encode("utf-16-be"),
    "windows code page": table().encode("cp1252"),
    "windows line ends": table().replace("\n", "\r\n"),
    "old mac line ends": table().replace("\n", "\r"),
    "padding from a power cut": table() + "\0" * 500,
    "gzip": gzip.compress(table().encode()),
    "semicolons and decimal commas": table("%d.%m.%Y %H:%M", number=comma, mark=";"),
    "quoted decimal commas": table(number=lambda number: f'"{comma(number)}"'),
    "delimiter hint": "sep=;\n" + table(mark=";"),
    "whole rows in quotes": [f'"{row}"' for row in table().splitlines()],
    "tabs": table(mark="\t"),
    "bars": table(mark=" | "),
    "aligned with spaces": table("%Y-%m-%dT%H:%M", mark="   "),
    "trailing delimiters": table().replace("\n", ",,\n"),
    "title": "Kitchen, January\n\n" + table(),
    "dated title": "2026-02-01,Report\n" + table(),
    "properties": "From,2026-01-12\nTo,2026-01-14\nSaved,2026-02-01\n\n" + table(),
    "row of units": table(header="time,Küche,outdoor,valve\n,°C,°C,%"),
    "units in the header": table(header="time,Küche (°C),outdoor [°C],valve (%)"),
    "units in the cells": table(number=lambda number: f"{number} °C"),
    "spaces and case": table(header=" Time , KÜCHE  ,Outdoor , Valve"),
    "unnamed time column": table(header=",Küche,outdoor,valve"),
    "row numbers": [f"{n or ''},{row}" for n, row in enumerate(table().splitlines())],
    "blank rows": table().replace("\n", "\n\n,,,\n"),
    "footer": table() + "Average,21.2,3.75,0.5\n",
    "on and off": table().replace(",0\n", ",off\n").replace(",1\n", ",ON\n"),
    "typographic minus": table(number=lambda number: str(number).replace("-", "−")),
    "trailing minus": table(number=lambda number: f"{-number}-" if number < 0 else str(number)),
    "exponents": table(number=lambda number: f"{number:.6E}"),
    "newest first": rearranged(reversed),
    "unsorted": rearranged(lambda rows: rows[1::2] + rows[::2]),
    "appended to itself": table() + table(),
    "unix seconds": table(lambda time: f"{time.timestamp():.0f}"),
    "unix milliseconds": table(lambda time: f"{time.timestamp() * 1e3:.0f}"),
    "unix nanoseconds": table(lambda time: f"{time.timestamp():.0f}000000000"),
    "serial days": table(lambda time: f"{time.timestamp() / 86400 + 25569:.8f}"),
    "compact": table("%Y%m%d%H%M%S"),
    "month first": table("%m/%d/%y %I:%M:%S %p"),
    "day first": table("%d/%m/%Y %H:%M"),
    "month names": table('"%b %d, %Y, %I:%M %p"'),
    "mail dates": table('"%a, %d %b %Y %H:%M:%S GMT"'),
    "date and time apart": table("%d/%m/%Y,%H:%M", header="Date,Time,Küche,outdoor,valve"),
    "midnight without a time": table().replace(" 00:00:00", ""),
    "mixed offsets": table(
        lambda t: t.astimezone(timezone(timedelta(hours=t.hour - 9))).isoformat()
    ),
    "offset in the header": table(
        lambda time: f"{time + timedelta(hours=1):%Y-%m-%d %H:%M}",
        header="Time GMT+01:00,Küche,outdoor,valve",
    ),
    "one row a reading": ["time,sensor,value"]
    + [f"{t},{name},{v}" for name in COLUMNS for t, v in zip(TIMES, COLUMNS[name], strict=True)],
    "xlsx": workbook(plain_sheet),
    "xlsx with one column": workbook(
        lambda book: [book.active.append([row]) for row in table().splitlines()]
    ),
    "xlsx from 1904": workbook(mac_sheet),
    "xlsx with notes, a title and text cells": workbook(decorated_sheet),
}


def assert_clean(recording):
    readings = recording.read([(name, None) for name in COLUMNS])
    for values, (series, _) in zip(COLUMNS.values(), readings, strict=True):
        assert_array_equal(series.times, START.timestamp() + 1800 * np.arange(31))
        assert_array_equal(series.values, [*values, np.nan])


@pytest.mark.parametrize("form", FORMS)
def test_a_form_reads_as_the_clean_table(files, form):
    assert_clean(files.open(FORMS[form]))
    assert len(files.warnings) == (form == "windows code page" or "notes" in form)


@pytest.mark.parametrize("header", ["", "time,value\n"])
def test_one_file_per_signal_reads_as_the_clean_table(files, header):
    for name, values in COLUMNS.items():
        rows = [f"{t.timestamp():.0f},{value}\n" for t, value in zip(TIMES, values, strict=True)]
        files.write(header + "".join(rows), f"{name}.csv")
    files.write("Measured in January.", "notes.txt")
    assert_clean(files.open(files.folder))


def test_monthly_files_join_even_where_they_overlap(files):
    header, *rows = table().splitlines()
    later, earlier = files.write([header, *rows[10:]], "b.csv"), files.write([header, *rows[:20]])
    assert_clean(files.open(later, earlier))


def test_files_with_the_same_header_for_other_rooms_are_not_mixed(files):
    hall = files.write(table(number=lambda number: str(number + 1)), "hall.csv")
    recording = files.open(table(), hall)
    with pytest.raises(InputError, match=r"name one of 'data\.valve', 'hall\.valve'"):
        recording.read([("valve", None)])
    assert recording.read([("hall.valve", None)])[0].series.values[0] == 1
    assert {"data.valve", "hall.valve"} <= recording.read_numeric().keys()


def test_a_name_in_another_code_page_needs_its_encoding(files):
    content = table().replace("Küche", "Кухня").encode("cp1251")
    assert files.read(content, "кухня", encoding="cp1251").values[0] == 20.25


def test_a_stray_byte_does_not_spoil_utf8_names(files):
    assert_clean(files.open(b"Saved by J\xf6rg\n" + table().encode()))


@pytest.mark.parametrize("seed", range(40))
def test_any_mix_of_habits_reads_as_the_clean_table(files, seed):
    rng = np.random.default_rng(seed)
    mark = rng.choice([",", ";", "\t"])
    stamp = rng.choice(
        ["%Y-%m-%dT%H:%M:%SZ", "%d.%m.%Y %H:%M", "%m/%d/%Y %I:%M %p", "%d-%b-%y %H:%M"]
    )
    number = comma if mark != "," and rng.random() < 0.5 else str
    rows = [line.split(mark) for line in table(stamp, number=number, mark=mark).splitlines()]
    order, quote = rng.permutation(4), rng.choice(["{}", '"{}"', " {} "])
    header, *lines = (mark.join(quote.format(row[c]) for c in order) for row in rows)
    lines += [*rng.choice(lines, rng.integers(4)), *[""] * rng.integers(4)]
    title = ["Kitchen log", ""][: rng.integers(3)]
    text = rng.choice(["\n", "\r\n"]).join([*title, header, *rng.permutation(lines)])
    assert_clean(files.open(text.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16", "cp1252"]))))


@pytest.mark.parametrize("form", FORMS)
def test_a_damaged_file_is_read_or_refused_in_one_line(files, form):
    rng = np.random.default_rng(list(FORMS).index(form))
    clean = files.write(FORMS[form]).read_bytes()
    scraps = [b"", b'"', b",", b";", b"\n", b"\0", b"\xff", b"9" * 30, b"-", b":", b"1e999", b"/"]
    for _ in range(6):
        data = bytearray(clean)
        for at in rng.integers(len(data), size=rng.integers(1, 6)):
            data[at : at + rng.integers(12)] = scraps[rng.integers(len(scraps))]
        try:
            outcome = files.open(bytes(data), timezone="Europe/Berlin").read_numeric()
        except InputError as error:
            outcome = str(error)
        if isinstance(outcome, str):
            assert len(outcome.splitlines()) == 1
            continue
        for (times, values), _ in outcome.values():
            assert (np.diff(times) > 0).all()
            assert not np.isinf(values).any()
