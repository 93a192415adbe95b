import json
from dataclasses import asdict, dataclass

import numpy as np
import pytest
from building_anomaly.arrays import Bools, Floats, Ints
from building_anomaly.data.packing import dumped, listed, loaded, packed, unpacked
from building_anomaly.data.scaling import Ranges


@dataclass
class Part:
    columns: Ints
    seen: Bools
    count: int


@dataclass
class Model:
    mean: Floats
    part: Part
    ranges: Ranges


def test_a_model_comes_back_from_strict_json_with_its_gaps_and_types():
    part = Part(np.array([], int), np.array([True, False]), np.int64(3))
    model = Model(np.array([[0.1, np.nan]]), part, Ranges.of(np.array([[1, np.nan], [2, np.nan]])))
    saved = json.loads(json.dumps(dumped(model), allow_nan=False))
    assert saved["ranges"] == model.ranges.dump()
    back = loaded(Model, saved)
    np.testing.assert_equal(asdict(back), asdict(model))
    assert (back.part.columns.dtype, back.part.seen.dtype) == (int, bool)


def test_what_is_not_finite_is_listed_as_none():
    assert listed([1.5, np.nan, -np.inf]) == [1.5, None, None]


def test_packed_bytes_are_the_same_on_any_machine_and_need_their_size():
    assert packed(np.array([1, 2], ">f2")) == packed(np.array([1, 2], "<f2")) == "ADwAQA=="
    assert unpacked("ADwAQA==", "f2", 2, 1).tolist() == [[1], [2]]
    with pytest.raises(ValueError, match="reshape"):
        unpacked("ADwAQA==", "f2", 3)
