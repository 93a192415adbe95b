"""From a window's differences, its labelled likes and its live incident to one verdict."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...data.scaling import Ranges
from ...labels import ANOMALOUS, NORMAL
from ...methods.classifiers.one_class import Novelty
from ...results import Assessment, Incident, Kind, Reason, Verdict
from ..balance.rates import RatedWindow
from ..base import CLEAN
from ..common import shares
from ..signals import modelled_names
from .explanation import Explainer
from .learned import STANDS_OUT, Learned
from .recognition import Resemblance
from .sample import Sample

SAME_FAULT = 0.8
VERY_ALIKE = 0.85  # enough to call a window anomalous that is below the limit
VAGUE = (Kind.UNUSUAL, Kind.CHANGED_DYNAMICS, Kind.SENSOR_JUMP, Kind.SENSOR_ERRATIC)
JUST_BELOW = 0.99


class Judge:
    """Judges the windows of one sample."""

    def __init__(
        self, ranges: Ranges, learned: Learned, novelty: Novelty | None, sample: Sample
    ) -> None:
        self._learned, self._sample, zone = learned, sample, sample.zone
        self._names = modelled_names(zone)
        yardstick, limit = learned.yardstick, learned.limit.value(zone.settings)
        self._differences = learned.reference.compare(sample)
        self.signatures = yardstick.signatures(self._differences)
        distances = np.maximum(yardstick.distances(self._differences), 0)
        self._scores = novelty.score(self.signatures) if novelty else distances / limit
        self._sure = distances > learned.limit.strict(zone.settings)
        self._blame = yardstick.blame(self._differences)
        self._strange = learned.familiar.strangeness(sample)
        self._leeway = (
            learned.familiar.leeway(sample) if learned.guided else np.full(len(distances), np.inf)
        )
        self._explain = Explainer(ranges, learned.reference, yardstick, sample)

    def judge(
        self, row: int, blank: Assessment, incident: Incident | None, finding: RatedWindow
    ) -> Assessment:
        """Fill in an undecided assessment of a window that has enough readings."""
        blank = replace(blank, contributions=shares(self._names, self._blame[row].sum(axis=0)))
        match = self._learned.recogniser.match(self.signatures[row])
        own = self._by_differences(row, replace(blank, rates=finding.rates), match)
        if finding.score >= 1 and self._may_rest_on_rates(row, match):
            own = _by_rates(own, finding)
        if incident is None or _outweighs(own, finding, incident):
            return own
        # What the user has named, or what is too brief to show in a whole window, always stands.
        doubted = self._learned.outranks_live and incident.kind in VAGUE and incident.cause in VAGUE
        if doubted and own.verdict is not Verdict.ANOMALOUS:
            return own
        return with_incident(own, incident)

    def _may_rest_on_rates(self, row: int, match: Resemblance | None) -> bool:
        """Rates carry over to new weather, unless it is far from all that is known."""
        like_normal = match is not None and match.label == NORMAL
        return not like_normal and self._strange[row].max() <= 1

    def _by_differences(self, row: int, blank: Assessment, match: Resemblance | None) -> Assessment:
        score = float(self._scores[row])
        if match and match.label == NORMAL and score > 1:
            reason = Reason("like_normal")
            return replace(blank, verdict=Verdict.NORMAL, score=JUST_BELOW, reason=reason)
        known = match if match and match.label != NORMAL else None
        if known and known.likeness >= VERY_ALIKE and score > STANDS_OUT:
            score = max(score, 1.0)
        elif reason_for_doubt := self._doubt(row, score):
            return replace(blank, reason=reason_for_doubt)
        if score < 1:
            return replace(blank, verdict=Verdict.NORMAL, score=score, reason=Reason("usual"))

        named = known and known.label != ANOMALOUS and known.likeness >= SAME_FAULT
        fault = known.label if known and named else None
        sure = self._sure[row] and not self._strange[row].any()
        justified = bool(fault) or (self._learned.proven and bool(known or sure))
        return replace(
            blank,
            verdict=Verdict.ANOMALOUS,
            score=score,
            reason=self._explain.deviation(row, self._differences, self._blame[row]),
            signal=self._names[self._blame[row].sum(axis=0).argmax()],
            fault=fault,
            alarm=justified and bool(self._scores[row] >= 1),
        )

    def _doubt(self, row: int, score: float) -> Reason | None:
        """Return why the score cannot be believed, if so."""
        sample, strange = self._sample, self._strange[row]
        if score >= 1:
            absent = self._learned.familiar.present & sample.absent[row]
            if absent.any():
                return Reason("signal_missing", {"signal": self._names[absent.argmax()]})
            if strange.any() and score < self._leeway[row]:
                return self._explain.unfamiliar(row, strange)
        elif strange.max() > 1:
            return self._explain.unfamiliar(row, strange)
        elif sample.still[row]:
            return Reason("no_excitation")
        return None


def _by_rates(assessment: Assessment, finding: RatedWindow) -> Assessment:
    """Make a window anomalous for its rates, which say more than any residual of what is wrong."""
    score = max(assessment.score or 0.0, finding.score)
    found = replace(assessment, verdict=Verdict.ANOMALOUS, score=score, alarm=True)
    if assessment.alarm:
        return found
    return replace(found, reason=finding.reason, signal=finding.signal)


def _outweighs(own: Assessment, finding: RatedWindow, incident: Incident) -> bool:
    """Whether a window's rates were off apart from a brief incident, such as airing."""
    seconds = min(incident.end or own.end, own.end) - max(incident.onset, own.start)
    by_rates = own.alarm and own.reason == finding.reason
    return by_rates and seconds < (1 - CLEAN) * (own.end - own.start)


def with_incident(assessment: Assessment, incident: Incident) -> Assessment:
    """Make a window anomalous for the reason of its live incident, which is the alarm already."""
    return replace(
        assessment,
        verdict=Verdict.ANOMALOUS,
        score=max(assessment.score or 0.0, incident.score, 1.0),
        reason=incident.reason,
        signal=incident.signal,
        fault=assessment.fault if incident.kind in set(Kind) else incident.kind,
    )
