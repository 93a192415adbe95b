"""What the library and the command promise, against the snapshots in `surface/`.

See `tests/surface.py` for how to record an addition.
"""

import ast
import inspect
import json
import os
import re
import subprocess
import sys
from enum import Enum
from pathlib import Path
from types import SimpleNamespace
from typing import Literal, get_args, get_origin, get_type_hints
from unittest.mock import Mock

import building_anomaly
import numpy as np
import pytest
from building_anomaly import mti
from building_anomaly.all_sensors.sensor import Condition
from building_anomaly.cli import main
from building_anomaly.cli.commands import build_parser, fit, signals
from building_anomaly.comparison.results import Cause, Readiness

from tests.engine import recordings
from tests.engine.monitoring.live.rooms import Room
from tests.engine.recordings import LABELS, ROLES, save
from tests.surface import (
    SWITCH,
    BrokenPromiseError,
    UnrecordedPromiseError,
    assert_surface,
    json_fields,
)

SNAPSHOTS = Path(__file__).with_name("surface")
PROTOCOLS = {"__call__", "__getitem__", "__iter__", "__len__"}
NOT_CONSTRUCTED = {"MTIModel", "Fit", "TensorFit", "WindowFits"}  # by users, so they may grow
# Passed from one monitor to another and never looked into, or else promised by the toolbox.
OPAQUE = {"building_anomaly": {"Account", "Ruling", "CPNModel"}}
# Filled only for some diagnoses, which no simple recording keeps provoking.
PINNED_BY_NAME = (
    "corrected_kind",
    "corrected_reason",
    "part_of",
    "advice",
    "lost_heating_hours",
    "lost_kwh",
    "situation",
    "problem_since",
    "problem_kind",
)


def is_ours(thing):
    return inspect.isclass(thing) and thing.__module__.startswith("building_anomaly")


def hints_of(thing):
    # The alias of a sparse matrix is a string, whose names other modules lack.
    return get_type_hints(thing, localns={"csr_array": tuple, "np": np})


class Library:
    """The promises of some exported names, and of every class of ours that they lead to."""

    def __init__(self, module):
        self.lines, self._seen = set(), set()
        self._opaque = OPAQUE.get(module.__name__, ())
        for name in module.__all__:
            thing = getattr(module, name)
            self.lines.add(f"{name} is in {module.__name__}.__all__")
            if inspect.isclass(thing):
                self._class(thing)
                if "__init__" in self._members(thing) and name not in NOT_CONSTRUCTED:
                    self._call(name, thing.__init__)
            else:
                self._call(name, thing)

    def _class(self, cls):
        if cls in self._seen or cls.__name__ in self._opaque:
            return
        self._seen.add(cls)
        name = cls.__name__
        self.lines.update(
            f"{name} is a {base.__name__}"
            for base in cls.__mro__[1:]
            if base in (str, tuple, ValueError) or base.__name__ in mti.__all__
        )
        if issubclass(cls, Enum):
            self.lines.update(f"{name}.{member.name} = {member.value!r}" for member in cls)
            return
        if issubclass(cls, tuple):
            self.lines.add(f"{name} unpacks to {', '.join(cls._fields)}")
        hints = hints_of(cls)
        for member, value in self._members(cls).items():
            if member.startswith("_") and member not in PROTOCOLS:
                continue
            function = getattr(value, "fget", None) or getattr(value, "func", None)
            if function or not inspect.isroutine(value) or member in hints:
                self.lines.add(f"{name}.{member} can be read")
                hint = hints_of(function).get("return") if function else hints.get(member)
                self._type(f"{name}.{member} holds", hint)
            else:
                self._call(f"{name}.{member}", getattr(cls, member))

    def _members(self, cls):
        """Return what our classes define, including what their methods set on `self`."""
        members = {}
        for base in filter(is_ours, reversed(cls.__mro__)):
            members |= {
                node.attr: None
                for node in ast.walk(ast.parse(inspect.getsource(base)))
                if isinstance(node, ast.Attribute)
                and isinstance(node.ctx, ast.Store)
                and getattr(node.value, "id", None) == "self"
            }
            members |= dict.fromkeys(inspect.get_annotations(base)) | vars(base)
        return {} if issubclass(cls, Enum) else members

    def _call(self, name, function):
        parameters = [
            p for p in inspect.signature(function).parameters.values() if p.name != "self"
        ]
        required = [p.name for p in parameters if p.default is p.empty]
        self.lines.add(f"{name}() requires {', '.join(required) or 'nothing'}")
        hints = hints_of(function)
        for position, parameter in enumerate(parameters):
            where = "" if parameter.kind is parameter.KEYWORD_ONLY else f" at position {position}"
            self.lines.add(f"{name}({parameter.name}) is {parameter.kind.description}{where}")
            if parameter.default is not parameter.empty:
                self.lines.add(f"{name}({parameter.name}) defaults to {parameter.default!r}")
            self._type(f"{name}({parameter.name}) takes", hints.get(parameter.name))
        self._type(f"{name}() gives", hints.get("return"))

    def _type(self, phrase, hint):
        """Note the literal values and the classes of ours in an annotation."""
        if get_origin(hint) is Literal:
            self.lines.update(f"{phrase} {value!r}" for value in get_args(hint))
        elif is_ours(hint):
            self.lines.add(f"{phrase} {hint.__name__}")
            self._class(hint)
        else:
            for part in hint if isinstance(hint, list) else get_args(hint):
                self._type(phrase, part)


