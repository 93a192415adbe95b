"""Everything that determines a run of the house. Times are Unix seconds."""

import json
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Literal, get_args

from .plan import ROOMS

MINUTE = 60
HOUR = 3600
DAY = 86400
SCENARIO_FILE = "simulated_house.json"

FaultKind = Literal[
    "open_window", "valve_stuck_closed", "valve_stuck_open", "frozen_sensor", "boiler_out"
]


@dataclass(frozen=True)
class Fault:
    """Something wrong from `start` until `end`, or for good. The boiler's fault has no `room`.

    A stuck valve still reports the position that was asked for, as a real one does.
    """

    room: str | None
    kind: FaultKind
    start: float
    end: float | None = None

    def __post_init__(self) -> None:
        if self.kind == "boiler_out":
            if self.room is not None:
                raise ValueError("The boiler serves all rooms, so its fault takes none")
        elif self.room not in {room.key for room in ROOMS}:
            raise ValueError(f"The house has no room {self.room!r}")
        if self.kind not in get_args(FaultKind):
            raise ValueError(f"The house cannot simulate {self.kind!r}")

    def is_active(self, time: float) -> bool:
        """Tell whether the fault is present at a time."""
        return self.start <= time and (self.end is None or time < self.end)


@dataclass(frozen=True)
class Adjustment:
    """Someone sets a thermostat. The setpoint holds until the schedule next changes."""

    room: str
    time: float
    setpoint: float
    enabled: bool = True


@dataclass
class Scenario:
    """The same scenario always gives the same readings, however long it is run."""

    start: float
    faults: list[Fault] = field(default_factory=list)
    adjustments: list[Adjustment] = field(default_factory=list)
    seed: int = 0
    time_zone: str = "Europe/Berlin"
    airing: bool = False
    """Whether people air the rooms as they are used to."""

    def save(self, folder: Path) -> None:
        """Store the scenario in a configuration folder."""
        draft = folder / f"{SCENARIO_FILE}.new"
        draft.write_text(json.dumps(asdict(self), indent=2), encoding="utf-8")
        draft.replace(folder / SCENARIO_FILE)

    @classmethod
    def load(cls, folder: Path) -> "Scenario":
        """Read the scenario of a configuration folder."""
        data = json.loads((folder / SCENARIO_FILE).read_text(encoding="utf-8"))
        data["faults"] = [Fault(**fault) for fault in data["faults"]]
        data["adjustments"] = [Adjustment(**change) for change in data["adjustments"]]
        return cls(**data)
