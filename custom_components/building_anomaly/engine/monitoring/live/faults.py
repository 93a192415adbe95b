"""A diagnosis, exact enough to say which residuals it should cause."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...results import Kind
from .terms import Group


@dataclass(frozen=True)
class Fault:
    """What an explanation has found in a state."""

    column: int
    by: str  # the explanation's name
    onset: float
    sign: int  # of the residuals
    size: float = 0.0  # the factor on its signature
    plant: str | None = None  # a `Group`'s name

    @property
    def group(self) -> Group:
        """The plant that is at fault."""
        return Group[self.plant or Group.HEATING.name]

    @property
    def side(self) -> int:
        """`FALL` or `RISE`."""
        return int(self.sign > 0)

    @classmethod
    def load(cls, saved: Mapping[str, Any]) -> Fault:
        """Undo `dataclasses.asdict`."""
        fields = dict(saved)
        if cause := fields.pop("cause", None):  # format 1 had one explanation for each kind
            echoes = cause == Kind.SENSOR_STUCK and fields["sign"]
            fields["by"] = "sensor_echo" if echoes else cause
        return cls(**fields)
