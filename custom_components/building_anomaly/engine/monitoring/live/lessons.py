"""What labels teach the live clock: which deviations are harmless, and what others are called."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, replace
from typing import Any

import numpy as np

from ...arrays import DAY, HOUR
from ...data.frame import PER_DAY, Frame
from ...labels import ANOMALOUS, NORMAL, Label
from ..knowledge import Knowledge
from .contest import Contest
from .evidence import Evidence, Known, Setting
from .faults import Fault
from .filters import trailing_sums
from .limits import HORIZONS, SIGNS, slow_means
from .observation import Observation
from .policy import MUTE, Policy
from .profile import Profile

HEADROOM = 1.25  # over what was called normal, since no two occasions are quite alike
LIKENESS = 2.5  # the factor by which a fault's size may differ from the one that was named
CONTEXT = 2 * DAY
ACCEPTANCE = 7 * DAY  # by then the reference model has learned an accepted change


@dataclass(frozen=True)
class Tolerance:
    """The most that a state did in a span that was normal. Plain lists, as it is stored."""

    column: int
    sums: list[list[float]]  # (fall or rise, horizons)
    slow: list[float]
    flat: float
    step: float


@dataclass(frozen=True)
class Lesson:
    """What one label showed. It outlasts the weeks that the reference model is fitted on."""

    final: bool
    tolerances: Sequence[Tolerance] = ()
    fault: Fault | None = None


class Lessons:
    """A lesson for each label, which goes when its label does."""

    def __init__(self, knowledge: Knowledge) -> None:
        self._knowledge = knowledge
        self._lessons: dict[Label, Lesson] = {}

    def learn(
        self, frame: Frame, profiles: Mapping[int, Profile], tails: Iterable[tuple[float, float]]
    ) -> None:
        """Study the labels that touch `frame`, and the `tails` of false alarms among them."""
        labels, tails = [k for k in self._knowledge.labels if k.name != ANOMALOUS], list(tails)
        accepted = self._knowledge.accepted
        if accepted and accepted[0] < accepted[1] > frame.end - ACCEPTANCE:
            labels.append(Label(*accepted, NORMAL))
        self._lessons = {k: self._lessons[k] for k in labels if k in self._lessons}
        for label in labels if profiles else ():
            known = self._lessons.get(label)
            if (known and known.final) or not label.overlap(frame.start, frame.end):
                continue
            end = max([label.end, *(b for a, b in tails if label.overlap(a, b))])
            part = frame.between(label.start - CONTEXT, end + (not label.is_normal) * HOUR)
            zone = self._knowledge.zone
            observed = [Observation(zone, part, c, p) for c, p in sorted(profiles.items())]
            final, rows = frame.end > label.end + MUTE, part.rows(label.start, part.end)
            if label.is_normal:
                lesson = Lesson(final, [_tolerance(seen, rows) for seen in observed])
            else:
                lesson = Lesson(final, fault=_first_fault(observed, rows))
            self._lessons[label] = lesson

    def applied(self, column: int, profile: Profile) -> Profile:
        """Return a profile under which nothing that was labelled normal would alarm."""
        limits, rhythm = profile.limits, profile.rhythm
        for lesson in self._lessons.values():
            for seen in (t for t in lesson.tolerances if t.column == column):
                sums = HEADROOM * np.array(seen.sums)
                limits = replace(
                    limits,
                    alarm=np.maximum(limits.alarm, sums),
                    unusual=np.maximum(limits.unusual, sums),
                    slow=np.maximum(limits.slow, HEADROOM * np.array(seen.slow)),
                )
                rhythm = replace(
                    rhythm,
                    jump=max(rhythm.jump, HEADROOM * seen.step),
                    longest_flat=max(rhythm.longest_flat, HEADROOM * seen.flat),
                )
        return replace(profile, limits=limits, rhythm=rhythm)

    def name(self, fault: Fault) -> str | None:
        """Return the name that was given to the most similar fault, if one is similar at all."""
        distances = {
            label: _distance(fault, lesson.fault)
            for label, lesson in sorted(self._lessons.items(), key=lambda i: i[0], reverse=True)
            if lesson.fault
        }
        nearest = min(distances, key=distances.__getitem__, default=None)
        return nearest.name if nearest and distances[nearest] <= math.log(LIKENESS) else None

    def dump(self) -> list[dict[str, Any]]:
        """Return the lessons as JSON data."""
        return [{"label": asdict(k), **asdict(lesson)} for k, lesson in self._lessons.items()]

    def load(self, saved: Iterable[Mapping[str, Any]]) -> None:
        """Undo `dump`."""
        self._lessons = {
            Label(**entry["label"]): Lesson(
                entry["final"],
                [Tolerance(**tolerance) for tolerance in entry["tolerances"]],
                entry["fault"] and Fault.load(entry["fault"]),
            )
            for entry in saved
        }


def _tolerance(seen: Observation, rows: slice) -> Tolerance:
    inside = np.zeros(len(seen.frame), bool)
    inside[rows] = True
    sums = trailing_sums(seen.raw * inside, HORIZONS)[rows]
    weights = seen.limits.weights(seen.design.hours)
    means = slow_means(seen.raw, weights, seen.known & inside, seen.limits.clip)
    heard = inside & ~seen.outage
    return Tolerance(
        column=seen.column,
        sums=[(sign * sums).max(axis=0, initial=0).tolist() for sign in SIGNS],
        slow=np.nan_to_num(means * np.sign(seen.drive)[:, None]).max(axis=0).tolist(),
        flat=float(seen.activity.flat[heard].max(initial=0)),
        step=float(np.abs(seen.steps[heard]).max(initial=0)),
    )


def _first_fault(observed: list[Observation], rows: slice) -> Fault | None:
    """Return the diagnosis that a fresh policy first reaches within `rows`."""
    knowledge = Knowledge(observed[0].zone)
    policy = Policy(knowledge, lambda _: None)
    ranked = sorted(observed, key=lambda seen: not seen.is_room)
    contests = [Contest(Evidence(knowledge, Setting(seen), Known())) for seen in ranked]
    for row in range(max(rows.start, 2 * PER_DAY), rows.stop):
        if policy.tick(contests, row) and policy.faults:
            return next(iter(policy.faults.values()))
    return None


def _distance(first: Fault, second: Fault) -> float:
    if (first.column, first.by, first.sign) != (second.column, second.by, second.sign):
        return math.inf
    return abs(math.log(max(abs(first.size), 1e-30) / max(abs(second.size), 1e-30)))
