"""Problems on phones and notify entities, with no automation in between."""

import asyncio
import re
from dataclasses import replace

import pytest
from homeassistant.components.notify import DATA_COMPONENT, NotifyEntity
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
from pytest_homeassistant_custom_component.common import async_capture_events

from custom_components.building_anomaly.engine.results import Incident, Kind, Reason
from custom_components.building_anomaly.home.wording import reporter
from custom_components.building_anomaly.notifications import messages
from custom_components.building_anomaly.notifications.outbox import FILE
from rig.house import DAY, HOUR
from tests.integration.home import at
from tests.integration.test_blueprints import press, register
from tests.integration.test_init import crash, in_office
from tests.integration.texts import issue_text

CLEAR = "clear_notification"


class Chat(NotifyEntity):
    _attr_name = "Chat"

    def __init__(self):
        self.received, self.broken = [], False

    async def async_send_message(self, message, title=None):
        if self.broken:
            raise HomeAssistantError("no connection")
        self.received.append(message)


@pytest.fixture
async def chat(home):
    assert await async_setup_component(home.hass, "notify", {})
    await home.hass.data[DATA_COMPONENT].async_add_entities([entity := Chat()])
    return entity


@pytest.fixture
async def forgotten(home):
    """The office, whose window has been open for 100 minutes and will be all day."""
    home.open_window(at(8, 8), minutes=600)
    await home.record(days=8, hours=9, minutes=40)
    await home.set_up()
    return home


def choose(home, **chosen):
    home.hass.config_entries.async_update_entry(
        home.entry, data=home.entry.data | {"notify": chosen}
    )
    return home.settle()


def texts(sent):
    return [call.data["message"] for call in sent]


def button(sent, title):
    message = next(call.data for call in sent if call.data["message"] != CLEAR)
    return next(b["action"] for b in message["data"]["actions"] if b["title"].startswith(title))


async def test_a_broken_boiler_is_one_message_that_a_restart_does_not_repeat(home, chat):
    device, sent = await register(home)
    home.break_boiler(at(8, 4))
    await home.set_up_house(days=8, hours=22)
    await choose(home, phones=[device], entities=["notify.chat"])
    await home.reload()
    await home.live(minutes=10)

    (problem,), (told,) = home.problems, (call.data for call in sent)
    assert told["title"] == "Home: Heat source delivers nothing"
    assert told["message"] == f"{problem['situation']} {problem['advice']}"
    assert told["data"]["url"] == f"/building-anomaly/incident/{problem['id']}"

    await press(home, button(sent, "False alarm"))
    assert [call.data for call in sent[1:]] == [
        {"message": CLEAR, "data": {"tag": told["data"]["tag"]}}
    ]
    assert chat.received == [f"{told['title']}\n{told['message']}"]


async def test_a_snoozed_problem_returns_also_after_a_restart(forgotten, chat):
    device, sent = await register(forgotten)
    await choose(forgotten, phones=[device], entities=["notify.chat"])
    await press(forgotten, button(sent, "Snooze"))
    await forgotten.reload()
    await forgotten.live(hours=3, tick=3600)
    assert texts(sent)[1:] == [CLEAR]

    await forgotten.live(hours=2, tick=3600)
    assert [call.data["data"]["tag"] for call in sent] == [sent[0].data["data"]["tag"]] * 3
    assert (texts(sent)[2] != CLEAR, len(chat.received)) == (True, 1)


async def test_the_situation_is_updated_silently_and_seldom_and_is_not_recorded(forgotten, chat):
    device, sent = await register(forgotten)
    await choose(forgotten, phones=[device], entities=["notify.chat"])
    changes = async_capture_events(forgotten.hass, "state_changed")
    await forgotten.live(minutes=125)

    first, *updates = (call.data for call in sent)
    assert re.match(r"Open for 1\d\d minutes\. .* Heat wasted so far", first["message"])
    assert [update["message"][:16] for update in updates] == [
        "Open for 2 hours",
        "Open for 4 hours",
    ]
    silent = {"push": {"sound": "none", "interruption-level": "passive"}}
    assert [update["data"] for update in updates] == [first["data"] | silent] * 2
    assert (first["data"]["alert_once"], len(chat.received)) == (True, 1)
    recorded = {event.data["entity_id"] for event in changes} - {*forgotten.entities}
    assert recorded <= {"sensor.office_score", "sensor.office_expected_temperature"}


@pytest.mark.parametrize("swiped", [False, True])
async def test_a_message_that_was_put_away_does_not_come_back(forgotten, swiped):
    device, sent = await register(forgotten)
    await choose(forgotten, phones=[device])
    if swiped:
        forgotten.hass.bus.async_fire("mobile_app_notification_cleared", sent[0].data["data"])
    else:
        await press(forgotten, button(sent, "Confirm"))
    await forgotten.reload()
    await forgotten.live(hours=2, tick=3600)
    assert len(sent) == 1


async def test_only_our_buttons_label_and_a_failing_zone_keeps_its_message(forgotten):
    device, sent = await register(forgotten)
    await choose(forgotten, phones=[device])
    with in_office("advance", crash):
        await forgotten.live(minutes=5)
        await press(forgotten, button(sent, "Confirm"))
    await forgotten.live(minutes=10)
    for action in ("OTHER", None, "building_anomaly|office|7|confirm"):
        await press(forgotten, action)
    assert (await forgotten.labels(), len(sent)) == ({}, 1)

    await press(forgotten, button(sent, "Confirm"))
    assert (list((await forgotten.labels()).values()), len(sent)) == (["open_window"], 1)


