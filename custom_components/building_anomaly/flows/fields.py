"""Fields that the forms of the building and of its zones share."""

from collections.abc import Iterable
from typing import Any

from homeassistant.helpers.selector import (
    EntityFilterSelectorConfig,
    EntitySelector,
    EntitySelectorConfig,
    SelectSelector,
    SelectSelectorConfig,
    SelectSelectorMode,
)

from ..const import CONF_FALSE_ALARM_DAYS
from ..home.choices import METER_COUNTERS, METER_RATES, TOGGLE_DOMAINS

SENSITIVITIES = (7, 30, 90, 365)


class OneOrMore(EntitySelector):
    """A selector of several entities that also takes a single id."""

    def __init__(self, *domains: str) -> None:
        super().__init__(EntitySelectorConfig(domain=list(domains), multiple=True))

    def __call__(self, data: Any) -> str | list[str]:
        """Validate a choice."""
        return EntitySelector.__call__(self, listed(data))


def listed(answer: Any) -> list[Any]:
    """Return an answer of none, one or several values as a list."""
    return answer if isinstance(answer, list) else [answer] if answer else []


def entities(*domains: str, multiple: bool = False) -> EntitySelector:
    """Return a selector of entities from some domains."""
    return EntitySelector(EntitySelectorConfig(domain=list(domains), multiple=multiple))


def dropdown(key: str, options: Iterable[object]) -> SelectSelector:
    """Return a selector of one translated option."""
    return SelectSelector(
        SelectSelectorConfig(
            options=[str(option) for option in options],
            translation_key=key,
            mode=SelectSelectorMode.DROPDOWN,
        )
    )


def measuring(device_class: str, *domains: str) -> EntitySelector:
    """Return a selector of one sensor of a device class, or one entity from some domains."""
    # Releases differ in the type that they ask for, but not in the keys.
    filters: list[Any] = [EntityFilterSelectorConfig(domain="sensor", device_class=device_class)]
    filters += [EntityFilterSelectorConfig(domain=domain) for domain in domains]
    return EntitySelector(EntitySelectorConfig(filter=filters))


THERMOMETER_SELECTOR = measuring("temperature")
OUTDOOR_SELECTOR = measuring("temperature", "weather")
EXCLUDE_SELECTOR = entities(*TOGGLE_DOMAINS, "calendar", multiple=True)
SENSITIVITY_SELECTOR = dropdown(CONF_FALSE_ALARM_DAYS, SENSITIVITIES)
METERS_SELECTOR = EntitySelector(
    EntitySelectorConfig(
        domain="sensor", device_class=[*METER_COUNTERS, *METER_RATES], multiple=True
    )
)
