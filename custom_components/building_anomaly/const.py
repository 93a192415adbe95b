"""Constants for Building Anomaly."""

import logging
from typing import Final

from homeassistant.util.signal_type import SignalType

DOMAIN: Final = "building_anomaly"
LOGGER = logging.getLogger(__package__)

SUBENTRY_ZONE: Final = "zone"
SUBENTRY_SENSORS: Final = "sensors"
CONF_SOURCES: Final = "sources"
CONF_SETTINGS: Final = "settings"
CONF_METERS: Final = "meters"  # apart from the building's sources, which every zone takes on
CONF_PLANT: Final = "plant"  # the same for the sources that only the building reads
CONF_FALSE_ALARM_DAYS: Final = "false_alarm_days"
CONF_HEATING_KW = "heating_kw"
CONF_IGNORE_NOTICES: Final = "ignore_notices"
CONF_NOTIFY: Final = "notify"

EVENT_INCIDENT: Final = f"{DOMAIN}_incident"
EVENT_PROBLEM: Final = f"{DOMAIN}_problem"
# Sent with a zone's id when the zone has new results, or was added, replaced or removed.
SIGNAL_ZONE_UPDATED: SignalType[str] = SignalType(f"{DOMAIN}_zone_updated")

MAX_ZONES: Final = 200
MAX_METERS: Final = 20
MAX_NAME_LENGTH: Final = 100
MAX_LABELS: Final = 5000
MAX_LABEL_DAYS: Final = 366
MAX_IMPORT_BYTES: Final = 5_000_000
