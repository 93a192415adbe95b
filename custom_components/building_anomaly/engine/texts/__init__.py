"""Reasons as sentences, in the reader's language and units."""

from __future__ import annotations

from collections.abc import Mapping
from string import Formatter

from ..results import Reason
from ..zone import CELSIUS, F_AT_ZERO, F_PER_KELVIN, FAHRENHEIT
from . import advice, contacts, daily, fingerprints, live, multivariate, sight, transformer

LANGUAGES = ("en", "de")
SENTENCES = {
    **live.SENTENCES,
    **advice.SENTENCES,
    **daily.SENTENCES,
    **multivariate.SENTENCES,
    **fingerprints.SENTENCES,
    **transformer.SENTENCES,
    **sight.SENTENCES,
    **contacts.SENTENCES,
}
_SPANS = {"en": ("minutes", "hours", "days"), "de": ("Minuten", "Stunden", "Tagen")}


def describe(
    reason: Reason,
    *,
    language: str = "en",
    temperature_unit: str = CELSIUS,
    names: Mapping[str, str] | None = None,
) -> str:
    """Return `reason` as a sentence. `names` gives signals the names that people know.

    A sentence's fields are `{x:level}`, `{x:change}`, `{x:signed}` and `{x:fine}` (in the reason's
    `unit`; the last two are changes with a sign, or with one more digit), `{x:span}` (seconds),
    `{x:percent}` (a share), `{x:number}`, `{x:signal}` and plain `{x}`.
    """
    language = language[:2] if language[:2] in LANGUAGES else "en"
    parts = []
    for text, name, form, _ in Formatter().parse(SENTENCES[reason.key][language]):
        parts.append(text)
        if name is None:
            continue
        value = reason.values[name]
        if isinstance(value, str):
            parts.append((names or {}).get(value, value) if form == "signal" else value)
        elif form == "span":
            parts.append(_span(value, language))
        elif form == "percent":
            parts.append(f"{value * 100:.0f} %")
        elif form in ("level", "change", "signed", "fine"):
            unit = str(reason.values.get("unit", ""))
            if unit == CELSIUS and temperature_unit == FAHRENHEIT:
                value, unit = value * F_PER_KELVIN + F_AT_ZERO * (form == "level"), FAHRENHEIT
            decimals = 1 + (form == "fine") if unit in (CELSIUS, FAHRENHEIT) else None
            plus = "+" if form == "signed" and value >= 0.05 else ""
            parts.append(f"{plus}{_number(value, language, decimals)} {unit}".rstrip())
        else:
            parts.append(_number(value, language))
    sentence, room = "".join(parts), reason.values.get("room")
    # A signal is often named after its room, which then need not be said twice.
    stutters = room and sentence.casefold().startswith(f"{room}: {room} ".casefold())
    return sentence[len(f"{room}: ") :] if stutters else sentence


def _number(value: float, language: str, decimals: int | None = None) -> str:
    if decimals is not None:
        text = f"{value:z.{decimals}f}"
    else:
        text = f"{value:z.0f}" if abs(value) >= 100 else f"{value:z.3g}"
    return text.replace(".", ",") if language == "de" else text


def _span(seconds: float, language: str) -> str:
    """Word a duration so that its count is at least two, which keeps every noun plural."""
    minutes, hours, days = _SPANS[language]
    if seconds < 7200:
        return f"{max(round(seconds / 60), 2)} {minutes}"
    if seconds < 72 * 3600:
        return f"{round(seconds / 3600)} {hours}"
    return f"{round(seconds / 86400)} {days}"
