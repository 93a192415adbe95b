"""Each blueprint, loaded by Home Assistant and fired."""

import shutil
from pathlib import Path

import pytest
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_mock_service

from tests.integration.home import at

BLUEPRINTS = Path(__file__).parents[2] / "blueprints"
WINDOW, THERMOSTAT, MEMORY = "binary_sensor.office_open_window", "climate.trv", "input_text.mode"


@pytest.fixture
async def use(home, caplog):
    shutil.copytree(BLUEPRINTS, home.hass.config.path("blueprints"))

    async def use(name, **inputs):
        blueprint = {"path": f"building_anomaly/{name}.yaml", "input": inputs}
        config = {"automation": {"alias": "Test", "use_blueprint": blueprint}}
        assert await async_setup_component(home.hass, "automation", config)
        await home.settle()
        assert home.state("automation.test") == "on"

    yield use
    await home.use("turn_off", "automation.test")
    problems = [r for r in caplog.get_records("call") if r.levelname in ("WARNING", "ERROR")]
    assert [r.message for r in problems if "automation" in r.name or "template" in r.name] == []


@pytest.fixture
async def phone(home):
    """A registered phone's device id, and the notifications that are sent to it."""
    registration = {
        "app_data": {"push_websocket_channel": True},
        "device_id": "phone",
        "device_name": "Phone",
        "webhook_id": "hook",
        "user_id": "user",
        **dict.fromkeys(("app_id", "app_name", "app_version", "manufacturer", "model"), "test"),
        **dict.fromkeys(("os_name", "os_version"), "test"),
    }
    entry = MockConfigEntry(domain="mobile_app", data=registration)
    entry.add_to_hass(home.hass)
    assert await async_setup_component(home.hass, "mobile_app", {})
    await home.settle()
    (device,) = dr.async_entries_for_config_entry(dr.async_get(home.hass), entry.entry_id)
    return device.id, async_mock_service(home.hass, "notify", "mobile_app_phone")


async def press(home, action):
    home.hass.bus.async_fire("mobile_app_notification_action", {"action": action})
    await home.settle()


async def test_phone_is_told_and_its_buttons_label(home, use, phone):
    device, sent = phone
    await use("notify_phone", phone=device)
    home.open_window(at(8, 9), 120)
    await home.record(days=8, hours=9, minutes=40)
    await home.set_up()

    (told,) = (call.data for call in sent)
    assert (told["title"], told["message"]) == ("Office", home.events[0]["reason"])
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
        incident = {"device_id": zone, "zone": zone, "type": "corrected", "id": "1", "reason": "A"}
        home.hass.bus.async_fire("building_anomaly_incident", incident | {"corrected_reason": "B"})
    await home.settle()

    (told,) = (call.data for call in sent)
    assert (told["title"], told["message"]) == ("hall", "B")
    assert told["data"]["actions"][0]["title"] == "Fehlalarm"


@pytest.fixture
async def heating(home, use):
    """Starts the automation, with a thermostat that does as it is told."""
    hass = home.hass

    async def obey(call):
        hass.states.async_set(THERMOSTAT, call.data["hvac_mode"])

    async def start(mode="auto", remembered=""):
        hass.services.async_register("climate", "set_hvac_mode", obey)
        hass.states.async_set(THERMOSTAT, mode)
        helpers = {"input_text": {"mode": {"initial": remembered}}}
        assert await async_setup_component(hass, "input_text", helpers)
        await use("pause_heating", window=WINDOW, thermostat=THERMOSTAT, memory=MEMORY, longest=90)

    return start


async def play(home, *changes):
    for entity_id, state in changes:
        home.hass.states.async_set(entity_id, state)
        await home.settle()


async def test_heating_pauses_while_the_zone_reports_an_open_window(home, heating):
    home.open_window(at(8, 10, 5), 60)
    await home.record(days=8, hours=10)
    await home.set_up()
    await heating()

    await home.live(minutes=25)
    assert (home.state(WINDOW), home.state(THERMOSTAT)) == ("on", "off")
    await home.call("false_alarm")
    await home.settle()
    assert (home.state(WINDOW), home.state(THERMOSTAT)) == ("off", "auto")


@pytest.mark.parametrize(("before", "meanwhile"), [("off", "off"), ("auto", "heat")])
async def test_mode_that_someone_chose_is_kept(home, heating, before, meanwhile):
    await heating(before)
    await play(home, (WINDOW, "off"), (WINDOW, "on"), (THERMOSTAT, meanwhile), (WINDOW, "off"))
    assert (home.state(THERMOSTAT), home.state(MEMORY)) == (meanwhile, "")


async def test_heating_comes_back_after_the_longest_pause(home, heating):
    await heating()
    await play(home, (WINDOW, "off"), (WINDOW, "on"))
    await home.tick(at(minutes=85))
    assert home.state(THERMOSTAT) == "off"
    await home.tick(at(minutes=91))
    assert home.state(THERMOSTAT) == "auto"


async def test_heating_comes_back_after_a_restart_during_the_pause(home, heating):
    await heating("off", remembered=f"heat {at(minutes=-5):.0f}")
    await home.tick(at(minutes=11))
    assert home.state(THERMOSTAT) == "heat"


async def test_summary_comes_on_its_weekday(home, use):
    home.open_window(at(8, 9), 120)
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
