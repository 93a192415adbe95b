"""The building's policy: one problem for one cause, however many rooms feel it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, replace
from typing import Any

from ...arrays import DAY, HOUR
from ...results import Incident, Kind, Reason
from ..accounts import Account, Ruling
from ..incidents import IncidentLog
from .scene import Scene

RULINGS_KEPT = 70 * DAY  # after their incident was last open


class Policy:
    """Raises and clears the building's incidents, and rules on those of the zones."""

    def __init__(self, log: IncidentLog) -> None:
        self._log = log
        self._rulings: dict[str, dict[str, Ruling]] = {}  # by zone and incident

    def step(self, scene: Scene, start: float) -> None:
        """Act on the rows from a time on."""
        for row in range(scene.frame.rows(start, scene.frame.end).start, len(scene.frame)):
            now, cases = float(scene.times[row]), list(scene.open_cases(row))
            cold = [(k, c) for k, c, phase in cases if phase.cause is Kind.NO_OUTPUT]
            outage = next(iter(self._log.open), None)
            if outage is None and len(cold) >= max(2, len(scene.zones) / 2):
                onset = min(case.onset for _, case in cold)
                outage = self._log.add(
                    Incident(
                        start=now,
                        onset=onset,
                        kind=Kind.PLANT_OUTAGE,
                        cause=Kind.PLANT_OUTAGE,
                        signal=cold[0][1].signal,
                        reason=Reason("plant_outage", {"span": now - onset}),
                        advice=Reason("check_plant"),
                        zones=tuple(key for key, _ in cold),
                    )
                )
                self._log.claim(outage.id, now)
            elif outage and not cold:
                self._log.clear(outage.id, now)
            for key, case, phase in cases:
                rulings = self._rulings.setdefault(key, {})
                ruling = rulings.get(case.incident, Ruling(case.incident))
                waited = now - phase.since >= HOUR * (phase.cause is Kind.NO_OUTPUT)
                if outage and phase.cause is Kind.NO_OUTPUT:
                    rulings[case.incident] = replace(ruling, part_of=outage.id)
                elif phase.due and waited and ruling.problem_since is None:
                    rulings[case.incident] = Ruling(case.incident, now, phase.kind)

    def news(self, accounts: Mapping[str, Account], now: float) -> dict[str, list[Ruling]]:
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
        return {"rulings": {k: [*map(asdict, r.values())] for k, r in self._rulings.items()}}

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._rulings = {
            key: {ruling["incident"]: Ruling(**ruling) for ruling in rulings}
            for key, rulings in saved["rulings"].items()
        }
