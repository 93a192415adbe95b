"""Every example, link and script that the manual names.

Examples that start a Home Assistant are run by `tests/system/test_manual.py`.
"""

import json
import os
import re
import shlex
import tomllib
from contextlib import ExitStack

import pytest
from building_anomaly.cli import main
from building_anomaly.cli.commands import build_parser
from building_anomaly.files import ReadOptions, read_labels

from tests.engine import recordings
from tests.engine.recordings import save
from tests.manual import BLOCKS, FENCE, PAGES, ROOT
from tests.surface import json_fields

# YAML is run by the integration's tests.
LANGUAGES = {"python", "sh", "json", "csv", "text", "yaml"}


each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)


def each_block(wanted):
    blocks = [block for block in BLOCKS if wanted(block)]
    assert blocks
    return pytest.mark.parametrize("block", blocks, ids=str)


def prose(page):
    return FENCE.sub("", page.read_text("utf-8"))


def anchors(page):
    """Return the ids that GitHub gives the headings."""
    titles = re.findall(r"(?m)^#+ (.*)", re.sub(r"\[(.*?)\]\(.*?\)", r"\1", prose(page)))
    return {re.sub(r"[^\w\- ]", "", title.lower()).replace(" ", "-") for title in titles}


def write_history(path):
    room = recordings.heated_room()
    rows = (line.split(",") for line in room[1:])
    outdoor = [f"sensor.outdoor_temperature,{row[2]},{row[0]}:00.000Z,,," for row in rows]
    save(path, recordings.thermostat(room) + outdoor)


def write_workbook(path):
    book = pytest.importorskip("openpyxl").Workbook()
    book.active.append(["Time", "Office", "Outside"])
    for time, room, outdoor, *_ in (line.split(",") for line in recordings.heated_room()[1::3]):
        book.active.append([time, float(room), float(outdoor)])
    book.save(path)


def write_flat(path):
    header, *rows = (line.split(",") for line in recordings.thermometers())
    for column, name in enumerate(header[1:], 1):
        name = name.replace("outdoor_temperature", "outside").replace("_t", "_T")
        save(path / f"{name}.csv", [f"{row[0]},{(float(row[column]) - 32) / 1.8}" for row in rows])
        if name != "outside":
            save(path / f"room{column - 1}_Setpoint.csv", [f"{rows[0][0]},20", f"{rows[9][0]},21"])


def with_outside(lines):
    return [lines[0].replace("outdoor", "outside"), *lines[1:]]


# The files that the examples may name.
FILES = {
    "history.csv": write_history,
    "room.csv": lambda path: save(path, with_outside(recordings.heated_room(days=24))),
    "rooms.xlsx": write_workbook,
    "labels.csv": lambda path: save(path, recordings.LABELS),
    "district/": lambda path: save(
        path / "school.csv", (line.rsplit(",", 2)[0] for line in recordings.district())
    ),
    "flat/": write_flat,
    "meters.csv": lambda path: save(path, with_outside(recordings.meters())),
}


def runs_the_command(block):
    return any(words[0] == "building-anomaly" for words in block.commands)


def test_every_block_says_its_language():
    assert [str(block) for block in BLOCKS if block.language not in LANGUAGES] == []


@each_block(lambda block: block.language == "python" and not block.needs_home_assistant)
def test_python_runs_and_prints_what_is_shown(block, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    for earlier in BLOCKS[: BLOCKS.index(block) + 1]:
        if (earlier.page, earlier.language) == (block.page, "python"):
            capsys.readouterr()
            exec(earlier.code, names)
    assert block.output is None or capsys.readouterr().out == block.output


@each_block(runs_the_command)
def test_commands_run_and_print_what_is_shown(block, capsys, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("OMP_NUM_THREADS", "1")
    for name in FILES.keys() & {word for words in block.commands for word in words}:
        FILES[name](tmp_path / name)
    printed = ""
    for program, *arguments in block.commands:
        if program != "building-anomaly":
            continue
        with ExitStack() as stack:
            if "--plot" in arguments:
                pytest.importorskip("matplotlib")
            if "--dask" in arguments:
                cluster = pytest.importorskip("distributed").LocalCluster(
                    n_workers=1,
                    processes=False,
                    protocol="tcp://",
                    host="127.0.0.1",
                    dashboard_address=None,
                    scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},
                )
                address = stack.enter_context(cluster).scheduler_address
                arguments[arguments.index("--dask") + 1] = address
            status = main(arguments)
        out, err = capsys.readouterr()
        assert (status, err) == (0, ""), shlex.join(arguments)
        assert json.loads(out) if "--json" in arguments else out
        printed += out
    assert block.output is None or printed == block.output


@each_block(lambda block: block.language == "json")
def test_json_uses_only_promised_fields(block):
    snapshots = (path.read_text("utf-8") for path in ROOT.glob("tests/*/surface/*.txt"))
    promised = {line.partition(": ")[0] for text in snapshots for line in text.splitlines()}
    used = {line.partition(": ")[0] for line in json_fields(json.loads(block.code), "")}
    missing = (sorted(p for p in used if root + p not in promised) for root in promised)
    assert min(missing, key=len) == []


@each_block(lambda block: block.language == "csv")
def test_a_table_is_read_without_a_warning(block, tmp_path):
    path = save(tmp_path / "labels.csv", lines := block.code.splitlines())
    assert len(read_labels(path, ReadOptions(warn=pytest.fail))) == len(lines) - 1


@each_page
def test_links_and_images_lead_somewhere(page):
    def resolves(link):
        name, _, anchor = link.partition("#")
        target = page.parent / name if name else page
        return target.exists() and (not anchor or anchor in anchors(target))

    text = re.sub(r"`[^`\n]*`", "", prose(page))
    links = re.findall(r'(?:\]\(|(?:src|href)="|^\[.*\]: )([^\s")]+)', text, re.M)
    assert [link for link in links if "://" not in link and not resolves(link)] == []


def test_every_page_and_image_is_linked_to():
    linked = {
        (page.parent / name).resolve()
        for page in PAGES
        for name in re.findall(r'(?:\]\(|src=")([^\s")#]+)', prose(page))
    }
    assert [p.name for p in (ROOT / "docs").rglob("*.*") if p.resolve() not in linked] == []


@each_page
def test_scripts_benchmarks_and_extras_that_are_named_exist(page):
    text = page.read_text("utf-8")
    for name in re.findall(r"(?<![\w/])(?:scripts|\.ci)/[\w/.-]*\w", text):
        assert (ROOT / name).exists(), name
        assert name.count("/") > 1 or os.access(ROOT / name, os.X_OK), name
    modules = [f"benchmarks.{name}" for name in re.findall(r"scripts/benchmark ([a-z_]+)", text)]
    for module in modules + re.findall(r"python -m ((?:training|benchmarks|rig)\.[\w.]+)", text):
        assert (ROOT / f"{module.replace('.', '/')}.py").exists(), module
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]
    for extra in re.findall(r"pip install .?\.\[(\w+)\]", text):
        assert extra in project["optional-dependencies"]


def test_every_flag_is_documented():
    text = "".join(page.read_text("utf-8") for page in PAGES)
    (commands,) = build_parser()._subparsers._group_actions
    flags = {flag for parser in commands.choices.values() for flag in parser._option_string_actions}
    assert flags - set(re.findall(r"--[\w-]+", text)) == {"-h"}
