from string import Formatter

from building_anomaly.texts import LANGUAGES, SENTENCES


def fields(sentence):
    return frozenset((field, form) for _, field, form, _ in Formatter().parse(sentence) if field)


def test_every_sentence_has_the_same_fields_in_every_language():
    forms = {key: {fields(by[language]) for language in LANGUAGES} for key, by in SENTENCES.items()}
    assert [key for key, found in forms.items() if len(found) > 1] == []
