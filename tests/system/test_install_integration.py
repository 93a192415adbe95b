"""The release zip alone, in a new Home Assistant that installs its requirements itself.

That is the current release if this test runs beside a recent one, and else the oldest.
"""

import json
import sys
from types import SimpleNamespace
from zipfile import ZipFile

import pytest
from homeassistant.const import REQUIRED_PYTHON_VER, __version__
from playwright.sync_api import expect
from uv import find_uv_bin

from rig import showcase
from rig.browser import launch, log_in
from rig.client import wait_for
from rig.clock import MORNING
from rig.instance import Instance
from tests.packaging.repository import INTEGRATION, RELEASES, ROOT, Repository, run

UV = find_uv_bin()
OLDEST, CURRENT = RELEASES
RELEASE = CURRENT if REQUIRED_PYTHON_VER >= (3, 14) or __version__ == CURRENT.version else OLDEST


def packages(python):
    listed = json.loads(run(UV, "pip", "list", "--python", python, "--format=json").stdout)
    return {package["name"] for package in listed}


def install_home_assistant(folder):
    """Return the Python of an environment with what Home Assistant's own images come with."""
    python = folder / "bin" / "python"
    run(UV, "venv", "--python", sys.executable, folder)
    (for_the_rig := folder / "rig.txt").write_text("time-machine")
    run(python, ROOT / "scripts/lib/install_release.py", UV, *RELEASE, for_the_rig)
    return python


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    python = install_home_assistant(tmp_path_factory.mktemp("environment"))
    config = tmp_path_factory.mktemp("config")
    with ZipFile(Repository(tmp_path_factory.mktemp("repository")).build_zip()) as archive:
        archive.extractall(config / INTEGRATION)
    instance = Instance(config, python=python, now=MORNING)
    showcase.prepare(instance, days=10)
    with instance:
        before = packages(python)
        entry_id = showcase.add_building(instance.admin, rooms=("office",))
        yield SimpleNamespace(
            instance=instance, entry_id=entry_id, before=before, after=packages(python)
        )
    assert instance.problems() == []
    assert "Detected blocking call" not in instance.log()


def test_home_assistant_installs_scipy_and_nothing_else(home):
    assert home.instance.admin.request("GET", "config")["version"] == RELEASE.version
    assert home.after - home.before == {"scipy"}
    assert not {"scikit-learn", "building-anomaly"} & home.after


def test_zone_learns_from_the_recorder_and_reports_the_open_window(home):
    alarm = home.instance.admin.wait_for_state("binary_sensor.office_anomaly", "on", timeout=180)

    assert alarm["attributes"]["kind"] == "open_window"


def test_panel_shows_the_alarm(home):
    alarm = home.instance.admin.wait_for_state("binary_sensor.office_anomaly", "on", timeout=180)

    with launch() as browser, log_in(browser, home.instance) as tab:
        tab.page.goto("/building-anomaly")
        panel = tab.page.locator("building-anomaly-panel")
        expect(panel).to_contain_text("What to do: Shut the window", timeout=60_000)
        panel.get_by_text("Office", exact=True).first.click()
        expect(panel).to_contain_text(alarm["attributes"]["reason"], timeout=60_000)
    assert tab.errors == []


def test_fingerprint_detector_finds_its_weights_and_judges_days(home):
    admin = home.instance.admin
    answers = {"thermostat": "climate.kitchen", "advanced": {"detector": "fingerprint"}}
    admin.subentry_flow(home.entry_id, "zone", answers)

    def verdict():
        sensor = admin.states().get("sensor.kitchen_verdict", {})
        return sensor.get("state") in ("normal", "anomalous") and sensor["attributes"]

    assert wait_for(verdict, "a verdict on the kitchen", 180)["score"] >= 0
