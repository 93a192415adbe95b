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
    *("corrected_kind", "corrected_reason", "label"),
    *("severity", "problem_since", "problem_kind", "part_of", "advice", "lost_heating_hours"),
)
_OF_A_ZONE = (*_INCIDENT, "situation", "lost_kwh")
_OF_THE_BUILDING = (*_INCIDENT, "zones", "situation", "lost_kwh")
_WINDOW = ("start", "end", "verdict", "score", "label", "fault", "reason")

type Rows = Iterator[Sequence[object]]


def _incidents(reporter: Reporter, monitor: Monitor) -> Rows:
    yield _OF_A_ZONE
    for incident in monitor.incidents:
        end = incident.end or monitor.time or 0.0
        label = next((k.name for k in monitor.labels if k.overlap(incident.onset, end)), None)
        fields = {**reporter.incident(incident), "label": label}
        yield [fields[key] for key in _OF_A_ZONE]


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
    rows = ({**a, "label": a["answer"], "zones": ", ".join(a["zones"])} for a in alarms)
    return _text(title, [_OF_THE_BUILDING, *([r[key] for key in _OF_THE_BUILDING] for r in rows)])


def _text(title: str, rows: Iterable[Sequence[object]]) -> str:
    # Quoted text stays in one cell where a spreadsheet expects semicolons between cells.
    writer = csv.writer(text := io.StringIO(), quoting=csv.QUOTE_STRINGS)
    for number, row in enumerate(rows):
        writer.writerow(map(_inert, (title if number else "zone", *row)))
    return text.getvalue()


def _inert(cell: object) -> object:
    """Keep a spreadsheet from taking text for a formula."""
    return f"'{cell}" if isinstance(cell, str) and cell.startswith(_FORMULA_STARTS) else cell
