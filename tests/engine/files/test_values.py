import numpy as np
import pytest
from building_anomaly import InputError
from numpy.testing import assert_array_equal


def column(files, cells, other="1", role=None, **options):
    rows = [f"2026-01-12 {hour:02}:00;{cell};{other}" for hour, cell in enumerate(cells)]
    return files.read(["time;x;other", *rows], "x", role, **options).values[: len(cells)]


@pytest.mark.parametrize(
    ("cells", "numbers"),
    [
        (["1,234.5", "1,234"], [1234.5, 1234]),
        (["1.234,5", "1.234"], [1234.5, 1234]),
        (["1.234", "987,5"], [1234, 987.5]),
        (["1.234", "2.345"], [1.234, 2.345]),
        (["0,125", "1,250"], [0.125, 1.25]),
        (["1 234,5", "1'234"], [1234.5, 1234]),
        (["21,5", "21.5"], [21.5, 21.5]),
        (["45%", "(3)", "２１"], [45, -3, 21]),
        (["open", "Closed", "TRUE", "no"], [1, 0, 1, 0]),
    ],
)
def test_cells_give_their_numbers(files, cells, numbers):
    assert_array_equal(column(files, cells), numbers)


def test_a_comma_that_may_group_thousands_names_the_flag(files):
    with pytest.raises(InputError, match=r"row 3, 'x': '1,234' may be 1234 or 1\.234.*--decimal"):
        column(files, ["987", "1,234"])


def test_the_flag_or_another_column_settles_the_comma(files):
    assert column(files, ["1,234"], decimal=".") == 1234
    assert column(files, ["1,234"], other="20,5") == 1.234
    assert column(files, ["1.234"], other="20,5") == 1234


@pytest.mark.parametrize("cell", ["#VALUE!", "unknown", "unavailable", "", "NaN", "inf", "3.4e38"])
def test_a_failed_reading_is_a_gap(files, cell):
    assert_array_equal(column(files, ["1", "2", "3", cell, "5"]), [1, 2, 3, np.nan, 5])
    assert not files.warnings


def test_a_few_words_among_numbers_are_gaps_with_a_warning(files):
    assert_array_equal(column(files, ["1", "about 2", "3"]), [1, np.nan, 3])
    assert "row 3, 'x': 'about 2' is not a number" in files.warnings[0]


def test_a_column_of_text_is_refused(files):
    with pytest.raises(InputError, match="'sunny' is not a number"):
        column(files, ["sunny", "rainy", "unknown"])


def test_mixed_units_in_a_column_are_refused(files):
    with pytest.raises(InputError, match="mix the units '°C', '°F'"):
        column(files, ["20 °C", "68 °F"])


@pytest.mark.parametrize(
    ("role", "numbers"), [("heating", [1, 0, 0]), ("cooling", [0, 0, 1]), ("input", [1, 0, -1])]
)
def test_a_thermostats_action_depends_on_the_role(files, role, numbers):
    assert_array_equal(column(files, ["heating", "idle", "cooling"], role=role), numbers)
