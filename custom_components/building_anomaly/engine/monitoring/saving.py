"""A monitor at rest, and how it is fitted to the zone that opens it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from ..errors import InputError
from ..zone import Signal, Zone

FORMAT = 1
_BY_SIGNAL = ("parameters", "weights", "contributions")


@dataclass(frozen=True)
class Saved:
    """Strict JSON data, and weekly blocks that change only with their week."""

    data: Mapping[str, Any]
    blocks: Mapping[str, bytes]  # named like `history-2970`

    @property
    def signals(self) -> tuple[Signal, ...]:
        """The signals of the zone that was saved."""
        return tuple(Signal(**signal) for signal in self.data["signals"])


def adapted(data: Mapping[str, Any], zone: Zone) -> Mapping[str, Any]:
    """Return saved data in today's format, with the names that the zone's signals have now."""
    if data.get("format") != FORMAT:
        raise InputError(f"the saved monitor has format {data.get('format')!r}, not {FORMAT}")
    before = [Signal(**signal) for signal in data["signals"]]
    if [replace(s, name="") for s in before] != [replace(s, name="") for s in zone.signals]:
        raise InputError("the saved monitor has other signals than the zone")
    names = {old.name: new for old, new in zip(before, zone.names, strict=True) if old.name != new}
    renamed: Mapping[str, Any] = _renamed(data, names) if names else data
    return renamed


def _renamed(node: Any, names: Mapping[str, str], field: str = "") -> Any:
    """Rename signals in fields that hold one, in reasons, and in the keys of tables by signal."""
    if isinstance(node, list | tuple):
        return [_renamed(item, names) for item in node]
    if isinstance(node, Mapping):
        if field in _BY_SIGNAL:
            return {names.get(k, k): _renamed(v, names, field) for k, v in node.items()}
        return {
            k: _renamed(v, names, "signal" if field == "values" else k) for k, v in node.items()
        }
    return names.get(node, node) if field == "signal" and isinstance(node, str) else node
