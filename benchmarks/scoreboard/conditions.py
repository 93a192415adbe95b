"""Rooms under the conditions that people report from their homes, healthy ones and faulty ones.

Each condition is a function from a seed to a `Room`, whose `faults` are empty if it is healthy.
One seed gives every condition the same room, weather and habits, so a control differs from a
condition in that condition alone. The sizes of the effects are assumptions, not measurements.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from .room import AIR, DAYS, FLOOR, MINUTES, SIZE, Room, between, lagged, period, wander

# Controls


def control_radiator(seed: int) -> Room:
    """No alarm: a radiator with a modulating valve, and nothing else."""
    return Room(seed)


def control_air(seed: int) -> Room:
    """No alarm: warm air that is switched on and off, and nothing else."""
    return Room(seed, AIR)


def control_faults(seed: int) -> Room:
    """All four usual faults are caught and named in the plain radiator room."""
    room = Room(seed)
    room.usual_faults()
    return room


# Healthy rooms


def boiler_timer(seed: int) -> Room:
    """No alarm: the boiler rests from 9 to 16 and at night, every day, while the valve asks."""
    room = Room(seed)
    room.supply *= between(6, 9) | between(16, 22.5)
    return room


def defrost(seed: int) -> Room:
    """No alarm: below 2 degrees a heat pump defrosts every hour or two, and still says heating."""
    room, minute = Room(seed, AIR), 0
    while (minute := minute + int(room.rng.uniform(60, 120))) < SIZE:
        if room.outdoor[minute] < 2:
            room.supply[minute : minute + int(room.rng.uniform(8, 14))] *= -0.2
    return room


def valve_exercise(seed: int) -> Room:
    """No alarm: once a week, at night, the valve opens fully for ten minutes."""
    room = Room(seed)
    for day in range(2, DAYS - 1, 7):
        room.forced[period(day, room.rng.uniform(22, 28), 1 / 6)] = 1
    return room


def offset_rewritten(seed: int) -> Room:
    """No alarm: the radiator warms the valve's sensor, whose offset is corrected half-hourly."""
    room, offset = Room(seed), 0.0

    def sense(minute: int, air: float, emitter: float) -> float:
        nonlocal offset
        if minute % 30 == 0 and abs(3.5 * emitter + offset) >= 0.7:
            offset = -round(3.5 * emitter, 1)
        return air + 3.5 * emitter + offset

    room.sense = sense
    return room


def shower(seed: int) -> Room:
    """No alarm: showers, on most mornings and some evenings, add 2 to 3 K for a short while."""
    room, running = Room(seed), np.zeros(SIZE)
    for day in range(DAYS):
        for chance, first, last in ((0.8, 6, 9), (0.4, 19, 22.5)):
            if room.rng.random() < chance:
                running[period(day, room.rng.uniform(first, last), room.rng.uniform(0.1, 0.25))] = 1
    room.gains += 8 * running
    room.bias += 1.5 * lagged(running, 8)  # steam on the sensor
    return room


def tariff(seed: int) -> Room:
    """No alarm: from the third week, hourly prices move the setpoint by up to 2 K either way."""
    room = Room(seed, AIR)
    price = 0.7 * wander(room.rng, 180) + between(7, 9) + between(17, 20) - between(1, 5)
    shift = np.repeat(np.clip(np.round(-2 * price[::60]) / 2, -2, 2), 60)
    room.setpoint += shift * (MINUTES >= 14 * 1440)
    return room


def home_office(seed: int) -> Room:
    """No alarm: heated on some weekdays only, and otherwise off, with no setpoint at all."""
    room = Room(seed)
    room.neighbours, room.setpoint[:] = 0.2, np.nan
    for day in range(DAYS):
        if day % 7 < 5 and (day == 0 or room.rng.random() < 0.55):
            span = period(day, room.rng.uniform(7, 10), room.rng.uniform(5, 9))
            room.setpoint[span] = 21
            room.gains[span] += 0.4
    return room


def second_stage(seed: int) -> Room:
    """No alarm: a heat pump weakens in the cold, and unreported strips help when 1.1 K short."""
    room = Room(seed, AIR)
    capacity = (0.65 + 0.015 * (room.outdoor - 5)).tolist()
    room.output = lambda minute, command, error: command * (capacity[minute] + 0.8 * (error > 1.1))
    return room


def outdoor_in_sun(seed: int) -> Room:
    """No alarm: the outdoor sensor reads up to 12 K high in the sun, and now and then zero."""
    room = Room(seed)
    room.outdoor_bias += 12 * lagged(np.clip(2.5 * room.clear - 1, 0, 1) * between(10, 15), 25)
    for day in range(0, DAYS, 3):
        span = period(day, room.rng.uniform(0, 23), 0.6)
        room.outdoor_bias[span] = -room.outdoor[span]
    return room


def slow_floor(seed: int) -> Room:
    """No alarm: a thick floor goes on heating for many hours after it is switched off."""
    room = Room(seed, FLOOR)
    room.setpoint = 21 - 1.0 * between(22, 6)
    return room


def air_conditioner(seed: int) -> Room:
    """No alarm: a strong air conditioner is run by hand, often when it is cooler outside."""
    room = Room(seed, AIR)
    room.power, room.setpoint[:] = -1.5 * room.power, np.nan
    room.outdoor += np.linspace(17, 22, SIZE)
    for day in range(DAYS):
        if day == 0 or room.rng.random() < 0.6:
            room.setpoint[period(day, room.rng.uniform(14, 23), room.rng.uniform(2, 6))] = 22
    return room


