import io
import json
from datetime import date, datetime
from zoneinfo import ZoneInfo

import numpy as np
import openpyxl
import pytest
from building_anomaly import InputError, Label

BERLIN = "Europe/Berlin"
ROWS = [("2026-03-28", "2026-03-29", "normal"), ("2026-03-29", "2026-03-30", "Tür offen")]
CLEAN = "start,end,label\n" + "".join(",".join(row) + "\n" for row in ROWS)


def midnight(day):
    return datetime(2026, 3, day, tzinfo=ZoneInfo(BERLIN)).timestamp()


EXPECTED = (
    Label(midnight(28), midnight(29), "normal"),
    Label(midnight(29), midnight(30), "Tür offen"),
)


def workbook():
    book, buffer = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["Start", "End", "Label"])
    for start, end, label in ROWS:
        book.active.append([date.fromisoformat(start), date.fromisoformat(end), label])
    book.save(buffer)
    return buffer.getvalue()


FORMS = {
    "clean": CLEAN,
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "german windows": "Start;End;Label\r\n28.03.2026;29.03.2026;NORMAL\r\n"
    "29.03.2026;30.03.2026;Tür offen\r\n".encode("cp1252"),
    "title, comment and blank rows": f"My labels\n\n{CLEAN},,\n# more to come\n",
    "no header": CLEAN.partition("\n")[2],
    "other order and a note": ["label,note,to,from", *(f"{c},x,{b},{a}" for a, b, c in ROWS[::-1])],
    "single days": ["date,label", "2026-03-28,ok", "2026-03-29,Tür offen"],
    "repeated rows": CLEAN + CLEAN,
    "offsets": CLEAN.replace("2026-03-29", "2026-03-28T23:00:00Z"),
    "date and time apart": [
        "start date,start time,end date,end time,label",
        *(f"{start},00:00,{start},24:00,{label}" for start, _, label in ROWS),
    ],
    "xlsx": workbook(),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_form_reads_as_the_clean_labels(files, form):
    assert files.labels(FORMS[form], timezone=BERLIN) == EXPECTED


def test_json_labels_read_as_the_clean_labels(files):
    items = [dict(zip(("start", "end", "label"), row, strict=True)) for row in ROWS]
    assert files.labels(json.dumps({"labels": items}), "a.json", timezone=BERLIN) == EXPECTED


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("[", "not valid JSON"),
        ('{"a": 1}', "one list of labels"),
        ("[[1]]", "label 1 needs a start"),
    ],
)
def test_unusable_json_is_refused_with_its_cause(files, text, cause):
    with pytest.raises(InputError, match=cause):
        files.labels(text, "labels.json")


def test_a_zone_s_export_gives_its_labels(files):
    label = '{"start": "2026-01-12T00:00:00+01:00", "end": "2026-01-13", "label": "leak"}'
    export = f'{{"format": "building_anomaly_zone", "labels": [{label}], "model": null}}'
    assert [label.name for label in files.labels(export, "office.json")] == ["leak"]


def test_a_header_alone_means_no_labels(files):
    assert files.labels("start,end,label\n") == ()


def test_a_misspelt_normal_is_pointed_out(files):
    files.labels(CLEAN.replace("normal", "nromal"))
    assert "row 2: 'nromal' counts as a fault's name" in files.warnings[0]


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("2026-03-29T12:00,2026-03-31,normal", "'Tür offen' and 'normal' overlap"),
        ("2026-04-02,2026-04-01,normal", "row 4: .*must end after it starts"),
        ("2026-04-01,2026-04-01,normal", "row 4: the end is excluded"),
        ("2026-04-31,2026-05-01,normal", "row 4: the start '2026-04-31' is not a date"),
        ("2026-04-01,soon,normal", "row 4: the end 'soon' is not a date"),
        ("2026-04-01T08:00,,normal", "row 4: .*needs an end"),
        ("2026-04-01,2026-04-02,", "row 4: a label needs a text"),
        ("2026-04-01,2026-04-02,0", "row 4: write normal, anomalous"),
        ("2026-04-01,2026-04-02," + "x" * 101, "row 4: .*at most 100 characters"),
        ("01/04/2026,02/04/2026,normal", "row 4: .*--date-order"),
        ("2026-04-01,2026-04-02,normal\n" * 10_000, "limit of 10,000 labels"),
    ],
    ids=lambda value: value[:30],
)
def test_a_bad_label_is_refused_with_its_row(files, row, cause):
    with pytest.raises(InputError, match=cause):
        files.labels(CLEAN + row)


def test_a_file_without_the_columns_names_them(files):
    with pytest.raises(InputError, match="needs the columns start, end and label"):
        files.labels("time,room\n2026-01-12,20\n")


@pytest.mark.parametrize("form", FORMS)
def test_damaged_labels_are_read_or_refused_in_one_line(files, form):
    rng = np.random.default_rng(list(FORMS).index(form))
    clean = files.write(FORMS[form]).read_bytes()
    for _ in range(20):
        data = bytearray(clean)
        for at in rng.integers(len(data), size=2):
            data[at] = rng.choice(list(b'",;\n\0\xff9-:/ '))
        try:
            texts = [label.name for label in files.labels(bytes(data), timezone=BERLIN)]
        except InputError as error:
            texts = [str(error)]
        assert all(len(text.splitlines()) == 1 for text in texts)
