"""What to check first."""

SENTENCES: dict[str, dict[str, str]] = {
    "check_plant": {
        "en": "Look at the boiler or heat pump: its display, its power, and the water pressure.",
        "de": "Prüfe Kessel oder Wärmepumpe: Anzeige, Strom und Wasserdruck.",
    },
    "check_plant_output": {
        "en": "Check the filter, the water pressure, the pump and the flow temperature. "
        "A heat pump or air conditioner may have lost refrigerant.",
        "de": "Prüfe Filter, Wasserdruck, Pumpe und Vorlauftemperatur. "
        "Eine Wärmepumpe oder Klimaanlage kann Kältemittel verloren haben.",
    },
    "check_outdoor": {
        "en": "Check the outdoor sensor's battery and connection, or the weather service.",
        "de": "Prüfe Batterie und Verbindung des Außensensors oder den Wetterdienst.",
    },
    "shut_window": {
        "en": "Shut the window, or look for an open door or vent.",
        "de": "Schließe das Fenster oder suche nach einer offenen Tür oder Lüftungsklappe.",
    },
    "heating_check_supply": {
        "en": "Feel whether the radiator or floor gets warm. If other rooms are warm, check "
        "this valve: its battery, and whether its pin is stuck. If none is, check the "
        "heat source.",
        "de": "Fühle, ob Heizkörper oder Boden warm werden. Sind andere Räume warm, prüfe "
        "dieses Ventil: Batterie und ob der Stift klemmt. Sonst prüfe den Wärmeerzeuger.",
    },
    "cooling_check_supply": {
        "en": "Check that the air conditioner blows cold air, that its outdoor unit runs, and "
        "that its breaker is on.",
        "de": "Prüfe, ob die Klimaanlage kalte Luft ausbläst, das Außengerät läuft und die "
        "Sicherung eingeschaltet ist.",
    },
    "heating_check_valve": {
        "en": "Check that the valve's head sits firmly and its battery is good, and that no "
        "relay or other heater is stuck on.",
        "de": "Prüfe, ob der Ventilkopf fest sitzt und die Batterie gut ist, und ob ein Relais "
        "klemmt oder ein anderes Heizgerät läuft.",
    },
    "cooling_check_valve": {
        "en": "Check whether the air conditioner was switched on by hand, or its relay or valve"
        " is stuck.",
        "de": "Prüfe, ob die Klimaanlage von Hand eingeschaltet wurde oder ihr Relais oder "
        "Ventil klemmt.",
    },
    "heating_check_output": {
        "en": "Bleed the radiator or change the filter, and check the water pressure and that "
        "nothing covers the outlet.",
        "de": "Entlüfte den Heizkörper oder wechsle den Filter, und prüfe den Wasserdruck und "
        "ob etwas den Auslass verdeckt.",
    },
    "cooling_check_output": {
        "en": "Clean the filter and the outdoor unit. If that does not help, have the "
        "refrigerant checked.",
        "de": "Reinige den Filter und das Außengerät. Hilft das nicht, lass das Kältemittel "
        "prüfen.",
    },
    "check_cooling": {
        "en": "Look at the air conditioner: its display, its breaker, and whether the outdoor "
        "unit runs.",
        "de": "Prüfe die Klimaanlage: Anzeige, Sicherung und ob das Außengerät läuft.",
    },
    "find_leak": {
        "en": "Look for a window or door that is ajar, a failed seal, or a fan that runs on.",
        "de": "Suche nach einem angelehnten Fenster oder einer Tür, einer undichten Dichtung "
        "oder einem Lüfter, der weiterläuft.",
    },
    "check_battery": {
        "en": "Check the sensor's battery and its connection.",
        "de": "Prüfe Batterie und Verbindung des Sensors.",
    },
    "check_place": {
        "en": "Check whether the sensor was moved, or its offset or source was changed.",
        "de": "Prüfe, ob der Sensor versetzt oder sein Offset oder seine Quelle geändert wurde.",
    },
    "check_mapping": {
        "en": "Check that the thermostat still gets a measured temperature, or choose another "
        "sensor for the room.",
        "de": "Prüfe, ob das Thermostat noch eine gemessene Temperatur erhält, oder wähle einen"
        " anderen Sensor für den Raum.",
    },
    "compare_sensors": {
        "en": "Put the two thermometers side by side, and change the battery of the one that is"
        " wrong.",
        "de": "Lege beide Thermometer nebeneinander und wechsle die Batterie des falsch messenden.",
    },
    "check_gateway": {
        "en": "Check the hub, gateway or integration that these sensors share.",
        "de": "Prüfe Hub, Gateway oder Integration, die diese Sensoren gemeinsam nutzen.",
    },
    "look_at_chart": {
        "en": "Look at the chart for what changed when this began.",
        "de": "Sieh im Diagramm nach, was sich zu Beginn geändert hat.",
    },
}
