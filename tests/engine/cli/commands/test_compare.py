import numpy as np
import pytest

from tests.engine import recordings


@pytest.fixture
def meters(write):
    return write(recordings.meters())


@pytest.fixture
def thermometers(write):
    return write(recordings.thermometers())


def compared(command, path, flags):
    return command("compare", path, *flags.split(), "--json").json


def test_a_leak_is_found_in_a_table_of_meter_readings(command, meters):
    flags = "--meter {room}_water --meter plant --outdoor outdoor --unit {room}_water=L"
    data = compared(command, meters, flags + " --floor flat[01]=ground")
    assert data["status"] == "ready"
    assert [room["floor"] for room in data["rooms"]] == ["ground"] * 2 + [None] * 3
    day = data["days"][-1]
    assert (day["room"], day["signal"]) == ("flat2", "flat2_water")
    assert "L/h" in day["reason"]
    assert day["findings"][0]["cause"] == "leak"
    assert day["point"].keys() == {"t2", "t2_limit", "spe", "spe_limit", "scores"}
    plant = data["consumption"][-1]
    assert plant["expected"][-1] == pytest.approx(plant["measured"][-1], rel=0.3)


def test_the_longer_pattern_takes_a_column_that_two_fit(command, meters):
    data = compared(command, meters, "--meter {room}_heat --meter {room}_water_heat")
    assert [room["name"] for room in data["rooms"]] == [f"flat{i}" for i in range(5)]
    assert len(data["consumption"]) == 10


def test_the_table_words_a_window_in_fahrenheit_and_the_outdoors_is_no_room(command, thermometers):
    flags = "--state {room}_temperature --outdoor outdoor_temperature --temperature-unit F"
    out = command("compare", thermometers, *flags.split()).out
    assert "3 rooms are compared" in out
    assert "room1: room1_temperature fell by" in out
    assert "°F" in out


def test_the_table_ends_with_the_building_s_meters(command, meters):
    flags = "--meter {room}_water --meter plant --unit plant=kWh --room flat1 --room FLAT2"
    *_, first, second, _, title, _, plant = command(
        "compare", meters, *flags.split()
    ).out.splitlines()
    assert {first.split()[0], second.split()[0]} == {"flat1", "flat2"}
    assert title == "The building's meters on the last day"
    assert plant.split()[::3] == ["plant", "kWh"]


def test_a_room_whose_column_is_empty_does_not_stop_the_others(command, write):
    header, *rows = recordings.thermometers()
    path = write([f"{header},attic_temperature", *(f"{row}," for row in rows)])
    flags = "--state {room}_temperature --outdoor outdoor_temperature --temperature-unit F --json"
    outcome = command("compare", path, *flags.split())
    assert outcome.json["status"] == "ready"
    assert [room["verdict"] == "undecided" for room in outcome.json["rooms"]] == [0, 0, 0, 1]
    assert "'attic_temperature' has no numeric reading" in outcome.err


def test_one_column_can_say_when_a_room_heats_and_when_it_cools(command, write):
    columns = {name: np.arange(600) % 7 for name in ("a_temp", "b_temp", "a_action", "b_action")}
    flags = "--state {room}_temp --heating {room}_action --cooling {room}_action"
    data = compared(command, write(recordings.table(300, columns)), flags)
    assert [room["name"] for room in data["rooms"]] == ["a", "b"]


def test_too_few_rooms_is_a_status_and_no_error(command, thermometers):
    data = compared(command, thermometers, "--state room0_temperature --state room1_temperature")
    assert data["status"] == "too_few_rooms"


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        ("", "name the rooms' signals"),
        ("--state {room}_co2", "no column or entity fits '{room}_co2'"),
        ("--state {room}_{room}", "only once"),
        ("--state {room}_temperature --room attic", "there is no room 'attic'"),
        ("--state {room}_temperature --floor 1", "ROOM=FLOOR"),
        ("--state {room}_temperature --floor attic*=2", "there is no room 'attic*'"),
        ("--state {room}_temperature --heating {room}_temperature", "room 'room0': the signal"),
    ],
)
def test_bad_flags_are_refused_in_one_line(command, thermometers, flags, message):
    status, _, err = command("compare", thermometers, *flags.split())
    assert (status, err.count("\n")) == (2, 1)
    assert message in err
