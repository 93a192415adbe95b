"""The blueprint that pauses heating, on real climate entities that behave as common ones do."""

import pytest
from homeassistant.components.climate import DATA_COMPONENT, ClimateEntity, ClimateEntityFeature
from homeassistant.helpers.restore_state import STORAGE_KEY
from homeassistant.setup import async_setup_component

from tests.integration.home import at
from tests.integration.test_blueprints import use  # noqa: F401

WINDOW, THERMOSTAT, MEMORY = "binary_sensor.office_open_window", "climate.trv", "input_text.mode"
SETTING = ("temperature", "target_temp_low", "target_temp_high", "preset_mode")


class Thermostat(ClimateEntity):
    """Does as it is told, at once or when it next wakes, unless a command is lost."""

    _attr_name, _attr_should_poll, _attr_temperature_unit = "TRV", False, "°C"
    _attr_min_temp, _attr_max_temp = 5, 30

    def __init__(self, mode="heat", modes=("off", "heat", "auto"), target=21.5, **others):
        self._attr_hvac_modes, self._attr_preset_modes = list(modes), others.pop("presets", [])
        self._attr_supported_features = ClimateEntityFeature.PRESET_MODE | (
            ClimateEntityFeature.TARGET_TEMPERATURE
            if target
            else ClimateEntityFeature.TARGET_TEMPERATURE_RANGE
        )
        self.values = {}
        self.take(preset_mode=None, target_temperature_low=None, target_temperature_high=None)
        self.take(hvac_mode=mode, target_temperature=target, **others)
        self.waiting, self.lost = None, 0

    def take(self, **values):
        self.values |= values
        for name, value in values.items():
            native = hasattr(ClimateEntity, f"native_{name}")  # in newer releases
            setattr(self, f"_attr_native_{name}" if native else f"_attr_{name}", value)

    def show(self, **values):
        self.take(**values)
        self.async_write_ha_state()

    def obey(self, **values):
        if self.lost:
            self.lost -= 1
        elif self.waiting is not None:
            self.waiting.append(values)
        else:
            self.show(**values)

    async def async_set_hvac_mode(self, hvac_mode):
        self.obey(hvac_mode=hvac_mode)

    async def async_set_preset_mode(self, preset_mode):
        self.obey(preset_mode=preset_mode)

    async def async_set_temperature(self, temperature=None, **others):
        low, high = others.get("target_temp_low"), others.get("target_temp_high")
        self.obey(
            target_temperature=temperature, target_temperature_low=low, target_temperature_high=high
        )


class Clamping(Thermostat):
    """Has a lower limit that it does not declare."""

    async def async_set_temperature(self, temperature, **_):
        self.obey(target_temperature=max(temperature, 8))


class Fritz(Thermostat):
    """Off is a target, heat brings the scheduled one, and the preset follows from the target."""

    PRESETS = {"comfort": 20, "eco": 16}  # noqa: RUF012

    def __init__(self, target):
        super().__init__(modes=("off", "heat"), target=target, presets=[*self.PRESETS])

    @property
    def preset_mode(self):
        presets = {target: name for name, target in self.PRESETS.items()}
        return presets.get(self.values["target_temperature"])

    async def async_set_hvac_mode(self, hvac_mode):
        self.obey(hvac_mode=hvac_mode, target_temperature=None if hvac_mode == "off" else 20)

    async def async_set_preset_mode(self, preset_mode):
        self.obey(hvac_mode="heat", target_temperature=self.PRESETS[preset_mode])


class Netatmo(Thermostat):
    """A target makes it manual, and auto returns to the schedule. A valve's off is a target."""

    def __init__(self, preset, target, *, valve=False):
        super().__init__("auto", target=target, preset_mode=preset, presets=["schedule", "away"])
        self.valve, self.scheduled = valve, 20

    async def async_set_hvac_mode(self, hvac_mode):
        if hvac_mode == "auto":
            await self.async_set_preset_mode("schedule")
        elif self.valve:
            await self.async_set_temperature(5)
        else:
            self.obey(hvac_mode="off", preset_mode="off", target_temperature=0)

    async def async_set_preset_mode(self, preset_mode):
        target = self.scheduled if preset_mode == "schedule" else 15
        self.obey(hvac_mode="auto", preset_mode=preset_mode, target_temperature=target)

    async def async_set_temperature(self, temperature, **_):
        self.obey(hvac_mode="auto", preset_mode="manual", target_temperature=temperature)


RANGE = {"target": None, "target_temperature_low": 19, "target_temperature_high": 24}
KINDS = {
    "plain": Thermostat,
    "auto": lambda: Thermostat("auto", preset_mode="my home", presets=["my home"]),
    "heat only": lambda: Thermostat(modes=["heat"]),
    "heat and auto only": lambda: Thermostat("auto", modes=["heat", "auto"]),
    "cool only": lambda: Thermostat("cool", modes=["cool"]),
    "clamping": lambda: Clamping(modes=["heat"]),
    "range": lambda: Thermostat("heat_cool", modes=["off", "heat_cool"], **RANGE),
    "range only": lambda: Thermostat("heat_cool", modes=["heat_cool"], **RANGE),
    "fritz manual": lambda: Fritz(22.5),
    "fritz eco": lambda: Fritz(16),
    "netatmo manual": lambda: Netatmo("manual", 22.5),
    "netatmo away": lambda: Netatmo("away", 15),
    "netatmo valve": lambda: Netatmo("schedule", 20, valve=True),
}


