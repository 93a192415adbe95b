"""A storey of six rooms, as an input file of EnergyPlus.

EnergyPlus does the physics: walls, sun through real windows, wind, airing, moisture and CO2.
The plant and the people act through each room's drives, which are set at every step.
"""

from __future__ import annotations

from collections.abc import Iterator
from datetime import date, timedelta

import numpy as np

from .cases import HOUR

RELEASE = "25.2"  # of EnergyPlus; an input file is written for one release
STEP = 120  # seconds
PER_HOUR = HOUR // STEP
SIDE, HEIGHT = 4.0, 2.6
ROOMS = ("living", "kitchen", "office", "bedroom", "bathroom", "child")  # south row, north row
LIVING, KITCHEN, OFFICE, BEDROOM, BATHROOM, CHILD = range(len(ROOMS))
DOORS = ((0, 1), (1, 2), (0, 3), (1, 4), (2, 5))
DRIVES = ("heat", "gains", "moisture", "people", "window", "door")  # W, W, W, count, share, share
LAYERS = {  # thickness, conductivity, density, specific heat
    "brick": (0.24, 0.6, 1400, 900),
    "partition": (0.115, 0.6, 1400, 900),
    "concrete": (0.14, 1.8, 2200, 900),
    "board": (0.016, 0.25, 900, 1000),
    "wood": (0.025, 0.13, 550, 1600),
    "foam": (0.06, 0.04, 30, 1400),
    "wool": (0.14, 0.04, 30, 1000),
}
BUILDS = {  # outside first
    "masonry": {
        "wall": "foam,brick",
        "inner": "partition",
        "roof": "wool,concrete",
        "floor": "concrete,wood",
    },
    "timber": {
        "wall": "wood,wool,board",
        "inner": "board,foam,board",
        "roof": "wood,wool,board",
        "floor": "wool,wood",
    },
}
SOLAR_GAIN = {"masonry": 0.5, "timber": 0.28}


def _points(points: list[tuple[float, float, float]]) -> str:
    return "4," + ",".join(f"{v:g}" for point in points for v in point)


def _room(n: int, rng: np.random.Generator, radiant: float) -> Iterator[str]:
    """Yield the objects of one room: its walls, windows, furniture, drives and leaks."""
    name, row, col = ROOMS[n], *divmod(n, 3)
    x, y = col * SIDE, row * SIDE
    corners = [(x, y), (x + SIDE, y), (x + SIDE, y + SIDE), (x, y + SIDE)]
    neighbours = [
        n - 3 if row else None,
        n + 1 if col < 2 else None,
        None if row else n + 3,
        n - 1 if col else None,
    ]
    surface = "BuildingSurface:Detailed"
    yield f"Zone,{name}"
    for side, other in enumerate(neighbours):
        (ax, ay), (bx, by) = corners[side], corners[(side + 1) % 4]
        wall = _points([(ax, ay, HEIGHT), (ax, ay, 0), (bx, by, 0), (bx, by, HEIGHT)])
        if other is not None:
            facing = f"{ROOMS[other]}{(side + 2) % 4}"
            yield f"{surface},{name}{side},Wall,inner,{name},,Surface,{facing},NoSun,NoWind,,{wall}"
            continue
        yield f"{surface},{name}{side},Wall,wall,{name},,Outdoors,,SunExposed,WindExposed,,{wall}"
        half = rng.uniform(0.18, 0.3) if side == 0 else rng.uniform(0.1, 0.16)
        (cx, cy), (dx, dy) = (
            (ax + (bx - ax) * s, ay + (by - ay) * s) for s in (0.5 - half, 0.5 + half)
        )
        glass = _points([(cx, cy, 2.2), (cx, cy, 0.9), (dx, dy, 0.9), (dx, dy, 2.2)])
        yield f"FenestrationSurface:Detailed,{name}{side}w,Window,window,{name}{side},,,,1,{glass}"
    top, bottom = (
        _points([(*c, HEIGHT) for c in corners]),
        _points([(*c, 0) for c in corners[::-1]]),
    )
    yield f"{surface},{name}roof,Roof,roof,{name},,Outdoors,,SunExposed,WindExposed,,{top}"
    yield f"{surface},{name}floor,Floor,floor,{name},,Adiabatic,,NoSun,NoWind,,{bottom}"
    yield f"InternalMass,{name}furniture,furniture,{name},,{rng.uniform(15, 35):.0f}"
    yield from (f"Schedule:Constant,{name}{drive},,0" for drive in DRIVES)
    for drive, latent, share in (("heat", 0, radiant), ("gains", 0, 0.3), ("moisture", 1, 0)):
        yield (
            f"OtherEquipment,{name}{drive}e,None,{name},{name}{drive},"
            f"EquipmentLevel,1,,,{latent},{share},0"
        )
    yield f"People,{name}p,{name},{name}people,People,1,,,0.3,autocalculate,activity"
    yield (
        f"ZoneInfiltration:EffectiveLeakageArea,{name}leak,{name},one,"
        f"{rng.uniform(45, 90):.0f},0.000145,0.000174"
    )
    yield (
        f"ZoneVentilation:WindandStackOpenArea,{name}open,{name},0.45,{name}window,"
        f"0.04,{0 if row else 180},0.3,0.6"
    )


def model(build: str, start: date, days: int, rng: np.random.Generator, radiant: float) -> str:
    """Return the input file. `radiant` is the share of the emitters' heat that is radiated."""
    end = start + timedelta(days - 1)
    lines = [
        f"Version,{RELEASE}",
        f"Timestep,{PER_HOUR}",
        f"Building,house,{rng.uniform(-35, 35):.0f},Suburbs,0.04,0.4,FullExterior,6,2",
        "GlobalGeometryRules,UpperLeftCorner,Counterclockwise,Relative",
        f"RunPeriod,run,{start.month},{start.day},{start.year},"
        f"{end.month},{end.day},{end.year},,No,No",
        "Schedule:Constant,one,,1",
        "Schedule:Constant,activity,,105",
        "Schedule:Constant,fresh,,420",
        "ZoneAirContaminantBalance,Yes,fresh",
        f"ZoneCapacitanceMultiplier:ResearchSpecial,contents,,{rng.uniform(3, 7):.1f},2.5,1,1",
        f"WindowMaterial:SimpleGlazingSystem,glazing,1.6,{SOLAR_GAIN[build]}",
        "Construction,window,glazing",
        "Construction,furniture,wood",
        *(
            f"Material,{name},MediumRough,{','.join(map(str, layer))}"
            for name, layer in LAYERS.items()
        ),
        *(f"Construction,{name},{layers}" for name, layers in BUILDS[build].items()),
    ]
    for n in range(len(ROOMS)):
        lines += _room(n, rng, radiant)
    for a, b in DOORS:  # each door belongs to the second room
        lines.append(
            f"ZoneCrossMixing,door{b},{ROOMS[b]},{ROOMS[b]}door,Flow/Zone,0.05,,,,{ROOMS[a]},0"
        )
    return ";\n".join(lines) + ";\n"
