import socket
import sys

import pytest
from building_anomaly.cli.commands import scan

from tests.engine import recordings


@pytest.fixture
def district(write):
    return write(recordings.district())


def test_every_numeric_column_is_scanned_and_only_the_faulty_one_alarms(command, district):
    hall, co2, meter = command("scan", district, "--json").json["sensors"]
    (alarm,) = hall["alarms"]
    assert (hall["status"], alarm["kind"], alarm["end"]) == ("anomalous", "sensor_stuck", None)
    assert alarm["start"].startswith("2026-01-11")
    assert alarm["reason"].endswith("reads 68.0 °F")
    assert [(s["status"], s["alarms"], s["counter"]) for s in (co2, meter)] == [
        ("normal", [], False),
        ("normal", [], True),
    ]


def test_the_tables_count_the_sensors_and_word_the_alarms(command, district):
    out = command("scan", district, "--language", "de", "--learn-days", 9).out
    assert "Sensors at the end: 2 normal, 1 anomalous" in out
    assert "still on" in out
    assert "kaum bewegt" in out


def test_a_unit_is_given_as_for_the_other_commands(command, write, room):
    flags = ["--temperature-unit", "°f", "--unit", "valve=%", "--json"]
    sensors = command("scan", write(["time,temp,outdoor,valve,setpoint", *room[1:9]]), *flags).json
    assert [sensor["unit"] for sensor in sensors["sensors"]] == ["°F", "", "%", ""]


def test_days_that_are_only_learned_from_raise_no_alarm(command, district):
    sensors = command("scan", district, "--json", "--learn-days", 30).json["sensors"]
    assert [sensor["alarms"] for sensor in sensors] == [[], [], []]


def test_local_processes_give_the_same_result(command, district, monkeypatch):
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    expected = command("scan", district, "--json").json
    assert command("scan", district, "--json", "--jobs", 2).json == expected


def test_a_dask_cluster_gives_the_same_result(command, district):
    distributed = pytest.importorskip("distributed")
    expected = command("scan", district, "--json").json
    with distributed.LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        host="127.0.0.1",
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
    ) as cluster:
        result = command("scan", district, "--json", "--dask", cluster.scheduler_address)
        assert cluster.scheduler.n_tasks == 3
    assert result.json == expected


def test_a_scheduler_that_does_not_answer_is_named(command, district, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(scan, "CONNECT_SECONDS", 0.2)
    with socket.socket() as unanswered:
        unanswered.bind(("127.0.0.1", 0))
        result = command("scan", district, "--dask", f"127.0.0.1:{unanswered.getsockname()[1]}")
    assert result.status == 2
    assert "no Dask scheduler answers" in result.err


def test_dask_without_its_extra_says_what_to_install(command, district, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    result = command("scan", district, "--dask", "unused")
    assert result.status == 2
    assert ".[dask]" in result.err


def test_less_than_a_week_is_said_to_be_too_little(command, write, room):
    result = command("scan", write(room[:900]), "--json")
    assert {sensor["status"] for sensor in result.json["sensors"]} == {"learning"}
    assert "takes a week" in result.err


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--jobs", "0"], "--jobs"),
        (["--jobs", "2", "--dask", "unused"], "not allowed with"),
        (["--learn-days", "nan"], "--learn-days"),
        (["--fault-share", "2"], "share of faults"),
        (["--sensitivity", "0"], "sensitivity"),
        (["--counter", "metre"], "'meter'"),
    ],
)
def test_bad_flags_are_refused_in_one_line(command, district, flags, cause):
    result = command("scan", district, *flags)
    assert (result.status, result.err.count("\n")) == (2, 1)
    assert cause in result.err
