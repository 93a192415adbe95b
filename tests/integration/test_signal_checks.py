"""Signals whose history does not fit their role, and the issues that tell of them."""

from functools import cache

import numpy as np
import pytest

from custom_components.building_anomaly.config import stored_sources, to_stored
from custom_components.building_anomaly.engine import Role
from custom_components.building_anomaly.engine.data.frame import PER_DAY, Frame
from custom_components.building_anomaly.home.choices import choose
from custom_components.building_anomaly.home.sources import Source
from custom_components.building_anomaly.repairs.checks import misfits
from rig.house import Scenario, simulate
from tests.integration.home import OUTDOOR, ROOM, SENSORS, VALVE, at
from tests.integration.texts import issue_text

DAYS = 9
ROWS = DAYS * PER_DAY
CONTACT = "binary_sensor.window"
WITH_CONTACT = {"temperature": ROOM, "signals": {"heating": VALVE, "exclude": [CONTACT]}}
HOURS = np.arange(ROWS) / 12


@cache
def house():
    columns = simulate(Scenario(at(), []), at(DAYS)).columns
    return {
        name: values[: ROWS * (step := len(values) // ROWS) : step]
        for name, values in columns.items()
    }


def room(key="office"):
    return {
        "state": house()[f"sensor.{key}_temperature"],
        "outdoor": house()[OUTDOOR],
        "heating": house().get(f"sensor.{key}_valve_position", house()[f"climate.{key}:heating"]),
        "setpoint": house()[f"climate.{key}:temperature"],
    }


def found(signals, *, learning=False, domain="sensor"):
    signals = {role: values for role, values in signals.items() if values is not None}
    sources = [Source(entity_id=f"{domain}.{role}", role=Role(role), unit="°C") for role in signals]
    values = np.column_stack([np.broadcast_to(v, ROWS) for v in signals.values()]).astype(float)
    frame = Frame(at(), values, np.zeros(ROWS, bool))
    return {
        m.source.role.value: m.problem.value for m in misfits(sources, frame, learning=learning)
    }


@pytest.mark.parametrize("key", ["living_room", "bedroom", "office", "kitchen", "bathroom"])
def test_the_right_signals_pass(key):
    assert found(room(key)) == {}


@pytest.mark.parametrize("value", [0, 100])
@pytest.mark.parametrize("target", [{}, {"setpoint": None}])
def test_heating_that_never_changes_in_a_heated_room_is_found(value, target):
    assert found(room() | target | {"heating": value}) == {"heating": "output_constant"}


def test_an_output_may_rest_or_run_for_days_with_good_reason():
    summer = 19 + 6 * np.sin(HOURS * np.pi / 12)
    assert found(room() | {"heating": 0, "outdoor": summer, "setpoint": None}) == {}
    assert found(room() | {"heating": 0, "setpoint": 16}) == {}
    assert found(room() | {"heating": 100, "setpoint": 25}) == {}
    assert found(room() | {"cooling": 0}) == {}


@pytest.mark.parametrize("seed", range(3))
def test_heating_that_has_nothing_to_do_with_the_room_is_found(seed):
    elsewhere = np.repeat(np.random.default_rng(seed).random(ROWS // 24) < 0.4, 24)
    assert found(room() | {"heating": elsewhere}) == {"heating": "heating_without_effect"}


@pytest.mark.parametrize("key", ["office", "bedroom"])
def test_an_outdoor_value_that_is_a_room_s_is_found(key):
    assert found(room() | {"outdoor": room(key)["state"] + 0.5}) == {"outdoor": "outdoor_indoors"}


def test_an_unheated_room_may_follow_mild_weather():
    outdoor = 19 + 2 * np.sin(HOURS * np.pi / 12)
    porch = 20 + 0.8 * np.sin((HOURS - 3) * np.pi / 12)
    assert found({"state": porch, "outdoor": outdoor}) == {}


def test_a_zone_that_has_learned_bears_a_holiday_but_not_a_contact_that_stays_open():
    def on_for(days):
        return room() | {"exclude": 24 * (DAYS - days) <= HOURS}

    told = {"exclude": "always_excluded"}
    assert found(on_for(8), domain="input_boolean") == {}
    assert found(on_for(1), domain="input_boolean", learning=True) == told
    assert found(on_for(2), domain="binary_sensor") == {}
    assert found(on_for(5), domain="binary_sensor") == told
    assert found(on_for(0.5), domain="binary_sensor", learning=True) == {}


async def test_a_contact_that_stays_on_is_named_until_it_is_off(home):
    home.hass.states.async_set(CONTACT, "on", {"friendly_name": "Bay window"})
    await home.record(days=2)
    await home.set_up(WITH_CONTACT)

    assert home.attributes("sensor.office_status")["progress"] == 0
    assert list(home.issues) == ["always_excluded"]
    text = issue_text(home.issues["always_excluded"])
    assert "Office is kept from learning" in text
    assert f"Bay window ({CONTACT})" in text

    home.hass.states.async_set(CONTACT, "off")
    await home.live(minutes=10)
    assert home.issues == {}


async def test_what_the_zones_share_is_one_issue_of_the_building(home):
    def indoors(entity_id, time, state, attributes):
        return (
            entity_id,
            f"{21 + float(state) / 10:.1f}" if entity_id == OUTDOOR else state,
            attributes,
        )

    home.distort = indoors
    home.hass.states.async_set("input_boolean.holiday", "on")
    await home.record(days=3, hours=6)
    await home.set_up()
    home.add_zone("Twin", SENSORS)
    holiday = choose(home.hass, "input_boolean.holiday", Role.EXCLUDE)
    data = to_stored([*stored_sources(home.entry.data), holiday])
    home.hass.config_entries.async_update_entry(home.entry, data=data)
    await home.settle()

    issues = home.hass.data["issue_registry"].issues
    assert sorted(key for _, key in issues) == [
        "always_excluded_building",
        "outdoor_indoors_building",
    ]
    assert OUTDOOR in issue_text(home.issues["outdoor_indoors"])


async def test_a_valve_that_never_moves_is_an_issue_until_another_is_chosen(home):
    home.hass.states.async_set("number.limit", "100", {"unit_of_measurement": "%"})
    await home.record(days=3, hours=6)
    await home.set_up({"temperature": ROOM, "signals": {"heating": "number.limit"}})
    assert "number.limit" in issue_text(home.issues["output_constant"])

    await home.change_zone(SENSORS)
    assert home.issues == {}
