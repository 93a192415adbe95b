"""Imports run one way, and the architecture page names every part."""

import ast
import sys
from graphlib import TopologicalSorter
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
INTEGRATION = ROOT / "custom_components" / "building_anomaly"
ENGINE = INTEGRATION / "engine"

# A part imports only itself and the parts of earlier lines.
LAYERS = {
    ENGINE: [
        "arrays errors slices results",
        "zone labels",
        "data texts",
        "files mti methods",
        "detectors comparison",
        "monitoring",
        "all_sensors",
        "cli __init__",
        "__main__",
    ],
    INTEGRATION: [
        "engine const",
        "errors",
        "home",
        "config issues",
        "background",
        "zone all_sensors",
        "comparison building",
        "notifications",
        "hub entity",
        "flows",
        "config_flow services diagnostics logbook repairs panel",
        "binary_sensor button event sensor switch",
        "__init__",
    ],
}

parsable = pytest.mark.skipif(sys.version_info < (3, 13), reason="the integration needs 3.13")
each_package = pytest.mark.parametrize(
    "package",
    [
        pytest.param(ENGINE, id="engine"),
        pytest.param(INTEGRATION, id="integration", marks=parsable),
    ],
)


def modules(package):
    paths = package.rglob("*.py")
    return [path for path in paths if package == ENGINE or not path.is_relative_to(ENGINE)]


def statements(path):
    nodes = ast.walk(ast.parse(path.read_text("utf-8")))
    return [node for node in nodes if isinstance(node, ast.Import | ast.ImportFrom)]


def own_imports(path):
    """Yield the file and the name of all that a module imports relatively, in functions too."""
    for node in statements(path):
        if getattr(node, "level", 0):
            source = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for name in (alias.name for alias in node.names):
                stems = (source / name, source / name / "__init__", source, source / "__init__")
                files = (stem.with_name(f"{stem.name}.py") for stem in stems)
                yield next(file for file in files if file.exists()), name


def outside_imports(package):
    """Return the packages that are imported by name, of the standard library only pickle."""
    names = set()
    for node in (node for path in modules(package) for node in statements(path)):
        if isinstance(node, ast.Import):
            names.update(alias.name for alias in node.names)
        elif not node.level:
            names.add(node.module)
    return {name.split(".")[0] for name in names} - (sys.stdlib_module_names - {"pickle"})


def part(path, package):
    return path.relative_to(package).with_suffix("").parts[0]


@each_package
def test_parts_import_only_the_layers_below_them(package):
    level = {name: n for n, line in enumerate(LAYERS[package]) for name in line.split()}
    pairs = {
        (part(path, package), part(target, package))
        for path in modules(package)
        for target, _ in own_imports(path)
    }
    assert {name for pair in pairs for name in pair} == set(level)
    assert [(a, b) for a, b in sorted(pairs) if a != b and level[a] <= level[b]] == []


@each_package
def test_no_modules_import_each_other_in_a_circle_or_take_private_names(package):
    found = {path: list(own_imports(path)) for path in modules(package)}
    TopologicalSorter({path: {t for t, _ in pairs} for path, pairs in found.items()}).prepare()
    assert [name for pairs in found.values() for _, name in pairs if name.startswith("_")] == []


def test_the_engine_needs_neither_home_assistant_nor_its_own_name_nor_pickle():
    assert {"numpy", "scipy"} <= outside_imports(ENGINE)
    assert outside_imports(ENGINE) <= {"numpy", "scipy", "sklearn", "matplotlib", "distributed"}


@parsable
def test_the_integration_needs_only_what_home_assistant_brings():
    assert outside_imports(INTEGRATION) == {"homeassistant", "numpy", "sqlalchemy", "voluptuous"}


@pytest.mark.parametrize("package", [ENGINE, INTEGRATION], ids=["engine", "integration"])
def test_the_architecture_page_names_every_folder(package):
    page = (ROOT / "docs/developing/architecture.md").read_text("utf-8")
    folders = [path.parent.name for path in package.glob("*/__init__.py")]
    assert [name for name in folders if f"`{name}/`" not in page] == []
