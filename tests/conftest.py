"""Load Home Assistant's pytest plugin only for runs that include the integration's tests.

Its automatic fixtures block sockets and own the event loop, which the engine's tests do not need
and the tests of real processes cannot bear.
"""

from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

TESTS = Path(__file__).parent
INTEGRATION = TESTS / "integration"
PLUGIN = "pytest_homeassistant_custom_component"
HAS_HOME_ASSISTANT = find_spec(PLUGIN) is not None

# Folders that are named on the command line are collected all the same.
collect_ignore = ["browser", "system"] + ([] if HAS_HOME_ASSISTANT else ["integration"])


def includes_integration_tests(config):
    def resolved(arguments):
        return [(config.invocation_params.dir / a.split("::")[0]).resolve() for a in arguments]

    if INTEGRATION in resolved(config.getoption("ignore") or []):
        return False
    return any(
        path.is_relative_to(INTEGRATION) or INTEGRATION.is_relative_to(path)
        for path in resolved(config.args)
    )


def pytest_configure(config):
    if HAS_HOME_ASSISTANT and includes_integration_tests(config):
        config.option.asyncio_mode = "auto"
        config.pluginmanager.import_plugin(f"{PLUGIN}.plugins")
        # The command line is parsed by now, so the plugin's own flag has no default.
        vars(config.option).setdefault("drop_existing_db", False)
        # The plugin ships a package of this name too, and the first one imported wins.
        import_module("custom_components")
