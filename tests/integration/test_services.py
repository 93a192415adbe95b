"""The actions, and the buttons and the switch that do the same."""

from unittest.mock import patch

import pytest
import voluptuous as vol
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized

from tests.integration.home import day
from tests.integration.texts import refused

ANOMALY = "binary_sensor.office_anomaly"


@pytest.fixture
async def alarmed(office):
    office.open_window(office.now, minutes=180)
    await office.live(minutes=20)
    assert office.state(ANOMALY) == "on"
    return office


async def test_a_label_decides_the_day_s_verdict_until_it_is_removed(young):
    await young.call("label", start=day(1), label="Stuck damper")

    assert young.state("sensor.office_verdict") == "anomalous"
    assert young.attributes("sensor.office_verdict")["fault"] == "Stuck damper"

    await young.call("remove_label", start=day(1))
    assert young.state("sensor.office_verdict") != "anomalous"
    assert await young.labels() == {}


async def test_times_are_local_and_parts_of_labels_can_be_replaced_or_removed(young):
    await young.call("label", start=day(0), end=day(2), label="normal")
    await young.call("label", start=day(0), end=day(2), label="Normal")
    span = {"start": f"{day(0)} 08:00", "end": f"{day(0)}T09:00:00Z"}
    with refused(f"overlaps the label “normal” of {day(0)} – {day(1)}"):
        await young.call("label", label="Leak", **span)
    await young.call("label", label="Leak", overwrite=True, **span)
    await young.call("remove_label", start=day(0), end=f"{day(0)} 06:00")

    assert await young.labels() == {
        f"{day(0)}T06:00": "normal",
        f"{day(0)}T08:00": "Leak",
        f"{day(0)}T10:00": "normal",
    }
    with refused(f"{day(0)} 08:00 – {day(0)} 10:00"):
        await young.call("label", label="normal", **span)


async def test_a_label_may_be_shorter_than_the_grid_s_step(young):
    await young.call("label", start=f"{day(0)} 08:01", end=f"{day(0)} 08:02", label="Door")

    assert await young.labels() == {f"{day(0)}T08:01": "Door"}


async def test_bad_requests_are_refused_by_their_cause_and_change_nothing(young):
    for action, data, message in [
        ("label", {"start": day(1), "end": day(0), "label": "normal"}, "end must come after"),
        ("label", {"start": day(0), "label": " "}, "1 to 100 characters"),
        ("label", {"start": day(0), "label": "x" * 101}, "1 to 100 characters"),
        ("label", {"start": day(5), "label": "normal"}, f"no data for {day(5)}"),
        ("label", {"start": day(0), "end": "2099-01-01", "label": "normal"}, "at most 366 days"),
        ("remove_label", {"start": day(0)}, "Office has no label"),
        ("remove_label", {"start": day(1), "end": day(0)}, "end must come after"),
        ("false_alarm", {}, "Office has had no incident"),
        ("confirm", {"incident_id": "17"}, "Office has no incident 17"),
        ("refit", {"zone": None, "device_id": "toaster"}, "toaster is not a zone"),
    ]:
        with refused(message):
            await young.call(action, **data)
    for start in ("yesterday", "2026-02-30", "0001-01-01", 5):
        with pytest.raises(vol.Invalid, match="is not a date or a time"):
            await young.call("label", start=start, label="normal")
    with (
        patch("custom_components.building_anomaly.zone.worker.MAX_LABELS", 0),
        refused("at most 0"),
    ):
        await young.call("label", start=day(0), label="normal")

    assert await young.labels() == {}
    assert young.state("sensor.office_status") == "learning"


async def test_actions_say_so_while_the_building_is_not_loaded(young):
    device = young.zone().device_id
    await young.unload()

    for data in ({}, {"device_id": device}):
        with refused("not loaded"):
            await young.call("refit", zone=None, **data)


async def test_only_administrators_change_data(young, hass_read_only_user, hass_admin_user):
    hass_read_only_user.mock_policy({"entities": True})
    guest = Context(user_id=hass_read_only_user.id)
    fields = {"label": {"start": day(0), "label": "normal"}, "remove_label": {"start": day(0)}}
    fields |= {action: {"zone": None} for action in ("building_confirm", "building_false_alarm")}

    for action in set(young.hass.services.async_services()["building_anomaly"]) - {"get_report"}:
        with pytest.raises(Unauthorized):
            await young.call(action, context=guest, **fields.get(action, {}))
    for button in young.hass.states.async_entity_ids("button"):
        with pytest.raises(Unauthorized):
            await young.use("press", button, guest)

    admin = Context(user_id=hass_admin_user.id)
    await young.call("label", context=admin, **fields["label"])
    await young.use("press", "button.office_accept_as_the_new_normal", admin)
    report = await young.call("get_report", response=True, context=guest)
    assert len(report["zones"][0]["labels"]) == 1


async def test_the_report_covers_all_zones_and_the_days_asked_for(young):
    young.add_zone("Other")
    await young.settle()
    await young.call("refit", zone=None)

    zones = (await young.call("get_report", zone=None, response=True, days=1))["zones"]
    assert [zone["zone"] for zone in zones] == ["Office", "Other"]
    assert [window["start"][:10] for window in zones[0]["windows"]] == [day(1)]


async def test_labels_of_one_class_are_explained_instead_of_refused(office):
    await office.call("label", start=day(2), end=day(7), label="normal")

    review = (await office.report())["review"]
    assert review["mode"] == "one_class"
    assert review["notes"]


async def test_a_false_alarm_by_its_id_ends_the_incident_and_labels_it_normal(alarmed):
    await alarmed.call("false_alarm", incident_id=alarmed.events[0]["id"])

    assert alarmed.state(ANOMALY) == "off"
    assert [event["type"] for event in alarmed.events] == ["raised", "cleared"]
    assert list((await alarmed.labels()).values()) == ["normal"]


async def test_confirming_names_the_fault_and_can_be_taken_back(alarmed):
    await alarmed.use("press", "button.office_confirm_incident")
    assert list((await alarmed.labels()).values()) == ["open_window"]

    await alarmed.call("confirm", label="Balcony door")
    assert list((await alarmed.labels()).values()) == ["Balcony door"]
    assert alarmed.state(ANOMALY) == "on"

    await alarmed.use("press", "button.office_false_alarm")
    assert list((await alarmed.labels()).values()) == ["normal"]


async def test_accepting_the_new_normal_ends_the_incident_without_a_label(alarmed):
    await alarmed.call("accept_as_normal")

    assert alarmed.state(ANOMALY) == "off"
    assert await alarmed.labels() == {}


async def test_a_pause_silences_the_zone_and_outlasts_a_restart_and_new_signals(alarmed):
    await alarmed.use("turn_on", "switch.office_pause")
    await alarmed.reload()
    await alarmed.live(minutes=20)
    assert (alarmed.state("sensor.office_status"), alarmed.state(ANOMALY)) == ("paused", "off")

    await alarmed.change_zone({"temperature": "sensor.office_temperature"})
    assert alarmed.state("switch.office_pause") == "on"
    assert [event["type"] for event in alarmed.events] == ["raised", "cleared"]

    await alarmed.use("turn_off", "switch.office_pause")
    assert alarmed.state("sensor.office_status") != "paused"
