"""What the default detector keeps of a fit."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...labels import NORMAL
from ...zone import Role, Settings
from ..base import Window
from .familiarity import Familiar
from .normality import Limit, Normality, Search
from .pool import Pool
from .recognition import ALIKE, Recogniser, likeness
from .yardstick import Yardstick

STANDS_OUT = 0.6  # the score from which a labelled window is worth recognising
HABIT = 4  # unlabelled windows that must look alike for their like to pass
PROVEN = 0.75  # the held-out accuracy in each class from which labels justify an alarm
ROOM_ROLES = (Role.OUTDOOR, Role.HEATING, Role.COOLING, Role.SETPOINT)


@dataclass(frozen=True)
class Learned:
    """The normal windows' models, the labelled examples, and how far the labels can be trusted."""

    reference: Pool  # stored under this name
    yardstick: Yardstick
    familiar: Familiar
    limit: Limit
    recogniser: Recogniser
    guided: bool  # the normal windows were grown from labelled ones
    proven: bool  # held out, labelled faults are told from normal windows
    outranks_live: bool  # the live clock has been wrong about the labels at least as often

    @classmethod
    def of(
        cls, settings: Settings, search: Search, found: Normality, windows: Sequence[Window]
    ) -> Learned:
        """Learn the labels of `windows`, as seen from the normal ones."""
        scores = found.distances / found.limit.value(settings)
        faults, normal = search.whole_faults, search.labelled_normal
        # A short fault must show in its window as a whole before windows like it are accused.
        examples = ((normal | faults) & (scores > STANDS_OUT)) | (search.faulty & (scores > 1))
        ordinary = found.yardstick.signatures(found.differences)[
            found.normal & (scores <= STANDS_OUT)
        ]
        # An example's repetition will be seen by the whole pool, so the example is as well.
        signatures = found.yardstick.signatures(found.pool.compare(search.sample))
        # In some weather the pool is poor, however many such windows it has.
        poor = np.flatnonzero(found.normal & (scores > STANDS_OUT) & ~search.faulty)
        for row in poor:
            examples[row] |= (likeness(signatures[row], signatures[poor]) >= ALIKE).sum() >= HABIT
        labels = [windows[row].label or NORMAL for row in np.flatnonzero(examples)]
        recogniser = Recogniser.fit(settings, ordinary, signatures[examples], labels)

        proven = faults.sum() >= 2 and (scores[faults] > 1).mean() >= PROVEN
        proven = proven and (scores[found.normal] <= 1).mean() >= PROVEN
        live = np.count_nonzero(np.abs(found.differences.live[:, 1:]) >= 1, axis=(1, 2)) > 0
        own, others = ((~flags[faults]).sum() + flags[normal].sum() for flags in (scores > 1, live))
        parts = found.pool, found.yardstick, found.familiar, found.limit
        # The live clock is made for rooms. Elsewhere it need not have been caught out first.
        doubtful = others > 0 or not search.sample.zone.columns(*ROOM_ROLES)
        outranks = bool(search.guided and doubtful and own <= others)
        return cls(*parts, recogniser, search.guided, bool(proven), outranks)