def wood_stove(seed: int) -> Room:
    """No alarm: on two or three evenings a week a stove heats the room with the valve shut."""
    room, burning = Room(seed), np.zeros(SIZE)
    for day in range(DAYS):
        if room.rng.random() < 0.35:
            span = period(day, room.rng.uniform(16, 19), room.rng.uniform(3, 5))
            burning[span] = room.rng.uniform(0.7, 1.3)
    room.gains += room.power * lagged(burning, 40)
    return room


def sunny_week(seed: int) -> Room:
    """No alarm: a mild, sunny week needs little heating, and then the cold comes back."""
    room = Room(seed)
    spell = lagged(1.0 * ((MINUTES >= 14 * 1440) & (MINUTES < 22 * 1440)), 600)
    room.outdoor += 7 * spell
    room.clear += spell * (2 - room.clear)
    return room


def warm_valve_sensor(seed: int) -> Room:
    """No alarm: the only sensor is the valve's own, which a hot radiator raises by 3.5 K."""
    room = Room(seed)
    room.sense = lambda minute, air, emitter: air + 3.5 * emitter
    return room


# Faulty rooms


def valve_jams_openly(seed: int) -> Room:
    """Stuck on, twice: the valve stays three quarters open for a day, and reports that it does."""
    room = Room(seed)
    for day in (16, 27):
        span = period(day, room.rng.uniform(7, 9), 24)
        room.forced[room.fault("jammed", "stuck_on", span)] = 0.75
    return room


def valve_leaks(seed: int) -> Room:
    """Stuck on, twice: for two days the valve reports shut but lets half of the heat through."""
    room = Room(seed)
    for day in (15, 26):
        span = period(day, room.rng.uniform(7, 20), 48)
        room.least_opening[room.fault("leaking", "stuck_on", span)] = 0.5
    return room


def lockout_in_empty_house(seed: int) -> Room:
    """No output: a house is left at 10 degrees in a frost, and a week later its boiler stops."""
    room = Room(seed)
    room.outdoor -= 8
    room.setpoint[period(16, 9, DAYS * 24)] = 10
    room.gains[period(16, 9, DAYS * 24)] = 0
    room.supply[room.fault("lockout", "no_output", period(24, room.rng.uniform(0, 24), 72))] = 0
    return room


def window_mode(seed: int) -> Room:
    """Three open windows and no more: the valve answers with 5 degrees, the last time for 12 h."""
    room = Room(seed)
    for day, hours in ((14, 0.5), (21, 0.5), (28, 12)):
        first = room.open_window(day, 0.6, 0.8).start + 8
        room.setpoint[first : first + round(hours * 60)] = 5
    return room


def battery_drift(seed: int) -> Room:
    """A sensor's fault: on a weak battery it wobbles, and drifts 4 K high within five days."""
    room = Room(seed)
    span = room.fault("drift", "sensor_erratic", period(20, 0, 15 * 24))
    grown = np.interp(MINUTES / 1440, [20, 25], [0, 1])
    room.bias[span] += (grown * (4 + 0.15 * wander(room.rng, 5)))[span]
    return room


def reports_every_minute(seed: int) -> Room:
    """The four usual faults, from a sensor that reports every minute."""
    room = Room(seed)
    room.usual_faults()
    room.report_minutes = 1
    return room


def reports_hourly(seed: int) -> Room:
    """The four usual faults, from a sensor that reports once an hour."""
    room = Room(seed)
    room.usual_faults()
    room.report_minutes = 60
    return room


def always_says_heating(seed: int) -> Room:
    """The four usual faults, from a thermostat that says heating even above its setpoint."""
    room = Room(seed)
    room.usual_faults()
    room.always_heating = True
    return room


def stuck_pin_and_loose_head(seed: int) -> Room:
    """No output, then stuck on: a bedroom sinks toward 15 degrees, and later overheats."""
    room = Room(seed)
    room.neighbours, room.setpoint = 0.2, 19 - 2.0 * between(22, 6)
    room.supply[room.fault("pin", "no_output", period(15, room.rng.uniform(0, 24), 72))] = 0
    room.least_opening[room.fault("head", "stuck_on", period(27, room.rng.uniform(0, 24), 24))] = 1
    return room


CONDITIONS: dict[str, Callable[[int], Room]] = {
    condition.__name__: condition
    for condition in (
        control_radiator,
        control_air,
        control_faults,
        boiler_timer,
        defrost,
        valve_exercise,
        offset_rewritten,
        shower,
        tariff,
        home_office,
        second_stage,
        outdoor_in_sun,
        slow_floor,
        air_conditioner,
        wood_stove,
        sunny_week,
        warm_valve_sensor,
        valve_jams_openly,
        valve_leaks,
        lockout_in_empty_house,
        window_mode,
        battery_drift,
        reports_every_minute,
        reports_hourly,
        always_says_heating,
        stuck_pin_and_loose_head,
    )
}
# These are also run with the usual faults, so that going blind does not pass for being quiet.
ALSO_FAULTY = ("boiler_timer", "defrost", "offset_rewritten", "shower", "wood_stove", "sunny_week")
