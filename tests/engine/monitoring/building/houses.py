"""A few of the live clock's test rooms under one sky, and with one boiler."""

import numpy as np
from building_anomaly import Building, BuildingMonitor, Monitor, Role, Settings, Signal, Zone

from tests.engine.monitoring.live.rooms import Room, at

NAMES = ("living", "office", "bedroom", "kitchen", "hall")
SETTINGS = Settings(detector="cpn", live_alarms=True)  # its daily clock costs least


class House:
    """Edit the rooms' arrays, `outdoor_error` and `flow`, and then `run`."""

    def __init__(self, rooms=3, days=10, **options):
        self.rooms = {
            name: Room(days=days, seed=n, hysteresis=0.3 - 0.03 * n, **options)
            for n, name in enumerate(NAMES[:rooms])
        }
        self.first = first = self.rooms["living"]
        for n, room in enumerate(self.rooms.values()):
            room.outdoor = first.outdoor
            room.gains = (1 - 0.1 * n) * first.gains + 0.04 * room.drift(1)
        self.span, self.flow = first.span, None
        self.outdoor_error = np.zeros(len(first.times))
        self.readings = {}

    def stop_boiler(self, minutes):
        for room in self.rooms.values():
            room.valve[minutes] = 0
        if self.flow is not None:
            self.flow[minutes] = 24

    def with_flow(self):
        self.flow = 55 - self.first.outdoor.round()
        return self

    def run(self):
        for room in self.rooms.values():
            room.run()
        self.first.series["outdoor"] += self.outdoor_error
        return self

    def signals(self):
        found = {"outdoor": self.first.readings()["outdoor"]}
        for key, room in self.rooms.items():
            found |= {f"{key}.{n}": series for n, series in room.readings(["outdoor"]).items()}
        if self.flow is not None:
            found["flow"] = self.first.times[::5], self.flow[::5]
        return found

    def building(self):
        names = ["outdoor", *(["flow"] * (self.flow is not None))]
        return Building(tuple(Signal(name, Role(name), "°C") for name in names))

    def zones(self):
        def named(key, signal):
            shared = signal.role is Role.OUTDOOR
            return Signal(
                signal.name if shared else f"{key}.{signal.name}", signal.role, signal.unit
            )

        return {
            key: Zone(tuple(named(key, signal) for signal in room.zone().signals), SETTINGS)
            for key, room in self.rooms.items()
        }

    def monitors(self):
        """Return the building's monitor and its zones', fed with everything and at the start."""
        building, signals = BuildingMonitor(self.building()), self.signals()
        zones = {key: Monitor(zone, supervised=True) for key, zone in self.zones().items()}
        for monitor, owner in [
            (building, building.building),
            *((m, m.zone) for m in zones.values()),
        ]:
            for name in owner.names:
                monitor.feed(name, *signals[name])
        building.advance(at(0), zones)
        return building, zones

    def watch(self):
        building, zones = self.monitors()
        building.advance(self.first.times[-1], zones)
        return building, zones


def problems(building, zones):
    """Return who told of which problem, in time order."""
    owned = [(None, i) for i in building.incidents]
    owned += [(key, i) for key, zone in zones.items() for i in zone.incidents]
    told = sorted(
        (pair for pair in owned if pair[1].problem_since), key=lambda p: p[1].problem_since
    )
    return [(key, incident.problem_kind) for key, incident in told]
