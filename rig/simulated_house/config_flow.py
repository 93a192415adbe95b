"""Create the config entry that the house's devices belong to."""

from typing import Any

from homeassistant.config_entries import ConfigFlow, ConfigFlowResult

from .const import DOMAIN


class HouseFlow(ConfigFlow, domain=DOMAIN):
    """Has no questions, since the scenario is a file in the configuration folder."""

    async def async_step_user(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Create the entry."""
        return self.async_create_entry(title="Simulated house", data={})
