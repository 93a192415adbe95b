"""Incidents and parameters as CSV."""

import csv
import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import Any

from ..engine import Monitor
from ..engine.texts.report import Reporter

_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r", "\n", "＝", "＋", "－", "＠")
_INCIDENT = (
    *("id", "onset", "start", "end", "kind", "signal", "reason", "score"),
    *("corrected_kind", "corrected_reason"),
)
_SEVERITY = ("severity", "problem_since", "problem_kind", "part_of", "advice", "lost_heating_hours")
_WINDOW = ("start", "end", "verdict", "score", "label", "fault", "reason")

type Rows = Iterator[Sequence[object]]


def _incidents(reporter: Reporter, monitor: Monitor) -> Rows:
    yield *_INCIDENT, "label", *_SEVERITY
    for incident in monitor.incidents:
        fields, end = reporter.incident(incident), incident.end or monitor.time or 0.0
        label = next((k.name for k in monitor.labels if k.overlap(incident.onset, end)), None)
        yield *(fields[key] for key in _INCIDENT), label, *(fields[key] for key in _SEVERITY)


def _parameters(reporter: Reporter, monitor: Monitor) -> Rows:
    zone = monitor.zone
    signals = [zone.names[column] for column in (*zone.states, *zone.inputs)]
    yield *_WINDOW, "state", "weight", *signals
    for fields in map(reporter.window, monitor.windows):
        for state in signals[: len(zone.states)]:
            values = map(fields["parameters"].get(state, {}).get, signals)
            yield *(fields[key] for key in _WINDOW), state, fields["weights"].get(state), *values


SHEETS = {"incidents": _incidents, "parameters": _parameters}


def write(sheet: str, title: str, reporter: Reporter, monitor: Monitor) -> str:
    """Return one of `SHEETS` for the zone named `title`."""
    return _text(title, SHEETS[sheet](reporter, monitor))


def write_building(title: str, alarms: Iterable[Mapping[str, Any]]) -> str:
    """Return the building's incidents in the columns of a zone's, with the answer as the label."""
    keys = (*_INCIDENT, "answer", *_SEVERITY)
    rows = ((*(alarm[key] for key in keys), ", ".join(alarm["zones"])) for alarm in alarms)
    return _text(title, [(*_INCIDENT, "label", *_SEVERITY, "zones"), *rows])


def _text(title: str, rows: Iterable[Sequence[object]]) -> str:
    # Quoted text stays in one cell where a spreadsheet expects semicolons between cells.
    writer = csv.writer(text := io.StringIO(), quoting=csv.QUOTE_STRINGS)
    for number, row in enumerate(rows):
        writer.writerow(map(_inert, (title if number else "zone", *row)))
    return text.getvalue()


def _inert(cell: object) -> object:
    """Keep a spreadsheet from taking text for a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
