"""Runs inside Home Assistant for the load benchmark: plays states on a fast clock, and measures.

It imports neither numpy nor Building Anomaly before the baseline is taken.
"""

import asyncio
import gc
import json
import sys
import time
from bisect import bisect_left
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from importlib import import_module
from pathlib import Path
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.recorder import get_instance
from homeassistant.helpers.start import async_at_started
from homeassistant.helpers.typing import ConfigType

from .meters import LoopMeter, allocated_mb, resident_mb, sqlite_mb

CONFIG_SCHEMA = cv.empty_config_schema("load_probe")
PACKAGE = "custom_components.building_anomaly"
TICK, HOUR, DAY = 300, 3600, 86400


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Carry out plan.json once Home Assistant has started, and write result.json."""
    folder = Path(hass.config.config_dir)
    plan = json.loads(await hass.async_add_executor_job((folder / "plan.json").read_text))

    async def run() -> None:
        try:
            result = await Probe(hass, plan).measure()
        except Exception as error:
            result = {"error": repr(error)}
        await hass.async_add_executor_job((folder / "result.json").write_text, json.dumps(result))

    async def start(_hass: HomeAssistant) -> None:
        hass.async_create_background_task(run(), "load probe")

    async_at_started(hass, start)
    return True


class Probe:
    """One run: the evening without the integration, then with it, then midnight and a month."""

    def __init__(self, hass: HomeAssistant, plan: dict[str, Any]) -> None:
        self._hass = hass
        self._plan = plan
        self._now: float = plan["start"]
        self._times = [row[0] for row in plan["rows"]]
        self._zones: list[Any] = []
        self._comparer: Any = None
        self._building: Any = None
        self._cpu: dict[str, float] = {}
        self._meter = LoopMeter(ignore="load probe")

    async def measure(self) -> dict[str, Any]:
        """Return the figures."""
        hass, plan = self._hass, self._plan
        (entry,) = hass.config_entries.async_entries("building_anomaly")
        evening = plan["midnight"] - TICK
        async with self._phase("baseline"):
            await self._play(evening, TICK)
        self._now = plan["start"]
        for name, state in plan["first"].items():
            await self._set(name, state)
        gc.collect()
        memory = {"before": resident_mb()}
        preloaded = sorted({"numpy", "scipy", PACKAGE} & sys.modules.keys())

        async with self._phase("imports"):
            clock = await hass.async_add_import_executor_job(import_module, f"{PACKAGE}.home.clock")
        vars(clock)["now"] = lambda: self._now
        memory["imported"] = resident_mb()
        async with self._phase("start"):
            # In a task of its own, because the meter ignores the probe's.
            enabling = hass.config_entries.async_set_disabled_by(entry.entry_id, None)
            await hass.async_create_task(enabling, eager_start=False)
            while len(entry.runtime_data.zones) < plan["zones"]:  # noqa: ASYNC110
                await asyncio.sleep(0.05)
            self._zones = list(entry.runtime_data.zones.values())
            self._comparer = entry.runtime_data.comparer
            self._building = entry.runtime_data.building
            await self._tick()
        async with self._phase("evening"):
            await self._play(evening, TICK)
        async with self._phase("night"):
            await self._play(plan["midnight"], TICK)
            await self._play(plan["midnight"] + HOUR / 2, HOUR / 2)  # when the zones are compared
        memory["after"] = resident_mb()

        month = []
        for day in range(1, plan["further_days"] + 1):
            await self._play(plan["midnight"] + day * DAY, 6 * HOUR)
            await get_instance(hass).async_block_till_done()
            gc.collect()
            month.append([resident_mb(), sqlite_mb(), sys.getallocatedblocks(), allocated_mb()])
        return {
            "cpu": self._cpu,
            "evening_seconds": evening - plan["start"],
            "memory": memory,
            "imported_before": preloaded,
            "month": month,
            "loop": self._meter.phases,
            "statuses": sorted({str(zone.snapshot.status) for zone in self._zones}),
        }

    @asynccontextmanager
    async def _phase(self, name: str) -> AsyncIterator[None]:
        begun = time.process_time()
        with self._meter.watching(name):
            yield
            await get_instance(self._hass).async_block_till_done()
        self._cpu[name] = time.process_time() - begun

    async def _play(self, end: float, tick: float) -> None:
        while self._now < end:
            boundary = min((self._now // tick + 1) * tick, end)
            rows = slice(*(bisect_left(self._times, t) for t in (self._now, boundary)))
            for moment, name, state in self._plan["rows"][rows]:
                self._now = moment
                await self._set(name, state)
                await self._idle()
            self._now = boundary
            await self._tick()

    async def _set(self, name: str, state: str) -> None:
        attributes = self._plan["attributes"][name]
        for zone in range(self._plan["zones"]):
            entity_id = f"sensor.zone_{zone}_{name}"
            self._hass.states.async_set(entity_id, state, attributes, timestamp=self._now)
            await asyncio.sleep(0)

    async def _tick(self) -> None:
        for zone in self._zones:
            zone.async_wake()
        await self._idle()
        for zone in self._zones:
            if zone.error or zone.snapshot.time != self._now:
                raise RuntimeError(f"{zone.title} did not keep up: {zone.error}")
        if self._building and self._building._worker.monitor.time != self._now // TICK * TICK:
            raise RuntimeError(f"The building did not keep up: {self._building.error}")
        if self._comparer:
            await self._comparer.async_wait()
            if self._comparer.result.building.status in ("starting", "failed"):
                raise RuntimeError("The zones were not compared")

    async def _idle(self) -> None:
        await asyncio.sleep(0)
        # The building follows the zones, which then take over its rulings.
        for runner in filter(None, (*self._zones, self._building, *self._zones)):
            await runner.async_idle()
