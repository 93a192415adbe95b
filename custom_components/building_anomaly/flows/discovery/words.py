"""The words of names, and what they say. Other evidence comes first, since no list is complete."""

import re
import unicodedata
from functools import lru_cache

from ...engine.mti.structure.names import CAMEL_CASE, PLACE_WORDS, QUANTITY_WORDS, WORD

type Words = frozenset[str]


def _folded(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def listed(text: str) -> Words:
    """Return the words between the spaces of a text."""
    return frozenset(_folded(text).split())


OUTSIDE = listed(
    "outdoor outdoors outside exterior oa oat oda außen draußen buiten "
    "extérieur extérieure dehors esterno esterna externa fuera afuera ute utomhus utendørs "
    "ude udendørs ulko ulkona zewnątrz zewnętrzna venku venkovní kültéri kinti улица улице "
    "уличная 室外 户外 屋外 外気"
)
# Many a "weather station" stands on a shelf.
WEATHER = listed("weather wetter weer météo")
GROUNDS = listed(
    "garden yard backyard balcony terrace patio porch deck driveway carport garten balkon terrasse "
    "hof tuin terras oprit jardin jardim balcon cour terraza terraço varanda quintal giardino "
    "balcone terrazza terrazzo cortile trädgård altan balkong uteplats haven hage hagen piha "
    "parveke terassi puutarha ogród taras zahrada terasa kert erkély terasz grădină сад двор "
    "балкон 花园 阳台 庭"
)
INSIDE = listed(
    "indoor indoors inside interior innen binnen intérieur intérieure interna interno inne inde "
    "sisä 室内"
)
# These make a room of "garden room" and "jardin d'hiver".
ROOM = PLACE_WORDS | listed(
    "office house studio shed bedroom winter zimmer haus kamer huis chambre hiver invierno inverno "
    "habitación sala stanza rum stue pokój"
)
AIR = listed(
    "air ambient room wall raum luft wand kamer lucht ambiante ambiente aria aire thermometer"
)
MACHINE = listed(
    "cpu gpu processor core chip device internal disk drive nvme ssd pcb mcu nas server router "
    "printer nozzle hotend extruder heatbed battery akku batterie inverter compressor coil "
    "evaporator condenser fridge refrigerator freezer kühlschrank gefrierschrank gefriertruhe "
    "koelkast vriezer diepvries frigo réfrigérateur congélateur nevera frigorífico congelador "
    "geladeira frigorifero congelatore kylskåp kyl frys køleskab kjøleskap fryser jääkaappi "
    "pakastin lodówka zamrażarka lednice lednička mrazák hűtő холодильник морозильник 冰箱 冷蔵庫 "
    "oven ofen backofen horno forno grill bbq kettle dishwasher washer dryer sauna water wasser "
    "warmwasser eau agua acqua vatten dhw ws tank pool piscine piscina zwembad spa soil aquarium "
    "terrarium return ret exhaust rücklauf retour zuluft abluft duct"
)
PRINTER = listed("nozzle hotend extruder düse buse")
VEHICLE = listed("car vehicle odometer tire tyre fahrzeug voiture coche")
# Something in a room that may or may not be at the temperature of its air.
SURFACE = listed(
    "floor underfloor probe pipe bed plant boden fußboden estrich pflanze vloer sol plancher "
    "plante suelo pavimento golv gulv lattia podłoga podłogi podlaha пол пола"
)
STOREY = listed("ground first second third top upper lower main st nd rd th")
NOT_MEASURED = listed(
    "dew dewpoint taupunkt dauwpunt rosée rocío rugiada apparent feels gefühlte ressentie gevoels "
    "chill humidex index bulb forecast min max minimum maximum offset calibration color colour "
    "comfort eco away frost scheduled nextchange slope trend difference delta limit threshold"
)
SMOOTHED = listed("ema regulated")
TARGET = listed(
    "set setpoint sp target intended desired soll sollwert ziel consigne cible doel gewenste "
    "objetivo consigna obiettivo"
)
VALVE = listed(
    "valve val valvetappet ventil ventilstellung ventilposition ventilöffnung stellgrad stellwert "
    "klep kleppositie klepstand vanne válvula valvola zawór zaworu venttiili клапан клапана"
)
HEATING = listed(
    "heating heizung heizleistung heizanforderung heizbedarf wärmebedarf verwarming warmtevraag "
    "chauffage chauffe calefacción riscaldamento aquecimento värme varme ogrzewanie topení"
)
POSITION = listed("position pos level opening demand positie posición posizione ouverture")
NOT_VALVE = listed(
    "battery batterie humidity cooling kühlung irrigation garden gas min max limit sun solar "
    "intensity signal rssi wifi link linkquality quality brightness volume filter fan load closing "
    "degree shutdown offset calibration efficiency"
)
RADIATOR = listed(
    "radiator trv etrv trvzb valve heizkörper radiateur vanne radiador radiatore termosifone "
    "radiatorkraan grzejnik"
)
HEATER = RADIATOR - {"valve"} | HEATING | listed("heater")
WINDOW = listed(
    "window fenster fensterkontakt raam venster fenêtre ventana finestra janela fönster vindue "
    "vindu ikkuna okno ablak окно 窗"
)
DOOR = listed("door tür deur porte puerta porta dörr dør")
INFERRED = listed("detected detection erkannt erkennung")
FLOW = listed(
    "flow leaving vorlauf aanvoer départ mandata impulsión framledning fremløb menovesi "
    "zasilania подачи"
)
SUPPLY = listed("supply sup boiler kessel ketel chaudière caldaia caldera")
CIRCUIT = listed("central ch water outlet")
NOT_FLOW = listed(
    "air luft zuluft return ret rücklauf retour dhw hot warmwasser tapwater solar pool brine "
    "source primary exhaust flue storage tank power"
)
BOILER = listed("boiler kessel ketel chaudière caldaia caldera furnace central centrale zentral")
BURNER = listed("flame burner flamme brenner vlam brander brûleur fiamma bruciatore llama quemador")
ESTIMATED = listed("eco equivalent estimated")

# BUDO's codes for a data point's medium, type and function.
_BUDO = listed("ai ao av bi bo bv di do ws h rad act ctrl stat")
_QUANTITIES = listed(
    "temperatur temperatuur temperatura temp lämpötila fühler sensor station thermostat bereich"
)
_NO_PLACE = (
    frozenset(map(_folded, QUANTITY_WORDS))
    | TARGET
    | VALVE
    | WINDOW
    | HEATER
    | _BUDO
    | _QUANTITIES
    | listed("local pi demand solltemperatur zieltemperatur carbon dioxide")
)
_COMPOUND_ENDS = listed("garten tuin balkon terrasse terras")
_HEATED_GARDENS = listed("wintergarten kindergarten wintertuin")
# Chinese and Japanese put no space between words.
_UNSPACED = [word for word in OUTSIDE | GROUNDS | INSIDE | MACHINE | WINDOW if word >= "\u3000"]
_CO2 = re.compile(r"\bco[2₂]\b", re.IGNORECASE)


def _split(name: str) -> list[str]:
    return WORD.findall(CAMEL_CASE.sub(" ", name))


@lru_cache(maxsize=4096)
def words_of(name: str | None) -> Words:
    """Return a name's words without case or accents, and the telling parts of compounds."""
    words = set(map(_folded, _split(name or "")))
    for word in words - _HEATED_GARDENS:
        words |= {word.removesuffix(end) for end in _QUANTITIES if word.endswith(end)}
        words |= {end for end in _COMPOUND_ENDS if word.endswith(end)}
        if not word.isascii():
            words |= {part for part in _UNSPACED if part in word}
    return frozenset(words - {""})


def place_in(name: str) -> tuple[str, str]:
    """Return a key and a title from the words of a name that do not say what is measured."""
    words = [word for word in _split(_CO2.sub(" ", name)) if _folded(word) not in _NO_PLACE]
    key = "_".join(word.lower() for word in words if word.lower() not in PLACE_WORDS)
    title = " ".join(words) if key else name
    return key, title[:1].upper() + title[1:]
