"""The best choice of what all rooms share, as answers to the building's form."""

import math
from collections.abc import Sequence

from ...config import OUTPUT_ROLES
from ...home.choices import offers
from ...home.sources import CLOUD_COVERAGE
from ..building_form import BURNER, FLOW, OUTDOOR, THERMOSTAT, WEATHER
from . import words as w
from .devices import Trait
from .purposes import Purpose
from .recall import Range, Ranges
from .rooms import valve_attribute
from .survey import Surveyed, by_place, having
from .thermometers import AGREEMENT

INDOORS = Range(16.0, 27.0)  # °C
COLD = 10.0  # °C
WARM_WATER = 25.0  # °C, which even a heat pump for floors reaches


def choose_for_building(points: Sequence[Surveyed], ranges: Ranges) -> dict[str, str]:
    """Return an entity for each field of the building's form that has a good one."""
    forecasts = [point for point in having(points, Purpose.WEATHER) if not point.silent]
    flow = _flow(points, ranges)
    burners = [p for p in having(points, Purpose.BURNER) if flow and p.device == flow.device]
    chosen = {
        OUTDOOR: _outdoor(points, forecasts[0].value if forecasts else math.nan, ranges),
        WEATHER: next((p for p in forecasts if CLOUD_COVERAGE in p.state.attributes), None),
        THERMOSTAT: _central(points),
        FLOW: flow,
        BURNER: min(burners, key=lambda point: not point.clues.own & w.BURNER, default=None),
    }
    return {field: point.id for field, point in chosen.items() if point}


def _outdoor(points: Sequence[Surveyed], forecast: float, ranges: Ranges) -> Surveyed | None:
    """A sensor beats a forecast, and has statistics, unless something warms it or feeds it."""

    def order(point: Surveyed) -> tuple[bool, ...]:
        past = ranges.get(point.id)
        sheltered = past is not None and (
            past.low == past.high or (forecast < COLD and INDOORS.low < past.low < INDOORS.high)
        )
        built_in = point.clues.has(Trait.THERMOSTAT) and not point.clues.has(Trait.BOILER)
        return (
            point.silent,
            sheltered or built_in,
            point.purpose is Purpose.WEATHER,
            abs(point.value - forecast) > AGREEMENT,
            point.clues.has(Trait.ACCESSORY, Trait.APPLIANCE, Trait.COMPUTED),
            not point.clues.words & w.OUTSIDE,
        )

    return min(having(points, Purpose.OUTDOOR, Purpose.WEATHER), key=order, default=None)


def _flow(points: Sequence[Surveyed], ranges: Ranges) -> Surveyed | None:
    def order(point: Surveyed) -> tuple[bool, ...]:
        own = point.clues.own
        return (
            (ranges[point.id].high if point.id in ranges else point.value) < WARM_WATER,
            not point.clues.has(Trait.BOILER),
            not own & (w.FLOW | {"supply"}),
            "2" in own,  # a second circuit
        )

    flows = [point for point in having(points, Purpose.FLOW) if not point.silent]
    return min(flows, key=order, default=None)


def _central(points: Sequence[Surveyed]) -> Surveyed | None:
    """Return the one thermostat that is tied to no room's heater, if other rooms have none."""
    places = by_place(points)
    controls = (Purpose.THERMOSTAT, Purpose.VALVE)
    candidates = [
        point
        for point in having(points, Purpose.THERMOSTAT)
        if any(offers(point.state, role) for role in OUTPUT_ROLES)
        and not _is_local(point, places[point.place])
    ]
    wanting = any(
        having(room, Purpose.TEMPERATURE) and not having(room, *controls)
        for room in places.values()
    )
    return candidates[0] if wanting and len(candidates) == 1 else None


def _is_local(thermostat: Surveyed, room: Sequence[Surveyed]) -> bool:
    """Whether a thermostat belongs to a radiator, a floor, a heater or an air conditioner."""
    clues, device = thermostat.clues, thermostat.device
    linked = frozenset().union(*map(w.words_of, device.links))
    if clues.has(Trait.BOILER) or (clues.words | linked) & w.BOILER:
        return False
    # A wall thermostat, too, may tell its demand for heat in per cent.
    valves = [
        valve
        for valve in having(room, Purpose.VALVE)
        if valve.device != device or valve.clues.own & (w.VALVE | w.POSITION)
    ]
    named = (clues.words | device.model) & (w.RADIATOR | w.SURFACE | {"heater"})
    return bool(
        clues.has(Trait.CONDITIONER, Trait.VIRTUAL, Trait.APPLIANCE)
        or any(point.clues.has(Trait.WRAPPER) for point in room)
        or valves
        or valve_attribute(thermostat)
        or (named and not clues.words & w.STOREY)
        or device.parts & (w.SURFACE | w.WINDOW | w.VALVE)
    )
