"""Sentences about windows and their detectors."""

_PAIRS = {
    "usual": ("Behaved as usual", "Verhielt sich wie üblich"),
    "like_normal": (
        "Unusual, but like earlier times that were normal",
        "Ungewöhnlich, aber wie frühere Zeiten, die normal waren",
    ),
    # Why a window is anomalous
    "above": (
        "{signal:signal} was on average {amount:change} higher than expected",
        "{signal:signal} lag im Mittel {amount:change} höher als erwartet",
    ),
    "below": (
        "{signal:signal} was on average {amount:change} lower than expected",
        "{signal:signal} lag im Mittel {amount:change} niedriger als erwartet",
    ),
    "strayed": (
        "{signal:signal} strayed from its expected course by {amount:change}; "
        "{usual:change} is usual",
        "{signal:signal} wich um {amount:change} vom erwarteten Verlauf ab; "
        "üblich sind {usual:change}",
    ),
    "level": (
        "{signal:signal} averaged {value:level}; {usual:level} is usual in such conditions",
        "{signal:signal} lag im Mittel bei {value:level}; "
        "üblich sind unter solchen Bedingungen {usual:level}",
    ),
    "spread": (
        "{signal:signal} varied by {value:change}; {usual:change} is usual in such conditions",
        "{signal:signal} schwankte um {value:change}; "
        "üblich sind unter solchen Bedingungen {usual:change}",
    ),
    "influence": (
        "The influence of {source:signal} on {signal:signal} was {value:number}; "
        "{usual:number} is usual",
        "Der Einfluss von {source:signal} auf {signal:signal} betrug {value:number}; "
        "üblich ist {usual:number}",
    ),
    "own_influence": (
        "The inertia of {signal:signal} was {value:number}; {usual:number} is usual",
        "Die Trägheit von {signal:signal} betrug {value:number}; üblich ist {usual:number}",
    ),
    "more_loss": (
        "{signal:signal} lost {share:percent} more heat than usual in such weather",
        "{signal:signal} verlor {share:percent} mehr Wärme als bei solchem Wetter üblich",
    ),
    "more_loss_advice": (
        "Look for a window or a door that does not shut, and for a vent or a fan that was left on.",
        "Nach einem Fenster oder einer Tür suchen, die nicht schließen, und nach einer Lüftung, "
        "die noch läuft.",
    ),
    "less_output": (
        "{signal:signal} had only {share:percent} of its usual effect",
        "{signal:signal} hatte nur {share:percent} der üblichen Wirkung",
    ),
    "less_output_advice": (
        "Check for air in the radiator, a sticking valve, a dirty filter or a low flow "
        "temperature.",
        "Auf Luft im Heizkörper, ein klemmendes Ventil, einen verschmutzten Filter oder eine zu "
        "niedrige Vorlauftemperatur prüfen.",
    ),
    # Why a sample is beyond its limit
    "rose_unpredicted": (
        "{signal:signal} gained {amount:change} on its predicted course within {span:span}",
        "{signal:signal} stieg binnen {span:span} um {amount:change} gegenüber der Vorhersage",
    ),
    "fell_unpredicted": (
        "{signal:signal} lost {amount:change} on its predicted course within {span:span}",
        "{signal:signal} fiel binnen {span:span} um {amount:change} gegenüber der Vorhersage",
    ),
    # Why a window is undecided
    "still_learning": ("Still learning what is normal", "Lernt noch, was normal ist"),
    "too_little_data": ("Too few readings to judge", "Zu wenige Messwerte für ein Urteil"),
    "mostly_excluded": (
        "Most of this time is excluded from learning and judging",
        "Der größte Teil dieser Zeit ist vom Lernen und Beurteilen ausgenommen",
    ),
    "signal_missing": (
        "{signal:signal} has too few readings to judge",
        "{signal:signal} hat zu wenige Messwerte für ein Urteil",
    ),
    "only_hourly": (
        "Only hourly means are known of this time",
        "Aus dieser Zeit sind nur Stundenmittel bekannt",
    ),
    "new_conditions": (
        "Unfamiliar conditions: {signal:signal} averaged {value:level}",
        "Unbekannte Bedingungen: {signal:signal} lag im Mittel bei {value:level}",
    ),
    "odd_start": (
        "Unfamiliar conditions: {signal:signal} started from {value:level}",
        "Unbekannte Bedingungen: {signal:signal} begann bei {value:level}",
    ),
    "no_excitation": (
        "No signal changed enough to show how the zone behaves",
        "Kein Signal änderte sich genug, um das Verhalten der Zone zu zeigen",
    ),
    "too_still": (
        "{signal:signal} changed too little to determine its model",
        "{signal:signal} änderte sich zu wenig, um das Modell zu bestimmen",
    ),
    "too_wild": (
        "{signal:signal} changed too abruptly to determine its model",
        "{signal:signal} änderte sich zu sprunghaft, um das Modell zu bestimmen",
    ),
    # Notes of a review
    "too_few_windows": (
        "Normal windows to learn from: {count:number} of {needed:number}",
        "Normale Zeitfenster zum Lernen: {count:number} von {needed:number}",
    ),
    "no_labels": (
        "There are no labels, so detection is one-class: it looks for what differs from most days",
        "Ohne Markierungen gilt die Ein-Klassen-Erkennung: Sie sucht, was von den meisten Tagen "
        "abweicht",
    ),
    "only_normal_labels": (
        "All labels are normal, so detection is one-class; label a fault to have it recognised",
        "Alle Markierungen sind normal, daher gilt die Ein-Klassen-Erkennung; ein markierter "
        "Fehler wird wiedererkannt",
    ),
    "only_fault_labels": (
        "All labels are faults, so detection is one-class; label some normal days as well",
        "Alle Markierungen sind Fehler, daher gilt die Ein-Klassen-Erkennung; es fehlen als "
        "normal markierte Tage",
    ),
    "too_few_labels": (
        "Too few labeled windows can be used, so detection is one-class",
        "Zu wenige markierte Zeitfenster sind nutzbar, daher gilt die Ein-Klassen-Erkennung",
    ),
    "one_class_chosen": (
        "The chosen classifier is one-class: it learns from normal windows alone",
        "Der gewählte Ein-Klassen-Klassifikator lernt nur aus normalen Zeitfenstern",
    ),
    "faults_look_normal": (
        "As a whole, the windows with labeled faults look normal, so detection is one-class",
        "Im Ganzen wirken die Zeitfenster mit markierten Fehlern normal, daher gilt die "
        "Ein-Klassen-Erkennung",
    ),
    "unlabelled_as_normal": (
        "All labels are of one class, so ordinary unlabeled days stand in for the normal ones",
        "Alle Markierungen gehören zu einer Klasse, daher gelten gewöhnliche Tage ohne Markierung "
        "als normal",
    ),
    # Why the correlation filter left an input out of the CPN model
    "dropped_missing": (
        "{signal:signal} has too few readings",
        "{signal:signal} hat zu wenige Messwerte",
    ),
    "dropped_constant": ("{signal:signal} never changes", "{signal:signal} ändert sich nie"),
    "dropped_duplicate": (
        "{signal:signal} repeats another signal",
        "{signal:signal} wiederholt ein anderes Signal",
    ),
    "dropped_unrelated": (
        "{signal:signal} is unrelated to every state",
        "{signal:signal} hängt mit keiner Zustandsgröße zusammen",
    ),
}

SENTENCES = {key: {"en": english, "de": german} for key, (english, german) in _PAIRS.items()}
