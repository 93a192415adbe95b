"""Sentences about a single sensor and its fingerprint."""

_PAIRS = {
    "fingerprint_matches": (
        "Every signal matched its fingerprint",
        "Jedes Signal passte zu seinem Fingerabdruck",
    ),
    "fingerprint_still": (
        "{signal:signal} has hardly moved for {span:span} and reads {value:level}",
        "{signal:signal} hat sich seit {span:span} kaum bewegt und zeigt {value:level}",
    ),
    "fingerprint_high": (
        "{signal:signal} rose to {value:level}; {low:level} to {high:level} is usual",
        "{signal:signal} stieg auf {value:level}; üblich sind {low:level} bis {high:level}",
    ),
    "fingerprint_low": (
        "{signal:signal} fell to {value:level}; {low:level} to {high:level} is usual",
        "{signal:signal} fiel auf {value:level}; üblich sind {low:level} bis {high:level}",
    ),
    "fingerprint_restless": (
        "{signal:signal} fluctuates much more than usual",
        "{signal:signal} schwankt viel stärker als üblich",
    ),
    "fingerprint_shape": (
        "{signal:signal} follows a course unlike its usual ones",
        "{signal:signal} verläuft anders als sonst",
    ),
}

SENTENCES = {key: {"en": english, "de": german} for key, (english, german) in _PAIRS.items()}
