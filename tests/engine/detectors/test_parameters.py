from building_anomaly import Zone
from building_anomaly.detectors import parameters
from building_anomaly.detectors.parameters import Identifier

from tests.engine.detectors.daily_cases import ROOM, healthy_room


def adapted():
    identifier = Identifier(Zone(ROOM))
    identifier.adapt(healthy_room())
    return identifier


def test_models_do_not_pile_up_for_a_detector_that_never_fits_them():
    identifier = adapted()
    for day in healthy_room():
        identifier.identify([day])
    assert not identifier._known


def test_a_window_that_was_judged_is_not_identified_again_to_be_fitted(monkeypatch):
    identifier, days = adapted(), healthy_room()
    identifier.identify(days[:-1], remember=True)
    judged = identifier.identify(days[-1:])
    monkeypatch.delattr(parameters, "identify_windows")
    assert identifier.identify(days, remember=True).gains[-1] == judged.gains[0]
