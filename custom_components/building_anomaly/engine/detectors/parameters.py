"""Each window's CPN model, on a scale and with signals that stay fixed between windows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from copy import copy
from hashlib import blake2b
from typing import Any, NamedTuple

import numpy as np

from ..arrays import Floats
from ..data.scaling import Ranges
from ..mti import WindowFits, identify_windows, select_signals
from ..results import Reason
from ..zone import Zone
from .base import ENOUGH, Window
from .signals import modelled, readings

RELATED = 0.1  # Schnelle 2026, 6-2-1
STILL_RELATED = 0.05  # a signal that was kept stays down to this, so the models stay comparable
SHRINKAGE = 0.1  # samples that the pooled model is worth
POOLED_HOURS = 168


class Identified(NamedTuple):
    """The models of W windows. NaN marks a state or signal without enough readings."""

    parameters: Floats  # (W, states, P)
    uncertainty: Floats  # (W, states, P): inf where the window does not determine a parameter
    gains: Floats  # (W, states): λ


class Identifier:
    """Scales windows, filters their inputs and identifies them, each only once."""

    def __init__(self, zone: Zone) -> None:
        self._zone = zone
        self._states = len(zone.states)
        self._ranges = Ranges.of(np.empty((0, len(modelled(zone)))))
        self._dropped: dict[int, str] | None = None  # None until the filter has run
        self._prior: tuple[Floats, Floats] | None = None
        self._pooled_from: list[float] = []
        self._known: dict[bytes, Floats] = {}

    @property
    def ranges(self) -> Ranges:
        """The scale of the modelled signals."""
        return self._ranges

    @property
    def dropped(self) -> Mapping[int, str]:
        """Why the correlation filter left inputs out, by position among the modelled signals."""
        return self._dropped or {}

    def adapt(self, windows: Sequence[Window]) -> None:
        """Change the ranges and the chosen inputs as far as `windows` make that necessary."""
        values = readings(self._zone, np.vstack([window.frame.values for window in windows]))
        ranges = self._ranges.updated(values)
        scaled = ranges.scale(values[:: 1 + len(values) // 4000])
        dropped = self._filter(scaled, RELATED)
        if self._dropped is not None and dropped.keys() - self._dropped.keys():
            gone = self._dropped.keys() | self._filter(scaled, STILL_RELATED).keys()
            dropped = {i: why for i, why in dropped.items() if i in gone}
        if ranges.dump() != self._ranges.dump() or dropped.keys() != self.dropped.keys():
            self._prior, self._pooled_from, self._known = None, [], {}
        self._ranges, self._dropped = ranges, dropped

    def pool(self, normal: Sequence[Window]) -> None:
        """Identify the model that others start from, unless the present one is of these too."""
        starts = [window.frame.start for window in normal]
        shared = len(set(starts) & set(self._pooled_from))
        if 3 * shared > max(len(starts), len(self._pooled_from)):
            return
        count = min(len(normal), POOLED_HOURS // self._zone.settings.window_hours)
        parts = []
        for window in (normal[i] for i in np.linspace(0, len(normal) - 1, count, dtype=int)):
            z = self._scaled(window)[0]
            z[~window.usable | window.frame.coarse, : self._states] = np.nan
            parts += [z, np.full_like(z[:1], np.nan)]
        self._prior, self._pooled_from, self._known = None, starts, {}
        fits = self._fit(np.vstack(parts)[None])
        if np.isfinite(fits.parameters).all() and np.isfinite(fits.gains).all():
            self._prior = fits.parameters[0], fits.gains[0]

    def identify(self, windows: Sequence[Window], *, remember: bool = False) -> Identified:
        """Return the windows' models. With `remember`, these replace the models kept so far."""
        keys = [blake2b(w.frame.values.tobytes(), digest_size=12).digest() for w in windows]
        found = {key: self._known[key] for key in keys if key in self._known}
        by_length: dict[int, dict[bytes, Window]] = {}
        for key, window in zip(keys, windows, strict=True):
            if key not in found:
                by_length.setdefault(len(window.frame), {})[key] = window
        for batch in by_length.values():
            found |= zip(batch, self._identify(list(batch.values())), strict=True)
        if remember:
            self._known = found
        elif self._known and len(windows) == 1 and self._zone.settings.stride_minutes is None:
            self._known |= found  # the window that has just ended is fitted next
        packed, width = np.stack([found[key] for key in keys]), len(self._ranges.low)
        return Identified(packed[..., :width], packed[..., width:-1], packed[..., -1])

    def forget(self) -> None:
        """Drop the models that are kept to save identifying them again."""
        self._known = {}

    def copy(self) -> Identifier:
        """Return an identifier in the same state, whose changes leave this one alone."""
        twin = copy(self)
        twin._known = dict(self._known)
        return twin

    def dump(self) -> dict[str, Any]:
        """Return the state as JSON data."""
        return {
            "ranges": self._ranges.dump(),
            "dropped": None if self._dropped is None else [*map(list, self._dropped.items())],
            "prior": self._prior and [part.tolist() for part in self._prior],
            "pooled_from": self._pooled_from,
        }

    def load(self, saved: Mapping[str, Any]) -> None:
        """Undo `dump`."""
        self._ranges = Ranges.load(saved["ranges"])
        self._dropped = None if saved["dropped"] is None else dict(saved["dropped"])
        self._prior = saved["prior"] and (np.array(saved["prior"][0]), np.array(saved["prior"][1]))
        self._pooled_from, self._known = list(saved["pooled_from"]), {}

    def _filter(self, scaled: Floats, related: float) -> dict[int, str]:
        names = [str(i) for i in range(scaled.shape[1])]
        n = self._states
        selection = select_signals(scaled[:, :n], scaled[:, n:], names, related=related)
        return {int(dropped.signal): dropped.reason for dropped in selection.dropped}

    def _scaled(self, window: Window) -> tuple[Floats, list[int]]:
        """Return a window on [0, 1], and the signals that it mostly lacks, which are held at ½."""
        values = readings(self._zone, window.frame.values)
        z = self._ranges.completed(values).scale(values)
        known = ~np.isnan(z)
        count = known[known[:, : self._states].any(axis=1)].sum(axis=0)
        absent = np.flatnonzero(count < ENOUGH * count[: self._states].max()).tolist()
        z[:, [*absent, *self.dropped]] = 0.5
        return z, absent

    def _identify(self, windows: list[Window]) -> list[Floats]:
        scaled, absent = zip(*map(self._scaled, windows), strict=True)
        fits = self._fit(np.stack(scaled))
        packed = []
        for row, lacking in enumerate(absent):
            h, doubt = fits.parameters[row].copy(), fits.uncertainty[row].copy()
            gains = fits.gains[row].copy()
            h[:, lacking], doubt[:, [*lacking, *self.dropped]] = np.nan, np.inf
            states = [i for i in lacking if i < self._states]
            h[states], doubt[states], gains[states] = np.nan, np.inf, np.nan
            packed.append(np.column_stack([h, doubt, gains]))
        return packed

    def _fit(self, z: Floats) -> WindowFits:
        settings: Any = self._zone.settings
        structure = np.ones((self._states, z.shape[2]), bool)
        structure[:, list(self.dropped)] = False
        return identify_windows(
            z[..., : self._states],
            np.roll(z[..., self._states :], -1, axis=1),  # a row's inputs act on that row's states
            method=settings.method,
            rank=settings.rank,
            norm=settings.norm,
            nonnegative=settings.nonnegative,
            structure=structure,
            prior=self._prior,
            shrinkage=SHRINKAGE if self._prior else 0.0,
        )


def influence(state: str, source: str, value: float, usual: float) -> Reason:
    """Say that a CPN parameter has moved."""
    numbers = {"value": round(float(value), 3), "usual": round(float(usual), 3)}
    key = "own_influence" if state == source else "influence"
    return Reason(key, {"signal": state, "source": source, **numbers})
