"""Each signal of a zone against its own fingerprint (Bode et al.)."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from hashlib import blake2b
from typing import Any

import numpy as np

from ..arrays import DAY, HOUR, Floats
from ..data.frame import STEP, joined
from ..data.packing import listed
from ..labels import NORMAL
from ..methods.fingerprints.fingerprint import AVERAGED, CHECK, STILL, STRONGEST, Fingerprint, embed
from ..methods.fingerprints.network import STEPS
from ..methods.fingerprints.stretches import cut
from ..results import Assessment, Reason, Review, Verdict
from ..zone import Settings, Zone
from .base import CLEAN, Window
from .common import LEARNING, NO_DATA, ONLY_HOURLY, BaseDetector, shares, windows_needed
from .parameters import Identified
from .reviews import learning_note, unsupervised
from .signals import GIVEN, fine_readings, has_data, learnable

STRETCH = STEPS + (AVERAGED - 1) * CHECK  # the rows behind one time-averaged detection
LEAST_DAYS = 2.0  # of whole windows, which five days give even if no two are consecutive
FOLDS = 4
RATE_EXPONENT = 0.25  # false alarms fall with about the fourth power of the limit
Prints = list[Fingerprint | None]  # by modelled signal


class FingerprintDetector(BaseDetector):
    """Judges a window by the signal that differed most, and for hours, from its fingerprint."""

    def __init__(self, zone: Zone) -> None:
        super().__init__(zone)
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
            self._recent = self._timeline(windows[-STRETCH * STEP // HOUR // hours - 2 :])
            # With whole days only, the result stays the same for a day and is computed once.
            first = math.ceil(windows[0].frame.start / DAY) * DAY
            last = windows[-1].frame.end // DAY * DAY
            windows = [w for w in windows if w.label or first <= w.frame.start < last]
        normal = [w for w in windows if self._is_normal(w)]
        digest = blake2b()
        for w in normal:
            digest.update(w.frame.values.tobytes() + w.usable.tobytes() + bytes([bool(w.label)]))
        self._fitted = [window.frame.start for window in normal]
        if digest.digest() != self._digest:
            enough = len(normal) >= windows_needed(self._zone.settings)
            self._prints, self._digest = self._learn(normal) if enough else [], digest.digest()

    def review(self, windows: Sequence[Window]) -> Review:
        """Return the result on the labelled windows, and windows that are worth a label."""
        if not (windows and any(self._prints)):
            note = learning_note(self._zone.settings, len(self._fitted))
            return Review(mode="learning", notes=(note,))
        return unsupervised(self._zone, windows, self.assess(windows))

    def _assess(
        self, windows: Sequence[Window], blanks: list[Assessment], models: Identified
    ) -> list[Assessment]:
        """Windows that were fitted are judged by fingerprints of the others among them."""
        timeline = np.vstack((self._timeline(windows), self._recent))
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
            self._judge(window, blank, timeline, prints[fold])
            for window, blank, fold in zip(windows, blanks, folds, strict=True)
        ]

    def _dump(self) -> dict[str, Any]:
        return {
            "prints": [known and known.dump() for known in self._prints],
            "fitted": self._fitted,
            "recent": listed(self._recent),
        }

    def _load(self, saved: Mapping[str, Any]) -> None:
        self._prints = [known and Fingerprint.load(known) for known in saved["prints"]]
        self._fitted, self._digest = list(saved["fitted"]), b""
        self._recent = np.array(saved["recent"], float).reshape(-1, 1 + len(self._signals))

    def _is_normal(self, window: Window) -> bool:
        share = np.mean(window.usable & ~window.frame.coarse)
        return bool(share >= CLEAN) and not window.is_faulty and has_data(self._zone, window)

    def _timeline(self, windows: Sequence[Window]) -> Floats:
        """Return rows of a slot's end and the modelled signals."""
        return np.column_stack(fine_readings(self._zone, windows))

    def _learn(self, windows: Sequence[Window]) -> Prints:
        """Take a fingerprint of each signal but the weather and the setpoint, which cannot fail."""
        values = joined([learnable(self._zone, window) for window in windows], STEPS)
        flags = [
            replace(w.frame, values=np.full((len(w.frame), 1), w.label == NORMAL)) for w in windows
        ]
        vouched = joined(flags, STEPS)[:, 0] == 1
        return [
            None
            if signal.role in GIVEN
            else Fingerprint.learn(
                column, vouched, is_temperature=signal.is_temperature, least_days=LEAST_DAYS
            )
            for signal, column in zip(self._signals, values.T, strict=True)
        ]

    def _judge(
        self, window: Window, blank: Assessment, timeline: Floats, prints: Prints
    ) -> Assessment:
        if blank.reason != LEARNING or not any(prints):
            return blank
        if window.is_coarse:
            return replace(blank, reason=ONLY_HOURLY)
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
            return replace(blank, reason=NO_DATA)
        scores = np.array([peaks[i][0] if i in peaks else 0.0 for i in range(len(prints))])
        judged = replace(
            blank, score=float(scores.max()), contributions=shares(self._names, scores)
        )
        if scores.max() <= 1:
            return replace(judged, verdict=Verdict.NORMAL, reason=Reason("fingerprint_matches"))
        reasons = {
            self._names[i]: known.explain(peaks[i][1], self._signals[i])
            for i in np.argsort(-scores).tolist()
            if scores[i] > 1 and (known := prints[i])
        }
        # A stuck state also halts its controller, but is the cause.
        states = self._names[: len(self._zone.states)]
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
