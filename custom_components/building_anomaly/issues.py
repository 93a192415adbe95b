"""A zone's set-up problems, as Repairs shows them. Alarms never go there."""

from __future__ import annotations

from collections.abc import Iterable
from enum import StrEnum

from homeassistant.components.recorder import is_entity_recorded
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN
from .errors import literal
from .home.sources import Source, parts_of


class IssueKind(StrEnum):
    """The kinds of issue, which are also their translation keys."""

    SOURCE_MISSING = "source_missing"
    SOURCE_NOT_RECORDED = "source_not_recorded"
    SOURCE_UNIT = "source_unit"
    ALWAYS_EXCLUDED = "always_excluded"
    OUTPUT_CONSTANT = "output_constant"
    HEATING_WITHOUT_EFFECT = "heating_without_effect"
    OUTDOOR_INDOORS = "outdoor_indoors"
    BETTER_SIGNALS = "better_signals"
    STORAGE_DAMAGED = "storage_damaged"
    STORAGE_NEWER = "storage_newer"
    STORAGE_UNWRITABLE = "storage_unwritable"
    NOTIFY_FAILED = "notify_failed"
    ZONE_FAILED = "zone_failed"
    SENSORS_FAILED = "sensors_failed"
    SENSORS_NEWER = "sensors_newer"
    SENSORS_UNWRITABLE = "sensors_unwritable"
    BUILDING_FAILED = "building_failed"
    BUILDING_NEWER = "building_newer"
    BUILDING_UNWRITABLE = "building_unwritable"


# What the history of a signal can show.
MISFITS = (
    IssueKind.ALWAYS_EXCLUDED,
    IssueKind.OUTPUT_CONSTANT,
    IssueKind.HEATING_WITHOUT_EFFECT,
    IssueKind.OUTDOOR_INDOORS,
)
_WARNINGS = (
    *MISFITS,
    IssueKind.NOTIFY_FAILED,
    IssueKind.BETTER_SIGNALS,
    IssueKind.SOURCE_NOT_RECORDED,
    IssueKind.STORAGE_DAMAGED,
)
_FIXABLE = (IssueKind.STORAGE_DAMAGED, IssueKind.ZONE_FAILED, IssueKind.BETTER_SIGNALS)


class Issues:
    """Raises and withdraws one zone's issues."""

    def __init__(self, hass: HomeAssistant, zone_id: str, title: str) -> None:
        self._hass = hass
        self._zone_id = zone_id
        self._title = title
        self._details: dict[IssueKind, str] = {}

    @callback
    def async_set(self, problem: IssueKind, detail: str) -> None:
        """Raise an issue, or withdraw it if `detail` is empty."""
        if self._details.get(problem) == detail:
            return
        self._details[problem] = detail
        issue_id = self._id(problem)
        if not detail:
            ir.async_delete_issue(self._hass, DOMAIN, issue_id)
            return
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            issue_id,
            data={"problem": problem.value, "zone_id": self._zone_id},
            is_fixable=problem in _FIXABLE,
            is_persistent=problem is IssueKind.STORAGE_DAMAGED,
            severity=ir.IssueSeverity.WARNING if problem in _WARNINGS else ir.IssueSeverity.ERROR,
            translation_key=problem.value,
            # Titles are plain text, and descriptions are Markdown.
            translation_placeholders={"zone": self._title, "detail": literal(detail)},
        )

    def is_ignored(self, problem: IssueKind) -> bool:
        """Return whether someone has ignored an issue. Withdrawing it would forget that."""
        issue = ir.async_get(self._hass).async_get_issue(DOMAIN, self._id(problem))
        return issue is not None and issue.dismissed_version is not None

    def _id(self, problem: IssueKind) -> str:
        return f"{problem}_{self._zone_id}"

    @callback
    def async_check_sources(self, sources: Iterable[Source]) -> None:
        """Report the sources that are gone, not recorded, or in a unit that cannot be converted."""
        hass, registry = self._hass, er.async_get(self._hass)
        found: dict[IssueKind, set[str]] = {
            IssueKind.SOURCE_MISSING: set(),
            IssueKind.SOURCE_NOT_RECORDED: set(),
            IssueKind.SOURCE_UNIT: set(),
        }
        for source in parts_of(sources):
            if (state := hass.states.get(source.entity_id)) is None:
                registered = registry.async_get(source.entity_id)
                if registered is None or registered.disabled:
                    found[IssueKind.SOURCE_MISSING].add(source.entity_id)
            elif not source.accepts(unit := source.reported_unit(hass, state.attributes)):
                found[IssueKind.SOURCE_UNIT].add(f"{source.entity_id} ({source.unit} → {unit})")
            if not is_entity_recorded(hass, source.entity_id):
                found[IssueKind.SOURCE_NOT_RECORDED].add(source.entity_id)
        for problem, entities in found.items():
            self.async_set(problem, ", ".join(sorted(entities)))

    @callback
    def async_withdraw_all(self) -> None:
        """Withdraw every issue, because the zone is gone."""
        for problem in IssueKind:
            self.async_set(problem, "")