@pytest.fixture
async def start(home, use):  # noqa: F811
    async def start(device, remembered="", longest_text=100):
        hass = home.hass
        helpers = {"input_text": {"mode": {"initial": remembered, "max": longest_text}}}
        for component in ("homeassistant", "climate", "input_text"):
            assert await async_setup_component(hass, component, helpers)
        await hass.data[DATA_COMPONENT].async_add_entities([device])
        if hass.states.get(WINDOW) is None:
            hass.states.async_set(WINDOW, "off")
        await use("pause_heating", window=WINDOW, thermostat=THERMOSTAT, memory=MEMORY, longest=90)
        return device

    return start


def setting(home):
    return home.state(THERMOSTAT), *map(home.attributes(THERMOSTAT).get, SETTING)


def is_resting(home):
    mode, target, low, _, _ = setting(home)
    return mode == "off" or (target == 30 if mode == "cool" else (target or low) <= 8)


async def react(home):
    """Let the automation run, also for what its own commands change."""
    for _ in range(4):
        await home.hass.async_block_till_done()


async def window(home, *states):
    for state in states:
        home.hass.states.async_set(WINDOW, state)
        await react(home)


async def wake(home, device):
    while device.waiting:
        device.show(**device.waiting.pop(0))
        await react(home)


async def wait(home, minutes):
    for _ in range(minutes // 5):
        await home.tick(home.now + 301)


@pytest.mark.parametrize("kind", KINDS)
async def test_every_kind_is_paused_and_comes_back_as_it_was(home, start, kind):
    device = await start(KINDS[kind]())
    before = setting(home)

    await window(home, "on")
    assert is_resting(home), "at once"
    await window(home, "off")
    assert (setting(home), home.state(MEMORY)) == (before, "")

    await window(home, "on")
    device.lost = 1
    await window(home, "off")
    assert is_resting(home), "with a lost command"
    await wait(home, 10)
    assert (setting(home), home.state(MEMORY)) == (before, "")

    device.waiting = []
    await window(home, "on")
    await wake(home, device)
    await window(home, "off", "on")
    await wake(home, device)
    assert is_resting(home), "opened again while it comes back slowly"
    await window(home, "off")
    await wake(home, device)
    assert (setting(home), home.state(MEMORY)) == (before, "")

    await window(home, "on", "off")
    assert setting(home) == before, "closed before it has heard of the pause"
    await wake(home, device)
    assert (setting(home), home.state(MEMORY)) == (before, "")


async def test_heating_pauses_while_the_zone_reports_an_open_window(home, start):
    home.open_window(at(8, 10, 5), 60)
    await home.record(days=8, hours=10)
    await home.set_up()
    await start(Thermostat("auto"))

    await home.live(minutes=25)
    assert (home.state(WINDOW), home.state(THERMOSTAT)) == ("on", "off")
    await home.call("false_alarm")
    await home.settle()
    assert (home.state(WINDOW), home.state(THERMOSTAT)) == ("off", "auto")


@pytest.mark.parametrize(
    ("device", "chosen"),
    [
        (Thermostat("off"), {}),
        (Thermostat("auto"), {"hvac_mode": "heat"}),
        (Thermostat(modes=["heat"]), {"target_temperature": 18}),
    ],
)
async def test_what_someone_chose_is_kept(home, start, device, chosen):
    await start(device)
    await window(home, "on")
    device.show(**chosen)
    meant = setting(home)
    await window(home, "off")
    assert (setting(home), home.state(MEMORY)) == (meant, "")


async def test_a_schedule_that_has_moved_on_is_not_overridden(home, start):
    device = await start(Netatmo("schedule", 20))
    await window(home, "on")
    device.scheduled = 17
    await window(home, "off")
    assert setting(home) == ("auto", 17, None, None, "schedule")


async def test_a_pause_that_never_arrived_is_forgotten(home, start):
    device = await start(Thermostat())
    device.lost = 1
    await window(home, "on", "off")
    await wait(home, 20)
    device.show(hvac_mode="off")
    await wait(home, 5)
    assert (home.state(THERMOSTAT), home.state(MEMORY)) == ("off", "")


async def test_heating_comes_back_after_the_longest_pause_or_when_it_is_reachable(home, start):
    device = await start(Thermostat(modes=["heat"]))
    await window(home, "on")
    await home.tick(at(minutes=85))
    assert is_resting(home)
    await home.tick(at(minutes=91))
    assert not is_resting(home)

    await window(home, "off", "on")
    device.show(available=False)
    await window(home, "off")
    await home.tick(at(hours=9))
    device.show(available=True)
    await home.settle()
    assert setting(home)[1] == 21.5


async def test_the_setting_is_on_the_disk_before_the_pause(home, start, hass_storage):
    await start(Fritz(16))
    await window(home, "on")
    (saved,) = (s for s in hass_storage[STORAGE_KEY]["data"] if s["state"]["entity_id"] == MEMORY)
    assert saved["state"]["state"] == f"heat {at(minutes=90):.0f} paused 16 - eco"


@pytest.mark.parametrize(
    ("device", "remembered"),
    [
        (Thermostat("off"), "heat {:.0f}"),
        (Thermostat(modes=["heat"], target=5), "heat {:.0f} paused 21.5 -"),
        (Fritz(20), "heat 9{:.0f} restoring 21.5 -"),
    ],
)
async def test_heating_comes_back_after_a_restart(home, start, device, remembered):
    home.hass.states.async_set(WINDOW, "unavailable")
    await start(device, remembered.format(at(minutes=-5)))
    await wait(home, 5)
    assert (*setting(home)[:2], home.state(MEMORY)) == ("heat", 21.5, "")


async def test_nothing_is_paused_that_the_helper_cannot_remember(home, start):
    await start(Thermostat(), longest_text=20)
    await window(home, "on")
    assert home.state(THERMOSTAT) == "heat"
