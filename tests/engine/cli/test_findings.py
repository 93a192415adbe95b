from building_anomaly.cli.console import Console
from building_anomaly.cli.findings import show_alarms


def test_a_corrected_alarm_shows_both_diagnoses(capsys):
    alarm = {"start": "2026-01-12T08:10:00+01:00", "end": None, "signal": "room"}
    alarm |= {"kind": "unusual", "reason": "Cold"}
    alarm |= {"corrected_kind": "no_output", "corrected_reason": "No heat"}
    show_alarms([alarm], Console())
    assert [line.split() for line in capsys.readouterr().out.splitlines()[-2:]] == [
        ["2026-01-12", "08:10", "still", "on", "unusual", "room", "Cold"],
        ["later:", "no_output", "No", "heat"],
    ]
