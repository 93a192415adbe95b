"""Rewrite an installed Home Assistant for Python 3.14 so that it runs on 3.13.

Only syntax and uses of the standard library change. Nothing outside the environment is touched.
"""

import re
from importlib.metadata import distributions
from pathlib import Path

NEEDS_314 = re.compile(r">=\s*3\.14")
BARE_EXCEPTIONS = re.compile(r"^( *except\*? )([\w.]+(?:, [\w.]+)+):", re.MULTILINE)
PREAMBLE = re.compile(r'(?:\s*#.*\n)*\s*(?:r?"""[\s\S]*?""".*\n)?')
LAZY_ANNOTATIONS = "from __future__ import annotations\n"

ANNOTATIONLIB = '''"""As much of Python 3.14's module as Home Assistant uses."""

import enum
import inspect

Format = enum.IntEnum("Format", "VALUE VALUE_WITH_FAKE_GLOBALS FORWARDREF STRING")


def get_annotations(owner, *, format):
    return inspect.get_annotations(owner)
'''

# The file, what it says, and what it is to say.
REPLACEMENTS = (
    (
        "const.py",
        "REQUIRED_PYTHON_VER: Final[tuple[int, int, int]] = (3, 14, 2)",
        "REQUIRED_PYTHON_VER: Final[tuple[int, int, int]] = (3, 13, 2)",
    ),
    ("core.py", ", annotation_format=Format.FORWARDREF", ""),
    # This check of Home Assistant's own classes refuses annotations that are strings.
    (
        "helpers/deprecation.py",
        "get_annotations(owner, format=Format.FORWARDREF).get(name)",
        "Final",
    ),
    # Python 3.13 knows no `__annotate__`.
    ("util/frozen_dataclass_compat.py", 'if "__annotations__" in cls.__dict__:', "if True:"),
    (
        "components/recorder/executor.py",
        "self._create_worker_context(),\n            self._work_queue,",
        "self._work_queue,\n            self._initializer, self._initargs,",
    ),
)


def to_python_313(packages: Path) -> None:
    """Rewrite every package in a folder that asks for Python 3.14."""
    for distribution in distributions(path=[str(packages)]):
        if NEEDS_314.search(distribution.metadata.get("Requires-Python", "")):
            for file in distribution.files or ():
                if file.suffix == ".py":
                    _write(packages / file, _older_syntax(file.read_text(encoding="utf-8")))
    _write(packages / "annotationlib.py", ANNOTATIONLIB)
    for name, old, new in REPLACEMENTS:
        _replace(packages / "homeassistant" / name, old, new)


def mend_plugin(packages: Path) -> None:
    """Let the pytest plugin, which was made for an earlier release, find a function that moved."""
    common = packages / "pytest_homeassistant_custom_component" / "common.py"
    if common.exists():
        moved = "from homeassistant.components.logger.helpers import _clear_logger_overwrites\n"
        _replace(common, "    _clear_logger_overwrites,\n)\n", f")\n{moved}")


def _older_syntax(source: str) -> str:
    source = BARE_EXCEPTIONS.sub(r"\1(\2):", source)
    end = preamble.end() if (preamble := PREAMBLE.match(source)) else 0
    return source[:end] + LAZY_ANNOTATIONS + source[end:]


def _replace(path: Path, old: str, new: str) -> None:
    source = path.read_text(encoding="utf-8")
    if old not in source:
        raise SystemExit(f"error: {path} no longer says {old!r}; adapt {__file__}")
    _write(path, source.replace(old, new))


def _write(path: Path, text: str) -> None:
    # uv installs hard links into its cache, which writing in place would change for everyone.
    path.unlink(missing_ok=True)
    path.write_text(text, encoding="utf-8")
