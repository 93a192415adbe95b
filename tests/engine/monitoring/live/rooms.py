"""A simulated room for the live clock's tests, unlike the benchmark's in its constants."""

from dataclasses import dataclass, field

import numpy as np
from building_anomaly import Monitor, Role, Settings, Signal, Zone, replay

from benchmarks.heat_balance import HeatBalance

MINUTE, HOUR, DAY = 60, 3600, 86400
START = 1_768_176_000  # a Monday in January, at midnight UTC
ROLES = {"room": Role.STATE, "co2": Role.STATE, "fan": Role.INPUT, "away": Role.EXCLUDE}


def at(day, hour=0.0):
    return START + day * DAY + hour * HOUR


@dataclass
class Room:
    """Air, walls and an emitter under a thermostat. Arrays have one entry a minute; edit them."""

    days: int = 13
    seed: int = 0
    outdoors: float = 3.0
    emitter_hours: float = 0.35
    hysteresis: float = 0.3
    resolution: float = 0.1
    report_minutes: int = 4
    sensor_bias: float = 0.0
    summer: bool = False
    series: dict = field(default_factory=dict)

    def __post_init__(self):
        self.rng = np.random.default_rng(self.seed)
        size = self.days * 1440
        self.times = START + MINUTE * np.arange(size, dtype=float)
        self.hour = hour = np.arange(size) / 60 % 24
        self.outdoor = self.outdoors + 2 * self.drift(30) + 3.5 * np.sin((hour - 10) * np.pi / 12)
        self.setpoint = np.where((hour >= 6.5) & (hour < 23), 20.5, 18.0)
        if self.summer:
            self.setpoint[:] = 24.0
        sun = np.clip(0.4 + 0.3 * self.drift(12), 0, 1) * np.clip(np.sin((hour - 9) / 2.5), 0, 1)
        self.gains = sun * (hour > 9) * (hour < 17) + 0.08 * self.drift(1) + 0.1
        self.exchange = np.full(size, 0.07)
        self.valve = np.full(size, np.nan)  # where it is stuck
        self.output = np.ones(size)  # of the plant's full strength
        self.offset = np.zeros(size)
        self.frozen = np.zeros(size, bool)
        self.enabled = np.ones(size, bool)

    def drift(self, hours):
        knots = np.arange(START, self.times[-1] + 2 * hours * HOUR, hours * HOUR)
        return np.interp(self.times, knots, self.rng.normal(size=len(knots)))

    def span(self, day, hour, hours):
        return (self.times >= at(day, hour)) & (self.times < at(day, hour + hours))

    def run(self):
        sign = -1 if self.summer else 1
        reading, command = float(self.setpoint.mean()) - self.sensor_bias, 0.0
        balance = HeatBalance(
            air=reading,
            power=sign * 3.4,
            emitter_hours=self.emitter_hours,
            coupling=0.9,
            wall_rate=0.1,
            probe_minutes=5,
        )
        noise = self.rng.normal(0, 0.015, len(self.times))
        rows = []
        columns = (self.outdoor, self.setpoint, self.gains, self.exchange, self.valve)
        columns += (self.offset + noise + self.sensor_bias, self.frozen, self.enabled, self.output)
        for k, values in enumerate(zip(*(c.tolist() for c in columns), strict=True)):
            outdoor, setpoint, gain, exchange, valve, offset, frozen, enabled, output = values
            sensed = reading if frozen else balance.probe + offset
            if k % self.report_minutes == 0 and not frozen:
                reading = round(sensed / self.resolution) * self.resolution
            if abs(setpoint - sensed) > self.hysteresis:
                command = float(sign * (setpoint - sensed) > 0)
            command *= enabled
            delivered = output * (command if np.isnan(valve) else valve)
            balance.step(exchange * (outdoor - balance.air), delivered, gain)
            rows.append((reading, command))
        room, plant = np.round(rows, 3).T
        self.series = {
            "room": room,
            "outdoor": np.round(self.outdoor[::20].repeat(20), 1),
            "setpoint": self.setpoint,
            "cooling" if self.summer else "heating": plant,
        }
        return self

    def readings(self, without=(), every_minute=False):
        found = {}
        for name, values in self.series.items():
            changed = np.r_[True, np.diff(np.nan_to_num(values, nan=-999)) != 0] | every_minute
            changed[-1] = True
            if name not in without:
                found[name] = self.times[changed], values[changed]
        return found

    def zone(self, without=(), **settings):
        units = {"room": "°C", "outdoor": "°C", "setpoint": "°C", "co2": "ppm"}
        names = (name for name in self.series if name not in without)
        signals = (Signal(n, ROLES.get(n) or Role(n), units.get(n, "")) for n in names)
        return Zone(tuple(signals), Settings(**settings))

    def watch(self, without=(), labels=(), **settings):
        return replay(self.zone(without, **settings), self.readings(without), labels)

    def monitor(self, **settings):
        """Return a monitor that has been fed everything and has not advanced."""
        monitor = Monitor(self.zone(**settings))
        for name, (times, values) in self.readings().items():
            monitor.feed(name, times, values)
        return monitor


def kinds(monitor):
    return [incident.kind for incident in monitor.incidents]


def problems(monitor):
    return [incident.problem_kind for incident in monitor.incidents if incident.problem_since]
