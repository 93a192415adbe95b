"""What notifications say, in the home's language."""

from collections.abc import Mapping, Sequence

from homeassistant.core import HomeAssistant
from homeassistant.helpers.translation import async_get_cached_translations

from ..building.attention import Concern
from ..const import DOMAIN
from ..engine.arrays import HOUR
from ..engine.results import Incident, Severity
from ..engine.texts.report import Reporter
from ..home.wording import gist
from .recipients import Message

PANEL = "/building-anomaly"
SNOOZE, FALSE_ALARM, CONFIRM = BUTTONS = "snooze", "false_alarm", "confirm"
SNOOZED_FOR = 4 * HOUR
MAX_LINES = 10  # of each list in the summary, since a push message holds 4 kB
LEAST_WASTE = 0.05  # hours, or kWh

# Home Assistant's translation files have no place for these.
_TEXTS = {
    "en": {
        SNOOZE: f"Snooze {SNOOZED_FOR / HOUR:.0f} h",
        FALSE_ALARM: "False alarm",
        CONFIRM: "Confirm",
        "title": "Your building this week",
        "none": "No problems.",
        "one": "1 problem",
        "many": "{count} problems",
        "latest": "latest",
        "open": "still open",
        "more": "and {count} more",
        "unwatched": "Not running: {names}",
        "wasted": "Heat wasted, in hours of full output: {rooms}",
        "lost_hours": "Heat wasted so far: about {amount} h at full output",
        "lost_kwh": "Heat wasted so far: about {amount} kWh",
        "point": ".",
    },
    "de": {
        SNOOZE: f"{SNOOZED_FOR / HOUR:.0f} Std. später",
        FALSE_ALARM: "Fehlalarm",
        CONFIRM: "Bestätigen",
        "title": "Dein Gebäude in dieser Woche",
        "none": "Keine Probleme.",
        "one": "1 Problem",
        "many": "{count} Probleme",
        "latest": "zuletzt",
        "open": "noch offen",
        "more": "und {count} weitere",
        "unwatched": "Nicht in Betrieb: {names}",
        "wasted": "Verschwendete Wärme in Volllaststunden: {rooms}",
        "lost_hours": "Bisher verlorene Wärme: etwa {amount} Std. bei voller Leistung",
        "lost_kwh": "Bisher verlorene Wärme: etwa {amount} kWh",
        "point": ",",
    },
}
_KINDS = f"component.{DOMAIN}.entity.event.incident.state_attributes.kind.state"

type Record = tuple[str, Reporter, Sequence[Incident] | None]  # None for what is not running


def kind_name(hass: HomeAssistant, kind: str) -> str:
    """Return the name of a kind. A label's text is its own name."""
    names = async_get_cached_translations(hass, hass.config.language, "entity", DOMAIN)
    return names.get(f"{_KINDS}.{kind}", kind)


def tag_of(concern: Concern) -> str:
    """Return what identifies a problem on a phone, and in its buttons."""
    return f"{DOMAIN}|{concern.owner}|{concern.incident_id}"


def about(hass: HomeAssistant, concern: Concern) -> Message:
    """Return the message for a problem."""
    texts, tag = _texts(hass), tag_of(concern)
    place = f"zone/{concern.device_id}/history" if concern.device_id else "incident"
    sentences = (concern.gist, concern.advice, _cost(concern, texts))
    return Message(
        title=f"{concern.zone}: {kind_name(hass, concern.kind)}",
        text=" ".join(f"{sentence.removesuffix('.')}." for sentence in sentences if sentence),
        tag=tag,
        link=f"{PANEL}/{place}/{concern.incident_id}",
        buttons={f"{tag}|{button}": texts[button] for button in BUTTONS},
    )


def summary(hass: HomeAssistant, records: Sequence[Record], start: float, end: float) -> Message:
    """Return the problems of a span, and the heat that its notices and problems wasted."""
    texts, lines, wasted = _texts(hass), [], []
    for name, reporter, incidents in records:
        lasting = [i for i in incidents or () if i.start <= end and (i.end or end) > start]
        if problems := [i for i in lasting if i.severity is Severity.PROBLEM and not i.part_of]:
            last = max(problems, key=lambda incident: (incident.end is None, incident.start))
            count = texts["one" if len(problems) == 1 else "many"].format(count=len(problems))
            state = texts["latest" if last.end else "open"]
            lines.append(f"- {name}: {count} ({state}: {gist(reporter, last).removesuffix('.')})")
        parts = [(incident, _share_within(incident, start, end)) for incident in lasting]
        hours = sum((incident.lost_heating_hours or 0.0) * share for incident, share in parts)
        kwh = sum((incident.lost_kwh or 0.0) * share for incident, share in parts)
        if hours >= LEAST_WASTE:
            energy = f" ({_tenths(kwh, texts)} kWh)" if kwh >= LEAST_WASTE else ""
            wasted.append((hours, f"{name} {_tenths(hours, texts)}{energy}"))
    lines = _few(lines, texts) or [texts["none"]]
    if wasted:
        rooms = [room for _, room in sorted(wasted, reverse=True)]
        lines.append(texts["wasted"].format(rooms="; ".join(_few(rooms, texts))))
    if stopped := [name for name, _, incidents in records if incidents is None]:
        lines.append(texts["unwatched"].format(names=", ".join(_few(stopped, texts))))
    return Message(texts["title"], "\n".join(lines), f"{DOMAIN}|summary", PANEL)


def _cost(concern: Concern, texts: Mapping[str, str]) -> str | None:
    for key, amount in (("lost_kwh", concern.lost_kwh), ("lost_hours", concern.lost_heating_hours)):
        if amount and amount >= LEAST_WASTE:
            return texts[key].format(amount=_tenths(amount, texts))
    return None


def _tenths(value: float, texts: Mapping[str, str]) -> str:
    return f"{value:.1f}".replace(".", texts["point"])


def _share_within(incident: Incident, start: float, end: float) -> float:
    """Return the share of an incident that falls into a span."""
    first, last = incident.onset, incident.end or end
    return (min(last, end) - max(first, start)) / (last - first) if last > first else 1.0


def _few(items: list[str], texts: Mapping[str, str]) -> list[str]:
    if len(items) <= MAX_LINES:
        return items
    return [*items[:MAX_LINES], texts["more"].format(count=len(items) - MAX_LINES)]


def _texts(hass: HomeAssistant) -> Mapping[str, str]:
    return _TEXTS.get(hass.config.language[:2], _TEXTS["en"])
