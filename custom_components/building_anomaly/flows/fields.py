"""Fields that the forms of the building and of its zones share."""

from collections.abc import Iterable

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
    filters = [EntityFilterSelectorConfig(domain="sensor", device_class=device_class)]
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
