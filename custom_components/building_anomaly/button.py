"""Buttons that tell a zone whether it was right."""

from collections.abc import Awaitable, Callable
from dataclasses import dataclass

from homeassistant.components.button import ButtonEntity, ButtonEntityDescription
from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from .entity import ZoneEntity
from .hub import BuildingConfigEntry
from .zone import labelling
from .zone.runtime import ZoneRuntime

PARALLEL_UPDATES = 0


@dataclass(frozen=True, kw_only=True)
class FeedbackDescription(ButtonEntityDescription):
    """Describes a button by what it does to the zone."""

    press_fn: Callable[[ZoneRuntime], Awaitable[None]]


DESCRIPTIONS = (
    FeedbackDescription(
        key="false_alarm", translation_key="false_alarm", press_fn=labelling.async_false_alarm
    ),
    FeedbackDescription(key="confirm", translation_key="confirm", press_fn=labelling.async_confirm),
    FeedbackDescription(
        key="accept_as_normal",
        translation_key="accept_as_normal",
        entity_category=EntityCategory.CONFIG,
        press_fn=labelling.async_accept_as_normal,
    ),
)


async def async_setup_entry(
    hass: HomeAssistant,
    entry: BuildingConfigEntry,
    async_add_entities: AddConfigEntryEntitiesCallback,
) -> None:
    """Set up the buttons."""
    entry.runtime_data.async_add_zone_entities(
        lambda zone: [FeedbackButton(zone, description) for description in DESCRIPTIONS],
        async_add_entities,
    )


class FeedbackButton(ZoneEntity, ButtonEntity):
    """Does what the action of the same name does."""

    entity_description: FeedbackDescription

    async def async_press(self) -> None:
        """Give the feedback. Like the action, this needs an administrator or an automation."""
        if (context := self._context) and context.user_id:
            user = await self.hass.auth.async_get_user(context.user_id)
            if user is None or not user.is_admin:
                raise Unauthorized(context=context)
        await self.entity_description.press_fn(self.zone)
