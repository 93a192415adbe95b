"""Imports run one way, and what is promised stays."""

import ast
from graphlib import TopologicalSorter
from pathlib import Path

import building_anomaly

ENGINE = Path(building_anomaly.__file__).parent
DOCS = Path(__file__).resolve().parents[2] / "docs"


def imports():
    """Yield each engine file's top-level part with each module that it imports."""
    for path in ENGINE.rglob("*.py"):
        parts = path.relative_to(ENGINE).with_suffix("").parts
        for node in ast.walk(ast.parse(path.read_text("utf-8"))):
            if isinstance(node, ast.Import):
                yield from ((parts[0], alias.name, False) for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and node.level in (0, len(parts)):
                names = [node.module] if node.module else [alias.name for alias in node.names]
                yield from ((parts[0], name, node.level > 0) for name in names)


def test_the_engine_knows_neither_home_assistant_nor_its_own_name():
    outside = {module.split(".")[0] for _, module, relative in imports() if not relative}
    assert "numpy" in outside
    assert not outside & {"homeassistant", "custom_components", "building_anomaly", "pickle"}


def test_the_engine_s_parts_import_each_other_one_way():
    graph = {}
    for part, module, relative in imports():
        if relative:
            graph.setdefault(part, set()).add(module.split(".")[0])
    order = list(TopologicalSorter(graph).static_order())
    flow = [order.index(part) for part in ("data", "detectors", "monitoring", "cli")]
    assert flow == sorted(flow)
