"""The building's policy: one problem for one cause, however many rooms feel it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ...arrays import DAY, HOUR, Span
from ...results import Incident
from ..accounts import Account, Ruling
from ..incidents import IncidentLog
from .causes import EXCUSES, FAULTS
from .causes.base import BuildingCause, Diagnosis
from .customs import Customs
from .scene import Complaint, Scene

RULINGS_KEPT = 70 * DAY  # after their incident was last open; a zone may have a backfill to do
SUSPICION = 8 * HOUR  # the longest that a room waits for the building to make up its mind
NEAR = 12 * HOUR  # around a fault of the building, in which a room's share of it may begin
AFTERMATH = 3 * DAY  # cold walls take this long to recover from one


class BuildingPolicy:
    """Raises and clears the building's incidents, and rules on those of the zones."""

    def __init__(self, log: IncidentLog) -> None:
        self._log = log
        self._customs = Customs()
        self._latest: dict[str, str] = {}  # each cause's last incident
        self._dismissed: set[str] = set()  # causes that are being waited out
        self._rulings: dict[str, dict[str, Ruling]] = {}  # by zone and incident
        self._heard: dict[str, float] = {}  # when each ruling's incident was last open

    def step(self, scene: Scene, start: float) -> None:
        """Act on the rows from a time on."""
        causes = [self._cause(kind, scene) for kind in FAULTS]
        for row in range(scene.frame.rows(start, scene.frame.end).start, len(scene.frame)):
            for n, cause in enumerate(causes):
                if self._follow(cause, row, causes):
                    causes[n] = self._cause(type(cause), scene)
            for complaint in scene.complaints(row):
                self._rule(complaint, causes, scene)
        for cause in causes:
            if (incident := self._log.get(self._latest.get(cause.name))) and incident.end is None:
                situation = cause.situation(incident, len(scene.frame) - 1)
                self._log.amend(incident.id, situation=situation)

    def finish_day(self, scene: Scene, day: Span) -> None:
        """Learn the customs of a day from the causes that had no incident in it."""
        for kind in FAULTS:
            incident = self._log.get(self._latest.get(kind.name))
            if not incident or kind.name in self._dismissed or (incident.end or day[1]) <= day[0]:
                self._cause(kind, scene).learn(scene.frame.rows(*day))
        self._heard = {k: time for k, time in self._heard.items() if time > day[1] - RULINGS_KEPT}
        self._rulings = {
            zone: kept
            for zone, rulings in self._rulings.items()
            if (kept := {k: r for k, r in rulings.items() if f"{zone} {k}" in self._heard})
        }

    def dismiss(self, incident: Incident, now: float) -> None:
        """End an incident, and say nothing of its cause until that has passed."""
        if incident.end is None:
            self._dismissed |= {name for name, key in self._latest.items() if key == incident.id}
        self._log.clear(incident.id, now)

    def news(self, accounts: Mapping[str, Account]) -> dict[str, list[Ruling]]:
        """Return the rulings that the zones do not have yet."""
        found: dict[str, list[Ruling]] = {}
        for key, account in accounts.items():
            for case in account.cases:
                ruling = self._rulings.get(key, {}).get(case.incident)
                if ruling and (
                    ruling.part_of != case.ruled.part_of
                    or (ruling.problem_since and not case.ruled.problem_since)
                ):
                    found.setdefault(key, []).append(ruling)
        return found

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "customs": dict(self._customs.peaks),
            "latest": dict(self._latest),
            "dismissed": sorted(self._dismissed),
            "rulings": {k: [*map(asdict, r.values())] for k, r in self._rulings.items()},
            "heard": dict(self._heard),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._customs, self._dismissed = Customs(saved["customs"]), set(saved["dismissed"])
        self._latest, self._heard = dict(saved["latest"]), dict(saved["heard"])
        self._rulings = {
            key: {ruling["incident"]: Ruling(**ruling) for ruling in rulings}
            for key, rulings in saved["rulings"].items()
        }

    def _cause(self, kind: type[BuildingCause], scene: Scene) -> BuildingCause:
        incident = self._log.get(self._latest.get(kind.name))
        spent = incident.end if incident and kind.name not in self._dismissed else None
        return kind(scene, self._customs, spent or 0.0)

    def _follow(self, cause: BuildingCause, row: int, causes: list[BuildingCause]) -> bool:
        """Raise or clear a cause's incident. Return whether its evidence has been spent."""
        incident, now = self._log.get(self._latest.get(cause.name)), float(cause.scene.times[row])
        if incident and cause.name in self._dismissed:
            if passed := cause.is_over(incident, row):
                self._dismissed.remove(cause.name)
            return passed
        if incident and incident.end is None:
            if over := cause.is_over(incident, row):
                self._log.clear(incident.id, now)
            return over
        if cause.signs[row] and (finding := cause.find(row)):
            if cause.of_one_room and self._gives_way(finding, row, causes):
                return False
            incident = Incident(start=now, cause=finding.kind, **finding._asdict())
            incident = self._log.add(replace(incident, situation=cause.situation(incident, row)))
            self._log.claim(incident.id, now)
            self._latest[cause.name] = incident.id
            return True
        return False

    def _gives_way(self, finding: Diagnosis, row: int, causes: list[BuildingCause]) -> bool:
        """Whether what was found in one room is, or may soon prove, its share of a wider fault."""
        scene, wider = causes[0].scene, [cause for cause in causes if not cause.of_one_room]
        complaint = scene.as_complaint(finding.zones[0], finding.kind, finding.onset, row)
        whole = self._whole(complaint, wider, float(scene.times[row]))
        return whole is not None or any(cause.suspects(complaint) for cause in wider)

    def _rule(self, complaint: Complaint, causes: list[BuildingCause], scene: Scene) -> None:
        """Make a room's incident a share of the building's, or a problem, or leave it a notice."""
        zone, key, now = complaint.zone, complaint.case.incident, float(scene.times[complaint.row])
        ruling = before = self._rulings.get(zone, {}).get(key, Ruling(key))
        whole = self._whole(complaint, causes, now)
        if whole:
            ruling = replace(ruling, part_of=whole.id)
            if whole.end is None and zone not in whole.zones:
                self._log.amend(whole.id, zones=tuple(sorted((*whole.zones, zone))))
        elif complaint.phase.due and not self._recovers(ruling, now):
            waits = now - complaint.phase.since < SUSPICION
            if ruling.problem_since is not None:
                ruling = replace(ruling, part_of=None)
            elif not (
                (waits and any(cause.suspects(complaint) for cause in causes))
                or any(excuse(scene, complaint) for excuse in EXCUSES)
            ):
                ruling = Ruling(key, now, complaint.phase.kind)
        if ruling != before or key in self._rulings.get(zone, {}):
            self._rulings.setdefault(zone, {})[key] = ruling
            self._heard[f"{zone} {key}"] = now

    def _whole(
        self, complaint: Complaint, causes: list[BuildingCause], now: float
    ) -> Incident | None:
        for cause in causes:
            incident = self._log.get(self._latest.get(cause.name))
            if incident is None or now - (incident.end or now) > AFTERMATH:
                continue
            during = incident.onset - NEAR <= complaint.case.onset <= (incident.end or now) + NEAR
            if during and cause.covers(incident, complaint):
                return incident
        return None

    def _recovers(self, ruling: Ruling, now: float) -> bool:
        """Whether a room's incident has been a share of one that ended only lately."""
        whole = self._log.get(ruling.part_of)
        return whole is not None and whole.end is not None and now - whole.end <= AFTERMATH
