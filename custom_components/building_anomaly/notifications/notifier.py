"""Keeps every recipient's messages in step with the problems."""

from __future__ import annotations

import asyncio
from collections.abc import Callable, Mapping
from copy import deepcopy
from dataclasses import replace
from datetime import timedelta

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import CoreState, Event, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError

from ..background.files import NewerFormatError, building_folder
from ..building.attention import Attention, Concern
from ..building.runtime import BUILDING, BuildingRuntime
from ..config import zone_subentries
from ..const import DOMAIN, LOGGER
from ..engine.arrays import DAY, HOUR, MINUTE
from ..home import clock
from ..issues import IssueKind, Issues
from ..zone.labelling import async_confirm, async_false_alarm
from ..zone.runtime import ZoneRuntime
from . import messages
from .outbox import Outbox
from .recipients import Message, Recipient, recipients, wants_summary

EVENT_PRESSED = "mobile_app_notification_action"
EVENT_SWIPED = "mobile_app_notification_cleared"  # only Android's app tells
# A message is brought up to date after this, or after half its problem's age if that is longer.
REFRESH_AFTER = 30 * MINUTE
SUMMARY_WEEKDAY, SUMMARY_HOUR = 6, 18  # Sunday
SUMMARY_LATE = DAY  # it is still sent if Home Assistant was off for so long
COMPLAIN_AFTER = HOUR


