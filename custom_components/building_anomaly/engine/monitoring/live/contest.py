"""The explanations compete for one state's evidence."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

import numpy as np

from ...arrays import HOUR, Bools
from .evidence import Evidence
from .explanations import EXPLANATIONS
from .explanations.base import Explanation, Match, Rank
from .explanations.pushes import CLEAR_LEAD, SPAN
from .faults import Fault

NEARLY = 0.9  # of a limit, a row before a steady explanation wins
GOOD_FIT = 0.3  # the misfit of a second opinion
Entry = tuple[Explanation, Match]


class Contest:
    """Signs are worked out for a whole frame at once, so only the rows that matter are visited."""

    def __init__(self, evidence: Evidence) -> None:
        self.evidence = evidence

    @cached_property
    def _signs(self) -> dict[Explanation, Bools]:
        return {e: e.signs(self.evidence) for e in EXPLANATIONS.values()}

    @cached_property
    def worth_holding(self) -> Bools:
        """The rows at which anything could win."""
        rows: Bools = np.any(list(self._signs.values()), axis=0)
        return rows

    def winner(self, row: int, is_heard: Callable[[Explanation], bool]) -> Fault | None:
        """Return what the best fit of the highest rank has found, if it meets its conditions."""
        entrants = [e for e, signs in self._signs.items() if signs[row] and is_heard(e)]
        rivals: list[Match] = []
        for rank in sorted({e.rank for e in entrants}, reverse=True):
            if not (ranked := self._ranked([e for e in entrants if e.rank is rank], row)):
                continue
            explanation, match = ranked[0]
            rivals += [other for _, other in ranked[1:]]
            if explanation.holds(match, rivals, self.evidence, row):
                ready = self.evidence.finished or explanation.hasty
                return match.fault if ready and self._is_steady(explanation, match, row) else None
            if rank is Rank.STEP:  # nothing is known of the room until the step is understood
                return None
            rivals.append(match)
        return None

    def second_opinion(self, fault: Fault, row: int) -> Fault | None:
        """Return another push if, looked at twice an hour early on, it fits clearly better."""
        evidence, mine = self.evidence, EXPLANATIONS[fault.by]
        now = float(evidence.seen.times[row])
        between = now % (HOUR / 2) and evidence.seen.rhythm.period == 1
        if mine.rank is not Rank.PUSH or between or evidence.side(row) != fault.side:
            return None
        if row - evidence.seen.since(fault.onset, row).start > SPAN // 2:
            return None
        ranked = self._ranked(_pushes(), row)
        own = next((match for explanation, match in ranked if explanation is mine), None)
        if own is None:
            return None
        best, match = ranked[0]
        better = own.gain < CLEAR_LEAD * match.gain and match.misfit < GOOD_FIT
        return match.fault if better and best.holds(match, [own], evidence, row) else None

    def _ranked(self, entrants: list[Explanation], row: int) -> list[Entry]:
        found = [(e, match) for e in entrants if (match := e.match(self.evidence, row))]
        return sorted(found, key=lambda entry: -entry[1].gain)

    def _is_steady(self, explanation: Explanation, match: Match, row: int) -> bool:
        if not explanation.steady or self.evidence.seen.rhythm.period > 1:
            return True
        if self.evidence.peaks[row - 1, match.fault.side] < NEARLY:
            return False
        return [best for best, _ in self._ranked(_pushes(), row - 1)[:1]] == [explanation]


def _pushes() -> list[Explanation]:
    return [e for e in EXPLANATIONS.values() if e.rank is Rank.PUSH]
