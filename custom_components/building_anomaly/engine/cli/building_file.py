"""The building file, which names each signal of a building and of its zones by its role."""

from __future__ import annotations

import json
from collections import Counter
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..files import ReadOptions
from ..files.names import shown, suggestion
from ..files.sheets import as_utf8, read_bytes
from ..zone import BUILDING_ROLES, REPEATABLE_ROLES, ZONE_ROLES, Role, Signal

CONTACT, KILOWATTS = "contact", "kilowatts"

_PLACE = ("latitude", "longitude")
# Given for the building, these hold for every zone that names none of its own.
_INHERITED = (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.EXCLUDE)


Named = list[Signal]  # under the names that were typed, and without units


@dataclass(frozen=True)
class BuildingFile:
    """The names in a building file, as they are written there."""

    shared: Named
    zones: dict[str, Named]
    place: dict[str, float]


def read_building(path: Path, options: ReadOptions) -> BuildingFile:
    """Read a building file, or say in one line what is wrong with it."""
    text = as_utf8(read_bytes(path), str(path), options).decode()
    try:
        return _building(json.loads(text, object_pairs_hook=_without_repeats))
    except json.JSONDecodeError as error:
        cause = f"{error.msg} at line {error.lineno}, column {error.colno}"
        raise InputError(f"{path} is not JSON: {cause}") from None
    except RecursionError:
        raise InputError(f"{path} is nested too deeply") from None
    except ValueError as error:
        raise InputError(f"{path}: {error}") from None


def _building(data: Any) -> BuildingFile:
    if not isinstance(data, dict):
        raise InputError('it must hold one object, such as {"zones": {"living": {"state": "…"}}}')
    own = {key: value for key, value in data.items() if key not in ("zones", *_PLACE)}
    roles = tuple(dict.fromkeys((*BUILDING_ROLES, *_INHERITED)))
    top = _named(own, roles, "the building", ("zones", *_PLACE))
    if not isinstance(zones := data.get("zones"), dict) or not zones:
        raise InputError('there are no zones: "zones" must hold each zone under its name')
    place = {key: data[key] for key in _PLACE if data.get(key) is not None}
    for key, value in place.items():
        if isinstance(value, bool) or not isinstance(value, int | float):
            raise InputError(f"the {key} must be a number of degrees")
    return BuildingFile(
        [signal for signal in top if signal.role in BUILDING_ROLES],
        {key: _zone(key, zone, top) for key, zone in zones.items()},
        place,
    )


def _zone(key: str, data: Any, top: Named) -> Named:
    owner = f"the zone {shown(key)}"
    if not isinstance(data, dict):
        raise InputError(f'{owner} must be an object, such as {{"state": "sensor.temperature"}}')
    roles = {name: value for name, value in data.items() if name != KILOWATTS}
    own = _named(roles, (*ZONE_ROLES, CONTACT), owner, (KILOWATTS,))
    filled = {signal.role for signal in own} - {Role.EXCLUDE}
    if Role.STATE not in filled:
        raise InputError(f'{owner} has no "state"')
    named = own + [s for s in top if s.role in _INHERITED and s.role not in filled]
    power = data.get(KILOWATTS)
    if isinstance(power, bool) or not isinstance(power, int | float | None):
        raise InputError(f'"{KILOWATTS}" of {owner} must be a number')
    return list(dict.fromkeys(arranged(named, power, f'"{KILOWATTS}" of {owner}')))


def arranged(named: Named, kilowatts: float | None, source: str) -> Named:
    """Return a zone's signals in the order of their roles, with the heating's power."""
    if kilowatts is not None and all(signal.role is not Role.HEATING for signal in named):
        raise InputError(f"{source} is the power of the heating, which has no signal")
    contacts = [signal for signal in named if signal.contact]
    ordered = sorted(
        (s for s in named if s.contact or s not in contacts), key=lambda s: ZONE_ROLES.index(s.role)
    )
    return [replace(s, kilowatts=kilowatts) if s.role is Role.HEATING else s for s in ordered]


def _named(
    data: dict[str, Any], roles: tuple[str, ...], owner: str, others: tuple[str, ...] = ()
) -> Named:
    found = []
    for key, value in data.items():
        if key not in roles:
            hint = suggestion(key, [*map(str, roles), *others])
            raise InputError(f"{owner} has the unknown role {shown(key)}; {hint}")
        role = Role.EXCLUDE if key == CONTACT else Role(key)
        several = role in REPEATABLE_ROLES
        for name in value if several and isinstance(value, list) else [value] * (value is not None):
            if not isinstance(name, str) or not name.strip():
                form = "a name or a list of names" if several else "one name"
                raise InputError(f"{shown(key)} of {owner} must be {form}")
            found.append(Signal(name.strip(), role, contact=key == CONTACT))
    return found


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    for key, uses in Counter(key for key, _ in pairs).items():
        if uses > 1:
            raise InputError(f"{shown(key)} is given twice")
    return dict(pairs)
