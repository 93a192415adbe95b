"""A comparison as JSON data, the same for the command and for Home Assistant. Keys are public."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ..texts.report import Reporter
from ..zone import F_AT_ZERO, F_PER_KELVIN, FAHRENHEIT
from .results import Comparison, Day, Finding, Standing


def comparison_json(comparison: Comparison, reporter: Reporter) -> dict[str, Any]:
    """Return all of a comparison, with numbers to five significant digits."""
    fahrenheit = reporter.temperature_unit == FAHRENHEIT
    data = {
        "status": str(comparison.status),
        "reason": reporter.sentence(comparison.reason),
        "season_edges": [
            e * F_PER_KELVIN + F_AT_ZERO if fahrenheit else e for e in comparison.season_edges
        ],
        "days": [_day(day, reporter) for day in comparison.days],
        "rooms": [_standing(standing, reporter) for standing in comparison.rooms],
        "consumption": [asdict(meter) for meter in comparison.consumption],
    }
    return {key: _rounded(value) for key, value in data.items()}


def _judged(result: Day | Standing, reporter: Reporter) -> dict[str, Any]:
    return {
        "verdict": str(result.verdict),
        "score": result.score,
        "reason": reporter.sentence(result.reason),
        "signal": result.signal,
        "point": result.point and asdict(result.point),
        "contributions": [asdict(contribution) for contribution in result.contributions],
    }


def _day(day: Day, reporter: Reporter) -> dict[str, Any]:
    return {
        "start": reporter.time(day.start),
        "end": reporter.time(day.end),
        "season": day.season,
        "room": day.room,
        **_judged(day, reporter),
        "findings": [_finding(finding, reporter) for finding in day.findings],
    }


def _finding(finding: Finding, reporter: Reporter) -> dict[str, Any]:
    return {
        "start": reporter.time(finding.start),
        "end": reporter.time(finding.end),
        "room": finding.room,
        "signal": finding.signal,
        "cause": str(finding.cause),
        "reason": reporter.sentence(finding.reason),
        "score": finding.score,
        "method": finding.method,
    }


def _standing(standing: Standing, reporter: Reporter) -> dict[str, Any]:
    return {
        "name": standing.name,
        "floor": standing.floor or None,
        "status": str(standing.status),
        **_judged(standing, reporter),
        "days": [{"start": reporter.time(start), **asdict(p)} for start, p in standing.days],
    }


def _rounded(data: Any) -> Any:
    if isinstance(data, dict):
        return {key: _rounded(value) for key, value in data.items()}
    if isinstance(data, list | tuple):
        return [_rounded(value) for value in data]
    return float(f"{data:.5g}") + 0.0 if isinstance(data, float) else data
