"""What people say about spans of time."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise

from .errors import InputError

NORMAL = "normal"
ANOMALOUS = "anomalous"
MAX_LABEL_LENGTH = 100


@dataclass(frozen=True, order=True)
class Label:
    """A span in Unix seconds, `end` excluded, that was normal, anomalous or had a named fault."""

    start: float
    end: float
    name: str

    def __post_init__(self) -> None:
        name = " ".join(self.name.split())
        if name.lower() in (NORMAL, ANOMALOUS):
            name = name.lower()
        object.__setattr__(self, "name", name)
        object.__setattr__(self, "start", float(self.start))  # numpy's numbers are not JSON
        object.__setattr__(self, "end", float(self.end))
        if not name:
            raise InputError("a label needs a text: normal, anomalous or the fault's name")
        if len(name) > MAX_LABEL_LENGTH:
            raise InputError(f"a label's text has at most {MAX_LABEL_LENGTH} characters")
        if not (math.isfinite(self.start) and math.isfinite(self.end) and self.start < self.end):
            raise InputError(f"the label {name!r} must end after it starts")

    @property
    def is_normal(self) -> bool:
        """Whether the label says that nothing was wrong."""
        return self.name == NORMAL

    def overlap(self, start: float, end: float) -> float:
        """Return the seconds shared with a span."""
        return max(0.0, min(self.end, end) - max(self.start, start))


def checked(labels: Iterable[Label]) -> tuple[Label, ...]:
    """Return `labels` in time order without exact repeats, refusing any that overlap."""
    ordered = tuple(sorted(set(labels)))
    for first, second in pairwise(ordered):
        if second.start < first.end:
            moment = datetime.fromtimestamp(second.start, UTC).strftime("%Y-%m-%d %H:%M UTC")
            raise InputError(f"the labels {first.name!r} and {second.name!r} overlap at {moment}")
    return ordered


def overwritten(labels: Iterable[Label], start: float, end: float) -> tuple[Label, ...]:
    """Return `labels` with the span from `start` to `end` cut out of them."""
    kept = []
    for label in labels:
        if label.start < start:
            kept.append(Label(label.start, min(label.end, start), label.name))
        if label.end > end:
            kept.append(Label(max(label.start, end), label.end, label.name))
    return tuple(kept)
