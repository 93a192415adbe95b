"""Sentences about windows and their detectors."""

SENTENCES: dict[str, dict[str, str]] = {
    "too_little_data": {
        "en": "Too few readings to judge",
        "de": "Zu wenige Messwerte für ein Urteil",
    },
    "still_learning": {"en": "Still learning what is normal", "de": "Lernt noch, was normal ist"},
    "as_usual": {"en": "Behaved as usual", "de": "Verhielt sich wie üblich"},
}
