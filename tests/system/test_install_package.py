"""The package, installed by pip into a new environment of the oldest Python that it supports."""

import csv
import json
import sys
from datetime import UTC, datetime

import pytest

from rig.house import DAY, HOUR, Fault, Scenario, simulate
from tests.packaging.repository import MANIFEST, ROOT, Repository, read_json, run

START = datetime(2026, 1, 5, tzinfo=UTC).timestamp()
OPENED = START + 13 * DAY + 9 * HOUR
COLUMNS = {
    "state": "sensor.office_temperature",
    "heating": "sensor.office_valve_position",
    "setpoint": "climate.office:temperature",
    "outdoor": "sensor.outdoor_temperature",
}


@pytest.fixture(scope="module")
def recording(tmp_path_factory):
    """Two weeks of the simulated office, whose window is open for two hours of the last day."""
    window = Fault("office", "open_window", OPENED, OPENED + 2 * HOUR)
    house = simulate(Scenario(START, [window]), START + 14 * DAY)
    times = (datetime.fromtimestamp(time, UTC).isoformat() for time in house.times)
    path = tmp_path_factory.mktemp("data") / "office.csv"
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["time", *COLUMNS])
        writer.writerows(zip(times, *(house.columns[c] for c in COLUMNS.values()), strict=True))
    return path


@pytest.fixture(scope="module", params=["wheel", "wheel from the sdist", "git URL"])
def source(request, tmp_path_factory):
    repository = Repository(tmp_path_factory.mktemp("repository"))
    if request.param == "git URL":
        return f"git+{repository.folder.as_uri()}"
    flags = ["--wheel"] if request.param == "wheel" else []
    (wheel,) = repository.build(tmp_path_factory.mktemp("dist"), *flags).glob("*.whl")
    return wheel


@pytest.fixture(scope="module")
def programs(source, tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    run(sys.executable, "-m", "uv", "venv", "--seed", "--no-project", "--python=3.11", folder)
    run(folder / "bin" / "pip", "install", "--no-compile", source, cwd=folder)
    return folder / "bin"


def replay(programs, recording, *flags):
    roles = (f"--{role}={role}" for role in COLUMNS)
    command = (programs / "building-anomaly", "replay", recording, *roles, *flags, "--json")
    return json.loads(run(*command, cwd=recording.parent).stdout)


def test_it_brings_only_numpy_and_scipy(programs):
    listed = json.loads(run(programs / "pip", "list", "--format=json", cwd=programs).stdout)

    installers = {"packaging", "pip", "setuptools", "wheel"}
    assert {p["name"] for p in listed} - installers == {"building-anomaly", "numpy", "scipy"}


def test_command_knows_its_version(programs):
    printed = run(programs / "building-anomaly", "--version").stdout

    assert printed.split() == ["building-anomaly", read_json(ROOT / MANIFEST)["version"]]


def test_replay_finds_the_open_window(programs, recording):
    (alarm,) = replay(programs, recording)["alarms"]

    assert alarm["kind"] == "open_window"
    assert 0 < datetime.fromisoformat(alarm["start"]).timestamp() - OPENED < HOUR / 2


def test_fingerprint_detector_finds_its_weights_and_judges_days(programs, recording):
    windows = replay(programs, recording, "--detector", "fingerprint")["windows"]

    assert len({window["score"] for window in windows} - {None}) > 1
