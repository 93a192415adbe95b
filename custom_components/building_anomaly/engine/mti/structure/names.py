"""Structure from the names of data points (Schnelle 2026, Algorithm 1).

A name is read as words that say what is measured, from the lists below, and words that say where.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import islice
from typing import NamedTuple

from .matrix import Structure, check_max_links, sparse_rows


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


STATE_WORDS = _words(
    "t temp temperature temperatur raumtemperatur carbondioxide humidity hum rh feuchte "
    "luftfeuchte luftfeuchtigkeit voc"
)
OUTDOOR_WORDS = _words(
    "outdoor outside ambient weather oa oat oda solar sun wind aussen außen wetter "
    "aussentemperatur außentemperatur"
)
INPUT_WORDS = OUTDOOR_WORDS | _words(
    "set setpoint sp target soll sollwert command cmd control ctrl signal valve ventil damper "
    "klappe position pos supply sup vorlauf zuluft flow speed fan pump power status mode window "
    "fenster door occupancy presence motion"
)
QUANTITY_WORDS = (
    STATE_WORDS
    | INPUT_WORDS
    | _words(
        "sensor sen binary switch number climate cover point current measured mea actual ist "
        "value air return mixed indoor inside heating heat heater cooling cool radiator "
        "thermostat heizung brightness radiation pressure contact relative"
    )
)
# These name a place only together with a number or another word: "room 12", "living room".
PLACE_WORDS = _words("room raum zone floor etage level building")
WORD = re.compile(r"\d+|[^\W\d_]+")
CAMEL_CASE = re.compile(r"(?<=[a-zäöüß])(?=[A-ZÄÖÜ])|(?<=[A-Z])(?=[A-Z][a-z])")


class _Name(NamedTuple):
    quantity: frozenset[str]
    place: frozenset[str]


def _read(name: str) -> _Name:
    text = CAMEL_CASE.sub(" ", re.sub(r"CO[2₂]|[Cc]o[2₂]", " carbondioxide ", name)).lower()
    words: list[str] = []
    for word in WORD.findall(text):
        if word.isdecimal():
            words.append(f"{words.pop() if words else ''} {int(word)}")
        else:
            words.append(word)
    quantity = {_stem(word) for word in words} & QUANTITY_WORDS
    place = {word for word in words if _stem(word) not in quantity and word not in PLACE_WORDS}
    # In "valve 2" the number is the place. In "kitchen valve 2" it only counts valves.
    numbers = {word.removeprefix(_stem(word)) for word in words} - {""}
    return _Name(frozenset(quantity), frozenset(place or numbers))


def _stem(word: str) -> str:
    return word.partition(" ")[0]


def sort_signals(names: Iterable[str]) -> tuple[list[str], list[str]]:
    """Return the names of states and those of inputs. It knows English and German words.

    A state is a temperature, humidity or air quality that is not outdoors, supplied or commanded.
    """
    states: list[str] = []
    inputs: list[str] = []
    for name in names:
        quantity = _read(name).quantity
        (states if quantity & STATE_WORDS and not quantity & INPUT_WORDS else inputs).append(name)
    return states, inputs


def structure_from_names(
    states: Sequence[str], inputs: Sequence[str], *, max_links: int = 50
) -> Structure:
    """Link each state to itself, to the signals of its place, and to those of places around it.

    "floor2_supply_temp" acts on "floor2_room7_temp", and "floor2_room8_valve" does not. Weather
    and signals without a place act on every state. Beyond `max_links` the state keeps itself,
    the weather, and then the signals that name its place most exactly.
    """
    check_max_links(max_links)
    names = [_read(name) for name in (*states, *inputs)]
    known = Counter(word for name in names[: len(states)] for word in name.place)
    numbered = {_stem(word) for word in known if " " in word}
    # A prefix of all states, such as the building's name, tells no place from another.
    everywhere = {word for word, count in known.items() if count == len(states)}

    groups: dict[tuple[bool, frozenset[str]], list[int]] = defaultdict(list)
    for index, (quantity, words) in enumerate(names):
        place = frozenset(w for w in words if w in known or (" " in w and _stem(w) in numbered))
        weather = bool(quantity & OUTDOOR_WORDS) and place <= everywhere
        if place or weather or not words or not known:
            groups[weather, place].append(index)
    by_rarest_word = defaultdict(list)
    for key in groups:
        by_rarest_word[min(key[1], key=known.__getitem__, default="")].append(key)

    rows = []
    for state, (_, place) in enumerate(names[: len(states)]):
        keys = [key for word in (*place, "") for key in by_rarest_word[word] if key[1] <= place]
        keys.sort(key=lambda key: (not key[0], -len(key[1]), groups[key][0]))
        others = (index for key in keys for index in groups[key] if index != state)
        rows.append([state, *islice(others, max_links - 1)])
    return sparse_rows(rows, len(names))
