"""Hold what is public against a committed snapshot of it, one promise a line.

A line that is gone breaks a promise, and no switch accepts that. A new line makes one, so it fails
until it is recorded on purpose, by running the same test with `UPDATE_SURFACE=1`.
"""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path

SWITCH = "UPDATE_SURFACE"
JSON_TYPES = {
    type(None): "null",
    bool: "boolean",
    int: "number",
    float: "number",
    str: "string",
    list: "list",
    dict: "object",
}


class BrokenPromiseError(AssertionError):
    """Something that was public is gone or has changed."""


class UnrecordedPromiseError(AssertionError):
    """Something has become public that the snapshot does not hold."""


def assert_surface(snapshot: Path, lines: Iterable[str]) -> None:
    """Fail unless `lines` are the snapshot's; with the switch set, record additions."""
    __tracebackhide__ = True
    found = set(lines)
    assert found, "nothing was found to pin"
    promised = set(snapshot.read_text("utf-8").splitlines()) if snapshot.exists() else set()
    added = _listed("+", found - promised)
    if gone := _listed("-", promised - found):
        raise BrokenPromiseError(
            f"{snapshot.name}: what is public must keep working. Bring back:\n{gone}{added}"
        )
    if not added:
        return
    if os.environ.get(SWITCH) != "1":
        raise UnrecordedPromiseError(
            f"{snapshot.name}: to promise this for good, run the test with {SWITCH}=1:\n{added}"
        )
    snapshot.parent.mkdir(exist_ok=True)
    snapshot.write_text(_listed("", found), "utf-8", newline="\n")


def json_fields(value: object, path: str) -> Iterator[str]:
    """Yield `path.field[].field: type` for all that decoded JSON holds."""
    yield f"{path}: {JSON_TYPES[type(value)]}"
    if isinstance(value, dict):
        for name, field in value.items():
            yield from json_fields(field, f"{path}.{name}")
    elif isinstance(value, list):
        for item in value:
            yield from json_fields(item, f"{path}[]")


def _listed(sign: str, lines: set[str]) -> str:
    return "".join(f"{sign} {line}\n" if sign else f"{line}\n" for line in sorted(lines))
