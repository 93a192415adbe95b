import os
import runpy
import subprocess
import sys
from dataclasses import fields
from unittest.mock import Mock

import pytest
from building_anomaly import Settings
from building_anomaly.cli import console, main
from building_anomaly.cli.commands import replay

COMMAND = [sys.executable, "-m", "building_anomaly"]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("", "required: COMMAND"),
        ("replay data.csv", "required: --state"),
        ("replay absent.csv --state room", "cannot read absent.csv: No such file"),
        (
            "replay data.csv --state rooom",
            "no column or entity 'rooom' in data.csv; nearest: 'room'",
        ),
        ("replay data.csv --state room --input sky", "row 2, 'sky': 'sunny' is not a number"),
        ("replay data.csv --state room --input spare", "'spare' has no numeric reading"),
        ("signals words.csv", "no column or entity has a numeric reading"),
        ("replay short.csv --state room", "too little data"),
        ("classify single.csv --state room", "too little data"),
        ("classify data.csv --state room --labels labels.csv", "overlap"),
        (
            "replay data.csv --state room --timezone Berlin",
            "zone 'Berlin'; nearest: 'Europe/Berlin'",
        ),
        ("replay data.csv --state room --timezone ../x", "unknown time zone"),
        ("replay data.csv --state room --detector magic", "--detector: invalid choice: 'magic'"),
        ("replay data.csv --state room --classifier magic", "'magic'"),
        ("replay data.csv --state room --encoding magic", "unknown encoding 'magic'"),
        ("replay data.csv --state room --input room", "used more than once"),
        ("replay data.csv --state room --outdoor valve --outdoor outdoor", "can be given once"),
        ("replay data.csv --state room --unit room", "NAME=UNIT"),
        ("replay data.csv --state room --unit valve=W", "'valve', which is no signal"),
        ("replay data.csv --state room --gamma nan", "gamma must be a positive number"),
        ("replay data.csv --state room --temp F", "unrecognized arguments"),
    ],
)
def test_bad_input_gives_status_2_and_one_line(command, write, room, monkeypatch, arguments, cause):
    lines = [f"{room[0]},sky,spare", *(f"{line},sunny," for line in room[1:600])]
    monkeypatch.chdir(write(lines).parent)
    write([*room[:50], "1970-01-01T00:00,20,3,0,21"], "short.csv")
    write(["time,a", "2026-01-01,unavailable"], "words.csv")
    write(room[:2], "single.csv")
    write(["start,end,label", "2026-01-01,2026-01-03,normal", "2026-01-02,,leak"], "labels.csv")
    status, out, err = command(*arguments.split())
    assert (status, out, len(err.splitlines())) == (2, "", 1)
    assert cause in err


def test_every_setting_has_a_flag(capsys):
    with pytest.raises(SystemExit):
        main(["replay", "--help"])
    text = capsys.readouterr().out
    assert [f.name for f in fields(Settings) if f"--{f.name.replace('_', '-')}" not in text] == []


def test_warnings_stay_out_of_the_json(command, write, room):
    outcome = command("signals", write([*room[:9], "1970-01-01T00:00,20,3,0,21"]), "--json")
    assert outcome.json["signals"][3] == {
        "name": "setpoint",
        "first": "2026-01-01T00:00:00+00:00",
        "last": "2026-01-01T00:35:00+00:00",
        "readings": 8,
        "gaps": 0,
        "min": 18,
        "median": 18,
        "max": 18,
    }
    assert outcome.err.startswith("building-anomaly: warning: ")


def test_a_name_cannot_send_escape_codes_to_the_terminal(command, write):
    out = command("signals", write(["time,a\x1b[2Jb", "2026-01-12,1"])).out
    assert "a [2Jb" in out


@pytest.mark.parametrize("terminal", [True, False])
def test_progress_shows_on_a_terminal_only(command, write, room, roles, monkeypatch, terminal):
    monkeypatch.setattr(console, "PATIENCE", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: terminal)
    err = command("replay", write(room[:900]), *roles).err
    assert ("\rreplaying [#" in err) == terminal


@pytest.mark.parametrize(
    ("error", "status", "message"),
    [
        (KeyboardInterrupt(), 130, ""),
        (MemoryError(), 1, "building-anomaly: error: there is not enough memory\n"),
        (OSError("the disk is full"), 1, "building-anomaly: error: the disk is full\n"),
    ],
)
def test_work_that_is_cut_short_leaves_no_traceback(
    command, write, room, roles, monkeypatch, error, status, message
):
    monkeypatch.setattr(replay, "replay", Mock(side_effect=error))
    assert command("replay", write(room[:9]), *roles) == (status, "", message)


def test_the_package_runs_as_a_module_and_passes_its_status_on(monkeypatch, capsys):
    monkeypatch.setattr(sys, "argv", ["building_anomaly", "signals", "absent.csv"])
    with pytest.raises(SystemExit, match="2"):
        runpy.run_module("building_anomaly", run_name="__main__")
    assert "cannot read absent.csv" in capsys.readouterr().err


def test_ctrl_c_while_numpy_loads_ends_quietly():
    script = """if True:
        import runpy, sys

        def interrupt(event, details):
            if event == "import" and details[0] == "numpy":
                raise KeyboardInterrupt

        sys.addaudithook(interrupt)
        runpy.run_module("building_anomaly", run_name="__main__")
    """
    done = subprocess.run([sys.executable, "-c", script], capture_output=True)
    assert (done.returncode, done.stderr) == (130, b"")


def test_a_flood_of_warnings_is_cut_short(command, write):
    names = [f"note{number}" for number in range(30)]
    outcome = command("signals", write([",".join(["time,a", *names]), "2026-01-12,1" + ",x" * 30]))
    assert outcome.err.splitlines()[20:] == ["building-anomaly: warning: and 10 more"]


def test_a_closed_pipe_ends_quietly(write, room):
    reader, writer = os.pipe()
    os.close(reader)
    done = subprocess.run([*COMMAND, "signals", write(room)], stdout=writer, stderr=subprocess.PIPE)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, b"")


def test_a_terminal_without_unicode_still_gets_the_tables(write, room, roles):
    done = subprocess.run(
        [*COMMAND, "replay", write(room[:600]), *roles],
        capture_output=True,
        env={**os.environ, "PYTHONIOENCODING": "ascii"},
    )
    assert done.returncode == 0
    assert b"2026-01-02" in done.stdout