class Notifier:
    """Sends what a recipient lacks and withdraws what is over, so a failure is made up for."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        attention: Attention,
        zones: Mapping[str, ZoneRuntime],
        building: Callable[[], BuildingRuntime],
    ) -> None:
        self._hass = hass
        self._entry = entry
        self._attention = attention
        self._zones = zones
        self._building = building
        self._issues = Issues(hass, BUILDING, entry.title)
        self._folder = building_folder(hass, entry)
        self._outbox = Outbox()
        self._saved: Outbox | None = Outbox()  # None if the file must be left as it is
        self._lock = asyncio.Lock()  # of the file
        self._tasks: dict[str, asyncio.Task[None]] = {}  # by recipient
        self._due: set[str] = set()
        self._failing: dict[Recipient, float] = {}  # since when
        self._shown: dict[tuple[str, str], tuple[float, str]] = {}  # time and text, by key and tag
        self._running = False

    async def async_load(self) -> None:
        """Recall what was sent."""
        try:
            self._outbox = await self._hass.async_add_executor_job(Outbox.load, self._folder)
            self._saved = deepcopy(self._outbox)
        except (NewerFormatError, OSError) as error:
            LOGGER.warning("Cannot use what is saved of notifications, which may repeat: %r", error)
            self._saved = None
        self._running = True

    async def async_stop(self) -> None:
        """Send no more, and save."""
        self._running = False
        for task in self._tasks.values():
            task.cancel()
        await self._async_save()

    @callback
    def async_wake(self) -> None:
        """Serve each recipient in a task of its own, so that none waits for another."""
        if not self._running or self._hass.state is not CoreState.running:
            return
        chosen = recipients(self._entry.data)
        former = [Recipient(key, key in self._outbox.phones) for key in self._outbox.sent]
        for recipient in dict.fromkeys((*chosen, *former)):
            self._due.add(recipient.key)
            if (task := self._tasks.get(recipient.key)) is None or task.done():
                self._tasks[recipient.key] = self._entry.async_create_background_task(
                    self._hass, self._async_serve(recipient), "notify", eager_start=False
                )
        self._async_complain()

    async def async_pressed(self, event: Event) -> None:
        """Act on one of our buttons. Only a message that a phone still holds has any."""
        tag, _, button = str(event.data.get("action")).rpartition("|")
        if button not in messages.BUTTONS or not self._is_held(tag):
            return
        _, owner, incident_id = tag.split("|")
        try:
            if button == messages.CONFIRM:
                await self._async_heed(tag)
            if button == messages.SNOOZE:
                self._outbox.snoozed[tag] = clock.now() + messages.SNOOZED_FOR
                self.async_wake()
                await self._async_save()
            elif owner == BUILDING:
                await self._building().async_answer(incident_id, real=button == messages.CONFIRM)
            elif zone := self._zones.get(owner):
                answer = async_confirm if button == messages.CONFIRM else async_false_alarm
                await answer(zone, incident_id)
        except HomeAssistantError as error:
            LOGGER.warning("Cannot take the answer from a phone: %s", error)

    async def async_swiped(self, event: Event) -> None:
        """Note that someone has put one of our messages away."""
        if self._is_held(tag := str(event.data.get("tag"))):
            await self._async_heed(tag)

    def _is_held(self, tag: str) -> bool:
        return any(tag in self._outbox.sent.get(key, {}) for key in self._outbox.phones)

    async def _async_heed(self, tag: str) -> None:
        """Update a message no more, since that would bring it back."""
        if tag not in self._outbox.heeded:
            self._outbox.heeded.append(tag)
        await self._async_save()

    async def _async_serve(self, recipient: Recipient) -> None:
        while recipient.key in self._due:
            self._due.discard(recipient.key)
            try:
                await self._async_update(recipient)
                await self._async_summarise(recipient)
            except Exception as error:
                if recipient not in self._failing:
                    name = recipient.name(self._hass)
                    LOGGER.warning("Cannot notify %s, and will retry: %r", name, error)
                self._failing.setdefault(recipient, clock.now())
            else:
                self._failing.pop(recipient, None)
            if recipient not in recipients(self._entry.data):
                self._forget(recipient)
            self._async_complain()
            await self._async_save()

    async def _async_update(self, recipient: Recipient) -> None:
        """Send first and withdraw then, so that a phone is never without a message in between."""
        outbox, hass = self._outbox, self._hass
        outbox.snoozed = {tag: end for tag, end in outbox.snoozed.items() if end > clock.now()}
        sent = outbox.sent.setdefault(recipient.key, {})
        if recipient.is_phone and recipient.key not in outbox.phones:
            outbox.phones.append(recipient.key)
        chosen = recipient in recipients(self._entry.data)
        for tag, concern in self._wanted(recipient).items() if chosen else ():
            if message := self._lacking(recipient, concern):
                await recipient.async_send(hass, message)
                sent[tag] = concern.kind
                self._shown[recipient.key, tag] = clock.now(), message.text
        for tag in list(sent):
            snoozed = recipient.is_phone and tag in outbox.snoozed
            if snoozed or not chosen or self._is_over(tag):
                await recipient.async_withdraw(hass, tag)
                del sent[tag]
                self._shown.pop((recipient.key, tag), None)
        outbox.heeded = list(filter(self._is_held, outbox.heeded))

    def _lacking(self, recipient: Recipient, concern: Concern) -> Message | None:
        """Return the message that is due, if any. Only a phone can replace one."""
        message, now = messages.about(self._hass, concern), clock.now()
        kind = self._outbox.sent[recipient.key].get(message.tag)
        if kind is None or (recipient.is_phone and kind != concern.kind):
            return message
        if not recipient.is_phone or message.tag in self._outbox.heeded:
            return None
        time, text = self._shown.setdefault((recipient.key, message.tag), (now, message.text))
        is_stale = now - time >= max(REFRESH_AFTER, (time - concern.start) / 2)
        return replace(message, silent=True) if is_stale and text != message.text else None

    def _wanted(self, recipient: Recipient) -> dict[str, Concern]:
        snoozed = self._outbox.snoozed if recipient.is_phone else {}
        tagged = {messages.tag_of(c): c for c in reversed(self._attention.concerns)}
        return {tag: concern for tag, concern in tagged.items() if tag not in snoozed}

    def _is_over(self, tag: str) -> bool:
        """Tell whether a problem is known to be over, which it is not while its owner starts."""
        owner = tag.split("|")[1]
        if (concerns := self._attention.by_owner.get(owner)) is not None:
            return tag not in map(messages.tag_of, concerns)
        return owner != BUILDING and owner not in self._entry.subentries

    def _forget(self, recipient: Recipient) -> None:
        outbox = self._outbox
        outbox.sent.pop(recipient.key, None)
        outbox.summarised.pop(recipient.key, None)
        outbox.phones = [key for key in outbox.phones if key != recipient.key]
        self._failing.pop(recipient, None)

    async def _async_summarise(self, recipient: Recipient) -> None:
        data, end = self._entry.data, _end_of_last_week()
        due = self._outbox.summarised.get(recipient.key, 0) < end > clock.now() - SUMMARY_LATE
        wanted = wants_summary(data) and recipient in recipients(data)
        if due and wanted and (message := await self._async_summary(end)):
            await recipient.async_send(self._hass, message)
            self._outbox.summarised[recipient.key] = end

    async def _async_summary(self, end: float) -> Message | None:
        """Return the summary of the week before a time, unless something has yet to start."""
        building, zones = self._building(), sorted(self._zones.values(), key=lambda z: z.title)
        owners: list[BuildingRuntime | ZoneRuntime] = [building, *zones]
        started = all(owner.readable or owner.error for owner in owners)
        if not started or len(zones) < len(zone_subentries(self._entry)):
            return None
        own = building.incidents if building.readable else None
        records: list[messages.Record] = [(building.title, building.reporter(), own)]
        for zone in zones:
            try:
                incidents = await zone.async_read(lambda monitor: monitor.incidents)
            except HomeAssistantError:
                incidents = None
            records.append((zone.title, zone.reporter(), incidents))
        return messages.summary(self._hass, records, end - 7 * DAY, end)

    @callback
    def _async_complain(self) -> None:
        long = (r for r, since in self._failing.items() if clock.now() - since >= COMPLAIN_AFTER)
        names = sorted(recipient.name(self._hass) for recipient in long)
        self._issues.async_set(IssueKind.NOTIFY_FAILED, ", ".join(names))

    async def _async_save(self) -> None:
        # A write goes on when its caller is cancelled, and the next must wait for it.
        if self._saved not in (None, self._outbox):
            await asyncio.shield(self._hass.async_create_task(self._async_write(), DOMAIN))

    async def _async_write(self) -> None:
        async with self._lock:
            outbox = deepcopy(self._outbox)
            try:
                await self._hass.async_add_executor_job(outbox.save, self._folder)
            except OSError as error:
                LOGGER.debug("Cannot save what was notified: %s", error)  # the zones tell Repairs
            else:
                self._saved = outbox


def _end_of_last_week() -> float:
    now = clock.local(clock.now())
    end = now.replace(hour=SUMMARY_HOUR, minute=0, second=0, microsecond=0)
    end -= timedelta(days=(now.weekday() - SUMMARY_WEEKDAY) % 7)
    return (end if end <= now else end - timedelta(days=7)).timestamp()
