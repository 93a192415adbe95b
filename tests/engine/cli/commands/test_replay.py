import pytest

from tests.engine.recordings import thermostat

HISTORY_HEADER = "entity_id,state,last_changed"


def as_history(lines):
    """Return a table's changes as a download lists them: one entity after another."""
    names, *rows = (line.split(",") for line in lines)
    return [HISTORY_HEADER] + [
        f"{name},{row[column]},{row[0]}:00.000Z"
        for column, name in enumerate(names[1:], 1)
        for before, row in zip([names, *rows], rows, strict=False)
        if row[column] != before[column]
    ]


def as_raised(alarms, by):
    fields = ("start", "kind", "signal", "reason")
    return [[alarm[field] for field in fields] for alarm in alarms if alarm["start"][:16] <= by]


def test_the_json_keeps_the_contract(command, write, room, roles):
    found = command("replay", write(room), *roles, "--json").json
    window = found["windows"][9]
    assert (window["start"], window["end"]) == (
        "2026-01-10T00:00:00+00:00",
        "2026-01-11T00:00:00+00:00",
    )
    assert window["verdict"] == "normal"
    assert window["score"] < 1
    assert {"room", "outdoor"} <= window["parameters"]["room"].keys()
    assert len(found["windows"]) == 14
    alarm = next(alarm for alarm in found["alarms"] if alarm["start"] > "2026-01-11")
    assert alarm["start"] < "2026-01-12T00:01"
    assert {"end", "kind", "signal", "reason"} <= alarm.keys()


@pytest.mark.parametrize("form", [list, as_history], ids=["table", "history"])
def test_cutting_off_the_end_changes_no_earlier_result(command, write, room, roles, form):
    lines = room[:1500] + room[1560:]
    whole = command("replay", write(form(lines)), *roles, "--json").json
    assert whole["alarms"]
    for last in ("2026-01-06T05:00", "2026-01-10T23:55", "2026-01-11T09:35", "2026-01-13T00:00"):
        kept = [lines[0], *(line for line in lines[1:] if line[:16] <= last)]
        part = command("replay", write(form(kept)), *roles, "--json").json
        assert len(part["windows"]) >= int(last[8:10]) - 1
        assert part["windows"] == whole["windows"][: len(part["windows"])]
        assert as_raised(part["alarms"], last) == as_raised(whole["alarms"], last)
        ends = zip(part["alarms"], whole["alarms"], strict=False)
        assert all(cut["end"] in (None, uncut["end"]) for cut, uncut in ends)


def test_windows_are_local_days(command, write, room, roles):
    found = command("replay", write(room[:900]), *roles, "--timezone", "europe/berlin", "--json")
    assert found.json["windows"][0]["start"] == "2026-01-01T00:00:00+01:00"


def test_a_settings_flag_reaches_the_monitor(command, write, room, roles):
    found = command("replay", write(room[:289]), *roles, "--window-hours", 6, "--json")
    assert [window["end"][11:13] for window in found.json["windows"]] == ["06", "12", "18", "00"]


@pytest.mark.parametrize(
    ("flags", "live"),
    [
        ([], True),
        (["--no-live-alarms"], False),
        (["--detector", "cpn"], False),
        (["--detector", "cpn", "--live-alarms"], True),
    ],
)
def test_live_alarms_run_beside_any_detector_or_none(command, write, room, roles, flags, live):
    until_noon = room[: 10 * 288 + 144]
    alarms = command("replay", write(until_noon), *roles, *flags, "--json").json["alarms"]
    named = [alarm for alarm in alarms if alarm["kind"] != "unusual"]  # as only the live clock does
    assert any(alarm["start"] > "2026-01-11T07" for alarm in named) == live


def test_a_contact_and_a_meter_keep_their_roles(command, write, room):
    flags = ["--state=room", "--heating=valve", "--counter=Valve", "--exclude=setpoint"]
    signals = command("replay", write(room[:300]), *flags, "--json").json["signals"]
    assert [(signal["role"], signal["counter"]) for signal in signals] == [
        ("state", False),
        ("heating", True),
        ("exclude", False),
    ]


def test_the_tables_show_what_the_json_holds(command, write, room, roles):
    path = write([f"{line},{1 if n else 'fan'}" for n, line in enumerate(room)])
    found = command("replay", path, *roles, "--input", "fan", "--json").json
    lines = [
        " ".join(line.split())
        for line in command("replay", path, *roles, "--input", "fan").out.splitlines()
    ]
    for window in found["windows"]:
        assert any(line.startswith(f"{window['start'][:10]} {window['verdict']}") for line in lines)
    for alarm in found["alarms"]:
        assert any(alarm["kind"] in line and alarm["reason"] in line for line in lines)
    assert f"fan input dropped: {found['review']['dropped']['fan']}" in lines


def test_a_thermostat_alone_fills_every_role(command, write, room):
    path = write(thermostat(room[:900]))
    flags = [f"--{role}=climate.hall" for role in ("state", "heating", "cooling", "setpoint")]
    signals = command("replay", path, *flags, "--json").json["signals"]
    assert {signal["name"]: signal["unit"] for signal in signals} == {
        "climate.hall.current_temperature": "°C",
        "climate.hall.heating": "",
        "climate.hall.cooling": "",
        "climate.hall.temperature": "°C",
    }
    flags = [f"--{role}=climate.hall.hvac_action" for role in ("heating", "cooling")]
    signals = command("replay", path, "--state=climate.hall", *flags, "--json").json["signals"]
    assert signals[2]["name"] == "climate.hall.hvac_action.cooling"
