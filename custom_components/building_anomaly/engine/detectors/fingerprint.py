"""Each signal of a zone against its own fingerprint (Bode et al.)."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from hashlib import blake2b
from typing import Any

import numpy as np

from ..arrays import DAY, Floats
from ..data.frame import STEP, Frame
from ..labels import NORMAL
from ..methods.classifiers.evaluation import confusion
from ..methods.fingerprints.fingerprint import AVERAGED, CHECK, STILL, STRONGEST, Fingerprint, embed
from ..methods.fingerprints.network import STEPS
from ..methods.fingerprints.windows import cut
from ..methods.multivariate.plain import dumped
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Role, Settings, Zone
from . import common
from .base import Window
from .evidence.blocks import ENOUGH, modelled, readings
from .evidence.parameters import Identifier

STRETCH = STEPS + (AVERAGED - 1) * CHECK  # the rows behind one time-averaged detection
LEAST_DAYS = 2.0  # of whole windows, which five days give even if no two are consecutive
FOLDS = 4
RATE_EXPONENT = 0.25  # false alarms fall with about the fourth power of the limit
Prints = list[Fingerprint | None]  # by modelled signal


class FingerprintDetector:
    """Judges a window by the signal that differed most, and for hours, from its fingerprint."""

    def __init__(self, zone: Zone) -> None:
        self._zone = zone
        self._signals = [zone.signals[i] for i in modelled(zone)]
        self._identifier = Identifier(zone)
        rate = Settings().false_alarm_days / zone.settings.false_alarm_days
        self._sensitivity = rate**RATE_EXPONENT
        self._prints: Prints = []
        self._fitted: list[float] = []  # the starts of the windows that were learned from
        self._recent: Floats = np.empty((0, 1 + len(self._signals)))  # context for short windows
        self._digest = b""

    def fit(self, windows: Sequence[Window]) -> None:
        """Learn from the parts of `windows` that nothing speaks against."""
        if not windows:
            self._prints, self._fitted, self._digest = [], [], b""
            return
        self._identifier.adapt(windows)
        if (hours := self._zone.settings.window_hours) < 24:
            self._recent = self._timeline(windows[-STRETCH * STEP // 3600 // hours - 2 :])
            # With whole days only, the result stays the same for a day and is computed once.
            first, last = (
                -(-windows[0].frame.start // DAY) * DAY,
                windows[-1].frame.end // DAY * DAY,
            )
            windows = [w for w in windows if w.label or first <= w.frame.start < last]
        normal = [w for w in windows if self._is_normal(w)]
        digest = blake2b()
        for w in normal:
            digest.update(w.frame.values.tobytes() + w.usable.tobytes() + bytes([bool(w.label)]))
        self._fitted = [window.frame.start for window in normal]
        if digest.digest() != self._digest:
            enough = len(normal) >= common.windows_needed(self._zone.settings)
            self._prints, self._digest = self._learn(normal) if enough else [], digest.digest()

    def assess(self, windows: Sequence[Window]) -> list[Assessment]:
        """Judge each window; those that were fitted by fingerprints of the others among them."""
        if not windows:
            return []
        models, timeline = self._identifier.identify(windows), self._timeline(windows)
        timeline = np.vstack((timeline, self._recent))
        timeline = timeline[np.unique(timeline[:, 0], return_index=True)[1]]
        starts = set(self._fitted if any(self._prints) else ())
        folds = [
            w.frame.start // (2 * DAY) % FOLDS if w.frame.start in starts else -1 for w in windows
        ]
        prints = {-1.0: self._prints}
        for fold in set(folds) - {-1}:
            others = [w for w, f in zip(windows, folds, strict=True) if f not in (-1, fold)]
            held_out = self._learn(others) if others else self._prints
            prints[fold] = [own or full for own, full in zip(held_out, self._prints, strict=True)]
        return [
            self._judge(w, common.blank(self._zone, w, models, row), timeline, prints[folds[row]])
            for row, w in enumerate(windows)
        ]

    def review(self, windows: Sequence[Window]) -> Review:
        """Return the result on the labelled windows, and windows that are worth a label."""
        if not (windows and any(self._prints)):
            note = common.learning_note(self._zone.settings, len(self._fitted))
            return Review(mode="learning", notes=(note,))
        judged = self.assess(windows)
        decided = np.array([a.score is not None for a in judged])
        shares = np.array([[a.contributions.get(s.name, 0) for s in self._signals] for a in judged])
        features = shares * np.array([[a.score or 0] for a in judged])
        rows = [i for i in np.flatnonzero(decided) if windows[i].label]
        faulty, found = [windows[i].label != NORMAL for i in rows], [judged[i].alarm for i in rows]
        return Review(
            mode="one_class",
            notes=(Reason("labels_only_select"),),
            confusion=confusion(faulty, found) if rows else None,
            suggested=common.suggested(windows, features, decided),
        )

    def dump(self) -> dict[str, Any]:
        """Return what was learned as JSON data."""
        return {
            "format": common.FORMAT,
            "identifier": self._identifier.dump(),
            "prints": [known and known.dump() for known in self._prints],
            "fitted": self._fitted,
            "recent": dumped(self._recent),
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        common.check_format(saved)
        self._identifier.load(saved["identifier"])
        self._prints = [known and Fingerprint.load(known) for known in saved["prints"]]
        self._fitted, self._digest = list(saved["fitted"]), b""
        self._recent = np.array(saved["recent"], float).reshape(-1, 1 + len(self._signals))

    def _is_normal(self, window: Window) -> bool:
        share = np.mean(window.usable & ~window.frame.coarse)
        clean = window.label in (None, NORMAL) and share >= common.CLEAN
        return bool(clean) and common.has_data(self._zone, window)

    def _timeline(self, windows: Sequence[Window]) -> Floats:
        """Return rows of a slot's end and the modelled signals, with gaps for hourly means."""

        def rows(frame: Frame) -> Floats:
            values = np.where(frame.coarse[:, None], np.nan, readings(self._zone, frame.values))
            return np.column_stack((frame.times, values))

        return np.vstack([rows(window.frame) for window in windows])

    def _learn(self, windows: Sequence[Window]) -> Prints:
        """Take a fingerprint of each signal but the weather and the setpoint, which cannot fail."""
        rows = self._timeline(windows)
        rows[~np.concatenate([window.usable for window in windows]), 1:] = np.nan
        vouched = np.concatenate([np.full(len(w.frame), w.label == NORMAL) for w in windows])
        gaps = np.repeat(np.flatnonzero(np.diff(rows[:, 0]) != STEP) + 1, STEPS)
        values, vouched = np.insert(rows[:, 1:], gaps, np.nan, 0), np.insert(vouched, gaps, False)
        return [
            None
            if signal.role in (Role.OUTDOOR, Role.SETPOINT)
            else Fingerprint.learn(
                column, vouched, is_temperature=signal.is_temperature, least_days=LEAST_DAYS
            )
            for signal, column in zip(self._signals, values.T, strict=True)
        ]

    def _judge(
        self, window: Window, blank: Assessment, timeline: Floats, prints: Prints
    ) -> Assessment:
        if blank.reason != common.LEARNING or not any(prints):
            return blank
        if window.frame.coarse.mean() > ENOUGH:
            return replace(blank, reason=Reason("only_hourly"))
        # A day is judged by itself, so that the day after a fault is not blamed for it.
        times = window.frame.end + STEP * np.arange(1 - max(len(window.frame), STRETCH), 1)
        rows = timeline[np.searchsorted(timeline[:, 0], times)]
        values = np.where(rows[:, :1] == times[:, None], rows[:, 1:], np.nan)
        peaks = {
            i: peak
            for i, known in enumerate(prints)
            if known and (peak := self._peak(known, values[:, i]))
        }
        if not peaks:
            return replace(blank, reason=common.NO_DATA)
        scores = np.array([peaks[i][0] if i in peaks else 0.0 for i in range(len(prints))])
        shares = common.shares([signal.name for signal in self._signals], scores)
        judged = replace(blank, score=float(scores.max()), contributions=shares)
        if scores.max() <= 1:
            return replace(judged, verdict=Verdict.NORMAL, reason=Reason("fingerprint_matches"))
        reasons = {
            self._signals[i].name: known.explain(peaks[i][1], self._signals[i])
            for i in np.argsort(-scores).tolist()
            if scores[i] > 1 and (known := prints[i])
        }
        # A stuck state also halts its controller, but is the cause.
        states = [self._zone.names[i] for i in self._zone.states]
        stuck = [name for name in reasons if name in states and reasons[name].key == STILL]
        signal = next(iter(stuck or reasons))
        return replace(
            judged, verdict=Verdict.ANOMALOUS, reason=reasons[signal], signal=signal, alarm=True
        )

    def _peak(self, known: Fingerprint, values: Floats) -> tuple[float, Floats] | None:
        """Return the highest time-averaged detection, and the readings that were least alike."""
        windows, _ = cut(values, np.arange(len(values), STEPS - 1, -CHECK))
        if len(windows) < AVERAGED // 2:
            return None
        scores = known.scores(embed(known.scaled(windows)), self._sensitivity)
        count = min(AVERAGED, len(scores))
        averages = np.convolve(scores.clip(0, STRONGEST), np.ones(count) / count, "valid")
        return float(averages.max()), windows[scores.argmax()]
