"""What a case has in place of a home's names and dates."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import datetime, timedelta, tzinfo

import numpy as np

from ...arrays import DAY, Span
from ...data.history import History
from ...labels import ANOMALOUS, NORMAL, Label
from ...results import Incident, Kind, Reason
from ...zone import Signal

WEEK = 7 * DAY
MONDAY = 978_307_200  # 1 January 2001, in whose week every case's incident is raised
STEADY = 10 * DAY  # before the incident, in which no change of the clocks is cut out of the data


class Calendar:
    """Moves times to UTC in another week, keeping the local time of day and the weekday."""

    def __init__(self, timezone: tzinfo, raised: float) -> None:
        self._timezone, self._raised = timezone, raised
        self._weeks = (raised + self._offset(raised) - MONDAY) // WEEK

    def __call__(self, time: float) -> float:
        """Return the time that the case has for a real one."""
        when = self.midnight(time) + DAY / 2 if time < self._raised - STEADY else self._raised
        return time + self._offset(when) - self._weeks * WEEK

    def midnight(self, time: float) -> float:
        """Return the real time at which a day began, by the clocks at the incident."""
        return time - (time + self._offset(self._raised)) % DAY

    def moved(self, table: History, spans: Iterable[Span], into: History) -> History:
        """Write some spans of a table, which begin at midnights, into another."""
        for day, end in sorted(
            {(d, min(d + DAY, b)) for a, b in spans for d in np.arange(a, b, DAY)}
        ):
            into.write(self(day), table.read(day, end))
        return into

    def _offset(self, time: float) -> float:
        offset = datetime.fromtimestamp(time, self._timezone).utcoffset() or timedelta()
        return offset.total_seconds()


class Disguise:
    """Names signals after their roles, and numbers the faults that people have named."""

    def __init__(self, calendar: Calendar) -> None:
        self.calendar = calendar
        self._signals: dict[str, str] = {}
        self._roles: Counter[str] = Counter()
        self._faults: dict[str, str] = {}
        self._units: set[str] = set()

    def signal(self, signal: Signal) -> Signal:
        """Return a signal under a name that is the same in every zone that has it."""
        if signal.name not in self._signals:
            self._roles[role := "contact" if signal.contact else str(signal.role)] += 1
            self._signals[signal.name] = f"{role}_{self._roles[role]}"
        self._units.add(signal.held_unit)
        return replace(signal, name=self._signals[signal.name])

    def kind(self, name: str) -> str:
        """Return the name of a fault or a label."""
        if name in (NORMAL, ANOMALOUS, *Kind):
            return str(name)
        return self._faults.setdefault(name, f"fault {len(self._faults) + 1}")

    def label(self, label: Label) -> Label:
        """Return a label."""
        start = self.calendar(label.start)
        return Label(start, max(self.calendar(label.end), start + 1), self.kind(label.name))

    def incident(self, incident: Incident, end: float) -> Incident:
        """Return what later judgements need of an incident, which is over by `end`."""
        return Incident(
            start=self.calendar(incident.start),
            end=self.calendar(min(incident.end or end, end)),
            onset=self.calendar(incident.onset),
            kind=self.kind(incident.kind),
            cause=incident.cause,
            signal=self._signals.get(incident.signal, ""),
            reason=self._reason(incident.reason),
            correction=incident.correction and self._reason(incident.correction),
            score=incident.score,
            live=incident.live,
        )

    def _reason(self, reason: Reason) -> Reason:
        allowed: Mapping[str, str] = {unit: unit for unit in self._units} | self._signals
        values = reason.values.items()
        return Reason(
            reason.key, {k: allowed.get(v, "") if isinstance(v, str) else v for k, v in values}
        )
