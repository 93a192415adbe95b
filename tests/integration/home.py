"""The simulated house's office, played into the state machine and watched by the integration."""

from datetime import UTC, datetime
from functools import cache
from pathlib import Path
from types import MappingProxyType
from zoneinfo import ZoneInfo

import numpy as np
from homeassistant.components.recorder import is_entity_recorded
from homeassistant.components.recorder.db_schema import StateAttributes, States, StatesMeta
from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.config_entries import ConfigSubentry
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.json import json_dumps
from homeassistant.helpers.recorder import get_instance, session_scope
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    async_capture_events,
    async_fire_time_changed,
)
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_recorder_block_till_done,
    async_wait_purge_done,
    async_wait_recording_done,
)
from sqlalchemy import insert

from custom_components.building_anomaly.config import to_stored
from custom_components.building_anomaly.const import DOMAIN, EVENT_INCIDENT, EVENT_PROBLEM
from custom_components.building_anomaly.engine import Role, replay_building
from custom_components.building_anomaly.flows.zone_form import to_sources
from custom_components.building_anomaly.home.choices import choose
from rig.house import DAY, HOUR, MINUTE, Fault, Scenario, simulate
from rig.house.history import entity_histories

START = datetime(2026, 1, 5, tzinfo=ZoneInfo("Europe/Berlin"))
THERMOSTAT = "climate.office"
ROOM = "sensor.office_temperature"
VALVE = "sensor.office_valve_position"
OUTDOOR = "sensor.outdoor_temperature"
SENSORS = {"temperature": ROOM, "signals": {"heating": VALVE}}
ROOMS = {
    room: {
        "temperature": f"sensor.{room}_temperature",
        "signals": {"heating": f"sensor.{room}_valve_position"},
    }
    for room in ("office", "bedroom", "living_room")
}
CELSIUS = {"unit_of_measurement": "°C", "device_class": "temperature"}


def at(days=0, hours=0, minutes=0):
    """Return the Unix time so long after the start."""
    return START.timestamp() + days * DAY + hours * HOUR + minutes * MINUTE


def day(number):
    """Return the ISO date so many days after the start."""
    return datetime.fromtimestamp(at(number, 12), START.tzinfo).date().isoformat()


@cache
def _histories(faults, days):
    return entity_histories(simulate(Scenario(at(), list(faults)), at(days)))