def flags(parser, name):
    required = [(a.option_strings or [a.metavar])[0] for a in parser._actions if a.required]
    yield f"{name} requires {', '.join(required)}"
    for action in parser._actions:
        if action.nargs == "A...":
            for command, subparser in action.choices.items():
                yield from flags(subparser, command)
            continue
        kind = action.type.__name__ if action.type in (int, float, Path) else "text"
        takes = {0: "no value", None: f"one {kind}", "+": f"one or more of {kind}"}[action.nargs]
        for flag in action.option_strings or [action.metavar]:
            yield f"{name} {flag} takes {takes}"
            yield from (f"{name} {flag} accepts {choice}" for choice in action.choices or ())
            if action.default not in (None, "==SUPPRESS==") and not flag.startswith("--no-"):
                yield f"{name} {flag} defaults to {action.default!r}"


def fields(name, results, signals=()):
    """Return the typed paths in a command's results, none of which may be always null or empty."""
    found = {line for result in results for line in json_fields(result, name)}
    if signals:
        found = {re.sub(rf"\.({'|'.join(signals)})\b", ".SIGNAL", line) for line in found}
    lines = set()
    for path, kind in (line.split(": ") for line in found):
        if path.endswith(PINNED_BY_NAME):
            lines.add(f"{path}: present")
        elif kind != "null":
            lines.add(f"{path}: {kind}")
    for path, kind in (line.split(": ") for line in found):
        start = path + {"list": "[]", "object": "."}.get(kind, ":")
        assert any(line.startswith(start) for line in lines), f"no run shows what {path} holds"
    return lines


