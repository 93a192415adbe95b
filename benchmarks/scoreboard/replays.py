"""Simulated rooms and buildings through the product, with no labels and default settings."""

from __future__ import annotations

from collections.abc import Mapping

from building_anomaly import Building, Role, Signal, Zone, replay, replay_building
from building_anomaly.results import Incident

from .cases import Case
from .house import House
from .house_scoring import Report

TEMPERATURES = (Role.STATE, Role.OUTDOOR, Role.SETPOINT, Role.FLOW)


def _signals(names: Mapping[str, str], fahrenheit: bool) -> tuple[Signal, ...]:
    """Return a signal for each role in `names`, in the order in which the command takes them."""
    degrees = "°F" if fahrenheit else "°C"
    return tuple(
        Signal(names[role], role, degrees if role in TEMPERATURES else "")
        for role in Role
        if role in names
    )


def replay_room(case: Case) -> list[Incident]:
    """Return the incidents of a room that is watched alone."""
    zone = Zone(_signals({role: role for role in case.signals}, case.fahrenheit))
    return list(replay(zone, case.signals).incidents)


def set_up(house: House) -> tuple[Building, dict[str, Zone]]:
    """Return a house as the product takes it."""
    outdoor = {"outdoor": house.common["outdoor"]}
    zones = {
        room: Zone(_signals(roles | outdoor, house.fahrenheit))
        for room, roles in house.zones.items()
    }
    return Building(_signals(house.common, house.fahrenheit)), zones


def replay_house(house: House) -> list[Report]:
    """Return the incidents of a building and of its rooms together, in time order."""
    whole, monitors = replay_building(*set_up(house), house.signals)
    found = [(incident, incident.zones) for incident in whole.incidents]
    found += [(i, (room,)) for room, monitor in monitors.items() for i in monitor.incidents]
    return [
        Report(i.start, i.end or house.span[1], i.kind, rooms, i.problem_since, i.problem_kind)
        for i, rooms in sorted(found, key=lambda pair: pair[0].start)
    ]
