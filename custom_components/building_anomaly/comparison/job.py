"""The comparison itself. Both importing this and calling it block."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from ..engine import Monitor, Settings, slices
from ..engine.comparison import Common, Comparison, Readiness, Room, compare
from ..engine.data.gaps import any_on
from ..engine.results import Reason, Verdict
from .members import Member
from .meters import Metered
from .results import Appraisal, Result

STILL_LEARNING = Reason("still_learning")


def run(
    members: Sequence[Member],
    metered: Metered | None,
    *,
    span: tuple[float, float],
    settings: Settings,
    names: Mapping[str, str],
) -> Result:
    """Compare the zones over a span, with one zone's measurements in memory at a time."""

    def room(member: Member) -> Room:
        def read(monitor: Monitor) -> Room:
            frame = monitor.trace(*span).frame
            return Room(member.name, monitor.zone, frame, member.floor, (), member.quantities)

        slices.checkpoint()
        return member.zone.read(read)

    common = _common(metered, map(room, members)) if metered else None
    comparison = compare(map(room, members), common, settings, span[1])
    zones = {
        member.zone.id: Appraisal(str(found.status), found.reason, found.verdict, found.signal)
        for member, found in zip(members, comparison.rooms, strict=True)
    }
    return Result(building=_last_day(comparison), zones=zones, names=names, comparison=comparison)


def _common(metered: Metered, rooms: Iterable[Room]) -> Common:
    """Leave out the times in which a toggle of the building was on, as the rooms do."""
    frame, meters = metered.frame, metered.sources
    for room in rooms if metered.toggles else ():
        toggles = np.isin(room.zone.names, metered.toggles)
        excluded = any_on(room.frame.values[:, toggles])
        frame.values[np.isin(frame.times, room.frame.times[excluded])] = np.nan
    return Common([meter.signal for meter in meters], frame, [meter.name for meter in meters])


def _last_day(comparison: Comparison) -> Appraisal:
    """Judge the building, which can be done where its rooms cannot be ranked."""
    if (day := comparison.latest) is None:
        return Appraisal(str(Readiness.TOO_FEW_DAYS), STILL_LEARNING)
    if day.verdict is not Verdict.UNDECIDED:
        ready = str(Readiness.READY)
        return Appraisal(ready, day.reason, day.verdict, day.signal, day.room, day.start)
    if comparison.status is Readiness.TOO_FEW_DAYS:
        return Appraisal(str(comparison.status), comparison.reason)
    status = Readiness.TOO_FEW_DAYS if day.reason == STILL_LEARNING else Readiness.NO_DATA
    return Appraisal(str(status), day.reason)
