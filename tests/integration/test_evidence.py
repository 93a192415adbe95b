"""What a zone can see, its record against a window contact, and saved cases."""

import threading
from unittest.mock import patch

import pytest

from custom_components.building_anomaly.engine import Monitor, replay_case, slices
from tests.integration.home import OUTDOOR, ROOM, VALVE, at
from tests.integration.test_building import cold  # noqa: F401
from tests.integration.test_panel import RefusedError, alarmed, connect  # noqa: F401
from tests.integration.test_public_surface import SNAPSHOTS, fields
from tests.surface import assert_surface

SASH = "binary_sensor.sash"


async def test_sight_is_worked_out_on_demand_off_the_loop_and_once_a_day(home, connect):  # noqa: F811
    home.hass.states.async_set(SASH, "off", {"device_class": "window"})
    await home.record(days=8, hours=10)
    await home.set_up({"temperature": ROOM, "signals": {"heating": VALVE, "exclude": [SASH]}})
    real, threads = Monitor.sight, []

    def sight(monitor):
        threads.append(threading.current_thread())
        return real(monitor) if len(threads) == 1 else None

    with patch.object(Monitor, "sight", sight):
        assert (await home.report())["sight"] is None
        shown = await (await connect(admin=False)).ask("evidence")
        (report,) = (await home.call("get_report", response=True, sight=True))["zones"]
        home.skip(hours=24)
        await home.tick(home.now + 3)
        assert len(threads) == 1
        await (await connect()).ask("evidence")

    assert len(threads) == 2
    assert threading.main_thread() not in threads
    assert shown == {key: report[key] for key in ("sight", "contact_record")}
    assert {f["fault"] for f in shown["sight"]["faults"] if f["found"]} >= {"window_wide"}
    assert (shown["sight"]["blind"], shown["contact_record"]["openings"]) == (False, 0)
    assert_surface(SNAPSHOTS / "evidence.txt", fields(shown, "get_report.zones[]"))


async def test_a_survey_that_fails_leaves_the_zone_running(young, connect):  # noqa: F811
    panel = await connect()
    for error, told in ((ValueError, "zone_error"), (slices.CancelledError, "zone_unavailable")):
        failing = patch.object(Monitor, "sight", side_effect=error)
        with failing, pytest.raises(RefusedError, match=told):
            await panel.ask("evidence")
    assert await panel.ask("evidence") == {"sight": None, "contact_record": None}


def assert_reproduces(case, incident):
    for private in ("office", "bedroom", "living", "sensor.", OUTDOOR, "berlin", f"{at(8):.0f}"):
        assert f'{private}"' not in case.lower()
        assert f'"{private}' not in case.lower()
    assert replay_case(case.encode()).incident.kind == incident.kind


async def test_a_zone_s_case_gives_its_incident_again(alarmed, connect):  # noqa: F811
    (incident,) = alarmed.zone().snapshot.incidents
    assert_reproduces(await (await connect()).ask("case", incident=incident.id), incident)


async def test_the_building_s_case_gives_its_incident_again(cold, connect):  # noqa: F811
    panel, (incident,) = await connect(), cold.entry.runtime_data.building.problems
    assert_reproduces(await panel.send("case", incident=incident.id), incident)
    with pytest.raises(RefusedError, match="invalid_input"):
        await panel.send("case", incident="1")
