"""The panel's websocket commands."""

import csv
import io
from dataclasses import replace

import numpy as np
import pytest
from homeassistant.components.frontend import DATA_EXTRA_MODULE_URL, DATA_PANELS
from homeassistant.components.websocket_api import DOMAIN as COMMANDS
from homeassistant.helpers.json import json_bytes
from homeassistant.setup import async_setup_component
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM

from custom_components.building_anomaly.const import DOMAIN
from custom_components.building_anomaly.engine.arrays import DAY, HOUR
from custom_components.building_anomaly.engine.data.frame import PER_DAY, STEP, Frame
from custom_components.building_anomaly.engine.monitoring.monitor import Trace
from tests.integration.home import CELSIUS, ROOM, VALVE, at, day

SPAN = {"start": at(1), "end": at(2)}
OFFICE = {"zone": "office"}
READING = {
    "subscribe": {},
    "building": {},
    "export_building": {},
    "comparison": {},
    "comparison_charts": {},
    "rates": SPAN,
    "sensors": {"all": True},
    "zone": OFFICE,
    "trace": OFFICE | SPAN,
    "parameters": OFFICE,
    "review": OFFICE,
    "evidence": OFFICE,
    "preview": OFFICE | {"false_alarm_days": 7},
    "export": OFFICE | {"sheet": "incidents"},
}
CHANGING = {
    "label": OFFICE | SPAN | {"name": "normal"},
    "answer": OFFICE | {"incident": "1", "real": True},
    "answer_building": {"incident": "1", "real": True},
    "case": OFFICE | {"incident": "1"},
    "undo": OFFICE | {"added": [], "removed": []},
    "set_sensitivity": OFFICE | {"false_alarm_days": 7},
    "accept_sensor": {"sensor": ROOM},
    "rooms": {},
    "add_room": {"room": "hall", "contacts": True},
}


class RefusedError(Exception):
    pass


class Panel:
    def __init__(self, socket):
        self.socket = socket
        self.events = []

    async def send(self, command, **fields):
        await self.socket.send_json_auto_id({"type": f"{DOMAIN}/{command}", **fields})
        while (message := await self.socket.receive_json())["type"] == "event":
            self.events.append(message["event"])
        if not message["success"]:
            raise RefusedError(message["error"].get("translation_key") or message["error"]["code"])
        return message["result"]

    async def ask(self, command, **fields):
        return await self.send(command, **OFFICE | fields)

    async def verdict(self, number):
        return next(d for d in (await self.ask("zone"))["days"] if d["date"] == day(number))


@pytest.fixture
async def connect(home, hass_ws_client, hass_admin_user, hass_read_only_user):
    """Logs in. A token made before the clock jumps would have expired."""

    async def connect(*, admin=True):
        user, auth = hass_admin_user if admin else hass_read_only_user, home.hass.auth
        token = await auth.async_create_refresh_token(user, "http://127.0.0.1/")
        return Panel(await hass_ws_client(home.hass, auth.async_create_access_token(token)))

    return connect


@pytest.fixture
async def alarmed(home):
    """The office with its window open."""
    home.open_window(at(8, 9), 120)
    await home.record(days=8, hours=9, minutes=40)
    await home.set_up()
    return home


async def test_panel_outlasts_a_reload_and_goes_with_the_building(home, hass_client_no_auth):
    assert await async_setup_component(home.hass, "frontend", {})
    await home.set_up(None, outdoor=None)
    await home.reload()
    panels = home.hass.data[DATA_PANELS]
    (loader,) = home.hass.data[DATA_EXTRA_MODULE_URL].urls
    client = await hass_client_no_auth()
    for url in (loader, panels["building-anomaly"].config["_panel_custom"]["module_url"]):
        assert "customElements" in await (await client.get(url)).text()

    await home.hass.config_entries.async_remove(home.entry.entry_id)
    assert "building-anomaly" not in panels


