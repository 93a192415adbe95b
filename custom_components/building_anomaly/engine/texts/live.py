"""Sentences about incidents and labels."""

SENTENCES: dict[str, dict[str, str]] = {
    "labelled_normal": {"en": "Labelled as normal", "de": "Als normal markiert"},
    "labelled_anomalous": {"en": "Labelled as anomalous", "de": "Als auffällig markiert"},
    "labelled_fault": {"en": "Labelled as “{name}”", "de": "Als „{name}“ markiert"},
}