async def test_a_new_diagnosis_replaces_the_message_on_phones_only(forgotten, chat):
    device, sent = await register(forgotten)
    await choose(forgotten, phones=[device], entities=["notify.chat"])
    zone = forgotten.zone()
    (incident,) = zone.problems
    why = Reason("jump_down", {"signal": "Probe", "step": 2.0})
    corrected = replace(incident, cause=Kind.SENSOR_JUMP, correction=why)
    zone.snapshot = replace(zone.snapshot, incidents=(corrected,))
    forgotten.entry.runtime_data.attention.async_note(zone)
    await forgotten.settle()

    assert [call.data["title"] for call in sent] == ["Office: Open window", "Office: Sensor jumped"]
    assert sent[0].data["data"]["tag"] == sent[1].data["data"]["tag"]
    assert len(chat.received) == 1


async def test_a_recipient_that_fails_or_hangs_stops_no_other(forgotten, chat, caplog):
    stuck, _ = await register(forgotten, "Stuck")
    device, sent = await register(forgotten)
    freed, chat.broken = asyncio.Event(), True

    async def hang(_call):
        await freed.wait()

    async def receive(call):
        sent.append(call)
        freed.set()

    forgotten.hass.services.async_register("notify", "mobile_app_stuck", hang)
    forgotten.hass.services.async_register("notify", "mobile_app_phone", receive)
    await choose(forgotten, phones=["gone", stuck, device], entities=["notify.chat", "notify.no"])
    assert (len(sent), forgotten.issues) == (1, {})

    await forgotten.live(minutes=90, tick=1800)
    assert "gone, notify.chat, notify.no" in issue_text(forgotten.issues["notify_failed"])
    assert caplog.text.count("Cannot notify notify.chat") == 1
    chat.broken = False
    await choose(forgotten, phones=[stuck], entities=["notify.chat"])
    assert (len(chat.received), forgotten.issues, texts(sent)[-1]) == (1, {}, CLEAR)


async def test_names_stay_text_and_a_removed_zone_takes_its_message_along(forgotten):
    android, escaped = await register(forgotten, "Android", system="Android")
    iphone, plain = await register(forgotten, "iPhone", system="iOS")
    entries, entry = forgotten.hass.config_entries, forgotten.entry
    entries.async_update_subentry(entry, entry.subentries["office"], title="<b>R&D {{ 1 }}")
    await forgotten.settle()
    await choose(forgotten, phones=[android, iphone])
    assert escaped[0].data["title"] == "&lt;b&gt;R&amp;D {{ 1 }}: Open window"
    assert plain[0].data["title"] == "<b>R&D {{ 1 }}: Open window"

    await forgotten.unload()
    entries.async_remove_subentry(entry, "office")
    await forgotten.load()
    assert texts(plain)[1:] == [CLEAR]


async def test_the_summary_comes_once_on_sunday_evening_or_soon_after(young, chat):
    await choose(young, entities=["notify.chat"], weekly_summary=True)
    await young.tick(at(6, 17, 55) + 3)
    await young.unload()
    assert chat.received == []

    young.move_to(at(7, 7))
    await young.load()
    await young.reload()
    await young.tick(at(7, 8))
    (message,) = chat.received
    assert message.startswith("Your building this week\n")


@pytest.mark.parametrize("content", [b"rubbish", b'{"version": 9}'])
async def test_an_unusable_file_silences_nothing_and_is_not_lost(forgotten, chat, content):
    await forgotten.unload()
    (forgotten.folder.parent / FILE).write_bytes(content)
    await forgotten.load()
    await choose(forgotten, entities=["notify.chat"])

    assert len(chat.received) == 1
    assert content in [path.read_bytes() for path in forgotten.folder.parent.rglob(f"*{FILE}")]


async def test_the_summary_counts_problems_once_and_the_waste_of_its_week(hass):
    def incident(onset, end, lost, **fields):
        why = Reason("jump_up", {"signal": "Probe", "step": 2.0})
        kind = {"kind": "sensor_jump", "cause": Kind.SENSOR_JUMP, "signal": "", "reason": why}
        return Incident(onset=onset, start=onset, end=end, lost_heating_hours=lost, **kind | fields)

    words = reporter(hass, {}, None)
    lasting = Reason("lasting_unknown", {"span": DAY})
    office = [
        incident(DAY, DAY + HOUR, 9.0, problem_since=DAY),
        incident(6 * DAY, 8 * DAY, 4.0, problem_since=7 * DAY, lost_kwh=6.0),
        incident(9 * DAY, 9 * DAY + HOUR, 0.5),
        incident(13 * DAY, None, None, problem_since=13 * DAY, situation=lasting),
    ]
    hall = [incident(9 * DAY, 10 * DAY, 3.0, problem_since=9 * DAY, part_of="1")]
    records = [("Office", words, office), ("Hall", words, hall), ("Loft", words, None)]
    jump = words.sentence(office[0].reason)

    assert messages.summary(hass, records, 7 * DAY, 14 * DAY).text.splitlines() == [
        f"- Office: 2 problems (still open: {jump}. Going on for 24 hours)",
        "Heat wasted, in hours of full output: Hall 3.0; Office 2.5 (3.0 kWh)",
        "Not running: Loft",
    ]
    many = messages.summary(hass, records[:1] * 13, 7 * DAY, 14 * DAY).text.splitlines()
    assert (many[10], len(many)) == ("and 3 more", 12)
    hass.config.language = "de"
    assert messages.summary(hass, records[1:2], 7 * DAY, 14 * DAY).text.splitlines() == [
        "Keine Probleme.",
        "Verschwendete Wärme in Volllaststunden: Hall 3,0",
    ]
