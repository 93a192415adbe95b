"""Export and import."""

import json

import pytest
from homeassistant.exceptions import HomeAssistantError

from tests.integration.home import CELSIUS, VALVE, day
from tests.integration.texts import refused

EMPTY = {"format": "building_anomaly_zone", "version": 1, "labels": [], "model": None}


@pytest.fixture
def media(home, tmp_path):
    (folder := tmp_path / "media").mkdir()
    home.hass.config.allowlist_external_dirs = {str(folder)}
    return folder


async def test_labels_come_back_from_a_file(young, media):
    await young.call("label", start=day(0), label="=1+1 Tür")
    before, path = await young.labels(), str(media / "office.json")
    await young.call("export_zone", path=path)
    await young.call("label", start=day(0), label="normal", overwrite=True)

    with refused("overlaps the label “normal”"):
        await young.call("import_zone", path=path)
    await young.call("import_zone", path=path, overwrite=True)
    await young.call("import_zone", path=path)
    assert await young.labels() == before


async def test_a_new_zone_starts_warm_from_a_similar_zone_s_model(office):
    await office.call("label", start=day(1), label="normal")
    exported = await office.call("export_zone", response=True)
    office.hass.states.async_set("sensor.twin", "20", CELSIUS)
    office.add_zone("Twin", {"temperature": "sensor.twin", "signals": {"heating": VALVE}})
    await office.settle()
    await office.live(minutes=10)
    assert office.state("sensor.twin_status") == "learning"

    await office.call("import_zone", zone="twin", data=exported, labels=False)
    await office.reload()
    await office.live(minutes=10)
    assert office.state("sensor.twin_status") != "learning"
    assert await office.labels("twin") == {}


async def test_files_outside_the_allowed_folders_are_neither_read_nor_written(young, media):
    outside = media.parent / "outside.json"
    outside.write_text(json.dumps(EMPTY))
    (media / "link.json").symlink_to(outside)

    for path in (outside, media / ".." / "outside.json", media / "link.json", "relative.json"):
        for action in ("export_zone", "import_zone"):
            with refused("outside the allowed folders"):
                await young.call(action, path=str(path))
    assert json.loads(outside.read_text()) == EMPTY


async def test_bad_exports_and_imports_are_refused_by_their_cause(young, media):
    (media / "text.json").write_text("start,end,label")
    (media / "huge.json").write_bytes(b" " * 5_000_001)
    (media / "folder.json").mkdir()
    label = {"start": day(0), "end": day(1), "label": "normal"}
    for data, message in [
        ({}, "either a path or the data"),
        ({"path": str(media / "film.mp4")}, "must end in .json"),
        ({"path": str(media / "none.json")}, "There is no file"),
        ({"path": str(media / "text.json")}, "not an export of a zone"),
        ({"path": str(media / "huge.json")}, "larger than 5 MB"),
        ({"data": {"labels": []}}, "not an export of a zone"),
        ({"data": EMPTY | {"version": 2}}, "newer version"),
        ({"data": EMPTY | {"labels": [label | {"end": "soon"}]}}, "'soon' is not a date"),
        ({"data": EMPTY, "labels": False}, "has no model"),
        ({"data": EMPTY | {"labels": [label], "model": {"a": 1}}}, "model does not fit"),
    ]:
        with refused(message):
            await young.call("import_zone", **data)
    with refused("Give a path"):
        await young.call("export_zone")
    with refused("Is a directory", HomeAssistantError):
        await young.call("export_zone", path=str(media / "folder.json"))

    assert await young.labels() == {}
    assert young.state("sensor.office_status") == "learning"
