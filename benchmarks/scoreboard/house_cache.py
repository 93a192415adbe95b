"""Simulated buildings, kept in the user's cache folder."""

from __future__ import annotations

import hashlib
import json
import os
from dataclasses import asdict, replace
from pathlib import Path

import numpy as np

from . import energyplus
from .house import Event, House
from .house_simulation import simulate

# A change to one of these modules makes every building be simulated anew.
SOURCES = (
    "cases",
    "energyplus",
    "house",
    "house_cache",
    "house_events",
    "house_sensors",
    "house_simulation",
    "plants",
    "storey",
)


def cached_house(kind: str, seed: int) -> House:
    """Simulate a building, or take it from an earlier run."""
    digest = hashlib.sha256(f"{energyplus.installed()} {np.__version__}".encode())
    for module in SOURCES:
        digest.update(Path(__file__).with_name(f"{module}.py").read_bytes())
    cache = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache")
    path = cache / "building-anomaly" / "houses" / f"{kind}-{seed}-{digest.hexdigest()[:16]}.npz"
    if not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        _save(simulate(kind, seed), path)
    return _load(path)


def _save(house: House, path: Path) -> None:
    facts = {**asdict(replace(house, signals={})), "signals": [*house.signals]}
    # A run that is interrupted must not leave half a file under the final name.
    draft = path.with_suffix(f".{os.getpid()}.npz")
    np.savez_compressed(draft, *map(np.array, house.signals.values()), facts=json.dumps(facts))
    draft.replace(path)


def _load(path: Path) -> House:
    with np.load(path) as saved:
        facts = json.loads(saved["facts"].item())
        facts["signals"] = {e: tuple(saved[f"arr_{n}"]) for n, e in enumerate(facts["signals"])}
    for key in ("faults", "airings"):
        facts[key] = [Event(**event) for event in facts[key]]
    facts["span"] = tuple(facts["span"])
    return House(**facts)
