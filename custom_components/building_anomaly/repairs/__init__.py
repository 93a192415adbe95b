"""Flows that close an issue in Repairs."""

from typing import Any

import voluptuous as vol
from homeassistant.components.repairs import ConfirmRepairFlow, RepairsFlow
from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir
from homeassistant.helpers.selector import (
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import DOMAIN
from ..flows.offers import Offer, async_find_offers, async_take
from ..flows.proposals import async_terms
from ..hub import async_find_hub, async_zones
from ..issues import IssueKind

OFFERS = "offers"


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


class OffersFlow(RepairsFlow):
    """Shows the better signals by name, and stores those that are ticked."""

    _shown: list[Offer]

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> Any:
        """Look for offers."""
        hub = async_find_hub(self.hass)
        self._shown = await async_find_offers(self.hass, hub.entry) if hub else []
        if not self._shown:
            ir.async_delete_issue(self.hass, DOMAIN, self.issue_id)
            return self.async_abort(reason="nothing_better")
        term = await async_terms(self.hass)
        options = [
            SelectOptionDict(value=offer.key, label=offer.describe(self.hass, term))
            for offer in self._shown
        ]
        config = SelectSelectorConfig(options=options, multiple=True, mode=SelectSelectorMode.LIST)
        field = vol.Optional(OFFERS, description={"suggested_value": [o.key for o in self._shown]})
        schema = vol.Schema({field: SelectSelector(config)})
        return self.async_show_form(step_id="confirm", data_schema=schema)

    async def async_step_confirm(self, user_input: dict[str, Any]) -> Any:
        """Take the offers that are ticked. Repairs has no button to ignore a fixable issue."""
        ticked = [offer for offer in self._shown if offer.key in user_input.get(OFFERS, ())]
        if hub := async_find_hub(self.hass):
            for offer in ticked:
                async_take(self.hass, hub.entry, offer)
        if len(ticked) == len(self._shown):
            return self.async_create_entry(data={})
        if ir.async_get(self.hass).async_get_issue(DOMAIN, self.issue_id):
            ir.async_ignore_issue(self.hass, DOMAIN, self.issue_id, True)
        return self.async_abort(reason="declined")


async def async_create_fix_flow(
    hass: HomeAssistant, issue_id: str, data: dict[str, Any] | None
) -> RepairsFlow:
    """Return the flow for an issue."""
    if data and data["problem"] == IssueKind.ZONE_FAILED:
        return RelearnFlow(data["zone_id"])
    if data and data["problem"] == IssueKind.BETTER_SIGNALS:
        return OffersFlow()
    return ConfirmRepairFlow()
