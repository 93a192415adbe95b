"""Sentences about window contacts."""

SENTENCES: dict[str, dict[str, str]] = {
    "contact_open": {
        "en": "{signal:signal} has been open for {span:span}",
        "de": "{signal:signal} ist seit {span:span} offen",
    },
    "contacts_noticed": {
        "en": "In {span:span} the temperature showed {noticed} of {openings} openings, typically "
        "after {delay:span}. Window alarms while all contacts were shut: {while_shut}.",
        "de": "In {span:span} zeigte die Temperatur {noticed} von {openings} Öffnungen, meist "
        "nach {delay:span}. Fensteralarme bei geschlossenen Kontakten: {while_shut}.",
    },
    "contacts_unnoticed": {
        "en": "Openings in {span:span}: {openings}, and the temperature showed none. "
        "Window alarms while all contacts were shut: {while_shut}.",
        "de": "Öffnungen in {span:span}: {openings}, die Temperatur zeigte keine davon. "
        "Fensteralarme bei geschlossenen Kontakten: {while_shut}.",
    },
    "contacts_unused": {
        "en": "No window was opened in {span:span}. "
        "Window alarms while all contacts were shut: {while_shut}.",
        "de": "In {span:span} wurde kein Fenster geöffnet. "
        "Fensteralarme bei geschlossenen Kontakten: {while_shut}.",
    },
}
