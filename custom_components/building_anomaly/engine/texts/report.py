"""Results as JSON data, the same for the command and for Home Assistant."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import datetime, tzinfo
from typing import Any

from ..labels import Label
from ..results import Assessment, ContactRecord, Incident, Reason, Review, Sight
from ..zone import CELSIUS
from . import describe


@dataclass(frozen=True)
class Reporter:
    """Words results for one reader. Every key that it writes is public."""

    timezone: tzinfo
    language: str = "en"
    temperature_unit: str = CELSIUS
    names: Mapping[str, str] = field(default_factory=dict)  # used in sentences only

    def time(self, seconds: float | None) -> str | None:
        """Return a local ISO time."""
        if seconds is None:
            return None
        return datetime.fromtimestamp(seconds, self.timezone).isoformat(timespec="seconds")

    def sentence(self, reason: Reason | None) -> str | None:
        """Return a reason in words."""
        if reason is None:
            return None
        return describe(
            reason, language=self.language, temperature_unit=self.temperature_unit, names=self.names
        )

    def window(self, window: Assessment) -> dict[str, Any]:
        """Return a window's verdict and parameters."""
        return {
            "start": self.time(window.start),
            "end": self.time(window.end),
            "verdict": str(window.verdict),
            "score": None if window.score is None else round(window.score, 3),
            "reason": self.sentence(window.reason),
            "signal": window.signal,
            "fault": window.fault,
            "label": window.label,
            "parameters": {state: _rounded(row) for state, row in window.parameters.items()},
            "weights": _rounded(window.weights),
            "contributions": _rounded(window.contributions),
            "rates": {name: asdict(rate) for name, rate in window.rates.items()},
        }

    def incident(self, incident: Incident) -> dict[str, Any]:
        """Return an alarm."""
        corrected, lost = incident.correction is not None, incident.lost_heating_hours
        return {
            "id": incident.id,
            "start": self.time(incident.start),
            "end": self.time(incident.end),
            "onset": self.time(incident.onset),
            "kind": str(incident.kind),
            "signal": incident.signal,
            "reason": self.sentence(incident.reason),
            "score": round(incident.score, 2),
            "corrected_kind": str(incident.cause) if corrected else None,
            "corrected_reason": self.sentence(incident.correction),
            "severity": str(incident.severity),
            "problem_since": self.time(incident.problem_since),
            "problem_kind": incident.problem_kind and str(incident.problem_kind),
            "part_of": incident.part_of,
            "advice": self.sentence(incident.advice),
            "lost_heating_hours": lost and round(lost, 2),
            "lost_kwh": incident.lost_kwh and round(incident.lost_kwh, 2),
            "situation": self.sentence(incident.situation),
        }

    def label(self, label: Label) -> dict[str, Any]:
        """Return a label, with the columns of a labels file."""
        return {"start": self.time(label.start), "end": self.time(label.end), "label": label.name}

    def review(self, review: Review) -> dict[str, Any]:
        """Return how the detector is doing."""
        confusion = review.confusion
        return {
            "mode": review.mode,
            "notes": [self.sentence(note) for note in review.notes],
            "dropped": {name: self.sentence(why) for name, why in review.dropped.items()},
            "confusion": confusion and asdict(confusion),
            "accuracy": confusion and round(confusion.accuracy, 3),
            "gamma": review.gamma,
            "sigma2": review.sigma2,
            "suggested": [
                {"start": self.time(a), "end": self.time(b)} for a, b in review.suggested
            ],
        }

    def sight(self, sight: Sight) -> dict[str, Any]:
        """Return what a zone can see."""
        return {
            "time": self.time(sight.time),
            "blind": sight.blind,
            "sentence": self.sentence(sight.reason),
            "helps": sight.helps,
            "advice": self.sentence(sight.advice),
            "faults": [
                {
                    "fault": trial.fault,
                    "name": self.sentence(Reason(f"trial_{trial.fault}")),
                    "found": trial.found,
                    "share": trial.share and round(trial.share, 2),
                    "minutes": _minutes(trial.delay),
                    "reported_as": trial.reported_as and str(trial.reported_as),
                    "sentence": self.sentence(trial.reason),
                }
                for trial in sight.trials
            ],
        }

    def contact_record(self, record: ContactRecord) -> dict[str, Any]:
        """Return how a room did against its window contacts."""
        return {
            "start": self.time(record.start),
            "openings": record.openings,
            "noticed": record.noticed,
            "minutes": _minutes(record.delay),
            "while_shut": record.while_shut,
            "trusted": record.trusted,
            "sentence": self.sentence(record.reason),
        }


def _minutes(seconds: float | None) -> int | None:
    return None if seconds is None else round(seconds / 60)


def _rounded(values: Mapping[str, float]) -> dict[str, float]:
    return {name: round(float(value), 4) + 0.0 for name, value in values.items()}
