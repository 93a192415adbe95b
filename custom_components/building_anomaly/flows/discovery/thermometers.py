"""How well each thermometer of a room stands for its air."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from . import words as w
from .devices import Trait
from .purposes import Purpose
from .recall import Range, Ranges
from .survey import Surveyed, having

LIVED_IN = Range(10.0, 35.0)  # °C
AGREEMENT = 3.0  # kelvin between two thermometers of one room
USUAL = 20.5  # °C
# A lone thermometer of which nothing else is known scores 0.
DOUBTFUL = -5.0
INDEPENDENT = -2.0  # the least that a second thermometer needs
CLEARLY_BETTER = 2.0
_APPOINTED, _TRUSTED, _MADE_FOR_AIR, _NAMED_AIR = 100.0, 6.0, 2.0, 1.0
_IN_A_THERMOSTAT, _BY_PRODUCT, _IN_AN_AIR_STREAM, _ON_A_RADIATOR = -1.0, -2.0, -3.0, -4.0
_SELF_HEATED, _ON_A_SURFACE, _ODD, _SILENT = -5.0, -6.0, -8.0, -10.0
_NO_STATISTICS = -0.5  # of a thermostat's attribute, against the same reading as a sensor


class Ranked(NamedTuple):
    """A thermometer, or a thermostat's own reading, with the weight of the evidence for it."""

    point: Surveyed
    score: float


def is_on_a_radiator(point: Surveyed, points: Sequence[Surveyed]) -> bool:
    """Return whether an entity's device is a radiator's valve."""
    valves = {valve.device.key for valve in having(points, Purpose.VALVE)}
    named = (point.clues.words | point.device.model) & w.RADIATOR
    return point.device.key in valves or bool(named)


def ranking(
    points: Sequence[Surveyed], thermostats: Sequence[Surveyed], ranges: Ranges
) -> list[Ranked]:
    """Return a room's thermometers and those of `thermostats`, the best first."""
    reading = [thermostat for thermostat in thermostats if not math.isnan(thermostat.value)]
    reference = reading[0].value if reading else math.nan
    ranked = [
        Ranked(point, _by_kind(point, points) + _by_values(point, reference, ranges))
        for point in (*having(points, Purpose.TEMPERATURE), *reading)
    ]
    centre = USUAL if math.isnan(reference) else reference
    # Only a clear difference counts, or the choice would change with every reading.
    return sorted(ranked, key=lambda r: (-r.score, abs(r.point.value - centre) > AGREEMENT))


def is_doubtful(ranked: Sequence[Ranked]) -> bool:
    """Return whether the best one is poor, or is contradicted by another that is as good."""
    best, *others = ranked
    return best.score <= DOUBTFUL or any(
        other.score == best.score
        and other.point.purpose is Purpose.TEMPERATURE
        and not _is_built_in(other.point)
        and abs(other.point.value - best.point.value) > AGREEMENT
        for other in others
    )


def second(first: Surveyed, ranked: Sequence[Ranked]) -> Surveyed | None:
    """Return another thermometer of the room's air that neither repeats the first nor is warmed."""
    for point, score in ranked:
        apart = point.device.key != first.device.key and not _is_built_in(point)
        repeats = point.clues.has(Trait.COMPUTED) or first.clues.has(Trait.VIRTUAL, Trait.COMPUTED)
        agrees = abs(point.value - first.value) <= AGREEMENT
        if apart and agrees and score >= INDEPENDENT and not repeats:
            return point
    return None


def _is_built_in(point: Surveyed) -> bool:
    """Zigbee and Matter call a thermostat's own reading its local temperature."""
    return point.clues.has(Trait.THERMOSTAT) or "local" in point.clues.own


def _by_kind(point: Surveyed, points: Sequence[Surveyed]) -> float:
    clues = point.clues
    is_sensor = point.purpose is Purpose.TEMPERATURE
    score = _APPOINTED * point.appointed + (
        _TRUSTED * point.trusted if is_sensor else _NO_STATISTICS
    )
    named = clues.own if clues.has(Trait.THERMOSTAT, Trait.AIR) else clues.words
    if is_sensor and named & w.SURFACE and not named & (w.STOREY | w.ROOM - {"floor"}):
        score += _ON_A_SURFACE
    if clues.has(Trait.VIRTUAL):  # which repeats a thermometer that someone chose for it
        return score
    if is_on_a_radiator(point, points):
        return score + _ON_A_RADIATOR
    if _is_built_in(point):
        return score + (_IN_AN_AIR_STREAM if clues.has(Trait.CONDITIONER) else _IN_A_THERMOSTAT)
    named_air = bool(clues.own & (w.AIR | w.INSIDE))
    score += _NAMED_AIR * named_air
    if clues.has(Trait.APPLIANCE) or (clues.has(Trait.PROBES) and not named_air):
        return score + _SELF_HEATED + _MADE_FOR_AIR * clues.has(Trait.AIR)
    if clues.has(Trait.ACCESSORY, Trait.COMPUTED):
        return score + _BY_PRODUCT
    return score + _MADE_FOR_AIR * clues.has(Trait.AIR)


def _by_values(point: Surveyed, reference: float, ranges: Ranges) -> float:
    if point.silent:
        return _SILENT
    low, high = ranges.get(point.id) or Range(point.value, point.value)
    if point.id in ranges and low == high:
        return _ODD
    # A window left open takes any room below the range for a while, but never above it.
    odd = not LIVED_IN.low <= high <= LIVED_IN.high
    confirmed = abs(point.value - reference) <= AGREEMENT and high - low < 20
    return _ODD if odd and not confirmed else 0.0
