"""Who is to be notified, and how a message reaches each kind."""

import asyncio
import html
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, STATE_UNAVAILABLE, Platform
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers import entity_registry as er
from homeassistant.util import slugify

from ..const import CONF_NOTIFY

MOBILE_APP = "mobile_app"
TIMEOUT = 30  # seconds for one message


class UnreachableError(Exception):
    """A recipient is gone or unavailable."""


@dataclass(frozen=True)
class Message:
    """Plain text, and what only a phone can do with it."""

    title: str
    text: str
    tag: str  # a message replaces that with the same tag
    link: str
    buttons: Mapping[str, str] = field(default_factory=dict)  # titles by action
    silent: bool = False


@dataclass(frozen=True)
class Recipient:
    """A phone by its device id, or a notify entity by its registry id or its entity id."""

    key: str
    is_phone: bool

    def name(self, hass: HomeAssistant) -> str:
        """Return what people know it by."""
        if not self.is_phone:
            return er.async_resolve_entity_id(er.async_get(hass), self.key) or self.key
        device = dr.async_get(hass).async_get(self.key)
        return (device and (device.name_by_user or device.name)) or self.key

    async def async_send(self, hass: HomeAssistant, message: Message) -> None:
        """Deliver a message, or raise whatever the recipient's integration does."""
        if not self.is_phone:
            state = hass.states.get(entity_id := self.name(hass))
            if state is None or state.state == STATE_UNAVAILABLE:
                raise UnreachableError(f"{entity_id} is unavailable")
            data = {ATTR_ENTITY_ID: entity_id, "title": message.title, "message": message.text}
            # Many notify entities have no title, and drop it.
            if not state.attributes.get("supported_features"):
                data = {ATTR_ENTITY_ID: entity_id, "message": f"{message.title}\n{message.text}"}
            await _async_call(hass, "send_message", data)
            return
        action, registration = self._registration(hass)
        title, text = message.title, message.text
        if registration.get("os_name") == "Android":  # whose app reads both as HTML
            title, text = (html.escape(part, quote=False) for part in (title, text))
        extras: dict[str, Any] = {
            "tag": message.tag,
            "group": "building-anomaly",
            "url": message.link,
            "clickAction": message.link,
            "alert_once": True,
            "actions": [{"action": key, "title": name} for key, name in message.buttons.items()],
        }
        if message.silent:  # for iOS, as `alert_once` is for Android
            extras["push"] = {"sound": "none", "interruption-level": "passive"}
        await _async_call(hass, action, {"title": title, "message": text, "data": extras})

    async def async_withdraw(self, hass: HomeAssistant, tag: str) -> None:
        """Take a message off a phone."""
        if self.is_phone:
            data = {"message": "clear_notification", "data": {"tag": tag}}
            await _async_call(hass, self._registration(hass)[0], data)

    def _registration(self, hass: HomeAssistant) -> tuple[str, Mapping[str, Any]]:
        """Return the phone's notify action, and what its app has registered."""
        for entry in hass.config_entries.async_entries(MOBILE_APP):
            devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
            if any(device.id == self.key for device in devices):
                return slugify(f"{MOBILE_APP}_{entry.data['device_name']}"), entry.data
        raise UnreachableError("the phone is no longer registered")


def recipients(building: Mapping[str, Any]) -> list[Recipient]:
    """Return the recipients in the stored data of a building."""
    chosen = building.get(CONF_NOTIFY, {})
    return [
        *(Recipient(key, is_phone=True) for key in chosen.get("phones", ())),
        *(Recipient(key, is_phone=False) for key in chosen.get("entities", ())),
    ]


def wants_summary(building: Mapping[str, Any]) -> bool:
    """Return whether the recipients get the weekly summary."""
    return bool(building.get(CONF_NOTIFY, {}).get("weekly_summary"))


async def _async_call(hass: HomeAssistant, action: str, data: dict[str, Any]) -> None:
    async with asyncio.timeout(TIMEOUT):
        await hass.services.async_call(Platform.NOTIFY, action, data, blocking=True)
