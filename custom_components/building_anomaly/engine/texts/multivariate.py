"""Sentences about control charts, and about the comparison of a building's rooms."""

_PAIRS = {
    "within_limits": ("Stayed within the control limits", "Blieb innerhalb der Kontrollgrenzen"),
    "out_of_range": (
        "Far from the usual range, mostly {signal:signal} ({share:percent})",
        "Weit außerhalb des üblichen Bereichs, vor allem {signal:signal} ({share:percent})",
    ),
    "out_of_pattern": (
        "The signals did not move together as usual, mostly {signal:signal} ({share:percent})",
        "Die Signale verliefen nicht wie üblich, vor allem {signal:signal} ({share:percent})",
    ),
    "unfamiliar_input": (
        "Unfamiliar conditions in {signal:signal}",
        "Unbekannte Bedingungen bei {signal:signal}",
    ),
    "labels_only_select": (
        "This method uses labels only to choose what it learns from",
        "Dieses Verfahren nutzt Markierungen nur zur Auswahl dessen, woraus es lernt",
    ),
    "building_ready": ("{count} rooms are compared", "{count} Räume werden verglichen"),
    "building_starting": ("Waiting for the next comparison", "Wartet auf den nächsten Vergleich"),
    "building_failed": (
        "The comparison has failed; the log says why",
        "Der Vergleich ist fehlgeschlagen; der Grund steht im Protokoll",
    ),
    "room_paused": ("A paused zone is not compared", "Eine pausierte Zone wird nicht verglichen"),
    "building_too_few_rooms": (
        "Comparing rooms takes at least {needed} with readings, not {count}",
        "Ein Vergleich braucht mindestens {needed} Räume mit Messwerten, nicht {count}",
    ),
    "building_too_few_days": (
        "Days with readings so far: {count} of the {needed} that are needed",
        "Bisherige Tage mit Messwerten: {count} von {needed} nötigen",
    ),
    "building_different_signals": (
        "No signal is measured in {needed} rooms alike",
        "Kein Signal wird in {needed} Räumen gleichartig gemessen",
    ),
    "room_different_signals": (
        "Too few other rooms have signals like this one's",
        "Zu wenige andere Räume haben gleichartige Signale",
    ),
    "building_as_usual": ("The building behaved as usual", "Das Gebäude verhielt sich wie üblich"),
    "like_other_rooms": ("Behaves like similar rooms", "Verhält sich wie ähnliche Räume"),
    "building_level": (
        "{signal:signal} averaged {value:level} over {span:span}, where {expected:level} was "
        "expected",
        "{signal:signal} lag während {span:span} im Mittel bei {value:level}, erwartet war "
        "{expected:level}",
    ),
    "building_everywhere": (
        "Signals like {signal:signal} averaged {value:level} in all rooms over {span:span}, where "
        "{expected:level} was expected",
        "Signale wie {signal:signal} lagen in allen Räumen während {span:span} im Mittel bei "
        "{value:level}, erwartet war {expected:level}",
    ),
    "building_leak": (
        "{signal:signal} never fell below {value:level} for {span:span}, as with a leak",
        "{signal:signal} fiel während {span:span} nie unter {value:level}, wie bei einem Leck",
    ),
    "building_dead_meter": (
        "{signal:signal} has counted nothing for {span:span}",
        "{signal:signal} hat seit {span:span} nichts gezählt",
    ),
    "building_empty": (
        "Almost nothing has been used for {span:span}, as if nobody were there",
        "Seit {span:span} wurde fast nichts verbraucht, als wäre niemand da",
    ),
    "building_fall": (
        "{signal:signal} fell by {size:change} within an hour, unlike the other rooms",
        "{signal:signal} fiel binnen einer Stunde um {size:change}, anders als in den übrigen "
        "Räumen",
    ),
    "building_rise": (
        "{signal:signal} rose by {size:change} within an hour, unlike the other rooms",
        "{signal:signal} stieg binnen einer Stunde um {size:change}, anders als in den übrigen "
        "Räumen",
    ),
    "building_colder": (
        "{signal:signal} was up to {size:change} colder than usual beside the other rooms",
        "{signal:signal} war im Vergleich zu den übrigen Räumen bis zu {size:change} kälter "
        "als üblich",
    ),
    "building_warmer": (
        "{signal:signal} was up to {size:change} warmer than usual beside the other rooms",
        "{signal:signal} war im Vergleich zu den übrigen Räumen bis zu {size:change} wärmer "
        "als üblich",
    ),
    "room_level": (
        "{signal:signal} was typically {value:level} in the last week, against {expected:level} in "
        "similar rooms",
        "{signal:signal} lag in der letzten Woche meist bei {value:level}, in ähnlichen Räumen bei "
        "{expected:level}",
    ),
    "room_pattern": (
        "{signal:signal} followed another daily course than in similar rooms in the last week",
        "{signal:signal} hatte in der letzten Woche einen anderen Tagesverlauf als in ähnlichen "
        "Räumen",
    ),
}
_OF_A_ROOM = ("level", "leak", "dead_meter", "empty", "fall", "rise", "colder", "warmer")

SENTENCES: dict[str, dict[str, str]] = {k: {"en": en, "de": de} for k, (en, de) in _PAIRS.items()}
SENTENCES |= {
    f"building_{cause}_in_room": {
        language: "{room}: " + sentence
        for language, sentence in SENTENCES[f"building_{cause}"].items()
    }
    for cause in _OF_A_ROOM
}
