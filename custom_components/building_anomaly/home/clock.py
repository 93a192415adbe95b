"""The home's clock, in the engine's Unix seconds."""

from datetime import date, datetime

from homeassistant.util import dt as dt_util


def now() -> float:
    """Return the time."""
    return dt_util.utcnow().timestamp()


def local(time: float) -> datetime:
    """Return a time in the home's time zone."""
    return dt_util.as_local(dt_util.utc_from_timestamp(time))


def midnight(day: date) -> float:
    """Return when a local day begins."""
    return dt_util.start_of_local_day(day).timestamp()