async def test_every_command_needs_a_login(young, connect, hass_client_no_auth):
    await (await connect()).socket.close()
    client = await hass_client_no_auth()
    for command, fields in (READING | CHANGING).items():
        async with client.ws_connect("/api/websocket") as socket:
            assert (await socket.receive_json())["type"] == "auth_required"
            await socket.send_json({"id": 1, "type": f"{DOMAIN}/{command}", **fields})
            assert (await socket.receive_json())["type"] == "auth_invalid"
    # Newer servers set a heartbeat when the client answers their closing. Let it run out.
    for _ in range(2):
        await young.tick(young.now + 60)


async def test_anyone_may_read_but_only_an_admin_may_change(young, connect):
    ours = {name for name in young.hass.data[COMMANDS] if name.startswith(f"{DOMAIN}/")}
    assert ours == {f"{DOMAIN}/{command}" for command in READING | CHANGING}
    guest = await connect(admin=False)
    for command, fields in READING.items():
        await guest.send(command, **fields)
    for command, fields in CHANGING.items():
        with pytest.raises(RefusedError, match="unauthorized"):
            await guest.send(command, **fields)
    assert await young.labels() == {}


async def test_subscriber_hears_of_incidents_in_its_language_and_of_removal(alarmed, connect):
    panel = await connect()
    await panel.send("subscribe", language="de")
    await panel.send("rooms")
    (incident,) = panel.events[0]["zones"][0]["incidents"]
    assert "kälter als erwartet" in incident["reason"]
    assert (await panel.ask("preview", false_alarm_days=7))["incidents"][0]["end"] is None

    await panel.ask("answer", incident=incident["id"], real=False)
    assert panel.events[-1]["zones"][0]["incidents"] == []
    assert list((await alarmed.labels()).values()) == ["normal"]

    alarmed.hass.config_entries.async_remove_subentry(alarmed.entry, "office")
    await alarmed.settle()
    await panel.send("rooms")
    assert (panel.events[-1]["changed"], panel.events[-1]["zones"]) == ("office", [])


async def test_undo_restores_what_a_label_overwrote_and_keeps_later_labels(young, connect):
    panel = await connect()
    await panel.ask("label", start=at(0), end=at(2), name="normal")
    edit = await panel.ask("label", start=at(1, 6), end=at(1, 18), name="Stuck valve")
    assert at(1) in edit.pop("changed")
    assert (await panel.verdict(1))["verdict"] == "anomalous"
    await panel.ask("label", start=at(2), end=at(2, 1), name="Party")

    await panel.ask("undo", **edit)

    assert await young.labels() == {f"{day(0)}T00:00": "normal", f"{day(2)}T00:00": "Party"}
    assert (await panel.verdict(1))["verdict"] == "normal"
    await panel.ask("label", start=at(0), end=at(3), name=None)
    assert await young.labels() == {}


async def test_bad_requests_are_refused_by_name(young, connect):
    panel = await connect()
    for command, fields, error in (
        ("zone", {"zone": "attic"}, "unknown_zone"),
        ("trace", SPAN | {"state": VALVE}, "invalid_input"),
        ("trace", {"start": -1, "end": 1e300}, "invalid_format"),
        ("label", SPAN | {"name": " "}, "label_text"),
        ("label", {"start": at(2), "end": at(1), "name": "normal"}, "end_before_start"),
        ("answer", {"incident": "1", "real": True}, "unknown_incident"),
        ("case", {"incident": "1"}, "invalid_input"),
    ):
        with pytest.raises(RefusedError, match=error):
            await panel.ask(command, **fields)
    assert (await panel.ask("trace", start=at(9), end=at(8)))["times"] == []
    await young.unload()
    with pytest.raises(RefusedError, match="not_loaded"):
        await panel.send("rooms")


async def test_trace_is_in_the_unit_of_the_home(office, connect):
    panel, span = await connect(), {"start": at(8), "end": at(8, 1)}
    celsius = await panel.ask("trace", **span)
    office.hass.config.units = US_CUSTOMARY_SYSTEM
    fahrenheit = await panel.ask("trace", **span)

    for key, offset in (("measured", 32), ("expected", 32), ("band", 0)):
        assert fahrenheit[key] == pytest.approx(np.array(celsius[key]) * 1.8 + offset, abs=0.01)
    assert fahrenheit["inputs"]["heating"] == celsius["inputs"]["heating"]


