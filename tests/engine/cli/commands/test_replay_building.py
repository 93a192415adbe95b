import json

import pytest

from tests.engine.recordings import TWO_ROOMS, two_rooms


@pytest.fixture
def replay(command, write):
    def run(lines, building, *flags):
        text = building if isinstance(building, str) else json.dumps(building)
        return command("replay", write(lines), "--building", write([text], "house.json"), *flags)

    return run


def told(alarms, by):
    """Return what had been said by a time."""
    later = ("end", "problem_since")
    return [
        [
            a["zone"],
            a["start"],
            a["kind"],
            a["reason"],
            *(a[k] if (a[k] or "z")[:16] <= by else None for k in later),
        ]
        for a in alarms
        if a["start"][:16] <= by
    ]


def test_an_outage_is_one_problem_and_cutting_off_the_end_changes_nothing_before(replay):
    lines = two_rooms()
    alarms = replay(lines, TWO_ROOMS, "--json").json["alarms"]
    problems = [(a["zone"], a["problem_kind"], a["zones"]) for a in alarms if a["problem_since"]]
    assert problems == [
        ("office", "open_window", ["office"]),
        (None, "plant_outage", ["living", "office"]),
    ]
    assert all(alarm["advice"] for alarm in alarms)
    for last in ("2026-01-19T10:20", "2026-01-20T11:00"):
        kept = [lines[0], *(line for line in lines[1:] if line[:16] <= last)]
        assert told(replay(kept, TWO_ROOMS, "--json").json["alarms"], last) == told(alarms, last)


def test_the_table_lists_problems_with_advice_and_counts_notices(replay):
    out = replay(two_rooms(), TWO_ROOMS).out
    assert "Problems: 2" in out
    assert "Shut the window" in out
    assert "Notices: 2 no_output" in out


@pytest.mark.parametrize(
    ("building", "cause"),
    [
        ('{"zones": ', "is not JSON"),
        ("[]", "one object"),
        ({}, "no zones"),
        ({"zones": {}}, "no zones"),
        ({"zones": {"a": {"state": "living.room", "valve": "x"}}}, "unknown role 'valve'"),
        (
            {"outside": "outdoor", "zones": {"a": {"state": "living.room"}}},
            "unknown role 'outside'",
        ),
        ({"zones": {"a": {"heating": "living.heating"}}}, 'has no "state"'),
        ({"zones": {"a": {"state": "attic.room"}}}, "attic.room"),
        ({"zones": {"a": {"state": 5}}}, "must be a name"),
        ({"latitude": 52, "zones": {"a": {"state": "living.room"}}}, "both latitude and longitude"),
        ('{"zones": {"a": {"state": "living.room"}, "a": {}}}', "given twice"),
    ],
)
def test_a_bad_building_file_gets_one_line_that_names_the_cause(replay, building, cause):
    status, out, err = replay(two_rooms()[:50], building)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_signal_flags_do_not_go_with_a_building_file(replay):
    assert "does not go with" in replay(two_rooms()[:50], TWO_ROOMS, "--state", "living.room").err
