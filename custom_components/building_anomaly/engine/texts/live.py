"""Sentences about incidents and labels."""

from . import situations

SENTENCES: dict[str, dict[str, str]] = {
    **situations.SENTENCES,
    "labelled_normal": {"en": "Labeled as normal", "de": "Als normal markiert"},
    "labelled_anomalous": {"en": "Labeled as anomalous", "de": "Als auffällig markiert"},
    "labelled_fault": {"en": "Labeled as “{name}”", "de": "Als „{name}“ markiert"},
    "window_cold": {
        "en": "{gap:change} colder than expected within {span:span}, as if a window were open",
        "de": "In {span:span} um {gap:change} kälter als erwartet, wie bei offenem Fenster",
    },
    "window_warm": {
        "en": "{gap:change} warmer than expected within {span:span}, as if a window were open",
        "de": "In {span:span} um {gap:change} wärmer als erwartet, wie bei offenem Fenster",
    },
    "heating_no_output": {
        "en": "Heat has been asked for over {span:span} and none arrives; "
        "the room should have changed by {expected:signed} but changed by {moved:signed}",
        "de": "Seit {span:span} wird Wärme angefordert, aber es kommt keine an; "
        "erwartet waren {expected:signed}, gemessen wurden {moved:signed}",
    },
    "cooling_no_output": {
        "en": "Cooling has been asked for over {span:span} and none arrives; "
        "the room should have changed by {expected:signed} but changed by {moved:signed}",
        "de": "Seit {span:span} wird Kühlung angefordert, aber es kommt keine an; "
        "erwartet waren {expected:signed}, gemessen wurden {moved:signed}",
    },
    "heating_stuck_on": {
        "en": "Heat has been arriving unasked for {span:span}; "
        "the room should have changed by {expected:signed} but changed by {moved:signed}",
        "de": "Seit {span:span} kommt Wärme an, die nicht angefordert ist; "
        "erwartet waren {expected:signed}, gemessen wurden {moved:signed}",
    },
    "cooling_stuck_on": {
        "en": "Cooling has been running unasked for {span:span}; "
        "the room should have changed by {expected:signed} but changed by {moved:signed}",
        "de": "Seit {span:span} wird gekühlt, obwohl es nicht angefordert ist; "
        "erwartet waren {expected:signed}, gemessen wurden {moved:signed}",
    },
    "sensor_frozen": {
        "en": "{signal:signal} has stood at {level:level} for {span:span}; "
        "it usually moves within {usual:span}",
        "de": "{signal:signal} steht seit {span:span} auf {level:level}; "
        "sonst ändert sich der Wert innerhalb von {usual:span}",
    },
    "sensor_dead": {
        "en": "{signal:signal} has been unavailable for {span:span}, while other signals report",
        "de": "{signal:signal} ist seit {span:span} nicht verfügbar, andere Signale melden weiter",
    },
    "sensor_echo": {
        "en": "{signal:signal} repeats the setpoint exactly, even when that changes",
        "de": "{signal:signal} wiederholt genau den Sollwert, auch wenn dieser sich ändert",
    },
    "jump_up": {
        "en": "{signal:signal} rose by {step:change} between two readings and stayed there",
        "de": "{signal:signal} ist sprunghaft um {step:change} gestiegen und bleibt dort",
    },
    "jump_down": {
        "en": "{signal:signal} fell by {step:change} between two readings and stayed there",
        "de": "{signal:signal} ist sprunghaft um {step:change} gefallen und bleibt dort",
    },
    "plant_outage": {
        "en": "For {span:span} no heat has reached the rooms that ask for it",
        "de": "Seit {span:span} kommt in den Räumen, die Wärme anfordern, keine an",
    },
    "heating_jammed": {
        "en": "The heating has stayed on for {span:span}, although the room is {gap:change} "
        "above its target",
        "de": "Die Heizung läuft seit {span:span} weiter, obwohl der Raum {gap:change} über dem"
        " Sollwert liegt",
    },
    "cooling_jammed": {
        "en": "The cooling has stayed on for {span:span}, although the room is {gap:change} "
        "below its target",
        "de": "Die Kühlung läuft seit {span:span} weiter, obwohl der Raum {gap:change} unter "
        "dem Sollwert liegt",
    },
    "heating_weak": {
        "en": "For at least {span:span} only about {share:percent} of the usual heat has been "
        "arriving, and the room falls short of its target",
        "de": "Seit mindestens {span:span} kommen nur etwa {share:percent} der üblichen Wärme "
        "an, und der Raum erreicht den Sollwert nicht",
    },
    "cooling_weak": {
        "en": "For at least {span:span} only about {share:percent} of the usual cooling has "
        "been arriving, and the room falls short of its target",
        "de": "Seit mindestens {span:span} kommen nur etwa {share:percent} der üblichen Kühlung"
        " an, und der Raum erreicht den Sollwert nicht",
    },
    "sensor_noisy": {
        "en": "{signal:signal} has begun to wobble by about {wobble:fine} from one reading to "
        "the next",
        "de": "{signal:signal} schwankt neuerdings von Messung zu Messung um etwa {wobble:fine}",
    },
    "sensor_drifts": {
        "en": "{signal:signal} has drifted by {gap:signed} against the room's second thermometer",
        "de": "{signal:signal} ist gegenüber dem zweiten Thermometer im Raum um {gap:signed} "
        "gedriftet",
    },
    "cooling_outage": {
        "en": "For {span:span} no cooling has reached the rooms that ask for it",
        "de": "Seit {span:span} kommt in den Räumen, die Kühlung anfordern, keine an",
    },
    "flow_cold": {
        "en": "{signal:signal} has been cold for {span:span} and stands at {level:level}, while"
        " rooms ask for heat",
        "de": "{signal:signal} ist seit {span:span} kalt und steht auf {level:level}, obwohl "
        "Räume Wärme anfordern",
    },
    "burner_off": {
        "en": "{signal:signal} has been off for {span:span}, while rooms ask for heat",
        "de": "{signal:signal} ist seit {span:span} aus, obwohl Räume Wärme anfordern",
    },
    "silent_together": {
        "en": "The sensors of {count} rooms fell silent together {span:span} ago",
        "de": "Die Sensoren von {count} Räumen sind vor {span:span} gleichzeitig verstummt",
    },
    "odd_room": {
        "en": "{zone:signal} has been losing {rate:change} an hour more than the other rooms "
        "for {span:span}, as if a window were tilted",
        "de": "{zone:signal} verliert seit {span:span} pro Stunde {rate:change} mehr als die "
        "anderen Räume, wie bei gekipptem Fenster",
    },
    "warm_room": {
        "en": "{zone:signal} has stayed {gap:change} warmer through the night than is usual "
        "beside the other rooms, although it asks for no heat",
        "de": "{zone:signal} ist über Nacht {gap:change} wärmer geblieben als neben den anderen "
        "Räumen üblich, obwohl keine Wärme angefordert ist",
    },
    "plant_weak": {
        "en": "For {span:span} much less than usual has been arriving in {count} rooms",
        "de": "Seit {span:span} kommt in {count} Räumen viel weniger an als sonst",
    },
    "loses_more": {
        "en": "For {span:span} the room has been losing {rate:fine} an hour more than it used to",
        "de": "Seit {span:span} verliert der Raum {rate:fine} pro Stunde mehr als bisher",
    },
    "gains_more": {
        "en": "For {span:span} the room has been gaining {rate:fine} an hour more than it used to",
        "de": "Seit {span:span} erwärmt sich der Raum um {rate:fine} pro Stunde mehr als bisher",
    },
    "unusual_high": {
        "en": "{signal:signal} is {gap:change} higher than expected after {span:span}",
        "de": "{signal:signal} liegt nach {span:span} um {gap:change} höher als erwartet",
    },
    "unusual_low": {
        "en": "{signal:signal} is {gap:change} lower than expected after {span:span}",
        "de": "{signal:signal} liegt nach {span:span} um {gap:change} niedriger als erwartet",
    },
}
