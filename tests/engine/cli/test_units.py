import pytest


@pytest.fixture
def units(command, write):
    def run(names, *flags, value=20):
        rows = [f"2026-01-12T{hour:02}:00" + f",{value}" * len(names) for hour in range(24)]
        outcome = command("replay", write([",".join(["time", *names]), *rows]), *flags, "--json")
        return [signal["unit"] for signal in outcome.json["signals"]], outcome.err

    return run


@pytest.mark.parametrize(
    ("name", "flags", "unit"),
    [
        ("room", [], ""),
        ("room", ["--temperature-unit", "F"], "°F"),
        ("room", ["--heating", "x"], "°C"),
        ("RoomTemp", [], "°C"),
        ("attempts", [], ""),
        ("temp_in__degF", [], "°F"),
        ("Room (°F)", [], "°F"),
        ("Room (ppm)", ["--heating", "x"], "ppm"),
        ("sensor.office_co2", ["--heating", "x"], ""),
        ("sensor.temp_sensor_humidity", ["--temperature-unit", "C"], ""),
        ("sensor.humidity_sensor_temperature", [], "°C"),
        ("Duct Static Pressure", ["--temperature-unit", "F"], ""),
        ("room", ["--unit", "room=f"], "°F"),
        ("room_temp", ["--unit", "Room Temp=ppm"], "ppm"),
        ("room_temp", ["--unit", "room_temp="], ""),
    ],
)
def test_a_states_unit_follows_from_flags_file_and_name(units, name, flags, unit):
    assert units([name, "x"], "--state", name, *flags)[0][0] == unit


def test_inputs_are_temperatures_by_name_or_role(units):
    flags = ["--state=a", "--input=flow temp", "--input=b", "--outdoor=c", "--setpoint=d"]
    found, _ = units(["a", "flow temp", "b", "c", "d"], *flags, "--temperature-unit=F")
    assert found == ["°F", "°F", "", "°F", "°F"]


@pytest.mark.parametrize(
    ("value", "flags", "warned"),
    [
        (68, [], True),
        (20, [], False),
        (68, ["--temperature-unit=C"], False),
        (68, ["--unit=temp=C"], False),
    ],
)
def test_values_that_look_like_fahrenheit_warn_unless_a_unit_is_given(units, value, flags, warned):
    _, err = units(["temp"], "--state=temp", *flags, value=value)
    assert ("--temperature-unit F" in err) == warned


def test_the_file_s_own_unit_wins_over_the_flag_with_a_warning(units):
    found, err = units(["Room (°F)"], "--state=room", "--temperature-unit=C")
    assert found == ["°F"]
    assert "is read in °F, as the file says" in err
