import numpy as np
import pytest
from building_anomaly.cli.commands import fit
from building_anomaly.mti import MTIModel

SIGNALS = ["--state", "room", "--outdoor", "outdoor", "--heating", "valve"]
EXACT = [*SIGNALS, "--rank", "3", "--no-nonnegative"]


def next_room(room, outdoor, valve):
    return room + 0.05 * (outdoor - room) + 0.04 * valve * (60 - room)


@pytest.fixture
def lines():
    """Ten days of a multilinear room, a row an hour."""
    random = np.random.default_rng(0)
    rows, room = ["time,room,outdoor,valve,flat,away"], 20.0
    for hour in range(240):
        outdoor, valve = 5 + 4 * np.sin(hour / 9) + random.normal(), random.random()
        time = np.datetime64("2026-01-01T00:00") + 60 * hour
        rows.append(f"{time},{room:.4f},{outdoor:.4f},{valve:.4f},7,{int(100 <= hour < 120)}")
        room = next_room(room, outdoor, valve)
    return rows


def test_the_table_shows_the_equation_and_each_influence(command, write, lines):
    outcome = command("fit", write(lines), *SIGNALS)
    assert outcome.status == 0
    assert "A step is 60 minutes" in outcome.out
    assert "room(k+1) = " in outcome.out
    assert outcome.out.count("±") == 3
    assert "over 239 steps, converged" in outcome.out


@pytest.mark.parametrize("unit", ["C", "F"])
def test_the_saved_model_works_in_the_files_units(command, write, lines, tmp_path, unit):
    path = tmp_path / "model.json"
    outcome = command("fit", write(lines), *EXACT, "--temperature-unit", unit, "--save", path)
    assert outcome.status == 0
    model = MTIModel.load(path)
    assert (model.names, model.sample_time) == (("room", "outdoor", "valve"), 3600)
    assert model.evaluate([20, 3, 0.7]) == pytest.approx([next_room(20, 3, 0.7)], abs=0.005)


def test_a_higher_rank_simulates_unseen_days_better(command, write, lines):
    low, high = (
        command("fit", write(lines), *flags, "--train-days", 6, "--json").json
        for flags in (SIGNALS, EXACT)
    )
    assert high["tested_from"] == "2026-01-07T00:00:00+00:00"
    assert high["states"]["room"]["samples"] == 143
    errors = [result["states"]["room"]["simulation_error"] for result in (high, low)]
    assert errors[0] < 0.01 < errors[1]


def test_gaps_and_excluded_hours_are_left_out(command, write, lines):
    time, _, *rest = lines[50].split(",")
    lines[50] = ",".join([time, "unavailable", *rest])
    result = command("fit", write(lines), *EXACT, "--exclude", "away", "--json").json
    assert result["states"]["room"]["samples"] == 239 - 2 - 21
    assert result["states"]["room"]["simulation_error"] < 0.01


def test_a_constant_input_is_dropped_with_a_warning(command, write, lines):
    outcome = command("fit", write(lines), *SIGNALS, "--input", "flat", "--json")
    assert outcome.json["dropped"] == {"flat": "constant"}
    assert "flat never changes" in outcome.err


def test_a_constant_state_is_not_determined(command, write, lines):
    assert "not determined" in command("fit", write(lines), "--state", "flat").out


def test_the_plot_shows_names_as_they_are(command, write, lines, tmp_path):
    pytest.importorskip("matplotlib")
    lines[0] = lines[0].replace("room", r"$\room$")
    path = tmp_path / "fit.svg"
    flags = ["--state", r"$\room$", "--train-days", 5, "--plot", path]
    assert command("fit", write(lines), *flags).status == 0
    texts = (r"$\room$", "measured", "simulated", "fitted on")
    assert all(text in path.read_text() for text in texts)


def test_plotting_without_matplotlib_says_what_to_install(command, write, lines, monkeypatch):
    monkeypatch.setattr(fit, "find_spec", lambda _: None)
    outcome = command("fit", write(lines), *SIGNALS, "--plot", "fit.png")
    assert outcome.status == 2
    assert "pip install matplotlib" in outcome.err


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--step-minutes", "7"], "multiple of 5"),
        (["--horizon-hours", "0"], "positive"),
        (["--train-days", "0.1"], "too little data: room has 2 steps"),
        (["--starts", "0"], "'starts'"),
        (["--plot", "fit.doc"], ".png"),
        (["--save", "no/such/folder.json"], "cannot write"),
        (["--save", "data.csv"], "would overwrite"),
        (["--time-column", "tine"], "no column 'tine'; nearest: 'time'"),
    ],
)
def test_bad_input_gets_one_line(command, write, lines, monkeypatch, tmp_path, flags, message):
    monkeypatch.chdir(tmp_path)
    outcome = command("fit", write(lines), *SIGNALS, *flags)
    assert (outcome.status, outcome.out, outcome.err.count("\n")) == (2, "", 1)
    assert message in outcome.err


def test_saving_never_overwrites_a_table_in_a_folder_of_readings(command, write, lines):
    path = write(lines)
    assert "would overwrite" in command("fit", path.parent, *SIGNALS, "--save", path).err
    assert path.read_text().splitlines() == lines


def test_a_horizon_beyond_the_readings_is_one_simulation(command, write, lines):
    result = command("fit", write(lines), *SIGNALS, "--horizon-hours", 1e308, "--json").json
    assert result["horizon_hours"] == 240


def test_readings_within_one_step_are_too_few(command, write, lines):
    assert "span less than 15 minutes" in command("fit", write(lines[:2]), *SIGNALS).err
