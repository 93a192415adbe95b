"""The best choice of signals for one room, as answers to the zone's form."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...engine import Role
from ...home.choices import can, heaters, offers
from ...home.thermostats import ACTIONS, HVAC_ACTION
from ..zone_form import SIGNALS, TEMPERATURE, THERMOSTAT
from . import thermometers
from . import words as w
from .devices import Trait
from .purposes import Purpose
from .recall import Ranges
from .survey import Surveyed, having
from .thermometers import Ranked

MAX_CONTACTS = 8
_VALVE_ATTRIBUTES = ("valve_position", "pi_heating_demand", "heating_power_request", "valve")

type Output = tuple[Surveyed, str | None]  # an entity, and the attribute that holds the reading


@dataclass(frozen=True, kw_only=True)
class Choice:
    """What a room is best watched with."""

    answers: dict[str, Any]
    attributes: dict[str, list[str]]
    contacts: list[str]
    thermometers: list[Ranked]
    doubtful: bool


def choose_for_room(points: Sequence[Surveyed], ranges: Ranges) -> Choice | None:
    """Return the choice among the entities of one place, unless none tells its temperature."""
    thermostats = [point for point in having(points, Purpose.THERMOSTAT) if not point.silent]
    wrappers = [point for point in thermostats if point.clues.has(Trait.WRAPPER)]
    real = [point for point in thermostats if point not in wrappers]
    # A wrapper bends the targets of what it drives, so its own is the one that people asked for.
    leading = wrappers + [point for point in real if not _is_wrapped(point, wrappers)]
    leading.sort(key=lambda point: can(point.state, Role.COOLING))
    if not (ranked := thermometers.ranking(points, leading, ranges)):
        return None
    first = ranked[0].point
    answers: dict[str, Any] = {
        THERMOSTAT: [p.id for p in sorted(leading, key=lambda p: p != first)]
    }
    if first.purpose is Purpose.TEMPERATURE:
        answers[TEMPERATURE] = first.id
    outputs = _outputs(points, real, ranges)
    others = {
        "setpoint": None if leading else next(iter(having(points, Purpose.SETPOINT)), None),
        "humidity": _witness(points, Purpose.HUMIDITY, first),
        "co2": _witness(points, Purpose.CO2, first),
        "second_thermometer": thermometers.second(first, ranked),
    }
    answers[SIGNALS] = {field: point.id for field, point in others.items() if point}
    answers[SIGNALS]["heating"] = [point.id for point, _ in outputs]
    alone = not (first.in_area or thermostats or outputs or others["setpoint"])
    return Choice(
        answers=answers,
        attributes={"heating": [f"{point.id}.{name}" for point, name in outputs if name]},
        contacts=[point.id for point in having(points, Purpose.CONTACT)][:MAX_CONTACTS],
        thermometers=ranked,
        doubtful=alone or thermometers.is_doubtful(ranked),
    )


def valve_attribute(thermostat: Surveyed) -> str | None:
    """Return the recorded attribute in which a thermostat tells how far its valve is open."""
    state = thermostat.state
    unrecorded = state.state_info["unrecorded_attributes"] if state.state_info else ()
    numbers = [n for n in _VALVE_ATTRIBUTES if type(state.attributes.get(n)) in (int, float)]
    return next((name for name in numbers if name not in unrecorded), None)


def _is_wrapped(thermostat: Surveyed, wrappers: Sequence[Surveyed]) -> bool:
    return any(
        thermostat.id in wrapper.device.links
        if wrapper.device.links
        else can(thermostat.state, Role.COOLING) <= can(wrapper.state, Role.COOLING)
        for wrapper in wrappers
    )


def _outputs(points: Sequence[Surveyed], real: Sequence[Surveyed], ranges: Ranges) -> list[Output]:
    """Return what tells the output of each of a room's radiators."""
    valves: dict[str, Surveyed] = {}  # by device
    guessed = [p for p in having(points, Purpose.PERCENTAGE) if _acts_as_valve(p, real, ranges)]
    for valve in (*sorted(having(points, Purpose.VALVE), key=_valve_order), *guessed):
        valves.setdefault(valve.device.key, valve)
    computed = [valve for valve in valves.values() if valve.clues.has(Trait.VIRTUAL)]
    live = [valve for valve in valves.values() if not valve.silent and valve not in computed]
    outputs: list[Output] = [(valve, None) for valve in live]
    # Valves without a thermostat of their own are driven by the room's, as in Homematic IP.
    driven = any(not valve.clues.has(Trait.THERMOSTAT) for valve in live)
    rest = [p for p in real if p.device.key not in {valve.device.key for valve in live}]
    heating = heaters([point.state for point in real])
    for thermostat in (point for point in rest if point.state in heating):
        cools_only = (
            live and can(thermostat.state, Role.COOLING) and thermostat.state.state != "heat"
        )
        if driven or cools_only or thermostat.device.key in {v.device.key for v in computed}:
            continue
        if name := valve_attribute(thermostat):
            outputs.append((thermostat, name))
        elif offers(thermostat.state, Role.HEATING):
            outputs.append((thermostat, "heating"))
    return outputs or [(valve, None) for valve in computed or valves.values()]


def _valve_order(valve: Surveyed) -> tuple[bool, ...]:
    """Of one device's valves, prefer a measured position to a demand, and both to a setting."""
    return valve.silent, valve.state.domain == "number", not valve.clues.own & w.VALVE


def _acts_as_valve(point: Surveyed, thermostats: Sequence[Surveyed], ranges: Ranges) -> bool:
    """Whether a percentage is 0 just while its thermostat rests, which no battery is."""
    own = [t for t in thermostats if t.device == point.device and not can(t.state, Role.COOLING)]
    if not own or point.silent:
        return False
    heats = own[0].state.attributes.get(HVAC_ACTION) in ACTIONS["heating"]
    if (past := ranges.get(point.id)) is None:
        return False
    return past.low == 0 < past.high and (point.value > 0) == heats


def _witness(
    points: Sequence[Surveyed], purpose: Purpose, thermometer: Surveyed
) -> Surveyed | None:
    """Return the sensor of the area's settings, or else one that sits beside the thermometer."""
    return min(
        (point for point in having(points, purpose) if not point.silent),
        key=lambda point: (
            not point.appointed,
            point.device.key != thermometer.device.key,
            point.clues.has(Trait.APPLIANCE, Trait.THERMOSTAT, Trait.COMPUTED),
        ),
        default=None,
    )
