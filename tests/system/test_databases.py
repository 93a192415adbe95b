"""The backfill on another database than SQLite. Run it through scripts/with-postgres."""

import os
from datetime import datetime

import pytest

from rig.clock import MORNING
from rig.house import DAY, HOUR, Fault, Scenario, simulate
from rig.house.history import entity_histories
from rig.instance import Instance
from rig.recorder import write_history
from tests.system.building import add_building

URL = os.environ.get("RECORDER_DB_URL")


@pytest.mark.skipif(not URL, reason="RECORDER_DB_URL names no database")
def test_backfill_gives_the_same_results_as_on_sqlite(tmp_path):
    now = MORNING
    opened = now - 2 * DAY
    scenario = Scenario(now - 20 * DAY, [Fault("office", "open_window", opened, opened + HOUR)])
    histories = entity_histories(simulate(scenario, now))

    def ended(items):
        return [i for i in items if i["end"] and datetime.fromisoformat(i["end"]).timestamp() < now]

    results = []
    for name, url in (("sqlite", None), ("postgresql", URL)):
        instance = Instance(tmp_path / name, db_url=url, now=now)
        write_history(instance.db_url, histories, purged_before=now - 10 * DAY)
        scenario.save(instance.folder)
        with instance:
            (report,) = add_building(instance, "office")
        assert instance.problems() == []
        assert bool(list(instance.folder.glob("*.db"))) == (url is None)
        results.append((ended(report["windows"]), ended(report["alarms"])))

    windows, alarms = results[0]
    assert len(windows) >= 19
    assert "open_window" in [alarm["kind"] for alarm in alarms]
    assert results[1] == results[0]