async def test_rates_are_in_the_unit_of_the_home_and_as_shares_of_the_usual(office, connect):
    panel, snapshot = await connect(), office.zone().snapshot
    office.hass.config.units = US_CUSTOMARY_SYSTEM
    await panel.send("subscribe")
    found = (await panel.send("rates", start=at(7), end=at(8)))["office"]

    assert panel.events[0]["zones"][0]["pace"] == {
        "unit": "°F",
        "loss": pytest.approx((68 - 32) / snapshot.time_constant),
        "heating": pytest.approx(1.8 * snapshot.heat_up_rate),
    }
    assert found == (await panel.verdict(7))["rates"]
    assert [found[name][0] for name in ("loss", "heating")] == pytest.approx([1, 1], abs=0.3)


async def test_sheets_keep_formulas_as_text_and_numbers_as_numbers(alarmed, connect):
    zone = alarmed.entry.subentries["office"]
    alarmed.hass.config_entries.async_update_subentry(alarmed.entry, zone, title="=1+1")
    await alarmed.settle()
    panel, name = await connect(), '@a;=1+1,"b"'
    await panel.ask("label", start=at(7), end=at(9), name=name)

    async def last_row(sheet):
        text = await panel.ask("export", sheet=sheet)
        return list(csv.DictReader(io.StringIO(text), quoting=csv.QUOTE_STRINGS))[-1]

    incident, window = await last_row("incidents"), await last_row("parameters")
    for row in (incident, window):
        assert (row["zone"], row["label"]) == ("'=1+1", f"'{name}")
    assert incident["kind"] == "open_window"
    assert window[VALVE] == (await alarmed.report())["windows"][-1]["parameters"][ROOM][VALVE]


async def test_sensitivity_and_new_rooms_are_stored(young, connect):
    panel = await connect()
    young.hass.states.async_set("sensor.hall_temperature", "19", CELSIUS)
    (room,) = await panel.send("rooms", language="de")
    assert (room["title"], room["found"]) == ("Hall", "bitte prüfen · Temperatur: hall temperature")

    await panel.send("add_room", room=room["key"], contacts=True)
    await panel.ask("set_sensitivity", false_alarm_days=365)
    await young.settle()

    assert young.zone().config.settings["false_alarm_days"] == 365
    assert young.hass.states.get("sensor.hall_status")
    assert await panel.send("rooms") == []


@pytest.mark.parametrize("hours", [24, 1])
async def test_year_opens_within_a_megabyte_and_shows_a_short_fault(
    alarmed, connect, monkeypatch, hours
):
    monitor = await alarmed.zone().async_read(lambda monitor: monitor)
    start, rng = at(8) - 365 * DAY, np.random.default_rng(0)
    values = rng.normal(20, 0.1, (365 * PER_DAY, 3))
    values[5000, 0] = 12
    usual = rng.normal(20, 0.1, (len(values), 1))
    year = Trace(Frame(start, values, np.zeros(len(values), bool)), usual, usual / 50, usual)
    windows = [
        replace(monitor.windows[-1], start=time, end=time + hours * HOUR)
        for time in np.arange(start, at(8), hours * HOUR).tolist()
    ]
    incidents = [
        replace(monitor.incidents[-1], onset=time, start=time, end=time + STEP)
        for time in np.arange(start, at(8), 6 * HOUR).tolist()
    ]
    panel = await connect()
    with monkeypatch.context() as patch:
        patch.setattr(monitor, "trace", lambda *_: year)
        patch.setattr(type(monitor), "windows", windows)
        patch.setattr(type(monitor), "incidents", incidents)
        details, parameters = await panel.ask("zone"), await panel.ask("parameters")
        trace = await panel.ask("trace", start=start, end=at(8))

    assert len(details["days"]) >= 365
    assert min(trace["measured"]) == 12
    assert len(json_bytes([details, parameters, trace])) < 1_000_000
