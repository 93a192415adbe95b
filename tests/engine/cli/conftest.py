import json
from typing import NamedTuple

import pytest
from building_anomaly.cli import main

from tests.engine.recordings import ROLES, heated_room, save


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
    return lambda lines, name="data.csv": save(tmp_path / name, lines)


@pytest.fixture
def room():
    return heated_room()


@pytest.fixture
def roles():
    return ROLES
