"""The manual's YAML examples, run by Home Assistant."""

import re
from pathlib import Path

import pytest
from homeassistant.components import persistent_notification
from homeassistant.core import Context
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.script import Script
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml

from tests.integration.home import CELSIUS, VALVE

ROOT = Path(__file__).parents[2]
EXAMPLES = {
    path.name: [parse_yaml(block) for block in blocks]
    for path in [ROOT / "README.md", *ROOT.glob("docs/*/*.md")]
    if (blocks := re.findall(r"```yaml\n(.*?)```", path.read_text("utf-8"), re.S))
}


@pytest.fixture
def notifications(hass):
    received = {}
    persistent_notification.async_register_callback(hass, lambda _, new: received.update(new))
    return received


async def perform(home, actions):
    script = Script(home.hass, cv.SCRIPT_SCHEMA(actions), "example", "test")
    await script.async_run(context=Context())
    await home.settle()


def test_every_example_is_run():
    counts = {page: len(blocks) for page, blocks in EXAMPLES.items()}
    # The browser tests run the card's.
    assert counts == {"automations.md": 1, "labelling.md": 1, "storage.md": 1, "panel.md": 1}


async def test_the_automation_tells_of_an_open_window(office, notifications):
    assert await async_setup_component(office.hass, "persistent_notification", {})
    config = {"automation": {"alias": "Test", **EXAMPLES["automations.md"][0]}}
    assert await async_setup_component(office.hass, "automation", config)
    office.open_window(office.now, minutes=120)
    await office.live(minutes=60, tick=600)

    (told,) = notifications.values()
    assert told["title"] == "Office"
    assert "as if a window were open" in told["message"]


async def test_the_action_labels_a_morning(office):
    await perform(office, EXAMPLES["labelling.md"][0])
    assert await office.labels() == {"2026-01-12T08:00": "Balcony door ajar"}


async def test_a_new_room_starts_from_a_similar_one(office):
    office.hass.states.async_set("sensor.study", "20", CELSIUS)
    office.add_zone("Study", {"temperature": "sensor.study", "signals": {"heating": VALVE}})
    await office.settle()
    await office.live(minutes=10)
    assert office.state("sensor.study_status") == "learning"

    await perform(office, EXAMPLES["storage.md"][0])
    assert office.state("sensor.study_status") == "monitoring"
