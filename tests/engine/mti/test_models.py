import doctest
import json
import subprocess
import sys

import numpy as np
import pytest
from building_anomaly.errors import InputError
from building_anomaly.mti import CPModel, CPNModel, MTIModel, TensorModel, identification
from building_anomaly.mti.models import cpn
from numpy.testing import assert_allclose, assert_array_equal

FORMS = [TensorModel, CPModel, CPNModel]


def draw(seed, sample_time=1.0):
    """Return a CP model with mixed signs and exact zeros, points, and its values from 2-42."""
    random = np.random.default_rng(seed)
    n, m, rank = random.integers(1, 4), random.integers(0, 3), random.integers(1, 5)
    factors = random.normal(size=(n + m, 2, rank)) * (random.random((n + m, 2, rank)) > 0.15)
    phi, z = random.normal(size=(n, rank)), random.normal(size=(7, n + m))
    values = (factors[:, 0] + factors[:, 1] * z[..., None]).prod(axis=1) @ phi.T
    return CPModel(factors, phi, sample_time=sample_time), z, values


@pytest.mark.parametrize("seed", range(25))
def test_conversions_leave_the_function_unchanged(seed):
    model, z, values = draw(seed)
    converted = [b.from_model(a.from_model(model)) for a in FORMS for b in FORMS]
    converted += [each.merged() for each in converted]
    converted.append(CPNModel.from_model(model).in_norm(2).merged())
    converted += [
        CPModel.from_normal_form(*model.normal_form(form), form)
        for form in (1, 2, "zero", "sparse")
    ]
    for each in converted:
        assert_allclose(each.evaluate(z), values, atol=1e-10)


@pytest.mark.parametrize("form", [1, 2, "zero", "sparse"])
def test_a_normal_form_ignores_how_length_and_sign_are_spread(form):
    model = CPModel([[[2], [-1]], [[0], [3]], [[-4], [0]]], [[1.5]])
    spread = np.array([-2, -0.1, 7])
    other = CPModel(model.factors * spread[:, None, None], model.phi / spread.prod())
    for ours, theirs in zip(model.normal_form(form), other.normal_form(form), strict=True):
        assert_allclose(ours, theirs)


@pytest.mark.parametrize("sample_time", [1.0, None])
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("seed", range(8))
def test_scaling_leaves_the_function_unchanged(seed, form, sample_time):
    model, z, values = draw(seed, sample_time)
    model, n = form.from_model(model), model.n_states
    low, high = z.min(axis=0), z.max(axis=0)
    scaled = model.scaled(low, high, to=(-1, 3))
    result = scaled.evaluate(-1 + 4 * (z - low) / (high - low))
    if sample_time:
        assert_allclose(low[:n] + (result + 1) / 4 * (high - low)[:n], values, atol=1e-9)
    else:
        assert_allclose(result / 4 * (high - low)[:n], values, atol=1e-9)
    assert_allclose(scaled.scaled(-1, 3, to=(low, high)).evaluate(z), values, atol=1e-9)


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("seed", range(5))
def test_discretizing_is_an_euler_step(seed, form):
    model, z, values = draw(seed, None)
    discrete = form.from_model(model).discretized(0.25)
    assert discrete.sample_time == 0.25
    assert_allclose(discrete.evaluate(z), z[:, : model.n_states] + 0.25 * values, atol=1e-10)


def test_continuous_simulation_matches_the_exact_solution():
    lag = CPNModel.from_terms([(0,), (1,)], [-0.5, 1], 2, sample_time=None)
    times = np.array([0, 0.3, 1, 4, 9])
    x = lag.simulate([0], [[1], [1], [1], [0], [0]], times)[:, 0]
    assert_allclose(x[:4], 2 * (1 - np.exp(-times[:4] / 2)), atol=1e-7)
    assert x[4] == pytest.approx(x[3] * np.exp(-2.5))


def test_a_gap_reaches_only_the_states_that_use_the_signal():
    model = CPNModel.from_terms([(0,), (1, 2)], [[0.5, 0], [0, 2]], 3)
    x = model.simulate([8, 1], [[1], [np.nan], [1], [1]])
    assert_array_equal(x, [[8, 1], [4, 2], [2, np.nan], [1, np.nan]])


def test_an_unstable_model_ends_in_nan_without_a_warning():
    model = CPNModel.from_terms([(0, 1)], [[2], [2]], 2)
    assert np.isnan(model.simulate([2, 2], np.empty((30, 0)))[-1]).all()


def test_merging_drops_terms_that_cancel():
    model = CPNModel.from_terms([(0, 1), (), (1, 0)], [2, 3, -2], 2).merged()
    assert model.equations() == ["x1(k+1) = 3"]
    assert CPNModel.from_terms([(0,), (0,)], [1, -1], 1).merged().evaluate([5]) == [0]


def test_influences_of_one_term_are_its_parameters():
    model = CPNModel([[0.8, 0], [0, 1], [-0.3, 0.4]], np.diag([2, -1]), names=["a", "b", "c"])
    assert model.influences([0.2, 0.7, 0.3]) == {
        "a": pytest.approx({"a": 0.8, "c": -0.3}),
        "b": pytest.approx({"b": 1, "c": 0.4}),
    }


