"""A Home Assistant with its real recorder, a frozen clock and a folder of its own."""

import logging

import pytest


@pytest.fixture
def clock(freezer):
    # This file is read before Home Assistant's plugin, which must be first to import the recorder.
    from tests.integration.home import START

    freezer.move_to(START)
    return freezer


@pytest.fixture
async def home(clock, async_setup_recorder_instance, hass, enable_custom_integrations, tmp_path):
    from tests.integration.home import Home

    logging.getLogger("sqlalchemy.engine").setLevel(logging.WARNING)
    # Its thread goes on logging between tests, where pytest does not capture it.
    logging.getLogger("homeassistant.components.recorder").setLevel(logging.WARNING)
    hass.config.config_dir = str(tmp_path / "config")
    database = f"sqlite:///{tmp_path / 'recorder.db'}"
    await async_setup_recorder_instance(hass, {"db_url": database, "commit_interval": 3600})
    await hass.config.async_set_time_zone("Europe/Berlin")
    return Home(hass, clock)


@pytest.fixture
async def young(home):
    """The office while it is still learning, which is all that most tests need."""
    await home.record(days=2, hours=10)
    await home.set_up()
    return home


@pytest.fixture
async def office(home):
    """The office after eight healthy days, at ten in the morning."""
    await home.record(days=8, hours=10)
    await home.set_up()
    return home
