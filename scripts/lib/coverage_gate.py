"""Fail if the tests that have just run leave too many lines of any part of the product unrun."""

import sys
from collections import defaultdict
from pathlib import Path

from coverage import Coverage

SOURCE = Path("custom_components/building_anomaly")
LEAST = 95
FLOWS = ("config_flow.py", "repairs.py", "flows")


def main() -> int:
    """Judge each module of the integration and each part of the engine. Flows need every line."""
    coverage = Coverage()
    coverage.load()
    lines: dict[tuple[str, ...], int] = defaultdict(int)
    missed: dict[tuple[str, ...], list[str]] = defaultdict(list)
    for path in sorted(SOURCE.rglob("*.py")):
        _, statements, _, missing, _ = coverage.analysis2(str(path))
        part = path.relative_to(SOURCE).parts[:2]
        lines[part] += len(statements)
        missed[part] += [f"{path.name}:{number}" for number in missing]
    status = 0
    for part, unrun in missed.items():
        least = 100 if part[0] in FLOWS else LEAST
        if 100 * len(unrun) > (100 - least) * lines[part]:
            print(f"{'/'.join(part)} is covered below {least} %: {', '.join(unrun)}")
            status = 1
    total = 1 - sum(map(len, missed.values())) / sum(lines.values())
    print(f"The tests run {total:.1%} of {sum(lines.values())} lines")
    return status


if __name__ == "__main__":
    sys.exit(main())
