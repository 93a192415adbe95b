"""The transformer as a zone's detector."""

import asyncio
import threading
from unittest.mock import patch

from custom_components.building_anomaly.engine import slices
from custom_components.building_anomaly.engine.methods.transformer import training


async def test_unloading_cancels_the_training_and_the_next_start_finishes_it(home):
    await home.record(days=4, hours=1)
    await home.set_up(None)
    reached, steps = asyncio.Event(), []

    def checkpoint():
        steps.append(threading.current_thread())
        if len(steps) == 3:
            home.hass.loop.call_soon_threadsafe(reached.set)
            assert home.zone()._worker.cancel.wait(30)
        slices.checkpoint()

    with patch.object(training, "checkpoint", checkpoint):
        home.add_zone("Office", detector="transformer")
        await reached.wait()
        await home.unload()
        assert len(steps) == 3
        await home.load()

    assert len(steps) > 100
    assert threading.main_thread() not in steps
    assert home.state("sensor.office_status") in ("learning", "monitoring")
    assert not home.issues
