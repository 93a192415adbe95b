from string import Formatter

import pytest
from building_anomaly.results import Reason
from building_anomaly.texts import LANGUAGES, SENTENCES, describe


def fields(sentence):
    return frozenset((field, form) for _, field, form, _ in Formatter().parse(sentence) if field)


def test_every_sentence_has_the_same_fields_in_every_language():
    forms = {key: {fields(by[language]) for language in LANGUAGES} for key, by in SENTENCES.items()}
    assert [key for key, found in forms.items() if len(found) > 1] == []


@pytest.mark.parametrize(
    ("name", "start"),
    [("Hall", "Hall averaged"), ("hall CO2", "hall CO2 averaged"), ("Hallway", "Hall: Hallway a")],
)
def test_a_room_is_named_once(name, start):
    values = {"room": "Hall", "signal": "s", "value": 18, "expected": 20, "span": 86400}
    assert describe(Reason("building_level_in_room", values), names={"s": name}).startswith(start)