def test_influences_of_a_sum_are_the_factors_along_each_signal():
    model = CPNModel.from_terms([(), (0,), (0, 1)], [1, 2, 1], 2)
    assert model.influences([1, 1]) == {"x1": pytest.approx({"x1": 3 / 4, "u1": 1 / 4})}


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("seed", range(6))
def test_a_saved_model_comes_back_whole(tmp_path, form, seed):
    drawn, z, _ = draw(seed, None if seed % 2 else 0.25)
    model = form.from_model(drawn)
    model.save(tmp_path / "model.json")
    loaded = MTIModel.load(tmp_path / "model.json")
    assert type(loaded) is form
    assert loaded.to_dict() == model.to_dict()
    assert_array_equal(loaded.evaluate(z), model.evaluate(z))
    assert_allclose(CPNModel.load(tmp_path / "model.json").evaluate(z), model.evaluate(z))


@pytest.mark.parametrize(
    "fields",
    [
        {
            "form": "cpn",
            "norm": 1,
            "n_states": 1,
            "terms": [[[0, 1.0], [1, 0.5]]],
            "phi": [[0, 0, 4]],
        },
        {"form": "cp", "factors": [[[0], [1]], [[1], [1]]], "phi": [[2]]},
        {"form": "tensor", "tensor": [[[0, 0], [2, 2]]]},
    ],
)
def test_version_1_files_keep_opening(fields):
    saved = {"version": 1, "names": ["room", "valve"], "sample_time": 300.0, **fields}
    model = MTIModel.from_dict(saved)
    assert model.evaluate([3, 4]) == pytest.approx([30])
    assert model.to_dict() == saved


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"version": 2}, "version is 2"),
        ({"form": "spline"}, "'spline' is missing or unknown"),
        ({"terms": [[[7, 1.0]]]}, "indices from 0 to 1"),
        ({"phi": [[0, 3, 1.0]]}, "does not exist"),
        ({"phi": [[0, 0, None]]}, "finite"),
        ({"names": 3}, "cannot read"),
    ],
)
def test_a_damaged_file_names_the_damage(tmp_path, change, message):
    saved = CPNModel.from_terms([(0, 1)], [1], 2).to_dict() | change
    (tmp_path / "model.json").write_text(json.dumps(saved))
    with pytest.raises(InputError, match=message):
        MTIModel.load(tmp_path / "model.json")


ONE = CPNModel([[0.5], [0.5]], [[1]])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: CPNModel([[1.5]], [[1]]), r"within \[-1, 1\]"),
        (lambda: CPNModel([[0.5, 0.5]], [[1]]), "2 terms, phi has 1"),
        (lambda: CPNModel([[0.5]], [[1], [1]]), "cannot have 2 states"),
        (lambda: CPNModel([[0.5]], [[1]], norm=3), "1 or 2"),
        (lambda: CPNModel([[0.5], [0]], [[1]], names=["a", "a"]), "given twice"),
        (lambda: CPNModel.from_terms([(0, 0)], [1], 1), "not multilinear"),
        (lambda: TensorModel(np.ones((1, 3))), r"\(n, 2, ..., 2\)"),
        (lambda: TensorModel.from_model(CPNModel(np.zeros((40, 1)), [[1]])), r"2\^40"),
        (lambda: ONE.evaluate([1, 2, 3]), r"\(..., 2\)"),
        (lambda: ONE.simulate([0], [[1], [1]], [0, 1]), "takes none"),
        (lambda: ONE.discretized(1), "already"),
        (lambda: ONE.scaled([0, 2], [1, 2]), "range of u1 is empty"),
        (lambda: CPModel.decompose(ONE, 0), "'rank'"),
    ],
)
def test_bad_arguments_name_the_cause(call, message):
    with pytest.raises(InputError, match=message):
        call()


@pytest.mark.parametrize("rank", [1, 2, 3])
@pytest.mark.parametrize("seed", range(3))
def test_cp_decomposition_is_as_good_as_tensorly(seed, rank):
    tensorly = pytest.importorskip("tensorly")
    tensor = np.random.default_rng(seed).normal(size=(3, 2, 2, 2, 2))
    theirs = [
        tensorly.cp_to_tensor(
            tensorly.decomposition.parafac(
                tensor, rank, init="random", random_state=start, n_iter_max=300, tol=1e-12
            )
        )
        for start in range(4)
    ]
    best = min(theirs, key=lambda found: np.linalg.norm(found - tensor))
    ours = TensorModel.from_model(CPModel.decompose(TensorModel(tensor), rank)).tensor
    assert np.linalg.norm(ours - tensor) <= 1.001 * np.linalg.norm(best - tensor)
    if rank == 1:
        assert_allclose(ours, best, atol=1e-3)


def test_cp_decomposition_recovers_a_low_rank_tensor():
    random = np.random.default_rng(1)
    model = CPModel(random.normal(size=(5, 2, 3)), random.normal(size=(2, 3)))
    z = random.normal(size=(10, 5))
    assert_allclose(CPModel.decompose(model, 3).evaluate(z), model.evaluate(z), atol=1e-6)


@pytest.mark.parametrize("module", [cpn, identification])
def test_docstring_examples_run(module):
    failed, attempted = doctest.testmod(module)
    assert attempted
    assert not failed


def test_importing_the_toolbox_loads_nothing_heavy():
    heavy = "scipy.optimize scipy.sparse scipy.linalg scipy.integrate scipy.stats matplotlib"
    code = "import sys, building_anomaly.mti; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert not set(heavy.split()) & set(loaded.split())
