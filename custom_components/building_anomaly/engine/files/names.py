"""Compare names the way people mean them, and quote users' text in messages."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches

_INVISIBLE = re.compile(
    r"\x1b\[[\d;]*m|[\xad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]"
)
_UNIT = re.compile(r"(.+?)\s*[(\[]([^()\[\]]{1,20})[)\]]")


def tidy(text: str) -> str:
    """Return `text` without invisible characters, with single plain spaces and none at the ends."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def plain(text: str) -> str:
    """Return `text` tidied, with ordinary characters for full-width ones and for dashes."""
    return re.sub("[\u2010-\u2015\u2212]", "-", unicodedata.normalize("NFKC", tidy(text)))


def key(name: str) -> str:
    """Return a name without its letter case, spaces, hyphens, underscores, full stop and `#`."""
    return re.sub(r"^#+(?=.)|[\s_\-'’]|\.$", "", plain(name).casefold())


def words(name: str) -> list[str]:
    """Return the lower-case words of a name, also of one in CamelCase."""
    return re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name).casefold())


def split_unit(name: str) -> tuple[str, str]:
    """Split `Room (°C)` into `Room` and `°C`. The unit is empty where there is none."""
    match = _UNIT.fullmatch(name[:200])
    return (match[1], match[2].strip()) if match else (name, "")


def shown(text: str) -> str:
    """Quote text for a one-line message."""
    return repr(text if len(text) <= 80 else text[:79] + "…")


def listed(names: Iterable[str], most: int = 6) -> str:
    """Quote the first few names."""
    names = list(names)
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(map(shown, names[:most])) + rest


def suggestion(name: str, names: Iterable[str]) -> str:
    """Say which of `names` are nearest to `name`, or else what there is."""
    by_key = {key(candidate): candidate for candidate in names}
    wanted = key(name)
    near = get_close_matches(wanted, by_key, n=3)
    near += [candidate for candidate in by_key if wanted in candidate and candidate not in near]
    if near:
        return f"nearest: {listed(by_key[candidate] for candidate in near[:4])}"
    return f"there are: {listed(by_key.values())}" if by_key else "there are none"