@pytest.fixture
def run(capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(command, lines, *arguments):
        assert main([command, str(save(tmp_path / "data.csv", lines)), *arguments, "--json"]) == 0
        return json.loads(capsys.readouterr().out)

    return run


@pytest.mark.parametrize("module", [building_anomaly, mti], ids=["library", "toolbox"])
def test_python_names_keep_their_members_and_arguments(module, request):
    assert_surface(SNAPSHOTS / f"{request.node.callspec.id}.txt", Library(module).lines)


def test_commands_keep_their_flags():
    plots = [f"fit --plot accepts FILE{ending}" for ending in fit.PLOT_FORMATS]
    assert_surface(SNAPSHOTS / "flags.txt", [*flags(build_parser(), "building-anomaly"), *plots])


@pytest.mark.parametrize("command", ["replay", "classify"])
def test_an_analysis_keeps_its_fields(run, tmp_path, command):
    lines = [f"{line},{1 if row else 'fan'}" for row, line in enumerate(recordings.heated_room())]
    arguments = [*ROLES, "--input", "fan", "--labels", str(save(tmp_path / "labels.csv", LABELS))]
    results = [run(command, lines, *arguments, "--detector", name) for name in ("auto", "cpn")]
    results.append(run(command, lines[:600], *ROLES))
    found = fields(command, results, lines[0].split(",")[1:])
    assert_surface(SNAPSHOTS / f"{command}.txt", found)


def test_a_building_keeps_its_fields(run, tmp_path):
    (path := tmp_path / "house.json").write_text(json.dumps(recordings.TWO_ROOMS))
    result = run("replay", recordings.two_rooms(), "--building", str(path))
    for zone in result["zones"]:
        zone["windows"] = [{"start": window["start"]} for window in zone["windows"]]  # as in replay
    assert_surface(SNAPSHOTS / "building.txt", fields("replay --building", [result]))


def test_sight_contacts_and_cases_keep_their_fields(run, tmp_path, capsys):
    header, *rows = recordings.heated_room(11)
    opened = 10 * recordings.STEPS_A_DAY + 86
    lines = [f"{header},window", *(f"{row},{int(n > opened)}" for n, row in enumerate(rows))]
    result = run("replay", lines, *ROLES, "--contact", "window", "--sight")
    room = Room(days=8)
    room.offset[room.span(7, 8, 12)] = 3
    monitor = room.run().watch()
    (path := tmp_path / "case.json").write_bytes(monitor.case(monitor.incidents[0].id))
    assert main(["replay", str(path), "--json"]) == 0
    found = {key: result[key] for key in ("sight", "contacts")}
    found["case"] = json.loads(capsys.readouterr().out)["case"]
    assert_surface(SNAPSHOTS / "evidence.txt", fields("replay", [found]))


def test_compare_keeps_its_fields(run):
    arguments = "--meter {room}_water --meter {room}_heat --meter plant"
    arguments += " --outdoor outdoor --floor flat1=first"
    results = [run("compare", recordings.meters(days=140, warming=24), *arguments.split())]
    header, *rows = (line.split(",") for line in recordings.thermometers())
    warm = [",".join([time, str(float(first) + 15), *rest]) for time, first, *rest in rows]
    arguments = "--state {room}_temperature --outdoor outdoor_temperature --temperature-unit F"
    results.append(run("compare", [",".join(header), *warm], *arguments.split()))
    values = [f"compare.status may be {status}" for status in Readiness]
    values += [f"compare.days[].findings[].cause may be {cause}" for cause in Cause]
    assert_surface(SNAPSHOTS / "compare.txt", [*fields("compare", results), *values])


def test_fit_keeps_its_fields_and_those_of_its_saved_model(run, tmp_path):
    lines = [f"{line},{1 if row else 'fan'}" for row, line in enumerate(recordings.heated_room())]
    result = run("fit", lines[:900], *ROLES, "--input=fan", "--train-days=2", "--save=model.json")
    saved = json.loads((tmp_path / "model.json").read_text())
    found = fields("fit", [result], lines[0].split(",")[1:]) | fields("fit --save", [saved])
    assert_surface(SNAPSHOTS / "fit.txt", found)


def test_scan_keeps_its_fields(run):
    lines = recordings.district()
    thawed = [f"2026-01-{int(line[8:10]) + 12}{line[10:]}" for line in lines[1:600]]
    results = [run("scan", lines + thawed)]
    values = [f"scan.sensors[].status may be {condition}" for condition in Condition]
    assert_surface(SNAPSHOTS / "scan.txt", [*fields("scan", results), *values])


def test_signals_keeps_its_fields(run):
    result = run("signals", recordings.heated_room()[:9])
    assert_surface(SNAPSHOTS / "signals.txt", fields("signals", [result]))


def test_exit_statuses_keep_their_meaning(tmp_path, monkeypatch):
    arguments = ["signals", str(save(tmp_path / "data.csv", recordings.heated_room()[:9]))]
    statuses = {"it ran": main(arguments), "bad input": main([*arguments, "--unknown"])}
    for error in (KeyboardInterrupt, MemoryError, OSError):
        monkeypatch.setattr(signals, "run", Mock(side_effect=error))
        statuses[error.__name__] = main(arguments)
    reader, writer = os.pipe()
    os.close(reader)
    with os.fdopen(writer, "wb") as pipe:
        command = [sys.executable, "-m", "building_anomaly", *arguments]
        statuses["a closed pipe"] = subprocess.run(command, stdout=pipe).returncode
    assert_surface(SNAPSHOTS / "exit.txt", [f"{why}: {code}" for why, code in statuses.items()])


@pytest.mark.parametrize(
    ("changed", "outcome"),
    [
        pytest.param(lambda a: 0, BrokenPromiseError, id="removed"),
        pytest.param(lambda a, c=1: 0, BrokenPromiseError, id="renamed"),
        pytest.param(lambda a, b=2: 0, BrokenPromiseError, id="another default"),
        pytest.param(lambda a, c=0, b=1: 0, BrokenPromiseError, id="moved"),
        pytest.param(lambda a, *, b=1: 0, BrokenPromiseError, id="keyword only"),
        pytest.param(lambda a, b=1, *, c: 0, BrokenPromiseError, id="newly required"),
        pytest.param(lambda a, b=1, c=0: 0, UnrecordedPromiseError, id="added"),
    ],
)
def test_a_changed_argument_is_told_from_an_added_one(tmp_path, monkeypatch, changed, outcome):
    def lines(function):
        return Library(SimpleNamespace(__name__="module", __all__=["f"], f=function)).lines

    monkeypatch.delenv(SWITCH, raising=False)
    snapshot = save(tmp_path / "module.txt", lines(lambda a, b=1: 0))
    with pytest.raises(outcome):
        assert_surface(snapshot, lines(changed))
