"""The code blocks of the README and of the pages under docs/."""

import re
import shlex
from itertools import groupby, pairwise
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^( *)```(\w*)\n(.*?)^ *```\n", re.M | re.S)


class Block(NamedTuple):
    page: Path
    line: int
    language: str
    code: str
    output: str | None  # a text block that follows at once

    def __str__(self):
        return f"{self.page.name}:{self.line}"

    @property
    def commands(self):
        """The words of each command, if this is a shell block."""
        lines = self.code.replace("\\\n", " ").splitlines() if self.language == "sh" else []
        parts = (groupby(shlex.split(line, comments=True), "&&".__eq__) for line in lines)
        return [list(words) for part in parts for is_joint, words in part if not is_joint]

    @property
    def needs_home_assistant(self):
        return bool(re.search(r"^(from|import) rig\b", self.code, re.M))


def blocks_of(page):
    text = page.read_text("utf-8")
    for fence, following in pairwise([*FENCE.finditer(text), None]):
        shown = following and following[2] == "text"
        output = following[3] if shown and text[fence.end() : following.start()].isspace() else None
        code = re.sub(rf"(?m)^{fence[1]}", "", fence[3])
        yield Block(page, text.count("\n", 0, fence.start()) + 1, fence[2], code, output)


BLOCKS = [block for page in PAGES for block in blocks_of(page)]
