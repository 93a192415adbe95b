"""The rules of Home Assistant's quality scale that a test can hold us to."""

import json
from importlib import import_module
from pathlib import Path

import homeassistant
from homeassistant.helpers import entity_registry as er
from homeassistant.util.yaml import load_yaml

from custom_components.building_anomaly import PLATFORMS
from tests.integration.test_all_sensors import watch
from tests.integration.texts import ENGLISH, FOLDER


def test_every_rule_of_this_home_assistant_is_recorded_and_any_that_is_not_met_says_why():
    platinum = Path(homeassistant.__file__).parent / "components" / "peblar" / "quality_scale.yaml"
    ours = load_yaml(FOLDER / "quality_scale.yaml")["rules"]
    assert load_yaml(platinum)["rules"].keys() <= ours.keys()
    assert all(rule == "done" or rule["comment"] for rule in ours.values())


def test_every_platform_says_how_many_updates_may_run_at_once():
    modules = (import_module(f"custom_components.building_anomaly.{name}") for name in PLATFORMS)
    assert {module.PARALLEL_UPDATES for module in modules} == {0}


async def test_every_entity_has_a_translated_name_and_an_icon_or_a_device_class(young):
    await watch(young)
    icons = json.loads((FOLDER / "icons.json").read_text("utf-8"))["entity"]
    entries = er.async_entries_for_config_entry(er.async_get(young.hass), young.entry.entry_id)

    assert {entry.domain for entry in entries} == set(PLATFORMS)
    for entry in entries:
        assert entry.has_entity_name
        assert ENGLISH["entity"][entry.domain][entry.translation_key]["name"]
        assert entry.original_device_class or icons[entry.domain][entry.translation_key]
