"""Every window's assessment, packed, because a year of them is rarely read."""

from __future__ import annotations

import json
import zlib
from collections.abc import Iterable, Mapping
from dataclasses import asdict
from typing import Any, NamedTuple

from ..results import Assessment


class _Entry(NamedTuple):
    end: float
    label: str | None
    packed: bytes


class AssessmentLog:
    """Assessments by their window's start."""

    def __init__(self, saved: Iterable[Mapping[str, Any]] = ()) -> None:
        self._entries: dict[float, _Entry] = {}
        for data in saved:
            self._put(data)

    def __len__(self) -> int:
        return len(self._entries)

    @property
    def all(self) -> list[Assessment]:
        """Every assessment, oldest first."""
        return [Assessment.load(data) for data in self.dump()]

    def add(self, assessment: Assessment) -> None:
        """Keep an assessment, in place of any earlier one of its window."""
        self._put(asdict(assessment))

    def is_current(self, start: float, label: str | None) -> bool:
        """Whether a window has been assessed under the label that it has now."""
        return start in self._entries and self._entries[start].label == label

    def forget(self, before: float) -> None:
        """Drop the unlabelled assessments that end by a time."""
        self._entries = {t: e for t, e in self._entries.items() if e.end > before or e.label}

    def dump(self) -> list[dict[str, Any]]:
        """Return the assessments as JSON data, oldest first."""
        return [json.loads(zlib.decompress(e.packed)) for _, e in sorted(self._entries.items())]

    def _put(self, data: Mapping[str, Any]) -> None:
        packed = zlib.compress(json.dumps(data, separators=(",", ":")).encode())
        self._entries[data["start"]] = _Entry(data["end"], data["label"], packed)
