"""A monitor at rest, and how it is fitted to the zone that opens it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ..data.history import History
from ..data.measurements import BITS
from ..data.resampling import Resampler
from ..errors import InputError
from ..zone import WITNESS_ROLES, Signal, Signals

FORMAT = 2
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


def blocks_of(**tables: History) -> dict[str, bytes]:
    """Return the weeks of several tables by their names."""
    return {f"{k}-{n}": b for k, table in tables.items() for n, b in table.dump().items()}


def weeks_of(blocks: Mapping[str, bytes], table: str) -> dict[int, bytes]:
    """Undo `blocks_of` for one table."""
    keys = (key.partition("-") for key in blocks)
    return {int(n): blocks[f"{k}-{n}"] for k, _, n in keys if k == table}


def adapted(saved: Saved, zone: Signals) -> Saved:
    """Return a saved monitor in today's format, with the zone's present names and witnesses."""
    data = saved.data
    if data.get("format") == 1:  # its incidents are all problems, which `Incident.load` sees to
        data = {**data, "format": 2, "phases": {}}
    if data.get("format") != FORMAT:
        raise InputError(f"the saved monitor has format {data.get('format')!r}, not {FORMAT}")
    before, blocks = saved.signals, saved.blocks
    if not is_alike(before, zone.signals):
        if not is_alike(_without_last_witnesses(before), _without_last_witnesses(zone.signals)):
            raise InputError("the saved monitor has other signals than the zone")
        data, blocks = _with_witnesses(Saved(data, blocks), zone.signals)
        before = (*(kept := _without_last_witnesses(saved.signals)), *zone.signals[len(kept) :])
    return Saved(renamed(data, before, zone.signals), blocks)


def _without_last_witnesses(signals: Sequence[Signal]) -> Sequence[Signal]:
    modelled = [n for n, signal in enumerate(signals) if signal.role not in WITNESS_ROLES]
    return signals[: modelled[-1] + 1]


def _with_witnesses(
    saved: Saved, signals: Sequence[Signal]
) -> tuple[Mapping[str, Any], Mapping[str, bytes]]:
    """Drop the measurements of witnesses that have gone, and give new ones an empty past."""
    before, kept = saved.signals, len(_without_last_witnesses(signals))
    sources = [*range(kept), *(before.index(s) if s in before else None for s in signals[kept:])]
    old = saved.data["measurements"]
    resamplers = [
        Resampler(signal).dump() if source is None else old["signals"][source]
        for signal, source in zip(signals, sources, strict=True)
    ]
    history = History(len(before) + 1, BITS, weeks_of(saved.blocks, "history"))
    return (
        {**saved.data, "measurements": {**old, "signals": resamplers}},
        {**saved.blocks, **blocks_of(history=history.rearranged([*sources, len(before)]))},
    )


def is_alike(before: Sequence[Signal], now: Sequence[Signal]) -> bool:
    """Whether signals differ in their names at most."""
    return [replace(s, name="") for s in before] == [replace(s, name="") for s in now]


def renamed(
    data: Mapping[str, Any], before: Sequence[Signal], now: Sequence[Signal]
) -> Mapping[str, Any]:
    """Return saved data with the names that its signals have now."""
    names = {a.name: b.name for a, b in zip(before, now, strict=True) if a.name != b.name}
    result: Mapping[str, Any] = _renamed(data, names) if names else data
    return result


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
