"""Flows that close an issue in Repairs."""

from typing import Any

from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow
from homeassistant.core import HomeAssistant

from .building import async_zones
from .issues import Problem


class RelearnFlow(ConfirmRepairFlow):
    """Starts a failed zone again without its saved models."""

    def __init__(self, zone_id: str) -> None:
        self._zone_id = zone_id

    async def async_step_confirm(self, user_input: dict[str, str] | None = None) -> Any:
        """Ask, then relearn."""
        if user_input is not None:
            for zone in async_zones(self.hass):
                if zone.id == self._zone_id:
                    zone.async_relearn()
        return await super().async_step_confirm(user_input)


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow for an issue."""
    if data and data["problem"] == Problem.ZONE_FAILED:
        return RelearnFlow(data["zone_id"])
    return ConfirmRepairFlow()
