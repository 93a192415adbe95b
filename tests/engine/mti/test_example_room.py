"""The findings of the thesis's studies, on other weather than the documented figures use."""

import numpy as np
import pytest
from matplotlib.figure import Figure

from benchmarks import identification, sparse_building, thesis_studies


@pytest.mark.parametrize("seed", [1, 2])
def test_the_outdoor_parameter_rises_with_heat_loss(seed):
    assert (np.diff(thesis_studies.heat_loss(seed, Figure())["outdoor"]) > 0).all()


def test_noise_down_to_30_db_barely_moves_the_parameters():
    assert (thesis_studies.noise(1, Figure())["largest_shift_of_a_median"][:2] < 0.025).all()


@pytest.mark.parametrize("nonnegative", [True, False])
def test_als_reaches_the_cost_of_scipy(nonnegative):
    peers = {"scipy": identification.scipy_least_squares(nonnegative)}
    result = identification.compare(identification.year_of_days(10, 1), nonnegative, peers)
    assert result["worst_model_over_best_peer"] < 1.01


def test_a_building_is_identified_from_its_names_and_readings():
    result = sparse_building.measure(300, 7, False, 1)
    assert result["most_links"] <= 50
    assert result["fitted_error"] < 1.5
    assert result["next_day_error"] < result["no_change_error"]