class Home:
    def __init__(self, hass, clock):
        self.hass = hass
        self.clock = clock
        self.faults = []
        self.entities = [ROOM, VALVE, OUTDOOR]
        self.distort = lambda entity_id, time, state, attributes: (entity_id, state, attributes)
        self.played = []
        self.entry = None
        self._events = async_capture_events(hass, EVENT_INCIDENT)
        self._problems = async_capture_events(hass, EVENT_PROBLEM)
        self._reached = at()

    @property
    def now(self):
        return dt_util.utcnow().timestamp()

    @property
    def events(self):
        return [event.data for event in self._events]

    @property
    def problems(self):
        return [event.data for event in self._problems]

    @property
    def folder(self):
        return Path(self.hass.config.path(".storage", DOMAIN, "building", "office"))

    @property
    def issues(self):
        issues = ir.async_get(self.hass).issues.values()
        return {issue.translation_key: issue for issue in issues if issue.domain == DOMAIN}

    def zone(self, zone_id="office"):
        return self.entry.runtime_data.zones[zone_id]

    def state(self, entity_id):
        return self.hass.states.get(entity_id).state

    def attributes(self, entity_id):
        return self.hass.states.get(entity_id).attributes

    def open_window(self, start, minutes):
        self.faults.append(Fault("office", "open_window", start, start + minutes * MINUTE))

    def break_boiler(self, start, end=None):
        self.faults += [Fault(room, "valve_stuck_closed", start, end) for room in ROOMS]

    def move_to(self, time):
        self.clock.move_to(datetime.fromtimestamp(time, UTC))

    async def settle(self):
        await self.hass.async_block_till_done(wait_background_tasks=True)
        # The recorder commits only what it has already taken from its queue.
        await async_recorder_block_till_done(self.hass)
        await async_wait_recording_done(self.hass)
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def record(self, **span):
        """Let time pass at once, so that only the recorder and running listeners hear of it."""
        end = self.now + at(**span) - at()
        rows = self._rows(end)
        if self.entry is None:
            rows = await self._write_directly(rows)
        for row in rows:
            self.hass.states.async_set(*row[1:], timestamp=row[0])
        self.move_to(end)
        await self.settle()

    async def live(self, tick=5 * MINUTE, **span):
        """Let time pass with the integration's clock ticking."""
        end = self.now + at(**span) - at()
        rows = self._rows(end + 3)
        for boundary in range(int(self.now // tick + 1) * tick, int(end) + 1, tick):
            while rows and rows[0][0] < boundary + 3:
                time, *state = rows.pop(0)
                self.move_to(time)
                self.hass.states.async_set(*state)
                await self.hass.async_block_till_done(wait_background_tasks=True)
            await self.tick(boundary + 3)

    async def tick(self, time):
        self.move_to(time)
        async_fire_time_changed(self.hass)
        await self.hass.async_block_till_done(wait_background_tasks=True)

    async def purge(self, keep_days):
        data = {"keep_days": keep_days}
        await self.hass.services.async_call("recorder", "purge", data, blocking=True)
        await async_wait_purge_done(self.hass)

    def skip(self, **span):
        """Let time pass unheard, as when Home Assistant is off."""
        self._reached = self.now + at(**span) - at()
        self.move_to(self._reached)

    def zone_data(self, answers, **settings):
        return to_stored(to_sources(self.hass, answers), settings)

    async def set_up(self, answers=SENSORS, *, outdoor=OUTDOOR, load=True, **settings):
        """Add the building, with the office unless `answers` is None."""
        sources = [choose(self.hass, outdoor, Role.OUTDOOR)] if outdoor else []
        self.entry = MockConfigEntry(
            domain=DOMAIN, entry_id="building", title="Home", data=to_stored(sources)
        )
        self.entry.add_to_hass(self.hass)
        if answers is not None:
            self.add_zone("Office", answers, **settings)
        if load:
            await self.load()

    async def set_up_house(self, **span):
        """Record the three rooms that have valves, and add the building with all of them."""
        self.entities = [OUTDOOR]
        for answers in ROOMS.values():
            self.entities += [answers["temperature"], answers["signals"]["heating"]]
        await self.record(**span)
        await self.set_up(None, load=False)
        for room, answers in ROOMS.items():
            self.add_zone(room.capitalize(), answers)
        await self.load()

    def add_zone(self, title, answers=SENSORS, **settings):
        zone = ConfigSubentry(
            data=MappingProxyType(self.zone_data(answers, **settings)),
            subentry_id=title.lower(),
            subentry_type="zone",
            title=title,
            unique_id=None,
        )
        self.hass.config_entries.async_add_subentry(self.entry, zone)

    async def change_zone(self, answers=SENSORS, **settings):
        self.hass.config_entries.async_update_subentry(
            self.entry, self.entry.subentries["office"], data=self.zone_data(answers, **settings)
        )
        await self.settle()

    async def load(self):
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.settle()

    async def unload(self):
        assert await self.hass.config_entries.async_unload(self.entry.entry_id)
        await self.settle()

    async def reload(self):
        await self.unload()
        await self.load()

    async def call(self, action, *, zone="office", response=False, context=None, **data):
        if zone:
            data["device_id"] = self.zone(zone).device_id
        return await self.hass.services.async_call(
            DOMAIN, action, data, blocking=True, return_response=response, context=context
        )

    async def use(self, action, entity_id, context=None):
        domain = entity_id.split(".")[0]
        await self.hass.services.async_call(
            domain, action, {"entity_id": entity_id}, blocking=True, context=context
        )

    async def report(self, zone="office"):
        return (await self.call("get_report", zone=zone, response=True, days=400))["zones"][0]

    def replay(self):
        """Return the monitors of `replay_building` for what was played, set up as the home is."""
        readings = {}
        for entity_id in self.entities:
            rows = [(t, float(state)) for t, entity, state, _ in self.played if entity == entity_id]
            readings[entity_id] = np.array([*rows, (self.now, rows[-1][1])]).T
        hub = self.entry.runtime_data
        zones = {key: zone.config.build() for key, zone in hub.zones.items()}
        return replay_building(hub.building.config.build(), zones, readings)

    async def repair(self, issue):
        """Submit an issue's fix, and return the result."""
        assert await async_setup_component(self.hass, "repairs", {})
        flows = repairs_flow_manager(self.hass)
        form = await flows.async_init(DOMAIN, data={"issue_id": issue.issue_id})
        assert form["step_id"] == "confirm"
        result = await flows.async_configure(form["flow_id"], {})
        await self.settle()
        return result

    async def labels(self, zone="office"):
        """Return each label's text by the local time of its start, to the minute."""
        return {k["start"][:16]: k["label"] for k in (await self.report(zone))["labels"]}

    async def history(self, start, end, zone="office"):
        """Return the grid's columns by signal."""
        frame = await self.zone(zone).async_read(lambda monitor: monitor.trace(start, end).frame)
        return {s.name: frame.values[:, i] for i, s in enumerate(self.zone(zone).config.sources)}

    def _rows(self, end):
        histories = _histories(tuple(self.faults), 4 if end < at(4) else 12)
        rows = [(t, e, s, a) for e in self.entities for t, s, a in histories[e]]
        start, self._reached = self._reached, end
        rows = sorted((row for row in rows if start <= row[0] < end), key=lambda row: row[:2])
        self.played += rows
        modes = {THERMOSTAT: {"hvac_modes": ["heat", "off"]}}
        shown = ((t, self.distort(e, t, s, a | modes.get(e, {}))) for t, e, s, a in rows)
        return [(time, *state) for time, state in shown if state]

    async def _write_directly(self, rows):
        """Record rows many times faster than the state machine would. Return the last states."""
        first = {row[1]: row for row in reversed(rows)}
        last = {row[1]: row for row in rows}
        for row in sorted(first.values(), key=lambda row: row[0]):
            self.hass.states.async_set(*row[1:], timestamp=row[0])
        await self.settle()

        def write():
            with session_scope(hass=self.hass) as session:
                ids = {meta.entity_id: meta.metadata_id for meta in session.query(StatesMeta)}
                shared = {json_dumps(row[3]): None for row in rows}
                shared = {text: StateAttributes(shared_attrs=text) for text in shared}
                session.add_all(shared.values())
                session.flush()
                records = [
                    {
                        "metadata_id": ids[entity_id],
                        "attributes_id": shared[json_dumps(attributes)].attributes_id,
                        "state": state,
                        "last_updated_ts": time,
                    }
                    for time, entity_id, state, attributes in rows
                    if first[entity_id][0] < time <= last[entity_id][0]
                    and is_entity_recorded(self.hass, entity_id)
                ]
                if records:
                    session.connection().execute(insert(States), records)

        await get_instance(self.hass).async_add_executor_job(write)
        return list(last.values())
