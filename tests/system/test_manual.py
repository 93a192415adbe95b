"""The manual's examples that start a Home Assistant: the rig's, and the demo."""

import os
import re
import signal
import subprocess
import sys
from datetime import UTC, datetime

import pytest

from rig.clock import MORNING
from rig.instance import ROOT, Instance, free_port
from rig.showcase import ALARM, DASHBOARD
from tests.manual import BLOCKS


@pytest.mark.parametrize("block", [b for b in BLOCKS if b.needs_home_assistant], ids=str)
def test_an_example_of_the_rig_runs(block, tmp_path):
    done = subprocess.run(
        [sys.executable, "-c", block.code],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stderr
    assert block.output in (None, done.stdout)


def test_the_demo_shows_an_alarm_and_stops_on_ctrl_c(tmp_path):
    port = free_port()
    command = [ROOT / "scripts" / "demo", "--folder", tmp_path, "--port", str(port)]
    command += ["--at", datetime.fromtimestamp(MORNING, UTC).isoformat()]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as demo:
        try:
            welcome = ""
            while "Ctrl+C" not in welcome and (line := demo.stdout.readline()):
                welcome += line
            instance = Instance(tmp_path, port=port)
            assert f"{instance.url}/{DASHBOARD}" in welcome
            assert re.search(rf"Password +{instance.accounts['admin'].password}", welcome)
            assert instance.admin.states()[ALARM]["attributes"]["kind"] == "open_window"
        finally:
            demo.send_signal(signal.SIGINT)
        assert "Stopped" in demo.stdout.read()
    assert demo.returncode == 0
    assert instance.problems() == []
