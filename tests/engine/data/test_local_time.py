from datetime import datetime
from itertools import pairwise
from zoneinfo import ZoneInfo

import pytest
from building_anomaly.data.local_time import windows


@pytest.mark.parametrize("hours", [1, 6, 24])
@pytest.mark.parametrize("name", ["Europe/Berlin", "America/Santiago", "Australia/Lord_Howe"])
def test_windows_tile_a_year_with_clock_changes(name, hours):
    zone = ZoneInfo(name)
    start, end = (datetime(year, 1, 1, tzinfo=zone).timestamp() for year in (2026, 2027))
    spans = list(windows(start, end, hours, zone))
    assert (spans[0][0], spans[-1][1]) == (start, end)
    assert all(a < b == c for (a, b), (c, _) in pairwise(spans))
    assert abs(len(spans) - 365 * 24 / hours) <= (hours == 1)
