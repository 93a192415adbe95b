"""The blueprints that tell people, loaded by Home Assistant and fired."""

import shutil
from pathlib import Path
from unittest.mock import patch

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from tests.integration.home import at

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"


@pytest.fixture
async def use(home, caplog):
    shutil.copytree(BLUEPRINTS, home.hass.config.path("blueprints"))

    async def use(name, **inputs):
        blueprint = {"path": f"building_anomaly/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "Test", "use_blueprint": blueprint}}
        if "automation" in home.hass.config.components:
            with patch("homeassistant.config.load_yaml_config_file", return_value=config):
                await home.hass.services.async_call("automation", "reload", blocking=True)
        assert await async_setup_component(home.hass, "automation", config)
        await home.settle()
        assert home.state("automation.test") == "on"

    yield use
    await home.use("turn_off", "automation.test")
    problems = [r for r in caplog.get_records("call") if r.levelname in ("WARNING", "ERROR")]
    assert [r.message for r in problems if "automation" in r.name or "template" in r.name] == []


async def register(home, name="Phone", system="test"):
    """Return a new phone's device id, and the notifications that are sent to it."""
    registration = {
        "app_data": {"push_websocket_channel": True},
        "device_id": name,
        "device_name": name,
        "webhook_id": name,
        "user_id": "user",
        **dict.fromkeys(("app_id", "app_name", "app_version", "manufacturer", "model"), "test"),
        **dict.fromkeys(("os_name", "os_version"), system),
    }
    entry = MockConfigEntry(domain="mobile_app", data=registration)
    entry.add_to_hass(home.hass)
    assert await home.hass.config_entries.async_setup(entry.entry_id)
    await home.settle()
    (device,) = dr.async_entries_for_config_entry(dr.async_get(home.hass), entry.entry_id)
    return device.id, async_mock_service(home.hass, "notify", f"mobile_app_{name.lower()}")


@pytest.fixture
async def phone(home):
    return await register(home)


async def press(home, action):
    home.hass.bus.async_fire("mobile_app_notification_action", {"action": action})
    await home.settle()


def fire(home, change, zone, affected, **fields):
    problem = {"type": change, "device_id": zone, "zone": zone or "Home", "device_ids": affected}
    alarm = {"id": "1", "reason": "A", "corrected_reason": None, "advice": "Look."}
    home.hass.bus.async_fire("building_anomaly_problem", problem | alarm | fields)


async def test_phone_is_told_and_its_buttons_label(home, use, phone):
    device, sent = phone
    await use("notify_phone", phone=device)
    home.open_window(at(8, 8), 180)
    await home.record(days=8, hours=9, minutes=40)
    await home.set_up()

    (told,) = (call.data for call in sent)
    assert told["title"] == "Office"
    assert told["message"].startswith(home.events[0]["reason"])
    link = f"/building-anomaly/zone/{home.zone().device_id}/history/{home.events[0]['id']}"
    assert told["data"]["url"] == link
    buttons = {button["title"]: button["action"] for button in told["data"]["actions"]}

    await press(home, "SOMEONE_ELSES_BUTTON")
    assert await home.labels() == {}
    await press(home, buttons["Confirm"])
    assert list((await home.labels()).values()) == ["open_window"]
    await press(home, buttons["False alarm"])
    assert list((await home.labels()).values()) == ["normal"]
    assert sent[-1].data["message"] == "clear_notification"
    assert sent[-1].data["data"]["tag"] == told["data"]["tag"]


async def test_phone_hears_only_of_the_chosen_zones(home, use, phone):
    device, sent = phone
    await use("notify_phone", phone=device, zones=["hall"], language="de")
    for zone in ("office", "hall"):
        fire(home, "corrected", zone, [zone], corrected_reason="<b>")
    await home.settle()

    (told,) = (call.data for call in sent)
    assert (told["title"], told["message"]) == ("hall", "&lt;b>. Look.")
    assert told["data"]["actions"][0]["title"] == "Fehlalarm"


async def test_a_problem_of_the_building_replaces_that_of_a_chosen_room(home, use, phone):
    device, sent = phone
    await use("notify_phone", phone=device, zones=["hall"], withdraw=False)
    for change, zone, affected in [
        ("raised", "hall", ["hall"]),
        ("raised", None, ["office"]),
        ("raised", None, ["office", "hall"]),
        ("merged", "hall", ["hall"]),
        ("cleared", None, ["office", "hall"]),
        ("raised", None, []),
    ]:
        fire(home, change, zone, affected)
        await home.settle()

    assert [(call.data["message"], call.data["data"]["tag"]) for call in sent] == [
        ("A. Look.", "anomaly-hall-1"),
        ("A. Look.", "anomaly-building-1"),
        ("clear_notification", "anomaly-hall-1"),
        ("A. Look.", "anomaly-building-1"),
    ]


async def test_a_broken_boiler_is_one_message_and_one_line_of_the_summary(home, use, phone):
    device, sent = phone
    await use("notify_phone", phone=device)
    home.break_boiler(at(8, 4))
    await home.set_up_house(days=8, hours=22)

    (told,) = (call.data for call in sent)
    (problem,) = home.problems
    assert (told["title"], problem["kind"]) == ("Home", "plant_outage")
    assert told["data"]["url"] == f"/building-anomaly/incident/{problem['id']}"
    await press(home, told["data"]["actions"][1]["action"])
    report = await home.call("get_report", zone=None, response=True)
    assert report["building"]["alarms"][-1]["answer"] == "confirmed"

    summary = async_mock_service(home.hass, "notify", "family")
    inputs = {"weekday": "tue", "time": "22:02:00", "notifier": "notify.family"}
    await use("weekly_summary", **inputs)
    await home.tick(at(8, 22, 2) + 1)
    first, *rooms = summary[0].data["message"].splitlines()
    assert first == f"- Home: 1 problem (still open: {problem['reason']})"
    assert [line[:2] for line in rooms if "still open" not in line] == ["- "] * 3


async def test_summary_comes_on_its_weekday(home, use):
    home.open_window(at(8, 8), 180)
    await home.record(days=8, hours=9, minutes=40)
    await home.set_up()
    await home.call("label", start="2026-01-05", end="2026-01-13", label="normal")
    await home.call("label", start="2026-01-08", label="Party", overwrite=True)
    sent = async_mock_service(home.hass, "notify", "family")
    await use("weekly_summary", weekday="tue", time="09:42:00", notifier="notify.family")

    await home.tick(at(8, 9, 42) + 1)

    (told,) = (call.data for call in sent)
    assert told["title"] == "Your building this week"
    assert told["message"].startswith("- Office: 6 of 7 days normal, ")
    assert told["message"].endswith(f"(still open: {home.events[0]['reason']})")
