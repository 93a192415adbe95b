import json
from typing import NamedTuple

import numpy as np
import pytest
from building_anomaly.cli import main

STEPS_A_DAY = 288


class Outcome(NamedTuple):
    status: int
    out: str
    err: str

    @property
    def json(self):
        assert self.status == 0, self.err
        return json.loads(self.out)


@pytest.fixture
def command(capsys):
    def run(*arguments):
        status = main([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return run


@pytest.fixture
def write(tmp_path):
    def write(lines, name="data.csv"):
        path = tmp_path / name
        path.write_text("".join(f"{line}\n" for line in lines), encoding="utf-8")
        return path

    return write


@pytest.fixture(scope="session")
def room():
    """Two weeks of a heated room, five minutes a row. It loses heat fast on 11 and 13 January."""
    rng = np.random.default_rng(0)
    lines, inside, valve = ["time,room,outdoor,valve,setpoint"], 20.0, 0
    for step in range(14 * STEPS_A_DAY):
        day, phase = divmod(step / STEPS_A_DAY, 1)
        outdoor = 3 - 4 * np.cos(2 * np.pi * phase) + 2 * np.sin(step / 400)
        setpoint = 21 if 0.25 < phase < 0.9 else 18
        valve = int(inside < setpoint + (0.3 if valve else -0.3))
        time = np.datetime64("2026-01-01T00:00") + 5 * step
        lines.append(f"{time},{inside + rng.normal(0, 0.02):.2f},{outdoor:.1f},{valve},{setpoint}")
        loss = 0.02 if day in (10, 12) and phase > 0.3 else 0.004
        inside += loss * (outdoor - inside) + 0.16 * valve
    return lines


@pytest.fixture
def roles():
    return [
        "--state",
        "room",
        "--outdoor",
        "outdoor",
        "--heating",
        "valve",
        "--setpoint",
        "setpoint",
    ]
