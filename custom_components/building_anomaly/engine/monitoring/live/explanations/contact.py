"""What window contacts add: a long opening is a problem, and a shut contact is a witness."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np

from ....arrays import MINUTE, Bools, Floats, Ints
from ....data.frame import PER_DAY, PER_HOUR, STEP, held
from ....results import Reason
from ....zone import Role
from ...contacts import BY_CONTACT, PLAIN, openness
from ..evidence import Evidence
from ..faults import Fault
from ..filters import happened_within, rows_since
from ..observation import Observation
from ..terms import Group
from . import pushes
from .base import Match, Rank, Words
from .open_window import HARM, WITNESSED, OpenWindow

MILD = 13.0  # °C outdoors, from which on a window may stay open
PATIENCE = ((-10.0, 0.0, 7.0, MILD), (20 * MINUTE, 30 * MINUTE, 45 * MINUTE, 120 * MINUTE))
ASSUMED_OUTDOOR = 10.0  # where it is not measured, and the heating has run within a day
WARM = 24.0  # °C in a room that is cooled through its window on purpose
FELT = PER_HOUR // 2  # rows after shutting in which a fall may still be that window's
LASTING = 2 * PER_HOUR  # a door is shut again by then, or its rooms have drawn level


class Contacts(NamedTuple):
    """A room's contacts together, row by row."""

    on: Bools  # any, even one that is always on
    open: Bools
    shut: Bools  # all, for long enough that the reading has felt it
    overdue: Bools  # open for too long in this weather
    lasted: Ints  # rows that one has been open for
    column: Ints  # of the one that has been open longest


class WatchedWindow(OpenWindow):
    """The window that the temperature shows, which is `OpenWindow` in a room without contacts."""

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """While a contact is open, no other name is given to what fits about as well."""
        match, contacts = super().match(evidence, row), _contacts(evidence.seen)
        if match and contacts and contacts.open[row]:
            return replace(match, gain=WITNESSED[0] * match.gain)
        return match

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Against shut contacts that have earned trust, it must also be plain or lasting."""
        contacts = _contacts(evidence.seen)
        if contacts and evidence.knowledge.trusts_contacts and match.age < LASTING:
            denied = contacts.shut[row - match.age : row + 1].all()
            if denied and pushes.own_ratios(match, evidence, row).max() < PLAIN:
                return False
        return super().holds(match, rivals, evidence, row)

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """It lasts while a contact is open, and after that for as long as the room goes on."""
        seen = evidence.seen
        if (contacts := _contacts(seen)) is None:
            return super().is_over(fault, evidence, row)
        if contacts.open[row]:
            return False
        if _has_shut(fault, contacts, seen, row) and not _goes_on(fault, seen, row):
            return True
        return super().is_over(fault, evidence, row)

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """Whether a contact or the temperature says that it has outlasted airing."""
        contacts = _contacts(evidence.seen)
        if contacts and contacts.overdue[row]:
            return True
        return super().is_due(fault, evidence, row, raised)


class OpenContact(OpenWindow):
    """A contact has been open for too long, and the temperature has not shown it."""

    name, rank, hasty = "open_contact", Rank.PUSH, False  # type: ignore[assignment]

    def signs(self, evidence: Evidence) -> Bools:
        """It is overdue, in a room that has a reading."""
        seen = evidence.seen
        contacts = _contacts(seen)
        return contacts.overdue & seen.known if contacts else np.zeros(len(seen.frame), bool)

    def match(self, evidence: Evidence, row: int) -> Match | None:
        """Return it from when it opened, ahead of any fit."""
        seen, contacts = evidence.seen, _contacts(evidence.seen)
        if contacts is None or not contacts.overdue[row]:
            return None
        age = int(contacts.lasted[row])
        fault = Fault(seen.column, self.name, float(seen.times[row]) - age * STEP, -1)
        return Match(fault, np.inf, age=age)

    def holds(self, match: Match, rivals: Sequence[Match], evidence: Evidence, row: int) -> bool:
        """Whether the temperature has not told of it already, and nobody has called it normal."""
        if any(fault.by == OpenWindow.name for fault in evidence.known.pushing):
            return False
        return not evidence.knowledge.vouches(match.fault.onset, float(evidence.seen.times[row]))

    def is_over(self, fault: Fault, evidence: Evidence, row: int) -> bool:
        """Whether it has been shut, or stays on for days in a room that is none the colder."""
        seen = evidence.seen
        if (contacts := _contacts(seen)) is None:
            return True
        cold = seen.off_target(fault.sign)[row] >= HARM
        if contacts.open[row] or (contacts.on[seen.since(fault.onset, row)].all() and cold):
            return False
        return not contacts.open[row - 1]  # the sensor feels it for a row more

    def is_due(self, fault: Fault, evidence: Evidence, row: int, raised: float) -> bool:
        """At once."""
        return True

    def words(self, fault: Fault, evidence: Evidence, row: int, span: float) -> Words:
        """Say which contact it is."""
        seen, contacts = evidence.seen, _contacts(evidence.seen)
        name = seen.zone.names[int(contacts.column[row]) if contacts else fault.column]
        reason = Reason(BY_CONTACT, {"signal": name, "span": span})
        return Words(seen.zone.names[fault.column], reason, Reason("shut_window"))


def _has_shut(fault: Fault, contacts: Contacts, seen: Observation, row: int) -> bool:
    """Whether a contact was open in a fault's time until just now."""
    return bool(contacts.open[seen.since(fault.onset - STEP, row)][-FELT:].any())


def _goes_on(fault: Fault, seen: Observation, row: int) -> bool:
    """Whether the latest report has gone further still, as it would with another window open."""
    return bool(fault.sign * seen.steps[row + 1 - seen.rhythm.pace : row + 1].sum() > 0)


_KNOWN: WeakKeyDictionary[Observation, Contacts] = WeakKeyDictionary()


def _contacts(seen: Observation) -> Contacts | None:
    if not (seen.is_room and (columns := seen.zone.contacts)):
        return None
    if seen not in _KNOWN:
        values = held(seen.frame.values[:, columns], PER_HOUR)
        on, believed = openness(values)
        each = (on > 0) & believed
        runs = np.array([rows_since(~rows) for rows in each.T]).T
        longest, lasted = runs.argmax(axis=1), runs.max(axis=1)
        rows = np.arange(len(on))
        # The first slot of an opening may have been open for a moment only.
        seconds = (
            lasted - 2 + on[rows, longest] + on[np.minimum(rows - lasted + 1, rows), longest]
        ) * STEP
        unsure = ((values != 0) & believed).any(axis=1) | ~believed.any(axis=1)
        _KNOWN[seen] = Contacts(
            on=np.asarray((on > 0).any(axis=1)),
            open=lasted > 0,
            shut=~happened_within(unsure, FELT),
            overdue=(lasted > 0) & (on[rows, longest] >= 1) & (seconds >= _patience(seen)),
            lasted=lasted,
            column=np.array(columns)[longest],
        )
    return _KNOWN[seen]


def _patience(seen: Observation) -> Floats:
    """Return the seconds for which a window may be open, without end while it is mild."""
    if (outdoor := seen.signal(Role.OUTDOOR)) is None:
        heats = seen.asked(Group.HEATING) > 0 if Group.HEATING in seen.plants else seen.times < 0
        outdoor = np.where(happened_within(heats, PER_DAY), ASSUMED_OUTDOOR, np.nan)
    cold = (outdoor < MILD) & (seen.measured < WARM)
    return np.where(cold, np.interp(outdoor, *PATIENCE), np.inf)
