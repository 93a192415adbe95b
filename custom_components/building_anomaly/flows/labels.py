"""The flow behind the building's Configure button, which labels a zone's days."""

from dataclasses import asdict
from datetime import date, timedelta
from typing import Any

import voluptuous as vol
from homeassistant.config_entries import ConfigFlowResult, OptionsFlow
from homeassistant.data_entry_flow import AbortFlow
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.selector import (
    BooleanSelector,
    DateSelector,
    SelectOptionDict,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
    TextSelector,
)

from ..engine import Label
from ..engine.labels import ANOMALOUS, NORMAL
from ..engine.results import Review
from ..errors import form_error, literal, refusal
from ..home import clock
from ..hub import async_get_zone, async_zones
from ..zone import labelling
from ..zone.runtime import ZoneRuntime
from ..zone.transfer import YEARS
from .fields import dropdown

NOTHING = "–"
LISTED = 20
ADD_SCHEMA = vol.Schema(
    {
        vol.Required("first_day"): DateSelector(),
        vol.Optional("last_day"): DateSelector(),
        vol.Required("label", default=NORMAL): dropdown("label", (NORMAL, ANOMALOUS)),
        vol.Optional("fault"): TextSelector(),
        vol.Required("overwrite", default=False): BooleanSelector(),
    }
)


class LabelFlow(OptionsFlow):
    """Shows a zone's labels and how well they work. Each change is stored at once."""

    _zone_id: str
    _title: str
    _labels: tuple[Label, ...]
    _review: Review

    @property
    def _zone(self) -> ZoneRuntime:
        return async_get_zone(self.hass, self._zone_id)

    async def async_step_init(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Ask for the zone, if there are several."""
        if not (zones := async_zones(self.hass)):
            return self.async_abort(reason="no_zones")
        if user_input is None and len(zones) > 1:
            options = [SelectOptionDict(value=zone.id, label=zone.title) for zone in zones]
            selector = SelectSelector(SelectSelectorConfig(options=options, sort=True))
            return self.async_show_form(
                step_id="init", data_schema=vol.Schema({vol.Required("zone"): selector})
            )
        self._zone_id = user_input["zone"] if user_input else zones[0].id
        return await self.async_step_overview()

    async def async_step_overview(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the labels, the suggested days and the cross-validated result."""
        try:
            zone = self._zone
            self._labels, self._review = await zone.async_read(lambda m: (m.labels, m.review()))
        except HomeAssistantError as error:
            raise AbortFlow("zone_unavailable") from error
        self._title = zone.title
        return self.async_show_menu(
            step_id="results" if self._review.confusion else "overview",
            menu_options=["add", *(["remove"] if self._labels else []), "done"],
            description_placeholders=self._summary(zone),
        )

    async def async_step_results(
        self, user_input: dict[str, Any] | None = None
    ) -> ConfigFlowResult:
        """Show the overview, whose text has a table of results once the labels allow one."""
        return await self.async_step_overview()

    async def async_step_add(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Label a range of days."""
        errors: dict[str, str] = {}
        placeholders: dict[str, str] = {}
        if user_input is not None:
            try:
                await labelling.async_add_label(
                    self._zone, _label(user_input), overwrite=user_input["overwrite"]
                )
            except HomeAssistantError as error:
                errors, placeholders = form_error(error)
            else:
                return await self.async_step_overview()
        suggested = {"first_day": next((_day(start) for start, _ in self._review.suggested), None)}
        return self.async_show_form(
            step_id="add",
            data_schema=self.add_suggested_values_to_schema(ADD_SCHEMA, user_input or suggested),
            errors=errors,
            description_placeholders={"zone": self._title, **placeholders},
        )

    async def async_step_remove(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Remove labels."""
        errors: dict[str, str] = {}
        placeholders: dict[str, str] = {}
        labels = {f"{label.start:.0f}": label for label in reversed(self._labels)}
        if user_input is not None:
            try:
                if spans := [(labels[k].start, labels[k].end) for k in user_input["labels"]]:
                    await labelling.async_remove_labels(self._zone, spans)
            except HomeAssistantError as error:
                errors, placeholders = form_error(error)
            else:
                return await self.async_step_overview()
        options = [SelectOptionDict(value=key, label=_line(k)) for key, k in labels.items()]
        selector = SelectSelector(
            SelectSelectorConfig(options=options, multiple=True, mode=SelectSelectorMode.LIST)
        )
        return self.async_show_form(
            step_id="remove",
            data_schema=vol.Schema({vol.Optional("labels", default=[]): selector}),
            errors=errors,
            description_placeholders={"zone": self._title, **placeholders},
        )

    async def async_step_done(self, user_input: dict[str, Any] | None = None) -> ConfigFlowResult:
        """Close the dialog."""
        return self.async_create_entry(data=self.config_entry.options)

    def _summary(self, zone: ZoneRuntime) -> dict[str, str]:
        review, reporter = self._review, zone.reporter()
        notes = (reporter.sentence(note) for note in (*review.notes, *review.dropped.values()))
        lines = [f"- {literal(_line(label))}" for label in reversed(self._labels[-LISTED:])]
        summary = {
            "zone": literal(zone.title),
            "count": str(len(self._labels)),
            "labels": "\n".join([*lines, *(["- …"] if len(self._labels) > LISTED else [])]),
            "suggested": ", ".join(dict.fromkeys(_day(a) for a, _ in review.suggested)) or NOTHING,
            "notes": "\n".join(f"- {literal(note)}" for note in notes if note),
        }
        if confusion := review.confusion:
            summary |= {name: str(count) for name, count in asdict(confusion).items()}
            summary["accuracy"] = f"{confusion.accuracy:.0%}"
        return summary


def _label(answers: dict[str, Any]) -> Label:
    first = date.fromisoformat(answers["first_day"])
    last = date.fromisoformat(answers.get("last_day", answers["first_day"]))
    fault = answers.get("fault", "").strip()
    if fault and answers["label"] == NORMAL:
        raise refusal("normal_with_fault")
    if first.year not in YEARS or last.year not in YEARS:
        raise refusal("date_out_of_range")
    start, end = clock.midnight(first), clock.midnight(last + timedelta(days=1))
    return labelling.make_label(start, end, fault or answers["label"])


def _line(label: Label) -> str:
    return f"{labelling.span_text(label)}: {label.name}"


def _day(time: float) -> str:
    return clock.local(time).date().isoformat()
