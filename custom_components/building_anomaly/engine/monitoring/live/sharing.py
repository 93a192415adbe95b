"""A zone's profiles as a file's worth of data, from which a similar zone starts warm."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...data.frame import PER_HOUR, Frame
from ...data.packing import dumped, loaded
from ...errors import InputError
from ...zone import INPUT_ROLES, Role, Zone
from .conditions import CONDITIONS
from .habits import Habits
from .limits import HORIZONS, SLOW_HORIZONS
from .profile import Profile
from .terms import design

FORMAT = 1
CAUTION = 1.5  # on another zone's limits


def export_profiles(zone: Zone, profiles: Mapping[int, Profile]) -> dict[str, Any]:
    """Return the profiles with the signals that they are for, by role and unit, without names."""
    bare = {column: replace(profile, habits=Habits()) for column, profile in profiles.items()}
    states = [dumped(bare[c]) if c in profiles else None for c in zone.states]
    return {"format": FORMAT, "signals": _shape(zone), "states": states}


def import_profiles(zone: Zone, model: Mapping[str, Any]) -> dict[int, Profile]:
    """Undo `export_profiles` for a zone with the same roles and units, with wider limits."""
    if not isinstance(model, Mapping) or model.get("format") != FORMAT:
        raise InputError(f"the model is not in format {FORMAT}, which this version reads")
    if model.get("signals") != _shape(zone):
        raise InputError("the model is for a zone whose signals have other roles or units")
    try:
        states = zip(zone.states, model["states"], strict=True)
        return {c: _cautious(zone, c, loaded(Profile, saved)) for c, saved in states if saved}
    except (AttributeError, KeyError, OverflowError, TypeError, ValueError) as error:
        raise InputError(f"the model is damaged: {error}") from error


def _shape(zone: Zone) -> list[list[str]]:
    signals = (signal for signal in zone.signals if signal.role in (Role.STATE, *INPUT_ROLES))
    return [[str(s.role), s.held_unit] for s in sorted(signals, key=lambda s: s.role)]


def _cautious(zone: Zone, column: int, profile: Profile) -> Profile:
    empty = Frame(0.0, np.full((1, len(zone.signals)), np.nan), np.zeros(1, bool))
    terms, limits, rhythm = design(zone, column, empty).terms, profile.limits, profile.rhythm
    rhythm_numbers = [value for name, value in vars(rhythm).items() if name != "gap"]
    expected = [
        *((values, (len(terms),)) for values in vars(profile.model).values()),
        (limits.alarm, (2, len(HORIZONS))),
        (limits.unusual, (2, len(HORIZONS))),
        (limits.slow, SLOW_HORIZONS.shape),
        (limits.hourly_weights, (24,)),
        (np.array([limits.clip, profile.plant_days, *rhythm_numbers], float), (12,)),
        (np.nan_to_num(profile.familiar), (2, CONDITIONS)),
    ]
    if any(np.shape(v) != shape or not np.isfinite(v).all() for v, shape in expected):
        raise ValueError("a table has the wrong size or a missing number")
    positive = np.r_[limits.alarm.flat, limits.unusual.flat, limits.slow, limits.hourly_weights]
    if positive.min() <= 0 or profile.plant_days < 0 or not 1 <= rhythm.pace <= 2 * PER_HOUR:
        raise ValueError("a limit is out of range")
    # Another room's heat balance says nothing about this one's, so its slow limit is out of reach.
    wider = replace(
        limits,
        alarm=CAUTION * limits.alarm,
        unusual=CAUTION * limits.unusual,
        slow=np.full_like(limits.slow, 2 * limits.clip),
    )
    # Nor do its habits, or the ways of its sensor, beyond how fast it reports.
    rhythm = replace(rhythm, pace=int(rhythm.pace), period=1, stepping=0.0, noise=0.0, gap=None)
    return replace(profile, limits=wider, rhythm=rhythm, habits=Habits())
