"""Sentences about what a zone can see."""

SENTENCES: dict[str, dict[str, str]] = {
    "trial_window_wide": {"en": "Window wide open", "de": "Fenster weit offen"},
    "trial_window_tilted": {"en": "Window tilted", "de": "Fenster gekippt"},
    "trial_no_output": {"en": "No heating or cooling arrives", "de": "Keine Wärme oder Kühlung"},
    "trial_stuck_on": {"en": "Valve or relay stuck on", "de": "Ventil oder Relais hängt offen"},
    "trial_weak_output": {"en": "Half the usual output", "de": "Halbe Leistung"},
    "trial_heat_loss": {"en": "Lasting draft or leak", "de": "Dauerhafter Luftzug oder Leck"},
    "trial_sensor_stuck": {"en": "Sensor stuck", "de": "Sensor hängt"},
    "trial_sensor_jump": {"en": "Sensor jumps", "de": "Sensor springt"},
    "trial_sensor_drift": {"en": "Sensor drifts", "de": "Sensor driftet"},
    "sight_found": {
        "en": "Would be found after about {delay:span}",
        "de": "Würde nach etwa {delay:span} erkannt",
    },
    "sight_misnamed": {
        "en": "Would raise an alarm after about {delay:span}, at first under another name",
        "de": "Würde nach etwa {delay:span} gemeldet, zunächst unter anderem Namen",
    },
    "sight_sometimes": {
        "en": "Would be found only now and then",
        "de": "Würde nur gelegentlich erkannt",
    },
    "sight_missed": {"en": "Would not be found", "de": "Würde nicht erkannt"},
    "sight_idle": {
        "en": "Cannot be tried, since there has hardly been any heating or cooling lately",
        "de": "Nicht prüfbar, da zuletzt kaum geheizt oder gekühlt wurde",
    },
    "sight_summary": {
        "en": "Going by its last weeks, this zone would find {found} of {tried} kinds of fault",
        "de": "Nach den letzten Wochen zu urteilen, würde diese Zone {found} von {tried} "
        "Fehlerarten erkennen",
    },
    "sight_blind": {
        "en": "This zone can see next to nothing at present: it would find {found} of {tried} "
        "kinds of fault",
        "de": "Diese Zone sieht derzeit fast nichts: Sie würde {found} von {tried} Fehlerarten "
        "erkennen",
    },
    "add_heating": {
        "en": "A signal for the valve's position, or for whether the heating or cooling runs, "
        "would help most.",
        "de": "Am meisten hilft ein Signal für die Ventilstellung oder dafür, ob Heizung oder "
        "Kühlung läuft.",
    },
    "add_setpoint": {
        "en": "The thermostat's target temperature would help most.",
        "de": "Am meisten hilft die Solltemperatur des Thermostats.",
    },
    "add_outdoor": {
        "en": "The outdoor temperature would help most.",
        "de": "Am meisten hilft die Außentemperatur.",
    },
    "add_contact": {
        "en": "A contact on the window would help most.",
        "de": "Am meisten hilft ein Fensterkontakt.",
    },
    "add_second_thermometer": {
        "en": "A second thermometer in the room would help most.",
        "de": "Am meisten hilft ein zweites Thermometer im Raum.",
    },
}
