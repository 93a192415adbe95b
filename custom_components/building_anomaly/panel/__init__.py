"""The sidebar panel and the card: their files, and the private commands that they call."""

import hashlib
from pathlib import Path

from homeassistant.components import frontend, panel_custom
from homeassistant.components.http import StaticPathConfig
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from . import all_sensors, changing, comparing, reading

URL_PATH = "building-anomaly"
FILES_URL = f"/{DOMAIN}_files"
FILES = Path(__file__).parent.parent / "frontend"


async def async_setup_panel(hass: HomeAssistant) -> None:
    """Register the commands and, where there is a front end, serve the files."""
    reading.async_register(hass)
    changing.async_register(hass)
    comparing.async_register(hass)
    all_sensors.async_register(hass)
    if frontend.DOMAIN in hass.config.components:
        await hass.http.async_register_static_paths([StaticPathConfig(FILES_URL, str(FILES))])


async def async_show_panel(hass: HomeAssistant) -> None:
    """Add the panel and the card. They outlast a reload, which would else close an open panel."""
    if frontend.DOMAIN not in hass.config.components or URL_PATH in hass.data[frontend.DATA_PANELS]:
        return
    version = await hass.async_add_executor_job(_version)
    frontend.add_extra_js_url(hass, f"{FILES_URL}/loader.js?v={version}")
    await panel_custom.async_register_panel(
        hass,
        frontend_url_path=URL_PATH,
        webcomponent_name="building-anomaly-panel",
        sidebar_title="Building Anomaly",
        sidebar_icon="mdi:home-search",
        module_url=f"{FILES_URL}/main.js?v={version}",
    )


@callback
def async_remove_panel(hass: HomeAssistant) -> None:
    """Take the panel out of the sidebar."""
    frontend.async_remove_panel(hass, URL_PATH, warn_if_unknown=False)


def _version() -> str:
    """Return a digest of the files, so that browsers cache them until they change."""
    content = b"".join(path.read_bytes() for path in sorted(FILES.glob("*.js")))
    return hashlib.sha256(content).hexdigest()[:12]
