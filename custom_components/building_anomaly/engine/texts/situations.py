"""How things stand: for how long, and then what the reading is."""

_SPANS = {
    "open": {"en": "Open for {span:span}.", "de": "Seit {span:span} offen."},
    "without": {"en": "No output for {span:span}.", "de": "Seit {span:span} keine Leistung."},
    "unasked": {
        "en": "Running unasked for {span:span}.",
        "de": "Läuft seit {span:span} ohne Anforderung.",
    },
    "lasting": {"en": "Going on for {span:span}.", "de": "Besteht seit {span:span}."},
}
_READINGS = {
    "below": {
        "en": " {level:level}, {gap:change} below target.",
        "de": " {level:level}, {gap:change} unter dem Sollwert.",
    },
    "above": {
        "en": " {level:level}, {gap:change} above target.",
        "de": " {level:level}, {gap:change} über dem Sollwert.",
    },
    "on_target": {"en": " {level:level}, on target.", "de": " {level:level}, wie eingestellt."},
    "at": {"en": " Now {level:level}.", "de": " Jetzt {level:level}."},
    "reads": {"en": " The sensor reads {level:level}.", "de": " Der Sensor zeigt {level:level}."},
    "unknown": {"en": "", "de": ""},
    "coldest": {
        "en": " The coldest room, {zone:signal}, is at {level:level}.",
        "de": " Der kälteste Raum, {zone:signal}, hat {level:level}.",
    },
    "warmest": {
        "en": " The warmest room, {zone:signal}, is at {level:level}.",
        "de": " Der wärmste Raum, {zone:signal}, hat {level:level}.",
    },
    "falling": {
        "en": " {zone:signal} is at {level:level}, and at this rate will be down to {floor:level} "
        "in about {left:span}.",
        "de": " {zone:signal} hat {level:level} und ist bei diesem Tempo in etwa {left:span} auf "
        "{floor:level} abgekühlt.",
    },
}
_OF_BUILDINGS = ("coldest", "warmest", "falling")
SENTENCES: dict[str, dict[str, str]] = {
    f"{span}_{reading}": {language: first[language] + second[language] for language in first}
    for span, first in _SPANS.items()
    for reading, second in _READINGS.items()
    if (reading != "reads" or span == "lasting")
    and (reading not in _OF_BUILDINGS or span in ("without", "lasting"))
}
