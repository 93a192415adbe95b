"""What happens in a simulated building: its faults, and what its people do."""

from __future__ import annotations

import numpy as np

from . import plants
from .cases import DAY, HOUR, LEARNING, MINUTE
from .house import DAYS, FAULTS, WHOLE, Event, Kind
from .storey import BATHROOM, BEDROOM, CHILD, DRIVES, KITCHEN, LIVING, OFFICE, PER_HOUR, STEP


def draw_faults(kind: Kind, begin: float, rng: np.random.Generator) -> list[Event]:
    """Return the faults that the plant can have, days apart and with the longest last."""
    absent = {plants.ForcedAir: "stuck-on", plants.Panels: "plant-outage"}.get(kind.plant)
    names = [name for name, spec in FAULTS.items() for _ in range(spec[3]) if name != absent]
    faults = []
    for slot, name in enumerate([*rng.permutation(names[:-1]), names[-1]]):
        day = LEARNING // DAY + 2 + int(slot * 3.6)
        # An office has its faults on working days.
        day += (7 - day % 7) * (kind.office and day % 7 > 4) - 3 * (kind.office and day % 7 == 5)
        start = begin + day * DAY + int(rng.uniform(7, 16) * PER_HOUR) * STEP
        # The room of a central thermostat keeps its heat.
        first = int(kind.plant is plants.ForcedAir and name.endswith("output"))
        room = None if name in WHOLE else int(rng.integers(first, 6))
        faults.append(Event(str(name), room, start, start + rng.uniform(*FAULTS[name][1:3]) * HOUR))
    return faults


def draw_life(
    kind: Kind, begin: float, rng: np.random.Generator
) -> tuple[dict[str, np.ndarray], list[Event]]:
    """Return what people do at each step in each room, and when they air."""
    life = {key: np.zeros((DAYS * 24 * PER_HOUR, 6)) for key in (*DRIVES[1:], "comfort")}
    life["gains"] += 35
    life["moisture"] += 25
    life["door"] += 0.6 if kind.plant is plants.ForcedAir else 0.05  # ducts mix the rooms
    airings: list[Event] = []
    for day in range(DAYS):

        def add(
            key: str, room: int | slice, start: float, hours: float, level: float, day: int = day
        ) -> None:
            first = int((day * 24 + start) * PER_HOUR)
            life[key][first : first + max(int(hours * PER_HOUR), 1), room] += level

        def air(room: int, hour: float, chance: float, day: int = day) -> None:
            if rng.random() < chance:
                start = begin + int((day * 24 + hour) * PER_HOUR) * STEP
                airings.append(Event("airing", room, start, start + rng.uniform(4, 12) * MINUTE))

        weekend = day % 7 > 4
        if kind.office:
            for room in () if weekend else range(6):
                add("comfort", room, 6.5, 11.5, 1)
                if rng.random() < 0.75:
                    arrive, stay = rng.normal(8.3, 0.6), rng.normal(8, 1)
                    add("people", room, arrive, stay, int(rng.integers(1, 3)))
                    add("gains", room, arrive, stay, rng.uniform(60, 150))
                    add("door", room, arrive + rng.uniform(0, 4), rng.uniform(0.2, 4), 0.9)
                    air(room, arrive + rng.uniform(1, 6), 0.4)
            continue
        rise, bed = rng.normal(8.3 if weekend else 6.7, 0.3), rng.normal(22.7, 0.5)
        away = 0 if rng.random() < (0.6 if weekend else 0.3) else rng.uniform(4, 9)
        back = rise + 1.5 + away
        add("comfort", slice(None), 7.5 if weekend else 6, 16, 1)
        add("comfort", slice(None), rise + 1.5, away, -1 if away else 0)
        add("people", BEDROOM, bed, 8, 1.6)
        add("people", CHILD, 20, 11, 0.6)
        add("people", LIVING, max(back, 17.5), bed - max(back, 17.5), rng.choice([2, 2, 3, 3, 7]))
        add("gains", LIVING, 19, bed - 19, 130)
        add("people", OFFICE, 9, 7, float(not away and not weekend))
        add("gains", OFFICE, 9, 7, 90.0 * (not away and not weekend))
        cook, minutes = max(back, rng.normal(18, 0.7)), rng.uniform(20, 70)
        add("gains", KITCHEN, cook, minutes / 60, rng.uniform(200, 900))
        add("moisture", KITCHEN, cook, minutes / 60, 300)
        add("gains", BATHROOM, rise + 0.2, 0.2, 500)
        add("moisture", BATHROOM, rise + 0.2, 0.2, 1200)
        for room in range(1, 6):
            add("door", room, rng.uniform(rise, 20), rng.uniform(0.1, 5), 0.9)
        air(BEDROOM, rise + rng.uniform(0.1, 1), 0.7)
        air(BATHROOM, rise + rng.uniform(0.45, 0.8), 0.7)
        air(KITCHEN, cook + minutes / 60, 0.3)
        air(LIVING, bed - 0.4, 0.2)
    return life, airings
