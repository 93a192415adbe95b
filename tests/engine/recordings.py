"""Simulated recordings, as the lines of the files that the command reads."""

from functools import cache

import numpy as np

from benchmarks.heat_balance import HeatBalance
from benchmarks.simulated_building import START, Fault, block, flat
from tests.engine.monitoring.building.houses import House

STEPS_A_DAY = 288
ROLES = ["--state", "room", "--outdoor", "outdoor", "--heating", "valve", "--setpoint", "setpoint"]
TWO_ROOMS = {
    "outdoor": "outdoor",
    "zones": {
        key: {"state": f"{key}.room", "heating": f"{key}.heating", "setpoint": f"{key}.setpoint"}
        for key in ("living", "office")
    },
}
LABELS = [
    "start,end,label",
    "2026-01-02,2026-01-07,normal",
    "2026-01-11,2026-01-12,draught",
    "2026-01-13,2026-01-14,draught",
]


def save(path, lines):
    path.parent.mkdir(exist_ok=True)
    path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
    return path


def table(step, columns):
    times = START + step * np.arange(len(next(iter(columns.values()))))
    rows = np.column_stack([times, *columns.values()])
    return [",".join(["time", *columns]), *(",".join(f"{x:.12g}" for x in row) for row in rows)]


@cache
def heated_room(days=14):
    """A row every five minutes from 1 January. It loses heat fast on the 11th and the 13th."""
    rng = np.random.default_rng(0)
    room = HeatBalance(air=20.0, power=1.92, steps_an_hour=12)
    lines, valve = ["time,room,outdoor,valve,setpoint"], 0
    for step in range(days * STEPS_A_DAY):
        day, phase = divmod(step / STEPS_A_DAY, 1)
        outdoor = 3 - 4 * np.cos(2 * np.pi * phase) + 2 * np.sin(step / 400)
        setpoint = 21 if 0.25 < phase < 0.9 else 18
        inside = room.air
        valve = int(inside < setpoint + (0.3 if valve else -0.3))
        time = np.datetime64("2026-01-01T00:00") + 5 * step
        lines.append(f"{time},{inside + rng.normal(0, 0.02):.2f},{outdoor:.1f},{valve},{setpoint}")
        loss = 0.24 if day in (10, 12) and phase > 0.3 else 0.048
        room.step(loss * (outdoor - inside), valve, 0.0)
    return lines


def thermostat(room):
    """The rows of a heated room as the history download of `climate.hall`."""
    actions = {"0": "idle", "1": "heating"}
    return ["entity_id,state,last_changed,current_temperature,hvac_action,temperature"] + [
        f"climate.hall,heat,{time}:00.000Z,{inside},{actions[valve]},{target}"
        for time, inside, _, valve, target in (line.split(",") for line in room[1:])
    ]


@cache
def district():
    """Twelve days of three signals. The hall's temperature freezes on 11 January."""
    rng, steps = np.random.default_rng(0), np.arange(12 * STEPS_A_DAY)
    wave = np.sin(steps / STEPS_A_DAY * 2 * np.pi)
    hall = 68 + 3 * wave + rng.normal(0, 0.1, len(steps))
    hall[10 * STEPS_A_DAY :] = 68
    co2 = 600 + 150 * wave + rng.normal(0, 10, len(steps))
    meter = np.cumsum(2 + wave + rng.random(len(steps)))
    times = np.datetime64("2026-01-01T00:00") + 5 * steps
    rows = zip(times, hall, co2, meter, strict=True)
    lines = [f"{time},{a:.1f},{b:.0f},{c:.2f},fine" for time, a, b, c in rows]
    return ["time,hall_temperature (°F),co2,meter,note", *lines]


@cache
def meters(days=21, warming=5):
    """Hourly readings of five flats and their plant. One flat's water leaks for the last days."""
    leak = Fault("leak", 2, days - 2, 0, 48)
    rooms, common = block(0, [leak], days=days, dwellings=5, warming=warming)
    rates = {s: v for r in rooms for s, v in zip(r.zone.names, r.frame.values[::12].T, strict=True)}
    rates["plant"] = common.frame.values[::12, 1]
    counts = {name: 1000 + rate.cumsum() for name, rate in rates.items()}
    return table(3600, {"outdoor": common.frame.values[::12, 0], **counts})


@cache
def thermometers():
    """Three rooms in °F. The window of `room1` is opened on the last day."""
    rooms = flat(0, [Fault("open_window", 1, 17, 9, 0.5)], days=18, bare=False)
    columns = {room.zone.names[0]: room.frame.values[:, 0] * 1.8 + 32 for room in rooms}
    return table(300, columns | {"outdoor_temperature": rooms[0].frame.values[:, 3] * 1.8 + 32})


@cache
def two_rooms():
    """Five-minute rows. A window is left open on 19 January; the boiler stops on the 20th."""
    house = House(rooms=2, days=9)
    house.rooms["office"].exchange[house.span(7, 10, 1.5)] = 0.8
    house.stop_boiler(house.span(8, 7, 9))
    columns = {"outdoor": house.run().first.series["outdoor"]}
    for key, room in house.rooms.items():
        columns |= {f"{key}.{name}": room.series[name] for name in ("room", "heating", "setpoint")}
    times = house.first.times.astype("datetime64[s]").astype("datetime64[m]")
    rows = zip(times[::5], np.column_stack(list(columns.values()))[::5], strict=True)
    return [",".join(["time", *columns]), *(",".join([str(t), *map(str, row)]) for t, row in rows)]
